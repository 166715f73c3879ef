(** The paper's Lemma 5: two laws have a coupling that differs only as often as it must.
    Their common part lies on the diagonal, and what is left of each is coupled independently. *)
From ThreePass Require Paper.
From ThreePass Require Import Sections.Translate.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma Sum_diagonal (s : seq nat) i (F : nat -> R) : uniq s -> i \in s ->
  \Sum_(j <- s) (INR (i == j) * F j) = F i.
Proof.
move=> distinct i_in; rewrite (bigD1_seq i) //= eqxx big1 /=; first ring.
by move=> j; rewrite eq_sym => /negPf-> /=; ring.
Qed.

Section Coupling.
Variables (s : seq nat) (p q : nat -> R).

Definition common i : R := Rmin (p i) (q i).
Definition apart : R := 1 - \Sum_(i <- s) common i.
Definition coupling i j : R :=
  INR (i == j) * common j + (p i - common i) * (q j - common j) / apart.

Lemma coupling_diagonal i : coupling i i = common i.
Proof. by rewrite /coupling eqxx /common /Rdiv /=; apply Rmin_case; ring. Qed.

Lemma common_le i : common i <= p i /\ common i <= q i.
Proof. by split; [apply: Rmin_l | apply: Rmin_r]. Qed.

Hypotheses (p1 : \Sum_(i <- s) p i = 1) (q1 : \Sum_(i <- s) q i = 1).

Lemma rest_le_apart i : i \in s -> p i - common i <= apart.
Proof.
move=> i_in; rewrite /apart -p1 -Sum_minus (big_rem i i_in) /= -[X in X <= _]Rplus_0_r.
by apply/Rplus_le_compat_l/Sum_ge0 => j _; have := common_le j; lra.
Qed.

Lemma coupling_ge0 i j : i \in s -> 0 <= common j -> 0 <= coupling i j.
Proof.
move=> /rest_le_apart rest common0; have := common_le i; have := common_le j => *.
apply: Rplus_le_le_0_compat; first exact: Rmult_le_pos (pos_INR _) _.
have [->|apart0] : apart = 0 \/ 0 < apart by lra.
  by rewrite /Rdiv Rinv_0; lra.
by apply: Rdiv_le_0_compat; nra.
Qed.

Lemma coupling_row i : uniq s -> i \in s -> \Sum_(j <- s) coupling i j = p i.
Proof.
move=> distinct i_in; rewrite Sum_add Sum_diagonal // Sum_scal_r Sum_scal Sum_minus q1 -/apart.
case: (Req_dec apart 0) => [apart0|?]; last by field.
by have := rest_le_apart i_in; have := common_le i; rewrite apart0; lra.
Qed.

Lemma apartE : apart = 1 / 2 * \Sum_(i <- s) Rabs (p i - q i).
Proof.
rewrite (eq_bigr (fun i => p i + q i - 2 * common i)) => [|i _].
  by rewrite Sum_minus Sum_add Sum_scal p1 q1 /apart; lra.
by rewrite /common; apply Rmin_case_strong; split_Rabs; lra.
Qed.
End Coupling.

Lemma coupling_sym s p q i j : coupling s p q i j = coupling s q p j i.
Proof.
rewrite /coupling /apart (_ : common p q = common q p); last by ext k; apply: Rmin_comm.
by rewrite eq_sym /Rdiv; case: eqP => [->|_] /=; ring.
Qed.

Theorem lemma_5 : Paper.Lemma_5.
Proof.
move=> m p q s; have distinct : uniq s := iota_uniq 1 m.
rewrite 2!paper_SumE => nonnegative p1 q1; exists (coupling s p q).
have diagonal : 1 - Paper.Sum s (fun j => coupling s p q j j) = apart s p q.
  by rewrite paper_SumE; under eq_bigr do rewrite coupling_diagonal.
rewrite diagonal; repeat split.
- by move=> i j /InP i_in /nonnegative[p0 q0]; apply: coupling_ge0 => //; apply: Rmin_glb.
- by move=> i /InP i_in; rewrite paper_SumE coupling_row.
- move=> j /InP j_in; rewrite paper_SumE; under eq_bigr do rewrite coupling_sym.
  by rewrite coupling_row.
- rewrite /apart -p1 -Sum_minus paper_SumE; apply: eq_big_seq => i i_in.
  rewrite -(coupling_row p1 q1 distinct i_in) -(coupling_diagonal s).
  rewrite -(Sum_diagonal (coupling s p q i) distinct i_in) -Sum_minus paper_SumE.
  by apply: eq_bigr => j _; rewrite nat_eqbE; case: eqP => _ /=; ring.
by rewrite paper_SumE; apply: apartE.
Qed.

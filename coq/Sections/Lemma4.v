(** The paper's Lemma 4: if the J's are uniform, the sum (2.6) is psi n. Then Q is binomial, and
    W_jj'l is (4.3). That is symmetric in j and j', so the pairs j < j' give half of the total. *)
From ThreePass Require Paper.
From ThreePass Require Import Binomial.Deviation Model.Deficit Sections.Lemma2.
Set Implicit Arguments.
Unset Strict Implicit.

Section Uniform.
Variable g : nat.
Hypothesis g0 : (0 < g)%N.

Lemma uniform_lawS h F : Paper.uniform_law h.+1 g F
  = \Sum_(j < g) Paper.uniform_law h g (fun J => F (Paper.set J h j)) / INR g.
Proof. by rewrite /= paper_Sum_ord. Qed.

Lemma uniform_ext h F G : F =1 G -> Paper.uniform_law h g F = Paper.uniform_law h g G.
Proof. by move/functional_extensionality->. Qed.

Lemma Sum_uniform c : \Sum_(j < g) c / INR g = c.
Proof. by rewrite Sum_ord_const; field; apply/Rgt_not_eq/INR_pos. Qed.

Lemma uniform_const h c : Paper.uniform_law h g (fun=> c) = c.
Proof. by elim: h => // h IH; rewrite uniform_lawS IH Sum_uniform. Qed.

Lemma uniform_one h k F : (k < h)%N ->
  Paper.uniform_law h g (fun J => F (J k)) = \Sum_(j < g) F j / INR g.
Proof.
elim: h => // h IH; rewrite uniform_lawS /Paper.set nat_eqbE ltnS leq_eqVlt.
case: eqP => [_ _|_ /IH->]; last exact: Sum_uniform.
by under eq_bigr do rewrite uniform_const.
Qed.

(** (4.2): the number of chosen J's that lie in a set of d residues is binomial. *)
Lemma uniform_count (inside chosen : pred nat) d h F : (\sum_(j < g) inside j = d)%N ->
  Paper.uniform_law h g (fun J => F (\sum_(k < h) (inside (J k) && chosen k))%N)
  = Bin (\sum_(k < h) chosen k)%N (share g d) F.
Proof.
move=> size_d; elim: h F => [|h IH] F; first by rewrite /= !big_ord0.
set m := (\sum_(k < h) _)%N in IH; rewrite uniform_lawS [in RHS]big_ord_recr /= -/m.
transitivity (\Sum_(j < g) Bin m (share g d) (fun x => F ((inside j && chosen h) + x)%N) / INR g).
  congr (_ / _); apply: eq_bigr => j _; rewrite -IH; apply: uniform_ext => J.
  rewrite big_ord_recr /= setE eqxx addnC; congr (F (_ + _)%N).
  by apply: eq_bigr => k _; rewrite setE (ltn_eqF (ltn_ord k)).
case: (chosen h); last by under eq_bigr do rewrite andbF; rewrite addn0 Sum_uniform.
rewrite addn1 BinS; set A := Bin m _ F; set B := Bin m _ (fun x => F x.+1).
rewrite (eq_bigr (fun j : 'I_g => A + (B - A) * INR (inside j))) => [|j _].
  by rewrite Sum_add Sum_ord_const Sum_scal -INR_sum size_d /share; field; apply/Rgt_not_eq/INR_pos.
by case: (inside j); [rewrite -[LHS]/B | rewrite -[LHS]/A]; rewrite /=; ring.
Qed.
End Uniform.

Section Gaps.
Variables h g : nat.
Hypotheses (h0 : (0 < h)%N) (g0 : (0 < g)%N) (co : coprime h g).

Let window d := deviation h.-1 (level h g d) (share g d).

Lemma size_H j j' : (j' < g)%N -> (\sum_(x < g) Paper.in_H h g j j' x)%N = Paper.d h g j j'.
Proof.
move=> j'g; rewrite (big_stride _ 0%N (fun x => Paper.in_H h g j j' x : nat) g0 co).
by rewrite -[RHS](hits_over_counts g0 co j _ 0); apply: eq_bigr => y _; rewrite in_HE.
Qed.

(** (4.3). *)
Lemma W_at_uniform j j' l : (j < g)%N -> (j' < g)%N ->
  Paper.W_at h g j j' l (Paper.uniform_law h g) = window (Paper.d h g j j') / INR g.
Proof.
move=> jg j'g; rewrite /Paper.W_at /Paper.Q_at modE // divE // Rmult_comm.
have own := ltn_pmod l h0; congr (_ * _); last first.
  rewrite (uniform_one g0 (fun i => Paper.bracket (Nat.eqb i j))) //.
  under eq_bigr do rewrite bracketE nat_eqbE -[INR _]Rmult_1_r.
  by rewrite (Sum_one (fun=> 1)) //; apply: Rmult_1_l.
have others : (\sum_(k < h) ~~ Nat.eqb k (l %% h))%N = h.-1.
  rewrite -[h in RHS]card_ord -(cardC1 (Ordinal own)) -sum1_card [RHS]big_mkcond.
  by apply: eq_bigr => k _; rewrite nat_eqbE.
rewrite /window /deviation -others.
rewrite -(uniform_count g0 (fun k => ~~ Nat.eqb k (l %% h)) _ _ (size_H j j'g)).
by apply: uniform_ext => J; rewrite paper_countE.
Qed.

Lemma window_empty : window 0 = 0.
Proof.
rewrite /window /level muln0 div0n /deviation /Bin (@Trials_ext _ _ INR) => [|x].
  by rewrite [LHS]Bin_mean /share /=; lra.
by rewrite /distance Rminus_0_r Rabs_pos_eq //; apply: pos_INR.
Qed.

Lemma window_back j j' : (j < j' < g)%N -> window (Paper.d h g j' j) = window (Paper.d h g j j').
Proof.
case/andP=> jj' j'g; have jg := ltn_trans jj' j'g.
have [dg _] := d_spec g0 co j j'g; have [back _] := d_spec g0 co j' jg.
rewrite d_back ?(ltn_eqF jj') // in back *; move: (Paper.d h g j j') dg back => d dg back.
rewrite /window level_mirror ?share_mirror ?(ltnW dg) //; last lia.
by rewrite deviation_mirror // -ltnS prednK // level_lt.
Qed.

Lemma Sum_windows j : \Sum_(j' < g) window (Paper.d h g j j') = two_psi h g.
Proof.
rewrite (big_stride _ j (fun j' => window (Paper.d h g j j')) g0 co).
under eq_bigr => d _ do rewrite d_of_steps //.
by rewrite -(big_mkord xpredT window) big_ltn // window_empty; apply: Rplus_0_l.
Qed.

Lemma Sum_W_uniform :
  \Sum_(j' < g) \Sum_(j < j') (window (Paper.d h g j j') / INR g) = two_psi h g / 2.
Proof.
rewrite (@Sum_pairs _ (fun j j' => window (Paper.d h g j j') / INR g)) => [|j j' ?|j jg].
- rewrite exchange_big /=; under eq_bigr do rewrite Sum_scal_r Sum_windows.
  by rewrite Sum_scal_r [_ * / _]Sum_uniform.
- by rewrite window_back.
have := d_of_steps g0 co j g0; rewrite muln0 addn0 modn_small // => ->.
by rewrite window_empty; apply: Rmult_0_l.
Qed.
End Gaps.

Theorem lemma_4 : Paper.Lemma_4.
Proof.
move=> h g n /gapsE[h0 g0 co].
pose W j j' := let d := Paper.d h g j j' in deviation h.-1 (level h g d) (share g d) / INR g.
apply: (@sum_2_6_intro _ _ _ _ (fun j j' _ => W j j')) => [j j' l /andP[jj' j'g] _|].
  rewrite W_at_uniform ?(ltn_trans jj') //; apply: RInt_eq (is_RInt_const 0 1 (W j j')) _ _ => //.
  by rewrite /scal /= /mult /=; ring.
rewrite psi_two_psi // -Sum_W_uniform // Rmult_comm -Sum_scal; apply: eq_bigr => j' _.
by rewrite -Sum_scal; apply: eq_bigr => j _; rewrite Sum_ord_const.
Qed.

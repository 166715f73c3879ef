(** Sums of natural numbers, and residues: [gap], the distance of two naturals; and [big_stride],
    by which a sum over the residues mod g may be taken in steps of a coprime h. *)
From mathcomp Require Export all_ssreflect zify.
Set Implicit Arguments.
Unset Strict Implicit.

Definition gap a b := (a - b) + (b - a).

Lemma big_iota0 T (z : T) op n (F : nat -> T) :
  \big[op/z]_(i <- iota 0 n) F i = \big[op/z]_(i < n) F i.
Proof. by rewrite -(big_mkord xpredT) /index_iota subn0. Qed.

Lemma InP (T : eqType) (x : T) (s : seq T) : reflect (List.In x s) (x \in s).
Proof.
elim: s => [|y s IH]; first by constructor.
by rewrite inE eq_sym; apply: (iffP predU1P) => -[same|/IH later]; [left | right | left | right].
Qed.

Lemma countE T (P : pred T) s : count P s = \sum_(x <- s) P x.
Proof. by rewrite -sum1_count big_mkcond. Qed.

Lemma sum_one n l (F : nat -> nat) : l < n -> \sum_(i < n) (i == l :> nat) * F i = F l.
Proof.
move=> ln; rewrite (bigD1 (Ordinal ln)) //= eqxx mul1n big1 ?addn0 // => i.
by rewrite -val_eqE /= => /negPf->.
Qed.

Lemma eqn_modMl h g a b : coprime h g -> (h * a == h * b %[mod g]) = (a == b %[mod g]).
Proof.
move=> co; wlog ba : a b / b <= a => [sym|].
  by case/orP: (leq_total b a) => /sym //; rewrite eq_sym => ->; rewrite eq_sym.
by rewrite !eqn_mod_dvd ?leq_mul // -mulnBr Gauss_dvdr // coprime_sym.
Qed.

Lemma big_stride T (z : T) (op : Monoid.com_law z) h g j F : 0 < g -> coprime h g ->
  \big[op/z]_(i < g) F (i : nat) = \big[op/z]_(d < g) F ((j + h * d) %% g).
Proof.
move=> g0 co; pose step (d : 'I_g) := Ordinal (ltn_pmod (j + h * d) g0).
rewrite (reindex_inj (h := step)) // => a b [] /eqP.
by rewrite eqn_modDl eqn_modMl // !modn_small // => /eqP/val_inj.
Qed.

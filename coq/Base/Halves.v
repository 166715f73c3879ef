(** A sum over 0 < d < g whose terms d and g - d agree needs only the terms d <= g/2. *)
From ThreePass Require Export Base.Sums.
Set Implicit Arguments.
Unset Strict Implicit.

(** The windows d and g - d count alike; d = g/2 is its own mirror image. *)
Definition multiplicity g d : nat := (if 2 * d == g then 1 else 2)%N.

Lemma Sum_symmetric g (F : nat -> R) : (forall d, (0 < d < g)%N -> F (g - d)%N = F d) ->
  \Sum_(1 <= d < g) F d = \Sum_(d <- iota 1 g./2) (INR (multiplicity g d) * F d).
Proof.
case: (posnP g) => [-> _|g0 mirror]; first by rewrite !big_nil.
have -> : iota 1 g./2 = index_iota 1 g./2.+1 by rewrite /index_iota subn1.
rewrite (@big_nat_widen _ _ _ 1 g./2.+1 g) -?divn2; last lia.
pose low d := INR (2 * d <= g)%N * F d; pose high d := INR (g < 2 * d)%N * F d.
transitivity (\Sum_(1 <= d < g) low d + \Sum_(1 <= d < g) high d).
  by rewrite -Sum_add; apply: eq_bigr => d _; rewrite /low /high; case: leqP => /=; lra.
rewrite [X in _ + X]big_nat_rev -Sum_add [RHS]big_mkcond; apply: eq_big_nat => d d_in.
rewrite /low /high /multiplicity add1n subSS mirror //=.
have -> : (g < 2 * (g - d))%N = (2 * d < g)%N by lia.
have -> : (d < (g %/ 2).+1)%N = (2 * d <= g)%N by lia.
by case: ltngtP => /=; lra.
Qed.

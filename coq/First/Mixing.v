(** How far a binomial is from uniform mod g. [uneven g q t] is the docs' U. The mean of a function
    of period g, at a binomial of q or more trials, is near its average over a period. *)
From ThreePass Require Export Base.Fourier.
Set Implicit Arguments.
Unset Strict Implicit.

Definition uneven g q t : R := \Sum_(1 <= v < g) sqrt (damping g v t) ^ q.

(** The docs' ||x||. *)
Definition margin (x : R) : R := Rmin x (1 - x).

Lemma uneven_ge0 g q t : 0 <= uneven g q t.
Proof. by apply: Sum_ge0 => v _; apply/pow_le/sqrt_pos. Qed.

Lemma uneven_falls g q m t : 0 <= t <= 1 -> (q <= m)%N -> uneven g m t <= uneven g q t.
Proof.
move=> t01 /subnKC <-; apply: Sum_le => v _; rewrite pow_add.
have [_ /sqrt_le_1_alt] := damping_range g v t01; rewrite sqrt_1 => root1.
have := pow_incr _ _ (m - q) (conj (sqrt_pos _) root1); rewrite pow1.
by have := pow_le _ q (sqrt_pos (damping g v t)); nra.
Qed.

Section Periodic.
Variables (g q m : nat) (t : R).
Hypotheses (g0 : (0 < g)%N) (t01 : 0 <= t <= 1) (qm : (q <= m)%N).

Lemma Bin_periodic F : (forall y, F (y %% g) = F y) ->
  Bin m t F = \Sum_(a < g) (F a * Bin m t (fun y => INR (y == a %[mod g]))).
Proof.
move=> periodic; under eq_bigr do rewrite -Trials_scal.
rewrite -Trials_Sum; apply: Trials_ext => y; rewrite -periodic -(Sum_one F (ltn_pmod y g0)).
by apply: eq_bigr => a _; rewrite (modn_small (ltn_ord a)) eq_sym Rmult_comm.
Qed.

Lemma mixing_nonnegative F x : (forall y, F (y %% g) = F y) -> (forall y, 0 <= F y) ->
  \Sum_(a < g) F a = INR g * x -> Rabs (Bin m t F - x) <= uneven g q t * x.
Proof.
move=> periodic F0 average; have G0 := INR_pos g0.
have -> : x = \Sum_(a < g) (F a * / INR g) by rewrite Sum_scal_r average; field; lra.
rewrite (Bin_periodic periodic) -Sum_minus -Sum_scal; apply: Sum_abs => a _.
have := Rle_trans _ _ _ (Bin_residue_le m a g0 t01) (uneven_falls g t01 qm).
move: (Bin _ _ _) => P near; have weight0 : 0 <= F a * / INR g by apply: Rdiv_le_0_compat.
rewrite (_ : _ - _ = (INR g * P - 1) * (F a * / INR g)); last by field; lra.
by rewrite Rabs_mult (Rabs_pos_eq _ weight0); apply: Rmult_le_compat_r.
Qed.

(** If F lies between f and f + 1, use F - f or f + 1 - F, whichever is smaller on average. *)
Theorem mixing F f x : (forall y, F (y %% g) = F y) -> (forall y, f <= F y <= f + 1) ->
  \Sum_(a < g) F a = INR g * (f + x) -> Rabs (Bin m t F - (f + x)) <= uneven g q t * margin x.
Proof.
move=> periodic range average; rewrite /margin; apply Rmin_case.
  have -> : Bin m t F - (f + x) = Bin m t (fun y => F y - f) - x.
    by rewrite /Bin Trials_sub Trials_const; ring.
  apply: mixing_nonnegative => [y|y|]; [by rewrite periodic | by have := range y; lra |].
  by rewrite Sum_minus Sum_ord_const average; ring.
have -> : Bin m t F - (f + x) = - (Bin m t (fun y => f + 1 - F y) - (1 - x)).
  by rewrite /Bin Trials_sub Trials_const; ring.
rewrite Rabs_Ropp.
apply: mixing_nonnegative => [y|y|]; [by rewrite periodic | by have := range y; lra |].
by rewrite Sum_minus Sum_ord_const average; ring.
Qed.
End Periodic.

(** * Sums over the frequencies *)

Lemma Sum_symmetric_le g (F G : nat -> R) :
  (forall v, (0 < v < g)%N -> F (g - v)%N = F v) -> (forall v, (0 < v)%N -> 0 <= G v) ->
  (forall v, (0 < v)%N -> (2 * v <= g)%N -> F v <= G v) ->
  \Sum_(1 <= v < g) F v <= 2 * \Sum_(1 <= v < g) G v.
Proof.
move=> symmetric G0 FG; apply: (Rle_trans _ (\Sum_(1 <= v < g) (G v + G (g - v)%N))).
  apply: Sum_nat_le => v v_in; have [v0 mirror0] : (0 < v /\ 0 < g - v)%N by lia.
  have := G0 _ v0; have := G0 _ mirror0; have := symmetric v v_in.
  have [/(FG _ v0)|/(FG _ mirror0)] : (2 * v <= g \/ 2 * (g - v) <= g)%N by lia.
    lra.
  lra.
rewrite Sum_add RIneq.double; apply/Rplus_le_compat_l/Req_le; rewrite [RHS]big_nat_rev.
by apply: eq_bigr => v _; rewrite add1n subSS.
Qed.

Lemma inverse_squares m n : (0 < m)%N -> \Sum_(m <= v < n) / INR v ^ 2 <= / (INR m - / 2).
Proof.
move E : (n - m)%N => k; elim: k m E => [|k IH] m E m0; have /= m1 := INR_ltn m0.
  by rewrite big_geq; [apply/Rlt_le/Rinv_0_lt_compat; lra | lia].
rewrite big_ltn; last lia.
have := IH m.+1 ltac:(lia) isT; rewrite S_INR.
suff : / INR m ^ 2 <= / (INR m - / 2) - / (INR m + 1 - / 2) by rewrite /=; lra.
rewrite (_ : _ - _ = / (INR m ^ 2 - / 4)); last by field; nra.
by apply: Rinv_le_contravar; nra.
Qed.

(** * The exponential *)

Lemma exp_multiple k y : exp (INR k * y) = exp y ^ k.
Proof. by rewrite -Rpower_pow /Rpower ?ln_exp //; apply: exp_pos. Qed.

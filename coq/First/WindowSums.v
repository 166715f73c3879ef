(** Sums over the windows d = 1, ..., g - 1 of functions of u = d/g and of theta. *)
From ThreePass Require Export Model.Cost First.Mixing.
Set Implicit Arguments.
Unset Strict Implicit.

(** theta runs through the same numbers as u. *)
Lemma Sum_theta h g (w : R -> R) : (0 < g)%N -> coprime h g ->
  \Sum_(1 <= d < g) w (theta h g d) = \Sum_(1 <= d < g) w (share g d).
Proof.
move=> g0 co; have := big_stride Rplus_com 0 (fun d => w (share g d)) g0 co.
rewrite (Sum_from1 (fun d => w (share g d))) // (Sum_from1 (fun d => w (theta h g d))) //.
by rewrite {1}/theta muln0 mod0n; lra.
Qed.

Lemma Sum_variances g : (0 < g)%N ->
  \Sum_(1 <= d < g) (share g d * (1 - share g d)) = INR g / 6 - / INR g / 6.
Proof.
move=> g0; have G0 := INR_pos g0.
have partial n : \Sum_(d < n) (share g d * (1 - share g d))
    = INR n * (INR n - 1) * (3 * INR g - 2 * INR n + 1) / (6 * INR g ^ 2).
  by elim: n => [|n IH]; rewrite ?big_ord0 ?big_ord_recr ?IH ?S_INR /share /=; field; lra.
apply: (Rplus_eq_reg_l (share g 0 * (1 - share g 0))).
by rewrite -(Sum_from1 (fun d => share g d * (1 - share g d))) // partial /share /=; field; lra.
Qed.

Lemma sum_tent g : (4 * (\sum_(d < g) minn d (g - d)) <= g * g)%N.
Proof.
elim/ltn_ind: g => -[|[|g]] IH; [by rewrite big_ord0 | by rewrite big_ord_recl big_ord0 |].
rewrite big_ord_recl (eq_bigr (fun d : 'I_g.+1 => minn d (g - d) + 1)%N) => [|d _].
  rewrite big_split sum1_card card_ord big_ord_recr /= subnn minn0.
  by move: (\sum_(d < g) _)%N (IH g (leqnSn _)) => total; lia.
by rewrite lift0; have := ltn_ord d; lia.
Qed.

Lemma Sum_margins g : (0 < g)%N -> \Sum_(1 <= d < g) margin (share g d) <= INR g / 4.
Proof.
move=> g0; have G0 := INR_pos g0; have inverse0 := Rinv_0_lt_compat _ G0.
apply: (Rle_trans _ (\Sum_(1 <= d < g) (INR (minn d (g - d)) * / INR g))).
  apply: Sum_nat_le => d /andP[_ /ltnW dg]; rewrite /margin -share_mirror // /minn.
  by case: ifP => _; [apply: Rmin_l | apply: Rmin_r].
rewrite Sum_scal_r; apply/Rle_div_l => //; have /INR_leq := sum_tent g.
by rewrite !INRM INR_sum (Sum_from1 (fun d => INR (minn d (g - d)))) // min0n /=; lra.
Qed.

Section Roots.
Variables h g : nat.
Hypothesis gaps : proper_gaps h g.

(** The root of the binomial's variance plus m^2. *)
Definition root_with d (m : R) : R := sqrt (INR h.-1 * (share g d * (1 - share g d)) + m ^ 2).

(** Cauchy's inequality over the windows. *)
Lemma Sum_roots (w : R -> R) (m : nat -> R) :
  \Sum_(1 <= d < g) w (share g d) ^ 2 <= INR g / 12 + / INR g / 6 ->
  (forall d, (0 < d < g)%N -> Rabs (m d) <= w (share g d) + w (theta h g d)) ->
  \Sum_(1 <= d < g) root_with d (m d) <= INR g * sqrt ((INR h + 1) / 6).
Proof.
case: gaps => /ltnW h0 g1 co squares small; have g0 := ltnW g1.
have /= H1 := INR_ltn h0; have /= G2 := INR_ltn g1.
have inverse : 0 < / INR g <= / 2.
  by split; [apply: Rinv_0_lt_compat | apply: Rinv_le_contravar]; lra.
set a := sqrt _; have a0 : 0 < a by apply: sqrt_lt_R0; lra.
have a2 : a * a = (INR h + 1) / 6 by apply: sqrt_sqrt; lra.
have : \Sum_(1 <= d < g) (2 * a * root_with d (m d))
    <= \Sum_(1 <= d < g) (INR h.-1 * (share g d * (1 - share g d))
                          + 2 * w (share g d) ^ 2 + 2 * w (theta h g d) ^ 2 + a * a).
  apply: Sum_nat_le => d d_in; have := pow_maj_Rabs _ _ 2 (small d d_in).
  have := pow2_ge_0 (w (share g d) - w (theta h g d)); have := pow2_ge_0 (root_with d (m d) - a).
  suff : root_with d (m d) ^ 2 = INR h.-1 * (share g d * (1 - share g d)) + m d ^ 2 by lra.
  apply/pow2_sqrt/Rplus_le_le_0_compat/pow2_ge_0/Rmult_le_pos; first exact: pos_INR.
  by have := share_range d_in; clear; nra.
rewrite 3!Sum_add Sum_nat_const 4!Sum_scal (Sum_theta (fun x => w x ^ 2)) // Sum_variances //.
rewrite INR_pred // INRB // [INR 1]/= a2 => tangents.
apply: (Rmult_le_reg_l (2 * a)); first lra.
apply: Rle_trans tangents _; rewrite (_ : 2 * a * _ = 2 * INR g * (a * a)); last ring.
by rewrite a2; clear -squares inverse H1; nra.
Qed.

Lemma Sum_roots_margin :
  \Sum_(1 <= d < g) root_with d (margin (share g d) + margin (theta h g d))
  <= INR g * sqrt ((INR h + 1) / 6).
Proof.
have [_ /ltnW g0 co] := gaps; apply: (@Sum_roots margin) => [|d d_in].
  rewrite (eq_bigr (fun d => margin (share g d) - share g d * (1 - share g d))) => [|d _].
    by rewrite Sum_minus Sum_variances //; have := Sum_margins g0; lra.
  by rewrite /margin; apply Rmin_case; ring.
have := share_range d_in; have := theta_range co d_in => *.
by rewrite Rabs_pos_eq; [lra | apply: Rplus_le_le_0_compat; apply: Rmin_glb; lra].
Qed.

Lemma Sum_roots_offset :
  \Sum_(1 <= d < g) root_with d (INR h.-1 * share g d - INR (level h g d))
  <= INR g * sqrt ((INR h + 1) / 6).
Proof.
have [/ltnW h0 /ltnW g0 co] := gaps; apply: (@Sum_roots (fun x => Rabs (x - / 2))) => [|d d_in].
  rewrite (eq_bigr (fun d => / 4 - share g d * (1 - share g d))) => [|d _].
    by rewrite Sum_minus Sum_variances // Sum_nat_const INRB //=; lra.
  by rewrite pow2_abs; field.
by have := level_theta h d g0; rewrite INR_pred //; split_Rabs; lra.
Qed.
End Roots.

(** The paper's (7.7), with the constant 12: psi(h, g) is about g sqrt(pi h/128). Each term of
    (7.1) is near a multiple of the semicircle's height, and those heights add up to its area. *)
From ThreePass Require Paper.
From ThreePass Require Import Base.Semicircle Binomial.Normal Model.Deficit.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma window_normal h g d : (0 < h)%N -> (0 < d < g)%N ->
  Rabs (deviation h.-1 (level h g d) (share g d)
        - normal_modulus * sqrt (INR h) * semicircle (share g d))
  <= 6 / sqrt (INR h) * / semicircle (share g d).
Proof.
move=> h0 d_in; have u_in := share_range d_in.
have [fN near] : (level h g d <= h.-1)%N
    /\ INR (level h g d) - 1 <= INR h.-1 * share g d <= INR (level h g d) + 1.
  case: (ltnP 1 h) => [/window_facts/(_ d_in)[_ fN _ floor]|h1]; first by split => //; lra.
  have -> : h = 1%N by lia.
  by rewrite /level mul1n divn_small /=; [split => //; lra | lia].
move: (level h g d) (share g d) u_in fN near => f u u_in fN near.
have u01 : 0 <= u <= 1 by lra.
rewrite Rmult_assoc /Rdiv Rmult_assoc -Rinv_mult -(sqrt_mult_alt _ _ (pos_INR h)) -/(spread h u).
have gap : 0 <= spread h u - spread h.-1 u <= / 4.
  by rewrite /spread INR_pred //; have := pow2_ge_0 (u - / 2); clear -u01; nra.
have r0 : 0 < sqrt (spread h u) by apply/sqrt_lt_R0/(Rmult_lt_0_compat _ _ (INR_pos h0)); nra.
rewrite -(sqrt_sqrt _ (spread_ge0 h u01)) -(sqrt_sqrt _ (spread_ge0 h.-1 u01)) in gap.
have [] := deviation_normal fN u01 near; rewrite -(Rle_div_r _ 6) //.
move: (sqrt (spread h u)) (sqrt (spread h.-1 u)) (sqrt_pos (spread h.-1 u)) gap r0 => r s s0 gap r0.
move: (deviation _ _ _) normal_modulus normal_modulus_range => D c c_in; clear -s0 gap r0 c_in.
have close : 0 <= r - s <= / 2 by split; nra.
have : Rabs (D - c * r) <= Rabs (D - c * s) + (r - s) by split_Rabs; nra.
move/(Rmult_le_compat_r r); move: (Rabs (D - c * s)) (Rabs (D - c * r)) => e e' triangle e3 es.
by have := triangle ltac:(lra); clear triangle; nra.
Qed.

Theorem corollary_7 : Paper.Corollary_7.
Proof.
exists 12 => h g /ltP h0 /ltP g0; rewrite /Paper.near psi_two_psi //.
have root_h := sqrt_lt_R0 _ (INR_pos h0); have pi0 := PI_RGT_0.
have /Rinv_0_lt_compat root_g := sqrt_lt_R0 _ (INR_pos g0).
set c := normal_modulus * sqrt (INR h); set F := \Sum_(1 <= d < g) semicircle (share g d).
have /Rabs_le_between terms : Rabs (two_psi h g - c * F) <= 6 / sqrt (INR h) * (4 * INR g).
  apply: Rle_trans (Rmult_le_compat_l _ _ _ _ (semicircle_sum_inverse g0)); last first.
    by apply: Rdiv_le_0_compat; lra.
  rewrite -!Sum_scal -Sum_minus; apply: Sum_abs => d.
  by rewrite mem_index_iota; apply: window_normal.
have heights : 0 <= c * (PI / 8 * INR g - F) <= sqrt (INR h) * / sqrt (INR g).
  have : F <= PI / 8 * INR g := semicircle_sum_upper g0.
  have : _ <= F := semicircle_sum_lower g0.
  have : 0 <= c <= sqrt (INR h) by rewrite /c; have := normal_modulus_range; clear -root_h; nra.
  by move=> *; split; [apply: Rmult_le_pos | apply: Rmult_le_compat]; lra.
have -> : sqrt (PI * INR h / 128) = c * (PI / 16).
  have -> : PI * INR h / 128 = (PI / 16) ^ 2 * (2 / PI * INR h) by field; lra.
  rewrite (sqrt_mult_alt _ _ (pow2_ge_0 _)) sqrt_pow2; last lra.
  by rewrite sqrt_mult_alt /c /normal_modulus; [ring | apply: Rdiv_le_0_compat; lra].
by apply: Rabs_le; lra.
Qed.

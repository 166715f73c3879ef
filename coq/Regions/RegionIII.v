(** Region III: h >= 256 and g < 256. One inequality for each g serves for all h.
    The heights are [large_h_height g], and the span is 1 if g <= 8, and otherwise 0.015 g^2.
    Loss has kappa and the bound on X at h = 256, with b_1 >= -1/9 and |b_v| <= 1. *)
From ThreePass Require Export Second.Criterion.
From ThreePass Require Import Regions.LargeEnclosures Regions.RunIII.
Set Implicit Arguments.
Unset Strict Implicit.

Definition large_h_term g (s0 : R) v : R :=
  let most := cos (angle g v) / (2 * sin (angle g v)) in
  let x := sin (angle g v) ^ 2 in
  loss_term (wave_floor v * most) most (3 / (20 * INR g * x)) (overshoot 256 g v) x
    (exp (- (x * plus_part (2 * s0 - 1)))).

Definition large_h_loss g (s0 : R) : R :=
  \Sum_(1 <= d < g) rise_ceiling 256 (share g d) / 2
  + 2 * \Sum_(1 <= v < uphalf g) large_h_term g s0 v.

Lemma large_h_loss_ge h g s0 : proper_gaps h g -> (256 <= h)%N -> loss h g s0 <= large_h_loss g s0.
Proof.
move=> gaps h_large; have [_ /ltnW g0 _] := gaps.
apply: Rplus_le_compat; first by have := total_rise_large gaps h_large; lra.
apply/Rmult_le_compat_l/Sum_nat_le => [|v]; first lra.
rewrite uphalf_half -divn2 => v_in; have half : (2 * v <= g)%N by lia.
have sin0 : 0 < sin (angle g v) by apply: sin_angle_pos; lia.
have most0 : 0 <= cos (angle g v) / (2 * sin (angle g v)).
  by apply: Rdiv_le_0_compat (cos_angle_ge0 g0 half) _; lra.
have x0 := pow_lt _ 2 sin0; have b_in := slope_wave_large gaps h_large v.
rewrite /frequency_loss /large_h_term /linear_weight -Ropp_mult_distr_l; apply: loss_term_le.
- by clear -most0 b_in; nra.
- by clear -most0 b_in; nra.
- by split; [apply: Rdiv_le_0_compat; have := INR_pos g0; clear -x0; nra | right].
- exact: overshoot_falls.
- lra.
by split; [apply/Rlt_le/exp_pos | right].
Qed.

Lemma encloses_large_h_height g S' S s' s : encloses S' s' -> encloses S s ->
  encloses (Large_h_height g S' S) (large_h_height g s' s).
Proof.
move=> start_in end_in; rewrite /Large_h_height /large_h_height /variance_bound.
enclose; last exact: encloses_moment_constant.
by apply: encloses_sum => d _; apply/encloses_deviation_floor/encloses_share.
Qed.

Lemma encloses_large_h_loss g S0 s0 : encloses S0 s0 ->
  encloses (Large_h_loss g S0) (large_h_loss g s0).
Proof.
move=> s0_in; rewrite /Large_h_loss /large_h_loss; enclose; apply: encloses_sum => v _.
  by rewrite /Rise_ceiling /rise_ceiling /spread INR256; enclose; apply: encloses_share.
have floor_in := encloses_wave_floor v.
rewrite /Large_h_term /large_h_term /overshoot /angle INR256.
move: E.pi encloses_pi => Pi pi_in; apply: encloses_loss_term; enclose.
by apply: encloses_decay; [enclose | apply: Rmult_le_pos (pow2_ge_0 _) (Rmax_l _ _)].
Qed.

Theorem check_III_sound h g : proper_gaps h g -> (256 <= h)%N -> check_III g -> holds h g.
Proof.
move=> gaps h_large; have [span span_in] : exists span, encloses (Span_III g) span.
  by rewrite /Span_III; case: ifP => _; eexists; enclose.
have : sound_sum h g 1 1 (lower_sum (Large_h_height g) (Span_III g)).
  apply: (lower_sum_sound Rle_0_1 Rle_0_1 span_in) => S' S s' s start_in end_in _.
  exists (large_h_height g s' s) => [|positive]; first exact: encloses_large_h_height.
  by rewrite !Rmult_1_l; apply: corollary_S11 => //; lra.
rewrite /check_III; case: lower_sum => S0 Gain [s0 [G [s0_in gain_in _]]].
rewrite !Rmult_1_l => gained /(below_sound (encloses_large_h_loss g s0_in) gain_in) enough.
exact: proposition_S9 gaps gained (Rle_trans _ _ _ (large_h_loss_ge s0 gaps h_large) enough).
Qed.

Theorem region_III h g : proper_gaps h g -> (256 <= h)%N -> (g < 256)%N -> holds h g.
Proof.
move=> gaps h_large g_small; have [_ g1 _] := gaps.
have g_in : g \in iota 2 254 by rewrite mem_iota g1.
exact (check_III_sound gaps h_large (allP region_III_passes g g_in)).
Qed.

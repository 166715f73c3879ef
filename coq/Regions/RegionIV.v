(** Region IV: h >= 256 and g >= 256. One inequality serves for all these pairs.
    In the units of LargeG.v, with P = [floor_mean 256 1021], the height of a cell is
      E(s', s) = P - sqrt (256 sqrt (4s/3) + m(256^2 s')),
    and the span is 0.03. Loss is [scaled_loss] at h = 256, with b_1 >= -1/9 and |b_v| <= 1. *)
From ThreePass Require Export Second.Criterion.
From ThreePass Require Import Regions.LargeEnclosures Regions.RunIV.
Set Implicit Arguments.
Unset Strict Implicit.

(** This height is below that of Corollary S11. *)
Lemma scaled_height_le g g' s' s : (256 <= g)%N -> (0 < g')%N -> 0 <= s' ->
  (INR g - 1) * (floor_mean 256 g' - sqrt (scaled_moment 256 s' s))
  <= large_h_height g (INR g ^ 2 * s') (INR g ^ 2 * s).
Proof.
move=> g_large g'0 s'0; rewrite Rmult_minus_distr_l; apply/Rplus_le_compat/Ropp_le_contravar.
  exact/(mean_over_windows g_large (floor_sum_ge0 _ _))/lemma_S12c_floor.
apply: Rmult_le_compat_l; first by have := large_real g_large; lra.
by rewrite -INR256; apply/sqrt_le_1_alt/(scaled_moment_ge g_large _ s'0); right.
Qed.

Theorem check_IV_sound h g g' : proper_gaps h g -> (256 <= h)%N -> (256 <= g)%N ->
  odd g' -> check_IV g' -> holds h g.
Proof.
move=> gaps h_large g_large odd_g'; have h_in : (1 < 256 <= h)%N by [].
refine (check_large_g_sound gaps h_in g_large _ (slope_wave_large gaps h_large) _).
  by move=> v; exact (conj (encloses_wave_floor v) (encloses_Z 1)).
move=> S' S s' s start_in end_in [s'0 _].
exists (floor_mean 256 g' - sqrt (scaled_moment 256 s' s)) => [|positive].
  have moment_in := encloses_scaled_moment 256 start_in end_in.
  by have floor_in := encloses_floor_mean 256 odd_g'; enclose.
apply: corollary_S11 => //; split; last exact/scaled_height_le/s'0/odd_gt0.
by apply: Rmult_le_pos; have := large_real g_large; lra.
Qed.

Theorem region_IV h g : proper_gaps h g -> (256 <= h)%N -> (256 <= g)%N -> holds h g.
Proof.
move=> gaps h_large g_large.
exact (@check_IV_sound h g 1021 gaps h_large g_large isT region_IV_passes).
Qed.

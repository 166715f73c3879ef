(** Corollary S11: the bounds for h = 256 serve for every larger h.
    With R(h, g) the sum of [deviation_floor h] over the windows, the height of a cell is
      E(s', s) = R(256, g) - (g - 1) sqrt (256 V(s) + m(s')).
    From 256 to h the first term grows at least as the root of h, and the second at most so.
    In Loss, X and kappa do not increase with h, and b_1 >= -1/9. *)
From ThreePass Require Export Regions.TwoGrids Second.Moment.
Set Implicit Arguments.
Unset Strict Implicit.

Definition floor_sum h g : R := \Sum_(1 <= d < g) deviation_floor h (share g d).

Definition large_h_height g (s' s : R) : R :=
  floor_sum 256 g - (INR g - 1) * sqrt (256 * variance_bound g s + moment_constant s').

(** A lower bound for b_v. *)
Definition wave_floor (v : nat) : R := if v == 1%N then - (1 / 9) else -1.

(** * Bounds that hold for every h *)

Lemma floor_sum_ge0 h g : 0 <= floor_sum h g.
Proof. by apply: Sum_ge0 => d _; apply: sqrt_pos. Qed.

Lemma cost_below_le h g s' s B B' : B <= B' -> cost_below h g s' s B -> cost_below h g s' s B'.
Proof.
move=> /Rmult_le_compat_l larger cost n t n0 t_in s_in.
exact: Rle_trans (cost n t n0 t_in s_in) (larger _ (pos_INR n)).
Qed.

Lemma moment_constant_falls s' s : s' <= s -> 0 <= moment_constant s <= moment_constant s'.
Proof.
move=> /(Rle_max_compat_l _ _ 1) le; have := Rmax_l 1 s'; rewrite /moment_constant => ge1.
suff : 0 < / (8 * Rmax 1 s) <= / (8 * Rmax 1 s') by lra.
by split; [apply: Rinv_0_lt_compat | apply: Rinv_le_contravar]; lra.
Qed.

Lemma variance_bound_rises g s' s : (0 < g)%N -> s' <= s ->
  variance_bound g s' <= variance_bound g s.
Proof.
move=> /INR_pos/Rinv_0_lt_compat/Rlt_le g0 le; apply: Rmult_le_compat_r g0 _.
apply: Rle_trans (Rle_min_compat_r _ (2 * s) _ _) (Rle_min_compat_l _ _ _ _); first lra.
by apply: sqrt_le_1_alt; lra.
Qed.

Lemma overshoot_falls h' h g v : (0 < h' <= h)%N -> 0 <= overshoot h g v <= overshoot h' g v.
Proof.
case/andP=> /INR_pos h0 /INR_leq le; split; first exact: Rmax_l.
apply/Rle_max_compat_l/Rplus_le_compat_r/Rmult_le_compat_l; first exact: pow2_ge_0.
exact: Rinv_le_contravar.
Qed.

Lemma angle_acute g v : (0 < g)%N -> (2 * v <= g)%N -> 0 <= angle g v <= PI / 2.
Proof.
move=> /INR_pos g0 /INR_leq; rewrite INRM [INR 2]/= => half.
have := PI_RGT_0; have := pos_INR v => *.
by split; [apply: Rdiv_le_0_compat | apply/Rle_div_l]; nra.
Qed.

Lemma cos_angle_ge0 g v : (0 < g)%N -> (2 * v <= g)%N -> 0 <= cos (angle g v).
Proof. by move=> g0 /(angle_acute g0) ?; apply: cos_ge_0; lra. Qed.

(** * From 256 to h *)

Section LargeH.
Variables h g : nat.
Hypotheses (gaps : proper_gaps h g) (h_large : (256 <= h)%N).
Let ratio := INR h / 256.

Let ratio_ge1 : 1 <= ratio.
Proof. by have := INR_leq h_large; rewrite INR256 /ratio; lra. Qed.

Lemma floor_sum_grows : sqrt ratio * floor_sum 256 g <= two_psi h g.
Proof.
have [h1 _ _] := gaps; rewrite -Sum_scal; apply: Sum_nat_le => d d_in.
apply: Rle_trans (lemma_C6a h1 d_in); rewrite -sqrt_mult_alt; last lra.
apply: sqrt_le_1_alt; have := ratio_ge1; rewrite /spread /plus_part INR256 /ratio.
by rewrite /Rmax; do 2!case: Rle_dec => ?; lra.
Qed.

Theorem corollary_S11 s' s e : 0 <= e <= large_h_height g s' s ->
  cost_below h g s' s (two_psi h g - e).
Proof.
move=> e_in n t n0 t_in [/Rlt_le after /Rlt_le before]; have [_ g1 _] := gaps.
apply: Rle_trans (lemma_S4_root gaps n0 t_in) (Rmult_le_compat_l _ _ _ (pos_INR n) _).
move: (_ / INR h) after before e_in => x after before; rewrite /large_h_height.
set M := _ + moment_constant s' => e_in.
have root : sqrt (moment_bound h g x) <= sqrt ratio * sqrt M.
  rewrite -sqrt_mult_alt; [apply: sqrt_le_1_alt | lra].
  have := Rmult_le_compat_l _ _ _ (pos_INR h) (variance_bound_rises (ltnW g1) before).
  have := moment_constant_falls after; have := ratio_ge1.
  by rewrite /moment_bound /M /ratio; nra.
have := sqrt_le_1_alt _ _ ratio_ge1; have := INR_leq g1; rewrite sqrt_1 [INR 2]/= => g2 ge1.
have : (INR g - 1) * sqrt (moment_bound h g x) <= (INR g - 1) * (sqrt ratio * sqrt M).
  by apply: Rmult_le_compat_l root; lra.
have : e <= sqrt ratio * (floor_sum 256 g - (INR g - 1) * sqrt M) by clear -e_in ge1; nra.
by have := floor_sum_grows; lra.
Qed.

Lemma total_rise_large : total_rise h g <= \Sum_(1 <= d < g) rise_ceiling 256 (share g d).
Proof.
have [h1 _ _] := gaps; apply: Sum_nat_le => d d_in; apply: Rle_trans (lemma_C6b h1 d_in) _.
apply: Rmult_le_compat_l; first lra.
apply: Rinv_le_contravar; first by apply/sqrt_lt_R0/(Rlt_le_trans _ _ _ _ (Rmax_l _ _)); lra.
apply/sqrt_le_1_alt/Rle_max_compat_l; suff : spread 256 (share g d) <= spread h (share g d) by lra.
by apply: Rmult_le_compat_r (INR_leq h_large); have := share_range d_in; nra.
Qed.

(** Where the first wave is positive, the slope is at least -1/9; the other half is its mirror. *)
Lemma slope_wave_large v : wave_floor v <= slope_wave h g v <= 1.
Proof.
have [h1 g1 co] := gaps; have g0 := ltnW g1; have := slope_wave_range h v g0.
rewrite /wave_floor; case: eqP => // -> [_ le1]; split=> // {le1}.
pose term d := slope h.-1 (level h g d) (share g d) * sin (2 * PI * share g d).
have first_half d : (0 < d)%N -> (2 * d <= g)%N -> - (1 / 9) <= term d.
  move=> d0 half; have := lemma_C6c h_large d0 half; have := SIN_bound (2 * PI * share g d).
  suff : 0 <= sin (2 * PI * share g d) by rewrite /term; nra.
  by have := angle_acute g0 half; rewrite /angle /share => ?; apply: sin_ge_0; lra.
have mirror d : (0 < d < g)%N -> term (g - d)%N = term d.
  move=> d_in; have /andP[_ dg] := d_in; have := level_lt (ltnW h1) dg => f_in.
  rewrite /term level_mirror ?share_mirror ?slope_mirror //; try lia.
  by rewrite Rmult_minus_distr_l Rmult_1_r sin_minus sin_2PI cos_2PI; ring.
apply/Rle_div_r; first exact: INR_pos.
apply: (Rle_trans _ (\Sum_(1 <= d < g) - (1 / 9))).
  by rewrite Sum_nat_const INRB // [INR 1]/=; lra.
apply: Sum_nat_le => d d_in; have -> : 2 * angle g 1 * INR d = 2 * PI * share g d.
  by rewrite /angle /share /Rdiv /=; ring.
rewrite -/(term d); case: (leqP (2 * d) g) => half; last rewrite -mirror //.
all: by apply: first_half; lia.
Qed.
End LargeH.

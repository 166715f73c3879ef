(** The deviation is nearly flat while the mean is within 1 of f. By the median, its slope vanishes
    in that range; and the peak bounds how fast the slope changes. *)
From ThreePass Require Export Binomial.Deviation Binomial.Median.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma slope_lipschitz N f x y : (f <= N)%N -> 0 <= x <= y -> y <= 1 ->
  slope N f y - slope N f x <= 2 * peak N f * (INR N.-1 * (y - x)).
Proof.
move=> fN xy y1; pose F z := 2 * INR N.-1 * peak N f * z - slope N f z.
suff : F x <= F y by rewrite /F; lra.
apply: (@climbs F (fun z => 2 * INR N.-1 * (peak N f - bend N f z))) => [|z z_in]; first lra.
split; last by have := @bend_le_peak N f z fN; lra.
rewrite /F; auto_derive; first by eexists; apply: slope_derive.
by rewrite (is_derive_unique _ _ _ (slope_derive _ _ _)); ring.
Qed.

Lemma slope_after_median N f : (f <= N.-1)%N -> 0 <= slope N f (INR f / INR N.-1).
Proof. by case/lemma_C5=> _; rewrite /slope /upper_tail; lra. Qed.

Lemma slope_before_median N f : (f <= N.-1)%N -> slope N f.+1 (INR f / INR N.-1) <= 0.
Proof. by case/lemma_C5; rewrite /slope /upper_tail; lra. Qed.

Lemma slope_root N f : (0 < f < N)%N ->
  exists z, [/\ 0 <= z <= 1, INR f - 1 <= INR N * z <= INR f + 1 & slope N f z = 0].
Proof.
case: f => // f; case: N => // m; rewrite !ltnS leq0n => /= fm.
have /= after := @slope_after_median m.+1 f.+1 fm.
have /= before := @slope_before_median m.+1 f (ltnW fm).
rewrite -/(INR f.+1) -/(INR m.+1) !S_INR in after *.
have f0 := pos_INR f; have f_lt := INR_ltn fm.
have ordered : INR f / INR m <= (INR f + 1) / INR m.
  by apply: Rmult_le_compat_r; [apply/Rlt_le/Rinv_0_lt_compat | ]; lra.
have [||z [[lower upper] root]] := IVT_cor (slope m.+1 f.+1) _ _ _ ordered; [ | nra | ].
  move=> z; apply/continuity_pt_filterlim/ex_derive_continuous.
  by eexists; apply: slope_derive.
have {}lower : INR f <= z * INR m by apply/Rle_div_l => //; lra.
have {}upper : z * INR m <= INR f + 1 by apply/Rle_div_r => //; lra.
have z01 : 0 <= z <= 1 by nra.
by exists z; split => //; lra.
Qed.

Theorem deviation_flat N f x y : (0 < f < N)%N -> 0 <= x <= 1 -> 0 <= y <= 1 ->
  INR f - 1 <= INR N * y <= INR f + 1 -> deviation N f y <= deviation N f x + 4 * peak N f.
Proof.
move=> f_in x01 y01 near; have [z [z01 z_near root]] := slope_root f_in.
have := deviation_tangent N f z01 x01.
have := @deviation_quadratic _ N f z y ltac:(lia) ltac:(lia) z01 y01 (Rle_refl _).
have : -2 <= INR N * (y - z) <= 2 by lra.
rewrite root; move: (INR N * (y - z)) (peak_range N f) => e A01 e_in.
have : e ^ 2 <= 4 by clear -e_in; nra.
by clear -A01; nra.
Qed.

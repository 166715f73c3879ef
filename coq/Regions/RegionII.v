(** Region II: h < 256 and g >= 256. One inequality for each h serves for all g.
    The reference is the prime g' = 1021, and epsilon = 1/256 + 1/g'. In the units of LargeG.v,
    the span is 0.03, and the height of a cell is
      E(s', s) = max ([floor_mean h g'], 2 psi(h, g') / g' - N epsilon)
               - min (Gamma ([scaled_moment h s' s]), [scaled_steps h s]).
    Loss is [scaled_loss]. For v <= 6 it has b_v within (Lambda - 1 + pi v) epsilon of its value
    at g', and otherwise |b_v| <= 1. *)
From ThreePass Require Export Second.Criterion.
From ThreePass Require Import Regions.LargeEnclosures Regions.RunII.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma encloses_slope_jumps h : encloses (Slope_jumps h) (slope_jumps h h.-1).
Proof.
rewrite /Slope_jumps /slope_jumps; enclose; apply: encloses_sum => a /[!mem_index_iota] a_in.
have share_in := encloses_share h a.+1; rewrite /mass; enclose.
by apply: (@encloses_binomials _ 0) => //; rewrite bin0; apply: (encloses_Z 1).
Qed.

Section Reference.
Variables h g' : nat.
Hypotheses (h1 : (1 < h)%N) (odd_g' : odd g') (co : coprime h g').
Let samples := map (sample_of h g') (half_grid g').
Let h0 : (0 < h)%N := ltnW h1.

(** * The sums over the reference's windows *)

Lemma encloses_sample d (x := sample_of h g' (window_of g' d)) : (0 < d < g')%N ->
  encloses (Deviation x) (deviation h.-1 (level h g' d) (share g' d))
  /\ encloses (Slope x) (slope h.-1 (level h g' d) (share g' d)).
Proof.
case/andP=> _ /(level_lt h0) f_in; rewrite /x /sample_of /Deviation /Slope /window_of /number.
have -> : Z.to_nat (Z.div (Z.mul (Z.of_nat h) (Z.of_nat d)) (Z.of_nat g')) = level h g' d.
  rewrite -(Z.div_unique_pos _ _ (Z.of_nat (level h g' d)) (Z.of_nat (h * d %% g'))) ?Nat2Z.id //.
    by have := ltn_pmod (h * d) (odd_gt0 odd_g'); move: (_ %% _) => r; lia.
  by have := divn_eq (h * d) g'; rewrite /level; move: (_ %/ _) (_ %% _) => f r; lia.
by rewrite nth_mkseq //; apply: encloses_deviation_slope (encloses_share g' d); lia.
Qed.

Lemma encloses_reference_psi : encloses (Grid_mean g' samples Deviation) (two_psi h g' / INR g').
Proof.
rewrite /samples -map_comp; apply: encloses_grid_mean => // d d_in.
  have /andP[_ /(level_lt h0) f_in] := d_in.
  by rewrite level_mirror ?share_mirror ?deviation_mirror //; lia.
by case: (encloses_sample d_in).
Qed.

Lemma encloses_reference_wave v : (v < 7)%N ->
  encloses (Grid_mean g' samples (fun x => (Slope x * nth E.unknown (sines (source x)) v)%E))
           (slope_wave h g' v).
Proof.
move=> v7; rewrite /samples -map_comp; apply: encloses_grid_mean => // d d_in.
  have /andP[_ dg] := d_in; have f_in := level_lt h0 dg; have g0 := INR_pos (odd_gt0 odd_g').
  rewrite level_mirror ?share_mirror ?slope_mirror ?INRB //; try lia.
  have -> : 2 * angle g' v * (INR g' - INR d) = - (2 * angle g' v * INR d) + 2 * INR v * PI.
    by rewrite /angle; field; lra.
  by rewrite sin_period sin_neg; ring.
apply: encloses_mul; first by case: (encloses_sample d_in).
by rewrite (nth_mkseq _ _ v7) /angle; move: E.pi encloses_pi => Pi pi_in; enclose.
Qed.

(** * The criterion *)

Let error v := (slope_jumps h h.-1 - 1 + PI * INR v) * grid_error g'.
Let left_end v := if (v < 7)%N then slope_wave h g' v - error v else -1.
Let right_end v := if (v < 7)%N then slope_wave h g' v + error v else 1.
Let psi_floor := Rmax (floor_mean h g') (two_psi h g' / INR g' - INR h.-1 * grid_error g').

Lemma encloses_reference_waves v (W := Reference_waves h g' samples v) :
  encloses W.1 (left_end v) /\ encloses W.2 (right_end v).
Proof.
rewrite /W /Reference_waves /left_end /right_end /error.
have jumps_in := encloses_slope_jumps h; have error_in := encloses_grid_error g'.
move: E.pi encloses_pi => Pi pi_in.
by case: ifP => [/encloses_reference_wave wave_in|_]; split; cbn [fst snd]; enclose.
Qed.

Variable g : nat.
Hypotheses (gaps : proper_gaps h g) (h_small : (h < 256)%N) (g_large : (256 <= g)%N).

Lemma reference_waves_sound v : left_end v <= slope_wave h g v <= right_end v.
Proof.
rewrite /left_end /right_end /error; case: ifP => _; last by apply: slope_wave_range; lia.
by move/Rabs_le_between: (lemma_S12c_wave h1 g_large (odd_gt0 odd_g') v); lra.
Qed.

Lemma psi_floor_sound : (INR g - 1) * psi_floor <= two_psi h g.
Proof.
have g'0 := odd_gt0 odd_g'; have floors : floor_sum h g <= two_psi h g.
  by apply: Sum_nat_le => d; apply: lemma_C6a.
rewrite /psi_floor; apply Rmax_case.
  exact/(Rle_trans _ _ _ _ floors)/(mean_over_windows g_large (floor_sum_ge0 _ _))/lemma_S12c_floor.
exact/(mean_over_windows g_large (Rle_trans _ _ _ (floor_sum_ge0 _ _) floors))/lemma_S12c_psi.
Qed.

Theorem check_II_sound : check_II g' h -> holds h g.
Proof.
have h_in : (1 < h <= h)%N by rewrite h1 leqnn.
refine (check_large_g_sound gaps h_in g_large encloses_reference_waves reference_waves_sound _).
move=> S' S s' s start_in end_in s_in.
have [a gamma_in] := encloses_Gamma (encloses_scaled_moment h start_in end_in).
pose cost := Rmin (chord a (scaled_moment h s' s)) (scaled_steps h s).
exists (psi_floor - cost) => [|_].
  have := encloses_floor_mean h odd_g'; have := encloses_grid_error g'.
  have := encloses_reference_psi.
  by rewrite /psi_floor /cost /samples /Scaled_steps /scaled_steps => *; enclose.
apply: (@cost_below_le _ _ _ _ ((INR g - 1) * cost)); first by have := psi_floor_sound; lra.
rewrite /cost; apply Rmin_case; first exact: lemma_S12a_moment.
exact/lemma_S12a_steps/ltnW.
Qed.
End Reference.

Theorem region_II h g : proper_gaps h g -> (h < 256)%N -> (256 <= g)%N -> holds h g.
Proof.
move=> gaps h_small g_large; have [h1 _ _] := gaps.
have co : coprime h 1021 by rewrite coprime_sym prime_coprime ?gtnNdvd //; lia.
have h_in : h \in iota 2 254 by rewrite mem_iota h1.
exact (@check_II_sound h 1021 h1 isT co g gaps h_small g_large (allP region_II_passes h h_in)).
Qed.

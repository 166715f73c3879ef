(** The parts that the checkers of regions II, III and IV share are sound.
    [check_large_g_sound] turns a passed check for g >= 256 into the conjecture. *)
From ThreePass Require Export Regions.LargeChecks Regions.Frequencies Second.Criterion.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma encloses_share g d : encloses (Share g d) (share g d).
Proof. by rewrite /Share /share; enclose. Qed.

Lemma encloses_moment_constant S s :
  encloses S s -> encloses (Moment_constant S) (moment_constant s).
Proof. by move=> Ss; rewrite /Moment_constant /moment_constant; enclose. Qed.

Lemma encloses_deviation_floor h U u :
  encloses U u -> encloses (Deviation_floor h U) (deviation_floor h u).
Proof. by move=> Uu; rewrite /Deviation_floor /deviation_floor /spread; enclose. Qed.

Lemma encloses_wave_floor v : encloses (Wave_floor v) (wave_floor v).
Proof. by rewrite /Wave_floor /wave_floor; case: eqP => _; enclose. Qed.

Lemma encloses_scaled_moment h S' S s' s : encloses S' s' -> encloses S s ->
  encloses (Scaled_moment (E.of_nat h) S' S) (scaled_moment h s' s).
Proof.
move=> start_in end_in; rewrite /Scaled_moment /scaled_moment; enclose.
by apply: encloses_moment_constant; enclose.
Qed.

(** * Means over the reference's windows *)

Lemma encloses_grid_error g' : encloses (Grid_error g') (grid_error g').
Proof. by rewrite /Grid_error /grid_error; enclose. Qed.

Lemma encloses_grid_mean g' T (entry : nat -> T) F (f : nat -> R) : odd g' ->
  (forall d, (0 < d < g')%N -> f (g' - d)%N = f d) ->
  (forall d, (0 < d < g')%N -> encloses (F (entry d)) (f d)) ->
  encloses (Grid_mean g' (map entry (iota 1 g'./2)) F) (\Sum_(1 <= d < g') f d / INR g').
Proof.
move=> odd_g' /Sum_symmetric-> Ff; rewrite /Grid_mean /E.sum foldr_map.
have two d : INR (multiplicity g' d) = 2.
  by rewrite /multiplicity; case: eqP => [|_] /=; [lia | lra].
under eq_bigr do rewrite two.
rewrite Sum_scal; enclose; apply: (encloses_sum (F := F \o entry)) => d.
by rewrite mem_iota -divn2 => d_in; apply: Ff; lia.
Qed.

Lemma encloses_floor_mean h g' :
  odd g' -> encloses (Floor_mean h g' (half_grid g')) (floor_mean h g').
Proof.
move=> odd_g'; rewrite /Floor_mean /floor_mean; enclose; last exact: encloses_grid_error.
  apply: encloses_grid_mean => // d d_in; last exact/encloses_deviation_floor/encloses_share.
  rewrite share_mirror /deviation_floor /spread; try lia.
  by congr (sqrt (_ * plus_part _)); ring.
by apply: encloses_deviation_floor; enclose.
Qed.

(** * The criterion for g >= 256 *)

Lemma encloses_scaled_term h v Delta Left Right delta l r :
  encloses Delta delta -> 0 <= delta -> encloses Left l -> encloses Right r ->
  encloses (Scaled_term (E.of_nat h) Delta v Left Right)
           (scaled_term h v delta (tau_floor v) (cos_floor v) l r).
Proof.
move=> delta_in delta0 left_in right_in; rewrite /Scaled_term /scaled_term /tau_floor /cos_floor.
move: E.pi encloses_pi => Pi pi_in; apply: encloses_loss_term; enclose.
by apply: encloses_decay; [enclose | apply: Rmult_le_pos (pow2_ge_0 _) delta0].
Qed.

Section Check.
Variables (h' h g : nat) (height : enclosure -> enclosure -> enclosure).
Variables (Waves : nat -> enclosure * enclosure) (l r : nat -> R).
Hypotheses (gaps : proper_gaps h g) (h_in : (1 < h' <= h)%N) (g_large : (256 <= g)%N).
Hypothesis waves_in : forall v, encloses (Waves v).1 (l v) /\ encloses (Waves v).2 (r v).
Hypothesis waves_sound : forall v, l v <= slope_wave h g v <= r v.
Hypothesis height_sound : forall S' S s' s, encloses S' s' -> encloses S s -> 0 <= s' <= s ->
  exists2 e, encloses (height S' S) e
    & 0 < e -> cost_below h g (INR g ^ 2 * s') (INR g ^ 2 * s) (two_psi h g - (INR g - 1) * e).

Theorem check_large_g_sound : check_large_g h' height Waves -> holds h g.
Proof.
have square0 := pow2_ge_0 (INR g).
have windows0 : 0 <= INR g - 1 by have := large_real g_large; lra.
have span_in : encloses (E.of_Z 3 / E.of_Z 100) (3 / 100) by enclose.
have := lower_sum_sound square0 windows0 span_in height_sound; rewrite /check_large_g.
case: lower_sum => S0 Gain [s0 [G [s0_in gain_in _ gained]]] /andP[fast enough].
have rate_in : encloses (Decay_rate S0) (decay_rate s0).
  by rewrite /Decay_rate /decay_rate; enclose; apply: s0_in.
have rate : 1 / 640 <= decay_rate s0 by apply: below_sound rate_in fast; enclose.
apply: proposition_S9 gaps gained _.
apply: Rle_trans (scaled_loss_ge h_in g_large rate waves_sound) _.
apply: Rmult_le_compat_l (Rmult_le_pos _ _ square0 windows0) (below_sound _ gain_in enough).
rewrite /Scaled_loss /scaled_loss; enclose; apply: encloses_sum => v _.
by have [left_in right_in] := waves_in v; apply: encloses_scaled_term => //; lra.
Qed.
End Check.

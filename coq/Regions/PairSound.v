(** [pair_check_sound]: a pair that passes [pair_check] meets the criterion, and so holds. *)
From ThreePass Require Export Regions.PairCheck Second.Criterion.
From ThreePass Require Import Second.Moment Second.Steps.
Set Implicit Arguments.
Unset Strict Implicit.

(** * The bound on the cost over a cell *)

Lemma moment_bound_cell h g s' x s : (0 < g)%N -> s' <= x <= s ->
  moment_bound h g x <= INR h * variance_bound g s + moment_constant s'.
Proof.
move=> /INR_pos g0 x_in; apply: Rplus_le_compat.
  apply/Rmult_le_compat_l/Rmult_le_compat_r; [exact: pos_INR | exact/Rlt_le/Rinv_0_lt_compat |].
  apply: Rmin_glb; first by apply: Rle_trans (Rmin_l _ _) _; lra.
  by apply: Rle_trans (Rmin_r _ _) (sqrt_le_1_alt _ _ _); lra.
apply/Rplus_le_compat_l/Rmult_le_compat_l/Rinv_le_contravar; first lra.
  by have := Rmax_l 1 s'; lra.
by have := Rle_max_compat_l s' x 1; lra.
Qed.

Lemma cost_below_moment h g s' s a : proper_gaps h g ->
  cost_below h g s' s ((INR g - 1) * chord a (INR h * variance_bound g s + moment_constant s')).
Proof.
move=> gaps n t n0 t_in s_in; have [_ g1 _] := gaps.
apply: Rle_trans (lemma_S4 a gaps n0 t_in) _.
apply/Rmult_le_compat_l/Rmult_le_compat_l/Rmult_le_compat_r; first exact: pos_INR.
- by have := INR_ltn g1; rewrite /=; lra.
- by apply/Rlt_le/Rinv_0_lt_compat; have := pos_INR a; lra.
by apply/Rplus_le_compat_r/moment_bound_cell; [apply: ltnW | lra].
Qed.

Lemma cost_below_steps h g s' s : proper_gaps h g -> (h <= g)%N ->
  cost_below h g s' s (steps_bound h g s).
Proof.
move=> gaps hg n t n0 t_in s_in; have [h1 g1 _] := gaps.
apply: Rle_trans (lemma_S5 gaps hg n0 t_in) _; apply: Rmult_le_compat_l; first exact: pos_INR.
apply: Rplus_le_compat.
  by apply/Rplus_le_compat_l/Rmult_le_compat_l/sqrt_le_1_alt; [apply: pos_INR | lra].
apply: Rmult_le_compat_r; last by have /= := INR_ltn g1; nra.
by apply/Rlt_le/Rinv_0_lt_compat/pow_lt/INR_pos; rewrite divn_gt0 // ltnW.
Qed.

Lemma Ceiling_sound h g S' S s' s : proper_gaps h g -> encloses S' s' -> encloses S s ->
  exists2 c, encloses (Ceiling h g S' S) c & cost_below h g s' s c.
Proof.
move=> gaps start_in end_in; rewrite /Ceiling.
set M := (E.of_nat h * (E.min (E.two * S) (E.sqrt (E.of_Z 4 * S / E.of_Z 3)) / E.of_nat g)
  + (E.of_Z 3 / E.of_Z 4 + E.of_Z 3 / (E.of_Z 8 * E.max E.one S')))%E.
have /encloses_Gamma[a gamma_in] : encloses M (INR h * variance_bound g s + moment_constant s').
  by rewrite /M /variance_bound /moment_constant; enclose.
have by_moment := @cost_below_moment h g s' s a gaps.
case: ifP => [hg|_]; rewrite -/M; (eexists; first by enclose) => //.
apply Rmin_case => //; rewrite (_ : 1 / 2 = / 2); last lra.
exact: cost_below_steps.
Qed.

(** * The sums over the windows *)

Section Pair.
Variables h g : nat.
Hypothesis gaps : proper_gaps h g.

Let value_at d := value_of_window (Z.of_nat h) (Z.of_nat g) (levels h) (window g d).
Let values := map value_at (iota 1 g./2).
Let Phi d := deviation h.-1 (level h g d) (share g d).
Let X d := rise h.-1 (level h g d) (share g d).
Let phi d := slope h.-1 (level h g d) (share g d).

Lemma encloses_value d : d \in iota 1 g./2 ->
  [/\ encloses (Psi2 (value_at d)) (INR (multiplicity g d) * Phi d),
      encloses (Rise (value_at d)) (INR (multiplicity g d) * X d)
    & encloses (Slope (value_at d)) (phi d)].
Proof.
have [h1 g1 _] := gaps; rewrite mem_iota -divn2 => d_in.
have low : (level h g d < h./2.+1)%N by rewrite /level -divn2 ltn_divLR; nia.
have [N0 fN] : (0 < h.-1)%N /\ (level h g d <= h.-1)%N by move: low; rewrite -divn2; lia.
have levelE : Z.to_nat (Z.of_nat h * Z.of_nat d / Z.of_nat g) = level h g d.
  rewrite -Nat2Z.inj_mul -Nat2Z.inj_div Nat2Z.id; apply/esym/(Nat.div_unique _ _ _ ((h * d) %% g)).
    by apply/ltP/ltn_pmod/ltnW.
  by rewrite multE plusE [(g * _)%N]mulnC -divn_eq.
rewrite /value_at /value_of_window [length_Z _]/= levelE nth_mkseq //.
have at_ratio a b : encloses (E.of_nat a / E.of_nat b) (INR a / INR b) by enclose.
have at_mean a b := encloses_deviation_slope N0 fN (at_ratio a b).
have [value_in slope_in] := at_mean d g.
have [left_in _] := at_mean (level h g d).-1 h.-1.
have [right_in _] := at_mean (minn (level h g d).+1 h.-1) h.-1.
by cbn [Psi2 Rise Slope Copies Share window top evaluate]; rewrite /X /rise; split; enclose.
Qed.

Lemma encloses_windows (F : window_value -> enclosure) f :
  (forall d, (0 < d < g)%N -> f (g - d)%N = f d) ->
  (forall d, d \in iota 1 g./2 -> encloses (F (value_at d)) (INR (multiplicity g d) * f d)) ->
  encloses (E.sum values F) (\Sum_(1 <= d < g) f d).
Proof. by move=> /Sum_symmetric-> /encloses_sum; rewrite /E.sum foldr_map. Qed.

Lemma mirror_window d : (0 < d < g)%N ->
  [/\ Phi (g - d) = Phi d, X (g - d) = X d & phi (g - d) = - phi d].
Proof.
move=> d_in; have [h1 g1 co] := gaps.
have fN : (level h g d <= h.-1)%N by have := @level_lt h g d; lia.
have N0 : (0 < h.-1)%N by lia.
rewrite /Phi /X /phi /rise level_mirror ?share_mirror //; try lia.
move: (level h g d) h.-1 fN N0 => f N fN N0; rewrite deviation_mirror // slope_mirror //.
have flip a : (a <= N)%N -> deviation N (N - f) (INR (N - a) / INR N) = deviation N f (share N a).
  by move=> aN; rewrite -/(share N (N - a)) share_mirror // deviation_mirror.
have -> : (N - f).-1 = (N - minn f.+1 N)%N by lia.
have -> : minn (N - f).+1 N = (N - f.-1)%N by lia.
by rewrite !flip 1?Rmax_comm //; lia.
Qed.

Lemma encloses_wave v : encloses (Wave values (frequency g v)) (slope_wave h g v).
Proof.
have [_ /ltnW g0 _] := gaps; rewrite /Wave; cbn [Sines frequency]; case: ifP => _; last first.
  apply: encloses_between (slope_wave_range h v g0); last by enclose.
  by apply: encloses_eq; [enclose | lra].
rewrite /slope_wave /Rdiv -Sum_scal_r Sum_symmetric => [|d d_in].
  rewrite zip_map /E.sum foldr_map; apply: encloses_sum => d /encloses_value[_ _ slope_in].
  by cbn [fst snd]; apply: encloses_eq; [enclose | rewrite /phi /angle /Rdiv; ring].
have [_ _] := mirror_window d_in; rewrite /phi => ->; have := INR_pos g0 => gR.
have -> : 2 * angle g v * INR (g - d) = - (2 * angle g v * INR d) + 2 * INR v * PI.
  by rewrite INRB /angle; [field; lra | lia].
by rewrite sin_period sin_neg; ring.
Qed.

Lemma encloses_frequency_loss Wait s0 v : encloses Wait (plus_part (2 * s0 - 1)) ->
  encloses (Frequency_loss (E.of_nat h) Wait values (frequency g v)) (frequency_loss h g s0 v).
Proof.
move=> wait_in; have wave_in := encloses_wave v; rewrite /Frequency_loss /frequency_loss.
move: (Wave _ _) wave_in => B wave_in; cbn [Square Sigma2 Cos2 Cotangent Weight frequency].
rewrite /linear_weight /overshoot /angle {1 4}/Rdiv !(Rmult_assoc (slope_wave h g v)).
rewrite -Ropp_mult_distr_l.
eapply encloses_loss_term; [by enclose .. |].
eapply encloses_decay; first by enclose.
by apply: Rmult_le_pos; [apply: pow2_ge_0 | apply: Rmax_l].
Qed.

Theorem pair_check_sound : pair_check (first_gap h) (second_gap g) -> holds h g.
Proof.
rewrite /pair_check /first_gap /second_gap -map_comp -[map (_ \o _) _]/values.
have psi_in : encloses (E.sum values Psi2) (two_psi h g).
  by apply: (@encloses_windows _ Phi) => [d /mirror_window[]|d /encloses_value[]].
have rise_in : encloses (E.sum values Rise) (total_rise h g).
  by apply: (@encloses_windows _ X) => [d /mirror_window[]|d /encloses_value[]].
have [span span_in] : exists span, encloses (Span g) span.
  by rewrite /Span; case: ifP => _; eexists; enclose.
set height := fun S' S => _.
have [|s0 [G [start_in gain_in _]]] := @lower_sum_sound height _ h g 1 1 _ Rle_0_1 Rle_0_1 span_in.
  move=> S' S s' s start_in end_in _.
  have [c ceiling_in cell] := Ceiling_sound gaps start_in end_in.
  exists (two_psi h g - c) => [|_]; first by rewrite /height; enclose.
  by rewrite !Rmult_1_l (_ : two_psi h g - _ = c) //; ring.
rewrite !Rmult_1_l => gained passed; apply: proposition_S9 gaps gained _.
apply: below_sound gain_in passed; rewrite /loss; enclose.
rewrite {1}/E.sum foldr_map; apply: encloses_sum => v _.
by apply: encloses_frequency_loss; enclose.
Qed.
End Pair.

(** Lemma S8: the shift of the paired count's mean from Nu, for a regular element. It is a sum of
    sines in d, whose sizes decay with q. Pairing cancels the cosines of formula (17). *)
From ThreePass Require Export Second.GainLoss.
From ThreePass Require Import Second.Amplitude.
Set Implicit Arguments.
Unset Strict Implicit.

(** * Waves *)

Lemma wave_mod g v w s : (0 < g)%N -> v = w %[mod g] ->
  cos (2 * angle g v * INR s) = cos (2 * angle g w * INR s).
Proof.
move=> g0 same; suff reduce u : cos (2 * angle g u * INR s) = cos (2 * angle g (u %% g) * INR s).
  by rewrite reduce same -reduce.
by rewrite -[RHS](cos_period _ (s * (u %/ g))) (angle_mod u g0) INRM; congr cos; ring.
Qed.

Lemma sin_square_mod g v w : (0 < g)%N -> v = w %[mod g] ->
  sin (angle g v) ^ 2 = sin (angle g w) ^ 2.
Proof. by move=> g0 /(wave_mod 1 g0); rewrite !Rmult_1_r !cos_2a_sin; lra. Qed.

Lemma wave_mirror g v d : (0 < g)%N -> (d <= g)%N ->
  2 * angle g v * INR (g - d) = - (2 * angle g v * INR d) + 2 * INR v * PI.
Proof. by move=> /INR_pos g0 dg; rewrite INRB // /angle; field; lra. Qed.

(** One trial's wave, summed over a window of length d. *)
Definition window_wave t a d : R :=
  \Sum_(s < d) ((1 - t) * cos (2 * a * INR s.+1) + t * cos (2 * a * INR s)).

Lemma window_waveE t a d : 2 * sin a * window_wave t a d
  = cos a * sin (2 * a * INR d) + (1 - 2 * t) * sin a * (cos (2 * a * INR d) - 1).
Proof.
rewrite /window_wave; elim: d => [|d IH].
  by rewrite big_ord0 /= !Rmult_0_r sin_0 cos_0; ring.
rewrite big_ord_recr Rmult_plus_distr_l IH [nat_of_ord _]/= S_INR.
rewrite (Rmult_plus_distr_l (2 * a)) Rmult_1_r.
by rewrite sin_plus cos_plus sin_2a cos_2a_sin; ring [(cos_square a)].
Qed.

Lemma window_wave_mirror g v t d : (0 < v < g)%N -> (d <= g)%N ->
  window_wave t (angle g v) d - window_wave t (angle g v) (g - d)
  = cos (angle g v) / sin (angle g v) * sin (2 * angle g v * INR d).
Proof.
move=> v_in dg; have sin0 := sin_angle_pos v_in.
apply: (Rmult_eq_reg_l (2 * sin (angle g v))); last lra.
rewrite Rmult_minus_distr_l !window_waveE wave_mirror //; last lia.
by rewrite sin_period cos_period sin_neg cos_neg; field; lra.
Qed.

(** * The mean of a regular element's count *)

(** e_d, for the paired count. *)
Definition shift h g n t d : R := Paired h g n t d INR - INR h.-1 * share g d.

Section Regular.
Variables (h g n : nat) (t : R).
Hypotheses (h0 : (0 < h)%N) (g0 : (0 < g)%N) (hn : (h <= n)%N).

Lemma Regular_mean_pairs d : Regular h g n t d INR
  = \Sum_(s < d) Pairs h n t (fun x y => INR (x == y + h * s.+1 %[mod g])) / INR h.
Proof.
rewrite /Regular /occupied (minn_idPr hn) -Pairs_Sum; congr (_ / _); apply: eq_bigr => k _.
rewrite /Meet -Trials_Sum -Trials_sub; apply: Trials_ext => y.
rewrite Trials_mean Sum_other_chances //; congr (_ - _); first apply: eq_bigr => i _.
all: by apply: Trials_ext => x; rewrite hits_list_mod INR_sum.
Qed.

Lemma Regular_mean_mirror d :
  Regular h g n t d (fun x => INR (h.-1 - x)) = INR h.-1 - Regular h g n t d INR.
Proof.
have H0 := INR_pos h0; rewrite /Regular /occupied (minn_idPr hn).
rewrite (eq_bigr (fun k : 'I_h => INR h.-1 - Element h g n t k d INR)) => [|k _].
  by rewrite Sum_minus Sum_ord_const /=; field; lra.
rewrite -[INR h.-1](Trials_const (nseq (class_size h k n).-1 t)) -Trials_sub.
apply: Trials_ext => y; set ps := other_chances _ _ _ _ _ _ _.
rewrite -[INR h.-1](Trials_const ps) -Trials_sub; apply: Trials_ext_in => x.
by rewrite size_other_chances //; apply: INRB.
Qed.

(** The frequency v of the counts is the frequency h'v of the positions. *)
Variable h' : nat.
Hypothesis inverse : h * h' = 1 %[mod g].

Let xi v := amplitude h n t (angle g (h' * v)).

Lemma inverse_coprime : coprime h' g.
Proof.
by have := coprime1n g; rewrite -coprime_modl -inverse coprime_modl coprimeMl => /andP[].
Qed.

Lemma inverse_frequency v : h * (h' * v) = v %[mod g].
Proof. by rewrite mulnA -modnMml inverse modnMml mul1n. Qed.

Lemma inverse_wave v s :
  cos (2 * (INR h * angle g (h' * v)) * INR s) = cos (2 * angle g v * INR s).
Proof. by rewrite -angleM; apply/wave_mod/inverse_frequency. Qed.

Lemma inverse_damping v :
  1 - 2 * (t * (1 - t)) * (1 - cos (2 * (INR h * angle g (h' * v)))) = damping g v t.
Proof. by have := inverse_wave v 1; rewrite damping_cos !Rmult_1_r => ->. Qed.

Lemma Pairs_congruence s :
  INR g * Pairs h n t (fun x y => INR (x == y + h * s.+1 %[mod g]))
  = INR h * (INR h - 1 - \Sum_(1 <= v < g) (xi v * damping g v t ^ (n %/ h).-1
      * ((1 - t) * cos (2 * angle g v * INR s.+1) + t * cos (2 * angle g v * INR s)))).
Proof.
pose turn v := 2 * (INR h * angle g (h' * v)).
pose wave v x y := cos (2 * angle g (h' * v) * (INR x - INR y) + - (turn v * INR s.+1)).
have := Pairs_linear h n t (INR g) (fun x y => INR (x == y + h * s.+1 %[mod g])) (fun _ _ => -1).
rewrite Pairs_const (@Pairs_ext _ _ _ _ (fun x y => \Sum_(1 <= v < g) wave v x y)); last first.
  move=> x y; rewrite -(eqn_modMl _ _ inverse_coprime) congruence_waves //.
  rewrite Rplus_comm -Rplus_assoc Rplus_opp_l Rplus_0_l; apply: eq_bigr => v _.
  by rewrite /wave /turn angleM !INRM INRD INRM; congr cos; ring.
rewrite Pairs_Sum; set waves := \Sum_(1 <= v < g) _; set terms := \Sum_(1 <= v < g) _.
suff -> : waves = - INR h * terms by lra.
rewrite -Sum_scal; apply: eq_bigr => v _; rewrite Pairs_wave ?h0 // inverse_damping -/(turn v).
have -> : - (turn v * INR s.+1) + turn v = - (turn v * INR s) by rewrite S_INR; ring.
by rewrite !cos_neg !inverse_wave /xi; ring.
Qed.

(** Formula (17). *)
Lemma Regular_mean d : Regular h g n t d INR = INR h.-1 * share g d
  - \Sum_(1 <= v < g) (xi v * damping g v t ^ (n %/ h).-1 * window_wave t (angle g v) d) / INR g.
Proof.
have H0 := INR_pos h0; have G0 := INR_pos g0; apply: (Rmult_eq_reg_l (INR g)); last lra.
rewrite Regular_mean_pairs {1}/Rdiv -Rmult_assoc -Sum_scal.
under eq_bigr do rewrite Pairs_congruence.
rewrite Sum_scal Sum_minus Sum_ord_const exchange_big /window_wave.
under [in RHS]eq_bigr do rewrite -Sum_scal.
by rewrite INR_pred // /share /=; field; lra.
Qed.

(** The frequencies v and g - v have the same sine, so their amplitudes are averaged. *)
Lemma shift_waves d : (d <= g)%N -> shift h g n t d
  = \Sum_(1 <= v < uphalf g) (- ((xi v + xi (g - v)) / 2 * damping g v t ^ (n %/ h).-1
      * cos (angle g v) / (INR g * sin (angle g v))) * sin (2 * angle g v * INR d)).
Proof.
move=> dg; have G0 := INR_pos g0; pose decayed v := xi v * damping g v t ^ (n %/ h).-1.
transitivity (\Sum_(1 <= v < g) (decayed v
    * (cos (angle g v) / sin (angle g v) * sin (2 * angle g v * INR d))) / (- 2 * INR g)).
  under eq_big_nat => v v_in do rewrite -(window_wave_mirror t v_in dg) Rmult_minus_distr_l.
  rewrite Sum_minus /shift /Paired Regular_mean_mirror !Regular_mean share_mirror // /decayed.
  by field; lra.
rewrite Sum_fold => [|v v0 middle]; last first.
  have -> : angle g v = PI / 2.
    by have := INR_pos v0; rewrite /angle -middle INRM /= => ?; field; lra.
  by rewrite cos_PI2 /Rdiv; ring.
rewrite {1}/Rdiv -Sum_scal_r; apply: eq_big_nat => v v_in; have vg : (v <= g)%N by lia.
have sin0 : 0 < sin (angle g v) by apply: sin_angle_pos; lia.
have -> : 2 * angle g (g - v) * INR d = - (2 * angle g v * INR d) + 2 * INR d * PI.
  by rewrite angle_mirror //; ring.
rewrite /decayed /damping sin_period sin_neg angle_mirror // sin_PI_x Rtrigo_facts.cos_pi_minus.
by field; lra.
Qed.

(** The series of formula (16) has a modulus of at most sigma_v / sigma_1 <= v. *)
Lemma xi_range v w : 0 <= t <= 1 -> (0 < v < g)%N -> (0 < w < g)%N ->
  sin (angle g w) = sin (angle g v) -> - overshoot h g v <= xi w <= 1.
Proof.
move=> t01 v_in w_in same; have rest_in : (0 < (h' * w) %% g < g)%N.
  by apply: remainder_range inverse_coprime w_in.
have least0 : 0 < sin (angle g 1) by apply: sin_angle_pos; lia.
have least := sin_angle_least rest_in; have sin0 := sin_angle_pos v_in.
have := sin_multiple_le v (Rlt_le _ _ least0); rewrite -angleM muln1 Rabs_pos_eq; last lra.
move=> most; have [||] := @amplitude_range h n t (angle g (h' * w)) h0 t01 (INR v ^ 2).
- by rewrite -(sin_square_mod g0 (modn_mod _ _)); apply: pow_lt; lra.
- rewrite -angleM (sin_square_mod g0 (inverse_frequency w)) same.
  rewrite -(sin_square_mod g0 (modn_mod (h' * w) _)) -Rpow_mult_distr; apply: pow_incr.
  by have := pos_INR v; clear -most least sin0; nra.
rewrite inverse_damping -/(xi w) /damping same -/(damping g v t).
have := damping_ge_cos g v t; have := Rmax_r 0 (INR v ^ 2 / INR h - cos (angle g v) ^ 2).
by rewrite /overshoot /plus_part; lra.
Qed.
End Regular.

(** Formula (15), with eta_v = 1/(4 g sigma_v^2), and each frequency with 2v < g counted twice. *)
Theorem lemma_S8 h g n t : proper_gaps h g -> (h <= n)%N -> 0 <= t <= 1 ->
  let z v := damping g v t in let m := (n %/ h).-1 in
  exists xi : nat -> R, [/\ forall v, (0 < v < uphalf g)%N -> - overshoot h g v <= xi v <= 1,
    \Sum_(1 <= d < g) (slope h.-1 (level h g d) (share g d) * shift h g n t d)
    = 2 * \Sum_(1 <= v < uphalf g) (- linear_weight h g v * xi v * z v ^ m)
  & \Sum_(1 <= d < g) shift h g n t d ^ 2
    <= 2 * \Sum_(1 <= v < uphalf g)
             (xi v ^ 2 * z v ^ (2 * m).+1 / (4 * INR g * sin (angle g v) ^ 2))].
Proof.
case=> /ltnW h0 /ltnW g0 co hn t01 z m; have G0 := INR_pos g0.
have [h' inverse] : exists h', h * h' = 1 %[mod g].
  case: (egcdnP g h0) => h' k bezout _; exists h'.
  by rewrite mulnC bezout (eqP co) modnMDl.
pose xi v := (amplitude h n t (angle g (h' * v)) + amplitude h n t (angle g (h' * (g - v)))) / 2.
pose coefficient v := - (xi v * z v ^ m * cos (angle g v) / (INR g * sin (angle g v))).
have waves d : (0 < d < g)%N ->
    shift h g n t d = \Sum_(1 <= v < uphalf g) (coefficient v * sin (2 * angle g v * INR d)).
  by case/andP=> _ /ltnW; apply: shift_waves.
have low v : (0 < v < uphalf g)%N -> (0 < v < g)%N by clear; lia.
exists xi; split.
- move=> v /low v_in; have range := xi_range h0 g0 hn inverse t01 v_in.
  have [||] := range (g - v)%N; rewrite 1?angle_mirror ?sin_PI_x //; try (clear -v_in; lia).
  by have := range v v_in erefl; rewrite /xi; lra.
- under eq_big_nat => d d_in do rewrite waves // -Sum_scal.
  rewrite exchange_big -Sum_scal; apply: eq_big_nat => v /low/sin_angle_pos sin0.
  under eq_bigr do rewrite Rmult_comm Rmult_assoc (Rmult_comm (sin _)).
  by rewrite Sum_scal /linear_weight /slope_wave /coefficient; field; lra.
under eq_big_nat => d d_in do rewrite waves //.
rewrite parseval_sines -Sum_scal_r -Sum_scal; apply: Sum_nat_le => v /low/sin_angle_pos sin0.
pose c := (xi v * z v ^ m / sin (angle g v)) ^ 2 / (2 * INR g).
have c0 : 0 <= c by apply: Rdiv_le_0_compat (pow2_ge_0 _) _; lra.
have := Rmult_le_compat_l _ _ _ c0 (damping_ge_cos g v t); rewrite -/(z v).
rewrite -[z v ^ _.+1]tech_pow_Rmult mul2n -addnn pow_add /c /coefficient.
by congr (_ <= _); field; lra.
Qed.

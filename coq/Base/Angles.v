(** The angles pi v / g: bounds on their sines, the orthogonality of the waves of period g,
    Parseval's identity for sums of sines, and the sum of the squared cosecants. *)
From ThreePass Require Export Base.Sums.
Set Implicit Arguments.
Unset Strict Implicit.

(** * Sines and cosines of any angle *)

(** The sine is concave. *)
Lemma sin_above_chord x y : 0 <= x <= y -> y <= PI -> x * sin y <= y * sin x.
Proof.
move=> x_in y_le; have cos_falls a b : 0 <= a <= b -> b <= PI -> cos b <= cos a.
  by move=> *; apply: cos_decr_1; lra.
have : sin 0 - 0 * cos x <= sin x - x * cos x.
  apply: (@climbs (fun z => sin z - z * cos x) (fun z => cos z - cos x)) => [|z z_in]; first lra.
  by split; [auto_derive => //; ring | have := cos_falls z x; lra].
have : x * cos x - sin x <= y * cos x - sin y.
  apply: (@climbs (fun z => z * cos x - sin z) (fun z => cos x - cos z)) => [|z z_in]; first lra.
  by split; [auto_derive => //; ring | have := cos_falls x z; lra].
by rewrite sin_0; nra.
Qed.

(** Jordan's inequality. *)
Lemma jordan x : 0 <= x <= PI / 2 -> x <= PI / 2 * sin x.
Proof.
move=> x_in; have := @sin_above_chord x (PI / 2); have := PI_RGT_0.
by rewrite sin_PI2; lra.
Qed.

Lemma cos_square x : cos x ^ 2 = 1 - sin x ^ 2.
Proof. by rewrite -!Rsqr_pow2 cos2. Qed.

Lemma sin_square_range x : 0 <= sin x ^ 2 <= 1.
Proof. by have := SIN_bound x; nra. Qed.

Lemma sin_multiple_le n x : 0 <= sin x -> Rabs (sin (INR n * x)) <= INR n * sin x.
Proof.
move=> sin0; elim: n => [|n IH]; first by rewrite /= !Rmult_0_l sin_0 Rabs_R0; lra.
rewrite S_INR Rmult_plus_distr_r Rmult_1_l sin_plus.
apply: Rle_trans (Rabs_triang _ _) _; rewrite !Rabs_mult (Rabs_pos_eq _ sin0).
have cos_le y : Rabs (cos y) <= 1 by apply/Rabs_le/COS_bound.
by have := cos_le x; have := cos_le (INR n * x); have := Rabs_pos (sin (INR n * x)); nra.
Qed.

(** The real part of a geometric series. *)
Lemma Sum_cos a b n :
  sin a * \Sum_(i < n) cos (2 * a * INR i + b) = sin (INR n * a) * cos (INR n * a + b - a).
Proof.
elim: n => [|n IH]; first by rewrite big_ord0 /= Rmult_0_l sin_0; ring.
rewrite big_ord_recr Rmult_plus_distr_l IH S_INR /=; set p := INR n * a + b.
have -> : 2 * a * INR n + b = p + INR n * a by rewrite /p; ring.
have -> : (INR n + 1) * a + b - a = p by rewrite /p; ring.
by rewrite Rmult_plus_distr_r Rmult_1_l sin_plus cos_minus (cos_plus p); ring.
Qed.

(** * The angles pi v / g *)

(** The docs' sigma_v is the sine of this angle. *)
Definition angle (g v : nat) : R := PI * INR v / INR g.

Lemma angle0 g : angle g 0 = 0.
Proof. by rewrite /angle /Rdiv /=; ring. Qed.

Lemma angleM g u v : angle g (u * v) = INR u * angle g v.
Proof. by rewrite /angle /Rdiv INRM; ring. Qed.

Lemma angle_mod g v : (0 < g)%N -> angle g v = angle g (v %% g) + INR (v %/ g) * PI.
Proof. by move/INR_pos=> g0; rewrite /angle {1}(divn_eq v g) INRD INRM; field; lra. Qed.

Lemma angle_mirror g v : (0 < g)%N -> (v <= g)%N -> angle g (g - v) = PI - angle g v.
Proof. by move=> /INR_pos g0 vg; rewrite /angle INRB //; field; lra. Qed.

Lemma sin_angle_pos g v : (0 < v < g)%N -> 0 < sin (angle g v).
Proof.
case/andP=> /INR_pos v0 /INR_ltn vg; have pi0 := PI_RGT_0.
by apply: sin_gt_0; [apply: Rdiv_lt_0_compat | apply/Rlt_div_l]; nra.
Qed.

Lemma sin_angle_ge g v : (0 < g)%N -> (2 * v <= g)%N -> 2 * INR v / INR g <= sin (angle g v).
Proof.
move=> /INR_pos g0 /INR_leq; rewrite INRM [INR 2]/= => vg; have pi0 := PI_RGT_0.
have /jordan : 0 <= angle g v <= PI / 2.
  by have := pos_INR v; split; [apply: Rdiv_le_0_compat | apply/Rle_div_l]; nra.
by move: (sin _) => s; rewrite /angle; nra.
Qed.

Lemma sin_angle_least g v : (0 < v < g)%N -> sin (angle g 1) <= sin (angle g v).
Proof.
case/andP=> /INR_ltn v0 /INR_ltn vg; rewrite [INR 0]/= in v0; have pi0 := PI_RGT_0.
have full : INR g * angle g 1 = PI by rewrite /angle /=; field; lra.
rewrite -[v]muln1 angleM; move: (angle g 1) full => a full; have a0 : 0 < a by nra.
apply/Rminus_le_0; rewrite form4 Rmult_assoc; apply: Rmult_le_pos; first lra.
by apply: Rmult_le_pos; [apply: cos_ge_0 | apply: sin_ge_0]; nra.
Qed.

(** * Orthogonality *)

Lemma Sum_from1 g (F : nat -> R) : (0 < g)%N -> \Sum_(v < g) F v = F 0%N + \Sum_(1 <= v < g) F v.
Proof. by move=> g0; rewrite -(big_mkord xpredT) big_ltn. Qed.

Lemma Sum_wave g x : (0 < g)%N -> \Sum_(v < g) cos (2 * angle g x * INR v) = INR g * INR (g %| x).
Proof.
move=> g0; have G0 := INR_pos g0.
transitivity (\Sum_(v < g) cos (2 * angle g (x %% g) * INR v + 0)).
  apply: eq_bigr => v _; rewrite -[RHS](cos_period _ (v * (x %/ g))) (angle_mod x g0) INRM.
  by congr cos; ring.
rewrite /dvdn; case: posnP => [->|rest0].
  rewrite -Sum_ord_const; apply: eq_bigr => v _.
  by rewrite angle0 /= -cos_0; congr cos; ring.
have /sin_angle_pos : (0 < x %% g < g)%N by rewrite rest0 ltn_pmod.
have := Sum_cos (angle g (x %% g)) 0 g; rewrite (@sin_eq_0_1 (INR g * _)) /=; first nra.
by exists (Z.of_nat (x %% g)); rewrite -INR_IZR_INZ /angle; field; lra.
Qed.

Lemma Sum_wave_difference g a b : (0 < g)%N ->
  \Sum_(v < g) cos (2 * angle g v * (INR a - INR b)) = INR g * INR (a == b %[mod g]).
Proof.
move=> g0; wlog ba : a b / (b <= a)%N => [sym|].
  case/orP: (leq_total b a) => /sym //; rewrite eq_sym => <-.
  by apply: eq_bigr => v _; rewrite -cos_neg; congr cos; ring.
rewrite eqn_mod_dvd // -Sum_wave // -INRB //.
by apply: eq_bigr => v _; rewrite /angle /Rdiv; congr cos; ring.
Qed.

(** The indicator of a congruence, as a sum of waves. *)
Lemma congruence_waves g a b : (0 < g)%N ->
  INR g * INR (a == b %[mod g]) = 1 + \Sum_(1 <= v < g) cos (2 * angle g v * (INR a - INR b)).
Proof.
move=> g0; rewrite -Sum_wave_difference //.
rewrite (Sum_from1 (fun v => cos (2 * angle g v * _))) //.
by rewrite angle0 Rmult_0_r Rmult_0_l cos_0.
Qed.

Lemma sines_orthogonal g v w : (0 < v)%N -> (v + w < g)%N ->
  \Sum_(1 <= d < g) (sin (2 * angle g v * INR d) * sin (2 * angle g w * INR d))
  = INR (w == v) * (INR g / 2).
Proof.
move=> v0 small; have g0 : (0 < g)%N by lia.
have := congruence_waves w v g0; have := congruence_waves (v + w) 0 g0.
rewrite !modn_small ?addn_eq0 ?(gtn_eqF v0) ?[INR (_ && _)]/=; try lia.
set sums := \Sum_(1 <= d < g) _; set differences := \Sum_(1 <= d < g) _.
set products := \Sum_(1 <= d < g) _; suff : differences - sums = 2 * products by lra.
rewrite -Sum_minus -Sum_scal; apply: eq_bigr => d _.
set x := 2 * angle g v * INR d; set y := 2 * angle g w * INR d.
transitivity (cos (y - x) - cos (y + x)); last by rewrite cos_minus cos_plus; ring.
by rewrite /x /y /angle /Rdiv INRD /=; congr (cos _ - cos _); ring.
Qed.

(** Parseval's identity, for the sines of the frequencies with 2v < g. *)
Theorem parseval_sines g (a : nat -> R) :
  \Sum_(1 <= d < g) (\Sum_(1 <= v < uphalf g) (a v * sin (2 * angle g v * INR d))) ^ 2
  = \Sum_(1 <= v < uphalf g) a v ^ 2 * (INR g / 2).
Proof.
under eq_bigr do rewrite /= Rmult_1_r big_distrlr.
rewrite exchange_big -Sum_scal_r; apply: eq_big_nat => v v_in; rewrite exchange_big.
transitivity (\Sum_(1 <= w < uphalf g) (a v * a w * (INR (w == v) * (INR g / 2)))).
  apply: eq_big_nat => w w_in; rewrite -sines_orthogonal -?Sum_scal; try lia.
  by apply: eq_bigr => d _ /=; ring.
rewrite (bigD1_seq v) ?mem_index_iota ?iota_uniq //= eqxx big1 /=; first ring.
by move=> w /negPf-> /=; ring.
Qed.

(** A sum over the frequencies, folded at g/2. *)
Lemma Sum_fold g (F : nat -> R) : (forall v, (0 < v)%N -> (2 * v)%N = g -> F v = 0) ->
  \Sum_(1 <= v < g) F v = \Sum_(1 <= v < uphalf g) (F v + F (g - v)%N).
Proof.
case: (posnP g) => [-> _|g0 middle]; first by rewrite !big_geq.
rewrite Sum_add (@big_cat_nat _ _ _ (uphalf g)) /=; try lia.
congr (_ + _); transitivity (\Sum_((g./2).+1 <= v < g) F v).
  have [->//|even] : uphalf g = (g./2).+1 \/ (2 * uphalf g)%N = g by lia.
  by rewrite big_ltn ?middle ?Rplus_0_l; [congr bigop; congr index_iota | ..]; lia.
rewrite -[(g./2).+1]add1n big_addn big_nat_rev (_ : g - g./2 = uphalf g)%N; last lia.
by apply: eq_big_nat => v v_in; congr F; lia.
Qed.

(** * The squared cosecants *)

(** Fejer's kernel, summed over the frequencies. Its second difference in x is -2. *)
Lemma Sum_fejer g x : (x < g)%N ->
  \Sum_(1 <= v < g) (sin (angle g v * INR x) ^ 2 / sin (angle g v) ^ 2) = INR x * (INR g - INR x).
Proof.
move=> xg; have g0 : (0 < g)%N by lia.
pose K y := \Sum_(1 <= v < g) (sin (angle g v * y) ^ 2 / sin (angle g v) ^ 2).
have second_difference y :
    K (y + 1) + K (y - 1) - 2 * K y = 2 * \Sum_(1 <= v < g) cos (2 * angle g v * (y - 0)).
  rewrite -!Sum_scal -Sum_add -Sum_minus; apply: eq_big_nat => v /sin_angle_pos.
  move: (angle g v) => a sin0; rewrite Rminus_0_r Rmult_assoc cos_2a.
  rewrite Rmult_plus_distr_l Rmult_minus_distr_l Rmult_1_r sin_plus sin_minus.
  by field_simplify_eq; [rewrite (cos_square a); ring | lra].
suff : K (INR x) = INR x * (INR g - INR x) /\ K (INR x + 1) = (INR x + 1) * (INR g - INR x - 1).
  by case.
elim: x xg => [_|x IH xg].
  split; first by rewrite /K big1 /= => [|v _]; rewrite ?Rmult_0_r ?sin_0; lra.
  transitivity (\Sum_(1 <= v < g) 1); last by rewrite Sum_nat_const INRB //=; ring.
  apply: eq_big_nat => v /sin_angle_pos sin0.
  by rewrite [INR 0]/= Rplus_0_l Rmult_1_r; field; lra.
have := congruence_waves x.+1 0 g0; rewrite !modn_small // S_INR [INR (_ == _)]/=.
have := second_difference (INR x + 1); rewrite (_ : INR x + 1 - 1 = INR x); last ring.
by case: (IH (ltnW xg)); lra.
Qed.

Theorem cosecant_squares g : (0 < g)%N ->
  \Sum_(1 <= v < g) / sin (angle g v) ^ 2 = (INR g ^ 2 - 1) / 3.
Proof.
move=> g0; have G0 := INR_pos g0.
have parabola n : \Sum_(x < n) (INR x * (INR g - INR x))
    = INR n * (INR n - 1) * (3 * INR g - 2 * INR n + 1) / 6.
  by elim: n => [|n IH]; rewrite ?big_ord0 ?big_ord_recr ?IH ?S_INR /=; lra.
suff : INR g / 2 * \Sum_(1 <= v < g) / sin (angle g v) ^ 2 = \Sum_(x < g) (INR x * (INR g - INR x)).
  by rewrite parabola => sum; apply: (Rmult_eq_reg_l (INR g)); lra.
under [RHS]eq_bigr => x _ do rewrite -(Sum_fejer (ltn_ord x)).
rewrite exchange_big -Sum_scal; apply: eq_big_nat => v /andP[v0 vg].
rewrite Sum_scal_r; congr (_ * _); symmetry.
transitivity (\Sum_(x < g) ((1 - cos (2 * angle g v * INR x)) * / 2)).
  by apply: eq_bigr => x _; rewrite Rmult_assoc cos_2a_sin; field.
by rewrite Sum_scal_r Sum_minus Sum_ord_const Sum_wave // gtnNdvd //=; field.
Qed.

(** Lemma F2: the integrals of U and of min(1, U) over the times up to 1/2. Each term of U lies
    below a power of a chord, whose integral is known. *)
From ThreePass Require Export First.Mixing.
Set Implicit Arguments.
Unset Strict Implicit.

(** * The chords *)

(** The docs' C_v. *)
Definition chord_slope g v : R := 2 - 2 * Rabs (cos (angle g v)).

Lemma chord_slope_range g v : (0 < v < g)%N -> 0 < chord_slope g v <= 2.
Proof.
move/sin_angle_pos; have := cos_square (angle g v).
by rewrite /chord_slope; split_Rabs; nra.
Qed.

Lemma below_chord g v t : 0 <= t <= / 2 -> sqrt (damping g v t) <= 1 - chord_slope g v * t.
Proof.
move=> t_in; have := cos_square (angle g v); rewrite -pow2_abs /damping /chord_slope.
have := Rabs_le _ 1 (COS_bound (angle g v)); have := Rabs_pos (cos (angle g v)).
move: (Rabs _) (sin _ ^ 2) => c s c0 c1 pythagoras; have -> : s = 1 - c ^ 2 by lra.
rewrite -[X in _ <= X]sqrt_pow2; last nra.
have : 0 <= c * (1 - c) * (t * (1 - 2 * t)) by apply: Rmult_le_pos; nra.
by move=> gap; apply: sqrt_le_1_alt; lra.
Qed.

(** The slope is 4 sin^2(pi v/2g), so it is at least a multiple of v^2 while v/g <= 1/k. *)
Lemma chord_slope_ge g v k : (0 < g)%N -> 2 <= k -> k * INR v <= INR g ->
  (2 - 2 * cos (PI / k)) * (k * INR v) ^ 2 / INR g ^ 2 <= chord_slope g v.
Proof.
move=> /INR_pos g0 k2 small; have pi0 := PI_RGT_0; have v0 := pos_INR v.
pose r := k * INR v / INR g; pose y := PI / k / 2.
have r01 : 0 <= r <= 1 by split; [apply: Rdiv_le_0_compat | apply/Rle_div_l]; nra.
have y_in : 0 < y <= PI / 4.
  have : PI / k <= PI / 2 by apply/Rle_div_l; nra.
  by have := Rdiv_lt_0_compat PI k; rewrite /y; lra.
rewrite /chord_slope (_ : angle g v = 2 * (r * y)); last by rewrite /angle /r /y; field; lra.
rewrite Rabs_pos_eq; last by apply: cos_ge_0; nra.
rewrite (_ : PI / k = 2 * y) ?cos_2a_sin; last by rewrite /y; lra.
rewrite [X in X <= _](_ : _ = 4 * (r * sin y) ^ 2); last by rewrite /r; field; lra.
have := @sin_above_chord (r * y) y ltac:(nra) ltac:(lra); have := sin_ge_0 y ltac:(lra) ltac:(lra).
move: r y r01 y_in; clear => r y r01 y_in sin0 concave.
suff /(pow_incr _ _ 2) : 0 <= r * sin y <= sin (r * y) by lra.
by split; nra.
Qed.

(** * The docs' (I.8) *)

Definition chord_area x c : R := exp (- c * x) / c.

Lemma chord_area_falls x c c' : 0 <= x -> 0 < c <= c' -> chord_area x c' <= chord_area x c.
Proof.
move=> x0 c_in; apply: Rmult_le_compat; first exact/Rlt_le/exp_pos.
- by apply/Rlt_le/Rinv_0_lt_compat; lra.
- by apply: exp_le; nra.
by apply: Rinv_le_contravar; lra.
Qed.

Lemma chord_integral c q t0 : 0 < c <= 2 -> 0 <= t0 <= / 2 ->
  ex_RInt (fun t => (1 - c * t) ^ q) t0 (/ 2)
  /\ INR q.+1 * RInt (fun t => (1 - c * t) ^ q) t0 (/ 2) <= chord_area (INR q.+1 * t0) c.
Proof.
move=> c_in t0_in; have Q0 := INR_pos (ltn0Sn q).
pose P t := - (1 - c * t) ^ q.+1 / (c * INR q.+1).
have primitive : is_RInt (fun t => (1 - c * t) ^ q) t0 (/ 2) (P (/ 2) - P t0).
  apply: (is_RInt_derive P) => t _; last by apply: ex_derive_continuous; auto_derive.
  by rewrite /P; auto_derive => //; rewrite -/(INR q.+1) /Rminus; field; lra.
split; [by exists (P (/ 2) - P t0) | rewrite (is_RInt_unique _ _ _ _ primitive)].
have at_end : 0 <= (1 - c * / 2) ^ q.+1 by apply: pow_le; lra.
have /(pow_le_exp q.+1) : c * t0 <= 1 by nra.
rewrite /chord_area /P (_ : - (c * t0) * _ = - c * (INR q.+1 * t0)); last ring.
move: ((1 - c * / 2) ^ _) ((1 - c * t0) ^ _) at_end => A B A0 B_le.
rewrite [X in X <= _](_ : _ = (B - A) / c); last by field; lra.
by apply: Rmult_le_compat_r; [apply/Rlt_le/Rinv_0_lt_compat |]; lra.
Qed.

Section Bound.
Variables (g q : nat) (F : R -> R) (K : R).
Hypotheses (K0 : 0 <= K) (below : forall t, 0 < t < / 2 -> F t <= K * uneven g q t).

Lemma late_times t0 (I : R) : 0 <= t0 <= / 2 -> is_RInt F t0 (/ 2) I ->
  INR q.+1 * I <= K * \Sum_(1 <= v < g) chord_area (INR q.+1 * t0) (chord_slope g v).
Proof.
move=> t0_in FI; pose chord v t := (1 - chord_slope g v * t) ^ q.
have chords v : is_RInt (chord v) t0 (/ 2) (RInt (chord v) t0 (/ 2)).
  apply/RInt_correct/ex_RInt_continuous => t _.
  by apply: ex_derive_continuous; rewrite /chord; auto_derive.
have : I <= K * \Sum_(1 <= v < g) RInt (chord v) t0 (/ 2).
  have scaled := is_RInt_scal _ _ _ K _ (Sum_RInt (s := index_iota 1 g) chords).
  apply: (is_RInt_le _ _ _ _ _ _ (proj2 t0_in) FI scaled) => t t_in.
  apply: Rle_trans (below _) (Rmult_le_compat_l _ _ _ K0 _); first lra.
  by apply: Sum_le => v _; apply: pow_incr; split; [apply: sqrt_pos | apply: below_chord; lra].
move/(Rmult_le_compat_l _ _ _ (pos_INR q.+1))/Rle_trans; apply.
rewrite -Rmult_assoc (Rmult_comm _ K) Rmult_assoc -Sum_scal; apply: Rmult_le_compat_l K0 _.
by apply: Sum_nat_le => v /chord_slope_range c_in; case: (chord_integral q c_in t0_in).
Qed.

(** Bound F by K until the time x/(q + 1), and by the chords afterwards. *)
Lemma early_and_late x (I : R) :
  0 <= x -> (forall t, 0 < t < / 2 -> F t <= K) -> is_RInt F 0 (/ 2) I ->
  INR q.+1 * I <= K * (x + \Sum_(1 <= v < g) chord_area x (chord_slope g v)).
Proof.
move=> x0 bounded FI; have Q0 := INR_pos (ltn0Sn q).
have early t0 J : 0 <= t0 <= / 2 -> is_RInt F 0 t0 J -> J <= (t0 - 0) * K.
  move=> t0_in FJ; apply: is_RInt_le (proj1 t0_in) FJ (is_RInt_const _ _ K) _ => t t_in.
  by apply: bounded; lra.
have [t0 t0_0 ->] : exists2 t0, 0 <= t0 & x = INR q.+1 * t0.
  by exists (x / INR q.+1); [apply: Rdiv_le_0_compat | field; lra].
case: (Rle_lt_dec t0 (/ 2)) => [t0_le|late].
  have t0_in := conj t0_0 t0_le; have [J FJ] := ex_RInt_Chasles_1 F _ _ _ t0_in (ex_intro _ I FI).
  have := late_times t0_in (is_RInt_Chasles _ _ _ _ _ _ (is_RInt_swap _ _ _ _ FJ) FI).
  have := Rmult_le_compat_l _ _ _ (pos_INR q.+1) (early _ _ t0_in FJ).
  by rewrite -[plus _ _]/(- J + I); lra.
have : 0 <= \Sum_(1 <= v < g) chord_area (INR q.+1 * t0) (chord_slope g v).
  apply: Sum_ge0 => v; rewrite mem_index_iota => /chord_slope_range[c0 _].
  exact/Rdiv_le_0_compat/c0/Rlt_le/exp_pos.
have : I <= t0 * K by have := early (/ 2) I ltac:(lra) FI; nra.
by clear -Q0 K0; nra.
Qed.
End Bound.

(** * The docs' (I.9) *)

Lemma Sum_chord_areas g y (e := exp (- y)) : (2 < g)%N -> 0 <= y ->
  \Sum_(1 <= v < g) chord_area (INR g ^ 2 * y) (chord_slope g v)
  <= INR g ^ 2 * (2 / 9 * e ^ 9 + e ^ 32 / 16 + 0.09925 * e ^ 72).
Proof.
move=> g2 y0; have g0 : (0 < g)%N by lia.
have G0 := INR_pos g0; have square0 := pow_lt _ 2 G0; have e0 k : 0 < e ^ k by apply/pow_lt/exp_pos.
have term k c v : (0 < k)%N -> INR k <= c -> c / INR g ^ 2 <= chord_slope g v ->
    chord_area (INR g ^ 2 * y) (chord_slope g v) <= INR g ^ 2 * (e ^ k / c).
  move=> /INR_pos k0 kc slope; apply: Rle_trans (@chord_area_falls _ (c / INR g ^ 2) _ _ _) _.
  - nra.
  - by split=> //; apply: Rdiv_lt_0_compat; lra.
  rewrite /chord_area (_ : - _ * _ = c * - y) -?exp_multiple; last by field; lra.
  rewrite [X in X <= _](_ : _ = INR g ^ 2 * (exp (c * - y) / c)); last by field; lra.
  apply/Rmult_le_compat_l/Rmult_le_compat_r; [lra | apply/Rlt_le/Rinv_0_lt_compat; lra |].
  by apply: exp_le; nra.
pose B v := match v with 1%N => e ^ 9 / 9 | 2%N => e ^ 32 / 32 | _ => e ^ 72 / 8 * / INR v ^ 2 end.
apply: Rle_trans (@Sum_symmetric_le _ _ (fun v => INR g ^ 2 * B v) _ _ _) _.
- move=> v /andP[_ /ltnW vg].
  by rewrite /chord_slope angle_mirror // Rtrigo_facts.cos_pi_minus Rabs_Ropp.
- move=> v v0; apply: Rmult_le_pos; first lra.
  case: v v0 => [|[|[|v]]] // v0; [have := e0 9%N | have := e0 32%N |]; rewrite /B; try lra.
  by apply: Rdiv_le_0_compat (pow_lt _ 2 (INR_pos v0)); have := e0 72%N; lra.
- move=> v v0 /INR_leq; rewrite INRM [INR 2]/= => half.
  have := @chord_slope_ge g v 2 g0 (Rle_refl _) half; rewrite cos_PI2.
  case: v v0 {half} => [|[|[|v]]] // _ slope.
  + apply: term => //; first by rewrite /=; lra.
    have := @chord_slope_ge g 1 3 g0; have := INR_ltn g2.
    by rewrite cos_PI3 [INR 1]/= [INR 2]/=; lra.
  + by apply: term => //; move: slope; rewrite [INR 2]/= ?[INR 32]/=; lra.
  have := @INR_leq 3 v.+3 isT; rewrite [INR 3]/= => v3.
  rewrite /B /Rdiv Rmult_assoc -Rinv_mult; apply: term => //; last lra.
  by rewrite (INR_IZR_INZ 72) [Z.of_nat _]/=; clear -v3; nra.
rewrite Sum_scal (big_ltn (ltnW g2)) (big_ltn g2).
rewrite (eq_big_nat _ _ (F2 := fun v => e ^ 72 / 8 * / INR v ^ 2)) ?Sum_scal; last first.
  by case=> [|[|[|]]].
have : \Sum_(3 <= v < g) / INR v ^ 2 <= 0.397.
  case: (leqP g 3) => [g3|g3]; [rewrite big_geq //; lra | rewrite big_ltn //].
  by have := @inverse_squares 4 g isT; rewrite [INR 3]/= [INR 4]/=; lra.
move/(Rmult_le_compat_l _ _ _ (Rlt_le _ _ (Rmult_lt_0_compat _ _ square0 (e0 72%N)))).
by rewrite /B; move: (e ^ 9) (e ^ 32) (e ^ 72) => *; lra.
Qed.

Lemma Sum_chord_areas_2 : \Sum_(1 <= v < 2) chord_area 0 (chord_slope 2 v) = / 2.
Proof.
rewrite big_nat1 /chord_area /chord_slope (_ : angle 2 1 = PI / 2); last by rewrite /angle /=; lra.
by rewrite cos_PI2 Rabs_R0 Rmult_0_r exp_0; lra.
Qed.

Lemma exp_twelfth : exp (- / 12) <= 0.92005.
Proof.
rewrite exp_Ropp -[X in _ <= X]Rinv_inv; apply: Rinv_le_contravar; first lra.
by apply: Rle_trans (exp_ge_taylor (/ 12) 3 _); rewrite /=; lra.
Qed.

(** * The lemma, for any integrable F below K U or K min(1, U) *)

Theorem lemma_F2_uneven g q F (K I : R) : (1 < g)%N -> 0 <= K -> is_RInt F 0 (/ 2) I ->
  (forall t, 0 < t < / 2 -> F t <= K * uneven g q t) -> INR q.+1 * I <= K * (0.384 * INR g ^ 2).
Proof.
move=> g1 K0 FI below; apply: Rle_trans (late_times K0 below _ FI) _; first lra.
apply: Rmult_le_compat_l K0 _; rewrite Rmult_0_r.
have [->|g2] : (g = 2 \/ 2 < g)%N by lia.
  by rewrite Sum_chord_areas_2 /=; lra.
have := Sum_chord_areas g2 (Rle_refl 0); rewrite Rmult_0_r Ropp_0 exp_0 !pow1.
by have := pow2_ge_0 (INR g); lra.
Qed.

Theorem lemma_F2 g q F (K I : R) : (1 < g)%N -> 0 <= K -> is_RInt F 0 (/ 2) I ->
  (forall t, 0 < t < / 2 -> F t <= K * Rmin 1 (uneven g q t)) ->
  INR q.+1 * I <= K * (0.193 * INR g ^ 2).
Proof.
move=> g1 K0 FI below_min; have square0 := pow2_ge_0 (INR g).
have below t : 0 < t < / 2 -> F t <= K * uneven g q t.
  by move/below_min/Rle_trans; apply; apply/Rmult_le_compat_l/Rmin_r.
have bounded t : 0 < t < / 2 -> F t <= K.
  by move/below_min; have := Rmin_l 1 (uneven g q t); nra.
have [g2|g2] : (g = 2 \/ 2 < g)%N by lia.
  have := early_and_late K0 below (Rle_refl 0) bounded FI.
  by rewrite g2 Sum_chord_areas_2 [INR 2]/=; lra.
apply: Rle_trans (early_and_late (x := INR g ^ 2 * / 12) K0 below _ bounded FI) _; first lra.
apply: Rmult_le_compat_l K0 _; have := @Sum_chord_areas g (/ 12) g2 ltac:(lra).
have power k := pow_incr _ _ k (conj (Rlt_le _ _ (exp_pos _)) exp_twelfth).
move: (power 9%N) (power 32%N) (power 72%N).
move: (exp _ ^ 9) (exp _ ^ 32) (exp _ ^ 72) (INR g ^ 2) square0 => a b c s s0 *.
have : / 12 + (2 / 9 * a + b / 16 + 0.09925 * c) <= 0.193 by lra.
by move/(Rmult_le_compat_l _ _ _ s0); lra.
Qed.

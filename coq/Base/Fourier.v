(** The Fourier transform of a binomial, in real terms. A trial multiplies the squared modulus at
    the frequency v by [damping g v t]. So a binomial is nearly uniform mod g. *)
From ThreePass Require Export Base.Trials Base.Angles.
Set Implicit Arguments.
Unset Strict Implicit.

(** z_v, the squared modulus of one trial's transform. *)
Definition damping (g v : nat) (t : R) : R := 1 - 4 * sin (angle g v) ^ 2 * (t * (1 - t)).

Lemma damping_cos g v t : damping g v t = 1 - 2 * (t * (1 - t)) * (1 - cos (2 * angle g v)).
Proof. by rewrite cos_2a_sin /damping; ring. Qed.

Lemma damping_ge_cos g v t : cos (angle g v) ^ 2 <= damping g v t.
Proof.
rewrite cos_square /damping.
by have := pow2_ge_0 (sin (angle g v) * (1 - 2 * t)); lra.
Qed.

Lemma damping_range g v t : 0 <= t <= 1 -> 0 <= damping g v t <= 1.
Proof.
move=> t01; split; first exact: Rle_trans (pow2_ge_0 _) (damping_ge_cos _ _ _).
have : 0 <= t * (1 - t) by nra.
by have := pow2_ge_0 (sin (angle g v)); rewrite /damping; nra.
Qed.

(** * The transform *)

(** The difference of two independent binomials damps a wave, and keeps its phase. *)
Lemma Bin_difference_wave m t a b :
  Bin m t (fun x => Bin m t (fun y => cos (a * (INR x - INR y) + b)))
  = (1 - 2 * (t * (1 - t)) * (1 - cos a)) ^ m * cos b.
Proof.
elim: m b => [|m IH] b; first by rewrite /Bin /= Rmult_1_l; congr cos; ring.
have shifted (i j : nat) : Bin m t (fun x => Bin m t (fun y =>
    cos (a * (INR (i + x) - INR (j + y)) + b)))
    = (1 - 2 * (t * (1 - t)) * (1 - cos a)) ^ m * cos (b + a * INR i - a * INR j).
  rewrite -IH; apply: Trials_ext => x; apply: Trials_ext => y.
  by rewrite !INRD; congr cos; ring.
rewrite /Bin [nseq _ _]/= Trials_cons.
rewrite !(Trials_ext _ (fun x => Trials_cons _ _ _)) !Trials_add !Trials_scal -!/(Bin m t).
rewrite (shifted 0 0)%N (shifted 0 1)%N (shifted 1 0)%N (shifted 1 1)%N /=.
rewrite Rmult_0_r Rmult_1_r Rplus_0_r !Rminus_0_r (_ : b + a - a = b); last ring.
by rewrite cos_plus cos_minus; ring.
Qed.

Lemma Bin_difference_damping g v m t :
  Bin m t (fun x => Bin m t (fun y => cos (2 * angle g v * (INR x - INR y)))) = damping g v t ^ m.
Proof.
rewrite -[RHS]Rmult_1_r -cos_0 damping_cos -Bin_difference_wave.
by apply: Trials_ext => x; apply: Trials_ext => y; rewrite Rplus_0_r.
Qed.

(** The mean cosine of a difference of independent angles. *)
Lemma Trials_cos_difference ps qs (x y : nat -> R) :
  Trials ps (fun i => Trials qs (fun j => cos (x i - y j)))
  = Trials ps (fun i => cos (x i)) * Trials qs (fun j => cos (y j))
    + Trials ps (fun i => sin (x i)) * Trials qs (fun j => sin (y j)).
Proof.
rewrite ![Trials ps _ * _]Rmult_comm -2!(Trials_scal ps) -Trials_add; apply: Trials_ext => i.
rewrite ![Trials qs _ * _]Rmult_comm -!Trials_scal -Trials_add; apply: Trials_ext => j.
exact: cos_minus.
Qed.

Theorem Bin_wave_le g v m t b : 0 <= t <= 1 ->
  Rabs (Bin m t (fun y => cos (2 * angle g v * INR y + b))) <= sqrt (damping g v t) ^ m.
Proof.
move=> /(damping_range g v)[z0 _]; pose x y := 2 * angle g v * INR y + b.
have modulus : Bin m t (fun i => Bin m t (fun j => cos (x i - x j))) = damping g v t ^ m.
  rewrite -Bin_difference_damping; apply: Trials_ext => i; apply: Trials_ext => j.
  by rewrite /x; congr cos; ring.
rewrite -[X in _ <= X]Rabs_pos_eq; last exact/pow_le/sqrt_pos.
apply: Rsqr_le_abs_0; rewrite /Rsqr -Rpow_mult_distr sqrt_sqrt // -modulus.
by rewrite /Bin Trials_cos_difference /x; nra.
Qed.

(** * A binomial mod g *)

Theorem Bin_residue_le g m t a : (0 < g)%N -> 0 <= t <= 1 ->
  Rabs (INR g * Bin m t (fun y => INR (y == a %[mod g])) - 1)
  <= \Sum_(1 <= v < g) sqrt (damping g v t) ^ m.
Proof.
move=> g0 t01; rewrite -Trials_scal (Trials_ext _ (fun y => congruence_waves y a g0)).
rewrite Trials_add Trials_const Trials_Sum Rplus_comm /Rminus Rplus_assoc Rplus_opp_r Rplus_0_r.
apply: Sum_abs => v _; under Trials_ext do rewrite Rmult_plus_distr_l.
exact: Bin_wave_le.
Qed.

(** The chance that two independent binomials agree mod g. *)
Theorem collision_chance g m t : (0 < g)%N ->
  INR g * Bin m t (fun a => Bin m t (fun b => INR (a == b %[mod g])))
  = 1 + \Sum_(1 <= v < g) damping g v t ^ m.
Proof.
move=> g0; under eq_bigr do rewrite -Bin_difference_damping.
rewrite -Trials_Sum -[1](Trials_const (nseq m t)) -Trials_add -Trials_scal.
apply: Trials_ext => a; rewrite -Trials_scal (Trials_ext _ (fun b => congruence_waves a b g0)).
by rewrite Trials_add Trials_const Trials_Sum.
Qed.

(** * The decay in time *)

Lemma damping_pow_le g v m t : 0 <= t <= / 2 ->
  damping g v t ^ m <= (1 - 2 * sin (angle g v) ^ 2 * t) ^ m.
Proof.
move=> t_in; apply: pow_incr; split; first by apply: (proj1 (damping_range _ _ _)); lra.
have : 0 <= t * (1 - 2 * t) by nra.
by have := pow2_ge_0 (sin (angle g v)); rewrite /damping; nra.
Qed.

Lemma pow_le_exp x m : x <= 1 -> (1 - x) ^ m <= exp (- x * INR m).
Proof.
move=> x1; elim: m => [|m IH]; first by rewrite /= Rmult_0_r exp_0; lra.
rewrite S_INR Rmult_plus_distr_l Rmult_1_r exp_plus Rmult_comm /=.
by apply: Rmult_le_compat IH; [lra | apply: pow_le; lra | apply: exp_ineq1_le].
Qed.

(** Formula (21). *)
Theorem damping_integral g v m t0 : (0 < v < g)%N -> 0 <= t0 <= / 2 ->
  exists2 I, is_RInt (fun t => damping g v t ^ m) t0 (/ 2) I
    & INR m.+1 * I <= exp (- 2 * sin (angle g v) ^ 2 * INR m.+1 * t0) / (2 * sin (angle g v) ^ 2).
Proof.
move=> /sin_angle_pos/(pow_lt _ 2) x0 t0_in; have m0 := INR_pos (ltn0Sn m).
have [I integral] : ex_RInt (fun t => damping g v t ^ m) t0 (/ 2).
  apply: ex_RInt_continuous => t _; apply: ex_derive_continuous.
  by rewrite /damping; auto_derive.
exists I => //; have := @damping_pow_le g v m; have [_] := sin_square_range (angle g v).
move: (sin _ ^ 2) x0 => x x0 x1 below.
pose P t := - (1 - 2 * x * t) ^ m.+1 / (2 * x).
have primitive : is_RInt (fun t => INR m.+1 * (1 - 2 * x * t) ^ m) t0 (/ 2) (P (/ 2) - P t0).
  apply: (is_RInt_derive P) => t _; last by apply: ex_derive_continuous; auto_derive.
  by rewrite /P; auto_derive => //; rewrite -/(INR m.+1) /Rminus; field; lra.
have scaled := is_RInt_scal _ _ _ (INR m.+1) _ integral.
apply: Rle_trans (is_RInt_le _ _ _ _ _ _ _ scaled primitive _) _.
- lra.
- by move=> t t_in; apply: Rmult_le_compat_l; [lra | apply: below; lra].
rewrite /P /Rdiv -Rmult_minus_distr_r; apply: Rmult_le_compat_r.
  by apply/Rlt_le/Rinv_0_lt_compat; lra.
have at_end : 0 <= (1 - 2 * x * / 2) ^ m.+1 by apply: pow_le; lra.
have /(pow_le_exp m.+1) : 2 * x * t0 <= 1 by nra.
by rewrite (_ : - (2 * x * t0) * _ = - 2 * x * INR m.+1 * t0); [lra | ring].
Qed.

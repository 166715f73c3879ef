(** If the mean of a binomial is an integer k, it is a median. The tail T(t) = Pr[Bin(m, t) >= k]
    has a beta density as its derivative. With p = k/m, the reflection t -> p^2/t shows that
    T(t) + T(p^2/t) falls on [p, 1]; so 2 T(p) >= T(1) = 1. *)
From ThreePass Require Export Binomial.Law.
Set Implicit Arguments.
Unset Strict Implicit.

Section Reflection.
Variables (a b : nat) (p : R).
Hypotheses (p01 : 0 < p < 1) (mode : INR a * (1 - p) = INR b * p) (b0 : (0 < b)%N).

Lemma reflection_range t : p <= t -> 0 < p * p / t <= p.
Proof. by split; [apply: Rdiv_lt_0_compat | apply/Rle_div_l]; nra. Qed.

Let log_weight x := INR a * ln x + INR b * ln (1 - x).

Lemma reflected_log_weight t : p <= t < 1 -> log_weight t <= log_weight (p * p / t).
Proof.
move=> t_in; pose G x := log_weight (p * p / x) - log_weight x.
suff : G p <= G t by rewrite /G (_ : p * p / p = p); [lra | field; lra].
pose G' x := INR b * ((x - p) ^ 2 * (1 + p)) / (x * (1 - x) * (x - p * p) * (1 - p)).
apply: (@climbs G G') => [|x x_in]; first lra.
have := reflection_range (proj1 x_in); rewrite /Rdiv => range.
have above : 0 < x - p * p by nra.
split.
  rewrite /G /G' /log_weight (_ : INR a = INR b * p / (1 - p)); last by rewrite -mode; field; lra.
  by auto_derive; [ | field]; repeat split; lra.
apply: Rdiv_le_0_compat; last by do 3?apply: Rmult_lt_0_compat; lra.
by apply: Rmult_le_pos (pos_INR b) (Rmult_le_pos _ _ (pow2_ge_0 _) _); lra.
Qed.

Lemma reflected_weight t : p <= t <= 1 ->
  t ^ a * (1 - t) ^ b <= (p * p / t) ^ a * (1 - p * p / t) ^ b.
Proof.
case=> pt t1; have := reflection_range pt; case: t1 => [t1|->] range; last first.
  rewrite Rminus_eq_0 pow_i ?Rmult_0_r; last exact/ltP.
  by apply: Rmult_le_pos; apply: pow_le; lra.
have weightE x : 0 < x < 1 -> x ^ a * (1 - x) ^ b = exp (log_weight x).
  by move=> x01; rewrite exp_plus -!Rpower_pow //; lra.
rewrite !weightE; try lra.
by apply: Rnot_lt_le => /exp_lt_inv; apply/Rle_not_lt/reflected_log_weight.
Qed.
End Reflection.

Lemma upper_tail_sure m k : (k <= m)%N -> upper_tail m k 1 = 1.
Proof.
have sure F : Bin m 1 F = F m by elim: m F => // m IH F; rewrite BinS !IH; ring.
by rewrite /upper_tail sure => ->.
Qed.

Lemma inner_median a b (m := (a + b).+1) : (0 < b)%N -> / 2 <= upper_tail m a.+1 (INR a.+1 / INR m).
Proof.
move=> b0; set p := _ / _; set T := upper_tail m a.+1.
have a0 := pos_INR a; have b_pos := INR_pos b0.
have p01 : 0 < p < 1.
  by rewrite /p !S_INR INRD; split; [apply: Rdiv_lt_0_compat | apply/Rlt_div_l]; lra.
have mode : INR a.+1 * (1 - p) = INR b * p by rewrite /p !S_INR INRD; field; lra.
pose C := INR m * INR 'C(a + b, a).
have C0 : 0 <= C by apply: Rmult_le_pos; apply: pos_INR.
have density t : is_derive T t (C * (t ^ a * (1 - t) ^ b)).
  have := upper_tail_derive m a.+1 t.
  by rewrite (Bin_mass (a + b) t a) /mass addKn /C !Rmult_assoc.
have T1 : T 1 = 1 by apply/upper_tail_sure/leq_addr.
have T0 : 0 <= T (p * p / 1) by apply: (proj1 (Bin_indicator_range _ _ _)); nra.
clearbody T C p; pose H t := - (T t + T (p * p / t)).
suff : H p <= H 1 by rewrite /H (_ : p * p / p = p); [lra | field; lra].
pose weight t := t ^ a.+1 * (1 - t) ^ b.
apply: (@climbs H (fun t => C * (weight (p * p / t) - weight t) / t)) => [|t t_in]; first lra.
split.
  rewrite /H; auto_derive; first by repeat split; try lra; eexists; apply: density.
  by rewrite !(is_derive_unique _ _ _ (density _)) /weight /= /Rdiv; field; lra.
apply: Rdiv_le_0_compat; last lra.
by apply: Rmult_le_pos => //; have := reflected_weight p01 mode b0 t_in; rewrite /weight; lra.
Qed.

Lemma median_below m k : (k <= m)%N -> / 2 <= upper_tail m k (INR k / INR m).
Proof.
case: k => [_|k]; first by rewrite /upper_tail /Bin (Trials_const _ 1); lra.
rewrite leq_eqVlt => /predU1P[<-|km].
  by rewrite /Rdiv Rinv_r ?upper_tail_sure //; [lra | apply: not_0_INR].
by rewrite -(subnKC (ltnW km)); apply: inner_median; rewrite subn_gt0.
Qed.

Theorem lemma_C5 m k : (k <= m)%N ->
  upper_tail m k.+1 (INR k / INR m) <= / 2 <= upper_tail m k (INR k / INR m).
Proof.
move=> km; split; last exact: median_below.
case: (posnP m) => [->|/INR_pos m0]; first by rewrite /upper_tail /Bin /=; lra.
have := median_below (leq_subr k m).
have -> : INR (m - k) / INR m = 1 - INR k / INR m by rewrite INRB //; field; lra.
by rewrite -subSS upper_tail_mirror //; lra.
Qed.

(** A median is nearest on average. *)
Lemma median_nearest m k a (p := INR k / INR m) : (k <= m)%N ->
  Bin m p (fun x => Rabs (INR x - INR k)) <= Bin m p (fun x => Rabs (INR x - a)).
Proof.
move=> km; have [above below] := lemma_C5 km; rewrite -/p in above below.
have tangent j : (forall x, Rabs (INR x - INR k) + (a - INR k) * (1 - 2 * INR (j <= x)%N)
      <= Rabs (INR x - a)) ->
    Bin m p (fun x => Rabs (INR x - INR k)) + (a - INR k) * (1 - 2 * upper_tail m j p)
      <= Bin m p (fun x => Rabs (INR x - a)).
  move/(Trials_le (chances_nseq m (ratio_range km))).
  by rewrite Trials_add Trials_scal Trials_sub Trials_scal Trials_const.
case: (Rle_dec (INR k) a) => side.
  apply: Rle_trans (tangent k.+1 _) => [|x]; first nra.
  by clear; case: ltnP => [/INR_ltn|/INR_leq] /= xk; split_Rabs; lra.
apply: Rle_trans (tangent k _) => [|x]; first nra.
by clear; case: ltnP => [/INR_ltn|/INR_leq] /= xk; split_Rabs; lra.
Qed.

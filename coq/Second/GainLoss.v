(** The two sides of the criterion: the [gain] at early times, and the [loss] after them.
    This file defines both, and shows that bounds on the loss's parts bound the loss.
    Second/Criterion.v proves that a gain as large as the loss settles a pair. *)
From ThreePass Require Export Binomial.Deviation Base.Fourier.
Set Implicit Arguments.
Unset Strict Implicit.

(** * The gain *)

(** Between the times s1 and s2, on the scale s = nt/h, the mean cost c is at most B. *)
Definition cost_below h g (s1 s2 B : R) : Prop := forall n t, (0 < n)%N -> 0 < t < / 2 ->
  s1 < INR n * t / INR h < s2 -> total_cost h g n t <= INR n * B.

(** [gain h g s0 G]: G is a lower sum of 2 psi - c from 0 to s0, with no negative cell. *)
Inductive gain h g : R -> R -> Prop :=
| gain_start : gain h g 0 0
| gain_cell s s' G E : gain h g s G -> s <= s' -> 0 <= E -> cost_below h g s s' (two_psi h g - E) ->
    gain h g s' (G + E * (s' - s)).

(** * The loss *)

(** b_v: the transform of the slopes. *)
Definition slope_wave h g v : R :=
  \Sum_(1 <= d < g) (slope h.-1 (level h g d) (share g d) * sin (2 * angle g v * INR d)) / INR g.

(** beta_v. *)
Definition linear_weight h g v : R := slope_wave h g v * cos (angle g v) / (2 * sin (angle g v)).

(** kappa_v: how far the shift's amplitude can fall below 0. *)
Definition overshoot (h g v : nat) : R := plus_part (INR v ^ 2 / INR h - cos (angle g v) ^ 2).

(** X: the most by which an extra element's cost exceeds 2 psi. *)
Definition total_rise h g : R := \Sum_(1 <= d < g) rise h.-1 (level h g d) (share g d).

(** One frequency's loss, if beta lies in [lo, hi]; w is A eta, x is sigma^2 and T the decay. *)
Definition loss_term (lo hi w kappa x T : R) : R :=
  (plus_part (- lo) + kappa * plus_part hi) * T / (2 * x)
  + (plus_part (w - plus_part lo) + plus_part (w * kappa ^ 2 - kappa * plus_part (- hi)))
    * T ^ 2 / (4 * x).

Definition frequency_loss h g (s0 : R) v : R :=
  let x := sin (angle g v) ^ 2 in
  loss_term (linear_weight h g v) (linear_weight h g v) (3 / (20 * INR g * x)) (overshoot h g v) x
    (exp (- x * plus_part (2 * s0 - 1))).

(** The frequencies are those with 2v < g. *)
Definition loss h g (s0 : R) : R :=
  total_rise h g / 2 + 2 * \Sum_(1 <= v < uphalf g) frequency_loss h g s0 v.

(** * Bounds suffice *)

Lemma slope_wave_range h g v : (0 < g)%N -> -1 <= slope_wave h g v <= 1.
Proof.
move=> g0; have G0 := INR_pos g0; rewrite /slope_wave; set sum := \Sum_(1 <= d < g) _.
have : Rabs sum <= \Sum_(1 <= d < g) 1.
  apply: Sum_abs => d; rewrite mem_index_iota => /share_range u01; apply: Rabs_le.
  have /(slope_range h.-1 (level h g d)) : 0 <= share g d <= 1 by lra.
  by have := SIN_bound (2 * angle g v * INR d); nra.
rewrite Sum_nat_const INRB //= => /Rabs_le_between small.
by split; [apply/Rle_div_r | apply/Rle_div_l]; lra.
Qed.

Lemma plus_part_ge0 x : 0 <= plus_part x.
Proof. exact: Rmax_l. Qed.

Lemma plus_part_le x y : x <= y -> 0 <= plus_part x <= plus_part y.
Proof. by split; [apply: plus_part_ge0 | apply: Rle_max_compat_l]. Qed.

Lemma Rmult_le_nonneg a b a' b' : 0 <= a <= a' -> 0 <= b <= b' -> 0 <= a * b <= a' * b'.
Proof. by move=> *; nra. Qed.

(** Where w kappa^2 - kappa p is positive, it increases with kappa. *)
Lemma plus_part_parabola_le w kappa p w' kappa' p' :
  0 <= w <= w' -> 0 <= kappa <= kappa' -> p' <= p ->
  0 <= plus_part (w * kappa ^ 2 - kappa * p) <= plus_part (w' * kappa' ^ 2 - kappa' * p').
Proof.
move=> ww kk pp; have [_ products] := Rmult_le_nonneg ww kk.
case: (Rle_lt_dec (w * kappa - p) 0) => [negative|positive].
  by rewrite {1 2}/plus_part Rmax_left; [split; [lra | apply: plus_part_ge0] | nra].
have /(Rmult_le_nonneg kk) factors : 0 <= w * kappa - p <= w' * kappa' - p' by lra.
by apply: plus_part_le; lra.
Qed.

Lemma loss_term_le lo hi w kappa x T lo' hi' w' kappa' x' T' :
  lo' <= lo -> hi <= hi' -> 0 <= w <= w' -> 0 <= kappa <= kappa' -> 0 < x' <= x -> 0 <= T <= T' ->
  loss_term lo hi w kappa x T <= loss_term lo' hi' w' kappa' x' T'.
Proof.
move=> lows highs ww kk xx TT.
have term c a a' b b' : 0 < c -> 0 <= a <= a' -> 0 <= b <= b' ->
    a * b / (c * x) <= a' * b' / (c * x').
  move=> c0 aa bb; apply: (proj2 (Rmult_le_nonneg (Rmult_le_nonneg aa bb) _)).
  by clear -c0 xx; split; [apply/Rlt_le/Rinv_0_lt_compat | apply: Rinv_le_contravar]; nra.
apply: Rplus_le_compat; apply: term; try lra.
- have := Rmult_le_nonneg kk (plus_part_le highs).
  by have := plus_part_le (Ropp_le_contravar _ _ lows); lra.
- have := plus_part_parabola_le ww kk (proj2 (plus_part_le (Ropp_le_contravar _ _ highs))).
  have := plus_part_le lows; have := @plus_part_le (w - plus_part lo) (w' - plus_part lo').
  lra.
by have := Rmult_le_nonneg TT TT; lra.
Qed.

Lemma loss_term_ge0 lo hi w kappa x T :
  0 <= kappa -> 0 < x -> 0 <= T -> 0 <= loss_term lo hi w kappa x T.
Proof.
move=> kappa0 x0 T0; have part0 := plus_part_ge0.
apply: Rplus_le_le_0_compat; (apply: Rdiv_le_0_compat; last lra); apply: Rmult_le_pos => //.
- by apply: Rplus_le_le_0_compat => //; apply: Rmult_le_pos.
- exact: Rplus_le_le_0_compat.
exact: pow2_ge_0.
Qed.

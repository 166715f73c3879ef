(** Bounds on a window's deviation, rise and slope that only improve as h grows, so that one
    computation serves for all large h. They are the three parts of Lemma C6. *)
From ThreePass Require Export Binomial.Deviation Binomial.Mode.
From ThreePass Require Import Binomial.Flat.
Set Implicit Arguments.
Unset Strict Implicit.

Definition deviation_floor (h : nat) (u : R) : R := sqrt (5 / 8 * plus_part (spread h u - 5 / 4)).

(** min(2, 4 alpha_d), which does not increase with h. *)
Definition rise_ceiling (h : nat) (u : R) : R := 4 / sqrt (Rmax 4 (6 * (spread h u - 2))).

(** * The deviation *)

(** By Hoeffding, the binomial is more spread than Bin(m, k/m) plus one trial; and k is a median of
    Bin(m, k/m). *)
Lemma centred_le_deviation m k f u : (0 < m)%N -> (k <= m)%N -> 0 <= u <= 1 ->
  INR k <= INR m.+1 * u <= INR k + 1 -> deviation m k (INR k / INR m) <= deviation m.+1 f u.
Proof.
move=> /INR_pos m0 km u01 floor; pose r := INR m.+1 * u - INR k.
apply: Rle_trans (@absorb_trial m r _ _ _ (ratio_range km) u01 (distance_convex f) _); last first.
  by rewrite /r; field; lra.
have := median_nearest (INR f) km; have := median_nearest (INR f - 1) km.
rewrite Trials_cons.
rewrite (@Trials_ext _ (fun x => distance f x.+1) (fun x => Rabs (INR x - (INR f - 1)))).
  have : 0 <= r <= 1 by rewrite /r; lra.
  by rewrite /deviation /Bin /distance; clearbody r; clear; nra.
by move=> x; rewrite /distance S_INR; congr Rabs; ring.
Qed.

Lemma floor_exists m x : 0 <= x <= INR m.+1 -> exists2 k, (k <= m)%N & INR k <= x <= INR k + 1.
Proof.
elim: m => [|m IH] x_in; first by exists 0%N => //; move: x_in => /=; lra.
case: (Rle_dec x (INR m.+1)) => side; last by exists m.+1 => //; rewrite (S_INR m.+1) in x_in; lra.
by have [|k /leqW] := IH; [lra | exists k].
Qed.

Lemma deviation_square N f u : (1 < N)%N -> 0 <= u <= 1 ->
  spread N.+1 u - 7 / 6 <= PI / 2 * deviation N f u ^ 2.
Proof.
case: N => // m; rewrite ltnS => m0 u01; have m1 : 1 <= INR m := INR_leq m0.
have [|k km floor] := @floor_exists m (INR m.+1 * u); first by rewrite S_INR; nra.
have variance : spread m.+2 u - 1 <= spread m (INR k / INR m).
  rewrite spread_centred // /spread; apply/Rle_div_r; first lra.
  rewrite !S_INR in floor *; have k0 := pos_INR k; have k_le := INR_leq km.
  have uu : 0 <= u * (1 - u) by nra.
  have [r r01 mean] : exists2 r, 0 <= r <= 1 & (INR m + 1) * u = INR k + r.
    by exists ((INR m + 1) * u - INR k); lra.
  have : r * (1 - r) <= INR k * r + (INR m - INR k) * (1 - r).
    have : 0 <= INR k * (r * r) by clear -k0; nra.
    have : 0 <= (INR m - INR k) * ((1 - r) * (1 - r)) by apply: Rmult_le_pos; nra.
    have : 0 <= (INR m - 1) * (r * (1 - r)) by apply: Rmult_le_pos; nra.
    by lra.
  have -> : r = (INR m + 1) * u - INR k by lra.
  by lra.
have : deviation m k (INR k / INR m) ^ 2 <= deviation m.+1 f u ^ 2.
  by apply: pow_incr; split; [apply/deviation_ge0/ratio_range | apply: centred_le_deviation].
move/(Rmult_le_compat_l (PI / 2)); have := centred_deviation m0 km; have := PI_RGT_0.
by lra.
Qed.

Theorem lemma_C6a h g d : (1 < h)%N -> (0 < d < g)%N ->
  deviation_floor h (share g d) <= deviation h.-1 (level h g d) (share g d).
Proof.
move=> h1 /share_range; move: (share g d) (level h g d) => u f u_in.
have u01 : 0 <= u <= 1 by lra.
rewrite -(sqrt_pow2 _ (deviation_ge0 h.-1 f u01)); apply: sqrt_le_1_alt.
have square := pow2_ge_0 (deviation h.-1 f u).
rewrite /plus_part /Rmax; case: Rle_dec => large; last lra.
have N1 : (1 < h.-1)%N.
  case: h h1 large {square} => [|[|[|h]]] //= _.
  by rewrite /spread /=; have := pow2_ge_0 (u - / 2); lra.
have := deviation_square f N1 u01; rewrite (ltn_predK h1).
by move: (_ ^ 2) square PI_range => D; clear; nra.
Qed.

(** * The rise and the slope *)

Lemma window_peak h g d : (1 < h)%N -> (0 < d < g)%N ->
  6 * (spread h (share g d) - 2) * peak h.-1 (level h g d) ^ 2 <= 1.
Proof.
move=> h1 /(window_facts h1)[]; rewrite -[in spread h](ltn_predK h1).
move: h.-1 (level h g d) (share g d) => N f u N0 fN u01 floor; apply: peak_bound => //.
have N_pos := INR_pos N0; have := @spread_ge0 N.+1 u ltac:(lra).
have : (INR N + 1) * u * ((INR N + 1) * (1 - u)) <= (INR f + 1) * (INR N - INR f + 1).
  by apply: Rmult_le_compat; nra.
by rewrite /spread S_INR; lra.
Qed.

Theorem lemma_C6b h g d : (1 < h)%N -> (0 < d < g)%N ->
  rise h.-1 (level h g d) (share g d) <= rise_ceiling h (share g d).
Proof.
move=> h1 d_in; rewrite /rise_ceiling /Rmax; case: Rle_dec => large; last first.
  by rewrite (_ : 4 = 2 * 2) ?sqrt_square; have := rise_range h1 d_in; lra.
have := window_peak h1 d_in; have [] := window_facts h1 d_in.
rewrite -[in spread h](ltn_predK h1) in large *.
move: h.-1 (level h g d) (share g d) large => N f u large N0 fN u01 floor bound.
have f_in : (0 < f < N)%N.
  have N_pos := INR_pos N0; rewrite /spread S_INR in large.
  have /INR_lt : INR 0 < INR f by rewrite /=; nra.
  have /INR_lt : INR f < INR N by nra.
  by lia.
apply: Rle_trans (_ : 4 * peak N f <= _).
  by apply: rise_le => // y; apply: deviation_flat => //; lra.
move: (6 * _) (peak N f) (peak_range N f) large bound => v A A01 v4 bound.
rewrite -Rle_div_r; last by apply: sqrt_lt_R0; lra.
have := sqrt_sqrt v ltac:(lra); move: (sqrt v) => s square; rewrite -square in bound.
by have := pow2_ge_0 (A * s - 1); lra.
Qed.

(** The slope is not negative where (N - 1)x = f, and (N - 1)u >= f - 2u. *)
Lemma slope_floor N f u : (1 < N)%N -> (f < N)%N -> 0 <= u <= 1 -> INR f <= (INR N + 1) * u ->
  - (4 * u * peak N f) <= slope N f u.
Proof.
move=> N1 fN u01 floor; have fm : (f <= N.-1)%N by lia.
have after := slope_after_median fm; have z01 := ratio_range fm; have A01 := peak_range N f.
case: (Rle_dec (INR f / INR N.-1) u) => side.
  by have := @slope_increasing N f (INR f / INR N.-1) u ltac:(lra) ltac:(lra); nra.
have := @slope_lipschitz N f u (INR f / INR N.-1) (ltnW fN) ltac:(lra) ltac:(lra).
have -> : INR N.-1 * (INR f / INR N.-1 - u) = INR f - (INR N - 1) * u.
  by rewrite (INR_pred (ltnW N1)); field; have /= := INR_ltn N1; lra.
by clear -after A01 floor; nra.
Qed.

Theorem lemma_C6c h g d : (256 <= h)%N -> (0 < d)%N -> (2 * d <= g)%N ->
  - (1 / 9) <= slope h.-1 (level h g d) (share g d).
Proof.
move=> h256 d0 dg; have h1 : (1 < h)%N by lia.
have d_in : (0 < d < g)%N by lia.
have half : share g d <= / 2.
  by apply/Rle_div_l; [apply: INR_pos; lia | have := INR_leq dg; rewrite INRM /=; lra].
have large : 256 <= INR h by rewrite -[256]/(IZR (Z.of_nat 256)) -INR_IZR_INZ; apply: INR_leq.
have N1 : (1 < h.-1)%N by lia.
have := window_peak h1 d_in; have [_ _] := window_facts h1 d_in.
move: (level h g d) (share g d) half => f u half u01 [floor _] bound.
have fN : (f < h.-1)%N by apply/ltP/INR_lt; rewrite (INR_pred (ltnW h1)) in floor *; nra.
apply: Rle_trans (slope_floor N1 fN _ floor); last lra.
move: (peak _ _) (peak_range h.-1 f) bound => A A01 bound.
case: (Rle_dec u (/ 36)) => small; first by clear -A01 small u01; nra.
have : 1296 * u ^ 2 <= 6 * (spread h u - 2).
  have : 0 <= (INR h - 256) * (u * (1 - u)) by apply: Rmult_le_pos; nra.
  have : 0 <= (u - / 36) * (/ 2 - u) by apply: Rmult_le_pos; lra.
  by rewrite /spread; lra.
move/(Rmult_le_compat_r _ _ _ (pow2_ge_0 A)).
by have := pow2_ge_0 (36 * u * A - 1); lra.
Qed.

(** The constant 3/5 of Lemma S7: Taylor's remainder for the deviation, about a window's share, is
    at most 3/5 of the square of the mean's shift. The peak is at most 3/5 unless f is 1 or N - 1;
    in those cases the bend falls fast enough along the segment. *)
From ThreePass Require Export Binomial.Deviation.
From ThreePass Require Import Binomial.Mode.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma peak_three_fifths N f : f != 1%N -> f != N.-1 -> peak N f <= 3 / 5.
Proof.
move=> f1 fN1; have [f_in|outer] := boolP (1 < f < N.-1)%N; last by rewrite /peak ifF; [lra | lia].
have := peak_square f_in; have := peak_range N f.
have /INR_leq : (2 <= f)%N by lia.
have /INR_leq : (f + 2 <= N)%N by lia.
rewrite INRD /= => fN f2 A01 bound.
have product : INR N - 2 <= 2 * ((INR f - 1) * (INR N - 1 - INR f)) by nra.
have : 3 * (peak N f * peak N f) <= 1.
  apply: (Rmult_le_reg_l (INR N - 2)); first lra.
  by move: (_ * (_ - INR f)) bound product => c; have := pow2_ge_0 (peak N f); clear; nra.
by clear -A01; nra.
Qed.

Lemma bonferroni m p : 0 <= p <= 1 ->
  (1 - p) ^ m <= 1 - INR m * p + INR m * (INR m - 1) / 2 * p ^ 2.
Proof.
move=> p01; elim: m => [|m IH]; first by rewrite /=; lra.
have pairs : 0 <= INR m * (INR m - 1).
  by case: (posnP m) => [->|/(@INR_leq 1)] /=; nra.
have := Rmult_le_pos _ _ pairs (pow_le p 3 (proj1 p01)).
have := Rmult_le_compat_l (1 - p) _ _ ltac:(lra) IH.
by rewrite S_INR /=; lra.
Qed.

(** Half of Phi'' for f = 1 and N = m + 2, at a chance of at least x/(N + 1). *)
Lemma first_bend m x z : 0 <= x -> x <= (INR m + 3) * z -> z <= 1 ->
  (INR m + 1) * (1 - z) ^ m <= (INR m + 2) * (61 / 60 - x + x ^ 2 / 2).
Proof.
move=> x0 xz z1; have m0 := pos_INR m.
have [p xE] : exists p, x = (INR m + 3) * p by exists (x / (INR m + 3)); field; lra.
have pz : 0 <= p <= z by nra.
have : (1 - z) ^ m <= 1 - INR m * p + INR m * (INR m - 1) / 2 * p ^ 2.
  by apply: Rle_trans (bonferroni m _); [apply: pow_incr | ]; lra.
move/(Rmult_le_compat_l (INR m + 1)) => bound; apply: Rle_trans (bound _) _; first lra.
rewrite xE; move: (INR m) m0; clear=> n n0.
(* The difference is a quadratic in p; complete its square. *)
apply: (Rmult_le_reg_l (4 * n ^ 2 + 11 * n + 9)); first nra.
have := pow2_ge_0 ((4 * n ^ 2 + 11 * n + 9) * p - (2 * n + 3)).
by have := pow_le n 3 n0; have := pow2_ge_0 (n - 4 / 5); have := pow2_ge_0 n; lra.
Qed.

Definition three_fifths N f u := forall y, 0 <= y <= 1 ->
  deviation N f y <= deviation N f u + slope N f u * (INR N * (y - u))
    + 3 / 5 * (INR N * (y - u)) ^ 2.

Lemma three_fifths_first N u : (1 < N)%N -> 1 <= (INR N + 1) * u -> u <= 1 -> three_fifths N 1 u.
Proof.
case: N => [|[|m]] // _ above u1 y y01; rewrite !S_INR in above; have m0 := pos_INR m.
pose K s := 61 / 60 * s ^ 2 - (1 - s) ^ 3 / 3 + (1 - s) ^ 4 / 12.
pose K' s := 61 / 30 * s + (1 - s) ^ 2 - (1 - s) ^ 3 / 3.
pose K'' s := 2 * (61 / 60 - (1 - s) + (1 - s) ^ 2 / 2).
have -> : 3 / 5 = K 1 - K 0 - K' 0 by rewrite /K /K'; field.
apply: (@deviation_remainder K K' K'') => [s|s|s s01].
- by rewrite /K /K'; auto_derive => //; field.
- by rewrite /K' /K''; auto_derive => //; field.
rewrite /bend (Bin_mass m _ 0%N) /mass bin0 subn0 succnK (S_INR m.+1) (S_INR m) /K''.
suff : (INR m + 1) * (1 - (u + s * (y - u))) ^ m
    <= (INR m + 2) * (61 / 60 - (1 - s) + (1 - s) ^ 2 / 2).
  by rewrite /=; lra.
apply: first_bend; [lra | | nra].
have : 0 <= (INR m + 3) * (s * y) by apply: Rmult_le_pos; nra.
by have := Rmult_le_compat_l (1 - s) _ _ ltac:(lra) above; lra.
Qed.

Lemma three_fifths_mirror N f u : (0 < N)%N -> (f <= N)%N ->
  three_fifths N (N - f) (1 - u) -> three_fifths N f u.
Proof.
move=> N0 fN mirrored y y01; have := mirrored (1 - y) ltac:(lra).
by rewrite !deviation_mirror // slope_mirror //; lra.
Qed.

Theorem deviation_three_fifths h g d y : (1 < h)%N -> (0 < d < g)%N -> 0 <= y <= 1 ->
  deviation h.-1 (level h g d) y <= deviation h.-1 (level h g d) (share g d)
    + slope h.-1 (level h g d) (share g d) * (INR h.-1 * (y - share g d))
    + 3 / 5 * (INR h.-1 * (y - share g d)) ^ 2.
Proof.
move=> h1 /(window_facts h1)[]; move: h.-1 (level h g d) (share g d) => N f u N0 fN u01 floor.
move: y; rewrite -/(three_fifths N f u).
have by_peak : peak N f <= 3 / 5 -> three_fifths N f u.
  by move=> small y y01; apply: deviation_quadratic => //; lra.
case: (ltnP 1 N) => N1; last by apply: by_peak; rewrite /peak ifF; [lra | lia].
have [first|f1] := eqVneq f 1%N.
  by rewrite first /= in floor *; apply: three_fifths_first => //; lra.
have [last|fN1] := eqVneq f N.-1; last exact/by_peak/peak_three_fifths.
apply: three_fifths_mirror => //; rewrite (_ : N - f = 1)%N; last lia.
by rewrite last INR_pred // in floor; apply: three_fifths_first => //; lra.
Qed.

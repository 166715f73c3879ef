(** A binomial of variance v is at a mean distance of about sqrt(2v/pi) from any integer within 1
    of its mean; the error is at most 3, and at most 4/sqrt v. Binomial/Mode.v has this when the
    mean is that integer, and by Binomial/Flat.v moving the mean there changes little. *)
From ThreePass Require Export Binomial.Mode.
From ThreePass Require Import Binomial.Flat.
Set Implicit Arguments.
Unset Strict Implicit.

(** The mean modulus of a normal variable of mean 0 and variance 1. *)
Definition normal_modulus : R := sqrt (2 / PI).

Lemma normal_modulus_square : PI / 2 * normal_modulus ^ 2 = 1.
Proof.
have pi0 := PI_RGT_0; rewrite pow2_sqrt; first by field; lra.
by apply: Rdiv_le_0_compat; lra.
Qed.

Lemma normal_modulus_range : 3 / 4 <= normal_modulus <= 1.
Proof.
have := normal_modulus_square; have := PI_range; have : 0 <= normal_modulus := sqrt_pos _.
move: normal_modulus => c c0 pi square; have : 5 / 8 <= c ^ 2 <= 1 by nra.
by clear -c0; nra.
Qed.

Section Error.
Variables (N f : nat) (u : R).
Hypotheses (fN : (f <= N)%N) (u01 : 0 <= u <= 1) (near : INR f - 1 <= INR N * u <= INR f + 1).
Let v := spread N u.
Let error := Rabs (deviation N f u - normal_modulus * sqrt v).

Lemma error_small_variance : v <= 3 -> error <= 2.
Proof.
move=> v3; have root y : y <= 4 -> sqrt y <= 2.
  by move=> y4; rewrite -(sqrt_square 2); [apply: sqrt_le_1_alt | ]; lra.
have : deviation N f u <= 2.
  apply: Rle_trans (Trials_abs_sqrt _ (chances_nseq N u01)) (root _ _).
  rewrite -/(Bin N u) Bin_square -/(spread N u) -/v.
  have : -1 <= INR N * u - INR f <= 1 by lra.
  by move: (_ - INR f) => e; clear -v3; nra.
have : 0 <= normal_modulus * sqrt v <= 2.
  by have := root v ltac:(lra); have := sqrt_pos v; have := normal_modulus_range; clear; nra.
by have := deviation_ge0 N f u01; move=> *; apply: Rabs_le; lra.
Qed.

Hypothesis large : 3 <= v.

Lemma level_inside : (0 < f < N)%N.
Proof.
have := Rmult_le_pos _ _ (pos_INR N) (pow2_ge_0 u).
have := Rmult_le_pos _ _ (pos_INR N) (pow2_ge_0 (1 - u)).
move: large; rewrite /v /spread => *.
have /INR_lt : INR 0 < INR f by rewrite /=; lra.
have /INR_lt : INR f < INR N by lra.
by lia.
Qed.

Let N0 : (0 < N)%N.
Proof. by have := level_inside; lia. Qed.

Lemma error_of_centring : Rabs (deviation N f u - deviation N f (INR f / INR N)) * sqrt v <= 2.85.
Proof.
have p01 := ratio_range fN; have N_pos := INR_pos N0.
have : Rabs (deviation N f u - deviation N f (INR f / INR N)) <= 4 * peak N f.
  have mean : INR N * (INR f / INR N) = INR f by field; lra.
  have := deviation_flat level_inside p01 u01 near.
  have := deviation_flat level_inside u01 p01 ltac:(lra).
  by move=> *; apply: Rabs_le; lra.
move/(Rmult_le_compat_r _ _ _ (sqrt_pos v)) => bound; apply: Rle_trans bound _.
have : 6 * (v - 2) * peak N f ^ 2 <= 1.
  apply: peak_bound => //; apply: Rle_trans (_ : INR N * u * (INR N * (1 - u)) <= _).
    by rewrite /v /spread; lra.
  by apply: Rmult_le_compat; try apply: Rmult_le_pos; lra.
move: (peak N f) => A bound; have : (A * sqrt v) ^ 2 <= / 2.
  rewrite Rpow_mult_distr pow2_sqrt; last lra.
  by have := pow2_ge_0 A; clear -bound large; nra.
by have := pow2_ge_0 (A * sqrt v - 0.7); lra.
Qed.

Lemma error_when_centred :
  Rabs (deviation N f (INR f / INR N) - normal_modulus * sqrt v) * sqrt v <= 1.15.
Proof.
have p01 := ratio_range fN; have N_pos := INR_pos N0.
have variance : -1 <= spread N (INR f / INR N) - v <= 1.
  have -> : spread N (INR f / INR N) - v = (INR f - INR N * u) * (1 - u - INR f / INR N).
    by rewrite /v /spread; field; lra.
  have : -1 <= INR f - INR N * u <= 1 by lra.
  have : -1 <= 1 - u - INR f / INR N <= 1 by lra.
  by move: (INR f - _) (1 - u - _) => a b; clear; nra.
have := centred_deviation N0 fN; have := deviation_ge0 N f p01.
move: (deviation _ _ _) => D D0 centred; set T := normal_modulus * sqrt v.
have T_large : 3 / 4 * sqrt v <= T.
  by apply: Rmult_le_compat_r (sqrt_pos v) (proj1 normal_modulus_range).
have square : PI / 2 * T ^ 2 = v.
  by rewrite Rpow_mult_distr -Rmult_assoc normal_modulus_square pow2_sqrt; lra.
have : -7 / 6 <= PI / 2 * (D ^ 2 - T ^ 2) <= 1 by lra.
move=> scaled; have squares : -7 / 9 <= D ^ 2 - T ^ 2 <= 7 / 9.
  by move: (D ^ 2 - _) scaled PI_range => e; clear; nra.
clearbody T; move: (sqrt v) (sqrt_pos v) T_large => s; clear -D0 squares.
by move=> *; split_Rabs; nra.
Qed.

Lemma error_large_variance : error * sqrt v <= 4.
Proof.
have := error_of_centring; have := error_when_centred.
have := R_dist_tri (deviation N f u) (normal_modulus * sqrt v) (deviation N f (INR f / INR N)).
by move/(Rmult_le_compat_r _ _ _ (sqrt_pos v)); rewrite /R_dist /error; lra.
Qed.
End Error.

Theorem deviation_normal N f u (s := sqrt (spread N u)) :
  (f <= N)%N -> 0 <= u <= 1 -> INR f - 1 <= INR N * u <= INR f + 1 ->
  let error := Rabs (deviation N f u - normal_modulus * s) in error <= 3 /\ error * s <= 4.
Proof.
move=> fN u01 near error; have s0 : 0 <= s := sqrt_pos _; have error0 : 0 <= error := Rabs_pos _.
have square : s * s = spread N u := sqrt_sqrt _ (spread_ge0 N u01).
case: (Rle_dec 3 (spread N u)) => side.
  have bound : error * s <= 4 := error_large_variance fN u01 near side.
  have : 3 / 2 <= s by nra.
  by clear -bound error0; nra.
have bound : error <= 2 by apply: error_small_variance => //; lra.
have : s <= 2 by nra.
by clear -bound s0; nra.
Qed.

(** The paper's Lemma 7, with the constant 4, and its formula (7.4). The mean distance of a
    binomial from a is linear in a between two integers, where Binomial/Normal.v gives it. *)
From ThreePass Require Paper.
From ThreePass Require Import Sections.Translate Binomial.Large Binomial.Normal.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma distance_between k a x : INR k <= a <= INR k + 1 ->
  Rabs (INR x - a) = (INR k + 1 - a) * distance k x + (a - INR k) * distance k.+1 x.
Proof.
rewrite /distance S_INR => between; case: (leqP x k) => [/INR_leq|/INR_ltn] side.
  by rewrite !Rabs_left1; lra.
by rewrite !Rabs_pos_eq; lra.
Qed.

Theorem lemma_7 : Paper.Lemma_7.
Proof.
exists 4 => -[|m] p a /ltP // _ p_in a_in; have p01 : 0 <= p <= 1 by lra.
have N0 := INR_pos (ltn0Sn m); have [|k km floor] := @floor_exists m (INR m.+1 * p); first nra.
have between : INR k <= a <= INR k + 1.
  have := @floor_greatest (Z.of_nat k) (INR m.+1 * p).
  have := @floor_greatest (- Z.of_nat k.+1) (- (INR m.+1 * p)).
  by rewrite opp_IZR -!INR_IZR_INZ (S_INR k); rewrite /Paper.ceiling in a_in; lra.
rewrite /Paper.near binomialE /Bin (Trials_ext _ (fun x => distance_between x between)).
rewrite Trials_add !Trials_scal -/(Bin m.+1 p) -!/(deviation _ _ _).
have -> : 2 * p * (1 - p) * INR m.+1 / PI = 2 / PI * spread m.+1 p by rewrite /spread; lra.
rewrite sqrt_mult_alt -/normal_modulus; last by apply: Rdiv_le_0_compat PI_RGT_0; lra.
rewrite (Rmult_assoc (INR m.+1)) -/(spread m.+1 p).
have s0 : 0 < sqrt (spread m.+1 p) by apply/sqrt_lt_R0/Rmult_lt_0_compat; nra.
have [_] := @deviation_normal m.+1 k p (leqW km) p01 ltac:(lra).
have [_] := @deviation_normal m.+1 k.+1 p km p01 ltac:(rewrite (S_INR k); lra).
rewrite !Rle_div_r // => /Rabs_le_between upper /Rabs_le_between lower.
by apply: Rabs_le; clear -between upper lower; nra.
Qed.

Theorem formula_7_4 : Paper.Formula_7_4.
Proof.
move=> m k p p01 ceiling; rewrite binomialE chooseE plusE minusE addn1.
have range : INR k - 1 < INR m * p <= INR k.
  by have := base_Int_part (- (INR m * p)); rewrite -ceiling /Paper.ceiling /Paper.floor; lra.
have km : (k <= m)%N.
  by rewrite -ltnS; apply/ltP/INR_lt; rewrite S_INR; have := pos_INR m; nra.
transitivity (2 * (INR k * (1 - p) * mass m p k)); last by rewrite subSn // /mass /=; ring.
case: k range {km ceiling} => [|k] range.
  have mean : INR m * p = 0 by move: range (pos_INR m) => /=; nra.
  by rewrite (@de_moivre _ _ 0) /= ?Rminus_0_r ?(Rmult_assoc 2) mean; lra.
by rewrite S_INR in range *; rewrite mass_step (@de_moivre _ _ k); lra.
Qed.

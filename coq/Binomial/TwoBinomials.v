(** Two independent binomials, of about x trials each and of chance t, are at a mean distance of
    2 sqrt(x t (1 - t)/pi) + O(1). Its integral over t is sqrt(pi x)/4 + O(1). *)
From ThreePass Require Export Base.Trials.
From ThreePass Require Import Base.Semicircle Binomial.Normal.
From ThreePass Require Import Model.Kernel Model.Deficit Second.Variance.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma Bin_close m t F G c : 0 <= t <= 1 -> (forall x, Rabs (F x - G x) <= c) ->
  Rabs (Bin m t F - Bin m t G) <= c.
Proof.
move=> t01 close; rewrite -Trials_sub; apply/Rabs_le/Trials_range => [|x].
  exact: chances_nseq.
exact/Rabs_le_between.
Qed.

(** One more trial moves the mean of a function with steps of at most 1 by at most 1. *)
Lemma Bin_resize m n t F : 0 <= t <= 1 -> (forall x, Rabs (F x.+1 - F x) <= 1) ->
  Rabs (Bin m t F - Bin n t F) <= Rabs (INR m - INR n).
Proof.
move=> t01 steps; wlog nm : m n / (n <= m)%N => [sym|].
  by case/orP: (leq_total n m) => /sym //; rewrite Rabs_minus_sym (Rabs_minus_sym (INR n)).
rewrite -(INRB nm) (Rabs_pos_eq _ (pos_INR _)) -{1}(subnK nm); apply: Rabs_le.
elim: (m - n)%N => [|k]; first by rewrite add0n /=; lra.
have /Rabs_le_between := Bin_close (k + n) t01 steps.
by rewrite addSn BinS S_INR; nra.
Qed.

Lemma fair_distance_normal j :
  Rabs (Kernel j (/ 2) (fun z => Rabs (IZR z)) - normal_modulus * sqrt (INR j / 2)) <= 3.
Proof.
rewrite fair_distance -fair_deviation.
have twice : INR (2 * j) = 2 * INR j by rewrite INRM /=; ring.
have -> : INR j / 2 = spread (2 * j) (/ 2) by rewrite /spread twice; field.
by apply: (proj1 (@deviation_normal (2 * j) j _ _ _ _)); [lia | lra | lra].
Qed.

(** With a^2 = J/2 and b^2 its mean, (a - b)^2 (1 + b^2) <= (a^2 - b^2)^2 + a^2 + b^2. *)
Lemma Bin_sqrt m y : 0 <= y <= 1 ->
  Rabs (Bin m y (fun j => sqrt (INR j / 2)) - sqrt (INR m * y / 2)) <= 2.
Proof.
move=> y01; have ps01 := chances_nseq m y01; have mean0 := Rmult_le_pos _ _ (pos_INR m) (proj1 y01).
set b := sqrt (INR m * y / 2); have b2 : b ^ 2 = INR m * y / 2 by apply: pow2_sqrt; lra.
rewrite -[b](Trials_const (nseq m y)) -Trials_sub.
apply: Rle_trans (Trials_abs _ ps01) _; apply: Rle_trans (Trials_abs_sqrt _ ps01) _.
rewrite -[X in _ <= X]sqrt_square; last lra.
apply/sqrt_le_1_alt/(Rmult_le_reg_l (1 + b ^ 2)); first lra.
rewrite -Trials_scal.
apply: Rle_trans (_ : Bin m y (fun j => / 4 * (INR j - INR m * y) ^ 2 + / 2 * INR j + b ^ 2) <= _).
  apply: Trials_le => // j; set a := sqrt _.
  have -> : INR j = 2 * a ^ 2 by rewrite pow2_sqrt; have := pos_INR j; lra.
  have -> : INR m * y = 2 * b ^ 2 by lra.
  have ab : 0 <= a * b by apply: Rmult_le_pos; apply: sqrt_pos.
  have := Rmult_le_pos _ _ ab (pow2_ge_0 (a - b)); have := pow2_ge_0 (a * (a - b)).
  by lra.
rewrite /Bin !Trials_add !Trials_scal Trials_const -/(Bin m y) Bin_square Bin_mean b2.
by have := Rmult_le_pos _ _ mean0 (proj1 y01); lra.
Qed.

(** The difference is that of two fair binomials, whose size is Bin(m, 4t(1 - t)). *)
Lemma equal_binomials m t : 0 <= t <= 1 ->
  Rabs (Bin m t (fun a => Bin m t (fun b => Rabs (INR a - INR b)))
        - normal_modulus * sqrt (2 * INR m) * semicircle t) <= 5.
Proof.
move=> t01; rewrite (_ : Bin m t _ = Kernel m t (fun z => Rabs (IZR z))); last first.
  by do 2!apply: Trials_ext => ?; rewrite minus_IZR -!INR_IZR_INZ.
rewrite Kernel_fair_steps; set y := 4 * (t * (1 - t)).
have y01 : 0 <= y <= 1 by have := pow2_ge_0 (2 * t - 1); rewrite /y; nra.
rewrite Rmult_assoc -sqrt_mult_alt; last by have := pos_INR m; lra.
have -> : 2 * INR m * (t * (1 - t)) = INR m * y / 2 by rewrite /y; field.
have := Bin_close m y01 fair_distance_normal; rewrite /Bin Trials_scal => /Rabs_le_between fair.
have /Rabs_le_between := Bin_sqrt m y01; have := normal_modulus_range.
by rewrite /Bin => *; apply: Rabs_le; nra.
Qed.

Lemma sqrt_close x y c : 0 <= x -> 0 <= y -> 0 <= c -> Rabs (x - y) <= c * c ->
  Rabs (sqrt x - sqrt y) <= c.
Proof.
move=> /sqrt_sqrt x2 /sqrt_sqrt y2 c0 /Rabs_le_between; rewrite -{1 2}x2 -{1 2}y2.
by have := sqrt_pos x; have := sqrt_pos y; clear -c0 => *; apply: Rabs_le; nra.
Qed.

Theorem two_binomials : exists2 C, 0 <= C & forall (m m' : nat) (x : R), 0 <= x ->
  Rabs (INR m - x) <= 2 -> Rabs (INR m' - x) <= 2 ->
  exists2 I, is_RInt (fun t => Bin m t (fun a => Bin m' t (fun b => Rabs (INR a - INR b)))) 0 1 I
    & Rabs (I - sqrt (PI * x) / 4) <= C.
Proof.
exists 10 => [|m m' x x0 /Rabs_le_between near /Rabs_le_between near']; first lra.
set F := fun t : R => Bin m t _; have [I FI] : ex_RInt F 0 1.
  apply: ex_RInt_continuous => t _; apply/continuity_pt_filterlim.
  by do 2!apply: Bin_continuous => ?; apply: continuity_const.
exists I => //; pose c := normal_modulus * sqrt (2 * INR m).
have pi := PI_range; have m0 := pos_INR m.
have pointwise t : 0 <= t <= 1 -> Rabs (F t - c * semicircle t) <= 9.
  move=> t01; have /Rabs_le_between := equal_binomials m t01.
  suff /Rabs_le_between :
      Rabs (F t - Bin m t (fun a => Bin m t (fun b => Rabs (INR a - INR b)))) <= 4.
    by rewrite /c => *; apply: Rabs_le; lra.
  apply: Bin_close => // a; apply: Rle_trans (Bin_resize _ _ t01 _) _ => [b|].
    by rewrite S_INR; clear; split_Rabs; lra.
  by apply: Rabs_le; lra.
have /Rabs_le_between : Rabs (I - c * (PI / 8)) <= (1 - 0) * 9.
  have difference := is_RInt_minus _ _ _ _ _ _ FI (is_RInt_scal _ _ _ c _ semicircle_area).
  by apply: (norm_RInt_le_const _ _ _ _ _ Rle_0_1 _ difference) => t /pointwise.
have -> : c * (PI / 8) = sqrt (PI * INR m) / 4.
  have -> : PI * INR m = 2 / PI * (2 * INR m) * (PI / 2) ^ 2 by field; lra.
  have ratio : 0 <= 2 / PI by apply: Rdiv_le_0_compat; lra.
  rewrite sqrt_mult_alt; last by apply: Rmult_le_pos; lra.
  by rewrite sqrt_mult_alt // sqrt_pow2 /c /normal_modulus; lra.
have /Rabs_le_between : Rabs (sqrt (PI * INR m) - sqrt (PI * x)) <= 4.
  by apply: sqrt_close; try apply: Rabs_le; clear -pi m0 x0 near; nra.
by move=> *; apply: Rabs_le; lra.
Qed.

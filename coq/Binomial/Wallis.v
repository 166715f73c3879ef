(** The middle mass of a fair binomial, [wallis j]: a rational bound for it, Wallis's bounds with
    pi, and the fair binomial's mean distance from its middle. *)
From ThreePass Require Export Binomial.Law.
Set Implicit Arguments.
Unset Strict Implicit.

Definition wallis j : R := INR 'C(2 * j, j) / 4 ^ j.

Lemma wallis0 : wallis 0 = 1.
Proof. by rewrite /wallis /=; field. Qed.

Lemma wallis_pos j : 0 < wallis j.
Proof.
apply: Rdiv_lt_0_compat; last by apply: pow_lt; lra.
by apply: INR_pos; rewrite bin_gt0 leq_pmull.
Qed.

Lemma wallisS j : wallis j.+1 = wallis j * (2 * INR j + 1) / (2 * INR j + 2).
Proof.
have /(congr1 INR) : (j.+1 * 'C(2 * j.+1, j.+1) = 2 * ((2 * j).+1 * 'C(2 * j, j)))%N.
  rewrite -mul_bin_diag (mul_bin_down (2 * j).+1) -mulnA.
  by congr (2 * (_ * 'C(_, _)))%N; lia.
rewrite /wallis !INRM (S_INR (2 * j)) INRM (S_INR j).
move: (INR 'C(_, j.+1)) (INR 'C(_, j)) (pos_INR j) => b a j0 /= step.
have -> : b = 2 * ((2 * INR j + 1) * a) / (INR j + 1) by field_simplify_eq; lra.
by field; split; [apply: pow_nonzero | ]; lra.
Qed.

Lemma lemma_C1 j : wallis j ^ 2 <= / (3 * INR j + 1).
Proof.
elim: j => [|j]; first by rewrite wallis0 /= Rmult_0_r Rplus_0_l; lra.
rewrite wallisS S_INR; move: (INR j) (pos_INR j) (wallis j) => x x0 w IH.
have -> : (w * (2 * x + 1) / (2 * x + 2)) ^ 2 = w ^ 2 * ((2 * x + 1) / (2 * x + 2)) ^ 2.
  by field; lra.
apply: Rle_trans (Rmult_le_compat_r _ _ _ (pow2_ge_0 _) IH) _; apply/Rminus_le_0.
have -> : / (3 * (x + 1) + 1) - / (3 * x + 1) * ((2 * x + 1) / (2 * x + 2)) ^ 2
    = x / ((3 * x + 4) * (3 * x + 1) * (2 * x + 2) * (2 * x + 2)) by field; lra.
by apply: Rdiv_le_0_compat => //; do 3?apply: Rmult_lt_0_compat; lra.
Qed.

(** The mean distance of Bin(2j, 1/2) from j. *)
Lemma fair_deviation j : Bin (2 * j) (/ 2) (fun x => Rabs (INR x - INR j)) = INR j * wallis j.
Proof.
have mean : INR (2 * j) * / 2 = INR j by rewrite INRM /=; field.
rewrite -{1}mean (@de_moivre _ _ j); last lra.
rewrite /mass /wallis (_ : (2 * j - j = j)%N); last lia.
rewrite (Rmult_assoc (INR _)) -Rpow_mult_distr (_ : / 2 * (1 - / 2) = / 4); last field.
by rewrite pow_inv INRM /=; field; apply: pow_nonzero; lra.
Qed.

(** * The integrals of the powers of the sine *)

Definition sine_integral n := is_RInt (fun x => sin x ^ n) 0 (PI / 2).

(** Integration by parts. *)
Lemma sine_integral_step n (I J : R) : sine_integral n I -> J = I * (INR n + 1) / (INR n + 2) ->
  sine_integral n.+2 J.
Proof.
move=> In ->; have n0 := pos_INR n.
have parts : is_RInt (fun x => (INR n + 2) * sin x ^ n.+2 - (INR n + 1) * sin x ^ n) 0 (PI / 2) 0.
  apply: RInt_eq (is_RInt_derive (fun x => - cos x * sin x ^ n.+1) _ _ _ _ _) (frefl _) _.
  - move=> x _; auto_derive => //; rewrite -/(INR n.+1) S_INR /=.
    by have := cos2 x; rewrite /Rsqr => pythagoras; ring [pythagoras].
  - by move=> x _; apply: ex_derive_continuous; auto_derive.
  - by rewrite cos_PI2 sin_0 /minus /plus /opp /=; ring.
have sum := is_RInt_plus _ _ _ _ _ _ parts (is_RInt_scal _ _ _ (INR n + 1) _ In).
by apply: RInt_eq (is_RInt_scal _ _ _ (/ (INR n + 2)) _ sum) _ _ => [x|];
  rewrite /scal /plus /= /mult /=; field; lra.
Qed.

Lemma sine_integral_even j : sine_integral j.*2 (PI / 2 * wallis j).
Proof.
elim: j => [|j IH].
  by apply: RInt_eq (is_RInt_const _ _ 1) _ _; rewrite // wallis0 /scal /= /mult /=; ring.
apply: sine_integral_step IH _.
by rewrite wallisS -addnn INRD; field; have := pos_INR j; lra.
Qed.

Lemma sine_integral_odd j : sine_integral j.*2.+1 (/ ((2 * INR j + 1) * wallis j)).
Proof.
elim: j => [|j IH].
  apply: RInt_eq (is_RInt_derive (fun x => - cos x) _ _ _ _ _) (frefl _) _.
  - by move=> x _; auto_derive => //=; ring.
  - by move=> x _; apply: ex_derive_continuous; auto_derive.
  - by rewrite cos_PI2 cos_0 wallis0 /minus /plus /opp /=; field.
apply: sine_integral_step IH _.
by rewrite wallisS !S_INR -addnn INRD; field; have := pos_INR j; have := wallis_pos j; lra.
Qed.

Lemma sine_integral_decreasing n I J : sine_integral n I -> sine_integral n.+1 J -> J <= I.
Proof.
have pi0 := PI_RGT_0; move=> In Jn; apply: is_RInt_le Jn In _ => [|x x_in]; first lra.
have /(pow_le _ n) : 0 <= sin x by apply: sin_ge_0; lra.
by have := SIN_bound x; rewrite /=; nra.
Qed.

Theorem wallis_pi j : INR j <= / (PI * wallis j ^ 2) <= INR j + / 2.
Proof.
have := sine_integral_decreasing (@sine_integral_even j) (@sine_integral_odd j).
have := sine_integral_decreasing (@sine_integral_odd j) (@sine_integral_even j.+1).
rewrite wallisS; move: (INR j) (pos_INR j) (wallis j) (wallis_pos j) => x x0 w w0.
have pi0 := PI_RGT_0; set y := / (PI * _).
have -> : / ((2 * x + 1) * w) = PI / 2 * w * (2 * y / (2 * x + 1)) by rewrite /y; field; lra.
have scale : 0 < PI / 2 * w by nra.
rewrite [w * _ / _]Rmult_assoc -(Rmult_assoc _ w) => /(Rmult_le_reg_l _ _ _ scale) lower.
rewrite -[X in _ <= X]Rmult_1_r => /(Rmult_le_reg_l _ _ _ scale) upper.
have -> : y = 2 * y / (2 * x + 1) * (x + / 2) by field; lra.
move: (2 * y / _) lower upper => z /Rle_div_l lower upper.
by have := lower ltac:(lra); clear -x0 upper; split; nra.
Qed.

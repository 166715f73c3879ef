(** The [semicircle] sqrt(t(1 - t)) has the area pi/8. Its sum over the points d/g is within
    1/sqrt g of g times that, by concavity; and the sum of its reciprocals is at most 4g. *)
From ThreePass Require Export Base.Sums.
Set Implicit Arguments.
Unset Strict Implicit.

Definition semicircle (t : R) : R := sqrt (t * (1 - t)).

Lemma semicircle_continuous t : continuous semicircle t.
Proof. by apply/continuous_sqrt_comp/ex_derive_continuous; auto_derive. Qed.

Lemma semicircle_integrable a b : ex_RInt semicircle a b.
Proof. by apply: ex_RInt_continuous => t _; apply: semicircle_continuous. Qed.

(** Substitute t = (1 - cos x)/2. *)
Theorem semicircle_area : is_RInt semicircle 0 1 (PI / 8).
Proof.
suff <- : RInt semicircle 0 1 = PI / 8 by apply/RInt_correct/semicircle_integrable.
pose T x := (1 - cos x) / 2; have pi0 := PI_RGT_0.
have -> : RInt semicircle 0 1 = RInt semicircle (T 0) (T PI).
  by rewrite /T cos_0 cos_PI; congr RInt; lra.
rewrite -(RInt_comp _ T (fun x => sin x / 2)) => [|x _|x _]; first last.
- by split; [rewrite /T; auto_derive => //; field | apply: ex_derive_continuous; auto_derive].
- exact: semicircle_continuous.
rewrite (RInt_ext _ (fun x => sin x / 2 * (sin x / 2))) => [|x]; last first.
  rewrite Rmin_left ?Rmax_right => [x_in||]; try lra.
  congr (_ * _); apply: sqrt_lem_1; rewrite /T; have := sin2 x; rewrite /Rsqr; try nra.
  by have := sin_ge_0 x; lra.
apply: is_RInt_unique.
apply: RInt_eq (is_RInt_derive (fun x => (x - sin x * cos x) / 8) _ _ _ _ _) (frefl _) _.
- by move=> x _; auto_derive => //; have := sin2 x; rewrite /Rsqr /=; lra.
- by move=> x _; apply: ex_derive_continuous; auto_derive.
- by rewrite sin_PI sin_0 /minus /plus /opp /=; lra.
Qed.

Lemma semicircle_concave a b s : 0 <= a <= 1 -> 0 <= b <= 1 -> 0 <= s <= 1 ->
  (semicircle b - semicircle a) * s + semicircle a <= semicircle ((b - a) * s + a).
Proof.
move=> a01 b01 s01.
have square t : 0 <= t <= 1 -> semicircle t * semicircle t = t * (1 - t).
  by move=> t01; apply: sqrt_sqrt; nra.
apply: Rle_trans (Rle_abs _) _; rewrite -sqrt_Rsqr_abs; apply: sqrt_le_1_alt.
have weight : 0 <= s * (1 - s) by nra.
have := Rmult_le_pos _ _ weight (pow2_ge_0 (semicircle a - semicircle b)).
have := Rmult_le_pos _ _ weight (pow2_ge_0 (a - b)).
have /(Rmult_eq_compat_l (1 - s)) := square a a01; have /(Rmult_eq_compat_l s) := square b b01.
by rewrite /Rsqr; lra.
Qed.

(** * The area over an interval *)

Definition area (x : R) : R := RInt semicircle 0 x.

Lemma area_between a b : is_RInt semicircle a b (area b - area a).
Proof.
rewrite /area -(RInt_Chasles _ 0 a b); try exact: semicircle_integrable.
by rewrite /plus /= Rplus_comm /Rminus Rplus_assoc Rplus_opp_r Rplus_0_r;
  apply/RInt_correct/semicircle_integrable.
Qed.

Lemma area_total : area 1 - area 0 = PI / 8.
Proof.
by rewrite -(is_RInt_unique _ _ _ _ (@area_between 0 1)); apply/is_RInt_unique/semicircle_area.
Qed.

Lemma area_segment a b :
  is_RInt (fun s => (b - a) * semicircle ((b - a) * s + a)) 0 1 (area b - area a).
Proof.
apply: (is_RInt_comp_lin semicircle).
by rewrite Rmult_0_r Rplus_0_l Rmult_1_r (_ : b - a + a = b); [apply: area_between | ring].
Qed.

Lemma line_integral u v : is_RInt (fun s => u * s + v) 0 1 (u / 2 + v).
Proof.
apply: RInt_eq (is_RInt_derive (fun s => u * s ^ 2 / 2 + v * s) _ _ _ _ _) (frefl _) _.
- by move=> x _; auto_derive => //; field.
- by move=> x _; apply: ex_derive_continuous; auto_derive.
- by rewrite /minus /plus /opp /=; field.
Qed.

Lemma trapezoid_le_area a b : 0 <= a <= b -> b <= 1 ->
  (b - a) * (semicircle a + semicircle b) / 2 <= area b - area a.
Proof.
move=> ab b1; have chord := @line_integral ((b - a) * (semicircle b - semicircle a))
  ((b - a) * semicircle a).
apply: Rle_trans (is_RInt_le _ _ _ _ _ _ Rle_0_1 chord (@area_segment a b) _) => [|s s01].
  by lra.
apply: Rle_trans (Rmult_le_compat_l (b - a) _ _ _ (semicircle_concave _ _ _)); lra.
Qed.

Lemma area_le_midpoint a b : 0 <= a <= b -> b <= 1 ->
  area b - area a <= (b - a) * semicircle ((a + b) / 2).
Proof.
move=> ab b1; have both := is_RInt_minus _ _ _ _ _ _ (@area_segment a b) (@area_segment b a).
have level := @line_integral 0 (2 * ((b - a) * semicircle ((a + b) / 2))).
have := is_RInt_le _ _ _ _ _ _ Rle_0_1 both level; rewrite /minus /plus /opp /= => compare.
apply: (Rmult_le_reg_l 2); first lra.
apply: Rle_trans (Rle_trans _ _ _ (compare _) _) => [|s s01|]; try lra.
have [x01 y01] : 0 <= (b - a) * s + a <= 1 /\ 0 <= (a - b) * s + b <= 1.
  by clear -ab b1 s01; split; nra.
have := @semicircle_concave _ _ (/ 2) x01 y01 ltac:(lra).
rewrite [X in _ <= semicircle X](_ : _ = (a + b) / 2); last field.
by move/(Rmult_le_compat_l (b - a)); lra.
Qed.

(** * Sums over the points d/g *)

Lemma Sum_steps (P : nat -> R) m n : (m <= n)%N -> \Sum_(m <= d < n) (P d.+1 - P d) = P n - P m.
Proof.
move/subnK<-; elim: (n - m)%N => [|k IH]; first by rewrite big_geq // add0n; ring.
by rewrite addSn big_nat_recr ?leq_addl // IH /=; ring.
Qed.

Section Grid.
Variable g : nat.
Hypothesis g0 : (0 < g)%N.
Let g_pos := INR_pos g0.

Lemma grid_range x y : 0 <= x <= y -> y <= INR g -> 0 <= x / INR g <= y / INR g /\ y / INR g <= 1.
Proof.
move=> xy yg; split; last by apply/Rle_div_l; lra.
by have := Rinv_0_lt_compat _ g_pos; rewrite /Rdiv; nra.
Qed.

(** The trapezoids between the points lie under the curve. *)
Lemma semicircle_sum_upper : \Sum_(1 <= d < g) semicircle (INR d / INR g) <= PI / 8 * INR g.
Proof.
pose P d := INR g * area (INR d / INR g) - semicircle (INR d / INR g) / 2.
have start : semicircle 0 = 0 by rewrite /semicircle Rmult_0_l sqrt_0.
have finish : semicircle 1 = 0 by rewrite /semicircle Rminus_eq_0 Rmult_0_r sqrt_0.
have : \Sum_(0 <= d < g) semicircle (INR d / INR g) <= \Sum_(0 <= d < g) (P d.+1 - P d).
  apply: Sum_nat_le => d /andP[_ /INR_ltn dg]; rewrite /P S_INR.
  have [||ordered below] := @grid_range (INR d) (INR d + 1); try by have := pos_INR d; lra.
  have := trapezoid_le_area ordered below.
  have -> : (INR d + 1) / INR g - INR d / INR g = / INR g by field; lra.
  move/(Rmult_le_compat_l _ _ _ (pos_INR g)).
  by rewrite /Rdiv -!Rmult_assoc Rinv_r; lra.
rewrite Sum_steps // big_ltn // /P /Rdiv Rmult_0_l Rinv_r ?start ?finish; last lra.
by have /(Rmult_eq_compat_l (INR g)) := area_total; lra.
Qed.

(** Cells centred on the points cover all but half a cell at each end. *)
Lemma semicircle_sum_lower :
  PI / 8 * INR g - / sqrt (INR g) <= \Sum_(1 <= d < g) semicircle (INR d / INR g).
Proof.
pose P x := INR g * area (x / INR g); have g1 : 1 <= INR g := INR_leq g0.
have cell x y : 0 <= x <= y -> y <= INR g ->
    P y - P x <= (y - x) * semicircle ((x + y) / 2 / INR g).
  move=> xy /(grid_range xy)[ordered /(area_le_midpoint ordered)].
  have -> : (x / INR g + y / INR g) / 2 = (x + y) / 2 / INR g by field; lra.
  move/(Rmult_le_compat_l _ _ _ (pos_INR g)); rewrite Rmult_minus_distr_l => bound.
  by apply: Rle_trans bound _; right; field; lra.
have low t : t <= / INR g \/ 1 - t <= / INR g -> semicircle t <= / sqrt (INR g).
  rewrite -sqrt_inv => near; apply: sqrt_le_1_alt.
  by have := pow2_ge_0 t; have := pow2_ge_0 (1 - t); lra.
have step := Rinv_0_lt_compat _ g_pos; have whole := Rinv_r (INR g) ltac:(lra).
have : \Sum_(1 <= d < g) (P (INR d.+1 - / 2) - P (INR d - / 2))
    <= \Sum_(1 <= d < g) semicircle (INR d / INR g).
  apply: Sum_nat_le => d /andP[/INR_ltn /= d1 /INR_ltn dg]; rewrite -/(INR d.+1) S_INR.
  apply: Rle_trans (cell _ _ _ _) _; try lra.
  by rewrite (_ : (_ + _) / 2 = INR d); lra.
rewrite (Sum_steps (fun d => P (INR d - / 2))) //=.
have := cell 0 (1 - / 2) ltac:(lra) ltac:(lra).
have := cell (INR g - / 2) (INR g) ltac:(lra) ltac:(lra).
have := low ((0 + (1 - / 2)) / 2 / INR g) ltac:(lra).
have := low ((INR g - / 2 + INR g) / 2 / INR g) ltac:(lra).
have : P (INR g) - P 0 = PI / 8 * INR g by rewrite -area_total /P /Rdiv whole Rmult_0_l; ring.
by lra.
Qed.

Lemma inv_sqrt_step x : 1 <= x -> / sqrt x <= 2 * (sqrt x - sqrt (x - 1)).
Proof.
move=> x1; rewrite -[/ _]Rmult_1_l Rle_div_l; last by apply: sqrt_lt_R0; lra.
have := sqrt_sqrt x ltac:(lra); have := sqrt_sqrt (x - 1) ltac:(lra).
by have := pow2_ge_0 (sqrt x - sqrt (x - 1)); lra.
Qed.

(** The reciprocal at t is at most 1/sqrt t + 1/sqrt(1 - t), and these telescope. *)
Lemma semicircle_sum_inverse : \Sum_(1 <= d < g) / semicircle (INR d / INR g) <= 4 * INR g.
Proof.
pose P d := 2 * sqrt (INR g) * (sqrt (INR d - 1) - sqrt (INR g - INR d)).
have root_g := sqrt_lt_R0 _ g_pos; have square_g := sqrt_sqrt _ (pos_INR g).
apply: Rle_trans (_ : \Sum_(1 <= d < g) (P d.+1 - P d) <= _); last first.
  rewrite Sum_steps // /P /= !Rminus_eq_0 sqrt_0.
  by have := sqrt_le_1_alt (INR g - 1) (INR g) ltac:(lra); nra.
apply: Sum_nat_le => d /andP[/(@INR_leq 1) /= d1 /INR_ltn dg]; rewrite /P S_INR.
have -> : INR d + 1 - 1 = INR d by ring.
have -> : INR g - (INR d + 1) = INR g - INR d - 1 by ring.
have := @inv_sqrt_step (INR g - INR d) ltac:(lra); have := inv_sqrt_step d1.
have a0 := sqrt_lt_R0 (INR d) ltac:(lra); have b0 := sqrt_lt_R0 (INR g - INR d) ltac:(lra).
have a2 := sqrt_sqrt (INR d) ltac:(lra); have b2 := sqrt_sqrt (INR g - INR d) ltac:(lra).
move: (sqrt (INR d)) (sqrt (INR g - INR d)) a0 b0 a2 b2 => a b a0 b0 a2 b2 step_a step_b.
have ab := Rmult_lt_0_compat _ _ a0 b0.
have -> : semicircle (INR d / INR g) = a * b / INR g.
  rewrite -[RHS]sqrt_square; last by apply: Rdiv_le_0_compat; lra.
  by congr sqrt; transitivity (a * a * (b * b) / INR g ^ 2); [rewrite a2 b2 | ]; field; lra.
apply: Rle_trans (_ : sqrt (INR g) * (/ a + / b) <= _); last by clear -root_g step_a step_b; nra.
have triangle : sqrt (INR g) <= a + b by apply: Rsqr_incr_0_var; rewrite /Rsqr; lra.
rewrite Rinv_div Rle_div_l // (_ : _ * _ * (a * b) = sqrt (INR g) * (a + b)); last by field; lra.
by clear -triangle root_g square_g; nra.
Qed.
End Grid.

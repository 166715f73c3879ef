(** The plane geometry of Lemma S3. Take g lists of h points x + iy above the real axis. If any two
    lists have the same number of points on one side of any line through 0, to within 1, then
    their sums of arguments differ by less than pi. So their products lie in one open half-plane. *)
From ThreePass Require Export Base.Sums.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma argmax (T : finType) (x0 : T) (F : T -> R) : exists x, forall y, F y <= F x.
Proof.
suff [x top] : exists x, forall y, y \in enum T -> F y <= F x.
  by exists x => y; apply/top; rewrite mem_enum.
elim: (enum T) => [|a s [x top]]; first by exists x0.
case: (Rle_dec (F a) (F x)) => ?; [exists x | exists a] => y.
all: by rewrite inE => /orP[/eqP->|/top]; lra.
Qed.

(** A length is the integral of the levels below it. *)
Lemma levels_below x M : 0 <= x -> 0 <= M -> is_RInt (fun s => INR (Rltb s x)) 0 M (Rmin x M).
Proof.
move=> x0 M0; set y := Rmin x M.
have [y0 yx yM ends] : [/\ 0 <= y, y <= x, y <= M & y = x \/ y = M].
  by rewrite /y /Rmin; case: Rle_dec; split; lra.
rewrite [X in is_RInt _ _ _ X](_ : y = (y - 0) * 1 + (M - y) * 0); last ring.
apply: (is_RInt_Chasles _ 0 y M ((y - 0) * 1) ((M - y) * 0)).
  apply: is_RInt_ext (is_RInt_const 0 y 1) => s.
  by rewrite Rmin_left // Rmax_right //; case: RltbP => //; lra.
apply: is_RInt_ext (is_RInt_const y M 0) => s.
by rewrite Rmin_left // Rmax_right //; case: RltbP => //; lra.
Qed.

(** Integrate the counts over the levels up to the largest a, which is below pi. *)
Lemma angle_sums h (a b : 'I_h -> R) : (0 < h)%N ->
  (forall i, 0 < a i < PI) -> (forall i, 0 < b i < PI) ->
  (forall s, 0 < s < PI -> (\sum_i Rltb s (a i) <= \sum_i Rltb s (b i) + 1)%N) ->
  \Sum_(i < h) a i < \Sum_(i < h) b i + PI.
Proof.
move=> h0 a_in b_in counts; have [m top] := argmax (Ordinal h0) a.
have [/Rlt_le top0 top_pi] := a_in m.
have levels (c : 'I_h -> R) : (forall i, 0 < c i < PI) ->
    is_RInt (fun s => \Sum_(i < h) INR (Rltb s (c i))) 0 (a m) (\Sum_(i < h) Rmin (c i) (a m)).
  by move=> c_in; apply: Sum_RInt => i; apply: levels_below => //; case: (c_in i) => /Rlt_le.
have := is_RInt_plus _ _ _ _ _ _ (levels b b_in) (is_RInt_const 0 (a m) 1).
move/(is_RInt_le _ _ _ _ _ _ top0 (levels a a_in)).
rewrite /plus /scal /= /mult /= (eq_bigr a) => [compare|i _]; last exact: Rmin_left.
apply: Rle_lt_trans (compare _) _ => [s s_in|].
  by rewrite -!INR_sum -[1]/(INR 1) -INRD; apply/INR_leq/counts; lra.
by apply: Rplus_le_lt_compat; [apply: Sum_le => i _; apply: Rmin_l | lra].
Qed.

(** The argument of x + iy, for y > 0. *)
Definition argument x y := PI / 2 - atan (x / y).

Lemma argument_range x y : 0 < argument x y < PI.
Proof. by have := atan_bound (x / y); rewrite /argument; lra. Qed.

Lemma polar x y : 0 < y ->
  exists2 r, 0 < r & x = r * cos (argument x y) /\ y = r * sin (argument x y).
Proof.
move=> y0; have cos0 : 0 < cos (atan (x / y)).
  by have := atan_bound (x / y) => ?; apply: cos_gt_0; lra.
exists (y / cos (atan (x / y))); first exact: Rdiv_lt_0_compat.
rewrite cos_shift sin_shift; split; last by field; lra.
transitivity (y * tan (atan (x / y))); [rewrite tan_atan | rewrite /tan]; field; lra.
Qed.

Lemma argument_exceeds s x y : 0 < s < PI -> 0 < y ->
  Rltb s (argument x y) = Rltb 0 (- sin s * x + cos s * y).
Proof.
move=> s_in /(polar x)[r r0]; move: (argument x y) (argument_range x y) => a a_in [-> ->].
rewrite (_ : _ + _ = r * sin (a - s)); last by rewrite sin_minus; ring.
apply/RltbP/RltbP => above; first by apply/Rmult_lt_0_compat/sin_gt_0; lra.
apply: Rnot_le_lt => below; have : 0 <= sin (s - a) by apply: sin_ge_0; lra.
by rewrite -(Ropp_minus_distr a) sin_neg; nra.
Qed.

Theorem half_plane g h (x y : 'I_g -> 'I_h -> R) : (0 < g)%N -> (0 < h)%N ->
  (forall j i, 0 < y j i) ->
  (forall a b j j', (\sum_i Rltb 0 (a * x j i + b * y j i)
                     <= \sum_i Rltb 0 (a * x j' i + b * y j' i) + 1)%N) ->
  exists c, forall j, 0 < cos (\Sum_(i < h) argument (x j i) (y j i) - c).
Proof.
move=> g0 h0 y0 counts; pose total j := \Sum_(i < h) argument (x j i) (y j i).
have [hi top] := argmax (Ordinal g0) total.
have [lo bottom] := argmax (Ordinal g0) (fun j => - total j).
have narrow : total hi < total lo + PI.
  apply: angle_sums => // [i|i|s s_in]; try exact: argument_range.
  have := counts (- sin s) (cos s) hi lo.
  by congr (_ <= _ + _)%N; apply: eq_bigr => i _; rewrite argument_exceeds.
exists ((total hi + total lo) / 2) => j; rewrite -/(total j).
by have := top j; have := bottom j => *; apply: cos_gt_0; lra.
Qed.

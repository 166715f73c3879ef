(** Lemma S3, for any g lists of h rows with chances p and weights w that satisfy Lemma S2.
    A row stands for L = z - p + we. The sum over the lists of the products of their L is not 0
    while Im z > 0 and Im e > -Im z ([stable]). At e = 0 it is P(z), and its derivative in e
    is U(z). So P has only real zeros ([lists_trials]), and those of U interlace them
    ([rows_omit_one]). Such a U has only real zeros too ([omit_one_trials]). *)
From ThreePass Require Export Base.Trials.
From ThreePass Require Import Second.HalfPlane Second.Interlacing.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.

(** The chances rho 0, ..., rho (h - 1): all of them, and all but one. *)
Definition all_of h (rho : nat -> R) : seq R := map rho (iota 0 h).
Definition all_but h (rho : nat -> R) a : seq R := map rho (rem a (iota 0 h)).

Lemma size_all_of h rho : size (all_of h rho) = h.
Proof. by rewrite size_map size_iota. Qed.

Lemma size_all_but h rho (a : 'I_h) : size (all_but h rho a) = h.-1.
Proof. by rewrite size_map size_rem ?size_iota // mem_iota /=. Qed.

(** The law E is that of the h trials rho, with trial a left out with the chance C a. *)
Definition omits_one h rho (C : 'I_h -> R) (E : (nat -> R) -> R) : Prop :=
  [/\ forall a, 0 <= C a, \Sum_(a < h) C a = 1
    & forall F, E F = \Sum_(a < h) (C a * Trials (all_but h rho a) F)].

Local Open Scope ring_scope.

(** * The complex numbers *)

Lemma im_sum I (s : seq I) (z : I -> complex R) : im (\sum_(i <- s) z i) = \sum_(i <- s) im (z i).
Proof. by apply: (big_morph (@complex.Im R)) => // -[? ?] [? ?]. Qed.

Lemma polar_product h (z : 'I_h -> complex R) : (forall i, (0 < im (z i))%Re) ->
  let angle := \Sum_(i < h) argument (re (z i)) (im (z i)) in
  exists2 r, (0 < r)%Re & \prod_i z i = Complex (r * cos angle)%Re (r * sin angle)%Re.
Proof.
move=> above; pose polar_form z a := exists2 r, (0 < r)%Re & z = Complex (r * cos a) (r * sin a).
apply: (big_ind2 polar_form) => [|_ a _ b [r r0 ->] [s s0 ->]|i _].
- by exists 1%Re; [lra | rewrite cos_0 sin_0 !mul1r].
- exists (r * s)%Re; first exact: Rmult_lt_0_compat.
  by rewrite cos_plus sin_plus; congr Complex; reals; lra.
case: (z i) (above i) => x y /(polar x)[r r0 [xE yE]].
by exists r => //; congr Complex.
Qed.

(** Turned by one angle, all the products lie above the real axis. *)
Lemma products_neq0 g h (z : 'I_g -> 'I_h -> complex R) : (0 < g)%N -> (0 < h)%N ->
  (forall j i, (0 < im (z j i))%Re) ->
  (forall a b j j', (\sum_i Rltb 0 (a * re (z j i) + b * im (z j i))
                     <= \sum_i Rltb 0 (a * re (z j' i) + b * im (z j' i)) + 1)%N) ->
  \sum_j \prod_i z j i != 0.
Proof.
move=> g0 h0 above /(half_plane g0 h0 above)[c side]; pose turn := Complex (sin c) (cos c).
suff : im (turn * \sum_j \prod_i z j i) != 0 by apply: contraNneq => ->; rewrite mulr0.
have turned j : 0 < im (turn * \prod_i z j i).
  have [r r0 ->] := polar_product (above j); apply/RltP.
  by have := Rmult_lt_0_compat _ _ r0 (side j); rewrite cos_minus /=; reals; lra.
rewrite mulr_sumr im_sum (bigD1 (Ordinal g0)) // gt_eqF // ltr_paddr ?turned //.
by apply: sumr_ge0 => j _; apply/ltW/turned.
Qed.

(** * A product of linear factors *)

Section Linear.
Variables a b : nat -> complex R.
Let product s := \prod_(i <- s) ((a i)%:P + b i *: 'X).

Lemma coef0_linear s : (product s)`_0 = \prod_(i <- s) a i.
Proof.
rewrite -horner_coef0 horner_prod; apply: eq_bigr => i _.
by rewrite hornerD hornerZ hornerC hornerX mulr0 addr0.
Qed.

Let coef_cons i s k : (product (i :: s))`_k.+1 = a i * (product s)`_k.+1 + b i * (product s)`_k.
Proof. by rewrite /product big_cons mulrDl -scalerAl coefD coefCM coefZ coefXM. Qed.

Lemma coef1_linear s : uniq s -> (product s)`_1 = \sum_(k <- s) b k * \prod_(i <- rem k s) a i.
Proof.
elim: s => [|i s IH]; first by rewrite /product !big_nil coef1.
case/andP=> fresh /IH {}IH; rewrite coef_cons IH coef0_linear big_cons /= eqxx addrC mulr_sumr.
congr (_ + _); apply: eq_big_seq => k sk.
by rewrite ifN ?big_cons 1?mulrCA //; apply: contraNneq fresh => ->.
Qed.

Lemma coef_linear_high s k : (size s < k)%N -> (product s)`_k = 0.
Proof.
elim: s k => [|i s IH] [|k] // sk; first by rewrite /product big_nil coef1.
by rewrite coef_cons !IH ?mulr0 ?addr0 // ltnW.
Qed.
End Linear.

(** * The lists *)

Section Lists.
Variables (g h : nat) (p w : nat -> nat -> R).
Hypotheses (g0 : (0 < g)%N) (h0 : (0 < h)%N).
Hypotheses (p01 : forall j i, (0 <= p j i <= 1)%Re) (w01 : forall j i, (0 <= w j i <= 1)%Re).
Hypothesis arcs : forall l0 l1 l2 j j', (j < g)%N -> (j' < g)%N ->
  (\sum_(i < h) Rltb 0 (l0 + l1 * p j i + l2 * w j i)
   <= \sum_(i < h) Rltb 0 (l0 + l1 * p j' i + l2 * w j' i) + 1)%N.

Let P := \sum_(j < g) with_zeros (all_of h (p j)).
Let U := \sum_(j < g) \sum_(k < h) w j k *: with_zeros (all_but h (p j) k).
Let in_e z := \sum_(j < g) \prod_(i <- iota 0 h) ((z - (p j i)%:C%C)%:P + (w j i)%:C%C *: 'X).

Let stable z e : (0 < im z)%Re -> (- im z < im e)%Re -> (in_e z).[e] != 0.
Proof.
case: z e => x y [u v] /= y0 v_above; rewrite horner_sum.
pose L j i := Complex (x - p j i + w j i * u)%Re (y + w j i * v)%Re.
rewrite (eq_bigr (fun j : 'I_g => \prod_(i < h) L j i)) => [|j _]; last first.
  rewrite horner_prod big_iota0; apply: eq_bigr => i _.
  by rewrite hornerD hornerZ hornerC hornerX; congr Complex; reals; lra.
apply: products_neq0 => // [j i|a b j j'] /=.
  by move: (w j i) (w01 j i) => c; clear -y0 v_above; case: (Rle_dec 0 v); nra.
have := arcs (a * x + b * y) (- a) (a * u + b * v) (ltn_ord j) (ltn_ord j').
by congr (_ <= _ + _)%N; apply: eq_bigr => i _; congr (nat_of_bool (Rltb _ _)); lra.
Qed.

Let coef0_in_e z : (in_e z)`_0 = value z P.
Proof.
rewrite coef_sum value_sum; apply: eq_bigr => j _.
by rewrite coef0_linear value_with_zeros big_map.
Qed.

Let coef1_in_e z : (in_e z)`_1 = value z U.
Proof.
rewrite coef_sum value_sum; apply: eq_bigr => j _.
rewrite coef1_linear ?iota_uniq // big_iota0 value_sum; apply: eq_bigr => k _.
by rewrite valueZ value_with_zeros big_map.
Qed.

Let ratio : ratio_in_disc h U P.
Proof.
move=> z /RltP above; rewrite -coef0_in_e -coef1_in_e; apply: log_derivative => // [|e].
  apply/leq_sizeP => k hk; rewrite coef_sum big1 // => j _.
  by rewrite coef_linear_high ?size_iota.
by move=> zero; apply: Rnot_lt_le => /(stable above)/negP.
Qed.

Theorem lists_trials : exists2 rho, (forall a, (0 <= rho a <= 1)%Re) &
  forall F, \Sum_(j < g) Trials (all_of h (p j)) F = (INR g * Trials (all_of h rho) F)%Re.
Proof.
have total : \sum_(j < g) 1 = INR g by rewrite [LHS]Sum_ord_const; apply: mulr1.
have [||||z /RltP above|ps [size_ps ps01 law]] :=
  @mixture_trials _ (index_enum [finType of 'I_g]) (fun=> 1) (fun j => all_of h (p j)) h.
- by move=> *; apply: ler01.
- by rewrite total; apply/eqP/Rgt_not_eq/INR_pos.
- by move=> j _; apply: size_all_of.
- by move=> j _; apply: chances_map.
- under eq_bigr do rewrite scale1r.
  by rewrite -coef0_in_e -horner_coef0 stable //; apply: Ropp_lt_gt_0_contravar.
exists (nth 0 ps) => [|F].
  by elim: (ps) / ps01 => [|x s x01 _ IH] [|a] //=; reals; lra.
rewrite -total -size_ps [all_of _ (nth _ _)]mkseq_nth size_ps; apply: etrans (law F).
by apply: eq_bigr => j _; rewrite mul1r.
Qed.

Theorem rows_omit_one rho :
  (forall F, \Sum_(j < g) Trials (all_of h (p j)) F = (INR g * Trials (all_of h rho) F)%Re) ->
  exists2 C : 'I_h -> R, (forall a, (0 <= C a)%Re) & forall F,
    \Sum_(j < g) \Sum_(k < h) (w j k * Trials (all_but h (p j) k) F)%Re
    = \Sum_(a < h) (C a * Trials (all_but h rho a) F)%Re.
Proof.
move=> law; have /RltP g_pos := INR_pos g0.
have PE : P = INR g *: with_zeros (all_of h rho).
  apply/polyP => k; have [F coefE] := coef_with_zeros h k.
  rewrite coefZ coef_sum coefE ?size_all_of //; apply: etrans (law F).
  by apply: eq_bigr => j _; rewrite coefE ?size_all_of.
have [|z above|C C0 UE] := @partial_fractions rho h _ ((INR g)^-1 *: U) (iota_uniq 0 h).
- apply/leq_sizeP => i; rewrite size_iota coefZ coef_sum => hi; rewrite big1 ?mulr0 // => j _.
  rewrite coef_sum big1 // => k _.
  by rewrite coefZ nth_default ?mulr0 // size_with_zeros size_all_but prednK.
- have [u u_in UE] := ratio above; exists u => //.
  by rewrite valueZ UE mulrCA -valueZ PE scalerK ?gt_eqF.
exists (fun a : 'I_h => INR g * C a) => [a|F].
  by apply/RleP/mulr_ge0; [apply: ltW | rewrite C0 // mem_iota /=].
have := congr1 (fun Q => poly_mean h.-1 F (INR g *: Q)) UE.
rewrite /= scalerKV ?gt_eqF // big_iota0 scaler_sumr !poly_mean_sum.
congr (_ = _); apply: eq_bigr => j _; last by rewrite scalerA poly_meanZ poly_meanE ?size_all_but.
by rewrite poly_mean_sum; apply: eq_bigr => k _; rewrite poly_meanZ poly_meanE ?size_all_but.
Qed.
End Lists.

(** * (b) implies (a) *)

(** Divided by the product of all the z - rho a, the mixture's polynomial is a mean of the
    1/(z - rho a), and these lie below the real axis. *)
Lemma omit_one_real_rooted h rho (C : 'I_h -> R) : (forall a, 0 <= C a) -> \sum_a C a != 0 ->
  real_rooted (\sum_a C a *: with_zeros (all_but h rho a)).
Proof.
move=> C0 total z above; pose factor a := z - (rho a)%:C%C.
have im_factor a : im (factor a) = im z by rewrite /factor; case: (z) => x y; apply: subr0.
have factor0 a : factor a != 0 by apply: contraTneq above => zero; rewrite -(im_factor a) zero ltxx.
have -> : value z (\sum_a C a *: with_zeros (all_but h rho a))
          = (\sum_a (C a)%:C%C / factor a) * \prod_(a <- iota 0 h) factor a.
  rewrite value_sum mulr_suml; apply: eq_bigr => a _.
  rewrite valueZ value_with_zeros big_map [in RHS](big_rem (a : nat)) ?mem_iota /= //.
  by rewrite mulrA divfK.
rewrite mulf_neq0 //; last by rewrite big_iota0; apply/prodf_neq0.
suff : - im (\sum_a (C a)%:C%C / factor a) != 0 by apply: contraNneq => ->; rewrite oppr0.
rewrite im_sum -sumrN (eq_bigr (fun a => C a * - im (factor a)^-1)) => [|a _]; last first.
  by case: (factor a)^-1 => x y /=; rewrite mul0r addr0 mulrN.
apply: weighted_sum_neq0 => // a _; move: above; rewrite -(im_factor a).
by case: (factor a) => x y /= y0; rewrite opprK divr_gt0 // ltr_paddl ?sqr_ge0 ?exprn_gt0.
Qed.

Theorem omit_one_trials h rho C E : (forall a, (0 <= rho a <= 1)%Re) -> @omits_one h rho C E ->
  exists ps, [/\ size ps = h.-1, chances ps & forall F, E F = Trials ps F].
Proof.
move=> rho01 [C0 total law]; have {}C0 a : 0 <= C a by apply/RleP.
have nonzero : \sum_a C a != 0 by rewrite [\sum_a _]total oner_neq0.
have [|||ps [size_ps ps01 same]] :=
  mixture_trials (n := h.-1) _ nonzero _ _ (omit_one_real_rooted rho C0 nonzero).
- by [].
- by move=> a _; apply: size_all_but.
- by move=> a _; apply: chances_map.
by exists ps; split=> // F; rewrite law [LHS]same [\sum_a _]total mul1r.
Qed.

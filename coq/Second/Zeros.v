(** Sums of trials, as polynomials. The trials with the chances ps have the polynomial
    [with_zeros ps], the product of the X - p. Their law and this polynomial are linear functions
    of each other. So a mixture of sums of trials is again a sum of trials if its polynomial has no
    zero above the real axis: that is [mixture_trials]. *)
From ThreePass Require Export Base.Trials Second.RealField.
From mathcomp Require Export complex.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Implicit Types (P Q : {poly R}) (ps : seq R) (z : complex R) (F : nat -> R).

Definition with_zeros ps : {poly R} := \prod_(p <- ps) ('X - p%:P).

Lemma with_zeros_cons p ps : with_zeros (p :: ps) = ('X - p%:P) * with_zeros ps.
Proof. exact: big_cons. Qed.

Lemma size_with_zeros ps : size (with_zeros ps) = (size ps).+1.
Proof. exact: size_prod_XsubC. Qed.

(** * From the law to the polynomial *)

Lemma coef_with_zeros n k : exists F, forall ps, size ps = n -> (with_zeros ps)`_k = Trials ps F.
Proof.
pose F Q m x := (Q * ('X - 1) ^+ x * 'X ^+ (m - x))`_k.
suff law ps Q : (Q * with_zeros ps)`_k = Trials ps (F Q (size ps)).
  by exists (F 1 n) => ps <-; rewrite -law mul1r.
elim: ps Q => [|p ps IH] Q; first by rewrite /with_zeros big_nil /F /= !mulr1.
have split_factor : 'X - p%:P = (1 - p) *: 'X + p *: ('X - 1) :> {poly R}.
  by rewrite scalerBr addrA -scalerDl subrK scale1r alg_polyC.
rewrite with_zeros_cons split_factor mulrA mulrDr mulrDl -!scalerAr -!scalerAl coefD !coefZ !IH.
congr (_ * _ + _ * _); apply: Trials_ext_in => x xn; rewrite /F.
  by rewrite subSn // exprS mulrA (mulrAC Q).
by rewrite subSS exprS mulrA.
Qed.

(** * From the polynomial to the law *)

Definition difference F x : R := F x - F x.+1.

Definition poly_mean n F P : R := \sum_(k < n.+1) P`_k * iter (n - k) difference F 0%N.

Lemma poly_meanZ n F c P : poly_mean n F (c *: P) = c * poly_mean n F P.
Proof. by rewrite mulr_sumr; apply: eq_bigr => k _; rewrite coefZ mulrA. Qed.

Lemma poly_mean_sum n F I (s : seq I) (P : I -> {poly R}) :
  poly_mean n F (\sum_(i <- s) P i) = \sum_(i <- s) poly_mean n F (P i).
Proof. by rewrite exchange_big; apply: eq_bigr => k _; rewrite coef_sum mulr_suml. Qed.

Lemma poly_meanE n F ps : size ps = n -> poly_mean n F (with_zeros ps) = Trials ps F.
Proof.
move<-; elim: ps F => [|p ps IH] F.
  by rewrite /poly_mean /with_zeros big_nil big_ord_recl big_ord0 coef1 mul1r addr0.
have -> : Trials (p :: ps) F = Trials ps F - p * Trials ps (difference F).
  by rewrite Trials_sub; reals; lra.
rewrite -!IH with_zeros_cons /poly_mean mulrBl.
under eq_bigr do rewrite coefB coefXM coefCM mulrBl -mulrA.
rewrite sumrB -mulr_sumr; congr (_ - _ * _).
  by rewrite [LHS]big_ord_recl /= mul0r add0r.
rewrite [LHS]big_ord_recr /= nth_default ?size_with_zeros // mul0r addr0.
by apply: eq_bigr => k _; rewrite subSn ?iterSr // -ltnS.
Qed.

(** * Real zeros *)

Notation re := complex.Re.
Notation im := complex.Im.

(** A real polynomial's value at a complex number. *)
Definition value z P : complex R := (map_poly (real_complex R) P).[z].

Lemma valueM z P Q : value z (P * Q) = value z P * value z Q.
Proof. by rewrite /value rmorphM hornerM. Qed.

Lemma valueZ z c P : value z (c *: P) = c%:C%C * value z P.
Proof. by rewrite /value map_polyZ hornerZ. Qed.

Lemma value_sum z I (s : seq I) (P : I -> {poly R}) :
  value z (\sum_(i <- s) P i) = \sum_(i <- s) value z (P i).
Proof. by rewrite /value rmorph_sum horner_sum. Qed.

Lemma value_XsubC z a : value z ('X - a%:P) = z - a%:C%C.
Proof. by rewrite /value rmorphB /= map_polyX map_polyC hornerXsubC. Qed.

Lemma value_with_zeros z ps : value z (with_zeros ps) = \prod_(p <- ps) (z - p%:C%C).
Proof.
by rewrite /value rmorph_prod horner_prod; apply: eq_bigr => p _; apply: value_XsubC.
Qed.

Lemma value_real a P : value a%:C%C P = P.[a]%:C%C.
Proof. exact: horner_map. Qed.

Definition real_rooted P := forall z, 0 < im z -> value z P != 0.

Lemma real_root P : real_rooted P -> size P != 1%N -> exists a, root P a.
Proof.
move=> real; rewrite -(size_map_poly [rmorphism of real_complex R]) => /closed_rootP[[a b] zero].
have conjugate : root (map_poly (real_complex R) P) (conjc (Complex a b)).
  rewrite -complex_root_conj -map_poly_comp (@eq_map_poly _ _ _ (real_complex R)) // => c.
  exact: conjc_real.
exists a; rewrite -(fmorph_root [rmorphism of real_complex R]).
case: (ltgtP b 0) => [below|above|b0]; last by rewrite b0 in zero.
  by apply: contraLR conjugate => _; apply: real; rewrite /= oppr_gt0.
by apply: contraLR zero => _; apply: real.
Qed.

Lemma real_zeros n P : size P = n.+1 -> real_rooted P ->
  (forall a, root P a -> (0 <= a <= 1)%Re) ->
  exists ps, [/\ size ps = n, chances ps & P = P`_n *: with_zeros ps].
Proof.
elim: n P => [|n IH] P sizeP real zeros01.
  exists [::]; split=> //.
  by rewrite /with_zeros big_nil alg_polyC -size1_polyC ?sizeP.
have [|a Pa] := real_root real; first by rewrite sizeP.
have /factor_theorem[Q PE] := Pa.
have Q0 : Q != 0 by apply: contra_eq_neq sizeP => Q0; rewrite PE Q0 mul0r size_poly0.
have sizeQ : size Q = n.+1.
  by move: sizeP; rewrite PE size_Mmonic ?monicXsubC // size_XsubC addn2 => -[].
have [z /real|b Qb|ps [size_ps ps01 QE]] := IH Q sizeQ.
- by rewrite PE valueM mulf_eq0 negb_or => /andP[].
- by apply: zeros01; rewrite PE rootM Qb.
exists (a :: ps); split; [by rewrite /= size_ps | by constructor; first exact: zeros01 |].
have -> : P`_n.+1 = Q`_n.
  by have := lead_coef_Mmonic Q (monicXsubC a); rewrite -PE !lead_coefE sizeP sizeQ.
by rewrite with_zeros_cons scalerAr -QE mulrC.
Qed.

Lemma weighted_sum_neq0 (I : eqType) (s : seq I) (c x : I -> R) :
  {in s, forall i, 0 <= c i} -> \sum_(i <- s) c i != 0 -> {in s, forall i, 0 < x i} ->
  \sum_(i <- s) c i * x i != 0.
Proof.
move=> c0 + x0; rewrite !big_seq !psumr_eq0 // => [|i si]; last by rewrite mulr_ge0 ?c0 ?ltW ?x0.
apply: contra => /allP zero; apply/allP => i si.
by have := zero i si; rewrite mulf_eq0 (gt_eqF (x0 i si)) orbF.
Qed.

(** Outside [0, 1] every factor x - p has the sign of x. *)
Lemma with_zeros_sign x ps : ~ (0 <= x <= 1)%Re -> chances ps ->
  0 < x ^+ size ps * (with_zeros ps).[x].
Proof.
move=> outside; elim=> [|p s p01 _ IH]; first by rewrite /with_zeros big_nil hornerC mulr1 ltr01.
rewrite with_zeros_cons hornerM hornerXsubC exprS mulrACA mulr_gt0 //.
by apply/RltP; reals; clear IH; nra.
Qed.

Theorem mixture_trials (I : eqType) (s : seq I) (c : I -> R) (rows : I -> seq R) n :
  {in s, forall i, 0 <= c i} -> \sum_(i <- s) c i != 0 ->
  {in s, forall i, size (rows i) = n} -> {in s, forall i, chances (rows i)} ->
  real_rooted (\sum_(i <- s) c i *: with_zeros (rows i)) ->
  exists ps, [/\ size ps = n, chances ps &
    forall F, \sum_(i <- s) c i * Trials (rows i) F = (\sum_(i <- s) c i) * Trials ps F].
Proof.
move=> c0 total sizes rows01; set P := \sum_(i <- s) _ *: _ => real.
have lead : P`_n = \sum_(i <- s) c i.
  rewrite coef_sum; apply: eq_big_seq => i /sizes <-; rewrite coefZ -[RHS]mulr1; congr (_ * _).
  by have := monicP (monic_prod_XsubC (rows i) xpredT id); rewrite lead_coefE size_with_zeros.
have sizeP : size P = n.+1.
  apply/eqP; rewrite eqn_leq; apply/andP; split.
    apply/leq_sizeP => k nk; rewrite coef_sum big1_seq // => i /andP[_ si].
    by rewrite coefZ nth_default ?mulr0 // size_with_zeros sizes.
  by rewrite ltnNge; apply: contra total => small; rewrite -lead nth_default.
have [a /eqP Pa|ps [size_ps ps01 PE]] := real_zeros sizeP real.
  suff : ~ ~ (0 <= a <= 1)%Re by clear; lra.
  move=> outside; suff : a ^+ n * P.[a] != 0 by rewrite Pa mulr0 eqxx.
  rewrite horner_sum mulr_sumr; under eq_bigr do rewrite hornerZ mulrCA.
  by apply: weighted_sum_neq0 => // i si; rewrite -(sizes i si); apply/with_zeros_sign/rows01.
exists ps; split=> // F; rewrite -lead -(poly_meanE F size_ps) -poly_meanZ -PE poly_mean_sum.
by apply: eq_big_seq => i si; rewrite poly_meanZ poly_meanE ?sizes.
Qed.

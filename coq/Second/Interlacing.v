(** The algebra of Lemma S3(b). If a polynomial in e has no zero with Im e > -y, its logarithmic
    derivative at 0 lies in a [disc] that touches the real axis from below ([log_derivative]).
    If U/P lies in such a disc at every point above the axis, and P has only real zeros, then the
    poles of U/P are simple and its residues positive ([partial_fractions], formula (4)). *)
From ThreePass Require Export Second.Zeros.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Implicit Types (P U : {poly R}) (z u v e : complex R).

(** * The logarithmic derivative *)

(** The disc whose diameter runs from 0 to -in/y. *)
Definition disc n (y : R) u := (im u <= 0 /\ y * (re u ^ 2 + im u ^ 2) <= - INR n * im u)%Re.

Lemma disc0 n y : disc n y 0.
Proof. by rewrite /disc; reals; lra. Qed.

Lemma disc_inverse y e v : (0 < y)%Re -> (im e <= - y)%Re -> v * - e = 1 -> disc 1 y v.
Proof.
case: e v => a b [c d] y0 /= below []; rewrite /disc; reals => real imaginary.
have dE : (d = b * (c * c + d * d))%Re.
  have := congr1 (Rmult d) real; have := congr1 (Rmult c) imaginary; lra.
have norm0 : (0 <= c * c + d * d)%Re by clear; nra.
by clear real imaginary; split; nra.
Qed.

(** Cauchy's inequality: n |u + v|^2 <= (n + 1) (|u|^2 + n |v|^2). *)
Lemma disc_add n y u v : (0 < y)%Re -> disc n y u -> disc 1 y v -> disc n.+1 y (u + v).
Proof.
case: u v => a b [c d] y0; rewrite /disc (S_INR n); move: (INR n) (pos_INR n) => m m0.
reals => -[b0 u_in] [d0 v_in]; split; first lra.
case: m0 u_in => [m0|<-] u_in; last first.
  have /Rplus_sqr_eq_0[-> ->] : (a * a + b * b = 0)%Re.
    by apply: Rle_antisym; [apply: (Rmult_le_reg_l y) => //; lra | clear; nra].
  lra.
have squares : (0 <= y * ((a - m * c) ^ 2 + (b - m * d) ^ 2))%Re.
  by apply/Rmult_le_pos/Rplus_le_le_0_compat/pow2_ge_0/pow2_ge_0/Rlt_le.
have [m1 mm1] : (0 <= m + 1 /\ 0 <= m * (m + 1))%Re by clear -m0; nra.
have := Rmult_le_compat_l _ _ _ m1 u_in; have := Rmult_le_compat_l _ _ _ mm1 v_in.
by move=> *; apply: (Rmult_le_reg_l m) => //; lra.
Qed.

(** The logarithmic derivative at 0 is the sum of -1/e over the zeros e. *)
Lemma log_derivative n y (Q : {poly complex R}) : (0 < y)%Re -> (size Q <= n.+1)%N ->
  (forall e, root Q e -> (im e <= - y)%Re) -> exists2 u, disc n y u & Q`_1 = u * Q`_0.
Proof.
move=> y0; have constant m (S : {poly complex R}) :
    (size S <= 1)%N -> exists2 u, disc m y u & S`_1 = u * S`_0.
  by move=> sizeS; exists 0; [apply: disc0 | rewrite mul0r nth_default].
elim: n Q => [|n IH] Q sizeQ below; first exact: constant.
case: (leqP (size Q) 1) => [/constant //|nonconstant].
have /closed_rootP[e Qe] : size Q != 1%N by rewrite gtn_eqF.
have /factor_theorem[S QE] := Qe.
have S0 : S != 0 by apply: contraTneq nonconstant => S0; rewrite QE S0 mul0r size_poly0.
have [|x Sx|u u_in SE] := IH S.
- by move: sizeQ; rewrite QE size_Mmonic ?monicXsubC // size_XsubC addn2.
- by apply: below; rewrite QE rootM Sx.
have inverse : (- e)^-1 * - e = 1.
  by rewrite mulVf // oppr_eq0; apply/eqP => e0; have := below e Qe; rewrite e0; reals; lra.
exists (u + (- e)^-1); first exact/disc_add/(disc_inverse y0 (below e Qe)).
rewrite QE mulrBr !coefB !coefMX !coefMC /= SE sub0r -!mulrN mulrDl mulrA addrC.
by rewrite (mulrCA _ S`_0) inverse mulr1.
Qed.

(** * Residues *)

Definition ratio_in_disc n U P :=
  forall z, 0 < im z -> exists2 u, disc n (im z) u & value z U = u * value z P.

Lemma ratio_cancel n a U P :
  ratio_in_disc n (('X - a%:P) * U) (('X - a%:P) * P) -> ratio_in_disc n U P.
Proof.
move=> ratio z above; have [u u_in] := ratio z above; rewrite !valueM mulrCA value_XsubC.
move/mulfI => UE; exists u => //; apply: UE.
by rewrite subr_eq0; apply: contraTneq above => ->; rewrite ltxx.
Qed.

(** On a vertical line, the real and imaginary parts are polynomials. *)
Lemma vertical a P : exists A B : {poly R}, forall y, value (Complex a y) P = Complex A.[y] B.[y].
Proof.
elim/poly_ind: P => [|P c [A [B PE]]].
  by exists 0, 0 => y; rewrite /value rmorph0 !horner0.
exists (A * a%:P - B * 'X + c%:P), (A * 'X + B * a%:P) => y.
rewrite /value rmorphD rmorphM /= map_polyX map_polyC hornerMXaddC -/(value _ _) PE.
rewrite !(hornerD, hornerN, hornerM, hornerC, hornerX).
by congr Complex; apply: addr0.
Qed.

Lemma horner_limit P : (forall y, 0 < y -> 0 <= P.[y]) -> 0 <= P.[0].
Proof.
move=> positive; apply/RleP/Rnot_lt_le => /Ropp_0_gt_lt_contravar.
case/(horner_continuous P 0%R) => d [d0 close].
have /RltP/positive/RleP : (0 < d / 2)%Re by lra.
have := close (d / 2)%Re; rewrite /D_x /no_cond /= /R_dist; reals.
move: P.[0%Re] P.[(d / 2)%Re] => p q near; have : (Rabs (q - p) < - p)%Re.
  by apply: near; split; [split=> //; lra | split_Rabs; lra].
by split_Rabs; lra.
Qed.

(** Above a, the disc says that |U|^2 <= n Re (U conj P). Let the height tend to 0. *)
Lemma residue_bound n a U P : ratio_in_disc n U (('X - a%:P) * P) ->
  U.[a] * U.[a] <= INR n * (U.[a] * P.[a]).
Proof.
move=> ratio; have [A [B UE]] := vertical a U; have [A' [B' PE]] := vertical a P.
have := @horner_limit ((INR n)%:P * (A * A' + B * B') - (A * A + B * B)).
have := UE 0; have := PE 0; rewrite !value_real !(hornerD, hornerN, hornerM, hornerC).
case=> <- <- [<- <-]; rewrite mulr0 !addr0 subr_ge0; apply=> y y0.
have [[c d] [_ u_in]] := ratio (Complex a y) y0.
rewrite valueM value_XsubC UE PE !(hornerD, hornerN, hornerM, hornerC) => -[-> ->].
move: A'.[y] B'.[y] (INR n) u_in => p q m /= u_in; move/RltP: y0 => y0; apply/RleP.
have scale : (0 <= y * (p * p + q * q))%Re by apply: Rmult_le_pos; [apply: Rlt_le | clear; nra].
by have := Rmult_le_compat_l _ _ _ scale u_in; reals; lra.
Qed.

Lemma residue_positive n a U P : ratio_in_disc n U (('X - a%:P) * P) -> ~~ root U a ->
  0 < U.[a] * P.[a].
Proof.
move=> /residue_bound/RleP bound /eqP Ua; apply/RltP.
move: U.[a] P.[a] Ua bound (pos_INR n) => x y /Rsqr_pos_lt.
by rewrite /Rsqr; reals; move: (x * x)%Re (x * y)%Re => *; nra.
Qed.

(** * Partial fractions *)

Section Fractions.
Variable rho : nat -> R.
Let product s := with_zeros (map rho s).

Let product_rem a s : a \in s -> product s = ('X - (rho a)%:P) * product (rem a s).
Proof. by move=> sa; rewrite /product /with_zeros !big_map (big_rem a). Qed.

Let root_product a s : a \in s -> root (product s) (rho a).
Proof. by move/product_rem->; rewrite rootM root_XsubC eqxx. Qed.

Let size_product a s : a \in s -> size (product (rem a s)) = size s.
Proof. by move=> sa; rewrite size_with_zeros size_map (perm_size (perm_to_rem sa)). Qed.

(** Lagrange's interpolation. *)
Let lagrange s U : uniq s -> (size U <= size s)%N ->
  {in s, forall a, ~~ root (product (rem a s)) (rho a)} ->
  U = \sum_(a <- s) (U.[rho a] / (product (rem a s)).[rho a]) *: product (rem a s).
Proof.
move=> distinct sizeU simple; apply/subr0_eq/(@roots_geq_poly_eq0 _ _ (map rho s)).
- apply/allP => _ /mapP[a sa ->]; rewrite rootE hornerD hornerN horner_sum (bigD1_seq a) //=.
  rewrite hornerZ divfK ?simple // big1 ?addr0 ?subrr // => b ba.
  by rewrite hornerZ (eqP (@root_product a _ _)) ?mulr0 // mem_rem_uniq // inE eq_sym ba.
- rewrite map_inj_in_uniq // => a b sa sb same; apply: contraNeq (simple b sb) => ab.
  by rewrite -same root_product // mem_rem_uniq // inE ab.
rewrite size_map; apply/leq_sizeP => k sk; rewrite coefB coef_sum big1_seq => [|a /andP[_ sa]].
  by rewrite subr0 nth_default // (leq_trans sizeU).
by rewrite coefZ nth_default ?mulr0 ?size_product.
Qed.

(** Cancel the common zeros; those that remain are simple, with positive residues. *)
Theorem partial_fractions n s U : uniq s -> (size U <= size s)%N -> ratio_in_disc n U (product s) ->
  exists2 C, {in s, forall a, 0 <= C a} & U = \sum_(a <- s) C a *: product (rem a s).
Proof.
have [m] := ubnP (size s); elim: m s U => // m IH s U sm distinct sizeU ratio.
case: (@hasP _ (root U \o rho) s) => [[a sa /factor_theorem[V]]|coprime]; last first.
  have positive a : a \in s -> 0 < U.[rho a] * (product (rem a s)).[rho a].
    move=> sa; apply: (@residue_positive n); first by rewrite -product_rem.
    by apply/negP => Ua; apply: coprime; exists a.
  exists (fun a => U.[rho a] / (product (rem a s)).[rho a]) => [a /positive/ltW|].
    by rewrite -sgr_ge0 sgrM -(sgrV (product _).[_]) -sgrM sgr_ge0.
  by apply: lagrange => // a /positive; apply: contraTN => /eqP->; rewrite mulr0 ltxx.
rewrite mulrC => UE; have /= size_s := perm_size (perm_to_rem sa).
have [||||C C0 VE] := IH (rem a s) V; [by rewrite -size_s | exact: rem_uniq | | |].
- have [->|V0] := eqVneq V 0; first by rewrite size_poly0.
  by move: sizeU; rewrite UE size_monicM ?monicXsubC // size_XsubC size_s.
- by apply: (@ratio_cancel n (rho a)); rewrite -UE -product_rem.
exists (fun b => if b == a then 0 else C b) => [b sb|].
  by case: eqVneq => // ba; rewrite C0 // mem_rem_uniq // inE ba.
rewrite (big_rem a) //= eqxx scale0r add0r UE VE mulr_sumr; apply: eq_big_seq => b rest_b.
have /andP[/negPf-> sb] : (b != a) && (b \in s) by rewrite mem_rem_uniq in rest_b.
rewrite -scalerAr; congr (_ *: _); apply: (mulfI (monic_neq0 (monicXsubC (rho b)))).
by rewrite mulrCA -!product_rem.
Qed.
End Fractions.

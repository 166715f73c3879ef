(** Means at binomials, and their integrals over t, by polynomials in the odds x = t/(1-t).
    Divided by (1-t)^m, the mean of F at Bin(m, t) is the sum of C(m, y) x^y F(y); and the integral
    of (1-t)^m x^y is a beta integral. Nothing is ever subtracted. *)
From ThreePass Require Export Numeric.Upward.
From ThreePass Require Import Numeric.Binomials.
From ThreePass Require Export Base.Trials.
Set Implicit Arguments.
Unset Strict Implicit.

Definition odds (t : R) : R := t / (1 - t).

(** * Means *)

(** The terms (s C(m, y), label y), for y = 0, ..., m. *)
Definition binomial_terms T (s m : nat) (label : nat -> T) : seq (float * T) :=
  let row := binomials_from m 0 m.+1 E.one in
  let scale := E.of_nat s in
  mkseq (fun y => (I.upper (scale * nth E.unknown row y)%E, label y)) m.+1.

Definition relabel T U (f : T -> U) (terms : seq (float * T)) : seq (float * U) :=
  [seq (term.1, f term.2) | term <- terms].

Lemma relabel_terms T U (f : T -> U) s m label :
  relabel f (binomial_terms s m label) = binomial_terms s m (f \o label).
Proof. by rewrite /relabel -map_comp. Qed.

Lemma bounds_Bin T (P : T -> polynomial) s m label t F : t < 1 ->
  (forall y, bounds (odds t) (P (label y)) (F y)) ->
  bounds (odds t) (mix P (binomial_terms s m label)) (INR s * Bin m t F * (/ (1 - t)) ^ m).
Proof.
move=> t1 PF; apply: bounds_eq (bounds_mix (k := fun y => INR s * INR 'C(m, y)) _ PF) _ => [y ym|].
  apply: above_upper; last by apply: Rmult_le_pos; apply: pos_INR.
  enclose; apply: (@encloses_binomials _ 0) ym.
  by rewrite bin0; apply: (encloses_Z 1).
rewrite BinE -Sum_scal -Sum_scal_r; apply: eq_bigr => -[y ym] _ /=.
rewrite -[in (/ _) ^ m](subnKC (ym : y <= m)%N) pow_add /mass /odds Rpow_mult_distr.
rewrite (pow_inv _ (m - y)); field; apply: pow_nonzero; lra.
Qed.

(** * Integrals *)

(** The integral of t^a (1-t)^b p(x), given that of t^a (1-t)^b. The degree must be at most b. *)
Fixpoint poly_integral (a b : nat) (Beta : enclosure) (p : polynomial) {struct p} : enclosure :=
  match p, b with
  | [::], _ => E.zero
  | [:: c], _ => of_float c * Beta
  | c :: p, b.+1 =>
    of_float c * Beta + poly_integral a.+1 b (Beta * E.of_nat a.+1 / E.of_nat b.+1) p
  | _, _ => E.unknown
  end%E.

Definition beta_value a b : R := INR a`! * INR b`! / INR (a + b).+1`!.

Lemma beta_step a b : beta_value a b.+1 * INR a.+1 / INR b.+1 = beta_value a.+1 b.
Proof.
rewrite /beta_value addSnnS (factS a) (factS b) (INRM a.+1) (INRM b.+1); field.
by split; apply/Rgt_not_eq/INR_pos; rewrite ?fact_gt0.
Qed.

Lemma poly_integral_sound a b Beta p : encloses Beta (beta_value a b) -> (size p <= b.+1)%N ->
  exists2 I, encloses (poly_integral a b Beta p) I
    & is_RInt (fun t => t ^ a * (1 - t) ^ b * poly_value p (odds t)) 0 1 I.
Proof.
elim: p a b Beta => [|c p IH] a b Beta Beta_in degree.
  exists 0; first exact: (encloses_Z 0).
  by apply: RInt_eq (is_RInt_const 0 1 0) _ (Rmult_0_r _) => t /=; ring.
have c_in := encloses_float c.
have constant := is_RInt_scal _ _ _ (F.toR c) _ (@beta a b).
case: p => [|c' p] in IH degree *.
  exists (F.toR c * beta_value a b); first exact: encloses_mul.
  by apply: RInt_eq constant _ _ => // t; rewrite /scal /= /mult /=; ring.
case: b => // b in degree Beta_in constant *.
have [|I I_in rest] := IH a.+1 b (Beta * E.of_nat a.+1 / E.of_nat b.+1)%E _ degree.
  by rewrite -beta_step; enclose.
exists (F.toR c * beta_value a b.+1 + I); first by apply: encloses_add I_in; enclose.
apply: is_RInt_ext (is_RInt_plus _ _ _ _ _ _ constant rest) => t.
rewrite Rmin_left ?Rmax_right; try lra; move: (c' :: p) => q t01.
by rewrite /plus /scal /= /mult /=; move: (poly_value _ _) => v; rewrite /odds; field; lra.
Qed.

(** An upper bound on the integral of (1-t)^m p(x). *)
Definition integral_below (m : nat) (p : polynomial) (X : enclosure) : bool :=
  [&& finite_poly p, (size p <= m.+1)%N & below (poly_integral 0 m (E.one / E.of_nat m.+1) p) X].

Theorem integral_below_sound m p X x (f : R -> R) I : integral_below m p X -> encloses X x ->
  (forall t, 0 < t < 1 -> bounds (odds t) p (f t * (/ (1 - t)) ^ m)) -> is_RInt f 0 1 I -> I <= x.
Proof.
case/and3P=> finite degree small Xx pf f_I.
have first_beta : encloses (E.one / E.of_nat m.+1) (beta_value 0 m).
  apply: encloses_eq; first by enclose.
  rewrite /beta_value add0n factS INRM [INR 0`!]/=; field.
  by split; apply/Rgt_not_eq/INR_pos; rewrite ?fact_gt0.
have [J J_in p_J] := poly_integral_sound first_beta degree.
apply: Rle_trans (below_sound J_in Xx small); apply: is_RInt_le f_I p_J _ => [|t t01]; first lra.
have odds0 : 0 <= odds t by apply: Rdiv_le_0_compat; lra.
have := bounds_le odds0 (pf t t01) finite; rewrite pow_inv => /Rle_div_l le_p.
by rewrite pow_O Rmult_1_l Rmult_comm; apply/le_p/pow_lt; lra.
Qed.

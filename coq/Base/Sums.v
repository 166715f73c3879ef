(** Finite sums of real numbers, [\Sum], and their order and integrals.
    They are mathcomp's big operators over the standard reals, so [lra] and [field] still apply. *)
From Coq Require Export Reals Lra Psatz FunctionalExtensionality.
From Coquelicot Require Export Coquelicot.
From ThreePass Require Export Base.Naturals.
Set Implicit Arguments.
Unset Strict Implicit.
Open Scope R_scope.

Lemma RplusA : associative Rplus.
Proof. by move=> *; ring. Qed.
Canonical Rplus_law := Monoid.Law RplusA Rplus_0_l Rplus_0_r.
Canonical Rplus_com := Monoid.ComLaw Rplus_comm.
Canonical Rmult_mul := Monoid.MulLaw Rmult_0_l Rmult_0_r.
Canonical Rplus_add := Monoid.AddLaw Rmult_plus_distr_r Rmult_plus_distr_l.

Notation "\Sum_ ( i <- s ) F" := (\big[Rplus/0]_(i <- s) F)
  (at level 36, F at level 36, i, s at level 50).
Notation "\Sum_ ( m <= i < n ) F" := (\big[Rplus/0]_(m <= i < n) F)
  (at level 36, F at level 36, i, m, n at level 50).
Notation "\Sum_ ( i < n ) F" := (\big[Rplus/0]_(i < n) F)
  (at level 36, F at level 36, i, n at level 50).

Ltac ext x := apply: functional_extensionality => x.

(** The positive part. *)
Definition plus_part (x : R) : R := Rmax 0 x.

(** The order of the reals, as a boolean that can be counted. *)
Definition Rltb (x y : R) : bool := Rlt_dec x y.
Lemma RltbP x y : reflect (x < y) (Rltb x y).
Proof. by rewrite /Rltb; case: Rlt_dec; constructor. Qed.

Lemma exp_le x y : x <= y -> exp x <= exp y.
Proof. by case=> [/exp_increasing|->]; lra. Qed.

(** * Naturals as reals *)

Lemma INRD a b : INR (a + b) = INR a + INR b.
Proof. exact: plus_INR. Qed.
Lemma INRB a b : (b <= a)%N -> INR (a - b) = INR a - INR b.
Proof. by move/leP/minus_INR. Qed.
Lemma INRM a b : INR (a * b) = INR a * INR b.
Proof. exact: mult_INR. Qed.
Lemma INR_pred n : (0 < n)%N -> INR n.-1 = INR n - 1.
Proof. by move=> n0; rewrite -subn1 INRB. Qed.
Lemma INR_pos n : (0 < n)%N -> 0 < INR n.
Proof. by move/ltP/lt_0_INR. Qed.
Lemma INR_leq a b : (a <= b)%N -> INR a <= INR b.
Proof. by move/leP/le_INR. Qed.
Lemma INR_ltn a b : (a < b)%N -> INR a + 1 <= INR b.
Proof. by rewrite -S_INR; apply: INR_leq. Qed.
Lemma INR_bool (b : bool) : 0 <= INR b <= 1.
Proof. by case: b => /=; lra. Qed.
Lemma INR_sum T (s : seq T) F : INR (\sum_(i <- s) F i) = \Sum_(i <- s) INR (F i).
Proof. exact: (big_morph _ INRD). Qed.

Lemma INR_gap a b : INR (gap a b) = Rabs (INR a - INR b).
Proof.
wlog ba : a b / (b <= a)%N => [sym|].
  by case/orP: (leq_total b a) => /sym //; rewrite Rabs_minus_sym /gap addnC.
rewrite /gap (eqP ba) addn0 INRB // Rabs_pos_eq //.
by have := INR_leq ba; lra.
Qed.

(** * Linearity *)

Section Linear.
Variables (T : Type) (s : seq T).
Implicit Types F G : T -> R.

Lemma Sum_const c : \Sum_(i <- s) c = INR (size s) * c.
Proof.
elim: s => [|x r IH]; first by rewrite big_nil /=; ring.
by rewrite big_cons IH (S_INR (size r)); ring.
Qed.

Lemma Sum_add F G : \Sum_(i <- s) (F i + G i) = \Sum_(i <- s) F i + \Sum_(i <- s) G i.
Proof. exact: big_split. Qed.

Lemma Sum_minus F G : \Sum_(i <- s) (F i - G i) = \Sum_(i <- s) F i - \Sum_(i <- s) G i.
Proof. by elim: s => [|x r IH]; rewrite ?big_nil ?big_cons ?IH; lra. Qed.

Lemma Sum_scal c F : \Sum_(i <- s) (c * F i) = c * \Sum_(i <- s) F i.
Proof. by rewrite big_distrr. Qed.

Lemma Sum_scal_r c F : \Sum_(i <- s) (F i * c) = \Sum_(i <- s) F i * c.
Proof. by rewrite big_distrl. Qed.
End Linear.

Lemma Sum_ord_const n c : \Sum_(i < n) c = INR n * c.
Proof. by rewrite -(big_iota0 _ _ _ (fun=> c)) Sum_const size_iota. Qed.

Lemma Sum_nat_const m n c : \Sum_(m <= i < n) c = INR (n - m) * c.
Proof. by rewrite Sum_const size_iota. Qed.

Lemma Sum_one n l (F : nat -> R) : (l < n)%N -> \Sum_(i < n) (INR (i == l :> nat) * F i) = F l.
Proof.
move=> ln; rewrite (bigD1 (Ordinal ln)) //= eqxx big1 /= => [|i]; first ring.
by rewrite -val_eqE /= => /negPf-> /=; ring.
Qed.

(** * Order *)

Section Order.
Variables (T : eqType) (s : seq T).
Implicit Types F G : T -> R.

Lemma Sum_le F G : (forall i, i \in s -> F i <= G i) -> \Sum_(i <- s) F i <= \Sum_(i <- s) G i.
Proof. by move=> FG; rewrite !big_seq; apply: (big_ind2 Rle) => // *; lra. Qed.

Lemma Sum_ge0 F : (forall i, i \in s -> 0 <= F i) -> 0 <= \Sum_(i <- s) F i.
Proof. by move/Sum_le; rewrite Sum_const Rmult_0_r. Qed.

Lemma Sum_abs F G : (forall i, i \in s -> Rabs (F i) <= G i) ->
  Rabs (\Sum_(i <- s) F i) <= \Sum_(i <- s) G i.
Proof.
move=> FG; rewrite !big_seq.
by apply: (big_ind2 (fun x y => Rabs x <= y)) => // *; split_Rabs; lra.
Qed.
End Order.

Lemma Sum_nat_le m n (F G : nat -> R) : (forall i, (m <= i < n)%N -> F i <= G i) ->
  \Sum_(m <= i < n) F i <= \Sum_(m <= i < n) G i.
Proof. by move=> FG; apply: Sum_le => i; rewrite mem_index_iota; apply: FG. Qed.

(** If y lies below all the tangents of the square root at x, it lies below the root.
    This is how Cauchy's inequality is used. *)
Lemma le_sqrt_tangents x y : 0 <= x -> (forall a, 0 < a -> 2 * a * y <= x + a * a) -> y <= sqrt x.
Proof.
move=> x0 below; have := sqrt_pos x; case: (Rle_lt_dec y 0) => [|y0 _]; first lra.
rewrite -(sqrt_square y); last lra.
by apply: sqrt_le_1_alt; have := below y y0; lra.
Qed.

(** * Integrals *)

Lemma RInt_eq (F G : R -> R) a b (I J : R) :
  is_RInt F a b I -> F =1 G -> I = J -> is_RInt G a b J.
Proof. by move=> FI FG <-; apply: is_RInt_ext FI. Qed.

Lemma Sum_RInt T (s : seq T) (F : T -> R -> R) I a b : (forall i, is_RInt (F i) a b (I i)) ->
  is_RInt (fun t => \Sum_(i <- s) F i t) a b (\Sum_(i <- s) I i).
Proof.
move=> FI; elim: s => [|x s IH].
  apply: RInt_eq (is_RInt_const a b 0) _ _ => [t|]; rewrite big_nil //.
  exact: Rmult_0_r.
by apply: RInt_eq (is_RInt_plus _ _ _ _ _ _ (FI x) IH) _ _ => [t|]; rewrite big_cons.
Qed.

(** A function with a derivative that is nowhere negative does not fall. *)
Lemma climbs (F F' : R -> R) a b : a <= b ->
  (forall x, a <= x <= b -> is_derive F x (F' x) /\ 0 <= F' x) -> F a <= F b.
Proof.
move=> ab rising; have [||c] := MVT_gen F a b F'; rewrite /= Rmin_left // Rmax_right //.
- by move=> x ?; case: (rising x) => //; lra.
- move=> x /rising[derive _].
  by apply/continuity_pt_filterlim/ex_derive_continuous; exists (F' x).
by case=> /rising[_ ?]; nra.
Qed.

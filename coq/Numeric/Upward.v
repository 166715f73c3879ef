(** Polynomials with no negative coefficient, over bare floats that are rounded upward. This is much
    faster than interval arithmetic. [bounds x p v] says that v is the value at x of a
    polynomial whose coefficients lie between 0 and those of p. *)
From Coq Require PrimFloat.
From Interval Require Import Xreal Basic Interval Primitive_ops.
From ThreePass Require Export Numeric.Enclosure.
Set Implicit Arguments.
Unset Strict Implicit.

Module F := PrimitiveFloat.
Notation float := PrimFloat.float.

(** * Floats as upper bounds. One that is not finite bounds everything. *)

Definition above (a : float) (r : R) : Prop :=
  [/\ 0 <= r, F.valid_ub a & le_upper (Xreal r) (F.toX a)].

Notation add_up a b := (PrimFloat.next_up (PrimFloat.add a b)).
Notation mul_up a b := (PrimFloat.next_up (PrimFloat.mul a b)).

Lemma above_upper X r : encloses X r -> 0 <= r -> above (I.upper X) r.
Proof.
move=> Xr r0; have inhabited : not_empty (I.convert X) by exists r.
split=> //; first exact: I.valid_ub_upper.
have : contains (I.convert X) (Xreal r) by [].
by rewrite I.upper_correct //; case: (I.convert X) => //= l [|u] [].
Qed.

Lemma above_zero : above PrimFloat.zero 0.
Proof. exact: above_upper (encloses_Z 0) (Rle_refl 0). Qed.

Lemma above_add a b r s : above a r -> above b s -> above (add_up a b) (r + s).
Proof.
case=> r0 a_ok ra [s0 b_ok sb]; have [valid rounded] := F.add_UP_correct E.precision a b a_ok b_ok.
split; [lra | exact: valid | apply: le_upper_trans rounded].
by move: (F.toX a) (F.toX b) ra sb => [|u] [|v] //=; lra.
Qed.

Lemma above_non_neg a r : above a r -> F.is_non_neg a.
Proof. by case=> r0 a_ok ra; split=> //; case: (F.toX a) ra => //= u; lra. Qed.

Lemma above_mul a b r s : above a r -> above b s -> above (mul_up a b) (r * s).
Proof.
move=> ar bs; have signs := conj (above_non_neg ar) (above_non_neg bs).
have [valid rounded] := F.mul_UP_correct E.precision a b (or_introl signs).
case: ar bs => r0 _ ra [s0 _ sb]; split; [nra | exact: valid | apply: le_upper_trans rounded].
by move: (F.toX a) (F.toX b) ra sb => [|u] [|v] //=; nra.
Qed.

(** * Polynomials, with the constant term first *)

Definition polynomial := seq float.

Fixpoint add_poly (p q : polynomial) : polynomial :=
  if p is a :: p' then if q is b :: q' then add_up a b :: add_poly p' q' else p else q.

(** c p + q. *)
Fixpoint add_multiple (c : float) (p q : polynomial) : polynomial :=
  if p is a :: p then
    if q is b :: q then add_up (mul_up c a) b :: add_multiple c p q
    else mul_up c a :: add_multiple c p [::]
  else q.

Definition times_x (p : polynomial) : polynomial :=
  if p is [::] then [::] else PrimFloat.zero :: p.

Definition sum_poly T (s : seq T) (P : T -> polynomial) : polynomial :=
  foldr (fun i => add_poly (P i)) [::] s.

(** The sum of c x^y (P label), where (c, label) is term number y. *)
Fixpoint mix T (P : T -> polynomial) (terms : seq (float * T)) : polynomial :=
  if terms is (c, label) :: terms then add_multiple c (P label) (times_x (mix P terms)) else [::].

Section Bounds.
Variable x : R.

Inductive bounds : polynomial -> R -> Prop :=
| bounds_nil : bounds [::] 0
| bounds_cons a p r v : above a r -> bounds p v -> bounds (a :: p) (r + x * v).

Lemma bounds_eq p v w : bounds p v -> v = w -> bounds p w.
Proof. by move=> ? <-. Qed.

Lemma bounds_const a r : above a r -> bounds [:: a] r.
Proof. by move=> ar; apply: bounds_eq (bounds_cons ar bounds_nil) _; ring. Qed.

Lemma bounds_add p q v w : bounds p v -> bounds q w -> bounds (add_poly p q) (v + w).
Proof.
move=> pv; elim: pv q w => [|a {}p r {}v ar pv IH] q w; first by rewrite Rplus_0_l.
case=> [|b {}q s {}w bs qw]; first by rewrite Rplus_0_r; apply: bounds_cons.
by apply: bounds_eq (bounds_cons (above_add ar bs) (IH _ _ qw)) _; ring.
Qed.

Lemma bounds_add_multiple c k p q v w : above c k -> bounds p v -> bounds q w ->
  bounds (add_multiple c p q) (k * v + w).
Proof.
move=> ck pv; elim: pv q w => [|a {}p r {}v ar _ IH] q w; first by rewrite Rmult_0_r Rplus_0_l.
have product := above_mul ck ar; case=> [|b {}q s {}w bs qw].
  by apply: bounds_eq (bounds_cons product (IH _ _ bounds_nil)) _; ring.
by apply: bounds_eq (bounds_cons (above_add product bs) (IH _ _ qw)) _; ring.
Qed.

Lemma bounds_times_x p v : bounds p v -> bounds (times_x p) (x * v).
Proof.
move=> pv; case: pv (bounds_cons above_zero pv) => [_|*]; last by rewrite -[x * _]Rplus_0_l.
by rewrite Rmult_0_r; apply: bounds_nil.
Qed.

Lemma bounds_sum (T : eqType) (s : seq T) P v : (forall i, i \in s -> bounds (P i) (v i)) ->
  bounds (sum_poly s P) (\Sum_(i <- s) v i).
Proof.
elim: s => [|k s IH] Pv; first by rewrite big_nil; apply: bounds_nil.
rewrite big_cons; apply: bounds_add; first exact/Pv/mem_head.
by apply: IH => i i_in; apply: Pv; rewrite inE i_in orbT.
Qed.

Lemma bounds_mix T (P : T -> polynomial) c label k v len :
  (forall y, (y < len)%N -> above (c y) (k y)) -> (forall y, bounds (P (label y)) (v y)) ->
  bounds (mix P (mkseq (fun y => (c y, label y)) len)) (\Sum_(y < len) (k y * x ^ y * v y)).
Proof.
elim: len c label k v => [|len IH] c label k v ck Pv; first by rewrite big_ord0; apply: bounds_nil.
have rest := IH _ (fun y => label y.+1) _ _ (fun y => ck y.+1) (fun y => Pv y.+1).
rewrite /mkseq /= (iotaDl 1 0) -map_comp.
apply: bounds_eq (bounds_add_multiple (ck 0%N isT) (Pv 0%N) (bounds_times_x rest)) _.
rewrite big_ord_recl -Sum_scal; congr (_ + _); first by rewrite /=; ring.
by apply: eq_bigr => y _; rewrite lift0 /=; ring.
Qed.
End Bounds.

(** * Back to reals and enclosures *)

Definition finite_poly (p : polynomial) : bool := all F.real p.

Fixpoint poly_value (p : polynomial) (x : R) : R :=
  if p is a :: p then F.toR a + x * poly_value p x else 0.

Lemma bounds_le x p v : 0 <= x -> bounds x p v -> finite_poly p -> v <= poly_value p x.
Proof.
move=> x0; elim=> [_|a {}p r {}v [_ _ ra] _ IH /andP[finite /IH rest]] /=; first lra.
by move: finite ra; rewrite F.real_correct /F.toR; case: (F.toX a) => //= u _; nra.
Qed.

Definition of_float (a : float) : enclosure := I.singleton a.

Lemma encloses_float a : encloses (of_float a) (F.toR a).
Proof. exact: I.singleton_correct. Qed.

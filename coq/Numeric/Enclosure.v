(** Interval arithmetic, as the checkers use it. An [enclosure] is an interval of the Interval
    library over primitive floats, rounded outward. Each operation has a lemma that says what it
    [encloses], and the tactic [enclose] applies them. Only [below] and [strictly_below] decide
    anything; an undefined or unbounded result makes them false. *)
From Interval Require Import Xreal Interval Primitive_ops Float_full.
From ThreePass Require Export Base.Sums.
Set Implicit Arguments.
Unset Strict Implicit.

Module I := FloatIntervalFull PrimitiveFloat.

Definition enclosure := I.type.
Definition encloses (X : enclosure) (x : R) : Prop := contains (I.convert X) (Xreal x).

Module E.
Definition precision := PrimitiveFloat.PtoP 53.
Definition unknown : enclosure := Float.Inan.
(** [of_nat n] takes n steps, and [of_Z] is not free either: keep both out of inner loops. *)
Definition of_Z (z : Z) : enclosure := I.fromZ precision z.
Definition of_nat (n : nat) : enclosure := of_Z (Z.of_nat n).
Definition zero := of_Z 0.
Definition one := of_Z 1.
Definition two := of_Z 2.
Definition pi : enclosure := I.pi precision.
(** Unfolded down to the floats' own operations, these run twice as fast. *)
Definition add : enclosure -> enclosure -> enclosure := Eval cbv in I.add precision.
Definition sub : enclosure -> enclosure -> enclosure := Eval cbv in I.sub precision.
Definition mul : enclosure -> enclosure -> enclosure := Eval cbv in I.mul precision.
Definition div : enclosure -> enclosure -> enclosure := Eval cbv in I.div precision.
Definition opp (X : enclosure) : enclosure := I.neg X.
Definition abs (X : enclosure) : enclosure := I.abs X.
Definition square (X : enclosure) : enclosure := I.sqr precision X.
Definition sqrt (X : enclosure) : enclosure := I.sqrt precision X.
Definition exp (X : enclosure) : enclosure := I.exp precision X.
Definition sin (X : enclosure) : enclosure := I.sin precision X.
Definition cos (X : enclosure) : enclosure := I.cos precision X.
(** [pow n] converts n once, so that it can be applied many times. *)
Definition pow (n : nat) : enclosure -> enclosure :=
  let z := Z.of_nat n in fun X => I.power_int precision X z.
Definition at_least (X : enclosure) : enclosure := I.upper_extent X.
Definition at_most (X : enclosure) : enclosure := I.lower_extent X.
Definition meet (X Y : enclosure) : enclosure := I.meet X Y.
Definition between X Y := meet (at_least X) (at_most Y).
Definition max X Y := meet (I.join X Y) (meet (at_least X) (at_least Y)).
Definition min X Y := meet (I.join X Y) (meet (at_most X) (at_most Y)).
Definition plus_part (X : enclosure) : enclosure :=
  match I.sign_large X with Xgt => X | Xlt => zero | _ => max zero X end.
Definition sum T (s : seq T) (F : T -> enclosure) := foldr (fun i => add (F i)) zero s.
End E.

Declare Scope enclosure_scope.
Delimit Scope enclosure_scope with E.
Bind Scope enclosure_scope with enclosure.
Infix "+" := E.add : enclosure_scope.
Infix "-" := E.sub : enclosure_scope.
Infix "*" := E.mul : enclosure_scope.
Infix "/" := E.div : enclosure_scope.
Notation "- X" := (E.opp X) : enclosure_scope.

Definition below (X Y : enclosure) : bool :=
  match I.sign_large (Y - X)%E with Xgt | Xeq => true | _ => false end.
Definition strictly_below (X Y : enclosure) : bool :=
  if I.sign_strict (Y - X)%E is Xgt then true else false.

(** * Constants *)

Lemma encloses_eq X x y : encloses X x -> x = y -> encloses X y.
Proof. by move=> ? <-. Qed.
Lemma encloses_unknown x : encloses E.unknown x.
Proof. by []. Qed.
Lemma encloses_Z z : encloses (E.of_Z z) (IZR z).
Proof. exact: I.fromZ_correct. Qed.
Lemma encloses_nat n : encloses (E.of_nat n) (INR n).
Proof. by rewrite INR_IZR_INZ; apply: encloses_Z. Qed.
Lemma encloses_pi : encloses E.pi PI.
Proof. exact (I.pi_correct E.precision). Qed.

(** * Operations *)

Section Unary.
Variables (X : enclosure) (x : R).
Hypothesis Xx : encloses X x.

Lemma encloses_opp : encloses (- X) (- x).
Proof. exact: I.neg_correct Xx. Qed.
Lemma encloses_abs : encloses (E.abs X) (Rabs x).
Proof. exact: I.abs_correct Xx. Qed.
Lemma encloses_square : encloses (E.square X) (x ^ 2).
Proof. by rewrite -Rsqr_pow2; apply: I.sqr_correct Xx. Qed.
Lemma encloses_sqrt : encloses (E.sqrt X) (sqrt x).
Proof. exact: I.sqrt_correct Xx. Qed.
Lemma encloses_exp : encloses (E.exp X) (exp x).
Proof. exact: I.exp_correct Xx. Qed.
Lemma encloses_sin : encloses (E.sin X) (sin x).
Proof. exact: I.sin_correct Xx. Qed.
Lemma encloses_cos : encloses (E.cos X) (cos x).
Proof. exact: I.cos_correct Xx. Qed.

Lemma encloses_pow n : encloses (E.pow n X) (x ^ n).
Proof.
suff power : Xpower_int (Xreal x) (Z.of_nat n) = Xreal (x ^ n).
  by rewrite /encloses -power; apply: (I.power_int_correct E.precision (Z.of_nat n) _ _ Xx).
by case: n => // n; rewrite /= SuccNat2Pos.id_succ.
Qed.

Lemma encloses_at_least y : x <= y -> encloses (E.at_least X) y.
Proof. exact: I.upper_extent_correct. Qed.
Lemma encloses_at_most y : y <= x -> encloses (E.at_most X) y.
Proof. exact: I.lower_extent_correct. Qed.
Lemma encloses_meet Y : encloses Y x -> encloses (E.meet X Y) x.
Proof. exact: I.meet_correct. Qed.
End Unary.

Section Binary.
Variables (X Y : enclosure) (x y : R).
Hypotheses (Xx : encloses X x) (Yy : encloses Y y).

Lemma encloses_add : encloses (X + Y) (x + y).
Proof. exact (I.add_correct E.precision _ _ _ _ Xx Yy). Qed.
Lemma encloses_sub : encloses (X - Y) (x - y).
Proof. exact (I.sub_correct E.precision _ _ _ _ Xx Yy). Qed.
Lemma encloses_mul : encloses (X * Y) (x * y).
Proof. exact (I.mul_correct E.precision _ _ _ _ Xx Yy). Qed.

Lemma encloses_div : encloses (X / Y) (x / y).
Proof.
have := I.div_correct E.precision _ _ _ _ Xx Yy.
rewrite -[I.div _ X Y]/(X / Y)%E /encloses; move: (X / Y)%E => Z.
by rewrite /= /Xdiv'; case: is_zero => //; case: I.convert.
Qed.

Lemma encloses_between z : x <= z <= y -> encloses (E.between X Y) z.
Proof. by case=> /(encloses_at_least Xx) ? /(encloses_at_most Yy); apply: encloses_meet. Qed.

Lemma encloses_max : encloses (E.max X Y) (Rmax x y).
Proof.
apply: encloses_meet; first by apply: I.join_correct; apply Rmax_case; [left | right].
exact: encloses_meet (encloses_at_least Xx (Rmax_l _ _)) _ (encloses_at_least Yy (Rmax_r _ _)).
Qed.

Lemma encloses_min : encloses (E.min X Y) (Rmin x y).
Proof.
apply: encloses_meet; first by apply: I.join_correct; apply Rmin_case; [left | right].
exact: encloses_meet (encloses_at_most Xx (Rmin_l _ _)) _ (encloses_at_most Yy (Rmin_r _ _)).
Qed.

Lemma below_sound : below X Y -> x <= y.
Proof.
have diff : encloses (Y - X) (y - x) by exact (I.sub_correct E.precision _ _ _ _ Yy Xx).
rewrite /below; have := I.sign_large_correct (Y - X)%E.
by case: I.sign_large => // /(_ _ diff) [] /=; lra.
Qed.

Lemma strictly_below_sound : strictly_below X Y -> x < y.
Proof.
have diff : encloses (Y - X) (y - x) by exact (I.sub_correct E.precision _ _ _ _ Yy Xx).
rewrite /strictly_below; have := I.sign_strict_correct (Y - X)%E.
by case: I.sign_strict => // /(_ _ diff) [] /=; lra.
Qed.
End Binary.

Lemma encloses_plus_part X x : encloses X x -> encloses (E.plus_part X) (plus_part x).
Proof.
move=> Xx; have := encloses_max (encloses_Z 0) Xx; have := I.sign_large_correct X.
rewrite /E.plus_part /plus_part.
case: I.sign_large => [_|/(_ _ Xx)[_ x0]|/(_ _ Xx)[_ x0]|_] general.
- exact general.
- by rewrite Rmax_left; [exact (encloses_Z 0) | exact x0].
- by rewrite Rmax_right; [exact Xx | exact x0].
- exact general.
Qed.

Lemma encloses_sum (T : eqType) (s : seq T) F f : (forall i, i \in s -> encloses (F i) (f i)) ->
  encloses (E.sum s F) (\Sum_(i <- s) f i).
Proof.
elim: s => [|a s IH] Ff; first by rewrite big_nil; apply: (encloses_Z 0).
rewrite big_cons; apply: encloses_add; first exact/Ff/mem_head.
by apply: IH => i i_in; apply: Ff; rewrite inE i_in orbT.
Qed.

(** [enclose] proves [encloses X x] when X and x are built alike, and leaves the leaves that are
    not hypotheses. The real side may be an existential variable. Comparing a leaf with a hypothesis
    can evaluate pi, which is slow; then generalise [E.pi] first. *)
Ltac enclose_step :=
  lazymatch goal with
  | |- encloses ?X _ =>
    lazymatch X with
    | E.zero => exact (encloses_Z 0)
    | E.one => exact (encloses_Z 1)
    | E.two => exact (encloses_Z 2)
    | E.pi => exact encloses_pi
    | E.of_Z ?z => exact (encloses_Z z)
    | E.of_nat ?n => exact (encloses_nat n)
    | E.add _ _ => eapply encloses_add
    | E.sub _ _ => eapply encloses_sub
    | E.mul _ _ => eapply encloses_mul
    | E.div _ _ => eapply encloses_div
    | E.opp _ => eapply encloses_opp
    | E.abs _ => eapply encloses_abs
    | E.square _ => eapply encloses_square
    | E.pow _ _ => eapply encloses_pow
    | E.sqrt _ => eapply encloses_sqrt
    | E.exp _ => eapply encloses_exp
    | E.sin _ => eapply encloses_sin
    | E.cos _ => eapply encloses_cos
    | E.max _ _ => eapply encloses_max
    | E.min _ _ => eapply encloses_min
    | E.plus_part _ => eapply encloses_plus_part
    | _ => match goal with known : encloses X _ |- _ => exact known end
    end
  end.
Ltac enclose := repeat enclose_step.

(** Neither [simpl] nor unification should look inside. [vm_compute] still does. *)
Global Opaque encloses below strictly_below E.of_Z E.pi E.add E.sub E.mul E.div E.opp E.abs.
Global Opaque E.square E.sqrt E.exp E.sin E.cos E.pow E.at_least E.at_most E.meet E.max E.min.
Global Opaque E.plus_part.
Arguments E.of_nat : simpl never.

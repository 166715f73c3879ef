(** The total cost, list by list. Fix a list j and its window d, and take in the classes one at a
    time. [Window] is the mean of F at the number of those classes that are in the window.
    [Visitors] adds up, over their elements that go to list j, the mean of F at the number of other
    classes there. Both obey a recurrence in which nothing is subtracted. *)
From ThreePass Require Export Model.Cost.
Set Implicit Arguments.
Unset Strict Implicit.

Section Visitors.
Variables (h g n : nat) (t : R) (j d : nat).

Definition Window (classes : seq nat) : (nat -> R) -> R :=
  Trials (map (row_chance h g n t j d) classes).

Definition Visitors (classes : seq nat) (F : nat -> R) : R :=
  \Sum_(k <- classes) (INR (class_size h k n) * row_weight h g n t j k * Window (rem k classes) F).

(** A if class i is in the window, and otherwise B. *)
Definition Either i (A B : R) : R :=
  Bin (class_size h i n) t (fun y => if hits h g j d (i + h * y) is 0%N then B else A).

Hypotheses (co : coprime h g) (dg : (d < g)%N).

Lemma EitherE i A B :
  Either i A B = (1 - row_chance h g n t j d i) * B + row_chance h g n t j d i * A.
Proof.
rewrite /Either /Bin (@Trials_ext _ _ (fun y => B + (A - B) * INR (hits h g j d (i + h * y)))).
  by rewrite Trials_add Trials_const Trials_scal /row_chance /Bin; ring.
move=> y; have := hits_le1 (leq_ltn_trans (leq0n d) dg) co j (i + h * y) (ltnW dg).
by case: hits => [|[|]] //= _; ring.
Qed.

Lemma Window_cons i classes F :
  Window (i :: classes) F = Either i (Window classes (fun x => F x.+1)) (Window classes F).
Proof. by rewrite EitherE. Qed.

Lemma Visitors_cons i classes F : i \notin classes ->
  Visitors (i :: classes) F
  = INR (class_size h i n) * row_weight h g n t j i * Window classes F
    + Either i (Visitors classes (fun x => F x.+1)) (Visitors classes F).
Proof.
move=> i_new; rewrite EitherE /Visitors big_cons /= eqxx -!Sum_scal -Sum_add; congr (_ + _).
apply: eq_big_seq => k k_in; rewrite ifN /Window /=; first ring.
by apply: contraNneq i_new => ->.
Qed.
End Visitors.

Theorem total_cost_by_list h g n t : (0 < g)%N ->
  total_cost h g n t
  = \Sum_(1 <= d < g) \Sum_(j <- iota 0 g) Visitors h g n t j d (iota 0 h) (distance (level h g d)).
Proof.
move=> g0; rewrite /total_cost; under [LHS]eq_bigr do rewrite -Sum_scal.
rewrite exchange_big; apply: eq_bigr => d _; rewrite [RHS]exchange_big big_iota0.
apply: eq_bigr => k _; rewrite big_iota0 /Element.
rewrite (Bin_by_list _ _ _ _ (fun j => Trials (other_chances h g n t j d k) _) g0) -Sum_scal.
by apply: eq_bigr => j _; rewrite Rmult_assoc.
Qed.

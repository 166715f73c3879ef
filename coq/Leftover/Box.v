(** The box h <= 40, g <= 44. A pair in it is settled by the criterion, or else is left over and
    goes to [leftover_check]. Only (3, 2) is done by hand. *)
From ThreePass Require Export Regions.CheckI Regions.PairSound Leftover.Check.
From ThreePass Require Import Leftover.ThreeTwo.
Set Implicit Arguments.
Unset Strict Implicit.

Definition small_check (h g : nat) : bool :=
  if ~~ coprime h g || ((h, g) == (3, 2)%N) then true
  else if pair_check (first_gap h) (second_gap g) then true
  else leftover_check h g.

Definition box_check : bool := all (fun h => all (small_check h) (iota 2 43)) (iota 2 39).

Lemma small_check_sound h g : proper_gaps h g -> small_check h g -> holds h g.
Proof.
move=> gaps; have [_ _ co] := gaps; rewrite /small_check co orFb.
case: eqP => [[-> ->] _|_]; first exact: holds_3_2.
by case: ifP => [passed _|_]; [apply: pair_check_sound passed | apply: leftover_check_sound].
Qed.

Theorem box_check_sound h g : box_check -> proper_gaps h g -> small_pair h g -> holds h g.
Proof.
move=> checked gaps /andP[h_le g_le]; have [h1 g1 _] := gaps.
have h_in : h \in iota 2 39 by rewrite mem_iota h1.
have g_in : g \in iota 2 43 by rewrite mem_iota g1.
exact (small_check_sound gaps (allP (allP checked h h_in) g g_in)).
Qed.

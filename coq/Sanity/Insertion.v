(** Statement.v's [sort] sorts; and straight insertion, run as an algorithm, gives that result in
    as many moves as the array has [inversions]. Only the standard library is used. *)
From Coq Require Import Arith List Lia Permutation Sorted.
From ThreePass Require Import Statement.
Import ListNotations.
Local Open Scope nat_scope.

(** * The sort sorts *)

Lemma insert_permutes x s : Permutation (insert x s) (x :: s).
Proof.
  induction s as [|y t IH]; simpl; [reflexivity|].
  destruct (x <=? y); [reflexivity|]. rewrite IH. apply perm_swap.
Qed.

Lemma insert_sorted x s : StronglySorted le s -> StronglySorted le (insert x s).
Proof.
  induction 1 as [|y t sorted IH above]; simpl; [repeat constructor|].
  destruct (Nat.leb_spec x y).
  - repeat constructor; trivial. eapply Forall_impl; [|exact above]. lia.
  - constructor; trivial. rewrite insert_permutes. constructor; [lia | exact above].
Qed.

Theorem sort_sorts s : StronglySorted le (sort s) /\ Permutation (sort s) s.
Proof.
  induction s as [|x t [sorted same]]; simpl; split; try constructor.
  - now apply insert_sorted.
  - now rewrite insert_permutes, same.
Qed.

(** * Straight insertion *)

(** One step of the algorithm. The sorted part is held from right to left. Each larger element
    moves up one place, and the first that is not larger stops the scan. *)
Fixpoint sift (x : nat) (done : list nat) : list nat * nat :=
  match done with
  | y :: rest => if x <? y then let (s, moves) := sift x rest in (y :: s, S moves)
                 else (x :: done, 0)
  | [] => ([x], 0)
  end.

(** The sorted array, and the number of moves. *)
Fixpoint insert_all (done todo : list nat) : list nat * nat :=
  match todo with
  | [] => (rev done, 0)
  | x :: later => let (s, moves) := sift x done in
                  let (result, more) := insert_all s later in (result, moves + more)
  end.
Definition straight_insertion (a : list nat) : list nat * nat := insert_all [] a.

Definition larger (x : nat) (s : list nat) : nat := length (filter (fun y => x <? y) s).

Lemma larger_permutation x s s' : Permutation s s' -> larger x s = larger x s'.
Proof.
  unfold larger. induction 1; simpl; repeat destruct (x <? _); simpl; congruence.
Qed.

Lemma larger_none x s : Forall (ge x) s -> larger x s = 0.
Proof.
  unfold larger. induction 1 as [|y t below _ IH]; simpl; trivial.
  destruct (Nat.ltb_spec x y); [lia | exact IH].
Qed.

Lemma sift_spec x done : StronglySorted ge done ->
  let (s, moves) := sift x done in
  StronglySorted ge s /\ Permutation s (x :: done) /\ moves = larger x done.
Proof.
  induction 1 as [|y rest sorted IH below]; simpl; [repeat constructor|].
  destruct (Nat.ltb_spec x y) as [less|not_less].
  - destruct (sift x rest) as [s moves], IH as (sorted_s & same & ->). repeat split.
    + constructor; trivial. rewrite same. constructor; [lia | exact below].
    + rewrite same. apply perm_swap.
    + unfold larger. simpl. now rewrite (proj2 (Nat.ltb_lt x y) less).
  - assert (all_below : Forall (ge x) (y :: rest)).
    { constructor; trivial. eapply Forall_impl; [|exact below]. lia. }
    rewrite (larger_none _ _ all_below). repeat split; trivial. now repeat (constructor; trivial).
Qed.

Lemma sorted_reverse s : StronglySorted ge s -> StronglySorted le (rev s).
Proof.
  induction 1 as [|y t _ IH below]; simpl; [constructor|]. apply Forall_rev in below.
  induction IH as [|z u _ IHu above]; simpl; [repeat constructor|].
  inversion_clear below. constructor; [auto|]. apply Forall_app. auto.
Qed.

(** Each element to come also passes the larger ones that are done. *)
Definition crossings (done todo : list nat) : nat := list_sum (map (fun x => larger x done) todo).

Lemma crossings_step x s done later : Permutation s (x :: done) ->
  crossings s later = length (filter (fun y => y <? x) later) + crossings done later.
Proof.
  intro same. unfold crossings. induction later as [|y t IH]; simpl; trivial.
  rewrite IH, (larger_permutation y _ _ same). unfold larger. simpl. destruct (y <? x); simpl; lia.
Qed.

Lemma insert_all_spec todo : forall done, StronglySorted ge done ->
  let (result, moves) := insert_all done todo in
  StronglySorted le result /\ Permutation result (done ++ todo) /\
  moves = crossings done todo + inversions todo.
Proof.
  induction todo as [|x later IH]; intros done sorted; simpl.
  - rewrite app_nil_r. auto using sorted_reverse, Permutation_sym, Permutation_rev.
  - pose proof (sift_spec x done sorted) as step.
    destruct (sift x done) as [s moves], step as (sorted_s & same & ->).
    specialize (IH s sorted_s).
    destruct (insert_all s later) as [result more], IH as (sorted_result & same_result & ->).
    repeat split; trivial.
    + rewrite same_result, same. apply Permutation_middle.
    + rewrite (crossings_step _ _ _ _ same). unfold crossings. simpl. lia.
Qed.

Lemma sorted_unique s : forall s', StronglySorted le s -> StronglySorted le s' ->
  Permutation s s' -> s = s'.
Proof.
  induction s as [|x t IH]; intros s' sorted sorted' same.
  { symmetry. now apply Permutation_nil. }
  destruct s' as [|y t']; [now apply Permutation_sym, Permutation_nil in same|].
  apply StronglySorted_inv in sorted as [sorted above], sorted' as [sorted' above'].
  assert (x_least : Forall (le x) (y :: t')) by (rewrite <- same; auto).
  assert (y_least : Forall (le y) (x :: t)) by (rewrite same; auto).
  apply Forall_inv in x_least, y_least. assert (x = y) as <- by lia.
  f_equal. eauto using Permutation_cons_inv.
Qed.

Theorem insertion_moves a : straight_insertion a = (sort a, inversions a).
Proof.
  unfold straight_insertion. pose proof (insert_all_spec a [] (SSorted_nil _)) as spec.
  destruct (insert_all [] a) as [result moves], spec as (sorted & same & ->). f_equal.
  - destruct (sort_sorts a) as [sorted' same']. apply sorted_unique; trivial. now rewrite same'.
  - enough (crossings [] a = 0) as -> by trivial. clear. now induction a.
Qed.

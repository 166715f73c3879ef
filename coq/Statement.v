(** The two conjectures of Janson and Knuth, "Shellsort With Three Increments", section 10.
    This file is all that must be read to know what [conjecture_1] and [conjecture_2] say.
    The folder Sanity proves that its sort sorts, and that its orders are all the permutations. *)
From Coq Require Import Arith List QArith Qabs.
Import ListNotations.
Local Open Scope nat_scope.

Fixpoint insert (x : nat) (s : list nat) : list nat :=
  match s with [] => [x] | y :: t => if x <=? y then x :: s else y :: insert x t end.
Definition sort (s : list nat) : list nat := fold_right insert [] s.

(* A pass with gap h sorts each chain a[k], a[k+h], a[k+2h], ... in place. *)
Definition chain (h k : nat) (a : list nat) : list nat :=
  map (fun i => nth i a 0) (filter (fun i => i mod h =? k) (seq 0 (length a))).
Definition pass (h : nat) (a : list nat) : list nat :=
  map (fun i => nth (i / h) (sort (chain h (i mod h) a)) 0) (seq 0 (length a)).

Fixpoint inversions (a : list nat) : nat :=
  match a with [] => 0 | x :: t => length (filter (fun y => y <? x) t) + inversions t end.

(* The n! orders of 0, ..., n-1: put n-1 at each place of each order of the others. *)
Fixpoint orders (n : nat) : list (list nat) :=
  match n with
  | 0 => [[]]
  | S m => flat_map (fun a => map (fun i => firstn i a ++ m :: skipn i a) (seq 0 n)) (orders m)
  end.

Fixpoint choose (n k : nat) : nat :=
  match n, k with _, 0 => 1 | 0, _ => 0 | S m, S j => choose m j + choose m k end.

(* From here on numbers are rational. What stands in #( ) is natural, so its / rounds down. *)
Local Open Scope Q_scope.
Local Notation "#( n )" := (inject_Z (Z.of_nat n%nat)).
Definition sum {A} (s : list A) (f : A -> Q) : Q := fold_right (fun x r => f x + r) 0 s.

(* The average number of inversions that are left after h-sorting and then g-sorting. *)
Definition mean (h g n : nat) : Q :=
  sum (orders n) (fun a => #(inversions (pass g (pass h a)))) / #(fact n).

(* Equation (0.2), with d = 1, ..., g-1 and r = 0, ..., h-1. *)
Definition psi (h g : nat) : Q :=
  1 / 2 * sum (seq 1 (g - 1)) (fun d => sum (seq 0 h) (fun r =>
    #(choose (h - 1) r) * (#(d) / #(g)) ^ Z.of_nat r * (1 - #(d) / #(g)) ^ Z.of_nat (h - 1 - r)
    * Qabs (#(r) - #(h * d / g)))).

Definition gaps (h g : nat) : Prop := (0 < h /\ 0 < g /\ Nat.gcd h g = 1)%nat.

(* |mean - psi n| <= g^3 h^(3/2) / 7, with both sides squared. *)
Definition Conjecture_1 : Prop := forall h g n : nat, gaps h g ->
  (mean h g n - psi h g * #(n)) ^ 2 <= (#(g) ^ 3 / 7) ^ 2 * #(h) ^ 3.
Definition Conjecture_2 : Prop := forall h g n : nat, gaps h g -> mean h g n <= psi h g * #(n).

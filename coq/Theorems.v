(** Everything that is proved. The statements are in Statement.v and Paper.v, and [make] ends by
    printing each theorem here with the axioms that it rests on. *)
From ThreePass Require Sanity.Insertion Sanity.Orders First.Conjecture1 Second.Conjecture2.
From ThreePass Require Sections.Steps Sections.Lemma1 Sections.Lemma2 Sections.Lemma3.
From ThreePass Require Sections.Lemma4 Sections.Lemma5 Sections.Lemma6.
From ThreePass Require Late.Lemma7 Late.Corollary7 Late.Table7 Late.Theorem2 Late.RunningTime.
From Coq Require Import Arith List QArith Permutation Sorted.
From ThreePass Require Import Statement Paper.
Local Open Scope nat_scope.

(** * The two conjectures *)

Theorem conjecture_1 : Conjecture_1.
Proof. exact First.Conjecture1.conjecture_1. Qed.

Theorem conjecture_2 : Conjecture_2.
Proof. exact Second.Conjecture2.conjecture_2. Qed.

(** * The definitions mean what their names say *)

Theorem sort_sorts : forall s, StronglySorted le (sort s) /\ Permutation (sort s) s.
Proof. exact Sanity.Insertion.sort_sorts. Qed.

Theorem pass_sorts_chains : forall h k a, k < h ->
  length (pass h a) = length a /\ chain h k (pass h a) = sort (chain h k a).
Proof. exact Sanity.Orders.pass_sorts_chains. Qed.

Theorem orders_are_permutations : forall n,
  NoDup (orders n) /\ length (orders n) = fact n /\
  forall a, In a (orders n) <-> Permutation a (seq 0 n).
Proof. exact Sanity.Orders.orders_are_permutations. Qed.

Theorem choose_factorials : forall k l, choose (k + l) k * (fact k * fact l) = fact (k + l).
Proof. exact Sanity.Orders.choose_factorials. Qed.

(* The algorithm returns the sorted array and its number of moves. *)
Theorem insertion_moves : forall a, Sanity.Insertion.straight_insertion a = (sort a, inversions a).
Proof. exact Sanity.Insertion.insertion_moves. Qed.

Theorem third_pass_mean : forall h g n, (third_pass h g n == mean h g n)%Q.
Proof. exact Late.ThirdPass.third_pass_mean. Qed.

(** * The paper *)

Theorem example_1 : Example_1.
Proof. exact Sections.Lemma1.example_1. Qed.

Theorem floor_identity : Floor_identity.
Proof. exact Sections.Steps.floor_identity. Qed.

Theorem lemma_1 : Lemma_1.
Proof. exact Sections.Lemma1.lemma_1. Qed.

Theorem corollary_1 : Corollary_1.
Proof. exact Sections.Lemma1.corollary_1. Qed.

Theorem lemma_2 : Lemma_2.
Proof. exact Sections.Lemma2.lemma_2. Qed.

Theorem lemma_3 : Lemma_3.
Proof. exact Sections.Lemma3.lemma_3. Qed.

Theorem corollary_3 : Corollary_3.
Proof. exact Sections.Lemma3.corollary_3. Qed.

Theorem lemma_4 : Lemma_4.
Proof. exact Sections.Lemma4.lemma_4. Qed.

Theorem lemma_5 : Lemma_5.
Proof. exact Sections.Lemma5.lemma_5. Qed.

Theorem lemma_6 : Lemma_6.
Proof. exact Sections.Lemma6.lemma_6. Qed.

Theorem theorem_1 : Theorem_1.
Proof. exact First.Conjecture1.theorem_1. Qed.

Theorem lemma_7 : Lemma_7.
Proof. exact Late.Lemma7.lemma_7. Qed.

Theorem formula_7_4 : Formula_7_4.
Proof. exact Late.Lemma7.formula_7_4. Qed.

Theorem corollary_7 : Corollary_7.
Proof. exact Late.Corollary7.corollary_7. Qed.

Theorem table_7 : Table_7.
Proof. exact Late.Table7.table_7. Qed.

Theorem lemma_8 : Lemma_8.
Proof. exact Late.ThirdPass.lemma_8. Qed.

Theorem theorem_2 : Theorem_2.
Proof. exact Late.Theorem2.theorem_2. Qed.

Theorem corollary_9 : Corollary_9.
Proof. exact Late.RunningTime.corollary_9. Qed.

Theorem running_time : Running_time.
Proof. exact Late.RunningTime.running_time. Qed.

Theorem gaps_exist : Gaps_exist.
Proof. exact Late.RunningTime.gaps_exist. Qed.

(** * Its errata. The abstract's correction is [corollary_9]. *)

Theorem abstract_as_printed_false : ~ Abstract_as_printed.
Proof. exact Late.RunningTime.abstract_as_printed_false. Qed.

Theorem H_as_printed_false : ~ H_as_printed.
Proof. exact Sections.Steps.H_as_printed_false. Qed.

Theorem H_corrected : Paper.H_corrected.
Proof. exact Sections.Steps.H_corrected. Qed.

Theorem modulus_as_printed_false : ~ Modulus_as_printed.
Proof. exact Sections.Lemma3.modulus_as_printed_false. Qed.

Theorem modulus_corrected : Modulus_corrected.
Proof. exact Sections.Lemma3.modulus_corrected. Qed.

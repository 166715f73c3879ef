(** Statement.v's [orders] lists each permutation once, its [pass] sorts each chain, and its
    [choose] is the binomial coefficient. The statements use only the standard library. *)
From Coq Require Import Permutation.
From ThreePass Require Statement.
From ThreePass Require Import Sorting.Bridge.
Local Open Scope nat_scope.

Lemma uniq_NoDup (T : eqType) (s : seq T) : uniq s -> List.NoDup s.
Proof. by elim: s => [|x s IH] /=; [constructor | case/andP=> /InP fresh /IH; constructor]. Qed.

Lemma PermutationP (s t : seq nat) : Permutation s t <-> perm_eq s t.
Proof.
have counts x (u : seq nat) : List.count_occ Nat.eq_dec u x = count_mem x u.
  by elim: u => //= y u ->; case: Nat.eq_dec; case: eqP.
rewrite (Permutation_count_occ Nat.eq_dec); split=> [same|/permP same x]; last by rewrite !counts.
by apply/allP => x _ /=; rewrite -!counts same.
Qed.

Theorem orders_are_permutations n :
  List.NoDup (Statement.orders n) /\ length (Statement.orders n) = fact n /\
  forall a, List.In a (Statement.orders n) <-> Permutation a (List.seq 0 n).
Proof.
have same := ordersE n; split; last split.
- by apply: uniq_NoDup; rewrite (perm_uniq same) permutations_uniq.
- rewrite -[length _]/(size _) (perm_size same).
  by rewrite size_permutations ?iota_uniq ?size_iota ?factorialE.
move=> a; rewrite PermutationP -mem_permutations -(perm_mem same).
by split=> /InP.
Qed.

Theorem pass_sorts_chains h k a : (k < h)%coq_nat ->
  length (Statement.pass h a) = length a /\
  Statement.chain h k (Statement.pass h a) = Statement.sort (Statement.chain h k a).
Proof.
move/ltP=> kh; have h0 : 0 < h by lia.
by rewrite !statement_chainE // passE // sortE chain_pass //; split=> //; apply: size_pass.
Qed.

Theorem choose_factorials k l :
  (Statement.choose (k + l) k * (fact k * fact l))%coq_nat = fact (k + l)%coq_nat.
Proof. by rewrite chooseE !factorialE -(bin_fact (leq_addr l k)) addKn. Qed.

(** Paper.v's counts of inversions, in the terms of Sorting/. [inversions_at] counts those whose
    two places pass a test. If the test is symmetric they may be counted from both ends, element
    by element ([twice_inversions_at]), and after two passes list by list ([inversions_by_list]). *)
From ThreePass Require Export Sections.Translate.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope nat_scope.

Definition inversions_at (test : rel nat) c :=
  \sum_(l < size c) \sum_(k < l) ((nth 0 c l < nth 0 c k) && test k l).

Lemma eq_inversions_at test test' c : test =2 test' -> inversions_at test c = inversions_at test' c.
Proof. by move=> same; do 2!apply: eq_bigr => ? _; rewrite same. Qed.

(** * Translations *)

Lemma list_sum_seqE n F : List.list_sum (List.map F (List.seq 0 n)) = \sum_(i < n) F i.
Proof. by rewrite -big_iota0 -(big_map F xpredT id) -sumnE. Qed.

Lemma inversions_atE test c : Paper.inversions_at test c = inversions_at test c.
Proof.
rewrite /Paper.inversions_at list_sum_seqE; apply: eq_bigr => l _.
by rewrite paper_countE; apply: eq_bigr => k _; rewrite !nthE nat_ltbE.
Qed.

Lemma two_passesE h g a : 0 < h -> 0 < g -> Paper.X'' h g a = pass g (pass h a).
Proof. by move=> h0 g0; rewrite /Paper.X'' !passE. Qed.

Lemma averageE n f : Q2R (Paper.average n f) = average n (fun a => INR (f a)).
Proof. by rewrite Q2R_average; apply: average_ext => a _ _; apply: Q2R_nat. Qed.

Lemma inversions_at_square test c : inversions_at test c
  = \sum_(l < size c) \sum_(k < size c) [&& k < l, nth 0 c l < nth 0 c k & test k l].
Proof.
apply: eq_bigr => l _.
rewrite -(sum_front (fun k => (nth 0 c l < nth 0 c k) && test k l) (ltnW (ltn_ord l))).
by apply: eq_bigr => k _; rewrite mulnb.
Qed.

Lemma inversions_at_all c : inversions_at (fun _ _ => true) c = inversions c.
Proof.
elim: c => [|x c IH]; first exact: big_ord0.
rewrite /= -IH countE (big_nth 0) big_mkord -big_split.
rewrite /inversions_at big_ord_recl big_ord0 add0n; apply: eq_bigr => l _.
by rewrite big_ord_recl andbT.
Qed.

(** A pass's moves are the inversions whose places are congruent. *)
Lemma movesE h c : 0 < h -> Paper.moves h c = inversions_at (fun k l => k == l %[mod h]) c.
Proof.
move=> h0; pose pair k l := [&& k < l, nth 0 c l < nth 0 c k & k == l %[mod h]].
rewrite /Paper.moves list_sum_seqE inversions_at_square.
rewrite (big_by_class _ _ (fun l => \sum_(k < size c) pair k l) h0); apply: eq_bigr => i _.
rewrite inversionsE statement_chainE // -inversions_at_all inversions_at_square size_chain //.
apply: eq_bigr => y _; rewrite (big_by_class _ _ (fun k => pair k (i + h * y) : nat) h0).
rewrite (bigD1 i) //= [X in _ + X]big1 ?addn0 => [|j]; last first.
  by rewrite -val_eqE => /negPf ji; apply: big1 => z _; rewrite /pair !place_mod // ji !andbF.
apply: eq_bigr => z _.
by rewrite /pair !place_mod // eqxx ltn_add2l ltn_pmul2l // chainE // !nth_mkseq.
Qed.

(** * Counting from both ends *)

Lemma twice_inversions_at test c : symmetric test -> uniq c ->
  2 * inversions_at test c = \sum_(v <- c) \sum_(p < size c) test p (index v c) * inverted c v p.
Proof.
move=> sym distinct; rewrite mul2n -addnn inversions_at_square {1}exchange_big -big_split.
rewrite (big_nth 0) big_mkord; apply: eq_bigr => l _; rewrite -big_split; apply: eq_bigr => p _.
rewrite /inverted index_uniq //= (sym l p).
have := nth_uniq 0 (ltn_ord p) (ltn_ord l) distinct.
by move: (nth 0 c p) (nth 0 c l) (test p l) (p : nat) (l : nat) => x y [] i j /=; lia.
Qed.

(** If the test looks only at the two lists, they are counted list by list. *)
Lemma inversions_by_list h g (test : rel nat) a : 0 < h -> 0 < g -> symmetric test -> uniq a ->
  let c := pass g (pass h a) in
  2 * inversions_at (fun k l => test (k %% g) (l %% g)) c
  = \sum_(l < size a) \sum_(i < g)
      test i ((l %% h + h * below h a (nth 0 a l) (l %% h)) %% g)
      * class_disorder g c (nth 0 a l) i.
Proof.
move=> h0 g0 sym distinct c; rewrite twice_inversions_at ?pass_uniq //.
rewrite (perm_big _ (perm_two_passes a h0 g0)) (big_nth 0) big_mkord; apply: eq_bigr => l _.
rewrite index_two_passes // place_mod ?ltn_pmod //; set j := (_ + _) %% g.
rewrite (big_by_class _ _ (fun p => test (p %% g) j * inverted c (nth 0 a l) p) g0).
by apply: eq_bigr => i _; rewrite big_distrr; apply: eq_bigr => y _; rewrite place_mod.
Qed.

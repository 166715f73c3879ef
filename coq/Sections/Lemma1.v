(** The paper's section 1: Lemma 1, its corollary (1.4), and the example. Lemma 1 is [list_counts].
    The corollary counts each inversion between two lists from its end in the first of them. *)
From ThreePass Require Paper.
From ThreePass Require Export Sections.Steps Sections.Arrays.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope nat_scope.

(** * The paper's J, S and Q *)

Section Translations.
Variables (h g : nat) (a : seq nat).
Hypotheses (h0 : 0 < h) (g0 : 0 < g) (co : coprime h g).

(** The list in which the element at position l ends. *)
Definition final_list l := (l %% h + h * below h a (nth 0 a l) (l %% h)) %% g.

Lemma JE k l : Paper.J h g a k l = (k %% h + h * below h a (nth 0 a l) (k %% h)) %% g.
Proof.
rewrite /Paper.J /Paper.J_of /Paper.Y_of paper_countE !modE // belowE.
congr ((_ + h * _) %% g); apply: eq_bigr => i _.
by rewrite /Paper.less nat_eqbE nat_ltbE modE // !nthE.
Qed.

Lemma SE j l : j < g -> Paper.S_ h g a j l = list_count h g (below h a (nth 0 a l)) j.
Proof.
move=> jg; rewrite -below_two_passes // /Paper.S_ statement_chainE // two_passesE // nthE.
by rewrite [LHS]size_filter; apply: eq_count => x; apply: nat_ltbE.
Qed.

Lemma QE j j' l : j' < g ->
  Paper.Q_ h g a j j' l = window_count h g (below h a (nth 0 a l)) j (Paper.d h g j j').
Proof.
move=> j'g; rewrite /Paper.Q_ paper_countE; apply: eq_bigr => k _.
by rewrite JE in_HE // modn_small.
Qed.
End Translations.

Theorem lemma_1 : Paper.Lemma_1.
Proof.
move=> h g a j j' l /gapsE[h0 g0 co] _ [/ltP jj' /ltP j'g] _; have jg := ltn_trans jj' j'g.
rewrite !SE // QE // divE // multE; set Y := below _ _ _.
have := list_counts h Y (Paper.d h g j j') jg; rewrite -(list_count_mod _ _ _ (j + _)).
have [_ ->] := d_spec g0 co j j'g; rewrite ltnNge (ltnW jj').
by move: (_ %/ g) => f; clear; lia.
Qed.

(** * Counting from one end *)

Lemma inversions_one_end (A B : pred nat) c : uniq c -> (forall k, ~~ (A k && B k)) ->
  inversions_at (fun k l => A k && B l || B k && A l) c
  = \sum_(v <- c) A (index v c) * \sum_(p < size c) B p * inverted c v p.
Proof.
move=> distinct apart; pose inversion k l := (k < l) && (nth 0 c l < nth 0 c k).
transitivity (\sum_(l < size c) \sum_(k < size c) [&& inversion k l, A k & B l]
              + \sum_(l < size c) \sum_(k < size c) [&& inversion k l, B k & A l]).
  rewrite inversions_at_square -big_split; apply: eq_bigr => l _.
  rewrite -big_split; apply: eq_bigr => k _; rewrite andbA -/(inversion k l).
  by case: (inversion k l) (A k) (B k) (apart k) => [] [] [] //=; rewrite orbF addn0.
rewrite {1}exchange_big -big_split (big_nth 0) big_mkord; apply: eq_bigr => l _.
rewrite -big_split big_distrr; apply: eq_bigr => p _; rewrite /inverted /inversion index_uniq //=.
have := nth_uniq 0 (ltn_ord p) (ltn_ord l) distinct.
by case: (A l); case: (B p); case: (ltngtP p l); case: (ltngtP (nth 0 c p) (nth 0 c l)).
Qed.

Section Between.
Variables (h g : nat) (a : seq nat).
Hypotheses (h0 : 0 < h) (g0 : 0 < g) (co : coprime h g) (distinct : uniq a).
Let c := pass g (pass h a).

(** The inversions that the elements of list j have with list j'. *)
Definition from_list j j' :=
  \sum_(l < size a) (final_list h g a l == j) * class_disorder g c (nth 0 a l) j'.

Lemma betweenE j j' : j' < g -> j != j' -> Paper.between h g a j j' = from_list j j'.
Proof.
move=> j'g apart; pose on i k := k %% g == i.
rewrite /Paper.between inversions_atE two_passesE // -/c.
rewrite (@eq_inversions_at _ (fun k l => on j k && on j' l || on j' k && on j l)); last first.
  by move=> k l; rewrite !nat_eqbE !modE.
rewrite inversions_one_end ?pass_uniq // => [|k]; last by rewrite /on; case: eqP => // ->.
rewrite (perm_big _ (perm_two_passes a h0 g0)) (big_nth 0) big_mkord; apply: eq_bigr => l _.
rewrite {1}/on index_two_passes // place_mod ?ltn_pmod //; congr (_ * _).
rewrite (big_by_class _ _ (fun p => on j' p * inverted c (nth 0 a l) p) g0).
rewrite -(sum_one (class_disorder g c (nth 0 a l)) j'g); apply: eq_bigr => i _.
by rewrite big_distrr; apply: eq_bigr => y _; rewrite /on place_mod.
Qed.

Lemma from_listC j j' : j < g -> j' < g -> from_list j j' = from_list j' j.
Proof.
move=> jg j'g; case: (eqVneq j j') => [-> //|apart]; rewrite -!betweenE // 1?eq_sym //.
by rewrite /Paper.between !inversions_atE; apply: eq_inversions_at => k l; apply: orbC.
Qed.

(** The sum (1.4). *)
Lemma from_list_windows j j' : j' < g -> let d := Paper.d h g j j' in
  from_list j j' = \sum_(l < size a) (final_list h g a l == j)
                     * gap (window_count h g (below h a (nth 0 a l)) j d) (h * d %/ g).
Proof.
case/(d_spec g0 co j) => _ arrive d; apply: eq_bigr => l _; case: eqP => // own.
by rewrite -arrive -/d -own window_disorder.
Qed.

Lemma from_own_list j : j < g -> from_list j j = 0.
Proof.
move=> jg; apply: big1 => l _; case: eqP => // own.
by rewrite list_disorder // -/(final_list h g a l) own ltnn addn0 /gap subnn.
Qed.

Lemma from_all_lists : \sum_(j' < g) \sum_(j < g) from_list j j' = 2 * inversions c.
Proof.
rewrite twice_inversions ?pass_uniq // (perm_big _ (perm_two_passes a h0 g0)) (big_nth 0) big_mkord.
under [RHS]eq_bigr do rewrite (disorder_by_class _ _ g0).
rewrite [RHS]exchange_big; apply: eq_bigr => j' _; rewrite exchange_big; apply: eq_bigr => l _ /=.
under eq_bigr do rewrite eq_sym.
exact/(sum_one (fun=> _))/ltn_pmod.
Qed.
End Between.

Theorem corollary_1 : Paper.Corollary_1.
Proof.
move=> h g a j j' /gapsE[h0 g0 co] /NoDupP distinct [/ltP jj' /ltP j'g].
rewrite betweenE ?ltn_eqF // from_list_windows // /Paper.sum_1_4 list_sum_seqE.
apply: eq_bigr => l _; rewrite QE // JE // nat_eqbE divE // !multE mulnC /gap.
by congr (_ * _); move: (window_count _ _ _ _ _) (_ %/ g); clear; lia.
Qed.

Theorem example_1 : Paper.Example_1.
Proof. by vm_compute. Qed.

(** One element's inversions. After a pass they depend only on how many smaller elements each
    class has ([pass_disorder]); so too after two ([list_disorder], the paper's (8.5)). For coprime
    gaps, the windows then give the corollary of Lemma 1 ([inversions_by_element]). *)
From ThreePass Require Export Sorting.Lists.
Set Implicit Arguments.
Unset Strict Implicit.

Fixpoint inversions (a : seq nat) :=
  if a is x :: t then count (fun y => y < x) t + inversions t else 0.

(** Position p is inverted with the value v if "is smaller" and "stands before" disagree. *)
Definition inverted c v p := (nth 0 c p < v) != (p < index v c).

(** How many inversions v has: in all, and with the positions that are i mod h. *)
Definition disorder c v := \sum_(p < size c) inverted c v p.
Definition class_disorder h c v i := \sum_(y < class_size h i (size c)) inverted c v (i + h * y).

Lemma disorder_by_class h c v : 0 < h -> disorder c v = \sum_(i < h) class_disorder h c v i.
Proof. exact: (big_by_class _ _ (fun p => inverted c v p : nat)). Qed.

(** An inversion has two ends. *)
Lemma twice_inversions c : uniq c -> 2 * inversions c = \sum_(v <- c) disorder c v.
Proof.
elim: c => [|x c IH]; first by rewrite big_nil.
case/andP=> xc /IH {}IH; rewrite big_cons /= mulnDr IH mul2n -addnn -addnA; congr (_ + _).
  rewrite /disorder /inverted big_ord_recl /= eqxx !ltnn /= countE (big_nth 0) big_mkord add0n.
  by apply: eq_bigr => i _ /=; rewrite ?add0n ?ltn0; case: (_ < _).
rewrite countE -big_split; apply: eq_big_seq => v vc /=.
have /negPf xv : x != v by apply: contraNneq xc => ->.
by rewrite /disorder /inverted big_ord_recl /= xv; congr (_ + _); lia.
Qed.

Lemma sum_between m a b : a <= m -> b <= m -> \sum_(y < m) ((y < a) != (y < b)) = gap a b.
Proof.
move=> /minn_idPl {2}<- /minn_idPl {2}<-; rewrite /gap.
by elim: m => [|m IH]; rewrite ?big_ord0 ?big_ord_recr /= ?IH; lia.
Qed.

Section OnePass.
Variables (h : nat) (a : seq nat) (l : nat).
Hypotheses (h0 : 0 < h) (distinct : uniq a) (ln : l < size a).
Let v := nth 0 a l.
Let k := l %% h.
Let Y := below h a v.

Lemma pass_inverted i y : i < h -> y < class_size h i (size a) ->
  inverted (pass h a) v (i + h * y) = ((y < Y i) != (y < Y k + (i < k))).
Proof. by move=> ih lt; rewrite /inverted pass_below // index_pass // place_ltn ?ltn_pmod. Qed.

(** Class i has Y k + [i < k] places before the element. *)
Lemma places_before_le i : i < h -> Y k + (i < k) <= class_size h i (size a).
Proof.
move=> ih; rewrite leqNgt -(place_ltn _ _ ih (ltn_pmod l h0)).
by apply/negP => /ltn_trans/(_ (landing_lt h0 distinct ln)); rewrite -class_sizeP // ltnn.
Qed.

Lemma pass_disorder i : i < h -> class_disorder h (pass h a) v i = gap (Y i) (Y k + (i < k)).
Proof.
move=> ih; rewrite -(sum_between (below_le a v ih) (places_before_le ih)).
by rewrite /class_disorder size_pass; apply: eq_bigr => y _; rewrite pass_inverted.
Qed.
End OnePass.

(** The inversions of an element of class k, when Y i elements of class i are smaller. *)
Definition element_inversions h g k (Y : nat -> nat) :=
  \sum_(d < g) gap (window_count h g Y ((k + h * Y k) %% g) d) (h * d %/ g).

Section TwoPasses.
Variables (h g : nat) (a : seq nat) (l : nat).
Hypotheses (h0 : 0 < h) (g0 : 0 < g) (distinct : uniq a) (ln : l < size a).
Let v := nth 0 a l.
Let k := l %% h.
Let Y := below h a v.
Let j := (k + h * Y k) %% g.
Let c := pass g (pass h a).

(** The paper's (1.1): the element ends in list j. *)
Lemma index_two_passes : index v c = j + g * list_count h g Y j.
Proof.
rewrite -below_pass ?ltn_pmod // /v -(nth_pass h0 distinct ln).
by rewrite index_pass ?pass_uniq // size_pass landing_lt.
Qed.

(** The paper's (8.5): its inversions with list i. *)
Lemma list_disorder i : i < g ->
  class_disorder g c v i = gap (list_count h g Y i) (list_count h g Y j + (i < j)).
Proof.
move=> ig; rewrite -!below_pass ?ltn_pmod // /v -(nth_pass h0 distinct ln).
by rewrite pass_disorder ?pass_uniq // size_pass landing_lt.
Qed.

(** Those with list j + dh, by the window. *)
Lemma window_disorder d :
  class_disorder g c v ((j + h * d) %% g) = gap (window_count h g Y j d) (h * d %/ g).
Proof.
rewrite list_disorder ?ltn_pmod // list_count_mod /gap.
have := list_counts h Y d (ltn_pmod (k + h * Y k) g0); rewrite -/j.
move: (window_count _ _ _ _ _) (list_count _ _ _ j) (list_count _ _ _ _) (_ %/ _) (_ %% g < j).
by clear; lia.
Qed.

Lemma disorder_two_passes : coprime h g -> disorder c v = element_inversions h g k Y.
Proof.
move=> co; rewrite (disorder_by_class _ _ g0) (big_stride _ j (class_disorder g c v) g0 co).
by apply: eq_bigr => d _; apply: window_disorder.
Qed.
End TwoPasses.

Lemma perm_two_passes h g a : 0 < h -> 0 < g -> perm_eq (pass g (pass h a)) a.
Proof. by move=> h0 g0; apply: perm_trans (perm_pass _ g0) (perm_pass _ h0). Qed.

(** The corollary (1.4), summed over all pairs of lists, from both ends of each inversion. *)
Theorem inversions_by_element h g a : 0 < h -> 0 < g -> coprime h g -> uniq a ->
  2 * inversions (pass g (pass h a))
  = \sum_(l < size a) element_inversions h g (l %% h) (below h a (nth 0 a l)).
Proof.
move=> h0 g0 co distinct; rewrite twice_inversions ?pass_uniq //.
rewrite (perm_big _ (perm_two_passes a h0 g0)) (big_nth 0) big_mkord.
by apply: eq_bigr => l _; apply: disorder_two_passes.
Qed.

(** A pass with gap h sorts each chain a[k], a[k+h], ... in place. All that we need of it is the
    0-1 principle, [pass_below]: afterwards the values below v fill the front of each chain.
    So an element's new place depends only on how many smaller ones its chain has. *)
From ThreePass Require Export Sorting.Windows.
Set Implicit Arguments.
Unset Strict Implicit.

Definition chain h k (a : seq nat) := [seq nth 0 a i | i <- iota 0 (size a) & i %% h == k].
Definition pass h a := mkseq (fun i => nth 0 (sort leq (chain h (i %% h) a)) (i %/ h)) (size a).

(** The paper's Y: how many elements of class k are smaller than v. *)
Definition below h a v k := count (fun x => x < v) (chain h k a).

(** * Place y of class k is the position k + hy *)

Lemma place_mod h k y : k < h -> (k + h * y) %% h = k.
Proof. by move=> kh; rewrite addnC mulnC modnMDl modn_small. Qed.

Lemma place_div h k y : k < h -> (k + h * y) %/ h = y.
Proof. by move=> kh; rewrite addnC mulnC divnMDl ?divn_small //; lia. Qed.

Lemma place_ltn h i k y z : i < h -> k < h -> (i + h * y < k + h * z) = (y < z + (i < k)).
Proof. by move=> ih kh; case: (ltngtP y z) => yz; apply/idP/idP; nia. Qed.

Lemma class_places h k n : k < h ->
  [seq i <- iota 0 n | i %% h == k] = [seq k + h * y | y <- iota 0 (class_size h k n)].
Proof.
move=> kh; apply: (irr_sorted_eq ltn_trans ltnn).
- exact/sorted_filter/iota_ltn_sorted/ltn_trans.
- by apply: homo_sorted (iota_ltn_sorted _ _) => x y /=; nia.
move=> i; rewrite mem_filter mem_iota /=; apply/andP/mapP => [[/eqP ik lt]|[y]].
  by exists (i %/ h); rewrite ?mem_iota /= ?class_sizeP // -ik mulnC addnC -divn_eq.
by rewrite mem_iota /= class_sizeP // => lt ->; rewrite place_mod.
Qed.

Lemma class_size_count h k n : k < h -> class_size h k n = \sum_(i < n) (i %% h == k).
Proof.
move=> /(class_places n)/(congr1 size); rewrite size_map size_iota => <-.
by rewrite size_filter countE big_iota0.
Qed.

Lemma big_by_class T (z : T) (op : Monoid.com_law z) h n F : 0 < h ->
  \big[op/z]_(i < n) F (i : nat)
  = \big[op/z]_(k < h) \big[op/z]_(y < class_size h k n) F (k + h * y).
Proof.
move=> h0; rewrite -big_iota0 (partition_big (fun i => Ordinal (ltn_pmod i h0)) xpredT) //=.
by apply: eq_bigr => k _; rewrite -big_filter (class_places n (ltn_ord k)) big_map big_iota0.
Qed.

(** * Chains *)

Lemma chainE h k a : k < h ->
  chain h k a = mkseq (fun y => nth 0 a (k + h * y)) (class_size h k (size a)).
Proof. by move=> kh; rewrite /chain class_places // -map_comp. Qed.

Lemma size_chain h k a : k < h -> size (chain h k a) = class_size h k (size a).
Proof. by move=> kh; rewrite chainE // size_mkseq. Qed.

Lemma count_chains h a P : 0 < h -> count P a = \sum_(k < h) count P (chain h k a).
Proof.
move=> h0; rewrite countE (big_nth 0) big_mkord.
rewrite (big_by_class _ _ (fun i => P (nth 0 a i) : nat) h0).
by apply: eq_bigr => k _; rewrite chainE // countE big_map big_iota0.
Qed.

Lemma below_le h a v k : k < h -> below h a v k <= class_size h k (size a).
Proof. by move=> kh; rewrite -size_chain // count_size. Qed.

Lemma belowE h a v k : below h a v k = \sum_(i < size a) ((i %% h == k) && (nth 0 a i < v)).
Proof.
rewrite /below count_map count_filter countE big_iota0.
by apply: eq_bigr => i _ /=; rewrite andbC.
Qed.

(** Raising the threshold past an element counts that element, and no other. *)
Lemma below_succ h a l k : uniq a -> l < size a ->
  below h a (nth 0 a l).+1 k = below h a (nth 0 a l) k + (l %% h == k).
Proof.
move=> distinct ln; rewrite !belowE -(sum_one (fun i => i %% h == k) ln) -big_split.
apply: eq_bigr => i _ /=; rewrite -(nth_uniq 0 (ltn_ord i) ln distinct) ltnS.
by case: (_ == k); rewrite /= ?muln0 //; case: ltngtP.
Qed.

(** * Passes *)

Lemma size_pass h a : size (pass h a) = size a.
Proof. exact: size_mkseq. Qed.

Lemma chain_pass h k a : k < h -> chain h k (pass h a) = sort leq (chain h k a).
Proof.
move=> kh; apply: (@eq_from_nth _ 0); rewrite ?size_sort !size_chain // size_pass // => y lt.
by rewrite chainE // size_pass nth_mkseq // nth_mkseq -?class_sizeP // place_mod // place_div.
Qed.

Lemma count_sort (P : pred nat) s : count P (sort leq s) = count P s.
Proof. by apply/permP; rewrite perm_sort. Qed.

Lemma perm_pass h a : 0 < h -> perm_eq (pass h a) a.
Proof.
move=> h0; apply/permP => P; rewrite !(count_chains _ _ h0).
by apply: eq_bigr => k _; rewrite chain_pass // count_sort.
Qed.

Lemma pass_uniq h a : 0 < h -> uniq (pass h a) = uniq a.
Proof. by move/(perm_pass a)/perm_uniq. Qed.

Lemma sorted_below s v y : sorted leq s -> y < size s ->
  (nth 0 s y < v) = (y < count (fun x => x < v) s).
Proof.
elim: s y => // x s IH y /=; rewrite (path_sortedE leq_trans) => /andP[/allP least s_sorted].
case: (ltnP x v) => xv; first by case: y => //= y; rewrite ltnS => /(IH _ s_sorted).
have none z : z \in s -> (z < v) = false by move/least/(leq_trans xv); rewrite leqNgt => /negPf.
rewrite (eq_in_count none) count_pred0; case: y => [|y] /=; first by rewrite (ltnNge x) xv.
by rewrite ltnS => /(mem_nth 0)/none.
Qed.

(** The 0-1 principle. *)
Lemma pass_below h a v k y : k < h -> y < class_size h k (size a) ->
  (nth 0 (pass h a) (k + h * y) < v) = (y < below h a v k).
Proof.
move=> kh lt; rewrite nth_mkseq -?class_sizeP // place_mod // place_div //.
rewrite sorted_below ?count_sort //; first exact/sort_sorted/leq_total.
by rewrite size_sort size_chain.
Qed.

(** Where the element at position l lands. *)
Section Landing.
Variables (h : nat) (a : seq nat) (l : nat).
Hypotheses (h0 : 0 < h) (distinct : uniq a) (ln : l < size a).
Let v := nth 0 a l.
Let k := l %% h.

Lemma below_own : below h a v k < class_size h k (size a).
Proof. by have := below_le a v.+1 (ltn_pmod l h0); rewrite below_succ // eqxx addn1. Qed.

Lemma landing_lt : k + h * below h a v k < size a.
Proof. by rewrite -class_sizeP ?ltn_pmod // below_own. Qed.

Lemma nth_pass : nth 0 (pass h a) (k + h * below h a v k) = v.
Proof.
apply/eqP; rewrite eqn_leq -ltnS (leqNgt v) !pass_below ?below_own ?ltn_pmod //.
by rewrite below_succ // eqxx addn1 ltnSn ltnn.
Qed.

Lemma index_pass : index v (pass h a) = k + h * below h a v k.
Proof. by rewrite -{1}nth_pass index_uniq ?pass_uniq // size_pass landing_lt. Qed.
End Landing.

(** The lists are the chains of the second pass. If Y k elements of class k lie below a threshold,
    then after the first pass [list_count Y j] elements of list j do. [list_counts] is the identity
    behind the paper's Lemma 1: two lists' counts differ by the number of classes in a window,
    less a constant. Nothing here needs coprime gaps. *)
From ThreePass Require Export Sorting.Passes.
Set Implicit Arguments.
Unset Strict Implicit.

Definition list_count h g (Y : nat -> nat) j :=
  \sum_(k < h) \sum_(y < Y k) (k + h * y == j %[mod g]).

(** The paper's Q: how many classes are in window d of list j. *)
Definition window_count h g (Y : nat -> nat) j d := \sum_(k < h) hits h g j d (k + h * Y k).

Lemma list_count_mod h g Y j : list_count h g Y (j %% g) = list_count h g Y j.
Proof. by rewrite /list_count modn_mod. Qed.

Lemma sum_front m c (F : nat -> nat) : c <= m -> \sum_(y < m) (y < c) * F y = \sum_(y < c) F y.
Proof.
move=> cm; rewrite (big_ord_widen _ F cm) [RHS]big_mkcond.
by apply: eq_bigr => y _; case: (y < c); rewrite ?mul1n.
Qed.

Lemma below_pass h g a v j : 0 < h -> j < g ->
  below g (pass h a) v j = list_count h g (below h a v) j.
Proof.
move=> h0 jg; rewrite -{1}(modn_small jg) belowE size_pass.
rewrite (big_by_class _ _ (fun i => (i == j %[mod g]) && (nth 0 (pass h a) i < v) : nat) h0).
apply: eq_bigr => k _.
rewrite -(sum_front (fun y => k + h * y == j %[mod g]) (below_le a v (ltn_ord k))).
by apply: eq_bigr => y _; rewrite pass_below // mulnb andbC.
Qed.

(** The second pass moves no element to another list. *)
Lemma below_two_passes h g a v j : 0 < h -> j < g ->
  below g (pass g (pass h a)) v j = list_count h g (below h a v) j.
Proof. by move=> h0 jg; rewrite -below_pass // /below chain_pass // count_sort. Qed.

(** The window's count when no element lies below the threshold. *)
Lemma window_count_start h g j d : j < g ->
  \sum_(i < h) hits h g j d i = h * d %/ g + ((j + h * d) %% g < j).
Proof.
move=> jg; have g0 : 0 < g by lia.
have := hits_sum h j d g0; rewrite (divn_small jg) addn0 => ->.
rewrite divnD // modnD // (divn_small jg) (modn_small jg).
move: (_ %% _) (_ %/ _) (ltn_pmod (h * d) g0) => r q rg.
by case: (leqP g (j + r)); lia.
Qed.

(** Each further small element changes both sides alike, by [hits_step]. *)
Theorem list_counts h g Y j d : j < g ->
  window_count h g Y j d + list_count h g Y (j + h * d)
  = h * d %/ g + ((j + h * d) %% g < j) + list_count h g Y j.
Proof.
move=> jg; rewrite -window_count_start // -!big_split; apply: eq_bigr => k _ /=.
elim: (Y k) => [|y IH]; first by rewrite !big_ord0 muln0 !addn0.
rewrite !big_ord_recr /= mulnSr [k + _]addnA addnCA hits_step.
by rewrite addnCA addnA IH -addnA.
Qed.

(** The counting behind Lemma S5. When a class's count moves by one step, the class enters or
    leaves a single window of list j, unless the step starts from list j itself. Then it enters
    all g - 1 windows, and the step is a crossing. This file bounds the changes by the steps and
    the crossings, and counts the crossings of all the classes together. *)
From ThreePass Require Export Sorting.Windows.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma sum_subinterval (F : nat -> nat) a b a' b' :
  a' <= a -> a <= b -> b <= b' -> \sum_(a <= z < b) F z <= \sum_(a' <= z < b') F z.
Proof.
move=> a'a ab bb'; rewrite (big_cat_nat _ _ _ a'a (leq_trans ab bb')) (big_cat_nat _ _ _ ab bb').
by rewrite /= addnCA leq_addr.
Qed.

Section Changes.
Variables h g j : nat.
Hypotheses (g0 : 0 < g) (co : coprime h g).

(** The number of windows that hold exactly one of x and y. *)
Definition changes x y := \sum_(1 <= d < g) gap (hits h g j d x) (hits h g j d y).

(** The number of counts from a to b, both included, that put class i on list j. *)
Definition visits i a b := \sum_(minn a b <= z < (maxn a b).+1) (i + h * z == j %[mod g]).

Lemma changesC x y : changes x y = changes y x.
Proof. by apply: eq_bigr => d _; apply: addnC. Qed.

Lemma changes_step x : changes x (x + h) <= 1 + (g - 2) * (x == j %[mod g]).
Proof.
have step d : gap (hits h g j d x) (hits h g j d (x + h))
    = gap (j + h * d == x %[mod g]) (x == j %[mod g]).
  by have := hits_step h g j d x; rewrite /gap (eq_sym (x %% g)); move: (_ == _) (_ == _); lia.
rewrite /changes (eq_bigr _ (fun d _ => step d)); case: (x == j %[mod g]).
  apply: (@leq_trans (\sum_(1 <= d < g) 1)); last by rewrite sum_nat_const_nat; lia.
  by apply: leq_sum => d _; case: (_ == _).
rewrite muln0 addn0 -[X in _ <= X](count_stride g0 co j x).
rewrite -(big_mkord xpredT (fun d => (j + h * d == x %[mod g]) : nat)) (big_ltn g0).
by apply: leq_trans (leq_addl _ _); apply: leq_sum => d _; case: (_ == _).
Qed.

Lemma changes_steps i a l : changes (i + h * a) (i + h * (a + l))
  <= l + (g - 2) * \sum_(a <= z < a + l) (i + h * z == j %[mod g]).
Proof.
elim: l => [|l IH]; first by rewrite addn0 /changes big1 // => d _; rewrite /gap subnn.
rewrite addnS big_nat_recr ?leq_addr //= mulnSr addnA (mulnDr (g - 2)) -[l.+1]addn1 addnACA.
apply: leq_trans (leq_add IH (changes_step _)); rewrite -big_split.
by apply: leq_sum => d _ /=; rewrite /gap; lia.
Qed.

(** The visits on the way to a cover the crossings on the way to a, and on the way to a + 1. *)
Lemma changes_visits i a a' b : a <= a' <= a.+1 ->
  changes (i + h * a') (i + h * b) <= gap a' b + (g - 2) * visits i a b.
Proof.
move=> near.
have -> : changes (i + h * a') (i + h * b)
    = changes (i + h * minn a' b) (i + h * (minn a' b + gap a' b)).
  by case: leqP => order; last rewrite changesC; congr (changes _ (_ + _ * _)); rewrite /gap; lia.
apply: leq_trans (changes_steps _ _ _) _; rewrite leq_add2l leq_mul //.
by apply: sum_subinterval; rewrite /gap; lia.
Qed.
End Changes.

Section Visits.
Variables h g j : nat.
Hypothesis g0 : 0 < g.

(** The number of integers below x that are on list j, up to a constant. *)
Let rank x := (x + g.-1 * j.+1) %/ g.

Let rankS x : rank x.+1 = (x == j %[mod g]) + rank x.
Proof.
rewrite /rank addSn divnS // /dvdn -[X in _ == X](mod0n g) -(eqn_modDr j).
have -> : (x + g.-1 * j.+1).+1 + j = j.+1 * g + x by nia.
by rewrite modnMDl.
Qed.

Let rank_block x m : \sum_(i < m) (i + x == j %[mod g]) + rank x = rank (m + x).
Proof.
by elim: m => [|m IH]; rewrite ?big_ord0 // big_ord_recr /= addSn rankS -IH addnCA addnA.
Qed.

Let rank_blocks a l :
  \sum_(a <= z < a + l) \sum_(i < h) (i + h * z == j %[mod g]) + rank (h * a) = rank (h * (a + l)).
Proof.
elim: l => [|l IH]; first by rewrite addn0 big_geq.
by rewrite addnS big_nat_recr ?leq_addr //= mulnS -rank_block -IH addnCA addnA.
Qed.

(** Together the classes visit h(|a - b| + 1) consecutive integers, of which every g-th is on
    list j. *)
Lemma sum_visits a b : 0 < h <= g -> \sum_(i < h) visits h g j i a b <= (gap a b %/ (g %/ h)).+1.
Proof.
case/andP=> h0 hg; rewrite exchange_big /=.
have -> : (maxn a b).+1 = minn a b + (gap a b).+1 by rewrite /gap; lia.
move: (minn a b) (gap a b) => c l.
rewrite -(leq_add2r (rank (h * c))) rank_blocks /rank -divnMDl // leq_div2r //.
rewrite mulnDr (addnC (h * c)) -addnA leq_add2r.
have quotient : 0 < g %/ h by rewrite divn_gt0.
apply: leq_trans (leq_mul (leqnn h) (ltn_ceil l quotient)) _.
by rewrite mulnC -mulnA leq_mul // leq_trunc_div.
Qed.
End Visits.

(** One of the visits is that of the element's own class k, at its own count b. *)
Lemma sum_other_visits h g k a b : k < h <= g ->
  \sum_(i <- rem k (iota 0 h)) visits h g (k + h * b) i a b <= gap a b %/ (g %/ h).
Proof.
move=> k_in; rewrite -ltnS; apply: leq_trans (@sum_visits h g (k + h * b) _ a b _); try lia.
rewrite -(big_iota0 _ _ _ (fun i => visits _ _ _ i a b)).
rewrite [X in _ <= X](big_rem k) ?mem_iota; last lia.
rewrite /= -add1n leq_add2r.
by apply: leq_trans (@sum_subinterval _ b b.+1 _ _ _ _ _); rewrite ?big_nat1 ?eqxx //; lia.
Qed.

(** If all the classes have the same count y, the element of class k has k inversions. *)
Lemma level_inversions h g k y : coprime h g -> k < h <= g ->
  \sum_(1 <= d < g)
    gap (\sum_(i <- rem k (iota 0 h)) hits h g (k + h * y) d (i + h * y)) (h * d %/ g) = k.
Proof.
move=> co /andP[kh hg]; have kg := leq_trans kh hg; have g0 : 0 < g by lia.
have count d : d < g ->
    \sum_(i <- rem k (iota 0 h)) hits h g (k + h * y) d (i + h * y) = (k + h * d) %/ g.
  move=> dg; rewrite -hits_sum // divn_small // addn0 -(big_iota0 _ _ _ (hits h g k d)).
  rewrite [RHS](big_rem k) ?mem_iota //= -hits_list_mod hits_own //.
  by apply: eq_bigr => i _; rewrite hits_shift.
pose carry r : nat := g <= k + r.
transitivity (\sum_(0 <= d < g) carry ((0 + h * d) %% g)).
  rewrite (big_ltn g0) muln0 mod0n {1}/carry addn0 leqNgt kg add0n.
  apply: eq_big_nat => d /andP[_ /count->]; rewrite divnD // divn_small // modn_small //.
  by rewrite /carry !add0n /gap; move: (_ %/ g) (g <= _) => f c; lia.
rewrite big_mkord -(big_stride _ 0 carry g0 co).
suff -> m : \sum_(r < m) carry r = m - (g - k) by lia.
by elim: m => [|m IH]; rewrite ?big_ord0 // big_ord_recr /= IH /carry; lia.
Qed.

(** Lemma S1: the chances of a list's rows add up to a number in [f, f + 1]. A mean does not depend
    on how the classes' counts are coupled; and if they share their trials, the numbers i + hY_i
    are h consecutive integers, a [block], of which a window holds f or f + 1. *)
From ThreePass Require Export Model.Cost.
Set Implicit Arguments.
Unset Strict Implicit.

(** How many of the h consecutive integers from c on are in window d of list j. *)
Definition block h g j d c : nat := \sum_(i < h) hits h g j d (i + c).

(** Formula (2). g.-1 * c stands for -c mod g. *)
Lemma blockE h g j d c : (0 < g)%N ->
  block h g j d c = (level h g d + (g <= (j + g.-1 * c) %% g + (h * d) %% g))%N.
Proof.
move=> g0; set j' := (j + g.-1 * c) %% g.
have shifted i : hits h g j d (i + c) = hits h g j' d i.
  rewrite hits_list_mod -[RHS](hits_shift _ _ _ _ _ c) -addnA -mulSnr prednK //.
  by rewrite -[RHS]hits_list_mod (addnC j) mulnC modnMDl hits_list_mod.
have j'g : (j' < g)%N by apply: ltn_pmod.
have := hits_sum h j' d g0; rewrite divnD // (divn_small j'g) (modn_small j'g) addn0 => <-.
by apply: eq_bigr => i _; apply: shifted.
Qed.

Lemma block_range h g j d c : (0 < g)%N ->
  INR (level h g d) <= INR (block h g j d c) <= INR (level h g d) + 1.
Proof. by move=> g0; rewrite blockE // INRD; case: (g <= _)%N => /=; lra. Qed.

(** Moving the first r of h consecutive integers up by h leaves them consecutive. *)
Lemma big_rotate T (z : T) (op : Monoid.com_law z) h r F : (r <= h)%N ->
  \big[op/z]_(i < h) F (i + r)%N = \big[op/z]_(i < h) F (i + h * (i < r))%N.
Proof.
move=> /subnKC; move: (h - r)%N => e <-; rewrite [RHS]big_split_ord.
rewrite -(big_mkord xpredT (fun i => F (i + r)%N)) {1}(addnC r e) big_mkord.
rewrite big_split_ord /= Monoid.mulmC.
congr (op _ _); apply: eq_bigr => i _; congr F; first by rewrite ltn_ord; lia.
by rewrite ltnNge leq_addr /=; lia.
Qed.

Lemma row_chances_block h g n t j d : (0 < h)%N ->
  \Sum_(i < h) row_chance h g n t j d i
  = (1 - t) * Bin (n %/ h) t (fun y => INR (block h g j d (h * y)))
    + t * Bin (n %/ h) t (fun y => INR (block h g j d (n %% h + h * y))).
Proof.
move=> h0; set q := n %/ h; set r := n %% h; pose inside x := INR (hits h g j d x).
have rotated y : INR (block h g j d (r + h * y)) = \Sum_(i < h) inside (i + h * (y + (i < r)))%N.
  rewrite INR_sum; under eq_bigr do rewrite addnA.
  rewrite (big_rotate _ (fun x => inside (x + h * y)%N) (ltnW (ltn_pmod n h0))).
  by apply: eq_bigr => i _; rewrite mulnDr addnA addnAC.
rewrite /Bin (Trials_ext _ rotated); under Trials_ext do rewrite INR_sum.
rewrite !Trials_Sum -!Sum_scal -Sum_add; apply: eq_bigr => i _.
rewrite /row_chance class_sizeE // -/q -/r; case: (i < r)%N => /=.
  by rewrite addn1 BinS; congr (_ + _ * _); apply: Trials_ext => y; rewrite addn1.
under [X in _ + t * X]Trials_ext do rewrite addn0.
by rewrite addn0 /Bin /inside; ring.
Qed.

Theorem lemma_S1 h g n t j d : (0 < h)%N -> (0 < g)%N -> 0 <= t <= 1 ->
  INR (level h g d) <= \Sum_(i < h) row_chance h g n t j d i <= INR (level h g d) + 1.
Proof.
move=> h0 g0 t01; rewrite row_chances_block // /Bin.
have range c := Trials_range (chances_nseq (n %/ h) t01) (fun y => block_range h j d (c y) g0).
by move: (range (fun y => h * y)%N) (range (fun y => n %% h + h * y)%N); nra.
Qed.

(** A class is in the windows of d of the g lists. *)
Lemma row_chance_over_lists h g n t d i : (0 < g)%N ->
  \Sum_(j < g) row_chance h g n t j d i = INR d.
Proof.
move=> g0; rewrite -Trials_Sum.
by under Trials_ext do rewrite -INR_sum hits_over_lists //; rewrite Trials_const.
Qed.

Lemma row_chance_complement h g n t j d i : (0 < g)%N -> coprime h g -> (d <= g)%N ->
  row_chance h g n t ((j + h * d) %% g) (g - d) i = 1 - row_chance h g n t j d i.
Proof.
move=> g0 co dg; rewrite -[1](Trials_const (nseq (class_size h i n) t)) -Trials_sub.
apply: Trials_ext => y; rewrite hits_list_mod.
by have /(congr1 INR) := hits_complement g0 co j (i + h * y) dg; rewrite INRD /=; lra.
Qed.

(** Leaving out the element's own row lowers the sum by at most 1. *)
Lemma other_chances_balance h g n t j d k : coprime h g -> 0 <= t <= 1 -> (k < h)%N -> (d < g)%N ->
  INR (level h g d) - 1 <= \Sum_(p <- other_chances h g n t j d k) p <= INR (level h g d) + 1.
Proof.
move=> co t01 kh dg; rewrite Sum_other_chances //.
have := lemma_S1 n j d (leq_ltn_trans (leq0n k) kh) (leq_ltn_trans (leq0n d) dg) t01.
by have := row_chance_range n co t01 j k dg; lra.
Qed.

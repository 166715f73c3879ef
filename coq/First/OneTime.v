(** Lemma F1: at one time, an element's cost is near 2 psi if the classes' counts are nearly
    uniform mod g. Each row's chance is then near u, and their sum is near hu. *)
From ThreePass Require Import Model.Balance First.Compare.
From ThreePass Require Export First.WindowSums.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma hits_periodic h g j d c y : hits h g j d (c + h * (y %% g)) = hits h g j d (c + h * y).
Proof. by rewrite -hits_mod -modnDmr modnMmr modnDmr hits_mod. Qed.

Section OneTime.
Variables (h g n : nat) (t : R).
Hypotheses (gaps : proper_gaps h g) (t01 : 0 <= t <= 1).
Let U := uneven g (n %/ h) t.
Let h0 : (0 < h)%N. Proof. by case: gaps => /ltnW. Qed.
Let g0 : (0 < g)%N. Proof. by case: gaps => _ /ltnW. Qed.
Let co : coprime h g. Proof. by case: gaps. Qed.
Let U0 : 0 <= U := uneven_ge0 _ _ _.

Lemma row_chance_near j d i : (d < g)%N -> (i < h)%N ->
  Rabs (row_chance h g n t j d i - share g d) <= U * margin (share g d).
Proof.
move=> /ltnW dg ih; rewrite -{1}[share g d]Rplus_0_l; apply: mixing => // [|y|y|].
- by rewrite class_sizeE // leq_addr.
- by rewrite hits_periodic.
- by case: (hits _ _ _ _ _) (hits_le1 g0 co j (i + h * y) dg) => [|[|]] //= _; lra.
by rewrite -INR_sum hits_over_counts // /share; field; have := INR_pos g0; lra.
Qed.

Lemma block_near j d c :
  Rabs (Bin (n %/ h) t (fun y => INR (block h g j d (c + h * y))) - INR h * share g d)
  <= U * margin (theta h g d).
Proof.
rewrite -level_theta //; apply: mixing => // [y|y|].
- by congr INR; apply: eq_bigr => i _; rewrite !addnA hits_periodic.
- exact: block_range.
rewrite level_theta // -INR_sum exchange_big (eq_bigr (fun=> d)) => [|i _] /=.
  by rewrite sum_nat_const card_ord INRM /share; field; have := INR_pos g0; lra.
by rewrite -[RHS](hits_over_counts g0 co j d (i + c)); apply: eq_bigr => y _; rewrite addnA.
Qed.

(** The docs' (I.1): the shift of the mean of Q_d. *)
Lemma other_chances_near j d k : (d < g)%N -> (k < h)%N ->
  Rabs (\Sum_(p <- other_chances h g n t j d k) p - INR h.-1 * share g d)
  <= U * (margin (share g d) + margin (theta h g d)).
Proof.
move=> dg kh; rewrite Sum_other_chances // row_chances_block // INR_pred //.
move: (block_near j d 0) (block_near j d (n %% h)) (row_chance_near j dg kh).
rewrite !Rabs_le_between; move: (Bin _ _ _) (Bin _ _ _) => A B.
by clear -t01; nra.
Qed.

(** The cost of an element of list j, against 2 psi. *)
Let saving j k :=
  two_psi h g - \Sum_(1 <= d < g) Trials (other_chances h g n t j d k) (distance (level h g d)).

Lemma saving_lower j k : (k < h)%N -> - (INR g / 2 * U) <= saving j k.
Proof.
move=> kh; suff : - saving j k <= U * \Sum_(1 <= d < g) (margin (share g d) + margin (theta h g d)).
  by rewrite Sum_add Sum_theta //; have := Sum_margins g0; clear -U0; nra.
rewrite Ropp_minus_distr -Sum_minus -Sum_scal; apply: Sum_nat_le => d d_in.
have /andP[_ dg] := d_in; have u01 : 0 <= share g d <= 1 by have := share_range d_in; lra.
have := @Trials_distance_le _ (level h g d) _ (other_chances_range n co t01 j k dg) _ u01.
rewrite size_other_chances // => /(_ ltac:(by case: gaps; lia)).
by have := other_chances_near j dg kh; lra.
Qed.

Lemma saving_upper j k : (k < h)%N -> saving j k <= INR g * sqrt ((INR h + 1) / 6) * Rmin 1 U.
Proof.
move=> kh; rewrite /saving -Sum_minus; apply Rmin_case_strong => U1.
  rewrite Rmult_1_r; apply: Rle_trans (Sum_roots_offset gaps); apply: Sum_nat_le => d d_in.
  have /andP[_ dg] := d_in; have u01 : 0 <= share g d <= 1 by have := share_range d_in; lra.
  have := deviation_le_sqrt h.-1 (level h g d) u01.
  have := @Trials_ge0 _ (distance (level h g d)) (other_chances_range n co t01 j k dg)
    (fun x => Rabs_pos _).
  by rewrite /root_with; lra.
rewrite Rmult_comm; apply: Rle_trans (Rmult_le_compat_l _ _ _ U0 (Sum_roots_margin gaps)).
rewrite -Sum_scal; apply: Sum_nat_le => d d_in.
have /andP[_ dg] := d_in; have u01 : 0 <= share g d <= 1 by have := share_range d_in; lra.
apply/Rle_minus_l; rewrite Rplus_comm /root_with; have := other_chances_near j dg kh.
rewrite -(size_other_chances g n t j d kh) size_map big_map.
apply: Trials_distance_ge => // i /mem_rem; rewrite mem_iota => /(row_chance_near j dg).
move/Rabs_le_between; have := Rmin_l (share g d) (1 - share g d).
by have := Rmin_r (share g d) (1 - share g d); rewrite /margin; clear -U0; nra.
Qed.

Theorem lemma_F1 k : (k < h)%N ->
  - (INR g / 2 * U) <= two_psi h g - element_cost h g n t k
  <= INR g * sqrt ((INR h + 1) / 6) * Rmin 1 U.
Proof.
move=> kh; rewrite /element_cost -Trials_Sum.
rewrite -[two_psi h g](Trials_const (nseq (class_size h k n).-1 t)) -Trials_sub.
apply: Trials_range (chances_nseq _ t01) _ => y.
by split; [apply: saving_lower | apply: saving_upper].
Qed.
End OneTime.

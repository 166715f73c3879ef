(** The cost of the extra elements, in terms of their crowds. Let n = qh + r. An extra element of
    class k < r finds y ~ Bin(q, t) smaller elements in its class. Given y, Hoeffding's comparison
    needs only the mean of Q_d, so the other classes may share one count a ~ Bin(q, t) and one
    last trial. Jensen's inequality fixes that trial; and by reflection its success at the time t
    is its failure at the time 1 - t. The result is [extra_cost_le]. *)
From ThreePass Require Export Leftover.Crowds Binomial.Deviation.
Set Implicit Arguments.
Unset Strict Implicit.

(** Jensen's inequality. *)
Lemma deviation_Trials N f ps X : chances ps -> (forall a, 0 <= X a <= 1) ->
  deviation N f (Trials ps X) <= Trials ps (fun a => deviation N f (X a)).
Proof.
move=> ps01 X01; have mean01 := Trials_range ps01 X01.
apply: Rle_trans (Trials_le ps01 (fun a => deviation_tangent N f mean01 (X01 a))).
by rewrite Trials_add !Trials_scal Trials_sub !Trials_const; lra.
Qed.

Lemma deviation_convex N f t x y : 0 <= t <= 1 -> 0 <= x <= 1 -> 0 <= y <= 1 ->
  deviation N f ((1 - t) * x + t * y) <= (1 - t) * deviation N f x + t * deviation N f y.
Proof.
move=> t01 x01 y01.
by apply: (@deviation_Trials N f _ (fun a => if a is O then x else y) (chances_nseq 1 t01)); case.
Qed.

Section Extras.
Variables h g : nat.
Local Notation N := h.-1.

(** The crowd as a part of the N other classes. *)
Definition crowd_share k d (z : Z) : R := INR (crowd h g k d (residue g z)) / INR N.

(** Hoeffding's bound on E|Q_d - f| if the last trial fails. *)
Definition crowd_cost q t k d : R :=
  Bin q t (fun y => deviation N (level h g d)
    (Bin q t (fun a => crowd_share k d (Z.of_nat a - Z.of_nat y)))).

Definition crowds_cost q r t : R := \Sum_(0 <= k < r) \Sum_(1 <= d < g) crowd_cost q t k d.

Hypothesis gaps : proper_gaps h g.

Let h0 : (0 < h)%N. Proof. by case: gaps => /ltnW. Qed.
Let g0 : (0 < g)%N. Proof. by case: gaps => _ /ltnW. Qed.
Let co : coprime h g. Proof. by case: gaps. Qed.

Lemma other_classes_pos : 0 < INR N.
Proof. by apply: INR_pos; case: gaps; lia. Qed.

Lemma crowd_share_range k d z : (k < h)%N -> (d <= g)%N -> 0 <= crowd_share k d z <= 1.
Proof.
move=> kh dg; have N0 := other_classes_pos.
split; first exact/Rdiv_le_0_compat/N0/pos_INR.
by apply/Rle_div_l => //; rewrite Rmult_1_l; apply/INR_leq/crowd_le.
Qed.

Lemma mean_share_range q t k d (z : nat -> Z) : 0 <= t <= 1 -> (k < h)%N -> (d <= g)%N ->
  0 <= Bin q t (fun a => crowd_share k d (z a)) <= 1.
Proof.
by move=> t01 kh dg; apply: Trials_range (chances_nseq _ t01) _ => a; apply: crowd_share_range.
Qed.

Lemma crowd_cost_mirror q t k d : crowd_cost q (1 - t) k d
  = Bin q t (fun y => deviation N (level h g d)
      (Bin q t (fun a => crowd_share k d (Z.of_nat y - Z.of_nat a)))).
Proof.
rewrite /crowd_cost Bin_mirror; apply: Trials_ext_in => y; rewrite size_nseq => yq.
rewrite Bin_mirror; congr deviation; apply: Trials_ext_in => a; rewrite size_nseq => aq.
by congr crowd_share; lia.
Qed.

Variables (n : nat) (t : R).
Local Notation q := (n %/ h).
Local Notation r := (n %% h).

Let rh : (r < h)%N. Proof. exact: ltn_pmod. Qed.

Lemma row_chance_last_trial j d i : (i < h)%N -> row_chance h g n t j d i
  = Bin q t (fun a => (1 - t) * INR (hits h g j d (i + h * a))
                      + t * INR (hits h g j d (i + h * (a + (i < r))))).
Proof.
move=> ih; rewrite /row_chance class_sizeE // /Bin nseqD Trials_cat; apply: Trials_ext => a.
by case: (i < r)%N; rewrite /= addn0 //; ring.
Qed.

(** The mean of Q_d, given the element's own count y. *)
Lemma extra_mean k d y : (k < r)%N -> (d <= g)%N ->
  \Sum_(p <- other_chances h g n t ((k + h * y) %% g) d k) p / INR N
  = (1 - t) * Bin q t (fun a => crowd_share k d (Z.of_nat a - Z.of_nat y))
    + t * (1 - Bin q t (fun a => crowd_share (r - k.+1) (g - d) (Z.of_nat y - Z.of_nat a))).
Proof.
move=> kr dg; have N0 := other_classes_pos.
have others F : \Sum_(i <- rem k (iota 0 h)) INR (F i) = INR (\sum_(i < h | i != k :> nat) F i).
  by rewrite -INR_sum rem_filter ?iota_uniq // big_filter -(big_mkord (predC1 k)) /index_iota subn0.
rewrite big_map; under eq_big_seq => i /mem_rem.
  by rewrite mem_iota => /row_chance_last_trial->; over.
rewrite -Trials_Sum -[X in t * (X - _)](Trials_const (nseq q t)) /Rdiv Rmult_comm.
rewrite -Trials_sub -!Trials_scal -Trials_add; apply: Trials_ext => a.
under eq_bigr do rewrite !hits_list_mod.
rewrite Sum_add !Sum_scal !others -crowd_difference // /crowd_share.
have krh : (k < r <= h)%N by rewrite kr ltnW.
move: (crowd_reflect g0 co a y krh dg) N0 => <-.
by rewrite INRD => N0; field; lra.
Qed.

Hypothesis t01 : 0 <= t <= 1.

Lemma extra_window_le k d : (k < r)%N -> (0 < d < g)%N ->
  Element h g n t k d (distance (level h g d))
  <= (1 - t) * crowd_cost q t k d + t * crowd_cost q (1 - t) (r - k.+1) (g - d).
Proof.
move=> kr d_in; have /andP[_ dg] := d_in; have kh := ltn_trans kr rh.
have k'h : (r - k.+1 < h)%N by apply: leq_ltn_trans (leq_subr _ _) rh.
rewrite crowd_cost_mirror /Element class_sizeE // kr addn1 -!Trials_scal -Trials_add.
apply: Trials_le (chances_nseq _ t01) _ => y.
apply: Rle_trans (Trials_deviation _ (other_chances_range n co t01 _ k dg)) _.
rewrite size_other_chances // extra_mean //; last exact: ltnW.
set x := Bin q t _; set x' := Bin q t _.
have x01 : 0 <= x <= 1 by apply: mean_share_range => //; apply: ltnW.
have x'01 : 0 <= x' <= 1 by apply: mean_share_range => //; apply: leq_subr.
have -> : deviation N (level h g (g - d)) x' = deviation N (level h g d) (1 - x').
  rewrite level_mirror // -[RHS]deviation_mirror; first by congr deviation; ring.
  by rewrite -ltnS prednK // level_lt.
by apply: deviation_convex => //; lra.
Qed.

Theorem extra_cost_le :
  \Sum_(k < r) element_cost h g n t k <= (1 - t) * crowds_cost q r t + t * crowds_cost q r (1 - t).
Proof.
rewrite -(big_mkord xpredT) [crowds_cost _ _ (1 - t)]big_nat_rev -!Sum_scal -Sum_add.
apply: Sum_nat_le => k /andP[_ kr]; rewrite [X in _ + t * X]big_nat_rev -!Sum_scal -Sum_add.
by apply: Sum_nat_le => d d_in; apply: extra_window_le.
Qed.
End Extras.

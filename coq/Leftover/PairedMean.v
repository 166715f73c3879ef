(** Lemma L3: the mean of the paired count. For n >= h it is the kernel's average of
    [paired_mean], whose averages over the balls are the means at the vertices.
    For n < h it does not depend on the time. *)
From ThreePass Require Export Leftover.Offsets.
Set Implicit Arguments.
Unset Strict Implicit.
Local Arguments Z.of_nat : simpl never.
Local Arguments Z.add : simpl never.
Local Arguments Z.sub : simpl never.

(** The mass of the offsets at w steps of h; and the same with the fair coin, H(w + 1). *)
Definition offset_mass h g r (w : Z) : R :=
  Offsets h r (fun x => INR (multiple g (x - Z.of_nat h * w))).
Definition paired_mass h g r (w : Z) : R := (offset_mass h g r w + offset_mass h g r (w + 1)) / 2.

(** The paired mean, given that the kernel takes the value -z. *)
Definition paired_mean h g r d (z : Z) : R := \Sum_(s < d) paired_mass h g r (Z.of_nat s + z).

Definition vertex_mean h g r b d : R := ball_average g b (paired_mean h g r d).

(** The sum of the counts in window d that the first r classes find at the start. *)
Definition first_counts h g r d : nat := \sum_(k < r) \sum_(i < h) hits h g k d i.

Definition short_mean h g r d : R :=
  (INR h.-1 + (INR (first_counts h g r d) - INR (first_counts h g r (g - d))) / INR r) / 2.

Lemma Bin_one_more m (e : bool) t F :
  Bin (m + e) t F = Bin m t (fun x => (1 - t) * F x + t * F (x + e)%N).
Proof.
case: e; last by rewrite addn0; apply: Trials_ext => x; rewrite addn0; ring.
by rewrite addn1 BinS -!Trials_scal -Trials_add; apply: Trials_ext => x; rewrite addn1.
Qed.

Section Means.
Variables h g : nat.
Hypothesis gaps : proper_gaps h g.
Let h0 : (0 < h)%N. Proof. by case: gaps => /ltnW. Qed.
Let g0 : (0 < g)%N. Proof. by case: gaps => _ /ltnW. Qed.
Let co : coprime h g. Proof. by case: gaps. Qed.

(** * The means at the vertices *)

Let window_mass r d z := Offsets h r (fun x => inside h g d (x - Z.of_nat h * z)).

Let paired_meanE r d z : paired_mean h g r d z = (window_mass r d (z - 1) + window_mass r d z) / 2.
Proof.
rewrite /window_mass /inside.
rewrite !(Offsets_Sum _ _ _ (fun s x => INR (multiple g (x - _ - _ * (Z.of_nat s + 1))))).
rewrite -Sum_add /Rdiv -Sum_scal_r; apply: eq_bigr => s _.
by congr ((_ + _) / 2); apply: Offsets_ext => x; congr (INR (multiple g _)); lia.
Qed.

Let window_mass_mirror r d z : (d <= g)%N ->
  window_mass r (g - d) z = INR h.-1 - window_mass r d (- z - 1).
Proof.
move=> dg; rewrite -[INR _]Rmult_1_r -(Offsets_const h0 r) -Offsets_sub -Offsets_opp.
by apply: Offsets_ext => x; rewrite inside_mirror //; congr (1 - inside _ _ _ _); lia.
Qed.

Lemma vertex_mean_range r b d : (d <= g)%N -> 0 <= vertex_mean h g r b d <= INR h.-1.
Proof.
move=> dg; apply: ball_average_range => // z; rewrite paired_meanE.
suff range w : INR h.-1 * 0 <= window_mass r d w <= INR h.-1 * 1.
  by have := range z; have := range (z - 1)%Z; lra.
by rewrite -!(Offsets_const h0 r); split; apply: Offsets_le => // x; apply inside_range.
Qed.

Let offset_mass_period r : has_period g (offset_mass h g r).
Proof.
move=> w; apply: Offsets_ext => x; congr (INR (nat_of_bool _)).
by apply: (@multiple_shift _ (- Z.of_nat h)); lia.
Qed.

Lemma paired_mean_period r d : has_period g (paired_mean h g r d).
Proof.
move=> z; apply: eq_bigr => s _.
by rewrite /paired_mass Z.add_assoc (Z.add_shuffle0 _ (Z.of_nat g)) !offset_mass_period.
Qed.

Let offset_mass_total r a : \Sum_(w < g) offset_mass h g r (Z.of_nat w + a) = INR h.-1.
Proof.
rewrite (Sum_period _ (offset_mass_period r)) -(Sum_period 1 (offset_mass_period r)).
rewrite -(Offsets_Sum _ _ _ (fun w x => INR (multiple g (x - _ * (Z.of_nat w + 1))))).
by rewrite (Offsets_ext _ _ (inside_all g0 co)) Offsets_const // Rmult_1_r.
Qed.

(** On the largest ball the offset is uniform; if g = 2, the coin alone makes it so. *)
Lemma vertex_mean_uniform r b d : (b == g./2) || (g == 2%N) ->
  vertex_mean h g r b d = INR h.-1 * share g d.
Proof.
case/orP=> [/eqP->|/eqP g2].
  rewrite /vertex_mean ball_average_largest; last exact: paired_mean_period.
  rewrite exchange_big (eq_bigr (fun=> INR h.-1)) => [|s _] /=.
    by rewrite Sum_ord_const /share /Rdiv; ring.
  under eq_bigr do rewrite /paired_mass (Z.add_comm (Z.of_nat s)) -Z.add_assoc.
  by rewrite Sum_scal_r Sum_add !offset_mass_total; lra.
rewrite -[RHS](ball_average_const b _ g0); congr ball_average; ext z.
rewrite /paired_mean (eq_bigr (fun=> INR h.-1 / 2)) => [|s _].
  by rewrite Sum_ord_const /share g2 /=; field.
rewrite -(offset_mass_total r (Z.of_nat s + z)) g2 !big_ord_recl big_ord0 Rplus_0_r.
by rewrite (Z.add_comm (Z.of_nat _) (_ + _)) Z.add_0_r (Z.add_comm (Z.of_nat (lift _ _))).
Qed.

(** * The means of the counts *)

Variables (n : nat) (t : R).

Let Element_mean k d : Element h g n t k d INR
  = \Sum_(i <- rem k (iota 0 h)) Bin (class_size h k n).-1 t (fun b => Bin (class_size h i n) t
      (fun a => inside h g d (Z.of_nat (i + h * a) - Z.of_nat (k + h * b)))).
Proof.
rewrite -Trials_Sum; apply: Trials_ext => b; rewrite Trials_mean big_map.
by apply: eq_bigr => i _; apply: Trials_ext => a; rewrite hits_list_mod inside_hits.
Qed.

Let Paired_by_means d : (0 < n)%N ->
  Paired h g n t d INR = (Regular h g n t d INR + INR h.-1 - Regular h g n t (g - d) INR) / 2.
Proof.
move=> n0; have some : 0 < INR (occupied h n) by apply: INR_pos; rewrite leq_min n0.
rewrite /Paired {2}/Regular (eq_bigr (fun k : 'I__ => INR h.-1 - Element h g n t k (g - d) INR)).
  rewrite Sum_minus Sum_ord_const [Regular _ _ _ _ (g - d) _]/Regular.
  by set total := \Sum_(k < _) _; field; lra.
move=> k _; have kh : (k < h)%N := leq_trans (ltn_ord k) (geq_minr _ _).
rewrite -[INR h.-1](Trials_const (nseq (class_size h k n).-1 t)) -Trials_sub.
apply: Trials_ext => b; set ps := other_chances _ _ _ _ _ _ _.
rewrite -[INR h.-1](Trials_const ps) -Trials_sub; apply: Trials_ext_in => x.
by rewrite size_other_chances //; apply: INRB.
Qed.

Let y := t * (1 - t).
Let r := n %% h.

(** Beyond the kernel, class i has one trial, and each of i and k has one more if it is below r.
    When both of those succeed, the sum over the pairs is as if neither did. *)
Let Regular_mean d : (h <= n)%N -> Regular h g n t d INR
  = Kernel (n %/ h).-1 t (fun z =>
      (1 - t) * ((1 - 4 * y) * window_mass 0 d z + 4 * y * window_mass r d z)
      + t * ((1 - 4 * y) * window_mass 0 d (z - 1) + 4 * y * window_mass r d (z - 1))).
Proof.
move=> hn; have rh : (r <= h)%N by apply/ltnW/ltn_pmod.
have [m qE] : exists m, n %/ h = m.+1 by exists (n %/ h).-1; rewrite prednK // divn_gt0.
pose at_pair i k z a b := inside h g d (stepped h a i - stepped h b k - Z.of_nat h * z).
pose four (P : nat -> nat -> R) :=
  (1 - t) * ((1 - t) * P 0%N 0%N + t * P 0%N r) + t * ((1 - t) * P r 0%N + t * P r r).
have element (k : 'I_h) : Element h g n t k d INR = Kernel m t (fun z =>
    \Sum_(i <- rem (k : nat) (iota 0 h))
      ((1 - t) * four (at_pair i k z) + t * four (at_pair i k (z - 1)%Z))).
  rewrite Element_mean Kernel_Sum; apply: eq_big_seq => i /mem_rem; rewrite mem_iota => /= ih.
  rewrite !class_sizeE // qE -/r [(_ + _).-1]/= Bin_one_more; apply: Trials_ext => b.
  rewrite -!Trials_scal -Trials_add -/(Bin _ _) Bin_one_more -[m.+1]addn1 (Bin_one_more m true).
  apply: Trials_ext => a; rewrite /four /at_pair /stepped !ltn0.
  move: (i < r)%N (k < r)%N => ei ek; clear.
  by do 3!congr (_ * _ + _ * _); congr inside; lia.
rewrite /Regular /occupied (minn_idPr hn) (eq_bigr _ (fun k _ => element k)) -Kernel_Sum qE.
rewrite /Rdiv Rmult_comm -Kernel_scal; apply: Kernel_ext => z.
have pairs w : \Sum_(k < h) \Sum_(i <- rem (k : nat) (iota 0 h)) four (at_pair i k w)
    = INR h * ((1 - 4 * y) * window_mass 0 d w + 4 * y * window_mass r d w).
  transitivity (four (fun a b => Differences h a b (fun x => inside h g d (x - Z.of_nat h * w)))).
    by under eq_bigr do rewrite !(Sum_add, Sum_scal); rewrite !(Sum_add, Sum_scal).
  rewrite /four /window_mass /Offsets !Differences_same // /y.
  by have := INR_pos h0 => ?; field; lra.
under eq_bigr do rewrite Sum_add !Sum_scal.
by rewrite Sum_add !Sum_scal !pairs; have := INR_pos h0 => ?; field; lra.
Qed.

(** Pairing turns the one trial of class i into a fair coin. *)
Theorem lemma_L3 d : (h <= n)%N -> (d <= g)%N -> Paired h g n t d INR
  = (1 - 4 * (t * (1 - t))) * Kernel (n %/ h).-1 t (paired_mean h g 0 d)
    + 4 * (t * (1 - t)) * Kernel (n %/ h).-1 t (paired_mean h g (n %% h) d).
Proof.
move=> hn dg; rewrite Paired_by_means ?(leq_trans h0) // !Regular_mean // -[X in _ - X]Kernel_opp.
rewrite -[INR h.-1](Kernel_const (n %/ h).-1 t) -Kernel_add -Kernel_sub /Rdiv Rmult_comm.
rewrite -!Kernel_scal -Kernel_add; apply: Kernel_ext => z.
rewrite !window_mass_mirror // !paired_meanE Z.opp_involutive -/y -/r.
by rewrite (_ : - (- z - 1) - 1 = z)%Z; [field | lia].
Qed.

(** The reflection k -> n - 1 - k, i -> h - 1 - i exchanges the two outcomes of i's trial. *)
Let short_Regular_mean d : (0 < n < h)%N -> (0 < d < g)%N -> Regular h g n t d INR
  = (1 - t) * (INR (first_counts h g n d) / INR n)
    + t * (INR h.-1 - INR (first_counts h g n (g - d)) / INR n).
Proof.
case/andP=> n0 nh /andP[d0 dg]; have n_le := ltnW nh.
have own e : (e < g)%N -> inside h g e 0 = 0.
  by move=> eg; rewrite inside_as_hits // -[X in hits h g X](mod0n g) hits_own.
pose count e k := INR (\sum_(i < h) hits h g k e i).
have element (k : 'I_n) :
    Element h g n t k d INR = (1 - t) * count d k + t * (INR h.-1 - count (g - d)%N (rev_ord k)).
  have kn := ltn_ord k; have kh := ltn_trans kn nh.
  rewrite Element_mean (eq_big_seq (fun i => (1 - t) * inside h g d (Z.of_nat i - Z.of_nat k)
    + t * inside h g d (stepped h n i - Z.of_nat k))) => [|i /mem_rem]; last first.
    rewrite mem_iota => /= ih; rewrite !class_sizeE // divn_small // modn_small // kn.
    rewrite {1}/Bin [Trials _ _]/= Bin_one_more /Bin /= /stepped.
    by congr (_ * inside _ _ _ _ + _ * inside _ _ _ _); lia.
  rewrite Sum_add !Sum_scal !Sum_others // /count !INR_sum; congr (_ * _ + _ * _).
    by rewrite Z.sub_diag own // Rminus_0_r; apply: eq_bigr => i _; rewrite inside_hits.
  have mirror x : inside h g d x = 1 - inside h g (g - d) (Z.of_nat h - x).
    by rewrite -inside_mirror ?subKn ?leq_subr // ltnW.
  rewrite (Sum_stepped (fun x => inside h g d (x - _))) // (reindex_inj rev_ord_inj) /=.
  rewrite (eq_bigr (fun i : 'I_h => 1 - INR (hits h g (n - k.+1) (g - d) i))) => [|i _].
    rewrite mirror (_ : Z.of_nat h - _ = 0)%Z; last by rewrite /stepped kn; lia.
    by rewrite own ?Sum_minus ?Sum_ord_const ?INR_pred //; [ring | lia].
  by rewrite mirror inside_hits //; congr (1 - inside _ _ _ _); have := ltn_ord i; lia.
rewrite /Regular /occupied (minn_idPl n_le) (eq_bigr _ (fun k _ => element k)).
rewrite Sum_add !Sum_scal Sum_minus Sum_ord_const /first_counts !INR_sum.
rewrite [X in _ - X / _](reindex_inj rev_ord_inj) /count /=.
by have := INR_pos n0 => ?; field; lra.
Qed.

Theorem lemma_L3_short d : (0 < n < h)%N -> (0 < d < g)%N ->
  Paired h g n t d INR = short_mean h g n d.
Proof.
move=> n_in d_in; rewrite Paired_by_means ?short_Regular_mean ?subKn //; try lia.
by rewrite /short_mean /Rdiv; ring.
Qed.
End Means.

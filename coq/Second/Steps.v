(** Lemma S5, which counts an element's inversions directly, and serves when h is small.
    If every class had the element's own count, the element would have k inversions. Moving the
    other classes to their true counts adds one for each step, and g - 2 more for each crossing. *)
From ThreePass Require Export Model.Cost.
From ThreePass Require Import Model.ClassSums Second.Crossings.
Set Implicit Arguments.
Unset Strict Implicit.

Definition steps_bound (h g : nat) (s : R) : R :=
  INR h.-1 / 2 + INR h.-1 * sqrt (2 * s + / 2) + 2 * (INR g - 2) * s / INR (g %/ h) ^ 2.

(** A sum of trials, compared with fixed outcomes b. *)
Lemma Trials_near_outcomes (s : seq nat) (p : nat -> R) (b : nat -> nat) c :
  (forall i, 0 <= p i <= 1) -> (forall i, b i <= 1)%N ->
  Trials (map p s) (fun x => Rabs (INR x - c))
  <= Rabs (INR (\sum_(i <- s) b i) - c) + \Sum_(i <- s) Rabs (p i - INR (b i)).
Proof.
move=> p01 b01; elim: s c => [|i s IH] c; first by rewrite !big_nil /=; lra.
rewrite map_cons Trials_cons !big_cons INRD.
rewrite [X in _ + _ * X](@Trials_ext _ _ (fun x => Rabs (INR x - (c - 1)))) => [|x]; last first.
  by rewrite S_INR; congr Rabs; ring.
move: (INR (\sum_(i <- s) b i)) (p i) (p01 i) (IH c) (IH (c - 1)) => B q q01 fail succeed.
suff : (1 - q) * Rabs (B - c) + q * Rabs (B - (c - 1))
    <= Rabs (INR (b i) + B - c) + Rabs (q - INR (b i)) by nra.
by case: (b i) (b01 i) => [|[|//]] _ /=; clear -q01; split_Rabs; nra.
Qed.

Lemma Sum_ord_INR m : \Sum_(k < m) INR k = INR m * (INR m - 1) / 2.
Proof.
elim: m => [|m IH]; first by rewrite big_ord0 /=; lra.
by rewrite big_ord_recr S_INR /= IH; lra.
Qed.

(** The earlier classes are the larger, so k averages at most N/2. *)
Lemma mean_class h n : (0 < h)%N ->
  \Sum_(k < h) (INR (class_size h k n) * INR k) <= INR n * (INR h.-1 / 2).
Proof.
move=> h0; rewrite Sum_elements // !Sum_ord_INR INR_pred // (INR_divn_eq n h).
by have := INR_ltn (ltn_pmod n h0); have := pos_INR (n %% h); nra.
Qed.

Lemma difference_square m m' t : Bin m' t (fun y => Bin m t (fun x => (INR x - INR y) ^ 2))
  = ((INR m - INR m') * t) ^ 2 + (INR m + INR m') * (t * (1 - t)).
Proof.
rewrite {1}/Bin (@Trials_ext _ _ (fun y => (INR y - INR m * t) ^ 2 + INR m * (t * (1 - t)))).
  by rewrite Trials_add Trials_const -/(Bin m' t) Bin_square; ring.
by move=> y; rewrite Bin_square; ring.
Qed.

Section Steps.
Variables (h g n : nat) (t : R) (k : nat).
Hypotheses (gaps : proper_gaps h g) (hg : (h <= g)%N) (t_in : 0 < t < / 2).
Hypotheses (kh : (k < h)%N) (nonempty : (0 < class_size h k n)%N).

Let q := n %/ h.
Let s := INR n * t / INR h.
Let others := rem k (iota 0 h).

(** The means over the element's own count, and over that of class i. *)
Let Own := Bin (class_size h k n).-1 t.
Let Other i := Bin (class_size h i n) t.

Let t01 : 0 <= t <= 1.
Proof. lra. Qed.
Let g0 : (0 < g)%N.
Proof. by case: gaps => _ /ltnW. Qed.
Let co : coprime h g.
Proof. by case: gaps. Qed.
Let k_in : (k < h <= g)%N.
Proof. by rewrite kh. Qed.
Let g2 : 0 <= INR g - 2.
Proof. by case: gaps => _ /INR_ltn /=; lra. Qed.

Let Bin_le m F G : (forall x, F x <= G x) -> Bin m t F <= Bin m t G.
Proof. exact/Trials_le/chances_nseq. Qed.

Let others_lt i : i \in others -> (i < h)%N.
Proof. by move/mem_rem; rewrite mem_iota. Qed.

(** * Formula (12), given the element's own count y *)

Lemma cost_by_changes y :
  \Sum_(1 <= d < g) Trials (other_chances h g n t ((k + h * y) %% g) d k) (distance (level h g d))
  <= INR k + \Sum_(i <- others)
               Other i (fun x => INR (changes h g (k + h * y) (i + h * x) (i + h * y))).
Proof.
rewrite -[in INR k](level_inversions y co k_in) INR_sum.
under [X in _ <= _ + X]eq_bigr
  do rewrite /Other /Bin (Trials_ext _ (fun x => INR_sum _ _)) Trials_Sum.
rewrite [X in _ <= _ + X]exchange_big -Sum_add; apply: Sum_nat_le => d /andP[_ dg].
have outcomes i := hits_le1 g0 co (k + h * y) (i + h * y) (ltnW dg).
apply: Rle_trans (Trials_near_outcomes _ _ (fun i => row_chance_range n co t01 _ i dg) outcomes) _.
rewrite INR_gap; apply/Rplus_le_compat_l/Sum_le => i _.
rewrite -[X in _ - X](Trials_const (nseq (class_size h i n) t)) -Trials_sub.
apply: Rle_trans (Trials_abs _ (chances_nseq _ t01)) _; apply: Bin_le => x.
by rewrite INR_gap hits_list_mod; apply: Rle_refl.
Qed.

(** The count of class i is Bin(q, t), or that and one more trial. *)
Lemma changes_by_visits j i y : (i < h)%N ->
  Other i (fun x => INR (changes h g j (i + h * x) (i + h * y)))
  <= Other i (distance y) + (INR g - 2) * Bin q t (fun x => INR (visits h g j i x y)).
Proof.
move=> ih; pose excess x := INR (changes h g j (i + h * x) (i + h * y)) - distance y x.
have near x x' : (x <= x' <= x.+1)%N -> excess x' <= (INR g - 2) * INR (visits h g j i x y).
  move=> /(changes_visits j g0 co i y) /INR_leq.
  by rewrite INRD INRM INR_gap INRB /excess /distance /=; [lra | case: gaps].
rewrite Rplus_comm -Rle_minus_l -Trials_sub -Trials_scal -/excess -/(Bin _ t) class_sizeE //.
have same := Bin_le q (fun x => near x x (ltac:(lia))).
have next := Bin_le q (fun x => near x x.+1 (ltac:(lia))).
case: (i < _)%N; rewrite ?addn0 // addn1 BinS -/q -/(Bin q t).
by clear -same next t_in; nra.
Qed.

(** * The second moments *)

Let regular_time : INR q * t <= s.
Proof.
rewrite -Rle_div_r; last by apply: INR_pos; lia.
by rewrite (INR_divn_eq n h) -/q; have := pos_INR (n %% h); nra.
Qed.

Lemma count_square (extra : bool) :
  Own (fun y => Bin (q + extra) t (fun x => (INR x - INR y) ^ 2)) <= 2 * s + INR extra / 2.
Proof.
rewrite /Own difference_square INR_pred //; have := INR_leq nonempty.
rewrite class_sizeE // -/q !INRD; have := regular_time.
have := Rmult_le_pos _ _ (pos_INR q) (pow2_ge_0 t); move: (INR q) => r.
by case: extra; case: (k < _)%N => /=; clear -t_in; nra.
Qed.

Lemma mean_steps i : (i < h)%N -> Own (fun y => Other i (distance y)) <= sqrt (2 * s + / 2).
Proof.
move=> ih; apply: le_sqrt_tangents => [|a _].
  by have := regular_time; have := pos_INR q; nra.
apply: Rle_trans (_ : Own (fun y => Other i (fun x => (INR x - INR y) ^ 2)) + a * a <= _).
  rewrite -Trials_scal -[a * a](Trials_const (nseq (class_size h k n).-1 t)) -Trials_add.
  apply: Bin_le => y; rewrite -Trials_scal.
  rewrite -[a * a](Trials_const (nseq (class_size h i n) t)) -Trials_add; apply: Bin_le => x.
  by rewrite -pow2_abs /distance; have := pow2_ge_0 (Rabs (INR x - INR y) - a); lra.
rewrite /Other class_sizeE // -/q.
by have := count_square (i < n %% h)%N; have := INR_bool (i < n %% h)%N; lra.
Qed.

(** Formula (13). *)
Lemma mean_visits :
  Own (fun y => \Sum_(i <- others) Bin q t (fun x => INR (visits h g (k + h * y) i x y)))
  <= 2 * s / INR (g %/ h) ^ 2.
Proof.
have gamma : 0 < INR (g %/ h) by apply: INR_pos; rewrite divn_gt0 //; lia.
rewrite -Rle_div_r; last exact: pow_lt.
have := count_square false; rewrite addn0 [INR false]/= /Rdiv Rmult_0_l Rplus_0_r; apply: Rle_trans.
rewrite Rmult_comm -Trials_scal; apply: Bin_le => y.
rewrite -Trials_Sum -Trials_scal; apply: Bin_le => x.
rewrite -INR_sum -(pow2_abs (_ - _)) -INR_gap /= !Rmult_1_r -!INRM; apply: INR_leq.
have := sum_other_visits x y k_in; rewrite leq_divRL; last by rewrite divn_gt0 //; lia.
move: (\sum_(i <- _) _) (g %/ h) (gap x y) => v c z; clear => vz.
by apply: leq_trans (leq_mul vz vz); case: v {vz} => [|v]; nia.
Qed.

Lemma element_steps : element_cost h g n t k
  <= INR k + (INR h.-1 * sqrt (2 * s + / 2) + 2 * (INR g - 2) * s / INR (g %/ h) ^ 2).
Proof.
pose crossings y := \Sum_(i <- others) Bin q t (fun x => INR (visits h g (k + h * y) i x y)).
pose steps y := \Sum_(i <- others) Other i (distance y).
apply: Rle_trans (_ : Own (fun y => INR k + (steps y + (INR g - 2) * crossings y)) <= _).
  rewrite /element_cost -Trials_Sum; apply: Bin_le => y.
  apply: Rle_trans (cost_by_changes y) _; rewrite -Sum_scal -Sum_add.
  by apply/Rplus_le_compat_l/Sum_le => i /others_lt; apply: changes_by_visits.
rewrite /Own /Bin 2!Trials_add Trials_const Trials_scal Trials_Sum.
apply/Rplus_le_compat_l/Rplus_le_compat.
  have -> : h.-1 = size others by rewrite size_rem ?size_iota // mem_iota.
  by rewrite -Sum_const; apply: Sum_le => i /others_lt; apply: mean_steps.
by apply: Rle_trans (Rmult_le_compat_l _ _ _ g2 mean_visits) _; lra.
Qed.
End Steps.

Theorem lemma_S5 h g n t : proper_gaps h g -> (h <= g)%N -> (0 < n)%N -> 0 < t < / 2 ->
  total_cost h g n t <= INR n * steps_bound h g (INR n * t / INR h).
Proof.
move=> gaps hg _ t_in; have [/ltnW h0 _ _] := gaps.
rewrite /steps_bound Rplus_assoc Rmult_plus_distr_l.
apply: Rle_trans (Rplus_le_compat_r _ _ _ (mean_class n h0)).
rewrite -(Sum_elements_const n _ h0) -Sum_add; apply: Sum_le => k _; rewrite -Rmult_plus_distr_l.
case: (posnP (class_size h k n)) => [-> /=|nonempty]; first lra.
exact/(Rmult_le_compat_l _ _ _ (pos_INR _))/element_steps.
Qed.

(** Lemma S4, the second-moment bound on the cost. The mean of (Q_d - f)^2, averaged over the
    windows and the elements, is at most M(s) = h V(s) + m(s). The regular elements have the
    constant 3/4, by Lemma L2; the extra ones have 3/2, but are few. *)
From ThreePass Require Export Model.Cost Second.Variance.
From ThreePass Require Import Model.ClassSums Second.Pairing Second.Spread.
Set Implicit Arguments.
Unset Strict Implicit.

(** m(s) and M(s). *)
Definition moment_constant (s : R) : R := 3 / 4 + 3 / (8 * Rmax 1 s).
Definition moment_bound (h g : nat) (s : R) : R := INR h * variance_bound g s + moment_constant s.

(** * The average of max(theta, 1 - theta) is at most 3/4 *)

Lemma sum_nearer_end g : (g * g.-1 <= 4 * \sum_(d < g) minn d (g - d))%N.
Proof.
elim/ltn_ind: g => -[|[|g]] // /(_ g (leqnSn _)) IH.
rewrite big_ord_recl (eq_bigr (fun d : 'I_g.+1 => minn d (g - d) + 1)%N) => [|d _].
  rewrite big_split sum1_card card_ord big_ord_recr /=.
  by move: (\sum_(d < g) _) IH => total; case: g => [|g] /=; lia.
by rewrite lift0; have := ltn_ord d; lia.
Qed.

Lemma Sum_nearer_end h g : (0 < g)%N -> coprime h g ->
  (INR g - 1) / 4 <= \Sum_(1 <= d < g) Rmin (theta h g d) (1 - theta h g d).
Proof.
move=> g0 co; have gR := INR_pos g0.
have /INR_leq := sum_nearer_end g; rewrite (big_stride _ 0 (fun d => minn d (g - d)) g0 co).
rewrite -(big_mkord xpredT (fun d => minn ((0 + h * d) %% g) (g - (0 + h * d) %% g))).
rewrite big_ltn // muln0 mod0n min0n /= add0n !INRM INR_pred // INR_sum [INR 4]/= => lower.
apply: (Rmult_le_reg_l _ _ _ gR); rewrite -Sum_scal.
apply: Rle_trans (_ : \Sum_(1 <= d < g) INR (minn ((h * d) %% g) (g - (h * d) %% g)) <= _).
  by move: lower; under eq_bigr do rewrite add0n; lra.
apply: Sum_le => d _; rewrite -share_mirror ?(ltnW (ltn_pmod _ g0)) // Rmult_comm -Rle_div_l //.
have inverse := Rlt_le _ _ (Rinv_0_lt_compat _ gR).
by apply: Rmin_glb; apply/Rmult_le_compat_r/INR_leq; rewrite ?geq_minl ?geq_minr.
Qed.

(** * The second moments *)

Section Moment.
Variables (h g n : nat) (t : R).
Hypotheses (gaps : proper_gaps h g) (n0 : (0 < n)%N) (t_in : 0 < t < / 2).

Let s := INR n * t / INR h.
Let hV := INR h * variance_bound g s.
Let square d x := (INR x - INR (level h g d)) ^ 2.

(** The sum over d of the second moments, for an element of class k. *)
Let moment k := \Sum_(1 <= d < g) Element h g n t k d (square d).

Let h0 : (0 < h)%N.
Proof. by case: gaps => /ltnW. Qed.
Let g0 : (0 < g)%N.
Proof. by case: gaps => _ /ltnW. Qed.
Let co : coprime h g.
Proof. by case: gaps. Qed.
Let t_open : 0 < t < 1.
Proof. lra. Qed.
Let t01 : 0 <= t <= 1.
Proof. lra. Qed.

Let Sum_windows c : \Sum_(1 <= d < g) c = (INR g - 1) * c.
Proof. by rewrite Sum_nat_const INRB. Qed.

Lemma any_moment k : (k < h)%N -> moment k <= (INR g - 1) * (hV + 3 / 2).
Proof.
move=> kh; rewrite -Sum_windows; apply: Sum_nat_le => d d_in.
apply: Rle_trans (element_moment gaps n0 t_open d_in kh) _.
exact/Rplus_le_compat_r/lemma_C3.
Qed.

(** Pairing only moves the terms between d and g - d. *)
Lemma regular_moment_paired :
  \Sum_(1 <= d < g) Regular h g n t d (square d) = \Sum_(1 <= d < g) Paired h g n t d (square d).
Proof.
suff mirror : \Sum_(1 <= d < g) Regular h g n t (g - d) (fun x => square d (h.-1 - x))
    = \Sum_(1 <= d < g) Regular h g n t d (square d).
  by rewrite [RHS]Sum_scal_r Sum_add mirror; lra.
rewrite [RHS]big_nat_rev; apply: eq_big_nat => d d_in; rewrite add1n subSS.
congr Rdiv; apply: eq_bigr => k _; apply: Trials_ext => y; apply: Trials_ext_in => x.
rewrite size_other_chances => [xN|]; last exact: leq_trans (ltn_ord k) (geq_minr n h).
have fN : (level h g d <= h.-1)%N by rewrite -ltnS prednK // level_lt //; case/andP: d_in.
by rewrite /square level_mirror // !INRB //; ring.
Qed.

(** Formula (7), for the paired count. *)
Lemma paired_moment d : (0 < d < g)%N ->
  Paired h g n t d (square d) <= hV + 1 - Rmin (theta h g d) (1 - theta h g d).
Proof.
move=> d_in; apply: Rle_trans (lemma_L2_moment gaps n0 t_open d_in) _.
have [_] := paired_mean_range gaps n0 t_open d_in; have := lemma_C3 n gaps t01 d_in.
by rewrite -/s -/hV /Rmin; case: Rle_dec; nra.
Qed.

Lemma regular_moment :
  \Sum_(k < occupied h n) moment k <= INR (occupied h n) * ((INR g - 1) * (hV + 3 / 4)).
Proof.
have some : 0 < INR (occupied h n) by apply: INR_pos; rewrite leq_min n0.
rewrite Rmult_comm -Rle_div_l // exchange_big /Rdiv -Sum_scal_r regular_moment_paired.
apply: Rle_trans (Sum_nat_le paired_moment) _.
by rewrite Sum_minus Sum_windows; have := Sum_nearer_end g0 co; lra.
Qed.

(** When there are regular elements, the extra ones' share is at most 1/2, and at most 1/(2s). *)
Lemma extra_share : (h <= n)%N -> INR (n %% h) * (3 / 4) <= INR n * (3 / (8 * Rmax 1 s)).
Proof.
move=> /INR_leq hn; have := Rmax_l 1 s => one; rewrite {2}/Rdiv -Rmult_assoc -Rle_div_r; last lra.
have hR := INR_pos h0; have rh := INR_ltn (ltn_pmod n h0); have r0 := pos_INR (n %% h).
apply Rmax_case.
  have /INR_leq : (0 < n %/ h)%N by rewrite divn_gt0 //; apply/leP/INR_le.
  by rewrite (INR_divn_eq n h) /=; nra.
have : s * INR h = INR n * t by rewrite /s; field; lra.
have : 0 <= s by apply: Rdiv_le_0_compat => //; nra.
by nra.
Qed.

Lemma total_moment :
  \Sum_(k < h) (INR (class_size h k n) * moment k) <= INR n * ((INR g - 1) * moment_bound h g s).
Proof.
have windows : 0 <= INR g - 1 by have /= := INR_leq g0; lra.
have := regular_moment; rewrite Sum_elements // /moment_bound /moment_constant -/hV /occupied.
case: ltnP => [nh|hn] regular.
  rewrite divn_small // modn_small // [INR 0]/=.
  have : 0 <= 3 / (8 * Rmax 1 s) by have := Rmax_l 1 s => ?; apply: Rdiv_le_0_compat; lra.
  by move/(Rmult_le_pos _ _ windows)/(Rmult_le_pos _ _ (pos_INR n)); lra.
have extra : \Sum_(k < n %% h) moment k <= INR (n %% h) * ((INR g - 1) * (hV + 3 / 2)).
  rewrite -Sum_ord_const; apply: Sum_le => k _.
  exact/any_moment/(ltn_trans (ltn_ord k))/ltn_pmod.
have := Rmult_le_compat_l _ _ _ (pos_INR (n %/ h)) regular.
have := Rmult_le_compat_l _ _ _ windows (extra_share hn).
by rewrite (INR_divn_eq n h); lra.
Qed.

(** A bound on the distance by its square gives a bound on the cost. *)
Lemma cost_by_moment a b : (forall f x, a * distance f x <= (INR x - INR f) ^ 2 + b) ->
  a * total_cost h g n t <= INR n * ((INR g - 1) * (moment_bound h g s + b)).
Proof.
move=> below.
have each k : a * element_cost h g n t k <= moment k + (INR g - 1) * b.
  rewrite -Sum_windows -Sum_add -Sum_scal; apply: Sum_nat_le => d /andP[_ dg].
  rewrite -Trials_scal -[b](Trials_const (nseq (class_size h k n).-1 t)) -Trials_add.
  apply: Trials_le (chances_nseq _ t01) _ => y; set ps := other_chances _ _ _ _ _ _ _.
  rewrite -Trials_scal -[b](Trials_const ps) -Trials_add.
  by apply: Trials_le (below _); apply: other_chances_range.
apply: Rle_trans (_ : \Sum_(k < h) (INR (class_size h k n) * moment k)
                      + INR n * ((INR g - 1) * b) <= _).
  rewrite -(Sum_elements_const n _ h0) -Sum_add -Sum_scal; apply: Sum_le => k _.
  by have := Rmult_le_compat_l _ _ _ (pos_INR (class_size h k n)) (each k); lra.
by have := total_moment; lra.
Qed.
End Moment.

(** No integer lies strictly between a and a + 1. *)
Lemma distance_chord a f x :
  (2 * INR a + 1) * distance f x <= (INR x - INR f) ^ 2 + INR a * (INR a + 1).
Proof.
rewrite -pow2_abs /distance -INR_gap.
by case: (leqP (gap x f) a) => [/INR_leq|/INR_ltn]; nra.
Qed.

Theorem lemma_S4 h g n t (a : nat) : proper_gaps h g -> (0 < n)%N -> 0 < t < / 2 ->
  total_cost h g n t <= INR n * ((INR g - 1)
    * ((moment_bound h g (INR n * t / INR h) + INR a * (INR a + 1)) / (2 * INR a + 1))).
Proof.
move=> gaps n0 t_in; have := cost_by_moment gaps n0 t_in (distance_chord a).
by rewrite Rmult_comm Rle_div_r; have := pos_INR a; lra.
Qed.

Theorem lemma_S4_root h g n t : proper_gaps h g -> (0 < n)%N -> 0 < t < / 2 ->
  total_cost h g n t <= INR n * ((INR g - 1) * sqrt (moment_bound h g (INR n * t / INR h))).
Proof.
move=> gaps n0 t_in; have [_ /INR_ltn /= g1 _] := gaps.
have size_pos : 0 < INR n * (INR g - 1) by have := INR_pos n0; nra.
have tangent a f x : 2 * a * distance f x <= (INR x - INR f) ^ 2 + a * a.
  by rewrite -pow2_abs /distance; have := pow2_ge_0 (Rabs (INR x - INR f) - a); lra.
have bound a := cost_by_moment gaps n0 t_in (tangent a).
rewrite -Rmult_assoc Rmult_comm -Rle_div_l //; apply: le_sqrt_tangents => [|a _].
  by have := bound 0; nra.
by rewrite {1}/Rdiv -Rmult_assoc Rle_div_l //; have := bound a; lra.
Qed.

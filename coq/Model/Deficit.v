(** The deficit, psi n less the third pass's mean, as an integral over the time t.
    [mean_integral] is the paper's Lemma 2, counted from both ends of each inversion.
    [deficit_integral] folds it at t = 1/2. *)
From Coq Require Import QArith Qreals.
From ThreePass Require Statement.
From ThreePass Require Import Sorting.Bridge Model.Mirror.
From ThreePass Require Export Model.Cost.
Set Implicit Arguments.
Unset Strict Implicit.

Definition deficit h g n : R := Q2R (Statement.psi h g) * INR n - Q2R (Statement.mean h g n).

(** The second conjecture, for one pair. *)
Definition holds h g : Prop := forall n, 0 <= deficit h g n.

(** The paper's (7.1). *)
Lemma psi_two_psi h g : (0 < h)%nat -> (0 < g)%nat -> Q2R (Statement.psi h g) = two_psi h g / 2.
Proof.
case: h => // h _ g0; rewrite /Statement.psi Q2R_mult Q2R_sum Rmult_comm.
congr (_ * _); last by rewrite /Q2R /=; lra.
apply: eq_bigr => d _; rewrite Q2R_sum /deviation BinE -[List.seq 0 _]/(iota 0 h.+1) big_iota0.
apply: eq_bigr => r _; rewrite !Q2R_mult !Q2R_pow Q2R_abs !Q2R_minus Q2R_over // !Q2R_nat.
by rewrite Q2R_1 chooseE divE // !minusE subn1.
Qed.

(** * The costs are continuous in t *)

Lemma continuity_mix (p F G : R -> R) : continuity p -> continuity F -> continuity G ->
  continuity (fun t => (1 - p t) * F t + p t * G t).
Proof. by move=> *; reg. Qed.

Lemma Bin_continuous m (F : R -> nat -> R) :
  (forall y, continuity (F^~ y)) -> continuity (fun t => Bin m t (F t)).
Proof.
elim: m F => [|m IH] F F_cont; first exact: F_cont.
by apply: continuity_mix; [reg | apply: IH | apply: (IH (fun t y => F t y.+1))].
Qed.

Lemma Trials_continuous T (s : seq T) (p : R -> T -> R) F :
  (forall i, continuity (p^~ i)) -> continuity (fun t => Trials (map (p t) s) F).
Proof.
move=> p_cont; elim: s F => [|i s IH] F /=; first exact: continuity_const.
exact: continuity_mix.
Qed.

Lemma Sum_continuous T (s : seq T) (F : T -> R -> R) :
  (forall i, continuity (F i)) -> continuity (fun t => \Sum_(i <- s) F i t).
Proof.
move=> F_cont; rewrite unlock; elim: s => [|i s IH] /=; first exact: continuity_const.
exact: continuity_plus.
Qed.

Lemma Element_continuous h g n k d F : continuity (fun t => Element h g n t k d F).
Proof.
apply: Bin_continuous => y; apply: Trials_continuous => i.
by apply: Bin_continuous => z; apply: continuity_const.
Qed.

Lemma element_cost_continuous h g n k : continuity (fun t => element_cost h g n t k).
Proof. by apply: Sum_continuous => d; apply: Element_continuous. Qed.

Lemma continuity_integrable F a b : continuity F -> ex_RInt F a b.
Proof. by move=> F_cont; apply: ex_RInt_continuous => t _; apply/continuity_pt_filterlim. Qed.

Lemma element_cost_integrable h g n k a b : ex_RInt (fun t => element_cost h g n t k) a b.
Proof. exact/continuity_integrable/element_cost_continuous. Qed.

Lemma total_cost_integrable h g n a b : ex_RInt (total_cost h g n) a b.
Proof.
apply/continuity_integrable/Sum_continuous => k.
exact/continuity_scal/element_cost_continuous.
Qed.

(** * The mean *)

(** Given the element's own count, the other classes are in its window independently. *)
Lemma Smaller_window h g n t k d (F : nat -> nat -> R) :
  coprime h g -> (k < h)%nat -> (d < g)%nat ->
  Smaller h n t k (fun Y => let j := (k + h * Y k) %% g in F j (window_count h g Y j d))
  = Bin (class_size h k n).-1 t (fun y =>
      let j := (k + h * y) %% g in Trials (other_chances h g n t j d k) (F j)).
Proof.
move=> co kh dg; have g0 : (0 < g)%nat by lia.
rewrite SmallerE //; apply: Trials_ext => y /=; set j := (k + h * y) %% g.
rewrite -(@Counts_Trials _ _ _ (fun i y => hits h g j d (i + h * y))) ?rem_uniq ?iota_uniq //.
  apply: Counts_ext => Y; rewrite {1 3}/update eqxx -/j; congr (F j _).
  rewrite /window_count -(big_iota0 _ _ _ (fun i => hits h g j d (i + h * update k y Y i))).
  rewrite (big_rem k) ?mem_iota //= /update eqxx hits_own //; apply: eq_big_seq => i.
  by rewrite mem_rem_uniq ?iota_uniq // => /andP[/negPf->].
by move=> i z; apply/hits_le1/ltnW.
Qed.

Lemma Smaller_element_cost h g n t k : (0 < g)%nat -> coprime h g -> (k < h)%nat ->
  Smaller h n t k (fun Y => INR (element_inversions h g k Y)) = element_cost h g n t k.
Proof.
move=> g0 co kh.
pose inversions_with d Y := distance (level h g d) (window_count h g Y ((k + h * Y k) %% g) d).
transitivity (\Sum_(1 <= d < g) Smaller h n t k (inversions_with d)); last first.
  by apply: eq_big_nat => d /andP[_ dg]; apply: (Smaller_window _ _ (fun=> distance _)).
rewrite -Counts_Sum; apply: Counts_ext => Y; rewrite INR_sum; under eq_bigr do rewrite INR_gap.
rewrite -(big_mkord xpredT (inversions_with^~ Y)) big_ltn // {1}/inversions_with.
rewrite /level muln0 div0n /window_count [in X in X + _]big1 => [|i _]; last exact: big_ord0.
by rewrite /distance Rminus_eq_0 Rabs_R0 Rplus_0_l.
Qed.

Theorem mean_integral h g n : (0 < h)%nat -> (0 < g)%nat -> coprime h g ->
  is_RInt (total_cost h g n) 0 1 (2 * Q2R (Statement.mean h g n)).
Proof.
move=> h0 g0 co; pose Phi k Y := INR (element_inversions h g k Y).
apply: RInt_eq (@threshold_integral h n Phi h0) _ _ => [t|].
  by apply: eq_bigr => k _; rewrite Smaller_element_cost.
rewrite meanE // -average_scal; apply: average_ext => a distinct <-.
by rewrite -[RHS](INRM 2) inversions_by_element // INR_sum.
Qed.

(** * The deficit *)

Lemma RInt_fold (F : R -> R) I : (forall t, F (1 - t) = F t) -> is_RInt F 0 1 (2 * I) ->
  is_RInt F 0 (/ 2) I.
Proof.
move=> symmetric whole.
have [J lower] : ex_RInt F 0 (/ 2).
  by apply: (@ex_RInt_Chasles_1 _ _ _ _ 1); [lra | exists (2 * I)].
have upper : is_RInt F (/ 2) 1 J.
  have ends : is_RInt F (-1 * 1 + 1) (-1 * / 2 + 1) J by congr is_RInt: lower; lra.
  have /is_RInt_swap/is_RInt_opp := is_RInt_comp_lin _ _ _ _ _ _ ends.
  move/RInt_eq; apply=> [t|]; last exact: opp_opp.
  by rewrite -[RHS]symmetric (_ : -1 * t + 1 = 1 - t) /opp /scal /= /mult /=; ring.
have := is_RInt_unique _ _ _ _ (is_RInt_Chasles _ _ _ _ _ _ lower upper).
rewrite (is_RInt_unique _ _ _ _ whole) /plus /= => twice.
by have -> : I = J by lra.
Qed.

(** Formula (1). *)
Theorem deficit_integral h g n : (0 < h)%nat -> (0 < g)%nat -> coprime h g ->
  is_RInt (fun t => INR n * two_psi h g - total_cost h g n t) 0 (/ 2) (deficit h g n).
Proof.
move=> h0 g0 co; apply: RInt_fold => [t|]; first by rewrite total_cost_mirror.
have constant := is_RInt_const 0 1 (INR n * two_psi h g).
apply: RInt_eq (is_RInt_minus _ _ _ _ _ _ constant (@mean_integral h g n h0 g0 co)) _ _ => //.
by rewrite /deficit psi_two_psi // /minus /plus /opp /scal /= /mult /=; lra.
Qed.

(** To bound the deficit, bound the cost at each time up to 1/2. *)
Lemma deficit_ge0 h g n : (0 < h)%nat -> (0 < g)%nat -> coprime h g ->
  (forall t, 0 < t < / 2 -> total_cost h g n t <= INR n * two_psi h g) -> 0 <= deficit h g n.
Proof.
move=> h0 g0 co cheap.
by apply: is_RInt_ge_0 (@deficit_integral h g n h0 g0 co) _ => [|t /cheap]; lra.
Qed.

Lemma deficit_empty h g : deficit h g 0 = 0.
Proof.
by rewrite /deficit (_ : Statement.mean h g 0 = 0%Q) // (Q2R_nat 0) Rmult_0_r Rminus_eq_0.
Qed.

Lemma class_sizes_total h n : (0 < h)%nat -> (\sum_(k < h) class_size h k n = n)%nat.
Proof.
move=> h0; rewrite -[RHS]card_ord -sum1_card (big_by_class _ _ (fun=> 1%nat) h0).
by apply: eq_bigr => k _; rewrite sum1_card card_ord.
Qed.

Lemma deficit_unit_gap h g n : (0 < h)%nat -> (0 < g)%nat -> (h = 1 \/ g = 1)%nat ->
  deficit h g n = 0.
Proof.
move=> h0 g0 unit_gap.
have co : coprime h g by case: unit_gap => ->; rewrite ?coprime1n ?coprimen1.
have no_cost t k : (k < h)%nat -> element_cost h g n t k = two_psi h g.
  case: unit_gap => ->; last by rewrite /element_cost /two_psi !big_geq.
  by case: k => // _; apply: eq_bigr => d _; apply: Trials_const.
rewrite -(is_RInt_unique _ _ _ _ (@deficit_integral h g n h0 g0 co)) (RInt_ext _ (fun=> 0)).
  by rewrite RInt_const; apply: Rmult_0_r.
move=> t _; rewrite /total_cost; under eq_bigr do rewrite no_cost //.
by rewrite Sum_scal_r -INR_sum class_sizes_total // Rminus_eq_0.
Qed.

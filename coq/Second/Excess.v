(** By how much an element's cost can exceed 2 psi: Lemma S6 for any element, and Lemma S7 for a
    regular one. With Lemma S8 they bound the total cost by a sum of decaying terms. *)
From ThreePass Require Export Second.GainLoss.
From ThreePass Require Import Model.Balance Binomial.Curvature Second.Pairing Second.Shift.
Set Implicit Arguments.
Unset Strict Implicit.

(** Given the element's list, Hoeffding's comparison applies, and the mean is within 1 of f. *)
Theorem lemma_S6 h g n t k : proper_gaps h g -> 0 <= t <= 1 -> (k < h)%N ->
  element_cost h g n t k <= two_psi h g + total_rise h g.
Proof.
case=> h1 g1 co t01 kh; rewrite -Sum_add; apply: Sum_nat_le => d /andP[_ dg].
rewrite -[X in _ <= X](Trials_const (nseq (class_size h k n).-1 t)).
apply: Trials_le (chances_nseq _ t01) _ => y; move: ((k + h * y) %% g)%N => j.
have ps01 := other_chances_range n co t01 j k dg.
apply: Rle_trans (Trials_deviation _ ps01) _; have := Sum_chances_range ps01.
rewrite size_other_chances // => mean_in; apply: deviation_rise => //.
- by rewrite -ltnS prednK // ltnW.
- by rewrite -ltnS prednK ?level_lt // ltnW.
exact: other_chances_balance.
Qed.

(** Hoeffding's comparison for the paired count, then Taylor's formula. *)
Theorem lemma_S7 h g n t : proper_gaps h g -> (0 < n)%N -> 0 < t < 1 ->
  regular_cost h g n t <= two_psi h g
    + \Sum_(1 <= d < g) (slope h.-1 (level h g d) (share g d) * shift h g n t d)
    + 3 / 5 * \Sum_(1 <= d < g) shift h g n t d ^ 2.
Proof.
move=> gaps n0 t01; have [h1 _ _] := gaps; have N0 : 0 < INR h.-1 by apply: INR_pos; lia.
rewrite regular_cost_paired // -Sum_scal -!Sum_add; apply: Sum_nat_le => d d_in.
apply: Rle_trans (lemma_L2_binomial gaps n0 t01 d_in) _.
have [mean_in _] := paired_mean_range gaps n0 t01 d_in.
have -> : shift h g n t d = INR h.-1 * (Paired h g n t d INR / INR h.-1 - share g d).
  by rewrite /shift; field; lra.
by apply: deviation_three_fifths => //; split; [apply/Rle_div_r | apply/Rle_div_l]; lra.
Qed.

(** * The worst amplitudes *)

Definition slow_weight (beta kappa : R) : R := plus_part (- beta) + kappa * plus_part beta.
Definition fast_weight (beta w kappa : R) : R :=
  plus_part (w - plus_part beta) + plus_part (w * kappa ^ 2 - kappa * plus_part (- beta)).

Lemma slow_weight_ge0 beta kappa : 0 <= kappa -> 0 <= slow_weight beta kappa.
Proof.
by have := plus_part_ge0 beta; have := plus_part_ge0 (- beta); rewrite /slow_weight; nra.
Qed.

Lemma fast_weight_ge0 beta w kappa : 0 <= fast_weight beta w kappa.
Proof. by apply: Rplus_le_le_0_compat; apply: plus_part_ge0. Qed.

(** Formula (20), at one end of the range of xi. *)
Lemma end_value_le b c slow fast : 0 <= fast <= slow ->
  - b * slow + c * fast <= plus_part (- b) * slow + plus_part (c - plus_part b) * fast.
Proof.
move=> decays; have := Rmax_r 0 (c - plus_part b); rewrite -/(plus_part _).
have -> : plus_part (- b) = plus_part b - b by rewrite /plus_part /Rmax; do 2 case: Rle_dec; lra.
by have := plus_part_ge0 b; nra.
Qed.

(** A term of Lemma S8 is convex in xi, so it is at most the sum of the bounds at the two ends. *)
Lemma amplitude_term_le beta w kappa xi slow fast :
  0 <= w -> 0 <= kappa -> - kappa <= xi <= 1 -> 0 <= fast <= slow ->
  - beta * xi * slow + w * xi ^ 2 * fast
  <= slow_weight beta kappa * slow + fast_weight beta w kappa * fast.
Proof.
move=> w0 kappa0 xi_in decays; pose term x := - beta * x * slow + w * x ^ 2 * fast.
have at_end : term xi <= term 1 \/ term xi <= term (- kappa).
  have curve : 0 <= w * fast by nra.
  case: (Rle_lt_dec (beta * slow) (w * fast * (1 + xi))) => side; [left | right].
    by rewrite /term; nra.
  have : w * fast * (xi - kappa) <= beta * slow by nra.
  by rewrite /term; nra.
have scale x : plus_part (kappa * x) = kappa * plus_part x.
  by rewrite /plus_part -RmaxRmult // Rmult_0_r.
have bound0 x y : 0 <= plus_part x * slow + plus_part y * fast.
  by have := plus_part_ge0 x; have := plus_part_ge0 y; clear -decays; nra.
have := end_value_le beta w decays; have := bound0 (- beta) (w - plus_part beta).
have := end_value_le (kappa * - beta) (w * kappa ^ 2) decays.
have := bound0 (- (kappa * - beta)) (w * kappa ^ 2 - plus_part (kappa * - beta)).
rewrite Ropp_mult_distr_r Ropp_involutive !scale /slow_weight /fast_weight.
by move: at_end; rewrite /term; lra.
Qed.

(** * The total cost *)

(** q times the bound on the regular elements' excess at the frequency v. *)
Definition frequency_excess h g q v t : R :=
  let beta := linear_weight h g v in let kappa := overshoot h g v in
  slow_weight beta kappa * (INR q * damping g v t ^ q.-1)
  + fast_weight beta (3 / (20 * INR g * sin (angle g v) ^ 2)) kappa / 2
    * (INR (2 * q) * damping g v t ^ (2 * q).-1).

Lemma regular_excess h g n t : proper_gaps h g -> 0 < t < 1 ->
  INR (n %/ h) * (\Sum_(k < h) element_cost h g n t k - INR h * two_psi h g)
  <= 2 * INR h * \Sum_(1 <= v < uphalf g) frequency_excess h g (n %/ h) v t.
Proof.
move=> gaps t_in; have [/ltnW h0 /ltnW/INR_pos G0 _] := gaps; have H0 := INR_pos h0.
have t01 : 0 <= t <= 1 by lra.
case: (ltnP n h) => [/divn_small->|hn].
  by rewrite [X in _ <= _ * X]big1 => [|v _]; rewrite /frequency_excess /=; lra.
have := lemma_S7 gaps (leq_trans h0 hn) t_in; have [xi [xi_in -> squares]] := lemma_S8 gaps hn t01.
rewrite /regular_cost /occupied (minn_idPr hn) => /(Rle_div_l _ _ _ H0) cost.
have : (0 < n %/ h)%N by rewrite divn_gt0.
move: (n %/ h)%N squares cost => [|m] // + + _; rewrite succnK.
set quadratic := \Sum_(1 <= v < uphalf g) _; set linear := \Sum_(1 <= v < uphalf g) _.
move=> squares cost; have Q0 := INR_pos (ltn0Sn m).
suff : INR m.+1 * (linear + 3 / 5 * quadratic)
    <= \Sum_(1 <= v < uphalf g) frequency_excess h g m.+1 v t.
  have : \Sum_(k < h) element_cost h g n t k - INR h * two_psi h g
      <= 2 * INR h * (linear + 3 / 5 * quadratic) by clear -H0 squares cost; nra.
  by clear -H0 Q0; nra.
rewrite -Sum_scal -Sum_add -Sum_scal; apply: Sum_nat_le => v v_in.
have sin0 : 0 < sin (angle g v) by apply: sin_angle_pos; clear -v_in; lia.
have w0 : 0 <= 3 / (20 * INR g * sin (angle g v) ^ 2).
  by apply: Rdiv_le_0_compat; [lra | apply: Rmult_lt_0_compat (pow_lt _ _ sin0); lra].
have decays : 0 <= damping g v t ^ (2 * m).+1 <= damping g v t ^ m.
  have z01 := damping_range g v t01; rewrite mul2n -addnn -addSn pow_add.
  have := pow_incr _ _ m.+1 z01; have := pow_le _ m (proj1 z01).
  by have := pow_le _ m.+1 (proj1 z01); rewrite pow1; clear; nra.
have := amplitude_term_le (linear_weight h g v) w0 (plus_part_ge0 _) (xi_in v v_in) decays.
move/(Rmult_le_compat_l _ _ _ (Rlt_le _ _ Q0)); rewrite /frequency_excess INRM mulnS [INR 2]/=.
by congr (_ <= _); rewrite /overshoot ?succnK; field; lra.
Qed.

Lemma total_rise_ge0 h g : (1 < h)%N -> 0 <= total_rise h g.
Proof. by move=> h1; apply: Sum_ge0 => d; rewrite mem_index_iota => /(rise_range h1)[]. Qed.

Theorem total_cost_excess h g n t : proper_gaps h g -> 0 < t < 1 ->
  total_cost h g n t - INR n * two_psi h g
  <= INR h * (total_rise h g + 2 * \Sum_(1 <= v < uphalf g) frequency_excess h g (n %/ h) v t).
Proof.
move=> gaps t_in; have [h1 _ _] := gaps; have h0 := ltnW h1; have rh := ltn_pmod n h0.
have rise0 := total_rise_ge0 g h1.
have extras : \Sum_(k < n %% h) element_cost h g n t k
    <= INR (n %% h) * (two_psi h g + total_rise h g).
  rewrite -Sum_ord_const; apply: Sum_le => k _; apply: lemma_S6 => //; first lra.
  exact: ltn_trans rh.
have := Rmult_le_compat_r _ _ _ rise0 (INR_leq (ltnW rh)); have := regular_excess n gaps t_in.
by rewrite total_cost_split // [in INR n](divn_eq n h) INRD INRM; lra.
Qed.

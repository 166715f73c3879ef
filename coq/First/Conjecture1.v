(** The first conjecture: the deficit lies between - g^3 h/5 and 0.0965 g^3 h^(3/2).
    Lemma F1 bounds its integrand, and Lemma F2 the integral. The paper's Theorem 1 follows. *)
From Coq Require Import QArith Qreals.
From ThreePass Require Statement Paper.
From ThreePass Require Import Sorting.Bridge Model.Deficit First.OneTime First.AllTimes.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma total_cost_range h g n t a b : (0 < h)%nat ->
  (forall k, (k < h)%nat -> a <= two_psi h g - element_cost h g n t k <= b) ->
  INR n * a <= INR n * two_psi h g - total_cost h g n t <= INR n * b.
Proof.
move=> h0 range; have -> : INR n = \Sum_(k < h) INR (class_size h k n).
  by rewrite -INR_sum class_sizes_total.
rewrite -!Sum_scal_r -Sum_minus.
split; apply: Sum_le => k _; have := range k (ltn_ord k).
all: by have := pos_INR (class_size h k n); nra.
Qed.

Theorem deficit_range h g n : proper_gaps h g ->
  - (0.192 * INR g ^ 3 * INR h) <= deficit h g n
  <= 0.193 * INR g ^ 3 * INR h * sqrt ((INR h + 1) / 6).
Proof.
move=> gaps; have [/ltnW h0 g1 co] := gaps; have g0 := ltnW g1.
have integral := @deficit_integral h g n h0 g0 co.
have one_time t (t_in : 0 < t < / 2) := total_cost_range h0 (@lemma_F1 h g n t gaps ltac:(lra)).
have n0 := pos_INR n; have G0 := INR_pos g0; have Q0 := INR_pos (ltn0Sn (n %/ h)).
have cancel D c : 0 <= c -> INR (n %/ h).+1 * D <= INR n * c -> D <= INR h * c.
  have /ltnW/INR_leq := ltn_ceil n h0; rewrite INRM; clear -Q0 => size c0 bound.
  by apply: (Rmult_le_reg_l _ _ _ Q0); nra.
have cube0 := pow_lt _ 3 G0; split.
  suff : - deficit h g n <= INR h * (0.192 * INR g ^ 3) by lra.
  apply: cancel; first lra.
  have opposite := is_RInt_opp _ _ _ _ integral.
  apply: Rle_trans (lemma_F2_uneven (K := INR n * INR g / 2) g1 _ opposite _) _.
  - by clear -n0 G0; nra.
  - by move=> t /one_time; rewrite /opp /=; lra.
  lra.
move: (sqrt _) (sqrt_pos ((INR h + 1) / 6)) one_time => a a0 one_time.
suff : deficit h g n <= INR h * (0.193 * INR g ^ 3 * a) by lra.
apply: cancel; first by apply: Rmult_le_pos; lra.
apply: Rle_trans (lemma_F2 (K := INR n * (INR g * a)) g1 _ integral _) _.
- by do 2?apply: Rmult_le_pos; lra.
- by move=> t /one_time; lra.
lra.
Qed.

Theorem first_conjecture_bounds h g n : (0 < h)%nat -> (0 < g)%nat -> coprime h g ->
  - (INR g ^ 3 * INR h / 5) <= deficit h g n <= 0.0965 * INR g ^ 3 * (INR h * sqrt (INR h)).
Proof.
move=> h0 g0 co; have scale0 := Rmult_lt_0_compat _ _ (pow_lt _ 3 (INR_pos g0)) (INR_pos h0).
have [unit|[h1 g1]] : ((h = 1 \/ g = 1) \/ 1 < h /\ 1 < g)%nat by lia.
  by rewrite deficit_unit_gap //; have := sqrt_pos (INR h); nra.
have : sqrt ((INR h + 1) / 6) <= sqrt (INR h) / 2.
  rewrite -[X in _ <= X]sqrt_pow2; last by have := sqrt_pos (INR h); lra.
  by apply: sqrt_le_1_alt; have := pow2_sqrt _ (pos_INR h); have /= := INR_ltn h1; lra.
move/(Rmult_le_compat_l _ _ _ (Rlt_le _ _ scale0)).
by have := deficit_range n (And3 h1 g1 co); lra.
Qed.

Corollary deficit_abs h g n : Statement.gaps h g ->
  Rabs (deficit h g n) <= INR g ^ 3 / 7 * (INR h * sqrt (INR h)).
Proof.
case/gapsE=> h0 g0 co; have [unit|h1] : (h = 1 \/ 1 < h)%nat by lia.
  rewrite deficit_unit_gap ?unit ?Rabs_R0 ?[INR 1]/= ?sqrt_1 //; last by left.
  by have := pow_le _ 3 (pos_INR g); lra.
have scale0 := Rmult_lt_0_compat _ _ (pow_lt _ 3 (INR_pos g0)) (INR_pos h0).
have : 7 / 5 <= sqrt (INR h).
  by have /= := INR_ltn h1; have := sqrt_sqrt _ (pos_INR h); have := sqrt_pos (INR h); nra.
move/(Rmult_le_compat_l _ _ _ (Rlt_le _ _ scale0)) => root.
by apply: Rabs_le; have := first_conjecture_bounds n h0 g0 co; lra.
Qed.

Theorem conjecture_1 : Statement.Conjecture_1.
Proof.
move=> h g n /(deficit_abs n)/(pow_maj_Rabs _ _ 2) bound; apply: Rle_Qle.
rewrite Q2R_mult !(Q2R_pow _ 2) (@Q2R_over _ 7) // !(Q2R_pow _ 3) Q2R_minus Q2R_mult !Q2R_nat.
move: bound; rewrite 2!Rpow_mult_distr (pow2_sqrt _ (pos_INR h)) /deficit.
by rewrite (INR_IZR_INZ 7) [Z.of_nat 7]/=; lra.
Qed.

Theorem theorem_1 : Paper.Theorem_1.
Proof.
exists (/ 7) => h g n gaps; rewrite /Paper.near Rabs_minus_sym.
apply: Rle_trans (deficit_abs n gaps) _.
have /gapsE[/INR_ltn /= h1 _ _] := gaps; have : sqrt (INR h) <= INR h.
  have := sqrt_sqrt _ (pos_INR h); have := sqrt_pos (INR h).
  by move: (sqrt _) => s s0 square; have : 1 <= s; nra.
move/(Rmult_le_compat_l _ _ _ (Rmult_le_pos _ _ (pow_le _ 3 (pos_INR g)) (pos_INR h))).
by rewrite /=; lra.
Qed.

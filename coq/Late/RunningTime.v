(** Gaps that are powers of n: the corollary of Theorem 2, the running time Theta(n^(3/2)) of
    section 10, and the misprint in the abstract. After taking logarithms, each is a comparison
    of the exponents of the four monomials of Late/Time.v. *)
From ThreePass Require Import Late.Time.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma ln_count_ge0 n : (0 < n)%N -> 0 <= ln (INR n).
Proof. by move/INR_leq/(ln_le _ _ Rlt_0_1); rewrite ln_1. Qed.

Lemma Theta_ln K x y e : 0 < K -> 0 < x ->
  Paper.Theta K x y e <-> e * ln y - ln K <= ln x <= ln K + e * ln y.
Proof.
move=> K0 x0; rewrite /Paper.Theta /Rpower /Rdiv -{1 2}(exp_ln _ K0) -{1 2}(exp_ln _ x0).
rewrite -exp_Ropp -!exp_plus; split=> -[lower upper]; last by split; apply: exp_le.
by move: lower upper; do 2!move=> /(ln_le _ _ (exp_pos _)) /[!ln_exp] ?.
Qed.

Lemma time_le K alpha beta e : 0 < K ->
  2 - alpha <= e -> alpha / 2 + 3 / 2 - beta <= e -> alpha + 1 <= e -> beta + alpha / 2 + 1 <= e ->
  exists2 C, 0 < C & forall h g n, Statement.gaps h g -> (0 < n)%N ->
    Paper.Theta K (INR h) (INR n) alpha -> Paper.Theta K (INR g) (INR n) beta ->
    Q2R (Paper.time h g n) <= C * Rpower (INR n) e.
Proof.
move=> K0 e1 e2 e3 e4; have [C C0 bounds] := time_bounds.
exists (C * 4 * exp (2 * ln K)) => [|h g n gaps n0]; first by have := exp_pos (2 * ln K); nra.
have /gapsE[/INR_pos h0 /INR_pos g0 _] := gaps; have l0 := ln_count_ge0 n0.
move=> /(Theta_ln _ _ K0 h0) size_h /(Theta_ln _ _ K0 g0) size_g.
have [upper _ _] := bounds h g n gaps n0; apply: Rle_trans upper _.
rewrite !Rmult_assoc -exp_plus; apply: Rmult_le_compat_l; first lra.
set top := exp _.
suff [] : [/\ first_term h n <= top, second_term h g n <= top, second_error h n <= top
            & third_term h g n <= top] by lra.
by clear -e1 e2 e3 e4 l0 size_h size_g; split; apply: exp_le; nra.
Qed.

Theorem corollary_9 : Paper.Corollary_9.
Proof.
move=> K K0; have [||||C _ upper] := @time_le K (7 / 15) (1 / 5) (23 / 15) K0; try lra.
by exists C => h g n gaps /ltP; apply: upper.
Qed.

Theorem running_time : Paper.Running_time.
Proof.
move=> K K0; have [||||C C0 upper] := @time_le K (1 / 2) (1 / 4) (3 / 2) K0; try lra.
exists (C + 4 * K); split=> [|h g n gaps /ltP n0 size_h size_g]; first lra.
have power : 0 < Rpower (INR n) (3 / 2) := exp_pos _.
split; last by have := upper h g n gaps n0 size_h size_g; clear -K0 power; nra.
have [_ _ /(_ h g n gaps n0)[_ lower _]] := time_bounds.
have /gapsE[/INR_pos h0 _ _] := gaps; move/(Theta_ln _ _ K0 h0): size_h => size_h.
have : Rpower (INR n) (3 / 2) <= K * first_term h n.
  by rewrite -[K]exp_ln // -exp_plus; apply: exp_le; lra.
have : 0 < first_term h n := exp_pos _.
by move=> *; apply/Rle_div_l; nra.
Qed.

(** Take g = floor(n^beta), and h one more than the last multiple of g up to n^alpha. *)
Theorem gaps_exist : Paper.Gaps_exist.
Proof.
move=> alpha beta n exponents /ltP/ln_count_ge0 l0; rewrite /Paper.Theta.
have : 1 <= Rpower (INR n) beta <= Rpower (INR n) alpha.
  by rewrite -exp_0; split; apply: exp_le; nra.
move: (Rpower _ beta) (Rpower _ alpha) => B A; clear => powers.
have floor x : 1 <= x -> exists2 k, (0 < k)%N & x / 2 <= INR k <= x.
  move=> x1; have [|[|k] range] := nfloor_ex x; [lra | by move: range => /=; lra |].
  by exists k.+1 => //; rewrite S_INR in range *; have := pos_INR k; lra.
have [g g0 size_g] := floor B (proj1 powers); have g_pos := INR_pos g0.
have [|q _] := floor (A / INR g); first by apply/Rle_div_r; lra.
move=> [lower /(Rle_div_r _ _ _ g_pos) upper].
have /(Rle_div_l _ _ _ g_pos) {}lower : A / INR g <= 2 * INR q by lra.
exists (q * g).+1, g; split; last by rewrite S_INR INRM; lra.
by apply/gapsE; split=> //; rewrite -coprime_modl -addn1 modnMDl coprime_modl coprime1n.
Qed.

(** If h is n^(7/15) and g is h^(1/5), the second pass alone has the order n^(41/25). *)
Theorem abstract_as_printed_false : ~ Paper.Abstract_as_printed.
Proof.
have [three nine] : 0 < 3 /\ 0 < 9 by lra.
case/(_ 9 nine) => D fast; have [C C0 bounds] := time_bounds.
have ln9 : ln 9 = 2 * ln 3 by rewrite (_ : 9 = 3 * 3) ?ln_mult; lra.
have ln3 : 0 < ln 3 by rewrite -ln_1; apply: ln_increasing; lra.
pose M := 16 * (C + Rabs D); have M0 : 0 < M by have := Rabs_pos D; rewrite /M; lra.
have [n large] : exists n, exp (10 * M + 30 * ln 3) < INR n.
  have [m [_ above]] := nfloor_ex _ (Rlt_le _ _ (exp_pos (10 * M + 30 * ln 3))).
  by exists m.+1; rewrite S_INR.
have n_pos : 0 < INR n by have := exp_pos (10 * M + 30 * ln 3); lra.
have n0 : (0 < n)%coq_nat by apply: INR_lt.
move/(ln_increasing _ _ (exp_pos _)): large; rewrite ln_exp => large.
have [|h [g [gaps []]]] := @gaps_exist (7 / 15) (7 / 75) n _ n0; first lra.
have /gapsE[/INR_pos h0 /INR_pos g0 _] := gaps.
move=> /(Theta_ln _ _ three h0) size_h /(Theta_ln _ _ three g0) size_g.
have upper : Q2R (Paper.time h g n) <= D * Rpower (INR n) (23 / 15).
  by apply: fast => //; apply/Theta_ln => //; lra.
have h1 : (1 < h)%N by apply/ltP/INR_lt/(ln_lt_inv _ _ Rlt_0_1 h0); rewrite ln_1; lra.
have [_ _ /(_ h1) lower] := bounds h g n gaps (introT ltP n0).
have error : second_error h n <= Rpower (INR n) (23 / 15) by apply: exp_le; lra.
have main : exp M * Rpower (INR n) (23 / 15) <= second_term h g n.
  by rewrite -exp_plus; apply: exp_le; lra.
have power : 0 < Rpower (INR n) (23 / 15) := exp_pos _.
have := exp_ineq1_le M; have := Rle_abs D; rewrite {1}/M.
by clear -C0 upper lower error main power; nra.
Qed.

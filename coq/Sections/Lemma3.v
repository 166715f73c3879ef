(** The paper's Lemma 3 and its corollary: a binomial is nearly uniform mod g, and so is each J.
    Also the display before (3.5), which is false as printed, and its correction. *)
From ThreePass Require Paper.
From ThreePass Require Import Sections.Laws First.Mixing.
Set Implicit Arguments.
Unset Strict Implicit.

(** * The modulus *)

Lemma damping_le_exponent g k t : (0 < g)%N -> (2 * k <= g)%N -> 0 <= t <= 1 ->
  damping g k t <= 1 - Paper.exponent g k t.
Proof.
move=> g0 half t01; have G0 := INR_pos g0.
have /(pow_incr _ _ 2) : 0 <= 2 * INR k / INR g <= sin (angle g k).
  by split; [apply: Rdiv_le_0_compat; have := pos_INR k; lra | apply: sin_angle_ge].
have -> : Paper.exponent g k t = 4 * (2 * INR k / INR g) ^ 2 * (t * (1 - t)).
  by rewrite /Paper.exponent; field; lra.
by move/(Rmult_le_compat_r (t * (1 - t))) => /(_ ltac:(nra)); rewrite /damping; lra.
Qed.

Theorem modulus_as_printed_false : ~ Paper.Modulus_as_printed.
Proof.
case/(_ 1%N 0%N 0 (le_n _) (Nat.le_0_l _) ltac:(lra)) => _.
by rewrite (_ : Paper.exponent _ _ _ = 0) ?Ropp_0 ?exp_0 /Paper.exponent /=; lra.
Qed.

Theorem modulus_corrected : Paper.Modulus_corrected.
Proof.
move=> g k t /ltP g0 /leP half t01; split.
  by have := damping_le_exponent g0 half t01; rewrite /damping /angle; lra.
split; first exact: exp_ineq1_le.
split=> [strict|[/ltP/INR_pos k0 t_in]].
  have nonzero : Paper.exponent g k t <> 0 by move=> E; rewrite E Ropp_0 exp_0 in strict; lra.
  split; first by case: (k) nonzero => [[]|*]; [rewrite /Paper.exponent /=; lra | lia].
  suff : t <> 0 /\ t <> 1 by lra.
  by split=> E; apply: nonzero; rewrite /Paper.exponent E; lra.
apply/exp_ineq1/Ropp_neq_0_compat/Rgt_not_eq/Rdiv_lt_0_compat/pow_lt/INR_pos/g0.
by apply/Rmult_lt_0_compat/pow_lt; nra.
Qed.

(** * Lemma 3 *)

Lemma uneven_lt_phi g m t : (0 < g)%N -> 0 <= t <= 1 -> uneven g m t < Paper.phi_gm g g m t.
Proof.
move=> g0 t01; rewrite /Paper.phi_gm paper_Sum_nat add1n big_nat_recr //.
rewrite Rmult_plus_distr_l -[uneven _ _ _]Rplus_0_r; apply: Rplus_le_lt_compat; last first.
  exact/Rmult_lt_0_compat/exp_pos/Rlt_0_2.
apply: Sum_symmetric_le => [v /andP[_ /ltnW vg]|v _|v _ half].
- by rewrite /damping angle_mirror // sin_PI_x.
- exact/Rlt_le/exp_pos.
rewrite [X in exp X](_ : _ = INR m * (- Paper.exponent g v t / 2)); last first.
  by rewrite /Paper.exponent /Rdiv; set inverse := / INR g ^ 2; lra.
rewrite exp_multiple; apply: pow_incr; split; first exact: sqrt_pos.
rewrite -[exp _]sqrt_square; last exact/Rlt_le/exp_pos.
apply: sqrt_le_1_alt; rewrite -exp_plus -double_var.
exact: Rle_trans (damping_le_exponent g0 half t01) (exp_ineq1_le _).
Qed.

(** The chance that c + hY is j mod g. *)
Lemma residue_near h g q m t c j : coprime h g -> (j < g)%N -> 0 <= t <= 1 -> (q <= m)%N ->
  Rabs (Bin m t (fun y => Paper.bracket (Nat.eqb ((c + h * y) %% g) j)) - 1 / INR g)
  <= 1 / INR g * uneven g q t.
Proof.
move=> co jg t01 qm; have g0 : (0 < g)%N by lia.
rewrite Rmult_comm; apply: mixing_nonnegative => // [y|y|].
- by rewrite -modnDmr modnMmr modnDmr.
- by rewrite bracketE; apply: pos_INR.
rewrite (eq_bigr (fun y : 'I_g => INR (c + h * y == j %[mod g]))) => [|y _].
  by rewrite -INR_sum count_stride //=; field; have := INR_pos g0; lra.
by rewrite bracketE nat_eqbE (modn_small jg).
Qed.

Lemma inverse_pos g : (0 < g)%N -> 0 < 1 / INR g.
Proof. by move/INR_pos; apply: Rdiv_lt_0_compat Rlt_0_1. Qed.

Theorem lemma_3 : Paper.Lemma_3.
Proof.
move=> g m j t /ltP jg t01; have g0 : (0 < g)%N by lia.
exists g; apply: Rle_lt_trans (Rmult_lt_compat_l _ _ _ (inverse_pos g0) (uneven_lt_phi m g0 t01)).
apply: Rle_trans (residue_near 0 (coprime1n g) jg t01 (leqnn m)); rewrite binomialE.
by right; congr (Rabs (_ - _)); apply: Trials_ext => y; rewrite mul1n modE.
Qed.

(** * The corollary *)

Lemma uneven_lt g m t : (0 < g)%N -> 0 <= t <= 1 -> uneven g m t < INR g.
Proof.
move=> g0 t01; apply: Rle_lt_trans (uneven_falls g t01 (leq0n m)) _.
by rewrite /uneven /= Sum_nat_const INRB //=; lra.
Qed.

Lemma phi_gm_le_phi K h g n t : (0 < h)%N -> (0 < g)%N -> (4 * h <= n)%N -> 0 <= t <= 1 ->
  Paper.phi_gm K g (n %/ h).-1 t <= Paper.phi K h g n t.
Proof.
move=> h0 /INR_pos g0 many t01; have H0 := INR_pos h0.
have size : INR n / INR h <= 2 * INR (n %/ h).-1.
  have q4 : (4 <= n %/ h)%N by rewrite leq_divRL.
  apply/Rle_div_l => //; rewrite -[2]/(INR 2) -!INRM; apply/INR_leq.
  by apply: leq_trans (ltnW (ltn_ceil n h0)) (leq_mul _ _); move: (n %/ h) q4; lia.
rewrite /Paper.phi nat_lebE multE many /Paper.phi_gm !paper_SumE.
apply/Rmult_le_compat_l/Sum_le => [|k _]; first lra.
have rate0 : 0 <= t * (1 - t) * (INR k / INR g) ^ 2 by apply/Rmult_le_pos/pow2_ge_0; nra.
apply: exp_le; have := Rmult_le_compat_l _ _ _ rate0 size.
by rewrite /Rdiv Rinv_mult -!pow_inv; lra.
Qed.

Theorem corollary_3 : Paper.Corollary_3.
Proof.
move=> h g n k l j t /gapsE[h0 g0 co] /ltP kh /ltP ln /ltP jg t01; exists g.
rewrite (true_law_one t (fun x => Paper.bracket (Nat.eqb x j))) //.
have trials : ((n %/ h).-1 <= class_size h k n - (k == l %% h))%N.
  by rewrite -subn1 leq_sub ?leq_b1 // class_sizeE // leq_addr.
apply: Rle_lt_trans (residue_near k co jg t01 trials) _.
apply: Rmult_lt_compat_l (inverse_pos g0) _; case many : (4 * h <= n)%N.
  exact: Rlt_le_trans (uneven_lt_phi _ g0 t01) (phi_gm_le_phi _ h0 g0 many t01).
by rewrite /Paper.phi nat_lebE multE many; apply: uneven_lt.
Qed.

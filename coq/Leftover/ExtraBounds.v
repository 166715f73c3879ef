(** Lemma L5: two bounds on what the r extra elements cost beyond 2 psi each. The first, X_1, is
    Jensen's inequality, and is free of q and t. The second, X_2 chi, is Taylor's, and its integral
    falls like 1/q. Here J, l, G, X_1 and X_2 are h times the docs' ones. *)
From ThreePass Require Export Leftover.Extras Leftover.Collisions Model.Deficit.
Set Implicit Arguments.
Unset Strict Implicit.

(** * Maxima. They include 0, so X_1 and X_2 are the positive parts of the docs' ones. *)

Notation "\Max_ ( m <= i < n ) F" := (\big[Rmax/0]_(m <= i < n) F)
  (at level 36, F at level 36, i, m, n at level 50).

Lemma Max_ge0 n F : 0 <= \Max_(0 <= i < n) F i.
Proof. by elim/big_rec: _ => [|i x _ x0]; [lra | apply: Rle_trans x0 (Rmax_r _ _)]. Qed.

Lemma le_Max n F i : (i < n)%N -> F i <= \Max_(0 <= i < n) F i.
Proof.
rewrite -[(i < n)%N](mem_index_iota 0); elim: index_iota => // j s IH.
rewrite big_cons inE => /predU1P[->|/IH le]; first exact: Rmax_l.
exact: Rle_trans le (Rmax_r _ _).
Qed.

(** Gershgorin's bound on a symmetric quadratic form. *)
Lemma quadratic_form_le n (G : nat -> nat -> R) (a : nat -> R) : (forall i j, G i j = G j i) ->
  \Sum_(i < n) \Sum_(j < n) (G i j * (a i * a j))
  <= \Max_(0 <= i < n) \Sum_(0 <= j < n) Rabs (G i j) * \Sum_(i < n) a i ^ 2.
Proof.
move=> symmetric; pose half i j := / 2 * (Rabs (G i j) * a i ^ 2).
apply: (Rle_trans _ (\Sum_(i < n) \Sum_(j < n) (half i j + half j i))).
  apply: Sum_le => i _; apply: Sum_le => j _; rewrite /half (symmetric j).
  by have := pow2_ge_0 (a i - a j); have := pow2_ge_0 (a i + a j); split_Rabs; nra.
under [X in X <= _]eq_bigr do rewrite Sum_add.
rewrite Sum_add [X in _ + X]exchange_big -Sum_add -Sum_scal; apply: Sum_le => i _.
have := le_Max (fun i => \Sum_(0 <= j < n) Rabs (G i j)) (ltn_ord i).
rewrite [X in X <= _]big_mkord -Sum_add => /(Rmult_le_compat_r _ _ _ (pow2_ge_0 (a i))).
by apply: Rle_trans; rewrite -Sum_scal_r; apply: Sum_le => j _; rewrite /half; lra.
Qed.

(** * The two constants *)

Section Bounds.
Variables h g r : nat.
Local Notation N := h.-1.
Local Notation f d := (level h g d).

(** e_dk(z). *)
Definition surplus k d z : R := INR (crowd h g k d z) - INR N * share g d.

(** A'_d. *)
Definition curvature d : R := peak N (f d) * (INR N - 1) / INR N.

(** J(z). *)
Definition jensen_term z : R := \Sum_(0 <= k < r) \Sum_(1 <= d < g)
  (deviation N (f d) (INR (crowd h g k d z) / INR N) - deviation N (f d) (share g d)).

(** l(z). *)
Definition linear_term z : R :=
  \Sum_(0 <= k < r) \Sum_(1 <= d < g) (slope N (f d) (share g d) * surplus k d z).

(** G(z, z'). *)
Definition quadratic_term z z' : R :=
  \Sum_(0 <= k < r) \Sum_(1 <= d < g) (curvature d * (surplus k d z * surplus k d z')).

Definition X_1 : R :=
  \Max_(0 <= b < g./2.+1) ball_average g b (fun z => jensen_term (residue g z)).

Definition linear_ratio b : R :=
  ball_average g b (fun z => linear_term (residue g z)) / (INR g / INR (ball_size g b) - 1).

Definition quadratic_bound : R :=
  \Max_(0 <= z < g) \Sum_(0 <= z' < g) Rabs (quadratic_term z z') / INR g.

Definition X_2 : R := \Max_(0 <= b < g./2) (linear_ratio b + quadratic_bound).

Hypotheses (gaps : proper_gaps h g) (rh : (r <= h)%N).

Let g0 : (0 < g)%N. Proof. by case: gaps => _ /ltnW. Qed.

Lemma surplus_total k d : (k < r)%N -> \Sum_(z < g) surplus k d z = 0.
Proof.
move=> /leq_trans/(_ rh) kh; have [_ _ co] := gaps; have := INR_pos g0.
by rewrite Sum_minus -INR_sum crowd_total // Sum_ord_const INRM /share => ?; field; lra.
Qed.

Lemma linear_total : \Sum_(z < g) linear_term z = 0.
Proof.
rewrite exchange_big big_nat; apply: big1 => k /andP[_ kr]; rewrite exchange_big.
by apply: big1 => d _; rewrite Sum_scal surplus_total // Rmult_0_r.
Qed.

Section Time.
Variables (q : nat) (t : R).
Hypothesis t01 : 0 <= t <= 1.

Let trials := chances_nseq q t01.

Lemma crowds_excess : crowds_cost h g q r t - INR r * two_psi h g
  = Bin q t (fun y => \Sum_(0 <= k < r) \Sum_(1 <= d < g)
     (deviation N (f d) (Bin q t (fun a => crowd_share h g k d (Z.of_nat a - Z.of_nat y)))
      - deviation N (f d) (share g d))).
Proof.
rewrite -{2}(subn0 r) -Sum_nat_const -Sum_minus [RHS]Trials_Sum; apply: eq_bigr => k _.
rewrite -Sum_minus Trials_Sum; apply: eq_bigr => d _.
by rewrite Trials_sub Trials_const.
Qed.

(** * Jensen's bound *)

Lemma crowds_cost_X_1 : crowds_cost h g q r t - INR r * two_psi h g <= X_1.
Proof.
apply: (Rle_trans _ (Kernel q t (fun z => jensen_term (residue g z)))).
  rewrite crowds_excess /Kernel [X in _ <= X]Trials_exchange; apply: Trials_le => // y.
  rewrite Trials_Sum; apply: Sum_nat_le => k /andP[_ /leq_trans/(_ rh) kh].
  rewrite Trials_Sum; apply: Sum_nat_le => d /andP[_ /ltnW dg].
  rewrite Trials_sub Trials_const; apply/Rplus_le_compat_r/deviation_Trials => // a.
  exact: crowd_share_range.
have -> : X_1 = Kernel q t (fun=> X_1) by rewrite /Kernel /Bin !Trials_const.
apply: (Kernel_le_balls q g0 t01 (residue_period _ _)) => // b b_le.
by rewrite ball_average_const //; apply: (le_Max (fun b => ball_average g b _)).
Qed.

(** * Taylor's bound *)

(** On the largest ball both l and chi average 0. *)
Lemma linear_term_le :
  Kernel q t (fun z => linear_term (residue g z)) <= (X_2 - quadratic_bound) * chi g q t.
Proof.
rewrite -Kernel_spike // /Kernel /Bin -Trials_scal.
under [X in _ <= X]Trials_ext do rewrite -Trials_scal.
apply: (Kernel_le_balls q g0 t01 (residue_period _ _)
  (residue_period g (fun z => (X_2 - quadratic_bound) * spike g z))) => b b_le.
have g_pos := INR_pos g0; rewrite ball_average_scal ball_average_spike //.
move: b_le; rewrite leq_eqVlt => /predU1P[->|b_lt].
  rewrite (ball_average_largest (residue_period _ _)).
  under eq_bigr do rewrite residue_small //.
  rewrite linear_total (_ : ball_size g g./2 = g); last by rewrite /ball_size; lia.
  by apply: Req_le; field; lra.
have /andP[/INR_pos size0 /INR_ltn size_lt] : (0 < ball_size g b < g)%N by rewrite /ball_size; lia.
have ratio : 1 < INR g / INR (ball_size g b) by apply/Rlt_div_r; lra.
apply/(Rle_div_l (ball_average _ _ _)); first lra.
exact/Rle_minus_r/(le_Max (fun b => linear_ratio b + quadratic_bound)).
Qed.

Lemma deviation_crowd_le k d y : (k < r)%N -> (0 < d < g)%N ->
  let e := Bin q t (fun a => surplus k d (residue g (Z.of_nat a - Z.of_nat y))) in
  deviation N (f d) (Bin q t (fun a => crowd_share h g k d (Z.of_nat a - Z.of_nat y)))
    - deviation N (f d) (share g d)
  <= slope N (f d) (share g d) * e + curvature d * e ^ 2.
Proof.
move=> /leq_trans/(_ rh) kh d_in e; have /andP[_ dg] := d_in; set x := Bin q t _.
have [N0 fN] : (0 < N)%N /\ (f d <= N)%N.
  by case: gaps => h1 _ _; have := level_lt (ltnW h1) dg; lia.
have u01 : 0 <= share g d <= 1 by have := share_range d_in; lra.
have x01 : 0 <= x <= 1 by apply: mean_share_range => //; apply: ltnW.
have -> : e = INR N * (x - share g d).
  rewrite -[share g d](Trials_const (nseq q t)) -Trials_sub -Trials_scal; apply: Trials_ext => a.
  by have := INR_pos N0; rewrite /surplus /crowd_share => ?; field; lra.
by have := deviation_taylor N0 fN u01 x01; rewrite /curvature; lra.
Qed.

Lemma quadratic_term_le y :
  \Sum_(0 <= k < r) \Sum_(1 <= d < g)
    (curvature d * Bin q t (fun a => surplus k d (residue g (Z.of_nat a - Z.of_nat y))) ^ 2)
  <= quadratic_bound * chi g q t.
Proof.
have symmetric z z' : quadratic_term z z' = quadratic_term z' z.
  by apply: eq_bigr => k _; apply: eq_bigr => d _; ring.
have := quadratic_form_le g (imbalance g q t y) symmetric.
rewrite imbalance_squares //; set form := \Sum_(i < g) _ => gershgorin.
apply: (Rle_trans _ form); last by rewrite /quadratic_bound; lra.
rewrite /form; under [X in _ <= X]eq_bigr.
  by move=> z _; under eq_bigr do rewrite -Sum_scal_r; rewrite exchange_big; over.
rewrite [X in _ <= X]exchange_big; apply: Sum_nat_le => k /andP[_ kr] /=; apply: Req_le.
under [RHS]eq_bigr.
  by move=> z _; under eq_bigr do rewrite -Sum_scal_r; rewrite exchange_big; over.
rewrite [RHS]exchange_big; apply: eq_bigr => d _ /=.
rewrite Bin_imbalance ?surplus_total // Rmult_1_r -Sum_scal_r -Sum_scal; apply: eq_bigr => z _.
by rewrite -!Sum_scal; apply: eq_bigr => z' _; ring.
Qed.

Lemma crowds_cost_X_2 : crowds_cost h g q r t - INR r * two_psi h g <= X_2 * chi g q t.
Proof.
have -> : X_2 * chi g q t = (X_2 - quadratic_bound) * chi g q t + quadratic_bound * chi g q t.
  by ring.
apply: Rle_trans (Rplus_le_compat_r _ _ _ linear_term_le).
rewrite crowds_excess /Kernel [X in _ <= X + _]Trials_exchange.
rewrite -[quadratic_bound * _](Trials_const (nseq q t)) -Trials_add; apply: Trials_le => // y.
apply: Rle_trans (Rplus_le_compat_l _ _ _ (quadratic_term_le y)).
rewrite Trials_Sum -Sum_add; apply: Sum_nat_le => k /andP[_ kr].
rewrite Trials_Sum -Sum_add; apply: Sum_nat_le => d d_in.
by rewrite Trials_scal; apply: deviation_crowd_le.
Qed.
End Time.
End Bounds.

(** * Lemma L5 *)

(** What the extra elements cost beyond 2 psi each, at the time t. *)
Definition extra_excess h g n t : R :=
  \Sum_(k < n %% h) element_cost h g n t k - INR (n %% h) * two_psi h g.

(** The bound on its integral. *)
Definition extra_loss h g q r : R :=
  Rmin (X_1 h g r / 2) (X_2 h g r * ((INR g ^ 2 - 1) / 6) / INR q.+1).

Lemma extra_excess_le h g n t : proper_gaps h g -> 0 <= t <= 1 ->
  extra_excess h g n t <= X_1 h g (n %% h) /\
  extra_excess h g n t <= X_2 h g (n %% h) * chi g (n %/ h) t.
Proof.
move=> gaps t01; have t'01 : 0 <= 1 - t <= 1 by lra.
have rh : (n %% h <= h)%N by apply/ltnW/ltn_pmod; case: gaps => /ltnW.
have := extra_cost_le gaps n t01; rewrite /extra_excess; split.
  have := crowds_cost_X_1 gaps rh (n %/ h) t01.
  by have := crowds_cost_X_1 gaps rh (n %/ h) t'01; nra.
have := crowds_cost_X_2 gaps rh (n %/ h) t01; have := crowds_cost_X_2 gaps rh (n %/ h) t'01.
by rewrite chi_mirror; nra.
Qed.

Theorem lemma_L5 h g n : proper_gaps h g ->
  exists2 I, is_RInt (extra_excess h g n) 0 (/ 2) I & I <= extra_loss h g (n %/ h) (n %% h).
Proof.
move=> gaps; have g0 : (0 < g)%N by case: gaps => _ /ltnW.
have [I excess_I] : ex_RInt (extra_excess h g n) 0 (/ 2).
  apply: ex_RInt_minus (ex_RInt_const _ _ _); eexists; apply: Sum_RInt => k.
  exact: RInt_correct (element_cost_integrable h g n k _ _).
exists I => //; apply: Rmin_glb.
  apply: Rle_trans (is_RInt_le _ _ _ _ _ _ _ excess_I (is_RInt_const _ _ (X_1 h g (n %% h))) _) _.
  - lra.
  - by move=> t t_in; apply extra_excess_le => //; lra.
  - by rewrite /scal /= /mult /=; lra.
have [C chi_C C_le] := chi_integral (n %/ h) g0.
have I_le : I <= X_2 h g (n %% h) * C.
  apply: is_RInt_le excess_I (is_RInt_scal _ _ _ _ _ chi_C) _ => [|t t_in]; first lra.
  by apply extra_excess_le => //; lra.
apply: Rle_trans I_le _; rewrite /Rdiv Rmult_assoc; apply: Rmult_le_compat_l; first exact: Max_ge0.
by apply/Rle_div_r; [apply: INR_pos | lra].
Qed.

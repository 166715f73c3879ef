(** The binomial law as a function of its chance: its derivative, its mirror image, and the
    chance at which a given [mass] is largest. Also De Moivre's formula for the mean distance
    from the mean, which is the paper's (7.4). *)
From ThreePass Require Export Base.Trials.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma ratio_range a b : (a <= b)%N -> 0 <= INR a / INR b <= 1.
Proof.
move=> /INR_leq ab; have := pos_INR a; case: (pos_INR b) => [b0|<-] a0.
  by split; [apply: Rdiv_le_0_compat | apply/Rle_div_l]; lra.
by rewrite /Rdiv Rinv_0; lra.
Qed.

Lemma Bin_indicator_range m t (P : pred nat) : 0 <= t <= 1 ->
  0 <= Bin m t (fun x => INR (P x)) <= 1.
Proof. by move=> t01; apply: Trials_range (chances_nseq _ t01) _ => x; apply: INR_bool. Qed.

Lemma Bin_negb m t (P : pred nat) :
  Bin m t (fun x => INR (~~ P x)) = 1 - Bin m t (fun x => INR (P x)).
Proof.
rewrite -[1](Trials_const (nseq m t)) -Trials_sub.
by apply: Trials_ext => x; case: (P x) => /=; ring.
Qed.

Lemma Bin_ext_in m t F G : (forall x, (x <= m)%N -> F x = G x) -> Bin m t F = Bin m t G.
Proof. by move=> FG; apply: Trials_ext_in => x; rewrite size_nseq; apply: FG. Qed.

(** * The derivative *)

Lemma Bin_derive m F t :
  is_derive (fun t => Bin m t F) t (INR m * Bin m.-1 t (fun x => F x.+1 - F x)).
Proof.
have mix (A B : R -> R) a b c : is_derive A t a -> is_derive B t b ->
    c = B t - A t + (1 - t) * a + t * b -> is_derive (fun t => (1 - t) * A t + t * B t) t c.
  move=> dA dB ->; auto_derive; first by repeat split; [exists a | exists b].
  by rewrite (is_derive_unique _ _ _ dA) (is_derive_unique _ _ _ dB); ring.
elim: m F => [|m IH] F; first by rewrite /Bin /=; auto_derive => //; ring.
apply: (mix _ _ _ _ _ (IH F) (IH (fun x => F x.+1))).
case: m {IH} => [|m]; first by rewrite /Bin /=; ring.
by rewrite (S_INR m.+1) !succnK !BinS /Bin !Trials_sub; ring.
Qed.

(** The tail Pr[Bin(m, t) >= k]. *)
Definition upper_tail m k (t : R) : R := Bin m t (fun x => INR (k <= x)%N).

Lemma upper_tail_derive m k t :
  is_derive (upper_tail m k) t (INR m * Bin m.-1 t (fun x => INR (x.+1 == k))).
Proof.
have := Bin_derive m (fun x => INR (k <= x)%N) t; congr (is_derive _ _ (_ * _)).
apply: Trials_ext => x; rewrite leq_eqVlt ltnS eq_sym.
by case: eqP => [<-|_] /=; rewrite ?ltnn /=; ring.
Qed.

Lemma upper_tail_increasing m k s t : 0 <= s <= t -> t <= 1 ->
  upper_tail m k s <= upper_tail m k t.
Proof.
move=> st t1; apply: climbs => [|x xst]; first lra.
split; first exact: upper_tail_derive.
by apply: Rmult_le_pos (pos_INR m) (proj1 (Bin_indicator_range _ _ _)); lra.
Qed.

Lemma upper_tail_mirror m k t : (k <= m.+1)%N ->
  upper_tail m (m.+1 - k) (1 - t) = 1 - upper_tail m k t.
Proof.
move=> km; rewrite /upper_tail Bin_mirror -Bin_negb.
by apply: Bin_ext_in => x xm; congr (INR (nat_of_bool _)); lia.
Qed.

(** * The masses *)

Lemma mass_range m t k : 0 <= t <= 1 -> 0 <= mass m t k <= 1.
Proof. by rewrite -Bin_mass; apply: Bin_indicator_range. Qed.

Lemma mass_step m t k : (INR k + 1) * (1 - t) * mass m t k.+1 = (INR m - INR k) * t * mass m t k.
Proof.
rewrite /mass; case: (ltngtP k m) => [km|mk|->]; first last.
- by rewrite bin_small //=; ring.
- by rewrite !bin_small //=; [ring | apply: ltnW].
have /(congr1 INR) := mul_bin_left m k; rewrite !INRM S_INR (INRB (ltnW km)) => step.
transitivity ((INR k + 1) * INR 'C(m, k.+1) * (t ^ k.+1 * (1 - t) ^ (m - k.+1).+1)).
  by rewrite /=; ring.
by rewrite step subnSK //=; ring.
Qed.

(** The mass at k is largest when the mean is k. For z <= exp (z - 1). *)
Lemma mass_le_centred m t k : (k <= m)%N -> 0 <= t <= 1 -> mass m t k <= mass m (INR k / INR m) k.
Proof.
case: (posnP m) => [->|/INR_pos m0 km t01]; first by rewrite leqn0 => /eqP-> _; right.
have power z j : 0 <= z -> z ^ j <= (INR j / INR m) ^ j * exp (INR m * z - INR j).
  move=> z0; case: (posnP j) => [->|/INR_pos j0].
    by have := exp_ineq1_le (INR m * z - 0); rewrite /=; nra.
  have -> : INR m * z - INR j = INR j * (INR m * z / INR j - 1) by field; lra.
  rewrite -[X in exp (_ * X)]ln_exp -/(Rpower _ _) Rpower_pow; last exact: exp_pos.
  rewrite -Rpow_mult_distr; apply: pow_incr; split => //.
  apply: Rle_trans (Rmult_le_compat_l _ _ _ _ (exp_ineq1_le _)); first by right; field; lra.
  by apply: Rdiv_le_0_compat; lra.
rewrite /mass !Rmult_assoc; apply: Rmult_le_compat_l; first exact: pos_INR.
apply: Rle_trans (Rmult_le_compat _ _ _ _ _ _ (power t k _) (power (1 - t) (m - k)%N _)) _;
  try apply: pow_le; try lra.
rewrite INRB // (_ : _ * (1 - t) - _ = - (INR m * t - INR k)) ?exp_Ropp; last ring.
have -> : (INR m - INR k) / INR m = 1 - INR k / INR m by field; lra.
by right; field; apply: exp_neq_0.
Qed.

(** * De Moivre's formula *)

Lemma Bin_at m t k F : Bin m t (fun x => INR (x == k) * F x) = F k * mass m t k.
Proof.
rewrite -Bin_mass -Trials_scal; apply: Trials_ext => x.
by case: eqP => [->|_] /=; ring.
Qed.

(** By [mass_step], this sum telescopes. *)
Lemma Bin_shortfall m t k :
  Bin m t (fun x => INR (x <= k)%N * (INR m * t - INR x)) = (INR m - INR k) * t * mass m t k.
Proof.
elim: k => [|k IH].
  by under Bin_ext_in do rewrite leqn0; rewrite Bin_at /=; ring.
rewrite (@Bin_ext_in _ _ _ (fun x =>
  INR (x <= k)%N * (INR m * t - INR x) + INR (x == k.+1) * (INR m * t - INR x))) => [|x _].
  by rewrite /Bin Trials_add -/(Bin m t) IH Bin_at -mass_step S_INR; ring.
by rewrite -Rmult_plus_distr_r -INRD; congr (INR _ * _); lia.
Qed.

Theorem de_moivre m t k : INR k <= INR m * t <= INR k + 1 ->
  Bin m t (fun x => Rabs (INR x - INR m * t)) = 2 * (INR m - INR k) * t * mass m t k.
Proof.
move=> floor; rewrite (@Bin_ext_in _ _ _ (fun x =>
  2 * (INR (x <= k)%N * (INR m * t - INR x)) + (INR x - INR m * t))) => [|x _].
  rewrite /Bin Trials_add Trials_scal Trials_sub Trials_const -/(Bin m t).
  by rewrite Bin_shortfall Bin_mean; ring.
by case: leqP => [/INR_leq|/INR_ltn] /= side; split_Rabs; lra.
Qed.

(** Lemma L2. The paired count is Q_d or N - Q_(g-d), by a fair coin. Window g - d of list j + dh is
    the complement of window d of list j; so, by Lemma S3, both are the same h trials with a random
    one left out. So is the paired count. That bounds its second moment, and makes it a sum of N
    independent trials, to which Hoeffding's comparison applies. *)
From ThreePass Require Export Model.Cost.
From ThreePass Require Import Model.Balance Binomial.Deviation Second.Independence.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma Regular_ext_in h g n t d F G : (forall x, (x <= h.-1)%N -> F x = G x) ->
  Regular h g n t d F = Regular h g n t d G.
Proof.
move=> FG; congr (_ / _); apply: eq_bigr => k _; apply: Trials_ext => y; apply: Trials_ext_in.
by rewrite size_other_chances // (leq_trans (ltn_ord k)) ?geq_minr.
Qed.

Lemma regular_cost_paired h g n t : proper_gaps h g -> (0 < n)%N ->
  regular_cost h g n t = \Sum_(1 <= d < g) Paired h g n t d (distance (level h g d)).
Proof.
case=> /ltnW h0 _ co _; pose cost d := Regular h g n t d (distance (level h g d)).
have -> : regular_cost h g n t = \Sum_(1 <= d < g) cost d by rewrite Sum_scal_r exchange_big.
rewrite [RHS]Sum_scal_r Sum_add -/(\Sum_(1 <= d < g) cost d).
suff -> : \Sum_(1 <= d < g) Regular h g n t (g - d) (fun x => distance (level h g d) (h.-1 - x))
          = \Sum_(1 <= d < g) cost d by lra.
rewrite [RHS]big_nat_rev; apply: eq_big_nat => d d_in; rewrite add1n subSS.
have /andP[_ /(level_lt h0) fh] := d_in; apply: Regular_ext_in => x xN.
rewrite level_mirror // /distance !INRB //; last by rewrite -ltnS prednK.
by rewrite Rabs_minus_sym; congr Rabs; ring.
Qed.

Lemma Sum_all_of h rho F : \Sum_(p <- all_of h rho) F p = \Sum_(a < h) F (rho a).
Proof. by rewrite big_map big_iota0. Qed.

Lemma Sum_all_but h rho (a : 'I_h) F :
  \Sum_(p <- all_but h rho a) F p = \Sum_(p <- all_of h rho) F p - F (rho a).
Proof. by rewrite !big_map [in RHS](big_rem (a : nat)) ?mem_iota /= //; ring. Qed.

Section Window.
Variables (h g n : nat) (t : R) (d : nat).
Hypotheses (gaps : proper_gaps h g) (n0 : (0 < n)%N) (t_in : 0 < t < 1) (d_in : (0 < d < g)%N).

Let h0 : (0 < h)%N. Proof. by case: gaps => /ltnW. Qed.
Let g0 : (0 < g)%N. Proof. by case: gaps => _ /ltnW. Qed.
Let co : coprime h g. Proof. by case: gaps. Qed.
Let dg : (d < g)%N. Proof. by case/andP: d_in. Qed.
Let t01 : 0 <= t <= 1. Proof. lra. Qed.
Let f := INR (level h g d).

(** * The count over all h classes *)

Let Whole_mirror F : Whole h g n t (g - d) F = Whole h g n t d (fun x => F (h - x)%N).
Proof.
congr (_ / _); pose list j := Trials (all_of h (row_chance h g n t j (g - d))) F.
rewrite (big_stride _ (h * d) list g0 (coprime1n g)); apply: eq_bigr => j _.
rewrite -[in X in _ = Trials _ X](size_all_of h (row_chance h g n t j d)) -Trials_mirror -map_comp.
by congr Trials; apply: eq_map => i; rewrite mul1n addnC row_chance_complement // ltnW.
Qed.

Let list_mean j := \Sum_(i < h) row_chance h g n t j d i.

Let Sum_list_mean : \Sum_(j < g) list_mean j = INR h * INR d.
Proof.
by rewrite exchange_big -Sum_ord_const; apply: eq_bigr => i _; apply: row_chance_over_lists.
Qed.

Let Whole_mean : Whole h g n t d INR = INR h * share g d.
Proof.
rewrite /Whole /share /Rdiv -Rmult_assoc -Sum_list_mean; congr (_ * _).
by apply: eq_bigr => j _; rewrite Trials_mean Sum_all_of.
Qed.

(** By Lemma S1, a list's mean less f lies in [0, 1], and so is at least its square. *)
Let Whole_moment :
  Whole h g n t d (fun x => (INR x - f) ^ 2) <= row_variance h g n t d + theta h g d.
Proof.
have g_pos := INR_pos g0; have -> : theta h g d = \Sum_(j < g) (list_mean j - f) / INR g.
  rewrite Sum_minus Sum_list_mean Sum_ord_const.
  have -> : theta h g d = INR h * share g d - f by rewrite -level_theta // /f; ring.
  by rewrite /share; field; lra.
rewrite -Rdiv_plus_distr -Sum_add; apply/Rmult_le_compat_r/Sum_le => [|j _].
  exact/Rlt_le/Rinv_0_lt_compat.
rewrite Trials_square !Sum_all_of; have := lemma_S1 n j d h0 g0 t01.
by rewrite -/f -/(list_mean j); move: (list_mean j) (\Sum_(i < h) _) => m v; clear; nra.
Qed.

(** * The paired count *)

Let paired_omits_one : exists rho C, [/\ forall a, 0 <= rho a <= 1,
  Whole h g n t d =1 Trials (all_of h rho) & @omits_one h rho C (Paired h g n t d)].
Proof.
have [_ [rho [C [rho01 whole [C0 total law]]]]] := lemma_S3 h0 co n0 dg t01.
have mirror_g : (g - d < g)%N by clear -d_in; lia.
have [F|C' [C'0 total' law']] := @lemma_S3_omit _ _ _ _ _ h0 co n0 mirror_g t01 (Rminus 1 \o rho).
  by rewrite Whole_mirror whole [in RHS]/all_of map_comp Trials_mirror size_all_of.
exists rho, (fun a => (C a + C' a) / 2); split=> //; split=> [a||F].
- by have := C0 a; have := C'0 a; lra.
- by rewrite Sum_scal_r Sum_add total total'; lra.
rewrite /Paired law law' -Sum_add /Rdiv -Sum_scal_r; apply: eq_bigr => a _.
rewrite [all_but _ (_ \o _) _]map_comp Trials_mirror -/(all_but h rho a).
rewrite (@Trials_ext_in _ (fun x => F (h.-1 - _)%N) F) => [|x]; first ring.
by rewrite size_all_but => /subKn->.
Qed.

Let paired_trials : exists ps, [/\ size ps = h.-1, chances ps & Paired h g n t d =1 Trials ps].
Proof. by have [rho [C [rho01 _]]] := paired_omits_one; apply: omit_one_trials. Qed.

(** The chance that is left out has the mean hu - mu_d. *)
Let omitted_mean rho C : Whole h g n t d =1 Trials (all_of h rho) ->
  @omits_one h rho C (Paired h g n t d) ->
  INR h * share g d - Paired h g n t d INR = \Sum_(a < h) (C a * rho a).
Proof.
move=> whole [_ total ->]; rewrite -Whole_mean whole -[Trials _ _]Rmult_1_l -total.
rewrite -Sum_scal_r -Sum_minus; apply: eq_bigr => a _.
by rewrite !Trials_mean Sum_all_but; ring.
Qed.

(** The paired mean lies in [0, N], and in [hu - 1, hu]. *)
Lemma paired_mean_range :
  0 <= Paired h g n t d INR <= INR h.-1 /\ 0 <= INR h * share g d - Paired h g n t d INR <= 1.
Proof.
split.
  have [ps [<- ps01 ->]] := paired_trials; rewrite Trials_mean.
  by elim: ps01 => [|p s p01 _ IH]; rewrite ?big_nil ?big_cons ?(S_INR (size s)) /=; lra.
have [rho [C [rho01 whole omits]]] := paired_omits_one; rewrite (omitted_mean whole omits).
have [C0 <- _] := omits.
by split; [apply: Sum_ge0 | apply: Sum_le] => a _; have := C0 a; have := rho01 a; clear; nra.
Qed.

Theorem lemma_L2_binomial : Paired h g n t d (distance (level h g d))
  <= deviation h.-1 (level h g d) (Paired h g n t d INR / INR h.-1).
Proof.
have [ps [<- ps01 law]] := paired_trials.
by rewrite !law Trials_mean; apply: Trials_deviation.
Qed.

(** Leaving out the chance r adds 2 r^2 - (1 + 2 theta) r to the second moment; and r^2 <= r. *)
Theorem lemma_L2_moment : Paired h g n t d (fun x => (INR x - INR (level h g d)) ^ 2)
  <= row_variance h g n t d + theta h g d
     + (1 - 2 * theta h g d) * (INR h * share g d - Paired h g n t d INR).
Proof.
have [rho [C [rho01 whole omits]]] := paired_omits_one; rewrite (omitted_mean whole omits).
have [C0 total ->] := omits.
rewrite -[_ + theta h g d]Rmult_1_l -{1}total -Sum_scal_r -Sum_scal -Sum_add; apply: Sum_le => a _.
have := Whole_moment; have := Whole_mean; rewrite !whole Trials_mean !Trials_square !Sum_all_but.
rewrite -level_theta // -/f => ->; move: (\Sum_(p <- _) _) => variance moment.
have r_squared : rho a * rho a <= rho a by have := rho01 a; clear; nra.
have := Rmult_le_compat_l _ _ _ (C0 a) moment; have := Rmult_le_compat_l _ _ _ (C0 a) r_squared.
by clear; lra.
Qed.
End Window.

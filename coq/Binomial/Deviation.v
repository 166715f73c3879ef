(** The function [deviation N f], which is E|Bin(N, x) - f|: its [slope], its convexity, Taylor's
    bound, and how far it can [rise] while the mean stays within 1 of f. This is section 4 of
    docs/proofs/second-conjecture.md, whose Phi_d(mu) is the deviation at x = mu/N. *)
From ThreePass Require Export Model.Cost Base.Hoeffding Binomial.Law.
Set Implicit Arguments.
Unset Strict Implicit.

(** Phi'(mu), at x = mu/N. *)
Definition slope N f (x : R) : R := 2 * Bin N.-1 x (fun y => INR (f <= y)%N) - 1.

(** Phi''(mu) is 2(N - 1)/N times this, Pr[Bin(N - 2, x) = f - 1]. *)
Definition bend N f (x : R) : R := Bin N.-2 x (fun y => INR (y.+1 == f)).

(** A_d, the largest bend. *)
Definition peak N f : R := if (0 < f < N)%N then mass N.-2 (INR f.-1 / INR N.-2) f.-1 else 0.

(** X_d, at x = u. *)
Definition rise N f (x : R) : R :=
  Rmax (deviation N f (INR f.-1 / INR N)) (deviation N f (INR (minn f.+1 N) / INR N))
  - deviation N f x.

(** * Derivatives *)

Lemma distance_step f x : distance f x.+1 - distance f x = 2 * INR (f <= x)%N - 1.
Proof.
rewrite /distance S_INR.
by case: leqP => [/INR_leq|/INR_ltn] /= side; split_Rabs; lra.
Qed.

Lemma deviation_derive N f x : is_derive (deviation N f) x (INR N * slope N f x).
Proof.
have := Bin_derive N (distance f) x.
by rewrite /Bin (Trials_ext _ (distance_step f)) Trials_sub Trials_scal Trials_const.
Qed.

Lemma slope_derive N f x : is_derive (slope N f) x (2 * INR N.-1 * bend N f x).
Proof.
have derive := upper_tail_derive N.-1 f x.
rewrite -[slope N f]/(fun x => 2 * upper_tail N.-1 f x - 1).
auto_derive; first by eexists; apply: derive.
by rewrite (is_derive_unique _ _ _ derive) /bend; ring.
Qed.

Lemma slope_range N f x : 0 <= x <= 1 -> -1 <= slope N f x <= 1.
Proof. by move/(Bin_indicator_range N.-1 (leq f)); rewrite /slope; lra. Qed.

Lemma slope_increasing N f x y : 0 <= x <= y -> y <= 1 -> slope N f x <= slope N f y.
Proof. by move=> xy /(upper_tail_increasing N.-1 f xy); rewrite /slope /upper_tail; lra. Qed.

Lemma peak_range N f : 0 <= peak N f <= 1.
Proof.
rewrite /peak; case: ifP => f_in; last lra.
by apply/mass_range/ratio_range; lia.
Qed.

Lemma bend_le_peak N f x : (f <= N)%N -> 0 <= x <= 1 ->
  INR N.-1 * bend N f x <= INR N.-1 * peak N f.
Proof.
move=> fN x01; case: (posnP N.-1) => [->|N1]; first by rewrite /=; lra.
apply: Rmult_le_compat_l; first exact: pos_INR.
rewrite /bend /peak; case: ifP => f_in.
  case: f f_in {fN} => // f f_in.
  by rewrite (Bin_mass _ _ f); apply: mass_le_centred => //; lia.
rewrite (@Bin_ext_in _ _ _ (fun=> 0)) => [|y yN]; first by right; apply: Trials_const.
by have -> : (y.+1 == f) = false by lia.
Qed.

(** * Exchanging successes and failures *)

Lemma deviation_mirror N f x : (f <= N)%N -> deviation N (N - f) (1 - x) = deviation N f x.
Proof.
move=> fN; rewrite /deviation Bin_mirror; apply: Bin_ext_in => y yN.
by rewrite /distance !INRB // Rabs_minus_sym; congr Rabs; ring.
Qed.

Lemma slope_mirror N f x : (0 < N)%N -> (f <= N)%N -> slope N (N - f) (1 - x) = - slope N f x.
Proof. by case: N => // N _ /(upper_tail_mirror x); rewrite /slope /upper_tail succnK; lra. Qed.

(** * Convexity *)

Lemma distance_convex f : convex (distance f).
Proof. by move=> x; rewrite /distance !S_INR; split_Rabs; lra. Qed.

(** Hoeffding's comparison, for the distance from f. *)
Lemma Trials_deviation ps f : chances ps ->
  Trials ps (distance f) <= deviation (size ps) f (\Sum_(p <- ps) p / INR (size ps)).
Proof.
by move=> ps01; have [] := average_chance ps01; apply: hoeffding (distance_convex f).
Qed.

Lemma above_tangent (F F' : R -> R) x y : (forall z, is_derive F z (F' z)) ->
  (forall a b, 0 <= a <= b -> b <= 1 -> F' a <= F' b) ->
  0 <= x <= 1 -> 0 <= y <= 1 -> F x + F' x * (y - x) <= F y.
Proof.
move=> derive rising x01 y01; have [//|z _|z []] := MVT_gen F x y F'.
  by apply/continuity_pt_filterlim/ex_derive_continuous; exists (F' z).
rewrite /Rmin /Rmax; case: Rle_dec => xy between mean.
  have : F' x <= F' z by apply: rising; lra.
  by nra.
have : F' z <= F' x by apply: rising; lra.
by nra.
Qed.

(** The graph lies above each tangent. Jensen's inequality follows for any mixture. *)
Lemma deviation_tangent N f x y : 0 <= x <= 1 -> 0 <= y <= 1 ->
  deviation N f x + slope N f x * (INR N * (y - x)) <= deviation N f y.
Proof.
move=> x01 y01; apply: Rle_trans (above_tangent (deviation_derive N f) _ x01 y01); first lra.
by move=> a b ab b1; apply: Rmult_le_compat_l (pos_INR N) (slope_increasing N f ab b1).
Qed.

(** * Taylor's bound *)

(** Let K'' bound Phi'' along the segment from x to y. Then K bounds the remainder. *)
Lemma deviation_remainder (K K' K'' : R -> R) N f x y :
  (forall s, is_derive K s (K' s)) -> (forall s, is_derive K' s (K'' s)) ->
  (forall s, 0 <= s <= 1 -> 2 * INR N.-1 * bend N f (x + s * (y - x)) <= INR N * K'' s) ->
  deviation N f y <= deviation N f x + slope N f x * (INR N * (y - x))
    + (K 1 - K 0 - K' 0) * (INR N * (y - x)) ^ 2.
Proof.
move=> dK dK' bound; set e := INR N * (y - x).
pose F s := K s * e ^ 2 - deviation N f (x + s * (y - x)).
pose F' s := K' s * e ^ 2 - slope N f (x + s * (y - x)) * e.
suff : F 0 + F' 0 * (1 - 0) <= F 1.
  by rewrite /F /F' Rmult_0_l Rplus_0_r Rmult_1_l Rplus_minus; lra.
apply: above_tangent => [s|a b ab b1||]; try lra.
  rewrite /F; auto_derive.
    by repeat split; eexists; [apply: dK | apply: deviation_derive].
  rewrite (is_derive_unique _ _ _ (dK s)) (is_derive_unique _ _ _ (deviation_derive _ _ _)).
  by rewrite /F' /e; ring.
apply: (@climbs F' (fun s =>
  INR N * (y - x) ^ 2 * (INR N * K'' s - 2 * INR N.-1 * bend N f (x + s * (y - x))))); first lra.
move=> s sab; split.
  rewrite /F'; auto_derive.
    by repeat split; eexists; [apply: dK' | apply: slope_derive].
  rewrite (is_derive_unique _ _ _ (dK' s)) (is_derive_unique _ _ _ (slope_derive _ _ _)).
  by rewrite /e; ring.
apply: Rmult_le_pos; first exact: Rmult_le_pos (pos_INR N) (pow2_ge_0 _).
by have := bound s; lra.
Qed.

Lemma deviation_taylor N f x y : (0 < N)%N -> (f <= N)%N -> 0 <= x <= 1 -> 0 <= y <= 1 ->
  deviation N f y <= deviation N f x + slope N f x * (INR N * (y - x))
    + peak N f * (INR N - 1) / INR N * (INR N * (y - x)) ^ 2.
Proof.
move=> N0 fN x01 y01; set A := _ / INR N.
apply: Rle_trans (@deviation_remainder (fun s => A * s ^ 2) (fun s => 2 * A * s) (fun=> 2 * A)
  N f x y _ _ _) _ => [s|s|s s01|]; try by [auto_derive => //; ring | lra].
have /(bend_le_peak fN) : 0 <= x + s * (y - x) <= 1 by nra.
have -> : INR N * (2 * A) = 2 * (INR N.-1 * peak N f).
  by rewrite /A INR_pred //; field; have := INR_pos N0; lra.
by lra.
Qed.

(** A simpler form, for any bound A on the peak. *)
Lemma deviation_quadratic A N f x y : (0 < N)%N -> (f <= N)%N -> 0 <= x <= 1 -> 0 <= y <= 1 ->
  peak N f <= A ->
  deviation N f y <= deviation N f x + slope N f x * (INR N * (y - x)) + A * (INR N * (y - x)) ^ 2.
Proof.
move=> N0 fN x01 y01 bound; apply: Rle_trans (deviation_taylor N0 fN x01 y01) _.
apply/Rplus_le_compat_l/Rmult_le_compat_r; first exact: pow2_ge_0.
by have := INR_pos N0; have := peak_range N f => *; apply/Rle_div_l; nra.
Qed.

(** * The rise *)

(** A convex function is largest at an end. *)
Lemma deviation_rise N f x mu : (0 < N)%N -> (f <= N)%N -> 0 <= mu <= INR N ->
  INR f - 1 <= mu <= INR f + 1 -> deviation N f (mu / INR N) <= deviation N f x + rise N f x.
Proof.
move=> /INR_pos N0 fN mu_in near; rewrite /rise Rplus_minus.
have tangent a : (a <= N)%N -> deviation N f (mu / INR N) + slope N f (mu / INR N) * (INR a - mu)
    <= deviation N f (INR a / INR N).
  move/ratio_range=> a01; apply: Rle_trans (@deviation_tangent N f (mu / INR N) _ _ a01).
    by right; field; lra.
  by split; [apply: Rdiv_le_0_compat | apply/Rle_div_l]; lra.
case: (Rle_dec (slope N f (mu / INR N)) 0) => sign.
  apply: Rle_trans (Rmax_l _ _); apply: Rle_trans (tangent _ (leq_trans (leq_pred f) fN)).
  have : INR f.-1 <= mu by case: (posnP f) => [->|/INR_pred->] /=; lra.
  by nra.
apply: Rle_trans (Rmax_r _ _); apply: Rle_trans (tangent _ (geq_minr _ _)).
have : mu <= INR (minn f.+1 N) by rewrite /minn; case: ifP; rewrite ?S_INR; lra.
by nra.
Qed.

(** To bound the rise, bound the deviation wherever the mean is within 1 of f. *)
Lemma rise_le N f x c : (0 < N)%N -> (f <= N)%N ->
  (forall y, 0 <= y <= 1 -> INR f - 1 <= INR N * y <= INR f + 1 ->
     deviation N f y <= deviation N f x + c) ->
  rise N f x <= c.
Proof.
move=> /INR_pos N0 fN bound.
have at_end a : [&& a <= N, a <= f.+1 & f <= a.+1]%N ->
    deviation N f (INR a / INR N) <= deviation N f x + c.
  case/and3P=> /ratio_range a01 /INR_leq af /INR_leq fa; apply: bound => //.
  have -> : INR N * (INR a / INR N) = INR a by field; lra.
  by rewrite !S_INR in af fa; lra.
by rewrite /rise; apply/Rle_minus_l; rewrite Rplus_comm; apply: Rmax_lub; apply: at_end; lia.
Qed.

(** What the bounds use of a window: u = d/g, f = floor(hu) and N = h - 1. *)
Lemma window_facts h g d : (1 < h)%N -> (0 < d < g)%N ->
  [/\ (0 < h.-1)%N, (level h g d <= h.-1)%N, 0 < share g d < 1
    & INR (level h g d) <= (INR h.-1 + 1) * share g d < INR (level h g d) + 1].
Proof.
move=> h1 d_in; have /andP[d0 dg] := d_in; have g0 := ltn_trans d0 dg.
split; [lia | by have := level_lt (ltnW h1) dg; lia | exact: share_range |].
rewrite -S_INR (ltn_predK h1) -level_theta //.
suff : 0 <= theta h g d < 1 by lra.
have := INR_ltn (ltn_pmod (h * d) g0); have := pos_INR ((h * d) %% g) => *.
by split; [apply: Rdiv_le_0_compat | apply/Rlt_div_l]; lra.
Qed.

Lemma rise_range h g d : (1 < h)%N -> (0 < d < g)%N ->
  0 <= rise h.-1 (level h g d) (share g d) <= 2.
Proof.
move=> h1 /(window_facts h1)[]; move: h.-1 (level h g d) (share g d) => N f u N0 fN u01 floor.
have N_pos := INR_pos N0; split.
  suff : deviation N f (INR N * u / INR N) <= deviation N f u + rise N f u.
    by rewrite (_ : _ / _ = u); [lra | field; lra].
  by apply: deviation_rise => //; nra.
apply: rise_le => // y y01 near.
have := @deviation_tangent N f y u y01 ltac:(lra); have := slope_range N f y01.
have : -2 <= INR N * (u - y) <= 2 by lra.
by move: (INR N * (u - y)) => e; clear; nra.
Qed.

(** The three bounds of Lemma L2, for the excess of a window's cost over its share of 2 psi.
    A rule chooses one of them for each window. Windows d and g - d have the same paired cost,
    so a rule speaks of d <= g/2 only. For n < h this gives the last claim of Proposition L6. *)
From ThreePass Require Export Base.Halves Binomial.Deviation Model.Deficit.
From ThreePass Require Export Leftover.PairedMean Second.Pairing.
Set Implicit Arguments.
Unset Strict Implicit.

(** M, the bound on the second moment. *)
Definition paired_moment h g d (mu v : R) : R :=
  v + theta h g d + (1 - 2 * theta h g d) * (INR h * share g d - mu).

(** The docs' C_d^a. *)
Definition excess h g (a d : nat) (mu v : R) : R :=
  match a with
  | 0%N => deviation h.-1 (level h g d) (mu / INR h.-1)
  | 1%N => paired_moment h g d mu v
  | _ => (paired_moment h g d mu v + 2) / 3
  end - deviation h.-1 (level h g d) (share g d).

(** A rule lists a_1, a_2, ...; those that it leaves out are 0. *)
Definition total_excess h g (rule : seq nat) (mu : nat -> R) (v : R) : R :=
  \Sum_(d <- iota 1 g./2) (INR (multiplicity g d) * excess h g (nth 0%N rule d.-1) d (mu d) v).

Lemma half_window g d : d \in iota 1 g./2 -> (0 < d < g)%N.
Proof. by rewrite mem_iota; lia. Qed.

(** Each bound is convex: it lies above a tangent plane. *)
Lemma excess_tangent h g a d mu v : (1 < h)%N -> 0 <= mu <= INR h.-1 ->
  exists A B, forall mu' v', 0 <= mu' <= INR h.-1 ->
    excess h g a d mu v + A * (mu' - mu) + B * (v' - v) <= excess h g a d mu' v'.
Proof.
move=> h1 mu_in; rewrite /excess /paired_moment; case: a => [|[|_]]; first last.
- by exists (- (1 - 2 * theta h g d) / 3), (/ 3) => *; lra.
- by exists (- (1 - 2 * theta h g d)), 1 => *; lra.
have N0 : 0 < INR h.-1 by apply: INR_pos; lia.
have chance m : 0 <= m <= INR h.-1 -> 0 <= m / INR h.-1 <= 1.
  by move=> ?; split; [apply/Rle_div_r | apply/Rle_div_l]; lra.
exists (slope h.-1 (level h g d) (mu / INR h.-1)), 0 => mu' v' mu'_in.
have := deviation_tangent h.-1 (level h g d) (chance _ mu_in) (chance _ mu'_in).
by rewrite (_ : INR h.-1 * _ = mu' - mu); [lra | field; lra].
Qed.

(** * Lemma L2 *)

Section Cost.
Variables (h g n : nat) (t : R).
Hypotheses (gaps : proper_gaps h g) (n0 : (0 < n)%N) (t01 : 0 < t < 1).

Let Regular_le_affine d F G a b : (d < g)%N -> (forall x, F x <= a * G x + b) ->
  Regular h g n t d F <= a * Regular h g n t d G + b.
Proof.
move=> dg FG; have [h1 _ co] := gaps.
have some : 0 < INR (occupied h n) by apply: INR_pos; rewrite leq_min n0 ltnW.
apply/Rle_div_l => //.
apply: (@Rle_trans _ (\Sum_(k < occupied h n) (a * Element h g n t k d G + b))); last first.
  rewrite Sum_add Sum_scal Sum_ord_const /Regular; set total := \Sum_(k < _) _.
  by right; field; lra.
apply: Sum_le => k _; apply: Rle_trans (Element_le n co _ k dg FG) _; first lra.
rewrite /Element /Bin; under Trials_ext do rewrite Trials_add Trials_scal Trials_const.
by rewrite Trials_add Trials_scal Trials_const; right.
Qed.

Let Paired_le_affine d F G a b : (0 < d < g)%N -> (forall x, F x <= a * G x + b) ->
  Paired h g n t d F <= a * Paired h g n t d G + b.
Proof.
move=> d_in FG; have [dg mirror_lt] : (d < g)%N /\ (g - d < g)%N by lia.
have := Regular_le_affine dg FG; have := Regular_le_affine mirror_lt (fun x => FG (h.-1 - x)%N).
by rewrite /Paired; lra.
Qed.

Theorem lemma_L2 a d v : (0 < d < g)%N -> row_variance h g n t d <= v ->
  Paired h g n t d (distance (level h g d)) - deviation h.-1 (level h g d) (share g d)
  <= excess h g a d (Paired h g n t d INR) v.
Proof.
move=> d_in v_ge; apply: Rplus_le_compat_r; have moment := lemma_L2_moment gaps n0 t01 d_in.
have by_square A B : (forall k, INR k <= A * INR k ^ 2 + B) ->
    Paired h g n t d (distance (level h g d))
    <= A * Paired h g n t d (fun x => (INR x - INR (level h g d)) ^ 2) + B.
  by move=> le; apply: Paired_le_affine => // x; rewrite -pow2_abs /distance -INR_gap.
rewrite /paired_moment; case: a => [|[|_]]; first exact: lemma_L2_binomial.
  apply: Rle_trans (by_square 1 0 _) _; last lra.
  by clear; case=> [|k]; rewrite ?S_INR /=; [lra | have := pos_INR k; nra].
apply: Rle_trans (by_square (/ 3) (2 / 3) _) _; last lra.
by clear; case=> [|[|k]]; rewrite ?S_INR /=; [lra | lra | have := pos_INR k; nra].
Qed.

Let Paired_twin d : (0 < d < g)%N ->
  Paired h g n t (g - d) (distance (level h g (g - d))) = Paired h g n t d (distance (level h g d)).
Proof.
move=> d_in; have [/ltnW h0 _ co] := gaps; have /andP[_ dg] := d_in.
have same e F G : (forall x, (x <= h.-1)%N -> F x = G x) ->
    Regular h g n t e F = Regular h g n t e G.
  move=> FG; congr (_ / _); apply: eq_bigr => k _; apply: Trials_ext => y.
  by apply: Trials_ext_in; rewrite size_other_chances // (leq_trans (ltn_ord k)) ?geq_minr.
rewrite /Paired subKn ?(ltnW dg) // level_mirror // Rplus_comm; have := level_lt h0 dg.
move: (level h g d) => f fh; congr ((_ + _) / 2); apply: same => x xN.
  by rewrite /distance -!INR_gap /gap; congr INR; lia.
by rewrite /distance -!INR_gap /gap; congr INR; lia.
Qed.

Lemma cost_le_excess rule v : (forall d, (0 < d < g)%N -> row_variance h g n t d <= v) ->
  regular_cost h g n t - two_psi h g <= total_excess h g rule (fun d => Paired h g n t d INR) v.
Proof.
move=> v_ge; have [/ltnW h0 /ltnW g0 co] := gaps.
rewrite regular_cost_paired // -Sum_minus Sum_symmetric // => [|d d_in].
  apply: Sum_le => d /half_window d_in; apply: Rmult_le_compat_l (pos_INR _) _.
  exact/lemma_L2/v_ge.
have /andP[_ dg] := d_in; rewrite Paired_twin // level_mirror // share_mirror ?(ltnW dg) //.
by rewrite deviation_mirror // -ltnS prednK // level_lt.
Qed.
End Cost.

(** * The variance *)

Lemma circular_period g : has_period g (circular g).
Proof.
move=> z; rewrite /circular -(Zdiv.Z_mod_plus_full z 1) -(Zdiv.Z_mod_plus_full (- z) (-1)).
by congr (IZR (Z.min (_ mod _) (_ mod _))); lia.
Qed.

Lemma circular_near g z : (0 < g)%N -> exists k, circular g z = Rabs (IZR (z + k * Z.of_nat g)).
Proof.
move=> g0; have gZ : (0 < Z.of_nat g)%Z by lia.
have rest x : (x mod Z.of_nat g = Z.abs (x + - (x / Z.of_nat g) * Z.of_nat g))%Z.
  rewrite Z.mul_opp_l Z.add_opp_r -Zdiv.Zmod_eq_full; last lia.
  by rewrite Z.abs_eq //; apply Z.mod_pos_bound.
rewrite /circular !rest; apply Z.min_case; first by eexists; apply: abs_IZR.
by exists (- z / Z.of_nat g)%Z; rewrite -abs_IZR; move: (_ / _)%Z => k; congr IZR; lia.
Qed.

Lemma circular_step g z e : (0 < g)%N -> circular g (z + e) <= circular g z + Rabs (IZR e).
Proof.
move=> g0; have [k ->] := circular_near z g0; apply: Rle_trans (Rabs_triang _ _).
rewrite -plus_IZR; apply: Rle_trans (circular_le_abs _ g0); right.
rewrite -(has_period_mod _ (circular_period g)) -(Zdiv.Z_mod_plus_full _ k).
by rewrite (has_period_mod _ (circular_period g)) Z.add_shuffle0.
Qed.

(** Each step adds at most 2y to the mean distance. *)
Lemma Kernel_circular_more g m k t : (0 < g)%N -> 0 <= t <= 1 ->
  Kernel (m + k) t (circular g) <= Kernel m t (circular g) + INR k * (2 * (t * (1 - t))).
Proof.
move=> g0 t01; elim: k => [|k IH]; first by rewrite addn0 /=; lra.
suff : Kernel (m + k).+1 t (circular g) <= Kernel (m + k) t (circular g) + 2 * (t * (1 - t)).
  by rewrite addnS S_INR; lra.
rewrite KernelS -[2 * _ in X in _ <= X](Kernel_const (m + k) t) -Kernel_add.
apply: Kernel_le => // z; have y0 : 0 <= t * (1 - t) by clear IH; nra.
have := circular_step z (- (1)) g0; have := circular_step z 1 g0.
by rewrite Z.add_opp_r opp_IZR Rabs_Ropp Rabs_R1; move: (t * _) y0 => y; clear; nra.
Qed.

(** * Fewer elements than classes *)

Theorem proposition_L6_short h g r rule : proper_gaps h g -> (0 < r < h)%N ->
  total_excess h g rule (short_mean h g r) (INR r / (2 * INR g)) <= 0 -> 0 <= deficit h g r.
Proof.
move=> gaps r_in no_excess; have [/ltnW h0 /ltnW g0 co] := gaps; have /andP[r0 rh] := r_in.
apply: deficit_ge0 => // t t_in.
have [t01 t01'] : 0 < t < 1 /\ 0 <= t <= 1 by lra.
have variance d : (0 < d < g)%N -> row_variance h g r t d <= INR r / (2 * INR g).
  move=> d_in; apply -> Rle_div_r; last by have := INR_pos g0; lra.
  suff : \Sum_(i < h) Kernel (class_size h i r) t (circular g) <= INR r * / 2.
    by have := row_variance_kernel r co t01' d_in; lra.
  rewrite -Sum_ord_const (big_ord_widen h (fun=> / 2) (ltnW rh)) [X in _ <= X]big_mkcond.
  apply: Sum_le => i _; rewrite class_sizeE // divn_small // modn_small //.
  apply: Rle_trans (Kernel_circular_more _ _ g0 t01') _; have := pow2_ge_0 (t - / 2).
  by rewrite Kernel0 -[circular g 0]/0; case: (i < r)%N => /=; lra.
have := cost_le_excess gaps r0 t01 rule variance.
have -> : forall v, total_excess h g rule (fun d => Paired h g r t d INR) v
    = total_excess h g rule (short_mean h g r) v.
  by move=> v; apply: eq_big_seq => d /half_window d_in; rewrite lemma_L3_short.
rewrite total_cost_split // divn_small // modn_small // /regular_cost /occupied.
rewrite (minn_idPl (ltnW rh)) Rmult_0_l Rplus_0_l (Rmult_comm (INR r)).
set total := \Sum_(k < r) _ => le.
by apply/(Rle_div_l _ _ _ (INR_pos r0)); lra.
Qed.

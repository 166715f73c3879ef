(** Lemma S12(c): sums over the windows of any g >= 256 are close to those of one reference g'.
    Each sum is the mean of a function of u over a grid, so [lemma_C8] applies. With
    epsilon = 1/256 + 1/g', the errors are
    - N epsilon, for 2 psi / g;
    - (Lambda - 1 + pi v) epsilon, for b_v;
    - F(1/2) epsilon, for the mean of F = [deviation_floor h]. *)
From ThreePass Require Export Regions.Variation Second.GainLoss Binomial.Large.
Set Implicit Arguments.
Unset Strict Implicit.

Definition grid_error (g' : nat) : R := 1 / 256 + 1 / INR g'.

(** The total of the slope's first f jumps. Lambda is this at f = N. *)
Definition slope_jumps h f : R := 2 * \Sum_(0 <= a < f) mass h.-2 (share h a.+1) a.

(** P(h): a lower bound for the mean of [deviation_floor h] over any grid of 256 points or more. *)
Definition floor_mean h g' : R :=
  grid_mean g' (deviation_floor h) - deviation_floor h (1 / 2) * grid_error g'.

Lemma INR256 : INR 256 = 256.
Proof. by rewrite INR_IZR_INZ. Qed.

(** * The variations *)

Lemma deviation00 N : deviation N 0 0 = 0.
Proof.
rewrite /deviation /Bin (@Trials_ext _ _ INR) => [|y]; first by rewrite -/(Bin _ _) Bin_mean; ring.
by rewrite /distance Rminus_0_r Rabs_pos_eq //; apply: pos_INR.
Qed.

(** Phi has a slope of at most N, and jumps of at most 1. *)
Lemma deviation_variation h : (0 < h)%N ->
  dominates (piecewise h (fun f u => INR h.-1 * u + INR f)) (piecewise h (deviation h.-1)).
Proof.
move=> h0; apply: dominates_piecewise => // [f x y xy y1|f fh].
  have x01 : 0 <= x <= 1 by lra.
  have y01 : 0 <= y <= 1 by lra.
  have := deviation_tangent h.-1 f x01 y01; have := slope_range h.-1 f x01.
  have := deviation_tangent h.-1 f y01 x01; have := slope_range h.-1 f y01.
  have : 0 <= INR h.-1 * (y - x) by apply: Rmult_le_pos; [apply: pos_INR | lra].
  by move=> *; apply: Rabs_le; nra.
cbv zeta; rewrite /deviation /Bin -Trials_sub; apply: Rabs_le.
apply: Trials_range (chances_nseq _ (share_unit h0 (ltnW fh))) _ => y.
by rewrite /distance !S_INR; split_Rabs; lra.
Qed.

Lemma slope_step N f x : slope N f.+1 x = slope N f x - 2 * mass N.-1 x f.
Proof.
rewrite /slope -Bin_mass /Bin (@Trials_ext _ _ (fun y => INR (f <= y)%N - INR (y == f))).
  by rewrite Trials_sub; ring.
by move=> y; case: ltngtP => /=; lra.
Qed.

(** The slope rises between its jumps, which are downward. *)
Lemma slope_variation h : (0 < h)%N ->
  dominates (piecewise h (fun f u => slope h.-1 f u + 2 * slope_jumps h f))
            (piecewise h (slope h.-1)).
Proof.
move=> h0; apply: dominates_piecewise => // [f x y xy y1|f fh].
  by have := slope_increasing h.-1 f xy y1 => ?; apply: Rabs_le; lra.
have : 0 <= mass h.-2 (share h f.+1) f.
  rewrite -Bin_mass; apply: Trials_ge0 (chances_nseq _ (share_unit h0 (ltnW fh))) _ => y.
  exact: pos_INR.
by rewrite /= slope_step /slope_jumps big_nat_recr //= => ?; apply: Rabs_le; lra.
Qed.

Lemma dominates_wave V F w : 0 <= w -> dominates V F -> (forall u, 0 <= u <= 1 -> -1 <= F u <= 1) ->
  dominates (fun u => V u + w * u) (fun u => F u * sin (w * u)).
Proof.
move=> w0 VF bounded x y xy y1.
have wave : Rabs (sin (w * y) - sin (w * x)) <= w * y - w * x.
  have [c [-> _]] := MVT_abs sin cos (w * x) (w * y) (fun c _ => derivable_pt_lim_sin c).
  have := Rabs_le _ 1 (COS_bound c); have : 0 <= w * y - w * x by nra.
  by move=> ge0; rewrite (Rabs_pos_eq _ ge0); nra.
have shrinks a b : -1 <= b <= 1 -> Rabs (a * b) <= Rabs a.
  by move=> /(Rabs_le b 1); rewrite Rabs_mult; have := Rabs_pos a; nra.
have -> : F y * sin (w * y) - F x * sin (w * x)
    = (F y - F x) * sin (w * y) + (sin (w * y) - sin (w * x)) * F x by ring.
apply: Rle_trans (Rabs_triang _ _) _; have := VF x y xy y1.
have := shrinks (F y - F x) _ (SIN_bound (w * y)).
by have := shrinks (sin (w * y) - sin (w * x)) _ (bounded x ltac:(lra)); lra.
Qed.

Lemma deviation_floor_le h u u' : u * (1 - u) <= u' * (1 - u') ->
  deviation_floor h u <= deviation_floor h u'.
Proof.
move/(Rmult_le_compat_l _ _ _ (pos_INR h)) => wider.
by apply/sqrt_le_1_alt/Rmult_le_compat_l/Rle_max_compat_l; rewrite /spread; lra.
Qed.

(** The floor rises up to 1/2, and then falls. *)
Lemma floor_variation h (F := deviation_floor h) :
  dominates (fun u => if Rltb u (1 / 2) then F u else 2 * F (1 / 2) - F u) F.
Proof.
move=> x y xy y1; have peak u : F u <= F (1 / 2).
  by apply: deviation_floor_le; have := pow2_ge_0 (u - 1 / 2); lra.
have := peak x; have := peak y; do 2!case: RltbP => ?; move=> *; apply: Rabs_le; try lra.
  suff : F x <= F y by lra.
  by apply: deviation_floor_le; nra.
suff : F y <= F x by lra.
by apply: deviation_floor_le; nra.
Qed.

(** * The comparisons *)

Section Compare.
Variables h g g' : nat.
Hypotheses (h1 : (1 < h)%N) (g_large : (256 <= g)%N) (g'0 : (0 < g')%N).
Let h0 : (0 < h)%N := ltnW h1.

Lemma grids_close V F : dominates V F -> F 0 = 0 -> F 1 = 0 ->
  Rabs (grid_mean g F - grid_mean g' F) <= (V 1 - V 0) / 2 * grid_error g'.
Proof. by move=> VF F0 F1; rewrite /grid_error -INR256; apply: lemma_C8. Qed.

Theorem lemma_S12c_psi : two_psi h g' / INR g' - INR h.-1 * grid_error g' <= two_psi h g / INR g.
Proof.
have := grids_close (deviation_variation h0); rewrite !grid_mean_piecewise // -!/(two_psi _ _).
have := deviation_mirror 0 (leq0n h.-1); rewrite subn0 Rminus_0_r /piecewise piece0 // piece1 //.
by move=> -> /(_ (deviation00 _) (deviation00 _)) /Rabs_le_between; rewrite [INR 0]/=; lra.
Qed.

Theorem lemma_S12c_wave v : Rabs (slope_wave h g v - slope_wave h g' v)
  <= (slope_jumps h h.-1 - 1 + PI * INR v) * grid_error g'.
Proof.
have w0 : 0 <= 2 * INR v * PI by have := PI_RGT_0; have := pos_INR v; nra.
have mean k : slope_wave h k v
    = grid_mean k (piecewise h (fun f u => slope h.-1 f u * sin (2 * INR v * PI * u))).
  rewrite grid_mean_piecewise //; congr (_ / _); apply: eq_bigr => d _.
  by congr (_ * sin _); rewrite /angle /share /Rdiv; ring.
have wave := dominates_wave w0 (slope_variation h0) (fun u => @slope_range _ _ u).
rewrite !mean; apply: Rle_trans (grids_close wave _ _) _.
- by rewrite Rmult_0_r sin_0; ring.
- by rewrite Rmult_1_r -[_ * PI]Rplus_0_l sin_period sin_0; ring.
have first : slope h.-1 0 0 = 1 by rewrite /slope /Bin (Trials_const _ 1); ring.
have last : slope h.-1 h.-1 1 = - slope h.-1 0 0.
  by rewrite -slope_mirror ?subn0 ?Rminus_0_r //; lia.
by rewrite /piecewise piece0 // piece1 // last first {2}/slope_jumps big_geq //; lra.
Qed.

Theorem lemma_S12c_floor : floor_mean h g' <= grid_mean g (deviation_floor h).
Proof.
have ends u : u * (1 - u) = 0 -> deviation_floor h u = 0.
  rewrite /deviation_floor /spread /plus_part => ->.
  by rewrite Rmax_left ?Rmult_0_r ?sqrt_0 //; lra.
have F0 : deviation_floor h 0 = 0 by apply: ends; ring.
have F1 : deviation_floor h 1 = 0 by apply: ends; ring.
move/Rabs_le_between: (grids_close (@floor_variation h) F0 F1).
by rewrite /floor_mean F0 F1; do 2!case: RltbP => ?; lra.
Qed.
End Compare.

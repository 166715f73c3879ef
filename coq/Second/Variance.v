(** Lemma C3: the row variance v_d is at most h V(s). By Model/Kernel.v it is enough to bound the
    mean distance of two independent Bin(m, t), which is at most 2mt and at most sqrt(4mt/3). *)
From ThreePass Require Export Model.Cost.
From ThreePass Require Import Model.Kernel Model.ClassSums Binomial.Wallis.
Set Implicit Arguments.
Unset Strict Implicit.

(** V(s). *)
Definition variance_bound (g : nat) (s : R) : R := Rmin (2 * s) (sqrt (4 * s / 3)) / INR g.

(** A step of the kernel is the difference of two fair coins with chance 4t(1 - t), or else 0. *)
Lemma Kernel_fair_steps m t F :
  Kernel m t F = Bin m (4 * (t * (1 - t))) (fun j => Kernel j (/ 2) F).
Proof.
elim: m F => [//|m IH] F.
rewrite KernelS IH BinS -!Trials_scal -Trials_add; apply: Trials_ext => j.
by rewrite KernelS -!Kernel_scal -Kernel_add; apply: Kernel_ext => z; field.
Qed.

(** Counting the failures of the second binomial makes the difference Bin(2j, 1/2) - j. *)
Lemma fair_distance j : Kernel j (/ 2) (fun z => Rabs (IZR z)) = INR j * wallis j.
Proof.
rewrite -fair_deviation mul2n -addnn /Bin nseqD Trials_cat; apply: Trials_ext => a.
have {1}-> : / 2 = 1 - / 2 by lra.
rewrite Bin_mirror; apply: Trials_ext_in => b; rewrite size_nseq => bj.
by rewrite minus_IZR -!INR_IZR_INZ INRB // INRD; congr Rabs; ring.
Qed.

(** j W_j is at most sqrt(j/3), and so lies below that root's tangents. *)
Lemma fair_distance_tangent j a : 2 * a * (INR j * wallis j) <= INR j / 3 + a * a.
Proof.
have j0 := pos_INR j; have := lemma_C1 j.
rewrite -[/ _]Rmult_1_l -Rle_div_r => [upper|]; last lra.
have : (INR j * wallis j) ^ 2 <= INR j / 3 by have := pow2_ge_0 (wallis j); nra.
by have := pow2_ge_0 (INR j * wallis j - a); lra.
Qed.

Section Distance.
Variables (m : nat) (t : R).
Hypothesis t01 : 0 <= t <= 1.

Lemma distance_linear : Kernel m t (fun z => Rabs (IZR z)) <= INR m * (2 * t).
Proof.
apply: Rle_trans (_ : Kernel m t (fun z => IZR z ^ 2) <= _).
  apply: Kernel_le => // z; rewrite -abs_IZR /= Rmult_1_r -mult_IZR.
  by apply: IZR_le; nia.
by rewrite Kernel_square; have := pos_INR m; have := pow2_ge_0 t; nra.
Qed.

Lemma distance_tangent a :
  2 * a * Kernel m t (fun z => Rabs (IZR z)) <= INR m * (4 * t / 3) + a * a.
Proof.
rewrite Kernel_fair_steps -Trials_scal; set y := 4 * (t * (1 - t)).
have y01 : 0 <= y <= 1 by have := pow2_ge_0 (2 * t - 1); rewrite /y; nra.
apply: Rle_trans (_ : Bin m y (fun j => / 3 * INR j + a * a) <= _).
  apply: Trials_le (chances_nseq _ y01) _ => j.
  by rewrite fair_distance; have := fair_distance_tangent j a; lra.
rewrite /Bin Trials_add Trials_const Trials_scal -/(Bin m y) Bin_mean /y.
by have := pos_INR m; have := pow2_ge_0 t; nra.
Qed.
End Distance.

Theorem lemma_C3 h g n t d : proper_gaps h g -> 0 <= t <= 1 -> (0 < d < g)%N ->
  row_variance h g n t d <= INR h * variance_bound g (INR n * t / INR h).
Proof.
case=> /ltnW h0 /ltnW g0 co t01 d_in; have hR := INR_pos h0; have gR := INR_pos g0.
pose total := \Sum_(i < h) Kernel (class_size h i n) t (fun z => Rabs (IZR z)).
have below_total : INR g * row_variance h g n t d <= total.
  apply: Rle_trans (row_variance_kernel n co t01 d_in) _; apply: Sum_le => i _.
  by apply: Kernel_le => // z; apply: circular_le_abs.
rewrite /variance_bound; set s := INR n * t / INR h.
have nt : INR n * t = s * INR h by rewrite /s; field; lra.
suff : total / INR h <= Rmin (2 * s) (sqrt (4 * s / 3)).
  by rewrite Rle_div_l // /Rdiv -Rmult_assoc -Rle_div_r //; lra.
apply: Rmin_glb.
  rewrite Rle_div_l //; apply: Rle_trans (_ : INR n * (2 * t) <= _); last lra.
  by rewrite -(Sum_elements_const n _ h0); apply: Sum_le => i _; apply: distance_linear.
apply: le_sqrt_tangents => [|a _]; first by have := pos_INR n; nra.
rewrite {1}/Rdiv -Rmult_assoc Rle_div_l //.
apply: Rle_trans (_ : INR n * (4 * t / 3) + INR h * (a * a) <= _); last lra.
rewrite -(Sum_elements_const n _ h0) -Sum_ord_const -Sum_add -Sum_scal.
by apply: Sum_le => i _; apply: distance_tangent.
Qed.

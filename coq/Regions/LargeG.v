(** Lemma S12(a): bounds for the cost that serve for every g >= 256.
    Times are in units of g^2, and costs in units of g - 1. With G = 256, the cost on the cell
    from s' to s is at most each of
      Gamma (h sqrt (4s/3) + m(G^2 s')),
      (N/2 + N sqrt (2 G^2 s + 1/2)) / (G - 1) + 2s (hG / (G - N))^2,   if h <= G. *)
From ThreePass Require Export Regions.LargeH Second.Steps.
Set Implicit Arguments.
Unset Strict Implicit.

Definition scaled_moment (h : nat) (s' s : R) : R :=
  INR h * sqrt (4 * s / 3) + moment_constant (65536 * s').

Definition scaled_steps (h : nat) (s : R) : R :=
  (INR h.-1 / 2 + INR h.-1 * sqrt (2 * (65536 * s) + 1 / 2)) / 255
  + 2 * s * (INR h * 256 / (256 - INR h.-1)) ^ 2.

Lemma scaled_root k x : 0 <= k -> sqrt x * k = sqrt (k ^ 2 * x).
Proof. by move=> k0; rewrite sqrt_mult_alt ?sqrt_pow2 //; [ring | apply: pow2_ge_0]. Qed.

Section LargeG.
Variable g : nat.
Hypothesis g_large : (256 <= g)%N.

Lemma large_real : 256 <= INR g.
Proof. by rewrite -INR256; apply: INR_leq. Qed.

Lemma large_square : 65536 <= INR g ^ 2.
Proof. by have := large_real; nra. Qed.

Lemma scaled_moment_ge h s' s x' x : 0 <= s' -> INR g ^ 2 * s' <= x' -> x <= INR g ^ 2 * s ->
  INR h * variance_bound g x + moment_constant x' <= scaled_moment h s' s.
Proof.
move=> s'0 after before; have g256 := large_real; apply: Rplus_le_compat; last first.
  by apply: (proj2 (moment_constant_falls _)); have := large_square; nra.
apply/(Rmult_le_compat_l _ _ _ (pos_INR h))/Rle_div_l; first lra.
rewrite scaled_root; last lra.
by apply/(Rle_trans _ _ _ (Rmin_r _ _))/sqrt_le_1_alt; lra.
Qed.

Lemma scaled_steps_ge h s x : (0 < h <= 256)%N -> 0 <= s -> x <= INR g ^ 2 * s ->
  steps_bound h g x <= (INR g - 1) * scaled_steps h s.
Proof.
case/andP=> h0 h_small s0 before; have g256 := large_real; have N0 := pos_INR h.-1.
rewrite /steps_bound /scaled_steps; set root := sqrt (_ + 1 / 2); set stride := _ / (256 - _).
have roots : sqrt (2 * x + / 2) <= (INR g - 1) / 255 * root.
  apply: (Rle_trans _ (root * (INR g / 256))); last by have : 0 <= root := sqrt_pos _; nra.
  rewrite scaled_root; last lra.
  by apply: sqrt_le_1_alt; have := large_square; lra.
have gamma0 : 0 < INR (g %/ h) by apply: INR_pos; rewrite divn_gt0 //; lia.
have strides : (INR g / INR (g %/ h)) ^ 2 <= stride ^ 2.
  have /INR_ltn := ltn_ceil g h0; have := INR_leq h_small.
  rewrite INR256 INRM S_INR /stride INR_pred // => small floor.
  apply: pow_incr; split; first by apply: Rdiv_le_0_compat; lra.
  apply/(Rle_div_r _ _ (256 - _)); first lra.
  rewrite Rmult_comm /Rdiv -Rmult_assoc; apply/Rle_div_l => //.
  by have := INR_leq h0; rewrite [INR 1]/=; clear -floor g256; nra.
have last : (INR g - 2) * (x / INR (g %/ h) ^ 2) <= (INR g - 1) * (s * stride ^ 2).
  have : 0 <= s * stride ^ 2 by apply: Rmult_le_pos (pow2_ge_0 _).
  suff : x / INR (g %/ h) ^ 2 <= s * stride ^ 2 by clear -g256; nra.
  apply: Rle_trans (Rmult_le_compat_l _ _ _ s0 strides); apply/Rle_div_l; first exact: pow_lt.
  by apply: Rle_trans before _; right; field; lra.
have := Rmult_le_compat_l _ _ _ N0 roots; have := Rmult_le_compat_l _ _ _ N0 g256.
by lra.
Qed.

Section Cell.
Variables (h : nat) (s' s : R).
Hypotheses (gaps : proper_gaps h g) (s_in : 0 <= s' <= s).
Let cell_below (B : R) := cost_below h g (INR g ^ 2 * s') (INR g ^ 2 * s) ((INR g - 1) * B).

Theorem lemma_S12a_moment (a : nat) :
  cell_below ((scaled_moment h s' s + INR a * (INR a + 1)) / (2 * INR a + 1)).
Proof.
move=> n t n0 t_in [/Rlt_le after /Rlt_le before].
apply: Rle_trans (lemma_S4 a gaps n0 t_in) (Rmult_le_compat_l _ _ _ (pos_INR n) _).
apply: Rmult_le_compat_l; first by have := large_real; lra.
apply: Rmult_le_compat_r; first by apply/Rlt_le/Rinv_0_lt_compat; have := pos_INR a; lra.
exact/Rplus_le_compat_r/(scaled_moment_ge h (proj1 s_in) after before).
Qed.

Theorem lemma_S12a_steps : (h <= 256)%N -> cell_below (scaled_steps h s).
Proof.
move=> h_small n t n0 t_in [_ /Rlt_le before]; have [/ltnW h0 _ _] := gaps.
apply: Rle_trans (lemma_S5 gaps (leq_trans h_small g_large) n0 t_in) _.
by apply/(Rmult_le_compat_l _ _ _ (pos_INR n))/scaled_steps_ge; rewrite ?h0 //; lra.
Qed.
End Cell.

(** A mean over g points is below the same sum's mean over the g - 1 windows. *)
Lemma mean_over_windows P total : 0 <= total -> P <= total / INR g -> (INR g - 1) * P <= total.
Proof.
have g256 := large_real; move=> total0 le; have : P * INR g <= total by apply/Rle_div_r => //; lra.
by case: (Rle_dec 0 P); nra.
Qed.
End LargeG.

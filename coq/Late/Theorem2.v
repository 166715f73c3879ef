(** The paper's Theorem 2: the moves of all three passes. For coprime gaps, (9.3) is Theorem 1.
    With a common factor, the term psi n is within the error, by (7.7). *)
From ThreePass Require Import Late.FirstPass Late.SecondPass Late.ThirdPass.
From ThreePass Require Import Late.Corollary7 First.Conjecture1.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma psi_order : exists2 C, 0 <= C & forall h g, (0 < h)%N -> (0 < g)%N ->
  Rabs (Q2R (Statement.psi h g)) <= C * (INR g * sqrt (INR h)).
Proof.
have [C near] := corollary_7; have C0 := Rabs_pos C.
exists (1 + 2 * Rabs C) => [|h g h0 g0]; first lra.
have root_h := root_ge1 h0; have root_g := root_ge1 g0; have g1 : 1 <= INR g := INR_leq g0.
have main : 0 <= sqrt (PI * INR h / 128) <= sqrt (INR h).
  split; first exact: sqrt_pos.
  by apply: sqrt_le_1_alt; have := PI_4; have := pos_INR h; clear; nra.
have quotient x y : 0 <= x -> 1 <= y -> 0 <= x / y <= x.
  by clear => x0 y1; split; [apply: Rdiv_le_0_compat | apply/Rle_div_l]; nra.
have := near h g (ltP h0) (ltP g0); rewrite /Paper.near; set e := _ / _ + _ => {}near.
have error : 0 <= e <= 2 * (INR g * sqrt (INR h)).
  have := quotient _ _ (sqrt_pos (INR h)) root_g; have := quotient _ _ (pos_INR g) root_h.
  by rewrite /e; clear -g1 root_h; nra.
have : C * e <= Rabs C * (2 * (INR g * sqrt (INR h))).
  by have := Rle_abs C; clear -C0 error; nra.
by move=> ?; clear quotient; two_sided; nra.
Qed.

Lemma third_error_ge0 c h g n : (0 < c)%N ->
  0 <= (INR c - 1) * INR g * sqrt (INR h) * INR n /\ 0 <= INR c ^ 2 * INR g ^ 3 * INR h ^ 2.
Proof.
move=> c0; split; last by rewrite -!pow_INR -!INRM; apply: pos_INR.
by rewrite -INR_pred // -INRM; do 2?apply: Rmult_le_pos; apply: pos_INR || apply: sqrt_pos.
Qed.

(** The paper's (9.3). *)
Lemma third_pass_near : exists2 C, 0 <= C & forall c h g n, (0 < c)%N -> Statement.gaps h g ->
  Rabs (Q2R (Paper.third_pass (c * h) (c * g) n)
        - (Q2R (Statement.psi h g) * INR n + cross_term c n))
  <= C * ((INR c - 1) * INR g * sqrt (INR h) * INR n + INR c ^ 2 * INR g ^ 3 * INR h ^ 2).
Proof.
have [A coprime_near] := theorem_1; have [B B0 common_near] := left_over_near.
have [P P0 psi_small] := psi_order; have A0 := Rabs_pos A.
exists (Rabs A + 2 * B + P) => [|c h g n c0 gaps]; first lra.
have /gapsE[h0 g0 _] := gaps; have [] := third_error_ge0 h g n c0.
case: (ltngtP c 1) => [|/INR_ltn c2|->] => [|first0 second0|_]; first lia.
  have := common_near true c h g n c0 gaps; rewrite -third_pass_left_over //.
  have /Rabs_le_between/(conj (pos_INR n)) := psi_small h g h0 g0.
  have : 0 <= INR g * sqrt (INR h) * INR n.
    by do 2?apply: Rmult_le_pos; apply: pos_INR || apply: sqrt_pos.
  move: first0 second0; rewrite !(Rmult_assoc _ (INR g)) !(Rmult_assoc _ (INR g * _)).
  move: (INR g * sqrt _) (_ * INR h ^ 2) (Q2R (Statement.psi h g)) => w e psi first0 e0 w0 range.
  have psi_n : Rabs (psi * INR n) <= P * (w * INR n) by apply: Rabs_le; clear -range; nra.
  have : w * INR n <= (INR c - 1) * (w * INR n) by move: c2 => /=; clear -w0; nra.
  by clear -A0 B0 P0 first0 e0 psi_n => *; two_sided; nra.
rewrite !mul1n (Qreals.Qeq_eqR _ _ (third_pass_mean h g n)) /cross_term [INR 1]/=.
have := coprime_near h g n gaps; rewrite /Paper.near pow1 Rmult_1_l; have := Rle_abs A.
by move: (_ * INR h ^ 2) => e; clear -B0 P0 => *; two_sided; nra.
Qed.

Lemma sqrt_ratio x n : sqrt (PI * (INR n / x)) = sqrt (PI / x) * sqrt (INR n).
Proof. by rewrite [RHS]Rmult_comm -(sqrt_mult_alt _ _ (pos_INR n)); congr sqrt; lra. Qed.

Lemma near_weaken x y y' C D e : Rabs (x - y) <= C * e -> y = y' -> 0 <= e -> C <= D ->
  Paper.near x y' (D * e).
Proof. by move=> near <- *; rewrite /Paper.near; nra. Qed.

Theorem theorem_2 : Paper.Theorem_2.
Proof.
have [A A0 second] := second_pass_near; have [B B0 third] := third_pass_near.
exists (1 + A + B) => c h g n /ltP c0 gaps; have /gapsE[h0 g0 _] := gaps.
have H0 : (0 < c * h)%N by rewrite muln_gt0 c0.
split; [|split].
- have := first_pass_near n H0; rewrite -[X in _ <= X]Rmult_1_l => /near_weaken.
  by apply; [rewrite INRM Rmult_assoc | apply: pos_INR | lra].
- apply: near_weaken (second c h g n c0 gaps) _ _ _; [|by rewrite -INRM; apply: pos_INR|lra].
  by rewrite sqrt_ratio INRM /Paper.three_halves; have := INR_pos g0 => ?; field; lra.
apply: near_weaken (third c h g n c0 gaps) _ _ _; last lra.
  by rewrite /cross_term sqrt_ratio /Paper.three_halves; field.
by have := third_error_ge0 h g n c0; lra.
Qed.

(** The running time for coprime gaps lies between multiples of four monomials: n^2/h for the
    first pass, sqrt h n^(3/2)/g and hn for the second, and g sqrt h n for the third.
    Neither Theorem 1 nor a conjecture is needed. The monomials are written as exponentials. *)
From ThreePass Require Import Late.FirstPass Late.SecondPass Late.ThirdPass.
From ThreePass Require Export Late.Averages.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma paper_average_ge0 n f : 0 <= Q2R (Paper.average n f).
Proof.
rewrite averageE; apply: Rdiv_le_0_compat (INR_pos (fact_gt0 n)).
by apply: Sum_ge0 => a _; apply: pos_INR.
Qed.

Lemma exp_half_ln x : 0 < x -> exp (/ 2 * ln x) = sqrt x.
Proof. exact: Rpower_sqrt. Qed.

Section Monomials.
Variables h g n : nat.
Let a := ln (INR h).
Let b := ln (INR g).
Let l := ln (INR n).

Definition first_term : R := exp (l + l - a).
Definition second_term : R := exp (/ 2 * a + l + / 2 * l - b).
Definition second_error : R := exp (a + l).
Definition third_term : R := exp (b + / 2 * a + l).

Hypotheses (h0 : 0 < INR h) (g0 : 0 < INR g) (n0 : 0 < INR n).

Lemma monomialsE :
  [/\ first_term = INR n ^ 2 / INR h, second_term = sqrt (INR h) * INR n * sqrt (INR n) / INR g,
      second_error = INR h * INR n & third_term = INR g * sqrt (INR h) * INR n].
Proof.
rewrite /first_term /second_term /second_error /third_term /Rminus !exp_plus !exp_Ropp.
by rewrite !exp_half_ln // !exp_ln //; split=> //; lra.
Qed.

Lemma second_main_term : INR n * ((INR h - 1) / INR g * sqrt (PI * (INR n / INR h))) / 8
  = sqrt PI * (1 - / INR h) / 8 * second_term.
Proof.
have [_ -> _ _] := monomialsE; rewrite (sqrt_mult_alt _ _ (Rlt_le _ _ PI_RGT_0)) sqrt_div_alt //.
have := sqrt_sqrt _ (pos_INR h); move: (sqrt (INR h)) (sqrt_lt_R0 _ h0) => r r0 <-.
by field; lra.
Qed.
End Monomials.

Theorem time_bounds : exists2 C, 0 < C & forall h g n, Statement.gaps h g -> (0 < n)%N ->
  let T := Q2R (Paper.time h g n) in
  [/\ T <= C * (first_term h n + second_term h g n + second_error h n + third_term h g n),
      first_term h n / 4 <= T
    & (1 < h)%N -> second_term h g n / 16 - C * second_error h n <= T].
Proof.
have [A A0 second] := second_pass_near; have [B B0 third] := left_over_near.
exists (4 + A + B) => [|h g n gaps n0]; first lra.
have /gapsE[h0 g0 _] := gaps; have [h_pos g_pos] := (INR_pos h0, INR_pos g0).
have n_pos := INR_pos n0; have [firstE _ errorE thirdE] := monomialsE h_pos g_pos n_pos.
have /Rabs_le_between P1 : Rabs (Q2R (Paper.first_pass h n) - first_term h n / 4) <= INR n.
  by rewrite firstE; congr (Rabs (_ - _) <= _): (first_pass_near n h0); field; lra.
have /Rabs_le_between := second 1%N h g n isT gaps.
rewrite !mul1n second_main_term // -errorE; set w := _ / 8 => P2.
have /Rabs_le_between := third true 1%N h g n isT gaps.
rewrite -third_pass_left_over // !mul1n /cross_term [INR 1]/= Rmult_1_l -thirdE => P3.
have root_pi : 1 <= sqrt PI <= 2.
  rewrite -sqrt_1 -(sqrt_square 2); last lra.
  by have := PI_4; have := PI2_1; split; apply: sqrt_le_1_alt; lra.
have w_le : w <= 1 by have := inverse_range h0; rewrite /w; clear -root_pi; nra.
have w_ge : (1 < h)%N -> / 16 <= w.
  move=> /INR_leq/(Rinv_le_contravar _ _ Rlt_0_2); rewrite /w /=; clear -root_pi; nra.
have steps : INR n <= second_error h n.
  by have : 1 <= INR h := INR_leq h0; rewrite errorE; clear -n_pos; nra.
have P2_ge0 : 0 <= Q2R (Paper.second_pass h g n) := paper_average_ge0 _ _.
have P3_ge0 : 0 <= Q2R (Paper.third_pass h g n) := paper_average_ge0 _ _.
have [pos1 pos2 pos3] : [/\ 0 < first_term h n, 0 < second_term h g n & 0 < third_term h g n].
  by split; apply: exp_pos.
rewrite /Paper.time !Qreals.Q2R_plus Q2R_nat (INRM 3) [INR 3]/=.
clear -A0 B0 n_pos P1 P2 P3 w_le w_ge steps P2_ge0 P3_ge0 pos1 pos2 pos3; clearbody w.
by split=> [||/w_ge]; nra.
Qed.

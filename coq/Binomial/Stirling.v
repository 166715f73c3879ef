(** Stirling's formula: the error in its logarithm lies between 0 and 1/(12n). The error's steps
    are bounded by a series for the logarithm, and Wallis's bounds give its limit. *)
From ThreePass Require Export Binomial.Wallis.
Set Implicit Arguments.
Unset Strict Implicit.

Definition stirling_error n : R :=
  ln (INR n`!) - ((INR n + / 2) * ln (INR n) - INR n + ln (2 * PI) / 2).

Lemma artanh_bounds y : 0 <= y < 1 ->
  2 * y <= ln (1 + y) - ln (1 - y) <= 2 * y + 2 / 3 * y ^ 3 / (1 - y ^ 2).
Proof.
case=> y0 y1; pose F x := ln (1 + x) - ln (1 - x) - 2 * x.
pose G x := 2 / 3 * x ^ 3 / (1 - x ^ 2) - F x.
suff : F 0 <= F y /\ G 0 <= G y by rewrite /G /F Rplus_0_r Rminus_0_r; lra.
split.
  apply: (@climbs F (fun x => 2 * x ^ 2 / (1 - x ^ 2))) => // x x_in.
  split; last by apply: Rdiv_le_0_compat; nra.
  by rewrite /F; auto_derive; [lra | field; repeat split; nra].
apply: (@climbs G (fun x => 4 / 3 * (x ^ 2 / (1 - x ^ 2)) ^ 2)) => // x x_in.
split; last by apply: Rmult_le_pos (pow2_ge_0 _); lra.
by rewrite /G /F; auto_derive; [ | field]; repeat split; nra.
Qed.

Lemma ln_step_bounds x : 0 < x ->
  1 <= (x + / 2) * (ln (x + 1) - ln x) <= 1 + / (12 * x) - / (12 * (x + 1)).
Proof.
move=> x0; pose y := 1 / (2 * x + 1).
have y01 : 0 < y < 1 by split; [apply: Rdiv_lt_0_compat | apply/Rlt_div_l]; lra.
have -> : ln (x + 1) - ln x = ln (1 + y) - ln (1 - y).
  by rewrite -!ln_div; try lra; congr ln; rewrite /y; field; lra.
have [|lower upper] := @artanh_bounds y; first lra.
split.
  by apply: Rle_trans (Rmult_le_compat_l _ _ _ _ lower); [right; rewrite /y; field | ]; lra.
apply: Rle_trans (Rmult_le_compat_l _ _ _ _ upper) _; first lra.
by right; rewrite /y; field; repeat split; nra.
Qed.

Lemma stirling_error_steps n m : (0 < n <= m)%N ->
  0 <= stirling_error n - stirling_error m <= / (12 * INR n) - / (12 * INR m).
Proof.
case/andP=> n0 /subnK<-; elim: (m - n)%N => [|k]; first by rewrite add0n; lra.
have /INR_pos pos : (0 < k + n)%N by lia.
rewrite addSn /stirling_error factS INRM S_INR.
rewrite (ln_mult (_ + 1)); [ | lra | exact/INR_pos/fact_gt0].
by have := ln_step_bounds pos; lra.
Qed.

Lemma ln_binomial k l : ln (INR 'C(k + l, k)) = ln (INR (k + l)`!) - ln (INR k`!) - ln (INR l`!).
Proof.
have fact_pos n := INR_pos (fact_gt0 n).
have pos : 0 < INR 'C(k + l, k) by apply: INR_pos; rewrite bin_gt0 leq_addr.
rewrite -(bin_fact (leq_addr l k)) addKn !INRM !ln_mult //; first ring.
exact: Rmult_lt_0_compat.
Qed.

Lemma stirling_error_double n : (0 < n)%N ->
  0 <= 2 * stirling_error n - stirling_error (n + n) <= / (4 * INR n).
Proof.
move=> /INR_pos n0; have pi0 := PI_RGT_0; have w0 := wallis_pos n.
have w2 := pow_lt _ 2 w0; have scale := Rmult_lt_0_compat _ _ pi0 w2.
have -> : 2 * stirling_error n - stirling_error (n + n) = ln (/ (PI * wallis n ^ 2) / INR n) / 2.
  rewrite ln_div ?ln_Rinv ?(ln_mult PI) ?ln_pow //; last exact: Rinv_0_lt_compat.
  rewrite /wallis mul2n -addnn ln_div; first last.
  - by apply: pow_lt; lra.
  - by apply: INR_pos; rewrite bin_gt0 leq_addr.
  rewrite ln_binomial ln_pow /stirling_error ?INRD; last lra.
  have -> : INR n + INR n = 2 * INR n by ring.
  have -> : ln 4 = 2 * ln 2 by rewrite (_ : 4 = 2 * 2) ?ln_mult; lra.
  by rewrite (ln_mult 2 PI) ?(ln_mult 2 (INR n)) ?[INR 2]/=; lra.
have [lower upper] := wallis_pi n; set z := _ / INR n.
have z1 : 1 <= z by apply/Rle_div_r; lra.
have z_le : z <= 1 + 2 * / (4 * INR n).
  by apply/Rle_div_l => //; apply: Rle_trans upper _; right; field; lra.
have := ln_le 1 z Rlt_0_1 z1; have := exp_ineq1_le (ln z).
by rewrite ln_1 exp_ln; lra.
Qed.

Theorem stirling n : (0 < n)%N -> 0 <= stirling_error n <= / (12 * INR n).
Proof.
move=> n0; suff near e : 0 < e -> - e <= stirling_error n <= / (12 * INR n) + e.
  by split; apply: le_epsilon => e /near; lra.
case/archimed_cor1=> k [small /ltP k0]; pose m := (n + k)%N.
have m0 : (0 < m)%N by lia.
have : 0 < / INR m <= / INR k.
  split; first exact/Rinv_0_lt_compat/INR_pos.
  by apply: Rinv_le_contravar; [apply: INR_pos | apply/INR_leq/leq_addl].
have : 0 < / INR (m + m) by apply/Rinv_0_lt_compat/INR_pos; lia.
have := @stirling_error_steps n m ltac:(lia); have := @stirling_error_steps m (m + m) ltac:(lia).
by have := stirling_error_double m0; rewrite !Rinv_mult; lra.
Qed.

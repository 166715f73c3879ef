(** A binomial whose mean is an integer k, and whose variance is x. By Stirling's formula its mass
    at k is about (2 pi x)^(-1/2); by De Moivre's, its deviation from k is 2x times that. This
    bounds the [peak] too. *)
From ThreePass Require Export Binomial.Deviation Binomial.Stirling.
Set Implicit Arguments.
Unset Strict Implicit.

(** h u (1 - u), the variance of Bin(h, u). *)
Definition spread (h : nat) (u : R) : R := INR h * (u * (1 - u)).

Lemma spread_ge0 m u : 0 <= u <= 1 -> 0 <= spread m u.
Proof. by move=> u01; apply: Rmult_le_pos (pos_INR m) _; nra. Qed.

Lemma spread_centred m k : (0 < m)%N -> spread m (INR k / INR m) = INR k * (INR m - INR k) / INR m.
Proof. by move=> /INR_pos m0; rewrite /spread; field; lra. Qed.

Lemma PI_range : 3 < PI <= 16 / 5.
Proof.
have := PI2_3_2; split; first lra.
apply: Rnot_lt_le => large; have : 0 < cos (8 / 5) by apply: cos_gt_0; lra.
have [||_] := cos_bound (8 / 5) 0; try lra.
by rewrite /cos_approx /cos_term /=; lra.
Qed.

Section Centred.
Variables m k : nat.
Let p := INR k / INR m.
Let x := spread m p.

Lemma stirling_mass : (0 < k < m)%N -> 2 * PI * x * mass m p k ^ 2
  = exp (2 * (stirling_error m - stirling_error k - stirling_error (m - k))).
Proof.
case/andP=> /INR_pos k0 km; rewrite /x /p /spread /mass -(subnKC (ltnW km)) addKn.
have /INR_pos : (0 < m - k)%N by lia.
move: (m - k)%N => l l0; have pi0 := PI_RGT_0.
have m0 : 0 < INR (k + l) by rewrite INRD; lra.
have -> : 1 - INR k / INR (k + l) = INR l / INR (k + l) by rewrite INRD; field; lra.
have choose0 : 0 < INR 'C(k + l, k) by apply: INR_pos; rewrite bin_gt0 leq_addr.
have p0 := Rdiv_lt_0_compat _ _ k0 m0; have q0 := Rdiv_lt_0_compat _ _ l0 m0.
have two_pi0 : 0 < 2 * PI by lra.
rewrite /stirling_error; move: (2 * PI) two_pi0 => c c0.
have log_p := ln_div _ _ k0 m0; have log_q := ln_div _ _ l0 m0.
move: (INR k / _) (INR l / _) p0 q0 log_p log_q => a b a0 b0 log_a log_b.
rewrite -[LHS]exp_ln; last by auto 8 using Rmult_lt_0_compat, pow_lt.
rewrite !(ln_mult, ln_pow); auto 8 using Rmult_lt_0_compat, pow_lt.
by congr exp; rewrite ln_binomial log_a log_b INRD /=; field.
Qed.

Theorem centred_mass : (0 < k < m)%N -> 0 < x /\ 1 - / (6 * x) <= 2 * PI * x * mass m p k ^ 2 <= 1.
Proof.
move=> k_in; rewrite stirling_mass //; have /andP[k0 km] := k_in.
have l0 : (0 < m - k)%N by lia.
have m0 := ltn_trans k0 km; have k_pos := INR_pos k0; have k_lt := INR_ltn km.
rewrite /x spread_centred //; split; first by apply: Rdiv_lt_0_compat; nra.
have -> : / (6 * (INR k * (INR m - INR k) / INR m))
    = 2 * (/ (12 * INR k) + / (12 * INR (m - k))) by rewrite (INRB (ltnW km)); field; lra.
have := stirling k0; have := stirling l0; have := stirling m0 => *.
split; first by apply: Rle_trans (exp_ineq1_le _); lra.
rewrite -exp_0; apply: Rnot_lt_le => /exp_lt_inv.
by have := @stirling_error_steps k m ltac:(lia); lra.
Qed.

Lemma centred_de_moivre : (0 < m)%N -> deviation m k p = 2 * x * mass m p k.
Proof.
move=> /INR_pos m0; have mean : INR m * p = INR k by rewrite /p; field; lra.
rewrite /deviation /distance -[in LHS]mean (@de_moivre _ _ k); last lra.
by rewrite -mean /x /spread; ring.
Qed.

Theorem centred_deviation : (0 < m)%N -> (k <= m)%N ->
  x - / 6 <= PI / 2 * deviation m k p ^ 2 <= x.
Proof.
move=> m0 km; rewrite centred_de_moivre //.
have [/centred_mass[x0 bounds]|outer] := boolP (0 < k < m)%N.
  have -> : x - / 6 = x * (1 - / (6 * x)) by field; lra.
  have -> : PI / 2 * (2 * x * mass m p k) ^ 2 = x * (2 * PI * x * mass m p k ^ 2) by field.
  by move: (2 * PI * _ * _) (1 - _) bounds => a b; clear -x0; nra.
suff -> : x = 0 by lra.
have ends : k = 0%N \/ k = m by lia.
by rewrite /x spread_centred //; case: ends => -> /=; lra.
Qed.
End Centred.

Lemma deviation_ge0 N f x : 0 <= x <= 1 -> 0 <= deviation N f x.
Proof. by move=> x01; apply: Trials_ge0 (chances_nseq _ x01) _ => y; apply: Rabs_pos. Qed.

(** * The peak *)

Lemma peak_square N f : (1 < f < N.-1)%N ->
  6 * ((INR f - 1) * (INR N - 1 - INR f)) * peak N f ^ 2 <= INR N - 2.
Proof.
move=> f_in; rewrite /peak ifT; last lia.
have [|x0 [_]] := @centred_mass N.-2 f.-1; first lia.
have m0 : (0 < N.-2)%N by lia.
have -> : INR N - 1 - INR f = INR N.-2 - INR f.-1 by rewrite !INR_pred; (lra || lia).
have -> : INR N - 2 = INR N.-2 by rewrite !INR_pred; (lra || lia).
rewrite -(@INR_pred f); last lia.
have -> : INR f.-1 * (INR N.-2 - INR f.-1) = INR N.-2 * spread N.-2 (INR f.-1 / INR N.-2).
  by rewrite /spread; field; have := INR_pos m0; lra.
move: (spread _ _) (mass _ _ _) x0 => x b x0 bound; have m_pos := INR_pos m0.
have : 6 * (x * b ^ 2) <= 1.
  by have := PI_range; have := Rmult_le_pos _ _ (Rlt_le _ _ x0) (pow2_ge_0 b); nra.
by clear -m_pos; nra.
Qed.

(** Here v will be the variance of a binomial whose mean is near f. *)
Lemma peak_bound N f v : (0 < N)%N -> (f <= N)%N ->
  INR N * v <= (INR f + 1) * (INR N - INR f + 1) -> 6 * (v - 2) * peak N f ^ 2 <= 1.
Proof.
move=> /INR_pos N0 fN product; have square := pow2_ge_0 (peak N f).
case: (Rle_lt_dec v 2) => v2; first nra.
have inner : INR N * (v - 2) <= (INR f - 1) * (INR N - 1 - INR f) by lra.
have positive : 0 < (INR f - 1) * (INR N - 1 - INR f) by nra.
have /peak_square : (1 < f < N.-1)%N.
  have [f_le f0] := conj (INR_leq fN) (pos_INR f).
  have [f1 fN1] : INR 1 < INR f /\ INR f.+1 < INR N; last by move: f1 fN1 => /INR_lt ? /INR_lt; lia.
  have N1 : 1 <= INR N by apply: (@INR_leq 1); apply/ltP/INR_lt.
  have : INR f = 0 \/ 1 <= INR f by case: (posnP f) => [->|/(@INR_leq 1)]; auto.
  by rewrite (S_INR f) /=; clear -positive N1; case; nra.
move: (peak N f ^ 2) (_ * (_ - INR f)) square inner => A c A0 inner bound.
by apply: (Rmult_le_reg_l _ _ _ N0); clear -A0 inner bound; nra.
Qed.

(** The pair (3, 2), by hand. An element costs 1 if the two other classes' numbers i + 3Y_i have the
    same parity, and otherwise 0; and 2 psi = 1/2. With e_i = (1-2t)^(m_i), twice the excess of the
    total cost is -m_0 e_1 e_2 + m_1 e_0 e_2 - m_2 e_0 e_1. It is at most 0,
    because m_1 e_0 <= m_0 e_1. *)
From ThreePass Require Export Model.Deficit.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma Bin_sign m t : Bin m t (fun y => (-1) ^ y) = (1 - 2 * t) ^ m.
Proof. by elim: m => // m IH; rewrite BinS /Bin /= Trials_scal -/(Bin m t) IH; ring. Qed.

Lemma sign_odd x : (-1) ^ x = if odd x then -1 else 1.
Proof. by elim: x => //= x ->; case: odd => /=; ring. Qed.

Lemma two_psi_3_2 : two_psi 3 2 = / 2.
Proof.
rewrite /two_psi big_nat1 /deviation /Bin /share /distance -[level 3 2 1]/1%N /=.
by split_Rabs; lra.
Qed.

Section OneTime.
Variables (n : nat) (t : R).

(** The mean of (-1)^Y_i. *)
Let e i := (1 - 2 * t) ^ class_size 3 i n.

Lemma row_chance_3_2 j i : row_chance 3 2 n t j 1 i = / 2 - (-1) ^ j * (-1) ^ i / 2 * e i.
Proof.
rewrite /e -Bin_sign -Trials_scal -[X in X - _](Trials_const (nseq (class_size 3 i n) t)).
rewrite -Trials_sub; apply: Trials_ext => y.
rewrite /hits big_ord_recl big_ord0 !modn2 !sign_odd !oddD !oddM /=.
by case: (odd i) (odd j) (odd y) => [] [] [] /=; lra.
Qed.

Lemma element_cost_3_2 (k a b : nat) : rem k (iota 0 3) = [:: a; b] ->
  element_cost 3 2 n t k = / 2 + (-1) ^ a * (-1) ^ b / 2 * (e a * e b).
Proof.
move=> others; rewrite /element_cost big_nat1 -[RHS](Trials_const (nseq (class_size 3 k n).-1 t)).
apply: Trials_ext => y; move: (_ %% 2) => j.
have [at0 at1 at2] : [/\ distance 1 0 = 1, distance 1 1 = 0 & distance 1 2 = 1].
  by rewrite /distance /=; split; split_Rabs; lra.
rewrite /other_chances others -[level 3 2 1]/1%N /= at0 at1 at2 !row_chance_3_2 (sign_odd j).
by case: odd; field.
Qed.

Lemma total_cost_3_2 : 0 <= t <= / 2 -> total_cost 3 2 n t <= INR n * two_psi 3 2.
Proof.
move=> early; rewrite two_psi_3_2 -[in INR n](@class_sizes_total 3 n) // INR_sum /total_cost.
rewrite !big_ord_recr !big_ord0 /= (@element_cost_3_2 0 1 2) // (@element_cost_3_2 1 0 2) //.
rewrite (@element_cost_3_2 2 0 1) //=.
have e_pos i : 0 <= e i by apply: pow_le; lra.
have sizes : (class_size 3 1 n <= class_size 3 0 n)%N by rewrite /class_size; lia.
have e_le : e 0%N <= e 1%N.
  rewrite /e -(subnK sizes) pow_add -[X in _ <= X]Rmult_1_l; apply: Rmult_le_compat_r (e_pos _) _.
  by rewrite -[X in _ <= X](pow1 (class_size 3 0 n - class_size 3 1 n)); apply: pow_incr; lra.
have middle := Rmult_le_compat _ _ _ _ (pos_INR _) (e_pos _) (INR_leq sizes) e_le.
have := Rmult_le_compat_r _ _ _ (e_pos 2%N) middle.
have := Rmult_le_pos _ _ (pos_INR (class_size 3 2 n)) (Rmult_le_pos _ _ (e_pos 0%N) (e_pos 1%N)).
lra.
Qed.
End OneTime.

Theorem holds_3_2 : holds 3 2.
Proof. by move=> n; apply: deficit_ge0 => // t early; apply: total_cost_3_2; lra. Qed.

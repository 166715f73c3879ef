(** [chi] measures how far Bin(q, t) is from uniform mod g: two independent copies agree with the
    chance (1 + chi)/g. This file writes chi as a mean under the kernel, and as a sum of squares;
    and it bounds the integral of chi. *)
From ThreePass Require Export Leftover.Crowds Base.Fourier.
Set Implicit Arguments.
Unset Strict Implicit.

Definition chi g q t : R := \Sum_(1 <= v < g) damping g v t ^ q.

Lemma chi_mirror g q t : chi g q (1 - t) = chi g q t.
Proof. by apply: eq_bigr => v _; congr pow; rewrite /damping; ring. Qed.

(** Formula (21), summed over the frequencies. *)
Lemma chi_integral g q : (0 < g)%N ->
  exists2 I, is_RInt (chi g q) 0 (/ 2) I & INR q.+1 * I <= (INR g ^ 2 - 1) / 6.
Proof.
move=> g0; pose power v t := damping g v t ^ q.
exists (\Sum_(1 <= v < g) RInt (power v) 0 (/ 2)).
  apply: Sum_RInt => v; apply/RInt_correct/ex_RInt_continuous => t _.
  by apply: ex_derive_continuous; rewrite /damping; auto_derive.
have -> : (INR g ^ 2 - 1) / 6 = / 2 * ((INR g ^ 2 - 1) / 3) by field.
rewrite -cosecant_squares // -!Sum_scal; apply: Sum_nat_le => v v_in.
have [|I /is_RInt_unique-> /Rle_trans] := @damping_integral g v q 0 v_in; first lra.
apply; have := sin_angle_pos v_in; rewrite Rmult_0_r exp_0 => ?.
by apply: Req_le; field; lra.
Qed.

(** * As a mean under the kernel *)

Definition spike g (z : nat) : R := INR g * INR (z == 0%N) - 1.

Lemma Kernel_spike g q t : (0 < g)%N -> Kernel q t (fun z => spike g (residue g z)) = chi g q t.
Proof.
move=> g0; rewrite /Kernel /Bin; under Trials_ext => a.
  rewrite Trials_sub Trials_const Trials_scal.
  by under Trials_ext do rewrite residue_eq // add0n; over.
by rewrite Trials_sub Trials_const Trials_scal collision_chance // /chi; ring.
Qed.

Lemma ball_average_spike g b : (0 < g)%N -> (b <= g./2)%N ->
  ball_average g b (fun z => spike g (residue g z)) = INR g / INR (ball_size g b) - 1.
Proof.
move=> g0 b_le; have /andP[b_lt size_le] : (b < ball_size g b <= g)%N by rewrite /ball_size; lia.
rewrite /ball_average Sum_minus Sum_ord_const; under eq_bigr => i _.
  rewrite residue_eq // add0n !modn_small; try exact: leq_trans size_le.
  by rewrite Rmult_comm; over.
by rewrite (Sum_one (fun=> INR g)) //; have := INR_ltn b_lt; have := pos_INR b => *; field; lra.
Qed.

(** * As a sum of squares *)

Section Imbalance.
Variables (g q : nat) (t : R) (y : nat).
Hypothesis g0 : (0 < g)%N.
Local Notation offset a := (residue g (Z.of_nat a - Z.of_nat y)).

(** The chance that Bin(q, t) - y has the residue z, less 1/g. *)
Definition imbalance z : R := Bin q t (fun a => INR (z == offset a)) - / INR g.

Lemma Sum_imbalance (F : nat -> R) :
  \Sum_(z < g) (imbalance z * F z) = Bin q t (fun a => F (offset a)) - \Sum_(z < g) F z / INR g.
Proof.
under eq_bigr do rewrite Rmult_minus_distr_r Rmult_comm -Trials_scal.
rewrite Sum_minus Sum_scal -Trials_Sum Rmult_comm; congr (_ - _); apply: Trials_ext => a.
by under eq_bigr do rewrite Rmult_comm; rewrite Sum_one // residue_lt.
Qed.

Lemma Bin_imbalance (F : nat -> R) : \Sum_(z < g) F z = 0 ->
  Bin q t (fun a => F (offset a)) = \Sum_(z < g) (imbalance z * F z).
Proof. by rewrite Sum_imbalance => ->; lra. Qed.

Lemma imbalance_squares : \Sum_(z < g) imbalance z ^ 2 = chi g q t / INR g.
Proof.
have g_pos := INR_pos g0; have total : \Sum_(z < g) imbalance z = 0.
  under eq_bigr do rewrite -[imbalance _]Rmult_1_r.
  by rewrite (Sum_imbalance (fun=> 1)) /Bin Trials_const Sum_ord_const; field; lra.
have same a b : (offset a == offset b) = (a == b %[mod g])%N.
  by rewrite residue_eq ?residue_lt // residue_difference.
under eq_bigr do rewrite /= Rmult_1_r.
rewrite -Bin_imbalance // /imbalance /Bin Trials_sub Trials_const.
under Trials_ext do under Trials_ext do rewrite same.
apply: (Rmult_eq_reg_l (INR g)); last lra.
by rewrite Rmult_minus_distr_l collision_chance // /chi; field; lra.
Qed.
End Imbalance.

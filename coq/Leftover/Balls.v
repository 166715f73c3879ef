(** Balls. Ball b, for b <= g/2, is the set of residues of -b, ..., b mod g.
    Lemma L1 says that the kernel, mod g, is a mixture of the uniform laws on the balls.
    The proof is by induction: one step takes each ball to a mixture of itself and its neighbors. *)
From ThreePass Require Export Model.Kernel.
Set Implicit Arguments.
Unset Strict Implicit.
Local Arguments Z.of_nat : simpl never.
Local Arguments Z.add : simpl never.
Local Arguments Z.sub : simpl never.

(** * Periodic functions *)

Definition has_period (g : nat) (F : Z -> R) : Prop := forall z, F (z + Z.of_nat g)%Z = F z.

Lemma has_period_mod g F z : has_period g F -> F (z mod Z.of_nat g)%Z = F z.
Proof.
move=> period; rewrite [in RHS](Zdiv.Z_div_mod_eq_full z (Z.of_nat g)).
elim/Z.peano_ind: (z / _)%Z (z mod _)%Z => [|k IH|k IH] x; first by congr F; lia.
  by rewrite IH -period; congr F; lia.
by rewrite IH -[RHS]period; congr F; lia.
Qed.

(** Any g consecutive integers give the same sum. *)
Lemma Sum_period g F a : has_period g F ->
  \Sum_(i < g) F (Z.of_nat i + a)%Z = \Sum_(i < g) F (Z.of_nat i).
Proof.
case: g => [|g] period; first by rewrite !big_ord0.
have next c : \Sum_(i < g.+1) F (Z.of_nat i + Z.succ c)%Z = \Sum_(i < g.+1) F (Z.of_nat i + c)%Z.
  rewrite big_ord_recr big_ord_recl /= Rplus_comm -(period c); congr (F _ + _); first lia.
  by apply: eq_bigr => i _; congr F; rewrite /bump; lia.
elim/Z.peano_ind: a => [|a|a]; first by apply: eq_bigr => i _; rewrite Z.add_0_r.
  by rewrite next.
by rewrite -(next (Z.pred a)) Z.succ_pred.
Qed.

(** * Averages over balls *)

Definition ball_size (g b : nat) : nat := minn b.*2.+1 g.
Definition ball_average (g b : nat) (F : Z -> R) : R :=
  \Sum_(i < ball_size g b) F (Z.of_nat i - Z.of_nat b)%Z / INR (ball_size g b).

Lemma ball_size_pos g b : (0 < g)%N -> 0 < INR (ball_size g b).
Proof. by move=> g0; apply: INR_pos; rewrite leq_min. Qed.

Lemma ball_average_const g b c : (0 < g)%N -> ball_average g b (fun=> c) = c.
Proof. by move/(ball_size_pos b) => ?; rewrite /ball_average Sum_ord_const; field; lra. Qed.

Lemma ball_average_scal g b c F : ball_average g b (fun z => c * F z) = c * ball_average g b F.
Proof. by rewrite /ball_average Sum_scal /Rdiv Rmult_assoc. Qed.

Lemma ball_average_range g b F lo hi : (0 < g)%N -> (forall z, lo <= F z <= hi) ->
  lo <= ball_average g b F <= hi.
Proof.
move=> g0 range; rewrite -(ball_average_const b lo g0) -(ball_average_const b hi g0).
have /Rinv_0_lt_compat/Rlt_le inverse_ge0 := ball_size_pos b g0.
by split; apply: Rmult_le_compat_r => //; apply: Sum_le => i _; apply range.
Qed.

Lemma ball_average_largest g F : has_period g F ->
  ball_average g g./2 F = \Sum_(i < g) F (Z.of_nat i) / INR g.
Proof.
move=> period; rewrite /ball_average (_ : ball_size g g./2 = g); last by rewrite /ball_size; lia.
by rewrite (Sum_period _ period).
Qed.

(** * Mixtures *)

Section Mixtures.
Variable g : nat.
Hypothesis g0 : (0 < g)%N.
Implicit Types (F : Z -> R) (L M : (Z -> R) -> R).

(** On periodic functions, L is a combination of the balls' averages with weights >= 0. *)
Definition mixture L : Prop :=
  exists2 w : nat -> R, (forall b, 0 <= w b) & forall F, has_period g F ->
    L F = \Sum_(b < g./2.+1) (w b * ball_average g b F).

Lemma mixture_ext L M : mixture L -> (forall F, has_period g F -> M F = L F) -> mixture M.
Proof. by case=> w w0 LE ML; exists w => // F period; rewrite ML ?LE. Qed.

Lemma mixture_zero : mixture (fun=> 0).
Proof. by exists (fun=> 0) => [_|F _]; rewrite ?Sum_scal; lra. Qed.

Lemma mixture_add L M : mixture L -> mixture M -> mixture (fun F => L F + M F).
Proof.
case=> v v0 LE [w w0 ME]; exists (fun b => v b + w b) => [b|F period].
  exact: Rplus_le_le_0_compat.
by rewrite LE // ME // -Sum_add; apply: eq_bigr => b _; ring.
Qed.

Lemma mixture_scal c L : 0 <= c -> mixture L -> mixture (fun F => c * L F).
Proof.
move=> c0 [w w0 LE]; exists (fun b => c * w b) => [b|F period]; first exact: Rmult_le_pos.
by rewrite LE // -Sum_scal; apply: eq_bigr => b _; ring.
Qed.

Lemma mixture_ball b : (b <= g./2)%N -> mixture (ball_average g b).
Proof.
move=> b_le; exists (fun c => INR (c == b)) => [c|F _]; first exact: pos_INR.
by rewrite (Sum_one (ball_average g ^~ F)).
Qed.

(** The sum over -b, ..., b, which may count a residue twice. *)
Let centered b F := \Sum_(i < b.*2.+1) F (Z.of_nat i - Z.of_nat b)%Z.

Let centered0 F : centered 0 F = F 0%Z.
Proof. by rewrite /centered big_ord_recl big_ord0 Rplus_0_r. Qed.

Let centeredS b F : centered b.+1 F = centered b F + F (- Z.of_nat b - 1)%Z + F (Z.of_nat b + 1)%Z.
Proof.
rewrite /centered doubleS big_ord_recr big_ord_recl; congr (_ + F _); last by rewrite /=; lia.
rewrite [LHS]Rplus_comm; congr (_ + F _); last by rewrite /=; lia.
by apply: eq_bigr => i _; congr F; rewrite /= /bump; lia.
Qed.

Let centered_average b F : (b.*2 < g)%N -> centered b F = INR b.*2.+1 * ball_average g b F.
Proof.
move=> /minn_idPl small; rewrite /ball_average /ball_size small -/(centered b F).
by field; apply: not_0_INR.
Qed.

Let mixture_centered b : (b.*2 < g)%N -> mixture (centered b).
Proof.
move=> small; apply: mixture_ext (fun F _ => centered_average F small).
by apply: mixture_scal (pos_INR _) (mixture_ball _); lia.
Qed.

Let mixture_inner b : (b.*2 < g)%N ->
  mixture (fun F => 2 * centered b F - F (- Z.of_nat b)%Z - F (Z.of_nat b)).
Proof.
case: b => [|b] small.
  by apply: mixture_ext mixture_zero _ => F _; rewrite centered0 Nat2Z.inj_0 /=; ring.
have smaller : (b.*2 < g)%N by lia.
apply: mixture_ext (mixture_add (mixture_centered small) (mixture_centered smaller)) _ => F _.
by rewrite centeredS Nat2Z.inj_succ -Z.add_1_r Z.opp_add_distr Z.add_opp_r; ring.
Qed.

(** When g = 2b + 2, the two new ends are one residue, and this is twice the sum over all. *)
Let mixture_outer b : (b.*2.+1 < g)%N -> mixture (fun F => centered b F + centered b.+1 F).
Proof.
rewrite leq_eqVlt => /predU1P[gE|small]; last by apply: mixture_add; apply: mixture_centered; lia.
have twice : 0 <= 2 * INR g by have := pos_INR g; lra.
apply: mixture_ext (mixture_scal twice (mixture_ball (leqnn _))) _ => F period.
rewrite ball_average_largest // -(Sum_period (- Z.of_nat b) period) centeredS.
rewrite -(period (- _ - 1)%Z) (_ : - _ - 1 + _ = Z.of_nat b + 1)%Z; last lia.
have -> : \Sum_(i < g) F (Z.of_nat i - Z.of_nat b)%Z = centered b F + F (Z.of_nat b + 1)%Z.
  by rewrite -gE big_ord_recr; congr (_ + F _); rewrite /=; lia.
by have := INR_pos g0 => ?; field; lra.
Qed.

Variable y : R.
Hypothesis y_in : 0 <= y <= / 4.
Let step F z := y * F (z - 1)%Z + (1 - 2 * y) * F z + y * F (z + 1)%Z.

Let centered_step b F : centered b (step F) = (1 - 4 * y) * centered b F
  + y * (2 * centered b F - F (- Z.of_nat b)%Z - F (Z.of_nat b))
  + y * (centered b F + centered b.+1 F).
Proof.
elim: b => [|b IH]; first by rewrite centeredS !centered0 /step Nat2Z.inj_0 /=; ring.
rewrite !centeredS IH centeredS /step Nat2Z.inj_succ -Z.add_1_r Z.opp_add_distr Z.add_opp_r.
by rewrite Z.sub_add Z.add_simpl_r; ring.
Qed.

Lemma mixture_step b : (b <= g./2)%N -> mixture (fun F => ball_average g b (step F)).
Proof.
move=> b_le; case: (ltnP b.*2.+1 g) => [small|/minn_idPr whole]; last first.
  apply: mixture_ext (mixture_ball b_le) _ => F period.
  have shift c : \Sum_(i < g) F (Z.of_nat i - Z.of_nat b + c)%Z = \Sum_(i < g) F (Z.of_nat i).
    by rewrite -(Sum_period (c - Z.of_nat b) period); apply: eq_bigr => i _; congr F; lia.
  rewrite /ball_average /ball_size whole !Sum_add !Sum_scal !shift (Sum_period _ period).
  by congr (_ / _); ring.
have size_pos := INR_pos (ltn0Sn b.*2).
apply: (@mixture_ext (fun F => / INR b.*2.+1 * centered b (step F))) => [|F _]; last first.
  by rewrite centered_average ?(ltnW small) //; field; lra.
apply: mixture_scal; first exact/Rlt_le/Rinv_0_lt_compat.
apply: mixture_ext (fun F _ => centered_step b F).
apply: mixture_add; first apply: mixture_add; apply: mixture_scal; try lra.
- exact/mixture_centered/ltnW.
- exact/mixture_inner/ltnW.
- exact: mixture_outer.
Qed.

Lemma mixture_after_step L : mixture L -> mixture (fun F => L (step F)).
Proof.
case=> w w0 LE.
apply: (@mixture_ext (fun F => \Sum_(b < g./2.+1) (w b * ball_average g b (step F)))); last first.
  move=> F period; apply: LE => z.
  by rewrite /step Z.add_sub_swap Z.add_shuffle0 !period.
elim: (index_enum _) => [|b s IH]; first by apply: mixture_ext mixture_zero _ => F; rewrite big_nil.
apply: mixture_ext (mixture_add (mixture_scal (w0 b) (mixture_step (ltn_ord b))) IH) _ => F _.
by rewrite big_cons.
Qed.
End Mixtures.

(** * The kernel *)

Theorem lemma_L1 g m t : (0 < g)%N -> 0 <= t <= 1 ->
  exists2 w : nat -> R, (forall b, 0 <= w b) & forall F, has_period g F ->
    Kernel m t F = \Sum_(b < g./2.+1) (w b * ball_average g b F).
Proof.
move=> g0 t01; have y_in : 0 <= t * (1 - t) <= / 4 by have := pow2_ge_0 (t - / 2); nra.
rewrite -/(mixture g (Kernel m t)); elim: m => [|m IH].
  apply: mixture_ext (mixture_ball (leq0n _)) _ => F _.
  by rewrite /ball_average /ball_size (minn_idPl g0) big_ord_recl big_ord0 Rplus_0_r Rdiv_1.
by apply: mixture_ext (mixture_after_step g0 y_in IH) _ => F _; apply: KernelS.
Qed.

Corollary Kernel_le_balls g m t F G : (0 < g)%N -> 0 <= t <= 1 ->
  has_period g F -> has_period g G ->
  (forall b, (b <= g./2)%N -> ball_average g b F <= ball_average g b G) ->
  Kernel m t F <= Kernel m t G.
Proof.
move=> g0 t01 periodF periodG FG; have [w w0 KE] := lemma_L1 m g0 t01.
rewrite !KE //; apply: Sum_le => b _.
exact: Rmult_le_compat_l (w0 b) (FG b (ltn_ord b)).
Qed.

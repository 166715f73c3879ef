(** The paper's Lemma 6, with the constant 4: the integral of phi is at most 4 g^2 h/n. *)
From ThreePass Require Paper.
From ThreePass Require Import Sections.Translate First.Mixing.
Set Implicit Arguments.
Unset Strict Implicit.

(** t(1 - t) is at least half the distance to the nearer end. *)
Lemma bell_integral a : 0 < a ->
  0 <= RInt (fun t => exp (- 4 * t * (1 - t) * a)) 0 1 <= / a.
Proof.
move=> a0; have /RInt_correct bell : ex_RInt (fun t => exp (- 4 * t * (1 - t) * a)) 0 1.
  by apply: ex_RInt_continuous => t _; apply: ex_derive_continuous; auto_derive.
split; first by apply: is_RInt_ge_0 Rle_0_1 bell _ => t _; apply/Rlt_le/exp_pos.
pose P t := (exp (- 2 * (1 - t) * a) - exp (- 2 * t * a)) / (2 * a).
have ends : is_RInt (fun t => exp (- 2 * (1 - t) * a) + exp (- 2 * t * a)) 0 1 (P 1 - P 0).
  apply: (is_RInt_derive P) => t _; last by apply: ex_derive_continuous; auto_derive.
  by rewrite /P; auto_derive => //; rewrite /Rminus; field; lra.
apply: Rle_trans (is_RInt_le _ _ _ _ _ _ Rle_0_1 bell ends _) _ => [t t_in|].
  have := exp_pos (- 2 * (1 - t) * a); have := exp_pos (- 2 * t * a).
  have at0 : 0 <= a * t /\ 0 <= a * (1 - t) by nra.
  case: (Rle_lt_dec t (/ 2)) => side.
    by have := @exp_le (- 4 * t * (1 - t) * a) (- 2 * t * a) ltac:(nra); lra.
  by have := @exp_le (- 4 * t * (1 - t) * a) (- 2 * (1 - t) * a) ltac:(nra); lra.
rewrite /P Rminus_eq_0 Rminus_0_r Rmult_0_r Rmult_0_l exp_0 /Rdiv Rinv_mult.
by have := Rdiv_lt_0_compat _ _ (exp_pos (- 2 * 1 * a)) a0; lra.
Qed.

Theorem lemma_6 : Paper.Lemma_6.
Proof.
exists 4 => K h g n /gapsE[/INR_pos h0 /(@INR_leq 1) g1 _] /ltP/INR_pos n0; rewrite [INR 1]/= in g1.
rewrite /Paper.phi nat_lebE multE; case: leqP => [_|/ltnW/INR_leq few]; last first.
  exists (INR g); split.
    apply/integralE; apply: RInt_eq (is_RInt_const 0 1 (INR g)) _ _ => //.
    by rewrite /scal /= /mult /=; ring.
  rewrite INRM [INR 4]/= in few; rewrite /Rdiv -Rmult_assoc.
  split; first lra.
  apply/(Rle_div_r _ _ _ n0).
  have : 0 <= INR g * (INR g - 1) * INR h by apply: Rmult_le_pos; nra.
  nra.
pose scale := INR g ^ 2 * INR h / INR n.
pose bell k t := exp (- 4 * t * (1 - t) * (INR k ^ 2 / scale)).
have scale0 : 0 < scale by apply/Rdiv_lt_0_compat/n0/Rmult_lt_0_compat/h0/pow_lt; lra.
have bells k : is_RInt (bell k) 0 1 (RInt (bell k) 0 1).
  apply/RInt_correct/ex_RInt_continuous => t _.
  by apply: ex_derive_continuous; rewrite /bell; auto_derive.
exists (2 * \Sum_(1 <= k < 1 + K) RInt (bell k) 0 1); split.
  have doubled := is_RInt_scal _ _ _ 2 _ (Sum_RInt (s := index_iota 1 (1 + K)) bells).
  apply/integralE; apply: RInt_eq doubled _ _ => [t|//].
  rewrite paper_Sum_nat; congr (2 * _); apply: eq_bigr => k _.
  by congr exp; rewrite /scale; field; lra.
have range (k : nat) : k \in index_iota 1 (1 + K) -> 0 <= RInt (bell k) 0 1 <= scale * / INR k ^ 2.
  rewrite mem_index_iota => /andP[/INR_pos/(pow_lt _ 2) k0 _].
  by rewrite -/(scale / _) -Rinv_div; apply/bell_integral/Rdiv_lt_0_compat.
have := Sum_ge0 (fun k k_in => proj1 (range k k_in)).
have := Sum_le (fun k k_in => proj2 (range k k_in)); rewrite Sum_scal -/scale.
have := @inverse_squares 1 (1 + K) isT; rewrite [INR 1]/= (_ : / (1 - / 2) = 2); last lra.
by move: (\Sum_(1 <= v < 1 + K) / _) (\Sum_(1 <= k < 1 + K) RInt _ _ _) => squares total; nra.
Qed.

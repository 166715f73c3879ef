(** Lemma S3. W counts all h classes in window d of a random list. It is a sum of h independent
    trials, whose chances are the zeros of P. For a random regular element, or a random extra one
    when n < h, Q_d is that sum with a random trial left out; and so it is a sum of N independent
    trials. Second/Stable.v has the argument, and Lemma S2 is all that it needs of the model. *)
From ThreePass Require Export Model.Cost Second.Stable.
From ThreePass Require Import Second.Arcs.
Set Implicit Arguments.
Unset Strict Implicit.

(** The mean of F(W). *)
Definition Whole h g n t d (F : nat -> R) : R :=
  \Sum_(j < g) Trials (all_of h (row_chance h g n t j d)) F / INR g.

Section Window.
Variables (h g n d : nat) (t : R).
Hypotheses (h0 : (0 < h)%N) (co : coprime h g) (n0 : (0 < n)%N) (dg : (d < g)%N).
Hypothesis t01 : 0 <= t <= 1.
Let g0 : (0 < g)%N := leq_ltn_trans (leq0n d) dg.

Let occupied0 : 0 < INR (occupied h n).
Proof. by apply: INR_pos; rewrite leq_min n0. Qed.

Lemma Regular_const c : Regular h g n t d (fun=> c) = c.
Proof.
rewrite /Regular (eq_bigr (fun=> c)) ?Sum_ord_const => [|k _]; first by field; lra.
rewrite -[RHS](Trials_const (nseq (class_size h k n).-1 t)).
by apply: Trials_ext => y; apply: Trials_const.
Qed.

Lemma Regular_by_rows F : Regular h g n t d F = \Sum_(j < g) \Sum_(k < h)
  (occupied_weight h g n t j k * Trials (other_chances h g n t j d k) F) / INR (occupied h n).
Proof.
congr (_ / _); rewrite exchange_big (big_ord_widen h (fun k => Element h g n t k d F)) ?geq_minr //.
rewrite [LHS]big_mkcond; apply: eq_bigr => k _.
rewrite leq_min ltn_ord andbT /occupied_weight.
case: ifP => _; last by rewrite big1 // => j _; apply: Rmult_0_l.
exact: (Bin_by_list h n t k (fun j => Trials (other_chances h g n t j d k) F)).
Qed.

Let p01 j i : 0 <= row_chance h g n t j d i <= 1.
Proof. exact: row_chance_range. Qed.

Let w01 j k : 0 <= occupied_weight h g n t j k <= 1.
Proof.
rewrite /occupied_weight; case: ifP => _; last lra.
by apply: Trials_range (chances_nseq _ t01) _ => y; apply: INR_bool.
Qed.

Let arcs l0 l1 l2 := lemma_S2 l0 l1 l2 dg t01 n h0 co.

Theorem lemma_S3_whole : exists2 rho, (forall a, 0 <= rho a <= 1) &
  Whole h g n t d =1 Trials (all_of h rho).
Proof.
have [rho rho01 law] := lists_trials g0 h0 p01 w01 arcs.
by exists rho => // F; rewrite /Whole law; have := INR_pos g0 => ?; field; lra.
Qed.

(** Part (b), for any listing of the chances of W. *)
Theorem lemma_S3_omit rho : Whole h g n t d =1 Trials (all_of h rho) ->
  exists C, @omits_one h rho C (Regular h g n t d).
Proof.
move=> whole; pose p j := row_chance h g n t j d.
have [F|C C0 law] := @rows_omit_one _ _ p _ g0 h0 w01 arcs rho.
  by rewrite -whole /Whole /p; have := INR_pos g0 => ?; field; lra.
have mixture F : Regular h g n t d F
    = \Sum_(a < h) (C a / INR (occupied h n) * Trials (all_but h rho a) F).
  by rewrite Regular_by_rows law /Rdiv -Sum_scal_r; apply: eq_bigr => a _; ring.
exists (fun a => C a / INR (occupied h n)); split=> // [a|]; first exact: Rdiv_le_0_compat.
by rewrite -(Regular_const 1) mixture; apply: eq_bigr => a _; rewrite Trials_const Rmult_1_r.
Qed.

Theorem lemma_S3 :
  (exists ps, [/\ size ps = h.-1, chances ps & Regular h g n t d =1 Trials ps]) /\
  exists rho C, [/\ forall a, 0 <= rho a <= 1, Whole h g n t d =1 Trials (all_of h rho)
                  & @omits_one h rho C (Regular h g n t d)].
Proof.
have [rho rho01 whole] := lemma_S3_whole; have [C omits] := lemma_S3_omit whole.
by split; [apply: omit_one_trials omits | exists rho, C].
Qed.
End Window.

(** Hoeffding's comparison: among the sums of m independent trials with a given mean, the binomial
    gives every convex function its largest expectation. *)
From ThreePass Require Export Base.Trials.
Set Implicit Arguments.
Unset Strict Implicit.

Definition convex (F : nat -> R) := forall x, 2 * F x.+1 <= F x + F x.+2.

Lemma convex_shift F : convex F -> convex (fun x => F x.+1).
Proof. by move=> cvx x; apply: cvx. Qed.

(** With the sum of two chances fixed, the expectation is a constant plus their product times a
    mean second difference. So it does not fall when they move towards each other. *)
Lemma even_out x u v ps F : 0 <= (v - x) * (u - v) -> chances ps -> convex F ->
  Trials [:: x, u & ps] F <= Trials [:: v, x + u - v & ps] F.
Proof. by move=> between ps01 /(Trials_le ps01); rewrite Trials_scal Trials_add /=; nra. Qed.

(** One more trial, evened out against each of a binomial's trials in turn. *)
Lemma absorb_trial m x u v F : 0 <= u <= 1 -> 0 <= v <= 1 -> convex F ->
  x + INR m * u = INR m.+1 * v -> Trials (x :: nseq m u) F <= Bin m.+1 v F.
Proof.
move=> u01 v01; elim: m x F => [|m IH] x F cvx mean.
  by rewrite (_ : x = v); [right | move: mean => /=; lra].
rewrite !S_INR in mean IH.
have between : 0 <= (v - x) * (u - v).
  have -> : v - x = (INR m + 1) * (u - v) by lra.
  by have := pos_INR m; have := pow2_ge_0 (u - v); nra.
apply: Rle_trans (even_out between (chances_nseq m u01) cvx) _; rewrite Trials_cons BinS.
have rest : x + u - v + INR m * u = (INR m + 1) * v by lra.
have cvx' := convex_shift cvx.
by apply: Rplus_le_compat; (apply: Rmult_le_compat_l; first lra); apply: IH.
Qed.

Lemma Sum_chances_range ps : chances ps -> 0 <= \Sum_(p <- ps) p <= INR (size ps).
Proof.
elim=> [|p qs p01 _ IH]; first by rewrite big_nil /=; lra.
by rewrite big_cons (S_INR (size qs)); lra.
Qed.

(** The average chance; it is 0 if there are no trials. *)
Lemma average_chance ps (u := \Sum_(p <- ps) p / INR (size ps)) : chances ps ->
  \Sum_(p <- ps) p = INR (size ps) * u /\ 0 <= u <= 1.
Proof.
move/Sum_chances_range; rewrite {}/u; case: (pos_INR (size ps)) => [n0|<-] range.
  by split; [field | split; [apply: Rdiv_le_0_compat | apply/Rle_div_l]]; lra.
by rewrite /Rdiv Rinv_0; lra.
Qed.

Theorem hoeffding ps u F : chances ps -> convex F ->
  \Sum_(p <- ps) p = INR (size ps) * u -> 0 <= u <= 1 -> Trials ps F <= Bin (size ps) u F.
Proof.
move=> ps01; elim: ps01 u F => [|p qs p01 qs01 IH] v F cvx; first by right.
have [] := average_chance qs01; move: (_ / _) => u mean u01.
rewrite big_cons mean => total v01.
apply: Rle_trans (absorb_trial u01 v01 cvx total); rewrite !Trials_cons.
have cvx' := convex_shift cvx.
by apply: Rplus_le_compat; (apply: Rmult_le_compat_l; first lra); apply: IH.
Qed.

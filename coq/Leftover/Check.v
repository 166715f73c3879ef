(** Proposition L6, and the checker for a leftover pair. Write n = qh + r. The deficit is what the
    regular elements gain, less what the r extra ones lose. For each r the checker goes up through
    q until the gain covers the loss, which it then does for every larger q; the sizes that it
    passes on the way are evaluated one by one. *)
From ThreePass Require Export Leftover.ExtraCheck Leftover.RegularCheck Leftover.Sizes.
Set Implicit Arguments.
Unset Strict Implicit.

(** * Proposition L6 *)

Definition regular_gain h g n : R :=
  INR (n %/ h) * RInt (fun t => two_psi h g - regular_cost h g n t) 0 (/ 2).

Theorem proposition_L6 h g n : proper_gaps h g -> (h <= n)%N ->
  INR h * regular_gain h g n - extra_loss h g (n %/ h) (n %% h) <= deficit h g n.
Proof.
move=> gaps hn; have [/ltnW h0 /ltnW g0 co] := gaps; have h_pos := INR_pos h0.
have [I excess_I I_le] := lemma_L5 n gaps.
have regular t : regular_cost h g n t = / INR h * \Sum_(k < h) element_cost h g n t k.
  by rewrite /regular_cost /occupied (minn_idPr hn) Rmult_comm.
rewrite /regular_gain; set gain := fun t => _ - _.
have /RInt_correct gain_I : ex_RInt gain 0 (/ 2).
  apply: ex_RInt_minus (ex_RInt_const _ _ _) _; apply: ex_RInt_ext (fun t _ => esym (regular t)) _.
  apply: ex_RInt_scal; eexists; apply: Sum_RInt => k.
  exact: RInt_correct (element_cost_integrable h g n k _ _).
suff -> : deficit h g n = INR h * INR (n %/ h) * RInt gain 0 (/ 2) - I by lra.
rewrite -(is_RInt_unique _ _ _ _ (@deficit_integral h g n h0 g0 co)); apply: is_RInt_unique.
have := is_RInt_minus _ _ _ _ _ _ (is_RInt_scal _ _ _ (INR h * INR (n %/ h)) _ gain_I) excess_I.
move/RInt_eq; apply=> // t; rewrite /minus /plus /opp /scal /= /mult /= /gain /extra_excess.
have -> : INR n = INR (n %/ h) * INR h + INR (n %% h) by rewrite -INRM -INRD -divn_eq.
by rewrite regular total_cost_split //; field; lra.
Qed.

(** * The checker. It tests with [if], as [vm_compute] would evaluate both sides of [||]. *)

Section Checker.
Variables (h g : nat) (gain : nat -> enclosure).

(** Go up from q until the loss is covered. *)
Fixpoint climb (loss : nat -> enclosure) (r q fuel : nat) : bool :=
  if below (loss q) (E.of_nat h * gain q) then true
  else if fuel is fuel.+1 then
    if size_check h g (q * h + r) then climb loss r q.+1 fuel else false
  else false.

(** All sizes qh + r with q > 0. X_2 is computed only if X_1 does not settle them at once. *)
Definition long_check (X1 : enclosure) (r : nat) : bool :=
  let first := (X1 / E.two)%E in
  if below first (E.of_nat h * gain 1) then true else
  let second := (X_2_enclosure h g r * ((E.square (E.of_nat g) - E.one) / E.of_Z 6))%E in
  climb (fun q => E.min first (second / E.of_nat q.+1)%E) r 1 200.

(** The size r itself. *)
Definition first_check (r : nat) : bool :=
  if r is O then true else if short_check h g r then true else size_check h g r.
End Checker.

Definition leftover_check (h g : nat) : bool :=
  if regular_gains h g is Some gain then
    let X1 := X_1_enclosure h g in
    all (fun r => first_check h g r && long_check h g gain (X1 r) r) (iota 0 h)
  else false.

(** * Its proof *)

Section Soundness.
Variables (h g : nat) (gain : nat -> enclosure).
Hypotheses (gaps : proper_gaps h g) (gains : regular_gains h g = Some gain).

Let h0 : (0 < h)%N. Proof. by case: gaps => /ltnW. Qed.

Lemma extra_loss_falls q q' r : (q <= q')%N -> extra_loss h g q' r <= extra_loss h g q r.
Proof.
move=> qq'; apply/Rle_min_compat_l/Rmult_le_compat_l.
  have [_ /INR_ltn /= g2 _] := gaps.
  by apply: Rmult_le_pos; [apply: Max_ge0 | nra].
by apply: Rinv_le_contravar; [apply: INR_pos | apply: INR_leq].
Qed.

Lemma covered_sound n q Loss loss : (0 < q <= n %/ h)%N -> encloses Loss loss ->
  extra_loss h g q (n %% h) <= loss -> below Loss (E.of_nat h * gain q) -> 0 <= deficit h g n.
Proof.
move=> /andP[q0 qn] Loss_in loss_le covered.
have [x gain_x x_le] := regular_gains_sound gaps gains q0 qn.
have := below_sound Loss_in (encloses_mul (encloses_nat h) gain_x) covered.
have hn : (h <= n)%N by rewrite -divn_gt0 // (leq_trans q0).
have := proposition_L6 gaps hn; have := extra_loss_falls (n %% h) qn.
by have := Rmult_le_compat_l _ _ _ (pos_INR h) x_le; rewrite /regular_gain; lra.
Qed.

Lemma climb_sound n loss q fuel : (forall q, encloses (loss q) (extra_loss h g q (n %% h))) ->
  (0 < q <= n %/ h)%N -> climb h g gain loss (n %% h) q fuel -> 0 <= deficit h g n.
Proof.
move=> loss_in; elim: fuel q => [|fuel IH] q q_in /=;
  case: ifP => [/(covered_sound q_in (loss_in q) (Rle_refl _))|_] //.
case: ifP => // size_ok; case/andP: q_in => _; rewrite leq_eqVlt => /predU1P[same _|later].
  by move: size_ok; rewrite same -divn_eq; apply: size_check_sound.
exact: (IH q.+1 later).
Qed.

Lemma long_check_sound n X1 : (h <= n)%N -> encloses X1 (X_1 h g (n %% h)) ->
  long_check h g gain X1 (n %% h) -> 0 <= deficit h g n.
Proof.
rewrite -divn_gt0 // /long_check => q0 X1_in; case: ifP => [+ _|_].
  by apply: (@covered_sound n 1) (Rmin_l _ _) => //; enclose.
apply: climb_sound => // q; rewrite /extra_loss; enclose.
exact/encloses_X_2/ltnW/ltn_pmod.
Qed.

Lemma first_check_sound r : (r < h)%N -> first_check h g r -> 0 <= deficit h g r.
Proof.
rewrite /first_check; case: r => [_ _|r rh]; first by rewrite deficit_empty; lra.
by case: ifP => [+ _|_]; [apply: short_check_sound | apply: size_check_sound].
Qed.
End Soundness.

Theorem leftover_check_sound h g : proper_gaps h g -> leftover_check h g -> holds h g.
Proof.
move=> gaps; rewrite /leftover_check; case gains: regular_gains => [gain|//] /allP checked n.
have rh : (n %% h < h)%N by apply: ltn_pmod; case: gaps => /ltnW.
have /checked/andP[first long] : (n %% h)%N \in iota 0 h by rewrite mem_iota.
case: (ltnP n h) => [nh|hn]; first by rewrite -(modn_small nh); apply: first_check_sound.
exact: long_check_sound (encloses_X_1 gaps (ltnW rh)) long.
Qed.

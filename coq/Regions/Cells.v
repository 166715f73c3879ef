(** Gain, as a lower sum. A span of time is cut into 64 cells, which end at the fractions
    (a/64)^2 of it. [lower_sum] adds up the cells until one is not certainly positive. *)
From ThreePass Require Export Numeric.Enclosure Second.GainLoss.
Set Implicit Arguments.
Unset Strict Implicit.

Definition cell_ends : seq enclosure := [seq E.square (E.of_nat a / E.of_Z 64) | a <- iota 1 64].

Section LowerSum.
(** [height S' S] bounds 2 psi - c from below on the cell from S' to S. *)
Variables (height : enclosure -> enclosure -> enclosure) (Span : enclosure).

Fixpoint add_cells (ends : seq enclosure) (Start Sum : enclosure) : enclosure * enclosure :=
  if ends is End :: ends then
    let Next := (Span * End)%E in
    let Height := height Start Next in
    if strictly_below E.zero Height && below Start Next
    then add_cells ends Next (Sum + Height * (Next - Start))
    else (Start, Sum)
  else (Start, Sum).

(** The end s0 of the gain, and Gain. *)
Definition lower_sum : enclosure * enclosure := add_cells cell_ends E.zero E.zero.

(** Times are in units of [tick], and heights in units of [weight]. *)
Variables (h g : nat) (tick weight span : R).
Hypotheses (tick0 : 0 <= tick) (weight0 : 0 <= weight) (span_in : encloses Span span).
Hypothesis height_sound : forall S' S s' s, encloses S' s' -> encloses S s -> 0 <= s' <= s ->
  exists2 e, encloses (height S' S) e
    & 0 < e -> cost_below h g (tick * s') (tick * s) (two_psi h g - weight * e).

Definition sound_sum (result : enclosure * enclosure) : Prop := exists s0 G,
  [/\ encloses result.1 s0, encloses result.2 G, 0 <= s0
    & gain h g (tick * s0) (tick * weight * G)].

Lemma add_cells_sound ends Start Sum : List.Forall (fun End => exists x, encloses End x) ends ->
  sound_sum (Start, Sum) -> sound_sum (add_cells ends Start Sum).
Proof.
move=> real; elim: real Start Sum => // End rest [x end_in] _ IH Start Sum so_far.
rewrite [add_cells _ _ _]/=; case: andP => // -[positive ordered]; apply: IH.
have [s [G [/= start_in sum_in s0 gained]]] := so_far.
have next_in : encloses (Span * End) (span * x) by enclose.
have le := below_sound start_in next_in ordered.
have [e height_in cell] := height_sound start_in next_in (conj s0 le).
have e0 : 0 < e := strictly_below_sound (encloses_Z 0) height_in positive.
exists (span * x), (G + e * (span * x - s)); split; [by [] | by rewrite /=; enclose | lra |].
have -> : tick * weight * (G + e * (span * x - s))
  = tick * weight * G + weight * e * (tick * (span * x) - tick * s) by ring.
by apply: gain_cell gained _ _ (cell e0); nra.
Qed.

Theorem lower_sum_sound : sound_sum lower_sum.
Proof.
apply: add_cells_sound.
  by rewrite /cell_ends; elim: (iota 1 64) => [|a s IH]; constructor => //; eexists; enclose.
exists 0, 0; rewrite !Rmult_0_r.
by split; [apply: (encloses_Z 0) | apply: (encloses_Z 0) | right | apply: gain_start].
Qed.
End LowerSum.
Global Opaque lower_sum.

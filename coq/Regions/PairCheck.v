(** The criterion for one pair of gaps, as a program. [pair_check] compares Gain with Loss, from
    the true values of 2 psi, X and b_1, ..., b_12. Regions/PairSound.v proves it sound.
    What depends on one gap alone is prepared once, by [first_gap] and [second_gap]. *)
From ThreePass Require Export Numeric.Binomials Regions.Cells Regions.Terms.
Set Implicit Arguments.
Unset Strict Implicit.

(** For a level f: how to evaluate Phi and its slope, and its largest value on [f - 1, f + 1]. *)
Record level_data := { evaluate : enclosure -> enclosure * enclosure; top : enclosure }.
Definition no_level := {| evaluate := fun=> (E.unknown, E.unknown); top := E.unknown |}.

Definition levels h : seq level_data :=
  let N := h.-1 in
  let prepared := deviation_slope N in
  mkseq (fun f =>
    let at_f := prepared f in
    let at_mean mu := (at_f (E.of_nat mu / E.of_nat N)%E).1 in
    {| evaluate := at_f; top := E.max (at_mean f.-1) (at_mean (minn f.+1 N)) |}) h./2.+1.

Record window_data := { length_Z : Z; Share : enclosure; Copies : enclosure }.
Definition window g d := {|
  length_Z := Z.of_nat d;
  Share := E.of_nat d / E.of_nat g;
  Copies := E.of_nat (multiplicity g d) |}.

(** For a frequency v. [Sines] has the weight of each window's slope in b_v, if v <= 12. *)
Record frequency_data := {
  Square : enclosure; Sigma2 : enclosure; Cos2 : enclosure; Cotangent : enclosure;
  Weight : enclosure; Sines : option (seq enclosure) }.

Definition frequency g v : frequency_data :=
  let G := E.of_nat g in
  let Angle := (E.pi * E.of_nat v / G)%E in
  let Sigma := E.sin Angle in
  let Cos := E.cos Angle in
  let Sine d := (E.of_nat (multiplicity g d) * E.sin (E.two * Angle * E.of_nat d) / G)%E in
  {| Square := E.square (E.of_nat v);
     Sigma2 := E.square Sigma;
     Cos2 := E.square Cos;
     Cotangent := Cos / (E.two * Sigma);
     Weight := E.of_Z 3 / (E.of_Z 20 * G * E.square Sigma);
     Sines := if (v <= 12)%N then Some (map Sine (iota 1 g./2)) else None |}.

Definition first_gap h := (h, levels h).
Definition second_gap g :=
  (g, map (window g) (iota 1 g./2), map (frequency g) (index_iota 1 (uphalf g))).

(** A window's share of 2 psi and of X, and its slope. *)
Record window_value := { Psi2 : enclosure; Rise : enclosure; Slope : enclosure }.
Definition value_of_window (h g : Z) (ls : seq level_data) (w : window_data) : window_value :=
  let l := nth no_level ls (Z.to_nat (h * length_Z w / g)) in
  let both := evaluate l (Share w) in
  {| Psi2 := Copies w * both.1; Rise := Copies w * (top l - both.1); Slope := both.2 |}.

Definition Wave (values : seq window_value) (fr : frequency_data) : enclosure :=
  if Sines fr is Some sines then E.sum (zip values sines) (fun p => Slope p.1 * p.2)%E
  else E.between (- E.one) E.one.

Definition Frequency_loss (H Wait : enclosure) values (fr : frequency_data) : enclosure :=
  let Beta := (Wave values fr * Cotangent fr)%E in
  Loss_term Beta Beta (Weight fr) (E.plus_part (Square fr / H - Cos2 fr)%E) (Sigma2 fr)
    (Decay (Sigma2 fr * Wait)%E).

(** The bound of Lemmas S4 and S5 on the cost, over the cell from S' to S. *)
Definition Ceiling (h g : nat) : enclosure -> enclosure -> enclosure :=
  let H := E.of_nat h in
  let G := E.of_nat g in
  let N := E.of_nat h.-1 in
  let Three := E.of_Z 3 in
  let Four := E.of_Z 4 in
  let Eight := E.of_Z 8 in
  let Ratio2 := E.square (E.of_nat (g %/ h)) in
  let by_moment S' S := ((G - E.one) * Gamma
    (H * (E.min (E.two * S) (E.sqrt (Four * S / Three)) / G)
     + (Three / Four + Three / (Eight * E.max E.one S'))))%E in
  let by_steps S := (N / E.two + N * E.sqrt (E.two * S + E.one / E.two)
                     + E.two * (G - E.two) * S / Ratio2)%E in
  if (h <= g)%N then fun S' S => E.min (by_moment S' S) (by_steps S) else by_moment.

(** Any span is sound. *)
Definition Span g : enclosure :=
  if (g <= 8)%N then E.one else (E.of_Z 15 / E.of_Z 1000 * E.square (E.of_nat g))%E.

Definition pair_check (first : nat * seq level_data)
    (second : nat * seq window_data * seq frequency_data) : bool :=
  let: (h, ls) := first in
  let: (g, windows, frequencies) := second in
  let values := map (value_of_window (Z.of_nat h) (Z.of_nat g) ls) windows in
  let Two_psi := E.sum values Psi2 in
  let ceiling := Ceiling h g in
  let result := lower_sum (fun S' S => Two_psi - ceiling S' S)%E (Span g) in
  let Wait := E.plus_part (E.two * result.1 - E.one)%E in
  let Loss := (E.sum values Rise / E.two
               + E.two * E.sum frequencies (Frequency_loss (E.of_nat h) Wait values))%E in
  below Loss result.2.

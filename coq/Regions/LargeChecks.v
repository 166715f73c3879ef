(** The checkers of regions II, III and IV: programs only, so that their runs rest on little.
    A name with a capital encloses the real of the same name, from TwoGrids.v, LargeH.v, LargeG.v
    or Frequencies.v. LargeEnclosures.v proves that, and each region's file draws the conclusion. *)
From ThreePass Require Export Numeric.Binomials Regions.Cells Regions.Terms.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope enclosure_scope.

Definition Share (g d : nat) : enclosure := E.of_nat d / E.of_nat g.

Definition Moment_constant (S : enclosure) : enclosure :=
  E.of_Z 3 / E.of_Z 4 + E.of_Z 3 / (E.of_Z 8 * E.max E.one S).

Definition Deviation_floor (h : nat) : enclosure -> enclosure :=
  let H := E.of_nat h in
  let Factor := E.of_Z 5 / E.of_Z 8 in
  let Offset := E.of_Z 5 / E.of_Z 4 in
  fun U => E.sqrt (Factor * E.plus_part (H * (U * (E.one - U)) - Offset)).

Definition Wave_floor (v : nat) : enclosure :=
  if v == 1%N then - (E.one / E.of_Z 9) else E.of_Z (-1).

(** * Region III *)

Definition Large_h_height (g : nat) : enclosure -> enclosure -> enclosure :=
  let G := E.of_nat g in
  let floor := Deviation_floor 256 in
  let Floor_sum := E.sum (index_iota 1 g) (fun d => floor (Share g d)) in
  fun S' S =>
    let Variance := E.min (E.two * S) (E.sqrt (E.of_Z 4 * S / E.of_Z 3)) / G in
    Floor_sum - (G - E.one) * E.sqrt (E.of_Z 256 * Variance + Moment_constant S').

Definition Rise_ceiling (U : enclosure) : enclosure :=
  E.of_Z 4 / E.sqrt (E.max (E.of_Z 4) (E.of_Z 6 * (E.of_Z 256 * (U * (E.one - U)) - E.two))).

Definition Large_h_term (g : nat) (S0 : enclosure) (v : nat) : enclosure :=
  let V := E.of_nat v in
  let G := E.of_nat g in
  let Sin := E.sin (E.pi * V / G) in
  let Cos := E.cos (E.pi * V / G) in
  let Most := Cos / (E.two * Sin) in
  let X := E.square Sin in
  Loss_term (Wave_floor v * Most) Most (E.of_Z 3 / (E.of_Z 20 * G * X))
    (E.plus_part (E.square V / E.of_Z 256 - E.square Cos)) X
    (Decay (X * E.plus_part (E.two * S0 - E.one))).

Definition Large_h_loss (g : nat) (S0 : enclosure) : enclosure :=
  E.sum (index_iota 1 g) (fun d => Rise_ceiling (Share g d)) / E.two
  + E.two * E.sum (index_iota 1 (uphalf g)) (Large_h_term g S0).

Definition Span_III (g : nat) : enclosure :=
  if (g <= 8)%N then E.one else E.of_Z 15 / E.of_Z 1000 * E.square (E.of_nat g).

Definition check_III (g : nat) : bool :=
  let (S0, Gain) := lower_sum (Large_h_height g) (Span_III g) in below (Large_h_loss g S0) Gain.

(** * What regions II and IV share *)

Definition Scaled_moment (H S' S : enclosure) : enclosure :=
  H * E.sqrt (E.of_Z 4 * S / E.of_Z 3) + Moment_constant (E.of_Z 65536 * S').

Definition Decay_rate (S0 : enclosure) : enclosure := E.two * S0 - E.one / E.of_Z 65536.

Definition Scaled_term (H Delta : enclosure) (v : nat) (Left Right : enclosure) : enclosure :=
  let V := E.of_nat v in
  let Arc := E.pi * V in
  let Square := E.square (Arc / E.of_Z 256) in
  let Tau := Arc * (E.one - Square / E.of_Z 6) in
  let C := E.one - Square / E.two in
  let Least := C / (E.two * Arc) in
  let Most := E.one / (E.two * Tau) in
  let X := E.square Tau in
  Loss_term (E.min (Left * Least) (Left * Most)) (E.max (Right * Least) (Right * Most))
    (E.of_Z 3 / (E.of_Z 20 * X)) (E.plus_part (E.square V / H - E.square C)) X (Decay (X * Delta)).

(** [Waves v] encloses the two ends of an interval that holds b_v. *)
Definition Scaled_loss (H Delta : enclosure) (Waves : nat -> enclosure * enclosure) : enclosure :=
  E.one / E.of_Z 65536 + E.of_Z 512 / E.of_Z 255 * (E.one / E.of_Z 100000000
    + E.sum (index_iota 1 65) (fun v => let W := Waves v in Scaled_term H Delta v W.1 W.2)).

Definition check_large_g (h : nat) height (Waves : nat -> enclosure * enclosure) : bool :=
  let (S0, Gain) := lower_sum height (E.of_Z 3 / E.of_Z 100) in
  let Delta := Decay_rate S0 in
  below (E.one / E.of_Z 640) Delta && below (Scaled_loss (E.of_nat h) Delta Waves) Gain.

(** A window d of the reference g': d, u = d/g', and sin (2 pi v u) for v <= 6. *)
Record window := Window { number : Z; place : enclosure; sines : seq enclosure }.

Definition window_of (g' d : nat) : window :=
  let Sine v := E.sin (E.two * (E.pi * E.of_nat v / E.of_nat g') * E.of_nat d) in
  Window (Z.of_nat d) (Share g' d) (mkseq Sine 7).

(** The reference is odd, and the other half of its windows is the mirror image of this one. *)
Definition half_grid (g' : nat) : seq window := map (window_of g') (iota 1 g'./2).

Definition Grid_mean (g' : nat) T (half : seq T) (F : T -> enclosure) : enclosure :=
  E.two * E.sum half F / E.of_nat g'.

Definition Grid_error (g' : nat) : enclosure := E.one / E.of_Z 256 + E.one / E.of_nat g'.

Definition Floor_mean (h g' : nat) (grid : seq window) : enclosure :=
  let floor := Deviation_floor h in
  Grid_mean g' grid (fun w => floor (place w)) - floor (E.one / E.two) * Grid_error g'.

(** * Region IV *)

Definition check_IV (g' : nat) : bool :=
  let P := Floor_mean 256 g' (half_grid g') in
  let height S' S := P - E.sqrt (Scaled_moment (E.of_nat 256) S' S) in
  check_large_g 256 height (fun v => (Wave_floor v, E.one)).

(** * Region II *)

Record sample := Sample { source : window; Deviation : enclosure; Slope : enclosure }.

(** The level is found in binary. *)
Definition sample_of (h g' : nat) : window -> sample :=
  let by_level := mkseq (deviation_slope h.-1) h in
  let (hz, gz) := (Z.of_nat h, Z.of_nat g') in
  fun w =>
    let f := Z.to_nat (Z.div (Z.mul hz (number w)) gz) in
    let both := nth (fun X => (X, X)) by_level f (place w) in
    Sample w both.1 both.2.

Definition Slope_jumps (h : nat) : enclosure :=
  let row := binomials_from h.-2 0 h.-1 E.one in
  E.two * E.sum (index_iota 0 h.-1) (fun a =>
    let U := Share h a.+1 in nth E.unknown row a * E.pow a U * E.pow (h.-2 - a) (E.one - U)).

Definition Reference_waves (h g' : nat) (samples : seq sample) : nat -> enclosure * enclosure :=
  let Lambda := Slope_jumps h in
  fun v =>
    if (v < 7)%N then
      let B := Grid_mean g' samples (fun x => Slope x * nth E.unknown (sines (source x)) v) in
      let Error := (Lambda - E.one + E.pi * E.of_nat v) * Grid_error g' in
      (B - Error, B + Error)
    else (E.of_Z (-1), E.one).

Definition Scaled_steps (H N S : enclosure) : enclosure :=
  (N / E.two + N * E.sqrt (E.two * (E.of_Z 65536 * S) + E.one / E.two)) / E.of_Z 255
  + E.two * S * E.square (H * E.of_Z 256 / (E.of_Z 256 - N)).

Definition check_II (g' : nat) : nat -> bool :=
  let grid := half_grid g' in
  fun h =>
    let samples := map (sample_of h g') grid in
    let (H, N) := (E.of_nat h, E.of_nat h.-1) in
    let P := E.max (Floor_mean h g' grid) (Grid_mean g' samples Deviation - N * Grid_error g') in
    let height S' S := P - E.min (Gamma (Scaled_moment H S' S)) (Scaled_steps H N S) in
    check_large_g h height (Reference_waves h g' samples).

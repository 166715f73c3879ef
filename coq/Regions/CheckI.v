(** Region I: the pairs with both gaps below 256, but for the box h <= 40, g <= 44.
    [region_I_check] runs [pair_check] on them. *)
From ThreePass Require Export Regions.PairCheck.
Set Implicit Arguments.
Unset Strict Implicit.

(** The box that holds every pair on which the criterion fails. *)
Definition small_pair (h g : nat) : bool := (h <= 40)%N && (g <= 44)%N.

(** All h < 256, with each g of a list. *)
Definition region_I_check (gs : seq nat) : bool :=
  let firsts := map first_gap (index_iota 2 256) in
  all (fun g =>
    let second := second_gap g in
    all (fun first => if coprime first.1 g && ~~ small_pair first.1 g
                      then pair_check first second else true) firsts) gs.

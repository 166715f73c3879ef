(** Region I: the pairs with both gaps below 256, but for the box h <= 40, g <= 44.
    [region_I_check] runs [pair_check] on them. *)
From ThreePass Require Export Regions.PairSound.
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

Lemma region_I_sound gs h g : region_I_check gs ->
  proper_gaps h g -> (h < 256)%N -> g \in gs -> ~~ small_pair h g -> holds h g.
Proof.
move=> checked gaps h_lt g_in large; have [h1 _ co] := gaps.
have h_in : h \in index_iota 2 256 by rewrite mem_index_iota h1.
move: checked; rewrite /region_I_check; cbv zeta => /allP/(_ g g_in).
rewrite all_map => /allP/(_ h h_in); move: (@pair_check_sound h g gaps).
by move: pair_check => check /=; rewrite co large.
Qed.

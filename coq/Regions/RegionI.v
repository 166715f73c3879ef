(** Region I: the second conjecture holds if both gaps are below 256, outside the small box. *)
From ThreePass Require Export Regions.CheckI Regions.PairSound.
From ThreePass Require Import Regions.RunIa Regions.RunIb.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma region_I_sound gs h g : region_I_check gs ->
  proper_gaps h g -> (h < 256)%N -> g \in gs -> ~~ small_pair h g -> holds h g.
Proof.
move=> checked gaps h_lt g_in large; have [h1 _ co] := gaps.
have h_in : h \in index_iota 2 256 by rewrite mem_index_iota h1.
move: checked; rewrite /region_I_check; cbv zeta => /allP/(_ g g_in).
rewrite all_map => /allP/(_ h h_in); move: (@pair_check_sound h g gaps).
by move: pair_check => check /=; rewrite co large.
Qed.

Theorem region_I h g : proper_gaps h g -> (h < 256)%N -> (g < 256)%N -> ~~ small_pair h g ->
  holds h g.
Proof.
move=> gaps h_lt g_lt; have [_ g1 _] := gaps; case: (ltnP g 185) => [low|high].
  by apply: (region_I_sound region_Ia_passes gaps h_lt); rewrite mem_index_iota g1.
by apply: (region_I_sound region_Ib_passes gaps h_lt); rewrite mem_index_iota high.
Qed.

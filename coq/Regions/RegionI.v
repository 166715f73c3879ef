(** Region I: the second conjecture holds if both gaps are below 256, outside the small box. *)
From ThreePass Require Export Regions.CheckI.
From ThreePass Require Import Regions.RunIa Regions.RunIb.
Set Implicit Arguments.
Unset Strict Implicit.

Theorem region_I h g : proper_gaps h g -> (h < 256)%N -> (g < 256)%N -> ~~ small_pair h g ->
  holds h g.
Proof.
move=> gaps h_lt g_lt; have [_ g1 _] := gaps; case: (ltnP g 185) => [low|high].
  by apply: (region_I_sound region_Ia_passes gaps h_lt); rewrite mem_index_iota g1.
by apply: (region_I_sound region_Ib_passes gaps h_lt); rewrite mem_index_iota high.
Qed.

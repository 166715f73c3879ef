(** The second conjecture. The small box and the four regions cover all coprime gaps above 1;
    if a gap is 1, both sides are 0. *)
From Coq Require Import QArith Qreals.
From ThreePass Require Statement.
From ThreePass Require Import Sorting.Bridge Leftover.Box Leftover.Run.
From ThreePass Require Import Regions.RegionI Regions.RegionII Regions.RegionIII Regions.RegionIV.

Theorem proper_gaps_hold h g : proper_gaps h g -> holds h g.
Proof.
move=> gaps; case: (ltnP h 256) => h_size; case: (ltnP g 256) => g_size.
- case: (boolP (small_pair h g)); last exact (region_I gaps h_size g_size).
  exact (box_check_sound box_passes gaps).
- exact (region_II gaps h_size g_size).
- exact (region_III gaps h_size g_size).
- exact (region_IV gaps h_size g_size).
Qed.

Theorem conjecture_2 : Statement.Conjecture_2.
Proof.
move=> h g n /gapsE[h0 g0 co]; apply: Rle_Qle; rewrite Q2R_mult Q2R_nat.
suff : 0 <= deficit h g n by rewrite /deficit; lra.
case: (boolP ((1 < h) && (1 < g))%nat) => [/andP[h1 g1]|unit_gap]; first exact: proper_gaps_hold.
by rewrite deficit_unit_gap //; [lra | lia].
Qed.

(** The computation of region I for g < 185: about half of its work. *)
From ThreePass Require Import Regions.CheckI.

Lemma region_Ia_passes : region_I_check (index_iota 2 185).
Proof. vm_cast_no_check (erefl true). Qed.

(** The computation of region I for 185 <= g < 256: the other half of its work. *)
From ThreePass Require Import Regions.CheckI.

Lemma region_Ib_passes : region_I_check (index_iota 185 256).
Proof. vm_cast_no_check (erefl true). Qed.

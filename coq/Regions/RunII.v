(** The computation for region II: every h from 2 to 255, against the reference 1021. *)
From ThreePass Require Import Regions.LargeChecks.

Lemma region_II_passes : all (check_II 1021) (iota 2 254).
Proof. vm_cast_no_check (erefl true). Qed.

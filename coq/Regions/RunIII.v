(** The computation for region III: every g from 2 to 255. *)
From ThreePass Require Import Regions.LargeChecks.

Lemma region_III_passes : all check_III (iota 2 254).
Proof. vm_cast_no_check (erefl true). Qed.

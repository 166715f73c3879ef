(** The computation for region IV: one inequality, against the reference 1021. *)
From ThreePass Require Import Regions.LargeChecks.

Lemma region_IV_passes : check_IV 1021.
Proof. vm_cast_no_check (erefl true). Qed.

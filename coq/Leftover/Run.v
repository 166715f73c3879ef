(** The computation for the box of small pairs. *)
From ThreePass Require Import Leftover.Box.

Lemma box_passes : box_check.
Proof. vm_cast_no_check (erefl true). Qed.

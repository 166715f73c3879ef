(** Crowds. Let an element of class k find y smaller elements in its own class, and y + z in each
    of the others. Its [crowd], the docs' n_dk(z), is the number of other classes that are then in
    its window d. This file gives the crowd's closed form, its sum over z, and its reflection. *)
From ThreePass Require Export Model.Balance Leftover.Balls.
Set Implicit Arguments.
Unset Strict Implicit.

(** * The residue of an integer *)

Definition residue (g : nat) (z : Z) : nat := Z.to_nat (z mod Z.of_nat g).

Lemma residue_lt g z : (0 < g)%N -> (residue g z < g)%N.
Proof. by move=> g0; have := Z.mod_pos_bound z (Z.of_nat g); rewrite /residue; lia. Qed.

Lemma residue_small g z : (z < g)%N -> residue g (Z.of_nat z) = z.
Proof. by move=> zg; rewrite /residue Z.mod_small; lia. Qed.

Lemma residue_period g (F : nat -> R) : has_period g (fun z => F (residue g z)).
Proof. by move=> z; rewrite /residue -{1}(Z.mul_1_l (Z.of_nat g)) Zdiv.Z_mod_plus_full. Qed.

Lemma residue_difference g a b : (0 < g)%N ->
  (residue g (Z.of_nat a - Z.of_nat b) + b = a %[mod g])%N.
Proof.
move=> g0; have modE m : Z.of_nat (m %% g) = (Z.of_nat m mod Z.of_nat g)%Z.
  by apply: (Z.mod_unique_pos _ _ (Z.of_nat (m %/ g))); have := ltn_pmod m g0; lia.
apply: Nat2Z.inj; rewrite !modE Nat2Z.inj_add Z2Nat.id; last by apply Z.mod_pos_bound; lia.
by rewrite Zdiv.Zplus_mod_idemp_l Z.sub_add.
Qed.

Lemma residue_eq g a b z : (z < g)%N ->
  (residue g (Z.of_nat a - Z.of_nat b) == z) = (a == z + b %[mod g])%N.
Proof.
move=> zg; have g0 : (0 < g)%N by lia.
by rewrite -(residue_difference a b g0) eqn_modDr !modn_small ?residue_lt.
Qed.

Local Open Scope nat_scope.

(** * Translating and reflecting a window *)

Lemma hits_translate h g d j x j' x' :
  x + j' = x' + j %[mod g] -> hits h g j d x = hits h g j' d x'.
Proof.
move=> same; rewrite -(hits_shift _ _ _ _ _ j') -hits_mod same hits_mod (addnC j).
exact: hits_shift.
Qed.

Lemma hits_reversed h g d j x j' x' :
  x + x' = j + j' + h * d.+1 %[mod g] -> hits h g j d x = hits h g j' d x'.
Proof.
move=> opposite; rewrite [RHS](reindex_inj rev_ord_inj); apply: eq_bigr => s _ /=.
rewrite -(eqn_modDr x') opposite eq_sym -[in RHS](eqn_modDl (j + h * s.+1)).
by congr (nat_of_bool (_ == _ %% g)); have := ltn_ord s; nia.
Qed.

(** * Crowds *)

Definition crowd h g k d z : nat := \sum_(i < h | i != k :> nat) hits h g k d (i + h * z).

(** (k - hz) mod g. It decides whether the window holds f or f + 1 of all h classes. *)
Definition phase h g k z : nat := (k + g.-1 * (h * z)) %% g.

Section Crowd.
Variables h g : nat.
Hypotheses (g0 : 0 < g) (co : coprime h g).

Lemma count_other_classes k : k < h -> \sum_(i < h | i != k :> nat) 1 = h.-1.
Proof. by move=> kh; rewrite sum1_card (cardC1 (Ordinal kh)) card_ord. Qed.

Lemma crowd_le k d z : k < h -> d <= g -> crowd h g k d z <= h.-1.
Proof. by move=> /count_other_classes<- dg; apply: leq_sum => i _; apply: hits_le1. Qed.

Lemma crowd_total k d : k < h -> \sum_(z < g) crowd h g k d z = h.-1 * d.
Proof.
move=> /count_other_classes<-; rewrite exchange_big big_distrl /=.
by apply: eq_bigr => i _; rewrite hits_over_counts // mul1n.
Qed.

Lemma hits_own_class k d z : d < g -> z < g -> hits h g k d (k + h * z) = (0 < z <= d).
Proof.
move=> + zg; elim: d => [|d IH] dg; first by rewrite /hits big_ord0; lia.
rewrite /hits big_ord_recr /= -/(hits _ _ _ _ _) (IH (ltnW dg)).
by rewrite eqn_modDl eqn_modMl // !modn_small //; lia.
Qed.

(** The crowd is the count of all h classes, formula (2), less the element's own class. *)
Lemma crowdE k d z : k < h -> d < g -> z < g ->
  crowd h g k d z = level h g d + (g <= phase h g k z + (h * d) %% g) - (0 < z <= d).
Proof.
move=> kh dg zg; rewrite -blockE // /block (bigD1 (Ordinal kh)) //=.
by rewrite hits_own_class // addKn.
Qed.

Lemma crowd_difference k d a y : crowd h g k d (residue g (Z.of_nat a - Z.of_nat y))
  = \sum_(i < h | i != k :> nat) hits h g (k + h * y) d (i + h * a).
Proof.
apply: eq_bigr => i _; apply: hits_translate.
rewrite addnACA -mulnDr -modnDmr -modnMmr residue_difference // modnMmr modnDmr.
by rewrite addnAC.
Qed.

(** Give the first r classes one more smaller element. The reflection i |-> r - 1 - i mod h turns
    the count in window d into the count outside window g - d, without those elements. *)
Lemma crowd_reflect r k d a y : k < r <= h -> d <= g ->
  \sum_(i < h | i != k :> nat) hits h g (k + h * y) d (i + h * (a + (i < r)))
  + crowd h g (r - k.+1) (g - d) (residue g (Z.of_nat y - Z.of_nat a)) = h.-1.
Proof.
move=> /andP[kr rh] dg; pose flip i := (if i < r then r else h + r) - i.+1.
have flip_lt (i : 'I_h) : flip i < h by have := ltn_ord i; rewrite /flip; case: ifP; lia.
have flip_eq i j : i < h -> j < h -> (flip i == flip j) = (i == j).
  by rewrite /flip; do 2!case: ifP; lia.
have flip_inj : injective (fun i => Ordinal (flip_lt i)).
  by move=> i j [/eqP]; rewrite flip_eq // => /eqP/val_inj.
have kh := leq_trans kr rh; have flip_k : flip k = r - k.+1 by rewrite /flip kr.
rewrite crowd_difference [X in _ + X](reindex_inj flip_inj) /=.
under [X in _ + X]eq_bigl => i do rewrite -flip_k flip_eq //.
rewrite -big_split -(count_other_classes kh); apply: eq_bigr => i _ /=.
rewrite -(hits_complement g0 co (k + h * y) (i + h * (a + (i < r))) dg); congr addn.
apply: hits_reversed; rewrite -(modnMDl h); congr modn.
have : h * d + h * (g - d) = h * g by rewrite -mulnDr subnKC.
by have := ltn_ord i; rewrite /flip; case: ifP; lia.
Qed.
End Crowd.

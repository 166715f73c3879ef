(** Paper.v speaks only of the standard library. This file translates its tests, counts, sums,
    binomial means, integrals and floors into the terms of Base/. *)
From ThreePass Require Paper.
From ThreePass Require Export Sorting.Bridge Base.Trials.
Set Implicit Arguments.
Unset Strict Implicit.

(** * Tests and counts *)

Lemma nat_eqbE a b : Nat.eqb a b = (a == b).
Proof. by apply/idP/eqP => /Nat.eqb_eq. Qed.

Lemma nat_lebE a b : Nat.leb a b = (a <= b)%N.
Proof. by apply/idP/leP => /Nat.leb_le. Qed.

Lemma nat_ltbE a b : Nat.ltb a b = (a < b)%N.
Proof. exact: nat_lebE. Qed.

Lemma paper_countE n test : Paper.count n test = (\sum_(i < n) test i)%N.
Proof. by rewrite -(big_iota0 _ _ _ (fun i => test i : nat)) -countE -size_filter. Qed.

Lemma bracketE b : Paper.bracket b = INR b.
Proof. by case: b. Qed.

(** * Sums *)

Lemma paper_SumE s F : Paper.Sum s F = \Sum_(i <- s) F i.
Proof. by rewrite unlock. Qed.

Lemma paper_Sum_ord n F : Paper.Sum (List.seq 0 n) F = \Sum_(i < n) F i.
Proof. by rewrite paper_SumE -big_iota0. Qed.

Lemma paper_Sum_nat m n F : Paper.Sum (List.seq m n) F = \Sum_(m <= i < m + n) F i.
Proof. by rewrite paper_SumE /index_iota addKn. Qed.

Lemma binomialE m p F : Paper.binomial m p F = Bin m p F.
Proof.
rewrite /Paper.binomial paper_Sum_ord plusE addn1 BinE.
by apply: eq_bigr => k _; rewrite chooseE.
Qed.

(** * Integrals *)

Lemma integralE F I : Paper.integral F I <-> is_RInt F 0 1 I.
Proof.
split=> [[integrable <-]|FI]; first exact: ex_RInt_Reals_aux_1.
have integrable := ex_RInt_Reals_0 F 0 1 (ex_intro _ I FI).
by exists integrable; rewrite -RInt_Reals; apply: is_RInt_unique.
Qed.

(** * Floors and ceilings *)

Lemma floor_greatest z x : IZR z <= x -> IZR z <= Paper.floor x.
Proof.
move=> zx; have [_ above] := base_Int_part x; apply/IZR_le/Z.lt_succ_r/lt_IZR.
by rewrite succ_IZR; lra.
Qed.

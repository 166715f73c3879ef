(** The standard reals are a real closed field in mathcomp's sense. So its polynomials apply to
    them, and its proof that the complex numbers are algebraically closed. The structure needs a
    choice function, which is the one use of the axiom [epsilon_statement].
    Importing this file makes [ring_scope] available as %R; the reals' own scope is %Re. *)
From Coq Require Import Epsilon.
From ThreePass Require Export Base.Sums.
From mathcomp Require Export ssralg ssrnum poly.
Set Implicit Arguments.
Unset Strict Implicit.
Delimit Scope R_scope with Re.

Definition Reqb (x y : R) : bool := Req_EM_T x y.
Lemma ReqbP : Equality.axiom Reqb.
Proof. by move=> x y; apply: sumboolP. Qed.
Canonical R_eqType := EqType R (EqMixin ReqbP).

Definition Rfind (P : pred R) (_ : nat) : option R :=
  let x := epsilon (inhabits 0) P in if P x then Some x else None.

Lemma R_choiceMixin : choiceMixin R.
Proof.
exists Rfind; rewrite /Rfind => P.
- by move=> _ x; case: ifP => // Px [<-].
- by move/(epsilon_spec (inhabits 0))->; exists 0%N.
- by move=> Q /functional_extensionality->.
Qed.
Canonical R_choiceType := ChoiceType R R_choiceMixin.

(** * The field *)

Canonical R_zmodType := ZmodType R (ZmodMixin RplusA Rplus_comm Rplus_0_l Rplus_opp_l).

Lemma RmultA : associative Rmult.
Proof. by move=> *; ring. Qed.
Canonical R_ringType := RingType R
  (ComRingMixin RmultA Rmult_comm Rmult_1_l Rmult_plus_distr_r (introN eqP R1_neq_R0)).
Canonical R_comRingType := ComRingType R Rmult_comm.

Lemma RmultV (x : R) : x != 0 -> / x * x = 1.
Proof. by move/eqP/Rinv_l. Qed.
Canonical R_unitRingType := UnitRingType R (FieldUnitMixin RmultV Rinv_0).
Canonical R_comUnitRingType := [comUnitRingType of R].

Lemma R_fieldMixin : GRing.Field.mixin_of R_unitRingType.
Proof. by []. Qed.
Canonical R_idomainType := IdomainType R (FieldIdomainMixin R_fieldMixin).
Canonical R_fieldType := FieldType R R_fieldMixin.

(** * The order *)

Definition Rleb (x y : R) : bool := Rle_dec x y.
Lemma RlebP x y : reflect (x <= y) (Rleb x y).
Proof. exact: sumboolP. Qed.

Lemma Rleb_add x y : Rleb 0 x -> Rleb 0 y -> Rleb 0 (x + y).
Proof. by move=> /RlebP ? /RlebP ?; apply/RlebP; lra. Qed.
Lemma Rleb_mul x y : Rleb 0 x -> Rleb 0 y -> Rleb 0 (x * y).
Proof. by move=> /RlebP ? /RlebP ?; apply/RlebP; nra. Qed.
Lemma Rleb_anti x : Rleb 0 x -> Rleb x 0 -> x = 0.
Proof. by move=> /RlebP ? /RlebP ?; lra. Qed.
Lemma Rleb_sub x y : Rleb 0 (y - x) = Rleb x y.
Proof. by apply/RlebP/RlebP; lra. Qed.
Lemma Rleb_total x : Rleb 0 x || Rleb x 0.
Proof. by case: RlebP => //= ?; apply/RlebP; lra. Qed.
Lemma Rleb_abs x : Rleb 0 x -> Rabs x = x.
Proof. by move/RlebP/Rabs_pos_eq. Qed.
Lemma Rltb_def x y : Rltb x y = (y != x) && Rleb x y.
Proof.
apply/RltbP/andP => [xy|[/eqP ? /RlebP ?]]; last lra.
by split; [apply/eqP | apply/RlebP]; lra.
Qed.

Definition R_orderMixin : realLeMixin R_idomainType :=
  RealLeMixin Rleb_add Rleb_mul Rleb_anti Rleb_sub Rleb_total Rabs_Ropp Rleb_abs Rltb_def.
Canonical R_porderType := POrderType ring_display R R_orderMixin.
Canonical R_latticeType := LatticeType R R_orderMixin.
Canonical R_distrLatticeType := DistrLatticeType R R_orderMixin.
Canonical R_orderType := OrderType R R_orderMixin.
Canonical R_numDomainType := NumDomainType R R_orderMixin.
Canonical R_normedZmodType := NormedZmodType R R R_orderMixin.
Canonical R_numFieldType := [numFieldType of R].
Canonical R_realDomainType := [realDomainType of R].
Canonical R_realFieldType := [realFieldType of R].

Lemma RleP (x y : R) : reflect (x <= y) (x <= y)%R.
Proof. exact: RlebP. Qed.
Lemma RltP (x y : R) : reflect (x < y) (x < y)%R.
Proof. exact: RltbP. Qed.

(** * The intermediate value theorem *)

Lemma horner_continuous (P : {poly R}) : continuity (horner P).
Proof.
elim/poly_ind: P => [|P c IH]; first by apply: continuity_const => x y; rewrite !horner0.
have -> : horner (P * 'X + c%:P) = (horner P * id + fun=> c)%F by ext x; rewrite hornerMXaddC.
apply: continuity_plus; last exact: continuity_const.
exact/continuity_mult/derivable_continuous/derivable_id.
Qed.

Lemma R_closed : Num.real_closed_axiom R_numDomainType.
Proof.
move=> P a b /RleP ab /andP[/RleP Pa /RleP Pb].
have [|x [[/RleP ax /RleP xb] /eqP Px]] := IVT_cor _ a b (horner_continuous P) ab.
  by rewrite -(Rmult_0_l P.[b]%R); apply: Rmult_le_compat_r.
by exists x; rewrite ?ax.
Qed.
Canonical R_rcfType := RcfType R R_closed.

(** Unfold the ring's operations, in a goal about reals alone, for [lra] and its kin. *)
Ltac reals := do 2 rewrite /GRing.add /GRing.mul /GRing.opp /GRing.zero /GRing.one /=.

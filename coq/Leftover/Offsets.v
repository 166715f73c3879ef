(** Offsets. Class i is in the window d of an element of class k according to the difference of
    their next positions, mod g. [inside d x] says whether the difference x is in the window.
    [Offsets r F] sums F over the differences of the N other classes, for a random k, when the
    common kernel is left out and the first r classes have one more trial, with chance 1/4 each
    way. It is the docs' H without its coin; r = 0 serves for e = 0. *)
From ThreePass Require Export Leftover.Balls.
Set Implicit Arguments.
Unset Strict Implicit.
Local Arguments Z.of_nat : simpl never.
Local Arguments Z.add : simpl never.
Local Arguments Z.sub : simpl never.

(** * Windows, on the integers *)

Definition multiple (g : nat) (x : Z) : bool := (x mod Z.of_nat g =? 0)%Z.
Definition inside (h g d : nat) (x : Z) : R :=
  \Sum_(s < d) INR (multiple g (x - Z.of_nat h * (Z.of_nat s + 1))).

Section Windows.
Variables h g : nat.
Hypothesis g0 : (0 < g)%N.

Lemma multipleP x : reflect (Z.of_nat g | x)%Z (multiple g x).
Proof. by apply: (iffP (Z.eqb_spec _ _)); apply Z.mod_divide; lia. Qed.

Lemma multiple_opp x : multiple g (- x) = multiple g x.
Proof. by apply/multipleP/multipleP; apply Z.divide_opp_r. Qed.

Lemma multiple_shift k x y : x = (y + k * Z.of_nat g)%Z -> multiple g x = multiple g y.
Proof. by move->; rewrite /multiple Zdiv.Z_mod_plus_full. Qed.

Lemma multiple_sub x y : multiple g (x - y) = (x mod Z.of_nat g =? y mod Z.of_nat g)%Z.
Proof.
apply/idP/Z.eqb_spec => [/multipleP[k xy]|same].
  by rewrite -(Zdiv.Z_mod_plus_full y k); congr Z.modulo; lia.
by rewrite /multiple Zdiv.Zminus_mod same Z.sub_diag.
Qed.

Lemma multiple_nat a b : multiple g (Z.of_nat a - Z.of_nat b) = (a == b %[mod g]).
Proof.
have modE c : (Z.of_nat c mod Z.of_nat g)%Z = Z.of_nat (c %% g).
  by symmetry; apply: (Z.mod_unique_pos _ _ (Z.of_nat (c %/ g))); lia.
by rewrite multiple_sub !modE; move: (a %% g) (b %% g) => u v; apply/Z.eqb_spec/eqP; lia.
Qed.

Lemma inside_hits j d x : INR (hits h g j d x) = inside h g d (Z.of_nat x - Z.of_nat j).
Proof.
rewrite INR_sum; apply: eq_bigr => s _; rewrite -multiple_nat.
by congr (INR (multiple g _)); lia.
Qed.

Lemma inside_as_hits d x : inside h g d x = INR (hits h g 0 d (Z.to_nat (x mod Z.of_nat g))).
Proof.
rewrite inside_hits Z.sub_0_r Z2Nat.id; last by apply Z.mod_pos_bound; lia.
by apply: eq_bigr => s _; rewrite /multiple Zdiv.Zminus_mod_idemp_l.
Qed.

Hypothesis co : coprime h g.

Lemma inside_range d x : (d <= g)%N -> 0 <= inside h g d x <= 1.
Proof.
move=> dg; rewrite inside_as_hits; split; first exact: pos_INR.
exact/(@INR_leq _ 1)/hits_le1.
Qed.

Lemma inside_all x : inside h g g x = 1.
Proof. by rewrite inside_as_hits hits_all. Qed.

Lemma inside_mirror d x : (d <= g)%N -> inside h g (g - d) x = 1 - inside h g d (Z.of_nat h - x).
Proof.
move=> dg; rewrite -(inside_all x) -[X in inside h g X x - _](subnK dg) /inside big_split_ord /=.
rewrite [X in _ - X](reindex_inj rev_ord_inj) /=; set last := \Sum_(s < d) _.
rewrite [X in _ - X](_ : _ = last); first ring.
apply: eq_bigr => s _; rewrite -multiple_opp; congr (INR (nat_of_bool _)).
apply: (@multiple_shift (Z.of_nat h)); have := ltn_ord s; nia.
Qed.
End Windows.

(** * Pairs of classes *)

Section Differences.
Variable h : nat.
Implicit Types F G : Z -> R.

(** The position of class i, when the first r classes have taken one step. *)
Definition stepped (r i : nat) : Z := (Z.of_nat i + Z.of_nat h * Z.of_nat (i < r)%N)%Z.

Definition Differences r r' F : R :=
  \Sum_(k < h) \Sum_(i <- rem (k : nat) (iota 0 h)) F (stepped r i - stepped r' k)%Z.

Definition Offsets r F : R :=
  (2 * Differences 0 0 F + Differences r 0 F + Differences 0 r F) / (4 * INR h).

Lemma Sum_others k (F : nat -> R) : (k < h)%N ->
  \Sum_(i <- rem k (iota 0 h)) F i = \Sum_(i < h) F i - F k.
Proof. by move=> kh; rewrite -big_iota0 [in RHS](big_rem k) ?mem_iota //=; ring. Qed.

(** The positions are again h consecutive integers. *)
Lemma Sum_stepped r F : (r <= h)%N ->
  \Sum_(i < h) F (stepped r i) = \Sum_(i < h) F (Z.of_nat i + Z.of_nat r)%Z.
Proof.
move=> rh; rewrite -[in LHS](subnKC rh) -[in RHS](subnK rh) !big_split_ord /= [LHS]Rplus_comm.
by congr (_ + _); apply: eq_bigr => i _; congr F; have := ltn_ord i; rewrite /stepped; nia.
Qed.

Lemma Differences_all r r' F : Differences r r' F
  = \Sum_(k < h) \Sum_(i < h) F (stepped r i - stepped r' k)%Z
    - \Sum_(k < h) F (stepped r k - stepped r' k)%Z.
Proof. by rewrite -Sum_minus; apply: eq_bigr => k _; rewrite Sum_others. Qed.

Lemma Differences_opp r r' F : Differences r r' (fun x => F (- x)%Z) = Differences r' r F.
Proof.
rewrite !Differences_all exchange_big; congr (_ - _); apply: eq_bigr => k _; last by congr F; lia.
by apply: eq_bigr => i _; congr F; lia.
Qed.

(** The sum over all pairs of classes, equal ones too, with the difference moved by a. *)
Definition All_pairs (a : Z) F : R :=
  \Sum_(k < h) \Sum_(i < h) F (Z.of_nat i - Z.of_nat k + a)%Z.

Lemma Sum_all_stepped r r' F : (r <= h)%N -> (r' <= h)%N ->
  \Sum_(k < h) \Sum_(i < h) F (stepped r i - stepped r' k)%Z
  = All_pairs (Z.of_nat r - Z.of_nat r') F.
Proof.
move=> rh r'h; rewrite (Sum_stepped (fun x => \Sum_(i < h) F (stepped r i - x)%Z)) //.
apply: eq_bigr => k _; rewrite (Sum_stepped (fun x => F (x - _)%Z)) //.
by apply: eq_bigr => i _; congr F; lia.
Qed.

Lemma Differences_same r F : (r <= h)%N -> Differences r r F = All_pairs 0 F - INR h * F 0%Z.
Proof.
move=> rh; rewrite Differences_all Sum_all_stepped // Z.sub_diag -Sum_ord_const.
by under [X in _ - X]eq_bigr do rewrite Z.sub_diag.
Qed.

Lemma OffsetsE r F : (r <= h)%N -> Offsets r F
  = (2 * All_pairs 0 F + All_pairs (Z.of_nat r) F + All_pairs (- Z.of_nat r) F
     - INR r * (F (Z.of_nat h) + F (- Z.of_nat h)%Z) - (4 * INR h - 2 * INR r) * F 0%Z)
    / (4 * INR h).
Proof.
move=> rh; have diagonal G : \Sum_(k < h) G (stepped r k - stepped 0 k)%Z
    = INR r * G (Z.of_nat h) + (INR h - INR r) * G 0%Z.
  rewrite -INRB // -!Sum_ord_const -[in LHS](subnKC rh) big_split_ord /=.
  by congr (_ + _); apply: eq_bigr => k _; congr G; have := ltn_ord k; rewrite /stepped; nia.
rewrite /Offsets Differences_same // !Differences_all !Sum_all_stepped //.
rewrite diagonal Z.sub_0_r Z.sub_0_l.
rewrite (eq_bigr (fun k : 'I_h => F (- (stepped r k - stepped 0 k))%Z)) => [|k _].
  by rewrite (diagonal (fun x => F (- x)%Z)) /=; congr (_ / _); ring.
by congr F; lia.
Qed.

(** * Linearity, order and symmetry *)

Lemma Offsets_ext r F G : F =1 G -> Offsets r F = Offsets r G.
Proof. by move/functional_extensionality->. Qed.

Lemma Offsets_opp r F : Offsets r (fun x => F (- x)%Z) = Offsets r F.
Proof. by rewrite /Offsets !Differences_opp; congr (_ / _); ring. Qed.

Lemma Offsets_Sum r n (F : nat -> Z -> R) :
  Offsets r (fun x => \Sum_(s < n) F s x) = \Sum_(s < n) Offsets r (F s).
Proof.
have linear a b : Differences a b (fun x => \Sum_(s < n) F s x)
    = \Sum_(s < n) Differences a b (F s).
  by rewrite exchange_big; apply: eq_bigr => k _; rewrite exchange_big.
by rewrite /Offsets !linear Sum_scal_r !Sum_add Sum_scal.
Qed.

Lemma Offsets_sub r F G : Offsets r (fun x => F x - G x) = Offsets r F - Offsets r G.
Proof.
have linear a b : Differences a b (fun x => F x - G x) = Differences a b F - Differences a b G.
  by rewrite -Sum_minus; apply: eq_bigr => k _; rewrite Sum_minus.
by rewrite /Offsets !linear /Rdiv; ring.
Qed.

Hypothesis h0 : (0 < h)%N.

Lemma Offsets_const r c : Offsets r (fun=> c) = INR h.-1 * c.
Proof.
rewrite /Offsets !Differences_all !Sum_ord_const INR_pred //.
by have := INR_pos h0 => ?; field; lra.
Qed.

Lemma Offsets_le r F G : (forall x, F x <= G x) -> Offsets r F <= Offsets r G.
Proof.
move=> FG; have monotone a b : Differences a b F <= Differences a b G by do 2!apply: Sum_le => ? _.
apply: Rmult_le_compat_r; first by apply/Rlt_le/Rinv_0_lt_compat; have := INR_pos h0; lra.
by have := monotone 0%N 0%N; have := monotone r 0%N; have := monotone 0%N r; lra.
Qed.
End Differences.

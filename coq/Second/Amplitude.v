(** Formula (16): the transform of the offsets that a regular element sees. Class i stands at the
    position i + h Y_i. [Pairs] sums a function of two positions over the element's class k and the
    other classes i. At a wave it gives the same wave, times a real [amplitude] at most 1. *)
From ThreePass Require Export Model.Cost Base.Fourier.
Set Implicit Arguments.
Unset Strict Implicit.

(** Raising the first r of h consecutive integers by h leaves h consecutive integers. *)
Lemma Sum_raise_first h r (F : nat -> R) : (r <= h)%N ->
  \Sum_(i < h) F (i + h * (i < r))%N = \Sum_(i < h) F (i + r)%N.
Proof.
move=> rh; rewrite -(big_mkord xpredT (fun i => F (i + h * (i < r))%N)).
rewrite -(big_mkord xpredT (fun i => F (i + r)%N)) -[in RHS](addnK r h) -(big_addn _ _ _ xpredT).
rewrite (big_cat_nat _ _ _ (leq0n r) rh) (big_cat_nat _ _ _ rh (leq_addr r h)) /= Rplus_comm.
congr (_ + _); last rewrite (big_addn 0 _ h) addKn.
all: by apply: eq_big_nat => i i_in; congr F; case: ltnP; lia.
Qed.

(** The trials that two binomials both have only damp the wave of their difference. *)
Lemma Bin_common_wave m e e' t a b :
  Bin (e + m) t (fun y => Bin (e' + m) t (fun x => cos (a * (INR x - INR y) + b)))
  = (1 - 2 * (t * (1 - t)) * (1 - cos a)) ^ m
    * Bin e t (fun y => Bin e' t (fun x => cos (a * (INR x - INR y) + b))).
Proof.
rewrite /Bin !nseqD Trials_cat -Trials_scal; apply: Trials_ext => y.
rewrite Trials_exchange Trials_cat -Trials_scal; apply: Trials_ext => x.
rewrite -Bin_difference_wave; apply: Trials_ext => x'; apply: Trials_ext => y'.
by rewrite !INRD; congr cos; ring.
Qed.

Lemma chord_modulus t x y :
  ((1 - t) * cos x + t * cos y) ^ 2 + ((1 - t) * sin x + t * sin y) ^ 2
  = 1 - 2 * (t * (1 - t)) * (1 - cos (y - x)).
Proof. by rewrite cos_minus; ring [(cos_square x) (cos_square y)]. Qed.

Section Pairs.
Variables (h n : nat) (t : R).
Implicit Types F G : nat -> nat -> R.

(** The mean of F at the positions of class i, and of an element of class k. *)
Definition Meet F i k : R :=
  Bin (class_size h k n).-1 t (fun y =>
    Bin (class_size h i n) t (fun x => F (i + h * x)%N (k + h * y)%N)).

Definition Pairs F : R := \Sum_(k < h) (\Sum_(i < h) Meet F i k - Meet F k k).

Lemma Pairs_ext F G : F =2 G -> Pairs F = Pairs G.
Proof. by move=> FG; congr Pairs; ext x; ext y. Qed.

Lemma Pairs_const c : Pairs (fun _ _ => c) = INR h * (INR h - 1) * c.
Proof.
have meet : Meet (fun _ _ => c) = fun _ _ => c by ext i; ext k; rewrite /Meet /Bin !Trials_const.
by rewrite /Pairs meet !Sum_ord_const; ring.
Qed.

Lemma Pairs_linear c F G : Pairs (fun x y => c * F x y + G x y) = c * Pairs F + Pairs G.
Proof.
have meet i k : Meet (fun x y => c * F x y + G x y) i k = c * Meet F i k + Meet G i k.
  rewrite /Meet -Trials_scal -Trials_add; apply: Trials_ext => y.
  by rewrite -Trials_scal -Trials_add.
rewrite -Sum_scal -Sum_add; apply: eq_bigr => k _; under eq_bigr do rewrite meet.
by rewrite meet Sum_add Sum_scal /=; ring.
Qed.

Lemma Pairs_Sum T (s : seq T) (F : T -> nat -> nat -> R) :
  Pairs (fun x y => \Sum_(v <- s) F v x y) = \Sum_(v <- s) Pairs (F v).
Proof.
elim: s => [|v s IH].
  by rewrite (@Pairs_ext _ (fun _ _ => 0)) => [|x y]; rewrite big_nil // Pairs_const; ring.
rewrite big_cons -IH -[Pairs (F v)]Rmult_1_l -Pairs_linear; apply: Pairs_ext => x y.
by rewrite big_cons; ring.
Qed.

(** * One wave, which turns by 2a from a position to the next *)

Variable a : R.
Let r := (n %% h)%N.
Let turn := 2 * (INR h * a).
Let z := 1 - 2 * (t * (1 - t)) * (1 - cos turn).

(** The mean of f at the phase of class i, if only its extra trial is made. *)
Let phase (f : R -> R) i :=
  (1 - t) * f (2 * a * INR i) + t * f (2 * a * INR (i + h * (i < r))).

(** xi. *)
Definition amplitude : R :=
  (\Sum_(i < h) (phase cos i ^ 2 + phase sin i ^ 2)
   - ((\Sum_(i < h) phase cos i) ^ 2 + (\Sum_(i < h) phase sin i) ^ 2)) / INR h.

Let product i k b := (phase cos i * phase cos k + phase sin i * phase sin k) * cos b
  + (phase cos i * phase sin k - phase sin i * phase cos k) * sin b.

Lemma extra_trials_wave i k b :
  Bin (k < r)%N t (fun y => Bin (i < r)%N t (fun x =>
    cos (turn * (INR x - INR y) + (2 * a * (INR i - INR k) + b)))) = product i k b.
Proof.
pose at_ j x := 2 * a * INR (j + h * x).
transitivity (Bin (k < r)%N t (fun y => Bin (i < r)%N t (fun x => cos (at_ i x - at_ k y + b)))).
  apply: Trials_ext => y; apply: Trials_ext => x.
  by rewrite /at_ /turn !INRD !INRM; congr cos; ring.
rewrite /product /phase /at_; case: (k < r)%N; case: (i < r)%N.
all: by rewrite /Bin /= !(cos_plus _ b) !cos_minus !sin_minus !muln0 !addn0; ring.
Qed.

Lemma Meet_wave i k b : (h <= n)%N -> (i < h)%N -> (k < h)%N ->
  Meet (fun x y => cos (2 * a * (INR x - INR y) + b)) i k
  = z ^ (n %/ h).-1 * ((1 - t) * product i k b + t * product i k (b + turn)).
Proof.
move=> hn ih kh; have q0 : (0 < n %/ h)%N by rewrite divn_gt0 //; lia.
transitivity (Bin ((k < r) + (n %/ h).-1) t (fun y => Bin ((i < r).+1 + (n %/ h).-1) t (fun x =>
    cos (turn * (INR x - INR y) + (2 * a * (INR i - INR k) + b))))).
  rewrite /Meet !class_sizeE // -/r; move: (n %/ h)%N q0 => [|q] // _.
  rewrite !addSn /= !(addnC q); apply: Trials_ext => y; apply: Trials_ext => x.
  by rewrite /turn !INRD !INRM; congr cos; ring.
rewrite Bin_common_wave -!extra_trials_wave; congr (_ * _).
rewrite -2!(Trials_scal (nseq (k < r)%N t)) -Trials_add; apply: Trials_ext => y.
rewrite BinS; congr (_ + _ * _); apply: Trials_ext => x.
by rewrite S_INR; congr cos; ring.
Qed.

(** Over all the pairs the sines cancel. *)
Lemma Sum_product b : (0 < h)%N ->
  \Sum_(k < h) (\Sum_(i < h) product i k b - product k k b) = - INR h * amplitude * cos b.
Proof.
move/INR_pos=> h0; set C := \Sum_(i < h) phase cos i; set S := \Sum_(i < h) phase sin i.
transitivity (\Sum_(k < h) (phase cos k * (C * cos b - S * sin b)
    + phase sin k * (S * cos b + C * sin b) - (phase cos k ^ 2 + phase sin k ^ 2) * cos b)).
  apply: eq_bigr => k _.
  by rewrite /product Sum_add !Sum_scal_r Sum_add Sum_minus !Sum_scal_r -/C -/S; ring.
rewrite Sum_minus Sum_add !Sum_scal_r /amplitude -/C -/S.
by set own := \Sum_(i < h) _; field; lra.
Qed.

Theorem Pairs_wave b : (0 < h <= n)%N ->
  Pairs (fun x y => cos (2 * a * (INR x - INR y) + b))
  = - INR h * amplitude * z ^ (n %/ h).-1 * ((1 - t) * cos b + t * cos (b + turn)).
Proof.
case/andP=> h0 hn; pose total b := \Sum_(k < h) (\Sum_(i < h) product i k b - product k k b).
transitivity (z ^ (n %/ h).-1 * ((1 - t) * total b + t * total (b + turn))); last first.
  by rewrite /total !Sum_product //; ring.
rewrite -2!Sum_scal -Sum_add -Sum_scal; apply: eq_bigr => k _.
under eq_bigr do rewrite Meet_wave //.
by rewrite Meet_wave // Sum_scal Sum_add !Sum_scal /=; ring.
Qed.

(** * The range of the amplitude *)

Hypotheses (h0 : (0 < h)%N) (t01 : 0 <= t <= 1).

Lemma phase_modulus i : z <= phase cos i ^ 2 + phase sin i ^ 2 <= 1.
Proof.
have variance0 : 0 <= t * (1 - t) by nra.
rewrite /phase chord_modulus INRD INRM /z; have := COS_bound turn; case: (i < r)%N => /=.
  by rewrite (_ : 2 * a * _ - _ = turn); [nra | rewrite /turn; ring].
by rewrite (_ : 2 * a * _ - _ = 0) ?cos_0; [nra | ring].
Qed.

(** Whether the extra trials all fail or all succeed, the phases form a geometric series. *)
Lemma Sum_phase_modulus :
  sin a ^ 2 * ((\Sum_(i < h) phase cos i) ^ 2 + (\Sum_(i < h) phase sin i) ^ 2)
  <= sin (INR h * a) ^ 2.
Proof.
pose x := INR h * a - a; pose y := x + 2 * a * INR r.
have series f b : (forall u, f u = cos (u + b)) ->
    sin a * \Sum_(i < h) phase f i = sin (INR h * a) * ((1 - t) * f x + t * f y).
  move=> fE; rewrite /phase Sum_add !Sum_scal.
  rewrite (Sum_raise_first (fun i => f (2 * a * INR i))); last exact/ltnW/ltn_pmod.
  under eq_bigr do rewrite fE.
  under [X in t * X]eq_bigr do rewrite fE INRD Rmult_plus_distr_l Rplus_assoc.
  have := Sum_cos a b h; have := Sum_cos a (2 * a * INR r + b) h; rewrite !fE.
  have -> : INR h * a + b - a = x + b by rewrite /x; ring.
  have -> : INR h * a + (2 * a * INR r + b) - a = y + b by rewrite /y /x; ring.
  by move=> /= succeed fail; ring [succeed fail].
rewrite Rmult_plus_distr_l -!Rpow_mult_distr (series cos 0) => [|u]; last by rewrite Rplus_0_r.
rewrite (series sin (- (PI / 2))) => [|u]; last by rewrite cos_minus cos_PI2 sin_PI2; ring.
rewrite !Rpow_mult_distr -Rmult_plus_distr_l chord_modulus.
have : 0 <= t * (1 - t) * (1 - cos (y - x)).
  by have := COS_bound (y - x); clear -t01 => ?; apply: Rmult_le_pos; nra.
by have := pow2_ge_0 (sin (INR h * a)); clear; nra.
Qed.

(** S bounds the modulus of the geometric series. *)
Theorem amplitude_range S : 0 < sin a ^ 2 -> sin (INR h * a) ^ 2 <= sin a ^ 2 * S ->
  z - S / INR h <= amplitude <= 1.
Proof.
move=> sin0 /(Rle_trans _ _ _ Sum_phase_modulus)/(Rmult_le_reg_l _ _ _ sin0).
have H0 := INR_pos h0; rewrite /amplitude; set own := \Sum_(i < h) (_ + phase sin i ^ 2).
have : INR h * z <= own <= INR h * 1.
  by rewrite -!Sum_ord_const; split; apply: Sum_le => i _; case: (phase_modulus i).
have := pow2_ge_0 (\Sum_(i < h) phase cos i); have := pow2_ge_0 (\Sum_(i < h) phase sin i).
move=> *; split; [apply/Rle_div_r | apply/Rle_div_l]; try lra.
by rewrite Rmult_minus_distr_r /Rdiv Rmult_assoc Rinv_l; lra.
Qed.
End Pairs.

(** Finite probability, without measure theory. A trial is 0 or 1. [Trials ps F] is the mean of
    F at a sum of independent trials with the chances ps, and [Bin m t F] that at a binomial.
    This file proves linearity, monotonicity, the first two moments and the binomial's law. *)
From ThreePass Require Export Base.Sums.
Set Implicit Arguments.
Unset Strict Implicit.

Fixpoint Trials (ps : seq R) (F : nat -> R) : R :=
  if ps is p :: ps then (1 - p) * Trials ps F + p * Trials ps (fun x => F x.+1) else F 0%N.
Definition Bin m t := Trials (nseq m t).
Definition chances := List.Forall (fun p => 0 <= p <= 1).

Lemma Trials_cons p ps F :
  Trials (p :: ps) F = (1 - p) * Trials ps F + p * Trials ps (fun x => F x.+1).
Proof. by []. Qed.

Lemma BinS m t F : Bin m.+1 t F = (1 - t) * Bin m t F + t * Bin m t (fun x => F x.+1).
Proof. by []. Qed.

Lemma chances_nseq m t : 0 <= t <= 1 -> chances (nseq m t).
Proof. by move=> t01; elim: m => *; constructor. Qed.

Lemma chances_map (T : eqType) (p : T -> R) s :
  (forall i, i \in s -> 0 <= p i <= 1) -> chances (map p s).
Proof.
elim: s => [|x s IH] p01; constructor; first exact/p01/mem_head.
by apply: IH => i i_in; apply: p01; rewrite inE i_in orbT.
Qed.

(** * Linearity *)

Lemma Trials_ext ps F G : F =1 G -> Trials ps F = Trials ps G.
Proof. by move/functional_extensionality->. Qed.

Lemma Trials_const ps c : Trials ps (fun=> c) = c.
Proof. by elim: ps => //= p ps ->; ring. Qed.

Lemma Trials_add ps F G : Trials ps (fun x => F x + G x) = Trials ps F + Trials ps G.
Proof. by elim: ps F G => //= p ps IH F G; rewrite !IH; ring. Qed.

Lemma Trials_sub ps F G : Trials ps (fun x => F x - G x) = Trials ps F - Trials ps G.
Proof. by elim: ps F G => //= p ps IH F G; rewrite !IH; ring. Qed.

Lemma Trials_scal ps c F : Trials ps (fun x => c * F x) = c * Trials ps F.
Proof. by elim: ps F => //= p ps IH F; rewrite !IH; ring. Qed.

Lemma Trials_Sum ps T (s : seq T) F :
  Trials ps (fun x => \Sum_(i <- s) F i x) = \Sum_(i <- s) Trials ps (F i).
Proof.
elim: ps F => //= p ps IH F.
by rewrite IH (IH (fun i x => F i x.+1)) Sum_add !Sum_scal.
Qed.

(** Independent sums commute, and add. *)
Lemma Trials_exchange ps qs (F : nat -> nat -> R) :
  Trials ps (fun x => Trials qs (F x)) = Trials qs (fun y => Trials ps (F^~ y)).
Proof. by elim: ps F => //= p ps IH F; rewrite Trials_add !Trials_scal !IH. Qed.

Lemma Trials_cat ps qs F :
  Trials (ps ++ qs) F = Trials ps (fun x => Trials qs (fun y => F (x + y)%N)).
Proof. by elim: ps F => //= p ps IH F; rewrite !IH. Qed.

(** * Only the values up to the number of trials matter *)

Lemma Trials_ext_in ps F G : (forall x, (x <= size ps)%N -> F x = G x) -> Trials ps F = Trials ps G.
Proof.
elim: ps F G => [|p ps IH] F G FG /=; first exact: FG.
by congr (_ * _ + _ * _); apply: IH => x le; apply: FG => //; apply: leqW.
Qed.

(** Counting failures in place of successes. *)
Lemma Trials_mirror ps F :
  Trials [seq 1 - p | p <- ps] F = Trials ps (fun x => F (size ps - x)%N).
Proof.
elim: ps F => //= p ps IH F; rewrite !IH Rplus_comm.
congr (_ * _ + _ * _); last ring.
by apply: Trials_ext_in => x /subSn->.
Qed.

Lemma Bin_mirror m t F : Bin m (1 - t) F = Bin m t (fun x => F (m - x)%N).
Proof. by have := Trials_mirror (nseq m t) F; rewrite map_nseq size_nseq. Qed.

(** * Order *)

Lemma Trials_le ps F G : chances ps -> (forall x, F x <= G x) -> Trials ps F <= Trials ps G.
Proof.
move=> ps01; elim: ps01 F G => //= p s p01 _ IH F G FG.
by have := IH _ _ FG; have := IH _ _ (fun x => FG x.+1); nra.
Qed.

Lemma Trials_ge0 ps F : chances ps -> (forall x, 0 <= F x) -> 0 <= Trials ps F.
Proof. by move=> ps01 /(Trials_le ps01); rewrite Trials_const. Qed.

Lemma Trials_range ps F a b : chances ps -> (forall x, a <= F x <= b) -> a <= Trials ps F <= b.
Proof.
move=> ps01 range; rewrite -(Trials_const ps a) -(Trials_const ps b).
by split; apply: Trials_le => // x; case: (range x).
Qed.

Lemma Trials_abs ps F : chances ps -> Rabs (Trials ps F) <= Trials ps (fun x => Rabs (F x)).
Proof.
move=> ps01; apply: Rabs_le; split; last by apply: Trials_le => // x; apply: Rle_abs.
rewrite -[X in - X]Rmult_1_l Ropp_mult_distr_l -Trials_scal.
by apply: Trials_le => // x; split_Rabs; lra.
Qed.

(** Cauchy's inequality. *)
Lemma Trials_abs_sqrt ps F : chances ps ->
  Trials ps (fun x => Rabs (F x)) <= sqrt (Trials ps (fun x => F x ^ 2)).
Proof.
move=> ps01; apply: le_sqrt_tangents => [|a a0].
  by apply: Trials_ge0 => // x; apply: pow2_ge_0.
rewrite -Trials_scal -[a * a](Trials_const ps) -Trials_add; apply: Trials_le => // x.
by have := pow2_ge_0 (Rabs (F x) - a); rewrite -(pow2_abs (F x)); lra.
Qed.

(** * Moments *)

Lemma Trials_mean ps : Trials ps INR = \Sum_(p <- ps) p.
Proof.
elim: ps => [|p ps IH]; first by rewrite big_nil.
by rewrite Trials_cons big_cons (Trials_ext _ S_INR) Trials_add Trials_const IH; ring.
Qed.

Lemma Trials_square ps a : Trials ps (fun x => (INR x - a) ^ 2)
  = (\Sum_(p <- ps) p - a) ^ 2 + \Sum_(p <- ps) (p * (1 - p)).
Proof.
elim: ps a => [|p ps IH] a; first by rewrite !big_nil /=; ring.
rewrite Trials_cons !big_cons IH (@Trials_ext _ _ (fun x => (INR x - (a - 1)) ^ 2)).
  by rewrite IH; ring.
by move=> x; rewrite S_INR; ring.
Qed.

Lemma Sum_nseq m (t : R) F : \Sum_(p <- nseq m t) F p = INR m * F t.
Proof.
elim: m => [|m IH]; first by rewrite big_nil /=; ring.
by rewrite big_cons IH S_INR; ring.
Qed.

Lemma Bin_mean m t : Bin m t INR = INR m * t.
Proof. by rewrite /Bin Trials_mean Sum_nseq. Qed.

Lemma Bin_square m t a :
  Bin m t (fun x => (INR x - a) ^ 2) = (INR m * t - a) ^ 2 + INR m * (t * (1 - t)).
Proof. by rewrite /Bin Trials_square !Sum_nseq. Qed.

(** * The binomial law *)

Definition mass m t k := INR 'C(m, k) * t ^ k * (1 - t) ^ (m - k).

Lemma Bin_mass m t k : Bin m t (fun x => INR (x == k)) = mass m t k.
Proof.
rewrite /mass; elim: m k => [|m IH] [|k]; try by rewrite /Bin /=; ring.
  by rewrite BinS IH /Bin (Trials_const _ 0) !bin0 !subn0 /=; ring.
rewrite BinS IH (IH k) binS INRD subSS; case: (ltnP k m) => [km|mk].
  by rewrite -(subnSK km) /=; ring.
by rewrite (@bin_small m k.+1) //=; ring.
Qed.

Lemma BinE m t F : Bin m t F = \Sum_(k < m.+1) (mass m t k * F k).
Proof.
under eq_bigr do rewrite -Bin_mass Rmult_comm -Trials_scal.
rewrite -Trials_Sum; apply: Trials_ext_in => x; rewrite size_nseq -ltnS => /(Sum_one F) <-.
by apply: eq_bigr => k _; rewrite eq_sym Rmult_comm.
Qed.

(** The beta integral, by induction on b. *)
Lemma beta a b :
  is_RInt (fun t => t ^ a * (1 - t) ^ b) 0 1 (INR a`! * INR b`! / INR (a + b).+1`!).
Proof.
have fact_pos n := INR_pos (fact_gt0 n).
elim: b a => [|b IH] a.
  apply: RInt_eq (is_RInt_pow 0 1 a) _ _ => [t|]; first by rewrite /=; ring.
  rewrite addn0 factS INRM pow1 S_INR /=.
  by have := fact_pos a; have := pos_INR a => *; field; lra.
apply: RInt_eq (is_RInt_minus _ _ _ _ _ _ (IH a) (IH a.+1)) _ _ => [t|].
  by rewrite /minus /plus /opp /=; ring.
rewrite /minus /plus /opp addSn addnS (factS (a + b).+1).
move: (a + b).+1`! (fact_pos (a + b).+1) (pos_INR a) (pos_INR b) => x *.
by rewrite !factS !INRM !S_INR INRD /=; field; lra.
Qed.

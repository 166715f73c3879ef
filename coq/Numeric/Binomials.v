(** Enclosures of [deviation N f x] and [slope N f x], from one sum of f binomial terms.
    The link is [deviation_by_slope], the docs' identity (26), of De Moivre's kind. *)
From ThreePass Require Export Numeric.Enclosure Binomial.Deviation.
Set Implicit Arguments.
Unset Strict Implicit.

(** * The mathematics *)

Lemma slope_by_masses N f x : slope N f x = 1 - 2 * \Sum_(k < f) mass N.-1 x k.
Proof.
under eq_bigr do rewrite -Bin_mass.
rewrite /slope /Bin -Trials_Sum (@Trials_ext _ _ (fun y => 1 - \Sum_(k < f) INR (y == k))).
  by rewrite Trials_sub Trials_const; set below := Trials _ _; ring.
move=> y; rewrite -INR_sum (_ : \sum_(k < f) (y == k) = (y < f))%N; first by case: ltnP => /=; lra.
by elim: f => [|f IH]; rewrite ?big_ord0 // big_ord_recr /= IH; lia.
Qed.

Lemma deviation_by_slope N f x : (0 < N)%N ->
  deviation N f x = (INR N * x - INR f) * slope N f x + 2 * INR f * (1 - x) * mass N.-1 x f.
Proof.
case: N => // m _; rewrite succnK.
have by_slope c F G : (forall y, F y = G y + (2 * INR (c <= y)%N - 1)) ->
    Bin m x F = Bin m x G + slope m.+1 c x.
  by move/Trials_ext => FG; rewrite /Bin FG Trials_add Trials_sub Trials_scal Trials_const.
have last_trial : deviation m.+1 f x = deviation m f x + x * slope m.+1 f x.
  rewrite /deviation BinS (by_slope f (fun y => distance f y.+1) (distance f)) => [|y]; first ring.
  by rewrite /distance S_INR; case: leqP => [/INR_leq|/INR_ltn] /=; split_Rabs; lra.
suff : deviation m f x = (INR m * x - INR f) * slope m.+1 f x + 2 * INR f * (1 - x) * mass m x f.
  by rewrite last_trial S_INR; lra.
elim: f {last_trial} => [|f IH].
  rewrite slope_by_masses big_ord0 -Bin_mean /deviation /Bin (@Trials_ext _ _ INR) => [|y].
    by rewrite [INR 0]/=; ring.
  by rewrite /distance Rminus_0_r Rabs_pos_eq //; apply: pos_INR.
have lower_level : deviation m f x = deviation m f.+1 x + slope m.+1 f.+1 x.
  apply: by_slope => y; rewrite /distance S_INR.
  by case: ltnP => [/INR_ltn|/INR_leq] /=; split_Rabs; lra.
move: IH (mass_step m x f); rewrite lower_level !slope_by_masses big_ord_recr S_INR /=.
lra.
Qed.

(** * The program *)

(** C(m, k), C(m, k + 1), ..., given the first. *)
Fixpoint binomials_from (m k count : nat) (C : enclosure) : seq enclosure :=
  if count is count.+1
  then C :: binomials_from m k.+1 count (C * E.of_nat (m - k) / E.of_nat k.+1)
  else [::].

(** Horner's rule, with the power of X carried along: S := S Y + C X^k for each C in turn. *)
Fixpoint horner (X Y : enclosure) (Cs : seq enclosure) (S power : enclosure) :=
  if Cs is C :: Cs then horner X Y Cs (S * Y + C * power) (power * X) else (S, power).

(** [deviation_slope N f X] encloses the deviation and the slope, in about 4f operations.
    Apply it to N, and then to f, ahead of a loop: each step prepares what it can. *)
Definition deviation_slope (N : nat) : nat -> enclosure -> enclosure * enclosure :=
  let row := binomials_from N.-1 0 N.+1 E.one in
  let size := E.of_nat N in
  fun f =>
    let first := take f row in
    let level := E.of_nat f in
    let at_level := (E.two * level * nth E.unknown row f)%E in
    let to_the_rest := E.pow (N - f) in
    fun X =>
      let Y := (E.one - X)%E in
      let (S, power) := horner X Y first E.zero E.one in
      let rest := to_the_rest Y in
      let slope := (E.one - E.two * S * rest)%E in
      (((size * X - level) * slope + at_level * power * rest)%E, slope).

Lemma encloses_binomials m k count C i : encloses C (INR 'C(m, k)) -> (i < count)%N ->
  encloses (nth E.unknown (binomials_from m k count C) i) (INR 'C(m, k + i)).
Proof.
elim: count k C i => // count IH k C [|i] first lt; first by rewrite addn0.
rewrite -addSnnS; apply: IH => //; apply: encloses_eq; first by enclose.
rewrite -INRM mulnC -mul_bin_left INRM; field.
exact/Rgt_not_eq/INR_pos.
Qed.

Lemma horner_rcons X Y Cs C S power : horner X Y (rcons Cs C) S power
  = let (S', power') := horner X Y Cs S power in ((S' * Y + C * power')%E, (power' * X)%E).
Proof. by elim: Cs S power => //= D Cs IH S power; rewrite IH. Qed.

Lemma encloses_horner X Y x y row (c : nat -> R) f : encloses X x -> encloses Y y ->
  (f <= size row)%N -> (forall k, (k < f)%N -> encloses (nth E.unknown row k) (c k)) ->
  let (S, power) := horner X Y (take f row) E.zero E.one in
  encloses S (\Sum_(k < f) (c k * x ^ k * y ^ (f - k.+1))) /\ encloses power (x ^ f).
Proof.
move=> Xx Yy; elim: f => [|f IH] long entries.
  by rewrite take0 big_ord0; split; [apply: (encloses_Z 0) | apply: (encloses_Z 1)].
rewrite (take_nth E.unknown long) horner_rcons.
move: (IH (ltnW long) (fun k lt => entries k (ltnW lt))) (entries f (ltnSn f)).
case: horner => S power [sum_in power_in] entry_in.
split; (apply: encloses_eq; first by enclose); last by rewrite /=; ring.
rewrite big_ord_recr /= subnn Rmult_1_r -Sum_scal_r; congr (_ + _).
by apply: eq_bigr => k _; rewrite subSS -(subnSK (ltn_ord k)) /=; ring.
Qed.

Theorem encloses_deviation_slope N f X x : (0 < N)%N -> (f <= N)%N -> encloses X x ->
  encloses (deviation_slope N f X).1 (deviation N f x)
  /\ encloses (deviation_slope N f X).2 (slope N f x).
Proof.
move=> N0 fN Xx; rewrite /deviation_slope; set row := binomials_from _ _ _ _.
have entries k : (k <= f)%N -> encloses (nth E.unknown row k) (INR 'C(N.-1, k)).
  by move=> kf; apply: (@encloses_binomials _ 0); [rewrite bin0; apply: (encloses_Z 1) | lia].
have long : (f <= size row)%N.
  suff -> : size row = N.+1 by apply: leqW.
  by rewrite /row; elim: N.+1 0%N E.one => //= count IH k C; rewrite IH.
have Yy : encloses (E.one - X) (1 - x) by enclose.
have := encloses_horner Xx Yy long (fun k lt => entries k (ltnW lt)).
case: horner => S power [sum_in power_in]; have last_in := entries f (leqnn f).
set Slope := (E.one - E.two * _ * _)%E; have slope_in : encloses Slope (slope N f x).
  apply: encloses_eq; first by rewrite /Slope; enclose.
  rewrite slope_by_masses Rmult_assoc -Sum_scal_r; congr (_ - _ * _); apply: eq_bigr => k _.
  by rewrite Rmult_assoc -pow_add; congr (_ * _ ^ _); have := ltn_ord k; lia.
split=> //; rewrite [_.1]/=; apply: encloses_eq; first by enclose.
rewrite deviation_by_slope // /mass; congr (_ + _); case: (ltnP f N) => [lt|ge].
  by rewrite (_ : N - f = (N.-1 - f).+1)%N /=; [ring | lia].
by rewrite bin_small /=; [ring | lia].
Qed.

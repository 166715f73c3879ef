(** The mean distance from f of a sum of trials, against that of a binomial with a nearby chance u.
    Hoeffding's comparison bounds it from above, and a coupling from below. *)
From ThreePass Require Export Binomial.Deviation.
Set Implicit Arguments.
Unset Strict Implicit.

Theorem Trials_distance_le ps f u : chances ps -> (0 < size ps)%N -> 0 <= u <= 1 ->
  Trials ps (distance f) <= deviation (size ps) f u + Rabs (\Sum_(p <- ps) p - INR (size ps) * u).
Proof.
move=> ps01 /INR_pos N0 u01; apply: Rle_trans (Trials_deviation f ps01) _.
move: (\Sum_(p <- ps) p) (size ps) (Sum_chances_range ps01) N0 => mu N mu_in N0.
have x01 : 0 <= mu / INR N <= 1 by split; [apply: Rdiv_le_0_compat | apply/Rle_div_l]; lra.
have := deviation_tangent N f x01 u01; have := slope_range N f x01.
rewrite (_ : INR N * (u - _) = INR N * u - mu); last by field; lra.
by split_Rabs; nra.
Qed.

(** Cauchy's inequality, for a linear function of a binomial. *)
Lemma Bin_linear_le N u a b : 0 <= u <= 1 ->
  Bin N u (fun y => Rabs (a * (INR y - INR N * u) + b))
  <= sqrt (a ^ 2 * (INR N * (u * (1 - u))) + b ^ 2).
Proof.
move=> u01; apply: Rle_trans (Trials_abs_sqrt _ (chances_nseq N u01)) _; apply/Req_le; congr sqrt.
transitivity (Bin N u (fun y =>
    a ^ 2 * (INR y - INR N * u) ^ 2 + (2 * a * b * (INR y - INR N * u) + b ^ 2))).
  by apply: Trials_ext => y; ring.
rewrite /Bin 2!Trials_add 2!Trials_scal Trials_sub !Trials_const -/(Bin N u).
by rewrite Bin_square Bin_mean; ring.
Qed.

Lemma deviation_le_sqrt N f u : 0 <= u <= 1 ->
  deviation N f u <= sqrt (INR N * (u * (1 - u)) + (INR N * u - INR f) ^ 2).
Proof.
move/(Bin_linear_le N 1 (INR N * u - INR f)); rewrite pow1 Rmult_1_l; apply/Rle_trans/Req_le.
by apply: Trials_ext => y; congr Rabs; ring.
Qed.

Section Coupling.
Variables (T : eqType) (p : T -> R) (U u : R).
Hypotheses (U01 : 0 <= U <= 1) (u01 : 0 <= u <= 1).

(** Such a trial can copy one of chance u with the chance 1 - U, and otherwise be drawn afresh. *)
Let copies (s : seq T) := forall i, i \in s -> 0 <= p i - (1 - U) * u <= U.

(** Jensen's inequality, given the binomial that is copied. *)
Lemma Trials_contract s x : copies s ->
  Bin (size s) u (fun y => Rabs (x + (1 - U) * INR y + \Sum_(i <- s) (p i - (1 - U) * u)))
  <= Trials (map p s) (fun y => Rabs (x + INR y)).
Proof.
elim: s x => [|k s IH] x near; first by rewrite big_nil /Bin /=; right; congr Rabs; ring.
have /IH {}IH : copies s by move=> i i_in; apply: near; rewrite inE i_in orbT.
have fresh := near k (mem_head _ _); have p01 : 0 <= p k <= 1 by nra.
rewrite big_cons map_cons Trials_cons BinS -/(size s).
under [X in _ <= _ + _ * X]Trials_ext do rewrite S_INR (Rplus_comm _ 1) -Rplus_assoc.
apply: Rle_trans (Rplus_le_compat _ _ _ _ (Rmult_le_compat_l _ _ _ _ (IH x))
                                         (Rmult_le_compat_l _ _ _ _ (IH (x + 1)))); try lra.
rewrite -!Trials_scal -!Trials_add; apply: Trials_le (chances_nseq _ u01) _ => y.
move: (\Sum_(i <- s) _) => rest; rewrite S_INR; set z := x + (1 - U) * INR y + rest.
have convex c w : 0 <= c <= 1 -> w = z + c -> Rabs w <= (1 - c) * Rabs z + c * Rabs (z + 1).
  by move=> c01 ->; move: (z); clear -c01 => z; split_Rabs; nra.
have -> : x + 1 + (1 - U) * INR y + rest = z + 1 by rewrite /z; ring.
apply: Rle_trans (Rplus_le_compat _ _ _ _
  (Rmult_le_compat_l _ _ _ _ (convex (p k - (1 - U) * u) _ _ _))
  (Rmult_le_compat_l _ _ _ _ (convex (p k - (1 - U) * u + 1 - U) _ _ _))) _; rewrite /z; lra.
Qed.

(** So the distance falls by at most E|U (B - Nu) - M|, where M is the shift of the mean. *)
Theorem Trials_distance_ge s f m : copies s ->
  Rabs (\Sum_(i <- s) p i - INR (size s) * u) <= U * m ->
  deviation (size s) f u
  <= Trials (map p s) (distance f) + U * sqrt (INR (size s) * (u * (1 - u)) + m ^ 2).
Proof.
move/(Trials_contract (- INR f)); rewrite Sum_minus Sum_const.
under [X in _ <= X]Trials_ext do rewrite Rplus_comm.
move: (size s) (\Sum_(i <- s) p i) => N mu contract shift.
have change : Bin N u (fun y => Rabs (U * (INR y - INR N * u) + - (mu - INR N * u)))
    <= U * sqrt (INR N * (u * (1 - u)) + m ^ 2).
  apply: Rle_trans (Bin_linear_le _ _ _ u01) _.
  rewrite -[X in X * sqrt _](sqrt_pow2 _ (proj1 U01)) -(sqrt_mult_alt _ _ (pow2_ge_0 U)).
  by apply: sqrt_le_1_alt; have := pow_maj_Rabs _ _ 2 shift; lra.
apply: Rle_trans (Rplus_le_compat _ _ _ _ contract change); rewrite -Trials_add.
apply: Trials_le (chances_nseq _ u01) _ => y; apply: Rle_trans (Rabs_triang _ _).
by right; congr Rabs; ring.
Qed.
End Coupling.

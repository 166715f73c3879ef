(** The g lists of a subarray share its small elements almost evenly. [list_error] is a list's
    excess, the paper's W. It is a sum of h independent bounded terms, and its mean is bounded,
    so its mean modulus is O(sqrt h), even for the list that the element itself goes to. *)
From ThreePass Require Export Late.Residues.
Set Implicit Arguments.
Unset Strict Implicit.

(** * Sums of independent terms *)

Lemma Counts_le t m ks F G : 0 <= t <= 1 -> (forall Y, F Y <= G Y) ->
  Counts t m ks F <= Counts t m ks G.
Proof.
move=> t01; elim: ks F G => //= k ks IH F G FG.
by apply: Trials_le (chances_nseq _ t01) _ => y; apply: IH.
Qed.

Lemma Counts_affine t m ks a b F : Counts t m ks (fun Y => a * F Y + b) = a * Counts t m ks F + b.
Proof.
elim: ks F => //= k ks IH F.
by rewrite /Bin (Trials_ext _ (fun y => IH _)) Trials_add Trials_scal Trials_const.
Qed.

Lemma Sum_update k y Y ks (f : nat -> nat -> R) : k \notin ks ->
  \Sum_(i <- k :: ks) f i (update k y Y i) = f k y + \Sum_(i <- ks) f i (Y i).
Proof.
move=> k_new; rewrite big_cons /update eqxx; congr (_ + _).
by apply: eq_big_seq => i; case: eqP k_new => // -> /negPf->.
Qed.

Lemma Counts_square t m ks (f : nat -> nat -> R) b x : 0 <= t <= 1 -> uniq ks ->
  (forall i y, f i y ^ 2 <= b i) ->
  Counts t m ks (fun Y => (x + \Sum_(i <- ks) f i (Y i)) ^ 2)
  <= (x + \Sum_(i <- ks) Bin (m i) t (f i)) ^ 2 + \Sum_(i <- ks) b i.
Proof.
move=> t01 + bounded; elim: ks x => [|k ks IH] x; first by rewrite /= !big_nil; lra.
case/andP=> k_new /(IH _) {}IH; rewrite !big_cons.
move: (\Sum_(i <- ks) Bin _ _ _) (\Sum_(i <- ks) b i) IH => M B IH.
apply: Rle_trans (_ : Bin (m k) t (fun y => 2 * (x + M) * f k y + ((x + M) ^ 2 + b k + B)) <= _).
  apply: Trials_le (chances_nseq _ t01) _ => y; rewrite -/Counts.
  rewrite (@Counts_ext _ _ _ _ (fun Y => (x + f k y + \Sum_(i <- ks) f i (Y i)) ^ 2)) => [|Y].
    by have := IH (x + f k y); have := bounded k y; lra.
  by rewrite Sum_update // Rplus_assoc.
by have := pow2_ge_0 (Bin (m k) t (f k)); rewrite /Bin Trials_add Trials_scal Trials_const; lra.
Qed.

(** In the mean of a sum over the classes, they may all use the same trials. Then their counts
    are the sizes of the classes of a shorter array. *)
Lemma Sum_Bin_classes h n t (f : nat -> nat -> R) e : (0 < h)%N -> 0 <= t <= 1 ->
  (forall N, Rabs (\Sum_(i < h) f i (class_size h i N)) <= e) ->
  Rabs (\Sum_(i < h) Bin (class_size h i n) t (f i)) <= e.
Proof.
move=> h0 t01 bounded; pose row i y r := f i (class_size h i (y * h + r)).
have rowE i y r : (i < h)%N -> (r < h)%N -> row i y r = f i (y + (i < r))%N.
  by move=> ih rh; rewrite /row class_sizeE // divnMDl // modnMDl divn_small ?modn_small ?addn0.
rewrite (eq_bigr (fun i : 'I_h =>
  Bin (n %/ h) t (fun y => (1 - t) * row i y 0%N + t * row i y (n %% h)))) => [|i _].
  rewrite -Trials_Sum; apply/Rabs_le/Trials_range => [|y]; first exact: chances_nseq.
  have /Rabs_le_between := bounded (y * h + 0)%N.
  have /Rabs_le_between := bounded (y * h + n %% h)%N.
  rewrite Sum_add !Sum_scal /row.
  by set A := \Sum_(i < h) _; set B := \Sum_(i < h) _; clear -t01; nra.
rewrite class_sizeE //; symmetry; rewrite /Bin; under Trials_ext do rewrite !rowE ?ltn_pmod //.
rewrite ltn0 Trials_add !Trials_scal; under Trials_ext do rewrite addn0.
case: (i < _)%N; under [X in t * X]Trials_ext do rewrite ?addn1 ?addn0.
  by rewrite addn1.
by rewrite addn0 /=; ring.
Qed.

(** * The excess of a list *)

Definition list_error c h g (Y : nat -> nat) j : R :=
  \Sum_(i < c * h) stride_error c h g i j (Y i).

Lemma list_errorE c h g Y j : list_error c h g Y j
  = INR (list_count (c * h) (c * g) Y j) - INR (\sum_(i < c * h) (i == j %[mod c]) * Y i) / INR g.
Proof.
rewrite /list_error Sum_minus (INR_sum _ (fun i : 'I__ => (_ * Y i)%N)) -INR_sum /Rdiv -Sum_scal_r.
by congr (_ - _); apply: eq_bigr => i _; rewrite INRM Rmult_assoc.
Qed.

Lemma sum_subarray c h n j (F : nat -> nat) : (0 < c * h ->
  \sum_(i < c * h) (i == j %[mod c]) * (\sum_(y < class_size (c * h) i n) F (i + c * h * y))
  = \sum_(p < n) (p == j %[mod c]) * F p)%N.
Proof.
move=> H0; rewrite [RHS](big_by_class _ _ (fun p => (p == j %[mod c]) * F p)%N H0).
by apply: eq_bigr => i _; rewrite big_distrr; apply: eq_bigr => y _; rewrite place_mod_factor.
Qed.

(** The paper's Z: the small elements of a subarray are those of its classes. *)
Lemma below_subarray c h a v j : (0 < c * h ->
  \sum_(i < c * h) (i == j %[mod c]) * below (c * h) a v i = below c a v (j %% c))%N.
Proof.
move=> H0; rewrite belowE; under [RHS]eq_bigr do rewrite -mulnb.
rewrite -(sum_subarray _ _ (fun p => nth 0 a p < v)%N H0); apply: eq_bigr => i _.
by rewrite /below chainE // countE big_map big_iota0.
Qed.

Section Lists.
Variables c h g : nat.
Hypotheses (c0 : (0 < c)%N) (h0 : (0 < h)%N) (g0 : (0 < g)%N) (co : coprime h g).
Let H0 : (0 < c * h)%N. Proof. by rewrite muln_gt0 c0. Qed.
Let G0 : (0 < c * g)%N. Proof. by rewrite muln_gt0 c0. Qed.

Lemma list_error_front n j : Rabs (list_error c h g (fun i => class_size (c * h) i n) j) <= 2.
Proof.
rewrite list_errorE /list_count -(big_by_class _ _ (fun p => p == j %[mod c * g] : nat) H0).
have -> : (\sum_(i < c * h) (i == j %[mod c]) * class_size (c * h) i n
           = \sum_(p < n) (p == j %[mod c]))%N.
  under [RHS]eq_bigr do rewrite -[nat_of_bool _]muln1.
  rewrite -(sum_subarray _ _ (fun=> 1%N) H0).
  by apply: eq_bigr => i _; rewrite sum1_card card_ord.
have g_inv := inverse_range g0; have := residues_near j n G0.
have := scale_close (Rlt_le _ _ (proj1 g_inv)) (residues_near j n c0).
set L := INR (\sum_(p < n) (p == j %[mod c * g])).
by rewrite INRM /Rdiv Rinv_mult => *; two_sided; lra.
Qed.

(** The second moment, when class k has the count y. *)
Lemma list_error_square n t k y j : 0 <= t <= 1 -> (k < c * h)%N ->
  Counts t (fun i => class_size (c * h) i n) (rem k (iota 0 (c * h)))
    (fun Y => list_error c h g (update k y Y) j ^ 2) <= 16 + INR h.
Proof.
move=> t01 kH; set others := rem _ _; pose f i := stride_error c h g i j.
have distinct : uniq others by rewrite rem_uniq ?iota_uniq.
have split_k (F : nat -> R) : \Sum_(i < c * h) F i = \Sum_(i <- k :: others) F i.
  by rewrite -big_iota0; apply/perm_big/perm_to_rem; rewrite mem_iota.
have small i z : Rabs (f i z) <= INR (i == j %[mod c]) := stride_error_le c0 g0 co i j z.
have own z : -1 <= f k z <= 1.
  by have /Rabs_le_between := small k z; have := INR_bool (k == j %[mod c]); lra.
rewrite (@Counts_ext _ _ _ _ (fun Y => (f k y + \Sum_(i <- others) f i (Y i)) ^ 2)) => [|Y].
  apply: Rle_trans (@Counts_square _ _ _ _ (fun i => INR (i == j %[mod c]) * 1) _ t01 distinct _) _.
    by move=> i z; have /Rabs_le_between := small i z; case: (_ == _) => /=; nra.
  apply: Rplus_le_compat; last first.
    have := Sum_congruent h j 1 c0; rewrite (split_k (fun i => INR (i == j %[mod c]) * 1)) big_cons.
    by set rest := \Sum_(i <- others) _; have := INR_bool (k == j %[mod c]); lra.
  have /Rabs_le_between := @Sum_Bin_classes _ n t f 2 H0 t01 (list_error_front^~ j).
  rewrite (split_k (fun i => Bin (class_size (c * h) i n) t (f i))) big_cons.
  have : -1 <= Bin (class_size (c * h) k n) t (f k) <= 1 := Trials_range (chances_nseq _ t01) own.
  by have := own y; set rest := \Sum_(i <- others) _; clear => *; nra.
rewrite /list_error (split_k (fun i => f i (update k y Y i))) Sum_update //.
by rewrite mem_rem_uniq ?iota_uniq // inE eqxx.
Qed.

(** The list J may depend on the count of the element's own class. *)
Theorem average_list_error n l (J : nat -> nat) : (l < n)%N ->
  average n (fun a => let Y := below (c * h) a (nth 0%N a l) in
                      Rabs (list_error c h g Y (J (Y (l %% (c * h)))))) <= 5 * sqrt (INR h).
Proof.
move=> ln; set k := l %% _; have kH : (k < c * h)%N by rewrite ltn_pmod.
apply: (@average_position_le _ n l (fun Y => Rabs (list_error c h g Y (J (Y k)))) _ H0 ln) => t t01.
rewrite SmallerE // -[X in _ <= X](Trials_const (nseq (class_size (c * h) k n).-1 t)) -/k.
apply: Trials_le (chances_nseq _ t01) _ => y; rewrite {2}/update eqxx.
have -> : 5 * sqrt (INR h) = sqrt (5 * 5 * INR h) by rewrite sqrt_mult_alt ?sqrt_square; lra.
have h1 : 1 <= INR h := INR_leq h0.
apply: le_sqrt_tangents => [|x x0]; first lra.
apply: Rle_trans (_ : Counts t (fun i => class_size (c * h) i n) (rem k (iota 0 (c * h)))
                        (fun Y => 1 * list_error c h g (update k y Y) (J y) ^ 2 + x * x) <= _).
  rewrite -[X in X <= _]Rplus_0_r -Counts_affine; apply: Counts_le => // Y.
  by move: (list_error _ _ _ _ _) => w; have := pow2_ge_0 (Rabs w - x); rewrite -(pow2_abs w); lra.
by rewrite Counts_affine; have := list_error_square n y (J y) t01 kH; lra.
Qed.
End Lists.

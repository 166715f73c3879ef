(** The second moment of Q_d - f, for an element of any class: formulas (8) and (9).
    By Lemma S2 the lists have nearly the same chances, and so nearly the same variance. *)
From ThreePass Require Export Model.Cost.
From ThreePass Require Import Model.Balance Second.Arcs.
Set Implicit Arguments.
Unset Strict Implicit.

(** * A variance is an integral over the thresholds below the chance *)

Lemma slope_integral c a b :
  is_RInt (fun x => (1 - 2 * x) * c) a b ((b * (1 - b) - a * (1 - a)) * c).
Proof.
apply: RInt_eq (is_RInt_derive (fun x => x * (1 - x) * c) (fun x => (1 - 2 * x) * c) a b _ _) _ _.
- by move=> x _; auto_derive => //; ring.
- by move=> x _; apply: ex_derive_continuous; auto_derive.
- by [].
- by rewrite /minus /plus /opp /=; ring.
Qed.

Lemma variance_by_thresholds p c : 0 <= p <= 1 ->
  is_RInt (fun x => (1 - 2 * x) * (INR (Rltb x p) + c)) 0 1 (p * (1 - p)).
Proof.
move=> p01.
have piece e a b : a <= b -> (forall x, a < x < b -> INR (Rltb x p) = e) ->
    is_RInt (fun x => (1 - 2 * x) * (INR (Rltb x p) + c)) a b
      ((b * (1 - b) - a * (1 - a)) * (e + c)).
  move=> ab constant; apply: is_RInt_ext (@slope_integral _ a b) => x.
  by rewrite Rmin_left // Rmax_right // => /constant->.
apply: RInt_eq (is_RInt_Chasles _ _ _ _ _ _ (piece 1 0 p _ _) (piece 0 p 1 _ _)) _ _ => //.
all: try by [lra | move=> x; case: RltbP => /=; lra].
by rewrite /plus /=; ring.
Qed.

(** If two families of chances have, to within 1, equally many above each threshold, then their
    variances differ by at most the integral of |1 - 2x|, which is 1/2. *)
Lemma variances_close h (p q : nat -> R) :
  (forall i, 0 <= p i <= 1) -> (forall i, 0 <= q i <= 1) ->
  (forall x, Rabs (\Sum_(i < h) INR (Rltb x (p i)) - \Sum_(i < h) INR (Rltb x (q i))) <= 1) ->
  \Sum_(i < h) (p i * (1 - p i)) <= \Sum_(i < h) (q i * (1 - q i)) + / 2.
Proof.
move=> p01 q01 close.
have layers (r : nat -> R) : (forall i, 0 <= r i <= 1) ->
    is_RInt (fun x => (1 - 2 * x) * \Sum_(i < h) INR (Rltb x (r i))) 0 1
      (\Sum_(i < h) (r i * (1 - r i))).
  move=> r01; have each (i : 'I_h) := variance_by_thresholds 0 (r01 i).
  apply: RInt_eq (Sum_RInt (s := index_enum _) each) _ _ => // x.
  by rewrite -Sum_scal; apply: eq_bigr => i _; rewrite Rplus_0_r.
have half : 0 <= / 2 <= 1 by lra.
(* |1 - 2x| = 2 (1 - 2x) ([x < 1/2] - 1/2). *)
have absolute := is_RInt_scal _ _ _ 2 _ (variance_by_thresholds (- / 2) half).
have upper := is_RInt_plus _ _ _ _ _ _ (layers q q01) absolute.
have := is_RInt_le _ _ _ _ _ _ Rle_0_1 (layers p p01) upper.
rewrite /plus /scal /= /mult /= => compare; apply: Rle_trans (compare _) _ => [x _|]; last lra.
by have /Rabs_le_between := close x; clear; case: RltbP => /=; nra.
Qed.

Section Spread.
Variables (h g n : nat) (t : R) (d : nat).
Hypotheses (gaps : proper_gaps h g) (n0 : (0 < n)%N) (t_in : 0 < t < 1) (d_in : (0 < d < g)%N).

Let p := row_chance h g n t.

Let p01 j i : 0 <= p j d i <= 1.
Proof. by case: gaps => _ _ co; apply: row_chance_range => //; [lra | lia]. Qed.

Lemma thresholds_close j j' x : (j < g)%N -> (j' < g)%N ->
  \Sum_(i < h) INR (Rltb x (p j d i)) <= \Sum_(i < h) INR (Rltb x (p j' d i)) + 1.
Proof.
move=> jg j'g; have /INR_leq := lemma_S2_chances (- x) 1 gaps n0 t_in d_in jg j'g.
have shift y : Rltb 0 (- x + 1 * y) = Rltb x y by apply/RltbP/RltbP; lra.
rewrite INRD !INR_sum; under eq_bigr do rewrite shift.
by under [X in _ <= X + _]eq_bigr do rewrite shift.
Qed.

(** The half of formula (8) that is needed. *)
Lemma list_variance j : (j < g)%N ->
  \Sum_(i < h) (p j d i * (1 - p j d i)) <= row_variance h g n t d + / 2.
Proof.
move=> jg; have gR : 0 < INR g by apply: INR_pos; lia.
rewrite -Rle_minus_l -Rle_div_r // Rmult_comm -Sum_ord_const; apply: Sum_le => j' _.
rewrite Rle_minus_l; apply: (variances_close (p01 j) (p01 j')) => x.
have := thresholds_close x jg (ltn_ord j'); have := thresholds_close x (ltn_ord j') jg.
by move=> *; apply: Rabs_le; lra.
Qed.

(** Formula (9). *)
Lemma element_moment k : (k < h)%N ->
  Element h g n t k d (fun x => (INR x - INR (level h g d)) ^ 2) <= row_variance h g n t d + 3 / 2.
Proof.
move=> kh; have [_ /ltnW g0 co] := gaps; have /andP[_ dg] := d_in.
have t01 : 0 <= t <= 1 by lra.
rewrite -[_ + 3 / 2](Trials_const (nseq (class_size h k n).-1 t)).
apply: Trials_le (chances_nseq _ t01) _ => y; move: (_ %% g) (ltn_pmod (k + h * y) g0) => j jg.
rewrite Trials_square (Sum_other_chances _ _ _ _ _ (fun p => p * (1 - p)) kh).
have := other_chances_balance n j co t01 kh dg; have := list_variance jg; have := p01 j k.
by rewrite /p; clear; nra.
Qed.
End Spread.

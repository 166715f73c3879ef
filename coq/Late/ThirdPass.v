(** The third pass, when the gaps are ch and cg. If an element is in subarray a, it has about
    |Z b - Z a|/g inversions with each list of subarray b, where Z counts the smaller elements.
    That gives the paper's Lemma 8, without its term O(c^2 g^3 h^2). The same estimate holds if
    the inversions inside the subarrays are counted too. *)
From ThreePass Require Export Late.EvenLists.
Set Implicit Arguments.
Unset Strict Implicit.

(** The mean of the cross-inversions; and of the others too, if [inside] is true. *)
Definition left_over (inside : bool) c h g n : R :=
  average n (fun a =>
    INR (inversions_at (fun k l => inside || (k != l %[mod c])) (pass (c * g) (pass (c * h) a)))).

(** The main term of Lemma 8. *)
Definition cross_term c n : R := INR n * ((INR c - 1) * sqrt (PI * (INR n / INR c))) / 8.

Lemma root_ge1 n : (0 < n)%N -> 1 <= sqrt (INR n).
Proof. by move/INR_leq/sqrt_le_1_alt; rewrite sqrt_1. Qed.

Section Lists.
Variables c h g : nat.
Hypotheses (c0 : (0 < c)%N) (h0 : (0 < h)%N) (g0 : (0 < g)%N) (co : coprime h g).
Let H0 : (0 < c * h)%N. Proof. by rewrite muln_gt0 c0. Qed.
Let G0 : (0 < c * g)%N. Proof. by rewrite muln_gt0 c0. Qed.

(** The list of the element at position l, if y elements of its class are smaller. *)
Definition own_list l y := (l %% (c * h) + c * h * y) %% (c * g).

Lemma own_list_mod l y : own_list l y = l %[mod c].
Proof. by rewrite mod_factor place_mod_factor mod_factor. Qed.

Definition with_list l i a : nat :=
  class_disorder (c * g) (pass (c * g) (pass (c * h) a)) (nth 0%N a l) i.

Lemma with_list_near l i a : uniq a -> (l < size a)%N -> (i < c * g)%N ->
  let Y := below (c * h) a (nth 0%N a l) in
  let Z := below c a (nth 0%N a l) in
  Rabs (INR (with_list l i a) - / INR g * Rabs (INR (Z (i %% c)) - INR (Z (l %% c))))
  <= Rabs (list_error c h g Y i) + Rabs (list_error c h g Y (own_list l (Y (l %% (c * h))))) + 1.
Proof.
move=> distinct ln iG Y Z; rewrite /with_list list_disorder // -/Y -/(own_list _ _).
rewrite !list_errorE !below_subarray // own_list_mod -/Z INR_gap INRD.
have [/Rlt_le g_inv _] := inverse_range g0; rewrite -{1}(Rabs_pos_eq _ g_inv) -Rabs_mult.
apply: Rle_trans (Rabs_triang_inv2 _ _) _.
by have := INR_bool (i < own_list l (Y (l %% (c * h))))%N; clear; split_Rabs; lra.
Qed.

Lemma average_with_list n l i : (l < n)%N -> (i < c * g)%N ->
  Rabs (average n (fun a => INR (with_list l i a)) - / INR g * apart c n l (i %% c))
  <= 11 * sqrt (INR h).
Proof.
move=> ln iG; rewrite -average_scal; apply: Rle_trans (average_close _) _.
  by move=> a distinct size_a; apply: with_list_near; rewrite ?size_a.
rewrite !average_add average_const; have := root_ge1 h0.
have := average_list_error c0 h0 g0 co (fun=> i) ln.
by have := average_list_error c0 h0 g0 co (own_list l) ln; cbv zeta; lra.
Qed.

Lemma left_over_by_element inside a : uniq a ->
  (2 * inversions_at (fun k l => inside || (k != l %[mod c])) (pass (c * g) (pass (c * h) a))
   = \sum_(l < size a) \sum_(i < c * g) (inside || (i != l %[mod c])) * with_list l i a)%N.
Proof.
move=> distinct; pose test k l := inside || (k != l %[mod c]).
rewrite (@eq_inversions_at _ (fun k l => test (k %% (c * g)) (l %% (c * g)))) => [|k l].
  rewrite inversions_by_list // => [|k l]; last by rewrite /test eq_sym.
  by do 2!apply: eq_bigr => ? _; rewrite /test own_list_mod.
by rewrite /test !mod_factor.
Qed.
End Lists.

Theorem left_over_near : exists2 C, 0 <= C & forall inside c h g n,
  (0 < c)%N -> Statement.gaps h g ->
  Rabs (left_over inside c h g n - cross_term c n) <= C * (INR c * INR g * sqrt (INR h) * INR n).
Proof.
have [C C0 apart_near] := classes_apart.
exists ((11 + C) / 2) => [|inside c h g n c0 /gapsE[h0 g0 co]]; first lra.
rewrite /cross_term; set s := sqrt _; pose x := / INR g * (s / 4).
suff : Rabs (left_over inside c h g n - INR n * (INR (c * g) * x - INR g * x) / 2)
       <= INR n * (INR (c * g) * ((11 + C) * sqrt (INR h))) / 2.
  by have g_pos := INR_pos g0; rewrite /x INRM; congr (Rabs (_ - _) <= _); field; lra.
pose G l a := (\sum_(i < c * g) (inside || (i != l %[mod c])) * with_list c h g l i a)%N.
apply: (@average_by_element _ _ G) => [a|l ln]; first exact: left_over_by_element.
rewrite (average_ext (fun a _ _ => INR_sum _ _)) average_Sum -(Sum_congruent g l x c0).
rewrite -!Sum_ord_const -Sum_minus; apply: Sum_close => i.
rewrite (average_ext (fun a _ _ => INRM _ _)) average_scal.
have g_inv := inverse_range g0; have root := root_ge1 h0.
have := average_with_list c0 h0 g0 co ln (ltn_ord i).
have := scale_close (Rlt_le _ _ (proj1 g_inv)) (apart_near c n l _ ln (ltn_pmod i c0)).
have : 0 <= / INR g * C <= C * sqrt (INR h) by clear -C0 g_inv root; nra.
by rewrite -/s /x; case: (inside); case: (_ == _) => /= *; two_sided; lra.
Qed.

(** * In the paper's terms *)

Lemma cross_left_over c h g n : (0 < c)%N -> (0 < h)%N -> (0 < g)%N ->
  Q2R (Paper.cross c h g n) = left_over false c h g n.
Proof.
move=> c0 h0 g0; rewrite averageE; apply: average_ext => a _ _.
rewrite inversions_atE two_passesE ?muln_gt0 ?c0 //; congr INR.
by apply: eq_inversions_at => k l; rewrite nat_eqbE !modE.
Qed.

Lemma moves_one a : Paper.moves 1 a = inversions a.
Proof. by rewrite movesE // -inversions_at_all; apply: eq_inversions_at => k l; rewrite !modn1. Qed.

Lemma third_pass_left_over c h g n : (0 < c)%N -> (0 < h)%N -> (0 < g)%N ->
  Q2R (Paper.third_pass (c * h) (c * g) n) = left_over true c h g n.
Proof.
move=> c0 h0 g0; rewrite averageE; apply: average_ext => a _ _.
by rewrite moves_one inversions_at_all two_passesE ?muln_gt0 ?c0.
Qed.

Theorem third_pass_mean h g n : QArith_base.Qeq (Paper.third_pass h g n) (Statement.mean h g n).
Proof.
apply: Qreals.eqR_Qeq; rewrite !Q2R_average; apply: average_ext => a _ _.
by rewrite moves_one inversionsE.
Qed.

Theorem lemma_8 : Paper.Lemma_8.
Proof.
have [C C0 near] := left_over_near; exists C => c h g n /ltP/ltnW c0 gaps.
have /gapsE[h0 g0 _] := gaps; have c_pos := INR_pos c0; have pi := PI_RGT_0.
rewrite /Paper.near cross_left_over // (_ : 1 / 8 * _ * _ * _ = cross_term c n).
  apply: Rle_trans (near _ _ _ _ _ c0 gaps) (Rmult_le_compat_l _ _ _ C0 _).
  suff : 0 <= INR c ^ 2 * INR g ^ 3 * INR h ^ 2 by lra.
  by rewrite -!pow_INR -!INRM; apply: pos_INR.
rewrite /cross_term (_ : PI * (_ / _) = PI * INR c * INR n * (/ INR c) ^ 2); last by field; lra.
have product : 0 <= PI * INR c by nra.
rewrite (sqrt_mult_alt _ _ (Rmult_le_pos _ _ product (pos_INR n))) (sqrt_mult_alt _ _ product).
by rewrite sqrt_pow2 /Paper.three_halves; [field | have := inverse_range c0]; lra.
Qed.

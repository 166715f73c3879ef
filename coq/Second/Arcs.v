(** Lemma S2. The rows at which a real combination of 1, p and w is positive form an arc; so any
    two lists have the same number of such rows, to within 1. *)
From ThreePass Require Export Model.Cost.
From ThreePass Require Import Second.Cyclic.
Set Implicit Arguments.
Unset Strict Implicit.

(** w, with the value 0 for an empty class. *)
Definition occupied_weight h g n t j k : R := if (k < n)%N then row_weight h g n t j k else 0.

Lemma sign_between t a b : 0 <= t <= 1 ->
  Rltb 0 ((1 - t) * b + t * a) = Rltb 0 a \/ Rltb 0 ((1 - t) * b + t * a) = Rltb 0 b.
Proof.
move=> t01; case: (RltbP 0 a) => ?; case: (RltbP 0 b) => ?; case: RltbP => ?; auto; exfalso.
  by case: (Rle_dec a b); nra.
by nra.
Qed.

Lemma hits_succ g y d b : hits 1 g y.+1 d b.+1 = hits 1 g y d b.
Proof. by rewrite -[y.+1]addn1 -[b.+1]addn1 hits_shift. Qed.

Lemma hits_zero g y d : (y < g)%N -> (d < g)%N -> hits 1 g y d 0 = (g <= y + d)%N.
Proof.
move=> yg dg; have g0 : (0 < g)%N by lia.
have := hits_sum 1 y d g0; rewrite big_ord_recl big_ord0 mul1n (divn_small yg) !addn0 => ->.
case: leqP => [over|/divn_small //].
by rewrite -(subnKC over) -{1}[g]mul1n divnMDl ?divn_small //; lia.
Qed.

Section Rows.
Variables (g d : nat) (t l0 l1 l2 : R).
Hypotheses (dg : (d < g)%N) (t01 : 0 <= t <= 1).
Let g0 : (0 < g)%N := leq_ltn_trans (leq0n d) dg.

(** * The row y of a class of m elements *)

Let p m y := Bin m t (fun b => INR (hits 1 g y d b)).
Let w m y := if m is m'.+1 then Bin m' t (fun b => INR (b == y %[mod g])) else 0.
Let L m y := l0 + l1 * p m y + l2 * w m y.
Let positive m y := Rltb 0 (L m y).

Let positive_periodic m : periodic g (positive m).
Proof.
move=> y; rewrite /positive /L /w modnDr; congr (Rltb _ (_ + _ * _ + _)).
by apply: Trials_ext => b; rewrite -hits_list_mod modnDr hits_list_mod.
Qed.

Let p_step m y : p m.+1 y.+1 = (1 - t) * p m y.+1 + t * p m y.
Proof. by rewrite /p BinS; congr (_ + _ * _); apply: Trials_ext => b; rewrite hits_succ. Qed.

(** Formula (3). *)
Let L_step m y : L m.+2 y.+1 = (1 - t) * L m.+1 y.+1 + t * L m.+1 y.
Proof.
rewrite /L p_step; suff -> : w m.+2 y.+1 = (1 - t) * w m.+1 y.+1 + t * w m.+1 y by ring.
rewrite /w BinS; congr (_ + _ * _); apply: Trials_ext => b.
by rewrite -[b.+1]addn1 -[y.+1]addn1 eqn_modDr.
Qed.

(** For m = 0 the interleaved sequence is monotone after its first term, as p is and w = 0. *)
Let first_arc : arc (g * 2) (interleave 2 1 (positive 1) (positive 0)).
Proof.
pose chance z := (1 - t) * p 0 (z %/ 2) + t * p 0 (z.-1 %/ 2).
have termE z : (0 < z < g * 2)%N ->
    interleave 2 1 (positive 1) (positive 0) z = Rltb 0 (l0 + l1 * chance z).
  move=> z_in; rewrite /interleave /positive /chance /L; case: ltnP => parity; congr Rltb.
    have -> : z %/ 2 = (z.-1 %/ 2).+1 by lia.
    by rewrite p_step /w /Bin /= mod0n modn_small /=; [ring | lia].
  have -> : z.-1 %/ 2 = z %/ 2 by lia.
  by rewrite /w; ring.
have p_rises x y : (x <= y < g * 2)%N -> p 0 (x %/ 2) <= p 0 (y %/ 2).
  by move=> xy; apply: INR_leq; rewrite !hits_zero //; lia.
apply: (@arc_monotone _ _ (Rltb 0 l1)) => [||x y xy yg]; [lia | exact: interleave_periodic |].
have : chance x <= chance y.
  by apply: Rplus_le_compat; (apply: Rmult_le_compat_l; [lra | apply: p_rises; lia]).
rewrite !termE; try lia.
move: (chance x) (chance y) => a b ab; clear -ab.
by case: (RltbP 0 l1) => ? /RltbP ?; apply/RltbP; nra.
Qed.

Let interleaved_arc m : arc (g * 2) (interleave 2 1 (positive m.+1) (positive m)).
Proof.
elim: m => [|m /arc_first IH] //; apply: arc_between (IH _) => // y.
by rewrite /positive L_step; apply: sign_between.
Qed.

(** * The rows of a list *)

Variables h n : nat.
Hypotheses (h0 : (0 < h)%N) (co : coprime h g).

Let combination j i := l0 + l1 * row_chance h g n t j d i + l2 * occupied_weight h g n t j i.

Let combinationE j i y : (i < h)%N -> y * h + i = j %[mod g] ->
  combination j i = L (class_size h i n) y.
Proof.
move=> ih row_j.
have countE b c : (i + h * b == j + h * c %[mod g]) = (b == y + c %[mod g]).
  by rewrite -(modnDml j) -row_j modnDml (addnC _ i) -addnA eqn_modDl (mulnC y) -mulnDr eqn_modMl.
congr (_ + _ * _ + _ * _).
  by apply: Trials_ext => b; congr INR; apply: eq_bigr => c _; rewrite countE mul1n.
have := @class_sizeP h i n 0 ih; rewrite muln0 addn0 /occupied_weight /row_weight => <-.
case: class_size => //= m; apply: Trials_ext => b.
by have := countE b 0%N; rewrite muln0 !addn0 => ->.
Qed.

Theorem lemma_S2 j j' : (j < g)%N -> (j' < g)%N ->
  (\sum_(i < h) Rltb 0 (combination j i) <= \sum_(i < h) Rltb 0 (combination j' i) + 1)%N.
Proof.
pose rows := interleave h (n %% h) (positive (n %/ h).+1) (positive (n %/ h)).
have rows_arc : arc (g * h) rows by apply: arc_interleave.
suff listE k : (\sum_(i < h) Rltb 0 (combination k i) = \sum_(u < h) rows (k + g * u))%N.
  by rewrite !listE; apply: arc_lists.
rewrite (@big_stride _ _ _ g h k (fun i => Rltb 0 (combination k i) : nat)) 1?coprime_sym //.
apply: eq_bigr => u _; rewrite (@combinationE _ _ ((k + g * u) %/ h)) ?ltn_pmod //.
  rewrite class_sizeE ?ltn_pmod // /rows /interleave.
  by case: (_ < _)%N; rewrite ?addn1 ?addn0.
by rewrite -divn_eq addnC mulnC modnMDl.
Qed.
End Rows.

(** Lemma S2, for combinations of 1 and p alone. *)
Lemma lemma_S2_chances h g n t d a b j j' :
  proper_gaps h g -> (0 < n)%N -> 0 < t < 1 -> (0 < d < g)%N -> (j < g)%N -> (j' < g)%N ->
  (\sum_(i < h) Rltb 0 (a + b * row_chance h g n t j d i)
   <= \sum_(i < h) Rltb 0 (a + b * row_chance h g n t j' d i) + 1)%N.
Proof.
case=> /ltnW h0 _ co _ t_in /andP[_ dg] jg j'g; have t01 : 0 <= t <= 1 by lra.
have := lemma_S2 a b 0 dg t01 n h0 co jg j'g.
by congr (_ <= _ + _)%N; apply: eq_bigr => i _; rewrite Rmult_0_l Rplus_0_r.
Qed.

(** Statement.v speaks of the standard library's lists and rationals; the proofs, of mathcomp's
    sequences and of the reals. This file shows that the two sets of definitions agree. *)
From Coq Require Import QArith Qabs Qreals Qpower.
From ThreePass Require Statement.
From ThreePass Require Export Sorting.Inversions Sorting.Orders.
Set Implicit Arguments.
Unset Strict Implicit.

(** * Natural numbers *)

Lemma divE a b : (0 < b)%nat -> Nat.div a b = a %/ b.
Proof. by move=> b0; apply/esym/(Nat.div_unique _ _ _ (a %% b)); lia. Qed.

Lemma modE a b : (0 < b)%nat -> Nat.modulo a b = a %% b.
Proof. by move=> b0; apply/esym/(Nat.mod_unique _ _ (a %/ b)); lia. Qed.

Lemma chooseE n k : Statement.choose n k = 'C(n, k).
Proof. by elim: n k => [|n IH] [|k] //=; rewrite !IH binS addnC. Qed.

Lemma factorialE n : fact n = n`!.
Proof. by elim: n => // n IH; rewrite factS -IH. Qed.

Lemma gcdE a b : Nat.gcd a b = gcdn a b.
Proof.
apply: Nat.gcd_unique (Nat.le_0_l _) _ _ _; try by apply/dvdnP; rewrite ?dvdn_gcdl ?dvdn_gcdr.
by move=> c /dvdnP ca /dvdnP cb; apply/dvdnP; rewrite dvdn_gcd ca.
Qed.

Lemma gapsE h g : Statement.gaps h g <-> [/\ (0 < h)%nat, (0 < g)%nat & coprime h g].
Proof.
rewrite /Statement.gaps gcdE.
by split=> [[/ltP h0 [/ltP g0 /eqP co]] | [/ltP h0 /ltP g0 /eqP co]].
Qed.

(** * Sorting *)

Lemma nthE i (a : seq nat) : List.nth i a 0%nat = nth 0%nat a i.
Proof. by elim: a i => [|x a IH] [|i] /=. Qed.

Lemma perm_insert x s : perm_eq (Statement.insert x s) (x :: s).
Proof.
elim: s => //= y s IH; case: ifP => // _.
by rewrite perm_sym (perm_catCA [:: x] [:: y]) perm_cons perm_sym.
Qed.

Lemma path_insert x s z : path leq z s -> (z <= x)%nat -> path leq z (Statement.insert x s).
Proof.
elim: s z => [|y s IH] z /=; first by move=> _ ->.
by case/andP=> zy ys zx; case: ifP => /= xy; rewrite ?ys ?IH //; lia.
Qed.

Lemma sortE s : Statement.sort s = sort leq s.
Proof.
apply: (sorted_eq leq_trans anti_leq).
- by apply: (@path_sorted _ _ 0%nat); elim: s => //= x s IH; apply: path_insert.
- exact/sort_sorted/leq_total.
rewrite perm_sym perm_sort perm_sym.
by elim: s => //= x s IH; rewrite (permPl (perm_insert _ _)) perm_cons.
Qed.

Lemma statement_chainE h k a : (0 < h)%nat -> Statement.chain h k a = chain h k a.
Proof.
move=> h0; rewrite /chain -(eq_map (nthE^~ a)).
rewrite -(@eq_filter _ (fun i => Nat.eqb (Nat.modulo i h) k)) // => i.
by rewrite modE //; apply/idP/eqP => /Nat.eqb_eq.
Qed.

Lemma passE h a : (0 < h)%nat -> Statement.pass h a = pass h a.
Proof. by move=> h0; apply: eq_map => i; rewrite nthE sortE divE // modE // statement_chainE. Qed.

Lemma inversionsE a : Statement.inversions a = inversions a.
Proof.
elim: a => //= x a ->; rewrite -size_filter -(@eq_filter _ (fun y => Nat.ltb y x)) // => y.
by apply/idP/ltP => /Nat.ltb_lt.
Qed.

Lemma putE l v a : (List.firstn l a ++ v :: List.skipn l a)%list = put l v a.
Proof. by elim: l a => [|l IH] [|x a] //=; rewrite IH. Qed.

Lemma orders_succ n :
  Statement.orders n.+1 = [seq put l n a | a <- Statement.orders n, l <- iota 0 n.+1].
Proof.
rewrite [LHS]/Statement.orders -/Statement.orders.
elim: (Statement.orders n) => // a orders; rewrite allpairs_cons => <-.
by rewrite -(eq_map (fun l => putE l n a)).
Qed.

(** [Statement.orders n] lists every order of 0, ..., n-1 exactly once. *)
Lemma ordersE n : perm_eq (Statement.orders n) (permutations (iota 0 n)).
Proof.
elim: n => // n IH.
have last_first : perm_eq (iota 0 n.+1) (n :: iota 0 n) by rewrite -addn1 iotaD perm_catC.
rewrite (permPr (perm_permutations last_first)) (permPr (permutations_by_place _ IH)).
  by rewrite size_iota orders_succ.
by rewrite -(perm_uniq last_first) iota_uniq.
Qed.

(** * Rationals as reals *)

Lemma Q2R_nat n : Q2R (inject_Z (Z.of_nat n)) = INR n.
Proof. by rewrite /Q2R /= INR_IZR_INZ; field. Qed.

Lemma Q2R_1 : Q2R 1 = 1.
Proof. exact: (Q2R_nat 1). Qed.

Lemma Q2R_over x n : (0 < n)%nat -> Q2R (x / inject_Z (Z.of_nat n)) = Q2R x / INR n.
Proof. by move=> n0; rewrite Q2R_div ?Q2R_nat // /Qeq /=; lia. Qed.

Lemma Q2R_sum T (s : seq T) F : Q2R (Statement.sum s F) = \Sum_(i <- s) Q2R (F i).
Proof.
elim: s => [|x s IH]; first by rewrite big_nil (Q2R_nat 0).
by rewrite big_cons /= Q2R_plus IH.
Qed.

Lemma Q2R_pow x n : Q2R (x ^ Z.of_nat n) = Q2R x ^ n.
Proof.
elim: n => [|n IH]; first exact: Q2R_1.
rewrite Nat2Z.inj_succ -Z.add_1_l (Qeq_eqR _ _ (Qpower_plus' _ _ _ _)); last lia.
by rewrite Q2R_mult IH.
Qed.

Lemma Q2R_abs x : Q2R (Qabs x) = Rabs (Q2R x).
Proof.
apply (Qabs_case x (fun y => Q2R y = _)) => /Qle_Rle.
  by rewrite (Q2R_nat 0) => /Rabs_pos_eq.
by rewrite Q2R_opp (Q2R_nat 0) => /Rabs_left1.
Qed.

Lemma Q2R_average n F :
  Q2R (Statement.sum (Statement.orders n) F / inject_Z (Z.of_nat (fact n)))
  = average n (fun a => Q2R (F a)).
Proof. by rewrite factorialE Q2R_over ?fact_gt0 // Q2R_sum (perm_big _ (ordersE n)). Qed.

Lemma meanE h g n : (0 < h)%nat -> (0 < g)%nat ->
  Q2R (Statement.mean h g n) = average n (fun a => INR (inversions (pass g (pass h a)))).
Proof.
move=> h0 g0; rewrite Q2R_average; apply: average_ext => a _ _.
by rewrite Q2R_nat inversionsE !passE.
Qed.

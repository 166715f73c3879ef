(** Estimating averages over the n! orders. Inversions are counted element by element, so an
    estimate for each element gives one for the whole ([average_by_element]). The main terms of
    sections 8 and 9 all come from [classes_apart]: the mean distance between two classes' counts
    of smaller elements is sqrt(pi n/h)/4 + O(1). *)
From ThreePass Require Export Sections.Arrays.
From ThreePass Require Import Binomial.TwoBinomials.
Set Implicit Arguments.
Unset Strict Implicit.

(** Turns each bound on a modulus, in the context and in the goal, into two inequalities. *)
Ltac two_sided :=
  repeat match goal with H : Rabs _ <= _ |- _ => apply Rabs_le_between in H end; apply: Rabs_le.

Lemma inverse_range n : (0 < n)%N -> 0 < / INR n <= 1.
Proof.
move=> n0; split; first exact/Rinv_0_lt_compat/INR_pos.
by rewrite -Rinv_1; apply: Rinv_le_contravar Rlt_0_1 (INR_leq n0).
Qed.

Lemma class_size_near h k n : (k < h)%N -> Rabs (INR (class_size h k n) - INR n / INR h) <= 1.
Proof.
move=> kh; have h0 : (0 < h)%N by lia.
have -> : INR n / INR h = INR (n %/ h) + INR (n %% h) / INR h.
  by rewrite {1}(divn_eq n h) INRD INRM; have := INR_pos h0 => ?; field; lra.
have fraction : 0 <= INR (n %% h) / INR h <= 1.
  split; first exact: Rdiv_le_0_compat (pos_INR _) (INR_pos h0).
  exact/(Rdiv_le_1 _ _ (INR_pos h0))/INR_leq/ltnW/ltn_pmod.
by rewrite class_sizeE // INRD; have := INR_bool (k < n %% h)%N => ?; two_sided; lra.
Qed.

Lemma residues_near h j n : (0 < h)%N ->
  Rabs (INR (\sum_(p < n) (p == j %[mod h])) - INR n / INR h) <= 1.
Proof. by move=> /(ltn_pmod j) jh; rewrite -class_size_count //; apply: class_size_near. Qed.

(** * Averages *)

Lemma average_const n x : average n (fun=> x) = x.
Proof.
rewrite /average Sum_const size_permutations ?iota_uniq // size_iota.
by have := INR_pos (fact_gt0 n) => ?; field; lra.
Qed.

Lemma average_add n F G : average n (fun a => F a + G a) = average n F + average n G.
Proof. by rewrite /average Sum_add Rdiv_plus_distr. Qed.

Lemma average_close n F G E : (forall a, uniq a -> size a = n -> Rabs (F a - G a) <= E a) ->
  Rabs (average n F - average n G) <= average n E.
Proof.
move=> close; have /Rinv_0_lt_compat/Rlt_le weight := INR_pos (fact_gt0 n).
rewrite /average -Rmult_minus_distr_r Rabs_mult (Rabs_pos_eq _ weight) -Sum_minus.
apply/(Rmult_le_compat_r _ _ _ weight)/Sum_abs => a; rewrite mem_permutations => order.
by apply: close; rewrite ?(perm_uniq order) ?iota_uniq // (perm_size order) size_iota.
Qed.

Lemma Sum_close n (F G E : 'I_n -> R) : (forall i, Rabs (F i - G i) <= E i) ->
  Rabs (\Sum_(i < n) F i - \Sum_(i < n) G i) <= \Sum_(i < n) E i.
Proof. by move=> close; rewrite -Sum_minus; apply: Sum_abs. Qed.

Lemma scale_close w x y e : 0 <= w -> Rabs (x - y) <= e -> Rabs (w * x - w * y) <= w * e.
Proof. by move=> *; two_sided; nra. Qed.

Lemma average_by_element n (F : seq nat -> nat) (G : nat -> seq nat -> nat) x e :
  (forall a, uniq a -> 2 * F a = \sum_(l < size a) G l a)%N ->
  (forall l, (l < n)%N -> Rabs (average n (fun a => INR (G l a)) - x) <= e) ->
  Rabs (average n (fun a => INR (F a)) - INR n * x / 2) <= INR n * e / 2.
Proof.
move=> twice each; have := Sum_close (fun l : 'I_n => each l (ltn_ord l)).
rewrite !Sum_ord_const -average_Sum (@average_ext _ _ (fun a => 2 * INR (F a))).
  by rewrite average_scal => ?; two_sided; lra.
by move=> a distinct <-; rewrite -[RHS](INRM 2) twice // INR_sum.
Qed.

(** * One element's counts *)

Lemma Counts_const t m ks x : Counts t m ks (fun=> x) = x.
Proof. by elim: ks => //= k ks ->; apply: Trials_const. Qed.

Lemma average_position_le h n l F e : (0 < h)%N -> (l < n)%N ->
  (forall t, 0 <= t <= 1 -> Smaller h n t (l %% h) F <= e) ->
  average n (fun a => F (below h a (nth 0%N a l))) <= e.
Proof.
move=> h0 ln bound; rewrite -[e]Rmult_1_l -[1]Rminus_0_r.
apply: is_RInt_le Rle_0_1 (@position_integral h n l F h0 ln) (is_RInt_const 0 1 e) _ => t ?.
by apply: bound; lra.
Qed.

(** The mean distance between the counts of class i and of the class of position l. *)
Definition apart h n l i : R :=
  average n (fun a => let Y := below h a (nth 0%N a l) in Rabs (INR (Y i) - INR (Y (l %% h)))).

Theorem classes_apart : exists2 C, 0 <= C & forall h n l i, (l < n)%N -> (i < h)%N ->
  Rabs (apart h n l i - INR (i != l %% h) * (sqrt (PI * (INR n / INR h)) / 4)) <= C.
Proof.
have [C C0 two] := two_binomials; exists C => // h n l i ln ih; have h0 : (0 < h)%N by lia.
have kh := ltn_pmod l h0; case: eqVneq => [->|other].
  rewrite /apart (@average_ext _ _ (fun=> 0)) => [|a _ _]; last by rewrite Rminus_eq_0 Rabs_R0.
  by rewrite average_const /=; two_sided; lra.
have occupied : (0 < class_size h (l %% h) n)%N.
  by rewrite class_sizeP // muln0 addn0 (leq_ltn_trans (leq_mod l h)).
have [|||I integral] := two (class_size h (l %% h) n).-1 (class_size h i n) (INR n / INR h).
- exact: Rdiv_le_0_compat (pos_INR _) (INR_pos h0).
- by rewrite INR_pred //; have := class_size_near n kh => ?; two_sided; lra.
- by have := class_size_near n ih; lra.
suff -> : apart h n l i = I by rewrite Rmult_1_l.
rewrite -(is_RInt_unique _ _ _ _ integral); apply/esym/is_RInt_unique.
pose F (Y : nat -> nat) := Rabs (INR (Y i) - INR (Y (l %% h))).
apply: RInt_eq (@position_integral h n l F h0 ln) _ _ => // t.
rewrite SmallerE //; apply: Trials_ext => y.
rewrite (@Counts_first _ _ _ i) ?mem_rem_uniq ?iota_uniq ?inE ?other ?mem_iota //.
by apply: Trials_ext => z; rewrite /F /update (negPf other) !eqxx Counts_const Rabs_minus_sym.
Qed.

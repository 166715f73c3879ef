(** The paper's (9.1): the first pass makes n^2/4h + O(n) moves, because each pair of places in
    one chain is inverted in half of the orders. *)
From ThreePass Require Export Late.Averages.
Set Implicit Arguments.
Unset Strict Implicit.

(** With n classes, class k is one position, and it is smaller with chance t. *)
Lemma average_inverted n k l : (k < n)%N -> (l < n)%N -> k != l ->
  average n (fun a => INR (nth 0 a k < nth 0 a l)%N) = / 2.
Proof.
move=> kn ln /negPf other; have n0 : (0 < n)%N by lia.
transitivity (average n (fun a => INR (below n a (nth 0%N a l) k))).
  apply: average_ext => a _ size_a; rewrite belowE size_a; congr INR.
  rewrite -(sum_one (fun i => nth 0 a i < nth 0 a l)%N kn).
  by apply: eq_bigr => i _; rewrite modn_small // mulnb.
rewrite -(is_RInt_unique _ _ _ _ (@position_integral n n l (fun Y => INR (Y k)) n0 ln)).
apply/is_RInt_unique/(RInt_eq (is_RInt_pow 0 1 1)) => [t|]; last by rewrite /=; field.
rewrite /Smaller (@Counts_first _ _ _ k) ?mem_iota // /update eqxx modn_small // other.
by rewrite class_sizeE // divnn n0 modnn /Bin /= !Counts_const; ring.
Qed.

Lemma Sum_naturals n : \Sum_(l < n) INR l = INR n * (INR n - 1) / 2.
Proof.
by elim: n => [|n IH]; rewrite ?big_ord0 ?big_ord_recr ?S_INR /= ?IH; field.
Qed.

Theorem first_pass_near h n : (0 < h)%N ->
  Rabs (Q2R (Paper.first_pass h n) - INR n ^ 2 / (4 * INR h)) <= INR n.
Proof.
move=> h0; have -> : Q2R (Paper.first_pass h n)
                     = / 2 * \Sum_(l < n) INR (\sum_(k < l) (k == l %[mod h])).
  rewrite averageE (@average_ext _ _ (fun a => \Sum_(l < n) \Sum_(k < l)
             (INR (k == l %[mod h]) * INR (nth 0 a l < nth 0 a k)%N))) => [|a _ <-]; last first.
    rewrite movesE // INR_sum; apply: eq_bigr => l _.
    by rewrite INR_sum; apply: eq_bigr => k _; rewrite -INRM mulnb andbC.
  rewrite average_Sum -Sum_scal; apply: eq_bigr => l _.
  rewrite average_Sum INR_sum -Sum_scal; apply: eq_bigr => k _.
  rewrite average_scal average_inverted ?(gtn_eqF (ltn_ord k)) //; first exact: Rmult_comm.
  exact: ltn_trans (ltn_ord k) (ltn_ord l).
have := Sum_close (fun l : 'I_n => residues_near l l h0).
rewrite Sum_ord_const Sum_scal_r Sum_naturals /Rdiv Rinv_mult => total.
have h_inv := inverse_range h0.
by have := pos_INR n => *; two_sided; nra.
Qed.

(** Sums over the n elements, of a function of their class. *)
From ThreePass Require Export Base.Sums Sorting.Windows.
Set Implicit Arguments.
Unset Strict Implicit.

(** n = qh + r gives q regular elements of each class, and r extra ones. *)
Lemma Sum_elements h n (F : nat -> R) : (0 < h)%N ->
  \Sum_(k < h) (INR (class_size h k n) * F k)
  = INR (n %/ h) * \Sum_(k < h) F k + \Sum_(k < n %% h) F k.
Proof.
move=> h0; rewrite (big_ord_widen h F (ltnW (ltn_pmod n h0))) [X in _ + X]big_mkcond.
rewrite -Sum_scal -Sum_add; apply: eq_bigr => k _; rewrite class_sizeE // INRD.
by case: (k < _)%N => /=; ring.
Qed.

Lemma INR_divn_eq n h : INR n = INR (n %/ h) * INR h + INR (n %% h).
Proof. by rewrite -INRM -INRD -divn_eq. Qed.

Lemma Sum_elements_const h n c : (0 < h)%N -> \Sum_(k < h) (INR (class_size h k n) * c) = INR n * c.
Proof.
by move=> h0; rewrite (Sum_elements n (fun=> c)) // !Sum_ord_const (INR_divn_eq n h); ring.
Qed.

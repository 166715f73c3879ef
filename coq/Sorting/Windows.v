(** Classes and windows. Class k holds the positions k, k + h, ... below n, and has
    [class_size h k n] of them. Window d of list j is j + h, ..., j + dh mod g, the paper's H,
    and [hits] says how often x is in it. [hits_sum] is the paper's floor identity. *)
From ThreePass Require Export Base.Naturals.
Set Implicit Arguments.
Unset Strict Implicit.

Definition class_size h k n := (n + (h - k.+1)) %/ h.

Lemma class_sizeP h k n y : k < h -> (y < class_size h k n) = (k + h * y < n).
Proof. by move=> kh; rewrite leq_divRL; lia. Qed.

Lemma class_sizeE h k n : k < h -> class_size h k n = n %/ h + (k < n %% h).
Proof.
move=> kh; have h0 : 0 < h by lia.
rewrite /class_size {1}(divn_eq n h) -addnA divnMDl //; congr addn.
move: (n %% h) (ltn_pmod n h0) => r rh; case: ltnP => kr; last by apply: divn_small; lia.
by apply/eqP; rewrite eqn_leq -ltnS ltn_divLR // leq_divRL //; lia.
Qed.

Definition hits h g j d x := \sum_(s < d) (x == j + h * s.+1 %[mod g]).

Lemma hits_mod h g j d x : hits h g j d (x %% g) = hits h g j d x.
Proof. by apply: eq_bigr => s _; rewrite modn_mod. Qed.

Lemma hits_list_mod h g j d x : hits h g (j %% g) d x = hits h g j d x.
Proof. by apply: eq_bigr => s _; rewrite modnDml. Qed.

Lemma hits_shift h g j d x c : hits h g (j + c) d (x + c) = hits h g j d x.
Proof. by apply: eq_bigr => s _; rewrite addnAC eqn_modDr. Qed.

Lemma hits_add h g j d e x : hits h g j (d + e) x = hits h g j d x + hits h g (j + h * d) e x.
Proof.
rewrite /hits big_split_ord; congr addn; apply: eq_bigr => s _ /=.
by rewrite -addnS mulnDr addnA.
Qed.

(** A step of h enters the window from list j, and leaves it from list j + dh. *)
Lemma hits_step h g j d x :
  hits h g j d (x + h) + (x == j + h * d %[mod g]) = hits h g j d x + (x == j %[mod g]).
Proof.
elim: d => [|d IH]; first by rewrite /hits !big_ord0 muln0 addn0.
rewrite /hits !big_ord_recr /= -!/(hits _ _ _ _ _) {1}mulnSr addnA eqn_modDr IH.
by rewrite addnAC.
Qed.

Lemma count_residue g a m : 0 < g -> \sum_(i < m) (i == a + m %[mod g]) + a %/ g = (a + m) %/ g.
Proof.
move=> g0; elim: m a => [|m IH] a; first by rewrite big_ord0 addn0.
rewrite big_ord_recr /= -addSnnS -IH divnS // addnA; congr (_ + _ + _).
by rewrite -{1}[m]add0n eqn_modDr mod0n eq_sym.
Qed.

Lemma hits_sum h g j d : 0 < g -> \sum_(i < h) hits h g j d i + j %/ g = (j + h * d) %/ g.
Proof.
move=> g0; rewrite exchange_big /=; elim: d => [|d IH]; first by rewrite big_ord0 muln0 addn0.
by rewrite big_ord_recr /= addnAC IH mulnSr addnA addnC count_residue.
Qed.

Section Coprime.
Variables h g : nat.
Hypotheses (g0 : 0 < g) (co : coprime h g).

Lemma count_stride c x : \sum_(y < g) (c + h * y == x %[mod g]) = 1.
Proof.
rewrite -[RHS](sum_one (fun=> 1) (ltn_pmod x g0)).
rewrite [RHS](big_stride _ c (fun i => (i == x %% g) * 1) g0 co).
by apply: eq_bigr => y _; rewrite muln1.
Qed.

Lemma hits_all j x : hits h g j g x = 1.
Proof. by rewrite -(count_stride (j + h) x); apply: eq_bigr => s _; rewrite mulnS addnA eq_sym. Qed.

(** Window g - d of list j + dh is the complement of window d of list j. *)
Lemma hits_complement j d x : d <= g -> hits h g j d x + hits h g (j + h * d) (g - d) x = 1.
Proof. by move=> dg; rewrite -hits_add subnKC // hits_all. Qed.

Lemma hits_le1 j d x : d <= g -> hits h g j d x <= 1.
Proof. by move/(hits_complement j x) <-; apply: leq_addr. Qed.

(** No proper window holds its own list. *)
Lemma hits_own d x : d < g -> hits h g (x %% g) d x = 0.
Proof.
move=> dg; rewrite hits_list_mod; apply: big1 => s _.
rewrite -{1}[x]addn0 eqn_modDl -{1}(muln0 h) eqn_modMl // mod0n modn_small //.
exact: leq_ltn_trans (ltn_ord s) dg.
Qed.

(** As a class's count runs through the residues, the class is in the window d times. *)
Lemma hits_over_counts j d c : \sum_(y < g) hits h g j d (c + h * y) = d.
Proof.
rewrite exchange_big -[d in RHS]card_ord -sum1_card.
by apply: eq_bigr => s _; apply: count_stride.
Qed.
End Coprime.

(** Each residue is in window d of d lists. *)
Lemma hits_over_lists h g d x : 0 < g -> \sum_(j < g) hits h g j d x = d.
Proof.
move=> g0; rewrite exchange_big -[d in RHS]card_ord -sum1_card; apply: eq_bigr => s _.
rewrite -[RHS](count_stride g0 (coprime1n g) (h * s.+1) x).
by apply: eq_bigr => j _; rewrite mul1n addnC eq_sym.
Qed.

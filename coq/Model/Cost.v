(** The random model, and its notation. An element of class k has the value, or time, t. It finds
    a binomial number of smaller elements in each class, and Q_d other classes in its window d.
    Its [element_cost] is the sum over d of E|Q_d - f|. Model/Deficit.v proves that the third
    pass's mean is the integral of the elements' costs. *)
From ThreePass Require Export Base.Trials Sorting.Windows.
Set Implicit Arguments.
Unset Strict Implicit.

(** * A window's numbers: u = d/g, and hu = f + theta *)

Definition share g d : R := INR d / INR g.
Definition level h g d : nat := (h * d) %/ g.
Definition theta h g d : R := share g ((h * d) %% g).

Definition distance (f x : nat) : R := Rabs (INR x - INR f).

(** E|Bin(N, x) - f|. The docs' Phi_d(mu) is this at x = mu/N, with N = h - 1. *)
Definition deviation N f (x : R) : R := Bin N x (distance f).

(** Twice the paper's psi, by its (7.1). *)
Definition two_psi h g : R := \Sum_(1 <= d < g) deviation h.-1 (level h g d) (share g d).

(** The gaps for which there is something to prove. *)
Definition proper_gaps h g : Prop := [/\ (1 < h)%N, (1 < g)%N & coprime h g].

Lemma share_range g d : (0 < d < g)%N -> 0 < share g d < 1.
Proof.
case/andP=> /INR_pos d0 /INR_ltn dg.
by split; [apply: Rdiv_lt_0_compat | apply/Rlt_div_l]; lra.
Qed.

Lemma share_mirror g d : (0 < g)%N -> (d <= g)%N -> share g (g - d) = 1 - share g d.
Proof. by move=> /INR_pos g0 dg; rewrite /share INRB //; field; lra. Qed.

Lemma level_theta h g d : (0 < g)%N -> INR (level h g d) + theta h g d = INR h * share g d.
Proof.
move=> /INR_pos g0; rewrite /theta /share /Rdiv -Rmult_assoc -INRM.
by rewrite {2}(divn_eq (h * d) g) INRD INRM /level; field; lra.
Qed.

Lemma level_lt h g d : (0 < h)%N -> (d < g)%N -> (level h g d < h)%N.
Proof. by move=> h0 dg; rewrite ltn_divLR ?ltn_pmul2l //; apply: leq_ltn_trans dg. Qed.

Section Window.
Variables h g d : nat.
Hypotheses (co : coprime h g) (d_in : (0 < d < g)%N).

Lemma remainder_range : (0 < (h * d) %% g < g)%N.
Proof.
case/andP: d_in => d0 dg; rewrite ltn_pmod ?andbT ?lt0n; last lia.
by rewrite -/(g %| h * d)%N Gauss_dvdr 1?coprime_sym // gtnNdvd.
Qed.

Lemma theta_range : 0 < theta h g d < 1.
Proof. exact/share_range/remainder_range. Qed.

Lemma level_mirror : (0 < h)%N -> level h g (g - d) = (h.-1 - level h g d)%N.
Proof.
move=> h0; have /andP[d0 dg] := d_in; have := level_lt h0 dg; have := remainder_range.
rewrite /level mulnBr [in X in _ -> _ -> X = _](divn_eq (h * d) g).
move: (_ %/ g) (_ %% g) => f r r_in fh.
have -> : (h * g - (f * g + r) = (h.-1 - f) * g + (g - r))%N by nia.
by rewrite divnMDl ?(@divn_small (g - r)); lia.
Qed.
End Window.

(** * Rows, and the laws of the Q_d *)

Section Model.
Variables (h g n : nat) (t : R).

(** p: the chance that class i is in window d of list j. *)
Definition row_chance j d i : R :=
  Bin (class_size h i n) t (fun y => INR (hits h g j d (i + h * y))).

(** w: the chance that an element of class k goes to list j. The class must not be empty. *)
Definition row_weight j k : R :=
  Bin (class_size h k n).-1 t (fun y => INR (k + h * y == j %[mod g])).

(** The chances of the N trials of Q_d, for an element of class k that goes to list j. *)
Definition other_chances j d k : seq R := [seq row_chance j d i | i <- rem k (iota 0 h)].

(** The mean of F(Q_d), for an element of class k. *)
Definition Element k d (F : nat -> R) : R :=
  Bin (class_size h k n).-1 t (fun y => Trials (other_chances ((k + h * y) %% g) d k) F).

Definition element_cost k : R := \Sum_(1 <= d < g) Element k d (distance (level h g d)).

(** nc: the sum of all the elements' costs. *)
Definition total_cost : R := \Sum_(k < h) (INR (class_size h k n) * element_cost k).

(** The number of classes that are not empty. *)
Definition occupied : nat := minn n h.

(** The mean of F(Q_d) if k is uniform on those classes: for a random regular element, or, when
    n < h, for a random extra one. *)
Definition Regular d (F : nat -> R) : R := \Sum_(k < occupied) Element k d F / INR occupied.

Definition regular_cost : R := \Sum_(k < occupied) element_cost k / INR occupied.

(** The mean of F at the paired count, which is Q_d or N - Q_(g-d) by a fair coin. *)
Definition Paired d (F : nat -> R) : R :=
  (Regular d F + Regular (g - d) (fun x => F (h.-1 - x)%N)) / 2.

(** v_d: the variance of a list's count over all h classes, averaged over the lists. *)
Definition row_variance d : R :=
  \Sum_(j < g) \Sum_(i < h) (row_chance j d i * (1 - row_chance j d i)) / INR g.

Lemma size_other_chances j d k : (k < h)%N -> size (other_chances j d k) = h.-1.
Proof. by move=> kh; rewrite size_map size_rem ?size_iota // mem_iota. Qed.

Lemma Sum_other_chances j d k F : (k < h)%N ->
  \Sum_(p <- other_chances j d k) F p = \Sum_(i < h) F (row_chance j d i) - F (row_chance j d k).
Proof.
move=> kh; rewrite big_map -(big_iota0 _ _ _ (fun i => F (row_chance j d i))).
by rewrite [in RHS](big_rem k) ?mem_iota //=; ring.
Qed.

(** The mean of a function of the element's list. *)
Lemma Bin_by_list k (F : nat -> R) : (0 < g)%N ->
  Bin (class_size h k n).-1 t (fun y => F ((k + h * y) %% g)) = \Sum_(j < g) (row_weight j k * F j).
Proof.
move=> g0; under eq_bigr do rewrite Rmult_comm -Trials_scal.
rewrite -Trials_Sum; apply: Trials_ext => y; rewrite -(Sum_one F (ltn_pmod (k + h * y) g0)).
by apply: eq_bigr => j _; rewrite (modn_small (ltn_ord j)) eq_sym Rmult_comm.
Qed.

(** n = qh + r gives q regular elements of each class, and r extra ones. *)
Lemma total_cost_split : (0 < h)%N ->
  total_cost = INR (n %/ h) * \Sum_(k < h) element_cost k + \Sum_(k < n %% h) element_cost k.
Proof.
move=> h0; rewrite (big_ord_widen h element_cost (ltnW (ltn_pmod n h0))) [X in _ + X]big_mkcond.
rewrite -Sum_scal -Sum_add; apply: eq_bigr => k _; rewrite class_sizeE // INRD.
by case: (k < _)%N => /=; ring.
Qed.

Hypotheses (co : coprime h g) (t01 : 0 <= t <= 1).

Lemma row_chance_range j d i : (d < g)%N -> 0 <= row_chance j d i <= 1.
Proof.
move=> dg; apply: Trials_range (chances_nseq _ t01) _ => y; split; first exact: pos_INR.
exact/(@INR_leq _ 1)/(hits_le1 (leq_ltn_trans (leq0n d) dg) co)/ltnW.
Qed.

Lemma other_chances_range j d k : (d < g)%N -> chances (other_chances j d k).
Proof. by move=> dg; apply: chances_map => i _; apply: row_chance_range. Qed.

Lemma Element_le k d F G : (d < g)%N -> (forall x, F x <= G x) -> Element k d F <= Element k d G.
Proof.
move=> dg FG; apply: Trials_le (chances_nseq _ t01) _ => y.
exact: Trials_le (other_chances_range _ _ dg) FG.
Qed.
End Model.

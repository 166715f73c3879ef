(** Gaps ch and cg with the common factor c. The places of class i meet list j only if i and j
    are congruent mod c, and then every g-th place does. So the first y places hold y/g of list
    j, or none, but for [stride_error], which is at most 1. *)
From ThreePass Require Export Late.Averages.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma mod_factor c h x : x %% (c * h) = x %[mod c].
Proof. exact/modn_dvdm/dvdn_mulr. Qed.

Lemma eqn_mod_mul c g x y :
  (x == y %[mod c * g]) = (x == y %[mod c]) && (x %/ c == y %/ c %[mod g]).
Proof.
rewrite !modn_divl (mulnC g) -(mod_factor c g x) -(mod_factor c g y).
move: (x %% _) (y %% _) => a b; apply/eqP/andP => [-> //|[/eqP low /eqP high]].
by rewrite (divn_eq a c) low high -divn_eq.
Qed.

Lemma place_mod_factor c h i y : i + c * h * y = i %[mod c].
Proof. by rewrite -mulnA addnC mulnC modnMDl. Qed.

(** Each subarray has h classes. *)
Lemma Sum_congruent c h j x : (0 < c)%N ->
  \Sum_(i < c * h) (INR (i == j %[mod c]) * x) = INR h * x.
Proof.
move=> c0; rewrite Sum_scal_r -INR_sum -class_size_count ?class_sizeE ?ltn_pmod //.
by rewrite mulKn // modnMr addn0.
Qed.

Definition stride_count h g i j y := (\sum_(z < y) (i + h * z == j %[mod g]))%N.

Definition stride_error c h g i j y : R :=
  INR (stride_count (c * h) (c * g) i j y) - INR (i == j %[mod c]) * (INR y / INR g).

Section Stride.
Variables c h g : nat.
Hypotheses (c0 : (0 < c)%N) (g0 : (0 < g)%N) (co : coprime h g).

Lemma stride_count_period i j : stride_count (c * h) (c * g) i j g = (i == j %[mod c]).
Proof.
rewrite -[RHS]muln1 -(count_stride g0 co (i %/ c) (j %/ c)) big_distrr; apply: eq_bigr => z _ /=.
by rewrite eqn_mod_mul place_mod_factor mulnb -mulnA (mulnC c) divnDMl.
Qed.

Lemma stride_count_add H G i j y z :
  stride_count H G i j (y + z) = (stride_count H G i j y + stride_count H G (i + H * y) j z)%N.
Proof.
by rewrite /stride_count big_split_ord; congr addn; apply: eq_bigr => x _; rewrite mulnDr addnA.
Qed.

Lemma stride_error_le i j y : Rabs (stride_error c h g i j y) <= INR (i == j %[mod c]).
Proof.
have g_pos := INR_pos g0; elim/ltn_ind: y => y IH; case: (leqP y g) => [yg|/ltnW gy].
  have /INR_leq : (stride_count (c * h) (c * g) i j y <= (i == j %[mod c]))%N.
    rewrite -stride_count_period -[X in (_ <= stride_count _ _ _ _ X)%N](subnKC yg).
    by rewrite stride_count_add leq_addr.
  have /(Rdiv_le_1 _ _ g_pos) := INR_leq yg; have := Rdiv_le_0_compat _ _ (pos_INR y) g_pos.
  have := pos_INR (stride_count (c * h) (c * g) i j y).
  by rewrite /stride_error; case: (_ == _) => /= *; apply: Rabs_le; lra.
congr (Rabs _ <= _): (IH (y - g)%N ltac:(lia)); rewrite -[in RHS](subnK gy) /stride_error.
by rewrite stride_count_add stride_count_period place_mod_factor !INRD; field; lra.
Qed.
End Stride.

(** The kernel: the law of the difference of two independent Bin(m, t). It is that of m steps,
    each -1, 0 or 1 with the chances y, 1 - 2y and y, where y = t(1 - t).
    [row_variance_kernel], formula (27) of Lemma C3, bounds v_d by its mean distance mod g. *)
From ThreePass Require Export Model.Cost.
Set Implicit Arguments.
Unset Strict Implicit.

(** The mean of F at the difference of two independent Bin(m, t). *)
Definition Kernel m t (F : Z -> R) : R :=
  Bin m t (fun a => Bin m t (fun b => F (Z.of_nat a - Z.of_nat b)%Z)).

(** The distance from z to the nearest multiple of g. *)
Definition circular (g : nat) (z : Z) : R := IZR (Z.min (z mod Z.of_nat g) ((- z) mod Z.of_nat g)).

(** * Linearity, order and symmetry *)

Lemma Kernel_ext m t F G : F =1 G -> Kernel m t F = Kernel m t G.
Proof. by move/functional_extensionality->. Qed.

Lemma Kernel_const m t c : Kernel m t (fun=> c) = c.
Proof. by rewrite /Kernel /Bin !Trials_const. Qed.

Lemma Kernel_add m t F G : Kernel m t (fun z => F z + G z) = Kernel m t F + Kernel m t G.
Proof. by rewrite -Trials_add; apply: Trials_ext => a; apply: Trials_add. Qed.

Lemma Kernel_sub m t F G : Kernel m t (fun z => F z - G z) = Kernel m t F - Kernel m t G.
Proof. by rewrite -Trials_sub; apply: Trials_ext => a; apply: Trials_sub. Qed.

Lemma Kernel_scal m t c F : Kernel m t (fun z => c * F z) = c * Kernel m t F.
Proof. by rewrite -Trials_scal; apply: Trials_ext => a; apply: Trials_scal. Qed.

Lemma Kernel_Sum m t T (s : seq T) F :
  Kernel m t (fun z => \Sum_(i <- s) F i z) = \Sum_(i <- s) Kernel m t (F i).
Proof. by rewrite -Trials_Sum; apply: Trials_ext => a; apply: Trials_Sum. Qed.

Lemma Kernel_le m t F G : 0 <= t <= 1 -> (forall z, F z <= G z) -> Kernel m t F <= Kernel m t G.
Proof. by move=> /(chances_nseq m) t01 FG; do 2!apply: Trials_le => // ?. Qed.

Lemma Kernel_opp m t F : Kernel m t (fun z => F (- z)%Z) = Kernel m t F.
Proof.
rewrite /Kernel /Bin Trials_exchange.
by apply: Trials_ext => a; apply: Trials_ext => b; congr F; lia.
Qed.

(** * Steps *)

Lemma Kernel0 t F : Kernel 0 t F = F 0%Z.
Proof. by []. Qed.

Lemma KernelS m t F : Kernel m.+1 t F
  = Kernel m t (fun z => t * (1 - t) * F (z - 1)%Z + (1 - 2 * (t * (1 - t))) * F z
                         + t * (1 - t) * F (z + 1)%Z).
Proof.
rewrite /Kernel BinS -!Trials_scal -Trials_add; apply: Trials_ext => a.
rewrite !BinS -!Trials_scal -!Trials_add -!Trials_scal -Trials_add; apply: Trials_ext => b.
set z := (Z.of_nat a - Z.of_nat b)%Z.
have -> : (Z.of_nat a - Z.of_nat b.+1 = z - 1)%Z by lia.
have -> : (Z.of_nat a.+1 - Z.of_nat b = z + 1)%Z by lia.
have -> : (Z.of_nat a.+1 - Z.of_nat b.+1 = z)%Z by lia.
ring.
Qed.

Lemma Kernel_square m t : Kernel m t (fun z => IZR z ^ 2) = 2 * INR m * (t * (1 - t)).
Proof.
elim: m => [|m IH]; first by rewrite Kernel0 /=; ring.
rewrite KernelS (@Kernel_ext _ _ _ (fun z => IZR z ^ 2 + 2 * (t * (1 - t)))) => [|z].
  by rewrite Kernel_add Kernel_const IH S_INR; ring.
by rewrite minus_IZR plus_IZR; ring.
Qed.

(** * The distance mod g *)

Lemma circular_le_abs g z : (0 < g)%N -> circular g z <= Rabs (IZR z).
Proof.
move=> g0; rewrite -abs_IZR; apply: IZR_le.
have := Z.mod_le z (Z.of_nat g); have := Z.mod_le (- z) (Z.of_nat g).
by move: (z mod _)%Z (- z mod _)%Z => a b; lia.
Qed.

(** * The variance of a list's count *)

Section Separation.
Variables h g d : nat.
Hypothesis g0 : (0 < g)%N.

(** The number of lists whose window d holds x but not y. *)
Definition separating x y : nat := \sum_(j < g) (hits h g j d x - hits h g j d y).

Lemma separatingC x y : separating x y = separating y x.
Proof.
suff : (separating x y + \sum_(j < g) hits h g j d y
        = separating y x + \sum_(j < g) hits h g j d x)%N.
  by rewrite !hits_over_lists // => /addIn.
by rewrite -!big_split; apply: eq_bigr => j _ /=; lia.
Qed.

(** A step of h enters the window of one list only. *)
Lemma separating_steps x k : (separating (x + h * k) x <= k)%N.
Proof.
elim: k => [|k IH]; first by rewrite muln0 addn0 /separating big1 // => j _; rewrite subnn.
rewrite mulnSr addnA -[k.+1]addn1 -(count_stride g0 (coprime1n g) 0 (x + h * k)).
apply: leq_trans (leq_add IH (leqnn _)); rewrite -big_split; apply: leq_sum => j _ /=.
have := hits_step h g j d (x + h * k); rewrite add0n mul1n (eq_sym (j %% g)).
by move: (_ == _) (_ == _) => leaves enters; lia.
Qed.

Lemma separating_mod i a b :
  (Z.of_nat (separating (i + h * a) (i + h * b)) <= (Z.of_nat a - Z.of_nat b) mod Z.of_nat g)%Z.
Proof.
have gZ : (0 < Z.of_nat g)%Z by lia.
set z := (_ - _)%Z; have := Zdiv.Z_div_mod_eq_full z (Z.of_nat g).
have := Z.mod_pos_bound z _ gZ.
move: (z / _)%Z (z mod _)%Z => q k k_in zE.
have same : (a = b + Z.to_nat k %[mod g])%N.
  rewrite -(modnMDl (Z.to_nat (- q))) -[RHS](modnMDl (Z.to_nat q)); congr modn.
  by case: (Z.le_ge_cases 0 q); nia.
suff -> : separating (i + h * a) (i + h * b) = separating (i + h * b + h * Z.to_nat k) (i + h * b).
  by have := separating_steps (i + h * b) (Z.to_nat k); lia.
apply: eq_bigr => j _; congr subn; rewrite -addnA -mulnDr -hits_mod -[RHS]hits_mod.
by rewrite -modnDmr -modnMmr same modnMmr modnDmr.
Qed.

Lemma separating_circular i a b :
  INR (separating (i + h * a) (i + h * b)) <= circular g (Z.of_nat a - Z.of_nat b).
Proof.
rewrite INR_IZR_INZ; apply/IZR_le/Z.min_glb; first exact: separating_mod.
by rewrite separatingC Z.opp_sub_distr Z.add_opp_l; apply: separating_mod.
Qed.
End Separation.

(** p(1 - p) is the chance that the window holds the class, but not an independent copy of it. *)
Lemma row_variance_kernel h g n t d : coprime h g -> 0 <= t <= 1 -> (0 < d < g)%N ->
  INR g * row_variance h g n t d <= \Sum_(i < h) Kernel (class_size h i n) t (circular g).
Proof.
move=> co t01 /andP[_ dg]; have g0 : (0 < g)%N by lia.
rewrite /row_variance Rmult_comm Rmult_assoc Rinv_l ?Rmult_1_r; last by have := INR_pos g0; lra.
rewrite exchange_big; apply: Sum_le => i _; rewrite /row_chance; set m := class_size h i n.
have copies (P : nat -> R) :
    Bin m t P * (1 - Bin m t P) = Bin m t (fun a => Bin m t (fun b => P a * (1 - P b))).
  rewrite Rmult_comm -Trials_scal; apply: Trials_ext => a.
  by rewrite /Bin Trials_scal Trials_sub Trials_const Rmult_comm.
under eq_bigr do rewrite copies.
rewrite -Trials_Sum; apply: Trials_le (chances_nseq _ t01) _ => a.
rewrite -Trials_Sum; apply: Trials_le (chances_nseq _ t01) _ => b.
apply: Rle_trans (separating_circular h d g0 i a b); rewrite INR_sum; apply: Sum_le => j _.
have := hits_le1 g0 co j (i + h * a) (ltnW dg); have := hits_le1 g0 co j (i + h * b) (ltnW dg).
by do 2!case: (hits _ _ _ _ _) => [|[|?]] //; move=> _ _ /=; lra.
Qed.

(** The paper's Lemma 2: the third pass's mean is the sum (2.6). The integral W_jj'l is the mean of
    term l of (1.4), by [position_integral] and the independence of J_ll from the other J's. *)
From ThreePass Require Paper.
From ThreePass Require Import Model.Cost.
From ThreePass Require Export Sections.Laws Sections.Lemma1.
Set Implicit Arguments.
Unset Strict Implicit.

(** A symmetric function that vanishes on the diagonal, summed over the pairs j < j'. *)
Lemma Sum_pairs g (F : nat -> nat -> R) :
  (forall j j', (j < j' < g)%N -> F j' j = F j j') -> (forall j, (j < g)%N -> F j j = 0) ->
  \Sum_(j' < g) \Sum_(j < j') F j j' = \Sum_(j' < g) \Sum_(j < g) F j j' / 2.
Proof.
elim: g => [|g IH] sym diagonal; first by rewrite !big_ord0; lra.
under [in RHS]eq_bigr do rewrite big_ord_recr.
rewrite Sum_add !big_ord_recr /= diagonal // IH => [|j j' ?|j /ltnW/diagonal //]; last first.
  by apply: sym; lia.
have -> : \Sum_(j < g) F g j = \Sum_(j < g) F j g by apply: eq_bigr => j _; rewrite sym ?ltn_ord /=.
by set inner := \Sum_(j' < g) \Sum_(j < g) _; set last := \Sum_(j < g) F j g; lra.
Qed.

Lemma sum_2_6_intro h g n laws (W : nat -> nat -> nat -> R) total :
  (forall j j' l, (j < j' < g)%N -> (l < n)%N ->
     is_RInt (fun t => Paper.W_at h g j j' l (laws l t)) 0 1 (W j j' l)) ->
  \Sum_(j' < g) \Sum_(j < j') \Sum_(l < n) W j j' l = total -> Paper.sum_2_6 h g n laws total.
Proof.
move=> integrals <-; exists W; split=> [j j' l [/ltP jj' /ltP j'g] /ltP ln|].
  by apply/integralE/integrals; rewrite ?jj'.
by do 2!(rewrite paper_Sum_ord; apply: eq_bigr => ? _); rewrite paper_Sum_ord.
Qed.

Section Contribution.
Variables h g j j' l : nat.
Hypotheses (h0 : (0 < h)%N) (g0 : (0 < g)%N) (co : coprime h g) (j'g : (j' < g)%N).
Let d := Paper.d h g j j'.
Let k := l %% h.

(** Term l of (1.4), as a function of the counts. *)
Definition contribution (Y : nat -> nat) : R :=
  INR ((k + h * Y k) %% g == j) * distance (level h g d) (window_count h g Y j d).

Lemma Q_atE Y : Paper.Q_at h g j j' l (list_of h g Y)
  = (\sum_(i < h) (i != k :> nat) * hits h g j d (i + h * Y i))%N.
Proof.
rewrite /Paper.Q_at paper_countE; apply: eq_bigr => i _.
by rewrite andbC -mulnb in_HE // nat_eqbE modE // (modn_small (ltn_ord i)).
Qed.

(** The term that (2.3) leaves out is zero when J_ll = j. *)
Lemma Q_at_own Y : (k + h * Y k) %% g = j ->
  Paper.Q_at h g j j' l (list_of h g Y) = window_count h g Y j d.
Proof.
move=> own; rewrite Q_atE; apply: eq_bigr => i _; case: eqP => [->|_]; last exact: mul1n.
by rewrite -own hits_own //; case: (d_spec g0 co j j'g).
Qed.

Lemma W_at_true n t : (l < n)%N ->
  Paper.W_at h g j j' l (Paper.true_law h g n l t) = Smaller h n t k contribution.
Proof.
move=> ln; have kh : (k < h)%N by apply: ltn_pmod.
rewrite /Paper.W_at modE // (true_law_one _ (fun i => Paper.bracket (Nat.eqb i j))) // true_lawE //.
rewrite -/k -(@Counts_independent _ (fun i => class_size h i n - (i == k))%N) ?mem_iota //.
  apply: Counts_ext => Y; rewrite /contribution bracketE nat_eqbE divE //.
  by case: eqP => [/Q_at_own->|_]; rewrite ?Rmult_0_l.
move=> y Y; rewrite !Q_atE; congr (Rabs (INR _ - _)); apply: eq_bigr => i _.
by rewrite /update; case: eqP.
Qed.
End Contribution.

Theorem lemma_2 : Paper.Lemma_2.
Proof.
move=> h g n /gapsE[h0 g0 co].
pose W j j' l := average n (fun a => contribution h g j j' l (below h a (nth 0%N a l))).
apply: (@sum_2_6_intro _ _ _ _ W) => [j j' l /andP[_ j'g] ln|].
  by apply: RInt_eq (position_integral h0 ln) _ erefl => t; rewrite W_at_true.
transitivity (average n (fun a => \Sum_(j' < g) \Sum_(j < j') INR (from_list h g a j j'))).
  do 2!(rewrite average_Sum; apply: eq_bigr => ? _).
  rewrite -average_Sum; apply: average_ext => a distinct <-.
  by rewrite from_list_windows // INR_sum; apply: eq_bigr => l _; rewrite INRM INR_gap.
rewrite meanE //; apply: average_ext => a distinct _.
rewrite (@Sum_pairs _ (fun j j' => INR (from_list h g a j j'))) => [|j j' ?|j jg].
- under eq_bigr do rewrite -INR_sum.
  by rewrite -INR_sum from_all_lists // INRM /=; lra.
- by rewrite from_listC //; lia.
by rewrite from_own_list.
Qed.

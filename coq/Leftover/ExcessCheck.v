(** Enclosures of the three bounds of Lemma L2 and of a rule's total; the choice of a good rule,
    which needs no proof; and [short_check], which settles a size below h. *)
From ThreePass Require Export Leftover.Excess Numeric.Binomials.
Set Implicit Arguments.
Unset Strict Implicit.

(** A window's three bounds, by their index a, each counted for the window and its twin. *)
Definition bounds := nat -> enclosure.

Definition window_bounds h g d (Deviation : enclosure -> enclosure * enclosure) :
    enclosure -> enclosure -> bounds :=
  let N := E.of_nat h.-1 in
  let U := (E.of_nat d / E.of_nat g)%E in
  let Theta := (E.of_nat ((h * d) %% g) / E.of_nat g)%E in
  let Tilt := (E.one - E.two * Theta)%E in
  let Top := (E.of_nat h * U)%E in
  let Base := (Deviation U).1 in
  let Copies := E.of_nat (multiplicity g d) in
  let Three := E.of_Z 3 in
  fun Mu V =>
    let M := (V + Theta + Tilt * (Top - Mu))%E in
    let C0 := (Copies * ((Deviation (Mu / N)).1 - Base))%E in
    let C1 := (Copies * (M - Base))%E in
    let C2 := (Copies * ((M + E.two) / Three - Base))%E in
    fun a => match a with 0%N => C0 | 1%N => C1 | _ => C2 end.

(** The bounds of the windows 1, ..., g/2, given their means and the variance.
    Apply it to h and g ahead of a loop. *)
Definition all_bounds h g : (nat -> enclosure) -> enclosure -> seq bounds :=
  let Deviation := deviation_slope h.-1 in
  let windows := [seq (d, window_bounds h g d (Deviation (level h g d))) | d <- iota 1 g./2] in
  fun Mu V => [seq window.2 (Mu window.1) V | window <- windows].

Fixpoint rule_total (rule : seq nat) (Cs : seq bounds) : enclosure :=
  if Cs is C :: Cs then C (head 0%N rule) + rule_total (behead rule) Cs else E.zero.

Definition best_rule (Cs : seq bounds) : seq nat :=
  [seq let a := if below (C 1%N) (C 0%N) then 1%N else 0%N in
       if below (C 2%N) (C a) then 2%N else a | C <- Cs].

Lemma encloses_window_bounds h g d a Mu mu V v : (1 < h)%N -> (d < g)%N ->
  encloses Mu mu -> encloses V v ->
  encloses (window_bounds h g d (deviation_slope h.-1 (level h g d)) Mu V a)
    (INR (multiplicity g d) * excess h g a d mu v).
Proof.
move=> h1 dg Mu_in V_in.
have at_chance X x : encloses X x ->
    encloses (deviation_slope h.-1 (level h g d) X).1 (deviation h.-1 (level h g d) x).
  by have := level_lt (ltnW h1) dg => ? Xx; apply encloses_deviation_slope => //; lia.
rewrite /window_bounds /excess /paired_moment /theta /share.
by case: a => [|[|_]]; enclose; apply: at_chance; enclose.
Qed.

Lemma encloses_rule_total h g rule Mu mu V v : (1 < h)%N ->
  (forall d, (0 < d < g)%N -> encloses (Mu d) (mu d)) -> encloses V v ->
  encloses (rule_total rule (all_bounds h g Mu V)) (total_excess h g rule mu v).
Proof.
move=> h1 Mu_in V_in; rewrite /all_bounds -map_comp /total_excess -[rule in rule_total rule]drop0.
elim: g./2 {1 3 4 5}0%N (@half_window g) => [|count IH] from windows.
  by rewrite big_nil; apply: (encloses_Z 0).
have d_in := windows _ (mem_head _ _); rewrite big_cons; apply: encloses_add.
  rewrite -nth0 nth_drop addn0; apply: encloses_window_bounds => //.
  exact: Mu_in.
rewrite -drop1 drop_drop add1n; apply: IH => d later.
by apply: windows; rewrite inE later orbT.
Qed.

(** * The sizes below h *)

(** Class k finds f classes in its window, or one more when a carry occurs. *)
Definition carries h g r d : nat :=
  let room := (g - (h * d) %% g)%N in count (fun k => room <= k %% g)%N (iota 0 r).

Lemma first_countsE h g r d : (0 < g)%N ->
  first_counts h g r d = (r * level h g d + carries h g r d)%N.
Proof.
move=> g0; rewrite /carries countE big_iota0 -[r in (r * _)%N]card_ord -sum_nat_const -big_split.
apply: eq_bigr => k _; apply: (@addIn (k %/ g)); rewrite hits_sum // divnD //= leq_subLR.
by rewrite (addnC (k %% g)) -addnA addnC.
Qed.

Definition short_check h g : nat -> bool :=
  let Bounds := all_bounds h g in
  let N := E.of_nat h.-1 in
  let G := E.of_nat g in
  fun r =>
    let Size := E.of_nat r in
    let Counts d := (Size * E.of_nat (level h g d) + E.of_nat (carries h g r d))%E in
    let Mu d := ((N + (Counts d - Counts (g - d)%N) / Size) / E.two)%E in
    let Cs := Bounds Mu (Size / (E.two * G))%E in
    (g == 2%N) || below (rule_total (best_rule Cs) Cs) E.zero.

(** If g = 2 the window is its own twin, so its mean is N/2, and the first bound is exactly 0. *)
Theorem short_check_sound h g r : proper_gaps h g -> (0 < r < h)%N -> short_check h g r ->
  0 <= deficit h g r.
Proof.
move=> gaps r_in; have [h1 /ltnW g0 _] := gaps; case/orP=> [/eqP g2|].
  apply: (@proposition_L6_short _ _ _ [::]) => //; right; apply: big1_seq => d /half_window d_in.
  have [-> N0] : d = 1%N /\ (0 < h.-1)%N by lia.
  rewrite /excess /short_mean g2 [nth _ _ _]/= (_ : _ / INR h.-1 = share 2 1); first ring.
  by rewrite Rminus_eq_0 /Rdiv Rmult_0_l /share /=; field; apply/Rgt_not_eq/INR_pos.
move: (best_rule _) => rule no_excess; apply: (@proposition_L6_short _ _ _ rule) => //.
apply: below_sound no_excess; last enclose.
apply: encloses_rule_total => // [d _|]; last enclose.
by rewrite /short_mean !first_countsE // !INRD !INRM; enclose.
Qed.

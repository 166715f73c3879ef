(** The second conjecture at one size n. Divided by (1-t)^(n-1), the total cost is a polynomial in
    t/(1-t) with no negative coefficient. [size_check] computes it by the recurrences of Visitors.v,
    rounding upward, and compares its integral with 2 psi n. It takes O(g^2 h n^2) steps. *)
From ThreePass Require Export Model.Deficit.
From ThreePass Require Import Numeric.Binomials Numeric.Bernstein Leftover.Visitors.
Set Implicit Arguments.
Unset Strict Implicit.

(** * The program *)

(** The law of a class's count Y, with each term labelled by the residue of i + hY: as another
    class's element finds it, and as the class's own m elements do, all together. *)
Record class_laws :=
  ClassLaws { seen_by_other : seq (float * nat); seen_by_own : seq (float * nat) }.

Definition laws_of h g n i : class_laws :=
  let m := class_size h i n in
  let residue y := (i + h * y) %% g in
  ClassLaws (binomial_terms 1 m residue) (if m is m'.+1 then binomial_terms m m' residue else [::]).

Definition window_residues h g j d : seq nat := mkseq (fun s => (j + h * s.+1) %% g) d.

(** Entry c, for c < len, holds [Window] and [Visitors] for the function |c + x - f|. *)
Fixpoint table (f j : nat) (window : seq nat) (classes : seq class_laws) (len : nat)
    : seq (polynomial * polynomial) :=
  if classes is class :: classes then
    let entry := nth ([::], [::]) (table f j window classes len.+1) in
    let inside := relabel (fun r => r \in window) (seen_by_other class) in
    let visiting := relabel (fun r => r == j) (seen_by_own class) in
    let either A B := mix (fun b : bool => if b then A else B) in
    mkseq (fun c =>
      let (W, V) := entry c in
      let (W', V') := entry c.+1 in
      (either W' W inside, add_poly (either W [::] visiting) (either V' V inside))) len
  else mkseq (fun c => ([:: I.upper (E.of_nat (gap c f))], [::])) len.

Definition cost_poly h g n : polynomial :=
  let classes := map (laws_of h g n) (iota 0 h) in
  sum_poly (index_iota 1 g) (fun d => sum_poly (iota 0 g) (fun j =>
    (nth ([::], [::]) (table (level h g d) j (window_residues h g j d) classes 1) 0).2)).

Definition size_budget h g n : enclosure :=
  let deviation_at := deviation_slope h.-1 in
  E.sum (index_iota 1 g) (fun d => (deviation_at (level h g d) (E.of_nat d / E.of_nat g)%E).1)
  * E.of_nat n.

Definition size_check (h g n : nat) : bool :=
  if n is m.+1 then integral_below m (cost_poly h g n) (size_budget h g n) else true.

(** * Its soundness *)

Lemma window_residuesE h g j d x : (x %% g \in window_residues h g j d) = (0 < hits h g j d x)%N.
Proof.
rewrite -has_pred1 has_count count_map countE big_iota0; congr (0 < _)%N.
by apply: eq_bigr => s _ /=; rewrite eq_sym.
Qed.

Section Soundness.
Variables (h g n : nat) (t : R).
Hypotheses (co : coprime h g) (t1 : t < 1).
Let z := / (1 - t).
Notation bounds := (bounds (odds t)).

Lemma bounds_inside j d i P Q A B s : bounds P (A * s) -> bounds Q (B * s) ->
  bounds (mix (fun b : bool => if b then P else Q)
           (relabel (fun r => r \in window_residues h g j d) (seen_by_other (laws_of h g n i))))
    (Either h g n t j d i A B * (s * z ^ class_size h i n)).
Proof.
move=> PA QB; rewrite relabel_terms.
pose value y := s * if hits h g j d (i + h * y) is 0%N then B else A.
apply: bounds_eq (bounds_Bin (F := value) _ _ t1 _) _ => [y|].
  by rewrite /value /= window_residuesE Rmult_comm; case: hits.
by rewrite /Either /Bin Trials_scal -/z /=; ring.
Qed.

Lemma bounds_visiting j i P A s : (j < g)%N -> bounds P (A * s) ->
  bounds (mix (fun b : bool => if b then P else [::])
           (relabel (fun r => r == j) (seen_by_own (laws_of h g n i))))
    (INR (class_size h i n) * row_weight h g n t j i * A * ((1 - t) * s * z ^ class_size h i n)).
Proof.
move=> jg PA; rewrite /row_weight /laws_of /seen_by_own; case: class_size => [|m].
  by rewrite !Rmult_0_l; apply: bounds_nil.
rewrite relabel_terms; pose value y := A * s * INR (i + h * y == j %[mod g]).
apply: bounds_eq (bounds_Bin (F := value) _ _ t1 _) _ => [y|].
  rewrite /value /= (modn_small jg); case: eqP; rewrite ?Rmult_1_r // Rmult_0_r => _.
  exact: bounds_nil.
by rewrite /Bin Trials_scal succnK -tech_pow_Rmult /z; field; lra.
Qed.

Lemma table_sound f j d classes len c : (j < g)%N -> (d < g)%N -> uniq classes -> (c < len)%N ->
  let entry := nth ([::], [::])
    (table f j (window_residues h g j d) (map (laws_of h g n) classes) len) c in
  let F x := distance f (c + x) in
  let s := z ^ (\sum_(i <- classes) class_size h i n) in
  bounds entry.1 (Window h g n t j d classes F * s)
  /\ bounds entry.2 (Visitors h g n t j d classes F * ((1 - t) * s)).
Proof.
move=> jg dg; elim: classes len c => [|i classes IH] len c.
  move=> _ lt; rewrite nth_mkseq // /Visitors !big_nil /= Rmult_0_l Rmult_1_r.
  split; last exact: bounds_nil.
  rewrite /Window /= addn0 /distance -INR_gap.
  exact/bounds_const/above_upper/pos_INR/encloses_nat.
case/andP=> i_new distinct lt; rewrite map_cons [table _ _ _ _ _]/table -/table nth_mkseq //.
move: (IH len.+1 c distinct (ltnW lt)) (IH len.+1 c.+1 distinct lt) => {IH}.
have -> : (fun x => distance f (c.+1 + x)) = (fun x => distance f (c + x.+1)).
  by ext x; rewrite addSnnS.
case: (nth _ _ c) (nth _ _ c.+1) => W V [W' V'] [W_ok V_ok] [W'_ok V'_ok]; cbv zeta.
rewrite Window_cons // Visitors_cons // big_cons pow_add (Rmult_comm (z ^ _)).
split; first exact: bounds_inside.
rewrite Rmult_plus_distr_r -(Rmult_assoc (1 - t)).
by apply: bounds_add; [apply: bounds_visiting | apply: bounds_inside].
Qed.

Lemma cost_poly_sound : (0 < h)%N -> (0 < g)%N ->
  bounds (cost_poly h g n) (total_cost h g n t * ((1 - t) * z ^ n)).
Proof.
move=> h0 g0; rewrite total_cost_by_list // -Sum_scal_r; apply: bounds_sum => d.
rewrite mem_index_iota -Sum_scal_r => /andP[_ dg]; apply: bounds_sum => j; rewrite mem_iota => jg.
have [_] := table_sound (level h g d) jg dg (iota_uniq 0 h) (ltnSn 0).
by rewrite big_iota0 class_sizes_total.
Qed.
End Soundness.

Lemma encloses_size_budget h g n : (1 < h)%N -> encloses (size_budget h g n) (two_psi h g * INR n).
Proof.
move=> h1; apply: encloses_mul (encloses_nat n); apply: encloses_sum => d.
rewrite mem_index_iota => /andP[_ /(level_lt (ltnW h1)) fh].
by apply: proj1 (encloses_deviation_slope _ _ _); [lia | lia | rewrite /share; enclose].
Qed.

Theorem size_check_sound h g n : proper_gaps h g -> size_check h g n -> 0 <= deficit h g n.
Proof.
case=> h1 /ltnW g0 co; have h0 := ltnW h1; case: n => [_|m]; first by rewrite deficit_empty; lra.
move=> checked; rewrite /deficit psi_two_psi //.
suff : 2 * Q2R (Statement.mean h g m.+1) <= two_psi h g * INR m.+1 by lra.
apply: integral_below_sound checked (encloses_size_budget _ _ h1) _ (mean_integral h0 g0 co).
move=> t [_ t1]; apply: bounds_eq (cost_poly_sound _ co t1 h0 g0) _.
by rewrite -tech_pow_Rmult; field; lra.
Qed.

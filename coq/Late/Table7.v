(** The table of the paper's section 7, by interval arithmetic. The binomial coefficients are too
    large for floats, so we use only the ratios of neighbouring masses. Measured in units of the
    mass at f, both tails of the law are of moderate size; and their total determines that mass. *)
From Coq Require Import QArith Qreals.
From ThreePass Require Paper.
From ThreePass Require Import Binomial.Law Model.Deficit Numeric.Enclosure.
Set Implicit Arguments.
Unset Strict Implicit.

(** * One tail *)

(** The chance that a binomial passes k, and the mean amount by which it does. *)
Definition beyond m x k : R := Bin m x (fun y => INR (k < y)%nat).
Definition mean_beyond m x k : R := Bin m x (fun y => INR (y - k)).

Lemma beyond_step m x k : beyond m x k = mass m x k.+1 + beyond m x k.+1.
Proof.
rewrite -Bin_mass -Trials_add; apply: Trials_ext => y.
by rewrite -INRD; congr INR; lia.
Qed.

Lemma mean_beyond_step m x k : mean_beyond m x k = beyond m x k + mean_beyond m x k.+1.
Proof. by rewrite -Trials_add; apply: Trials_ext => y; rewrite -INRD; congr INR; lia. Qed.

(** Both, in units of the mass at k, for m = k + c. [C] and [K] enclose c and k. *)
Fixpoint tail (c : nat) (odds C K : enclosure) : enclosure * enclosure :=
  if c is c.+1 then
    let K := (K + E.one)%E in
    let ratio := (odds * C / K)%E in
    let (A, B) := tail c odds (C - E.one) K in
    let A := (ratio * (E.one + A))%E in
    (A, (A + ratio * B)%E)
  else (E.zero, E.zero).

Lemma mass_pos m x k : 0 < x < 1 -> (k <= m)%nat -> 0 < mass m x k.
Proof.
move=> x01; rewrite -bin_gt0 => /INR_pos choices.
by do 2!(apply: Rmult_lt_0_compat; last by apply: pow_lt; lra).
Qed.

Lemma encloses_tail m x k c odds C K : 0 < x < 1 -> (k + c)%nat = m ->
  encloses odds (x / (1 - x)) -> encloses C (INR c) -> encloses K (INR k) ->
  encloses (tail c odds C K).1 (beyond m x k / mass m x k)
  /\ encloses (tail c odds C K).2 (mean_beyond m x k / mass m x k).
Proof.
move=> x01 + odds_in; elim: c k C K => [|c IH] k C K total C_in K_in.
  have none F : (forall y, (y <= k)%nat -> F y = 0%nat) ->
      encloses E.zero (Bin m x (fun y => INR (F y)) / mass m x k).
    move=> F0; rewrite (@Bin_ext_in _ _ _ (fun=> 0)) => [|y]; last by rewrite -total addn0 => /F0->.
    by rewrite /Bin Trials_const /Rdiv Rmult_0_l; enclose.
  by split; apply: none => y; lia.
have here : 0 < mass m x k by apply: mass_pos => //; lia.
have next : 0 < mass m x k.+1 by apply: mass_pos => //; lia.
have K_next : encloses (K + E.one) (INR k.+1) by rewrite S_INR; enclose.
have C_next : encloses (C - E.one) (INR c).
  by apply: encloses_eq; [enclose | rewrite S_INR; ring].
have ratio_in : encloses (odds * C / (K + E.one)) (mass m x k.+1 / mass m x k).
  apply: encloses_eq; first by enclose.
  have := mass_step m x k; rewrite -{2}total INRD; have := pos_INR k.
  by move=> k0 step; field_simplify_eq; lra.
have := IH _ _ _ (etrans (addSnnS k c) total) C_next K_next; rewrite [tail c.+1 _ _ _]/=.
move: (odds * C / _)%E ratio_in => ratio ratio_in; case: tail => A B /= [A_in B_in].
rewrite mean_beyond_step beyond_step.
by split; (apply: encloses_eq; first by enclose); field; lra.
Qed.

(** * The two tails *)

Definition deviation_by_tails (m f : nat) (X : enclosure) : enclosure :=
  let F := E.of_nat f in
  let C := E.of_nat (m - f) in
  let upper := tail (m - f) (X / (E.one - X)) C F in
  let lower := tail f ((E.one - X) / X) F C in
  (upper.2 + lower.2) / (E.one + upper.1 + lower.1).

Lemma two_tails m f x : (f <= m)%nat ->
  deviation m f x = mean_beyond m x f + mean_beyond m (1 - x) (m - f)
  /\ 1 = mass m x f + beyond m x f + beyond m (1 - x) (m - f).
Proof.
move=> fm; rewrite /mean_beyond /beyond !Bin_mirror -Bin_mass -!Trials_add; split.
  by apply: Bin_ext_in => y ym; rewrite /distance -INR_gap -INRD /gap; congr INR; lia.
rewrite -[LHS](Trials_const (nseq m x)); apply: Bin_ext_in => y ym.
by rewrite -!INRD -[1]/(INR 1); congr INR; lia.
Qed.

Lemma encloses_deviation m f X x : (f <= m)%nat -> 0 < x < 1 -> encloses X x ->
  encloses (deviation_by_tails m f X) (deviation m f x).
Proof.
move=> fm x01 X_in; have y01 : 0 < 1 - x < 1 by lra.
have odds : encloses (X / (E.one - X)) (x / (1 - x)) by enclose.
have against : encloses ((E.one - X) / X) ((1 - x) / (1 - (1 - x))).
  by apply: encloses_eq; [enclose | field; lra].
have [A_in B_in] := encloses_tail x01 (subnKC fm) odds (encloses_nat _) (encloses_nat _).
have [A'_in B'_in] := encloses_tail y01 (subnK fm) against (encloses_nat _) (encloses_nat _).
apply: encloses_eq; first by rewrite /deviation_by_tails; enclose.
have -> : mass m (1 - x) (m - f) = mass m x f.
  by rewrite /mass bin_sub // subKn // (_ : 1 - (1 - x) = x); ring.
have [-> total] := two_tails x fm; have := mass_pos x01 fm.
move=> positive; rewrite (_ : beyond m x f = 1 - mass m x f - beyond m (1 - x) (m - f)); last lra.
by field; lra.
Qed.

(** * The table *)

Definition psi_enclosure (h g : nat) : enclosure :=
  E.sum (index_iota 1 g) (fun d => deviation_by_tails h.-1 (level h g d) (E.of_nat d / E.of_nat g))
  / E.two.

Lemma encloses_psi h g : (0 < h)%nat -> (0 < g)%nat ->
  encloses (psi_enclosure h g) (Q2R (Statement.psi h g)).
Proof.
move=> h0 g0; rewrite psi_two_psi // /psi_enclosure; enclose.
apply: encloses_sum => d; rewrite mem_index_iota => d_in.
apply: encloses_deviation (share_range d_in) _; last by rewrite /share; enclose.
by rewrite -ltnS prednK // level_lt //; case/andP: d_in.
Qed.

Definition rational (q : Q) : enclosure := E.of_Z (Qnum q) / E.of_Z (Zpos (Qden q)).
Definition is_near (X : enclosure) (y e : Q) : bool := below (E.abs (X - rational y)) (rational e).

Lemma is_near_sound X x y e : is_near X y e -> encloses X x -> Paper.near x (Q2R y) (Q2R e).
Proof.
have exact_in q : encloses (rational q) (Q2R q) by apply: encloses_div; apply: encloses_Z.
by move=> close X_in; apply: below_sound close => //; enclose.
Qed.

Definition check_row (h g : nat) (psi_value main_term scaled_difference : Q) : bool :=
  let psi := psi_enclosure h g in
  let main := (E.sqrt (E.pi * E.of_nat h / E.of_Z 128) * E.of_nat g)%E in
  [&& (0 < h)%nat, (0 < g)%nat, is_near psi psi_value 0.0005, is_near main main_term 0.0005
    & is_near ((main - psi) / E.sqrt (E.of_nat g)) scaled_difference 0.00005].

Lemma check_row_sound h g a b c :
  check_row h g a b c -> Paper.table_row h g (Q2R a) (Q2R b) (Q2R c).
Proof.
rewrite /check_row /Paper.table_row => /and5P[h0 g0].
move: (psi_enclosure h g) E.pi (encloses_psi h0 g0) encloses_pi => Psi Pi psi_in pi_in.
move=> /is_near_sound near_a /is_near_sound near_b /is_near_sound near_c.
by split; [apply: near_a | split; [apply: near_b | apply: near_c]]; enclose.
Qed.

Theorem table_7 : Paper.Table_7.
Proof. by split; [|split]; apply: check_row_sound; vm_compute. Qed.

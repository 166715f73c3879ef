(** The paper's d and H, of (1.2). List j' is d steps of h from list j, and H is window d of list j.
    H has d elements, not h as printed; and it holds [floor_identity]'s share of 0, ..., h-1. *)
From ThreePass Require Paper.
From ThreePass Require Export Sections.Translate.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope nat_scope.

Section Steps.
Variables h g : nat.
Hypotheses (g0 : 0 < g) (co : coprime h g).

Lemma stepE j s : Paper.j_ h g j s = (j + h * s) %% g.
Proof. exact: modE. Qed.

Lemma steps_inj j s r : s < g -> r < g -> (j + h * s == j + h * r %[mod g]) = (s == r).
Proof. by move=> sg rg; rewrite eqn_modDl eqn_modMl // !modn_small. Qed.

Lemma d_of_steps j s : s < g -> Paper.d h g j ((j + h * s) %% g) = s.
Proof.
move=> sg; rewrite /Paper.d -[List.filter _ _]/(filter _ (iota 0 g)) (@eq_in_filter _ _ (pred1 s)).
  by rewrite filter_pred1_uniq ?iota_uniq ?mem_iota.
by move=> r; rewrite mem_iota nat_eqbE stepE => rg; apply: steps_inj.
Qed.

Lemma d_spec j j' : j' < g -> Paper.d h g j j' < g /\ (j + h * Paper.d h g j j') %% g = j'.
Proof.
move=> j'g; case: (pickP (fun s : 'I_g => j + h * s == j' %[mod g])) => [s|none].
  by rewrite (modn_small j'g) => /eqP<-; rewrite d_of_steps.
by have := count_stride g0 co j j'; rewrite big1 // => s _; rewrite none.
Qed.

(** From j' back to j is the rest of the way round. *)
Lemma d_back j j' : j < g -> j' < g -> j != j' -> Paper.d h g j' j = g - Paper.d h g j j'.
Proof.
move=> jg /(d_spec j)[]; move: (Paper.d h g j j') => d dg <-.
case: (posnP d) => [->|d0 _]; first by rewrite muln0 addn0 modn_small // eqxx.
rewrite -[RHS](@d_of_steps ((j + h * d) %% g)); last lia.
by rewrite modnDml -addnA -mulnDr (subnKC (ltnW dg)) (addnC j (h * g)) modnMDl (modn_small jg).
Qed.

Lemma HE j j' : Paper.H h g j j' = [seq (j + h * s.+1) %% g | s <- iota 0 (Paper.d h g j j')].
Proof. by rewrite -(eq_map (fun s => stepE j s.+1)) (map_comp _ S) -(iotaDl 1 0). Qed.

Lemma H_uniq j j' : j' < g -> uniq (Paper.H h g j j').
Proof.
case/(d_spec j) => dg _; rewrite HE map_inj_in_uniq ?iota_uniq // => s r.
rewrite !mem_iota => sd rd /eqP; rewrite steps_inj => [/eqP[] //||].
  exact: leq_ltn_trans sd dg.
exact: leq_ltn_trans rd dg.
Qed.

Lemma in_HE j j' x : j' < g ->
  Paper.in_H h g j j' (x %% g) = hits h g j (Paper.d h g j j') x :> nat.
Proof.
move=> j'g; rewrite -[Paper.in_H _ _ _ _ _]/(has _ _) (@eq_has _ _ (pred1 (x %% g))) => [|y].
  rewrite has_pred1 -count_uniq_mem ?H_uniq // HE countE big_map big_iota0.
  by apply: eq_bigr => s _; rewrite eq_sym.
by rewrite nat_eqbE eq_sym.
Qed.

(** For j < j' the window holds the floor of hd/g of the numbers below h. *)
Lemma window_start j j' : j < j' < g ->
  \sum_(k < h) hits h g j (Paper.d h g j j') k = h * Paper.d h g j j' %/ g.
Proof.
case/andP=> jj' j'g; rewrite window_count_start ?(ltn_trans jj') //.
by have [_ ->] := d_spec j j'g; rewrite ltnNge ltnW // addn0.
Qed.
End Steps.

Lemma NoDupP (s : seq nat) : reflect (List.NoDup s) (uniq s).
Proof.
have InE (x : nat) r : List.In x r <-> x \in r.
  elim: r => //= y r ->; rewrite inE eq_sym.
  by split=> [[/eqP|]->|/predU1P]; rewrite ?orbT.
elim: s => [|x s IH] /=; first by left; constructor.
apply: (iffP andP) => [[/negP new /IH]|/List.NoDup_cons_iff[new /IH]].
  by constructor; rewrite ?InE.
by split=> //; apply/negP => /InE.
Qed.

Theorem floor_identity : Paper.Floor_identity.
Proof.
move=> h g j j' /gapsE[h0 g0 co] [/ltP jj' /ltP j'g].
rewrite paper_countE divE // -window_start ?jj' //.
by apply: eq_bigr => k _; rewrite modE // in_HE.
Qed.

Theorem H_corrected : Paper.H_corrected.
Proof.
move=> h g j j' /gapsE[h0 g0 co] [_ /ltP j'g]; split; first exact/NoDupP/H_uniq.
by rewrite List.map_length List.seq_length.
Qed.

(** In the paper's own example h = 5, and H has two elements. *)
Theorem H_as_printed_false : ~ Paper.H_as_printed.
Proof. by move/(_ 5 3 0 1) => [||_] //; [apply/gapsE | lia]. Qed.

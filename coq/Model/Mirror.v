(** The total cost is the same at the times t and 1 - t. Reverse both positions and values: class i
    becomes class (n - 1 - i) mod h, which has the same size m; its count Y becomes m - Y; window d
    becomes the complement of window g - d; and so Q_d - f changes its sign. *)
From ThreePass Require Export Model.Cost.
Set Implicit Arguments.
Unset Strict Implicit.

(** The order of independent trials does not matter. *)
Lemma Trials_perm (T : eqType) (p : T -> R) s r :
  perm_eq s r -> Trials (map p s) =1 Trials (map p r).
Proof.
move=> sr F; apply: (@catCA_perm_subst _ _ (fun s => Trials (map p s) F)) sr => a b c.
rewrite !map_cat !Trials_cat; under Trials_ext do rewrite Trials_cat.
rewrite Trials_exchange; apply: Trials_ext => y; rewrite Trials_cat.
by apply: Trials_ext => x; apply: Trials_ext => z; rewrite addnCA.
Qed.

(** Reflecting the integers turns the window into the last e steps of the way round. *)
Lemma hits_reflect h g j j' e x x' : (e <= g)%N -> (x + x' = j + j' + h %[mod g])%N ->
  hits h g j' e x' = hits h g (j + h * (g - e)) e x.
Proof.
move=> eg reflected; rewrite /hits (reindex_inj rev_ord_inj); apply: eq_bigr => -[s se] _ /=.
rewrite -(eqn_modDl x) reflected -(eqn_modDr (h * (g - e) + h * s)) eq_sym.
rewrite -[in RHS](eqn_modDr j'); congr (nat_of_bool (_ == _)).
  rewrite -[RHS](modnMDl h); congr modn.
  by move: (subnK eg) (subnK se); nia.
by congr modn; lia.
Qed.

Section Mirror.
Variables h g n : nat.
Hypotheses (h0 : (0 < h)%N) (g0 : (0 < g)%N) (co : coprime h g).

(** The class of the positions n - 1 - p, for p in class i. *)
Definition mirror i := (n + h.-1 - (i + h * class_size h i n))%N.

Lemma class_end i : (i < h)%N -> (n <= i + h * class_size h i n < n + h)%N.
Proof.
move=> ih; rewrite leqNgt -class_sizeP // ltnn /=.
by have := class_sizeP n (class_size h i n).-1 ih; case: (class_size h i n) => /=; lia.
Qed.

Lemma mirrorE i : (i < h)%N -> (i + h * class_size h i n + mirror i + 1 = n + h)%N.
Proof. by move/class_end; rewrite /mirror; lia. Qed.

Lemma mirror_lt i : (i < h)%N -> (mirror i < h)%N.
Proof. by move/class_end; rewrite /mirror; lia. Qed.

Lemma class_size_mirror i : (i < h)%N -> class_size h (mirror i) n = class_size h i n.
Proof.
move=> ih; have := class_end (mirror_lt ih); have := mirrorE ih.
by move: (mirror i) => k; move: (class_size h i n) (class_size h k n) => a b; nia.
Qed.

Lemma mirrorK i : (i < h)%N -> mirror (mirror i) = i.
Proof.
move=> ih; have := mirrorE (mirror_lt ih); have := mirrorE ih.
by rewrite class_size_mirror //; lia.
Qed.

Lemma perm_mirror : perm_eq (iota 0 h) (map mirror (iota 0 h)).
Proof.
apply: uniq_perm => [||i]; rewrite ?map_inj_in_uniq ?iota_uniq //.
  by apply: (@can_in_inj _ _ _ _ mirror) => i; rewrite mem_iota; apply: mirrorK.
rewrite mem_iota; apply/idP/mapP => [ih|[k]]; last by rewrite mem_iota => /mirror_lt ? ->.
by exists (mirror i); rewrite ?mirrorK // mem_iota mirror_lt.
Qed.

Lemma perm_mirror_others k : (k < h)%N ->
  perm_eq (rem (mirror k) (iota 0 h)) (map mirror (rem k (iota 0 h))).
Proof.
move=> kh; rewrite -(perm_cons (mirror k)) -(permPl (perm_to_rem _)) ?mem_iota ?mirror_lt //.
by rewrite (permPl perm_mirror) -map_cons perm_map // perm_to_rem // mem_iota.
Qed.

Lemma row_chance_mirror t j j' d i : (i < h)%N -> (d <= g)%N -> (j + j' + 1 = n)%N ->
  row_chance h g n (1 - t) (j' %% g) (g - d) (mirror i) = 1 - row_chance h g n t (j %% g) d i.
Proof.
move=> ih dg lists; rewrite /row_chance class_size_mirror // Bin_mirror.
rewrite -[X in _ = X - _](Trials_const (nseq (class_size h i n) t)) -Trials_sub.
apply: Trials_ext_in => y; rewrite size_nseq => ym; rewrite !hits_list_mod.
rewrite (@hits_reflect _ _ j _ _ (i + h * y)) ?leq_subr ?subKn //.
  by have /(congr1 INR) := hits_complement g0 co j (i + h * y) dg; rewrite INRD /=; lra.
by congr modn; have := mirrorE ih; rewrite -{1}(subnK ym); lia.
Qed.

Lemma Element_mirror t k d F : (k < h)%N -> (0 < class_size h k n)%N -> (d <= g)%N ->
  Element h g n (1 - t) (mirror k) (g - d) F = Element h g n t k d (fun x => F (h.-1 - x)%N).
Proof.
move=> kh occupied dg; rewrite /Element class_size_mirror // Bin_mirror.
apply: Trials_ext_in => y; rewrite size_nseq => ym.
rewrite -(size_other_chances g n t ((k + h * y) %% g) d kh) -Trials_mirror.
rewrite /other_chances (Trials_perm _ (perm_mirror_others kh)) -!map_comp; congr Trials.
apply/eq_in_map => i /mem_rem; rewrite mem_iota => ih /=; apply: row_chance_mirror => //.
by have := mirrorE kh; rewrite -{1}(prednK occupied) -{1}(subnK ym); lia.
Qed.

Lemma Element_ext_in t k d F G : (k < h)%N -> (forall x, (x <= h.-1)%N -> F x = G x) ->
  Element h g n t k d F = Element h g n t k d G.
Proof.
by move=> kh FG; apply: Trials_ext => y; apply: Trials_ext_in; rewrite size_other_chances.
Qed.

(** Window g - d costs at the time 1 - t what window d costs at t. *)
Lemma window_cost_mirror t k d : (k < h)%N -> (0 < class_size h k n)%N -> (0 < d < g)%N ->
  Element h g n (1 - t) (mirror k) (g - d) (distance (level h g (g - d)))
  = Element h g n t k d (distance (level h g d)).
Proof.
move=> kh occupied d_in; have /andP[_ dg] := d_in.
rewrite Element_mirror ?(ltnW dg) //; apply: Element_ext_in => // x xN.
have fN : (level h g d <= h.-1)%N by rewrite -ltnS prednK // level_lt.
by rewrite level_mirror // /distance !INRB // Rabs_minus_sym; congr Rabs; ring.
Qed.

Theorem total_cost_mirror t : total_cost h g n (1 - t) = total_cost h g n t.
Proof.
pose class_cost t k := INR (class_size h k n) * element_cost h g n t k.
rewrite /total_cost -(big_iota0 _ _ _ (class_cost (1 - t))) (perm_big _ perm_mirror).
rewrite big_map big_iota0; apply: eq_bigr => k _; rewrite /class_cost class_size_mirror //.
case: (posnP (class_size h k n)) => [->|occupied]; first by rewrite !Rmult_0_l.
congr (_ * _); rewrite /element_cost big_nat_rev; apply: eq_big_nat => d d_in.
by rewrite add1n subSS window_cost_mirror.
Qed.
End Mirror.

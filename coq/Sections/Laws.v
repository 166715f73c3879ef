(** The random structures of the paper's section 2. If X_l = t, the counts Y_kl(t) are independent
    binomials: [true_lawE] turns Paper.v's law of the J's into the expectation [Smaller], and
    [true_law_one] gives the law of one J_kl(t). *)
From ThreePass Require Paper.
From ThreePass Require Export Sections.Translate.
Set Implicit Arguments.
Unset Strict Implicit.

(** * Independent counts *)

Lemma Counts_constant t m ks c : Counts t m ks (fun=> c) = c.
Proof. by elim: ks => //= k ks ->; apply: Trials_const. Qed.

Lemma Counts_scale t m ks c F : Counts t m ks (fun Y => c * F Y) = c * Counts t m ks F.
Proof.
elim: ks F => //= k ks IH F; rewrite -Trials_scal.
by apply: Trials_ext => y; rewrite IH.
Qed.

(** Count k is independent of any function of the other counts. *)
Lemma Counts_independent t m ks k F G : k \in ks -> (forall y Y, G (update k y Y) = G Y) ->
  Counts t m ks (fun Y => F (Y k) * G Y) = Bin (m k) t F * Counts t m ks G.
Proof.
move=> k_in others; rewrite !(Counts_first _ _ _ k_in) /Bin.
under [X in _ * X]Trials_ext => y do rewrite (Counts_ext _ _ _ (others y)).
rewrite Trials_const Rmult_comm -Trials_scal; apply: Trials_ext => y.
by rewrite Rmult_comm -Counts_scale; apply: Counts_ext => Y; rewrite others /update eqxx.
Qed.

Lemma Counts_marginal t m ks k F : k \in ks -> Counts t m ks (fun Y => F (Y k)) = Bin (m k) t F.
Proof.
move=> k_in; rewrite (Counts_first _ _ _ k_in); apply: Trials_ext => y.
by rewrite /update eqxx Counts_constant.
Qed.

Lemma Counts_empty t ks F : Counts t (fun=> 0%N) ks F = F (fun=> 0%N).
Proof.
elim: ks F => //= k ks IH F; rewrite /Bin /= IH.
by congr F; ext i; rewrite /update if_same.
Qed.

(** * The paper's expectation *)

Lemma setE T (f : nat -> T) k x i : Paper.set f k x i = if i == k then x else f i.
Proof. by rewrite /Paper.set nat_eqbE. Qed.

(** Only the first n elements can be smaller. *)
Lemma E_ext n l t F G :
  (forall smaller : pred nat, (forall i, (n <= i)%N -> smaller i = false) ->
     F smaller = G smaller) ->
  Paper.E n l t F = Paper.E n l t G.
Proof.
elim: n F G => [|n IH] F G FG /=; first exact: FG.
have -> : Paper.E n l t F = Paper.E n l t G.
  by apply: IH => smaller none; apply: FG => i /ltnW/none.
case: ifP => // _; congr (_ + _ * _); apply: IH => smaller none; apply: FG => i ni.
by rewrite setE gtn_eqF // none // ltnW.
Qed.

(** How many of the first n elements are smaller and of class k. *)
Definition smaller_count h n (smaller : pred nat) k :=
  (\sum_(i < n) ((i %% h == k) && smaller i))%N.

Lemma smaller_count_succ h n (smaller : pred nat) : smaller_count h n.+1 smaller
  = if smaller n then one_more (n %% h) (smaller_count h n smaller) else smaller_count h n smaller.
Proof.
ext k; rewrite [LHS]big_ord_recr /=.
by case: (smaller n); rewrite ?andbF ?addn0 // andbT eq_sym.
Qed.

Lemma E_Counts h n l t F : (0 < h)%N ->
  Paper.E n l t (fun smaller => F (smaller_count h n smaller))
  = Counts t (smaller_count h n (predC1 l)) (iota 0 h) F.
Proof.
move=> h0; elim: n F => [|n IH] F /=.
  have none smaller : smaller_count h 0 smaller = fun=> 0%N by ext k; apply: big_ord0.
  by rewrite !none Counts_empty.
rewrite (@E_ext _ _ _ _ (fun smaller => F (smaller_count h n smaller))); last first.
  by move=> smaller none; rewrite smaller_count_succ none.
rewrite IH smaller_count_succ nat_eqbE /=; case: eqP => //= _.
rewrite Counts_one_more ?iota_uniq ?mem_iota ?ltn_pmod //; congr (_ + _ * _).
rewrite -IH; apply: E_ext => smaller _; rewrite smaller_count_succ setE eqxx.
by congr (F (one_more _ _)); ext k; apply: eq_bigr => i _; rewrite setE (ltn_eqF (ltn_ord i)).
Qed.

(** * The law of the J's *)

(** The paper's (1.1), as a function of the counts. *)
Definition list_of h g (Y : nat -> nat) k := (k %% h + h * Y (k %% h)) %% g.

Lemma J_ofE h g n smaller : (0 < h)%N -> (0 < g)%N ->
  Paper.J_of h g n smaller = list_of h g (smaller_count h n smaller).
Proof.
move=> h0 g0; ext k; rewrite /Paper.J_of /Paper.Y_of paper_countE !modE //.
by congr ((_ + h * _) %% g); apply: eq_bigr => i _; rewrite nat_eqbE modE.
Qed.

Theorem true_lawE h g n l t F : (0 < h)%N -> (0 < g)%N -> (l < n)%N ->
  Paper.true_law h g n l t F = Smaller h n t (l %% h) (fun Y => F (list_of h g Y)).
Proof.
move=> h0 g0 ln; pose G Y := F (list_of h g Y).
transitivity (Paper.E n l t (fun smaller => G (smaller_count h n smaller))).
  by apply: E_ext => smaller _; rewrite J_ofE.
rewrite E_Counts //; apply: Counts_sizes => k; rewrite mem_iota => kh.
rewrite class_size_count // (bigD1 (Ordinal ln)) //= (eq_sym k) addKn big_mkcond.
by apply: eq_bigr => i _; rewrite -val_eqE /= andbC; case: (i != l :> nat).
Qed.

Theorem true_law_one h g n l t k F : (0 < g)%N -> (k < h)%N -> (l < n)%N ->
  Paper.true_law h g n l t (fun J => F (J k))
  = Bin (class_size h k n - (k == l %% h)) t (fun y => F ((k + h * y) %% g)).
Proof.
move=> g0 kh ln; rewrite true_lawE ?(leq_ltn_trans _ kh) // /list_of (modn_small kh).
by apply: (Counts_marginal _ _ (fun y => F ((k + h * y) %% g))); rewrite mem_iota.
Qed.

(** From the n! orders to an integral. Given that the element at some position has the rank v, the
    smaller elements stand in a uniformly random set of v other positions. By the beta integral,
    that is as if each other position were smaller with chance t, for a uniform t in [0, 1].
    So the classes' counts of smaller elements are independent binomials: [threshold_integral]. *)
From ThreePass Require Export Base.Counts Sorting.Passes.
Set Implicit Arguments.
Unset Strict Implicit.

(** The mean of F over the orders of 0, ..., n-1. *)
Definition average n (F : seq nat -> R) : R := \Sum_(a <- permutations (iota 0 n)) F a / INR n`!.

(** The mean of F at the counts of the elements that are smaller than one of class k and value t. *)
Definition Smaller h n t k : ((nat -> nat) -> R) -> R :=
  Counts t (fun i => class_size h i n - (i == k))%N (iota 0 h).

Lemma average_ext n F G :
  (forall a, uniq a -> size a = n -> F a = G a) -> average n F = average n G.
Proof.
move=> FG; congr (_ / _); apply: eq_big_seq => a; rewrite mem_permutations => order.
by apply: FG; rewrite ?(perm_uniq order) ?iota_uniq // (perm_size order) size_iota.
Qed.

Lemma average_scal n c F : average n (fun a => c * F a) = c * average n F.
Proof. by rewrite /average Sum_scal /Rdiv Rmult_assoc. Qed.

Lemma average_Sum n T (s : seq T) F :
  average n (fun a => \Sum_(i <- s) F i a) = \Sum_(i <- s) average n (F i).
Proof. by rewrite /average exchange_big Sum_scal_r. Qed.

Lemma SmallerE h n t k F : (k < h)%N -> Smaller h n t k F
  = Bin (class_size h k n).-1 t (fun y =>
      Counts t (fun i => class_size h i n) (rem k (iota 0 h)) (fun Y => F (update k y Y))).
Proof.
move=> kh; rewrite /Smaller (@Counts_first _ _ _ k) ?mem_iota // eqxx subn1.
apply: Trials_ext => y; apply: Counts_sizes => i.
by rewrite mem_rem_uniq ?iota_uniq // => /andP[/negPf-> _]; rewrite subn0.
Qed.

(** * Putting the value v at position l *)

Definition put l (v : nat) s := take l s ++ v :: drop l s.

Lemma perm_put l v s : perm_eq (put l v s) (v :: s).
Proof. by rewrite /put -cat1s perm_catCA cat_take_drop. Qed.

Lemma nth_put l v s : (l <= size s)%N -> nth 0%N (put l v s) l = v.
Proof. by move=> ls; rewrite nth_cat size_takel // ltnn subnn. Qed.

Lemma nth_put_bump l v s i : (l <= size s)%N -> nth 0%N (put l v s) (bump l i) = nth 0%N s i.
Proof. by elim: s l i => [|x s IH] [|l] [|i] //; rewrite bumpS; apply: IH. Qed.

Lemma put_exists l a : (l < size a)%N -> exists s, a = put l (nth 0%N a l) s.
Proof.
elim: a l => // x a IH [_|l /IH[s a_put]]; first by exists a; rewrite /put take0 drop0.
by exists (x :: s); rewrite {1}a_put.
Qed.

Lemma perm_of_cover (T : eqType) (s r : seq T) :
  uniq s -> {subset s <= r} -> (size r <= size s)%N -> perm_eq s r.
Proof.
move=> distinct sub le; apply: uniq_perm => //; first exact: leq_size_uniq sub le.
by case: (uniq_min_size distinct sub le).
Qed.

(** The orders, listed by the position of a given value... *)
Lemma permutations_by_place v s orders : uniq (v :: s) -> perm_eq orders (permutations s) ->
  perm_eq (permutations (v :: s)) [seq put l v b | b <- orders, l <- iota 0 (size s).+1].
Proof.
move=> distinct all_orders; apply: perm_of_cover (permutations_uniq _) _ _ => [a|]; last first.
  rewrite size_allpairs size_iota (perm_size all_orders) !size_permutations 1?mulnC //.
  by case/andP: distinct.
rewrite mem_permutations => order; have v_in : v \in a by rewrite (perm_mem order) mem_head.
have place : (index v a < size a)%N by rewrite index_mem.
have [b] := put_exists place; rewrite nth_index // => a_put.
rewrite a_put; apply: (allpairs_f (fun b l => put l v b)).
  rewrite (perm_mem all_orders) mem_permutations -(perm_cons v).
  by rewrite -(permPl (perm_put (index v a) v b)) -a_put.
by rewrite mem_iota -[(0 + _)%N](perm_size order).
Qed.

(** ...and by the value at a given position. *)
Lemma permutations_by_value l s : uniq s -> (l < size s)%N ->
  perm_eq (permutations s) [seq put l v b | v <- s, b <- permutations (rem v s)].
Proof.
move=> distinct ls; apply: perm_of_cover (permutations_uniq _) _ _ => [a|]; last first.
  rewrite (perm_size (permutationsE (leq_ltn_trans (leq0n l) ls))) undup_id //.
  by rewrite !size_allpairs_dep.
rewrite mem_permutations => order; rewrite -(perm_size order) in ls.
have [b] := put_exists ls; move: (nth _ _ _) (mem_nth 0%N ls) => v.
rewrite (perm_mem order) => v_in a_put; rewrite a_put.
apply/allpairsPdep; exists v, b; split=> //.
rewrite mem_permutations -(perm_cons v) -(permPr (perm_to_rem v_in)).
by rewrite -(permPl (perm_put l v b)) -a_put.
Qed.

(** * Patterns *)

(** Each word with a ones is the pattern of a!(n-a)! orders. *)
Lemma patterns (p : pred nat) n s F : uniq s -> size s = n -> let a := count p s in
  \Sum_(x <- permutations s) F (map p x) = INR a`! * INR (n - a)`! * Words n a F.
Proof.
elim: n s F => [|n IH] s F distinct; first by move/size0nil->; rewrite /= big_seq1 /=; ring.
move=> size_s a; rewrite (perm_big _ (permutationsE _)) ?size_s // undup_id // big_allpairs_dep.
pose G b a := INR a`! * INR (n - a)`! * Words n a (fun w => F (b :: w)).
transitivity (\Sum_(x <- s) (G false a + INR (p x) * (G true a.-1 - G false a))).
  apply: eq_big_seq => x x_in.
  rewrite (IH _ (fun w => F (p x :: w))) ?rem_uniq ?size_rem ?size_s //.
  by rewrite count_rem x_in -/a /G /bitseq; case: (p x); rewrite /= ?subn0 ?subn1; ring.
rewrite Sum_add Sum_const Sum_scal_r -INR_sum -countE -/a size_s {}/G.
have : (a <= n.+1)%N by rewrite -size_s count_size.
case: {a}(a) => [|a] an; rewrite [Words n.+1 _ _]/= ?subn0 ?subSS factS INRM !S_INR.
  by rewrite /=; ring.
case: (ltnP a n) => [lt|ge].
  by rewrite -(subnSK lt) factS INRM S_INR INRB // S_INR succnK; ring.
have -> : a = n by lia.
by rewrite (@Words_small n n.+1) //=; ring.
Qed.

(** The pattern of the other elements, below a uniformly random value v. *)
Lemma orders_to_bits n (F : bitseq -> R) :
  is_RInt (fun t => Bits n t F) 0 1
    (\Sum_(v < n.+1) \Sum_(b <- permutations (rem (v : nat) (iota 0 n.+1)))
       F [seq x < v | x <- b]%N / INR n.+1`!).
Proof.
have term (a : 'I_n.+1) := is_RInt_scal _ _ _ (Words n a F) _ (@beta a (n - a)).
apply: RInt_eq (@Sum_RInt _ (index_enum _) _ _ _ _ term) _ _ => [t|].
  by rewrite BitsE; apply: eq_bigr => a _; apply: Rmult_comm.
rewrite [RHS]/Rdiv -Sum_scal_r; apply: eq_bigr => -[v vn] _; rewrite [nat_of_ord _]/=.
have v_in : v \in iota 0 n.+1 by rewrite mem_iota.
rewrite (@patterns _ n) ?rem_uniq ?iota_uniq ?size_rem ?size_iota // count_rem ltnn andbF subn0.
rewrite -size_filter (filter_iota_ltn 0 (ltnW vn)) size_iota subnKC //.
by move: n.+1`! => x; rewrite /scal /= /mult /= /Rdiv; ring.
Qed.

(** * The threshold integral *)

Lemma below_put h l v b : (l <= size b)%N ->
  below h (put l v b) v = class_tally (fun i => bump l i %% h) (size b) [seq x < v | x <- b]%N.
Proof.
rewrite -ltnS => lb; ext k; rewrite belowE (perm_size (perm_put _ _ _)) /=.
rewrite (bigD1_ord (Ordinal lb)) //= nth_put // ltnn andbF.
by apply: eq_bigr => i _; rewrite nth_put_bump // (nth_map 0%N).
Qed.

Lemma Bits_Smaller h n l t F : (0 < h)%N -> (l < n.+1)%N ->
  Bits n t (fun w => F (class_tally (fun i => bump l i %% h) n w)) = Smaller h n.+1 t (l %% h) F.
Proof.
move=> h0 ln; rewrite (@Bits_Counts _ (iota 0 h)) ?iota_uniq // => [|i]; last first.
  by rewrite mem_iota ltn_pmod.
apply: Counts_sizes => k; rewrite mem_iota => kh.
by rewrite class_size_count // (bigD1_ord (Ordinal ln)) //= eq_sym addKn.
Qed.

(** For the element at position l. *)
Theorem position_integral h n l F : (0 < h)%N -> (l < n)%N ->
  is_RInt (fun t => Smaller h n t (l %% h) F) 0 1
    (average n (fun a => F (below h a (nth 0%N a l)))).
Proof.
case: n => // n h0 ln.
pose G w := F (class_tally (fun i => bump l i %% h) n w).
apply: RInt_eq (@orders_to_bits n G) _ _ => [t|].
  exact: Bits_Smaller.
congr (_ / _); rewrite (perm_big _ (@permutations_by_value l _ _ _)) ?iota_uniq ?size_iota //.
rewrite big_allpairs_dep big_iota0; apply: eq_bigr => v _; apply: eq_big_seq => b.
rewrite mem_permutations => /perm_size; rewrite size_rem ?mem_iota ?ltn_ord // size_iota => size_b.
by rewrite nth_put ?below_put ?size_b.
Qed.

(** For all elements, if one of class k contributes Phi k Y when Y i of class i are smaller. *)
Theorem threshold_integral h n (Phi : nat -> (nat -> nat) -> R) : (0 < h)%N ->
  is_RInt (fun t => \Sum_(k < h) (INR (class_size h k n) * Smaller h n t k (Phi k))) 0 1
    (average n (fun a => \Sum_(l < n) Phi (l %% h) (below h a (nth 0%N a l)))).
Proof.
move=> h0; have term (l : 'I_n) := position_integral (F := Phi (l %% h)) h0 (ltn_ord l).
apply: RInt_eq (@Sum_RInt _ (index_enum _) _ _ _ _ term) _ _ => [t|]; last by rewrite average_Sum.
rewrite (big_by_class _ _ (fun l => Smaller h n t (l %% h) (Phi (l %% h))) h0).
by apply: eq_bigr => k _; rewrite -Sum_ord_const; apply: eq_bigr => y _; rewrite place_mod.
Qed.

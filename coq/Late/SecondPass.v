(** The paper's (9.2), which it only cites. After the first pass, an element of class k is
    inverted with about |Y i - Y k| places of class i. The second pass removes every g-th of these
    inversions if i is congruent to k mod c, and none otherwise. *)
From ThreePass Require Export Late.Residues.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma sum_between_weights m a b (F : nat -> nat) : (a <= m -> b <= m ->
  \sum_(y < m) F y * ((y < a) != (y < b)) = gap (\sum_(y < a) F y) (\sum_(y < b) F y))%N.
Proof.
wlog ab : a b / (a <= b)%N => [sym am bm|am bm].
  case/orP: (leq_total a b) => /sym; first exact.
  by rewrite /gap addnC => <- //; apply: eq_bigr => y _; rewrite eq_sym.
suff <- : (\sum_(y < m) F y * ((y < a) != (y < b)) + \sum_(y < a) F y = \sum_(y < b) F y)%N.
  by rewrite /gap addnK (eqP (leq_addl _ _)).
rewrite -(sum_front F am) -(sum_front F bm) -big_split; apply: eq_bigr => y _ /=.
by case: (ltnP y a) => ya; case: (ltnP y b) => yb /=; lia.
Qed.

(** The moves that an element of class k shares with class i. *)
Definition shared_moves h g k (Y : nat -> nat) i : nat :=
  let count := stride_count h g i (k + h * Y k) in gap (count (Y i)) (count (Y k + (i < k))%N).

Lemma moves_by_element h g a : (0 < h -> 0 < g -> uniq a ->
  2 * Paper.moves g (pass h a)
  = \sum_(l < size a) \sum_(i < h) shared_moves h g (l %% h) (below h a (nth 0 a l)) i)%N.
Proof.
move=> h0 g0 distinct.
rewrite movesE // twice_inversions_at ?pass_uniq //.
rewrite (perm_big _ (perm_pass a h0)) (big_nth 0%N) big_mkord; apply: eq_bigr => l _.
rewrite index_pass // size_pass; set j := (_ + _)%N.
pose F p := ((p == j %[mod g]) * inverted (pass h a) (nth 0 a l) p)%N.
rewrite (big_by_class _ _ F h0); apply: eq_bigr => i _.
have before := places_before_le h0 distinct (ltn_ord l) (ltn_ord i).
rewrite -[RHS](sum_between_weights (fun y => i + h * y == j %[mod g])%N
                 (below_le a _ (ltn_ord i)) before).
by apply: eq_bigr => y _; rewrite /F pass_inverted.
Qed.

Lemma shared_moves_near c h g k Y i : (0 < c)%N -> (0 < g)%N -> coprime h g ->
  Rabs (INR (shared_moves (c * h) (c * g) k Y i)
        - INR (i == k %[mod c]) * / INR g * Rabs (INR (Y i) - INR (Y k)))
  <= INR (i == k %[mod c]) * 3.
Proof.
move=> c0 g0 co; have error := stride_error_le c0 g0 co i (k + c * h * Y k).
have := error (Y i); have := error (Y k + (i < k))%N.
rewrite INR_gap /stride_error place_mod_factor INRD /Rdiv.
have g_inv := inverse_range g0.
rewrite Rmult_assoc -{3}(Rabs_pos_eq (/ INR g)) -?Rabs_mult; last lra.
move: (INR (stride_count _ _ _ _ _)) (INR (stride_count _ _ _ _ _)) => x y.
move=> /Rabs_le_between near_k /Rabs_le_between near_i; apply: Rabs_le.
by case: (_ == _) (i < k)%N near_k near_i => -[] /=; clear -g_inv; split_Rabs; lra.
Qed.

Theorem second_pass_near : exists2 C, 0 <= C & forall c h g n, (0 < c)%N -> Statement.gaps h g ->
  Rabs (Q2R (Paper.second_pass (c * h) (c * g) n)
        - INR n * ((INR h - 1) / INR g * sqrt (PI * (INR n / INR (c * h)))) / 8)
  <= C * (INR h * INR n).
Proof.
have [C C0 apart_near] := classes_apart.
exists ((3 + C) / 2) => [|c h g n c0 /gapsE[h0 g0 co]]; first lra.
have [H0 G0] : (0 < c * h /\ 0 < c * g)%N by rewrite !muln_gt0 c0.
set s := sqrt _; pose x := / INR g * (s / 4).
suff : Rabs (Q2R (Paper.second_pass (c * h) (c * g) n) - INR n * (INR h * x - x) / 2)
       <= INR n * (INR h * (3 + C)) / 2 by rewrite /x => ?; two_sided; lra.
pose moves l a := shared_moves (c * h) (c * g) (l %% (c * h)) (below (c * h) a (nth 0%N a l)).
rewrite averageE; apply: (@average_by_element _ _ (fun l a => \sum_(i < c * h) moves l a i)%N).
  by move=> a distinct; rewrite passE // moves_by_element.
move=> l ln; set k := l %% (c * h).
rewrite (average_ext (fun a _ _ => INR_sum _ _)) average_Sum -!(Sum_congruent h k _ c0).
rewrite -[X in _ - (_ - X)](Sum_one (fun=> x) (ltn_pmod l H0)) -/k -Sum_minus.
apply: Sum_close => i.
have := @average_close n _ _ _ (fun a _ _ =>
  shared_moves_near k (below (c * h) a (nth 0%N a l)) i c0 g0 co).
rewrite average_const average_scal -/(apart (c * h) n l i).
have g_inv := inverse_range g0.
have := scale_close (Rlt_le _ _ (proj1 g_inv)) (apart_near _ n l i ln (ltn_ord i)).
have : / INR g * C <= C by nra.
rewrite -/s -/k /x /moves -/k; case: (eqVneq (i : nat) k) => [->|_].
  by rewrite eqxx /= => *; two_sided; lra.
by case: (_ == _) => /= *; two_sided; lra.
Qed.

(** Cyclic sequences of booleans whose true terms form an [arc]. A monotone sequence closed by one
    arbitrary term is such a sequence, and deleting or repeating terms leaves it one.
    An arc that is dealt out to g lists in rotation gives each the same number of terms, to within
    1. *)
From ThreePass Require Export Base.Naturals.
Set Implicit Arguments.
Unset Strict Implicit.

Definition periodic n (s : nat -> bool) := forall x, s (x + n) = s x.

(** No turn shows the pattern true, false, true, false. *)
Definition arc n (s : nat -> bool) := periodic n s /\
  forall a b c d, a <= b <= c -> c <= d <= a + n -> s a -> ~~ s b -> s c -> ~~ s d -> False.

Lemma periodic_mul n s k : periodic n s -> periodic (k * n) s.
Proof. by move=> per x; elim: k => [|k IH]; rewrite ?addn0 // mulSnr addnA per. Qed.

(** From its term k on, s' reads s at the places f, which go round at most once a turn. *)
Lemma arc_along n n' s s' f k : arc n s -> periodic n' s' -> k <= n' ->
  {homo f : x y / x <= y} -> (forall x, f (x + n') <= f x + n) ->
  (forall x, s' (x + k) = s (f x)) -> arc n' s'.
Proof.
case=> _ no_pattern per kn mono turn read; split=> // a b c d /andP[ab bc] /andP[cd da].
have s'E x : s' x = s (f (x + (n' - k))) by rewrite -read -addnA subnK.
rewrite !s'E; apply: no_pattern; first by rewrite !mono ?leq_add2r.
rewrite mono ?leq_add2r //=; apply: leq_trans (turn _).
by apply: mono; rewrite addnAC leq_add2r.
Qed.

(** Once the terms after the first reach the value e, they keep it. *)
Lemma arc_monotone n s e : 0 < n -> periodic n s ->
  (forall x y, 0 < x <= y -> y < n -> s x = e -> s y = e) -> arc n s.
Proof.
move=> n0 per mono; split=> // a b c d.
wlog an : a b c d / a < n => [first_turn|] abc cda.
  have [k shift] : exists2 k, k <= a < k + n & periodic k s.
    by exists (a %/ n * n); [rewrite leq_trunc_div -mulSnr ltn_ceil | apply: periodic_mul].
  move=> per_k; have back x : k <= x -> s x = s (x - k) by move=> kx; rewrite -[RHS]per_k subnK.
  by rewrite (back a) ?(back b) ?(back c) ?(back d); first apply: first_turn; lia.
have residue x : x <= a + n -> exists2 z, z < n /\ (x = z \/ x = z + n) & s x = s z.
  case: (ltnP x n) => [xn|nx] xa; first by exists x; auto.
  by exists (x - n); [lia | rewrite -[RHS]per subnK].
have [|b' b_at ->] := residue b; first lia.
have [|c' c_at ->] := residue c; first lia.
have [|d' d_at ->] := residue d; first lia.
have order x y : s x -> ~~ s y ->
    x <> y /\ if e then ~ (0 < x <= y /\ y < n) else ~ (0 < y <= x /\ x < n).
  move=> sx /negPf sy; split=> [xy|]; first by rewrite xy sy in sx.
  by case: e mono => mono [] /mono keep /keep; rewrite sx sy => /(_ erefl).
move=> sa sb sc sd; move: (order _ _ sa sb) (order _ _ sa sd) (order _ _ sc sb) (order _ _ sc sd).
by clear -an abc cda b_at c_at d_at; case: e; lia.
Qed.

(** Take each term of s' r times and each of s h - r times, in turn. *)
Definition interleave h r (s' s : nat -> bool) x := if x %% h < r then s' (x %/ h) else s (x %/ h).

Lemma interleaveE h r s' s y i : i < h ->
  interleave h r s' s (y * h + i) = if i < r then s' y else s y.
Proof.
move=> ih; rewrite /interleave modnMDl divnMDl; last lia.
by rewrite modn_small // divn_small // addn0.
Qed.

Lemma interleave_periodic n h r s' s : 0 < h -> periodic n s' -> periodic n s ->
  periodic (n * h) (interleave h r s' s).
Proof. by move=> h0 per' per x; rewrite /interleave addnC modnMDl divnMDl // addnC per per'. Qed.

Section Interleave.
Variables (n : nat) (s' s : nat -> bool).
Hypotheses (per' : periodic n s') (per : periodic n s).

(** It is enough to take each term once. *)
Lemma arc_interleave h r : 0 < h ->
  arc (n * 2) (interleave 2 1 s' s) -> arc (n * h) (interleave h r s' s).
Proof.
move=> h0 once; pose place x := x %/ h * 2 + (r <= x %% h).
apply: (@arc_along _ _ _ _ place 0 once) => // [|x y xy|x|x]; rewrite /place.
- exact: interleave_periodic.
- have := leq_div2r h xy; move: xy; rewrite {1}(divn_eq x h) {1}(divn_eq y h).
  move: (x %/ h) (y %/ h) (x %% h) (y %% h) => a b i k.
  by case: (ltngtP a b) => [||->]; lia.
- by rewrite (addnC x) modnMDl divnMDl // mulnDl -addnA addnC.
- by rewrite addn0 interleaveE /interleave; case: (ltnP _ r).
Qed.

Lemma arc_first : arc (n * 2) (interleave 2 1 s' s) -> arc n s'.
Proof.
move=> both; apply: (@arc_along _ _ _ _ (fun x => x * 2 + 0) 0 both) => // [x y|x|x]; try lia.
by rewrite interleaveE // addn0.
Qed.

(** Between two neighbours one may put a term that equals either. *)
Lemma arc_between : 0 < n -> (forall y, s' y.+1 = s y \/ s' y.+1 = s y.+1) ->
  arc n s -> arc (n * 2) (interleave 2 1 s' s).
Proof.
move=> n0 between arc_s; pose place x := x %/ 2 + ((0 < x %% 2) || (s' (x %/ 2).+1 != s (x %/ 2))).
apply: (@arc_along _ _ _ _ place (1 * 2) arc_s) => [||x y xy|x|x]; rewrite /place.
- exact: interleave_periodic.
- lia.
- by case: (eqVneq (x %/ 2) (y %/ 2)) => [/[dup] + ->|]; lia.
- by rewrite (addnC x) modnMDl divnMDl // (addnC n) -addSn per per' addnAC.
rewrite /interleave (addnC x) modnMDl divnMDl // add1n ltnS leqn0.
case: posnP => _ /=; last by rewrite addn1.
by case: eqP => /= [|differ]; rewrite ?addn0 ?addn1 //; case: (between (x %/ 2)).
Qed.
End Interleave.

(** In at most one round does list j get a term of the arc while list j' does not. *)
Lemma arc_lists g h s j j' : arc (g * h) s -> j < g -> j' < g ->
  \sum_(u < h) s (j + g * u) <= \sum_(u < h) s (j' + g * u) + 1.
Proof.
case=> per no_pattern jg j'g.
pose ahead := [pred u : 'I_h | s (j + g * u) && ~~ s (j' + g * u)].
apply: (@leq_trans (\sum_(u < h) s (j' + g * u) + #|ahead|)).
  rewrite -sum1_card [X in _ + X]big_mkcond -big_split; apply: leq_sum => u _.
  by rewrite inE; do 2 case: (s _).
rewrite leq_add2l; apply/card_le1_eqP => u v; wlog uv : u v / u < v => [sym|].
  by case: (ltngtP u v) => [uv|vu|/val_inj //] *; [|apply/esym]; apply: sym.
case/andP=> su nu /andP[sv nv]; exfalso.
have : g * u.+1 <= g * v /\ g * v.+1 <= g * h by rewrite !leq_mul.
rewrite !mulnS; move: (g * u) (g * v) su nu sv nv => a b sa na sb nb; case: (leqP j j') => *.
  by apply: (no_pattern _ _ _ _ _ _ sa na sb nb); lia.
by rewrite -per in na; apply: (no_pattern _ _ _ _ _ _ sa nb sb na); lia.
Qed.

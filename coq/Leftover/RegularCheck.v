(** The checker for the regular elements. It tries five rules and fifteen slopes, keeps the highest
    line of each slope, and integrates the best line on each of 64 cells. [regular_gains] is the
    first term of Proposition L6, as a function of q. *)
From ThreePass Require Export Leftover.VertexCheck Leftover.ExcessCheck.
Set Implicit Arguments.
Unset Strict Implicit.

(** * The program *)

(** The vertices, but for their remainders: a ball b and a bit e. *)
Definition corners g : seq (nat * bool) :=
  [seq (b, e) | b <- iota 0 g./2.+1, e <- [:: false; true]].

(** What is kept of a corner: its x, and the windows' bounds at each of its remainders. *)
Record corner := Corner { uniform : bool; Spread : enclosure; at_remainders : seq (seq bounds) }.

Definition corner_at h g : nat * bool -> corner :=
  let Bounds := all_bounds h g in
  let Means := mkseq (vertex_means h g) h in
  fun '(b, e) =>
    let V := (E.of_nat h / E.of_nat g * (ball_moment g b 1 + E.of_nat e))%E in
    Corner ((b == g./2) || (g == 2%N)) (ball_moment g b 2 + E.of_nat e)
      [seq Bounds (nth (fun _ _ => E.unknown) Means r b) V | r <- remainders h e].

Definition worst_excess (rule : seq nat) (c : corner) : enclosure :=
  greatest (at_remainders c) (rule_total rule).

(** The rule of all zeros, and the best rules at the first vertex for v = 0, 1/4, 1/2 and 1. *)
Definition rules h g : seq (seq nat) :=
  let Bounds := all_bounds h g (vertex_means h g 0 0) in
  [::] :: [seq best_rule (Bounds (E.of_nat k / E.of_Z 4)%E) | k <- [:: 0; 1; 2; 4]%N].

(** For each corner, x and the rule's worst excess. *)
Definition rule_points (rule : seq nat) (cs : seq corner) : seq (enclosure * enclosure) :=
  [seq (Spread c, worst_excess rule c) | c <- cs].

(** The largest alpha for which some rule's points lie under the line (alpha, beta). *)
Definition intercept (points : seq (seq (enclosure * enclosure))) (Beta : enclosure) : enclosure :=
  greatest points (fun ps => - greatest ps (fun p => p.2 - Beta * p.1))%E.

Definition best_lines (rules : seq (seq nat)) (cs : seq corner) : seq (enclosure * enclosure) :=
  let points := [seq rule_points rule cs | rule <- rules] in
  [seq let Beta := (E.pow j E.two / E.of_Z 256)%E in (intercept points Beta, Beta)
  | j <- iota 0 15].

(** Cell a lies between the times (a/16)^2 and ((a + 1)/16)^2. *)
Definition cell_edge (a : nat) : R := (INR a / 16) ^ 2.
Definition Cell_edge (a : nat) : enclosure := E.square (E.of_nat a / E.of_Z 16).

Definition cell_gain (lines : seq (enclosure * enclosure)) (a : nat) : enclosure :=
  let From := Cell_edge a in
  let To := Cell_edge a.+1 in
  let Ends := (From + To)%E in
  E.plus_part (greatest lines (fun line => line.1 - line.2 * Ends)%E) * (To - From).

(** The number of cells that end by the time (q + 1)/2. *)
Definition cells_reached (q : nat) : nat := minn (Z.to_nat (Z.sqrt (128 * (Z.of_nat q + 1)))) 64.

(** None unless (0, 0) is a line. *)
Definition regular_gains h g : option (nat -> enclosure) :=
  let cs := map (corner_at h g) (corners g) in
  if all (fun c => uniform c || below (worst_excess [::] c) E.zero) cs then
    let Total := running 64 (cell_gain (best_lines (rules h g) cs)) in
    Some (fun q => let Q := E.of_nat q in Q / (Q + E.one) * Total (cells_reached q))%E
  else None.

(** * Soundness *)

Lemma mem_corners g b e : ((b, e) \in corners g) = (b <= g./2)%N.
Proof.
apply/allpairsP/idP => [[[b' e'] [+ _ [-> _]]]|b_le]; first by rewrite mem_iota.
by exists (b, e); rewrite mem_iota; case: e.
Qed.

Lemma cell_edge_step a : 0 <= cell_edge a <= cell_edge a.+1.
Proof. by rewrite /cell_edge S_INR; have := pos_INR a; nra. Qed.

Lemma cells_reached_edge q : 0 <= 2 * cell_edge (cells_reached q) <= INR q + 1.
Proof.
split; first by have := cell_edge_step (cells_reached q); lra.
set a := cells_reached q.
suff /IZR_le : (Z.of_nat a * Z.of_nat a <= 128 * (Z.of_nat q + 1))%Z.
  by rewrite !mult_IZR plus_IZR -!INR_IZR_INZ /cell_edge; lra.
apply Z.sqrt_le_square; try lia.
by rewrite /a /cells_reached; move: (Z.sqrt _) (Z.sqrt_nonneg (128 * (Z.of_nat q + 1))); lia.
Qed.

Section Soundness.
Variables h g : nat.
Hypothesis gaps : proper_gaps h g.
Let cs := map (corner_at h g) (corners g).

Lemma worst_excess_sound rule b e : (b <= g./2)%N ->
  encloses_some (worst_excess rule (corner_at h g (b, e)))
    (fun x => forall r, r \in remainders h e -> vertex_excess h g rule r b e <= x).
Proof.
move=> b_le; have [h1 /ltnW g0 _] := gaps; rewrite /worst_excess greatest_map.
apply: greatest_bounds => [r x y|r r_in]; first lra.
have rh : (r < h)%N by case: e r_in; rewrite ?mem_iota // inE => /eqP->; apply: ltnW.
eexists; last exact: Rle_refl.
apply: encloses_rule_total => // [d _|].
  by rewrite nth_mkseq //; apply: encloses_vertex_means => //; apply: ltnW.
rewrite /vertex_variance; enclose; apply: encloses_eq (encloses_ball_moment g b 1) _.
by congr ball_average; ext z; apply: pow_1.
Qed.

Lemma no_loss_sound : all (fun c => uniform c || below (worst_excess [::] c) E.zero) cs ->
  under_gain h g 0 0.
Proof.
rewrite all_map => /allP checked; apply: (@lemma_L4 _ _ [::]) => // [|b e r b_le r_in]; first lra.
have /checked/orP[flat|no_excess] : (b, e) \in corners g by rewrite mem_corners.
  by rewrite vertex_excess_uniform //; lra.
have [x Xx /(_ r r_in)] := worst_excess_sound [::] e b_le.
by have := below_sound Xx (encloses_Z 0) no_excess; lra.
Qed.

Lemma intercept_sound rules Beta beta : (0 < size rules)%N -> encloses Beta beta -> 0 <= beta ->
  encloses_some (intercept [seq rule_points rule cs | rule <- rules] Beta)
    (fun alpha => under_gain h g alpha beta).
Proof.
move=> some Beta_in beta0; rewrite /intercept greatest_map; apply: greatest_attained => // rule.
rewrite !greatest_map; set X := greatest _ _.
pose above (c : nat * bool) x := forall r, r \in remainders h c.2 ->
  vertex_excess h g rule r c.1 c.2 <= x + beta * vertex_spread g c.1 c.2.
have [x Xx line] : encloses_some X (fun x => forall c, c \in corners g -> above c x).
  apply: greatest_bounds => [c x y le under r /under|[b e]]; first lra.
  rewrite mem_corners => /(worst_excess_sound rule e) [x Xx worst].
  exists (x - beta * vertex_spread g b e) => [|r /worst /=]; last lra.
  apply: encloses_sub Xx (encloses_mul Beta_in _).
  exact: encloses_add (encloses_ball_moment g b 2) (encloses_nat e).
exists (- x); first exact: encloses_opp.
apply: (@lemma_L4 _ _ rule) => // b e r; rewrite -(mem_corners _ _ e) Ropp_involutive => /line.
exact.
Qed.

Hypothesis no_loss : under_gain h g 0 0.

Lemma cell_gain_sound rules a : (0 < size rules)%N ->
  encloses_some (cell_gain (best_lines rules cs) a) (gained h g (cell_edge a) (cell_edge a.+1)).
Proof.
move=> some; have edge k : encloses (Cell_edge k) (cell_edge k).
  by rewrite /Cell_edge /cell_edge; enclose.
move: (edge a) (edge a.+1) (cell_edge_step a); rewrite /cell_gain greatest_map.
move: (cell_edge a) (cell_edge a.+1) => s s' From_in To_in ordered; set X := greatest _ _.
have [x Xx height] : encloses_some X (fun x => gained h g s s' (x * (s' - s))).
  apply: greatest_attained => // j; rewrite /fst /snd; set Beta := (_ / _)%E.
  have Beta_in : encloses Beta (2 ^ j / 256) by rewrite /Beta; enclose.
  have [|alpha Alpha_in line] := intercept_sound some Beta_in; first by have := pow_le 2 j; lra.
  by eexists; last apply: gained_line line ordered; enclose.
exists (plus_part x * (s' - s)); first enclose.
rewrite /plus_part; apply Rmax_case => //.
by have := gained_line no_loss ordered; rewrite Rmult_0_l Rminus_0_r.
Qed.

Lemma cells_sound rules n k : (0 < size rules)%N -> (k <= n)%N ->
  encloses_some (running n (cell_gain (best_lines rules cs)) k) (gained h g 0 (cell_edge k)).
Proof.
move=> some; elim: k => [_|k IH kn].
  exists 0; first exact: (encloses_Z 0).
  by rewrite (_ : cell_edge 0 = 0); [apply: gained_empty | rewrite /cell_edge /=; lra].
have [x Xx early] := IH (ltnW kn); have [y Yy late] := cell_gain_sound k some.
exists (x + y); first by rewrite runningS //; apply: encloses_add.
by apply: gained_add early late; case: (cell_edge_step k).
Qed.
End Soundness.

Theorem regular_gains_sound h g G : proper_gaps h g -> regular_gains h g = Some G ->
  forall q n, (0 < q)%N -> (q <= n %/ h)%N -> exists2 x, encloses (G q) x
    & x <= INR (n %/ h) * RInt (fun t => two_psi h g - regular_cost h g n t) 0 (/ 2).
Proof.
move=> gaps; rewrite /regular_gains; case: ifP => // /(no_loss_sound gaps) no_loss.
have := @cells_sound h g gaps no_loss (rules h g) 64 _ isT (geq_minr _ _).
move: (running _ _) => Total total [<-] q n q0 qn.
have [x Xx gain] : encloses_some (Total (cells_reached q)) _ := total _.
exists (INR q / (INR q + 1) * x); first enclose.
exact: proposition_L6_regular no_loss gain (cells_reached_edge q) q0 qn.
Qed.

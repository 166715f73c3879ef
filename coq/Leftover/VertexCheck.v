(** Enclosures of the means at the vertices. The offsets are counted exactly. A mean sums their
    masses over a window and over a ball, so it is four entries of a twice repeated running sum. *)
From ThreePass Require Export Leftover.Lines Leftover.Tables.
Set Implicit Arguments.
Unset Strict Implicit.

(** The number of pairs of classes whose difference is x mod g. *)
Definition differences h g : Z -> Z :=
  let G := Z.of_nat g in
  let classes := map Z.of_nat (iota 0 h) in
  let all := [seq ((i - k) mod G)%Z | k <- classes, i <- classes] in
  let counts := mkseq (fun x => Z.of_nat (count (Z.eqb (Z.of_nat x)) all)) g in
  fun x => nth 0%Z counts (Z.to_nat (x mod G)).

(** 4h times [offset_mass]. *)
Definition offset_count h g : nat -> Z -> Z :=
  let T := differences h g in
  let H := Z.of_nat h in
  let hit x := Z.of_nat (multiple g x) in
  fun r => let r := Z.of_nat r in fun w =>
    let x := (H * w)%Z in
    (2 * T x + T (x - r) + T (x + r) - r * (hit (H - x) + hit (- H - x))
     - (4 * H - 2 * r) * hit (- x))%Z.

(** [vertex_means h g r b d]; each argument in turn prepares what it can. *)
Definition vertex_means h g : nat -> nat -> nat -> enclosure :=
  let Count := offset_count h g in
  let Scale := (E.of_Z 4 * E.of_nat h)%E in
  let span := (3 * g./2).+2 in
  fun r =>
    let Count := Count r in
    let Mass := tabulate span (fun j => E.of_Z (Count (Z.of_nat j - Z.of_nat g./2)%Z) / Scale)%E in
    let Twice := running span (running span (fun j => (Mass j + Mass j.+1) / E.two))%E in
    fun b =>
      let from := (g./2 - b)%N in
      let to := (from + ball_size g b)%N in
      let Start := (Twice to - Twice from)%E in
      let Size := E.of_nat (ball_size g b) in
      fun d => ((Twice (d + to)%N - Twice (d + from)%N - Start) / Size)%E.

(** The average over a ball of the k-th power of the distance. *)
Definition ball_moment g b k : enclosure :=
  let G := Z.of_nat g in
  let Distance z := E.of_Z (Z.min (z mod G) (- z mod G)) in
  E.sum (iota 0 (ball_size g b)) (fun i => E.pow k (Distance (Z.of_nat i - Z.of_nat b)%Z))
  / E.of_nat (ball_size g b).

Lemma encloses_ball_moment g b k :
  encloses (ball_moment g b k) (ball_average g b (fun z => circular g z ^ k)).
Proof.
apply: encloses_div; last exact: encloses_nat.
rewrite -(big_iota0 _ _ _ (fun i => circular g (Z.of_nat i - _) ^ k)).
by apply: encloses_sum => i _; rewrite /circular; enclose.
Qed.

Lemma differencesE h g a x : (0 < g)%N ->
  All_pairs h a (fun z => INR (multiple g (z - x))) = IZR (differences h g (x - a)).
Proof.
move=> g0; have gZ : (0 < Z.of_nat g)%Z by lia.
have [low high] := Z.mod_pos_bound (x - a) _ gZ.
rewrite /differences nth_mkseq; last by move: (_ mod _)%Z low high; lia.
rewrite Z2Nat.id // -INR_IZR_INZ countE INR_sum big_allpairs_dep big_map big_iota0.
apply: eq_bigr => k _; rewrite big_map big_iota0; apply: eq_bigr => i _.
by rewrite Z.eqb_sym -multiple_sub //; congr (INR (multiple g _)); lia.
Qed.

Lemma offset_countE h g r w : (0 < g)%N -> (r <= h)%N ->
  offset_mass h g r w = IZR (offset_count h g r w) / (4 * INR h).
Proof.
move=> g0 rh; rewrite /offset_mass OffsetsE // !differencesE // Z.sub_0_r Z.sub_opp_r Z.sub_0_l.
by rewrite /offset_count !(minus_IZR, plus_IZR, mult_IZR) -!INR_IZR_INZ.
Qed.

Lemma Sum_segment (F : nat -> R) a n :
  \Sum_(i < a + n) F i - \Sum_(i < a) F i = \Sum_(i < n) F (a + i)%N.
Proof. by rewrite big_split_ord /= Rplus_comm /Rminus Rplus_assoc Rplus_opp_r Rplus_0_r. Qed.

Theorem encloses_vertex_means h g r b d : (0 < g)%N -> (r <= h)%N -> (b <= g./2)%N ->
  encloses (vertex_means h g r b d) (vertex_mean h g r b d).
Proof.
move=> g0 rh b_le; rewrite /vertex_means; set Mass := tabulate _ _; set Twice := running _ _.
pose mass j := paired_mass h g r (Z.of_nat j - Z.of_nat g./2).
pose once k := \Sum_(j < k) mass j.
have Mass_in j : encloses (Mass j) (offset_mass h g r (Z.of_nat j - Z.of_nat g./2)).
  apply: (@encloses_tabulate _ _ (fun j => offset_mass h g r (Z.of_nat j - _))) => i.
  by rewrite offset_countE //; enclose.
have Twice_in k : encloses (Twice k) (\Sum_(j < k) once j).
  apply: encloses_running => j; apply: encloses_running => i.
  by rewrite /mass /paired_mass -Z.add_sub_swap Z.add_1_r -Nat2Z.inj_succ; enclose; apply: Mass_in.
apply: encloses_eq; first by enclose; apply: Twice_in.
rewrite addnA !Sum_segment -Sum_minus; congr (_ / _); apply: eq_bigr => i _.
rewrite -addnA addnC Sum_segment; apply: eq_bigr => s _.
by congr paired_mass; move: g./2 b_le; clear; lia.
Qed.

(** Enclosures of Lemma L5's constants X_1 and X_2. For all r together X_1 takes about h g^2
    operations. X_2 takes r g^3 for each r, and is needed for small pairs only. *)
From ThreePass Require Export Leftover.ExtraBounds Numeric.Binomials.
Set Implicit Arguments.
Unset Strict Implicit.

(** * Tables and maxima *)

(** F, with its first n values computed once. *)
Definition memo T (n : nat) (F : nat -> T) : nat -> T :=
  let values := mkseq F n in let first := F 0%N in fun i => nth first values i.

Lemma memoE T n (F : nat -> T) i : (i < n)%N -> memo n F i = F i.
Proof. exact: nth_mkseq. Qed.

Definition maximum (n : nat) (F : nat -> enclosure) : enclosure :=
  foldr (fun i => E.max (F i)) E.zero (index_iota 0 n).

Lemma encloses_maximum n F f : (forall i, (i < n)%N -> encloses (F i) (f i)) ->
  encloses (maximum n F) (\Max_(0 <= i < n) f i).
Proof.
rewrite /maximum; have /allP : {in index_iota 0 n, forall i, (i < n)%N}.
  by move=> i; rewrite mem_index_iota.
move=> + Ff; elim: index_iota => [_|i s IH /andP[/Ff ? /IH ?]].
  by rewrite big_nil /=; enclose.
by rewrite big_cons; apply: encloses_max.
Qed.

Lemma encloses_range m n F f : (forall i, (m <= i < n)%N -> encloses (F i) (f i)) ->
  encloses (E.sum (index_iota m n) F) (\Sum_(m <= i < n) f i).
Proof. by move=> Ff; apply: encloses_sum => i; rewrite mem_index_iota; apply: Ff. Qed.

(** * The program. A definition that ends in [fun] first prepares what the calls will share. *)

Section Program.
Variables h g : nat.
Local Notation N := h.-1.
Local Open Scope enclosure_scope.

(** A function of the residue, averaged over ball b. *)
Definition averages : nat -> (nat -> enclosure) -> enclosure :=
  memo g./2.+1 (fun b =>
    let ball := [seq residue g (Z.of_nat i - Z.of_nat b) | i <- iota 0 (ball_size g b)] in
    let size := E.of_nat (ball_size g b) in
    fun F => E.sum ball F / size).

(** F at the crowd in window d, which is f - 1, f or f + 1, given the phase and z. *)
Definition at_crowd (d : nat) (F : nat -> enclosure) : nat -> nat -> enclosure :=
  let f := level h g d in
  let threshold := (g - (h * d) %% g)%N in
  let: (fewer, as_many, more) := (F f.-1, F f, F f.+1) in
  fun phase z =>
    if (0 < z <= d)%N then if (threshold <= phase)%N then as_many else fewer
    else if (threshold <= phase)%N then more else as_many.

Definition phases (z : nat) : nat -> nat :=
  let first := ((g.-1 * ((h * z) %% g)) %% g)%N in fun k => ((k + first) %% g)%N.

(** Given r and z, the sum over k < r and all d of F d at the crowd. *)
Definition crowd_sums (F : nat -> nat -> enclosure) : nat -> nat -> enclosure :=
  let windows := [seq at_crowd d (F d) | d <- index_iota 1 g] in
  let terms := memo g (fun z =>
    let phase_of := phases z in
    memo h (fun k => let phase := phase_of k in E.sum windows (fun window => window phase z))) in
  fun r z => E.sum (index_iota 0 r) (terms z).

Definition share_enclosure d := E.of_nat d / E.of_nat g.

Definition X_1_enclosure : nat -> enclosure :=
  let Phi := deviation_slope N in
  let J := crowd_sums (fun d =>
    let Phi_d := Phi (level h g d) in
    let base := (Phi_d (share_enclosure d)).1 in
    fun x => (Phi_d (E.of_nat x / E.of_nat N)).1 - base) in
  let average := averages in
  fun r => let J_r := memo g (J r) in maximum g./2.+1 (fun b => average b J_r).

Definition surplus_enclosure d x := E.of_nat x - E.of_nat N * share_enclosure d.

Definition peak_enclosure (f : nat) : enclosure :=
  if (0 < f < N)%N then
    let mode := E.of_nat f.-1 / E.of_nat (maxn 1 N.-2) in
    nth E.unknown (binomials_from N.-2 0 f E.one) f.-1
    * E.pow f.-1 mode * E.pow (N.-2 - f.-1) (E.one - mode)
  else E.zero.

Definition linear_enclosure (r : nat) : nat -> enclosure :=
  let l := crowd_sums (fun d =>
    let slope := (deviation_slope N (level h g d) (share_enclosure d)).2 in
    fun x => slope * surplus_enclosure d x) in
  let l_r := memo g (l r) in
  let average := averages in
  fun b => average b l_r / (E.of_nat g / E.of_nat (ball_size g b) - E.one).

Definition quadratic_enclosure (r : nat) : enclosure :=
  let A := memo g (fun d => peak_enclosure (level h g d) * (E.of_nat N - E.one) / E.of_nat N) in
  let window := memo g (fun d => at_crowd d (surplus_enclosure d)) in
  let e := memo g (fun z => memo r (fun k => memo g (fun d => window d (phases z k) z))) in
  let G z z' := E.sum (index_iota 0 r) (fun k =>
    let: (e_z, e_z') := (e z k, e z' k) in
    E.sum (index_iota 1 g) (fun d => A d * (e_z d * e_z' d))) in
  maximum g (fun z => E.sum (index_iota 0 g) (fun z' => E.abs (G z z'))) / E.of_nat g.

Definition X_2_enclosure (r : nat) : enclosure :=
  let: (linear, quadratic) := (linear_enclosure r, quadratic_enclosure r) in
  maximum g./2 (fun b => linear b + quadratic).
End Program.

(** * Its proof *)

Section Soundness.
Variables h g : nat.
Hypothesis gaps : proper_gaps h g.
Local Notation N := h.-1.

Let g0 : (0 < g)%N. Proof. by case: gaps => _ /ltnW. Qed.

Lemma encloses_average b F f : (b <= g./2)%N -> (forall z, (z < g)%N -> encloses (F z) (f z)) ->
  encloses (averages g b F) (ball_average g b (fun z => f (residue g z))).
Proof.
move=> b_le Ff; rewrite /averages memoE // /ball_average; enclose.
pose member i := residue g (Z.of_nat i - Z.of_nat b).
rewrite -(big_iota0 _ _ _ (f \o member)) -(big_map member xpredT).
by apply: encloses_sum => _ /mapP[i _ ->]; apply/Ff/residue_lt.
Qed.

Lemma at_crowdE k d z F : (k < h)%N -> (d < g)%N -> (z < g)%N ->
  at_crowd h g d F (phases h g z k) z = F (crowd h g k d z).
Proof.
move=> kh dg zg; have [_ _ co] := gaps.
rewrite crowdE // /at_crowd /phases modnMmr modnDmr leq_subLR (addnC (_ %% g)) -/(phase h g k z).
by case: (0 < z <= d)%N; case: (g <= _)%N; congr F; lia.
Qed.

Lemma encloses_crowd_sums F f r z : (r <= h)%N -> (z < g)%N ->
  (forall d x, (d < g)%N -> encloses (F d x) (f d x)) ->
  encloses (crowd_sums h g F r z) (\Sum_(0 <= k < r) \Sum_(1 <= d < g) f d (crowd h g k d z)).
Proof.
move=> rh zg Ff; apply: encloses_range => k /andP[_ /leq_trans/(_ rh) kh].
rewrite memoE //= memoE // /E.sum foldr_map; apply: encloses_range => d /andP[_ dg].
by rewrite at_crowdE //; apply: Ff.
Qed.

Lemma encloses_share d : encloses (share_enclosure g d) (share g d).
Proof. by rewrite /share_enclosure /share; enclose. Qed.

Lemma encloses_surplus d x : encloses (surplus_enclosure h g d x) (INR x - INR N * share g d).
Proof. by rewrite /surplus_enclosure; enclose; apply: encloses_share. Qed.

Lemma encloses_window d X x : (d < g)%N -> encloses X x ->
  encloses (deviation_slope N (level h g d) X).1 (deviation N (level h g d) x)
  /\ encloses (deviation_slope N (level h g d) X).2 (slope N (level h g d) x).
Proof.
move=> dg; have [h1 _ _] := gaps; have := level_lt (ltnW h1) dg.
by move=> fh; apply: encloses_deviation_slope; lia.
Qed.

Theorem encloses_X_1 r : (r <= h)%N -> encloses (X_1_enclosure h g r) (X_1 h g r).
Proof.
move=> rh; apply: encloses_maximum => b b_le; apply: encloses_average => // z zg.
rewrite memoE //; pose Phi d := deviation N (level h g d).
apply: (@encloses_crowd_sums _ (fun d x => Phi d (INR x / INR N) - Phi d (share g d))) => // d x dg.
by apply: encloses_sub; apply encloses_window => //; enclose; apply: encloses_share.
Qed.

Lemma encloses_peak f : encloses (peak_enclosure h f) (peak N f).
Proof.
rewrite /peak_enclosure /peak; case: ifP => [f_in|_]; last by enclose.
have -> : INR f.-1 / INR N.-2 = INR f.-1 / INR (maxn 1 N.-2).
  case: (posnP N.-2) => [none|/maxn_idPr-> //].
  by rewrite (_ : f.-1 = 0%N) /Rdiv ?Rmult_0_l //; lia.
rewrite /mass; enclose; apply: (@encloses_binomials _ 0); last lia.
by rewrite bin0; apply: (encloses_Z 1).
Qed.

Lemma encloses_linear r b : (r <= h)%N -> (b <= g./2)%N ->
  encloses (linear_enclosure h g r b) (linear_ratio h g r b).
Proof.
move=> rh b_le; rewrite /linear_enclosure /linear_ratio; enclose.
apply: encloses_average => // z zg; rewrite memoE //.
pose phi d := slope N (level h g d) (share g d).
apply: (@encloses_crowd_sums _ (fun d x => phi d * (INR x - INR N * share g d))) => // d x dg.
apply: encloses_mul (encloses_surplus d x).
by case: (encloses_window dg (encloses_share d)).
Qed.

Lemma encloses_quadratic r : (r <= h)%N ->
  encloses (quadratic_enclosure h g r) (quadratic_bound h g r).
Proof.
move=> rh; apply: encloses_div (encloses_nat g); apply: encloses_maximum => z zg.
apply: encloses_range => z' /andP[_ z'g]; apply: encloses_abs.
apply: encloses_range => k /andP[_ kr]; apply: encloses_range => d /andP[_ dg].
rewrite !memoE // !at_crowdE // ?(leq_trans kr) // /curvature.
by enclose; [apply: encloses_peak | apply: encloses_surplus ..].
Qed.

Theorem encloses_X_2 r : (r <= h)%N -> encloses (X_2_enclosure h g r) (X_2 h g r).
Proof.
move=> rh; apply: encloses_maximum => b /ltnW b_le.
exact: encloses_add (encloses_linear rh b_le) (encloses_quadratic rh).
Qed.
End Soundness.

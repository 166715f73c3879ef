(** Lines. A vertex is a ball b, a remainder r and a bit e. A line that bounds the excess at every
    vertex bounds the gain of a regular element, 2 psi - c, from below at every time (Lemma L4).
    Integrating one line on each of some cells gives the first term of Proposition L6. *)
From ThreePass Require Export Leftover.Excess.
Set Implicit Arguments.
Unset Strict Implicit.

(** The docs' v and x. *)
Definition vertex_variance h g b (e : bool) : R :=
  INR h / INR g * (ball_average g b (circular g) + INR e).
Definition vertex_spread g b (e : bool) : R := ball_average g b (fun z => circular g z ^ 2) + INR e.

(** When e = 0 the remainder does not matter, and we take 0. *)
Definition remainders h (e : bool) : seq nat := if e then iota 0 h else [:: 0%N].

Definition vertex_excess h g rule r b e : R :=
  total_excess h g rule (vertex_mean h g r b) (vertex_variance h g b e).

Definition element_gain h g n (t : R) : R := two_psi h g - regular_cost h g n t.

(** The conclusion of Lemma L4. *)
Definition under_gain h g (alpha beta : R) : Prop := forall n t, (h <= n)%N -> 0 < t < 1 ->
  alpha - 2 * beta * (INR (n %/ h) + 1) * t <= element_gain h g n t.

(** Where the offset is uniform, the rule of all zeros has no excess. This is an equality, which
    interval arithmetic cannot see. *)
Lemma vertex_excess_uniform h g r b e : proper_gaps h g -> (b == g./2) || (g == 2%N) ->
  vertex_excess h g [::] r b e = 0.
Proof.
move=> gaps uniform; apply: big1 => d _; rewrite nth_nil /excess vertex_mean_uniform //.
have N0 : 0 < INR h.-1 by apply: INR_pos; case: gaps; lia.
by rewrite (_ : _ / INR h.-1 = share g d); [ring | field; lra].
Qed.

(** * Lemma L4 *)

Section Mixture.
Variables (h g n : nat) (t : R) (w : nat -> R).
Hypotheses (gaps : proper_gaps h g) (hn : (h <= n)%N) (t01 : 0 < t < 1).
Let m := (n %/ h).-1.
Let y := t * (1 - t).
Hypothesis w0 : forall b, 0 <= w b.
Hypothesis by_balls :
  forall F, has_period g F -> Kernel m t F = \Sum_(b < g./2.+1) (w b * ball_average g b F).

Let h0 : (0 < h)%N. Proof. by case: gaps => /ltnW. Qed.
Let g0 : (0 < g)%N. Proof. by case: gaps => _ /ltnW. Qed.
Let qE : n %/ h = m.+1. Proof. by rewrite prednK // divn_gt0. Qed.
Let t_in : 0 <= t <= 1. Proof. lra. Qed.
Let y_in : 0 <= y <= / 4. Proof. by have := pow2_ge_0 (t - / 2); rewrite /y; nra. Qed.

(** The mean over the vertices: the weights of Lemma L1 for b, and 4y for e = 1. *)
Let Mix (F : nat -> bool -> R) : R :=
  \Sum_(b < g./2.+1) (w b * ((1 - 4 * y) * F b false + 4 * y * F b true)).

Let Mix_le F G : (forall b e, (b <= g./2)%N -> F b e <= G b e) -> Mix F <= Mix G.
Proof.
move=> FG; apply: Sum_le => b _; apply: Rmult_le_compat_l => //.
by apply: Rplus_le_compat; apply: Rmult_le_compat_l (FG b _ (ltn_ord b)); lra.
Qed.

Let Mix_add F G : Mix (fun b e => F b e + G b e) = Mix F + Mix G.
Proof. by rewrite -Sum_add; apply: eq_bigr => b _; ring. Qed.

Let Mix_scal c F : Mix (fun b e => c * F b e) = c * Mix F.
Proof. by rewrite -Sum_scal; apply: eq_bigr => b _; ring. Qed.

Let Mix_Sum (s : seq nat) F : Mix (fun b e => \Sum_(d <- s) F d b e) = \Sum_(d <- s) Mix (F d).
Proof. by rewrite exchange_big; apply: eq_bigr => b _; rewrite Sum_scal Sum_add !Sum_scal. Qed.

Let Mix_balls (F : bool -> Z -> R) : (forall e, has_period g (F e)) ->
  Mix (fun b e => ball_average g b (F e))
  = (1 - 4 * y) * Kernel m t (F false) + 4 * y * Kernel m t (F true).
Proof. by move=> period; rewrite !by_balls // -!Sum_scal -Sum_add; apply: eq_bigr => b _; ring. Qed.

Let Mix_bit (c : bool -> R) : Mix (fun _ e => c e) = (1 - 4 * y) * c false + 4 * y * c true.
Proof.
rewrite -(Kernel_const m t (c false)) -(Kernel_const m t (c true)).
rewrite -(@Mix_balls (fun e _ => c e)) //.
by apply: eq_bigr => b _; rewrite !ball_average_const.
Qed.

Let Mix_const c : Mix (fun _ _ => c) = c.
Proof. by rewrite Mix_bit; ring. Qed.

Let Mix_with_bit F : has_period g F ->
  Mix (fun b e => ball_average g b F + INR e) = Kernel m t F + 4 * y.
Proof. by move=> period; rewrite Mix_add (@Mix_balls (fun=> F)) // Mix_bit /=; ring. Qed.

Let remainder (e : bool) := if e then n %% h else 0%N.
Let mean d b e := vertex_mean h g (remainder e) b d.

Let Mix_mean d : (d <= g)%N -> Mix (mean d) = Paired h g n t d INR.
Proof. by move=> dg; rewrite lemma_L3 // Mix_balls // => e; apply: paired_mean_period. Qed.

Let Mix_variance d : (0 < d < g)%N -> row_variance h g n t d <= Mix (vertex_variance h g).
Proof.
move=> d_in; have [_ _ co] := gaps; have g_pos := INR_pos g0.
rewrite Mix_scal Mix_with_bit; last exact: circular_period.
apply: (Rmult_le_reg_l (INR g)) => //; apply: Rle_trans (row_variance_kernel n co t_in d_in) _.
rewrite -Rmult_assoc (_ : INR g * _ = INR h); last by field; lra.
rewrite -Sum_ord_const; apply: Sum_le => i _; rewrite class_sizeE // qE addSnnS.
apply: Rle_trans (Kernel_circular_more _ _ g0 t_in) _.
by rewrite -/y; case: (i < _)%N => /=; lra.
Qed.

Let Mix_spread : Mix (vertex_spread g) <= 2 * (INR (n %/ h) + 1) * t.
Proof.
rewrite Mix_with_bit => [|z]; last by rewrite circular_period.
have : Kernel m t (fun z => circular g z ^ 2) <= Kernel m t (fun z => IZR z ^ 2).
  apply: Kernel_le => // z; rewrite -(pow2_abs (IZR z)); apply: pow_incr.
  by split; [have [k ->] := circular_near z g0; apply: Rabs_pos | apply: circular_le_abs].
rewrite Kernel_square qE S_INR /y; have := Rmult_le_pos _ _ (pos_INR m) (pow2_ge_0 t).
by have := pow2_ge_0 t; lra.
Qed.

(** Jensen's inequality. *)
Let Mix_excess a d V : (0 < d < g)%N ->
  excess h g a d (Paired h g n t d INR) (Mix V)
  <= Mix (fun b e => excess h g a d (mean d b e) (V b e)).
Proof.
move=> d_in; have [h1 _ _] := gaps; have /andP[_ /ltnW dg] := d_in.
have [mean_in _] := paired_mean_range gaps (leq_trans h0 hn) t01 d_in.
have := excess_tangent g a d (Mix V) h1 mean_in.
move: (excess _ _ _ _ _ (Mix V)) => at_mean [A [B tangent]].
apply: Rle_trans (Mix_le (fun b e _ => tangent _ (V b e) (vertex_mean_range gaps _ b dg))).
by rewrite !Mix_add !Mix_scal !Mix_add !Mix_const Mix_mean //; lra.
Qed.

Lemma line_under_mixture rule alpha beta : 0 <= beta ->
  (forall b e r, (b <= g./2)%N -> r \in remainders h e ->
     vertex_excess h g rule r b e <= - alpha + beta * vertex_spread g b e) ->
  alpha - 2 * beta * (INR (n %/ h) + 1) * t <= element_gain h g n t.
Proof.
move=> beta0 line; have cost := cost_le_excess gaps (leq_trans h0 hn) t01 rule Mix_variance.
have jensen : total_excess h g rule (fun d => Paired h g n t d INR) (Mix (vertex_variance h g))
    <= Mix (fun b e => vertex_excess h g rule (remainder e) b e).
  rewrite Mix_Sum; apply: Sum_le => d /half_window d_in; rewrite [X in _ <= X]Mix_scal.
  exact: Rmult_le_compat_l (pos_INR _) (Mix_excess _ _ d_in).
have remainder_in e : remainder e \in remainders h e by case: e; rewrite // mem_iota ltn_pmod.
have := Mix_le (fun b e b_le => line b e _ b_le (remainder_in e)).
rewrite Mix_add Mix_const Mix_scal /element_gain.
by have := Rmult_le_compat_l _ _ _ beta0 Mix_spread; lra.
Qed.
End Mixture.

Theorem lemma_L4 h g rule alpha beta : proper_gaps h g -> 0 <= beta ->
  (forall b e r, (b <= g./2)%N -> r \in remainders h e ->
     vertex_excess h g rule r b e <= - alpha + beta * vertex_spread g b e) ->
  under_gain h g alpha beta.
Proof.
move=> gaps beta0 line n t hn t01; have [_ /ltnW g0 _] := gaps.
have [|w w0 by_balls] := @lemma_L1 g (n %/ h).-1 t g0; first lra.
exact: (line_under_mixture gaps hn t01 w0 by_balls beta0 line).
Qed.

(** * Integrals, in the time s = (q + 1)t *)

Section Cells.
Variables h g : nat.

Lemma element_gain_integrable n a b : ex_RInt (element_gain h g n) a b.
Proof.
apply: ex_RInt_minus (ex_RInt_const _ _ _) _.
pose total t := \Sum_(k < occupied h n) element_cost h g n t k.
apply: (ex_RInt_ext (fun t => / INR (occupied h n) * total t)) => [t _|]; first exact: Rmult_comm.
apply: ex_RInt_scal; eexists; apply: Sum_RInt => k.
exact: RInt_correct (element_cost_integrable h g n k a b).
Qed.

(** The gain between s and s' is at least x, for each n whose times up to 1/2 reach s'. *)
Definition gained (s s' x : R) : Prop := forall n, (h <= n)%N -> let Q := INR (n %/ h) + 1 in
  2 * s' <= Q -> x <= Q * RInt (element_gain h g n) (s / Q) (s' / Q).

Lemma gained_empty s : gained s s 0.
Proof. by move=> n _ Q _; rewrite RInt_point Rmult_0_r; right. Qed.

Lemma gained_add s s' s'' x x' : s' <= s'' ->
  gained s s' x -> gained s' s'' x' -> gained s s'' (x + x').
Proof.
move=> le early late n hn Q reach.
rewrite -(RInt_Chasles _ _ (s' / Q)); try exact: element_gain_integrable.
rewrite Rmult_plus_distr_l; apply: Rplus_le_compat; last exact: late.
by apply: early => //; rewrite -/Q; lra.
Qed.

Lemma gained_line alpha beta s s' : under_gain h g alpha beta -> 0 <= s <= s' ->
  gained s s' ((alpha - beta * (s + s')) * (s' - s)).
Proof.
move=> line [s0 ss'] n hn Q reach; have Q0 : 0 < Q by have := pos_INR (n %/ h); rewrite /Q; lra.
pose area t := alpha * t - beta * Q * t ^ 2.
have integral : is_RInt (fun t => alpha - 2 * beta * Q * t) (s / Q) (s' / Q)
    (area (s' / Q) - area (s / Q)).
  apply: (is_RInt_derive area) => t _; first by rewrite /area; auto_derive => //; ring.
  by apply: ex_derive_continuous; auto_derive.
rewrite (_ : _ * _ = Q * (area (s' / Q) - area (s / Q))); last by rewrite /area; field; lra.
apply: Rmult_le_compat_l; first lra.
apply: is_RInt_le integral (RInt_correct _ _ _ (element_gain_integrable n _ _)) _ => [|t t_in].
  by apply: Rmult_le_compat_r => //; apply/Rlt_le/Rinv_0_lt_compat.
have from : 0 <= s / Q by apply/Rle_div_r; lra.
have to : s' / Q <= / 2 by apply/Rle_div_l; lra.
by apply: line => //; lra.
Qed.

(** The first term of Proposition L6 holds for every larger q too. *)
Theorem proposition_L6_regular s x q n : under_gain h g 0 0 -> gained 0 s x ->
  0 <= 2 * s <= INR q + 1 -> (0 < q)%N -> (q <= n %/ h)%N ->
  INR q / (INR q + 1) * x <= INR (n %/ h) * RInt (element_gain h g n) 0 (/ 2).
Proof.
move=> no_loss early s_in q0 qn; have := INR_leq qn; have := INR_pos q0 => q_pos q_le.
have hn : (h <= n)%N by rewrite leqNgt; apply: contraTN qn => /divn_small->; rewrite -ltnNge.
pose Q := INR (n %/ h) + 1.
have whole x0 s0 : 0 <= 2 * s0 <= Q -> gained 0 s0 x0 ->
    x0 <= Q * RInt (element_gain h g n) 0 (/ 2).
  move=> s0_in first; have rest : 0 <= s0 <= Q / 2 by lra.
  have := gained_add (proj2 rest) first (gained_line no_loss rest) hn; rewrite /= -/Q.
  rewrite (_ : Q / 2 / Q = / 2) /Rdiv ?Rmult_0_l; [lra | field; rewrite /Q; lra].
have total0 : 0 <= Q * RInt (element_gain h g n) 0 (/ 2).
  by apply: whole (@gained_empty 0); rewrite /Q; lra.
have x_le : x <= Q * RInt (element_gain h g n) 0 (/ 2) by apply: whole early; rewrite /Q; lra.
rewrite Rmult_comm -Rmult_assoc; apply/Rle_div_l; first lra.
move: total0 x_le q_pos q_le; rewrite /Q; move: (RInt _ _ _) (INR (n %/ h)) => total q'; clear.
move=> *; have : 0 <= total by nra.
by nra.
Qed.
End Cells.

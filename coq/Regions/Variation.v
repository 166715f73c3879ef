(** Functions of bounded variation on [0, 1], and their means over grids.
    [lemma_C8] compares the means over two grids. [dominates_piecewise] bounds the variation of a
    function that changes its formula at the multiples of 1/h. *)
From ThreePass Require Export Model.Cost.
Set Implicit Arguments.
Unset Strict Implicit.

(** V rises at least as much as F moves. So F's variation is at most V(1) - V(0). *)
Definition dominates (V F : R -> R) : Prop :=
  forall x y, 0 <= x <= y -> y <= 1 -> Rabs (F y - F x) <= V y - V x.

(** The mean of F over the multiples of 1/g, if F(0) = 0. *)
Definition grid_mean g (F : R -> R) : R := \Sum_(1 <= d < g) F (share g d) / INR g.

Lemma share0 g : share g 0 = 0.
Proof. exact: Rmult_0_l. Qed.

Lemma share_all g : (0 < g)%N -> share g g = 1.
Proof. by move=> /INR_pos g0; rewrite /share; field; lra. Qed.

Lemma share_le g a b : (0 < g)%N -> (a <= b)%N -> share g a <= share g b.
Proof. by move=> /INR_pos/Rinv_0_lt_compat/Rlt_le g0 /INR_leq; apply: Rmult_le_compat_r. Qed.

Lemma share_unit g d : (0 < g)%N -> (d <= g)%N -> 0 <= share g d <= 1.
Proof. by move=> g0 dg; rewrite -(share0 g) -(share_all g0); split; apply: share_le. Qed.

(** * Two grids *)

Section Grids.
Variables V F : R -> R.
Hypotheses (VF : dominates V F) (F0 : F 0 = 0) (F1 : F 1 = 0).

(** Within a cell, F differs from the mean of its two ends by half the cell's variation at most. *)
Lemma trapezoid_cell g k d : (0 < k)%N -> (d < g)%N ->
  Rabs (INR k * ((F (share g d) + F (share g d.+1)) / 2)
        - \Sum_(d * k <= i < d.+1 * k) F (share (g * k) i))
  <= INR k * ((V (share g d.+1) - V (share g d)) / 2).
Proof.
move=> k0 dg; have g0 : (0 < g)%N by lia.
have refined a : share g a = share (g * k) (a * k).
  by have := INR_pos g0; have := INR_pos k0 => *; rewrite /share !INRM; field; lra.
have -> : INR k = INR (d.+1 * k - d * k) by rewrite mulSn addnK.
rewrite -!Sum_nat_const -Sum_minus; apply: Sum_abs => i /[!mem_index_iota] /andP[from to].
have gk0 : (0 < g * k)%N by rewrite muln_gt0 g0.
have := share_le gk0 from; have := share_le gk0 (ltnW to); rewrite -!refined.
have := share_unit g0 dg; have := share_unit g0 (ltnW dg).
move: (share g d) (share g d.+1) (share _ i) => a b x *.
have /Rabs_le_between : Rabs (F x - F a) <= V x - V a by apply: VF; lra.
have /Rabs_le_between : Rabs (F b - F x) <= V b - V x by apply: VF; lra.
by move=> *; apply: Rabs_le; lra.
Qed.

Lemma grid_refinement g k : (0 < g)%N -> (0 < k)%N ->
  Rabs (grid_mean g F - grid_mean (g * k) F) <= (V 1 - V 0) / 2 / INR g.
Proof.
move=> g0 k0; have gk0 : (0 < g * k)%N by rewrite muln_gt0 g0.
have cells m : (m <= g)%N ->
    Rabs (INR k * (\Sum_(0 <= d < m) F (share g d) + F (share g m) / 2)
          - \Sum_(0 <= i < m * k) F (share (g * k) i)) <= INR k * ((V (share g m) - V 0) / 2).
  elim: m => [_|m IH mg]; first by rewrite !big_geq // share0 F0; apply: Rabs_le; lra.
  rewrite big_nat_recr // (@big_cat_nat _ _ _ (m * k) 0 (m.+1 * k)) ?leq_mul //=.
  move/Rabs_le_between: (IH (ltnW mg)); move/Rabs_le_between: (trapezoid_cell k0 mg).
  by move=> *; apply: Rabs_le; lra.
have := cells g (leqnn g); rewrite (big_ltn g0) (big_ltn gk0) !share0 share_all // F0 F1.
rewrite /grid_mean INRM; move: (\Sum_(1 <= d < g) _) (\Sum_(1 <= d < g * k) _) => a b.
have := INR_pos g0; have := INR_pos k0 => k_pos g_pos /Rabs_le_between close.
have -> : a / INR g - b / (INR g * INR k) = (INR k * a - b) / INR k / INR g by field; lra.
rewrite !Rabs_div ?(Rabs_pos_eq (INR _)); try lra.
apply: Rmult_le_compat_r; first exact/Rlt_le/Rinv_0_lt_compat.
by apply/Rle_div_l => //; apply: Rabs_le; lra.
Qed.

(** Both grids are compared with their common refinement. The first has at least G points. *)
Theorem lemma_C8 G g g' : (0 < G <= g)%N -> (0 < g')%N ->
  Rabs (grid_mean g F - grid_mean g' F) <= (V 1 - V 0) / 2 * (1 / INR G + 1 / INR g').
Proof.
case/andP=> G0 Gg g'0; have g0 := leq_trans G0 Gg.
move/Rabs_le_between: (grid_refinement g0 g'0); move/Rabs_le_between: (grid_refinement g'0 g0).
have : Rabs (F 1 - F 0) <= V 1 - V 0 by apply: VF; lra.
move/(Rle_trans _ _ _ (Rabs_pos _)) => rising.
have := Rmult_le_compat_l _ _ _ rising (Rinv_le_contravar _ _ (INR_pos G0) (INR_leq Gg)).
by rewrite mulnC => *; apply: Rabs_le; lra.
Qed.
End Grids.

(** * Functions in pieces *)

Fixpoint last_share_below h n (u : R) : nat :=
  if n is m.+1 then if Rltb u (share h n) then last_share_below h m u else n else 0%N.

(** The floor of hu, but h - 1 at u = 1. *)
Definition piece h : R -> nat := last_share_below h h.-1.
Definition piecewise h (F : nat -> R -> R) (u : R) : R := F (piece h u) u.

Section Pieces.
Variable h : nat.
Hypothesis h0 : (0 < h)%N.

Lemma piece_lt u : (piece h u < h)%N.
Proof.
rewrite /piece -[X in (_ < X)%N](prednK h0) ltnS.
by elim: h.-1 => //= n /leqW; case: ifP.
Qed.

Lemma pieceP f u : (f < h)%N -> 0 <= u -> (f <= piece h u)%N <-> share h f <= u.
Proof.
rewrite /piece -[X in (_ < X)%N](prednK h0) ltnS => + u0.
elim: h.-1 => [|n IH] /=; first by rewrite leqn0 => /eqP->; rewrite share0.
move=> fn; case: RltbP => [under|over]; last by have := share_le h0 fn; split=> // _; lra.
case: (leqP f n) => [/IH //|nf]; have -> : f = n.+1 by lia.
suff : (last_share_below h n u <= n)%N by split; [lia | lra].
by elim: (n) => //= m /leqW; case: ifP.
Qed.

Lemma piece_share g d : (d < g)%N -> piece h (share g d) = level h g d.
Proof.
move=> dg; have g0 : (0 < g)%N by lia.
have [u0 _] := share_unit g0 (ltnW dg); have h_pos := INR_pos h0.
have below f : (f < h)%N -> (f <= piece h (share g d))%N <-> (f <= level h g d)%N.
  move=> fh; apply: iff_trans (pieceP fh u0) _; apply: iff_trans (Rle_div_l _ _ _ h_pos) _.
  rewrite leq_divRL // /share Rmult_comm /Rdiv -Rmult_assoc.
  apply: iff_trans (iff_sym (Rle_div_r _ _ _ (INR_pos g0))) _.
  by rewrite -!INRM; split=> [/INR_le/leP|/INR_leq].
by apply/anti_leq/andP; split; apply/below; rewrite ?piece_lt ?level_lt.
Qed.

Lemma piece0 : piece h 0 = 0%N.
Proof. by rewrite -(share0 1) piece_share // /level muln0. Qed.

Lemma piece1 : piece h 1 = h.-1.
Proof.
suff : (h.-1 <= piece h 1)%N by have := piece_lt 1; lia.
by apply/pieceP; [lia | lra | case: (share_unit h0 (leq_pred h))].
Qed.

Lemma grid_mean_piecewise g F :
  grid_mean g (piecewise h F) = \Sum_(1 <= d < g) F (level h g d) (share g d) / INR g.
Proof. by congr (_ / _); apply: eq_big_nat => d /andP[_ dg]; rewrite /piecewise piece_share. Qed.

(** It is enough to dominate each piece, and each jump. *)
Lemma dominates_piecewise V F : (forall f, dominates (V f) (F f)) ->
  (forall f, (f.+1 < h)%N ->
     let a := share h f.+1 in Rabs (F f.+1 a - F f a) <= V f.+1 a - V f a) ->
  dominates (piecewise h V) (piecewise h F).
Proof.
move=> within jumps x y [x0 xy] y1; have y0 : 0 <= y by lra.
have start u : 0 <= u -> share h (piece h u) <= u by move=> u0; apply/(pieceP (piece_lt u) u0).
have : (piece h x <= piece h y)%N by apply/(pieceP (piece_lt x) y0); have := start x x0; lra.
rewrite /piecewise; move: (piece h y) (piece_lt y) (start y y0) => f {y0}.
elim: f y xy y1 => [|f IH] y xy y1 fh ay; first by rewrite leqn0 => /eqP->; apply: within.
rewrite leq_eqVlt => /orP[/eqP->|earlier]; first exact: within.
have xa : x <= share h f.+1 by apply: Rnot_lt_le => /Rlt_le/(pieceP fh x0); lia.
have a01 := share_unit h0 (ltnW fh).
move/Rabs_le_between: (IH _ xa (proj2 a01) (ltnW fh) (share_le h0 (leqnSn f)) earlier).
move/Rabs_le_between: (jumps f fh).
move/Rabs_le_between: (within f.+1 _ _ (conj (proj1 a01) ay) y1).
by move=> *; apply: Rabs_le; lra.
Qed.
End Pieces.

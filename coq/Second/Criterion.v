(** Proposition S9, the criterion: a pair whose gain is at least its loss satisfies the second
    conjecture. The deficit is the integral of the saving n (2 psi - c) over the times up to 1/2.
    Up to the time s0 that integral is at least h times the gain, and after it at least -h times
    the loss. *)
From ThreePass Require Export Second.GainLoss Model.Deficit.
From ThreePass Require Import Second.Excess.
Set Implicit Arguments.
Unset Strict Implicit.

(** * The integrals of the decaying terms *)

(** Formula (21), for any m with m t0 >= s. *)
Lemma decay_integral g v m t0 s : (0 < v < g)%N -> 0 <= t0 <= / 2 -> s <= 2 * INR m * t0 ->
  exists2 I, is_RInt (fun t => INR m * damping g v t ^ m.-1) t0 (/ 2) I
    & I <= exp (- sin (angle g v) ^ 2 * s) / (2 * sin (angle g v) ^ 2).
Proof.
move=> v_in t0_in late; have x0 := pow_lt _ 2 (sin_angle_pos v_in).
have [I integral small] := damping_integral m.-1 v_in t0_in.
exists (INR m * I); first exact: is_RInt_scal integral.
case: m late small {integral} => [_ _|m late small].
  by rewrite Rmult_0_l; apply/Rlt_le/Rdiv_lt_0_compat; [apply: exp_pos | lra].
apply: Rle_trans small _; apply: Rmult_le_compat_r; first by apply/Rlt_le/Rinv_0_lt_compat; lra.
rewrite succnK; apply: Rnot_lt_le => /exp_lt_inv.
by clear -x0 late; nra.
Qed.

Lemma frequency_excess_integral h g q v t0 s0 :
  (0 < v < g)%N -> 0 <= t0 <= / 2 -> s0 - / 2 <= INR q * t0 ->
  exists2 I, is_RInt (frequency_excess h g q v) t0 (/ 2) I & I <= frequency_loss h g s0 v.
Proof.
move=> v_in t0_in late; have x0 := pow_lt _ 2 (sin_angle_pos v_in).
rewrite /frequency_loss /loss_term -/(slow_weight _ _) -/(fast_weight _ _ _).
set s := plus_part (2 * s0 - 1).
have once : s <= 2 * INR q * t0 by apply: Rmax_lub; [have := pos_INR q; nra | lra].
have twice : s + s <= 2 * INR (2 * q) * t0 by rewrite INRM /=; lra.
have [I slow I_le] := decay_integral v_in t0_in once.
have [J fast] := decay_integral v_in t0_in twice; rewrite Rmult_plus_distr_l exp_plus => J_le.
rewrite /frequency_excess; set a := slow_weight _ _; set b := fast_weight _ _ _.
exists (a * I + b / 2 * J).
  exact: is_RInt_plus (is_RInt_scal _ _ _ _ _ slow) (is_RInt_scal _ _ _ _ _ fast).
have a0 : 0 <= a by apply/slow_weight_ge0/plus_part_ge0.
have b0 : 0 <= b / 2 by apply: Rdiv_le_0_compat (fast_weight_ge0 _ _ _) _; lra.
have := Rplus_le_compat _ _ _ _ (Rmult_le_compat_l _ _ _ a0 I_le) (Rmult_le_compat_l _ _ _ b0 J_le).
by congr (_ <= _); move: (sin _ ^ 2) x0 => x x0; field; lra.
Qed.

Lemma Sum_RInt_le (T : eqType) (s : seq T) (F : T -> R -> R) (B : T -> R) a b :
  (forall i, i \in s -> exists2 I, is_RInt (F i) a b I & I <= B i) ->
  exists2 I, is_RInt (fun t => \Sum_(i <- s) F i t) a b I & I <= \Sum_(i <- s) B i.
Proof.
elim: s => [_|x s IH each].
  exists 0; last by rewrite big_nil; lra.
  by apply: RInt_eq (is_RInt_const a b 0) _ _ => [t|]; rewrite ?big_nil //; apply: Rmult_0_r.
have [I head I_le] := each x (mem_head _ _).
have [i i_in|J tail J_le] := IH; first by apply: each; rewrite inE i_in orbT.
exists (I + J); last by rewrite big_cons; lra.
by apply: RInt_eq (is_RInt_plus _ _ _ _ _ _ head tail) _ _ => // t; rewrite big_cons.
Qed.

(** * One size *)

Section Size.
Variables h g n : nat.
Hypotheses (gaps : proper_gaps h g) (n0 : (0 < n)%N).

Let saving t := INR n * two_psi h g - total_cost h g n t.

Let H0 : 0 < INR h.
Proof. by case: gaps => /ltnW/INR_pos. Qed.

Lemma saving_integrable a b : ex_RInt saving a b.
Proof. exact: ex_RInt_minus (ex_RInt_const _ _ _) (total_cost_integrable _ _ _ _ _). Qed.

Lemma saving_split a b c : RInt saving a c = RInt saving a b + RInt saving b c :> R.
Proof. by rewrite -(RInt_Chasles _ _ _ _ (saving_integrable a b) (saving_integrable b c)). Qed.

Lemma saving_ge F a b I : a <= b -> is_RInt F a b I -> (forall t, a < t < b -> F t <= saving t) ->
  I <= RInt saving a b.
Proof. by move=> ab FI; apply: is_RInt_le ab FI (RInt_correct _ _ _ (saving_integrable a b)). Qed.

(** The time t that is s on the gain's scale. *)
Let time s := s * (INR h / INR n).

Lemma time_increasing s s' : s <= s' -> time s <= time s'.
Proof. exact/Rmult_le_compat_r/Rlt_le/Rdiv_lt_0_compat/INR_pos. Qed.

(** A cell may be cut short at any time up to 1/2. *)
Lemma cell_saving s s' E t : cost_below h g s s' (two_psi h g - E) ->
  0 <= time s <= t -> t <= time s' -> t <= / 2 ->
  (t - time s) * (INR n * E) <= RInt saving (time s) t.
Proof.
move=> below start stop half; apply: saving_ge (is_RInt_const _ _ _) _ => [|u u_in]; first lra.
suff : total_cost h g n u <= INR n * (two_psi h g - E) by rewrite /saving; lra.
have N0 := INR_pos n0; have back : time (INR n * u / INR h) = u by rewrite /time; field; lra.
by apply: below => //; [lra | split; apply: Rnot_le_lt => /time_increasing; lra].
Qed.

Lemma gain_saving s G : gain h g s G ->
  [/\ 0 <= time s, 0 <= G, time s <= / 2 -> INR h * G <= RInt saving 0 (time s)
    & / 2 < time s -> 0 <= RInt saving 0 (/ 2)].
Proof.
have N0 := INR_pos n0; elim=> {s G} [|s s' G E _ [start G0 before after] ss E0 below].
  by rewrite /time Rmult_0_l RInt_point /zero /=; split; lra.
have later := time_increasing ss; have cell := cell_saving below; split=> [||short|long]; first lra.
- by clear -G0 ss E0; nra.
- rewrite (saving_split 0 (time s)); have := cell (time s').
  have -> : (time s' - time s) * (INR n * E) = INR h * (E * (s' - s)) by rewrite /time; field; lra.
  lra.
case: (Rle_lt_dec (time s) (/ 2)) => // short; rewrite (saving_split 0 (time s)).
have : 0 <= (/ 2 - time s) * (INR n * E) by apply: Rmult_le_pos; [lra | clear -N0 E0; nra].
by have := cell (/ 2); have := Rmult_le_pos _ _ (Rlt_le _ _ H0) G0; lra.
Qed.

Lemma loss_saving s0 : 0 <= time s0 <= / 2 -> - INR h * loss h g s0 <= RInt saving (time s0) (/ 2).
Proof.
move=> t0_in; have [h1 _ _] := gaps; have N0 := INR_pos n0.
have late : s0 - / 2 <= INR (n %/ h) * time s0.
  have := INR_leq (ltnW (ltn_ceil n (ltnW h1))); rewrite INRM S_INR => size_le.
  have : INR h * s0 = INR n * time s0 by rewrite /time; field; lra.
  by move: (time s0) t0_in (H0) => t0 *; apply: (Rmult_le_reg_l (INR h)); nra.
have [|I integral I_le] := @Sum_RInt_le _ (index_iota 1 (uphalf g))
    (frequency_excess h g (n %/ h)) (frequency_loss h g s0) (time s0) (/ 2).
  by move=> v; rewrite mem_index_iota => v_in; apply: frequency_excess_integral => //; lia.
have extras := is_RInt_const (time s0) (/ 2) (total_rise h g).
have := is_RInt_plus _ _ _ _ _ _ extras (is_RInt_scal _ _ _ 2 _ integral).
move/(is_RInt_scal _ _ _ (- INR h))/(saving_ge (proj2 t0_in)) => bound.
apply: Rle_trans (bound _) => [|t t_in]; rewrite /scal /plus /= /mult /=.
  apply: Rmult_le_compat_neg_l; first by have := H0; lra.
  by move: I_le (total_rise_ge0 g h1); rewrite /loss /=; clear -t0_in; nra.
by have := @total_cost_excess h g n t gaps; rewrite /saving; lra.
Qed.

Lemma gain_covers_loss s0 G : gain h g s0 G -> loss h g s0 <= G -> 0 <= deficit h g n.
Proof.
case/gain_saving=> start _ before after enough; have [/ltnW h0 /ltnW g0 co] := gaps.
rewrite -(is_RInt_unique _ _ _ _ (deficit_integral (n := n) h0 g0 co)) -/saving.
case: (Rle_lt_dec (time s0) (/ 2)) => // short; rewrite (saving_split 0 (time s0)).
have := loss_saving (conj start short); have := before short.
by have := Rmult_le_compat_l _ _ _ (Rlt_le _ _ H0) enough; lra.
Qed.
End Size.

Theorem proposition_S9 h g s0 G : proper_gaps h g -> gain h g s0 G -> loss h g s0 <= G -> holds h g.
Proof.
move=> gaps gained enough [|n]; first by rewrite deficit_empty; lra.
exact: gain_covers_loss gained enough.
Qed.

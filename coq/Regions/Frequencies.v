(** Lemma S12(b): a bound for Loss that serves for every g >= 256.
    Times are in units of g^2, and Loss in units of g^2 (g - 1). Let G = 256, a = pi v / G and
    delta = 2 s0 - 1/G^2 >= 1/640, and let b_v lie in [l, r]. For v <= 64, Taylor's bounds give
      g sin (pi v / g) >= tau = pi v (1 - a^2/6),   cos (pi v / g) >= c = 1 - a^2/2.
    So beta_v / g is b_v times a number between c / (2 pi v) and 1 / (2 tau), and lies between the
    least and the greatest of the products, lo and hi. Then Loss is at most
      1/G^2 + 2G/(G - 1) (10^-8 + the sum over v <= 64 of
        [loss_term] lo hi (3 / (20 tau^2)) (v^2/h - c^2)^+ tau^2 (exp (- tau^2 delta))).
    The 10^-8 pays for the later frequencies, whose terms are below (5/7)^v. *)
From ThreePass Require Export Regions.LargeG.
Set Implicit Arguments.
Unset Strict Implicit.

Definition tau_floor (v : nat) : R := PI * INR v * (1 - (PI * INR v / 256) ^ 2 / 6).
Definition cos_floor (v : nat) : R := 1 - (PI * INR v / 256) ^ 2 / 2.
Definition decay_rate (s0 : R) : R := 2 * s0 - 1 / 65536.

Definition scaled_term (h v : nat) (delta tau c l r : R) : R :=
  let least := c / (2 * (PI * INR v)) in
  let most := 1 / (2 * tau) in
  loss_term (Rmin (l * least) (l * most)) (Rmax (r * least) (r * most)) (3 / (20 * tau ^ 2))
    (plus_part (INR v ^ 2 / INR h - c ^ 2)) (tau ^ 2) (exp (- (tau ^ 2 * delta))).

Definition scaled_loss h (s0 : R) (l r : nat -> R) : R :=
  1 / 65536 + 512 / 255 * (1 / 100000000
    + \Sum_(1 <= v < 65) scaled_term h v (decay_rate s0) (tau_floor v) (cos_floor v) (l v) (r v)).

(** * One frequency *)

Lemma plus_part_scal k x : 0 <= k -> plus_part (k * x) = k * plus_part x.
Proof. by move=> k0; rewrite /plus_part -RmaxRmult // Rmult_0_r. Qed.

Lemma loss_term_scal k lo hi w kappa x T : 0 < k -> 0 < x ->
  loss_term (k * lo) (k * hi) (k * w) kappa (x / k ^ 2) T = k ^ 3 * loss_term lo hi w kappa x T.
Proof.
move=> k_pos x0; have k0 := Rlt_le _ _ k_pos.
rewrite /loss_term !Ropp_mult_distr_r !plus_part_scal // -Rmult_minus_distr_l.
have -> a b : k * w * a - kappa * (k * b) = k * (w * a - kappa * b) by ring.
by rewrite !plus_part_scal //; field; lra.
Qed.

Lemma product_range b f l r least most : l <= b <= r -> 0 <= least <= f -> f <= most ->
  Rmin (l * least) (l * most) <= b * f <= Rmax (r * least) (r * most).
Proof.
move=> *; split.
  have := Rmin_l (l * least) (l * most); have := Rmin_r (l * least) (l * most).
  by case: (Rle_dec 0 l); nra.
have := Rmax_l (r * least) (r * most); have := Rmax_r (r * least) (r * most).
by case: (Rle_dec 0 r); nra.
Qed.

Lemma fraction_le a b c d : 0 <= a <= c -> 0 < d <= b -> a / b <= c / d.
Proof.
move=> ac db; have b0 : 0 < / b by apply: Rinv_0_lt_compat; lra.
by apply: Rmult_le_compat; try apply: Rinv_le_contravar; lra.
Qed.

Section Frequency.
Variables g v : nat.
Hypotheses (g_large : (256 <= g)%N) (v0 : (0 < v)%N) (half : (2 * v <= g)%N).

Let g0 : (0 < g)%N := leq_trans (isT : 0 < 256)%N g_large.

Theorem lemma_S12b h' h s0 tau c l r : (0 < h' <= h)%N -> 0 <= decay_rate s0 ->
  0 < tau <= INR g * sin (angle g v) -> 0 <= c <= cos (angle g v) -> l <= slope_wave h g v <= r ->
  frequency_loss h g (INR g ^ 2 * s0) v <= INR g ^ 3 * scaled_term h' v (decay_rate s0) tau c l r.
Proof.
move=> h_in delta0 tau_in c_in b_in; have g_pos := INR_pos g0.
have sin0 : 0 < sin (angle g v) by apply: sin_angle_pos; lia.
have arc : INR g * sin (angle g v) <= PI * INR v.
  rewrite Rmult_comm; apply/Rle_div_r/Rlt_le/sin_lt_x => //.
  exact/Rdiv_lt_0_compat/g_pos/Rmult_lt_0_compat/INR_pos/v0/PI_RGT_0.
have [kappa0 kappa] := overshoot_falls g v h_in; have [_ cos1] := COS_bound (angle g v).
rewrite /frequency_loss /linear_weight /scaled_term {2}/overshoot in kappa *.
move: (sin _) (cos _) (slope_wave _ _ _) => sine cosine b in tau_in c_in b_in sin0 arc kappa cos1 *.
have tau2 : 0 < tau ^ 2 <= INR g ^ 2 * sine ^ 2 by clear -tau_in; nra.
have -> : b * cosine / (2 * sine) = INR g * (b * (cosine / (2 * (INR g * sine)))) by field; lra.
have -> : 3 / (20 * INR g * sine ^ 2) = INR g * (3 / (20 * (INR g ^ 2 * sine ^ 2))) by field; lra.
rewrite -[X in loss_term _ _ _ _ X](_ : INR g ^ 2 * sine ^ 2 / INR g ^ 2 = _); last by field; lra.
rewrite loss_term_scal; try lra.
apply: Rmult_le_compat_l; first exact/pow_le/pos_INR.
set factor := cosine / _; set least := c / _; set most := 1 / (2 * tau).
have [||lo hi] := @product_range b factor l r least most b_in.
- by split; [apply: Rdiv_le_0_compat | apply: fraction_le]; lra.
- by apply: fraction_le; lra.
apply: loss_term_le => //; split=> //.
- by apply: Rdiv_le_0_compat; lra.
- by apply: fraction_le; lra.
- by apply/(Rle_trans _ _ _ kappa)/Rle_max_compat_l; clear -c_in; nra.
- exact/Rlt_le/exp_pos.
have rate : INR g ^ 2 * decay_rate s0 <= plus_part (2 * (INR g ^ 2 * s0) - 1).
  by apply: Rle_trans (Rmax_r _ _); have := large_square g_large; rewrite /decay_rate; lra.
have := Rmult_le_compat_l _ _ _ (pow2_ge_0 sine) rate.
by have := Rmult_le_compat_r _ _ _ delta0 (proj2 tau2) => *; apply: exp_le; lra.
Qed.

Lemma taylor_floors : (v <= 64)%N ->
  0 < tau_floor v <= INR g * sin (angle g v) /\ 0 <= cos_floor v <= cos (angle g v).
Proof.
move=> /INR_leq; rewrite (INR_IZR_INZ 64) /= => v64; have g256 := large_real g_large.
have acute := angle_acute g0 half; have pi0 := PI_RGT_0.
have [||sine _] := sin_bound (angle g v) 0; try lra.
have [||cosine _] := cos_bound (angle g v) 0; try lra.
have arc0 : 0 < PI * INR v by apply/Rmult_lt_0_compat/INR_pos.
have arc1 : PI * INR v / 256 <= 1 by have := PI_4; clear -v64 pi0; nra.
have arcs : angle g v <= PI * INR v / 256 by apply: fraction_le; lra.
have squares : angle g v ^ 2 <= (PI * INR v / 256) ^ 2 <= 1 by clear -acute arcs arc1; nra.
split; last by move: cosine; rewrite /cos_approx /cos_term /cos_floor /=; lra.
split; first by apply: Rmult_lt_0_compat; lra.
apply: (Rle_trans _ (PI * INR v * (1 - angle g v ^ 2 / 6))); first by apply: Rmult_le_compat_l; lra.
apply: Rle_trans (Rmult_le_compat_l _ _ _ (pos_INR g) sine).
by right; rewrite /sin_approx /sin_term /angle /=; field; lra.
Qed.
End Frequency.

(** * The late frequencies *)

Lemma crude_loss_term y T : 1 <= y -> 0 <= T <= 1 -> loss_term (-1) 1 (/ y) y (4 * y) T <= T.
Proof.
move=> y1 T01; have inverse : 0 <= / y <= 1.
  by rewrite -Rinv_1; split; [apply/Rlt_le/Rinv_0_lt_compat | apply: Rinv_le_contravar]; lra.
rewrite /loss_term /plus_part !(Rmax_left 0 (-1)) ?(Rmax_left 0 (- (1))) ?Rmax_right; try nra.
apply: (Rle_trans _ ((/ y + 1) * T / 8 + ((/ y) ^ 2 + 1) * T ^ 2 / 16)); first by right; field; lra.
have : (/ y) ^ 2 <= 1 by nra.
have : 0 <= T ^ 2 <= T by nra.
by move: ((/ y) ^ 2) (T ^ 2) (/ y) inverse => *; nra.
Qed.

(** Jordan's inequality gives tau = 2v. *)
Lemma late_term h v delta : (0 < h)%N -> (64 <= v)%N -> 1 / 640 <= delta ->
  scaled_term h v delta (2 * INR v) 0 (-1) 1 <= (5 / 7) ^ v.
Proof.
move=> /INR_leq h1 /INR_leq; rewrite (INR_IZR_INZ 64) /= in h1 * => v64 rate.
have y1 : 1 <= INR v ^ 2 by nra.
have decay : exp (- ((2 * INR v) ^ 2 * delta)) <= (5 / 7) ^ v.
  have : / exp (2 / 5) <= / (1 + 2 / 5) by apply: Rinv_le_contravar (exp_ineq1_le _); lra.
  rewrite -exp_Ropp => step; have step0 := exp_pos (- (2 / 5)).
  apply: (Rle_trans _ (exp (- (2 / 5)) ^ v)); last by apply: pow_incr; lra.
  rewrite -(Rpower_pow v) // /Rpower ln_exp; apply: exp_le.
  by have := Rmult_le_compat_l _ _ _ (pow2_ge_0 (INR v)) rate; clear -v64; nra.
have unit : 0 <= (5 / 7) ^ v <= 1.
  by rewrite -(pow1 v); split; [apply: pow_le | apply: pow_incr]; lra.
have most : 1 / (2 * (2 * INR v)) <= 1 by apply/Rle_div_l; lra.
apply: Rle_trans (crude_loss_term y1 unit); apply: loss_term_le.
- by apply: Rmin_glb; lra.
- by apply: Rmax_lub; lra.
- split; first by apply: Rdiv_le_0_compat; lra.
  by rewrite -[/ _]Rmult_1_l; apply/Rle_div_l; [lra | field_simplify; lra].
- split; first exact: Rmax_l.
  suff : INR v ^ 2 / INR h <= INR v ^ 2 / 1 by move=> ?; apply: Rmax_lub; lra.
  by apply: fraction_le; lra.
- lra.
by split; first exact/Rlt_le/exp_pos.
Qed.

Lemma late_total n : \Sum_(65 <= v < n + 65) (5 / 7) ^ v <= 1 / 100000000.
Proof.
have -> : \Sum_(65 <= v < n + 65) (5 / 7) ^ v = 7 / 2 * ((5 / 7) ^ 65 - (5 / 7) ^ (n + 65)).
  elim: n => [|n IH]; first by rewrite big_geq // add0n; ring.
  rewrite addSn big_nat_recr ?leq_addl // IH -[_ ^ (n + 65).+1]tech_pow_Rmult.
  by move: (_ ^ 65) => x /=; lra.
by have := pow_le (5 / 7) (n + 65); lra.
Qed.

(** * All frequencies *)

Theorem scaled_loss_ge h' h g s0 l r : (1 < h' <= h)%N -> (256 <= g)%N ->
  1 / 640 <= decay_rate s0 -> (forall v, l v <= slope_wave h g v <= r v) ->
  loss h g (INR g ^ 2 * s0) <= INR g ^ 2 * (INR g - 1) * scaled_loss h' s0 l r.
Proof.
move=> h_range g_large rate b_in; have g256 := large_real g_large.
have h_in : (0 < h' <= h)%N by lia.
have g0 : (0 < g)%N by lia.
have delta0 : 0 <= decay_rate s0 by lra.
have rises : total_rise h g <= (INR g - 1) * 2.
  rewrite -(INRB g0) -Sum_nat_const; apply: Sum_nat_le => d d_in.
  by apply: (proj2 (rise_range _ d_in)); lia.
rewrite /loss /scaled_loss uphalf_half; set total := 1 / 100000000 + _.
have -> : (odd g + g./2 = (g + 1) %/ 2)%N by rewrite -divn2; lia.
have early : \Sum_(1 <= v < 65) frequency_loss h g (INR g ^ 2 * s0) v
    <= INR g ^ 3 * (total - 1 / 100000000).
  rewrite /total; have -> a b : a + b - a = b by ring.
  rewrite -Sum_scal; apply: Sum_nat_le => v /andP[v0 v64]; have half : (2 * v <= g)%N by lia.
  by have [tau_in c_in] := taylor_floors g_large v0 half v64; apply: lemma_S12b.
have late : \Sum_(65 <= v < (g + 1) %/ 2) frequency_loss h g (INR g ^ 2 * s0) v
    <= INR g ^ 3 * (1 / 100000000).
  have cube0 := pow_le _ 3 (pos_INR g).
  apply: Rle_trans (Rmult_le_compat_l _ _ _ cube0 (late_total ((g + 1) %/ 2 - 65))).
  rewrite subnK -?Sum_scal; [apply: Sum_nat_le => v v_in | lia].
  have [v0 v64 half] : [/\ 0 < v, 64 <= v & 2 * v <= g]%N by split; lia.
  apply: Rle_trans (Rmult_le_compat_l _ _ _ cube0 (late_term (proj1 (andP h_in)) v64 rate)).
  apply: lemma_S12b => //; last exact: slope_wave_range.
    by have := INR_pos v0; move/Rle_div_l: (sin_angle_ge g0 half); lra.
  by have := cos_angle_ge0 g0 half; lra.
have total0 : 0 <= total.
  apply: Rplus_le_le_0_compat; [lra | apply: Sum_ge0 => v /[!mem_index_iota] /andP[v0 v64]].
  have [|[tau0 _] _] := taylor_floors g_large v0 _ v64; first lia.
  by apply: loss_term_ge0; [apply: Rmax_l | apply: pow_lt | apply/Rlt_le/exp_pos].
rewrite (@big_cat_nat _ _ _ 65) //; last lia.
have square := large_square g_large.
have : 0 <= (INR g - 1) * (INR g ^ 2 - 65536) by apply: Rmult_le_pos; lra.
have : 0 <= INR g ^ 2 * total * (INR g - 256) by do 2?apply: Rmult_le_pos; lra.
by rewrite [Monoid.operator _]/=; lra.
Qed.

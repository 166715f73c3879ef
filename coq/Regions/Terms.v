(** Enclosures of the terms that all four regions use: one frequency's loss, its decay, and the
    function Gamma of Lemma S4. *)
From ThreePass Require Export Base.Halves Numeric.Enclosure Second.GainLoss.
Set Implicit Arguments.
Unset Strict Implicit.

Definition Loss_term (Lo Hi W Kappa X T : enclosure) : enclosure :=
  let Twice := (E.two * X)%E in
  ((E.plus_part (- Lo) + Kappa * E.plus_part Hi) * T / Twice
   + (E.plus_part (W - E.plus_part Lo)
      + E.plus_part (W * E.square Kappa - Kappa * E.plus_part (- Hi)))
     * E.square T / (E.two * Twice))%E.

Lemma encloses_loss_term Lo Hi W Kappa X T lo hi w kappa x t :
  encloses Lo lo -> encloses Hi hi -> encloses W w -> encloses Kappa kappa ->
  encloses X x -> encloses T t ->
  encloses (Loss_term Lo Hi W Kappa X T) (loss_term lo hi w kappa x t).
Proof.
move=> *; rewrite /Loss_term /loss_term (_ : 4 * x = 2 * (2 * x)); last ring.
by enclose.
Qed.

(** exp(-y) lies between 0 and (1 + y/1024)^-1024, which is far quicker to compute. *)
Definition Decay : enclosure -> enclosure :=
  let Steps := E.of_nat 1024 in
  let power := E.pow 1024 in
  fun Y => E.between E.zero (power (E.one / (E.one + Y / Steps))%E).

Lemma exp_below_power m y : (0 < m)%N -> 0 <= y -> exp (- y) <= (1 / (1 + y / INR m)) ^ m.
Proof.
move=> /INR_pos m0 y0; have step0 : 0 <= y / INR m by apply: Rdiv_le_0_compat.
have -> : exp (- y) = (/ exp (y / INR m)) ^ m.
  by rewrite -exp_Ropp -Rpower_pow /Rpower ?ln_exp; [congr exp; field; lra | apply: exp_pos].
apply: pow_incr; split; first exact/Rlt_le/Rinv_0_lt_compat/exp_pos.
by rewrite {2}/Rdiv Rmult_1_l; apply: Rinv_le_contravar; [lra | apply: exp_ineq1_le].
Qed.

Lemma encloses_decay Y y : encloses Y y -> 0 <= y -> encloses (Decay Y) (exp (- y)).
Proof.
move=> Yy y0; apply: encloses_between (conj (Rlt_le _ _ (exp_pos _)) (@exp_below_power 1024 y _ _)).
all: by enclose.
Qed.

(** Gamma(x) is the least of the chords (x + a(a+1))/(2a+1). Any a gives an upper bound. *)
Definition chord (a : nat) (x : R) : R := (x + INR a * (INR a + 1)) / (2 * INR a + 1).

Fixpoint Chords_from (a count : nat) : enclosure -> enclosure :=
  let A := E.of_nat a in
  let Offset := (A * (A + E.one))%E in
  let Width := (E.two * A + E.one)%E in
  let End := E.square (A + E.one) in
  if count is count.+1 then
    let later := Chords_from a.+1 count in
    fun X => if below X End then ((X + Offset) / Width)%E else later X
  else fun X => ((X + Offset) / Width)%E.
Definition Gamma : enclosure -> enclosure := Chords_from 0 20.

Lemma encloses_Gamma X x : encloses X x -> exists a, encloses (Gamma X) (chord a x).
Proof.
move=> Xx; rewrite /Gamma; move: 20%N => count; elim: count 0%N => [|count IH] a /=.
  by exists a; rewrite /chord; enclose.
by case: below; [exists a; rewrite /chord; enclose | apply: IH].
Qed.
Global Opaque Loss_term Decay Gamma.

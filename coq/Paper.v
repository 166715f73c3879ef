(** The statements of Janson and Knuth, "Shellsort With Three Increments", to be read beside it.
    Nothing is proved here. Theorems.v proves each statement, but for the three named _as_printed,
    which it refutes. [pass], [mean], [psi] and [gaps] are in Statement.v. A corollary has the
    number of its section. Every O-constant is one number C, chosen before c, h, g and n. *)
From Coq Require Import Arith Bool List QArith Qreals Reals.
From ThreePass Require Import Statement.
Import ListNotations.
Local Open Scope nat_scope.

(** * 1. Counting inversions *)

(* How many of 0, ..., n-1 pass the test. *)
Definition count (n : nat) (test : nat -> bool) : nat := length (filter test (seq 0 n)).

(* The inversions of X whose two places k < l pass the test. *)
Definition inversions_at (test : nat -> nat -> bool) (X : list nat) : nat :=
  list_sum (map (fun l => count l (fun k => (nth l X 0 <? nth k X 0) && test k l))
                (seq 0 (length X))).

(* Y and J depend only on which of the n elements are smaller than X_l. J is (1.1) and (2.2). *)
Definition Y_of (h n : nat) (smaller : nat -> bool) (k : nat) : nat :=
  count n (fun k' => (k' mod h =? k mod h) && smaller k').
Definition J_of (h g n : nat) (smaller : nat -> bool) (k : nat) : nat :=
  (k mod h + h * Y_of h n smaller k) mod g.

Section Lists.
Variables h g j j' : nat.
Definition j_ (s : nat) : nat := (j + h * s) mod g.
(* The least d with j_d = j'; and (1.2). *)
Definition d : nat := hd 0 (filter (fun s => j_ s =? j') (seq 0 g)).
Definition H : list nat := map j_ (seq 1 d).
Definition in_H (x : nat) : bool := existsb (Nat.eqb x) H.
End Lists.

Section Array.
Variables (h g : nat) (X : list nat).
Definition X'' : list nat := pass g (pass h X).
Definition less (l k' : nat) : bool := nth k' X 0 <? nth l X 0.
Definition Y (k l : nat) : nat := Y_of h (length X) (less l) k.
Definition J (k l : nat) : nat := J_of h g (length X) (less l) k.
Definition S_ (j l : nat) : nat := length (filter (fun x => x <? nth l X 0) (chain g j X'')).
Definition Q_ (j j' l : nat) : nat := count h (fun k => in_H h g j j' (J k l)).
(* The inversions between lists j and j'. *)
Definition between (j j' : nat) : nat :=
  inversions_at (fun k l => (k mod g =? j) && (l mod g =? j') || (k mod g =? j') && (l mod g =? j))
                X''.
(* The sum (1.4). *)
Definition sum_1_4 (j j' : nat) : nat :=
  list_sum (map (fun l => Z.abs_nat (Z.of_nat (Q_ j j' l) - Z.of_nat (h * d h g j j' / g))
                          * Nat.b2n (J l l =? j))
                (seq 0 (length X))).
End Array.

(* (1.3), in the integers. *)
Definition Lemma_1 : Prop := forall h g X j j' l,
  gaps h g -> NoDup X -> j < j' < g -> l < length X ->
  (Z.of_nat (S_ h g X j l) - Z.of_nat (S_ h g X j' l)
   = Z.of_nat (Q_ h g X j j' l) - Z.of_nat (h * d h g j j' / g)%nat)%Z.

(* The assertion inside the proof of Lemma 1. *)
Definition Floor_identity : Prop := forall h g j j', gaps h g -> j < j' < g ->
  count h (fun k => in_H h g j j' (k mod g)) = h * d h g j j' / g.

Definition Corollary_1 : Prop := forall h g X j j', gaps h g -> NoDup X -> j < j' < g ->
  between h g X j j' = sum_1_4 h g X j j'.

(* The example, with h = 5, g = 3, j = 0 and j' = 1. *)
Definition Example_1 : Prop :=
  let X := [03; 14; 15; 92; 65; 35; 89; 79; 32; 38; 46; 26; 43; 37; 31; 78; 50; 28; 84; 19] in
  let row f := map f (seq 0 20) : list nat in
  pass 5 X = [03; 14; 15; 32; 19; 35; 26; 28; 37; 31; 46; 50; 43; 84; 38; 78; 89; 79; 92; 65] /\
  X'' 5 3 X = [03; 14; 15; 26; 19; 35; 31; 28; 37; 32; 46; 38; 43; 65; 50; 78; 84; 79; 92; 89] /\
  map (fun j => chain 3 j (X'' 5 3 X)) [0; 1; 2] =
    [[03; 26; 31; 32; 43; 78; 92]; [14; 19; 28; 46; 65; 84; 89]; [15; 35; 37; 38; 50; 79]] /\
  d 5 3 0 1 = 2 /\ H 5 3 0 1 = [2; 1] /\
  map (fun k => row (Y 5 X k)) (seq 0 5) =
    [[0; 1; 1; 4; 3; 1; 4; 4; 1; 2; 2; 1; 2; 2; 1; 3; 3; 1; 4; 1];
     [0; 0; 1; 4; 3; 2; 3; 3; 2; 2; 2; 1; 2; 2; 2; 3; 2; 2; 3; 1];
     [0; 0; 0; 4; 3; 2; 4; 3; 2; 2; 3; 1; 2; 2; 2; 3; 3; 1; 4; 1];
     [0; 0; 0; 3; 2; 1; 3; 2; 0; 2; 2; 0; 2; 1; 0; 2; 2; 0; 2; 0];
     [0; 0; 0; 4; 3; 2; 4; 4; 2; 2; 3; 1; 3; 2; 1; 4; 3; 1; 4; 0]] /\
  map (fun k => row (J 5 3 X k)) (seq 0 5) =
    [[0; 2; 2; 2; 0; 2; 2; 2; 2; 1; 1; 2; 1; 1; 2; 0; 0; 2; 2; 2];
     [1; 1; 0; 0; 1; 2; 1; 1; 2; 2; 2; 0; 2; 2; 2; 1; 2; 2; 1; 0];
     [2; 2; 2; 1; 2; 0; 1; 2; 0; 0; 2; 1; 0; 0; 0; 2; 2; 1; 1; 1];
     [0; 0; 0; 0; 1; 2; 0; 1; 0; 1; 1; 0; 1; 2; 0; 1; 1; 0; 1; 0];
     [1; 1; 1; 0; 1; 2; 0; 0; 2; 2; 1; 0; 1; 2; 0; 0; 1; 0; 0; 1]] /\
  row (Q_ 5 3 X 0 1) = [3; 4; 3; 2; 4; 4; 3; 4; 3; 4; 5; 2; 4; 4; 2; 3; 4; 3; 4; 3] /\
  filter (fun l => J 5 3 X l l =? 0) (seq 0 20) = [0; 3; 8; 11; 12; 14; 15] /\
  between 5 3 X 0 1 = 4 /\ sum_1_4 5 3 X 0 1 = 4.

(** * Averages over the n! orders, for sections 8 to 10 *)

Definition average (n : nat) (f : list nat -> nat) : Q :=
  (sum (orders n) (fun X => inject_Z (Z.of_nat (f X))) / inject_Z (Z.of_nat (fact n)))%Q.

(* By the "inversions removed" on a pass, the paper means those inside the chains that it sorts,
   and not the fall in the whole array's. They are the moves of straight insertion. *)
Definition moves (h : nat) (X : list nat) : nat :=
  list_sum (map (fun k => inversions (chain h k X)) (seq 0 h)).
Definition first_pass (h n : nat) : Q := average n (moves h).
Definition second_pass (h g n : nat) : Q := average n (fun X => moves g (pass h X)).
Definition third_pass (h g n : nat) : Q := average n (fun X => moves 1 (X'' h g X)).

(* Cross-inversions join two of the c subarrays X_a, X_(a+c), X_(a+2c), ... *)
Definition cross (c h g n : nat) : Q :=
  average n (fun X => inversions_at (fun k l => negb (k mod c =? l mod c)) (X'' (c * h) (c * g) X)).

(* One step for each element in each pass, and one for each move. *)
Definition time (h g n : nat) : Q :=
  (inject_Z (Z.of_nat (3 * n)) + first_pass h n + second_pass h g n + third_pass h g n)%Q.

(** * From here on numbers are real, but for what is marked %nat *)

Local Open Scope R_scope.
Local Coercion INR : nat >-> R.
Local Coercion Q2R : Q >-> R.

Definition Sum (s : list nat) (f : nat -> R) : R := fold_right (fun i r => f i + r) 0 s.
Definition bracket (b : bool) : R := if b then 1 else 0.
Definition floor (x : R) : R := IZR (Int_part x).
Definition ceiling (x : R) : R := - floor (- x).
Definition three_halves (x : R) : R := x * sqrt x.
(* x = y + an error of at most e. *)
Definition near (x y e : R) : Prop := Rabs (x - y) <= e.
(* f has the Riemann integral I from 0 to 1. *)
Definition integral (f : R -> R) (I : R) : Prop :=
  exists integrable : Riemann_integrable f 0 1, RiemannInt integrable = I.
(* The mean of F(Z), if Z is binomial with parameters (m, p). *)
Definition binomial (m : nat) (p : R) (F : nat -> R) : R :=
  Sum (seq 0 (m + 1)) (fun r => choose m r * p ^ r * (1 - p) ^ (m - r) * F r).

(** * 2. Random structures *)

Definition set {A} (f : nat -> A) (k : nat) (x : A) (i : nat) : A := if i =? k then x else f i.

(* If X_l = t and the other X's are uniform, each of those is smaller with chance t, independently.
   This is the mean of a function F of which elements are smaller. *)
Fixpoint E (n l : nat) (t : R) (F : (nat -> bool) -> R) : R :=
  match n with
  | O => F (fun _ => false)
  | S k => if k =? l then E k l t F
           else (1 - t) * E k l t F + t * E k l t (fun smaller => F (set smaller k true))
  end.

(* A law of (J_0l(t), ..., J_(h-1)l(t)) gives the mean of each function of them. *)
Definition law : Type := ((nat -> nat) -> R) -> R.
Definition true_law (h g n l : nat) (t : R) : law :=
  fun F => E n l t (fun smaller => F (J_of h g n smaller)).

(* (2.3) and (2.4). J_ll is J_kl for k = l mod h. *)
Definition Q_at (h g j j' l : nat) (J : nat -> nat) : nat :=
  count h (fun k => in_H h g j j' (J k) && negb (k =? l mod h)).
Definition W_at (h g j j' l : nat) (Mean : law) : R :=
  Mean (fun J => bracket (J (l mod h) =? j))
  * Mean (fun J => Rabs (Q_at h g j j' l J - (h * d h g j j' / g)%nat)).

(* The sum (2.6) of the integrals (2.5) is [total], if the J's have the laws [laws l t]. *)
Definition sum_2_6 (h g n : nat) (laws : nat -> R -> law) (total : R) : Prop :=
  exists W : nat -> nat -> nat -> R,
    (forall j j' l, (j < j' < g)%nat -> (l < n)%nat ->
       integral (fun t => W_at h g j j' l (laws l t)) (W j j' l)) /\
    Sum (seq 0 g) (fun j' => Sum (seq 0 j') (fun j => Sum (seq 0 n) (W j j'))) = total.

Definition Lemma_2 : Prop := forall h g n : nat, gaps h g ->
  sum_2_6 h g n (true_law h g n) (mean h g n).

(** * 3. Near uniformity *)

(* The series (3.2) and (3.7), as far as the term k = K. Their terms are positive, and they diverge
   at t = 0 and t = 1; a number is below such a series just when it is below some partial sum. *)
Definition phi_gm (K g m : nat) (t : R) : R :=
  2 * Sum (seq 1 K) (fun k => exp (- 8 * t * (1 - t) * k ^ 2 * m / g ^ 2)).
Definition phi (K h g n : nat) (t : R) : R :=
  if 4 * h <=? n
  then 2 * Sum (seq 1 K) (fun k => exp (- 4 * t * (1 - t) * k ^ 2 * n / (g ^ 2 * h)))
  else g.

Definition Lemma_3 : Prop := forall (g m j : nat) (t : R), (j < g)%nat -> 0 <= t <= 1 ->
  exists K, Rabs (binomial m t (fun Y => bracket (Y mod g =? j)) - 1 / g) < 1 / g * phi_gm K g m t.

Definition Corollary_3 : Prop := forall (h g n k l j : nat) (t : R),
  gaps h g -> (k < h)%nat -> (l < n)%nat -> (j < g)%nat -> 0 <= t <= 1 ->
  exists K,
    Rabs (true_law h g n l t (fun J => bracket (J k =? j)) - 1 / g) < 1 / g * phi K h g n t.

(** * 4. Uniformity *)

(* (4.1): each of the g^h tuples has the chance 1/g^h. *)
Fixpoint uniform_law (h g : nat) : law := fun F =>
  match h with
  | O => F (fun _ => O)
  | S k => Sum (seq 0 g) (fun j => uniform_law k g (fun J => F (set J k j))) / g
  end.

Definition Lemma_4 : Prop := forall h g n : nat, gaps h g ->
  sum_2_6 h g n (fun _ _ => uniform_law h g) (psi h g * n).

(** * 5. Perturbation *)

Definition Lemma_5 : Prop := forall (m : nat) (p p_star : nat -> R),
  let all := seq 1 m in
  (forall i, In i all -> 0 <= p i /\ 0 <= p_star i) -> Sum all p = 1 -> Sum all p_star = 1 ->
  exists p' : nat -> nat -> R,
    (forall i j, In i all -> In j all -> 0 <= p' i j) /\
    (forall i, In i all -> p i = Sum all (fun j => p' i j)) /\
    (forall j, In j all -> p_star j = Sum all (fun i => p' i j)) /\
    Sum all (fun i => Sum all (fun j => bracket (negb (i =? j)) * p' i j))
      = 1 - Sum all (fun j => p' j j) /\
    1 - Sum all (fun j => p' j j) = 1 / 2 * Sum all (fun j => Rabs (p j - p_star j)).

(** * 6. The effect of perturbation *)

(* The partial sums increase, so the integral of phi is the least upper bound of theirs. *)
Definition Lemma_6 : Prop := exists C : R, forall K h g n : nat, gaps h g -> (0 < n)%nat ->
  exists I, integral (phi K h g n) I /\ 0 <= I <= C * (g ^ 2 * h / n).

Definition Theorem_1 : Prop := exists C : R, forall h g n : nat, gaps h g ->
  near (mean h g n) (psi h g * n) (C * (g ^ 3 * h ^ 2)).

(** * 7. Asymptotics *)

(* The error term of (7.3) has no meaning if m = 0, p = 0 or p = 1. *)
Definition Lemma_7 : Prop := exists C : R, forall (m : nat) (p a : R),
  (0 < m)%nat -> 0 < p < 1 -> floor (m * p) <= a <= ceiling (m * p) ->
  near (binomial m p (fun Z => Rabs (Z - a))) (sqrt (2 * p * (1 - p) * m / PI))
       (C / sqrt (m * p * (1 - p))).

Definition Formula_7_4 : Prop := forall (m k : nat) (p : R), 0 <= p <= 1 ->
  ceiling (m * p) = k ->
  binomial m p (fun Z => Rabs (Z - m * p)) = 2 * k * choose m k * p ^ k * (1 - p) ^ (m + 1 - k).

(* (7.7). The gaps need not be coprime. *)
Definition Corollary_7 : Prop := exists C : R, forall h g : nat, (0 < h)%nat -> (0 < g)%nat ->
  near (psi h g) (sqrt (PI * h / 128) * g) (C * (sqrt h / sqrt g + g / sqrt h)).

(* Each entry is right to half a unit in its last place. *)
Definition table_row (h g : nat) (psi_value main_term scaled_difference : R) : Prop :=
  let main := sqrt (PI * h / 128) * g in
  near (psi h g) psi_value 0.0005 /\ near main main_term 0.0005 /\
  near ((main - psi h g) / sqrt g) scaled_difference 0.00005.
Definition Table_7 : Prop :=
  table_row 901 30 140.018 141.076 0.1933 /\
  table_row 1601 40 249.539 250.741 0.1900 /\
  table_row 2501 50 390.412 391.739 0.1877.

(** * 8. Common factors *)

Definition Lemma_8 : Prop := exists C : R, forall c h g n : nat, (1 < c)%nat -> gaps h g ->
  near (cross c h g n) (1 / 8 * sqrt (PI * c) * (1 - / c) * three_halves n)
       (C * (c * g * sqrt h * n + c ^ 2 * g ^ 3 * h ^ 2)).

(** * 9. The total cost *)

Definition Theorem_2 : Prop := exists C : R, forall c h g n : nat, (0 < c)%nat -> gaps h g ->
  near (first_pass (c * h) n) (n ^ 2 / (4 * c * h)) (C * n) /\
  near (second_pass (c * h) (c * g) n)
       (1 / (8 * g) * sqrt (PI / (c * h)) * (h - 1) * three_halves n) (C * (h * n)) /\
  near (third_pass (c * h) (c * g) n)
       (psi h g * n + 1 / 8 * sqrt (PI / c) * (c - 1) * three_halves n)
       (C * ((c - 1) * g * sqrt h * n + c ^ 2 * g ^ 3 * h ^ 2)).

(* x = Theta(y^e), with the constant K. A running time's constant depends on K alone. *)
Definition Theta (K x y e : R) : Prop := Rpower y e / K <= x <= K * Rpower y e.

Definition Corollary_9 : Prop := forall K : R, 0 < K -> exists C : R, forall h g n : nat,
  gaps h g -> (0 < n)%nat -> Theta K h n (7 / 15) -> Theta K g n (1 / 5) ->
  time h g n <= C * Rpower n (23 / 15).

(** * 10. Two conjectures: they are in Statement.v, and this is their consequence *)

Definition Running_time : Prop := forall K : R, 0 < K -> exists C : R, 0 < C /\
  forall h g n : nat, gaps h g -> (0 < n)%nat -> Theta K h n (1 / 2) -> Theta K g n (1 / 4) ->
  Theta C (time h g n) n (3 / 2).

(* The last two statements are not empty: such gaps exist for every n. *)
Definition Gaps_exist : Prop := forall (alpha beta : R) (n : nat),
  0 <= beta <= alpha -> (0 < n)%nat ->
  exists h g : nat, gaps h g /\ Theta 3 h n alpha /\ Theta 3 g n beta.

(** * Errata: three statements that are false as printed, and their corrections *)

(* The abstract has g = Theta(h^(1/5)). Its correction is Corollary_9. *)
Definition Abstract_as_printed : Prop := forall K : R, 0 < K -> exists C : R, forall h g n : nat,
  gaps h g -> (0 < n)%nat -> Theta K h n (7 / 15) -> Theta K g h (1 / 5) ->
  time h g n <= C * Rpower n (23 / 15).

(* The other two slips affect no result. After (1.2), H is said to be h numbers.
   It is d different numbers. *)
Definition H_as_printed : Prop := forall h g j j' : nat, gaps h g -> (j < j' < g)%nat ->
  NoDup (H h g j j') /\ length (H h g j j') = h.
Definition H_corrected : Prop := forall h g j j' : nat, gaps h g -> (j < j' < g)%nat ->
  NoDup (H h g j j') /\ length (H h g j j') = d h g j j'.

(* The display before (3.5) bounds the modulus (3.4), with a strict inequality from k = 0 on.
   It is strict just when k > 0 and 0 < t < 1. *)
Definition exponent (g k : nat) (t : R) : R := 16 * t * (1 - t) * k ^ 2 / g ^ 2.
Definition Modulus_as_printed : Prop := forall (g k : nat) (t : R),
  (0 < g)%nat -> (2 * k <= g)%nat -> 0 <= t <= 1 ->
  1 - 4 * t * (1 - t) * sin (PI * k / g) ^ 2 <= 1 - exponent g k t /\
  1 - exponent g k t < exp (- exponent g k t).
Definition Modulus_corrected : Prop := forall (g k : nat) (t : R),
  (0 < g)%nat -> (2 * k <= g)%nat -> 0 <= t <= 1 ->
  1 - 4 * t * (1 - t) * sin (PI * k / g) ^ 2 <= 1 - exponent g k t /\
  1 - exponent g k t <= exp (- exponent g k t) /\
  (1 - exponent g k t < exp (- exponent g k t) <-> (0 < k)%nat /\ 0 < t < 1).

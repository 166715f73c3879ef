(** Tables of enclosures: of a function, and of its running sums; and the greatest of a list.
    A table is computed when it is applied to its function. Beyond its end it knows nothing,
    so that a look-up is always sound. *)
From ThreePass Require Export Numeric.Enclosure.
Set Implicit Arguments.
Unset Strict Implicit.

(** X encloses some number with the property P. *)
Definition encloses_some (X : enclosure) (P : R -> Prop) : Prop := exists2 x, encloses X x & P x.

Definition tabulate (n : nat) (F : nat -> enclosure) : nat -> enclosure :=
  nth E.unknown (mkseq F n).

(** At k <= n, the sum of the F i for i < k. *)
Definition running (n : nat) (F : nat -> enclosure) : nat -> enclosure :=
  nth E.unknown (E.zero :: scanl E.add E.zero (mkseq F n)).

Fixpoint greatest T (s : seq T) (F : T -> enclosure) : enclosure :=
  match s with
  | [::] => E.unknown
  | [:: i] => F i
  | i :: s => E.max (F i) (greatest s F)
  end.

Lemma encloses_tabulate n F f k : (forall i, encloses (F i) (f i)) ->
  encloses (tabulate n F k) (f k).
Proof.
move=> Ff; rewrite /tabulate; case: (ltnP k n) => [kn|nk]; first by rewrite nth_mkseq.
by rewrite nth_default ?size_mkseq //; apply: encloses_unknown.
Qed.

Lemma runningS n F k : (k < n)%N -> running n F k.+1 = (running n F k + F k)%E.
Proof.
move=> kn; rewrite /running [LHS]/= -[F k](nth_mkseq E.unknown F kn).
move: kn; rewrite -{1}(size_mkseq F n).
by elim: (mkseq F n) E.zero k => // X s IH S [|k] //= /IH.
Qed.

Lemma encloses_running n F f k : (forall i, encloses (F i) (f i)) ->
  encloses (running n F k) (\Sum_(i < k) f i).
Proof.
move=> Ff; elim: k => [|k IH]; first by rewrite big_ord0; apply: (encloses_Z 0).
case: (ltnP k n) => [kn|nk]; first by rewrite runningS // big_ord_recr; apply: encloses_add.
by rewrite /running /= nth_default ?size_scanl ?size_mkseq //; apply: encloses_unknown.
Qed.

Lemma greatest_map T U (f : T -> U) s F : greatest (map f s) F = greatest s (fun i => F (f i)).
Proof. by elim: s => // i [|j s] //= ->. Qed.

(** The greatest is one of the list... *)
Lemma greatest_attained T (s : seq T) F P : (0 < size s)%N ->
  (forall i, encloses_some (F i) P) -> encloses_some (greatest s F) P.
Proof.
move=> + each; elim: s => // i [|j s] IH _; first exact: each.
have [x Xx Px] := each i; have [y Yy Py] := IH isT.
by exists (Rmax x y); [apply: encloses_max | apply Rmax_case].
Qed.

(** ...and it has each property of the list that passes to larger numbers. *)
Lemma greatest_bounds (T : eqType) (s : seq T) F (P : T -> R -> Prop) :
  (forall i x y, x <= y -> P i x -> P i y) -> (forall i, i \in s -> encloses_some (F i) (P i)) ->
  encloses_some (greatest s F) (fun x => forall i, i \in s -> P i x).
Proof.
move=> upward; elim: s => [|i s IH] each; first by exists 0 => //; apply: encloses_unknown.
have [x Xx Px] := each i (mem_head _ _).
have [y Yy Py] := IH (fun j j_in => each j (@mem_behead _ (i :: s) _ j_in)).
case: s Yy Py {IH each} => [|j s] Yy Py; first by exists x => // k /[!inE] /eqP->.
exists (Rmax x y) => [|k /predU1P[->|/Py]]; first exact: encloses_max.
  exact: upward (Rmax_l _ _) Px.
exact: upward (Rmax_r _ _).
Qed.

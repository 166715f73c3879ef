(** Two more expectations. [Bits n t F] is the mean of F at n independent trials of chance t, and
    [Counts t m ks F] that at independent counts Y k ~ Bin(m k, t), for k in ks; other Y k are 0.
    Bits that are tallied by class give counts, and 0-1 functions of counts give trials. *)
From ThreePass Require Export Base.Trials.
Set Implicit Arguments.
Unset Strict Implicit.

(** * Independent bits *)

Fixpoint Bits n t (F : bitseq -> R) : R :=
  if n is n.+1
  then (1 - t) * Bits n t (fun w => F (false :: w)) + t * Bits n t (fun w => F (true :: w))
  else F [::].

(** The sum of F over the words of length n with a ones. *)
Fixpoint Words n a (F : bitseq -> R) : R :=
  if n is n.+1
  then Words n a (fun w => F (false :: w))
       + (if a is a.+1 then Words n a (fun w => F (true :: w)) else 0)
  else if a is 0%N then F [::] else 0.

Lemma Words_small n a F : (n < a)%N -> Words n a F = 0.
Proof. by elim: n a F => [|n IH] [|a] F //= lt; rewrite !IH //; [ring | lia]. Qed.

Lemma BitsE n t F : Bits n t F = \Sum_(a < n.+1) (t ^ a * (1 - t) ^ (n - a) * Words n a F).
Proof.
elim: n F => [|n IH] F; first by rewrite big_ord_recl big_ord0 /=; ring.
rewrite [LHS]/= !IH -!Sum_scal.
under [RHS]eq_bigr do rewrite [Words _ _ _]/= Rmult_plus_distr_l.
rewrite Sum_add; congr (_ + _).
  rewrite [RHS]big_ord_recr /= Words_small // Rmult_0_r Rplus_0_r.
  by apply: eq_bigr => a _; rewrite subSn /= 1?leq_ord //; ring.
rewrite [RHS]big_ord_recl /= Rmult_0_r Rplus_0_l.
by apply: eq_bigr => a _; rewrite /bump /= add1n subSS ?add0n; ring.
Qed.

(** * Independent counts *)

Definition update k y (Y : nat -> nat) i := if i == k then y else Y i.
Definition one_more k (Y : nat -> nat) i := (Y i + (i == k))%N.

Fixpoint Counts t (m : nat -> nat) (ks : seq nat) (F : (nat -> nat) -> R) : R :=
  if ks is k :: ks then Bin (m k) t (fun y => Counts t m ks (fun Y => F (update k y Y)))
  else F (fun=> 0%N).

Lemma Counts_ext t m ks F G : F =1 G -> Counts t m ks F = Counts t m ks G.
Proof. by move/functional_extensionality->. Qed.

Lemma Counts_sizes t m m' ks F : {in ks, m =1 m'} -> Counts t m ks F = Counts t m' ks F.
Proof.
elim: ks F => //= k ks IH F same; rewrite same ?mem_head //; apply: Trials_ext => y.
by apply: IH => i i_in; rewrite same // inE i_in orbT.
Qed.

Lemma Counts_Sum t m ks T (s : seq T) F :
  Counts t m ks (fun Y => \Sum_(i <- s) F i Y) = \Sum_(i <- s) Counts t m ks (F i).
Proof.
elim: ks F => //= k ks IH F; rewrite -Trials_Sum.
by apply: Trials_ext => y; rewrite IH.
Qed.

(** Any one count may be drawn first. *)
Lemma Counts_first t m ks k F : k \in ks ->
  Counts t m ks F = Bin (m k) t (fun y => Counts t m (rem k ks) (fun Y => F (update k y Y))).
Proof.
elim: ks F => //= c ks IH F; rewrite inE eq_sym; case: eqP => [-> //|ck /= k_in].
rewrite [RHS]Trials_exchange; apply: Trials_ext => x; rewrite IH //.
apply: Trials_ext => y; apply: Counts_ext => Y; congr F; ext i; rewrite /update.
by case: eqP => // ->; case: eqP.
Qed.

Lemma Counts_one_more t m ks k F : uniq ks -> k \in ks ->
  Counts t (one_more k m) ks F
  = (1 - t) * Counts t m ks F + t * Counts t m ks (fun Y => F (one_more k Y)).
Proof.
move=> distinct k_in; rewrite !(Counts_first _ _ _ k_in) {1}/one_more eqxx addn1 BinS.
have others : {in rem k ks, one_more k m =1 m}.
  by move=> i; rewrite mem_rem_uniq // /one_more => /andP[/negPf-> _]; rewrite addn0.
congr (_ * _ + _ * _); apply: Trials_ext => y; rewrite (Counts_sizes _ _ others) //.
apply: Counts_ext => Y; congr F; ext i; rewrite /one_more /update.
by case: eqP; rewrite ?addn1 ?addn0.
Qed.

(** How many of the first n bits of w are set and have class k. *)
Definition class_tally (class : nat -> nat) n (w : bitseq) k :=
  (\sum_(i < n) ((class i == k) && nth false w i))%N.

Lemma Bits_Counts t ks n class F : uniq ks -> (forall i, class i \in ks) ->
  Bits n t (fun w => F (class_tally class n w))
  = Counts t (fun k => \sum_(i < n) (class i == k))%N ks F.
Proof.
move=> distinct; elim: n class F => [|n IH] class F class_in /=.
  elim: ks F {distinct class_in} => [|k ks IH] F /=; first by congr F; ext i; apply: big_ord0.
  rewrite big_ord0 /Bin /= -IH; congr F; ext i.
  by rewrite /update /class_tally big_ord0 if_same.
rewrite (@Counts_sizes _ _ (one_more (class 0%N) (fun k => \sum_(i < n) (class i.+1 == k))%N)).
  rewrite Counts_one_more // -!(IH (fun i => class i.+1)) //.
  congr (_ * Bits _ _ _ + _ * Bits _ _ _); ext w; congr F; ext k.
    by rewrite /class_tally big_ord_recl /= andbF.
  by rewrite /class_tally big_ord_recl /= andbT addnC eq_sym.
by move=> k _; rewrite big_ord_recl addnC eq_sym.
Qed.

(** A sum of 0-1 functions of independent counts is a sum of independent trials. *)
Lemma Counts_Trials t m ks (b : nat -> nat -> nat) F : uniq ks -> (forall i y, b i y <= 1)%N ->
  Counts t m ks (fun Y => F (\sum_(i <- ks) b i (Y i))%N)
  = Trials [seq Bin (m i) t (fun y => INR (b i y)) | i <- ks] F.
Proof.
move=> distinct b01; elim: ks F distinct => [|k ks IH] F /=; first by rewrite big_nil.
case/andP=> k_new distinct; set A := Trials _ F; set B := Trials _ (fun x => F x.+1).
transitivity (Bin (m k) t (fun y => A + (B - A) * INR (b k y))); last first.
  by rewrite /Bin Trials_add Trials_const Trials_scal; ring.
apply: Trials_ext => y.
transitivity (Counts t m ks (fun Y => F (b k y + \sum_(i <- ks) b i (Y i))%N)).
  apply: Counts_ext => Y; rewrite big_cons /update eqxx; congr (F (_ + _)%N).
  by apply: eq_big_seq => i; case: eqP k_new => // -> /negPf->.
rewrite (IH (fun x => F (b k y + x)%N)) //; case: (b k y) (b01 k y) => [|[|]] // _.
  by rewrite -[LHS]/A /=; ring.
by rewrite -[LHS]/B /=; ring.
Qed.

(** * The concrete semantics, and what a bug is

    Every theorem in the other files is a claim about these definitions. *)

From WiSE Require Export Syntax.

Definition env := var -> Z.

Definition update (V : env) (x : var) (n : Z) : env :=
  fun y => if String.eqb x y then n else V y.

Definition arith (op : operator) (m n : Z) : Z :=
  match op with
  | Add => m + n
  | Sub => m - n
  end.

Definition related (op : comparator) (m n : Z) : bool :=
  match op with
  | Equal => m =? n
  | Unequal => negb (m =? n)
  | Less => m <? n
  | AtMost => m <=? n
  | Greater => n <? m
  | AtLeast => n <=? m
  end%Z.

Fixpoint aeval (V : env) (e : aexpr) : Z :=
  match e with
  | Int n => n
  | Var x => V x
  | Arith op e1 e2 => arith op (aeval V e1) (aeval V e2)
  end.

Fixpoint beval (V : env) (b : bexpr) : bool :=
  match b with
  | Bool value => value
  | Not b => negb (beval V b)
  | And b1 b2 => beval V b1 && beval V b2
  | Or b1 b2 => beval V b1 || beval V b2
  | Compare op e1 e2 => related op (aeval V e1) (aeval V e2)
  end.

Notation "V |= b" := (beval V b = true) (at level 70).

Definition state : Type := env * stmt.

Reserved Notation "c --> c'" (at level 70).

Inductive step : state -> state -> Prop :=
| step_assign V x e : (V, Assign x e) --> (update V x (aeval V e), Skip)
| step_assume V b : V |= b -> (V, Assume b) --> (V, Skip)
| step_skip V q : (V, Seq Skip q) --> (V, q)
| step_seq V V' p p' q : (V, p) --> (V', p') -> (V, Seq p q) --> (V', Seq p' q)
| step_then V b p q : V |= b -> (V, If b p q) --> (V, p)
| step_else V b p q : V |= Not b -> (V, If b p q) --> (V, q)
| step_loop V b p : V |= b -> (V, While b p) --> (V, Seq p (While b p))
| step_exit V b p : V |= Not b -> (V, While b p) --> (V, Skip)
where "c --> c'" := (step c c').

Notation "c -->* c'" := (clos_refl_trans _ step c c') (at level 70).

(** A run that meets a false [assume] stops there, and is no bug. *)
Definition Discarded '((V, p) : state) : Prop :=
  exists b, first p = Assume b /\ V |= Not b.

Definition Progress (c : state) : Prop :=
  snd c = Skip \/ Discarded c \/ exists c', c --> c'.

Definition Stuck (c : state) : Prop := ~ Progress c.

(** [A] is what the user assumes of the inputs. The paper has [Bool true]. *)
Definition Reach (A : bexpr) (p : stmt) (c : state) : Prop :=
  exists V0, V0 |= A /\ (V0, p) -->* c.

Definition IsBug (A : bexpr) (p : stmt) (c : state) : Prop :=
  Reach A p c /\ Stuck c.

Definition HasBug (A : bexpr) (p : stmt) : Prop :=
  exists c, IsBug A p c.

Definition BadInput (A : bexpr) (p : stmt) (V0 : env) : Prop :=
  V0 |= A /\ exists c, (V0, p) -->* c /\ Stuck c.

(** ** Stuck means that [fail] comes next *)

Lemma fail_no_step c c' : c --> c' -> begins_with_fail (snd c) = false.
Proof. induction 1; auto. Qed.

Lemma progress_unless_fail V p : begins_with_fail p = false -> Progress (V, p).
Proof.
  assert (decide : forall b, V |= b \/ V |= Not b)
    by (intro b; simpl; destruct (beval V b); auto).
  unfold Progress, Discarded.
  induction p as [| | | b | p IH q _ | b | b]; intro H; simpl in *;
    try easy; try destruct (decide b); eauto 6 using step.
  destruct (IH H) as [-> | [D | [[V' p'] S]]]; eauto using step.
Qed.

Theorem Stuck_iff_fail c : Stuck c <-> begins_with_fail (snd c) = true.
Proof.
  destruct c as [V p]; simpl; split.
  - intro H. apply not_false_is_true. intro E. now apply H, progress_unless_fail.
  - intros H [E | [(b & E & _) | [c' S%fail_no_step]]]; simpl in *.
    + now subst.
    + unfold begins_with_fail in H. now rewrite E in H.
    + congruence.
Qed.

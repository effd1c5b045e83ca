(** * The symbolic semantics

    It mirrors the concrete one rule for rule, but takes both sides of a
    condition, and records which in the path condition. *)

From WiSE Require Export Concrete.

(** A store lists its assignments, latest first. The paper's [id] is [nil]. *)
Definition sym_store := list (var * aexpr).

Fixpoint lookup (S : sym_store) (y : var) : aexpr :=
  match S with
  | [] => Var y
  | (x, e) :: earlier => if String.eqb x y then e else lookup earlier y
  end.

Fixpoint sym_aeval (S : sym_store) (e : aexpr) : aexpr :=
  match e with
  | Int n => Int n
  | Var x => lookup S x
  | Arith op e1 e2 => Arith op (sym_aeval S e1) (sym_aeval S e2)
  end.

Fixpoint sym_beval (S : sym_store) (b : bexpr) : bexpr :=
  match b with
  | Bool value => Bool value
  | Not b => Not (sym_beval S b)
  | And b1 b2 => And (sym_beval S b1) (sym_beval S b2)
  | Or b1 b2 => Or (sym_beval S b1) (sym_beval S b2)
  | Compare op e1 e2 => Compare op (sym_aeval S e1) (sym_aeval S e2)
  end.

Record sym_state := Sym { path : bexpr; store : sym_store; code : stmt }.

Definition start (A : bexpr) (p : stmt) : sym_state := Sym A [] p.

(** The state that goes on with [p] where [b] holds. *)
Definition branch (P : bexpr) (S : sym_store) (b : bexpr) (p : stmt) : sym_state :=
  Sym (And P (sym_beval S b)) S p.

Reserved Notation "s ==> s'" (at level 70).

Inductive sym_step : sym_state -> sym_state -> Prop :=
| sym_assign P S x e : Sym P S (Assign x e) ==> Sym P ((x, sym_aeval S e) :: S) Skip
| sym_assume P S b : Sym P S (Assume b) ==> branch P S b Skip
| sym_skip P S q : Sym P S (Seq Skip q) ==> Sym P S q
| sym_seq P P' S S' p p' q :
    Sym P S p ==> Sym P' S' p' -> Sym P S (Seq p q) ==> Sym P' S' (Seq p' q)
| sym_then P S b p q : Sym P S (If b p q) ==> branch P S b p
| sym_else P S b p q : Sym P S (If b p q) ==> branch P S (Not b) q
| sym_loop P S b p : Sym P S (While b p) ==> branch P S b (Seq p (While b p))
| sym_exit P S b p : Sym P S (While b p) ==> branch P S (Not b) Skip
where "s ==> s'" := (sym_step s s').

Notation "s ==>* s'" := (clos_refl_trans _ sym_step s s') (at level 70).

(** ** From symbolic states to concrete ones

    [compose V S] is the paper's V o S, as lemma [comp] shows. Building it with
    the same updates as a concrete run makes the two environments equal, not
    only pointwise equal, so that no proof needs functional extensionality. *)
Fixpoint compose (V : env) (S : sym_store) : env :=
  match S with
  | [] => V
  | (x, e) :: earlier => update (compose V earlier) x (aeval V e)
  end.

Definition concretize (V0 : env) (s : sym_state) : state :=
  (compose V0 (store s), code s).

(** [s] represents [c] for the input [V0]. *)
Definition sim (V0 : env) (c : state) (s : sym_state) : Prop :=
  c = concretize V0 s /\ V0 |= path s.

Definition Represents (s : sym_state) (c : state) : Prop :=
  exists V0, sim V0 c s.

Lemma comp V S x : compose V S x = aeval V (lookup S x).
Proof.
  induction S as [| [y e] S IH]; simpl; auto.
  unfold update. now destruct (String.eqb y x).
Qed.

Lemma comp_aeval V S e : aeval V (sym_aeval S e) = aeval (compose V S) e.
Proof. induction e; simpl; rewrite ?comp; congruence. Qed.

Lemma comp_beval V S b : beval V (sym_beval S b) = beval (compose V S) b.
Proof. induction b; simpl; rewrite ?comp_aeval; congruence. Qed.

Lemma comp_update V S x e :
  compose V ((x, sym_aeval S e) :: S) = update (compose V S) x (aeval (compose V S) e).
Proof. simpl. now rewrite comp_aeval. Qed.

Lemma branch_path V P S b p : V |= path (branch P S b p) <-> V |= P /\ compose V S |= b.
Proof. simpl. now rewrite andb_true_iff, comp_beval. Qed.

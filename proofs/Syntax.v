(** * The core language

    IMP as in the paper, with [!=] and [assume]. The other core forms are
    sugar: [-e] is [0 - e], and [assert b] is [If b Skip Fail]. *)

From Coq Require Export String ZArith Bool List Relations Lia.
Export ListNotations.

Definition var := string.

Inductive operator := Add | Sub.
Inductive comparator := Equal | Unequal | Less | AtMost | Greater | AtLeast.

Inductive aexpr :=
| Int (n : Z)
| Var (x : var)
| Arith (op : operator) (e1 e2 : aexpr).

Inductive bexpr :=
| Bool (value : bool)
| Not (b : bexpr)
| And (b1 b2 : bexpr)
| Or (b1 b2 : bexpr)
| Compare (op : comparator) (e1 e2 : aexpr).

Inductive stmt :=
| Skip
| Fail
| Assign (x : var) (e : aexpr)
| Assume (b : bexpr)
| Seq (p q : stmt)
| If (b : bexpr) (p q : stmt)
| While (b : bexpr) (p : stmt).

(** The statement that runs next. *)
Fixpoint first (p : stmt) : stmt :=
  match p with
  | Seq p _ => first p
  | _ => p
  end.

Definition begins_with_fail (p : stmt) : bool :=
  match first p with
  | Fail => true
  | _ => false
  end.

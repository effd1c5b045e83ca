(** * The bug finder

    The paper's [expand], [run], [display] and [find_bugs], with the two choices
    that the paper fixes made parameters: which states to prune, and which to
    take next. The paper's finder is [find_bugs no_pruning breadth_first].

    This file is what gets extracted. It holds no proof. *)

From Coq Require Streams.
From WiSE Require Export Symbolic.

Notation stream := Streams.Stream.

(** The element at position [i], from 0. The paper's "always" and "eventually"
    are written as [forall] and [exists] over positions. *)
Notation "xs @ i" := (Streams.Str_nth i xs) (at level 30).

(** ** Successors, true side first *)

Definition followed_by (q : stmt) (s : sym_state) : sym_state :=
  Sym (path s) (store s) (Seq (code s) q).

Fixpoint expand_code (P : bexpr) (S : sym_store) (p : stmt) : list sym_state :=
  match p with
  | Skip | Fail => []
  | Assign x e => [Sym P ((x, sym_aeval S e) :: S) Skip]
  | Assume b => [branch P S b Skip]
  | Seq Skip q => [Sym P S q]
  | Seq p q => map (followed_by q) (expand_code P S p)
  | If b p q => [branch P S b p; branch P S (Not b) q]
  | While b p => [branch P S b (Seq p (While b p)); branch P S (Not b) Skip]
  end.

Definition expand (s : sym_state) : list sym_state :=
  expand_code (path s) (store s) (code s).

(** ** Solvers *)

Inductive answer := Sat (model : env) | Unsat | Unknown.

Definition solver := bexpr -> answer.

(** All that is ever asked of a solver. Its other answers may be anything. *)
Definition UnsatIsRight (solve : solver) : Prop :=
  forall P V, V |= P -> solve P <> Unsat.

Definition no_pruning : solver := fun _ => Unknown.

Definition prune (solve : solver) : list sym_state -> list sym_state :=
  filter (fun s => match solve (path s) with Unsat => false | _ => true end).

(** ** Schedulers

    A scheduler merges the waiting states with the new ones, and the head of its
    result goes next. It is told the turn, so it can follow any plan. *)

Definition scheduler := nat -> list sym_state -> list sym_state -> list sym_state.

(** It may reorder states, but neither lose nor invent one. *)
Definition Lawful (schedule : scheduler) : Prop :=
  forall turn waiting new s, In s (schedule turn waiting new) <-> In s waiting \/ In s new.

Definition breadth_first : scheduler := fun _ waiting new => waiting ++ new.
Definition depth_first : scheduler := fun _ waiting new => new ++ waiting.

(** ** The stream *)

Inductive status := Pending | BugFound (s : sym_state) | Finished.

Definition is_stuck (s : sym_state) : bool := begins_with_fail (code s).

Definition display (taken : option sym_state) : status :=
  match taken with
  | None => Finished
  | Some s => if is_stuck s then BugFound s else Pending
  end.

Section Finder.
  Variables (solve : solver) (schedule : scheduler).

  Definition advance (turn : nat) (l : list sym_state) : list sym_state :=
    match l with
    | [] => []
    | s :: waiting => schedule turn waiting (prune solve (expand s))
    end.

  CoFixpoint run_from (turn : nat) (l : list sym_state) : stream (option sym_state) :=
    Streams.Cons (hd_error l) (run_from (S turn) (advance turn l)).

  (** A pruned state takes no position, not even an initial one. *)
  Definition run (l : list sym_state) : stream (option sym_state) :=
    run_from 0 (prune solve l).

  Definition find_bugs (A : bexpr) (p : stmt) : stream status :=
    Streams.map display (run [start A p]).
End Finder.

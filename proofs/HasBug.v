(** * A yes-or-no bug finder

    The paper's [has_bug] may run for ever, so its proof is on paper. Here it
    reads [n] messages and may have no answer yet, which Coq can express. *)

From WiSE Require Export Discovery.

Inductive verdict := YES | NO.

Section HasBug.
  Variables (is_sat : bexpr -> bool) (A : bexpr) (p : stmt).
  Hypothesis decides : forall P, is_sat P = true <-> exists V, V |= P.

  Let messages := find_bugs no_pruning breadth_first A p.

  Definition report (message : status) : option verdict :=
    match message with
    | BugFound s => if is_sat (path s) then Some YES else None
    | Finished => Some NO
    | Pending => None
    end.

  Fixpoint has_bug (n : nat) : option verdict :=
    match n with
    | 0 => None
    | S i => match has_bug i with None => report (messages @ i) | answer => answer end
    end.

  Lemma bug_reported V0 i s :
    messages @ i = BugFound s -> V0 |= path s -> report (messages @ i) = Some YES.
  Proof. intros -> H. simpl. now rewrite (proj2 (decides _)) by eauto. Qed.

  Lemma has_bug_silent n : has_bug n = None -> forall i, i < n -> report (messages @ i) = None.
  Proof.
    induction n as [| n IH]; simpl; [easy |]. destruct (has_bug n); [easy |].
    intros E i [? | ->]%Nat.lt_succ_r%Nat.lt_eq_cases; auto.
  Qed.

  Lemma has_bug_yes n : has_bug n = Some YES -> HasBug A p.
  Proof.
    induction n as [| n IH]; simpl; [easy |]. destruct (has_bug n); [easy |].
    pose proof (relative_soundness no_pruning _ A p breadth_first_lawful n) as valid.
    fold messages in valid. destruct (messages @ n) as [| s |]; simpl; try easy.
    destruct (is_sat (path s)) eqn:sat; [intros _ | easy]. apply decides in sat as [V0 H].
    exists (concretize V0 s). apply valid. now exists V0.
  Qed.

  Theorem has_bug_no n : has_bug n = Some NO -> ~ HasBug A p.
  Proof.
    induction n as [| n IH]; simpl; [easy |]. destruct (has_bug n) eqn:silent; [easy |].
    destruct (messages @ n) as [| s |] eqn:E; simpl; [easy | now destruct (is_sat _) |].
    intros _ (c & (V0 & H & steps) & stuck).
    destruct (finished_completeness no_pruning _ A p breadth_first_lawful) with V0 n
      as (i & s & early & found & feasible); [easy | easy | split; eauto |].
    apply (has_bug_silent n silent) in early. now rewrite (bug_reported V0 i s) in early.
  Qed.

  Theorem has_bug_correct : (exists n, has_bug n = Some YES) <-> HasBug A p.
  Proof.
    split; [intros [n H]; now apply has_bug_yes with n |]. intros [c bug].
    destruct (relative_completeness A p c bug) as (i & s & found & V0 & _ & feasible).
    exists (S i). simpl. destruct (has_bug i) as [[|] |] eqn:E.
    - easy.
    - destruct (has_bug_no i E). now exists c.
    - now apply bug_reported with V0 s.
  Qed.
End HasBug.

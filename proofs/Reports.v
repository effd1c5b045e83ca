(** * What the user is told

    [find_bugs] yields candidates, whose paths may be unsatisfiable. A candidate
    becomes a bug only if the solver's model fails on replay, is dropped only on
    [Unsat], and is otherwise reported as undecided. *)

From WiSE Require Export Discovery Replay.

Inductive event := Nothing | Bug (witness : env) | Undecided (s : sym_state) | Done.

Section Reports.
  (** [early] prunes and [solve] judges candidates: the same solver with early
      pruning on, [no_pruning] and a solver with it off. *)
  Variables (early solve : solver) (schedule : scheduler) (fuel : nat) (A : bexpr) (p : stmt).

  Definition confirm (message : status) : event :=
    match message with
    | Pending => Nothing
    | Finished => Done
    | BugFound s =>
        match solve (path s) with
        | Sat V0 => if replay fuel A p V0 then Bug V0 else Undecided s
        | Unsat => Nothing
        | Unknown => Undecided s
        end
    end.

  Definition reports : stream event := Streams.map confirm (find_bugs early schedule A p).

  (** This asks nothing of the solvers, nor of the scheduler. *)
  Theorem reported_bug_is_real i V0 : reports @ i = Bug V0 -> BadInput A p V0.
  Proof.
    unfold reports. rewrite Streams.Str_nth_map.
    destruct (find_bugs _ _ _ _ @ i) as [| s |]; simpl; try easy.
    destruct (solve (path s)) as [V | |]; try easy.
    destruct (replay fuel A p V) eqn:E; intros [= <-]. apply replay_correct. eauto.
  Qed.

  Lemma confirm_done message : confirm message = Done -> message = Finished.
  Proof.
    destruct message as [| s |]; simpl; try easy.
    destruct (solve (path s)) as [V | |]; try easy. now destruct (replay fuel A p V).
  Qed.

  Lemma confirm_nothing s : confirm (BugFound s) = Nothing -> solve (path s) = Unsat.
  Proof.
    simpl. destruct (solve (path s)) as [V | |]; try easy. now destruct (replay fuel A p V).
  Qed.

  (** The end, with no bug and nothing undecided before it, in any order of search. *)
  Theorem finished_means_safe n :
    Lawful schedule -> UnsatIsRight early -> UnsatIsRight solve ->
    reports @ n = Done -> (forall i, i < n -> reports @ i = Nothing) ->
    forall V0, ~ BadInput A p V0.
  Proof.
    unfold reports. intros lawful early_right right finished quiet V0 bad.
    rewrite Streams.Str_nth_map in finished. apply confirm_done in finished.
    destruct (finished_completeness _ _ _ _ lawful early_right V0 n finished bad)
      as (i & s & dropped%quiet & found & feasible).
    rewrite Streams.Str_nth_map, found in dropped.
    now apply (right _ _ feasible), confirm_nothing.
  Qed.
End Reports.

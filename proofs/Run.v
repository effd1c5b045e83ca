(** * [run] yields only reachable states, and once empty stays empty

    Both hold whatever the solver answers, and in whatever order states go. *)

From WiSE Require Export Finder.

Theorem expand_sound s s' : s ==> s' <-> In s' (expand s).
Proof.
  unfold expand. split.
  - induction 1 as [| | | P P' S S' p p' q _ IH | | | |]; simpl in *; auto.
    apply (in_map (followed_by q)) in IH. now destruct p.
  - destruct s as [P S p]; simpl. revert s'.
    induction p as [| | | | p IH q _ | |]; intros s' H;
      try solve [simpl in H; intuition (subst; constructor)].
    assert (s' = Sym P S q /\ p = Skip \/ In s' (map (followed_by q) (expand_code P S p)))
      as [[-> ->] | ([P' S' p'] & <- & ?)%in_map_iff].
    + destruct p; auto. destruct H as [<- | []]; auto.
    + apply sym_skip.
    + now apply sym_seq, IH.
Qed.

Lemma in_prune solve l s : In s (prune solve l) <-> In s l /\ solve (path s) <> Unsat.
Proof. unfold prune. rewrite filter_In. now destruct (solve (path s)). Qed.

Lemma breadth_first_lawful : Lawful breadth_first.
Proof. intros turn waiting new s. apply in_app_iff. Qed.

Lemma depth_first_lawful : Lawful depth_first.
Proof. intros turn waiting new s. unfold depth_first. rewrite in_app_iff. tauto. Qed.

Section Run.
  Variables (solve : solver) (schedule : scheduler) (l : list sym_state).

  (** The states that wait at turn [i]. The stream shows the first of them. *)
  Fixpoint frontier (i : nat) : list sym_state :=
    match i with
    | 0 => prune solve l
    | S i => advance solve schedule i (frontier i)
    end.

  Lemma run_frontier i : run solve schedule l @ i = hd_error (frontier i).
  Proof.
    enough (H : forall k, run_from solve schedule k (frontier k) @ i = hd_error (frontier (i + k)))
      by (rewrite (plus_n_O i) at 2; apply (H 0)).
    induction i as [| i IH]; intro k; [easy |].
    rewrite Nat.add_succ_comm. apply (IH (S k)).
  Qed.

  Lemma run_in_frontier i s : run solve schedule l @ i = Some s -> In s (frontier i).
  Proof. rewrite run_frontier. destruct (frontier i); intros [= ->]. now left. Qed.

  Theorem run_finished i j :
    i <= j -> run solve schedule l @ i = None -> run solve schedule l @ j = None.
  Proof.
    rewrite !run_frontier. induction 1 as [| j _ IH]; auto.
    intros E%IH. simpl. now destruct (frontier j).
  Qed.

  Hypothesis lawful : Lawful schedule.

  Definition reachable_from (s' : sym_state) : Prop := exists s, In s l /\ s ==>* s'.

  Lemma frontier_sound i : forall s, In s (frontier i) -> reachable_from s.
  Proof.
    induction i as [| i IH]; simpl; intros s H.
    - apply in_prune in H as [H _]. exists s. auto using rt_refl.
    - destruct (frontier i) as [| taken waiting]; [easy |].
      apply lawful in H as [H | [H%expand_sound _]%in_prune]; [auto with datatypes |].
      destruct (IH taken) as (s0 & ? & ?); [now left |].
      exists s0. eauto using rt_trans, rt_step.
  Qed.

  Theorem run_sound i s : run solve schedule l @ i = Some s -> reachable_from s.
  Proof. eauto using frontier_sound, run_in_frontier. Qed.
End Run.

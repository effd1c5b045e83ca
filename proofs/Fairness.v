(** * A fair [run] yields every reachable state that is not pruned

    The paper proves this of a queue, by counting positions. The argument needs
    only that no state waits for ever, so a queue is one case among several. *)

From WiSE Require Export Run Reachability.

Definition Fair (solve : solver) (schedule : scheduler) (l : list sym_state) : Prop :=
  forall i s, In s (frontier solve schedule l i) ->
    exists j, i <= j /\ run solve schedule l @ j = Some s.

(** The solver prunes nothing on the way to [s']. *)
Definition Spares (solve : solver) (s' : sym_state) : Prop :=
  forall s, s ==>* s' -> solve (path s) <> Unsat.

Lemma no_pruning_spares s : Spares no_pruning s.
Proof. easy. Qed.

Lemma feasible_spared solve V s : UnsatIsRight solve -> V |= path s -> Spares solve s.
Proof. intros right H s0 R. eauto using sym_steps_path. Qed.

Section Completeness.
  Variables (solve : solver) (schedule : scheduler) (l : list sym_state).
  Hypotheses (lawful : Lawful schedule) (fair : Fair solve schedule l).

  Lemma fair_steps_complete s s' :
    s ==>* s' -> Spares solve s' ->
    forall i, run solve schedule l @ i = Some s ->
    exists j, i <= j /\ run solve schedule l @ j = Some s'.
  Proof.
    induction 1 as [s s' R | | s s' s'' _ IH1 R IH2]; intros spared i H.
    - destruct (fair (S i) s') as (j & ? & ?); [| exists j; auto with arith].
      rewrite run_frontier in H. simpl.
      destruct (frontier solve schedule l i); inversion H; subst.
      apply lawful. rewrite in_prune, <- expand_sound. auto using rt_refl.
    - eauto.
    - destruct IH1 with i as (j & ? & ?); [intros ? ?; eauto using rt_trans | easy |].
      destruct IH2 with j as (k & ? & ?); eauto using Nat.le_trans.
  Qed.

  Theorem fair_run_complete s s' :
    In s l -> s ==>* s' -> Spares solve s' -> exists j, run solve schedule l @ j = Some s'.
  Proof.
    intros H R spared.
    destruct (fair 0 s) as (i & _ & Hi); [apply in_prune; auto |].
    destruct (fair_steps_complete s s' R spared i Hi) as (j & _ & ?). eauto.
  Qed.
End Completeness.

(** ** A queue is fair: each turn, one state fewer stands ahead of [s] *)

Theorem breadth_first_fair solve l : Fair solve breadth_first l.
Proof.
  intros i s (ahead & behind & E)%in_split. revert i behind E.
  induction ahead as [| taken ahead IH]; intros i behind E.
  - exists i. now rewrite run_frontier, E.
  - destruct (IH (S i) (behind ++ prune solve (expand taken))) as (j & ? & ?).
    + simpl. rewrite E. symmetry. apply (app_assoc ahead (s :: behind)).
    + exists j. auto with arith.
Qed.

Theorem run_steps_complete l s s' i :
  s ==>* s' -> run no_pruning breadth_first l @ i = Some s ->
  exists j, i <= j /\ run no_pruning breadth_first l @ j = Some s'.
Proof.
  eauto using fair_steps_complete, breadth_first_lawful, breadth_first_fair, no_pruning_spares.
Qed.

Theorem run_complete s s' : s ==>* s' -> exists j, run no_pruning breadth_first [s] @ j = Some s'.
Proof. intro R. destruct (run_steps_complete [s] s s' 0 R) as (j & _ & ?); eauto. Qed.

(** ** A run that finishes was fair, depth-first or not *)

Theorem finished_fair solve schedule l n :
  Lawful schedule -> run solve schedule l @ n = None -> Fair solve schedule l.
Proof.
  intros lawful finished i s.
  assert (exists k, run solve schedule l @ (k + i) = None) as [k E]
    by (exists n; apply run_finished with n; auto with arith).
  revert i E. induction k as [| k IH]; intros i E H.
  - rewrite run_frontier in E. simpl in E. now destruct (frontier solve schedule l i).
  - destruct (frontier solve schedule l i) as [| taken waiting] eqn:F; [easy |].
    destruct H as [-> | H].
    + exists i. now rewrite run_frontier, F.
    + destruct (IH (S i)) as (j & ? & ?).
      * now rewrite <- Nat.add_succ_comm.
      * simpl. rewrite F. apply lawful. now left.
      * exists j. auto with arith.
Qed.

(** ** Diving is fair, if now and then the oldest state gets a turn *)

Section Diving.
  Variable oldest_goes : nat -> bool.
  Hypothesis now_and_then : forall i, exists k, oldest_goes (k + i) = true.

  Definition last_to_front (l : list sym_state) : list sym_state :=
    match rev l with
    | [] => []
    | oldest :: others => oldest :: rev others
    end.

  Definition diving : scheduler := fun turn waiting new =>
    if oldest_goes turn then last_to_front (new ++ waiting) else new ++ waiting.

  Lemma last_to_front_snoc l s : last_to_front (l ++ [s]) = s :: l.
  Proof. unfold last_to_front. now rewrite rev_unit, rev_involutive. Qed.

  Lemma diving_lawful : Lawful diving.
  Proof.
    intros turn waiting new s. rewrite or_comm, <- in_app_iff. unfold diving.
    destruct (oldest_goes turn); [| easy].
    destruct (new ++ waiting) as [| oldest others _] using rev_ind; [easy |].
    rewrite last_to_front_snoc, in_app_iff. simpl. tauto.
  Qed.

  (** Either [s] goes, or the oldest state's turn comes with the same states older than [s]. *)
  Lemma diving_waits solve l s older k : forall i newer,
    oldest_goes (k + i) = true -> frontier solve diving l i = newer ++ s :: older ->
    exists j, i <= j /\ (run solve diving l @ j = Some s \/
      exists newer, frontier solve diving l j = last_to_front (newer ++ s :: older)).
  Proof.
    induction k as [k IH] using lt_wf_ind; intros i [| taken newer] goes E.
    { exists i. rewrite run_frontier, E. auto. }
    assert (next : frontier solve diving l (S i) =
      diving i (newer ++ s :: older) (prune solve (expand taken))) by (simpl; now rewrite E).
    unfold diving at 2 in next. rewrite app_assoc in next.
    destruct (oldest_goes i) eqn:now; [exists (S i); eauto |].
    destruct k as [| k]; [simpl in goes; congruence |]. rewrite Nat.add_succ_comm in goes.
    destruct (IH k (le_n _) _ _ goes next) as (j & ? & ?). exists j. auto with arith.
  Qed.

  Theorem diving_fair solve l : Fair solve diving l.
  Proof.
    intros i s (newer & older & E)%in_split. revert i newer E.
    induction older as [| oldest older IH] using rev_ind; intros i newer E;
      destruct (now_and_then i) as [k goes];
      destruct (diving_waits _ _ _ _ _ _ _ goes E) as (j & ? & [? | [newer' F]]); eauto.
    - exists j. now rewrite run_frontier, F, last_to_front_snoc.
    - rewrite app_comm_cons, app_assoc, last_to_front_snoc in F.
      destruct (IH j (oldest :: newer') F) as (m & ? & ?). eauto using Nat.le_trans.
  Qed.
End Diving.

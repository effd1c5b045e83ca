(** * [find_bugs] reports only bugs, reports every bug, and means [Finished] *)

From WiSE Require Export Fairness Bugs.

(** A state with an unsatisfiable path represents nothing, so it is valid. *)
Definition ValidStatus (A : bexpr) (p : stmt) (message : status) : Prop :=
  match message with
  | BugFound s => forall c, Represents s c -> IsBug A p c
  | Pending | Finished => True
  end.

Section Discovery.
  Variables (solve : solver) (schedule : scheduler) (A : bexpr) (p : stmt).

  Let taken := run solve schedule [start A p].
  Let messages := find_bugs solve schedule A p.

  Lemma found_iff i s : messages @ i = BugFound s <-> taken @ i = Some s /\ is_stuck s = true.
  Proof.
    unfold messages, find_bugs. rewrite Streams.Str_nth_map. fold taken.
    destruct (taken @ i) as [s' |]; simpl; [destruct (is_stuck s') eqn:? |]; intuition congruence.
  Qed.

  Lemma finished_iff i : messages @ i = Finished <-> taken @ i = None.
  Proof.
    unfold messages, find_bugs. rewrite Streams.Str_nth_map. fold taken.
    destruct (taken @ i) as [s |]; simpl; [destruct (is_stuck s) |]; easy.
  Qed.

  Theorem sound_termination i j : i <= j -> messages @ i = Finished -> messages @ j = Finished.
  Proof. rewrite !finished_iff. apply run_finished. Qed.

  Hypothesis lawful : Lawful schedule.

  (** Every input that satisfies a reported path fails. *)
  Lemma found_sound i s V0 :
    messages @ i = BugFound s -> V0 |= path s ->
    V0 |= A /\ (V0, p) -->* concretize V0 s /\ Stuck (concretize V0 s).
  Proof.
    intros [shown stuck]%found_iff H.
    apply (run_sound _ _ _ lawful) in shown as (s0 & [<- | []] & R).
    rewrite <- and_assoc, Stuck_iff_fail. split; [| easy]. now apply input_sound with s.
  Qed.

  Theorem relative_soundness i : ValidStatus A p (messages @ i).
  Proof.
    destruct (messages @ i) as [| s |] eqn:E; try easy. intros c (V0 & -> & H).
    destruct (found_sound i s V0 E H) as (? & ? & ?). split; [now exists V0 | easy].
  Qed.

  Hypothesis right : UnsatIsRight solve.

  Lemma found_complete V0 c :
    Fair solve schedule [start A p] -> V0 |= A -> (V0, p) -->* c -> Stuck c ->
    exists i s, messages @ i = BugFound s /\ sim V0 c s.
  Proof.
    intros fair H steps stuck%Stuck_iff_fail.
    destruct (input_complete _ _ _ _ H steps) as (s & R & -> & feasible).
    destruct (fair_run_complete _ _ _ lawful fair (start A p) s) as [i ?];
      eauto using feasible_spared, in_eq.
    exists i, s. now rewrite found_iff.
  Qed.

  (** Every failing input satisfies some reported path. *)
  Theorem fair_completeness V0 :
    Fair solve schedule [start A p] -> BadInput A p V0 ->
    exists i s, messages @ i = BugFound s /\ V0 |= path s.
  Proof.
    intros fair (H & c & steps & stuck).
    destruct (found_complete V0 c) as (i & s & ? & _ & ?); eauto.
  Qed.

  (** So it does in any run that finishes, and before the end. *)
  Theorem finished_completeness V0 n :
    messages @ n = Finished -> BadInput A p V0 ->
    exists i s, i < n /\ messages @ i = BugFound s /\ V0 |= path s.
  Proof.
    intros finished bad.
    destruct (fair_completeness V0) as (i & s & found & H); [| easy |].
    - now apply finished_fair with n, finished_iff.
    - exists i, s. repeat split; auto. apply Nat.nle_gt. intro late.
      now rewrite (sound_termination n i) in found.
  Qed.
End Discovery.

Theorem pruning_loses_no_bug solve A p c :
  UnsatIsRight solve -> IsBug A p c ->
  exists i s, find_bugs solve breadth_first A p @ i = BugFound s /\ Represents s c.
Proof.
  intros right [(V0 & H & steps) stuck].
  destruct (found_complete solve _ A p breadth_first_lawful right V0 c) as (i & s & ? & ?);
    auto using breadth_first_fair.
  exists i, s. split; [easy | now exists V0].
Qed.

Theorem relative_completeness A p c :
  IsBug A p c ->
  exists i s, find_bugs no_pruning breadth_first A p @ i = BugFound s /\ Represents s c.
Proof. now apply pruning_loses_no_bug. Qed.

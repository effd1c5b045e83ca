(** * Symbolic execution reaches exactly the states that some input reaches *)

From WiSE Require Export Symbolic.

Definition Reach_sym (A : bexpr) (p : stmt) (c : state) : Prop :=
  exists V0 s, start A p ==>* s /\ sim V0 c s.

(** ** Soundness *)

Lemma sym_step_path V s s' : s ==> s' -> V |= path s' -> V |= path s.
Proof. induction 1; rewrite ?branch_path; simpl; tauto. Qed.

Lemma sym_steps_path V s s' : s ==>* s' -> V |= path s' -> V |= path s.
Proof. induction 1; eauto using sym_step_path. Qed.

Lemma sym_step_step V s s' :
  s ==> s' -> V |= path s' -> concretize V s --> concretize V s'.
Proof.
  induction 1; rewrite ?branch_path; unfold concretize; simpl;
    rewrite ?comp_aeval; intuition auto using step.
Qed.

Lemma sym_steps_steps V s s' :
  s ==>* s' -> V |= path s' -> concretize V s -->* concretize V s'.
Proof.
  induction 1; eauto using rt_step, rt_refl, sym_step_step.
  intro. apply rt_trans with (concretize V y); eauto using sym_steps_path.
Qed.

Lemma input_sound A p V0 c s :
  start A p ==>* s -> sim V0 c s -> V0 |= A /\ (V0, p) -->* c.
Proof.
  intros R [-> H]. split.
  - exact (sym_steps_path _ _ _ R H).
  - exact (sym_steps_steps _ _ _ R H).
Qed.

Theorem Reach_sound A p c : Reach_sym A p c -> Reach A p c.
Proof. intros (V0 & s & R & H). exists V0. eauto using input_sound. Qed.

(** ** Completeness *)

Lemma step_simulation_diagram V0 c c' :
  c --> c' -> forall s, sim V0 c s -> exists s', s ==> s' /\ sim V0 c' s'.
Proof.
  induction 1 as [| | | V V' p p' q _ IH | | | |];
    intros [P S r] [E HP]; injection E as -> <-.
  - eexists; split; [apply sym_assign |]. now rewrite <- comp_update.
  - eexists; split; [apply sym_assume |]. split; now rewrite ?branch_path.
  - eexists; split; [apply sym_skip |]. easy.
  - destruct (IH (Sym P S p)) as ([P' S' r] & R & [= -> ->] & HP'); [easy |].
    eexists; split; [apply sym_seq, R |]. easy.
  - eexists; split; [apply sym_then |]. split; now rewrite ?branch_path.
  - eexists; split; [apply sym_else |]. split; now rewrite ?branch_path.
  - eexists; split; [apply sym_loop |]. split; now rewrite ?branch_path.
  - eexists; split; [apply sym_exit |]. split; now rewrite ?branch_path.
Qed.

Lemma steps_simulation_diagram V0 c c' :
  c -->* c' -> forall s, sim V0 c s -> exists s', s ==>* s' /\ sim V0 c' s'.
Proof.
  induction 1 as [c c' R | | c c' c'' _ IH1 _ IH2]; intros s H.
  - destruct (step_simulation_diagram V0 c c' R s H) as (s' & ? & ?). eauto using rt_step.
  - eauto using rt_refl.
  - destruct (IH1 s H) as (s' & ? & H'), (IH2 s' H') as (s'' & ? & ?). eauto using rt_trans.
Qed.

Lemma input_complete A p V0 c :
  V0 |= A -> (V0, p) -->* c -> exists s, start A p ==>* s /\ sim V0 c s.
Proof. intros H R. now apply (steps_simulation_diagram _ _ _ R). Qed.

Theorem Reach_complete A p c : Reach A p c -> Reach_sym A p c.
Proof. intros (V0 & H & R). exists V0. now apply input_complete. Qed.

Theorem Reach_correct A p c : Reach_sym A p c <-> Reach A p c.
Proof. split; [apply Reach_sound | apply Reach_complete]. Qed.

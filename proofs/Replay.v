(** * Replay: running a witness on a concrete interpreter

    Nothing here depends on the symbolic semantics, or on a solver. *)

From WiSE Require Export Concrete.

Fixpoint next (V : env) (p : stmt) : option state :=
  match p with
  | Skip | Fail => None
  | Assign x e => Some (update V x (aeval V e), Skip)
  | Assume b => if beval V b then Some (V, Skip) else None
  | Seq Skip q => Some (V, q)
  | Seq p q => option_map (fun '(V', p') => (V', Seq p' q)) (next V p)
  | If b p q => Some (V, if beval V b then p else q)
  | While b p => Some (V, if beval V b then Seq p (While b p) else Skip)
  end.

Fixpoint fails_within (fuel : nat) (c : state) : bool :=
  match fuel, next (fst c) (snd c) with
  | S fuel, Some c' => fails_within fuel c'
  | _, _ => begins_with_fail (snd c)
  end.

Definition replay (fuel : nat) (A : bexpr) (p : stmt) (V0 : env) : bool :=
  beval V0 A && fails_within fuel (V0, p).

Lemma next_sound V p : forall c', next V p = Some c' -> (V, p) --> c'.
Proof.
  induction p as [| | | b | p IH q _ | b | b]; intros c' H;
    try solve [simpl in H; try destruct (beval V b) eqn:E; inversion H;
               constructor; simpl; now rewrite ?E].
  simpl in H. destruct (next V p) as [[V' p'] |] eqn:E, p;
    try easy; injection H as <-; auto using step.
Qed.

Lemma next_complete c c' : c --> c' -> next (fst c) (snd c) = Some c'.
Proof.
  induction 1 as [| | | V V' p p' q _ IH | | | |]; simpl in *;
    try solve [easy | now destruct (beval V b)].
  rewrite IH. now destruct p.
Qed.

Lemma fails_within_sound fuel : forall c,
  fails_within fuel c = true -> exists c', c -->* c' /\ Stuck c'.
Proof.
  induction fuel as [| fuel IH]; intros [V p]; simpl;
    [| destruct (next V p) as [c |] eqn:E];
    try solve [exists (V, p); rewrite Stuck_iff_fail; auto using rt_refl].
  intros (c' & ? & ?)%IH. exists c'. eauto using rt_trans, rt_step, next_sound.
Qed.

Lemma fails_within_complete c c' :
  c -->* c' -> Stuck c' -> exists fuel, fails_within fuel c = true.
Proof.
  intros steps%clos_rt_rt1n stuck%Stuck_iff_fail. induction steps as [| c c1 c' R _ IH].
  - now exists 0.
  - destruct (IH stuck) as [fuel H]. exists (S fuel). simpl. now rewrite (next_complete c c1).
Qed.

Theorem replay_correct A p V0 : (exists fuel, replay fuel A p V0 = true) <-> BadInput A p V0.
Proof.
  unfold replay. split.
  - intros [fuel [H ?]%andb_prop]. split; eauto using fails_within_sound.
  - intros (-> & c & steps & stuck). exact (fails_within_complete _ _ steps stuck).
Qed.

(** * Three views of bug finding

    Is this state a bug? Has this program one? Does this input cause one?
    Symbolic execution answers each as concrete execution does. *)

From WiSE Require Export Reachability.

Definition IsBug_sym (A : bexpr) (p : stmt) (c : state) : Prop :=
  Reach_sym A p c /\ Stuck c.

Definition HasBug_sym (A : bexpr) (p : stmt) : Prop :=
  exists c, IsBug_sym A p c.

Definition BadInput_sym (A : bexpr) (p : stmt) (V0 : env) : Prop :=
  exists c s, start A p ==>* s /\ sim V0 c s /\ Stuck c.

Theorem IsBug_correct A p c : IsBug_sym A p c <-> IsBug A p c.
Proof. unfold IsBug_sym, IsBug. now rewrite Reach_correct. Qed.

Theorem HasBug_correct A p : HasBug_sym A p <-> HasBug A p.
Proof. split; intros [c H]; exists c; now apply IsBug_correct. Qed.

Theorem BadInput_correct A p V0 : BadInput_sym A p V0 <-> BadInput A p V0.
Proof.
  split.
  - intros (c & s & R & H & stuck).
    destruct (input_sound _ _ _ _ _ R H). split; eauto.
  - intros (H & c & R & stuck).
    destruct (input_complete _ _ _ _ H R) as (s & ? & ?). now exists c, s.
Qed.

(** * Extraction to OCaml

    [find_bugs] is the function that the theorems speak of. The only changes of
    representation are the standard library's: Zarith integers, native strings. *)

From Coq Require Import ExtrOcamlBasic ExtrOcamlZBigInt ExtrOcamlNativeString.
From WiSE Require Import Finder.

Extraction "finder.ml" find_bugs no_pruning breadth_first depth_first lookup arith related.

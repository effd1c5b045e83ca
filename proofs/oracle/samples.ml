(* Evaluates terms on all samples at once.

   This is [aeval] and [beval] with a cache. Symbolic terms share their parts:
   after [x = x + x] has run 60 times, [x] is a graph of 61 nodes, but a tree
   that no plain evaluator would finish. *)

open Finder

(* Remembers the result for each node, by its address. *)
let memoize (type node) (compute : (node -> 'a) -> node -> 'a) : node -> 'a =
  let module Cache = Hashtbl.Make (struct
    type t = node
    let equal = ( == )
    let hash = Hashtbl.hash
  end) in
  let cache = Cache.create 256 in
  let rec cached node =
    match Cache.find_opt cache node with
    | Some result -> result
    | None ->
        let result = compute cached node in
        Cache.add cache node result;
        result
  in
  cached

(* The value of an expression on each sample. *)
let values samples =
  memoize (fun values -> function
    | Int n -> Array.map (fun _ -> n) samples
    | Var x -> Array.map (List.assoc x) samples
    | Arith (op, e1, e2) -> Array.map2 (arith op) (values e1) (values e2))

(* Whether a condition holds on each sample. *)
let truths samples values =
  memoize (fun truths -> function
    | Bool value -> Array.map (fun _ -> value) samples
    | Not b -> Array.map not (truths b)
    | And (b1, b2) -> Array.map2 ( && ) (truths b1) (truths b2)
    | Or (b1, b2) -> Array.map2 ( || ) (truths b1) (truths b2)
    | Compare (op, e1, e2) -> Array.map2 (related op) (values e1) (values e2))

let environment sample x = Option.value (List.assoc_opt x sample) ~default:Big_int_Z.zero_big_int

(* A solver that takes the samples for all the inputs there are. *)
let solver samples truths condition =
  let holds = truths condition in
  let rec search i =
    if i = Array.length samples then Unsat
    else if holds.(i) then Sat (environment samples.(i))
    else search (i + 1)
  in
  search 0

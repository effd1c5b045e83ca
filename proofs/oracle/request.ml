(* Reads one request. The grammar is at the top of oracle.ml. *)

open Sexp

type t = {
  states : int;
  depth_first : bool;
  prune : bool;
  variables : string list;
  samples : (string * Z.t) list array;
  assumption : Finder.bexpr;
  program : Finder.stmt;
}

let expected what found = failwith (Printf.sprintf "expected %s, found %s" what (to_string found))
let is_digit c = '0' <= c && c <= '9'

let is_integer atom =
  let sign = if atom.[0] = '-' then 1 else 0 in
  let digits = String.sub atom sign (String.length atom - sign) in
  digits <> "" && String.for_all is_digit digits

let integer = function
  | Atom atom when is_integer atom -> Z.of_string atom
  | other -> expected "an integer" other

let count sexp =
  let n = integer sexp in
  if Z.sign n >= 0 && Z.fits_int n then Z.to_int n else expected "a count" sexp

let flag = function
  | Atom "true" -> true
  | Atom "false" -> false
  | other -> expected "true or false" other

let name = function
  | Atom atom when not (is_integer atom) -> atom
  | other -> expected "a name" other

let variable variables = function
  | Atom x when List.mem x variables -> x
  | other -> expected "a listed variable" other

let sample variables = function
  | List values when List.compare_lengths values variables = 0 ->
      List.combine variables (List.map integer values)
  | other -> expected "a value for each variable" other

let rec aexpr variables sexp : Finder.aexpr =
  let e = aexpr variables in
  match sexp with
  | Atom atom when is_integer atom -> Int (integer sexp)
  | Atom _ -> Var (variable variables sexp)
  | List [ Atom "+"; e1; e2 ] -> Arith (Add, e e1, e e2)
  | List [ Atom "-"; e1; e2 ] -> Arith (Sub, e e1, e e2)
  | List [ Atom "-"; e1 ] -> Arith (Sub, Int Z.zero, e e1)
  | other -> expected "an expression" other

let comparators : (string * Finder.comparator) list =
  [ ("==", Equal); ("!=", Unequal); ("<", Less); ("<=", AtMost); (">", Greater); (">=", AtLeast) ]

let rec bexpr variables sexp : Finder.bexpr =
  let e = aexpr variables and b = bexpr variables in
  match sexp with
  | Atom _ -> Bool (flag sexp)
  | List [ Atom "not"; b1 ] -> Not (b b1)
  | List [ Atom "and"; b1; b2 ] -> And (b b1, b b2)
  | List [ Atom "or"; b1; b2 ] -> Or (b b1, b b2)
  | List [ Atom op; e1; e2 ] when List.mem_assoc op comparators ->
      Compare (List.assoc op comparators, e e1, e e2)
  | other -> expected "a condition" other

let rec stmt variables sexp : Finder.stmt =
  let b = bexpr variables and s = stmt variables in
  match sexp with
  | Atom "skip" | List [ Atom "seq" ] -> Skip
  | Atom "fail" -> Fail
  | List [ Atom "="; x; value ] -> Assign (variable variables x, aexpr variables value)
  | List [ Atom "assume"; condition ] -> Assume (b condition)
  | List [ Atom "seq"; last ] -> s last
  | List (Atom "seq" :: first :: rest) -> Seq (s first, s (List (Atom "seq" :: rest)))
  | List [ Atom "if"; condition; yes; no ] -> If (b condition, s yes, s no)
  | List [ Atom "while"; condition; body ] -> While (b condition, s body)
  | other -> expected "a statement" other

(* Raises [Failure], with the reason, on a malformed request. *)
let of_line line =
  match Sexp.parse line with
  | [ List [ Atom "states"; states ];
      List [ Atom "depth-first"; depth_first ];
      List [ Atom "prune"; prune ];
      List (Atom "variables" :: variables);
      List (Atom "samples" :: samples);
      List [ Atom "path"; assumption ];
      List [ Atom "program"; program ] ] ->
      let variables = List.map name variables in
      { states = count states;
        depth_first = flag depth_first;
        prune = flag prune;
        variables;
        samples = Array.map (sample variables) (Array.of_list samples);
        assumption = bexpr variables assumption;
        program = stmt variables program }
  | _ -> failwith "expected states, depth-first, prune, variables, samples, path, program"

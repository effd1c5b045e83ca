(* S-expressions without quoting: atoms, and lists in parentheses. *)

type t = Atom of string | List of t list

let tokens text =
  let spaced = Buffer.create (String.length text) in
  String.iter
    (function
      | '(' -> Buffer.add_string spaced " ( "
      | ')' -> Buffer.add_string spaced " ) "
      | '\t' | '\r' -> Buffer.add_char spaced ' '
      | c -> Buffer.add_char spaced c)
    text;
  String.split_on_char ' ' (Buffer.contents spaced) |> List.filter (( <> ) "")

(* All the expressions in [text]. Raises [Failure] unless parentheses match. *)
let parse text =
  let rec read items outer tokens =
    match (tokens, outer) with
    | [], [] -> List.rev items
    | "(" :: rest, _ -> read [] (items :: outer) rest
    | ")" :: rest, parent :: outer -> read (List (List.rev items) :: parent) outer rest
    | ([] | ")" :: _), _ -> failwith "unbalanced parentheses"
    | atom :: rest, _ -> read (Atom atom :: items) outer rest
  in
  read [] [] (tokens text)

let rec to_string = function
  | Atom atom -> atom
  | List items -> "(" ^ String.concat " " (List.map to_string items) ^ ")"

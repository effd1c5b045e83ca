(* The proved finder as a program, for tests to compare another engine with.

   It answers requests from standard input until that ends, and flushes each
   reply. known.in and known.out show an exchange.

   A request is one line, with these seven fields in this order:

     (states N)            how many positions of the stream to report
     (depth-first FLAG)    false is breadth-first
     (prune FLAG)          whether to drop the states that no sample reaches
     (variables NAME ...)  every variable in the request, input or not
     (samples (INT ...) ...)   inputs, each with a value for each variable
     (path B)              the initial path condition
     (program S)

     S    ::= skip | fail | (= NAME E) | (assume B) | (seq S ...)
            | (if B S S) | (while B S)
     B    ::= FLAG | (not B) | (and B B) | (or B B) | (OP E E)
     OP   ::= == | != | < | <= | > | >=
     E    ::= INT | NAME | (+ E E) | (- E E) | (- E)
     FLAG ::= true | false

   An INT is decimal, of any size, and may start with a minus. (seq) is skip,
   (seq S) is S, and an assertion is sent as (if B skip fail).

   The reply has exactly N lines, one for each position, and then the line
   "end". Each of the N is one of:

     pending
     finished
     bug ROW ...

   A bug has a ROW for each sample, in order, such as "true,3,-1": whether the
   path condition holds on that sample, then the value that the symbolic store
   gives each variable. A malformed request gets "error REASON" and "end".

   With pruning on, a path that no sample satisfies counts as unsatisfiable, the
   initial one too. That is exact if the samples are all the inputs that the
   initial path condition allows.

   With pruning off no solver is asked, so, as in the paper, a state that begins
   with fail is a "bug" even if its path is unsatisfiable. Its rows then all
   start with "false", and an engine that reports only real bugs is pending. *)

open Finder

let print_bug holds columns =
  print_string "bug";
  holds
  |> Array.iteri (fun sample holds ->
         print_string (if holds then " true" else " false");
         columns
         |> List.iter (fun column ->
                print_char ',';
                print_string (Big_int_Z.string_of_big_int column.(sample))));
  print_char '\n'

let reply (request : Request.t) =
  let values = Samples.values request.samples in
  let truths = Samples.truths request.samples values in
  let solve = if request.prune then Samples.solver request.samples truths else no_pruning in
  let schedule = if request.depth_first then depth_first else breadth_first in
  let messages = ref (find_bugs solve schedule request.assumption request.program) in
  for _ = 1 to request.states do
    let (Cons (message, rest)) = Lazy.force !messages in
    messages := rest;
    match message with
    | Pending -> print_string "pending\n"
    | Finished -> print_string "finished\n"
    | BugFound { path; store; _ } ->
        print_bug (truths path) (List.map (fun x -> values (lookup store x)) request.variables)
  done

let rec serve () =
  match input_line stdin with
  | exception End_of_file -> ()
  | line ->
      (match Request.of_line line with
      | request -> reply request
      | exception Failure reason -> print_endline ("error " ^ reason));
      print_endline "end";
      serve ()

let () = serve ()

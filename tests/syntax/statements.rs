//! Statements, blocks and what separates them.

use wise::{BugKind, Outcome};

use crate::{assert_all_complete, assert_all_refused, run};

#[test]
fn semicolons_and_line_breaks_separate() {
    assert_all_complete(&[
        "x = 1; y = 2;",
        "x = 1\n\n# nothing\ny = 2\n;assert x + y == 3\n",
        "if true then skip; else skip; fi; while false do skip; od;",
    ]);
    assert_all_refused(&[
        ("x = 1 @y = 2", "expected `;` or a line break"),
        ("if true then skip fi @skip", "expected `;` or a line break"),
        ("skip;@;", "expected a statement"),
        ("@; skip", "expected a statement"),
    ]);
}

#[test]
fn a_line_break_does_not_end_what_can_continue() {
    assert_all_complete(&[
        "x = 5\n- 2\nassert x == 3",
        "x\n=\n5 +\n2\nassert x\n== 7",
        "assert false\nor true",
        "proc f(a,\nb) begin return\na + b end\nassert f\n(1,\n2) == 3",
    ]);
}

#[test]
fn the_whole_text_must_parse() {
    assert_all_refused(&[
        ("@", "expected a statement"),
        ("@# only a comment", "expected a statement"),
        ("input u8 x@", "expected a statement"),
        ("skip\n@fi", "closes nothing"),
        ("skip\n@}", "closes nothing"),
        ("skip\n@*", "expected a statement"),
        ("if true then @fi", "write `skip`"),
        ("if true then skip else @fi", "write `skip`"),
        ("\nif true then skip@", "`fi` to close the `if` on line 2"),
        ("while true do skip @fi", "`od` to close the `while`"),
        ("if true then skip else skip @else skip fi", "expected `fi`"),
    ]);
}

#[test]
fn braces_may_be_empty_and_mix_with_the_papers_forms() {
    assert_all_complete(&[
        "if true { } else { fail }",
        "if false { fail } else { }",
        "x = 0; loop x < 3 { x = x + 1 }; assert x == 3",
        "loop false { }",
        "if true then if false { fail } else fail fi",
        "x = 0; if true then if false { fail } else { x = 1 } else fail fi; assert x == 1",
    ]);
}

#[test]
fn break_and_continue_belong_to_the_innermost_loop() {
    assert_all_complete(&[
        "i = 0; n = 0
         while i < 5 do
           i = i + 1
           if i % 2 == 0 then continue fi
           while true do break od
           n = n + i
         od
         assert n == 9",
        "macro leave begin break end\nwhile true do leave od",
    ]);
    assert_all_refused(&[
        ("if true then @break fi", "outside any loop"),
        ("while false do skip od; @continue", "outside any loop"),
        ("proc f() begin @break end\nwhile true do f() od", "outside any loop"),
    ]);
}

#[test]
fn arrays_are_fresh_and_zero_filled() {
    assert_all_complete(&[
        "array a[3]; a[1] = 7; assert a[0] == 0 and a[1] == 7 and len(a) == 3",
        "assert len(a) == 0; array a[2]; a[0] = 1; array a[4]; assert a[0] == 0",
    ]);
    assert_all_refused(&[
        ("x = @a[0]", "`a` is not an array"),
        ("array a[1]; x = @a", "as an array and as a number"),
        ("a = 1; array @a[1]", "as an array and as a number"),
    ]);
}

#[test]
fn a_run_ends_at_the_first_token_of_its_last_statement() {
    for (text, outcome, place) in [
        ("skip\n  fail", Outcome::Failed(BugKind::Fail), "2:3"),
        ("skip; assert\n\n1 > 2", Outcome::Failed(BugKind::Assertion), "1:7"),
        ("\nx = 1 +\n1 / 0", Outcome::Failed(BugKind::DivisionByZero), "2:1"),
        ("array a[-1]", Outcome::Failed(BugKind::OutOfBounds), "1:1"),
        ("skip; assume false; fail", Outcome::Discarded, "1:7"),
    ] {
        let run = run(text);
        assert_eq!((run.outcome(), run.location().to_string().as_str()), (outcome, place));
    }
}

#[test]
fn the_first_grammars_words_are_reserved() {
    let words =
        "skip fail assert if then else fi while do od macro begin end true false not and or";
    for word in words.split(' ') {
        crate::refusal(format!("{word} = 1"));
        crate::refusal(format!("x = {word} + 1"));
        crate::refusal(format!("macro {word} begin skip end skip"));
    }
}

#[test]
fn every_later_word_is_still_a_name() {
    let words =
        "assume loop break continue return array input proc len any floordiv floormod u8 i64";
    for w in words.split(' ') {
        assert_all_complete(&[
            &format!("{w} = 2; x = {w}\ny = {w} + 1; assert x == 2 and y == 3"),
            &format!("array {w}[2]; {w}[1] = 5; assert {w}[1] == 5"),
            &format!("macro {w}(x) begin x = 4 end\n{w}(y); assert y == 4"),
            &format!("macro {w} begin skip end\n{w}"),
            &format!("macro m({w}) begin {w} = {w} + 1 end\nx = 1; m(x); assert x == 2"),
            &format!("proc {w}(x) begin assert x == 6 end\n{w}(6); assert {w}(6) == 0"),
            &format!("proc f({w}) begin return {w}\nend\nassert f(3) == 3"),
        ]);
        crate::parse(format!("input u8 {w}\nassert {w} < 256"));
    }
}

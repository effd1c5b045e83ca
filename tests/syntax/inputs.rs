//! Which variables are inputs, and assumptions from outside the text.

use wise::{ParseError, ParseOptions, Program};

use crate::parse;

fn names(program: &Program) -> String {
    program.inputs().map(|input| input.name()).collect::<Vec<_>>().join(" ")
}

fn assuming(assumption: &str, text: &str) -> Result<Program, ParseError> {
    let mut options = ParseOptions::default();
    options.assumptions.push(assumption.into());
    Program::parse_with(text, &options)
}

#[test]
fn an_input_is_read_before_it_is_assigned_on_some_route() {
    for (text, inputs) in [
        ("x = 1; y = x", ""),
        ("x = x + 1", "x"),
        ("z = b + a; z = c + a", "b a c"),
        ("input u8 unused; input u8 n; y = m + n", "unused n m"),
        ("if c > 0 then x = 1 fi; y = x", "c x"),
        ("if c > 0 then skip else x = 1 fi; y = x", "c x"),
        ("if c > 0 then x = 1 else x = 2 fi; y = x", "c"),
        ("if c > 0 then x = 1 else y = x fi", "c x"),
        ("if c > 0 { } else { x = 1 }; y = x", "c x"),
        ("if c > 0 then x = 1 else fail fi; y = x", "c"),
        ("if c > 0 then return else x = 1 fi; y = x", "c"),
        ("if c > 0 then if c > 1 then x = 1 fi else x = 2 fi; y = x", "c x"),
        ("if true then x = 1 fi; y = x", "x"),
        ("while c > 0 do x = 1 od; y = x", "c x"),
        ("while c > 0 do y = x; x = 1 od", "c x"),
        ("while c > 0 do if c > 1 then x = 1 else continue fi; y = x od", "c"),
        ("while c > 0 do break od; y = x", "c x"),
        ("fail; y = x", ""),
        ("array a[n]; a[i] = v; x = len(a)", "n i v"),
        ("macro set(v, e) begin v = e end\nset(x, y); z = x", "y"),
        ("macro ignore(e) begin skip end\nignore(y + 1)", ""),
        ("proc f(p) begin q = q + p end\nf(x)", "x"),
    ] {
        assert_eq!(names(&parse(text)), inputs, "{text}");
    }
}

#[test]
fn a_name_that_only_an_assumption_reads_is_an_input_on_line_0() {
    let program = assuming("x > 0 and y > 0 and z > 0", "z = 1\nassert x > z").unwrap();
    let lines: Vec<_> =
        program.inputs().map(|input| (input.name(), input.location().line)).collect();
    assert_eq!(lines, [("x", 2), ("y", 0), ("z", 0)]);
}

#[test]
fn an_assumption_is_one_whole_condition() {
    for assumption in ["", "x", "x >", "x > 0; fail", "x > 0\nfail", "x > 0 && true", "a[0] > 0"] {
        let error = assuming(assumption, "assert x > 0 # a comment").unwrap_err();
        assert_eq!(error.location().line, 0, "{assumption}: {error}");
    }
    let program = assuming("f(len(d)) > 0", "proc f(n) begin return n end\ninput u8 d[..4]\nskip");
    assert_eq!(names(&program.unwrap()), "d");
}

#[test]
fn an_input_that_resembles_a_variable_says_which() {
    for (text, similar) in [
        ("count = 0; assert cuont == 0", Some("count")),
        ("total = 0; totl = totl + 1", Some("total")),
        ("input u8 length; assert Length > 0", Some("length")),
        ("input u8 cuont; count = cuont", None),
        ("a = 0; assert b == a", None),
        ("sum = 0; assert num == sum", None),
        ("value1 = 0; assert value2 == value1", None),
        ("assert left != lift", None),
    ] {
        assert_eq!(parse(text).inputs().last().unwrap().similar_name(), similar, "{text}");
    }
    let program = assuming("cuont > 0", "assert count > 0").unwrap();
    assert_eq!(program.inputs().next().unwrap().similar_name(), Some("count"));
}

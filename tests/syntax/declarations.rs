//! Macros, procedures and declared inputs.

use wise::Shape;

use crate::{assert_all_complete, assert_all_refused, parse, run};

#[test]
fn a_macro_substitutes_all_arguments_at_once_as_trees() {
    assert_all_complete(&[
        "macro sub(r, a, b) begin r = a - b end\nsub(x, 10, 3 + 2); assert x == 5",
        "macro sub(r, a, b) begin r = a - b end\na = 1; b = 9; sub(r, b, a); assert r == 8",
        "macro twice(v, e) begin v = e; v = e end\nx = 0; twice(x, x + 1); assert x == 2",
        "macro ignore(e) begin skip end\nignore(1 / 0)",
        "macro fill(a, n) begin array a[n]; a[0] = len(a) end\nfill(d, 3); assert d[0] == 3",
        "macro a begin skip end; macro b() begin a; a() end; b",
        "macro m(v) begin v = f() end\nproc f() begin return 2 end\nm(x); assert x == 2",
    ]);
}

#[test]
fn a_macro_uses_only_its_parameters_and_earlier_macros() {
    assert_all_refused(&[
        ("macro m(a) begin a = @b end skip", "`b` is no parameter of `m`"),
        ("macro m begin @m end m", "calls itself"),
        ("macro m begin @later() end macro later begin skip end m", "above its first call"),
        ("macro m(a) begin a = 1 end\nm(@x + 1)", "no variable"),
        ("macro m(a) begin skip end\n@m(1, 2)", "takes 1 argument, not 2"),
        ("macro m(a) begin skip end\n@m", "takes 1 argument, not 0"),
        ("macro m(a) begin skip end\nx = @m(1)", "has no value"),
        ("macro m begin @end m", "expected a statement"),
    ]);
}

#[test]
fn a_failure_in_a_body_carries_the_calls_that_led_there() {
    let run = run(
        "macro inner begin\nfail end\nproc f() begin\ninner end\nmacro outer begin\nf() end\nouter",
    );
    let calls = run.calls();
    let calls: Vec<_> = calls.iter().map(|call| (call.name(), call.location().line)).collect();
    assert_eq!((run.location().line, calls), (2, vec![("inner", 4), ("f", 6), ("outer", 7)]));
}

#[test]
fn procedures_come_in_any_order_and_share_only_arrays() {
    assert_all_complete(&[
        "proc even(n) begin if n == 0 then return 1 fi; return odd(n - 1) end
         proc odd(n) begin if n == 0 then return fi; return even(n - 1) end
         assert even(10) == 1 and even(7) == 0",
        "proc set(x, a[]) begin x = 9; a[0] = x end
         x = 1; array d[1]; set(x, d); assert x == 1 and d[0] == 9",
        "proc next() begin n = n + 1; return n end\nn = 5; assert next() + next() == 2",
        "proc nothing() begin skip end\nassert nothing() == 0",
        "if true then return fi; fail",
    ]);
    assert_all_refused(&[
        ("proc f() begin return @x end\nx = 1", "there are no globals"),
        ("proc f() begin skip end\nf@", "expected `(`"),
        ("proc f @begin skip end\nskip", "expected `(`"),
        ("proc f(a) begin skip end\nx = @f()", "takes 1 argument, not 0"),
        ("proc f(a[]) begin skip end\nf(@1)", "the name of an array"),
        ("proc f(a) begin skip end\narray d[1]; f(@d)", "as an array and as a number"),
        ("proc f() begin g(1) end\nproc g(a @b) begin skip end\nf()", "expected `,` or `)`"),
        ("@return 1", "the main program has no result"),
    ]);
}

#[test]
fn nothing_is_defined_twice() {
    assert_all_refused(&[
        ("macro m begin skip end macro @m begin skip end m", "defined twice"),
        ("proc f() begin skip end proc @f() begin skip end f()", "defined twice"),
        ("macro f begin skip end proc @f() begin skip end skip", "defined twice"),
        ("input u8 x; input u8 @x; skip", "defined twice"),
        ("macro m(a, @a) begin skip end skip", "defined twice"),
        ("proc f(a, @a[]) begin skip end skip", "defined twice"),
    ]);
}

#[test]
fn inputs_have_a_type_and_a_shape() {
    let program = parse("input i16 x; input u8 d[0x10]\ninput u64 rest[..3]\nskip");
    let inputs: Vec<_> = (program.inputs())
        .map(|input| (input.name(), input.int_type().unwrap().to_string(), input.shape()))
        .collect();
    let wanted = [
        ("x", "i16", Shape::Scalar),
        ("d", "u8", Shape::Array(16)),
        ("rest", "u64", Shape::ArrayUpTo(3)),
    ];
    assert_eq!(inputs, wanted.map(|(name, int_type, shape)| (name, int_type.to_owned(), shape)));
    assert_all_refused(&[
        ("input @x; skip", "expected a type"),
        ("input @int x; skip", "u8 u16"),
        ("input u8 d[@n]; skip", "expected a length"),
        ("input u8 d[@4294967296]; skip", "shorter than 2^32"),
        ("skip; @input u8 x", "before the first statement"),
        ("skip; @proc f() begin skip end", "before the first statement"),
        ("macro m begin @macro n begin skip end end m", "before the first statement"),
    ]);
}

//! Literals, operators and their precedence.

use wise::{BugKind, Outcome};

use crate::{assert_all_complete, assert_all_refused, run};

#[track_caller]
fn assert_values(cases: &[(&str, i128)]) {
    for (expression, value) in cases {
        assert_all_complete(&[&format!("x = {expression}\nassert x == {value}")]);
    }
}

#[test]
fn literals() {
    assert_values(&[
        ("010", 10),
        ("0xFF", 255),
        ("0Xfe", 254),
        ("0x10000000000000000", 1 << 64),
        ("'A'", 65),
        ("'#'", 35),
        ("'é'", 0xE9),
        ("'\"'", 34),
        (r"'\n'", 10),
        (r"'\r'", 13),
        (r"'\t'", 9),
        (r"'\0'", 0),
        (r"'\\'", 92),
        (r"'\''", 39),
    ]);
    assert_all_refused(&[
        ("x = @2x", "neither a number nor a name"),
        ("x = @0x", "neither a number nor a name"),
        ("x = @10u", "neither a number nor a name"),
        ("x = @1.5", "no fractions"),
        ("x = @''", "not a character literal"),
        ("x = @'ab'", "not a character literal"),
        (r"x = @'\q'", "not a character literal"),
        ("x = @'a", "not a character literal"),
        ("x = @'\n'", "not a character literal"),
    ]);
}

#[test]
fn binary_operators_group_to_the_left() {
    assert_values(&[
        ("10 - 3 + 2", 9),
        ("10-3-2", 5),
        ("100 / 10 / 5", 2),
        ("7 * 3 % 4", 1),
        ("7 % 4 * 3", 9),
        ("1 << 4 >> 2", 4),
        ("64 >> 2 >> 1", 8),
    ]);
}

/// Each case has another value if its two operators change places in the order.
#[test]
fn each_level_binds_tighter_than_the_one_before() {
    assert_values(&[
        ("1 | 1 ^ 1", 1),
        ("1 ^ 1 & 0", 1),
        ("1 & 1 << 1", 0),
        ("1 << 1 + 1", 4),
        ("2 + 3 * 4", 14),
        ("~1 * 2", -4),
        ("-1 >> 1", -1),
        ("(2 + 3) * 4", 20),
        ("3 - -2", 5),
        ("3--2", 5),
    ]);
    assert_all_complete(&[
        "assert true or true and false",
        "assert not (not false and false)",
        "assert not 1 == 2",
        "assert 6 & 3 == 2",
        "assert (1 + 1) * 2 == 4 and ((1 < 2))",
    ]);
}

#[test]
fn arithmetic_is_exact_and_rounds_as_documented() {
    assert_values(&[
        ("-7 / 2", -3),
        ("-7 % 2", -1),
        ("7 % -2", 1),
        ("floordiv(-7, 2)", -4),
        ("floormod(-7, 2)", 1),
        ("floormod(7, -2)", -1),
        ("-5 & 0xFF", 251),
        ("9223372036854775807 + 1", 1 << 63),
        ("u8(-1)", 255),
        ("i8(128)", -128),
        ("u16(65536)", 0),
        ("i16(65535)", -1),
        ("u32(-1)", u32::MAX.into()),
        ("i32(1 << 31)", i32::MIN.into()),
        ("u64(-1)", u64::MAX.into()),
        ("i64(1 << 63)", i64::MIN.into()),
    ]);
}

#[test]
fn comparisons_hold_exactly_where_they_should() {
    let table = [("==", "010"), ("=", "010"), ("!=", "101"), ("<", "100"), ("<=", "110")];
    for (sign, truths) in table.into_iter().chain([(">", "001"), (">=", "011")]) {
        for (left, truth) in truths.chars().enumerate() {
            let text = format!("if {left} {sign} 1 then x = 1 else x = 0 fi; assert x == {truth}");
            assert_all_complete(&[&text]);
        }
    }
}

#[test]
fn evaluation_goes_left_to_right_and_short_circuits() {
    assert_all_complete(&["assert true or 1 / 0 == 0", "assert not (false and 1 / 0 == 0)"]);
    for (text, kind) in [
        ("x = 1 / 0 + (1 << -1)", BugKind::DivisionByZero),
        ("x = (1 << -1) + 1 / 0", BugKind::NegativeShift),
        ("array a[1]; a[1 >> -1] = 1 % 0", BugKind::NegativeShift),
        ("array a[1]; a[5] = floormod(1, 0)", BugKind::DivisionByZero),
        ("array a[1]; a[5] = 1", BugKind::OutOfBounds),
    ] {
        assert_eq!(run(text).outcome(), Outcome::Failed(kind), "{text}");
    }
}

#[test]
fn conditions_and_numbers_never_mix() {
    assert_all_refused(&[
        ("assert @x", "expected a condition"),
        ("assert not @x + 1", "expected a condition"),
        ("assert x > 0 and @1", "expected a condition"),
        ("x = @y < 1", "expected a number"),
        ("x = @y = 1", "expected a number"),
        ("x = 1 + @true", "expected a number"),
        ("x = u8(@y > 0)", "expected a number"),
        ("assert @(a < b) == 1", "expected a number"),
        ("assert a < b @< c", "comparisons do not chain"),
        ("assert a == b @!= c", "comparisons do not chain"),
    ]);
}

#[test]
fn brackets_and_arguments_must_match() {
    assert_all_refused(&[
        ("x = (1 + 2@", "expected `)`"),
        ("x = 1@)", "expected `;`"),
        ("array a[2]; x = a[1@)", "expected `]`"),
        ("x = (@)", "expected a number"),
        ("x = 1 +@", "expected a number"),
        ("x = @any(1)", "takes 0 arguments, not 1"),
        ("x = @u8()", "takes 1 argument, not 0"),
        ("x = @floordiv(1)", "takes 2 arguments, not 1"),
        ("x = floordiv(1, @)", "expected a number"),
        ("x = len(@1)", "the name of an array"),
    ]);
}

//! Encodings, line ends, names and columns.

use wise::{Options, Search};

use crate::{assert_all_complete, assert_all_refused, parse, refusal, run};

#[test]
fn every_line_end_counts_once() {
    for end in ["\n", "\r\n", "\r"] {
        let text = ["# comment", "", "x = 1", "  fail", ""].join(end);
        assert_eq!(run(&text).location().to_string(), "4:3");
        assert_eq!(parse(&text).source_line(3).unwrap(), "x = 1");
    }
}

#[test]
fn a_byte_order_mark_takes_no_column() {
    assert_eq!(run("\u{FEFF}fail").location().to_string(), "1:1");
}

#[test]
fn any_white_space_separates() {
    assert_all_complete(&["x\u{A0}=\t1;\u{C}assert\u{202F}x\u{3000}== 1"]);
}

#[test]
fn only_comments_may_hold_any_bytes() {
    assert_eq!(
        run(b"# \xFF\0\x80 fail \xE9\nskip # \xC3\n fail #\xF0").location().to_string(),
        "3:2"
    );
    let error = refusal(b"# \xE9\ncaf\xE9 = 1");
    assert_eq!(error.to_string(), "2:4: this is not UTF-8 text (save the file as UTF-8)");
}

/// A host may pass a message on as a C string, or print it.
#[test]
fn a_control_character_is_named_by_its_number() {
    assert_all_refused(&[("skip@\0", "U+0000"), ("skip @\x1B[2J", "U+001B")]);
    assert!(!refusal("skip\0").to_string().contains('\0'));
}

#[test]
fn names_are_letters_of_any_script() {
    let names =
        ["_", "x2", "größe", "e\u{301}", "число", "数", "संख्या", "எண்", "ค่า", "عدد", "値か\u{3099}"];
    for name in names {
        assert_all_complete(&[&format!("{name} = 3; assert {name} == 3")]);
    }
    assert_all_refused(&[("x@€ = 1", "U+20AC"), ("@٣x = 1", "neither a number nor a name")]);
}

#[test]
fn columns_count_characters_however_long_the_line() {
    let mut options = Options::default();
    options.coverage = true;
    let program = parse("# é\n".to_owned() + &"数é = 1; ".repeat(1000));
    let statements = Search::with_options(&program, options).coverage().unwrap();
    let places = statements
        .iter()
        .map(|each| (each.location.line, each.location.column, each.location.width));
    assert!(places.eq((0..1000).map(|index| (2, 1 + 8 * index, 6))));
}

#[test]
fn an_error_quotes_its_line() {
    let error = refusal("skip\r\n\tx = a && b # why\r\nskip");
    assert_eq!((error.source_line(), error.location().width), ("\tx = a && b # why", 2));
}

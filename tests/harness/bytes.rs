use wise::{InputValue, Int, Program, Witness};

fn parse(text: &str) -> Program {
    Program::parse(text).unwrap()
}

fn shown(program: &Program, bytes: &[u8]) -> String {
    let witness = Witness::from_bytes(program, bytes).unwrap();
    witness.inputs().map(|(name, value)| format!("{name}={value} ")).collect()
}

#[test]
fn inputs_lie_in_order_and_the_last_array_takes_whole_elements() {
    let program = parse("input i16 a; input u8 b[2]; input u16 c[..2]; skip");
    assert_eq!(shown(&program, &[]), "a=0 b=[0, 0] c=[] ");
    assert_eq!(shown(&program, &[0xFE, 0xFF, 7]), "a=-2 b=[7, 0] c=[] ");
    assert_eq!(shown(&program, &[1, 0, 2, 3, 4, 1, 5]), "a=1 b=[2, 3] c=[260] ");
    assert_eq!(shown(&program, &[1; 100]), "a=257 b=[1, 1] c=[257, 257] ");
}

#[test]
fn bytes_survive_the_round_trip_in_every_type() {
    for name in ["u8", "u16", "u32", "u64", "i8", "i16", "i32", "i64"] {
        let program = parse(&format!("input {name} d[..16]; skip"));
        let bytes: Vec<u8> = (0..16).map(|at| 0x79 + at).collect();
        assert_eq!(Witness::from_bytes(&program, &bytes).unwrap().to_bytes(&program), Ok(bytes));
    }
}

#[test]
fn what_has_no_place_among_the_bytes_is_named() {
    for (text, start) in [
        ("input u8 a\nassert a < size", "2:12: `size` has no size"),
        ("input u8 a\na = any()", "2:1: `any()` has no place"),
        ("input u8 d[..4]\ninput u8 a\nskip", "2:1: `a` has no place"),
        ("input u64 d[4000000000]\nskip", "1:1: with `d`"),
    ] {
        let error = Witness::from_bytes(&parse(text), &[]).unwrap_err().to_string();
        assert!(error.starts_with(start), "{error}");
    }
}

#[test]
fn values_are_checked_against_the_inputs() {
    let program = parse("input u8 n; input u8 d[..1]; skip");
    let (one, none) = (InputValue::Scalar(1.into()), InputValue::Array(Vec::new()));
    let two = InputValue::Array(vec![Int::from(0); 2]);
    for (inputs, message) in [
        (vec![("n", one.clone())], "`d` has no value"),
        (vec![("m", one.clone())], "the program has no input `m`"),
        (vec![("n", one.clone()), ("n", one.clone())], "`n` has two values"),
        (vec![("n", none.clone())], "`n` is a number, not an array"),
        (vec![("d", one.clone())], "`d` is an array, not a number"),
        (vec![("d", two)], "the length of `d` is at most 1, not 2"),
    ] {
        assert_eq!(Witness::from_values(&program, inputs, []).unwrap_err().message(), message);
    }
    let witness = Witness::from_values(&program, [("d", none), ("n", one)], []).unwrap();
    assert_eq!(witness.to_bytes(&program), Ok(vec![1]));
    assert!(witness.to_bytes(&parse("input u8 other; skip")).is_err());
}

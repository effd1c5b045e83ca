//! Damaged programs are parsed or refused, and never panic.

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};
use wise::{Program, Search};

/// Every construct, with a space between all tokens.
const SAMPLE: &str = "input u8 d [ .. 4 ] ; input i8 n \n macro m ( v , e ) begin v = e end \n \
    proc f ( x , a [ ] ) begin if x < len ( a ) then return a [ x ] else return fi end \n \
    array b [ 2 ] ; m ( y , - n + 'é' ) # note \n while not y == 0 or false do \
    b [ 0 ] = f ( y , d ) << 1 ; if true { break } else { continue } od \n \
    loop y > any ( ) and y != 0x1 { skip } ; f ( floordiv ( y , 2 ) , b ) ; assume u8 ( ~ y ) > 0 ; fail";

proptest! {
    #![proptest_config(Config {
        cases: 20_000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn a_refusal_points_into_the_text(edits in prop::collection::vec(any::<(Index, Index, u8)>(), 0..4)) {
        let mut tokens: Vec<&str> = SAMPLE.split(' ').collect();
        for (place, other, how) in &edits {
            let (place, other) = (place.index(tokens.len()), *other.get(&tokens));
            match how % 4 {
                0 => tokens[place] = "",
                1 => tokens[place] = other,
                2 => tokens.insert(place, other),
                _ => tokens.truncate(place + 1),
            }
        }
        let text = tokens.join(" ");
        match Program::parse(&text) {
            Ok(program) => drop(Search::new(&program).next_message()),
            Err(error) => {
                prop_assert!(!edits.is_empty(), "{error}");
                let place = error.location();
                let line = text.split('\n').nth(place.line as usize - 1).unwrap();
                prop_assert_eq!(error.source_line(), line);
                prop_assert!((place.column + place.width) as usize <= line.chars().count() + 1);
            }
        }
    }
}

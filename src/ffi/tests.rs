//! What C cannot test. The rest is in `ffi-tests/`.

use alloc::{collections::BTreeSet, format, vec::Vec};
use core::ffi::CStr;

use super::status::*;
use crate::{Options, ParseOptions, Statistics};

const HEADER: &str = include_str!(concat!(env!("OUT_DIR"), "/wise.h"));

#[test]
fn the_committed_header_is_current() {
    assert!(
        HEADER.lines().eq(include_str!("../../include/wise.h").lines()),
        "run: WISE_UPDATE_HEADER=1 cargo check --no-default-features --features capi"
    );
}

#[test]
fn every_status_has_its_own_message() {
    let text = |status| {
        // SAFETY: the header says that the string is static.
        unsafe { CStr::from_ptr(wise_status_message(status)) }
    };
    let definitions =
        include_str!("status.rs").lines().filter(|line| line.starts_with("pub const"));
    let values = definitions.map(|line| line.rsplit([' ', ';']).nth(1).unwrap().parse().unwrap());
    let statuses: Vec<wise_status> = values.chain([wise_status::MAX]).collect();
    assert!(statuses.contains(&WISE_ERROR_INTERNAL));
    assert_eq!(statuses.iter().copied().map(text).collect::<BTreeSet<_>>().len(), statuses.len());
}

#[cfg(feature = "std")]
#[test]
fn a_panic_is_an_error_and_the_search_never_finishes_after_it() {
    use super::search::*;
    use crate::{Answer, Program, Query, Search};

    assert_eq!(super::boundary::guard(|| panic!("a fault")), WISE_ERROR_INTERNAL);

    let program = Program::parse("if 2 * x + 3 * y == 31 and x - y == 3 then fail fi").unwrap();
    let search = wise_search::new(Search::new(&program));
    let mut faulty = |_: &mut Query<'_>| -> Answer { panic!("a fault") };
    let mut statuses = core::iter::repeat_with(|| search.advance(Some(&mut faulty)));
    assert_eq!(statuses.find(|status| *status != Ok(WISE_PENDING)), Some(Ok(WISE_ERROR_INTERNAL)));
    // The path that was in hand is lost, so going on would end in `safe`.
    assert_eq!(search.advance(None), Ok(WISE_ERROR_INTERNAL));
    assert_eq!(wise_search_verdict(Some(&search)), WISE_VERDICT_UNKNOWN);

    let splitting = wise_search::new(Search::new(&program));
    assert_eq!(splitting.rearrange::<()>(|_| panic!("a fault")), Err(WISE_ERROR_INTERNAL));
    assert_eq!(splitting.advance(None), Ok(WISE_ERROR_INTERNAL));

    // This is what a join that panics leaves of its second search.
    let joined = wise_search::new(Search::new(&program));
    assert!(joined.take_search().is_ok());
    assert_eq!(joined.advance(None), Ok(WISE_ERROR_INTERNAL));
}

#[test]
fn every_option_limit_and_statistic_has_a_key() {
    let structs = [
        ("WISE_OPTION_", format!("{:#?}", Options::default())),
        ("WISE_PARSE_", format!("{:#?}", ParseOptions::default())),
        ("WISE_STATISTIC_", format!("{:#?}", Statistics::default())),
    ];
    for (prefix, fields) in structs {
        let names = fields.lines().filter_map(|line| Some(line.split_once(':')?.0.trim()));
        // A list has a function that adds to it.
        for name in names.filter(|name| !["assumptions", "shards"].contains(name)) {
            let definition = format!("#define {prefix}{} ", name.to_uppercase());
            assert!(HEADER.contains(&definition), "no {definition}");
        }
    }
}

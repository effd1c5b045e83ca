//! The bytes choose a program and a configuration, and brute force judges the search.

#![no_main]

#[path = "../../tests/model/mod.rs"]
mod model;

use model::theorems::{THEOREMS, Trial};
use model::{generate::Case, random::Random, setup::Setup};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut random = Random::scripted(bytes);
    let setup = Setup::generate(&mut random);
    let case = Case::generate(&mut random);
    let trial = Trial::new(&case, &setup);
    for (name, theorem) in THEOREMS {
        if let Err(complaint) = theorem(&trial) {
            panic!("{name}: {complaint}\n{setup:?}\n{}", case.text);
        }
    }
});

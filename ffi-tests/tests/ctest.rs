//! Checks that the C compiler and rustc agree on each constant's value, each integer type's size
//! and sign, and the address of each core function. `ctest` writes the checks, and `main`.

#![allow(non_camel_case_types, unused, clippy::all)]

extern crate wise_under_test;

include!(concat!(env!("OUT_DIR"), "/bindings.rs"));
include!(concat!(env!("OUT_DIR"), "/checks.rs"));

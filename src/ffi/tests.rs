//! What C cannot test. The rest is in `ffi-tests/`.

#[test]
fn the_committed_header_is_current() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/wise.h"));
    assert!(
        generated.lines().eq(include_str!("../../include/wise.h").lines()),
        "run: WISE_UPDATE_HEADER=1 cargo check --no-default-features --features capi"
    );
}

//! Another Rust library, with its own copy of the runtime, to link beside WiSE.

/// Returns whether this library can still catch its own panics.
#[unsafe(no_mangle)]
pub extern "C" fn neighbour_unwinds() -> bool {
    std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(()))).is_err()
}

//! Holds the search's own count of memory to what the allocator has given it.
//!
//! The allocator counts for the whole process, so this program has one test.

#[path = "model/mod.rs"]
mod model;

use std::alloc::System;

use model::generate::Case;
use model::random::{Random, seeds};
use stats_alloc::{INSTRUMENTED_SYSTEM, Region, StatsAlloc};
use wise::{Message, Options, Program, Search};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

const MAX_MEMORY: u64 = 4 << 20;
/// What may go uncounted whatever the size of the search.
const SLACK_BYTES: u64 = 256 << 10;
const MAX_ALLOCATIONS_IN_A_CALL: usize = 40_000;
const CALLS: usize = 150;

/// Statements that each make another part of a state grow, when they are repeated.
const GROWTH: [&str; 14] = [
    "assume any() > big",
    "assume any() != big + i",
    "assume any() < x + i",
    "if any() > big then y = y + 1 fi",
    "if any() & 3 == 1 then a[i] = y fi",
    "a[i] = big + i",
    "a[i] = x + big + i",
    "a[p + i] = y",
    "y = y + large[u16(p * 7 + i)]",
    "y = y * x + i",
    "y = u32(y * 31) ^ any()",
    "y = y + any() * big",
    "y = down(40, big + i)",
    "assert any() + i != big",
];

/// A program that keeps growing in a few ways at once.
fn growing(random: &mut Random) -> String {
    let body: Vec<&str> = (0..=random.below(3)).map(|_| random.pick(&GROWTH)).collect();
    format!(
        "input u16 p; input u8 large[65536]
         proc down(n, v) begin if n == 0 then return v + any() fi; return down(n - 1, v + 1) end
         array a[1 << 20]; big = 1 << {}; i = 0; y = 0
         while {} do {}; i = i + 1 od; fail",
        random.pick(&[4, 70, 5000, 100_000]),
        random.pick(&["true", "i < 300", "i < x"]),
        body.join("; "),
    )
}

fn check(text: &str, random: &mut Random) {
    let (program, mut options) = (Program::parse(text).unwrap(), Options::default());
    options.max_memory = MAX_MEMORY;
    (options.tests, options.simplify) = (random.one_in(3), !random.one_in(4));
    options.skip_repeated_states = random.one_in(2);
    let whole = Region::new(ALLOCATOR);
    let mut search = Search::with_options(&program, options);
    for _ in 0..CALLS {
        let call = Region::new(ALLOCATOR);
        let (is_last, described_bytes) = match search.next_message() {
            Message::BugFound(bug) => (false, bug.path().len()),
            message => (matches!(message, Message::Finished | Message::MemoryLimit), 0),
        };
        let (allocations, all) = (call.change().allocations, whole.change());
        let (held, counted) =
            ((all.bytes_allocated - all.bytes_deallocated) as u64, search.statistics().memory);
        assert!(
            held <= counted + counted / 4 + SLACK_BYTES,
            "{held} held, {counted} counted in\n{text}"
        );
        assert!(held <= 2 * MAX_MEMORY, "{held} held in\n{text}");
        // Describing a bug is not split between calls, and costs in step with its text.
        let allowed = MAX_ALLOCATIONS_IN_A_CALL + described_bytes / 16;
        assert!(allocations <= allowed, "{allocations} allocations in\n{text}");
        if is_last {
            break;
        }
    }
}

#[test]
fn the_count_is_near_what_is_held_and_one_call_allocates_little() {
    for seed in seeds(120) {
        let random = &mut Random::new(seed);
        check(&growing(random), random);
        check(&Case::generate(random).text, random);
    }
}

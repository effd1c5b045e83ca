//! How long one call takes, and how time and memory grow: `cargo bench --bench stream`.

#[expect(dead_code, reason = "only the peers need a workload's path")]
mod support;

use std::time::{Duration, Instant};

use support::{Workload, median};
use wise::{Message, Program, Search, Verdict};

/// Queries that keep the built-in solver busy, each for a different technique.
const HARD: [(&str, &str); 5] = [
    ("cubes", "if x*x*x + y*y*y + z*z*z == 42 then fail fi"),
    (
        "factors",
        "input u32 p; input u32 q; if p > 1 and q > 1 and p * q == 4611686014132420609 - 2 then fail fi",
    ),
    (
        "hash",
        "input u8 d[12]; h = 2166136261; i = 0\nwhile i < 12 do h = u32((h ^ d[i]) * 16777619); i = i + 1 od\nassert h != 1",
    ),
    (
        "knapsack",
        "input u8 d[24]; s = 0; w = 1; i = 0\nwhile i < 24 do assume d[i] <= 1; w = (w * 48271 + 11) % 2147483647; s = s + w * d[i]; i = i + 1 od\nassert s != 12000000001",
    ),
    (
        "pigeons",
        "input u8 d[10]; i = 0\nwhile i < 10 do assume d[i] < 9; j = 0; while j < i do assume d[i] != d[j]; j = j + 1 od; i = i + 1 od\nfail",
    ),
];

/// Writes the program of size `n`.
type Family = fn(usize) -> String;

/// Each with the smaller size that is measured.
const GROWING: [(&str, usize, Family); 9] = [
    ("more paths", 100, |n| {
        format!(
            "assume 0 <= a and a < {n} and 0 <= b and b < 200; i = 0; j = 0\nwhile i < a do i = i + 1 od; while j < b do j = j + 1 od; assert i + j == a + b"
        )
    }),
    ("symbolic loop", 20_000, |n| {
        format!("assume 0 <= n and n <= {n}; i = 0; while i < n do i = i + 1 od; assert i == n")
    }),
    ("relational loop", 5_000, |n| {
        format!(
            "assume 0 <= r and r <= {n} and b >= 1; while r >= b do r = r - b od; assert r >= 0"
        )
    }),
    ("concrete loop", 1_000_000, |n| {
        format!("i = 0; h = 0; while i < {n} do h = u32(h * 31 + i); i = i + 1 od")
    }),
    ("statements", 50_000, |n| "y = x\n".to_owned() + &"y = y + 1\n".repeat(n) + "assert y > x"),
    ("inputs", 10_000, |n| (0..n).map(|i| format!("if v{i} < 0 then return fi\n")).collect()),
    ("chained inputs", 5_000, |n| (0..n).map(|i| format!("assume v{i} < v{}\n", i + 1)).collect()),
    ("array cells", 50_000, |n| {
        format!("array a[{n}]; i = 0; while i < {n} do a[i] = x + i; i = i + 1 od; assert a[7] > x")
    }),
    ("recursion", 50_000, |n| {
        format!(
            "proc down(n) begin if n == 0 then return 0 fi; return down(n - 1) + 1 end\nassert down({n}) == {n}"
        )
    }),
];

/// The time of each call, in microseconds, over one second of searches.
fn calls(program: &Program) -> Vec<f64> {
    let (mut times, end) = (Vec::new(), Instant::now() + Duration::from_secs(1));
    let mut search = Search::new(program);
    while Instant::now() < end {
        let start = Instant::now();
        let message = search.next_message();
        times.push(start.elapsed().as_secs_f64() * 1e6);
        if matches!(message, Message::Finished | Message::MemoryLimit) {
            search = Search::new(program);
        }
    }
    times
}

fn latency(name: &str, mut times: Vec<f64>) -> Vec<f64> {
    times.sort_by(f64::total_cmp);
    let [half, nearly_all, worst] =
        [0.5, 0.999, 1.0].map(|share| times[((times.len() - 1) as f64 * share) as usize]);
    println!("{name:16}{:10}{half:10.0}{nearly_all:10.0}{worst:10.0}", times.len());
    times
}

/// The median milliseconds from text to `safe`, and the most KiB that the search held.
fn cost(text: &str) -> (f64, u64) {
    let mut peak = 0;
    let run = |_| {
        let start = Instant::now();
        let mut search = Search::new(&Program::parse(text).unwrap());
        while search.next().is_some() {
            peak = peak.max(search.statistics().memory);
        }
        assert_eq!(search.verdict(), Verdict::Safe);
        start.elapsed().as_secs_f64() * 1e3
    };
    (median((0..5).map(run).collect()), peak / 1024)
}

fn main() {
    println!(
        "{:16}{:>10}{:>10}{:>10}{:>10}",
        "one call, in µs", "calls", "median", "99.9%", "worst"
    );
    let workloads = Workload::all_in("workloads");
    latency(
        "all workloads",
        workloads.iter().flat_map(|each| latency(&each.name, calls(&each.program()))).collect(),
    );
    latency(
        "all hard",
        HARD.iter()
            .flat_map(|(name, text)| latency(name, calls(&Program::parse(text).unwrap())))
            .collect(),
    );

    println!(
        "\n{:16}{:>10}{:>10}{:>10}{:>10}{:>10}{:>10}",
        "growth", "n", "ms", "at 10 n", "ratio", "KiB", "at 10 n"
    );
    for (name, size, text) in GROWING {
        let [(time, memory), (time_at_ten, memory_at_ten)] =
            [size, 10 * size].map(|size| cost(&text(size)));
        println!(
            "{name:16}{size:10}{time:10.1}{time_at_ten:10.1}{:10.1}{memory:10}{memory_at_ten:10}",
            time_at_ten / time
        );
    }
}

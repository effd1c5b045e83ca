//! How long one call takes, and how time and memory grow: `cargo bench --bench stream`.

#[expect(dead_code, reason = "only the peers need a workload's path")]
mod support;
#[path = "support/timing.rs"]
mod timing;

use support::Workload;
use timing::Family;
use wise::{Program, Verdict};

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

/// After a bug no proof is sought, so the search must walk every path.
const EARLY_BUG: &str = "assert early != 1";

/// Each with the smaller size that is measured, and its verdict.
const GROWING: [(&str, usize, Verdict, Family); 9] = [
    ("more paths", 100, Verdict::Bug, |n| {
        format!(
            "{EARLY_BUG}; assume 0 <= a and a < {n} and 0 <= b and b < 200; i = 0; j = 0\nwhile i < a do i = i + 1 od; while j < b do j = j + 1 od; assert i + j == a + b"
        )
    }),
    ("symbolic loop", 20_000, Verdict::Bug, |n| {
        format!(
            "{EARLY_BUG}; assume 0 <= n and n <= {n}; i = 0; while i < n do i = i + 1 od; assert i == n"
        )
    }),
    ("relational loop", 5_000, Verdict::Bug, |n| {
        format!(
            "{EARLY_BUG}; assume 0 <= r and r <= {n} and b >= 1; while r >= b do r = r - b od; assert r >= 0"
        )
    }),
    ("concrete loop", 1_000_000, Verdict::Bug, |n| {
        format!("{EARLY_BUG}; i = 0; h = 0; while i < {n} do h = u32(h * 31 + i); i = i + 1 od")
    }),
    ("statements", 50_000, Verdict::Safe, |n| {
        "y = x\n".to_owned() + &"y = y + 1\n".repeat(n) + "assert y > x"
    }),
    ("inputs", 10_000, Verdict::Safe, |n| {
        (0..n).map(|i| format!("if v{i} < 0 then return fi\n")).collect()
    }),
    ("chained inputs", 5_000, Verdict::Safe, |n| {
        (0..n).map(|i| format!("assume v{i} < v{}\n", i + 1)).collect()
    }),
    ("array cells", 50_000, Verdict::Safe, |n| {
        format!("array a[{n}]; i = 0; while i < {n} do a[i] = x + i; i = i + 1 od; assert a[7] > x")
    }),
    ("recursion", 50_000, Verdict::Safe, |n| {
        format!(
            "proc down(n) begin if n == 0 then return 0 fi; return down(n - 1) + 1 end\nassert down({n}) == {n}"
        )
    }),
];

fn main() {
    let workloads = Workload::all_in("workloads");
    timing::calls(workloads.iter().map(|each| (&*each.name, each.program())));
    timing::calls(HARD.map(|(name, text)| (name, Program::parse(text).unwrap())));
    timing::growth(&GROWING);
}

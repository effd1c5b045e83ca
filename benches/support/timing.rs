//! How long one call takes, and how time and memory grow.

use std::time::{Duration, Instant};

use wise::{Message, Program, Search, Verdict};

/// Writes the program of size `n`.
pub type Family = fn(usize) -> String;

/// The time of each call, in microseconds, over one second of searches.
fn times_of_calls(program: &Program) -> Vec<f64> {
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

fn print_spread(name: &str, times: &mut [f64]) {
    times.sort_by(f64::total_cmp);
    let [half, nearly_all, worst] =
        [0.5, 0.999, 1.0].map(|share| times[((times.len() - 1) as f64 * share) as usize]);
    println!("{name:16}{:10}{half:10.0}{nearly_all:10.0}{worst:10.0}", times.len());
}

/// Prints how long the calls take for each program, and for all together.
pub fn calls<'a>(programs: impl IntoIterator<Item = (&'a str, Program)>) {
    println!(
        "\n{:16}{:>10}{:>10}{:>10}{:>10}",
        "one call, in µs", "calls", "median", "99.9%", "worst"
    );
    let mut all = Vec::new();
    for (name, program) in programs {
        let mut times = times_of_calls(&program);
        print_spread(name, &mut times);
        all.extend(times);
    }
    print_spread("all", &mut all);
}

/// The least milliseconds from text to the end of the search in five runs, and the most KiB that the search held.
fn cost(text: &str, verdict: Verdict) -> (f64, u64) {
    let mut peak = 0;
    let run = |_| {
        let start = Instant::now();
        let mut search = Search::new(&Program::parse(text).unwrap());
        while search.next().is_some() {
            peak = peak.max(search.statistics().memory);
        }
        assert!(search.is_exhaustive());
        assert_eq!(search.verdict(), verdict);
        assert!(search.statistics().bugs <= 1, "only the early bug is planted");
        start.elapsed().as_secs_f64() * 1e3
    };
    ((0..5).map(run).fold(f64::INFINITY, f64::min), peak / 1024)
}

/// Prints the cost of each family at its size, and at ten times that.
pub fn growth(families: &[(&str, usize, Verdict, Family)]) {
    println!(
        "\n{:16}{:>10}{:>10}{:>10}{:>10}{:>10}{:>10}",
        "growth", "n", "ms", "at 10 n", "ratio", "KiB", "at 10 n"
    );
    for &(name, size, verdict, text) in families {
        let [(time, memory), (time_at_ten, memory_at_ten)] =
            [size, 10 * size].map(|size| cost(&text(size), verdict));
        println!(
            "{name:16}{size:10}{time:10.1}{time_at_ten:10.1}{:10.1}{memory:10}{memory_at_ten:10}",
            time_at_ten / time
        );
    }
}

//! How often repair succeeds, what it changes, how fast it is, and whether its memory stays flat.

#[path = "../tests/harness/formats.rs"]
mod formats;
#[allow(dead_code, reason = "only the generator is needed")]
#[path = "../tests/model/random.rs"]
mod random;

use std::{fs, hint::black_box, path::Path, time::Instant};

use formats::{FORMATS, MAX_SIZE, damages, load, random_bytes};
use random::Random;
use wise::Repairer;

/// Repairs of random 64-byte frames a second, in the best batch of 100, which the load disturbs least.
fn rate(repairer: &mut Repairer, batches: usize, random: &mut Random) -> f64 {
    let rates = (0..batches).map(|_| {
        let frames: Vec<_> = (0..100).map(|_| random_bytes(random, 64)).collect();
        let start = Instant::now();
        for frame in &frames {
            black_box(repairer.repair(frame, MAX_SIZE));
        }
        frames.len() as f64 / start.elapsed().as_secs_f64()
    });
    rates.fold(0.0, f64::max)
}

/// The most memory that the process has held, where the system tells.
fn peak_memory() -> String {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap_or("unknown").trim().into()
}

fn main() {
    let mut random = Random::new(0);
    let mut repairer = Repairer::new(&load(FORMATS[0].0)).unwrap();
    for (calls, batches) in [("1,000", 10), ("1,000,000", 9_990)] {
        rate(&mut repairer, batches, &mut random);
        println!("peak memory after {calls} repairs: {}", peak_memory());
    }
    println!(
        "{:14}{:>10}{:>15}{:>6}{:>11}",
        "model", "repaired", "bytes changed", "most", "repairs/s"
    );
    for (path, _) in FORMATS {
        let (program, name) = (load(path), Path::new(path).file_stem().unwrap().display());
        let damages = damages(&program, 10);
        let mean = damages.iter().sum::<usize>() as f64 / damages.len() as f64;
        let most = damages.iter().max().unwrap_or(&0);
        let rate = rate(&mut Repairer::new(&program).unwrap(), 20, &mut random);
        println!("{name:14}{:>5}/1000{mean:>15.1}{most:>6}{rate:>11.0}", damages.len());
    }
}

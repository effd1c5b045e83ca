//! Runs one input on the concrete interpreter, for `--replay` and `--trace`.

use std::path::Path;

use wise::{Options, Outcome, Run, Verdict, Witness};

use crate::arguments::Arguments;
use crate::failure::Failure;
use crate::files::stored_test::{Purpose, Reader};
use crate::report::{Finding, Report};
use crate::stop::{Deadline, Stop};

/// The steps between two looks at the clock.
const FUEL: u64 = 1 << 12;

/// Returns the verdict that the program would get if this were its only input.
pub fn replay(
    path: &Path,
    arguments: &Arguments,
    deadline: &Deadline,
    report: &mut Report<'_>,
) -> Result<Verdict, Failure> {
    let witness = Reader::new(report.source, &arguments.limits).read(path, Purpose::Replay)?;
    deadline.catch_interrupts();
    let run = Box::leak(Box::new(start(&witness, &arguments.search_options(), report)));
    let stop = match arguments.harness.trace {
        true => trace(run, deadline, report),
        false => loop {
            if run.advance(FUEL) != Outcome::OutOfFuel {
                break None;
            } else if let Some(stop) = deadline.expiry() {
                break Some(stop);
            }
        },
    };
    let (verdict, end) = match run.outcome() {
        Outcome::Completed => (Verdict::Safe, Stop::Finished),
        Outcome::Discarded => (Verdict::Vacuous, Stop::Finished),
        Outcome::Failed(kind) => {
            report.bug(&Finding {
                kind,
                source: run.file(),
                location: run.location(),
                explanation: run.explanation(),
                calls: &run.calls(),
                witness: &witness,
                symbolic: None,
                state: None,
                file: None,
            });
            (Verdict::Bug, Stop::Finished)
        }
        Outcome::MemoryLimit => (Verdict::Unknown, Stop::Memory),
        _ => (Verdict::Unknown, Stop::Finished),
    };
    report.replay_summary(run, &witness, stop.unwrap_or(end));
    Ok(verdict)
}

/// `witness` must be one of the report's program.
pub fn start(witness: &Witness, options: &Options, report: &Report<'_>) -> Run {
    Run::with_options(&report.source.program, witness, options).expect("the witness fits")
}

/// Reports each step. Returns what stopped it, unless the run ended.
pub fn trace(run: &mut Run, deadline: &Deadline, report: &mut Report<'_>) -> Option<Stop> {
    let mut stop = None;
    while stop.is_none() {
        match run.next_step(FUEL) {
            Some(step) => report.step(&step),
            None if run.outcome() == Outcome::OutOfFuel => {}
            None => break,
        }
        stop = deadline.expiry().or(report.is_closed().then_some(Stop::Error));
    }
    report.end_trace(stop.is_none());
    stop
}

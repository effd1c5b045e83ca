//! Pulls the stream of a search, and hands each message to whoever wants it.

use wise::{Message, Search, Solver, Verdict};

use crate::arguments::Arguments;
use crate::failure::Failure;
use crate::progress::Progress;
use crate::report::{Report, Summary};
use crate::stop::{Deadline, Stop};

pub fn explore<S: Solver>(
    search: Search<S>,
    arguments: &Arguments,
    deadline: &Deadline,
    report: &mut Report<'_>,
) -> Result<Verdict, Failure> {
    let mut search = search;
    let stop = pull(&mut search, arguments, deadline, report);
    let summary = Summary {
        verdict: search.verdict(),
        is_exhaustive: search.is_exhaustive(),
        stop,
        statistics: search.statistics(),
        max_memory: search.options().max_memory,
        elapsed: deadline.elapsed(),
    };
    report.summary(&summary);
    // Freeing a large frontier takes seconds, which would break the promise of `--timeout`.
    std::mem::forget(search);
    Ok(summary.verdict)
}

fn pull<S: Solver>(
    search: &mut Search<S>,
    arguments: &Arguments,
    deadline: &Deadline,
    report: &mut Report<'_>,
) -> Stop {
    let nodes = arguments.strategy.nodes;
    let mut progress = Progress::new();
    loop {
        if nodes.is_some_and(|nodes| search.statistics().states >= nodes) {
            return Stop::Nodes;
        }
        match search.next_message() {
            Message::Finished => return Stop::Finished,
            Message::MemoryLimit => return Stop::Memory,
            Message::BugFound(bug) => {
                progress.erase();
                report.bug(&bug, nodes.map(|_| search.statistics().states));
                if arguments.stops_at_first_bug() {
                    return Stop::FirstBug;
                }
            }
            Message::Undecided(undecided) => {
                progress.erase();
                report.undecided(&undecided);
            }
            _ => {}
        }
        if let Some(stop) = deadline.expiry().or(report.is_closed().then_some(Stop::Interrupted)) {
            return stop;
        }
        progress.update(deadline.elapsed(), || search.statistics());
    }
}

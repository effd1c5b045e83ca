//! The end of a text report: the verdict, what it rests on, and what to try next.

use annotate_snippets::{Group, Level};
use wise::{Input, Shape, Verdict};

use super::Summary;
use super::text::{abridged, field, list};
use crate::arguments::Arguments;
use crate::console::harmless;
use crate::quantity::{Size, counted};
use crate::source::Source;
use crate::stop::Stop;

const SHOWN_INPUTS: usize = 40;

pub fn explain(source: &Source, arguments: &Arguments, summary: &Summary) -> Group<'static> {
    let statistics = summary.statistics;
    let (level, finding) = match summary.verdict {
        Verdict::Safe => (Level::NOTE, "no input fails".into()),
        Verdict::Bug => (Level::ERROR, format!("found {}", counted(statistics.bugs, "bug"))),
        Verdict::Vacuous => (Level::WARNING, "no input passes the assumptions".into()),
        Verdict::Unknown => (Level::WARNING, "no bug found, but one may exist".to_owned()),
    };
    let mut work = vec![counted(statistics.paths, "path")];
    work.extend(arguments.strategy.nodes.map(|_| counted(statistics.states, "state")));
    work.push(format!("{:.2} s", summary.elapsed.as_secs_f32()));
    let level = level.with_name(summary.verdict.to_string());
    let mut group =
        Group::with_title(level.primary_title(format!("{finding} ({})", work.join(", "))));
    if summary.verdict != Verdict::Bug {
        let inputs = abridged(source.program.inputs().map(declaration), SHOWN_INPUTS);
        let assumptions =
            arguments.assumptions.iter().map(|each| field("assuming", harmless(each)));
        group = group.elements(list("inputs", inputs)).elements(assumptions);
    }
    let reasons = reasons(arguments, summary).map(|reason| field("reason", reason));
    let advice = advice(arguments, summary).into_iter().map(|help| Level::HELP.message(help));
    group.elements(reasons).elements(advice)
}

fn declaration(input: Input<'_>) -> String {
    let name = input.name();
    match (input.int_type(), input.shape()) {
        (None, _) => format!("{name} (any integer)"),
        (Some(int_type), Shape::Array(length)) => format!("{int_type} {name}[{length}]"),
        (Some(int_type), Shape::ArrayUpTo(length)) => format!("{int_type} {name}[..{length}]"),
        (Some(int_type), _) => format!("{int_type} {name}"),
    }
}

/// Why the search was not exhaustive.
fn reasons(arguments: &Arguments, summary: &Summary) -> impl Iterator<Item = String> {
    let cause = match summary.stop {
        Stop::Finished | Stop::FirstBug => None,
        Stop::Nodes => Some("the limit on states".into()),
        Stop::Timeout => Some(format!("the timeout of {} s", arguments.timeout.as_secs_f32())),
        Stop::Memory => Some(format!("the memory limit of {}", Size(summary.max_memory))),
        Stop::Interrupted => Some("an interrupt".into()),
    };
    let undecided = summary.statistics.undecided;
    let undecided =
        (undecided > 0).then(|| format!("{} left undecided", counted(undecided, "path")));
    cause.map(|cause| format!("{cause} ended the search early")).into_iter().chain(undecided)
}

fn advice(arguments: &Arguments, summary: &Summary) -> Vec<&'static str> {
    const BOUND: &str = "for a proof, bound the inputs that drive loops, as in `-a 'n < 100'`";
    let mut advice = match (summary.verdict, summary.stop) {
        (Verdict::Vacuous, _) => {
            vec!["nothing was checked: look for a contradiction in `assume`, `input` and `-a`"]
        }
        (_, Stop::FirstBug) if summary.statistics.frontier > 0 => {
            vec!["`--keep-going` looks for more"]
        }
        (Verdict::Unknown, Stop::Timeout) => vec!["raise `--timeout` to search longer", BOUND],
        (Verdict::Unknown, Stop::Memory) => vec!["raise `--max-memory` to search longer", BOUND],
        (Verdict::Unknown, Stop::Nodes) => vec!["raise `-n`, or leave it out for a faster search"],
        _ => Vec::new(),
    };
    if summary.verdict == Verdict::Unknown && summary.stop != Stop::Finished {
        let strategy = &arguments.strategy;
        advice.extend(strategy.depth_first.then_some(
            "leave out `--depth-first`: it is unfair, and one endless loop hides all other paths",
        ));
        advice.extend(strategy.no_prune_early.then_some(
            "leave out `--no-prune-early`: it follows paths that no input takes, often without end",
        ));
    }
    advice
}

//! Bugs and undecided paths, as diagnostics in the manner of a compiler.

use annotate_snippets::{Element, Group, Level};
use wise::{Bug, BugKind, Call, Reason, Undecided, Witness};

use crate::arguments::Arguments;
use crate::quantity::counted;
use crate::source::Source;

/// The columns that a list fills before it goes on in the next line.
const WIDTH: usize = 80;
/// The places shown of a call trace, and the variables shown of a store.
const SHOWN_CALLS: usize = 8;
const SHOWN_VARIABLES: usize = 40;

pub fn bug(source: &Source, bug: &Bug, state: Option<u64>) -> Vec<Group<'static>> {
    let level = Level::ERROR.with_name("bug");
    let store = bug.store().map(|(name, value)| format!("{name} = {value}"));
    let report = (level.primary_title(describe(bug.kind())).id(bug.kind().to_string()))
        .elements(source.excerpt(bug.location()).primary(""))
        .elements(call_trace(source, bug.calls()))
        .elements(values(bug.witness()))
        .element(path(bug.path()))
        .elements(list("store", abridged(store, SHOWN_VARIABLES)))
        .elements(state.map(|state| field("state", state.to_string())));
    vec![report]
}

pub fn undecided(source: &Source, arguments: &Arguments, open: &Undecided) -> Vec<Group<'static>> {
    let limits = &arguments.limits;
    let past = |what: &str, limit: crate::quantity::Size, option: &str| {
        (format!("{what} passes the limit of {limit}"), format!("raise `{option}`"))
    };
    let (title, help) = match open.reason() {
        Reason::Solver => (
            match open.kind() {
                Some(kind) => format!("the solver cannot tell whether {}", describe(kind)),
                None => "the solver cannot tell whether any input takes this path".into(),
            },
            "narrow the inputs with `-a`, raise `--max-solver-steps`, or try `--solver 'z3 -in'`"
                .into(),
        ),
        Reason::IntegerSize => {
            past("an integer's size in bits", limits.max_integer_bits, "--max-integer-bits")
        }
        Reason::ArraySize => past("an array's size", limits.max_array_cells, "--max-array-cells"),
        Reason::CallDepth => past("the depth of calls", limits.max_call_depth, "--max-call-depth"),
        Reason::TermDepth => past("a value's depth", limits.max_term_depth, "--max-term-depth"),
        _ => (
            "the concrete interpreter does not confirm this path".into(),
            "this is a fault in WiSE; please report it, with the program".into(),
        ),
    };
    let level = Level::WARNING.with_name("undecided");
    let report = (level.primary_title(title).id(open.reason().to_string()))
        .elements(source.excerpt(open.location()).primary(""))
        .elements(call_trace(source, open.calls()))
        .element(path(open.path()))
        .element(Level::HELP.message(help));
    vec![report]
}

pub fn describe(kind: BugKind) -> &'static str {
    match kind {
        BugKind::Fail => "a `fail` is reached",
        BugKind::Assertion => "an assertion fails",
        BugKind::DivisionByZero => "a divisor is zero",
        BugKind::OutOfBounds => "an index or a length is out of bounds",
        BugKind::NegativeShift => "a shift count is negative",
        _ => "the program fails",
    }
}

/// Innermost first. A recursive call is shown once, and the middle of a long trace is left out.
fn call_trace(source: &Source, calls: &[Call]) -> Vec<Element<'static>> {
    let runs: Vec<&[Call]> = calls.chunk_by(PartialEq::eq).collect();
    let (inner, rest) = runs.split_at(runs.len().min(SHOWN_CALLS - 1));
    let (hidden, outermost) = rest.split_at(rest.len().saturating_sub(1));
    let quote = |run: &&[Call]| {
        let label = match run.len() as u64 {
            1 => format!("in this call of `{}`", run[0].name()),
            depth => format!("in {} of `{}`", counted(depth, "nested call"), run[0].name()),
        };
        source.excerpt(run[0].location()).context(&label)
    };
    let hidden = hidden.iter().map(|run| run.len() as u64).sum();
    let gap =
        (hidden > 0).then(|| field("note", format!("within {}", counted(hidden, "more call"))));
    inner.iter().flat_map(quote).chain(gap).chain(outermost.iter().flat_map(quote)).collect()
}

/// Every input and draw in full: they are what the reader came for.
pub fn values(witness: &Witness) -> impl Iterator<Item = Element<'static>> + use<> {
    let inputs = witness.inputs().map(|(name, value)| format!("{name} = {value}"));
    let draws = (1..).zip(witness.draws()).map(|(number, value)| format!("any_{number} = {value}"));
    list("input", inputs).into_iter().chain(list("draws", draws))
}

fn path(condition: &str) -> Element<'static> {
    field("path", fill(condition.split_inclusive(" and ")))
}

pub fn field(name: &'static str, text: String) -> Element<'static> {
    Level::NOTE.with_name(name).message(text).into()
}

/// The items with commas between them, unless there are none.
pub fn list(name: &'static str, items: impl Iterator<Item = String>) -> Option<Element<'static>> {
    let text = items.collect::<Vec<_>>().join(", ");
    (!text.is_empty()).then(|| field(name, fill(text.split_inclusive(", "))))
}

pub fn abridged(
    items: impl ExactSizeIterator<Item = String>,
    shown: usize,
) -> impl Iterator<Item = String> {
    let hidden = items.len().saturating_sub(shown);
    items.take(shown).chain((hidden > 0).then(|| format!("and {hidden} more")))
}

/// Joins the pieces, and breaks long lines between them.
fn fill<'a>(pieces: impl Iterator<Item = &'a str>) -> String {
    let (mut text, mut line_start) = (String::new(), 0);
    for piece in pieces {
        if text.len() > line_start && text.len() - line_start + piece.len() > WIDTH {
            text.truncate(text.trim_end().len());
            text.push('\n');
            line_start = text.len();
        }
        text.push_str(piece);
    }
    text
}

//! Bugs, undecided paths and traces, as diagnostics in the manner of a compiler.

use annotate_snippets::{Element, Group, Level};
use wise::{BugKind, Call, Reason, Step, Undecided};

use super::Finding;
use super::fields::{abridged, field, list, path, values};
use crate::arguments::Arguments;
use crate::console::harmless;
use crate::files::source::Source;
use crate::quantity::{Size, counted};

const SHOWN_CALLS: usize = 8;
const SHOWN_VARIABLES: usize = 40;
/// Each input is compared with every variable, so only so many are.
const SPELL_CHECKED_INPUTS: usize = 32;
/// A trace is indented for so many calls, and has its effects in this column.
const INDENTED_CALLS: usize = 10;
const EFFECT_COLUMN: usize = 44;

pub fn bug(source: &Source, finding: &Finding<'_>) -> Group<'static> {
    let title = Level::ERROR.with_name("bug").primary_title(describe(finding.kind));
    let store = finding.symbolic.and_then(|bug| {
        let entries = bug.store().map(|(name, value)| format!("{name} = {value}"));
        list("store", abridged(entries, SHOWN_VARIABLES))
    });
    (title.id(finding.kind.to_string()))
        .element(source.excerpt(finding.location).primary(""))
        .elements(call_trace(source, finding.calls))
        .elements(values(finding.witness))
        .elements(finding.symbolic.map(|bug| path(bug.path())))
        .elements(store)
        .elements(finding.state.map(|state| field("state", state.to_string())))
        .elements(finding.file.map(|file| field("file", harmless(&file.to_string_lossy()))))
}

pub fn undecided(source: &Source, arguments: &Arguments, open: &Undecided) -> Group<'static> {
    let limits = &arguments.limits;
    let past = |what: &str, limit: Size, option: &str| {
        (format!("{what} passes the limit of {limit}"), format!("raise `{option}`"))
    };
    let (title, help) = match open.reason() {
        Reason::Solver => (
            match open.kind() {
                Some(kind) => format!("the solver cannot tell whether {}", describe(kind)),
                None => "the solver cannot tell whether any input takes this path".into(),
            },
            "narrow the inputs with `-a`, raise `--max-solver-steps`, or try another `--solver`"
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
    (Level::WARNING.with_name("undecided").primary_title(title).id(open.reason().to_string()))
        .element(source.excerpt(open.location()).primary(""))
        .elements(call_trace(source, open.calls()))
        .element(path(open.path()))
        .element(Level::HELP.message(help))
}

fn describe(kind: BugKind) -> &'static str {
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
    let sites: Vec<&[Call]> = calls.chunk_by(PartialEq::eq).collect();
    let (inner, rest) = sites.split_at(sites.len().min(SHOWN_CALLS - 1));
    let (hidden, outermost) = rest.split_at(rest.len().saturating_sub(1));
    let quote = |site: &&[Call]| {
        let label = match site.len() {
            1 => format!("in this call of `{}`", site[0].name()),
            _ => format!("in this call of `{}`, repeatedly", site[0].name()),
        };
        source.excerpt(site[0].location()).context(&label)
    };
    let hidden = hidden.iter().map(|site| site.len() as u64).sum();
    let gap = (hidden > 0).then(|| field("note", format!("in {}", counted(hidden, "more call"))));
    inner.iter().map(quote).chain(gap).chain(outermost.iter().map(quote)).collect()
}

/// A misspelt variable is no error in IMP: it becomes an input, and may take any value.
pub fn misspellings(source: &Source) -> impl Iterator<Item = Group<'static>> {
    let undeclared = source.program.inputs().filter(|input| input.int_type().is_none());
    undeclared.take(SPELL_CHECKED_INPUTS).filter_map(|input| {
        let (name, similar) = (input.name(), input.similar_name()?);
        let location = Some(input.location()).filter(|location| location.line != 0)?;
        let title = format!("`{name}` is an input, which may be any integer");
        let note = (Level::NOTE.primary_title(title))
            .element(source.excerpt(location).primary("read before it is assigned"))
            .element(Level::HELP.message(format!("did you mean `{similar}`?")));
        Some(note)
    })
}

pub fn step(source: &Source, step: &Step) -> String {
    let (excerpt, indent) = (source.excerpt(step.location), 2 * step.depth.min(INDENTED_CALLS));
    let statement = format!("{:indent$}{}", "", excerpt.text().unwrap_or("..."));
    let line = step.location.line;
    match step.effect.to_string().as_str() {
        "" => format!("{line:>5} | {statement}\n"),
        effect => format!("{line:>5} | {statement:EFFECT_COLUMN$} # {effect}\n"),
    }
}

//! The `= name: text` lines under a diagnostic, filled to a readable width.

use annotate_snippets::{Element, Level};
use wise::{InputValue, Int, Witness};

const WIDTH: usize = 80;
/// A stretch of equal numbers is counted rather than listed from this length on.
const LONG_STRETCH: usize = 17;

pub fn field(name: &'static str, text: String) -> Element<'static> {
    Level::NOTE.with_name(name).message(text).into()
}

/// The items with commas between them, unless there are none. One that fits a line stays whole.
pub fn list(name: &'static str, items: impl Iterator<Item = String>) -> Option<Element<'static>> {
    let items: Vec<String> = items.map(|item| item + ", ").collect();
    let pieces = items.iter().flat_map(|item| match item.len() > WIDTH {
        true => item.split_inclusive(", ").collect(),
        false => vec![item.as_str()],
    });
    Some(field(name, fill(pieces).strip_suffix(", ")?.to_owned()))
}

pub fn abridged(
    items: impl ExactSizeIterator<Item = String>,
    shown: usize,
) -> impl Iterator<Item = String> {
    let hidden = items.len().saturating_sub(shown);
    items.take(shown).chain((hidden > 0).then(|| format!("and {hidden} more")))
}

pub fn path(condition: &str) -> Element<'static> {
    field("path", fill(condition.split_inclusive(" and ")))
}

/// Every input and draw, with nothing left out: they are what the reader came for.
pub fn values(witness: &Witness) -> impl Iterator<Item = Element<'static>> + use<> {
    let inputs = witness.inputs().map(|(name, value)| match value {
        InputValue::Array(elements) => {
            format!("{name} = [{}]", numbers(elements).collect::<Vec<_>>().join(", "))
        }
        _ => format!("{name} = {value}"),
    });
    list("input", inputs).into_iter().chain(list("draws", numbers(witness.draws())))
}

fn numbers(numbers: &[Int]) -> impl Iterator<Item = String> {
    numbers.chunk_by(PartialEq::eq).map(|stretch| match stretch.len() {
        length @ LONG_STRETCH.. => format!("{} ({length} times)", stretch[0]),
        length => vec![stretch[0].to_string(); length].join(", "),
    })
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

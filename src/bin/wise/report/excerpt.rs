//! One line of a program, with a stretch of it underlined.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Element, Origin, Snippet};
use wise::Location;

use crate::console::harmless;

/// Stands for the file's name where a place lies in a `-a` option.
pub const ASSUMPTION: &str = "<assumption>";

/// The characters shown before the place and from its start. A line may be megabytes long.
const BEFORE: usize = 80;
const FROM: usize = 100;

pub struct Excerpt {
    file: String,
    location: Location,
    /// The text and the bytes of it to underline.
    line: Option<(String, Range<usize>)>,
}

impl Excerpt {
    pub fn new(file: &str, location: Location, line: Option<&str>) -> Excerpt {
        Excerpt { file: harmless(file), location, line: line.map(|line| window(line, location)) }
    }

    pub fn primary(self, label: &str) -> Vec<Element<'static>> {
        self.elements(AnnotationKind::Primary, label)
    }

    pub fn context(self, label: &str) -> Vec<Element<'static>> {
        self.elements(AnnotationKind::Context, label)
    }

    fn elements(self, kind: AnnotationKind, label: &str) -> Vec<Element<'static>> {
        let number = self.location.line.max(1) as usize;
        let origin = Origin::path(self.file).line(number);
        let mut elements = vec![origin.char_column(self.location.column as usize).into()];
        elements.extend(self.line.map(|(text, span)| {
            let annotation = kind.span(span).label((!label.is_empty()).then(|| label.to_owned()));
            Snippet::source(text).line_start(number).annotation(annotation).into()
        }));
        elements
    }
}

fn window(line: &str, location: Location) -> (String, Range<usize>) {
    let offset = |text: &str, count| text.char_indices().nth(count).map_or(text.len(), |at| at.0);
    let start = (location.column as usize).saturating_sub(1);
    let (before, rest) = line.split_at(offset(line, start));
    let (cut_before, before) = before.split_at(offset(before, start.saturating_sub(BEFORE)));
    let (rest, cut_after) = rest.split_at(offset(rest, FROM));
    let (marked, after) = rest.split_at(offset(rest, location.length as usize));
    let dots = |cut: &str| if cut.is_empty() { "" } else { "..." };
    let [before, marked, after] = [before, marked, after].map(harmless);
    let start = dots(cut_before).len() + before.len();
    let text = [dots(cut_before), &before, &marked, &after, dots(cut_after), "\n"].concat();
    (text, start..start + marked.len())
}

//! Cuts a diagnostic down to what fits a screen.

use annotate_snippets::{Group, Level, Renderer};

use super::fields::{Field, field};
use crate::quantity::counted;

/// The lines of one diagnostic, without the blank one that follows it.
const SCREEN_LINES: usize = 39;
/// Calls give way until the fields have so many lines.
const FIELD_LINES: usize = 14;
const MOST_CALLS: usize = 8;
/// The least that shows a field's start, what is left out, and its end.
const CUT_FIELD_LINES: usize = 3;
/// The characters that are kept at each end of a long line.
const LINE_END: usize = 50;

/// A diagnostic of any length.
pub struct Whole<H> {
    /// Gives the title and the quoted source, with at most so many calls.
    pub head: H,
    pub call_sites: usize,
    pub fields: Vec<Field>,
    /// Short fields, which are never cut.
    pub footer: Vec<Field>,
}

impl<H: Fn(usize) -> Group<'static>> Whole<H> {
    pub fn show(self, is_full: bool) -> Group<'static> {
        let Whole { head, call_sites, mut fields, mut footer } = self;
        if is_full {
            return head(call_sites).elements(fields).elements(footer);
        }
        // One line parts the head from the fields, and one tells of `--full`.
        let room_after =
            |calls| SCREEN_LINES.saturating_sub(height(head(calls)) + footer.len() + 2);
        let wanted = fields.iter().map(line_count).sum::<usize>().min(FIELD_LINES);
        let most = call_sites.min(MOST_CALLS);
        let calls = (1..=most).rev().find(|calls| room_after(*calls) >= wanted).unwrap_or(0);
        let is_cut = cut_to(room_after(calls), &mut fields);
        let mut group = head(calls).elements(fields).elements(footer.drain(..));
        if is_cut || calls < call_sites {
            group = group.element(Level::HELP.message("`--full` leaves nothing out"));
        }
        group
    }
}

/// For values beside a verdict, which has a few lines of its own.
pub fn brief(mut fields: Vec<Field>, is_full: bool) -> Vec<Field> {
    if !is_full && cut_to(SCREEN_LINES - 10, &mut fields) {
        fields.push(field("help", "`--full` leaves nothing out".into()));
    }
    fields
}

fn height(group: Group<'_>) -> usize {
    Renderer::plain().render(&[group]).lines().count()
}

fn line_count(field: &Field) -> usize {
    field.text.lines().count()
}

/// Shares the lines out, so that short fields stay whole. Says whether anything was left out.
fn cut_to(room: usize, fields: &mut Vec<Field>) -> bool {
    let counts: Vec<usize> = fields.iter().map(line_count).collect();
    let needed = |fields: usize, each: usize| -> usize {
        counts[..fields].iter().map(|count| each.min(*count)).sum()
    };
    let all = fields.len();
    let (kept, room) = match needed(all, CUT_FIELD_LINES) <= room {
        true => (all, room),
        false => {
            let fits = |kept: &usize| needed(*kept, CUT_FIELD_LINES) < room;
            ((0..all).take_while(fits).last().unwrap_or(0), room.saturating_sub(1))
        }
    };
    let each = (CUT_FIELD_LINES..=room).rev().find(|each| needed(kept, *each) <= room);
    fields.truncate(kept);
    let mut is_cut = kept < all;
    for field in fields.iter_mut() {
        let text = without_middle(&field.text, each.unwrap_or(CUT_FIELD_LINES));
        is_cut |= text != field.text;
        field.text = text;
    }
    fields.extend((kept < all).then(|| field("note", format!("and {} more", all - kept))));
    is_cut
}

fn without_middle(text: &str, most: usize) -> String {
    let lines: Vec<&str> = text.lines().collect();
    let shown: Vec<String> = if lines.len() <= most {
        lines.into_iter().map(narrowed).collect()
    } else {
        let (start, end) = (&lines[..most / 2], &lines[lines.len() - (most - 1) / 2..]);
        let gap = format!("... ({})", counted((lines.len() + 1 - most) as u64, "more line"));
        start.iter().chain([&gap.as_str()]).chain(end).map(|line| narrowed(line)).collect()
    };
    shown.join("\n")
}

fn narrowed(line: &str) -> String {
    let characters: Vec<char> = line.chars().collect();
    if characters.len() <= 3 * LINE_END {
        return line.into();
    }
    let hidden = characters.len() - 2 * LINE_END;
    let [start, end] =
        [&characters[..LINE_END], &characters[LINE_END + hidden..]].map(String::from_iter);
    format!("{start}... ({hidden} more characters) ...{end}")
}

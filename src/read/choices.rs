//! This module offers other readings of a text. Each is given by the edits that would make it the
//! only reading.
//!
//! Where a text has several ideals, `names` lists them in order, with `None` for one that has no name.

use super::source::{Source, Span, quote};
use crate::error::Choice;

/// The user is offered at most this many readings.
pub const MAX_CHOICES: usize = 8;

/// Returns the choice that replaces each span by its text. The spans must come in order.
pub fn by_edits(label: impl Into<String>, source: Source, edits: Vec<(Span, String)>) -> Choice {
    let spans = edits.iter().map(|(span, _)| *span).collect();
    let places = source.in_units(spans);
    let edits = places.into_iter().zip(edits).map(|([start, end], (_, text))| (start, end, text));
    Choice { label: label.into(), edits: edits.collect() }
}

/// Returns what a `take` line calls an ideal: its name, if no other has it, or else its number.
pub fn key(names: &[Option<&str>], at: usize) -> String {
    if let Some(name) = names[at]
        && name.starts_with(char::is_alphabetic)
        && names.iter().filter(|other| **other == Some(name)).count() == 1
    {
        return name.into();
    }
    (at + 1).to_string()
}

/// Returns a phrase that lists the ideals, such as "several ideals: “I” and “J”".
pub fn counted(names: &[Option<&str>]) -> String {
    let mut keys = Vec::new();
    let mut numbering = "";
    for (at, &name) in names.iter().enumerate() {
        let key = key(names, at);
        if name != Some(&key) {
            numbering = ", numbered in order";
        }
        keys.push(quote(&key));
    }
    let last = keys.pop().unwrap_or_default();
    format!("several ideals{numbering}: {} and {last}", keys.join(", "))
}

/// Returns the note that says which of several ideals is taken, and how to take another.
pub fn taken_note(names: &[Option<&str>], at: usize) -> String {
    let taken = quote(&key(names, at));
    let other = key(names, if at == 0 { 1 } else { 0 });
    let which = if at == 0 {
        format!("The first, {taken}, is taken.")
    } else {
        format!("{taken} is taken.")
    };
    let ideals = counted(names);
    format!("There are {ideals}. {which} For another, put a line such as “take: {other}” first.")
}

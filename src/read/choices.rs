//! Other readings of a text, each as the edits that would make it the only one.

use super::source::{Source, Span, quote};
use crate::error::Choice;

pub const MAX_CHOICES: usize = 8;

/// The choice that puts these texts in the place of these stretches, which come in order.
pub fn by_edits(label: impl Into<String>, source: Source, edits: Vec<(Span, String)>) -> Choice {
    let places = source.in_units(edits.iter().map(|(span, _)| *span).collect());
    let edits = places.into_iter().zip(edits).map(|([start, end], (_, text))| (start, end, text));
    Choice { label: label.into(), edits: edits.collect() }
}

/// How an ideal is called in a `take` line: by its name, if no other has it, or else by its number.
pub fn key(names: &[Option<&str>], at: usize) -> String {
    let is_unique = |name: &&str| {
        names.iter().filter(|other| **other == Some(name)).count() == 1
            && name.starts_with(char::is_alphabetic)
    };
    names[at].filter(is_unique).map_or((at + 1).to_string(), String::from)
}

/// "2 ideals: “I” and “J”".
pub fn counted(names: &[Option<&str>]) -> String {
    let keys = Vec::from_iter((0..names.len()).map(|at| quote(&key(names, at))));
    let (last, others) = keys.split_last().map_or(("", &[][..]), |(last, others)| (last, others));
    let numbering = if (0..names.len()).any(|at| Some(key(names, at).as_str()) != names[at]) {
        ", numbered in order"
    } else {
        ""
    };
    format!("several ideals{numbering}: {} and {last}", others.join(", "))
}

pub fn taken_note(names: &[Option<&str>], at: usize) -> String {
    let (taken, other) = (quote(&key(names, at)), key(names, usize::from(at == 0)));
    let which = if at == 0 {
        format!("The first, {taken}, is taken.")
    } else {
        format!("{taken} is taken.")
    };
    format!(
        "There are {}. {which} For another, put a line such as “take: {other}” first.",
        counted(names)
    )
}

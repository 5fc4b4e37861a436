//! Taking program text apart. Every part is a slice of the whole, so it knows its place.

use crate::read::source::quoted_length;
use std::ops::Range;

pub fn is_name_part(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

pub fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic) && text.chars().all(is_name_part)
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| !is_name_part(c)).filter(|word| is_name(word))
}

/// Where each quoted text lies.
pub fn quoted_parts(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut from = 0;
    std::iter::from_fn(move || {
        loop {
            let at = from + text[from..].find(['"', '\''])?;
            from = at + quoted_length(&text[at..]).unwrap_or(1);
            if from > at + 1 {
                return Some(at..from);
            }
        }
    })
}

/// The words outside quotation marks. Those of an f-string count, as it can run them.
pub fn code_words(text: &str) -> impl Iterator<Item = &str> {
    let mut from = 0;
    let plain = quoted_parts(text).filter(|part| !text[..part.start].ends_with('f'));
    let ends = plain.chain(std::iter::once(text.len()..text.len()));
    ends.flat_map(move |part| words(&text[std::mem::replace(&mut from, part.end)..part.start]))
}

pub fn first_word(text: &str) -> &str {
    &text[..text.find(|c| !is_name_part(c)).unwrap_or(text.len())]
}

/// What follows each occurrence of a whole word, without the space between.
pub fn after_word<'a>(text: &'a str, word: &str) -> impl Iterator<Item = &'a str> {
    let is_whole = move |&(at, found): &(usize, &str)| {
        !text[..at].ends_with(is_name_part) && !text[at + found.len()..].starts_with(is_name_part)
    };
    text.match_indices(word)
        .filter(is_whole)
        .map(move |(at, found)| text[at + found.len()..].trim_start())
}

/// Whether one of the words occurs with one of the characters next.
pub fn has_word_before(text: &str, names: &[&str], next: &[char]) -> bool {
    names.iter().any(|name| after_word(text, name).any(|rest| rest.starts_with(next)))
}

/// Each character with its offset and the number of brackets around it. Quoted text is inside one
/// more, and a bracket is not inside itself.
pub fn with_depths(text: &str) -> impl Iterator<Item = (usize, char, usize)> {
    let (mut depth, mut quoted_until) = (0usize, 0);
    text.char_indices().map(move |(at, c)| {
        if at >= quoted_until && matches!(c, '"' | '\'') {
            quoted_until = quoted_length(&text[at..]).map_or(0, |length| at + length);
        }
        match c {
            _ if at < quoted_until => return (at, c, depth + 1),
            '(' | '[' | '{' => {
                depth += 1;
                return (at, c, depth - 1);
            }
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        (at, c, depth)
    })
}

/// The parts between separators that stand outside all brackets. Empty ones are left out.
pub fn split(text: &str, separator: char) -> Vec<&str> {
    let ends =
        with_depths(text).filter(|&(_, c, depth)| c == separator && depth == 0).map(|(at, ..)| at);
    let mut start = 0;
    let part = |end: usize| text[std::mem::replace(&mut start, end + 1)..end].trim();
    ends.chain([text.len()]).map(part).filter(|part| !part.is_empty()).collect()
}

/// For text that starts with a bracket: what that holds, and what follows it.
pub fn bracketed(text: &str) -> Option<(&str, &str)> {
    let rest = text.strip_prefix(['(', '[', '{'])?;
    let (end, ..) =
        with_depths(text).skip(1).find(|&(_, c, depth)| depth == 0 && ")]}".contains(c))?;
    Some((rest[..end - 1].trim(), text[end + 1..].trim()))
}

/// What one pair of brackets around the whole text holds.
pub fn inside(text: &str) -> Option<&str> {
    bracketed(text).filter(|(_, after)| after.is_empty()).map(|(inside, _)| inside)
}

/// The members of a list in brackets, or else the text alone.
pub fn members(text: &str) -> Vec<&str> {
    split(inside(text).unwrap_or(text), ',')
}

/// The name and the arguments, if the whole text is one call.
pub fn call(text: &str) -> Option<(&str, Vec<&str>)> {
    let name = first_word(text);
    Some((name, split(inside(text[name.len()..].trim_start()).filter(|_| is_name(name))?, ',')))
}

/// The arguments without a name, and those given as `name = value` with this arrow.
pub fn options<'a>(
    arguments: &[&'a str],
    arrows: &[&str],
) -> (Vec<&'a str>, Vec<(&'a str, &'a str)>) {
    let option = |argument: &'a str| {
        let name = first_word(argument);
        let value = arrows
            .iter()
            .find_map(|arrow| argument[name.len()..].trim_start().strip_prefix(arrow))?;
        (is_name(name) && !value.starts_with('=')).then(|| (name, value.trim()))
    };
    let plain = arguments.iter().copied().filter(|&argument| option(argument).is_none());
    (plain.collect(), arguments.iter().copied().filter_map(option).collect())
}

pub fn unquoted(text: &str) -> &str {
    text.trim_matches(['"', '\'']).trim()
}

pub fn integers(text: &str) -> Option<Vec<i64>> {
    members(text).into_iter().map(|entry| entry.parse().ok()).collect()
}

/// `sp.Eq(…)` as `Eq(…)`, and `R.ideal(…)` as `ideal(…)`.
pub fn without_module(text: &str) -> &str {
    let owner = first_word(text);
    text[owner.len()..]
        .strip_prefix('.')
        .filter(|rest| is_name(owner) && is_name(first_word(rest)))
        .unwrap_or(text)
}

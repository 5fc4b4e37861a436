//! These functions take program text apart. Every part that they return is a slice of the whole
//! text, so an error can point at it.

use crate::read::source::quoted_length;
use std::ops::Range;

/// Returns whether a name may hold this character.
pub fn is_name_part(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// Returns whether the text is a letter followed by letters, digits and underscores.
pub fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic) && text.chars().all(is_name_part)
}

/// Returns whether `name` is one of `names`, which are separated by spaces.
pub fn is_among(names: &str, name: &str) -> bool {
    !name.is_empty() && names.contains(name) && names.split(' ').any(|known| known == name)
}

/// Returns whether the first character is one of 0 to 9.
pub fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

/// Splits a name such as `x12` into its stem and the digits at its end.
pub fn split_number(name: &str) -> (&str, &str) {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    name.split_at(stem.len())
}

/// Returns all the names in the text, including those inside quotation marks.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| !is_name_part(c)).filter(|word| is_name(word))
}

/// Returns where each quotation lies, with its marks. A mark that is never closed is skipped.
pub fn quoted_parts(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut from = 0;
    std::iter::from_fn(move || {
        loop {
            let start = from + text[from..].find(['"', '\''])?;
            let length = quoted_length(&text[start..]).unwrap_or(1);
            from = start + length;
            if length > 1 {
                return Some(start..from);
            }
        }
    })
}

/// Returns the names outside quotation marks. Those in an f-string count too, as Python runs them.
pub fn code_words(text: &str) -> impl Iterator<Item = &str> {
    let quotations = quoted_parts(text).filter(|part| !text[..part.start].ends_with('f'));
    // An empty quotation at the very end closes the last stretch of code.
    let last = std::iter::once(text.len()..text.len());
    let mut from = 0;
    quotations.chain(last).flat_map(move |quotation| {
        let code = &text[from..quotation.start];
        from = quotation.end;
        words(code)
    })
}

/// Returns the letters, digits and underscores that the text starts with. There may be none.
pub fn first_word(text: &str) -> &str {
    let end = text.find(|c| !is_name_part(c)).unwrap_or(text.len());
    &text[..end]
}

/// Splits the text into its [`first_word`] and all that follows.
pub fn split_first_word(text: &str) -> (&str, &str) {
    text.split_at(first_word(text).len())
}

/// Returns what follows each occurrence of a whole word, without the space between.
pub fn after_word<'a>(text: &'a str, word: &str) -> impl Iterator<Item = &'a str> {
    text.match_indices(word).filter_map(move |(at, found)| {
        let after = &text[at + found.len()..];
        let is_whole_word = !text[..at].ends_with(is_name_part) && !after.starts_with(is_name_part);
        if is_whole_word { Some(after.trim_start()) } else { None }
    })
}

/// Returns whether one of the names occurs with one of the characters next.
pub fn has_word_before(text: &str, names: &[&str], next: &[char]) -> bool {
    names.iter().any(|name| after_word(text, name).any(|rest| rest.starts_with(next)))
}

/// Returns whether one of the names occurs with a round bracket next.
pub fn has_call_of(text: &str, names: &[&str]) -> bool {
    has_word_before(text, names, &['('])
}

/// Returns whether one of the signs occurs anywhere in the text.
pub fn contains_any(text: &str, signs: &[&str]) -> bool {
    signs.iter().any(|sign| text.contains(sign))
}

/// Returns `(offset, character, depth)` for each character. The depth is the number of brackets
/// around the character. A bracket is not inside itself, and a quotation counts as one more level.
pub fn with_depths(text: &str) -> impl Iterator<Item = (usize, char, usize)> {
    let mut depth = 0usize;
    let mut quoted_until = 0;
    text.char_indices().map(move |(at, c)| {
        if at >= quoted_until && matches!(c, '"' | '\'') {
            quoted_until = quoted_length(&text[at..]).map_or(0, |length| at + length);
        }
        if at < quoted_until {
            return (at, c, depth + 1);
        }
        if matches!(c, ')' | ']' | '}') {
            depth = depth.saturating_sub(1);
        }
        let item = (at, c, depth);
        if matches!(c, '(' | '[' | '{') {
            depth += 1;
        }
        item
    })
}

/// Returns the offset of the first of these characters that stands outside brackets and quotations.
pub fn find_outside_brackets(text: &str, wanted: &str) -> Option<usize> {
    let (at, _, _) = with_depths(text).find(|&(_, c, depth)| depth == 0 && wanted.contains(c))?;
    Some(at)
}

/// Returns 1 for an opening bracket, −1 for a closing one, and 0 for any other character.
pub fn depth_change(c: char) -> i64 {
    match c {
        '(' | '[' | '{' => 1,
        ')' | ']' | '}' => -1,
        _ => 0,
    }
}

/// Returns how many more brackets the text opens than it closes. Quoted brackets count too.
pub fn bracket_balance(text: &str) -> i64 {
    text.chars().map(depth_change).sum()
}

/// Splits the text at each separator that stands outside all brackets. The parts are trimmed, and
/// empty ones are left out.
pub fn split(text: &str, separator: char) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut start = 0;
    for (at, c, depth) in with_depths(text) {
        if c == separator && depth == 0 {
            push_trimmed(&mut parts, &text[start..at]);
            start = at + 1;
        }
    }
    push_trimmed(&mut parts, &text[start..]);
    parts
}

fn push_trimmed<'a>(parts: &mut Vec<&'a str>, part: &'a str) {
    let part = part.trim();
    if !part.is_empty() {
        parts.push(part);
    }
}

/// Returns what the bracket at the start of the text holds, and what follows its closing bracket.
/// Both are trimmed.
pub fn bracketed(text: &str) -> Option<(&str, &str)> {
    if !text.starts_with(['(', '[', '{']) {
        return None;
    }
    let end = find_outside_brackets(text, ")]}")?;
    Some((text[1..end].trim(), text[end + 1..].trim()))
}

/// Returns what the brackets hold, if one pair of them encloses the whole text.
pub fn inside(text: &str) -> Option<&str> {
    let (contents, after) = bracketed(text)?;
    after.is_empty().then_some(contents)
}

/// Returns the members of a list, which may or may not have brackets around it.
pub fn members(text: &str) -> Vec<&str> {
    split(inside(text).unwrap_or(text), ',')
}

/// Returns the name and the arguments, if the whole text is one call.
pub fn parse_call(text: &str) -> Option<(&str, Vec<&str>)> {
    let (name, rest) = split_first_word(text);
    if !is_name(name) {
        return None;
    }
    let arguments = inside(rest.trim_start())?;
    Some((name, split(arguments, ',')))
}

/// Separates the positional arguments from the options, which it returns as `(name, value)`.
/// An option has one of the `arrows` after its name, as in `order = lex` or `Modulus -> 7`.
pub fn split_options<'a>(
    arguments: &[&'a str],
    arrows: &[&str],
) -> (Vec<&'a str>, Vec<(&'a str, &'a str)>) {
    let mut positional = Vec::new();
    let mut options = Vec::new();
    for &argument in arguments {
        match parse_option(argument, arrows) {
            Some(option) => options.push(option),
            None => positional.push(argument),
        }
    }
    (positional, options)
}

fn parse_option<'a>(argument: &'a str, arrows: &[&str]) -> Option<(&'a str, &'a str)> {
    let (name, rest) = split_first_word(argument);
    let value = arrows.iter().find_map(|arrow| rest.trim_start().strip_prefix(arrow))?;
    // `x == y` is an equation.
    if !is_name(name) || value.starts_with('=') {
        return None;
    }
    Some((name, value.trim()))
}

/// Removes the quotation marks and the spaces around the text.
pub fn unquoted(text: &str) -> &str {
    text.trim_matches(['"', '\'']).trim()
}

/// Reads a list of integers. Returns `None` if a member is anything else.
pub fn integers(text: &str) -> Option<Vec<i64>> {
    members(text).into_iter().map(|entry| entry.parse().ok()).collect()
}

/// Shortens `sp.Eq(…)` to `Eq(…)`, and `R.ideal(…)` to `ideal(…)`.
pub fn without_module(text: &str) -> &str {
    let (owner, rest) = split_first_word(text);
    match rest.strip_prefix('.') {
        Some(member) if is_name(owner) && is_name(first_word(member)) => member,
        _ => text,
    }
}

//! This module takes comments and other parts out of a text, by writing spaces over them.
//! Whatever follows such a part keeps its line, its column and its offset in UTF-16 units.

use super::{BYTE_ORDER_MARK, Source, before_comment, ends_line};

/// Returns a space for each UTF-16 unit of the text, but keeps its line breaks.
pub fn blank(text: &str) -> impl Iterator<Item = char> {
    text.chars().flat_map(|c| {
        let replacement = if ends_line(c) { c } else { ' ' };
        std::iter::repeat_n(replacement, c.len_utf16())
    })
}

/// Returns the text with some of its slices blank. The slices must come in order, and may overlap.
pub fn without<'a>(text: &'a str, parts: impl IntoIterator<Item = &'a str>) -> String {
    let mut kept = String::with_capacity(text.len());
    let mut reached = 0;
    for part in parts {
        let span = Source(text).span_of(part);
        let start = span.start.max(reached);
        let end = span.end.max(start);
        kept.push_str(&text[reached..start]);
        kept.extend(blank(&text[start..end]));
        reached = end;
    }
    kept + &text[reached..]
}

/// Returns the text with some lines blank. `is_dropped` sees each line without its comment.
/// Every line break in the result is `\n` or `\r\n`.
pub fn without_lines(text: &str, is_dropped: impl Fn(&str) -> bool) -> String {
    let mut kept = String::with_capacity(text.len());
    for line in text.split_inclusive(ends_line) {
        let body = line.trim_end_matches(ends_line);
        if is_dropped(before_comment(body).trim_start_matches(BYTE_ORDER_MARK)) {
            kept.extend(blank(body));
        } else {
            kept.extend(body.chars().map(|c| if c == BYTE_ORDER_MARK { ' ' } else { c }));
        }
        if body.len() < line.len() {
            let after = &text[Source(text).span_of(line).end..];
            let starts_windows_break = line.ends_with('\r') && after.starts_with('\n');
            kept.push(if starts_windows_break { '\r' } else { '\n' });
        }
    }
    kept
}

/// Returns the length of the quotation that the text starts with, including both marks.
/// It is `None` if no quotation starts here, or if it does not end on its line.
pub fn quoted_length(text: &str) -> Option<usize> {
    let mark = text.chars().next()?;
    if !matches!(mark, '"' | '\'') {
        return None;
    }
    let end = 1 + text[1..].find([mark, '\n'])?;
    text[end..].starts_with(mark).then_some(end + 1)
}

/// Returns the text with its comments blank. Each kind of comment is a pair: its opener and its closer.
pub fn without_comments(text: &str, comments: &[(&str, &str)]) -> String {
    without(text, comments_in(text, comments, false))
}

/// Returns the comments of a text, in order.
///
/// In code, quoted text holds no comment, and the `#` of `F#0` is an operator.
/// In other text, an opener that follows a backslash opens nothing.
pub fn comments_in<'a>(text: &'a str, comments: &[(&str, &str)], is_code: bool) -> Vec<&'a str> {
    let mut found = Vec::new();
    let mut rest = text;
    while let Some(c) = rest.chars().next() {
        let before = &text[..text.len() - rest.len()];
        if let Some(length) = comment_length(before, rest, comments, is_code) {
            found.push(&rest[..length]);
            rest = &rest[length..];
        } else if is_code
            && let Some(length) = quoted_length(rest)
            && !before.ends_with(char::is_alphanumeric)
        {
            rest = &rest[length..];
        } else {
            rest = &rest[c.len_utf8()..];
        }
    }
    found
}

/// Returns the length of the comment that `rest` starts with. One that is never closed takes all of it.
fn comment_length(
    before: &str,
    rest: &str,
    comments: &[(&str, &str)],
    is_code: bool,
) -> Option<usize> {
    let is_escaped = !is_code && before.ends_with('\\');
    if is_escaped {
        return None;
    }
    for &(opener, closer) in comments {
        let Some(inside) = rest.strip_prefix(opener) else { continue };
        if is_code && opener == "#" && is_hash_an_operator(before, inside) {
            continue;
        }
        return match inside.find(closer) {
            Some(length) => Some(opener.len() + length + closer.len()),
            None => Some(rest.len()),
        };
    }
    None
}

/// Returns whether a `#` between these two texts picks an element of a list, as in `F#0`.
fn is_hash_an_operator(before: &str, after: &str) -> bool {
    let follows_operand = !before.is_empty() && !before.ends_with([' ', '\t', '\n', ';']);
    follows_operand && after.starts_with(|c: char| c.is_ascii_digit() || c == '(' || c == '-')
}

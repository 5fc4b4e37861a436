//! This module blanks parts of a text.

use super::{Source, Span, ends_line};

/// Spaces in place of the text, with its line breaks. What follows keeps its line, column and offset.
pub fn blank(text: &str) -> impl Iterator<Item = char> {
    text.chars()
        .flat_map(|c| std::iter::repeat_n(if ends_line(c) { c } else { ' ' }, c.len_utf16()))
}

/// The text with some of its slices blank. They come in order.
pub fn without<'a>(text: &'a str, parts: impl IntoIterator<Item = &'a str>) -> String {
    let (mut kept, mut from) = (String::with_capacity(text.len()), 0);
    for Span { start, end } in parts.into_iter().map(|part| Source(text).span_of(part)) {
        let start = start.max(from);
        kept.push_str(&text[from..start]);
        from = end.max(start);
        kept.extend(blank(&text[start..from]));
    }
    kept + &text[from..]
}

/// The text with some lines blank, and with `\n` in every line break.
pub fn without_lines(text: &str, is_dropped: impl Fn(&str) -> bool) -> String {
    let mut kept = String::with_capacity(text.len());
    for line in text.split_inclusive(ends_line) {
        let body = line.trim_end_matches(ends_line);
        let code =
            if is_dropped(body.split('#').next().unwrap_or(body).trim_start_matches('\u{feff}')) {
                ""
            } else {
                body
            };
        kept.extend(code.chars().map(|c| if c == '\u{feff}' { ' ' } else { c }));
        kept.extend(blank(&body[code.len()..]));
        if body.len() < line.len() {
            let is_half =
                line.ends_with('\r') && text[Source(text).span_of(line).end..].starts_with('\n');
            kept.push(if is_half { '\r' } else { '\n' });
        }
    }
    kept
}

/// The length of the quotation that the text starts with, if it ends on its line.
pub fn quoted_length(text: &str) -> Option<usize> {
    let mark = text.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    text[1..].find([mark, '\n']).filter(|&n| text[1 + n..].starts_with(mark)).map(|n| n + 2)
}

/// The text with its comments blank. Each kind is given by what opens it and what closes it.
pub fn without_comments(text: &str, comments: &[(&str, &str)]) -> String {
    without(text, comments_in(text, comments, false))
}

/// In code, quoted text holds no comment, and the `#` of `F#0` or `#F` is an operator.
pub fn comments_in<'a>(text: &'a str, comments: &[(&str, &str)], is_code: bool) -> Vec<&'a str> {
    let (mut found, mut rest) = (Vec::new(), text);
    while let Some(c) = rest.chars().next() {
        let before = &text[..text.len() - rest.len()];
        let is_operator = |opener: &str| {
            is_code
                && opener == "#"
                && rest[1..].starts_with(|c: char| c.is_ascii_digit() || c == '(' || c == '-')
                && !before.is_empty()
                && !before.ends_with([' ', '\t', '\n', ';'])
        };
        let is_escaped = !is_code && before.ends_with('\\');
        let length = match comments
            .iter()
            .find(|(opener, _)| rest.starts_with(opener) && !is_operator(opener) && !is_escaped)
        {
            Some((opener, closer)) => {
                let length = rest[opener.len()..]
                    .find(closer)
                    .map_or(rest.len(), |at| opener.len() + at + closer.len());
                found.push(&rest[..length]);
                length
            }
            None => quoted_length(rest)
                .filter(|_| is_code && !before.ends_with(char::is_alphanumeric))
                .unwrap_or(c.len_utf8()),
        };
        rest = &rest[length..];
    }
    found
}

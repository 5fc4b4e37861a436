//! The text being read, and places in it.

use crate::error::{Error, Place};
use crate::sorting::sort_by_key;

/// A stretch of the text, in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn to(self, last: Self) -> Self {
        Self { start: self.start, end: last.end }
    }
}

#[derive(Clone, Copy)]
pub struct Source<'a>(pub &'a str);

fn ends_line(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

impl<'a> Source<'a> {
    pub fn whole(self) -> Span {
        Span { start: 0, end: self.0.len() }
    }

    pub fn text(self, span: Span) -> &'a str {
        &self.0[span.start..span.end]
    }

    /// Where a slice of this text lies.
    pub fn span_of(self, part: &str) -> Span {
        let start = part.as_ptr() as usize - self.0.as_ptr() as usize;
        Span { start, end: start + part.len() }
    }

    /// The lines, without their comments and margins.
    pub fn lines(self) -> impl Iterator<Item = &'a str> {
        let is_margin = |c: char| c.is_whitespace() || c == '\u{feff}';
        self.0
            .split(ends_line)
            .map(move |line| line.split('#').next().unwrap_or(line).trim_matches(is_margin))
    }

    pub fn line_of(self, span: Span) -> usize {
        let before = &self.0[..span.start];
        1 + before.matches(ends_line).count() - before.matches("\r\n").count()
    }

    /// The stretches in order, and in UTF-16 units. Those are the same in every rewriting of a text.
    pub fn in_units(self, mut spans: Vec<Span>) -> Vec<[usize; 2]> {
        sort_by_key(&mut spans, |span| span.start);
        let (mut bytes, mut units) = (0, 0);
        let mut convert = |to: usize| {
            units += self.0[bytes..to.max(bytes)].encode_utf16().count();
            bytes = to.max(bytes);
            units
        };
        spans.into_iter().map(|span| [convert(span.start), convert(span.end)]).collect()
    }

    pub fn error(self, span: Span, message: impl Into<String>) -> Error {
        let (before, line) = (&self.0[..span.start], self.line_of(span));
        let column = 1 + before.chars().rev().take_while(|&c| !ends_line(c)).count();
        let start = before.encode_utf16().count();
        let end = start + self.text(span).encode_utf16().count();
        Error { place: Some(Place { line, column, start, end }), ..Error::input(message) }
    }

    pub fn quote(self, span: Span) -> String {
        quote(self.text(span))
    }
}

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

/// Users' text as a message shows it: in quotation marks, and short.
pub fn quote(text: &str) -> String {
    let shown: String =
        text.chars().take(32).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("“{shown}{}”", if text.chars().nth(32).is_some() { "…" } else { "" })
}

/// The text of a file: UTF-8 or UTF-16, or else Windows-1252.
pub fn decode(bytes: &[u8]) -> String {
    const WINDOWS_FROM_128: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xfffd, unit));
        String::from_utf16_lossy(&units.collect::<Vec<_>>())
    };
    let windows = |&byte: &u8| {
        byte.checked_sub(128)
            .and_then(|n| WINDOWS_FROM_128.chars().nth(n.into()))
            .unwrap_or(char::from(byte))
    };
    match bytes {
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes),
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => text.trim_start_matches('\u{feff}').into(),
            Err(_) => bytes.iter().map(windows).collect(),
        },
    }
}

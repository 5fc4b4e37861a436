//! The text being read, and places in it.

mod blanking;

pub use blanking::{blank, comments_in, quoted_length, without, without_comments, without_lines};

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

/// Users' text as a message shows it: in quotation marks, and short.
pub fn quote(text: &str) -> String {
    let shown: String =
        text.chars().take(32).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("“{shown}{}”", if text.chars().nth(32).is_some() { "…" } else { "" })
}

//! This module holds the text that is being read, and names places in it.
//!
//! The readers count in bytes. The page counts in UTF-16 units, as a text box does. Every rewriting
//! of a text keeps its offsets in UTF-16 units, so a message can point into what the user typed.

mod blanking;

pub use blanking::{blank, comments_in, quoted_length, without, without_comments, without_lines};

use crate::error::{Error, Place};
use crate::sorting::sort_by_key;

const BYTE_ORDER_MARK: char = '\u{feff}';
/// A message shows at most this many characters of the user's text.
const QUOTED_CHARACTERS: usize = 32;

/// A `Span` is a stretch of the text, counted in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// Returns the stretch from the start of this one to the end of `last`.
    pub fn to(self, last: Self) -> Self {
        Self { start: self.start, end: last.end }
    }
}

/// A `Source` is the whole text that spans refer to.
#[derive(Clone, Copy)]
pub struct Source<'a>(pub &'a str);

impl<'a> Source<'a> {
    /// Returns the span of the whole text.
    pub fn whole(self) -> Span {
        Span { start: 0, end: self.0.len() }
    }

    /// Returns the text in a span.
    pub fn text(self, span: Span) -> &'a str {
        &self.0[span.start..span.end]
    }

    /// Returns where `part` lies. It must be a slice of this very text, and not a copy.
    pub fn span_of(self, part: &str) -> Span {
        let start = part.as_ptr() as usize - self.0.as_ptr() as usize;
        Span { start, end: start + part.len() }
    }

    /// Returns the lines, without their `#` comments and the space around them.
    pub fn lines(self) -> impl Iterator<Item = &'a str> {
        self.0.split(ends_line).map(|line| before_comment(line).trim_matches(is_margin))
    }

    /// Returns the number of the line on which a span starts, counted from 1.
    pub fn line_of(self, span: Span) -> usize {
        let before = &self.0[..span.start];
        1 + before.matches(ends_line).count() - before.matches("\r\n").count()
    }

    /// Sorts the spans and converts them to UTF-16 units, in one pass over the text.
    /// A span that overlaps an earlier one loses the common part.
    pub fn in_units(self, mut spans: Vec<Span>) -> Vec<[usize; 2]> {
        sort_by_key(&mut spans, |span| span.start);
        let mut cursor = Cursor { text: self.0, bytes: 0, units: 0 };
        let mut ranges = Vec::with_capacity(spans.len());
        for span in spans {
            let start = cursor.advance_to(span.start);
            let end = cursor.advance_to(span.end);
            ranges.push([start, end]);
        }
        ranges
    }

    /// Returns an error in the input that points at a span.
    pub fn error(self, span: Span, message: impl Into<String>) -> Error {
        Error { place: Some(self.place(span)), ..Error::input(message) }
    }

    fn place(self, span: Span) -> Place {
        let before = &self.0[..span.start];
        let line = self.line_of(span);
        let column = 1 + before.chars().rev().take_while(|&c| !ends_line(c)).count();
        let start = before.encode_utf16().count();
        let end = start + self.text(span).encode_utf16().count();
        Place { line, column, start, end }
    }

    /// Returns the text in a span, as a message shows it.
    pub fn quote(self, span: Span) -> String {
        quote(self.text(span))
    }
}

/// A `Cursor` is one place in a text, counted both in bytes and in UTF-16 units.
struct Cursor<'a> {
    text: &'a str,
    bytes: usize,
    units: usize,
}

impl Cursor<'_> {
    /// Moves to an offset in bytes, but never backwards. Returns the new place in UTF-16 units.
    fn advance_to(&mut self, offset: usize) -> usize {
        if offset > self.bytes {
            self.units += self.text[self.bytes..offset].encode_utf16().count();
            self.bytes = offset;
        }
        self.units
    }
}

/// Returns the user's text as a message shows it: in quotation marks, and cut short if it is long.
pub fn quote(text: &str) -> String {
    let start = text.chars().take(QUOTED_CHARACTERS);
    let shown: String = start.map(|c| if c.is_control() { ' ' } else { c }).collect();
    let is_cut = text.chars().nth(QUOTED_CHARACTERS).is_some();
    let dots = if is_cut { "…" } else { "" };
    format!("“{shown}{dots}”")
}

fn ends_line(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

fn is_margin(c: char) -> bool {
    c.is_whitespace() || c == BYTE_ORDER_MARK
}

fn before_comment(line: &str) -> &str {
    line.split('#').next().unwrap_or(line)
}

//! This module deals with what stands around the polynomials on a sheet: numbering, words and gaps.
//! None of these may be mistaken for a factor.

use super::lexer::{Kind, Token};
use super::names::{guess, is_function};
use super::source::{Source, Span, quote, without};
use crate::error::Result;
use std::collections::HashSet;

/// After one of these, a number in brackets belongs to the polynomial.
const OPERATORS: [char; 12] = ['+', '-', '−', '–', '*', '·', '/', '^', '=', '(', ',', '_'];
/// Besides numbers, these count the items of a list.
const COUNTING_LETTERS: [&str; 11] = ["a", "b", "c", "d", "e", "f", "i", "ii", "iii", "iv", "v"];
/// The number of an item, such as `2.14`, has at most this many characters.
const LONGEST_ITEM_NUMBER: usize = 5;
/// With fewer distinct letters than this, a word such as `xyx` may well be a product.
const FEWEST_LETTERS_OF_WORD: usize = 3;

/// Blanks the `(1)`, `2.` or `b)` that starts a line, and the `(3)` or `[3]` that ends one.
/// Also returns the lines, counted from 0, that start with a label and hold no second item.
pub fn without_numbering(text: &str, notes: &mut Vec<String>) -> (String, Vec<usize>) {
    let mut labels = Vec::new();
    let mut numbered_lines = Vec::new();
    let mut open_brackets = 0;
    for (line_number, line) in Source(text).lines().enumerate() {
        let mut body = line;
        if let Some((first, rest)) = line.split_once(char::is_whitespace)
            && is_opening_label(first, open_brackets)
            && !continues_polynomial(first, rest)
        {
            body = rest;
            labels.push(first);
            let inner = inner_labels(body);
            if inner.is_empty() {
                numbered_lines.push(line_number);
            }
            labels.extend(inner);
        }
        if let Some(label) = closing_label(body) {
            labels.push(label);
        }
        open_brackets += body.matches('(').count() as i64 - body.matches(')').count() as i64;
    }
    if let Some(label) = labels.first() {
        notes.push(format!("{} is read as numbering, and left out.", quote(label)));
    }
    (without(text, labels), numbered_lines)
}

/// Returns whether the first word of a line has the shape of a label.
fn is_opening_label(word: &str, open_brackets: i64) -> bool {
    // Inside a bracket, “b)” closes it.
    let is_half_bracketed = open_brackets == 0 && word.strip_suffix(')').is_some_and(is_counter);
    is_half_bracketed
        || word == "•"
        || word.strip_suffix('.').is_some_and(is_counter)
        || inside_brackets(word).is_some_and(is_counter)
}

/// Returns whether an operator makes the word `first` part of a polynomial, as in `(a) + b`.
fn continues_polynomial(first: &str, rest: &str) -> bool {
    let rest = rest.trim_start();
    let has_digit = first.contains(|c: char| c.is_ascii_digit());
    rest.starts_with(['+', '*', '·', '/', '^', '=', ',']) || (rest.starts_with("- ") && !has_digit)
}

/// Returns the labels of further items on a line, such as the `(b)` of `(a) x + y, (b) x - y`.
fn inner_labels(body: &str) -> Vec<&str> {
    let mut labels = Vec::new();
    let mut words = body.split_whitespace().peekable();
    let mut follows_separator = false;
    while let Some(word) = words.next() {
        let is_last = words.peek().is_none();
        if follows_separator && !is_last && inside_brackets(word).is_some_and(is_counter) {
            labels.push(word);
        }
        follows_separator = word.ends_with([',', ';']);
    }
    labels
}

/// Returns the number of an equation, such as `(3)`, if the line ends with one.
fn closing_label(body: &str) -> Option<&str> {
    let (before, last) = body.rsplit_once(char::is_whitespace)?;
    let before = before.trim_end();
    let formula = before.strip_suffix(',').unwrap_or(before);
    if before.is_empty() || formula.ends_with(OPERATORS) {
        return None;
    }
    is_item_number(inside_brackets(last)?).then_some(last)
}

fn inside_brackets(word: &str) -> Option<&str> {
    if let Some(opened) = word.strip_prefix('(') {
        return opened.strip_suffix(')');
    }
    word.strip_prefix('[')?.strip_suffix(']')
}

fn is_item_number(text: &str) -> bool {
    text.len() <= LONGEST_ITEM_NUMBER
        && text.starts_with(|c: char| c.is_ascii_digit())
        && text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
}

fn is_counter(text: &str) -> bool {
    is_item_number(text) || COUNTING_LETTERS.contains(&text)
}

/// Refuses the first word that looks like a word of a language, and not like a product of variables.
pub fn check_words(source: Source, words: &[(&str, Span)]) -> Result<()> {
    let mend = "If it is a variable, list all of them in a line such as “variables: x, y”. If not, take it out, or put # before it.";
    for &(word, span) in words {
        if is_unlikely_product(word) && !is_function(word) {
            let message = format!("{} looks like a word, not a product. {mend}", quote(word));
            return Err(source.error(span, message));
        }
    }
    Ok(())
}

/// Nobody writes a product of several variables with one of them twice.
fn is_unlikely_product(word: &str) -> bool {
    let letters = guess(word);
    let distinct: HashSet<&str> = letters.iter().copied().collect();
    distinct.len() >= FEWEST_LETTERS_OF_WORD && distinct.len() < letters.len()
}

/// Refuses a wide gap between two factors, because they could be two polynomials side by side.
pub fn check_gaps(source: Source, tokens: &[Token]) -> Result<()> {
    for (before, after) in tokens.iter().zip(tokens.iter().skip(1)) {
        let ends_factor = matches!(before.kind, Kind::Word(_) | Kind::Number(_) | Kind::Close(_));
        let starts_factor = matches!(after.kind, Kind::Word(_) | Kind::Open(_));
        let gap = Span { start: before.span.end, end: after.span.start.max(before.span.end) };
        if ends_factor && starts_factor && is_wide(source.text(gap)) {
            let message =
                "This gap could part two polynomials, or two factors. Put a comma or * in it.";
            return Err(source.error(gap, message));
        }
    }
    Ok(())
}

/// A gap is wide if it has a tab, an em space, or three spaces in a row.
fn is_wide(gap: &str) -> bool {
    gap.contains(['\t', '\u{2003}']) || gap.contains("   ")
}

//! What stands around polynomials on a sheet: numbering, words, gaps. None may become a factor.

use super::lexer::{Kind, Token};
use super::names::{guess, is_function};
use super::source::{Source, Span, quote, without};
use crate::error::Result;
use std::collections::HashSet;

const OPERATORS: [char; 12] = ['+', '-', '−', '–', '*', '·', '/', '^', '=', '(', ',', '_'];

/// Blanks the `(1)`, `2.` or `b)` that starts a line, and the `(3)` or `[3]` that ends one.
/// Also gives the lines that have one number, at their start.
pub fn without_numbering(text: &str, notes: &mut Vec<String>) -> (String, Vec<usize>) {
    let is_number = |inside: &str| {
        (1..=5).contains(&inside.len())
            && inside.starts_with(|c: char| c.is_ascii_digit())
            && inside.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
    };
    let is_counter = |inside: &str| {
        is_number(inside)
            || ["a", "b", "c", "d", "e", "f", "i", "ii", "iii", "iv", "v"].contains(&inside)
    };
    let bracketed = |word: &'_ str, test: &dyn Fn(&str) -> bool| {
        [('(', ')'), ('[', ']')].iter().any(|&(opener, closer)| {
            word.strip_prefix(opener).and_then(|rest| rest.strip_suffix(closer)).is_some_and(test)
        })
    };
    let (source, mut labels, mut depth) = (Source(text), Vec::new(), 0);
    let mut numbered = Vec::new();
    for (number, line) in source.lines().enumerate() {
        let earlier = labels.len();
        let (first, rest) = line.split_once(char::is_whitespace).unwrap_or_default();
        // Inside a bracket, “b)” closes it.
        let is_half = depth == 0 && first.strip_suffix(')').is_some_and(is_counter);
        let is_label = is_half
            || first == "•"
            || first.strip_suffix('.').is_some_and(is_counter)
            || bracketed(first, &is_counter);
        let is_label = is_label
            && !rest.trim_start().starts_with(['+', '*', '·', '/', '^', '=', ','])
            && (!rest.trim_start().starts_with("- ")
                || first.contains(|c: char| c.is_ascii_digit()));
        labels.extend(is_label.then_some(first));
        let body = if is_label { rest } else { line };
        let later = body
            .split_whitespace()
            .zip(body.split_whitespace().skip(1))
            .zip(body.split_whitespace().skip(2));
        let is_next = |&(before, word): &(&str, &str)| {
            is_label && before.ends_with([',', ';']) && bracketed(word, &is_counter)
        };
        labels.extend(later.map(|(pair, _)| pair).filter(is_next).map(|(_, word)| word));
        numbered.extend((is_label && labels.len() == earlier + 1).then_some(number));
        if let Some((before, last)) = body.rsplit_once(char::is_whitespace) {
            let before = before.trim_end();
            let is_free = !before.is_empty()
                && !before.strip_suffix(',').unwrap_or(before).ends_with(OPERATORS);
            labels.extend((is_free && bracketed(last, &is_number)).then_some(last));
        }
        depth += body.matches('(').count() as i64 - body.matches(')').count() as i64;
    }
    notes.extend(
        labels.first().map(|label| format!("{} is read as numbering, and left out.", quote(label))),
    );
    (without(text, labels), numbered)
}

/// Nobody writes a product of several variables with one of them twice.
pub fn check_words(source: Source, words: &[(&str, Span)]) -> Result<()> {
    let repeats = |(word, _): &&(&str, Span)| {
        let letters = guess(word);
        !is_function(word)
            && (3..letters.len()).contains(&HashSet::<&&str>::from_iter(&letters).len())
    };
    let Some(&(word, span)) = words.iter().find(repeats) else { return Ok(()) };
    let mend = "If it is a variable, list all of them in a line such as “variables: x, y”. If not, take it out, or put # before it.";
    Err(source.error(span, format!("{} looks like a word, not a product. {mend}", quote(word))))
}

/// Two polynomials side by side must not be multiplied.
pub fn check_gaps(source: Source, tokens: &[Token]) -> Result<()> {
    for (before, after) in tokens.iter().zip(tokens.iter().skip(1)) {
        let gap = Span { start: before.span.end, end: after.span.start.max(before.span.end) };
        if matches!(before.kind, Kind::Word(_) | Kind::Number(_) | Kind::Close(_))
            && matches!(after.kind, Kind::Word(_) | Kind::Open(_))
            && (source.text(gap).contains(['\t', '\u{2003}']) || source.text(gap).contains("   "))
        {
            return Err(source.error(
                gap,
                "This gap could part two polynomials, or two factors. Put a comma or * in it.",
            ));
        }
    }
    Ok(())
}

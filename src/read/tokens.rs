//! This module prepares the tokens of a list of polynomials. It settles what the lexer cannot tell
//! from one line: whether `2e+3` is a number, where a polynomial wraps, and where a subscript ends.

use super::expression::with_partial_signs;
use super::lexer::{Kind, Token, scan};
use super::source::{Source, Span};
use super::surroundings::check_gaps;
use super::{list, names};
use crate::error::Result;

/// Returns the tokens of a list. Its brackets match, and no line break is left that only wraps a
/// polynomial.
pub fn of_list(
    source: Source,
    declared: Option<&[String]>,
    is_latex: bool,
    notes: &mut Vec<String>,
) -> Result<Vec<Token>> {
    let mut tokens = match declared {
        Some(variables) => scan_with_declared(source, variables)?,
        None => scan_without_declared(source, notes)?,
    };
    list::check_brackets(source, &tokens)?;
    if let Some(span) = decimal_comma(source, &tokens) {
        notes.push(format!(
            "The comma in {} separates two polynomials. Decimals use a point.",
            source.quote(span)
        ));
    }
    tokens = list::join_wrapped_lines(source, tokens, notes);
    if is_latex {
        tokens = with_short_subscripts(source, tokens, declared.unwrap_or_default());
    } else {
        check_gaps(source, &tokens)?;
    }
    Ok(with_partial_signs(tokens, declared))
}

/// Scans the text. `2e+3` is a number only if no declared variable could be meant by its e.
fn scan_with_declared(source: Source, variables: &[String]) -> Result<Vec<Token>> {
    scan_lines(source, &|marker| !variables.iter().any(|name| is_named_after(name, marker)))
}

/// Scans the text. `2e+3` is a number only if its e does not occur elsewhere as a variable, and it
/// takes a first scan to find that out.
fn scan_without_declared(source: Source, notes: &mut Vec<String>) -> Result<Vec<Token>> {
    let first_scan = scan_lines(source, &|_| true)?;
    if scientific_number(source, &first_scan).is_none() {
        return Ok(first_scan);
    }
    let is_small_free = !occurs_as_variable(&first_scan, 'e');
    let is_capital_free = !occurs_as_variable(&first_scan, 'E');
    let tokens =
        scan_lines(source, &|marker| if marker == 'E' { is_capital_free } else { is_small_free })?;
    if let Some(span) = scientific_number(source, &tokens) {
        notes.push(format!("{} is read as one number, with a power of ten.", source.quote(span)));
    }
    Ok(tokens)
}

/// Scans each line that is not empty, and ends it with a `Newline`.
fn scan_lines(source: Source, is_marker: &dyn Fn(char) -> bool) -> Result<Vec<Token>> {
    let mut tokens = Vec::new();
    for line in source.lines().filter(|line| !line.is_empty()) {
        scan(source, line, is_marker, &mut tokens)?;
        let end = source.span_of(line).end;
        tokens.push(Token { kind: Kind::Newline, span: Span { start: end, end } });
    }
    Ok(tokens)
}

/// Returns whether the name is this letter, with or without digits after it.
fn is_named_after(name: &str, letter: char) -> bool {
    let Some(index) = name.strip_prefix(letter) else { return false };
    index.bytes().all(|byte| byte.is_ascii_digit())
}

fn occurs_as_variable(tokens: &[Token], letter: char) -> bool {
    let words = tokens.iter().filter_map(Token::word);
    words.flat_map(names::guess).any(|name| is_named_after(name, letter))
}

/// Returns the place of the first number that is written with a power of ten.
fn scientific_number(source: Source, tokens: &[Token]) -> Option<Span> {
    let numbers = tokens.iter().filter(|token| is_number(token));
    numbers.map(|token| token.span).find(|&span| source.text(span).contains(['e', 'E']))
}

/// Returns the first place where only a comma stands between two numbers, as in `0,5`.
fn decimal_comma(source: Source, tokens: &[Token]) -> Option<Span> {
    for window in tokens.windows(3) {
        let before = &window[0];
        let after = &window[2];
        let between = Span { start: before.span.end, end: after.span.start };
        if is_number(before) && is_number(after) && source.text(between) == "," {
            return Some(before.span.to(after.span));
        }
    }
    None
}

fn is_number(token: &Token) -> bool {
    matches!(token.kind, Kind::Number(_))
}

/// Cuts words as LaTeX does. A subscript without braces is one letter there, so `a_nx` is aₙ·x.
fn with_short_subscripts(source: Source, tokens: Vec<Token>, declared: &[String]) -> Vec<Token> {
    let mut split = Vec::with_capacity(tokens.len());
    for token in tokens {
        if let Some(word) = token.word()
            && !source.text(token.span).contains('{')
            && !declared.iter().any(|name| word.contains(name.as_str()) && has_long_index(name))
        {
            cut_after_subscripts(word, token.span, &mut split);
        } else {
            split.push(token);
        }
    }
    split
}

fn has_long_index(name: &str) -> bool {
    name.split('_').skip(1).any(|index| index.len() > 1)
}

/// Appends the pieces of a word, cut between the two letters of each `_nx`. All keep its place.
fn cut_after_subscripts(word: &str, span: Span, tokens: &mut Vec<Token>) {
    let bytes = word.as_bytes();
    let mut start = 0;
    for end in 2..bytes.len() {
        let follows_subscript = bytes[end - 2] == b'_' && bytes[end - 1].is_ascii_alphabetic();
        if follows_subscript && bytes[end].is_ascii_alphabetic() {
            tokens.push(Token { kind: Kind::Word(word[start..end].into()), span });
            start = end;
        }
    }
    tokens.push(Token { kind: Kind::Word(word[start..].into()), span });
}

//! This module joins the lines of a wrapped polynomial.

use super::{label, with_depths};
use crate::read::lexer::{Kind, Token};
use crate::read::source::Source;

fn is_operator(kind: &Kind) -> bool {
    matches!(
        kind,
        Kind::Plus
            | Kind::Minus
            | Kind::Times
            | Kind::Divide
            | Kind::Caret
            | Kind::Equals
            | Kind::Colon
    )
}

/// Removes the line breaks that only wrap a polynomial.
pub fn join_wrapped_lines(
    source: Source,
    mut tokens: Vec<Token>,
    is_one_polynomial: bool,
    notes: &mut Vec<String>,
) -> Vec<Token> {
    // Labels part a list as well as commas do.
    let lines = tokens.split(|token| token.kind == Kind::Newline).filter(|line| !line.is_empty());
    let is_labelled = lines.clone().next().is_some_and(|first| label(first).is_some())
        && lines.clone().all(|line| is_operator(&line[0].kind) || label(line).is_some());
    let has_separators = is_one_polynomial
        || is_labelled
        || with_depths(&tokens).any(|(token, depth)| depth == 0 && token.kind == Kind::Separator);
    let mut keep = Vec::with_capacity(tokens.len());
    let mut joined = None;
    for (at, (token, depth)) in with_depths(&tokens).enumerate() {
        let wraps = token.kind == Kind::Newline
            && match (at.checked_sub(1).map(|before| &tokens[before].kind), tokens.get(at + 1)) {
                (None | Some(Kind::Open(_) | Kind::Separator), _) | (_, None) => true,
                (Some(before), _) if is_operator(before) => true,
                (_, Some(next)) if is_operator(&next.kind) && (has_separators || depth > 0) => {
                    joined.get_or_insert(next.span);
                    true
                }
                (_, Some(next)) => matches!(next.kind, Kind::Close(_) | Kind::Separator),
            };
        keep.push(!wraps);
    }
    let apart = (1..tokens.len()).find(|&at| {
        tokens[at].kind == Kind::Plus && tokens[at - 1].kind == Kind::Newline && keep[at - 1]
    });
    if let Some(place) = apart.and_then(|at| source.error(tokens[at].span, "").place) {
        notes.push(format!("Line {} is a polynomial of its own. To go on from the line before, end that one with the +.", place.line));
    }
    if let Some(place) = joined.and_then(|span| source.error(span, "").place) {
        notes.push(format!("Line {} goes on from the line before. To start a new polynomial, put a comma before it.", place.line));
    }
    let mut keep = keep.into_iter();
    tokens.retain(|_| keep.next() == Some(true));
    tokens
}

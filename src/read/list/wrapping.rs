//! This module tells the line breaks that end a polynomial from those that only wrap a long one.

use super::{label, with_depths};
use crate::read::lexer::{Kind, Token};
use crate::read::source::Source;

/// A `Break` says what a line break does.
enum Break {
    /// It ends a polynomial.
    Separates,
    /// It cannot end a polynomial, or something beside it does so already.
    Wraps,
    /// The next line starts with an operator, and is taken to go on. The user is told of this.
    ProbablyWraps,
}

/// Removes the line breaks that only wrap a polynomial, and adds a note where that was a choice.
pub fn join_wrapped_lines(
    source: Source,
    mut tokens: Vec<Token>,
    notes: &mut Vec<String>,
) -> Vec<Token> {
    let has_separators = is_labelled(&tokens) || has_outer_separator(&tokens);
    let mut is_kept = vec![true; tokens.len()];
    let mut first_lone_plus = None;
    let mut first_joined = None;
    for (at, (token, depth)) in with_depths(&tokens).enumerate() {
        if token.kind != Kind::Newline {
            continue;
        }
        let (Some(before), Some(after)) = (tokens[..at].last(), tokens.get(at + 1)) else {
            is_kept[at] = false;
            continue;
        };
        match classify(&before.kind, &after.kind, has_separators || depth > 0) {
            Break::Separates if after.kind == Kind::Plus => {
                first_lone_plus.get_or_insert(after.span);
            }
            Break::Separates => {}
            Break::Wraps => is_kept[at] = false,
            Break::ProbablyWraps => {
                is_kept[at] = false;
                first_joined.get_or_insert(after.span);
            }
        }
    }
    if let Some(span) = first_lone_plus {
        let line = source.line_of(span);
        notes.push(format!(
            "Line {line} is a polynomial of its own. To go on from the line before, end that one with the +."
        ));
    }
    if let Some(span) = first_joined {
        let line = source.line_of(span);
        notes.push(format!(
            "Line {line} goes on from the line before. To start a new polynomial, put a comma before it."
        ));
    }
    let mut is_kept = is_kept.into_iter();
    tokens.retain(|_| is_kept.next() == Some(true));
    tokens
}

/// Judges the line break between two tokens. `is_delimited` says that commas, labels or brackets
/// show where the polynomials end, so that line breaks need not.
fn classify(before: &Kind, after: &Kind, is_delimited: bool) -> Break {
    if is_operator(before) || matches!(before, Kind::Open(_) | Kind::Separator) {
        Break::Wraps
    } else if is_operator(after) && is_delimited {
        Break::ProbablyWraps
    } else if matches!(after, Kind::Close(_) | Kind::Separator) {
        Break::Wraps
    } else {
        Break::Separates
    }
}

/// Returns whether the first line has a label, and every other starts with a label or an operator.
/// Then the labels separate the polynomials as well as commas would.
fn is_labelled(tokens: &[Token]) -> bool {
    let mut lines =
        tokens.split(|token| token.kind == Kind::Newline).filter(|line| !line.is_empty());
    let Some(first) = lines.next() else { return false };
    label(first).is_some() && lines.all(|line| is_operator(&line[0].kind) || label(line).is_some())
}

fn has_outer_separator(tokens: &[Token]) -> bool {
    with_depths(tokens).any(|(token, depth)| depth == 0 && token.kind == Kind::Separator)
}

fn is_operator(kind: &Kind) -> bool {
    use Kind::{Caret, Colon, Divide, Equals, Minus, Plus, Times};
    matches!(kind, Plus | Minus | Times | Divide | Caret | Equals | Colon)
}

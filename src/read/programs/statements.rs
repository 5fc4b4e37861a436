//! This module finds where each statement of a script ends, and what it assigns to.

use super::dialect::Dialect;
use super::slices::{first_word, with_depths};

/// A `Statement` is taken apart as `target operator sign value`, as in `f += x`.
#[derive(Clone, Copy)]
pub struct Statement<'a> {
    pub whole: &'a str,
    /// This is empty if nothing is assigned.
    pub target: &'a str,
    /// This is the `+` of `+=`. It is empty for a plain assignment.
    pub operator: &'a str,
    /// This is `=`, `:=`, `::=` or `:`, or it is empty if nothing is assigned.
    pub sign: &'a str,
    pub value: &'a str,
}

impl<'a> Statement<'a> {
    /// Returns a statement that assigns nothing.
    pub fn expression(whole: &'a str) -> Self {
        Self { whole, target: &whole[..0], operator: "", sign: "", value: whole }
    }

    /// Takes a statement apart at its first assignment sign outside brackets.
    pub fn new(whole: &'a str, dialect: &Dialect) -> Self {
        let Some(at) = find_assignment(whole, dialect) else {
            return Self::expression(whole);
        };
        let before_sign = whole[..at].trim_end_matches(':');
        let target = before_sign.trim_end_matches(['+', '-', '*', '/', '^', '|', '%', '&']);
        Self {
            whole,
            target: target.trim(),
            operator: &before_sign[target.len()..],
            sign: &whole[before_sign.len()..=at],
            value: whole[at + 1..].trim(),
        }
    }
}

/// Returns the offset of the last character of the assignment sign.
fn find_assignment(statement: &str, dialect: &Dialect) -> Option<usize> {
    for (at, _, depth) in with_depths(statement) {
        if depth > 0 {
            continue;
        }
        let rest = &statement[at..];
        let is_assigning_colon =
            dialect.assignment_sign == ":" && rest.starts_with(':') && !rest.starts_with(":=");
        if is_assigning_colon || is_lone_equals(statement, at) {
            return Some(at);
        }
    }
    None
}

/// Returns whether an `=` stands at this offset that is not part of a comparison or an arrow.
pub fn is_lone_equals(text: &str, at: usize) -> bool {
    let (before, rest) = text.split_at(at);
    // The angle bracket of `R.<x>=…` is not a comparison.
    let ends_comparison =
        before.ends_with(['=', '!', '<']) || (before.ends_with('>') && !before.contains('<'));
    rest.starts_with('=') && !ends_comparison && !rest[1..].starts_with(['=', '>'])
}

/// Returns whether the text ends with an operator, so that it must go on in the next line.
pub fn is_unfinished(text: &str) -> bool {
    let text = text.trim_end();
    let ends_with_operator = text.ends_with(['+', '-', '*', '/', '^', ',', '=', '\\', '|']);
    let is_printed_matrix = text.ends_with(" |") && text.contains("| ");
    let is_complete = text.ends_with("import *") || text.ends_with("++") || is_printed_matrix;
    ends_with_operator && !is_complete
}

/// A `Found` is the text of one statement, as [`next`] finds it.
pub struct Found<'a> {
    pub text: &'a str,
    /// The next statement may start at this offset in the script.
    pub end: usize,
    /// This is a bracket that the statement opens and that is never closed.
    pub unclosed_bracket: Option<&'a str>,
}

impl<'a> Found<'a> {
    fn complete(text: &'a str, end: usize) -> Self {
        Self { text, end, unclosed_bracket: None }
    }
}

/// Returns the first statement of `script[from..]`, or `None` if there are no more.
pub fn next<'a>(script: &'a str, from: usize, dialect: &Dialect) -> Option<Found<'a>> {
    let rest = script[from..]
        .trim_start_matches(|c: char| c.is_whitespace() || dialect.terminators.contains(c));
    if rest.is_empty() {
        return None;
    }
    let start = script.len() - rest.len();
    let keyword = first_word(rest);
    if dialect.ends_with_line() && ["def", "class"].contains(&keyword) {
        let length = indented_block_length(script, start);
        return Some(Found::complete(rest[..length].trim_end(), start + length));
    }

    let is_procedure = keyword == "proc";
    let mut unclosed_bracket = None;
    let mut so_far = "";
    for (at, c, depth) in with_depths(rest) {
        let (read, after) = rest.split_at(at + c.len_utf8());
        if depth == 0 {
            let end = start + at + 1;
            match c {
                '}' if is_procedure => return Some(Found::complete(read, end)),
                '(' | '[' | '{' => unclosed_bracket = Some(&read[at..]),
                ')' | ']' | '}' => unclosed_bracket = None,
                '\n' if is_procedure => {}
                _ if is_terminator(c, so_far, after, dialect) => {
                    return Some(Found::complete(so_far, end));
                }
                _ => {}
            }
        }
        if !c.is_whitespace() {
            so_far = read;
        }
    }
    Some(Found { text: so_far, end: script.len(), unclosed_bracket })
}

/// Returns whether a character outside all brackets ends the statement that stands before it.
fn is_terminator(c: char, before: &str, after: &str, dialect: &Dialect) -> bool {
    match c {
        ':' => dialect.terminators.contains(':') && !after.starts_with(['=', '-']),
        '\n' => {
            // A worksheet's lines need no semicolon, so a line that looks new starts a statement.
            let next_line = after.split('\n').next().unwrap_or("");
            let starts_statement =
                dialect.ends_with_line() || next_line.contains(":=") || next_line.contains("Basis");
            starts_statement && !is_unfinished(before)
        }
        _ => dialect.terminators.contains(c),
    }
}

/// Returns the length of the line at `start`, together with the lines under it that are indented
/// more.
fn indented_block_length(script: &str, start: usize) -> usize {
    let line_start = script[..start].rfind('\n').map_or(0, |at| at + 1);
    let column = start - line_start;
    let mut lines = script[start..].split_inclusive('\n');
    let mut length = lines.next().map_or(0, str::len);
    for line in lines {
        let indentation = line.len() - line.trim_start().len();
        if !line.trim().is_empty() && indentation <= column {
            break;
        }
        length += line.len();
    }
    length
}

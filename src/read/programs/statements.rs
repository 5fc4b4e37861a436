//! Where each statement of a script ends, and what it assigns to.

use super::dialect::Dialect;
use super::slices::{first_word, with_depths};

#[derive(Clone, Copy)]
pub struct Statement<'a> {
    pub whole: &'a str,
    /// Empty if nothing is assigned.
    pub target: &'a str,
    /// As in `+=`. Empty for a plain assignment.
    pub operator: &'a str,
    /// `=`, `:=`, `::=` or `:`.
    pub sign: &'a str,
    pub value: &'a str,
}

impl<'a> Statement<'a> {
    pub fn bare(whole: &'a str) -> Self {
        Self { whole, target: &whole[..0], operator: "", sign: "", value: whole }
    }

    pub fn new(whole: &'a str, dialect: &Dialect) -> Self {
        let is_colon = |at: usize| {
            dialect.assigns == ":" && whole[at..].starts_with(':') && !whole[at..].starts_with(":=")
        };
        let found = with_depths(whole)
            .find(|&(at, _, depth)| depth == 0 && (is_colon(at) || is_lone_equals(whole, at)));
        let Some((at, ..)) = found else { return Self::bare(whole) };
        let signed = whole[..at].trim_end_matches(':');
        let target = signed.trim_end_matches(['+', '-', '*', '/', '^', '|', '%', '&']);
        let (operator, sign) = (&signed[target.len()..], &whole[signed.len()..=at]);
        Self { whole, target: target.trim(), operator, sign, value: whole[at + 1..].trim() }
    }
}

/// Whether an `=` stands here that is no part of a comparison or an arrow.
pub fn is_lone_equals(text: &str, at: usize) -> bool {
    // The bracket of `R.<x>=…` is no comparison.
    let compares = text[..at].ends_with(['=', '!', '<'])
        || (text[..at].ends_with('>') && !text[..at].contains('<'));
    text[at..].starts_with('=') && !compares && !text[at + 1..].starts_with(['=', '>'])
}

pub fn ends_open(text: &str) -> bool {
    let text = text.trim_end();
    let is_operator = text.ends_with(['+', '-', '*', '/', '^', ',', '=', '\\', '|']);
    let is_whole = text.ends_with("import *")
        || text.ends_with("++")
        || (text.ends_with(" |") && text.contains("| "));
    is_operator && !is_whole
}

/// The first statement of `text[from..]`, where the next one may start, and a bracket that is never closed.
pub fn next<'a>(
    text: &'a str,
    from: usize,
    dialect: &Dialect,
) -> Option<(&'a str, usize, Option<&'a str>)> {
    let rest =
        text[from..].trim_start_matches(|c: char| c.is_whitespace() || dialect.ends.contains(c));
    let start = text.len() - rest.len();
    let first = first_word(rest);
    if rest.is_empty() {
        return None;
    } else if dialect.ends_with_line() && ["def", "class"].contains(&first) {
        let length = indented_block(text, start);
        return Some((rest[..length].trim_end(), start + length, None));
    }
    let (mut opened, mut so_far) = (None, "");
    for (at, c, depth) in with_depths(rest) {
        let after = &rest[at + c.len_utf8()..];
        let ends = match c {
            _ if depth > 0 => false,
            '}' if first == "proc" => return Some((&rest[..=at], start + at + 1, None)),
            '(' | '[' | '{' | ')' | ']' | '}' => {
                opened = "([{".contains(c).then(|| &rest[at..=at]);
                false
            }
            ':' => dialect.ends.contains(':') && !after.starts_with(['=', '-']),
            // A worksheet's lines need no semicolon.
            '\n' => {
                let line = after.split('\n').next().unwrap_or("");
                let is_new =
                    dialect.ends_with_line() || line.contains(":=") || line.contains("Basis");
                is_new && first != "proc" && !ends_open(so_far)
            }
            _ => dialect.ends.contains(c),
        };
        if ends {
            return Some((so_far, start + at + 1, None));
        } else if !c.is_whitespace() {
            so_far = &rest[..at + c.len_utf8()];
        }
    }
    Some((so_far, text.len(), opened))
}

/// The length of the line at `start`, with the lines under it that are indented more.
fn indented_block(text: &str, start: usize) -> usize {
    let column = start - text[..start].rfind('\n').map_or(0, |at| at + 1);
    let is_inside =
        |line: &&str| line.trim().is_empty() || line.len() - line.trim_start().len() > column;
    let mut lines = text[start..].split_inclusive('\n');
    lines.next().into_iter().chain(lines.take_while(is_inside)).map(str::len).sum()
}

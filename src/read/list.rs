//! This module finds where one polynomial of a list ends and the next begins.
//! It goes by separators, line breaks, brackets and labels such as `f1 =`.

mod wrapping;

pub use wrapping::join_wrapped_lines;

use super::expression::has_derivative;
use super::lexer::{Kind, Token};
use super::names::{guess, is_declared};
use super::source::{Source, Span};
use crate::error::{Error, Result};
use crate::limits::MAX_BRACKET_DEPTH;
use std::collections::HashSet;

/// These names, with or without an index, usually label a polynomial or an ideal.
const USUAL_LABELS: [&str; 10] = ["f", "g", "h", "p", "q", "F", "G", "I", "J", "eq"];

/// An `OpenBracket` is still waiting for its closer.
struct OpenBracket {
    closer: char,
    span: Span,
}

/// Checks that brackets match, so that nothing later has to.
pub fn check_brackets(source: Source, tokens: &[Token]) -> Result<()> {
    let mut open = Vec::new();
    for token in tokens {
        match token.kind {
            Kind::Open(_) if open.len() == MAX_BRACKET_DEPTH => {
                let message =
                    format!("These brackets are past the limit of {MAX_BRACKET_DEPTH} deep.");
                return Err(source.error(token.span, message));
            }
            Kind::Open(closer) => open.push(OpenBracket { closer, span: token.span }),
            Kind::Close(found) => {
                check_closer(source, open.pop(), found)
                    .map_err(|why| source.error(token.span, why))?;
            }
            _ => {}
        }
    }
    let Some(OpenBracket { closer, span }) = open.pop() else { return Ok(()) };
    if closer == '>' {
        let message = "This bracket is never closed. An inequality cannot be used.";
        return Err(source.error(span, message));
    }
    Err(source.error(span, format!("This bracket is never closed. Add “{closer}”.")))
}

fn check_closer(source: Source, innermost: Option<OpenBracket>, found: char) -> Result<(), String> {
    match innermost {
        Some(bracket) if bracket.closer == found => Ok(()),
        Some(OpenBracket { closer, span }) => {
            Err(format!("{} is closed by “{closer}”, not by “{found}”.", source.quote(span)))
        }
        None if found == '>' => Err("An inequality is not a polynomial equation.".into()),
        None => Err(format!("This “{found}” closes no bracket. Remove it, or open one before it.")),
    }
}

/// Returns each token with the number of brackets around it. A bracket is not inside itself.
fn with_depths(tokens: &[Token]) -> impl Iterator<Item = (&Token, usize)> {
    tokens.iter().scan(0, |open: &mut usize, token| {
        if matches!(token.kind, Kind::Close(_)) {
            *open = open.saturating_sub(1);
        }
        let depth = *open;
        if matches!(token.kind, Kind::Open(_)) {
            *open += 1;
        }
        Some((token, depth))
    })
}

/// Cuts the tokens at each separator or line break outside all brackets.
/// Empty items are left out, and so is a full stop at the end.
fn split(mut tokens: &[Token]) -> Vec<&[Token]> {
    if let [rest @ .., Token { kind: Kind::FullStop, .. }] = tokens {
        tokens = rest;
    }
    let mut items = Vec::new();
    let mut start = 0;
    for (at, (token, depth)) in with_depths(tokens).enumerate() {
        if depth == 0 && matches!(token.kind, Kind::Separator | Kind::Newline) {
            items.push(&tokens[start..at]);
            start = at + 1;
        }
    }
    items.push(&tokens[start..]);
    items.retain(|item| !item.is_empty());
    items
}

/// Returns what the brackets hold, if one pair of them stands around all the tokens.
fn inside_brackets(tokens: &[Token]) -> Option<&[Token]> {
    let [Token { kind: Kind::Open(_), .. }, inside @ .., _] = tokens else { return None };
    let stays_open = with_depths(tokens).skip(1).take(inside.len()).all(|(_, depth)| depth > 0);
    stays_open.then_some(inside)
}

/// Returns the polynomials of an item that is a list in brackets.
/// One polynomial in round brackets is not a list.
fn members(item: &[Token]) -> Option<Vec<&[Token]>> {
    let members = split(inside_brackets(item)?);
    if members.len() == 1 && item[0].kind == Kind::Open(')') {
        return None;
    }
    Some(members)
}

/// A `Label` is the `f1 =`, `g:` or `f(x, y) =` that an item starts with.
struct Label<'a> {
    name: &'a str,
    /// This is the place of the name.
    span: Span,
    /// These tokens follow the `=` or the colon. There is at least one.
    body: &'a [Token],
    /// This is false where the label could also be the left side of an equation.
    is_certain: bool,
}

fn label(item: &[Token]) -> Option<Label<'_>> {
    let first = item.first()?;
    let name = first.word()?;
    let sign = item.iter().position(|token| matches!(token.kind, Kind::Equals | Kind::Colon))?;
    let arguments = &item[1..sign];
    let body = &item[sign + 1..];
    let has_arguments = !arguments.is_empty();
    if body.is_empty() || (has_arguments && !is_argument_list(arguments)) {
        return None;
    }
    let is_certain = item[sign].kind == Kind::Colon || is_surely_list(body);
    if !is_certain && !has_arguments && !is_usual_label(name) {
        return None;
    }
    Some(Label { name, span: first.span, body, is_certain })
}

/// Returns whether the tokens are only words in brackets, such as `(x, y)`.
fn is_argument_list(tokens: &[Token]) -> bool {
    let Some(inside) = inside_brackets(tokens) else { return false };
    inside.iter().all(|token| matches!(token.kind, Kind::Word(_) | Kind::Separator))
}

/// Returns whether the tokens are several polynomials in brackets, or any number in angle brackets.
fn is_surely_list(tokens: &[Token]) -> bool {
    let Some(members) = members(tokens) else { return false };
    members.len() > 1 || tokens[0].kind == Kind::Open('>')
}

/// Returns whether people usually give this name to a polynomial or an ideal, as they do f, g_2 and I.
pub fn is_usual_label(name: &str) -> bool {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    USUAL_LABELS.contains(&stem)
}

/// `Items` holds the tokens of each polynomial or equation, without labels or the brackets of lists.
pub struct Items<'a> {
    pub members: Vec<&'a [Token]>,
    pub definitions: Vec<Definition<'a>>,
}

/// A `Definition` gives a label to a polynomial, so that the members can be written with it.
pub struct Definition<'a> {
    pub label: &'a str,
    pub body: &'a [Token],
}

/// Cuts a list into its items. An item that has one of the `defining_labels` is not a member.
pub fn items<'a>(
    source: Source,
    tokens: &'a [Token],
    declared: Option<&[String]>,
    defining_labels: &[String],
    notes: &mut Vec<String>,
) -> Result<Items<'a>> {
    let Items { members: parts, mut definitions } = open_outer_lists(tokens, defining_labels);
    let used_names = names_in_bodies(&parts);
    let has_derivative = has_derivative(tokens);
    let mut is_label_noted = false;
    let mut polynomials = Vec::new();
    for part in parts {
        let Some(label) = label(part) else {
            polynomials.push(part);
            continue;
        };
        let is_variable = is_declared(declared, label.name);
        if is_variable && !label.is_certain {
            // The part is an equation, with that variable on its left side.
            polynomials.push(part);
            continue;
        }
        if used_names.contains(label.name) && !is_variable {
            if has_derivative {
                // As in “f = …, ∂f/∂x”, the polynomial is both a member and a definition.
                definitions.push(Definition { label: label.name, body: label.body });
            } else if declared.is_none() {
                return Err(label_or_variable(source, label.span));
            }
        }
        if !label.is_certain {
            if declared.is_none() && !is_label_noted {
                let name = source.quote(label.span);
                notes.push(format!("{name} is read as a label, not as a variable."));
                is_label_noted = true;
            }
            check_second_equals(source, label.body)?;
        }
        match members(label.body) {
            Some(members) => polynomials.extend(members),
            None => polynomials.push(label.body),
        }
    }
    Ok(Items { members: polynomials, definitions })
}

/// Sets the definitions aside, and replaces each list in brackets by its members.
/// The members of the result may still have labels of their own.
fn open_outer_lists<'a>(tokens: &'a [Token], defining_labels: &[String]) -> Items<'a> {
    let defining_labels: HashSet<&str> = defining_labels.iter().map(String::as_str).collect();
    let mut items = Items { members: Vec::new(), definitions: Vec::new() };
    for item in split(tokens) {
        let unlabelled = match label(item) {
            Some(label) if defining_labels.contains(label.name) => {
                items.definitions.push(Definition { label: label.name, body: label.body });
                continue;
            }
            Some(label) if label.is_certain => label.body,
            _ => item,
        };
        match members(unlabelled) {
            Some(members) => items.members.extend(members),
            None => items.members.push(item),
        }
    }
    items
}

/// Returns the names that occur in the parts, outside their labels.
fn names_in_bodies<'a>(parts: &[&'a [Token]]) -> HashSet<&'a str> {
    // The words are collected first, so that each is split only once.
    let mut words = HashSet::new();
    for &part in parts {
        let body = label(part).map_or(part, |label| label.body);
        words.extend(body.iter().filter_map(Token::word));
    }
    words.into_iter().flat_map(guess).collect()
}

/// Returns the error for a name that is used both as a label and as a variable.
fn label_or_variable(source: Source, span: Span) -> Error {
    let name = source.quote(span);
    let mend = "If it is a variable, list all of them in a line such as “variables: x, y”. If not, write it out where it is used.";
    let message = format!("{name} looks like a label, but is also used in a polynomial. {mend}");
    source.error(span, message)
}

/// Refuses another `=` after a label, unless only a number follows it, as in `f = x^2 - y = 0`.
fn check_second_equals(source: Source, body: &[Token]) -> Result<()> {
    let equals =
        with_depths(body).position(|(token, depth)| depth == 0 && token.kind == Kind::Equals);
    let Some(at) = equals else { return Ok(()) };
    if matches!(body[at + 1..], [Token { kind: Kind::Number(_), .. }]) {
        return Ok(());
    }
    let message = "This is a second “=” after one label. Put each polynomial on its own line.";
    Err(source.error(body[at].span, message))
}

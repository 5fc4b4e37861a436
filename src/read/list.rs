//! Where one polynomial ends and the next begins: separators, line breaks, brackets and labels.

mod wrapping;

pub use wrapping::join_wrapped_lines;

use super::lexer::{Kind, Token};
use super::names::guess;
use super::source::Source;
use crate::error::Result;
use std::collections::HashSet;

pub const MAX_NESTING: usize = 256;

/// Checks that brackets match, so that nothing later has to.
pub fn check_brackets(source: Source, tokens: &[Token]) -> Result<()> {
    let mut open = Vec::new();
    for token in tokens {
        let refuse = |message: String| Err(source.error(token.span, message));
        match token.kind {
            Kind::Open(_) if open.len() == MAX_NESTING => {
                return refuse(format!("These brackets are past the limit of {MAX_NESTING} deep."));
            }
            Kind::Open(closer) => open.push((closer, token.span)),
            Kind::Close(found) => match open.pop() {
                Some((closer, _)) if closer == found => {}
                Some((closer, span)) => {
                    return refuse(format!(
                        "{} is closed by “{closer}”, not by “{found}”.",
                        source.quote(span)
                    ));
                }
                None if found == '>' => {
                    return refuse("An inequality is not a polynomial equation.".into());
                }
                None => {
                    return refuse(format!(
                        "This “{found}” closes no bracket. Remove it, or open one before it."
                    ));
                }
            },
            _ => {}
        }
    }
    match open.pop() {
        Some(('>', span)) => {
            Err(source.error(span, "This bracket is never closed. An inequality cannot be used."))
        }
        Some((closer, span)) => {
            Err(source.error(span, format!("This bracket is never closed. Add “{closer}”.")))
        }
        None => Ok(()),
    }
}

/// Each token with the number of brackets around it. A bracket is not inside itself.
fn with_depths(tokens: &[Token]) -> impl Iterator<Item = (&Token, usize)> {
    tokens.iter().scan(0, |depth, token| {
        *depth = usize::saturating_sub(*depth, usize::from(matches!(token.kind, Kind::Close(_))));
        let here = *depth;
        *depth += usize::from(matches!(token.kind, Kind::Open(_)));
        Some((token, here))
    })
}

fn split(tokens: &[Token]) -> Vec<&[Token]> {
    let tokens =
        if let [rest @ .., Token { kind: Kind::FullStop, .. }] = tokens { rest } else { tokens };
    let (mut items, mut start) = (Vec::new(), 0);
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

/// What one pair of brackets around all the tokens holds.
fn inside_brackets(tokens: &[Token]) -> Option<&[Token]> {
    let [Token { kind: Kind::Open(_), .. }, inside @ .., _] = tokens else { return None };
    with_depths(tokens).skip(1).take(inside.len()).all(|(_, depth)| depth > 0).then_some(inside)
}

/// The polynomials of an item that is a list in brackets.
fn members(item: &[Token]) -> Option<Vec<&[Token]>> {
    let members = split(inside_brackets(item)?);
    (members.len() != 1 || item[0].kind != Kind::Open(')')).then_some(members)
}

struct Label<'a> {
    token: &'a Token,
    name: &'a str,
    rest: &'a [Token],
    /// False where it could also be the left side of an equation.
    is_certain: bool,
}

/// The `f1 =`, `g:` or `f(x, y) =` that an item starts with.
fn label(item: &[Token]) -> Option<Label<'_>> {
    let (token, Kind::Word(name)) = (item.first()?, &item.first()?.kind) else { return None };
    let at = item.iter().position(|token| matches!(token.kind, Kind::Equals | Kind::Colon))?;
    let (arguments, rest) = (item.get(1..at)?, &item[at + 1..]);
    let is_argument = |token: &Token| matches!(token.kind, Kind::Word(_) | Kind::Separator);
    if rest.is_empty()
        || !(arguments.is_empty() || inside_brackets(arguments)?.iter().all(is_argument))
    {
        return None;
    }
    let is_certain = item[at].kind == Kind::Colon
        || members(rest)
            .is_some_and(|members| members.len() > 1 || rest[0].kind == Kind::Open('>'));
    (is_certain || is_usual_label(name) || !arguments.is_empty()).then_some(Label {
        token,
        name,
        rest,
        is_certain,
    })
}

pub fn is_usual_label(name: &str) -> bool {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    ["f", "g", "h", "p", "q", "F", "G", "I", "J", "eq"].contains(&stem)
}

pub struct Items<'a> {
    pub members: Vec<&'a [Token]>,
    /// What the members are written with, under its label.
    pub defined: Vec<(&'a str, &'a [Token])>,
}

/// The tokens of each polynomial or equation, without labels and the brackets of lists.
pub fn items<'a>(
    source: Source,
    tokens: &'a [Token],
    declared: Option<&[String]>,
    definitions: &[String],
    notes: &mut Vec<String>,
) -> Result<Items<'a>> {
    let (mut parts, mut defined) = (Vec::new(), Vec::new());
    let definitions: HashSet<&str> = definitions.iter().map(String::as_str).collect();
    for item in split(tokens) {
        if let Some(label) = label(item).filter(|label| definitions.contains(label.name)) {
            defined.push((label.name, label.rest));
            continue;
        }
        match members(label(item).filter(|label| label.is_certain).map_or(item, |label| label.rest))
        {
            Some(members) => parts.extend(members),
            None => parts.push(item),
        }
    }

    let bodies = parts.iter().flat_map(|part| label(part).map_or(*part, |label| label.rest));
    let words: HashSet<&str> = bodies
        .filter_map(|token| if let Kind::Word(word) = &token.kind { Some(&**word) } else { None })
        .collect();
    let used: HashSet<&str> = words.into_iter().flat_map(guess).collect();
    let (mut is_noted, has_derivative) = (false, super::expression::has_derivative(tokens));
    let mut items = Vec::new();
    for part in parts {
        let is_declared = |label: &Label| {
            declared.is_some_and(|names| names.iter().any(|name| name == label.name))
        };
        let Some(label) = label(part).filter(|label| label.is_certain || !is_declared(label))
        else {
            items.push(part);
            continue;
        };
        if has_derivative && used.contains(label.name) && !is_declared(&label) {
            defined.push((label.name, label.rest));
        } else if declared.is_none() && used.contains(label.name) {
            let name = source.quote(label.token.span);
            let mend = "If it is a variable, list all of them in a line such as “variables: x, y”. If not, write it out where it is used.";
            return Err(source.error(
                label.token.span,
                format!("{name} looks like a label, but is also used in a polynomial. {mend}"),
            ));
        }
        if declared.is_none() && !label.is_certain && !std::mem::replace(&mut is_noted, true) {
            notes.push(format!(
                "{} is read as a label, not as a variable.",
                source.quote(label.token.span)
            ));
        }
        let second = with_depths(label.rest)
            .position(|(token, depth)| depth == 0 && token.kind == Kind::Equals);
        if let Some(at) = second.filter(|&at| {
            !label.is_certain
                && !matches!(label.rest[at + 1..], [Token { kind: Kind::Number(_), .. }])
        }) {
            return Err(source.error(
                label.rest[at].span,
                "This is a second “=” after one label. Put each polynomial on its own line.",
            ));
        }
        items.extend(members(label.rest).unwrap_or_else(|| vec![label.rest]));
    }
    Ok(Items { members: items, defined })
}

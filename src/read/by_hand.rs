//! This module reads a list of polynomials as people write it.
//! It cuts the list into items, finds the ring from their words, and then computes each polynomial.

use super::denominators::Denominators;
use super::expression::Parser;
use super::lexer::{Kind, Token};
use super::list::{self, Items};
use super::names::{Names, Splitting};
use super::programs::Declaration;
use super::settings::Settings;
use super::source::{Source, Span};
use super::system::{Parametric, System, too_many_polynomials};
use super::tokens;
use super::variables::occurring_variables;
use crate::error::{Error, Result};
use crate::limits::MAX_GIVEN_POLYNOMIALS;
use crate::math::algebra::{Field, Order, Polynomial, Ring};
use crate::sorting::sort_by_key;
use std::collections::HashSet;

/// A `Check` sees the polynomials before they are computed, and may refuse them.
type Check = fn(
    source: Source,
    tokens: &[&Token],
    distinct_words: &[(&str, Span)],
    declared: Option<&[String]>,
    settings: &Settings,
) -> Result<()>;

/// A `Context` holds what the document around a list has said about it.
pub struct Context<'a> {
    pub declaration: Declaration,
    /// In text that came from LaTeX, a wide gap only shows where a command stood.
    pub is_latex: bool,
    /// These labels name a part of a polynomial, and not a member of the list.
    pub definitions: &'a [String],
    pub check: Option<Check>,
    /// These are the notes that reading the document has given so far.
    pub notes: Vec<String>,
}

impl Context<'_> {
    /// Returns the context of a list that has no document around it.
    pub fn bare(is_latex: bool) -> Self {
        Self {
            declaration: Declaration::with_order(Order::Grevlex),
            is_latex,
            definitions: &[],
            check: None,
            notes: Vec::new(),
        }
    }
}

/// Reads a text that holds only a list of polynomials. Those that are 0 stay in the result.
pub fn read(text: &str, context: Context, settings: &Settings) -> Result<System> {
    let Context { declaration, is_latex, definitions, check, mut notes } = context;
    let source = Source(text);
    let declared = settings.variables(&declaration)?;
    let tokens = tokens::of_list(source, declared.as_deref(), is_latex, &mut notes)?;
    let items = list::items(source, &tokens, declared.as_deref(), definitions, &mut notes)?;
    if let Some(one_too_many) = items.members.get(MAX_GIVEN_POLYNOMIALS) {
        return Err(source.error(one_too_many[0].span, too_many_polynomials()));
    }

    let used_tokens = tokens_in_order(&items);
    let words = distinct_words(&used_tokens, &items);
    if let Some(check) = check {
        check(source, &used_tokens, &words, declared.as_deref(), settings)?;
    }
    let splitting = if declared.is_some() { Splitting::Declared } else { Splitting::Guessed };
    let variables = match declared {
        Some(variables) => variables,
        None => occurring_variables(source, &words, &mut notes)?,
    };
    let ring = settings.ring(variables, &declaration, &mut notes)?;

    let (polynomials, denominators) =
        compute(source, &items, &ring, splitting, settings, &mut notes)?;
    let coordinates = items.members.iter().filter_map(|item| coordinate(&ring, item)).collect();
    Ok(System {
        ring,
        polynomials,
        parametric: Parametric { coordinates, denominators },
        notes,
        is_plain_list: true,
        other_ideal: None,
        asides: Vec::new(),
        zeros: 0,
        choices: Vec::new(),
        passed_over: Vec::new(),
    })
}

/// Returns the tokens of the members and of the definitions, in the order of the text.
fn tokens_in_order<'a>(items: &Items<'a>) -> Vec<&'a Token> {
    let mut tokens = Vec::new();
    for &member in &items.members {
        tokens.extend(member);
    }
    for definition in &items.definitions {
        tokens.extend(definition.body);
    }
    if !items.definitions.is_empty() {
        sort_by_key(&mut tokens, |token| token.span.start);
    }
    tokens
}

/// Returns each word with the place where it first occurs. It leaves out the defined labels.
fn distinct_words<'a>(tokens: &[&'a Token], items: &Items<'a>) -> Vec<(&'a str, Span)> {
    let mut seen: HashSet<&str> = items.definitions.iter().map(|defined| defined.label).collect();
    let mut words = Vec::new();
    for token in tokens {
        if let Some(word) = token.word()
            && seen.insert(word)
        {
            words.push((word, token.span));
        }
    }
    words
}

/// Returns the polynomials of the members, and the denominators that were cleared from them.
fn compute(
    source: Source,
    items: &Items,
    ring: &Ring,
    splitting: Splitting,
    settings: &Settings,
    notes: &mut Vec<String>,
) -> Result<(Vec<Polynomial>, Vec<Polynomial>)> {
    let wide_ring = settings.has_denominators.then(|| Denominators::wide_ring(ring));
    let working_ring = wide_ring.as_ref().unwrap_or(ring);
    let exponent_ring = Ring { field: Field::Rationals, ..working_ring.clone() };
    let names = Names::new(&ring.variables, splitting, settings.variable_list);
    let mut parser = Parser::new(source, working_ring, &exponent_ring, names);
    if settings.has_denominators {
        parser.denominators = Some(Denominators::new(ring));
    }

    for definition in &items.definitions {
        parser.define(definition.label, definition.body)?;
    }
    let mut polynomials = Vec::new();
    for member in &items.members {
        polynomials.push(parser.equation(member)?);
    }
    if let Some(span) = parser.bare_fraction {
        notes.push(format!("In {}, only the number is in the denominator.", source.quote(span)));
    }
    match &parser.denominators {
        Some(found) => found.cleared(working_ring, ring, &polynomials).map_err(Error::input),
        None => Ok((polynomials, Vec::new())),
    }
}

/// Returns the variable that stands alone on the left of this equation, if one does.
fn coordinate(ring: &Ring, item: &[Token]) -> Option<usize> {
    let [left_side, Token { kind: Kind::Equals, .. }, ..] = item else { return None };
    let word = left_side.word()?;
    ring.variables.iter().position(|name| name == word)
}

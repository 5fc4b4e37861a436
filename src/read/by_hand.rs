//! A list of polynomials as people write it.

use super::denominators::Denominators;
use super::expression::{Reader, without_subscripts};
use super::lexer::{Kind, Token};
use super::list;
use super::names::{Names, Splitting};
use super::programs::Declaration;
use super::settings::Settings;
use super::source::{Source, Span};
use super::surroundings::check_gaps;
use super::system::{MAX_POLYNOMIALS, POLYNOMIAL_LIMIT, Parametric, System};
use super::tokens::{tokens, with_short_subscripts, words};
use super::variables::occurring_variables;
use crate::error::{Error, Result};
use crate::math::algebra::{Field, Order, Ring};
use std::collections::HashSet;

/// Sees the polynomials' tokens, their distinct words and the declared variables, and may refuse them.
type Check = fn(Source, &[&Token], &[(&str, Span)], Option<&[String]>, &Settings) -> Result<()>;

/// What the document around a list has said about it.
pub struct Context<'a> {
    pub declaration: Declaration,
    /// In text that came from LaTeX, a gap is only where a command stood.
    pub is_latex: bool,
    /// The labels that name a part of a polynomial, and no member of the list.
    pub definitions: &'a [String],
    pub check: Option<Check>,
    pub notes: Vec<String>,
}

impl Context<'_> {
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

pub fn read(text: &str, context: Context, settings: &Settings) -> Result<System> {
    let Context { declaration, is_latex, definitions, check, mut notes } = context;
    let (source, declared) = (Source(text), settings.variables(&declaration)?);
    let mut tokens = tokens(source, declared.as_deref(), &mut notes)?;
    match is_latex {
        true => tokens = with_short_subscripts(source, tokens, declared.as_deref()),
        false => check_gaps(source, &tokens)?,
    }
    let tokens = without_subscripts(tokens, declared.as_deref());
    let list::Items { members, defined } =
        list::items(source, &tokens, declared.as_deref(), definitions, &mut notes)?;
    if let Some(item) = members.get(MAX_POLYNOMIALS) {
        return Err(source.error(item[0].span, POLYNOMIAL_LIMIT));
    }
    let mut all = Vec::from_iter(
        members.iter().copied().chain(defined.iter().map(|(_, tokens)| *tokens)).flatten(),
    );
    if !defined.is_empty() {
        crate::sorting::sort_by_key(&mut all, |token| token.span.start);
    }
    let mut seen: HashSet<&str> = defined.iter().map(|(label, _)| *label).collect();
    let distinct =
        Vec::from_iter(words(all.iter().copied()).filter(|(word, _)| seen.insert(*word)));
    check.map_or(Ok(()), |check| check(source, &all, &distinct, declared.as_deref(), settings))?;
    let splitting = if declared.is_some() { Splitting::Declared } else { Splitting::Guessed };
    let variables =
        declared.map_or_else(|| occurring_variables(source, &distinct, &mut notes), Ok)?;
    let ring = settings.ring(variables, &declaration, &mut notes)?;

    let (denominators, wide) = settings.has_denominators.then(|| Denominators::new(&ring)).unzip();
    let wide = wide.as_ref().unwrap_or(&ring);
    let over_rationals = Ring { field: Field::Rationals, ..wide.clone() };
    let names = Names::new(&ring.variables, splitting, settings.variable_list);
    let mut reader = Reader::new(source, wide, &over_rationals, names);
    reader.denominators = denominators;
    defined.into_iter().try_for_each(|(label, tokens)| reader.define(label, tokens))?;
    let left_side = |item: &&[Token]| match item {
        [Token { kind: Kind::Word(name), .. }, Token { kind: Kind::Equals, .. }, ..] => {
            ring.variables.iter().position(|known| **known == **name)
        }
        _ => None,
    };
    let mut parametric = Parametric {
        coordinates: members.iter().filter_map(left_side).collect(),
        denominators: Vec::new(),
    };
    let mut polynomials =
        members.into_iter().map(|item| reader.equation(item)).collect::<Result<Vec<_>>>()?;
    if let Some(denominators) = &reader.denominators {
        [polynomials, parametric.denominators] =
            denominators.cleared(wide, &ring, &polynomials).map_err(Error::input)?;
    }
    if let Some(span) = reader.bare_fraction {
        notes.push(format!("In {}, only the number is in the denominator.", source.quote(span)));
    }
    Ok(System {
        ring,
        polynomials,
        parametric,
        notes,
        is_plain_list: true,
        other_ideal: None,
        asides: Vec::new(),
        zeros: 0,
        choices: Vec::new(),
        passed_over: Vec::new(),
    })
}

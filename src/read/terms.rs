//! This module reads terms t1, t2, …, each of which is typed in a box of its own.

use super::by_hand::{self, Context};
use super::names::{self, VariableList};
use super::reading::with_ring;
use super::settings::{Overrides, Settings};
use super::source::Source;
use super::system::System;
use super::{header, latex};
use crate::error::{Error, Result};
use crate::math::algebra::{Polynomial, Ring, Term};
use num_traits::One;
use std::collections::HashSet;

/// Reads one term from each text, and returns them with their common ring.
///
/// Each text is read twice: first to check it and find its variables, and then in the common ring.
pub fn read_terms(texts: &[String], overrides: Overrides) -> Result<(Ring, Vec<Term>)> {
    let variables = common_variables(texts, overrides.variables)?.join(",");
    let ring = read_list("", Overrides { variables: Some(&variables), ..overrides })?.ring;
    let mut terms = Vec::new();
    for text in texts {
        let system = with_ring(&ring, |overrides| read_list(text, overrides))?;
        terms.push(system.polynomials[0].lt().clone());
    }
    Ok((ring, terms))
}

/// Checks that each text is a term. Returns the `listed` variables, or else those that occur.
fn common_variables(texts: &[String], listed: Option<&str>) -> Result<Vec<String>> {
    let mut variables = Vec::new();
    if let Some(listed) = listed {
        variables = header::variables(Source(listed), listed)
            .map_err(|error| error.within("the variables"))?;
    }
    let overrides = Overrides { variables: listed, ..Overrides::default() };
    for (k, text) in texts.iter().enumerate() {
        let system = read_list(text, overrides).map_err(|error| error.within_term(k))?;
        check_is_term(&system.polynomials).map_err(|why| Error::input(why).within_term(k))?;
        variables.extend(system.ring.variables);
    }
    if listed.is_none() {
        names::sort_naturally(&mut variables);
    }
    let mut seen = HashSet::new();
    variables.retain(|name| seen.insert(name.clone()));
    Ok(variables)
}

fn check_is_term(polynomials: &[Polynomial]) -> Result<(), &'static str> {
    match polynomials {
        [] => Err("Type a term, such as x^2*y or 1."),
        [f] if f.term_count() == 1 && f.lc().is_one() => Ok(()),
        [f] if f.term_count() == 1 => Err("A term has no coefficient. Leave the number out."),
        _ => Err("This is not one term. A term is a product of variables, such as x^2*y, or 1."),
    }
}

/// Reads a text as a bare list. A term is never a script or a document, and that keeps those readers
/// out of the first screen's engine.
fn read_list(text: &str, overrides: Overrides) -> Result<System> {
    let settings = Settings::of(Source(text), overrides, VariableList::Editable)?;
    let is_latex = latex::is_latex(text);
    let context = Context::bare(is_latex);
    if is_latex {
        let (plain, _) = latex::rewritten(text);
        return by_hand::read(&plain, context, &settings);
    }
    by_hand::read(text, context, &settings)
}

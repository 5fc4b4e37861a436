//! This module reads a list of terms.

use super::by_hand::{self, Context};
use super::names::{self, VariableList};
use super::reading::with_ring;
use super::settings::{Overrides, Settings};
use super::source::Source;
use super::system::System;
use super::{header, latex};
use crate::error::{Error, Result};
use crate::math::algebra::{Ring, Term};
use num_traits::One;
use std::collections::HashSet;

/// Reads t1, t2, … in one ring.
pub fn read_terms(texts: &[String], overrides: Overrides) -> Result<(Ring, Vec<Term>)> {
    let mut variables = Vec::new();
    if let Some(listed) = overrides.variables {
        variables = header::variables(Source(listed), listed)
            .map_err(|error| error.within("the variables"))?;
    }
    for (k, text) in texts.iter().enumerate() {
        let refuse = |message: &str| Err(Error::input(message).within_term(k));
        let alone = Overrides { variables: overrides.variables, ..Overrides::default() };
        let system = read_term(text, alone).map_err(|error| error.within_term(k))?;
        match system.polynomials.as_slice() {
            [] => return refuse("Type a term, such as x^2*y or 1."),
            [f] if f.term_count() == 1 && f.lc().is_one() => {
                variables.extend(system.ring.variables)
            }
            [f] if f.term_count() == 1 => {
                return refuse("A term has no coefficient. Leave the number out.");
            }
            _ => {
                return refuse(
                    "This is not one term. A term is a product of variables, such as x^2*y, or 1.",
                );
            }
        }
    }
    if overrides.variables.is_none() {
        names::sort_naturally(&mut variables);
    }
    let mut seen = HashSet::new();
    variables.retain(|name| seen.insert(name.clone()));
    let ring =
        read_term("", Overrides { variables: Some(&variables.join(",")), ..overrides })?.ring;
    let terms = texts
        .iter()
        .map(|text| {
            Ok(with_ring(&ring, |overrides| read_term(text, overrides))?.polynomials[0]
                .lt()
                .clone())
        })
        .collect::<Result<_>>()?;
    Ok((ring, terms))
}

/// A term is never a script or a document, which keeps those readers out of the first screen's engine.
fn read_term(text: &str, overrides: Overrides) -> Result<System> {
    let settings = Settings::of(Source(text), overrides, VariableList::Editable)?;
    let is_latex = latex::is_latex(text);
    let plain = if is_latex { latex::rewritten(text).0 } else { text.into() };
    by_hand::read(&plain, Context::bare(is_latex), &settings)
}

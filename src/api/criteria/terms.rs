//! This module reads the terms in the boxes of the Criteria view.

use crate::error::{Error, Result};
use crate::limits::{MAX_DRAWN_TERMS, MAX_TERM_BYTES};
use crate::math::algebra::{Ring, Term};
use crate::read::{Overrides, read_terms, sort_naturally};
use serde::Deserialize;

/// A `TermsRequest` holds the texts of the boxes.
#[derive(Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct TermsRequest {
    terms: Vec<String>,
    /// These variables are kept, greatest first, even if no term has them. Others may join them.
    variables: String,
    pub(super) order: String,
}

impl TermsRequest {
    /// Reads the terms, and the ring that they lie in.
    pub fn read(&self) -> Result<(Ring, Vec<Term>)> {
        if self.terms.len() > MAX_DRAWN_TERMS {
            let message = format!(
                "The page draws at most {MAX_DRAWN_TERMS} terms. The command line takes longer chains."
            );
            return Err(Error::input(message));
        }
        if let Some(k) = self.terms.iter().position(|text| text.len() > MAX_TERM_BYTES) {
            return Err(Error::input("This is too long for one term.").within_term(k));
        }
        let variables = self.all_variables()?.join(",");
        read_drawable(
            &self.terms,
            Overrides { variables: Some(&variables), order: Some(&self.order), field: None },
        )
    }

    /// Adds the variables that occur to those that are kept. A list that was in natural order stays so.
    fn all_variables(&self) -> Result<Vec<String>> {
        let kept = Overrides { variables: Some(&self.variables), ..Overrides::default() };
        let mut variables = variables_of(&[], kept)?;
        if read_terms(&self.terms, kept).is_ok() {
            return Ok(variables);
        }
        let was_natural = is_natural(&variables);
        for name in variables_of(&self.terms, Overrides::default())? {
            if !variables.contains(&name) {
                variables.push(name);
            }
        }
        if was_natural {
            sort_naturally(&mut variables);
        }
        Ok(variables)
    }
}

fn variables_of(texts: &[String], overrides: Overrides) -> Result<Vec<String>> {
    let (ring, _) = read_terms(texts, overrides)?;
    Ok(ring.variables)
}

/// Reads terms in a ring with at least the two variables that a diagram needs.
pub fn read_drawable(texts: &[String], overrides: Overrides) -> Result<(Ring, Vec<Term>)> {
    let mut variables = variables_of(texts, Overrides { order: None, ..overrides })?;
    for spare in ["x", "y", "z"].map(String::from) {
        if variables.len() < 2 && !variables.contains(&spare) {
            variables.push(spare);
            sort_naturally(&mut variables);
        }
    }
    read_terms(texts, Overrides { variables: Some(&variables.join(",")), ..overrides })
}

/// Tells whether the variables are in the order that they would have if none were listed.
pub(super) fn is_natural(variables: &[String]) -> bool {
    let mut sorted = variables.to_vec();
    sort_naturally(&mut sorted);
    sorted == variables
}

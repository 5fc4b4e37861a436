//! This argument plays Buchberger's theorem on one member of an ideal.

use super::{Context, Open, Opened};
use crate::error::Result;
use crate::math::algebra::Representation;
use crate::math::budget::Budget;
use crate::read::{Overrides, System};
use crate::show::buchberger::beats;
use serde::Deserialize;

/// A `Theorem` has the text of a Gröbner basis, and the multipliers that make the member of it.
#[derive(Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Theorem {
    basis: String,
    multipliers: Vec<String>,
}

impl Open for Theorem {
    fn open(&self, context: &Context, budget: &mut Budget) -> Result<Opened> {
        let System { ring, polynomials, .. } =
            context.reader.system(&self.basis, Overrides::default())?;
        let mut parts = Vec::new();
        for (k, text) in self.multipliers.iter().enumerate().take(polynomials.len()) {
            parts.push((k, context.reader.polynomial_in(&ring, text)?));
        }
        let sum = Representation::collect(&ring, parts);
        Ok(Opened::new(beats::theorem(&ring, &polynomials, sum, budget)?))
    }
}

//! This argument explains the verdict on three polynomials that the user typed.

use super::{Context, Open, Opened};
use crate::api::criteria::{TermsRequest, Three};
use crate::error::Result;
use crate::math::budget::Budget;
use crate::show::criteria::proof;
use serde::Deserialize;

/// An `Own` has the user's text. `terms` gives the order, unless the text names its own.
#[derive(Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Own {
    terms: TermsRequest,
    system: String,
}

impl Open for Own {
    fn open(&self, context: &Context, budget: &mut Budget) -> Result<Opened> {
        let mut three = Three::read(&self.terms, &self.system, context.reader)?;
        for polynomial in &mut three.polynomials {
            *polynomial = three.ring.monic(polynomial);
        }
        Ok(Opened::new(proof::of_own(&three.ring, &three.polynomials, &three.trial()?, budget)?))
    }
}

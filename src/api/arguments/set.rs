//! This argument explains the verdict on a whole set of leading terms.

use super::{Context, Open, Opened};
use crate::api::criteria::{TermsRequest, known_pairs};
use crate::error::Result;
use crate::math::budget::Budget;
use crate::show::criteria::proof;
use serde::Deserialize;

/// A `Set` is some leading terms, with the pairs that are `known` to reduce to 0.
#[derive(Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[cfg_attr(feature = "types", ts(rename = "SetSubject"))]
pub struct Set {
    terms: TermsRequest,
    known: Vec<(usize, usize)>,
}

impl Open for Set {
    fn open(&self, _: &Context, budget: &mut Budget) -> Result<Opened> {
        let (ring, terms) = self.terms.read()?;
        let known = known_pairs(&terms, &self.known)?;
        Ok(Opened::new(proof::of_set(&ring, &terms, &known, budget)?))
    }
}

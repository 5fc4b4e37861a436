//! This argument proves or refutes the chain condition for the terms of the Criteria view.

use super::{Context, Open, Opened};
use crate::api::commands::chain_size;
use crate::api::criteria::TermsRequest;
use crate::error::Result;
use crate::math::budget::Budget;
use crate::show::criteria::proof;
use serde::Deserialize;

/// A `Chain` is some leading terms among `size` polynomials. Without a size there are no others.
#[derive(Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[cfg_attr(feature = "types", ts(rename = "ChainSubject"))]
pub struct Chain {
    terms: TermsRequest,
    size: Option<usize>,
}

impl Open for Chain {
    fn open(&self, _: &Context, budget: &mut Budget) -> Result<Opened> {
        let (ring, terms) = self.terms.read()?;
        let size = chain_size(terms.len(), self.size)?;
        Ok(Opened::new(proof::of_chain(&ring, &terms, size, budget)?))
    }
}

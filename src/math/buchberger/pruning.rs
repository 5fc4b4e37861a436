//! A run may take short cuts when only its basis matters, and nobody will read its record.

use super::{Record, Waiting};
use crate::error::Result;
use crate::math::algebra::Reducer;
use crate::math::budget::Budget;

/// A `Pruning` foresees that some pairs reduce to 0. A run holds it as a trait object, so that the
/// engine for Steps links none of its code.
pub trait Pruning {
    /// Returns whether the pair, which is about to be divided, is sure to have the remainder 0. It
    /// may change the tails of the reducer's divisors. If the budget runs out, the run asks again.
    fn foresees_zero(
        &mut self,
        pair: &Waiting,
        record: &Record,
        reducer: &mut dyn Reducer,
        budget: &mut Budget,
    ) -> Result<bool>;
}

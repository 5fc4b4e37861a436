//! What a run may do when only its basis matters, and nobody will read its record.

use super::{Record, Waiting};
use crate::error::Result;
use crate::math::algebra::Reducer;
use crate::math::budget::Budget;

/// A run holds this as an object, so that the engine for Steps links none of its code.
pub trait Pruning {
    /// Before a pair is divided: whether it is sure to leave nothing. It may change the divisors'
    /// tails. If the budget runs out, it is asked again.
    fn foresees_zero(
        &mut self,
        pair: &Waiting,
        record: &Record,
        reducer: &mut dyn Reducer,
        budget: &mut Budget,
    ) -> Result<bool>;
}

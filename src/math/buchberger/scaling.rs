//! This module finds a remainder as it would come out on paper, without being made monic.
//!
//! The fast reducer knows a remainder only up to a constant factor. So when a run asks for unscaled
//! remainders, the division is repeated line by line, and the two results are checked against each
//! other.

use super::{Record, Reduction};
use crate::error::{Error, Result};
use crate::math::algebra::{Division, Polynomial};
use crate::math::budget::Budget;

/// A `Scaling` is the second division of one S-polynomial.
pub struct Scaling {
    pub reduction: Reduction,
    /// This is the remainder that the reducer found.
    monic: Polynomial,
    /// This is what is left to divide.
    rest: Polynomial,
}

impl Scaling {
    /// Starts again from the S-polynomial, whose monic remainder is known.
    pub fn new(record: &Record, reduction: Reduction, monic: Polynomial) -> Result<Self> {
        let rest = record.s_polynomial(reduction.pair)?;
        Ok(Self { reduction, monic, rest })
    }

    /// Returns the unscaled remainder. If the budget runs out, a later call goes on from there.
    pub fn finish(&mut self, record: &Record, budget: &mut Budget) -> Result<Polynomial> {
        let mut division = Division::new(&record.ring, self.rest.clone(), record.polynomials());
        let finished = divide_to_end(&mut division, budget);
        self.rest = division.rest().clone();
        finished?;
        if record.ring.monic(&self.rest) != self.monic {
            return Err(Error::unverified());
        }
        Ok(std::mem::take(&mut self.rest))
    }
}

fn divide_to_end(division: &mut Division, budget: &mut Budget) -> Result<()> {
    while division.step_and_forget(budget)? {}
    Ok(())
}

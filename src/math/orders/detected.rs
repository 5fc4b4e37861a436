//! An order that a search has found is believed only after Buchberger's algorithm has confirmed it.

use crate::error::{Error, Result};
use crate::math::algebra::{Order, Polynomial, Ring};
use crate::math::buchberger::{Run, Settings};
use crate::math::budget::Budget;

/// A `Detected` is an order under which a system is a Gröbner basis.
pub struct Detected {
    pub weight: Vec<i64>,
    /// This is the weight, extended with unit rows to an admissible matrix.
    pub matrix: Vec<Vec<i64>>,
    /// This run, under the matrix, settled every pair without finding a new polynomial.
    pub run: Run,
}

impl Detected {
    /// Extends the weight to a matrix, and checks that the system is a Gröbner basis under it. The
    /// weight comes from a search, so a failure is reported as a bug.
    pub fn confirm(
        ring: &Ring,
        system: &[Polynomial],
        weight: &[i64],
        budget: &mut Budget,
    ) -> Result<Self> {
        let matrix = Order::Weights(weight.to_vec()).matrix(weight.len());
        let ring = ring.ordered_by(Order::Matrix(matrix.clone()));
        let mut run = Run::new(ring.clone(), ring.resorted(system), Settings::default());
        let is_admissible = ring.order.check(&ring.variables).is_ok();
        if !is_admissible || run.decide(budget)?.is_some() {
            return Err(Error::unverified());
        }
        Ok(Self { weight: weight.to_vec(), matrix, run })
    }
}

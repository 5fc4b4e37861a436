//! The check of an order that a search has found.

use crate::error::{Error, Result};
use crate::math::algebra::{Order, Polynomial, Ring};
use crate::math::buchberger::{Run, Settings};
use crate::math::budget::Budget;

/// An order under which a system is a Gröbner basis.
pub struct Detected {
    pub weight: Vec<i64>,
    pub matrix: Vec<Vec<i64>>,
    /// The deciding run under the matrix.
    pub run: Run,
}

impl Detected {
    /// Extends the weight with unit rows, and believes it only after the deciding run.
    pub fn confirm(
        ring: &Ring,
        system: &[Polynomial],
        weight: &[i64],
        budget: &mut Budget,
    ) -> Result<Self> {
        let matrix = Order::Weights(weight.to_vec()).matrix(weight.len());
        let ring = ring.ordered_by(Order::Matrix(matrix.clone()));
        let mut run = Run::new(ring.clone(), ring.resorted(system), Settings::default());
        if ring.order.check(&ring.variables).is_err() || run.decide(budget)?.is_some() {
            return Err(Error::unverified());
        }
        Ok(Self { weight: weight.to_vec(), matrix, run })
    }
}

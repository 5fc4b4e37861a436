//! Bookmarks keep a few states of a long division, so that a beat need not replay it from its first
//! line. Their number is fixed, so memory does not grow with the length of the division.

use super::calculation::{Calculation, KEPT, SHORT};
use crate::error::Result;
use crate::math::algebra::{Division, Polynomial};
use crate::math::budget::Budget;

const MOST_MARKS: usize = 24;

/// A `Bookmarks` belongs to one division by the lowest divisor that fits.
#[derive(Default)]
pub struct Bookmarks {
    /// These are the polynomials that stand at evenly spaced lines.
    rests: Vec<Polynomial>,
}

impl Bookmarks {
    /// Brings a division of `total` lines to a mark shortly before the line that is `wanted`.
    pub fn seek(
        &mut self,
        calculation: &mut Calculation,
        wanted: usize,
        total: usize,
        budget: &mut Budget,
    ) -> Result<()> {
        let spacing = total.div_ceil(MOST_MARKS).max(SHORT / 2);
        let passed = wanted.saturating_sub(KEPT + 1) / spacing;
        if total <= SHORT || passed == 0 {
            return Ok(());
        }
        while self.rests.len() < passed {
            let from = self.rests.last().unwrap_or(&calculation.start).clone();
            let mut division = Division::new(calculation.ring, from, calculation.list);
            for _ in 0..spacing {
                division.step(budget)?;
            }
            self.rests.push(division.rest().clone());
        }
        calculation.jump_to(passed * spacing, self.rests[passed - 1].clone());
        Ok(())
    }
}

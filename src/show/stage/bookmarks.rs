//! A few states of the long division last played, so that a beat need not replay it from its first line.

use super::calculation::{Calculation, KEPT, SHORT};
use crate::error::Result;
use crate::math::algebra::{Division, Polynomial};
use crate::math::budget::Budget;

const MAX_MARKS: usize = 24;

#[derive(Default)]
pub struct Bookmarks {
    event: Option<usize>,
    /// What stands after each so many lines.
    rests: Vec<Polynomial>,
}

impl Bookmarks {
    /// Brings the division of this event, of `total` lines, to a mark shortly before the line that is wanted.
    pub(super) fn seek(
        &mut self,
        event: usize,
        calculation: &mut Calculation,
        wanted: usize,
        total: usize,
        budget: &mut Budget,
    ) -> Result<()> {
        let spacing = total.div_ceil(MAX_MARKS).max(SHORT / 2);
        let passed = wanted.saturating_sub(KEPT + 1) / spacing;
        if total <= SHORT || passed == 0 {
            return Ok(());
        }
        if self.event.replace(event) != Some(event) {
            self.rests.clear();
        }
        while self.rests.len() < passed {
            let from = self.rests.last().unwrap_or(&calculation.start).clone();
            let mut division = Division::new(calculation.ring, from, calculation.list);
            for _ in 0..spacing {
                division.step(budget)?;
            }
            self.rests.push(division.rest().clone());
        }
        (calculation.skipped, calculation.start) =
            (passed * spacing, self.rests[passed - 1].clone());
        Ok(())
    }
}

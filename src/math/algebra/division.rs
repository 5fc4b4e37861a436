//! This module divides a polynomial by a list of polynomials as one does on paper, line by line.
//!
//! Each step cancels one monomial with a multiple of a divisor, which brings in only smaller terms.
//! The invariant is that the dividend equals the rest plus the multiples that were subtracted.
//! A `Reducer` reaches the same remainder fast, but keeps no lines.

use super::{Monomial, Polynomial, Representation, Ring};
use crate::error::{Error, Result};
use crate::limits::{MAX_DIVISION_BYTES, in_megabytes};
use crate::math::budget::Budget;

/// A `DivisionStep` is one line of a division. It subtracts `quotient` times the divisor with the
/// number `divisor`, which cancels `target`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DivisionStep {
    pub target: Monomial,
    pub divisor: usize,
    pub quotient: Monomial,
}

/// A `Division` is a division in progress. A divisor is said to fit a monomial if the divisor's
/// leading term divides it.
#[derive(Clone)]
pub struct Division<'a> {
    ring: &'a Ring,
    divisors: &'a [Polynomial],
    rest: Polynomial,
    /// No divisor fits the first `stuck` monomials of `rest`, so they belong to the remainder.
    stuck: usize,
    steps: Vec<DivisionStep>,
    bytes_of_steps: usize,
}

impl<'a> Division<'a> {
    /// Starts a division. No divisor may be 0.
    pub fn new(ring: &'a Ring, dividend: Polynomial, divisors: &'a [Polynomial]) -> Self {
        let mut division =
            Self { ring, divisors, rest: dividend, stuck: 0, steps: Vec::new(), bytes_of_steps: 0 };
        division.pass_stuck_terms();
        division
    }

    /// Returns the dividend minus all that has been subtracted. Once there is no target, this is
    /// the remainder.
    pub fn rest(&self) -> &Polynomial {
        &self.rest
    }

    /// Returns the lines so far, from first to last.
    pub fn steps(&self) -> &[DivisionStep] {
        &self.steps
    }

    /// Returns the greatest monomial of the rest that some divisor fits. `None` means that the
    /// division is over.
    pub fn target(&self) -> Option<&Monomial> {
        self.rest.monomials().get(self.stuck)
    }

    /// Returns the numbers of the divisors that fit the target, from the lowest up.
    pub fn fitting(&self) -> impl Iterator<Item = usize> {
        (0..self.divisors.len()).filter(|&divisor| self.fits_target(divisor))
    }

    /// Returns the place of the target among the monomials of the rest.
    pub fn target_place(&self) -> usize {
        self.stuck
    }

    /// Cancels the monomial at any place of the rest, with a divisor that must fit it.
    pub fn step_at(&mut self, place: usize, divisor: usize, budget: &mut Budget) -> Result<()> {
        let target = self.rest.monomials()[place].clone();
        let g = &self.divisors[divisor];
        let subtraction_work = self.rest.work().saturating_add(g.work());
        budget.spend(subtraction_work)?;
        let quotient = self.ring.quotient(&target, g.lm());
        self.check_size(g, &quotient)?;
        let rest = std::mem::take(&mut self.rest);
        self.rest = self.ring.add_multiple(rest, g, &self.ring.opposite(&quotient))?;
        debug_assert!(self.is_smaller_from(place, &target), "a term must give way to smaller ones");
        self.bytes_of_steps += target.bytes() + quotient.bytes();
        self.steps.push(DivisionStep { target, divisor, quotient });
        self.pass_stuck_terms();
        Ok(())
    }

    /// Cancels the target with the lowest-numbered divisor that fits. Returns false, and does
    /// nothing, if the division is over.
    pub fn step(&mut self, budget: &mut Budget) -> Result<bool> {
        let Some(divisor) = self.fitting().next() else { return Ok(false) };
        self.step_at(self.stuck, divisor, budget)?;
        Ok(true)
    }

    /// Takes steps until the division is over.
    pub fn finish(mut self, budget: &mut Budget) -> Result<Self> {
        while self.step(budget)? {}
        Ok(self)
    }

    /// Takes a step as `step` does, but keeps no line, so that only the rest takes memory.
    pub fn step_and_forget(&mut self, budget: &mut Budget) -> Result<bool> {
        let has_stepped = self.step(budget)?;
        self.steps.clear();
        self.bytes_of_steps = 0;
        Ok(has_stepped)
    }

    /// Finishes the division for a caller that has no use for the quotients.
    pub fn remainder(mut self, budget: &mut Budget) -> Result<Polynomial> {
        while self.step_and_forget(budget)? {}
        Ok(self.rest)
    }

    /// Returns the quotients so far, as the multipliers of the divisors.
    pub fn quotients(&self) -> Representation {
        let parts = self.steps.iter().map(|step| (step.divisor, step.quotient.clone().into()));
        Representation::collect(self.ring, parts)
    }

    fn fits_target(&self, divisor: usize) -> bool {
        let Some(target) = self.target() else { return false };
        self.divisors[divisor].lt().divides(&target.term)
    }

    /// Fails if subtracting `quotient` times `g` could take the division past its limit of memory.
    fn check_size(&self, g: &Polynomial, quotient: &Monomial) -> Result<()> {
        let bytes_held = self.bytes_of_steps + self.rest.bytes();
        if bytes_held.saturating_add(g.bytes_times(quotient)) > MAX_DIVISION_BYTES {
            let limit = in_megabytes(MAX_DIVISION_BYTES);
            let message = format!(
                "This division is too long to carry out, because its quotients and its remainder grew past the limit of {limit}."
            );
            return Err(Error::limit(message));
        }
        Ok(())
    }

    /// Returns whether all terms of the rest from this place on are smaller than the target's.
    fn is_smaller_from(&self, place: usize, target: &Monomial) -> bool {
        let next = self.rest.terms().nth(place);
        next.is_none_or(|next| self.ring.compare(&target.term, next).is_gt())
    }

    /// Moves on to the next monomial that some divisor fits.
    fn pass_stuck_terms(&mut self) {
        while self.target().is_some() && self.fitting().next().is_none() {
            self.stuck += 1;
        }
    }
}

//! Division as it is done on paper, one line at a time. `Reducer` reaches the same remainder fast.

use super::{Monomial, Polynomial, Representation, Ring};
use crate::error::{Error, Result};
use crate::math::budget::Budget;

/// The limit is on the lines that are kept together with what is left to divide.
const MAX_BYTES: usize = 128 << 20;

/// One line: `quotient` times a divisor is subtracted, which cancels `target`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DivisionStep {
    pub target: Monomial,
    pub divisor: usize,
    pub quotient: Monomial,
}

#[derive(Clone)]
pub struct Division<'a> {
    ring: &'a Ring,
    divisors: &'a [Polynomial],
    rest: Polynomial,
    /// How many leading monomials of `rest` no divisor fits.
    stuck: usize,
    steps: Vec<DivisionStep>,
    bytes_of_steps: usize,
}

impl<'a> Division<'a> {
    pub fn new(ring: &'a Ring, dividend: Polynomial, divisors: &'a [Polynomial]) -> Self {
        let mut division =
            Self { ring, divisors, rest: dividend, stuck: 0, steps: Vec::new(), bytes_of_steps: 0 };
        division.pass_stuck_terms();
        division
    }

    /// The dividend less all that has been subtracted: the remainder, once there is no target.
    pub fn rest(&self) -> &Polynomial {
        &self.rest
    }

    pub fn steps(&self) -> &[DivisionStep] {
        &self.steps
    }

    /// The greatest monomial that some leading term divides.
    pub fn target(&self) -> Option<&Monomial> {
        self.rest.monomials().get(self.stuck)
    }

    /// The divisors that fit the target, lowest number first.
    pub fn fitting(&self) -> impl Iterator<Item = usize> {
        let fits = |k: &usize| {
            self.target().is_some_and(|target| self.divisors[*k].lt().divides(&target.term))
        };
        (0..self.divisors.len()).filter(fits)
    }

    /// The target's place among the monomials of the rest.
    pub fn target_place(&self) -> usize {
        self.stuck
    }

    /// Cancels the monomial at any place, with a divisor that fits it.
    pub fn step_at(&mut self, place: usize, divisor: usize, budget: &mut Budget) -> Result<()> {
        let (target, g) = (self.rest.monomials()[place].clone(), &self.divisors[divisor]);
        budget.spend(self.rest.work().saturating_add(g.work()))?;
        let quotient = self.ring.quotient(&target, g.lm());
        let bytes = self.bytes_of_steps + self.rest.bytes();
        if bytes.saturating_add(g.bytes_times(&quotient)) > MAX_BYTES {
            return Err(Error::limit(
                "This division is too long to carry out, because its quotients and its remainder grew past the limit of 128 MB.",
            ));
        }
        self.rest = self.ring.add_multiple(
            std::mem::take(&mut self.rest),
            g,
            &self.ring.opposite(&quotient),
        )?;
        debug_assert!(
            self.rest
                .terms()
                .nth(place)
                .is_none_or(|next| self.ring.compare(&target.term, next).is_gt()),
            "a term must give way to smaller ones"
        );
        self.bytes_of_steps += target.bytes() + quotient.bytes();
        self.steps.push(DivisionStep { target, divisor, quotient });
        self.pass_stuck_terms();
        Ok(())
    }

    /// Takes a step with the lowest-numbered divisor that fits, unless the division is over.
    pub fn step(&mut self, budget: &mut Budget) -> Result<bool> {
        let Some(divisor) = self.fitting().next() else { return Ok(false) };
        self.step_at(self.stuck, divisor, budget).map(|()| true)
    }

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

    /// The quotients so far.
    pub fn quotients(&self) -> Representation {
        Representation::collect(
            self.ring,
            self.steps.iter().map(|step| (step.divisor, step.quotient.clone().into())),
        )
    }

    fn pass_stuck_terms(&mut self) {
        while self.target().is_some() && self.fitting().next().is_none() {
            self.stuck += 1;
        }
    }
}

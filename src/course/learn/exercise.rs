//! An exercise is one question whose answer can be typed. This module reads one, and solves it.

use crate::error::{Error, Result};
use crate::limits::MAX_MIDDLE_TERMS;
use crate::math::algebra::{Division, Polynomial, Ring, Term};
use crate::math::buchberger::{Pair, Record};
use crate::math::budget::Budget;
use crate::math::criteria::{Region, Triple};
use crate::math::ideal::{Ideal, Size};
use crate::read::{Overrides, System, read_system};
use serde::{Deserialize, Serialize};

/// A `Task` says what an exercise asks about its polynomials.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Task {
    /// Find the lcm of two terms.
    Lcm,
    /// Find the leading term of a polynomial.
    Lead,
    /// Find the remainder of the last polynomial on division by the others.
    Remainder,
    /// Form the S-polynomial of the first two polynomials.
    S,
    /// Find the polynomial that the first pair adds to the list.
    Next,
    /// Give a middle term that divides the lcm of the two ends, but neither end.
    Chain,
    /// Give a middle term that only the extended criterion accepts.
    Extended,
    /// Find the reduced Gröbner basis.
    Basis,
    /// Count the solutions, with multiplicity.
    Count,
    /// Find the normal form of the last polynomial, for the ideal of the others.
    Normal,
    /// Decide whether the last polynomial is in the ideal of the others, and answer with its normal form.
    Member,
    /// Give a middle term that no criterion accepts.
    Neither,
    /// Say what to do with each pair. This is the only task whose answer is not made of polynomials.
    Skips,
}

impl Task {
    /// Tells whether the last of the given polynomials is to be divided by the others.
    pub fn has_dividend(self) -> bool {
        matches!(self, Self::Remainder | Self::Normal | Self::Member)
    }

    /// Tells whether the question gives two terms in place of polynomials.
    pub fn is_about_two_terms(self) -> bool {
        matches!(self, Self::Lcm | Self::Chain | Self::Extended | Self::Neither)
    }
}

/// An `Exercise` is a task with its system as text, which is the form that a link holds.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Exercise {
    pub task: Task,
    pub system: String,
}

/// A `Problem` is an exercise whose system has been read.
pub struct Problem {
    pub task: Task,
    pub ring: Ring,
    pub given: Vec<Polynomial>,
}

impl Problem {
    /// A question about a pair is always about the first two polynomials.
    pub const PAIR: Pair = Pair { i: 0, j: 1 };

    /// Reads an exercise, and checks that it has enough polynomials for its task.
    pub fn read(exercise: &Exercise) -> Result<Self> {
        let System { ring, polynomials: given, .. } =
            read_system(&exercise.system, Overrides::default())?;
        let needed = if exercise.task == Task::Lead { 1 } else { 2 };
        if given.len() < needed {
            return Err(Error::input("This exercise has too few polynomials."));
        }
        Ok(Self { task: exercise.task, ring, given })
    }

    /// Returns the leading term of the given polynomial with this index.
    pub fn lt(&self, k: usize) -> &Term {
        self.given[k].lt()
    }

    /// Returns the leading terms of the first two polynomials.
    pub fn ends(&self) -> [&Term; 2] {
        [self.lt(0), self.lt(1)]
    }

    /// Returns the index in the name of the second end. That end is t₂, or t₃ if a middle term is asked for.
    pub fn index_of_last_end(&self) -> usize {
        if self.task == Task::Lcm { 1 } else { 2 }
    }

    /// Returns the record of a run on the given polynomials, before its first step.
    pub fn record(&self) -> Record {
        Record::new(self.ring.clone(), self.given.clone())
    }

    /// Returns the given polynomials, without the dividend if the task has one.
    pub fn list(&self) -> &[Polynomial] {
        match self.given.split_last() {
            Some((_, others)) if self.task.has_dividend() => others,
            _ => &self.given,
        }
    }

    /// Returns the polynomial that is to be divided. It is 0 if the task has none.
    pub fn dividend(&self) -> Polynomial {
        match self.given.last() {
            Some(last) if self.task.has_dividend() => last.clone(),
            _ => Polynomial::default(),
        }
    }

    /// Returns the S-polynomial of the first two polynomials.
    pub fn s_polynomial(&self) -> Result<Polynomial> {
        self.ring.s_polynomial(&self.given[0], &self.given[1])
    }

    /// Computes the ideal of the list.
    pub fn ideal(&self, budget: &mut Budget) -> Result<Ideal> {
        Ideal::new(self.ring.clone(), self.list().to_vec(), budget)
    }

    /// Tells whether a term is a right answer to a question that asks for a middle term.
    pub fn accepts(&self, middle: &Term) -> bool {
        let [first, last] = self.ends();
        let region = Triple::new(first, middle, last).region();
        match self.task {
            Task::Chain => {
                region == Region::Chain && !middle.divides(first) && !middle.divides(last)
            }
            Task::Neither => region == Region::None,
            _ => region == Region::Extended,
        }
    }

    /// Returns one right answer as a list of polynomials, or `None` if the question has no answer.
    pub fn answer(&self, budget: &mut Budget) -> Result<Option<Vec<Polynomial>>> {
        let polynomial = match self.task {
            Task::Lcm => self.lt(0).lcm(self.lt(1)).into(),
            Task::Lead => self.lt(0).clone().into(),
            Task::S => self.s_polynomial()?,
            Task::Remainder => self.remainder(self.dividend(), budget)?,
            Task::Next => {
                let remainder = self.remainder(self.s_polynomial()?, budget)?;
                self.ring.monic(&remainder)
            }
            Task::Skips => return Ok(Some(Vec::new())),
            Task::Normal | Task::Member => {
                self.ideal(budget)?.normal_form(&self.dividend(), budget)?
            }
            Task::Basis => return Ok(Some(self.ideal(budget)?.basis)),
            Task::Count => {
                let Size::Finite(count) = self.ideal(budget)?.size(budget)? else {
                    return Ok(None);
                };
                self.ring.constant(count.into())
            }
            Task::Chain | Task::Extended | Task::Neither => {
                let Some(middle) = self.find_middle_term()? else { return Ok(None) };
                middle.into()
            }
        };
        Ok(Some(vec![polynomial]))
    }

    /// Divides a polynomial by the list, as the textbook does.
    fn remainder(&self, dividend: Polynomial, budget: &mut Budget) -> Result<Polynomial> {
        let division = Division::new(&self.ring, dividend, self.list()).finish(budget)?;
        Ok(division.rest().clone())
    }

    /// Looks for an acceptable middle term, among those whose exponents exceed the ends' by at most 1.
    fn find_middle_term(&self) -> Result<Option<Term>> {
        let exponents = self.ends().into_iter().flat_map(|end| end.exponents());
        let highest = exponents.max().copied().unwrap_or(0);
        let candidates = (f64::from(highest) + 2.0).powi(self.ring.variables.len() as i32);
        if candidates > MAX_MIDDLE_TERMS {
            return Err(Error::input(
                "These terms are too large for a question about middle terms.",
            ));
        }
        let terms = self.ring.terms_below(highest + 2);
        Ok(terms.into_iter().find(|term| self.accepts(term)))
    }
}

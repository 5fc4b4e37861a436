//! One question with an answer that can be typed.

use crate::error::{Error, Result};
use crate::math::algebra::{Division, Polynomial, Ring, Term};
use crate::math::buchberger::{Pair, Record};
use crate::math::budget::Budget;
use crate::math::criteria::{Region, Triple};
use crate::math::ideal::{Ideal, Size};
use crate::read::{Overrides, System, read_system};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Task {
    /// Of two terms.
    Lcm,
    Lead,
    /// Of the last polynomial, on division by the others.
    Remainder,
    S,
    /// What the first pair appends.
    Next,
    /// A middle term for two ends, which divides their lcm and neither of them.
    Chain,
    /// A middle term that only the extended criterion accepts.
    Extended,
    Basis,
    /// The number of solutions, with multiplicity.
    Count,
    /// Of the last polynomial, by the ideal of the others.
    Normal,
    /// The same, asked as whether it is a member.
    Member,
    /// A middle term that no criterion accepts.
    Neither,
    /// What to do with each pair. Its answer is no polynomial.
    Skips,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Exercise {
    pub task: Task,
    pub system: String,
}

const MAX_MIDDLE_TERMS: f64 = 200_000.0;

/// An exercise, read.
pub struct Problem {
    pub task: Task,
    pub ring: Ring,
    pub given: Vec<Polynomial>,
}

impl Problem {
    pub const PAIR: Pair = Pair { i: 0, j: 1 };

    pub fn read(Exercise { task, system }: &Exercise) -> Result<Self> {
        let System { ring, polynomials: given, .. } = read_system(system, Overrides::default())?;
        match given.len() >= if *task == Task::Lead { 1 } else { 2 } {
            true => Ok(Self { task: *task, ring, given }),
            false => Err(Error::input("This exercise has too few polynomials.")),
        }
    }

    pub fn ends(&self) -> [&Term; 2] {
        [self.given[0].lt(), self.given[1].lt()]
    }

    pub fn record(&self) -> Record {
        Record::new(self.ring.clone(), self.given.clone())
    }

    /// The list, and the polynomial that is to be divided if there is one.
    pub fn parts(&self) -> (&[Polynomial], Option<&Polynomial>) {
        match (self.task, self.given.split_last()) {
            (Task::Remainder | Task::Normal | Task::Member, Some((last, list))) => {
                (list, Some(last))
            }
            _ => (&self.given, None),
        }
    }

    pub fn ideal(&self, budget: &mut Budget) -> Result<Ideal> {
        Ideal::new(self.ring.clone(), self.parts().0.to_vec(), budget)
    }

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

    /// One right answer, as a list of polynomials. `None` if there is none.
    pub fn answer(&self, budget: &mut Budget) -> Result<Option<Vec<Polynomial>>> {
        let (ring, (list, dividend)) = (&self.ring, self.parts());
        let dividend = dividend.cloned().unwrap_or_default();
        let one = match self.task {
            Task::Lcm => list[0].lt().lcm(list[1].lt()).into(),
            Task::Lead => list[0].lt().clone().into(),
            Task::S => ring.s_polynomial(&list[0], &list[1])?,
            Task::Remainder => Division::new(ring, dividend, list).finish(budget)?.rest().clone(),
            Task::Next => ring.monic(
                Division::new(ring, ring.s_polynomial(&list[0], &list[1])?, list)
                    .finish(budget)?
                    .rest(),
            ),
            Task::Skips => return Ok(Some(Vec::new())),
            Task::Normal | Task::Member => self.ideal(budget)?.normal_form(&dividend, budget)?,
            Task::Basis => return Ok(Some(self.ideal(budget)?.basis)),
            Task::Count => match self.ideal(budget)?.size(budget)? {
                Size::Finite(count) => ring.constant(count.into()),
                Size::Empty | Size::Infinite(_) => return Ok(None),
            },
            Task::Chain | Task::Extended | Task::Neither => {
                let highest = self.ends().iter().flat_map(|end| end.exponents()).max().copied();
                if (f64::from(highest.unwrap_or(0)) + 2.0).powi(ring.variables.len() as i32)
                    > MAX_MIDDLE_TERMS
                {
                    return Err(Error::input(
                        "These terms are too large for a question about middle terms.",
                    ));
                }
                let mut terms = ring.terms_below(highest.unwrap_or(0) + 2).into_iter();
                return Ok(terms.find(|term| self.accepts(term)).map(|term| vec![term.into()]));
            }
        };
        Ok(Some(vec![one]))
    }
}

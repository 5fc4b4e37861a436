//! This module finds the remainders that a division can leave.
//!
//! A legal step cancels any term with any divisor that fits, so one dividend can have many remainders.
//! A depth-first search tries the steps, and visits each intermediate polynomial only once.
//!
//! A step changes only the term that it cancels, and smaller ones. So the monomials before the first
//! term that can be cancelled are final, and a search for one remainder turns back as soon as they are wrong.

use crate::error::Result;
use crate::math::algebra::{Division, Monomial, Polynomial, Ring, Term};
use crate::math::budget::Budget;
use std::collections::HashSet;

/// Copying one line of a division costs this much work.
const WORK_TO_COPY_A_LINE: usize = 10;

/// A `DivisionLine` subtracts a multiple of one divisor.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DivisionLine {
    /// This is the index of the divisor.
    pub divisor: usize,
    /// The divisor is multiplied by this term, and by some coefficient.
    pub multiplier: Term,
}

/// `Reached` says whether some division leaves a given remainder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reached {
    /// The division with these lines leaves it.
    By(Vec<DivisionLine>),
    /// Every legal division has been ruled out.
    Never,
    /// The search met a limit first.
    Undecided,
}

/// A `Cancellable` is the monomial that the textbook's division would cancel next, with its divisor.
pub struct Cancellable<'a> {
    pub target: &'a Monomial,
    pub divisor: usize,
}

impl<'a> Cancellable<'a> {
    /// Returns what a division would cancel next, or `None` if it is finished.
    pub fn next_in(division: &'a Division) -> Option<Self> {
        let target = division.target()?;
        let divisor = division.fitting().next()?;
        Some(Self { target, divisor })
    }
}

/// A `Step` cancels the monomial at one place of a polynomial, with the divisor that has this index.
struct Step {
    place: usize,
    divisor: usize,
}

/// `Divisions` describes the divisions that a search goes through.
struct Divisions<'a> {
    ring: &'a Ring,
    divisors: &'a [Polynomial],
    /// Unless this is set, a step must cancel the greatest term that can be cancelled.
    takes_any_term: bool,
}

impl Divisions<'_> {
    /// Goes through the divisions until `wants` accepts a remainder, and returns the lines that leave it.
    ///
    /// The search goes on from an unfinished polynomial only if `may_lead_on` allows it. That function is
    /// also told how many of the polynomial's first monomials are final.
    fn search(
        &self,
        dividend: &Polynomial,
        budget: &mut Budget,
        may_lead_on: impl Fn(&Polynomial, usize) -> bool,
        mut wants: impl FnMut(&Polynomial) -> bool,
    ) -> Result<Option<Vec<DivisionLine>>> {
        let ring = self.ring;
        let mut seen = HashSet::new();
        let mut unvisited = vec![(dividend.clone(), Vec::new())];
        while let Some((rest, lines)) = unvisited.pop() {
            let divisibility_tests = rest.term_count() * self.divisors.len();
            budget.spend(divisibility_tests)?;
            let steps = self.legal_steps(&rest);
            let Some(first) = steps.first() else {
                if wants(&rest) {
                    return Ok(Some(lines));
                }
                continue;
            };
            if !may_lead_on(&rest, first.place) {
                continue;
            }
            // The steps are stacked backwards, so that the textbook's division is the first one tried.
            for step in steps.iter().rev() {
                let divisor = &self.divisors[step.divisor];
                let work_to_subtract = rest.work().saturating_add(divisor.work());
                budget.spend(work_to_subtract + WORK_TO_COPY_A_LINE * lines.len())?;
                let quotient = ring.quotient(&rest.monomials()[step.place], divisor.lm());
                let next = ring.subtract(&rest, &ring.shift(divisor, &quotient)?);
                if seen.insert(next.clone()) {
                    let line = DivisionLine { divisor: step.divisor, multiplier: quotient.term };
                    unvisited.push((next, [&lines[..], &[line]].concat()));
                }
            }
        }
        Ok(None)
    }

    /// Lists the steps that can be taken next. The first is the one that the textbook takes.
    fn legal_steps(&self, rest: &Polynomial) -> Vec<Step> {
        let mut steps = Vec::new();
        for (place, term) in rest.terms().enumerate() {
            for (divisor, polynomial) in self.divisors.iter().enumerate() {
                if polynomial.lt().divides(term) {
                    steps.push(Step { place, divisor });
                }
            }
            if !self.takes_any_term && !steps.is_empty() {
                break;
            }
        }
        steps
    }

    /// Looks for a division whose remainder is `goal`, once that remainder is made monic.
    fn search_for(
        &self,
        dividend: &Polynomial,
        goal: &Polynomial,
        work: u64,
    ) -> Result<Option<Vec<DivisionLine>>> {
        self.search(
            dividend,
            &mut Budget::of_work(work),
            |rest, final_count| may_become(self.ring, rest, final_count, goal),
            |rest| self.ring.monic(rest) == *goal,
        )
    }
}

/// Tells whether `rest` could still become a multiple of the monic `goal`, when its first `final_count`
/// monomials can no longer change.
fn may_become(ring: &Ring, rest: &Polynomial, final_count: usize, goal: &Polynomial) -> bool {
    if final_count == 0 {
        return goal.is_zero() || ring.compare(rest.lt(), goal.lt()).is_ge();
    }
    goal.monomials().starts_with(&ring.monic(rest).monomials()[..final_count])
}

/// Looks for a division that leaves a non-zero multiple of `remainder`.
///
/// It tries the textbook's division, then other choices of divisor, and then other choices of term, and
/// each of the three may take `work`. Dividing has no self-check, so an error can only come from the budget
/// or from a limit of size, and no bug is hidden by ignoring it.
pub fn division_reaching(
    ring: &Ring,
    dividend: &Polynomial,
    divisors: &[Polynomial],
    remainder: &Polynomial,
    work: u64,
) -> Reached {
    let goal = ring.monic(remainder);
    let textbook = Division::new(ring, dividend.clone(), divisors);
    if let Ok(division) = textbook.finish(&mut Budget::of_work(work))
        && ring.monic(division.rest()) == goal
    {
        return Reached::By(lines_of(&division));
    }
    let by_any_divisor = Divisions { ring, divisors, takes_any_term: false };
    if let Ok(Some(lines)) = by_any_divisor.search_for(dividend, &goal, work) {
        return Reached::By(lines);
    }
    let at_any_term = Divisions { ring, divisors, takes_any_term: true };
    match at_any_term.search_for(dividend, &goal, work) {
        Ok(Some(lines)) => Reached::By(lines),
        Ok(None) => Reached::Never,
        Err(_) => Reached::Undecided,
    }
}

fn lines_of(division: &Division) -> Vec<DivisionLine> {
    let steps = division.steps().iter();
    steps
        .map(|step| DivisionLine { divisor: step.divisor, multiplier: step.quotient.term.clone() })
        .collect()
}

/// Returns up to `most` of the remainders that different choices of divisor leave, and tells whether
/// there are no others.
pub fn remainders(
    ring: &Ring,
    dividend: &Polynomial,
    divisors: &[Polynomial],
    most: usize,
    budget: &mut Budget,
) -> (Vec<Polynomial>, bool) {
    let mut found = Vec::new();
    let divisions = Divisions { ring, divisors, takes_any_term: false };
    let always = |_: &Polynomial, _| true;
    let ended = divisions.search(dividend, budget, always, |remainder| {
        found.push(remainder.clone());
        found.len() > most
    });
    let are_all = matches!(ended, Ok(None));
    found.truncate(most);
    (found, are_all)
}

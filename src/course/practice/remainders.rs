//! The remainders that divisions can reach. A legal step cancels any term with any divisor that fits.

use crate::error::Result;
use crate::math::algebra::{Division, Polynomial, Ring, Term};
use crate::math::budget::Budget;
use std::collections::HashSet;

/// For each line of a division, its divisor and the multiplier's term.
pub type Lines = Vec<(usize, Term)>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reached {
    By(Lines),
    /// Every legal division has been ruled out.
    Never,
    Undecided,
}

#[derive(Clone, Copy)]
struct Divisions<'a> {
    ring: &'a Ring,
    divisors: &'a [Polynomial],
    /// Whether a step may cancel a term other than the greatest that it could.
    takes_any_term: bool,
}

impl Divisions<'_> {
    /// Goes through the divisions until `wants` accepts a remainder. `may_lead_on` sees each rest,
    /// and how many of its first monomials no later step can change.
    fn search(
        self,
        dividend: &Polynomial,
        budget: &mut Budget,
        may_lead_on: impl Fn(&Polynomial, usize) -> bool,
        mut wants: impl FnMut(&Polynomial) -> bool,
    ) -> Result<Option<Lines>> {
        let Self { ring, divisors, takes_any_term } = self;
        let mut seen = HashSet::new();
        let mut unvisited = vec![(dividend.clone(), Lines::new())];
        while let Some((rest, lines)) = unvisited.pop() {
            budget.spend(rest.term_count() * divisors.len())?;
            let mut steps: Vec<(usize, usize)> = Vec::new();
            for (at, term) in rest.terms().enumerate() {
                if takes_any_term || steps.is_empty() {
                    let fitting = (0..divisors.len()).filter(|&k| divisors[k].lt().divides(term));
                    steps.extend(fitting.map(|k| (at, k)));
                }
            }
            match steps.first() {
                None if wants(&rest) => return Ok(Some(lines)),
                Some(&(settled, _)) if may_lead_on(&rest, settled) => {}
                _ => continue,
            }
            // Backwards, so that the textbook's division is the first one tried.
            for &(at, k) in steps.iter().rev() {
                budget.spend(rest.work().saturating_add(divisors[k].work()) + 10 * lines.len())?;
                let quotient = ring.quotient(&rest.monomials()[at], divisors[k].lm());
                let next = ring.subtract(&rest, &ring.shift(&divisors[k], &quotient)?);
                if seen.insert(next.clone()) {
                    unvisited.push((next, [&lines[..], &[(k, quotient.term)]].concat()));
                }
            }
        }
        Ok(None)
    }
}

/// A division that leaves a non-zero multiple of `remainder`. The textbook's, then other choices of
/// divisor, then other choices of term each get `work`. Dividing checks nothing, so its only errors
/// are the budget and the limits of size.
pub fn division_reaching(
    ring: &Ring,
    dividend: &Polynomial,
    divisors: &[Polynomial],
    remainder: &Polynomial,
    work: u64,
) -> Reached {
    let goal = ring.monic(remainder);
    let textbook =
        Division::new(ring, dividend.clone(), divisors).finish(&mut Budget::of_work(work));
    if let Some(division) = textbook.ok().filter(|division| ring.monic(division.rest()) == goal) {
        return Reached::By(
            division
                .steps()
                .iter()
                .map(|step| (step.divisor, step.quotient.term.clone()))
                .collect(),
        );
    }
    let starts_right = |rest: &Polynomial, settled: usize| match settled {
        0 => goal.is_zero() || ring.compare(rest.lt(), goal.lt()).is_ge(),
        _ => goal.monomials().starts_with(&ring.monic(rest).monomials()[..settled]),
    };
    let search = |takes_any_term| {
        Divisions { ring, divisors, takes_any_term }.search(
            dividend,
            &mut Budget::of_work(work),
            starts_right,
            |rest| ring.monic(rest) == goal,
        )
    };
    match search(false).ok().flatten().map_or_else(|| search(true), |lines| Ok(Some(lines))) {
        Ok(Some(lines)) => Reached::By(lines),
        Ok(None) => Reached::Never,
        Err(_) => Reached::Undecided,
    }
}

/// Up to `most` of the remainders that different choices of divisor leave, and whether they are all.
pub fn remainders(
    ring: &Ring,
    dividend: &Polynomial,
    divisors: &[Polynomial],
    most: usize,
    budget: &mut Budget,
) -> (Vec<Polynomial>, bool) {
    let mut found = Vec::new();
    let is_enough = |remainder: &Polynomial| {
        found.push(remainder.clone());
        found.len() > most
    };
    let divisions = Divisions { ring, divisors, takes_any_term: false };
    let are_all = divisions.search(dividend, budget, |_, _| true, is_enough) == Ok(None);
    found.truncate(most);
    (found, are_all)
}

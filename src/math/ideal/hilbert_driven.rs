//! Two ways to less division, in a run that takes its pairs by sugar.
//!
//! When a degree is done, the tails of its divisors are reduced by one another, which shortens every
//! later division.
//!
//! And counting shows when a degree is done. Let V be the span of the multiples of the m given
//! polynomials that have degree at most d. Its dimension is greatest for generic polynomials, and is
//! then that of the ideal of m powers of distinct variables, provided that there are so many. A
//! multiple of sugar at most d lies in V. Once such multiples have that many distinct leading terms,
//! they span V, so every S-polynomial of sugar d has a representation.
//!
//! Source: Traverso, "Hilbert functions and the Buchberger algorithm" (1996).

use super::Hilbert;
use crate::error::Result;
use crate::math::algebra::{Field, Integer, Polynomial, Reducer, Ring, Term};
use crate::math::buchberger::{Pruning, Record, Run, Waiting};
use crate::math::budget::Budget;

const COUNTING_WORK: u64 = 2_000_000;
/// A count costs about as much as a division by a polynomial of this much work for each member of the list.
const WORK_A_MEMBER: usize = 60;

#[derive(Default)]
struct HilbertDriven {
    /// Terms in one more variable, whose multiples of degree d are at least as many as the dimension of V.
    bound: Option<Vec<Term>>,
    tidies: bool,
    degree: u64,
    /// The divisors before this one have had their tails reduced.
    tidy: usize,
    is_tidying: bool,
    /// How many leading terms V may have beyond those of the first `counted` polynomials.
    missing: Option<Integer>,
    counted: usize,
}

/// `leads` are those of a Gröbner basis under another order, if the system is homogeneous and one is known.
pub fn hilbert_driven_run(ring: &Ring, system: Vec<Polynomial>, leads: Option<Vec<Term>>) -> Run {
    let variables = ring.variables.len() + 1;
    let power = |(k, f): (usize, &Polynomial)| {
        (k < variables).then_some(())?;
        Some(Term::one(variables).with(k, f.degree().try_into().ok()?))
    };
    let bound = match leads {
        Some(leads) => Some(leads.iter().map(|lead| widened(lead, 0)).collect()),
        None => system.iter().filter(|f| !f.is_zero()).enumerate().map(power).collect(),
    };
    // Modulo a prime no coefficient shrinks by it, and under other orders tails can swell.
    let is_graded = ring
        .order
        .matrix(variables - 1)
        .first()
        .is_some_and(|row| row.iter().all(|&weight| weight == 1));
    let tidies = ring.field == Field::Rationals && is_graded;
    Run::with_pruning(
        ring.clone(),
        system,
        Box::new(HilbertDriven { bound, tidies, ..HilbertDriven::default() }),
    )
}

fn widened(term: &Term, exponent: u32) -> Term {
    term.exponents().iter().copied().chain([exponent]).collect()
}

impl HilbertDriven {
    fn tidy(
        &mut self,
        record: &Record,
        reducer: &mut dyn Reducer,
        budget: &mut Budget,
    ) -> Result<()> {
        while self.tidy + 1 < record.polynomials().len() && self.tidies {
            if !std::mem::replace(&mut self.is_tidying, true) {
                reducer.start_tail(self.tidy)?;
            }
            let sugar = record.sugar(self.tidy);
            let mut note = |divisor, degree| {
                // Its multiples would no longer be sure to lie in V.
                if record.sugar(divisor) + degree > sugar {
                    self.bound = None;
                }
            };
            reducer.finish_tail(self.tidy, budget, &mut note)?;
            (self.tidy, self.is_tidying) = (self.tidy + 1, false);
        }
        self.tidy = record.polynomials().len();
        Ok(())
    }
}

/// `None` if it cannot be told at little cost.
fn missing_terms(record: &Record, bound: &[Term], degree: u64) -> Option<Integer> {
    let (variables, budget) = (record.ring.variables.len(), &mut Budget::of_work(COUNTING_WORK));
    let homogeneous = |k: usize| {
        let excess = u32::try_from(record.sugar(k) - record.lt(k).degree()).ok()?;
        Some(widened(record.lt(k), excess))
    };
    let leads: Vec<_> = (0..record.polynomials().len()).map(homogeneous).collect::<Option<_>>()?;
    let mut standard =
        |leads: &[Term]| Some(Hilbert::of(leads, variables + 1, budget).ok()?.of_degree(degree));
    Some(standard(&leads)? - standard(bound)?)
}

impl Pruning for HilbertDriven {
    fn foresees_zero(
        &mut self,
        pair: &Waiting,
        record: &Record,
        reducer: &mut dyn Reducer,
        budget: &mut Budget,
    ) -> Result<bool> {
        let known = record.polynomials().len();
        if let Some(missing) = &mut self.missing {
            *missing -= (self.counted..known).filter(|&k| record.sugar(k) == self.degree).count();
        }
        self.counted = known;
        if pair.sugar > self.degree {
            self.tidy(record, reducer, budget)?;
            // After a degree that fell short of the bound, later ones hardly ever reach it.
            if self.missing.take().is_some_and(|missing| !missing.is_zero()) {
                self.bound = None;
            }
            self.degree = pair.sugar;
            if let Some(bound) = &self.bound
                && record.largest().is_some_and(|(_, f)| f.work() >= WORK_A_MEMBER * known)
            {
                self.missing = missing_terms(record, bound, pair.sugar);
                if self.missing.is_none() {
                    self.bound = None;
                }
            }
        }
        Ok(self.missing.as_ref().is_some_and(Integer::is_zero))
    }
}

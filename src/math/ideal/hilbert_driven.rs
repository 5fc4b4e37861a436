//! This module saves divisions in two ways, in a run that takes its pairs in order of sugar.
//!
//! First, when a degree is done, the tails of its divisors are reduced by one another. (A tail is
//! all but the leading term.) That shortens every later division.
//!
//! Second, counting shows when a degree is done. Take the multiples of the m given polynomials that
//! have degree at most d, and let V be their span. The dimension of V is greatest for generic
//! polynomials. It is then the same as for m powers of distinct variables, provided that there are
//! so many variables. A multiple of sugar at most d lies in V. Once such multiples have that many
//! distinct leading terms, they span V. Then every S-polynomial of sugar d has a representation,
//! and need not be divided.
//!
//! Source: Traverso, "Hilbert functions and the Buchberger algorithm" (1996).

use super::Hilbert;
use super::new_variable::with_last_variable;
use crate::error::Result;
use crate::math::algebra::{Field, Integer, Polynomial, Reducer, Ring, Term};
use crate::math::buchberger::{Pruning, Record, Run, Waiting};
use crate::math::budget::Budget;

/// A count is given up after this much work.
const WORK_FOR_COUNTING: u64 = 2_000_000;
/// A count costs about as much as a division by a polynomial that has this much work for each
/// member of the list.
const WORK_PER_MEMBER: usize = 60;

#[derive(Default)]
struct HilbertDriven {
    /// These terms have one more variable than the ring. The number of their multiples of degree d
    /// is at least the dimension of V. The bound is `None` once counting has been given up.
    bound: Option<Vec<Term>>,
    reduces_tails: bool,
    /// This is the sugar of the pairs that the run is working on.
    degree: u64,
    /// The divisors before this one have had their tails reduced.
    next_tail: usize,
    /// The reduction of the next tail has begun, and is resumed if the budget interrupted it.
    is_tail_started: bool,
    /// V may have this many leading terms beyond those that the first `counted` polynomials give.
    /// It is `None` if the present degree was not counted.
    missing: Option<Integer>,
    counted: usize,
}

/// Starts a run that saves divisions in both ways. If the system is homogeneous, and a Gröbner
/// basis is known under another order, then `leads` should hold its leading terms.
pub fn hilbert_driven_run(ring: &Ring, system: Vec<Polynomial>, leads: Option<Vec<Term>>) -> Run {
    let bound = match leads {
        Some(leads) => Some(leads.iter().map(|lead| with_last_variable(lead, 0)).collect()),
        None => generic_bound(&system, ring.variables.len() + 1),
    };
    // Modulo a prime, reducing tails shrinks no coefficient. Under other orders, tails can swell.
    let reduces_tails = ring.field == Field::Rationals && compares_degrees_first(ring);
    let pruning = HilbertDriven { bound, reduces_tails, ..HilbertDriven::default() };
    Run::with_pruning(ring.clone(), system, Box::new(pruning))
}

/// Returns powers of distinct variables, with the degrees of the non-zero polynomials. The result
/// is `None` if there are too few variables, or if a degree is too large for an exponent.
fn generic_bound(system: &[Polynomial], variables: usize) -> Option<Vec<Term>> {
    let mut powers = Vec::new();
    for (x, f) in system.iter().filter(|f| !f.is_zero()).enumerate() {
        if x >= variables {
            return None;
        }
        let exponent = u32::try_from(f.degree()).ok()?;
        powers.push(Term::one(variables).with(x, exponent));
    }
    Some(powers)
}

fn compares_degrees_first(ring: &Ring) -> bool {
    let rows = ring.order.matrix(ring.variables.len());
    rows.first().is_some_and(|row| row.iter().all(|&weight| weight == 1))
}

impl Pruning for HilbertDriven {
    fn foresees_zero(
        &mut self,
        pair: &Waiting,
        record: &Record,
        reducer: &mut dyn Reducer,
        budget: &mut Budget,
    ) -> Result<bool> {
        self.count_new_polynomials(record);
        if pair.sugar > self.degree {
            self.reduce_tails(record, reducer, budget)?;
            self.start_degree(pair.sugar, record);
        }
        Ok(self.missing.as_ref().is_some_and(Integer::is_zero))
    }
}

impl HilbertDriven {
    /// Each new polynomial of the present sugar supplies one of the missing leading terms.
    fn count_new_polynomials(&mut self, record: &Record) {
        let known = record.polynomials().len();
        if let Some(missing) = &mut self.missing {
            let supplied = (self.counted..known).filter(|&k| record.sugar(k) == self.degree);
            *missing -= supplied.count();
        }
        self.counted = known;
    }

    /// Reduces the tails of the divisors that have joined since the last call, except the newest.
    fn reduce_tails(
        &mut self,
        record: &Record,
        reducer: &mut dyn Reducer,
        budget: &mut Budget,
    ) -> Result<()> {
        let known = record.polynomials().len();
        while self.reduces_tails && self.next_tail + 1 < known {
            if !self.is_tail_started {
                self.is_tail_started = true;
                reducer.start_tail(self.next_tail)?;
            }
            let sugar = record.sugar(self.next_tail);
            reducer.finish_tail(self.next_tail, budget, &mut |divisor, multiplier_degree| {
                // After a step of higher sugar, the multiples of the result need not lie in V.
                if record.sugar(divisor) + multiplier_degree > sugar {
                    self.bound = None;
                }
            })?;
            self.next_tail += 1;
            self.is_tail_started = false;
        }
        self.next_tail = known;
        Ok(())
    }

    /// Moves on to a higher degree, and counts its missing leading terms if that is worthwhile.
    fn start_degree(&mut self, degree: u64, record: &Record) {
        // After a degree that fell short of the bound, later ones hardly ever reach it.
        let fell_short = self.missing.as_ref().is_some_and(|missing| !missing.is_zero());
        if fell_short {
            self.bound = None;
        }
        self.missing = None;
        self.degree = degree;
        if let Some(bound) = &self.bound
            && is_worth_counting(record)
        {
            self.missing = missing_terms(record, bound, degree);
            if self.missing.is_none() {
                self.bound = None;
            }
        }
    }
}

/// Returns whether a division by the largest polynomial would cost at least as much as a count.
fn is_worth_counting(record: &Record) -> bool {
    let counting_work = WORK_PER_MEMBER * record.polynomials().len();
    record.largest().is_some_and(|(_, f)| f.work() >= counting_work)
}

/// Returns how many more leading terms of this degree the bound allows than the run has found. The
/// result is `None` if that cannot be told at little cost.
fn missing_terms(record: &Record, bound: &[Term], degree: u64) -> Option<Integer> {
    // A new last variable brings each leading term up to the sugar of its polynomial.
    let mut leads = Vec::new();
    for k in 0..record.polynomials().len() {
        let excess = u32::try_from(record.sugar(k) - record.lt(k).degree()).ok()?;
        leads.push(with_last_variable(record.lt(k), excess));
    }
    let variables = record.ring.variables.len() + 1;
    let mut budget = Budget::of_work(WORK_FOR_COUNTING);
    let present = Hilbert::of(&leads, variables, &mut budget).ok()?;
    let least = Hilbert::of(bound, variables, &mut budget).ok()?;
    Some(present.of_degree(degree) - least.of_degree(degree))
}

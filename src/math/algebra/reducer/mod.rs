//! A `Reducer` finds remainders fast, on division by a list of polynomials that may grow.
//!
//! A term is always cancelled with the lowest-numbered divisor whose leading term divides it. The
//! list only grows at its end, so the divisor of a term never changes. The multiple that cancels a
//! term is therefore worked out once, as a row of term numbers. A step of division is then one pass
//! of multiplying and adding over that row.

mod kernel;
mod table;

use super::arithmetic::{FractionFree, LongResidues, WordResidues};
use super::{Field, Polynomial, Ring, Term};
use crate::error::Result;
use crate::math::budget::Budget;
use kernel::{Kernel, Lanes};

/// An `Overlap` holds the numbers of two divisors, and the lcm of their leading terms.
#[derive(Clone)]
pub struct Overlap {
    pub i: usize,
    pub j: usize,
    pub lcm: Term,
}

/// A `Reducer` carries out one division at a time, which can be stopped and taken up again.
///
/// `start` and `start_pair` begin a division that `finish` ends. `start_tail` begins a division
/// that `finish_tail` ends.
pub trait Reducer {
    /// Adds a non-zero polynomial to the end of the list. The divisors are numbered from 0.
    fn add_divisor(&mut self, f: &Polynomial);

    /// Starts to divide a polynomial.
    fn start(&mut self, dividend: &Polynomial) -> Result<()>;

    /// Starts to divide the S-polynomial of a pair. The pairs in `next` will follow it, so the
    /// reducer may work on them too. There may be at most `room_beside(pair)` of them.
    fn start_pair(&mut self, pair: &Overlap, next: &[Overlap]) -> Result<()>;

    /// Returns how many further pairs the reducer could divide together with this one.
    fn room_beside(&self, _pair: &Overlap) -> usize {
        0
    }

    /// Starts to divide the tail of a divisor, which is all of it except the leading monomial.
    fn start_tail(&mut self, divisor: usize) -> Result<()>;

    /// Replaces the tail of the divisor by its remainder. The budget and `on_step` work as they do
    /// in `finish`.
    fn finish_tail(
        &mut self,
        divisor: usize,
        budget: &mut Budget,
        on_step: &mut dyn FnMut(usize, u64),
    ) -> Result<()>;

    /// Returns the monic remainder. If the budget runs out first, a later call goes on from there.
    /// Each step calls `on_step` with the number of its divisor and the degree of its multiplier.
    fn finish(
        &mut self,
        budget: &mut Budget,
        on_step: &mut dyn FnMut(usize, u64),
    ) -> Result<Polynomial>;
}

/// Returns a reducer that has no divisors yet, and that reports every step.
pub fn reducer_for(ring: &Ring) -> Box<dyn Reducer> {
    if let Some(residues) = WordResidues::of(&ring.field) {
        return Box::new(Kernel::new(ring, residues));
    }
    if ring.field == Field::Rationals {
        return Box::new(Kernel::new(ring, FractionFree));
    }
    let residues = LongResidues { field: ring.field.clone() };
    Box::new(Kernel::new(ring, residues))
}

/// Returns a reducer that gives the same remainders as that of `reducer_for`. It may report all
/// steps with one divisor as a single step, with the highest degree of their multipliers.
pub fn fastest_reducer_for(ring: &Ring) -> Box<dyn Reducer> {
    let Some(residues) = WordResidues::of(&ring.field) else { return reducer_for(ring) };
    let bound_on_sums = 2 * residues.prime.pow(2);
    if bound_on_sums <= u64::from(u32::MAX) {
        Box::new(Lanes::<u32>::new(ring, residues))
    } else {
        Box::new(Lanes::<u64>::new(ring, residues))
    }
}

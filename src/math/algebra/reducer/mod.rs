//! Fast, resumable division by a growing list, always by the lowest-numbered divisor that fits.
//!
//! The list only grows, so a term's divisor never changes. The multiple that cancels a term is
//! therefore worked out once, as a row of term numbers, and a division step is one pass of
//! multiply-and-add over that row.

mod kernel;
mod table;

use super::arithmetic::{FractionFree, LongResidues, WordResidues};
use super::{Field, Polynomial, Ring, Term};
use crate::error::Result;
use crate::math::budget::Budget;
use kernel::{Kernel, Lanes};

/// Two divisors, and the lcm of their leading terms.
#[derive(Clone)]
pub struct Overlap {
    pub i: usize,
    pub j: usize,
    pub lcm: Term,
}

pub trait Reducer {
    fn add_divisor(&mut self, f: &Polynomial);

    fn start(&mut self, dividend: &Polynomial) -> Result<()>;

    /// Starts on an S-polynomial. `next` has pairs that will follow, at most `room_beside` it.
    fn start_pair(&mut self, pair: &Overlap, next: &[Overlap]) -> Result<()>;

    fn room_beside(&self, _pair: &Overlap) -> usize {
        0
    }

    /// Starts on a divisor's tail, which `finish_tail` replaces by its remainder.
    fn start_tail(&mut self, divisor: usize) -> Result<()>;

    fn finish_tail(
        &mut self,
        divisor: usize,
        budget: &mut Budget,
        on_step: &mut dyn FnMut(usize, u64),
    ) -> Result<()>;

    /// The monic remainder. If the budget runs out first, a later call goes on from there.
    /// `on_step` hears of each divisor used, with the degree of its multiplier.
    fn finish(
        &mut self,
        budget: &mut Budget,
        on_step: &mut dyn FnMut(usize, u64),
    ) -> Result<Polynomial>;
}

pub fn reducer_for(ring: &Ring) -> Box<dyn Reducer> {
    match WordResidues::of(&ring.field) {
        Some(residues) => Box::new(Kernel::new(ring, residues)),
        None if ring.field == Field::Rationals => Box::new(Kernel::new(ring, FractionFree)),
        None => Box::new(Kernel::new(ring, LongResidues { field: ring.field.clone() })),
    }
}

/// Gives the same remainders, but may tell of a divisor's steps only once, by the highest.
pub fn fastest_reducer_for(ring: &Ring) -> Box<dyn Reducer> {
    match WordResidues::of(&ring.field) {
        Some(residues) if 2 * residues.prime.pow(2) <= u32::MAX.into() => {
            Box::new(Lanes::<u32>::new(ring, residues))
        }
        Some(residues) => Box::new(Lanes::<u64>::new(ring, residues)),
        None => reducer_for(ring),
    }
}

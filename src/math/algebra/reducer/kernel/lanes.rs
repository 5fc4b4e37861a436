//! `Lanes` divides several S-polynomials side by side, modulo a small prime.
//!
//! Pairs of one degree meet much the same terms. So each pair gets one lane of an array, and one
//! pass over a row serves all lanes with vector instructions.
//!
//! The list of divisors may grow before a later pair has its turn. But division is linear, and the
//! divisor of a term never changes. So a remainder that was found ahead of its turn, and is divided
//! again by the longer list, gives the remainder that the pair would have had in its turn.

use super::rows::Row;
use super::{Kernel, PendingTerm, greatest_first};
use crate::error::Result;
use crate::math::algebra::arithmetic::WordResidues;
use crate::math::algebra::reducer::table::TermId;
use crate::math::algebra::reducer::{Overlap, Reducer};
use crate::math::algebra::{Heap, Polynomial, Ring, Term};
use crate::math::budget::Budget;
use std::mem::take;

/// This many pairs are divided side by side.
const LANES: usize = 8;

/// A `Word` is an unsigned integer with room for twice the square of the prime.
pub trait Word: Copy + Default + Into<u64> {
    /// Converts a number that is known to fit.
    fn of(n: u64) -> Self;

    /// Returns self + a·b, minus the square of the prime if the total reaches it.
    fn plus_product(self, a: Self, b: Self, square: Self) -> Self;

    /// Returns the remainder on division by the prime.
    fn modulo(self, prime: Self) -> Self;
}

macro_rules! impl_word {
    ($type:ty) => {
        impl Word for $type {
            fn of(n: u64) -> Self {
                n as Self
            }

            #[inline(always)]
            fn plus_product(self, a: Self, b: Self, square: Self) -> Self {
                let total = self + a * b;
                // If the total is below the square, the difference wraps round and is the larger.
                total.min(total.wrapping_sub(square))
            }

            fn modulo(self, prime: Self) -> Self {
                self % prime
            }
        }
    };
}

impl_word!(u32);
impl_word!(u64);

/// `Lanes` is the reducer that works ahead on the pairs that will follow. It uses the divisors, the
/// table and the rows of a kernel, and leaves all other divisions to that kernel.
pub struct Lanes<W> {
    pub(super) kernel: Kernel<WordResidues>,
    /// Each lane that is in use has the numbers i and j of its pair here.
    pairs: Vec<(usize, usize)>,
    /// Each term of the kernel's table has its coefficient in every lane here.
    sums: Vec<[W; LANES]>,
    /// These terms are still to be looked at in some lane. They are marked in the kernel's
    /// `is_pending`, which is free because the kernel waits until this heap is empty.
    pending: Heap<PendingTerm>,
    /// No divisor could cancel these terms. Each has its coefficient in every lane.
    remainders: Vec<(TermId, [W; LANES])>,
    /// For each divisor and lane, this is one more than the greatest degree of a multiplier. It is
    /// 0 if the lane has not used the divisor.
    uses: Vec<[u64; LANES]>,
    /// This is the pair whose turn it is, until the kernel takes it over.
    current: Option<Overlap>,
}

impl<W: Word> Lanes<W> {
    /// Returns a reducer without divisors. `W` must have room for twice the square of the prime.
    pub fn new(ring: &Ring, residues: WordResidues) -> Self {
        Self {
            kernel: Kernel::new(ring, residues),
            pairs: Vec::new(),
            sums: Vec::new(),
            pending: Heap::default(),
            remainders: Vec::new(),
            uses: Vec::new(),
            current: None,
        }
    }

    /// Returns the lane that holds the pair, if one does.
    fn lane_of(&self, pair: &Overlap) -> Option<usize> {
        self.pairs.iter().position(|&held| held == (pair.i, pair.j))
    }

    /// Puts the S-polynomial of the pair into the next free lane.
    fn fill_lane(&mut self, pair: &Overlap) -> Result<()> {
        let lane = self.pairs.len();
        self.pairs.push((pair.i, pair.j));
        // The divisors are monic, so their leading terms cancel with the factors 1 and −1.
        let minus_one = self.kernel.arithmetic.prime - 1;
        self.add_to_lane(lane, pair.i, &pair.lcm, 1)?;
        self.add_to_lane(lane, pair.j, &pair.lcm, minus_one)
    }

    /// Adds `factor` times a row to one lane. The row is that of the divisor's multiple whose
    /// leading term is `lcm`.
    fn add_to_lane(&mut self, lane: usize, divisor: usize, lcm: &Term, factor: u64) -> Result<()> {
        let row = self.kernel.write_row(divisor, lcm)?;
        let mut factors = [W::default(); LANES];
        factors[lane] = W::of(factor);
        self.add_row(row, factors);
        self.kernel.drop_rows_from(row);
        Ok(())
    }

    /// Adds a multiple of the row to every lane, each with its own factor.
    fn add_row(&mut self, row: Row, factors: [W; LANES]) {
        let kernel = &mut self.kernel;
        self.sums.resize(kernel.table.len(), Default::default());
        let square = W::of(kernel.arithmetic.prime.pow(2));
        let numbers = &kernel.divisors[row.divisor].numbers[1..];
        // Slices of one length spare the loop a check of bounds.
        let sums = &mut self.sums[..];
        let is_pending = &mut kernel.is_pending[..sums.len()];
        for (&id, &number) in kernel.row_terms[row.start..].iter().zip(numbers) {
            let sum = &mut sums[id as usize];
            *sum = std::array::from_fn(|lane| {
                sum[lane].plus_product(factors[lane], W::of(number), square)
            });
            if !is_pending[id as usize] {
                is_pending[id as usize] = true;
                let term = PendingTerm { key: kernel.keys[id as usize], id };
                self.pending.push(term, greatest_first(&kernel.order, &kernel.table));
            }
        }
    }

    /// Takes the greatest pending term off all lanes, and returns it with its unreduced sums.
    fn pop(&mut self) -> Option<(TermId, [W; LANES])> {
        let id = self.pending.pop(greatest_first(&self.kernel.order, &self.kernel.table))?.id;
        self.kernel.is_pending[id as usize] = false;
        let sums = take(&mut self.sums[id as usize]);
        Some((id, sums))
    }

    /// Empties all lanes. The kernel will divide their pairs from the start, each in its turn.
    fn clear_lanes(&mut self) {
        while self.pop().is_some() {}
        self.pairs.clear();
        self.remainders.clear();
        self.uses.clear();
    }

    /// Divides in all lanes until no term is pending. It gives up if the rows outgrow the cache,
    /// because only the kernel can forget them and go on.
    fn divide_all(&mut self, budget: &mut Budget) -> Result<()> {
        let prime = self.kernel.arithmetic.prime;
        while let Some((id, sums)) = self.pop() {
            // This first test saves the divisions by the prime.
            if are_all_zero(&sums) {
                continue;
            }
            let targets = sums.map(|sum| sum.modulo(W::of(prime)));
            if are_all_zero(&targets) {
                continue;
            }
            let Some(row) = self.kernel.find_row(id)? else {
                self.remainders.push((id, targets));
                continue;
            };
            self.record_use(id, row.divisor, &targets);
            let factors = targets.map(|target| W::of(prime - target.into()));
            self.add_row(row, factors);
            if self.is_cache_full() {
                self.clear_lanes();
            }
            budget.spend(self.work_of_step(row))?;
        }
        Ok(())
    }

    /// Notes that the divisor cancels the term `id`, in the lanes whose targets are not 0.
    fn record_use(&mut self, id: TermId, divisor: usize, targets: &[W; LANES]) {
        let degree = self.kernel.multiplier_degree(id, divisor);
        for (greatest, &target) in self.uses[divisor].iter_mut().zip(targets) {
            // A product stands in for an `if`, so that the loop has no branch.
            let is_used = target.into() != 0;
            let this_use = u64::from(is_used) * (degree + 1);
            *greatest = this_use.max(*greatest);
        }
    }

    fn is_cache_full(&self) -> bool {
        let bytes = self.kernel.cached_bytes(0) + size_of_val(&self.sums[..]);
        bytes >= self.kernel.cache_bytes
    }

    /// Estimates the work of adding the row to all lanes.
    fn work_of_step(&self, row: Row) -> usize {
        let terms = self.kernel.divisors[row.divisor].numbers.len();
        2 * terms + 40
    }

    /// Makes the remainder in a lane the kernel's dividend, and reports the lane's steps.
    fn hand_over(&mut self, lane: usize, on_step: &mut dyn FnMut(usize, u64)) {
        for (divisor, uses) in self.uses.iter().enumerate() {
            if uses[lane] > 0 {
                on_step(divisor, uses[lane] - 1);
            }
        }
        for (id, numbers) in &self.remainders {
            let number: u64 = numbers[lane].into();
            if number != 0 {
                self.kernel.insert_at(*id, number);
            }
        }
    }
}

#[inline]
fn are_all_zero<W: Word>(numbers: &[W; LANES]) -> bool {
    numbers.iter().all(|&number| number.into() == 0)
}

impl<W: Word> Reducer for Lanes<W> {
    fn add_divisor(&mut self, f: &Polynomial) {
        self.kernel.add_divisor(f);
    }

    fn start(&mut self, dividend: &Polynomial) -> Result<()> {
        self.kernel.start(dividend)
    }

    fn start_pair(&mut self, pair: &Overlap, next: &[Overlap]) -> Result<()> {
        self.current = Some(pair.clone());
        if next.is_empty() {
            // The pair is in a lane already, or else `finish` will leave it to the kernel.
            return Ok(());
        }
        self.clear_lanes();
        self.uses.resize(self.kernel.divisors.len(), Default::default());
        self.fill_lane(pair)?;
        for later in next {
            self.fill_lane(later)?;
        }
        Ok(())
    }

    fn room_beside(&self, pair: &Overlap) -> usize {
        if self.lane_of(pair).is_some() { 0 } else { LANES - 1 }
    }

    fn start_tail(&mut self, divisor: usize) -> Result<()> {
        self.kernel.start_tail(divisor)
    }

    fn finish_tail(
        &mut self,
        divisor: usize,
        budget: &mut Budget,
        on_step: &mut dyn FnMut(usize, u64),
    ) -> Result<()> {
        // The remainders in the lanes were found with the old tail.
        self.clear_lanes();
        self.kernel.finish_tail(divisor, budget, on_step)
    }

    fn finish(
        &mut self,
        budget: &mut Budget,
        on_step: &mut dyn FnMut(usize, u64),
    ) -> Result<Polynomial> {
        self.divide_all(budget)?;
        if let Some(pair) = self.current.take() {
            match self.lane_of(&pair) {
                Some(lane) => self.hand_over(lane, on_step),
                None => self.kernel.start_pair(&pair, &[])?,
            }
        }
        let renumberings = self.kernel.renumberings;
        let remainder = self.kernel.finish(budget, on_step);
        // A new table makes the term numbers in the lanes invalid, even if the budget ran out.
        if self.kernel.renumberings != renumberings {
            self.clear_lanes();
            self.sums.clear();
        }
        remainder
    }
}

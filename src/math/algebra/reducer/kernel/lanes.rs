//! Several S-polynomials modulo a small prime, divided side by side.
//!
//! Pairs of one degree meet much the same terms, so one pass over a row serves them all, in vector
//! instructions. Division is linear and a term's divisor never changes. So a remainder found ahead
//! of its turn, divided again by the longer list, is the remainder that its turn would have given.

use super::Kernel;
use crate::error::Result;
use crate::math::algebra::arithmetic::WordResidues;
use crate::math::algebra::reducer::table::TermId;
use crate::math::algebra::reducer::{Overlap, Reducer};
use crate::math::algebra::{Heap, Polynomial, Ring};
use crate::math::budget::Budget;
use std::mem::take;

const LANES: usize = 8;

/// A word with room for twice the square of the prime.
pub trait Word: Copy + Default + Into<u64> {
    fn of(n: u64) -> Self;
    fn plus_product(self, a: Self, b: Self, square: Self) -> Self;
    fn modulo(self, prime: Self) -> Self;
}

macro_rules! word {
    ($($type:ty),*) => {$(
        impl Word for $type {
            fn of(n: u64) -> Self { n as Self }

            #[inline(always)]
            fn plus_product(self, a: Self, b: Self, square: Self) -> Self {
                let total = self + a * b;
                total.min(total.wrapping_sub(square))
            }

            fn modulo(self, prime: Self) -> Self { self % prime }
        }
    )*};
}
word!(u32, u64);

pub struct Lanes<W> {
    pub(super) kernel: Kernel<WordResidues>,
    /// The pair in each lane.
    pairs: Vec<(usize, usize)>,
    sums: Vec<[W; LANES]>,
    pending: Heap<(u64, TermId)>,
    remainders: Vec<(TermId, [W; LANES])>,
    /// For each divisor, one more than the greatest degree of its multipliers.
    uses: Vec<[u64; LANES]>,
    /// The pair whose turn it is, until the kernel takes it over.
    current: Option<Overlap>,
}

impl<W: Word> Lanes<W> {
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

    fn lane_of(&self, pair: &Overlap) -> Option<usize> {
        self.pairs.iter().position(|&held| held == (pair.i, pair.j))
    }

    fn add_row(&mut self, divisor: usize, start: usize, factors: [W; LANES]) {
        let kernel = &mut self.kernel;
        self.sums.resize(kernel.table.len(), Default::default());
        let square = W::of(kernel.arithmetic.prime.pow(2));
        let sums = &mut self.sums[..];
        let is_pending = &mut kernel.is_pending[..sums.len()];
        for (&id, &number) in
            kernel.rows[start..].iter().zip(&kernel.divisors[divisor].numbers[1..])
        {
            let sum = &mut sums[id as usize];
            *sum = std::array::from_fn(|lane| {
                sum[lane].plus_product(factors[lane], W::of(number), square)
            });
            if !is_pending[id as usize] {
                is_pending[id as usize] = true;
                self.pending.push(
                    (kernel.keys[id as usize], id),
                    super::greater(&kernel.order, &kernel.table),
                );
            }
        }
    }

    fn pop(&mut self) -> Option<(TermId, [W; LANES])> {
        let (_, id) = self.pending.pop(super::greater(&self.kernel.order, &self.kernel.table))?;
        self.kernel.is_pending[id as usize] = false;
        Some((id, take(&mut self.sums[id as usize])))
    }

    fn forget(&mut self) {
        while self.pop().is_some() {}
        self.pairs.clear();
        self.remainders.clear();
        self.uses.clear();
    }

    /// Gives up if the rows outgrow the cache, since only the kernel can go on without them.
    fn divide_all(&mut self, budget: &mut Budget) -> Result<()> {
        let prime = self.kernel.arithmetic.prime;
        while let Some((id, sums)) = self.pop() {
            if sums.iter().all(|&sum| sum.into() == 0) {
                continue;
            }
            let targets = sums.map(|sum| sum.modulo(W::of(prime)));
            if targets.iter().all(|&target| target.into() == 0) {
                continue;
            }
            let Some((divisor, start)) = self.kernel.find_row(id)? else {
                self.remainders.push((id, targets));
                continue;
            };
            let degree = self.kernel.multiplier_degree(id, divisor);
            for (most, target) in self.uses[divisor].iter_mut().zip(targets) {
                *most = (*most).max(u64::from(target.into() != 0) * (degree + 1));
            }
            self.add_row(divisor, start, targets.map(|target| W::of(prime - target.into())));
            let kernel = &self.kernel;
            if kernel.cached_bytes(0) + size_of_val(&self.sums[..]) >= kernel.cache_bytes {
                self.forget();
            }
            budget.spend(2 * self.kernel.divisors[divisor].numbers.len() + 40)?;
        }
        Ok(())
    }
}

impl<W: Word> Reducer for Lanes<W> {
    fn add_divisor(&mut self, f: &Polynomial) {
        self.kernel.add_divisor(f);
    }

    fn start(&mut self, dividend: &Polynomial) -> Result<()> {
        self.kernel.start(dividend)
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
        self.forget();
        self.kernel.finish_tail(divisor, budget, on_step)
    }

    fn room_beside(&self, pair: &Overlap) -> usize {
        if self.lane_of(pair).is_some() { 0 } else { LANES - 1 }
    }

    fn start_pair(&mut self, pair: &Overlap, next: &[Overlap]) -> Result<()> {
        self.current = Some(pair.clone());
        if next.is_empty() {
            return Ok(());
        }
        self.forget();
        self.uses.resize(self.kernel.divisors.len(), Default::default());
        for (lane, Overlap { i, j, lcm }) in [pair].into_iter().chain(next).enumerate() {
            self.pairs.push((*i, *j));
            for (divisor, factor) in [(*i, 1), (*j, self.kernel.arithmetic.prime - 1)] {
                let start = self.kernel.write_row(divisor, lcm)?;
                self.add_row(
                    divisor,
                    start,
                    std::array::from_fn(|at| W::of(factor * u64::from(at == lane))),
                );
                self.kernel.rows.truncate(start);
            }
        }
        Ok(())
    }

    fn finish(
        &mut self,
        budget: &mut Budget,
        on_step: &mut dyn FnMut(usize, u64),
    ) -> Result<Polynomial> {
        self.divide_all(budget)?;
        if let Some(pair) = self.current.take() {
            if let Some(lane) = self.lane_of(&pair) {
                for (divisor, uses) in
                    self.uses.iter().enumerate().filter(|(_, uses)| uses[lane] > 0)
                {
                    on_step(divisor, uses[lane] - 1);
                }
                for (id, numbers) in
                    self.remainders.iter().filter(|(_, numbers)| numbers[lane].into() != 0)
                {
                    self.kernel.insert_at(*id, numbers[lane].into());
                }
            } else {
                self.kernel.start_pair(&pair, &[])?;
            }
        }
        let renumberings = self.kernel.renumberings;
        let remainder = self.kernel.finish(budget, on_step);
        if self.kernel.renumberings != renumberings {
            self.forget();
            self.sums.clear();
        }
        remainder
    }
}

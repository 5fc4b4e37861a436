//! The kernel is the division loop of a `Reducer`, for every kind of arithmetic.
//!
//! The dividend is an array of coefficients, indexed by the numbers of the terms, with a heap of
//! the terms that are still pending. The loop takes the greatest pending term. If some divisor's
//! leading term divides it, a multiple of a row cancels it. Otherwise it moves to the remainder.
//!
//! The invariant is that the remainder so far plus the pending monomials is a non-zero constant
//! times what division on paper would have left. It holds between any two steps, so the loop can
//! stop there when the budget runs out.

mod lanes;
mod rows;

pub use lanes::Lanes;

use super::table::{TermId, TermTable};
use super::{Overlap, Reducer};
use crate::error::{Error, Result};
use crate::limits::{MAX_DIVIDEND_BYTES, in_megabytes};
use crate::math::algebra::arithmetic::{Arithmetic, Cancellation};
use crate::math::algebra::number::cancelling_work;
use crate::math::algebra::term::degree_of;
use crate::math::algebra::{
    Heap, Monomial, Order, Polynomial, Rational, Ring, Term, bit_size, lowest_terms,
};
use crate::math::budget::Budget;
use rows::{CachedRow, Row};
use std::mem::take;

/// The remembered rows are forgotten when they take this much memory.
const CACHE_BYTES: usize = 96 << 20;
/// A term is counted as this many bytes, before its exponents and the digits of its coefficient.
const BYTES_BESIDE_EXPONENTS: usize = 64;
/// A step is charged this much work beside its products.
const WORK_PER_STEP: usize = 20;
/// Coefficients may grow by this many words more than is expected, before they are made smaller.
const SPARE_WORDS: usize = 4;

/// A `Divisor` is a polynomial of the list, in the form from which rows are made.
struct Divisor<N> {
    lead: Term,
    /// This is the divisibility mask of the leading term.
    mask: u64,
    /// The exponents of all terms stand end to end, with the leading term first.
    exponents: Vec<u32>,
    /// Each term has its hash here.
    hashes: Vec<u32>,
    /// Each term has its coefficient here.
    numbers: Vec<N>,
    /// The longest coefficient has this many words.
    words: usize,
}

/// A `PendingTerm` is a term of the dividend that is still to be looked at.
struct PendingTerm {
    /// The key comes from `Order::key`, and settles most comparisons.
    key: u64,
    id: TermId,
}

/// Returns the order for a heap of pending terms, which puts the greatest term first.
fn greatest_first<'a>(
    order: &'a Order,
    table: &'a TermTable,
) -> impl Fn(&PendingTerm, &PendingTerm) -> bool + 'a {
    |a, b| {
        if a.key == b.key {
            order.compare(table.exponents(a.id), table.exponents(b.id)).is_gt()
        } else {
            a.key > b.key
        }
    }
}

/// A `Kernel` is the reducer that divides one polynomial at a time.
pub struct Kernel<A: Arithmetic> {
    arithmetic: A,
    order: Order,
    variables: usize,
    divisors: Vec<Divisor<A::Number>>,
    table: TermTable,
    /// The terms of all rows stand here end to end.
    row_terms: Vec<TermId>,

    /// Each term of the table has its key under the order here.
    keys: Vec<u64>,
    /// Each term of the table has here what is known about the row that cancels it.
    row_of: Vec<CachedRow>,
    /// Each term of the table has its coefficient in the dividend here. It is 0 unless the term is
    /// pending.
    sums: Vec<A::Number>,
    /// Each term of the table has a flag here that says whether it is in a heap of pending terms.
    is_pending: Vec<bool>,

    pending: Heap<PendingTerm>,
    /// No divisor can cancel these terms. The greatest comes first.
    remainder_terms: Vec<Term>,
    /// These are the coefficients of the remainder while the division goes on.
    remainder_numbers: Vec<A::Number>,
    /// These are the coefficients of the monic remainder, once the division is over.
    monic_coefficients: Vec<Rational>,
    /// The first so many of the monic coefficients are in lowest terms.
    in_lowest_terms: usize,

    /// When a target has this many words, the dividend is searched for a common factor again.
    shrink_at: usize,
    /// This is `CACHE_BYTES`, except in tests.
    cache_bytes: usize,
    /// The table has been replaced this many times. Each time, all earlier `TermId`s became invalid.
    renumberings: usize,
}

impl<A: Arithmetic> Kernel<A> {
    /// Returns a kernel without divisors. The arithmetic must be that of the ring's field.
    pub fn new(ring: &Ring, arithmetic: A) -> Self {
        Self {
            arithmetic,
            order: ring.order.clone(),
            variables: ring.variables.len(),
            divisors: Vec::new(),
            table: TermTable::new(ring.variables.len()),
            row_terms: Vec::new(),
            keys: Vec::new(),
            row_of: Vec::new(),
            sums: Vec::new(),
            is_pending: Vec::new(),
            pending: Heap::default(),
            remainder_terms: Vec::new(),
            remainder_numbers: Vec::new(),
            monic_coefficients: Vec::new(),
            in_lowest_terms: 0,
            shrink_at: 0,
            cache_bytes: CACHE_BYTES,
            renumberings: 0,
        }
    }

    /// Takes steps until no term is pending, or until the budget runs out.
    fn divide(&mut self, budget: &mut Budget, on_step: &mut dyn FnMut(usize, u64)) -> Result<()> {
        while let Some((id, mut target)) = self.pop() {
            debug_assert!(self.is_above_next(id), "targets must fall strictly");
            let is_non_zero = self.arithmetic.settle(&mut target);
            if !is_non_zero {
                continue;
            }
            let Some(row) = self.find_row(id)? else {
                self.remainder_terms.push(Term::new(self.table.exponents(id)));
                self.remainder_numbers.push(target);
                continue;
            };
            if self.dividend_bytes(&target) > MAX_DIVIDEND_BYTES {
                let limit = in_megabytes(MAX_DIVIDEND_BYTES);
                let message = format!("One polynomial grew past the limit of {limit}.");
                return Err(Error::limit(message));
            }
            on_step(row.divisor, self.multiplier_degree(id, row.divisor));
            let work = self.cancel(target, row);
            debug_assert!(self.is_above_next(id), "targets must fall strictly");
            self.forget_rows_if_large()?;
            budget.spend(work.saturating_add(WORK_PER_STEP))?;
        }
        Ok(())
    }

    /// Puts a monomial into the dividend. Its term must not be pending yet.
    fn insert(&mut self, term: &Term, number: A::Number) -> Result<()> {
        let one = Term::one(self.variables);
        let hash = self.table.hash(term.exponents());
        let id = self.table.product(term.exponents(), one.exponents(), hash)?;
        self.cover_new_terms();
        self.insert_at(id, number);
        Ok(())
    }

    /// Does the same as `insert`, for a term that is in the table already.
    fn insert_at(&mut self, id: TermId, number: A::Number) {
        self.sums[id as usize] = number;
        self.is_pending[id as usize] = true;
        let term = PendingTerm { key: self.keys[id as usize], id };
        self.pending.push(term, greatest_first(&self.order, &self.table));
    }

    /// Takes the greatest pending term off the dividend, and returns it with its unsettled sum.
    fn pop(&mut self) -> Option<(TermId, A::Number)> {
        let id = self.pending.pop(greatest_first(&self.order, &self.table))?.id;
        self.is_pending[id as usize] = false;
        let sum = take(&mut self.sums[id as usize]);
        Some((id, sum))
    }

    /// Adds `factor` times the row to the dividend. Most of the time of a run is spent here.
    fn add_row(&mut self, row: Row, factor: &A::Number) {
        let numbers = &self.divisors[row.divisor].numbers[1..];
        // Slices of one length spare the loop a check of bounds and two loads.
        let sums = &mut self.sums[..];
        let is_pending = &mut self.is_pending[..sums.len()];
        for (&id, number) in self.row_terms[row.start..].iter().zip(numbers) {
            self.arithmetic.add_product(&mut sums[id as usize], factor, number);
            if !is_pending[id as usize] {
                is_pending[id as usize] = true;
                let term = PendingTerm { key: self.keys[id as usize], id };
                self.pending.push(term, greatest_first(&self.order, &self.table));
            }
        }
    }

    /// Cancels a monomial that was taken off the dividend, given its coefficient and its row.
    /// Returns the work that this took.
    fn cancel(&mut self, target: A::Number, row: Row) -> usize {
        let divisor = &self.divisors[row.divisor];
        let target_words = A::words(&target);
        let work_per_product = target_words.saturating_mul(divisor.words);
        let mut products = divisor.numbers.len();
        let Cancellation { scale, factor } = self.arithmetic.cancel(target, &divisor.numbers[0]);
        if let Some(scale) = &scale {
            self.scale_dividend(scale);
            products += self.dividend_terms();
        }
        self.add_row(row, &factor);
        if scale.is_some() && target_words >= self.shrink_at {
            self.shrink_dividend();
        }
        products.saturating_mul(work_per_product)
    }

    /// Multiplies the pending monomials and the remainder so far by a number.
    fn scale_dividend(&mut self, scale: &A::Number) {
        for term in self.pending.items() {
            self.arithmetic.scale(&mut self.sums[term.id as usize], scale);
        }
        for number in &mut self.remainder_numbers {
            self.arithmetic.scale(number, scale);
        }
    }

    /// Divides the pending monomials and the remainder so far by their common factor.
    fn shrink_dividend(&mut self) {
        // The pending coefficients join those of the remainder for a moment, to make one slice.
        let numbers = &mut self.remainder_numbers;
        let remainder_length = numbers.len();
        for term in self.pending.items() {
            numbers.push(take(&mut self.sums[term.id as usize]));
        }
        self.arithmetic.shrink(numbers);
        // The next search waits until the coefficients have grown by half.
        let most_words = numbers.iter().map(A::words).max().unwrap_or(0);
        self.shrink_at = most_words * 3 / 2 + SPARE_WORDS;
        for (term, number) in self.pending.items().iter().zip(numbers.drain(remainder_length..)) {
            self.sums[term.id as usize] = number;
        }
    }

    /// Brings the monic coefficients to lowest terms. If the budget runs out first, a later call
    /// goes on from there.
    fn bring_to_lowest_terms(&mut self, budget: &mut Budget) -> Result<()> {
        while let Some(fraction) = self.monic_coefficients.get_mut(self.in_lowest_terms) {
            self.in_lowest_terms += 1;
            if fraction.is_integer() {
                continue;
            }
            let work = cancelling_work(bit_size(fraction));
            let (numerator, denominator) = take(fraction).into_raw();
            *fraction = lowest_terms(numerator, &denominator);
            budget.spend(work)?;
        }
        Ok(())
    }

    /// Takes the finished remainder out, which leaves the kernel ready for the next division.
    fn take_remainder(&mut self) -> Polynomial {
        self.in_lowest_terms = 0;
        let pairs = self.monic_coefficients.drain(..).zip(self.remainder_terms.drain(..));
        let monomials = pairs.map(|(coefficient, term)| Monomial { coefficient, term }).collect();
        Polynomial::from_sorted(&self.order, monomials)
    }

    /// Makes a divisor of these terms, with the greatest first, and their coefficients.
    fn new_divisor(&self, terms: &[&Term], numbers: Vec<A::Number>) -> Divisor<A::Number> {
        Divisor {
            lead: terms[0].clone(),
            mask: terms[0].mask(),
            exponents: terms.iter().flat_map(|term| term.exponents()).copied().collect(),
            hashes: terms.iter().map(|term| self.table.hash(term.exponents())).collect(),
            words: numbers.iter().map(A::words).max().unwrap_or(1),
            numbers,
        }
    }

    /// Counts the terms that are pending or in the remainder so far.
    fn dividend_terms(&self) -> usize {
        self.pending.items().len() + self.remainder_terms.len()
    }

    /// Estimates the memory of the dividend, as if every coefficient were as long as this one.
    fn dividend_bytes(&self, coefficient: &A::Number) -> usize {
        let coefficient_bytes = size_of::<u64>() * A::words(coefficient);
        self.dividend_terms().saturating_mul(self.bytes_per_term() + coefficient_bytes)
    }

    fn bytes_per_term(&self) -> usize {
        size_of::<u32>() * self.variables + BYTES_BESIDE_EXPONENTS
    }

    /// Returns the degree of the term by which the divisor is multiplied to cancel the term `id`.
    fn multiplier_degree(&self, id: TermId, divisor: usize) -> u64 {
        degree_of(self.table.exponents(id)) - self.divisors[divisor].lead.degree()
    }

    /// Returns whether the term is greater than the next pending one. This self-check asks the
    /// order itself, so that it catches a wrong key too.
    fn is_above_next(&self, id: TermId) -> bool {
        let Some(next) = self.pending.items().first() else { return true };
        self.order.compare(self.table.exponents(id), self.table.exponents(next.id)).is_gt()
    }
}

impl<A: Arithmetic> Reducer for Kernel<A> {
    fn add_divisor(&mut self, f: &Polynomial) {
        let terms: Vec<&Term> = f.terms().collect();
        let divisor = self.new_divisor(&terms, self.arithmetic.prepare(f));
        self.divisors.push(divisor);
    }

    fn start(&mut self, dividend: &Polynomial) -> Result<()> {
        self.shrink_at = SPARE_WORDS;
        let numbers = self.arithmetic.prepare(dividend);
        for (term, number) in dividend.terms().zip(numbers) {
            self.insert(term, number)?;
        }
        Ok(())
    }

    fn start_pair(&mut self, pair: &Overlap, _next: &[Overlap]) -> Result<()> {
        let words = self.divisors[pair.i].words + self.divisors[pair.j].words;
        self.shrink_at = 2 * words + SPARE_WORDS;
        // The dividend is the multiple of fᵢ whose leading term is the lcm, and fⱼ cancels that term.
        let first_row = self.write_row(pair.i, &pair.lcm)?;
        self.add_row(first_row, &A::Number::from(1));
        let second_row = self.write_row(pair.j, &pair.lcm)?;
        let target = self.divisors[pair.i].numbers[0].clone();
        self.cancel(target, second_row);
        self.drop_rows_from(first_row);
        Ok(())
    }

    fn start_tail(&mut self, divisor: usize) -> Result<()> {
        let f = &self.divisors[divisor];
        let lead = f.lead.clone();
        self.shrink_at = 2 * f.words + SPARE_WORDS;
        // The leading monomial goes straight to the remainder, where it is scaled with the tail.
        self.remainder_terms.push(lead.clone());
        self.remainder_numbers.push(f.numbers[0].clone());
        let tail = self.write_row(divisor, &lead)?;
        self.add_row(tail, &A::Number::from(1));
        self.drop_rows_from(tail);
        Ok(())
    }

    fn finish_tail(
        &mut self,
        divisor: usize,
        budget: &mut Budget,
        on_step: &mut dyn FnMut(usize, u64),
    ) -> Result<()> {
        self.divide(budget, on_step)?;
        let remainder_terms = take(&mut self.remainder_terms);
        let terms: Vec<&Term> = remainder_terms.iter().collect();
        let mut numbers = take(&mut self.remainder_numbers);
        self.arithmetic.shrink(&mut numbers);
        self.divisors[divisor] = self.new_divisor(&terms, numbers);
        self.forget_rows_of(divisor);
        Ok(())
    }

    fn finish(
        &mut self,
        budget: &mut Budget,
        on_step: &mut dyn FnMut(usize, u64),
    ) -> Result<Polynomial> {
        self.divide(budget, on_step)?;
        // If an earlier call stopped while it was cancelling fractions, no numbers are left here.
        let numbers = take(&mut self.remainder_numbers);
        self.monic_coefficients.extend(self.arithmetic.monic(numbers));
        self.bring_to_lowest_terms(budget)?;
        Ok(self.take_remainder())
    }
}

#[cfg(test)]
mod tests;

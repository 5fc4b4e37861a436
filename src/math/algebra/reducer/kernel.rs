//! The division loop, for either kind of arithmetic.

mod lanes;

pub use lanes::Lanes;

use super::table::{TermId, TermTable};
use super::{Overlap, Reducer};
use crate::error::{Error, Result};
use crate::math::algebra::arithmetic::Arithmetic;
use crate::math::algebra::term::mask_of;
use crate::math::algebra::{
    Heap, Monomial, Order, Polynomial, Rational, Ring, Term, bit_size, lowest_terms,
};
use crate::math::budget::Budget;
use std::mem::take;

const CACHE_BYTES: usize = 96 << 20;
const DIVIDEND_BYTES: usize = 256 << 20;

struct Divisor<N> {
    lead: Term,
    mask: u64,
    /// All terms, end to end.
    exponents: Vec<u32>,
    hashes: Vec<u32>,
    numbers: Vec<N>,
    words: usize,
}

#[derive(Clone, Copy)]
enum Row {
    NoDivisorBelow(u32),
    /// The terms of the divisor's multiple, less the first, stand in `rows` from `start`.
    Known {
        divisor: u32,
        start: u32,
    },
}

pub struct Kernel<A: Arithmetic> {
    arithmetic: A,
    order: Order,
    variables: usize,
    divisors: Vec<Divisor<A::Number>>,
    table: TermTable,
    rows: Vec<TermId>,
    // These four have an entry for each term of the table.
    keys: Vec<u64>,
    row_of: Vec<Row>,
    sums: Vec<A::Number>,
    is_pending: Vec<bool>,
    /// The dividend's terms that are still to be looked at, greatest first.
    pending: Heap<(u64, TermId)>,
    remainder_terms: Vec<Term>,
    remainder_numbers: Vec<A::Number>,
    /// The monic remainder's coefficients, and how many of them are in lowest terms.
    coefficients: Vec<Rational>,
    in_lowest_terms: usize,
    /// The size of a coefficient, in words, at which to look for a common factor again.
    shrink_at: usize,
    /// Remembered rows are forgotten when they take this much.
    cache_bytes: usize,
    renumberings: usize,
}

fn greater<'a>(
    order: &'a Order,
    table: &'a TermTable,
) -> impl Fn(&(u64, TermId), &(u64, TermId)) -> bool + 'a {
    |a, b| match a.0 == b.0 {
        true => order.compare(table.exponents(a.1), table.exponents(b.1)).is_gt(),
        false => a.0 > b.0,
    }
}

impl<A: Arithmetic> Kernel<A> {
    pub fn new(ring: &Ring, arithmetic: A) -> Self {
        Self {
            arithmetic,
            order: ring.order.clone(),
            variables: ring.variables.len(),
            divisors: Vec::new(),
            table: TermTable::new(ring.variables.len()),
            rows: Vec::new(),
            keys: Vec::new(),
            row_of: Vec::new(),
            sums: Vec::new(),
            is_pending: Vec::new(),
            pending: Heap::default(),
            remainder_terms: Vec::new(),
            remainder_numbers: Vec::new(),
            coefficients: Vec::new(),
            in_lowest_terms: 0,
            shrink_at: 0,
            cache_bytes: CACHE_BYTES,
            renumberings: 0,
        }
    }

    fn fit_table(&mut self) {
        let new = self.keys.len() as TermId..self.table.len() as TermId;
        self.keys.extend(new.map(|id| self.order.key(self.table.exponents(id))));
        self.row_of.resize(self.table.len(), Row::NoDivisorBelow(0));
        self.sums.resize(self.table.len(), A::Number::default());
        self.is_pending.resize(self.table.len(), false);
    }

    fn insert(&mut self, term: &Term, number: A::Number) -> Result<()> {
        let one = Term::one(self.variables);
        let id = self.table.product(
            term.exponents(),
            one.exponents(),
            self.table.hash(term.exponents()),
        )?;
        self.fit_table();
        self.insert_at(id, number);
        Ok(())
    }

    fn insert_at(&mut self, id: TermId, number: A::Number) {
        self.sums[id as usize] = number;
        self.is_pending[id as usize] = true;
        self.pending.push((self.keys[id as usize], id), greater(&self.order, &self.table));
    }

    fn pop(&mut self) -> Option<(TermId, A::Number)> {
        let (_, id) = self.pending.pop(greater(&self.order, &self.table))?;
        self.is_pending[id as usize] = false;
        Some((id, take(&mut self.sums[id as usize])))
    }

    /// Numbers the tail of the divisor's multiple that leads with `term`.
    fn write_row(&mut self, divisor: usize, term: &Term) -> Result<usize> {
        let (start, f) = (self.rows.len(), &self.divisors[divisor]);
        let shift = term.over(&f.lead);
        let shift_hash = self.table.hash(shift.exponents());
        for (index, hash) in f.hashes.iter().enumerate().skip(1) {
            let exponents = &f.exponents[index * self.variables..][..self.variables];
            self.rows.push(self.table.product(
                exponents,
                shift.exponents(),
                hash.wrapping_add(shift_hash),
            )?);
        }
        self.fit_table();
        Ok(start)
    }

    fn find_row(&mut self, id: TermId) -> Result<Option<(usize, usize)>> {
        let first = match self.row_of[id as usize] {
            Row::Known { divisor, start } => return Ok(Some((divisor as usize, start as usize))),
            Row::NoDivisorBelow(first) => first as usize,
        };
        let term = Term::new(self.table.exponents(id));
        let absent = !mask_of(term.exponents());
        let fits = |f: &Divisor<_>| f.mask & absent == 0 && f.lead.divides(&term);
        let Some(divisor) = self.divisors[first..].iter().position(fits).map(|k| first + k) else {
            self.row_of[id as usize] = Row::NoDivisorBelow(self.divisors.len() as u32);
            return Ok(None);
        };
        let start = self.write_row(divisor, &term)?;
        self.row_of[id as usize] = Row::Known { divisor: divisor as u32, start: start as u32 };
        Ok(Some((divisor, start)))
    }

    fn add_row(&mut self, divisor: usize, start: usize, factor: &A::Number) {
        let numbers = &self.divisors[divisor].numbers[1..];
        // Slices of one length spare the loop a check of bounds and two loads.
        let sums = &mut self.sums[..];
        let is_pending = &mut self.is_pending[..sums.len()];
        for (&id, number) in self.rows[start..].iter().zip(numbers) {
            self.arithmetic.add_product(&mut sums[id as usize], factor, number);
            if !is_pending[id as usize] {
                is_pending[id as usize] = true;
                self.pending.push((self.keys[id as usize], id), greater(&self.order, &self.table));
            }
        }
    }

    /// Cancels a monomial that was taken off the dividend, and returns the work that it took.
    fn cancel(&mut self, target: A::Number, divisor: usize, start: usize) -> usize {
        let (words, f) = (A::words(&target), &self.divisors[divisor]);
        let mut products = f.numbers.len();
        let cost = words.saturating_mul(f.words);
        let (scale, factor) = self.arithmetic.cancel(target, &f.numbers[0]);
        if let Some(scale) = &scale {
            for &(_, id) in self.pending.items() {
                self.arithmetic.scale(&mut self.sums[id as usize], scale);
            }
            self.remainder_numbers
                .iter_mut()
                .for_each(|number| self.arithmetic.scale(number, scale));
            products += self.dividend_terms();
        }
        self.add_row(divisor, start, &factor);
        if scale.is_some() && words >= self.shrink_at {
            self.shrink();
        }
        products.saturating_mul(cost)
    }

    fn shrink(&mut self) {
        let kept = self.remainder_numbers.len();
        let numbers = &mut self.remainder_numbers;
        numbers
            .extend(self.pending.items().iter().map(|&(_, id)| take(&mut self.sums[id as usize])));
        self.arithmetic.shrink(numbers);
        self.shrink_at = numbers.iter().map(A::words).max().unwrap_or(0) * 3 / 2 + 4;
        for (&(_, id), number) in self.pending.items().iter().zip(numbers.drain(kept..)) {
            self.sums[id as usize] = number;
        }
    }

    fn dividend_terms(&self) -> usize {
        self.pending.items().len() + self.remainder_terms.len()
    }

    fn bytes_per_term(&self) -> usize {
        4 * self.variables + 64
    }

    fn cached_bytes(&self, terms_in_use: usize) -> usize {
        4 * self.rows.len() + (self.table.len() - terms_in_use) * self.bytes_per_term()
    }

    fn multiplier_degree(&self, id: TermId, divisor: usize) -> u64 {
        let degree: u64 = self.table.exponents(id).iter().map(|&e| u64::from(e)).sum();
        degree - self.divisors[divisor].lead.degree()
    }

    fn forget_rows_if_large(&mut self) -> Result<()> {
        if self.cached_bytes(self.pending.items().len()) < self.cache_bytes {
            return Ok(());
        }
        self.renumberings += 1;
        let mut dividend = Vec::new();
        while let Some((id, number)) = self.pop() {
            dividend.push((Term::new(self.table.exponents(id)), number));
        }
        self.table = TermTable::new(self.variables);
        self.rows.clear();
        self.keys.clear();
        self.row_of.clear();
        self.sums.clear();
        self.is_pending.clear();
        dividend.into_iter().try_for_each(|(term, number)| self.insert(&term, number))?;
        debug_assert!(self.holds_only_the_dividend(), "the cache must match the new numbering");
        Ok(())
    }

    fn divide(&mut self, budget: &mut Budget, on_step: &mut dyn FnMut(usize, u64)) -> Result<()> {
        while let Some((id, mut number)) = self.pop() {
            debug_assert!(self.is_above_next(id), "targets must fall strictly");
            if !self.arithmetic.settle(&mut number) {
                continue;
            }
            let Some((divisor, start)) = self.find_row(id)? else {
                self.remainder_terms.push(Term::new(self.table.exponents(id)));
                self.remainder_numbers.push(number);
                continue;
            };
            if self.dividend_terms().saturating_mul(self.bytes_per_term() + 8 * A::words(&number))
                > DIVIDEND_BYTES
            {
                return Err(Error::limit("One polynomial grew past the limit of 256 MB."));
            }
            on_step(divisor, self.multiplier_degree(id, divisor));
            let work = self.cancel(number, divisor, start);
            debug_assert!(self.is_above_next(id), "targets must fall strictly");
            self.forget_rows_if_large()?;
            budget.spend(work.saturating_add(20))?;
        }
        Ok(())
    }

    fn divisor(&self, terms: &[&Term], numbers: Vec<A::Number>) -> Divisor<A::Number> {
        Divisor {
            lead: terms[0].clone(),
            mask: terms[0].mask(),
            exponents: terms.iter().flat_map(|term| term.exponents()).copied().collect(),
            hashes: terms.iter().map(|term| self.table.hash(term.exponents())).collect(),
            words: numbers.iter().map(A::words).max().unwrap_or(1),
            numbers,
        }
    }

    /// Whether nothing is left that speaks of a term by a number that it had before.
    fn holds_only_the_dividend(&self) -> bool {
        let pending = self.pending.items();
        let lengths = [
            pending.len(),
            self.keys.len(),
            self.row_of.len(),
            self.sums.len(),
            self.is_pending.len(),
        ];
        let is_fresh = |&(key, id): &(u64, TermId)| {
            key == self.order.key(self.table.exponents(id))
                && key == self.keys[id as usize]
                && self.is_pending[id as usize]
                && matches!(self.row_of[id as usize], Row::NoDivisorBelow(0))
        };
        self.rows.is_empty() && lengths == [self.table.len(); 5] && pending.iter().all(is_fresh)
    }

    /// By the order itself, so that a wrong key shows too.
    fn is_above_next(&self, id: TermId) -> bool {
        self.pending.items().first().is_none_or(|&(_, next)| {
            self.order.compare(self.table.exponents(id), self.table.exponents(next)).is_gt()
        })
    }
}

impl<A: Arithmetic> Reducer for Kernel<A> {
    fn add_divisor(&mut self, f: &Polynomial) {
        self.divisors.push(self.divisor(&Vec::from_iter(f.terms()), self.arithmetic.prepare(f)));
    }

    fn start_tail(&mut self, divisor: usize) -> Result<()> {
        let f = &self.divisors[divisor];
        let lead = f.lead.clone();
        self.shrink_at = 2 * f.words + 4;
        self.remainder_terms.push(lead.clone());
        self.remainder_numbers.push(f.numbers[0].clone());
        let start = self.write_row(divisor, &lead)?;
        self.add_row(divisor, start, &1.into());
        self.rows.truncate(start);
        Ok(())
    }

    fn finish_tail(
        &mut self,
        divisor: usize,
        budget: &mut Budget,
        on_step: &mut dyn FnMut(usize, u64),
    ) -> Result<()> {
        self.divide(budget, on_step)?;
        let (terms, mut numbers) =
            (take(&mut self.remainder_terms), take(&mut self.remainder_numbers));
        self.arithmetic.shrink(&mut numbers);
        self.divisors[divisor] = self.divisor(&Vec::from_iter(&terms), numbers);
        for row in &mut self.row_of {
            if matches!(*row, Row::Known { divisor: used, .. } if used as usize == divisor) {
                *row = Row::NoDivisorBelow(divisor as u32);
            }
        }
        Ok(())
    }

    fn start(&mut self, dividend: &Polynomial) -> Result<()> {
        self.shrink_at = 4;
        let numbers = self.arithmetic.prepare(dividend);
        dividend.terms().zip(numbers).try_for_each(|(term, number)| self.insert(term, number))
    }

    fn start_pair(&mut self, &Overlap { i, j, ref lcm }: &Overlap, _: &[Overlap]) -> Result<()> {
        self.shrink_at = 2 * (self.divisors[i].words + self.divisors[j].words) + 4;
        let kept = self.write_row(i, lcm)?;
        self.add_row(i, kept, &1.into());
        let start = self.write_row(j, lcm)?;
        self.cancel(self.divisors[i].numbers[0].clone(), j, start);
        self.rows.truncate(kept);
        Ok(())
    }

    fn finish(
        &mut self,
        budget: &mut Budget,
        on_step: &mut dyn FnMut(usize, u64),
    ) -> Result<Polynomial> {
        self.divide(budget, on_step)?;
        self.coefficients.extend(self.arithmetic.monic(take(&mut self.remainder_numbers)));
        while let Some(fraction) = self.coefficients.get_mut(self.in_lowest_terms) {
            self.in_lowest_terms += 1;
            if !fraction.is_integer() {
                let work = (bit_size(fraction) / 64).saturating_pow(2);
                let (numerator, denominator) = take(fraction).into_raw();
                *fraction = lowest_terms(numerator, &denominator);
                budget.spend(work)?;
            }
        }
        self.in_lowest_terms = 0;
        let monomials = self.coefficients.drain(..).zip(self.remainder_terms.drain(..));
        Ok(Polynomial::from_sorted(
            &self.order,
            monomials.map(|(coefficient, term)| Monomial { coefficient, term }).collect(),
        ))
    }
}

#[cfg(test)]
mod tests;

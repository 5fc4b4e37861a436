//! The kernel remembers, for each term, the multiple of a divisor that cancels it.
//!
//! Such a multiple is held as a row, which lists the numbers of its terms after the leading one.
//! A row needs no coefficients of its own, because they are those of the divisor. When the rows
//! take too much memory, they are all forgotten, and are written again as they are needed.

use super::{Kernel, PendingTerm};
use crate::error::Result;
use crate::math::algebra::Term;
use crate::math::algebra::arithmetic::Arithmetic;
use crate::math::algebra::reducer::table::{TermId, TermTable};
use crate::math::algebra::term::mask_of;

/// A `Row` is a multiple of a divisor, without its leading monomial.
#[derive(Clone, Copy)]
pub(super) struct Row {
    pub divisor: usize,
    /// The row's terms stand in `Kernel::row_terms` from this place on.
    pub start: usize,
}

/// A `CachedRow` says what is known about the row that cancels a term. There is one for every term
/// of the table, so its numbers are kept short.
#[derive(Clone, Copy)]
pub(super) enum CachedRow {
    /// No divisor with a lower number than this can cancel the term. The rest are still to be tried.
    NoDivisorBelow(u32),
    /// The row has been written, and these are the fields of its `Row`.
    Known { divisor: u32, start: u32 },
}

impl<A: Arithmetic> Kernel<A> {
    /// Returns the row that cancels the term, and writes it first if it is not remembered. `None`
    /// means that no divisor's leading term divides the term.
    pub(super) fn find_row(&mut self, id: TermId) -> Result<Option<Row>> {
        let first_untried = match self.row_of[id as usize] {
            CachedRow::Known { divisor, start } => {
                return Ok(Some(Row { divisor: divisor as usize, start: start as usize }));
            }
            CachedRow::NoDivisorBelow(first) => first as usize,
        };
        let term = Term::new(self.table.exponents(id));
        let Some(divisor) = self.find_divisor(&term, first_untried) else {
            self.row_of[id as usize] = CachedRow::NoDivisorBelow(self.divisors.len() as u32);
            return Ok(None);
        };
        let row = self.write_row(divisor, &term)?;
        self.row_of[id as usize] =
            CachedRow::Known { divisor: divisor as u32, start: row.start as u32 };
        Ok(Some(row))
    }

    /// Returns the lowest-numbered divisor from `first` on whose leading term divides the term.
    fn find_divisor(&self, term: &Term, first: usize) -> Option<usize> {
        let absent_bits = !mask_of(term.exponents());
        let mut candidates = self.divisors[first..].iter();
        let offset = candidates.position(|f| f.mask & absent_bits == 0 && f.lead.divides(term))?;
        Some(first + offset)
    }

    /// Writes the row of that multiple of the divisor whose leading term is `term`.
    pub(super) fn write_row(&mut self, divisor: usize, term: &Term) -> Result<Row> {
        let start = self.row_terms.len();
        let f = &self.divisors[divisor];
        let multiplier = term.over(&f.lead);
        let multiplier_hash = self.table.hash(multiplier.exponents());
        for (at, hash) in f.hashes.iter().enumerate().skip(1) {
            let exponents = &f.exponents[at * self.variables..][..self.variables];
            let product_hash = hash.wrapping_add(multiplier_hash);
            let id = self.table.product(exponents, multiplier.exponents(), product_hash)?;
            self.row_terms.push(id);
        }
        self.cover_new_terms();
        Ok(Row { divisor, start })
    }

    /// Gives the terms that are new in the table their entries in the arrays that it indexes.
    pub(super) fn cover_new_terms(&mut self) {
        let length = self.table.len();
        let new_ids = self.keys.len() as TermId..length as TermId;
        self.keys.extend(new_ids.map(|id| self.order.key(self.table.exponents(id))));
        self.row_of.resize(length, CachedRow::NoDivisorBelow(0));
        self.sums.resize(length, A::Number::default());
        self.is_pending.resize(length, false);
    }

    /// Drops this row and all later ones. They must have been written for one use, and not have
    /// been remembered for a term.
    pub(super) fn drop_rows_from(&mut self, row: Row) {
        self.row_terms.truncate(row.start);
    }

    /// Forgets the rows of a divisor whose tail has changed.
    pub(super) fn forget_rows_of(&mut self, changed: usize) {
        for cached in &mut self.row_of {
            if let CachedRow::Known { divisor, .. } = *cached
                && divisor as usize == changed
            {
                *cached = CachedRow::NoDivisorBelow(divisor);
            }
        }
    }

    /// Estimates the memory that forgetting all rows would free, if so many terms had to be kept.
    pub(super) fn cached_bytes(&self, terms_in_use: usize) -> usize {
        let row_bytes = size_of::<TermId>() * self.row_terms.len();
        let unused_terms = self.table.len() - terms_in_use;
        row_bytes + unused_terms * self.bytes_per_term()
    }

    /// If the cache is full, forgets all rows and starts a new table with only the pending terms.
    pub(super) fn forget_rows_if_large(&mut self) -> Result<()> {
        if self.cached_bytes(self.pending.items().len()) < self.cache_bytes {
            return Ok(());
        }
        self.renumberings += 1;
        let mut dividend = Vec::new();
        while let Some((id, number)) = self.pop() {
            let term = Term::new(self.table.exponents(id));
            dividend.push((term, number));
        }
        self.table = TermTable::new(self.variables);
        self.row_terms.clear();
        self.keys.clear();
        self.row_of.clear();
        self.sums.clear();
        self.is_pending.clear();
        for (term, number) in dividend {
            self.insert(&term, number)?;
        }
        debug_assert!(self.holds_only_the_dividend(), "the cache must match the new numbering");
        Ok(())
    }

    /// Returns whether nothing is left that refers to a term by its number in an earlier table.
    fn holds_only_the_dividend(&self) -> bool {
        let pending = self.pending.items();
        let lengths = [
            pending.len(),
            self.keys.len(),
            self.row_of.len(),
            self.sums.len(),
            self.is_pending.len(),
        ];
        self.row_terms.is_empty()
            && lengths.iter().all(|&length| length == self.table.len())
            && pending.iter().all(|term| self.is_freshly_inserted(term))
    }

    /// Returns whether the term has the right key, is marked as pending, and has no row yet.
    fn is_freshly_inserted(&self, &PendingTerm { key, id }: &PendingTerm) -> bool {
        key == self.order.key(self.table.exponents(id))
            && key == self.keys[id as usize]
            && self.is_pending[id as usize]
            && matches!(self.row_of[id as usize], CachedRow::NoDivisorBelow(0))
    }
}

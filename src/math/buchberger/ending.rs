//! This module tidies a Gröbner basis into the minimal basis, and then into the reduced basis.
//!
//! The minimal basis leaves out each polynomial whose leading term is a multiple of another's. The
//! reduced basis replaces each of the rest by its monic remainder on division by the others. Only a
//! smaller leading term can divide a term of a polynomial. So one pass is enough, from the smallest
//! leading term upwards, and each polynomial is divided by those that are already reduced.

use super::Record;
use crate::error::Result;
use crate::math::algebra::{Polynomial, Reducer, Ring, reducer_for};
use crate::math::budget::Budget;
use crate::sorting::{sort, sort_by};

/// A `Member` is one polynomial of the reduced basis.
#[derive(Clone, Debug)]
pub struct Member {
    /// This is the index of the polynomial of the run that it comes from.
    pub source: usize,
    pub polynomial: Polynomial,
}

/// An `Ending` is the reduced basis, together with an account of how it came from the list.
#[derive(Clone, Debug, Default)]
pub struct Ending {
    /// Each entry has the index of a polynomial that was left out, and then that of a kept one
    /// whose leading term divides its own.
    pub dropped: Vec<(usize, usize)>,
    /// This is the reduced basis, with the smallest leading term first.
    pub basis: Vec<Member>,
}

impl Ending {
    /// Returns the polynomials of the reduced basis.
    pub fn polynomials(&self) -> Vec<Polynomial> {
        self.basis.iter().map(|member| member.polynomial.clone()).collect()
    }
}

/// Returns the reduced basis, given polynomials that are a Gröbner basis already.
pub fn tidied(
    ring: &Ring,
    basis: impl IntoIterator<Item = Polynomial>,
    budget: &mut Budget,
) -> Result<Vec<Polynomial>> {
    let record = Record::new(ring.clone(), basis);
    let ending = Tidying::new(&record).finish(&record, budget)?;
    Ok(ending.polynomials())
}

/// A `Tidying` is the work of reducing a minimal basis, which the budget may interrupt.
pub struct Tidying {
    /// These are the indices of the minimal basis, with the smallest leading term first.
    minimal: Vec<usize>,
    ending: Ending,
    reducer: Box<dyn Reducer>,
    /// This is true while the reducer holds a division that it has not finished.
    is_dividing: bool,
}

impl Tidying {
    /// Finds the minimal basis of a record whose polynomials are a Gröbner basis.
    pub fn new(record: &Record) -> Self {
        let mut ascending: Vec<usize> = (0..record.polynomials().len()).collect();
        sort_by(&mut ascending, |&a, &b| record.ring.compare(record.lt(a), record.lt(b)));
        let mut minimal = Vec::new();
        let mut dropped = Vec::new();
        for k in ascending {
            let divisor = minimal.iter().find(|&&kept| record.lt(kept).divides(record.lt(k)));
            match divisor {
                Some(&kept) => dropped.push((k, kept)),
                None => minimal.push(k),
            }
        }
        sort(&mut dropped);
        let ending = Ending { dropped, basis: Vec::new() };
        Self { minimal, ending, reducer: reducer_for(&record.ring), is_dividing: false }
    }

    /// Reduces each member of the minimal basis. If the budget runs out, a later call goes on from
    /// there.
    pub fn finish(&mut self, record: &Record, budget: &mut Budget) -> Result<Ending> {
        while let Some(&source) = self.minimal.get(self.ending.basis.len()) {
            if !self.is_dividing {
                self.reducer.start(&record.polynomials()[source])?;
                self.is_dividing = true;
            }
            let polynomial = self.reducer.finish(budget, &mut |_, _| {})?;
            self.is_dividing = false;
            self.reducer.add_divisor(&polynomial);
            let work = polynomial.work();
            self.ending.basis.push(Member { source, polynomial });
            budget.spend(work)?;
        }
        Ok(std::mem::take(&mut self.ending))
    }
}

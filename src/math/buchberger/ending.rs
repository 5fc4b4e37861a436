//! From a Gröbner basis to the minimal one, and then to the reduced one.

use super::Record;
use crate::error::Result;
use crate::math::algebra::{Polynomial, Reducer, Ring, reducer_for};
use crate::math::budget::Budget;
use crate::sorting::{sort, sort_by};

#[derive(Clone, Debug)]
pub struct Member {
    /// The polynomial of the run that it comes from.
    pub source: usize,
    pub polynomial: Polynomial,
}

#[derive(Clone, Debug, Default)]
pub struct Ending {
    /// Each polynomial left out, with a kept one whose leading term divides its own.
    pub dropped: Vec<(usize, usize)>,
    /// The reduced basis, smallest leading term first.
    pub basis: Vec<Member>,
}

impl Ending {
    pub fn polynomials(&self) -> Vec<Polynomial> {
        self.basis.iter().map(|member| member.polynomial.clone()).collect()
    }
}

/// The reduced basis, from polynomials that are a Gröbner basis already.
pub fn tidied(
    ring: &Ring,
    basis: impl IntoIterator<Item = Polynomial>,
    budget: &mut Budget,
) -> Result<Vec<Polynomial>> {
    let record = Record::new(ring.clone(), basis);
    Ok(Tidying::new(&record).finish(&record, budget)?.polynomials())
}

pub struct Tidying {
    minimal: Vec<usize>,
    ending: Ending,
    reducer: Box<dyn Reducer>,
    is_dividing: bool,
}

impl Tidying {
    pub fn new(record: &Record) -> Self {
        let mut ascending: Vec<usize> = (0..record.polynomials().len()).collect();
        sort_by(&mut ascending, |&a, &b| record.ring.compare(record.lt(a), record.lt(b)));
        let (mut minimal, mut dropped) = (Vec::new(), Vec::new());
        for k in ascending {
            match minimal.iter().find(|&&kept| record.lt(kept).divides(record.lt(k))) {
                Some(&kept) => dropped.push((k, kept)),
                None => minimal.push(k),
            }
        }
        sort(&mut dropped);
        let ending = Ending { dropped, basis: Vec::new() };
        Self { minimal, ending, reducer: reducer_for(&record.ring), is_dividing: false }
    }

    /// Only smaller leading terms can divide a polynomial's terms, so one pass upwards is enough.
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

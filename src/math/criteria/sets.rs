//! This module asks a question about a whole set of leading terms: if some known pairs reduce to 0,
//! must the list be a Gröbner basis?
//!
//! That is definition 3.1 of Perry's thesis. Its theorem 4.1 gives the answer when no pair is
//! known, and its theorem 5.1 when one is. For any set of known pairs, a `Closure` tries to prove
//! that the other pairs follow, and a search looks for a counterexample if some do not.

pub use super::set_search::SetCounterexample;

use super::set_search::Search;
use super::{Closure, Pair};
use crate::error::Result;
use crate::math::algebra::{Ring, Term};

/// A `SetClause` is the case of theorem 4.1 or 5.1 that a set of terms meets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SetClause {
    /// The term with this index is 1.
    Constant(usize),
    /// Every pair to be skipped is coprime.
    Coprime,
    /// One term of the kept pair divides the other, and the terms other than that multiple are
    /// pairwise coprime.
    Divides { divisor: usize, multiple: usize },
}

/// Returns the clause by which every pair, or every pair but `kept`, can be skipped. `None` means
/// that they cannot.
pub fn set_clause(terms: &[Term], kept: Option<Pair>) -> Option<SetClause> {
    if let Some(k) = terms.iter().position(Term::is_one) {
        return Some(SetClause::Constant(k));
    }
    if are_coprime_except(terms, &|pair| Some(pair) == kept) {
        return Some(SetClause::Coprime);
    }
    let Pair { i, j } = kept?;
    for (divisor, multiple) in [(i, j), (j, i)] {
        if terms[divisor].divides(&terms[multiple])
            && are_coprime_except(terms, &|pair| pair.contains(multiple))
        {
            return Some(SetClause::Divides { divisor, multiple });
        }
    }
    None
}

fn are_coprime_except(terms: &[Term], is_exempt: &dyn Fn(Pair) -> bool) -> bool {
    Pair::among(terms.len()).all(|pair| is_exempt(pair) || pair.is_coprime_in(terms))
}

/// A `SetVerdict` answers the question for one set of known pairs. If the closure is not complete
/// and there is no counterexample, the question is not settled.
pub struct SetVerdict<'a> {
    pub closure: Closure<'a>,
    pub counterexample: Option<SetCounterexample>,
}

impl<'a> SetVerdict<'a> {
    /// Judges at most 16 terms. The search goes through their subsets, so it cannot take more.
    pub fn of(ring: &Ring, terms: &'a [Term], known: &[Pair]) -> Result<Self> {
        let closure = Closure::of_whole_set(terms, known);
        let open: Vec<Pair> = closure.open().collect();
        let counterexample = Search { ring, terms, known, open: &open }.run()?;
        Ok(Self { closure, counterexample })
    }

    /// Returns whether the list is proved to be a Gröbner basis once the known pairs reduce to 0.
    pub fn holds(&self) -> bool {
        self.closure.is_complete()
    }
}

/// Returns the last known pair without which every pair still follows, if there is one.
pub fn spare_pair(terms: &[Term], known: &[Pair]) -> Option<Pair> {
    for &spare in known.iter().rev() {
        let others: Vec<Pair> = known.iter().copied().filter(|&pair| pair != spare).collect();
        if Closure::of_whole_set(terms, &others).is_complete() {
            return Some(spare);
        }
    }
    None
}

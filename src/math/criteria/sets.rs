//! Whole sets of leading terms: if some pairs reduce to 0, must the list be a basis? That is
//! definition 3.1 of Perry's thesis. Its theorems 4.1 and 5.1 answer it for no pair and for one.

use super::set_search::Search;
pub use super::set_search::SetCounterexample;
use super::{Closure, Pair};
use crate::error::Result;
use crate::math::algebra::{Ring, Term};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SetClause {
    /// This term is 1.
    Constant(usize),
    /// Every pair to be skipped is coprime.
    Coprime,
    /// One term of the kept pair divides the other, without which all are pairwise coprime.
    Divides { divisor: usize, multiple: usize },
}

/// The clause by which every pair, or every pair but `kept`, can be skipped.
pub fn set_clause(terms: &[Term], kept: Option<Pair>) -> Option<SetClause> {
    let coprime_unless = |is_exempt: &dyn Fn(Pair) -> bool| {
        Pair::among(terms.len())
            .all(|pair| is_exempt(pair) || terms[pair.i].is_coprime_to(&terms[pair.j]))
    };
    if let Some(k) = terms.iter().position(Term::is_one) {
        return Some(SetClause::Constant(k));
    } else if coprime_unless(&|pair| Some(pair) == kept) {
        return Some(SetClause::Coprime);
    }
    let Pair { i, j } = kept?;
    [(i, j), (j, i)]
        .into_iter()
        .find(|&(divisor, multiple)| {
            terms[divisor].divides(&terms[multiple])
                && coprime_unless(&|pair| pair.contains(multiple))
        })
        .map(|(divisor, multiple)| SetClause::Divides { divisor, multiple })
}

pub struct SetVerdict<'a> {
    pub closure: Closure<'a>,
    pub counterexample: Option<SetCounterexample>,
}

impl<'a> SetVerdict<'a> {
    /// For at most 16 terms.
    pub fn of(ring: &Ring, terms: &'a [Term], known: &[Pair]) -> Result<Self> {
        let closure = Closure::of_whole_set(terms, known);
        let open = Vec::from_iter(closure.open());
        let counterexample = Search { ring, terms, known, open: &open }.run()?;
        Ok(Self { closure, counterexample })
    }

    pub fn holds(&self) -> bool {
        self.closure.is_complete()
    }
}

/// A known pair without which every pair still follows.
pub fn spare_pair(terms: &[Term], known: &[Pair]) -> Option<Pair> {
    known.iter().copied().rfind(|&spare| {
        let others = Vec::from_iter(known.iter().copied().filter(|&pair| pair != spare));
        Closure::of_whole_set(terms, &others).is_complete()
    })
}

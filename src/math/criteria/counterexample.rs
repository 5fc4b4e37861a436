//! A counterexample to the chain condition is a system in which every link of the chain has a
//! representation, while the pair of its ends has none.
//!
//! For three terms, Hong and Perry give a construction. For more, this module searches among
//! systems whose polynomials have one or two terms, because there it can be decided whether a
//! representation exists. Throughout, `size` is the number of polynomials that the system must
//! have.

use super::descent::{Binomials, Descent};
use super::trades::{Island, Joining, Trade, Trades};
use super::{Pair, Triple};
use crate::error::{Error, Optional, Result};
use crate::math::algebra::{Polynomial, Representation, Ring, Term};
use std::ops::Range;

/// This bounds the number of candidates with one ratio, multiplied by the number of terms.
const MAX_SEARCH: usize = 20_000;
const MAX_TERMS_TO_TRY_TAILS: usize = 10;

/// A `Refutation` shows why the ends of the chain have no representation.
#[derive(Clone, Debug)]
pub enum Refutation {
    Descent(Descent),
    Island(Island),
}

/// A `Counterexample` is a system with its evidence. One exists only if it has been verified.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Counterexample {
    pub system: Vec<Polynomial>,
    /// Each pair of neighbours in the chain has its representation here.
    pub links: Vec<Representation>,
    pub refutation: Refutation,
}

impl Counterexample {
    /// Builds Hong and Perry's counterexample for three terms. Their constructions work wherever
    /// the criteria fail, so for such terms `None` means that there is a bug.
    pub fn for_three(ring: &Ring, terms: &[Term], size: usize) -> Option<Self> {
        let triple = Triple::new(&terms[0], &terms[1], &terms[2]);
        let mut system = as_polynomials(terms);
        if size > 3 {
            // The fourth polynomial is the S-polynomial of the first link, and so represents it.
            system[0] = ring.add(&system[0], &ring.one());
            let fourth = ring.s_polynomial(&system[0], &system[1]).ok()?;
            system.push(fourth);
        } else if triple.div() {
            // Only the clause *var* fails. The end with the greater term is given the tail.
            let is_first_greater = ring.compare(triple.first, triple.last).is_ge();
            let greater = if is_first_greater { 0 } else { 2 };
            let tail = tail_where_var_fails(triple, &terms[2 - greater]);
            system[greater] = ring.add(&system[greater], &tail.into());
        } else {
            let tail = triple.first.gcd(triple.middle);
            system[0] = ring.add(&system[0], &tail.into());
        }
        Self::verify(ring, terms, system, size).ok()?
    }

    /// Searches for a counterexample to a chain of any length. `None` means only that the search
    /// found none.
    pub fn search(ring: &Ring, terms: &[Term], size: usize) -> Result<Option<Self>> {
        if let Some(found) = Self::with_one_ratio(ring, terms, size)? {
            return Ok(Some(found));
        }
        if terms.len() > MAX_TERMS_TO_TRY_TAILS {
            return Ok(None);
        }
        Self::with_two_tails(ring, terms, size)
    }

    /// Tries the systems that come from cutting the chain at one link.
    fn with_one_ratio(ring: &Ring, terms: &[Term], size: usize) -> Result<Option<Self>> {
        for cut in Cut::candidates(terms.len(), size) {
            if let Some(system) = cut.system(ring, terms)
                && let Some(found) = Self::verify(ring, terms, system, size)?
            {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    /// Tries the systems in which one end has a tail of low degree, and at most one other
    /// polynomial has one too.
    fn with_two_tails(ring: &Ring, terms: &[Term], size: usize) -> Result<Option<Self>> {
        let last = terms.len() - 1;
        for candidate in Trades::candidates(ring, terms, vec![0, last]) {
            let Some(trades_of_links) = join_links(&candidate, last) else { continue };
            let Joining::Apart(island) = candidate.join(Pair::new(0, last)) else { continue };
            let system = candidate.system();
            let mut links = Vec::new();
            for (k, trades) in trades_of_links.into_iter().enumerate() {
                let link = candidate.sum(trades);
                if !link.represents(ring, &system, k, k + 1)? {
                    return Err(Error::unverified());
                }
                links.push(link);
            }
            return Ok(Some(Self::padded_to(size, system, links, Refutation::Island(island))));
        }
        Ok(None)
    }

    /// Checks a candidate whose binomials share one ratio. Returns `None` if it is no
    /// counterexample, or if its exponents grow past the limit.
    fn verify(
        ring: &Ring,
        terms: &[Term],
        system: Vec<Polynomial>,
        size: usize,
    ) -> Result<Option<Self>> {
        let has_the_terms = system.iter().zip(terms).all(|(f, t)| !f.is_zero() && f.lt() == t);
        if system.len() > size || !has_the_terms {
            return Ok(None);
        }
        let Some(binomials) = Binomials::of(ring, &system) else { return Ok(None) };
        let Some(descent) = binomials.refute(0, terms.len() - 1) else { return Ok(None) };
        let mut links = Vec::new();
        for k in 1..terms.len() {
            let link = binomials.representation(k - 1, k).unless_cut_short()?.flatten();
            let Some(link) = link else { return Ok(None) };
            links.push(link);
        }
        Ok(Some(Self::padded_to(size, system, links, Refutation::Descent(descent))))
    }

    /// Fills the system up by repeating its last polynomial, which changes no representation.
    fn padded_to(
        size: usize,
        mut system: Vec<Polynomial>,
        links: Vec<Representation>,
        refutation: Refutation,
    ) -> Self {
        let last = system[system.len() - 1].clone();
        system.resize(size, last);
        Self { system, links, refutation }
    }
}

/// A `Cut` describes a candidate in which each term t on one side of a link becomes t + t·r.
///
/// All these terms share the ratio r, so every other link has the S-polynomial 0. The cut link,
/// with lcm L, has the S-polynomial ±L·r, and one more polynomial is needed to represent that.
struct Cut {
    link: Pair,
    /// These are the indices of the terms that are given tails.
    side: Range<usize>,
    /// This term, from the other side, is to divide L·r. If it is `None`, the system gains L·r as a
    /// spare polynomial.
    helper: Option<usize>,
}

impl Cut {
    /// Returns the cuts to try, for a chain of `count` terms.
    fn candidates(count: usize, size: usize) -> Vec<Self> {
        let limit = MAX_SEARCH.div_ceil(count);
        let mut cuts = Vec::new();
        for k in 1..count {
            let link = Pair::new(k - 1, k);
            for (side, other_side) in [(0..k, k..count), (k..count, 0..k)] {
                for helper in other_side {
                    cuts.push(Self { link, side: side.clone(), helper: Some(helper) });
                }
                if size > count {
                    cuts.push(Self { link, side, helper: None });
                }
            }
            if cuts.len() >= limit {
                break;
            }
        }
        cuts.truncate(limit);
        cuts
    }

    /// Builds the candidate, with a ratio that is as low as it can be while the helper divides L·r.
    /// Returns `None` if an exponent grows past the limit.
    fn system(&self, ring: &Ring, terms: &[Term]) -> Option<Vec<Polynomial>> {
        let lcm = self.link.lcm_in(terms);
        let mut denominator = lcm.clone();
        for k in self.side.clone() {
            denominator = denominator.gcd(&terms[k]);
        }
        let lowest = lcm.over(&denominator);
        let numerator = match self.helper {
            Some(helper) => terms[helper].lcm(&lowest).over(&lowest),
            None => ring.unit_term(),
        };

        let mut system = as_polynomials(terms);
        for k in self.side.clone() {
            let tail = terms[k].over(&denominator).times(&numerator).ok()?;
            system[k] = ring.add(&system[k], &tail.into());
        }
        if self.helper.is_none() {
            system.push(lowest.into());
        }
        Some(system)
    }
}

fn as_polynomials(terms: &[Term]) -> Vec<Polynomial> {
    terms.iter().cloned().map(Polynomial::from).collect()
}

/// Returns the tail of the greater end, for a triple that meets *div* but not *var*.
fn tail_where_var_fails(triple: Triple, smaller_end: &Term) -> Term {
    let exponents = triple.variables().map(|x| {
        if triple.is_within_lcm(x) {
            smaller_end[x]
        } else {
            (triple.first[x] + triple.last[x]).saturating_sub(triple.middle[x])
        }
    });
    exponents.collect()
}

/// Returns the trades that represent each of the first `count` links, if all of them have some.
fn join_links(candidate: &Trades, count: usize) -> Option<Vec<Vec<Trade>>> {
    let mut links = Vec::new();
    for k in 0..count {
        let Joining::Joined(trades) = candidate.join(Pair::new(k, k + 1)) else { return None };
        links.push(trades);
    }
    Some(links)
}

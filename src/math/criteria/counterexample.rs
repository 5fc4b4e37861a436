//! Systems in which every link of a chain has a representation, and its ends have none.

use super::descent::{Binomials, Descent};
use super::trades::{Island, Joining, Trades};
use super::{Pair, Triple};
use crate::error::{Error, Optional, Result};
use crate::math::algebra::{Polynomial, Representation, Ring, Term};

/// Bounds the search, in candidates times terms.
const MAX_SEARCH: usize = 20_000;
const MAX_TERMS_TO_TRY_TAILS: usize = 10;

/// Why the ends have no representation.
#[derive(Clone, Debug)]
pub enum Refutation {
    Descent(Descent),
    Island(Island),
}

/// One of these exists only if it has been verified.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Counterexample {
    pub system: Vec<Polynomial>,
    /// One for each pair of neighbours in the chain.
    pub links: Vec<Representation>,
    pub refutation: Refutation,
}

impl Counterexample {
    /// `None` if the candidate is no counterexample, or its exponents grow past the limit.
    fn verify(
        ring: &Ring,
        terms: &[Term],
        system: Vec<Polynomial>,
        size: usize,
    ) -> Result<Option<Self>> {
        if system.len() > size
            || system.iter().zip(terms).any(|(f, term)| f.is_zero() || f.lt() != term)
        {
            return Ok(None);
        }
        let Some(binomials) = Binomials::of(ring, &system) else { return Ok(None) };
        let Some(descent) = binomials.refute(0, terms.len() - 1) else { return Ok(None) };
        let links = (1..terms.len()).map(|k| binomials.representation(k - 1, k));
        let links = links.collect::<Result<Option<_>>>().unless_cut_short()?;
        let Some(links) = links.flatten() else { return Ok(None) };
        Ok(Some(Self::among(size, system, links, Refutation::Descent(descent))))
    }

    fn among(
        size: usize,
        mut system: Vec<Polynomial>,
        links: Vec<Representation>,
        refutation: Refutation,
    ) -> Self {
        // A repeated polynomial changes no representation.
        system.resize(size, system[system.len() - 1].clone());
        Self { system, links, refutation }
    }

    /// Hong and Perry's constructions. They work wherever the criteria fail, so `None` is a bug.
    pub fn for_three(ring: &Ring, terms: &[Term], size: usize) -> Option<Self> {
        let triple = Triple::new(&terms[0], &terms[1], &terms[2]);
        let mut system: Vec<Polynomial> = terms.iter().cloned().map(Polynomial::from).collect();
        let (end, tail) = if size > 3 {
            (0, ring.unit_term())
        } else if !triple.div() {
            (0, terms[0].gcd(&terms[1]))
        } else {
            let (high, low) =
                if ring.compare(&terms[0], &terms[2]).is_ge() { (0, 2) } else { (2, 0) };
            let exponent = |x: usize| match triple.is_within_lcm(x) {
                true => terms[low][x],
                false => (terms[0][x] + terms[2][x]).saturating_sub(terms[1][x]),
            };
            (high, triple.variables().map(exponent).collect())
        };
        system[end] = ring.add(&system[end], &tail.into());
        if size > 3 {
            system.push(ring.s_polynomial(&system[0], &system[1]).ok()?);
        }
        Self::verify(ring, terms, system, size).ok()?
    }

    pub fn search(ring: &Ring, terms: &[Term], size: usize) -> Result<Option<Self>> {
        match Self::with_one_ratio(ring, terms, size)? {
            None if terms.len() <= MAX_TERMS_TO_TRY_TAILS => {
                Self::with_two_tails(ring, terms, size)
            }
            found => Ok(found),
        }
    }

    fn with_two_tails(ring: &Ring, terms: &[Term], size: usize) -> Result<Option<Self>> {
        let last = terms.len() - 1;
        for candidate in Trades::candidates(ring, terms, vec![0, last]) {
            let link = |k: usize| match candidate.join(Pair::new(k, k + 1)) {
                Joining::Joined(trades) => Some(trades),
                _ => None,
            };
            if let Some(links) = (0..last).map(link).collect::<Option<Vec<_>>>()
                && let Joining::Apart(island) = candidate.join(Pair::new(0, last))
            {
                let system = candidate.system();
                let links = Vec::from_iter(links.into_iter().map(|trades| candidate.sum(trades)));
                for (k, link) in links.iter().enumerate() {
                    if !link.represents(ring, &system, k, k + 1)? {
                        return Err(Error::unverified());
                    }
                }
                return Ok(Some(Self::among(size, system, links, Refutation::Island(island))));
            }
        }
        Ok(None)
    }

    /// Gives the terms on one side of a link a common tail ratio, which leaves that link as the
    /// only one to represent: by a spare polynomial, or by a term of the other side.
    fn with_one_ratio(ring: &Ring, terms: &[Term], size: usize) -> Result<Option<Self>> {
        let count = terms.len();
        let sides =
            (1..count).flat_map(|cut| [(cut, 0..cut, cut..count), (cut, cut..count, 0..cut)]);
        let candidates = sides.flat_map(|(cut, side, others)| {
            let helpers = others.map(Some).chain((size > count).then_some(None));
            helpers.map(move |helper| (cut, side.clone(), helper))
        });
        let found = candidates.take(MAX_SEARCH.div_ceil(count)).find_map(|(cut, side, helper)| {
            let link = terms[cut - 1].lcm(&terms[cut]);
            let common =
                terms[side.clone()].iter().fold(link.clone(), |common, term| common.gcd(term));
            // The ratio is raise / common: as low as it can be while the helper divides link · ratio.
            let lowest = link.over(&common);
            let raise = helper.map_or(ring.unit_term(), |k| terms[k].lcm(&lowest).over(&lowest));
            let mut system: Vec<Polynomial> = terms.iter().cloned().map(Polynomial::from).collect();
            for k in side {
                system[k] =
                    ring.add(&system[k], &terms[k].over(&common).times(&raise).ok()?.into());
            }
            system.extend(helper.is_none().then(|| lowest.into()));
            Self::verify(ring, terms, system, size).transpose()
        });
        found.transpose()
    }
}

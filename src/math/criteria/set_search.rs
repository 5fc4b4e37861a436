//! This module searches for a system with given leading terms that is no Gröbner basis, although
//! its known pairs reduce to 0.
//!
//! It tries three families of systems, in each of which a polynomial has at most two terms:
//!
//! 1. Some of the terms t become t + 1.
//! 2. Some of the terms t become t + t·r, all with the same ratio r.
//! 3. One or two of the terms t become t − s, for terms s of low degree.
//!
//! Every candidate is checked by division. The search can fail although a counterexample exists.

use super::{Pair, Trades};
use crate::error::{Error, Optional, Result};
use crate::math::algebra::{Division, Polynomial, Representation, Ring, Term};
use crate::math::budget::Budget;
use crate::sorting::sort_by_key;

/// Each family of candidates may take this much work. The bound is on work rather than time, so
/// that a link to the page always shows the same result.
const WORK_PER_FAMILY: u64 = 5_000_000;

/// Building a candidate costs this much work for each of its polynomials.
const WORK_PER_POLYNOMIAL: usize = 100;

/// A `SetCounterexample` is a system with the given leading terms that is no Gröbner basis,
/// although the known pairs reduce to 0.
#[derive(Clone, Debug)]
pub struct SetCounterexample {
    pub system: Vec<Polynomial>,
    /// Each known pair has the quotients of its division here.
    pub quotients: Vec<Representation>,
    /// This pair does not reduce to 0.
    pub pair: Pair,
    pub remainder: Polynomial,
}

/// A `Subset` is a set of the terms. Bit k is set if term k belongs to it.
#[derive(Clone, Copy)]
struct Subset(u32);

impl Subset {
    /// Returns every subset of `count` terms except the empty one, smallest first.
    fn all(count: usize) -> Vec<Self> {
        let mut subsets: Vec<Self> = (1..1 << count).map(Self).collect();
        sort_by_key(&mut subsets, |Self(bits)| bits.count_ones());
        subsets
    }

    fn contains(self, k: usize) -> bool {
        (self.0 >> k) & 1 == 1
    }
}

/// A `Search` holds the question for which a counterexample is wanted.
pub(super) struct Search<'a> {
    pub(super) ring: &'a Ring,
    pub(super) terms: &'a [Term],
    /// All these pairs must reduce to 0.
    pub(super) known: &'a [Pair],
    /// One of these pairs must not.
    pub(super) open: &'a [Pair],
}

impl Search<'_> {
    /// Tries each family in turn, and returns the first counterexample that it meets.
    pub(super) fn run(&self) -> Result<Option<SetCounterexample>> {
        if self.open.is_empty() {
            return Ok(None);
        }
        let count = self.terms.len();
        let subsets = Subset::all(count);
        let mut plus_one = subsets.iter().filter_map(|&subset| self.plus_one(subset));
        let mut one_ratio = subsets.iter().flat_map(|&subset| {
            (0..count).filter_map(move |helper| self.with_one_ratio(subset, helper))
        });
        let mut low_tails = Trades::candidates(self.ring, self.terms, (0..count).collect())
            .map(|trades| trades.system());

        let families: [&mut dyn Iterator<Item = Vec<Polynomial>>; 3] =
            [&mut plus_one, &mut one_ratio, &mut low_tails];
        for family in families {
            let found = self.first_in(family).unless_cut_short()?.flatten();
            if found.is_some() {
                return Ok(found);
            }
        }
        Ok(None)
    }

    fn first_in(
        &self,
        family: &mut dyn Iterator<Item = Vec<Polynomial>>,
    ) -> Result<Option<SetCounterexample>> {
        let mut budget = Budget::of_work(WORK_PER_FAMILY);
        for system in family {
            if let Some(found) = self.check(system, &mut budget)? {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    fn plus_one(&self, subset: Subset) -> Option<Vec<Polynomial>> {
        self.with_tails(subset, |_| Some(self.ring.unit_term()))
    }

    /// Gives each term t of the subset the tail t·r, for one ratio r.
    ///
    /// The S-polynomial of a pair with lcm L is then ±L·r if just one of its terms is in the
    /// subset, and 0 otherwise. The ratio is as low as it can be while the term `helper`, from
    /// outside the subset, divides the S-polynomial of every known pair.
    fn with_one_ratio(&self, subset: Subset, helper: usize) -> Option<Vec<Polynomial>> {
        if subset.contains(helper) {
            return None;
        }
        let terms = self.terms;
        let members = (0..terms.len()).filter(|&k| subset.contains(k)).map(|k| terms[k].clone());
        let denominator = members.reduce(|gcd, term| gcd.gcd(&term))?;
        let mut numerator = self.ring.unit_term();
        for pair in self.known {
            if subset.contains(pair.i) != subset.contains(pair.j) {
                let lowest = pair.lcm_in(terms).over(&denominator);
                let lacking = terms[helper].lcm(&lowest).over(&lowest);
                numerator = numerator.lcm(&lacking);
            }
        }
        self.with_tails(subset, |term| term.over(&denominator).times(&numerator).ok())
    }

    /// Returns the terms as polynomials, with a tail added to those of the subset. Returns `None`
    /// if some tail is missing, or is not smaller than its term.
    fn with_tails(
        &self,
        subset: Subset,
        tail_of: impl Fn(&Term) -> Option<Term>,
    ) -> Option<Vec<Polynomial>> {
        let mut system = Vec::new();
        for (k, term) in self.terms.iter().enumerate() {
            let mut polynomial = Polynomial::from(term.clone());
            if subset.contains(k) {
                let tail = tail_of(term)?;
                if self.ring.compare(&tail, term).is_ge() {
                    return None;
                }
                polynomial = self.ring.add(&polynomial, &tail.into());
            }
            system.push(polynomial);
        }
        Some(system)
    }

    /// Returns the candidate with its evidence, or `None` if it is no counterexample.
    fn check(
        &self,
        system: Vec<Polynomial>,
        budget: &mut Budget,
    ) -> Result<Option<SetCounterexample>> {
        budget.spend(WORK_PER_POLYNOMIAL * system.len())?;
        let Some(quotients) = self.reduce_known_pairs(&system, budget)? else {
            return Ok(None);
        };
        for &pair in self.open {
            let remainder = self.start_division(&system, pair)?.finish(budget)?.rest().clone();
            if !remainder.is_zero() {
                self.verify_quotients(&system, &quotients)?;
                return Ok(Some(SetCounterexample { system, quotients, pair, remainder }));
            }
        }
        Ok(None)
    }

    /// Returns the quotients of each known pair, or `None` if one of them leaves a remainder.
    fn reduce_known_pairs(
        &self,
        system: &[Polynomial],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Representation>>> {
        let mut quotients = Vec::new();
        for &pair in self.known {
            let mut division = self.start_division(system, pair)?;
            // Any order of division will do, and a divisor without a tail ends it soonest.
            while let Some(shortest) = division.fitting().min_by_key(|&k| system[k].term_count()) {
                division.step_at(division.target_place(), shortest, budget)?;
            }
            if !division.rest().is_zero() {
                return Ok(None);
            }
            quotients.push(division.quotients());
        }
        Ok(Some(quotients))
    }

    fn start_division<'s>(&'s self, system: &'s [Polynomial], pair: Pair) -> Result<Division<'s>> {
        let s_polynomial = self.ring.s_polynomial(&system[pair.i], &system[pair.j])?;
        Ok(Division::new(self.ring, s_polynomial, system))
    }

    fn verify_quotients(&self, system: &[Polynomial], quotients: &[Representation]) -> Result<()> {
        for (sum, pair) in quotients.iter().zip(self.known) {
            if !sum.represents(self.ring, system, pair.i, pair.j)? {
                return Err(Error::unverified());
            }
        }
        Ok(())
    }
}

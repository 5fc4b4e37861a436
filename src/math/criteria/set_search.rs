//! The search for a counterexample to a set of pairs.

use super::{Pair, Trades};
use crate::error::{Error, Optional, Result};
use crate::math::algebra::{Division, Polynomial, Representation, Ring, Term};
use crate::math::budget::Budget;
use crate::sorting::sort_by_key;

/// For each family of candidates. It is work and not time, so that a link always shows the same.
const SEARCH_WORK: u64 = 5_000_000;

/// A system with these leading terms that is no Gröbner basis, though the known pairs reduce to 0.
#[derive(Clone, Debug)]
pub struct SetCounterexample {
    pub system: Vec<Polynomial>,
    /// The quotients of each known pair's division.
    pub quotients: Vec<Representation>,
    pub pair: Pair,
    pub remainder: Polynomial,
}

pub(super) struct Search<'a> {
    pub(super) ring: &'a Ring,
    pub(super) terms: &'a [Term],
    pub(super) known: &'a [Pair],
    pub(super) open: &'a [Pair],
}

impl Search<'_> {
    pub(super) fn run(&self) -> Result<Option<SetCounterexample>> {
        let (ring, terms) = (self.ring, self.terms);
        if self.open.is_empty() {
            return Ok(None);
        }
        let mut sides: Vec<u32> = (1..1 << terms.len()).collect();
        sort_by_key(&mut sides, |side| side.count_ones());
        let families: [&mut dyn Iterator<Item = Vec<Polynomial>>; 3] = [
            &mut sides.iter().filter_map(|&side| self.tailed(side, |_| Some(ring.unit_term()))),
            &mut sides.iter().flat_map(|&side| {
                (0..terms.len()).filter_map(move |k| self.with_one_ratio(side, k))
            }),
            &mut Trades::candidates(ring, terms, (0..terms.len()).collect())
                .map(|trades| trades.system()),
        ];
        for mut family in families {
            let mut budget = Budget::of_work(SEARCH_WORK);
            let found = Iterator::find_map(&mut family, |system| {
                self.check(system, &mut budget).transpose()
            });
            if let Some(found) = found.transpose().unless_cut_short()?.flatten() {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    /// The terms, with a tail on those whose bit is set in `side`.
    fn tailed(&self, side: u32, tail: impl Fn(&Term) -> Option<Term>) -> Option<Vec<Polynomial>> {
        let polynomial = |(k, term): (usize, &Term)| {
            if side >> k & 1 == 0 {
                return Some(term.clone().into());
            }
            let tail = tail(term).filter(|tail| self.ring.compare(tail, term).is_lt())?;
            Some(self.ring.add(&term.clone().into(), &tail.into()))
        };
        self.terms.iter().enumerate().map(polynomial).collect()
    }

    /// With one ratio of tail to term on a side, only the pairs that leave it are not 0. The ratio is
    /// as low as it can be while the helper divides those that are known.
    fn with_one_ratio(&self, side: u32, helper: usize) -> Option<Vec<Polynomial>> {
        let (terms, is_in) = (self.terms, |k: usize| side >> k & 1 == 1);
        let members = (0..terms.len()).filter(|&k| is_in(k)).map(|k| terms[k].clone());
        let common = members.reduce(|all, term| all.gcd(&term)).filter(|_| !is_in(helper))?;
        let mut raise = self.ring.unit_term();
        for &Pair { i, j } in self.known.iter().filter(|pair| is_in(pair.i) != is_in(pair.j)) {
            let lowest = terms[i].lcm(&terms[j]).over(&common);
            raise = raise.lcm(&terms[helper].lcm(&lowest).over(&lowest));
        }
        self.tailed(side, |term| term.over(&common).times(&raise).ok())
    }

    fn check(
        &self,
        system: Vec<Polynomial>,
        budget: &mut Budget,
    ) -> Result<Option<SetCounterexample>> {
        let ring = self.ring;
        budget.spend(100 * system.len())?;
        let s = |Pair { i, j }| ring.s_polynomial(&system[i], &system[j]);
        let mut quotients = Vec::new();
        for &pair in self.known {
            // Any order of division will do, and a divisor without a tail ends it soonest.
            let mut division = Division::new(ring, s(pair)?, &system);
            while let Some(k) = division.fitting().min_by_key(|&k| system[k].term_count()) {
                division.step_at(division.target_place(), k, budget)?;
            }
            if !division.rest().is_zero() {
                return Ok(None);
            }
            quotients.push(division.quotients());
        }
        for &pair in self.open {
            let remainder = Division::new(ring, s(pair)?, &system).finish(budget)?.rest().clone();
            if remainder.is_zero() {
                continue;
            }
            for (sum, &Pair { i, j }) in quotients.iter().zip(self.known) {
                if !sum.represents(ring, &system, i, j)? {
                    return Err(Error::unverified());
                }
            }
            return Ok(Some(SetCounterexample { system, quotients, pair, remainder }));
        }
        Ok(None)
    }
}

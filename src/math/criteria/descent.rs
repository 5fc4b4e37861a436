//! Decides representations in systems of terms t and binomials t + t·r that share one ratio r.
//!
//! A multiple of such a polynomial lies on one line of terms τ, τ·r, τ·r², …, and an S-polynomial
//! is 0 or ±L·r, for the lcm L. Below L, a binomial can only trade a term of that line for the
//! next. So there is a representation exactly when those trades lead from L·r to a multiple of a
//! one-term polynomial. Where they stop is found by arithmetic, however large the exponents.

use crate::error::{Error, Result};
use crate::math::algebra::{Monomial, Polynomial, Representation, Ring, Term};
use num_integer::Integer;
use num_traits::One;
use std::ops::RangeInclusive;

const MAX_WRITTEN_TRADES: usize = 64;

/// The proof that a pair has no representation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Descent {
    /// How many trades are possible.
    pub trades: u64,
    /// The term that they end at, which no leading term divides.
    pub end: Term,
}

pub struct Binomials<'a> {
    ring: &'a Ring,
    system: &'a [Polynomial],
    ratio: Vec<i64>,
}

impl<'a> Binomials<'a> {
    /// `None` unless the system has this shape.
    pub fn of(ring: &'a Ring, system: &'a [Polynomial]) -> Option<Self> {
        let mut ratios = Vec::new();
        for f in system {
            match f.monomials() {
                all if !all.iter().all(|monomial| monomial.coefficient.is_one()) => return None,
                [_] => {}
                [lead, tail] => {
                    let pairs = lead.term.exponents().iter().zip(tail.term.exponents());
                    ratios.push(pairs.map(|(&a, &b)| i64::from(b) - i64::from(a)).collect());
                }
                _ => return None,
            }
        }
        ratios.dedup();
        let [ratio] = <[Vec<i64>; 1]>::try_from(ratios).ok()?;
        Some(Self { ring, system, ratio })
    }

    /// A short representation, if trades give one, multiplied out and compared with the lcm.
    pub fn representation(&self, i: usize, j: usize) -> Result<Option<Representation>> {
        let mut rest = self.ring.s_polynomial(&self.system[i], &self.system[j])?;
        let mut parts = Vec::new();
        while !rest.is_zero() {
            let fitting = self.system.iter().enumerate().filter(|(_, f)| f.lt().divides(rest.lt()));
            let shortest = fitting.min_by_key(|(_, f)| f.term_count());
            let Some((k, f)) = shortest.filter(|_| parts.len() < MAX_WRITTEN_TRADES) else {
                return Ok(None);
            };
            let quotient: Monomial = self.ring.quotient(rest.lm(), f.lm());
            rest = self.ring.subtract(&rest, &self.ring.shift(f, &quotient)?);
            parts.push((k, quotient.into()));
        }
        let found = Representation::collect(self.ring, parts);
        let is_sound = found.represents(self.ring, self.system, i, j)?;
        if is_sound { Ok(Some(found)) } else { Err(Error::unverified()) }
    }

    /// The proof that the pair has no representation, if it has none.
    pub fn refute(&self, i: usize, j: usize) -> Option<Descent> {
        let s = self.ring.s_polynomial(&self.system[i], &self.system[j]).ok()?;
        let [Monomial { term: start, .. }] = s.monomials() else { return None };
        let reaches = |count: usize| {
            self.system
                .iter()
                .filter(move |f| f.term_count() == count)
                .map(|f| self.divided_after(start, f.lt()))
        };
        let mut trades = 0;
        while let Some(further) = reaches(2).find(|range| range.contains(&trades)) {
            trades = further.end().checked_add(1)?;
        }
        if reaches(1).any(|range| !range.is_empty() && *range.start() <= trades) {
            return None;
        }
        let exponent =
            |(&e, step): (&u32, &i64)| u32::try_from(step.checked_mul(trades)? + i64::from(e)).ok();
        let end = start.exponents().iter().zip(&self.ratio).map(exponent).collect::<Option<_>>()?;
        Some(Descent { trades: trades as u64, end })
    }

    /// The numbers n ≥ 0 for which `divisor` divides start·rⁿ.
    fn divided_after(&self, start: &Term, divisor: &Term) -> RangeInclusive<i64> {
        let (mut low, mut high) = (0, i64::MAX);
        for (x, &step) in self.ratio.iter().enumerate() {
            let lack = i64::from(divisor[x]) - i64::from(start[x]);
            match step.signum() {
                1 => low = low.max(Integer::div_ceil(&lack, &step)),
                -1 => high = high.min(Integer::div_floor(&lack, &step)),
                _ if lack > 0 => high = -1,
                _ => {}
            }
        }
        low..=high
    }
}

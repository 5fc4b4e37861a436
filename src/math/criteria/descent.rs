//! This module decides whether a pair has a representation, in a system of terms t and binomials
//! t + t·r that all share one ratio r.
//!
//! A multiple of such a polynomial by a term lies on one line of terms τ, τ·r, τ·r², …, and an
//! S-polynomial is 0 or ±L·r, where L is the lcm. Among the terms smaller than L, all that a
//! binomial can do is to replace a term of that line by the next, which is called a trade. So there
//! is a representation exactly when trades lead from L·r to a multiple of a one-term polynomial.
//! The term at which they stop is found by arithmetic, however large the exponents are.

use crate::error::{Error, Result};
use crate::math::algebra::{Monomial, Polynomial, Representation, Ring, Term};
use num_integer::Integer;
use num_traits::One;
use std::cmp::Ordering;
use std::ops::RangeInclusive;

const MAX_WRITTEN_TRADES: usize = 64;

/// A `Descent` is the proof that a pair has no representation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Descent {
    /// This many trades are possible, one after another.
    pub trades: u64,
    /// The trades end at this term, which no leading term divides.
    pub end: Term,
}

/// `Binomials` is a system of terms, and of binomials that share one ratio.
pub struct Binomials<'a> {
    ring: &'a Ring,
    system: &'a [Polynomial],
    /// These are the exponents of r, some of which are negative.
    ratio: Vec<i64>,
}

impl<'a> Binomials<'a> {
    /// Returns `None` unless the system has this shape, with at least one binomial and with every
    /// coefficient equal to 1.
    pub fn of(ring: &'a Ring, system: &'a [Polynomial]) -> Option<Self> {
        let mut shared_ratio = None;
        for f in system {
            if !f.monomials().iter().all(|monomial| monomial.coefficient.is_one()) {
                return None;
            }
            let ratio = match f.monomials() {
                [_] => continue,
                [lead, tail] => ratio_of(&tail.term, &lead.term),
                _ => return None,
            };
            if shared_ratio.is_some_and(|shared| shared != ratio) {
                return None;
            }
            shared_ratio = Some(ratio);
        }
        Some(Self { ring, system, ratio: shared_ratio? })
    }

    /// Returns a representation of S(fᵢ, fⱼ), after multiplying it out and comparing it with the
    /// lcm. Returns `None` if there is none, or if it is too long to write down.
    pub fn representation(&self, i: usize, j: usize) -> Result<Option<Representation>> {
        let ring = self.ring;
        let mut rest = ring.s_polynomial(&self.system[i], &self.system[j])?;
        let mut parts = Vec::new();
        while !rest.is_zero() {
            if parts.len() >= MAX_WRITTEN_TRADES {
                return Ok(None);
            }
            let Some(k) = self.shortest_divisor_of(rest.lt()) else { return Ok(None) };
            let divisor = &self.system[k];
            let quotient = ring.quotient(rest.lm(), divisor.lm());
            let multiple = ring.shift(divisor, &quotient)?;
            rest = ring.subtract(&rest, &multiple);
            parts.push((k, quotient.into()));
        }
        let found = Representation::collect(ring, parts);
        if !found.represents(ring, self.system, i, j)? {
            return Err(Error::unverified());
        }
        Ok(Some(found))
    }

    /// Returns the proof that S(fᵢ, fⱼ) has no representation. Returns `None` if it has one, or if
    /// an exponent grows past the limit.
    pub fn refute(&self, i: usize, j: usize) -> Option<Descent> {
        let s_polynomial = self.ring.s_polynomial(&self.system[i], &self.system[j]).ok()?;
        let [Monomial { term: start, .. }] = s_polynomial.monomials() else { return None };
        let trades = self.possible_trades(start)?;
        for f in self.system.iter().filter(|f| f.term_count() == 1) {
            let divisible = self.powers_divisible_by(f.lt(), start);
            if !divisible.is_empty() && *divisible.start() <= trades {
                return None;
            }
        }
        let end = self.after_trades(start, trades)?;
        Some(Descent { trades: trades as u64, end })
    }

    /// Returns the index of the polynomial with the fewest terms whose leading term divides `term`.
    fn shortest_divisor_of(&self, term: &Term) -> Option<usize> {
        let divisors = (0..self.system.len()).filter(|&k| self.system[k].lt().divides(term));
        divisors.min_by_key(|&k| self.system[k].term_count())
    }

    /// Counts the trades that can follow one another from `start`, or returns `None` if they never
    /// end. Each binomial is used for as long as it fits, so they are not made one at a time.
    fn possible_trades(&self, start: &Term) -> Option<i64> {
        let mut trades = 0;
        loop {
            let binomials = self.system.iter().filter(|f| f.term_count() == 2);
            let mut stretches = binomials.map(|f| self.powers_divisible_by(f.lt(), start));
            let Some(stretch) = stretches.find(|stretch| stretch.contains(&trades)) else {
                return Some(trades);
            };
            trades = stretch.end().checked_add(1)?;
        }
    }

    /// Returns start·rⁿ for n = `trades`, or `None` if an exponent is out of range.
    fn after_trades(&self, start: &Term, trades: i64) -> Option<Term> {
        let mut end = start.clone();
        for (x, step) in self.ratio.iter().enumerate() {
            let exponent = step.checked_mul(trades)? + i64::from(start[x]);
            end = end.with(x, u32::try_from(exponent).ok()?);
        }
        Some(end)
    }

    /// Returns the numbers n ≥ 0 for which `divisor` divides start·rⁿ.
    fn powers_divisible_by(&self, divisor: &Term, start: &Term) -> RangeInclusive<i64> {
        let mut low = 0;
        let mut high = i64::MAX;
        for (x, &step) in self.ratio.iter().enumerate() {
            // In this variable the condition is n · step ≥ lack.
            let lack = i64::from(divisor[x]) - i64::from(start[x]);
            match step.cmp(&0) {
                Ordering::Greater => low = low.max(Integer::div_ceil(&lack, &step)),
                Ordering::Less => high = high.min(Integer::div_floor(&lack, &step)),
                // No n will do, so the range is made empty.
                Ordering::Equal if lack > 0 => high = -1,
                Ordering::Equal => {}
            }
        }
        low..=high
    }
}

/// Returns the exponents of tail / lead.
fn ratio_of(tail: &Term, lead: &Term) -> Vec<i64> {
    let exponents = tail.exponents().iter().zip(lead.exponents());
    exponents.map(|(&in_tail, &in_lead)| i64::from(in_tail) - i64::from(in_lead)).collect()
}

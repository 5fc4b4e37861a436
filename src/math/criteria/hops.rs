//! In a counterexample made of terms and one binomial, the S-polynomial is a single term. Each line
//! of its division moves that term by the same hop, until no leading term divides it.

use super::Descent;
use crate::error::{Result, verified};
use crate::math::algebra::{Division, Monomial, Polynomial, Ring};
use crate::math::budget::Budget;

/// A `Hop` is one line of the division.
pub struct Hop {
    /// The line adds `multiplier` times the polynomial with the index `divisor`.
    pub divisor: usize,
    pub multiplier: Monomial,
    pub result: Polynomial,
}

/// A `Hops` is the start of such a division, and its end.
pub struct Hops {
    pub start: Polynomial,
    pub first: Vec<Hop>,
    /// This many more hops lead to the remainder.
    pub later: u64,
    pub remainder: Polynomial,
}

impl Hops {
    /// Divides the S-polynomial of the pair (0, `last`) for at most `most` lines, and takes the rest from `descent`.
    pub fn of(
        ring: &Ring,
        list: &[Polynomial],
        last: usize,
        descent: &Descent,
        most: u64,
        budget: &mut Budget,
    ) -> Result<Self> {
        let start = ring.s_polynomial(&list[0], &list[last])?;
        let mut division = Division::new(ring, start.clone(), list);
        let mut first = Vec::new();
        for _ in 0..descent.trades.min(most) {
            verified(division.step(budget)? && division.rest().term_count() == 1)?;
            let step = &division.steps()[first.len()];
            let multiplier = ring.opposite(&step.quotient);
            first.push(Hop { divisor: step.divisor, multiplier, result: division.rest().clone() });
        }
        let later = descent.trades.saturating_sub(most);
        let mut remainder = division.rest().clone();
        if later > 0 {
            // Every coefficient is 1, so each hop only changes the sign.
            let is_even = descent.trades.is_multiple_of(2);
            let sign = if is_even { start.lc().clone() } else { ring.field.negate(start.lc()) };
            remainder = ring.scale(&descent.end.clone().into(), &sign);
        }
        let is_stuck = list.iter().all(|g| !g.lt().divides(&descent.end));
        verified(*remainder.lt() == descent.end && is_stuck)?;
        Ok(Self { start, first, later, remainder })
    }
}

//! This module works out which pairs of a list can be skipped. It supposes that the pair with the
//! smallest lcm is taken first, and that every pair which is not skipped reduces to 0.

use super::Problem;
use crate::course::practice::Skip;
use crate::error::{Error, Result};
use crate::limits::MAX_SKIPS_POLYNOMIALS;
use crate::math::algebra::Term;
use crate::math::buchberger::Pair;
use crate::math::criteria::{Region, Triple};
use crate::sorting::sort_by;

/// `PairSkips` holds a pair with every reason to skip it. A pair without a reason has to be reduced.
pub struct PairSkips {
    pub pair: Pair,
    pub reasons: Vec<Skip>,
}

impl PairSkips {
    /// Returns the reason that the solution gives, or `None` if the pair has to be reduced.
    pub fn first_reason(&self) -> Option<Skip> {
        self.reasons.first().copied()
    }
}

impl Problem {
    /// Returns the pairs in the order in which they are taken, each with its reasons to be skipped.
    pub fn skips(&self) -> Result<Vec<PairSkips>> {
        if self.given.len() > MAX_SKIPS_POLYNOMIALS {
            let message =
                format!("This question takes at most {MAX_SKIPS_POLYNOMIALS} polynomials.");
            return Err(Error::input(message));
        }
        let mut pairs: Vec<Pair> = Pair::among(self.given.len()).collect();
        sort_by(&mut pairs, |&a, &b| self.ring.compare(&self.lcm(a), &self.lcm(b)));
        let mut skips = Vec::new();
        for (at, &pair) in pairs.iter().enumerate() {
            skips.push(PairSkips { pair, reasons: self.reasons_to_skip(pair, &pairs[..at]) });
        }
        Ok(skips)
    }

    /// Tells whether the extended criterion counts. It does only among three polynomials, because with
    /// more the leading terms do not tell which polynomials a representation uses.
    pub fn allows_extended_skips(&self) -> bool {
        self.given.len() == 3
    }

    /// Returns the lcm of the leading terms of a pair.
    pub(super) fn lcm(&self, pair: Pair) -> Term {
        self.lt(pair.i).lcm(self.lt(pair.j))
    }

    /// Returns the leading terms of a pair, with that of the polynomial `via` in the middle.
    pub(super) fn triple(&self, pair: Pair, via: usize) -> Triple<'_> {
        Triple::new(self.lt(pair.i), self.lt(via), self.lt(pair.j))
    }

    fn reasons_to_skip(&self, pair: Pair, earlier: &[Pair]) -> Vec<Skip> {
        let mut reasons = Vec::new();
        if self.lt(pair.i).is_coprime_to(self.lt(pair.j)) {
            reasons.push(Skip::Coprime);
        }
        for via in 0..self.given.len() {
            if pair.contains(via) || !pair.links(via).iter().all(|link| earlier.contains(link)) {
                continue;
            }
            if self.lt(via).divides(&self.lcm(pair)) {
                reasons.push(Skip::Chain { via });
            } else if self.allows_extended_skips()
                && self.triple(pair, via).region() != Region::None
            {
                reasons.push(Skip::Extended { via });
            }
        }
        reasons
    }
}

/// Writes what to do with a pair, in the words that a student chooses. `None` means to reduce it.
pub fn skip_text(skip: Option<Skip>) -> String {
    match skip {
        None => "reduce".into(),
        Some(Skip::Coprime) => "coprime".into(),
        Some(Skip::Chain { via }) => format!("chain through f{}", via + 1),
        Some(Skip::Extended { via }) => format!("extended through f{}", via + 1),
    }
}

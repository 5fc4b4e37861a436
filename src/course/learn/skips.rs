//! Which pairs of a list can be skipped, if they are taken by smallest lcm and all the others reduce to 0.

use super::Problem;
use crate::course::practice::Skip;
use crate::error::{Error, Result};
use crate::math::buchberger::Pair;
use crate::math::criteria::{Region, Triple};

const MAX_POLYNOMIALS: usize = 6;

impl Problem {
    /// The pairs in their order, each with every reason to skip it. The extended criterion counts only
    /// among three polynomials, since the leading terms do not tell the supports.
    pub fn skips(&self) -> Result<Vec<(Pair, Vec<Skip>)>> {
        let (count, lt) = (self.given.len(), |k: usize| self.given[k].lt());
        if count > MAX_POLYNOMIALS {
            return Err(Error::input(format!(
                "This question takes at most {MAX_POLYNOMIALS} polynomials."
            )));
        }
        let mut pairs = Vec::from_iter(Pair::among(count));
        let lcm = |pair: &Pair| lt(pair.i).lcm(lt(pair.j));
        crate::sorting::sort_by(&mut pairs, |a, b| self.ring.compare(&lcm(a), &lcm(b)));
        let reasons = |(at, pair): (usize, &Pair)| {
            let is_linked = |via: &usize| {
                [pair.i, pair.j]
                    .iter()
                    .all(|&end| end != *via && pairs[..at].contains(&Pair::new(end, *via)))
            };
            let through = |via: usize| match lt(via).divides(&lcm(pair)) {
                true => Some(Skip::Chain { via }),
                false => (count == 3
                    && Triple::new(lt(pair.i), lt(via), lt(pair.j)).region() != Region::None)
                    .then_some(Skip::Extended { via }),
            };
            let coprime = lt(pair.i).is_coprime_to(lt(pair.j)).then_some(Skip::Coprime);
            (
                *pair,
                coprime
                    .into_iter()
                    .chain((0..count).filter(is_linked).filter_map(through))
                    .collect(),
            )
        };
        Ok(pairs.iter().enumerate().map(reasons).collect())
    }
}

/// How a student writes what to do with a pair.
pub fn skip_text(skip: Option<Skip>) -> String {
    match skip {
        None => "reduce".into(),
        Some(Skip::Coprime) => "coprime".into(),
        Some(Skip::Chain { via }) => format!("chain through f{}", via + 1),
        Some(Skip::Extended { via }) => format!("extended through f{}", via + 1),
    }
}

//! The skip rules decide whether a pair needs no reduction, given the pairs that are settled.
//!
//! A pair (i, j) with coprime leading terms can always be skipped. The other two criteria need a
//! middle polynomial k, for which the links (i, k) and (k, j) are both settled. The chain criterion
//! asks that the leading term of k divide the pair's lcm. The extended criterion accepts more
//! middle terms, but it holds only if the links' representations use no polynomial besides i, j
//! and k.

use super::{Criteria, Moment, Outcome, Pair};
use crate::math::criteria::Triple;

/// A `Standing` says whether a middle polynomial can be used, given that its leading term meets a
/// criterion.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// The pair can be skipped through this polynomial.
    Ready,
    /// This link is not settled yet.
    LinkWaiting(Pair),
    /// A link's representation uses a polynomial outside the triple.
    Outsider { link: Pair, outsider: usize },
}

/// Returns the first skip that the criteria allow, or `None` if the pair must be reduced. Each
/// criterion tries the lowest-numbered middle polynomial first.
pub fn find(moment: Moment, pair: Pair, criteria: Criteria) -> Option<Outcome> {
    match criteria {
        // The Gebauer–Möller update has already discarded all that it can.
        Criteria::None | Criteria::GebauerMoeller => None,
        Criteria::Coprime => by_coprime_criterion(moment, pair),
        Criteria::Chain => {
            by_coprime_criterion(moment, pair).or_else(|| by_chain_criterion(moment, pair))
        }
        Criteria::Extended => by_coprime_criterion(moment, pair)
            .or_else(|| by_chain_criterion(moment, pair))
            .or_else(|| by_extended_criterion(moment, pair)),
    }
}

fn by_coprime_criterion(moment: Moment, pair: Pair) -> Option<Outcome> {
    is_coprime(moment, pair).then_some(Outcome::Coprime)
}

fn by_chain_criterion(moment: Moment, pair: Pair) -> Option<Outcome> {
    let (via, _) = chains(moment, pair).find(|&(_, standing)| standing == Standing::Ready)?;
    Some(Outcome::Chain { via })
}

fn by_extended_criterion(moment: Moment, pair: Pair) -> Option<Outcome> {
    let (via, _) = extensions(moment, pair).find(|&(_, standing)| standing == Standing::Ready)?;
    Some(Outcome::Extended { via })
}

/// Returns whether the pair's two leading terms share no variable.
pub fn is_coprime(moment: Moment, pair: Pair) -> bool {
    moment.record.lt(pair.i).is_coprime_to(moment.record.lt(pair.j))
}

/// Lists the other polynomials whose leading term divides the pair's lcm, each with its standing.
pub fn chains(moment: Moment, pair: Pair) -> impl Iterator<Item = (usize, Standing)> {
    let record = moment.record;
    let lcm = record.lcm(pair);
    let absent_from_lcm = !lcm.mask();
    middles(moment, pair)
        .filter(move |&k| record.mask(k) & absent_from_lcm == 0 && record.lt(k).divides(&lcm))
        .map(move |k| (k, chain_standing(moment, pair, k)))
}

/// Lists the other polynomials whose leading term meets the extended criterion with the pair's,
/// each with its standing.
pub fn extensions(moment: Moment, pair: Pair) -> impl Iterator<Item = (usize, Standing)> {
    let record = moment.record;
    middles(moment, pair)
        .filter(move |&k| {
            Triple::new(record.lt(pair.i), record.lt(k), record.lt(pair.j)).extended()
        })
        .map(move |k| (k, extended_standing(moment, pair, k)))
}

fn middles(moment: Moment, pair: Pair) -> impl Iterator<Item = usize> {
    (0..moment.known).filter(move |&k| !pair.contains(k))
}

fn chain_standing(moment: Moment, pair: Pair, middle: usize) -> Standing {
    for link in pair.links(middle) {
        if !moment.is_settled(link) {
            return Standing::LinkWaiting(link);
        }
    }
    Standing::Ready
}

fn extended_standing(moment: Moment, pair: Pair, middle: usize) -> Standing {
    let standing = chain_standing(moment, pair, middle);
    if standing != Standing::Ready {
        return standing;
    }
    for link in pair.links(middle) {
        if let Some(support) = moment.support(link)
            && let Some(outsider) = support.outsider([pair.i, pair.j, middle])
        {
            return Standing::Outsider { link, outsider };
        }
    }
    Standing::Ready
}

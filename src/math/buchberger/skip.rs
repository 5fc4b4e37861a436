//! The skip rules: whether a pair needs no reduction, given what has been settled.

use super::{Criteria, Moment, Outcome, Pair};
use crate::math::criteria::Triple;

/// How a middle polynomial stands with a criterion that its leading term meets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Ready,
    LinkWaiting(Pair),
    /// A link's representation uses a polynomial outside the triple.
    Outsider {
        link: Pair,
        outsider: usize,
    },
}

/// The first skip that the criteria allow, trying the lowest-numbered middle polynomial first.
pub fn find(moment: Moment, pair: Pair, criteria: Criteria) -> Option<Outcome> {
    let ready = |(via, standing)| (standing == Standing::Ready).then_some(via);
    match criteria {
        // The update has already discarded all that it can.
        Criteria::None | Criteria::GebauerMoeller => None,
        _ if is_coprime(moment, pair) => Some(Outcome::Coprime),
        Criteria::Coprime => None,
        Criteria::Chain => chains(moment, pair).find_map(ready).map(|via| Outcome::Chain { via }),
        Criteria::Extended => find(moment, pair, Criteria::Chain).or_else(|| {
            extensions(moment, pair).find_map(ready).map(|via| Outcome::Extended { via })
        }),
    }
}

pub fn is_coprime(moment: Moment, pair: Pair) -> bool {
    moment.record.lt(pair.i).is_coprime_to(moment.record.lt(pair.j))
}

/// The other polynomials whose leading term divides the pair's lcm.
pub fn chains(moment: Moment, pair: Pair) -> impl Iterator<Item = (usize, Standing)> {
    let (record, lcm) = (moment.record, moment.record.lcm(pair));
    let absent = !lcm.mask();
    middles(moment, pair)
        .filter(move |&k| record.mask(k) & absent == 0 && record.lt(k).divides(&lcm))
        .map(move |k| (k, link_standing(moment, pair, k)))
}

/// The other polynomials whose leading term meets the extended criterion with the pair's.
pub fn extensions(moment: Moment, pair: Pair) -> impl Iterator<Item = (usize, Standing)> {
    let record = moment.record;
    let meets = move |&k: &usize| {
        Triple::new(record.lt(pair.i), record.lt(k), record.lt(pair.j)).extended()
    };
    middles(moment, pair).filter(meets).map(move |k| {
        let outside = |link| {
            let outsider = moment.support(link)?.outsider([pair.i, pair.j, k])?;
            Some(Standing::Outsider { link, outsider })
        };
        match link_standing(moment, pair, k) {
            Standing::Ready => {
                (k, pair.links(k).into_iter().find_map(outside).unwrap_or(Standing::Ready))
            }
            waiting => (k, waiting),
        }
    })
}

fn middles(moment: Moment, pair: Pair) -> impl Iterator<Item = usize> {
    (0..moment.known).filter(move |&k| !pair.contains(k))
}

fn link_standing(moment: Moment, pair: Pair, k: usize) -> Standing {
    let waiting = pair.links(k).into_iter().find(|&link| moment.settled_at(link).is_none());
    waiting.map_or(Standing::Ready, Standing::LinkWaiting)
}

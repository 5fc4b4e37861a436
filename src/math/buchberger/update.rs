//! The update of Gebauer and Möller, "On an installation of Buchberger's algorithm" (1988):
//! when a polynomial arrives, discard the pairs that other pairs will account for.

use super::{Outcome, Pair, Record, Rule, Waiting};
use crate::math::algebra::Term;
use crate::sorting::sort_by_key;
use std::cmp::Reverse;

/// Sorts the new pairs of polynomial `new` into those to keep and those to discard, and finds the
/// old pairs that it makes needless.
pub fn update(
    record: &Record,
    new: usize,
    old: &[Waiting],
) -> (Vec<Waiting>, Vec<(Pair, Outcome)>) {
    let lead = record.lt(new);
    // Divisors come before their multiples. Of equal lcms, a coprime pair stands for the rest at
    // no cost; failing that the newest, whose polynomial tends to be the most reduced.
    let lcms: Vec<Term> = (0..new).map(|i| record.lt(i).lcm(lead)).collect();
    let mut candidates: Vec<_> = (0..new)
        .map(|i| (lcms[i].degree(), !record.lt(i).is_coprime_to(lead), Reverse(i)))
        .collect();
    candidates.sort_unstable();

    let (mut minimal, mut kept) = (Vec::<(usize, u64)>::new(), Vec::new());
    let mut outcomes = vec![None; new];
    for (_, shares, Reverse(i)) in candidates {
        let mask = record.mask(i) | record.mask(new);
        let covering =
            minimal.iter().find(|&&(k, bits)| bits & !mask == 0 && lcms[k].divides(&lcms[i]));
        match covering {
            _ if !shares => outcomes[i] = Some(Outcome::Coprime),
            Some(&(via, _)) => {
                let rule = if lcms[via] == lcms[i] { Rule::F } else { Rule::M };
                outcomes[i] = Some(Outcome::Discarded { rule, via });
            }
            None => kept.push(Waiting::new(record, Pair::new(i, new))),
        }
        if covering.is_none() {
            minimal.push((i, mask));
        }
    }

    let now = record.now();
    let needless = old.iter().filter(|Waiting { pair, lcm, .. }| {
        record.mask(new) & !(record.mask(pair.i) | record.mask(pair.j)) == 0
            && lead.divides(lcm)
            && now.settled_at(*pair).is_none()
            && lcms[pair.i] != *lcm
            && lcms[pair.j] != *lcm
    });
    let mut discards: Vec<_> = needless
        .map(|waiting| (waiting.pair, Outcome::Discarded { rule: Rule::B, via: new }))
        .collect();
    sort_by_key(&mut discards, |(pair, _)| pair.age());
    let of_new = outcomes.into_iter().enumerate();
    discards.extend(of_new.filter_map(|(i, outcome)| Some((Pair::new(i, new), outcome?))));
    (kept, discards)
}

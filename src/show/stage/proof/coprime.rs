//! The coprime criterion: each tail is traded once, and the two results cancel.

use super::{Proof, verified};
use crate::error::Result;
use crate::math::buchberger::Pair;
use crate::math::criteria::by_cofactors;
use crate::show::stage::Draft;
use crate::show::stage::calculation::{Calculation, Dividend, Multiple, Trade};
use crate::show::text::{Text, Tone, f, s, say, t};

/// With more terms in the two tails, the trades are not played one by one.
const MAX_TRADES: usize = 8;

impl Proof<'_> {
    pub(super) fn coprime(&mut self, i: usize, j: usize) -> Result<()> {
        let (Pair { i, j }, ring, list) = (Pair::new(i, j), self.ring, self.list.clone());
        let sum = by_cofactors(ring, [(i, &list[i]), (j, &list[j])]);
        let mut calculation = Calculation::new(ring, &list, Dividend::Pair(Pair { i, j }))?;
        let mut rest = calculation.start.clone();
        for (k, h) in sum.parts() {
            for monomial in h.monomials() {
                let multiple = Multiple::new(ring, &list, k, ring.opposite(monomial))?;
                rest = ring.add(&rest, &multiple.value);
                calculation.trades.push(Trade { multiple, rest: rest.clone() });
            }
        }
        verified(rest.is_zero())?;

        let mut add = |mut draft: Draft, words: Option<(Text, Text)>| {
            draft.picture.corners.retain(|(k, _)| [i, j].contains(k));
            if let Some(words) = words {
                (draft.title, draft.sentence) = words;
            }
            self.add(draft);
        };
        let apart = say!(
            "{} and {} share no variable. So to reach their lcm, each polynomial must slide by all of the other’s leading {term}.",
            t(i),
            t(j)
        );
        add(calculation.draft(1), Some(("The lcm is the product".into(), apart)));
        add(calculation.draft(2), None);
        let tails = say!(
            "The leading terms cancel. The tail of {} has slid by {}, so {} can trade it; and the other way round.",
            f(i),
            t(j),
            f(j)
        );
        add(calculation.draft(3), Some((say!("{} is the two tails", s(i, j)), tails)));
        let trades =
            if calculation.trades.len() <= MAX_TRADES { &calculation.trades[..] } else { &[] };
        for (at, Trade { multiple, .. }) in trades.iter().enumerate() {
            let (k, added) = (multiple.member, multiple.name(calculation.math(), false));
            let words = match k == i && at + 1 < trades.len() {
                true => (
                    say!("Trade with {}", f(k)),
                    say!(
                        "Adding {} puts the tail of {} in the place of {}. What comes is tail times tail.",
                        added,
                        f(k),
                        t(k)
                    ),
                ),
                false => (
                    "The tails meet".into(),
                    say!("Adding {} gives tail times tail too, with the opposite sign.", added),
                ),
            };
            let is_two_sided = sum.parts().count() == 2;
            add(calculation.draft(4 + at), is_two_sided.then_some(words));
        }
        let sentence = say!(
            "Each polynomial was multiplied only by the other’s tail, so both products lead below the lcm. That is so for any tails, and needs no third polynomial.",
        );
        self.conclude(Tone::Coprime, [i, j], &sum, sentence)
    }
}

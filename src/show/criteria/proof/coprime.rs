//! The coprime criterion holds because each polynomial can cancel what the other leaves behind.

use crate::error::{Result, verified};
use crate::math::buchberger::Pair;
use crate::math::criteria::by_cofactors;
use crate::show::stage::{Calculation, Dividend, Draft, Multiple, Proof, Trade};
use crate::show::text::{Math, Text, Tone, f, s, say, t};

/// A longer division is not played line by line.
const MOST_TRADES: usize = 8;

impl Proof<'_> {
    /// Adds the whole argument for a pair with coprime leading terms.
    pub(super) fn coprime(&mut self, i: usize, j: usize) -> Result<()> {
        let pair @ Pair { i, j } = Pair::new(i, j);
        let ring = self.ring;
        let list = self.list.clone();
        let sum = by_cofactors(ring, [(i, &list[i]), (j, &list[j])]);
        let mut calculation = Calculation::new(ring, &list, Dividend::Pair(pair))?;
        let mut rest = calculation.start.clone();
        for (k, multiplier) in sum.parts() {
            for monomial in multiplier.monomials() {
                let multiple = Multiple::new(ring, &list, k, ring.opposite(monomial))?;
                rest = ring.add(&rest, &multiple.value);
                calculation.trades.push(Trade { multiple, rest: rest.clone() });
            }
        }
        verified(rest.is_zero())?;

        let mut drafts = forming(&calculation, pair);
        if calculation.trades.len() <= MOST_TRADES {
            let is_two_sided = sum.parts().count() == 2;
            drafts.extend(
                (0..calculation.trades.len()).map(|at| trading(&calculation, at, i, is_two_sided)),
            );
        }
        for mut draft in drafts {
            draft.picture.corners.retain(|(k, _)| [i, j].contains(k));
            self.add(draft);
        }
        let sentence = "Each polynomial was multiplied only by the other’s tail, so both products lead below the lcm. That is so for any tails, and needs no third polynomial.";
        self.conclude(Tone::Coprime, [i, j], &sum, sentence.into())
    }
}

fn reworded(draft: Draft, title: impl Into<Text>, sentence: Text) -> Draft {
    Draft { title: title.into(), sentence, ..draft }
}

/// Drafts the three beats that form the S-polynomial.
fn forming(calculation: &Calculation, Pair { i, j }: Pair) -> Vec<Draft> {
    let apart = say!(
        "{} and {} share no variable. So to reach their lcm, each polynomial must slide by all of the other’s leading {term}.",
        t(i),
        t(j)
    );
    let tails = say!(
        "The leading terms cancel. The tail of {} has slid by {}, so {} can trade it; and the other way round.",
        f(i),
        t(j),
        f(j)
    );
    vec![
        reworded(calculation.draft(1), "The lcm is the product", apart),
        calculation.draft(2),
        reworded(calculation.draft(3), say!("{} is the two tails", s(i, j)), tails),
    ]
}

/// Drafts one line of the division. The lines with the polynomial `first` come before the others.
fn trading(calculation: &Calculation, at: usize, first: usize, is_two_sided: bool) -> Draft {
    let draft = calculation.draft(calculation.prelude() + at + 1);
    if !is_two_sided {
        return draft;
    }
    let multiple = &calculation.trades[at].multiple;
    let k = multiple.member;
    let added = multiple.name(Math(calculation.ring), false);
    if k != first {
        let sentence = say!("Adding {} gives tail times tail too, with the opposite sign.", added);
        return reworded(draft, "The tails meet", sentence);
    }
    let sentence = say!(
        "Adding {} puts the tail of {} in the place of {}. What comes is tail times tail.",
        added,
        f(k),
        t(k)
    );
    reworded(draft, say!("Trade with {}", f(k)), sentence)
}

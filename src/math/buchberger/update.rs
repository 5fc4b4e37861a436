//! An update decides which pairs must wait, when a polynomial joins the list.
//!
//! The plain update keeps every new pair. That of Gebauer and Möller, "On an installation of
//! Buchberger's algorithm" (1988), discards the pairs that other pairs will account for. It applies
//! the chain criterion in advance, by the three rules in `Rule`. A discarded pair is the two ends
//! of a chain, so it will have a representation once the links of that chain do.

use super::{Outcome, Pair, Record, Rule, Waiting};
use crate::math::algebra::Term;
use crate::sorting::sort_by_key;
use std::cmp::Reverse;

/// An `Update` is the change to the waiting pairs that one new polynomial makes.
pub struct Update {
    /// These new pairs are to be queued.
    pub kept: Vec<Waiting>,
    /// These pairs, old or new, are to be settled at once. The oldest comes first.
    pub discarded: Vec<(Pair, Outcome)>,
}

impl Update {
    /// Keeps the pair of polynomial `new` with each earlier polynomial.
    pub fn keeping_every_pair(record: &Record, new: usize) -> Self {
        let kept = (0..new).map(|i| Waiting::new(record, Pair::new(i, new))).collect();
        Self { kept, discarded: Vec::new() }
    }

    /// Finds the `old` pairs that polynomial `new` makes needless, and sorts its own pairs into
    /// those to keep and those to discard.
    pub fn gebauer_moeller(record: &Record, new: usize, old: &[Waiting]) -> Self {
        let new_pairs = NewPairs::of(record, new);
        let mut update = Self { kept: Vec::new(), discarded: Vec::new() };
        update.discard_old_pairs(&new_pairs, old);
        update.sift_new_pairs(&new_pairs);
        update
    }

    /// Applies rule B.
    fn discard_old_pairs(&mut self, new_pairs: &NewPairs, old: &[Waiting]) {
        let outcome = Outcome::Discarded { rule: Rule::B, via: new_pairs.new };
        let now = new_pairs.record.now();
        for waiting in old {
            if new_pairs.account_for(waiting) && !now.is_settled(waiting.pair) {
                self.discarded.push((waiting.pair, outcome));
            }
        }
        sort_by_key(&mut self.discarded, |(pair, _)| pair.age());
    }

    /// Applies rules M and F, and the coprime criterion.
    fn sift_new_pairs(&mut self, new_pairs: &NewPairs) {
        let &NewPairs { record, new, ref lcms } = new_pairs;
        let mut minimal: Vec<MinimalPair> = Vec::new();
        let mut outcomes = vec![None; new];
        for (_, shares_variable, Reverse(i)) in new_pairs.ranked() {
            let mask = record.mask(i) | record.mask(new);
            let divisor = minimal
                .iter()
                .find(|other| may_divide(other.mask, mask) && lcms[other.i].divides(&lcms[i]));
            if !shares_variable {
                outcomes[i] = Some(Outcome::Coprime);
            } else if let Some(&MinimalPair { i: via, .. }) = divisor {
                let rule = if lcms[via] == lcms[i] { Rule::F } else { Rule::M };
                outcomes[i] = Some(Outcome::Discarded { rule, via });
            } else {
                self.kept.push(Waiting::new(record, Pair::new(i, new)));
            }
            if divisor.is_none() {
                minimal.push(MinimalPair { i, mask });
            }
        }
        for (i, outcome) in outcomes.into_iter().enumerate() {
            if let Some(outcome) = outcome {
                self.discarded.push((Pair::new(i, new), outcome));
            }
        }
    }
}

/// These are the pairs (i, new) of the new polynomial with each earlier one.
struct NewPairs<'a> {
    record: &'a Record,
    new: usize,
    /// Entry i is the lcm of the pair (i, new).
    lcms: Vec<Term>,
}

/// This is a new pair (i, new) whose lcm is a multiple of none that was examined before it.
struct MinimalPair {
    i: usize,
    /// This is the mask of its lcm.
    mask: u64,
}

impl<'a> NewPairs<'a> {
    fn of(record: &'a Record, new: usize) -> Self {
        let lead = record.lt(new);
        let lcms = (0..new).map(|i| record.lt(i).lcm(lead)).collect();
        Self { record, new, lcms }
    }

    /// Returns the pairs in the order in which to examine them. Each is given by its sort key: the
    /// degree of its lcm, whether its leading terms share a variable, and its index i.
    ///
    /// So divisors come before their multiples. Among equal lcms the first pair stands for the
    /// rest. A coprime pair does that at no cost. Failing that, the newest pair is best, because
    /// its polynomial tends to be the most reduced.
    fn ranked(&self) -> Vec<(u64, bool, Reverse<usize>)> {
        let lead = self.record.lt(self.new);
        let mut keys = Vec::with_capacity(self.new);
        for (i, lcm) in self.lcms.iter().enumerate() {
            let shares_variable = !self.record.lt(i).is_coprime_to(lead);
            keys.push((lcm.degree(), shares_variable, Reverse(i)));
        }
        keys.sort_unstable();
        keys
    }

    /// Returns whether the new leading term divides the old pair's lcm, and both links of the
    /// chain through it have smaller lcms.
    fn account_for(&self, old: &Waiting) -> bool {
        let record = self.record;
        let Pair { i, j } = old.pair;
        may_divide(record.mask(self.new), record.mask(i) | record.mask(j))
            && record.lt(self.new).divides(&old.lcm)
            && self.lcms[i] != old.lcm
            && self.lcms[j] != old.lcm
    }
}

/// Compares the masks of two terms. If this quick test fails, the first cannot divide the second.
fn may_divide(divisor_mask: u64, multiple_mask: u64) -> bool {
    divisor_mask & !multiple_mask == 0
}

//! A selection strategy decides which waiting pair Buchberger's algorithm takes next.
//!
//! Every strategy leads to the same reduced basis, but the amount of work can differ greatly.
//! `docs/architecture.md` lists the steps for adding one.

use super::{Pair, Record};
use crate::math::algebra::{Overlap, Ring, Term};
use serde::{Deserialize, Serialize};
use std::cmp::Ordering;

/// A `Selection` is a strategy for choosing the next pair.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[cfg_attr(not(target_arch = "wasm32"), derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Selection {
    /// Smallest lcm first
    #[default]
    Normal,
    /// Oldest pair first
    Fifo,
    /// Smallest sugar degree first
    Sugar,
}

impl Selection {
    /// This lists every strategy.
    pub const ALL: [Self; 3] = [Self::Normal, Self::Fifo, Self::Sugar];
}

/// A `Waiting` is a pair that is not settled yet, with the facts that the strategies compare. A fact
/// must not change while the pair waits, because the queue is a heap.
#[derive(Clone, Debug)]
pub struct Waiting {
    pub pair: Pair,
    /// This is the lcm of the two leading terms.
    pub lcm: Term,
    /// This is the degree that the S-polynomial would have if the system had been made homogeneous.
    pub sugar: u64,
}

impl Waiting {
    /// Works out the lcm and the sugar degree of a pair.
    pub fn new(record: &Record, pair: Pair) -> Self {
        let lcm = record.lcm(pair);
        // Multiplying a polynomial by a term does not change how far its sugar exceeds the degree
        // of its leading term.
        let excess_i = record.sugar(pair.i) - record.lt(pair.i).degree();
        let excess_j = record.sugar(pair.j) - record.lt(pair.j).degree();
        let sugar = lcm.degree() + excess_i.max(excess_j);
        Self { pair, lcm, sugar }
    }

    /// Returns the pair in the form that a reducer takes.
    pub(super) fn overlap(&self) -> Overlap {
        Overlap { i: self.pair.i, j: self.pair.j, lcm: self.lcm.clone() }
    }

    /// Returns `Less` if the strategy takes this pair before the other. Under every strategy, a tie
    /// goes to the older pair.
    pub fn compare(&self, other: &Self, ring: &Ring, selection: Selection) -> Ordering {
        let by_lcm = || ring.compare(&self.lcm, &other.lcm);
        let by_strategy = match selection {
            Selection::Normal => by_lcm(),
            Selection::Fifo => Ordering::Equal,
            Selection::Sugar => self.sugar.cmp(&other.sugar).then_with(by_lcm),
        };
        by_strategy.then_with(|| self.pair.age().cmp(&other.pair.age()))
    }
}

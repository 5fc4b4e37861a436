//! Which waiting pair is taken next.

use super::{Pair, Record};
use crate::math::algebra::{Overlap, Ring, Term};
use serde::{Deserialize, Serialize};
use std::cmp::Ordering;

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
    pub const ALL: [Self; 3] = [Self::Normal, Self::Fifo, Self::Sugar];
}

#[derive(Clone, Debug)]
pub struct Waiting {
    pub pair: Pair,
    pub lcm: Term,
    pub sugar: u64,
}

impl Waiting {
    pub fn new(record: &Record, pair: Pair) -> Self {
        let lcm = record.lcm(pair);
        let excess = |k| record.sugar(k) - record.lt(k).degree();
        Self { pair, sugar: lcm.degree() + excess(pair.i).max(excess(pair.j)), lcm }
    }

    pub(super) fn overlap(&self) -> Overlap {
        Overlap { i: self.pair.i, j: self.pair.j, lcm: self.lcm.clone() }
    }

    /// `Less` if this pair is taken first.
    pub fn compare(&self, other: &Self, ring: &Ring, selection: Selection) -> Ordering {
        let by_lcm = || ring.compare(&self.lcm, &other.lcm);
        match selection {
            Selection::Normal => by_lcm(),
            Selection::Fifo => Ordering::Equal,
            Selection::Sugar => self.sugar.cmp(&other.sugar).then_with(by_lcm),
        }
        .then_with(|| self.pair.age().cmp(&other.pair.age()))
    }
}

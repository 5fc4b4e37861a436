//! How a pair was settled.

use super::{Pair, Support};

/// The rules of the Gebauer–Möller update, under their usual letters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// Another new pair's lcm divides this new pair's, and is smaller.
    M,
    /// Another new pair has the same lcm.
    F,
    /// The new leading term divides this old pair's lcm, and both links have smaller lcms.
    B,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    New,
    Zero,
    Coprime,
    Chain { via: usize },
    Extended { via: usize },
    Discarded { rule: Rule, via: usize },
}

impl Outcome {
    pub fn via(self) -> Option<usize> {
        match self {
            Self::Chain { via } | Self::Extended { via } | Self::Discarded { via, .. } => Some(via),
            Self::New | Self::Zero | Self::Coprime => None,
        }
    }

    pub fn is_reduction(self) -> bool {
        matches!(self, Self::New | Self::Zero)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Event {
    pub pair: Pair,
    pub outcome: Outcome,
    /// Empty for a discarded pair, whose links may be settled only later.
    pub support: Support,
    /// The number of lines in the division.
    pub divisions: u64,
}

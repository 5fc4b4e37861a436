//! An event says how one pair was settled.

use super::{Pair, Support};

/// A `Rule` is one of the rules of the Gebauer–Möller update, under its usual letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// Another new pair's lcm divides this new pair's, and is smaller.
    M,
    /// Another new pair has the same lcm.
    F,
    /// The new leading term divides this old pair's lcm, and both links have smaller lcms.
    B,
}

/// An `Outcome` is the way in which a pair was settled. In each variant, `via` is the index of the
/// polynomial in the middle of the chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The S-polynomial had a non-zero remainder, which joined the list.
    New,
    /// The S-polynomial reduced to 0.
    Zero,
    /// The pair was skipped because its leading terms are coprime.
    Coprime,
    /// The pair was skipped by Buchberger's chain criterion.
    Chain { via: usize },
    /// The pair was skipped by Hong and Perry's extended criterion.
    Extended { via: usize },
    /// The Gebauer–Möller update discarded the pair.
    Discarded { rule: Rule, via: usize },
}

impl Outcome {
    /// Returns the polynomial in the middle of the chain, or `None` if no chain was used.
    pub fn via(self) -> Option<usize> {
        match self {
            Self::Chain { via } | Self::Extended { via } | Self::Discarded { via, .. } => Some(via),
            Self::New | Self::Zero | Self::Coprime => None,
        }
    }

    /// Returns whether the pair was reduced rather than skipped.
    pub fn is_reduction(self) -> bool {
        matches!(self, Self::New | Self::Zero)
    }
}

/// An `Event` is all that the record keeps about one settled pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Event {
    pub pair: Pair,
    pub outcome: Outcome,
    /// These are the polynomials that the pair's representation uses. It is empty for a discarded
    /// pair, whose links may be settled only later.
    pub support: Support,
    /// This is the number of lines in the division, or 0 for a skip.
    pub divisions: u64,
}

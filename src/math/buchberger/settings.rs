//! What a run may skip, and which pair it takes next.

use super::Selection;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[cfg_attr(not(target_arch = "wasm32"), derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Criteria {
    /// Reduce every pair
    None,
    /// Skip pairs whose leading terms are coprime
    Coprime,
    /// Also skip by Buchberger's chain criterion
    Chain,
    /// Also skip by Hong and Perry's extended criterion
    #[default]
    Extended,
    /// Discard pairs by the Gebauer–Möller update
    GebauerMoeller,
}

impl Criteria {
    pub const ALL: [Self; 5] =
        [Self::None, Self::Coprime, Self::Chain, Self::Extended, Self::GebauerMoeller];
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[cfg_attr(not(target_arch = "wasm32"), derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Remainders {
    /// Divide a remainder by its leading coefficient
    #[default]
    Monic,
    /// Append a remainder as it comes
    Unscaled,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    pub criteria: Criteria,
    pub selection: Selection,
    pub remainders: Remainders,
}

impl Settings {
    /// For when only the basis matters.
    pub const FASTEST: Self = Self {
        criteria: Criteria::GebauerMoeller,
        selection: Selection::Sugar,
        remainders: Remainders::Monic,
    };
}

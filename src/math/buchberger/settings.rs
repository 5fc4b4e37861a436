//! The settings say what a run may skip, which pair it takes next, and how it scales a remainder.

use super::Selection;
use serde::{Deserialize, Serialize};

/// `Criteria` says which pairs a run may skip.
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
    /// This lists every choice of criteria.
    pub const ALL: [Self; 5] =
        [Self::None, Self::Coprime, Self::Chain, Self::Extended, Self::GebauerMoeller];
}

/// `Remainders` says how a non-zero remainder is scaled before it joins the list.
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

/// `Settings` holds the choices that change the course of a run. None of them changes the reduced
/// basis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    pub criteria: Criteria,
    pub selection: Selection,
    pub remainders: Remainders,
}

impl Settings {
    /// These are the settings to use when only the basis matters.
    pub const FASTEST: Self = Self {
        criteria: Criteria::GebauerMoeller,
        selection: Selection::Sugar,
        remainders: Remainders::Monic,
    };
}

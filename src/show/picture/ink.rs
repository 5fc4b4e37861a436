//! These types say what a colour or a line means. `palette.css` gives each its look.

use crate::math::criteria::Region;
use crate::show::text::Tone;
use serde::{Deserialize, Serialize};

/// An `Ink` is the colour of a marker, a line or a polynomial's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Ink {
    Plain,
    /// This is the first polynomial of the pair in hand.
    First,
    /// This is the second polynomial of the pair in hand.
    Second,
    /// This is any other polynomial that the pair is divided by.
    Divisor,
    New,
    Zero,
    Chain,
    Extended,
    Fails,
}

/// A `Fill` is the colour of a square or an area.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Fill {
    None,
    Coprime,
    Chain,
    Extended,
    /// The extended criterion accepts this term, but its pairs would be taken too late.
    Late,
    /// A leading term divides this term.
    Covered,
    Faint,
    /// This term is smaller than an lcm, and does not divide it.
    Below,
    /// Only the newest leading term divides this term.
    New,
    Zero,
    /// A mark on a chart is filled with the colour of text.
    Dark,
}

impl From<Region> for Fill {
    fn from(region: Region) -> Self {
        Tone::from(region).into()
    }
}

impl From<Tone> for Fill {
    fn from(tone: Tone) -> Self {
        match tone {
            Tone::Coprime => Self::Coprime,
            Tone::Chain => Self::Chain,
            Tone::Extended => Self::Extended,
            Tone::New => Self::New,
            Tone::Zero => Self::Zero,
            Tone::Plain | Tone::Fails => Self::None,
        }
    }
}

/// A `Pen` is the pattern of a line, so that colour is never the only cue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Pen {
    /// This is a faint hairline.
    Grid,
    /// This is a grey hairline.
    Axis,
    /// This is a grey hairline of dots.
    Guide,
    Solid,
    Dashed,
    Dotted,
    Broad,
}

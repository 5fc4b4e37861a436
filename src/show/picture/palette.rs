//! These are the colours of the light theme. They are read from `palette.css`, which the page uses too.

use super::{Fill, Ink};
use crate::show::text::Tone;
use plotters::style::RGBColor;

/// Finds the first value that the style sheet gives a variable. A name that it lacks does not compile.
const fn colour(name: &str) -> RGBColor {
    let sheet = include_bytes!("palette.css");
    let name = name.as_bytes();
    let mut at = 0;
    let mut matched = 0;
    while matched < name.len() || sheet[at] != b':' {
        let goes_on = matched < name.len() && sheet[at] == name[matched];
        matched = if goes_on { matched + 1 } else { 0 };
        at += 1;
    }
    let (_, value) = sheet.split_at(at + ": #".len());
    let (digits, _) = value.split_at(6);
    let Ok(digits) = std::str::from_utf8(digits) else { panic!("a colour is ASCII") };
    let Ok(code) = u32::from_str_radix(digits, 16) else { panic!("a colour is six digits") };
    RGBColor((code >> 16) as u8, (code >> 8) as u8, code as u8)
}

/// Text has this colour.
pub const INK: RGBColor = colour("--ink");
/// Text that matters less has this colour.
pub const MUTED: RGBColor = colour("--muted");
/// Faint lines have this colour.
pub const RULE: RGBColor = colour("--line");
/// The background has this colour.
pub const PAPER: RGBColor = colour("--surface");

/// Writes a colour as SVG does.
pub fn hex(RGBColor(red, green, blue): RGBColor) -> String {
    format!("#{red:02X}{green:02X}{blue:02X}")
}

impl Ink {
    /// Returns the colour of this ink.
    pub fn colour(self) -> RGBColor {
        match self {
            Self::Plain => INK,
            Self::First => const { colour("--first") },
            Self::Second => const { colour("--second") },
            Self::Divisor => const { colour("--divisor") },
            Self::New => const { colour("--new") },
            Self::Zero => MUTED,
            Self::Chain => const { colour("--chain") },
            Self::Extended => const { colour("--extended-ink") },
            Self::Fails => const { colour("--fails") },
        }
    }
}

/// A `Paint` has a soft colour for areas, and a strong one for their edges.
#[derive(Clone, Copy, PartialEq)]
pub struct Paint {
    pub strong: RGBColor,
    pub soft: RGBColor,
    /// Hatching tells the extended criterion apart in grey print.
    pub is_hatched: bool,
}

const fn paint(strong: &str, soft: &str) -> Paint {
    Paint { strong: colour(strong), soft: colour(soft), is_hatched: false }
}

impl From<Tone> for Paint {
    fn from(tone: Tone) -> Self {
        match tone {
            Tone::Fails => const { paint("--fails", "--fails-soft") },
            _ => Fill::from(tone).into(),
        }
    }
}

impl From<Fill> for Paint {
    fn from(fill: Fill) -> Self {
        match fill {
            Fill::None => const { paint("--edge", "--empty") },
            Fill::Coprime => const { paint("--coprime", "--coprime-soft") },
            Fill::Chain => const { paint("--chain", "--chain-soft") },
            Fill::Extended => {
                Self { is_hatched: true, ..const { paint("--extended", "--extended-soft") } }
            }
            Fill::Late => const { paint("--extended", "--surface") },
            Fill::New => const { paint("--new", "--new-soft") },
            Fill::Zero => const { paint("--zero", "--zero-soft") },
            Fill::Covered => const { paint("--muted", "--covered") },
            Fill::Below => const { paint("--chain", "--below") },
            Fill::Faint => const { paint("--edge", "--faint") },
            Fill::Dark => const { paint("--ink", "--ink") },
        }
    }
}

impl Paint {
    /// Returns the soft colour, with this share of the strong one mixed in.
    pub fn mixed(self, share: f64) -> RGBColor {
        let mix = |soft: u8, strong: u8| {
            (f64::from(soft) * (1.0 - share) + f64::from(strong) * share) as u8
        };
        let Self { soft, strong, .. } = self;
        RGBColor(mix(soft.0, strong.0), mix(soft.1, strong.1), mix(soft.2, strong.2))
    }
}

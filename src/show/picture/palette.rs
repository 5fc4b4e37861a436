//! The light theme's colours, read from `palette.css`, which the page uses too.

use super::Fill;
use crate::show::text::Tone;
use plotters::style::RGBColor;

/// The first value that the style sheet gives a variable. A name that it lacks does not compile.
const fn colour(name: &str) -> RGBColor {
    let (sheet, name) = (include_bytes!("palette.css"), name.as_bytes());
    let (mut at, mut matched) = (0, 0);
    while matched < name.len() || sheet[at] != b':' {
        matched = if matched < name.len() && sheet[at] == name[matched] { matched + 1 } else { 0 };
        at += 1;
    }
    let (digits, _) = sheet.split_at(at + ": #".len()).1.split_at(6);
    let Ok(digits) = std::str::from_utf8(digits) else { panic!("a colour is ASCII") };
    let Ok(code) = u32::from_str_radix(digits, 16) else { panic!("a colour is six digits") };
    RGBColor((code >> 16) as u8, (code >> 8) as u8, code as u8)
}

pub const INK: RGBColor = colour("--ink");
pub const MUTED: RGBColor = colour("--muted");
pub const RULE: RGBColor = colour("--line");
pub const FIRST: RGBColor = colour("--first");
pub const SECOND: RGBColor = colour("--second");
pub const DIVISOR: RGBColor = colour("--divisor");
pub const PAPER: RGBColor = colour("--surface");

pub fn hex(RGBColor(red, green, blue): RGBColor) -> String {
    format!("#{red:02X}{green:02X}{blue:02X}")
}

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
            Tone::Plain => const { paint("--edge", "--empty") },
            Tone::Coprime => const { paint("--coprime", "--coprime-soft") },
            Tone::Chain => const { paint("--chain", "--chain-soft") },
            Tone::Extended => {
                Paint { is_hatched: true, ..const { paint("--extended", "--extended-soft") } }
            }
            Tone::New => const { paint("--new", "--new-soft") },
            Tone::Zero => const { paint("--zero", "--zero-soft") },
            Tone::Fails => const { paint("--fails", "--fails-soft") },
        }
    }
}

impl From<Fill> for Paint {
    fn from(fill: Fill) -> Self {
        match fill {
            Fill::None => Tone::Plain.into(),
            Fill::Coprime => Tone::Coprime.into(),
            Fill::Chain => Tone::Chain.into(),
            Fill::Extended => Tone::Extended.into(),
            Fill::New => Tone::New.into(),
            Fill::Covered => const { paint("--muted", "--covered") },
            Fill::Below => const { paint("--chain", "--below") },
            Fill::Faint => const { paint("--edge", "--faint") },
        }
    }
}

impl Paint {
    /// The soft colour, with this share of the strong one.
    pub fn mixed(self, share: f64) -> RGBColor {
        let mix = |soft: u8, strong: u8| {
            (f64::from(soft) * (1.0 - share) + f64::from(strong) * share) as u8
        };
        RGBColor(
            mix(self.soft.0, self.strong.0),
            mix(self.soft.1, self.strong.1),
            mix(self.soft.2, self.strong.2),
        )
    }
}

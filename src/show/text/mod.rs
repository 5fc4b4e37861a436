//! What every explanation is made of: cards hold lines of text, and text holds words and formulas.

mod card;
mod formula;
pub mod greek;
mod keyword;
mod math;
mod text;

pub use card::{Card, Line, Tone};
pub(crate) use formula::math;
pub use formula::{
    Addend, Atom, Formula, Mathematical, Power, Sum, call, f, g, lt, name, power, s, t, tuple,
};
pub use keyword::Keyword;
pub use math::Math;
pub(crate) use text::say;
pub use text::{Prose, Span, Text, counted, holes, listed, step_link};

//! Every explanation is a tree. A `Card` holds lines of `Text`, and a `Text` holds words and `Formula`s.
//!
//! The page, the terminal, LaTeX, Markdown and SVG each render this tree.

mod card;
mod formula;
pub mod greek;
mod keyword;
mod math;
mod names;
mod sentence;
mod words;

pub use card::{Card, Line, Tone};
pub(crate) use formula::math;
pub use formula::{Addend, Atom, Formula, Mathematical, Power, Sum};
pub use keyword::Keyword;
pub use math::Math;
pub use names::{call, f, g, leading_parts, lt, name, power, s, t, tuple};
pub(crate) use sentence::say;
pub use sentence::{Prose, Span, Text, counted, counted_terms, holes, listed, step_link};
pub use words::{Worded, Words, meaning_of_term};

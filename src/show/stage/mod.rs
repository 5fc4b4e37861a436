//! The stage plays an `Argument` one `Beat` at a time. A beat has one picture, a sentence or two, and
//! the working so far.
//!
//! An argument writes a `Draft` of a beat, in terms, and `play` lays that out for the reader's screen.
//! The other modules here are parts that many arguments share.

mod argument;
mod beat;
mod bookmarks;
mod calculation;
mod cancelling;
mod forecast;
mod framing;
mod proof;
pub mod shades;
mod viewing;
mod whereabouts;
mod working;

pub use argument::{Argument, Script, Setting, play};
pub use beat::{Beat, Draft};
pub use bookmarks::Bookmarks;
pub use calculation::{Calculation, Chooser, Dividend, Multiple, SHORT, Trade, lowest_divisor};
pub use forecast::Forecast;
pub use framing::{grid_for, solid_for};
pub use proof::{Proof, formula_card, pair_name};
pub use viewing::{View, Viewing};
pub use whereabouts::{Phase, Whereabouts};
pub use working::{Entry, Working};

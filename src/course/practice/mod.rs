//! This module judges a student's own work on Buchberger's algorithm. It accepts every right answer,
//! by whatever route the student reached it.

pub mod feedback;
mod mistakes;
mod remainders;
mod review;
pub mod review_feedback;
mod run;

pub use mistakes::{RemainderFault, SkipFault, SlipInS, slip_in_s};
pub use remainders::{Cancellable, DivisionLine, Reached, division_reaching, remainders};
pub use review::{Likeness, Needless, Reducible, Review};
pub use run::{Judged, Move, Practice, Skip};

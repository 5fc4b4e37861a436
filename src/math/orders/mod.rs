//! This module studies term orders themselves. Its main question is whether a system is already a
//! Gröbner basis under some order.
//!
//! - `classes.rs` answers that for any system, and `pair.rs` has a quicker way for two polynomials.
//!   Both find weights with `inequalities.rs`, and `detected.rs` confirms what they find.
//! - `matrix.rs` says why a matrix gives no order, and `equivalence.rs` compares two that do.

mod classes;
mod detected;
mod equivalence;
mod inequalities;
mod leads;
mod matrix;
mod pair;

pub use classes::{Class, Classes, Standing, Survey, survey};
pub use detected::Detected;
pub use equivalence::{disagreement, without_negatives};
pub use inequalities::{Feasibility, Inequality, solve};
pub use leads::{candidates, inequalities};
pub use matrix::{Flaw, flaws, weigh};
pub use pair::{CoprimePair, PairSearch, ReadOff, search_pair};

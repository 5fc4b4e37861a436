//! Each module gives an answer about an ideal, and then its working: the construction, the basis,
//! and how the answer is read off.

pub mod counting;
pub mod elimination;
pub mod membership;
pub mod quotient_ring;
pub mod solutions;
pub mod staircase;
pub mod substitution;
pub mod two_ideals;
mod wording;

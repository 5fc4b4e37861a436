//! Term orders as a subject: the classes that a system has, and whether it is a basis in one.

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

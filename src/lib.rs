//! Gröbner bases, pair by pair, with the reason for every step.
//!
//! ```
//! let mut options = staircase::Options::default();
//! options.order = Some("lex".into());
//! let answer = staircase::basis("x^2 + y\nx*y - 1", &options)?;
//! assert_eq!(answer.basis, ["y^3 + 1", "x + y^2"]);
//! # Ok::<(), staircase::Error>(())
//! ```
//!
//! What is documented here is stable. The hidden modules serve the page and the tests, and may change.

#[doc(hidden)]
pub mod api;
mod clock;
#[doc(hidden)]
pub mod course;
mod error;
#[doc(hidden)]
pub mod limits;
#[doc(hidden)]
pub mod math;
#[doc(hidden)]
pub mod read;
#[doc(hidden)]
pub mod show;
mod sorting;

pub use api::commands::{
    Basis, Chain, Check, Divided, Options, PairOutcome, Reading, SettledPair, Steps, basis, chain,
    check, divide, read, steps,
};
pub use api::ideal::{
    ComplexSolution, Count, FieldPoints, HilbertFacts, IdealFacts, Solved, ideal, implicit,
};
pub use api::orders::detection::{Detection, detect};
pub use error::{Error, ErrorKind, Place, Result};
pub use math::buchberger::{Criteria, Remainders, Selection};
pub use math::ideal::Relation;

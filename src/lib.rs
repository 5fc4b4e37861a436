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
pub mod algebra;
#[doc(hidden)]
pub mod api;
#[doc(hidden)]
pub mod buchberger;
#[doc(hidden)]
pub mod budget;
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod cli;
mod clock;
#[doc(hidden)]
pub mod criteria;
mod diagram;
mod error;
#[doc(hidden)]
pub mod experiments;
#[doc(hidden)]
pub mod explain;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod ideal;
#[doc(hidden)]
pub mod notation;
#[doc(hidden)]
pub mod orders;
#[doc(hidden)]
pub mod random;
#[doc(hidden)]
pub mod sets;
mod sorting;
#[doc(hidden)]
pub mod stage;
#[doc(hidden)]
pub mod teaching;
#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod wasm;

pub use self::ideal::Relation;
pub use api::commands::{
    Basis, Chain, Check, Divided, Options, PairOutcome, Reading, SettledPair, Steps, basis, chain,
    check, divide, read, steps,
};
pub use api::detection::{Detection, detect};
pub use api::ideal::{
    ComplexSolution, Count, FieldPoints, HilbertFacts, IdealFacts, Solved, ideal, implicit,
};
pub use buchberger::{Criteria, Remainders, Selection};
pub use error::{Error, ErrorKind, Place, Result};

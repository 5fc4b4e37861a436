//! This module is Buchberger's algorithm: one resumable loop, and the record that it leaves.
//!
//! Start with `run.rs`, which has the loop. Each choice that the loop makes has a file of its own.
//!
//! | Step   | The question that it answers          | File           |
//! | ------ | ------------------------------------- | -------------- |
//! | select | Which waiting pair comes next?        | `selection.rs` |
//! | skip   | Does a criterion settle this pair?    | `skip.rs`      |
//! | update | Which pairs of a new polynomial wait? | `update.rs`    |
//! | tidy   | What is the reduced basis?            | `ending.rs`    |
//!
//! The step between skip and update, which is to reduce, is the work of `algebra::Reducer`.
//! Explanations are written from the `Record` alone, and `proof.rs` turns an entry of the record
//! into a representation that can be checked.

mod ending;
mod event;
mod proof;
mod pruning;
mod queue;
mod record;
mod run;
mod scaling;
mod selection;
mod settings;
pub mod skip;
mod support;
pub mod theorem;
mod update;

pub use crate::math::criteria::Pair;
pub use ending::{Ending, Member, tidied};
pub use event::{Event, Outcome, Rule};
pub use proof::representation;
pub use pruning::Pruning;
pub use record::{Moment, Record, Reduction};
pub use run::Run;
pub use selection::{Selection, Waiting};
pub use settings::{Criteria, Remainders, Settings};
pub use support::Support;

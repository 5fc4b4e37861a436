//! Buchberger's algorithm: one resumable loop, and the record that it leaves.

mod ending;
mod proof;
mod pruning;
mod queue;
mod record;
mod run;
mod settings;
pub mod skip;
mod support;
mod update;

pub use crate::math::criteria::Pair;
pub use ending::{Ending, Member, tidied};
pub use proof::representation;
pub use pruning::Pruning;
pub use queue::Waiting;
pub use record::{Event, Moment, Outcome, Record, Reduction, Rule};
pub use run::Run;
pub use settings::{Criteria, Remainders, Selection, Settings};
pub use support::Support;

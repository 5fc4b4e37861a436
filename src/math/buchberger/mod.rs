//! Buchberger's algorithm: one resumable loop, and the record that it leaves.

mod ending;
mod event;
mod proof;
mod pruning;
mod queue;
mod record;
mod run;
mod selection;
mod settings;
pub mod skip;
mod support;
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

//! This module sets the exercises of the Learn view, and marks the answers.

mod exercise;
pub mod feedback;
mod sheet;
mod skips;
pub mod skips_feedback;
pub mod wording;

pub use exercise::{Exercise, Problem, Task};
pub use sheet::sheet;
pub use skips::{PairSkips, skip_text};

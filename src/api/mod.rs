//! Typed requests and answers, shared by the command line and the browser shell.

mod calls;
pub mod commands;
mod comparison;
pub mod criteria;
pub mod detection;
mod dividing;
mod experiments;
pub mod exports;
pub mod handouts;
pub mod hinting;
pub mod ideal;
pub mod learning;
mod orders;
mod pairs;
pub mod playing;
mod practice;
mod proving;
mod questions;
pub mod quiz;
mod session;
mod trying;
mod understood;

pub use calls::{Engine, Transport};
#[cfg(feature = "types")]
pub use calls::{
    command_call::CommandCalls, criteria_call::CriteriaCalls, extra_call::ExtraCalls,
    steps_call::StepsCalls, view_call::ViewCalls,
};
pub use session::Start;

//! This folder holds the typed requests and answers, and the two shells that carry them: the command
//! line in `cli`, and the browser's in `wasm`.

pub mod arguments;
pub mod buchberger;
mod calls;
#[cfg(not(target_arch = "wasm32"))]
pub mod cli;
pub mod commands;
pub mod criteria;
mod experiments;
pub mod export;
pub mod hints;
pub mod ideal;
pub mod learn;
pub mod orders;
mod practice;
mod read;
#[cfg(target_arch = "wasm32")]
pub mod wasm;

pub use buchberger::session::Start;
pub use calls::{Engine, Transport};
#[cfg(feature = "types")]
pub use calls::{
    command_call::CommandCalls, criteria_call::CriteriaCalls, extra_call::ExtraCalls,
    steps_call::StepsCalls, view_call::ViewCalls,
};

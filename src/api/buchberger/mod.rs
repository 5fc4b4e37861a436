//! These calls serve the Steps view, which shows Buchberger's algorithm.

pub mod comparison;
pub mod curves;
pub mod pairs;
pub mod questions;
pub mod session;

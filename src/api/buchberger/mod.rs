//! These calls serve the Steps view, which shows Buchberger's algorithm.

pub mod arguments;
pub mod comparison;
pub mod division;
pub mod pairs;
pub mod questions;
pub mod session;

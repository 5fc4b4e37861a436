//! This folder sets exercises, judges a student's work, and runs the experiments.

pub mod experiments;
pub mod hints;
pub mod learn;
pub mod practice;

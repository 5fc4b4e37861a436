//! What leaves the page: figures, worked solutions, and scripts for other programs.

pub mod figure;
pub mod latex;
pub mod plain;
pub mod script;
pub mod solution;
pub mod words;

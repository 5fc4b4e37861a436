//! This module writes what leaves the page: figures, worked solutions, and scripts for other programs.

pub mod document;
pub mod figure;
pub mod latex;
pub mod plain;
pub mod script;

//! These tests check the criteria on leading terms.

#[path = "../common/mod.rs"]
mod common;

mod chains_and_sets;
mod triples;

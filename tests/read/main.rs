//! These tests check the readers of input.

#[path = "../common/mod.rs"]
mod common;

mod documents;
mod notation;
mod pastes;

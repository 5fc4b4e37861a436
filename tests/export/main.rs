//! These tests check the exports.

#[path = "../common/mod.rs"]
mod common;

mod formats;
mod strips;

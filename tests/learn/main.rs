//! These tests check the lessons and the exercises.

#[path = "../common/mod.rs"]
mod common;

mod exercises;
mod lessons;

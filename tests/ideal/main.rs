//! These tests check what a basis tells about its ideal.

#[path = "../common/mod.rs"]
mod common;

mod facts;
mod homework;
mod operations;

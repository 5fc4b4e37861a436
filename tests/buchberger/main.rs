//! These tests check Buchberger's algorithm and the bases that it gives.

#[path = "../common/mod.rs"]
mod common;

mod bases;
mod fastest_route;
mod worked_values;

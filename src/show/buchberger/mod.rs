//! These modules explain a run of Buchberger's algorithm.

pub mod beats;
pub mod curves;
pub mod decision;
pub mod division;
pub mod ending;
pub mod long_division;
pub mod pair;
pub mod proof;
pub mod route;
pub mod solution;

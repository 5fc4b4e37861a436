//! These modules show what a term order does, and how one is found.

pub mod detection;
pub mod fan;
pub mod newton;
pub mod plane;
pub mod ranking;
pub mod sorting;
pub mod weights;

//! This folder holds the mathematics. It has no explanations, pictures, clock or files.

pub mod algebra;
pub mod buchberger;
pub mod budget;
pub mod criteria;
pub mod ideal;
pub mod orders;
pub mod random;

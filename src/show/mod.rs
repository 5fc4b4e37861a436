//! This folder turns results into sentences, pictures and beats, and exports those.
//!
//! `text`, `picture` and `stage` are the materials. Each topic builds its explanations from them, and
//! `export` writes those to files.

pub mod buchberger;
pub mod criteria;
pub mod export;
pub mod ideal;
pub mod orders;
pub mod picture;
pub mod stage;
pub mod text;

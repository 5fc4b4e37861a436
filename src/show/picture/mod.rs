//! Pictures as data. The page draws a scene, and decides nothing about it.

mod axis;
pub mod chart;
pub mod curves;
pub mod palette;
mod scene;
pub mod sketch;
pub mod solid;

pub use axis::{Axis, Tick, drawn_variables};
pub use scene::{Fill, Mark, MarkKind, Scene, squares};

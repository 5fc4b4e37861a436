//! This module draws pictures as data, so that the page and the exports decide nothing about them.
//!
//! A `Picture` says what to show in terms: what is shaded, and which terms have markers. A layout then
//! fits it into a `Room`, as a `Grid`, a `Solid` or a `Table`, and the result is a `Board` of shapes
//! and labels. The graph of pairs, the charts and the curves are boards too.
//!
//! Only the Orders view draws something else, a `Sketch`, because the reader drags a weight over it.

mod axis;
mod board;
mod camera;
pub mod chart;
mod crowd;
pub mod curves;
mod graph;
mod grid;
mod ink;
mod marker;
mod model;
pub mod palette;
mod plotting;
pub mod sketch;
mod solid;
mod space;
mod table;
mod tracing;
pub mod window;

pub use axis::{Axis, Tick, drawn_variables};
pub use board::{Area, Board, BoardKind, Label, Outline, Placed, Point, Role, Square, Stroke};
pub use camera::Viewpoint;
pub use graph::{Graph, Route};
pub use grid::Grid;
pub use ink::{Fill, Ink, Pen};
pub use marker::{Key, Look, Marker, Timing};
pub use model::{Connection, Picture, Shade};
pub use solid::{Solid, SolidView};
pub use space::{Room, between};
pub use table::{Row, Table};

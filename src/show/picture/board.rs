//! A `Board` is a picture that has been laid out. The page and the exports draw it as it is.
//!
//! Lengths are in pixels, rightwards and downwards, and each `at` is a centre.

use super::{Axis, Fill, Ink, Key, Look, Pen, Solid, Timing};
use crate::show::text::Text;
use serde::{Deserialize, Serialize};

/// A `Point` is a place on a board, or a width and a height.
pub type Point = (f64, f64);

/// A `BoardKind` tells which layout made a board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum BoardKind {
    Grid,
    /// There is one grid for each power of a third variable.
    Layers,
    Solid,
    /// A few terms have a row each, and each variable has a column.
    Table,
    /// Each polynomial is a node, and each pair is a line.
    Graph,
    /// Each pair is a square.
    Triangle,
    /// plotters has drawn a chart or some curves.
    Plot,
}

/// A `Role` says how a label is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Role {
    /// A tick is grey.
    Tick,
    Name,
    /// A tag has a backing, since lines may pass behind it.
    Tag,
    /// A note is grey, and says something about the shading.
    Note,
    /// This is a note that reads downwards.
    Turned,
}

/// A `Label` is a piece of text that stands on its own.
#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Label {
    pub at: Point,
    pub text: Text,
    pub text_size: f64,
    pub role: Role,
    pub ink: Ink,
}

/// A `Square` is one cell of a grid or a table.
#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Square {
    pub at: Point,
    pub fill: Fill,
    /// On a grid, these are the exponents of the square's term, or of the least of its terms.
    pub exponents: Vec<u32>,
    /// On a grid, this is the text of that term.
    pub term: Option<String>,
    /// A dot says that the term is smaller than an lcm.
    pub is_dotted: bool,
}

impl Square {
    /// Makes a square that stands for no term.
    pub fn plain(at: Point, fill: Fill) -> Self {
        Self { at, fill, exponents: Vec::new(), term: None, is_dotted: false }
    }
}

/// An `Outline` is a polygon. A face of a cube also has the exponents of the cube's term.
#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Outline {
    pub corners: Vec<Point>,
    pub exponents: Vec<u32>,
}

/// An `Area` is some polygons that look alike, of which none hides another.
#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Area {
    pub outlines: Vec<Outline>,
    pub fill: Fill,
    /// Faces of cubes are square to this axis, which decides how they are lit.
    pub facing: Option<usize>,
}

impl Area {
    /// Makes an area of one flat polygon.
    pub fn polygon(corners: Vec<Point>, fill: Fill) -> Self {
        Self { outlines: vec![Outline { corners, exponents: Vec::new() }], fill, facing: None }
    }
}

/// A `Stroke` is a line through some points.
#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Stroke {
    pub points: Vec<Point>,
    pub pen: Pen,
    pub ink: Ink,
    /// The line lights up with what has this name on the page, such as `f2`.
    pub stands_for: Option<String>,
}

impl Stroke {
    /// Makes a line that stands for nothing else.
    pub fn new(points: &[Point], pen: Pen, ink: Ink) -> Self {
        Self { points: points.to_vec(), pen, ink, stands_for: None }
    }
}

/// A `Placed` is a `Marker` that has its place and its size.
#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Placed {
    pub key: Key,
    pub at: Point,
    pub from: Option<Point>,
    pub size: Point,
    /// The label is empty where there is room only for a dot.
    pub label: Text,
    pub text_size: f64,
    pub ink: Ink,
    pub look: Look,
    pub timing: Timing,
    pub is_struck: bool,
    pub tied_to: Option<usize>,
    pub member: Option<usize>,
    /// The term and the coefficient are in the text form.
    pub term: String,
    pub coefficient: Option<String>,
}

/// A `Board` lists its parts from back to front.
#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Board {
    pub kind: BoardKind,
    pub size: Point,
    pub axes: Vec<Axis>,
    /// Every square has this width and height.
    pub square: Point,
    pub squares: Vec<Square>,
    /// These lines lie behind the areas.
    pub rules: Vec<Stroke>,
    pub areas: Vec<Area>,
    pub strokes: Vec<Stroke>,
    pub markers: Vec<Placed>,
    pub labels: Vec<Label>,
    /// A solid keeps its geometry, so that the page can ask to see it from another side.
    pub solid: Option<Solid>,
    pub legend: Vec<(Fill, Text)>,
    /// This part of the legend explains the lines.
    pub pens: Vec<(Pen, Ink, Text)>,
    pub captions: Vec<Text>,
}

impl Board {
    /// Makes an empty board.
    pub fn new(kind: BoardKind, size: Point) -> Self {
        Self {
            kind,
            size,
            axes: Vec::new(),
            square: (0.0, 0.0),
            squares: Vec::new(),
            rules: Vec::new(),
            areas: Vec::new(),
            strokes: Vec::new(),
            markers: Vec::new(),
            labels: Vec::new(),
            solid: None,
            legend: Vec::new(),
            pens: Vec::new(),
            captions: Vec::new(),
        }
    }

    /// Adds a sentence under the picture, unless it is empty.
    pub fn add_caption(&mut self, caption: impl Into<Text>) {
        let caption = caption.into();
        if !caption.is_empty() {
            self.captions.push(caption);
        }
    }
}

//! A sketch is a picture of weights for the Orders view: lines, areas, dots and labels on a square.

pub use super::Pen;
use crate::show::text::{Text, Tone, name};
use serde::{Deserialize, Serialize};

/// A `Point` of a sketch runs from 0 to 100, rightwards and upwards.
pub type Point = (f64, f64);

/// An `Item` is one thing that is drawn.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Item {
    Area {
        corners: Vec<Point>,
        tone: Tone,
    },
    Line {
        points: Vec<Point>,
        pen: Pen,
    },
    /// A dot with the plain tone is small.
    Dot {
        at: Point,
        tone: Tone,
    },
    /// A handle marks the weight, or the term that the weight picks.
    Handle {
        at: Point,
    },
    /// A rank is a number on a disc, which lines pass behind.
    Rank {
        at: Point,
        rank: usize,
    },
    Label {
        at: Point,
        text: Text,
        is_minor: bool,
    },
}

/// A `Sketch` lists its items from back to front, and then its legend.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Sketch {
    pub items: Vec<Item>,
    pub pens: Vec<(Pen, Text)>,
    pub tones: Vec<(Tone, Text)>,
    pub captions: Vec<Text>,
}

impl Sketch {
    /// Draws a line through some points.
    pub fn line(&mut self, points: impl Into<Vec<Point>>, pen: Pen) {
        self.items.push(Item::Line { points: points.into(), pen });
    }

    /// Draws a closed line through some corners.
    pub fn outline(&mut self, corners: &[Point], pen: Pen) {
        let closed: Vec<Point> = corners.iter().chain(corners.first()).copied().collect();
        self.line(closed, pen);
    }

    /// Draws a dot.
    pub fn dot(&mut self, at: Point, tone: Tone) {
        self.items.push(Item::Dot { at, tone });
    }

    /// Writes a label.
    pub fn label(&mut self, at: Point, text: impl Into<Text>) {
        self.items.push(Item::Label { at, text: text.into(), is_minor: false });
    }

    /// Writes a small grey label.
    pub fn tick(&mut self, at: Point, text: impl Into<Text>) {
        self.items.push(Item::Label { at, text: text.into(), is_minor: true });
    }

    /// Names the two axes of a picture that fills the square.
    pub fn name_axes(&mut self, across: &str, up: &str) {
        self.label((106.0, 2.0), name(across));
        self.label((1.0, 108.0), name(up));
    }
}

//! A picture that is no grid of terms: lines, areas, dots and labels on a square.

use crate::show::text::{Text, Tone, name};
use serde::{Deserialize, Serialize};

/// From 0 to 100, rightwards and upwards.
pub type Point = (f64, f64);

/// Lines are told apart by their pattern, since colours have other meanings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Pen {
    Grid,
    Axis,
    Solid,
    Dashed,
    Dotted,
    Broad,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Item {
    Area {
        corners: Vec<Point>,
        tone: Tone,
    },
    /// `stands_for` is a name such as `f2`, which lights up with it.
    Line {
        points: Vec<Point>,
        pen: Pen,
        stands_for: Option<String>,
    },
    /// A plain dot is small.
    Dot {
        at: Point,
        tone: Tone,
    },
    /// The weight, or the term that it picks.
    Handle {
        at: Point,
    },
    /// A number on a disc, which lines pass behind.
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

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Sketch {
    /// From back to front.
    pub items: Vec<Item>,
    pub pens: Vec<(Pen, Text)>,
    pub tones: Vec<(Tone, Text)>,
    pub captions: Vec<Text>,
}

impl Sketch {
    pub fn line(&mut self, points: impl Into<Vec<Point>>, pen: Pen) {
        self.items.push(Item::Line { points: points.into(), pen, stands_for: None });
    }

    pub fn outline(&mut self, corners: &[Point], pen: Pen) {
        self.line(Vec::from_iter(corners.iter().chain(corners.first()).copied()), pen);
    }

    pub fn dot(&mut self, at: Point, tone: Tone) {
        self.items.push(Item::Dot { at, tone });
    }

    pub fn label(&mut self, at: Point, text: impl Into<Text>) {
        self.items.push(Item::Label { at, text: text.into(), is_minor: false });
    }

    pub fn tick(&mut self, at: Point, text: impl Into<Text>) {
        self.items.push(Item::Label { at, text: text.into(), is_minor: true });
    }

    /// Names the two axes of a picture that fills the square.
    pub fn name_axes(&mut self, across: &str, up: &str) {
        self.label((106.0, 2.0), name(across));
        self.label((1.0, 108.0), name(up));
    }
}

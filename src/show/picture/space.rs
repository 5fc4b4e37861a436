//! This module knows how much room text takes, and keeps labels from covering one another.

use super::{Ink, Label, Marker, Placed, Point, Role};
use crate::math::algebra::Ring;
use crate::show::text::Text;
use serde::Deserialize;

/// No font can be measured here, so a digit is taken to be this many ems wide, which is generous.
const DIGIT_WIDTH: f64 = 0.56;
/// A label is this many ems high, with its exponents and indices.
const LABEL_HEIGHT: f64 = 1.25;
/// A marker is this many ems high, and this much wider than its label.
const MARKER_HEIGHT: f64 = 1.42;
const MARKER_PADDING: f64 = 0.6;

/// A `Room` is the space that a picture may take, in pixels.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Room {
    pub width: f64,
    pub height: f64,
    /// No text is smaller than this. A picture shows less instead.
    pub least_text: f64,
}

impl Room {
    /// Makes a room for a picture that is read from near by.
    pub const fn new(width: f64, height: f64) -> Self {
        Self { width, height, least_text: 12.0 }
    }

    /// Returns the size of ordinary labels, which grows a little with the room.
    pub fn text_size(&self) -> f64 {
        let grown = self.width.min(self.height) / 28.0;
        grown.min(1.4 * self.least_text).max(self.least_text)
    }
}

/// Returns the width and the height of a label.
pub fn label_size(text: &Text, text_size: f64) -> Point {
    (DIGIT_WIDTH * text.width() * text_size, LABEL_HEIGHT * text_size)
}

/// Returns the width and the height of a marker that holds a label. Every marker gets its size here.
pub fn marker_size(label: &Text, text_size: f64) -> Point {
    let width = DIGIT_WIDTH * label.width() + MARKER_PADDING;
    (width.max(MARKER_HEIGHT) * text_size, MARKER_HEIGHT * text_size)
}

/// A `Seat` is where a marker stands, and which label it has room for.
#[derive(Clone)]
pub struct Seat {
    pub at: Point,
    pub size: Point,
    pub label: Text,
    pub text_size: f64,
}

impl Seat {
    /// Makes a seat that is just large enough for a label.
    pub fn new(at: Point, label: &Text, text_size: f64) -> Self {
        Self { at, size: marker_size(label, text_size), label: label.clone(), text_size }
    }

    /// Makes a seat without a label.
    pub fn blank(at: Point, size: Point) -> Self {
        Self { at, size, label: Text::default(), text_size: 0.0 }
    }

    /// Puts a marker on this seat. It neither slides nor is tied yet.
    pub fn place(self, ring: &Ring, marker: &Marker) -> Placed {
        Placed {
            key: marker.key.clone(),
            at: self.at,
            from: None,
            size: self.size,
            label: self.label,
            text_size: self.text_size,
            ink: marker.ink,
            look: marker.look,
            timing: marker.timing,
            is_struck: marker.is_struck,
            tied_to: None,
            member: marker.member,
            term: ring.term_text(&marker.term),
            coefficient: marker.coefficient.as_ref().map(ToString::to_string),
        }
    }
}

/// A `Space` remembers which rectangles of a board are taken, and holds the labels that found a place.
pub struct Space {
    size: Point,
    /// Each rectangle is a centre and a size.
    taken: Vec<(Point, Point)>,
    pub labels: Vec<Label>,
}

impl Space {
    /// Makes the space of an empty board.
    pub fn new(size: Point) -> Self {
        Self { size, taken: Vec::new(), labels: Vec::new() }
    }

    /// Takes a rectangle, whatever is there already.
    pub fn take(&mut self, at: Point, size: Point) {
        self.taken.push((at, size));
    }

    /// Takes a rectangle if it is free and lies on the board, and tells whether it did.
    pub fn claim(&mut self, at: Point, size: Point) -> bool {
        let is_inside = |at: f64, length: f64, room: f64| {
            at - length / 2.0 > -0.5 && at + length / 2.0 < room + 0.5
        };
        if !is_inside(at.0, size.0, self.size.0) || !is_inside(at.1, size.1, self.size.1) {
            return false;
        }
        for &(other, other_size) in &self.taken {
            let overlaps_across = 2.0 * (at.0 - other.0).abs() < size.0 + other_size.0 - 0.01;
            let overlaps_down = 2.0 * (at.1 - other.1).abs() < size.1 + other_size.1 - 0.01;
            if overlaps_across && overlaps_down {
                return false;
            }
        }
        self.take(at, size);
        true
    }

    /// Writes a label at the first of these places that is free. If none is, the label is left out.
    pub fn write(&mut self, places: &[Point], text: &Text, text_size: f64, role: Role, ink: Ink) {
        let (width, height) = label_size(text, text_size);
        let size = if role == Role::Turned { (height, width) } else { (width, height) };
        if let Some(&at) = places.iter().find(|&&at| self.claim(at, size)) {
            self.labels.push(Label { at, text: text.clone(), text_size, role, ink });
        }
    }
}

/// Lists the places above, below, right and left of a rectangle where another one just touches it.
pub fn around(at: Point, size: Point, other: Point) -> [Point; 4] {
    let across = (size.0 + other.0) / 2.0 + 1.0;
    let down = (size.1 + other.1) / 2.0 + 1.0;
    [(at.0, at.1 - down), (at.0, at.1 + down), (at.0 + across, at.1), (at.0 - across, at.1)]
}

/// Returns the point at this share of the way from one point to another.
pub fn between(from: Point, to: Point, share: f64) -> Point {
    (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1))
}

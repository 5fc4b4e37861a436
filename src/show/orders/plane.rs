//! This module says where a weight lies in a picture, and which weight a pointer means.
//! Floating point is used only to place things, and never to compare terms.

use crate::show::picture::sketch::Point;
use serde::{Deserialize, Serialize};

/// A pointer picks a weight whose handle is at most this far from where its own would be.
const REACH: f64 = 0.9;
/// The entries of a picked weight add up to about this at most.
const MAX_SUM: u32 = 400;
/// The arrow of a weight has this length.
const ARROW: f64 = 62.0;
/// The handle on a line of equal weight is this far from the centre.
const LINE_HANDLE: f64 = 42.0;
/// A pointer outside the picture gives this entry in place of a negative one.
const LEAST_ENTRY: f64 = 1e-9;
/// A point that is closer to a line than this lies on it.
const TOLERANCE: f64 = 1e-6;
const TRIANGLE_HEIGHT: f64 = 86.6;

/// A sketch is a square with this side.
pub(super) const SIDE: f64 = 100.0;
/// This is the centre of a sketch.
pub const CENTRE: Point = (50.0, 50.0);
/// These are the corners of the triangle of three weights: left, right and top.
pub const TRIANGLE: [Point; 3] = [(0.0, 0.0), (SIDE, 0.0), (SIDE / 2.0, TRIANGLE_HEIGHT)];

/// A `Plane` says how a picture shows a weight.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", content = "axes", rename_all = "lowercase")]
pub enum Plane {
    /// The weights of these variables are drawn: two as an arrow in a square, and three as a point
    /// of a triangle.
    Fan(Vec<usize>),
    /// Two weights are drawn as the line of equal weight through the centre.
    Line,
}

impl Plane {
    /// Returns the place of the handle by which the user drags this weight.
    pub fn handle(&self, weight: &[f64]) -> Point {
        match self {
            Self::Fan(axes) if axes.len() == 2 => scaled((weight[axes[0]], weight[axes[1]]), ARROW),
            Self::Fan(axes) => {
                let shares: Vec<f64> = axes.iter().map(|&x| weight[x]).collect();
                in_triangle(&shares)
            }
            Self::Line => {
                let (across, up) = scaled((weight[1], -weight[0]), LINE_HANDLE);
                (CENTRE.0 + across, CENTRE.1 + up)
            }
        }
    }

    /// Returns the smallest weight of whole numbers whose handle is near the pointer.
    pub fn weight_at(&self, pointer: Point) -> Vec<u32> {
        let mut exact = match self {
            Self::Fan(axes) => weight_in_fan(axes, pointer),
            Self::Line => weight_of_line(pointer),
        };
        for entry in &mut exact {
            *entry = entry.max(LEAST_ENTRY);
        }
        let target = self.handle(&exact);
        let first_near =
            (1..MAX_SUM).find(|&sum| is_near(self.handle(&rounded(&exact, sum)), target));
        let weight = rounded(&exact, first_near.unwrap_or(MAX_SUM));
        weight.into_iter().map(|entry| entry as u32).collect()
    }
}

/// Returns the exact weight at a point of the fan, in the order of the variables.
fn weight_in_fan(axes: &[usize], (across, up): Point) -> Vec<f64> {
    let drawn = if axes.len() == 2 {
        vec![across, up]
    } else {
        let top = up / TRIANGLE_HEIGHT;
        let right = across / SIDE - top / 2.0;
        vec![1.0 - right - top, right, top]
    };
    let mut weight = Vec::new();
    for x in 0..drawn.len() {
        let on_axis = axes.iter().zip(&drawn).find(|(axis, _)| **axis == x);
        weight.push(on_axis.map_or(0.0, |(_, entry)| *entry));
    }
    weight
}

/// Returns the exact weight that is perpendicular to the line from the centre to the pointer.
fn weight_of_line((x, y): Point) -> Vec<f64> {
    let across = x - CENTRE.0;
    let up = y - CENTRE.1;
    if across >= up { vec![-up, across] } else { vec![up, -across] }
}

/// Scales a weight so that its entries add up to `sum`, and then rounds each entry.
fn rounded(weight: &[f64], sum: u32) -> Vec<f64> {
    let total: f64 = weight.iter().sum();
    weight.iter().map(|entry| (entry / total * f64::from(sum)).round()).collect()
}

fn is_near((x, y): Point, (target_x, target_y): Point) -> bool {
    (x - target_x).powi(2) + (y - target_y).powi(2) <= REACH * REACH
}

/// Returns the mean of the corners of the triangle, where each corner is weighted by its share.
pub fn in_triangle(shares: &[f64]) -> Point {
    let total: f64 = shares.iter().sum();
    let across: f64 = shares.iter().zip(&TRIANGLE).map(|(share, (x, _))| share * x).sum();
    let up: f64 = shares.iter().zip(&TRIANGLE).map(|(share, (_, y))| share * y).sum();
    (across / total, up / total)
}

/// Returns the vector of this length in the same direction.
fn scaled((x, y): Point, length: f64) -> Point {
    let factor = length / (x * x + y * y).sqrt();
    (factor * x, factor * y)
}

/// Returns the corners of the whole sketch, in the form that `clipped` takes.
pub fn square() -> Vec<Vec<f64>> {
    vec![vec![0.0, 0.0], vec![SIDE, 0.0], vec![SIDE, SIDE], vec![0.0, SIDE]]
}

/// Returns the part of a convex polygon on which the affine function `height` is not negative.
/// The corners may have any number of coordinates.
pub fn clipped(corners: &[Vec<f64>], height: impl Fn(&[f64]) -> f64) -> Vec<Vec<f64>> {
    let mut kept = Vec::new();
    for (at, from) in corners.iter().enumerate() {
        let to = &corners[(at + 1) % corners.len()];
        let start = height(from);
        let end = height(to);
        if start >= 0.0 {
            kept.push(from.clone());
        }
        if start * end < 0.0 {
            let crossing = from.iter().zip(to).map(|(p, q)| p + (q - p) * start / (start - end));
            kept.push(crossing.collect());
        }
    }
    kept
}

/// Returns the corners of the part of the square that is no heavier than the point `through`, and
/// then the ends of the line that bounds this part.
pub fn lighter_side(weight: Point, through: Point) -> (Vec<Point>, Vec<Point>) {
    let (across, up) = scaled(weight, 1.0);
    let (x, y) = through;
    let height = |point: &[f64]| across * (x - point[0]) + up * (y - point[1]);
    let mut corners = Vec::new();
    let mut line = Vec::new();
    for corner in clipped(&square(), height) {
        corners.push((corner[0], corner[1]));
        if height(&corner).abs() < TOLERANCE {
            line.push((corner[0], corner[1]));
        }
    }
    (corners, line)
}

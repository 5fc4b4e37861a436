//! Where a weight lies in a picture, and which weight a pointer means. Floating point only places things.

use crate::show::picture::sketch::Point;
use serde::{Deserialize, Serialize};

/// How far a pointer may be from the weight that it picks.
const REACH: f64 = 0.9;
const MAX_SUM: u32 = 400;
const ARROW: f64 = 62.0;
pub const CENTRE: Point = (50.0, 50.0);

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", content = "axes", rename_all = "lowercase")]
pub enum Plane {
    /// Two weights are an arrow in a square, and three a point of a triangle. These are their variables.
    Fan(Vec<usize>),
    /// Two weights are the line of equal weight through the centre.
    Line,
}

impl Plane {
    /// Where the weight's handle is.
    pub fn handle(&self, weight: &[f64]) -> Point {
        match self {
            Self::Fan(axes) if axes.len() == 2 => scaled((weight[axes[0]], weight[axes[1]]), ARROW),
            Self::Fan(axes) => in_triangle(&axes.iter().map(|&x| weight[x]).collect::<Vec<_>>()),
            Self::Line => {
                let (across, up) = scaled((weight[1], -weight[0]), 42.0);
                (CENTRE.0 + across, CENTRE.1 + up)
            }
        }
    }

    /// The smallest whole weight near the pointer.
    pub fn weight_at(&self, (across, up): Point) -> Vec<u32> {
        let mut exact = match self {
            Self::Fan(axes) => {
                let top = up / TRIANGLE[2].1;
                let right = across / 100.0 - top / 2.0;
                let drawn = if axes.len() == 2 {
                    vec![across, up]
                } else {
                    vec![1.0 - right - top, right, top]
                };
                let at = |x| {
                    axes.iter().zip(&drawn).find(|(axis, _)| **axis == x).map_or(0.0, |(_, w)| *w)
                };
                (0..drawn.len()).map(at).collect()
            }
            Self::Line => {
                let (across, up) = (across - CENTRE.0, up - CENTRE.1);
                if across >= up { vec![-up, across] } else { vec![up, -across] }
            }
        };
        exact.iter_mut().for_each(|weight| *weight = weight.max(1e-9));
        let (target, total) = (self.handle(&exact), exact.iter().sum::<f64>());
        let rounded =
            |sum: u32| Vec::from_iter(exact.iter().map(|w| (w / total * f64::from(sum)).round()));
        let is_near = |weight: &Vec<f64>| {
            let (x, y) = self.handle(weight);
            (x - target.0).powi(2) + (y - target.1).powi(2) <= REACH * REACH
        };
        let found = (1..MAX_SUM).map(rounded).find(is_near).unwrap_or_else(|| rounded(MAX_SUM));
        found.into_iter().map(|weight| weight as u32).collect()
    }
}

pub const TRIANGLE: [Point; 3] = [(0.0, 0.0), (100.0, 0.0), (50.0, 86.6)];

/// The point that three shares pull towards the corners.
pub fn in_triangle(shares: &[f64]) -> Point {
    let total: f64 = shares.iter().sum();
    let along = |of: fn(&Point) -> f64| {
        shares.iter().zip(&TRIANGLE).map(|(w, p)| w * of(p)).sum::<f64>() / total
    };
    (along(|corner| corner.0), along(|corner| corner.1))
}

fn scaled((x, y): Point, length: f64) -> Point {
    let factor = length / (x * x + y * y).sqrt();
    (factor * x, factor * y)
}

pub fn square() -> Vec<Vec<f64>> {
    [[0.0, 0.0], [100.0, 0.0], [100.0, 100.0], [0.0, 100.0]].map(Vec::from).into()
}

/// The part of a convex polygon, in any number of coordinates, where `height` is not negative.
pub fn clipped(corners: &[Vec<f64>], height: impl Fn(&[f64]) -> f64) -> Vec<Vec<f64>> {
    let mut kept = Vec::new();
    for (from, to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        let (a, b) = (height(from), height(to));
        if a >= 0.0 {
            kept.push(from.clone());
        }
        if a * b < 0.0 {
            kept.push(from.iter().zip(to).map(|(p, q)| p + (q - p) * a / (a - b)).collect());
        }
    }
    kept
}

/// The part of the square that is no heavier than a point, and the line that bounds it.
pub fn lighter_side(weight: Point, through: Point) -> (Vec<Point>, Vec<Point>) {
    let (a, b) = scaled(weight, 1.0);
    let height = |p: &[f64]| a * (through.0 - p[0]) + b * (through.1 - p[1]);
    let side = clipped(&square(), height);
    let line = side.iter().filter(|p| height(p).abs() < 1e-6).map(|p| (p[0], p[1])).collect();
    (side.iter().map(|p| (p[0], p[1])).collect(), line)
}

//! This module draws the Newton polygon of each polynomial in two variables, and the Minkowski sum
//! of these polygons. Behind each polygon it shades the polyhedron, which reaches down to the axes.

use super::plane::{SIDE, lighter_side};
use crate::math::algebra::{Polynomial, Ring, Term};
use crate::show::picture::sketch::{Item, Pen, Point, Sketch};
use crate::show::text::Tone;
use crate::sorting;
use serde::Serialize;

const MAX_DRAWN: usize = 5;
const MAX_DOTS: usize = 300;
/// An axis has at most this many intervals between its numbers.
const INTERVALS: i128 = 6;
/// Up to this side, the grid has a line for every exponent.
const FINE_GRID_SIDE: i128 = 14;
/// A number this large is too wide for the vertical axis. An axis this long is numbered only once.
const WIDE_NUMBER: i128 = 1000;
/// The numbers stand this far outside the axes.
const TICK_OFFSET: f64 = -7.0;

/// The exponents of a term are a point of the lattice.
type Exponents = (i128, i128);

fn add((x, y): Exponents, (across, up): Exponents) -> Exponents {
    (x + across, y + up)
}

/// Returns the corners of the convex hull, anticlockwise, by Andrew's monotone chain.
fn hull(mut points: Vec<Exponents>) -> Vec<Exponents> {
    sorting::sort(&mut points);
    points.dedup();
    if points.len() == 1 {
        return points;
    }
    let mut corners = half_hull(&points);
    points.reverse();
    corners.extend(half_hull(&points));
    corners
}

/// Returns the chain that only turns left on its way through sorted points. The last point is left
/// out, because the other half of the hull starts there.
fn half_hull(points: &[Exponents]) -> Vec<Exponents> {
    let mut chain: Vec<Exponents> = Vec::new();
    for &next in points {
        while let [.., before, last] = chain[..]
            && !turns_left(before, last, next)
        {
            chain.pop();
        }
        chain.push(next);
    }
    chain.pop();
    chain
}

fn turns_left((px, py): Exponents, (qx, qy): Exponents, (rx, ry): Exponents) -> bool {
    (qx - px) * (ry - py) > (qy - py) * (rx - px)
}

fn minkowski_sum(first: &[Exponents], second: &[Exponents]) -> Vec<Exponents> {
    let mut sums = Vec::new();
    for &p in first {
        for &q in second {
            sums.push(add(p, q));
        }
    }
    hull(sums)
}

/// A `Polygon` is the picture of one Newton polygon, or of the Minkowski sum of them all.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Polygon {
    /// This is the index of the polynomial. It is `None` for the Minkowski sum.
    member: Option<usize>,
    sketch: Sketch,
}

/// Draws the polygon of each of the first polynomials, and then the sum of all the polygons.
/// `axes` names the two variables, and the weight picks one corner of each polygon.
pub fn sketches(
    ring: &Ring,
    axes: [usize; 2],
    system: &[Polynomial],
    weight: &[i64],
) -> Vec<Polygon> {
    let [across, up] = axes;
    let exponents = |term: &Term| (i128::from(term[across]), i128::from(term[up]));
    let direction = (weight[across] as f64, weight[up] as f64);
    let mut polygons = Vec::new();
    let mut sum = vec![(0, 0)];
    let mut sum_of_leads = (0, 0);
    for (k, polynomial) in system.iter().enumerate() {
        let points: Vec<Exponents> = polynomial.terms().map(exponents).collect();
        let lead = exponents(polynomial.lt());
        if k < MAX_DRAWN {
            polygons.push(Polygon { member: Some(k), sketch: draw(&points, lead, direction) });
        }
        sum = minkowski_sum(&sum, &hull(points));
        sum_of_leads = add(sum_of_leads, lead);
    }
    if system.len() > 1 {
        polygons.push(Polygon { member: None, sketch: draw(&sum, sum_of_leads, direction) });
    }
    for polygon in &mut polygons {
        polygon.sketch.name_axes(&ring.variables[across], &ring.variables[up]);
    }
    polygons
}

/// Returns where an exponent lies along an axis that is `side` exponents long.
fn along_axis(exponent: i128, side: i128) -> f64 {
    SIDE * exponent as f64 / side as f64
}

fn place((x, y): Exponents, side: i128) -> Point {
    (along_axis(x, side), along_axis(y, side))
}

fn places(points: &[Exponents], side: i128) -> Vec<Point> {
    points.iter().map(|&point| place(point, side)).collect()
}

/// Draws the hull of the points, and the line of equal weight through the leading one.
fn draw(points: &[Exponents], lead: Exponents, weight: Point) -> Sketch {
    let largest = points.iter().map(|&(x, y)| x.max(y)).max().unwrap_or(0);
    let side = largest.max(2) + 1;
    let corners = hull(points.to_vec());
    let shadows = corners.iter().flat_map(|&(x, y)| [(x, y), (x, 0), (0, y), (0, 0)]);
    let polyhedron = hull(shadows.collect());

    let mut sketch = Sketch::default();
    sketch.items.push(Item::Area { corners: places(&polyhedron, side), tone: Tone::Zero });
    add_grid(&mut sketch, side);
    sketch.outline(&places(&corners, side), Pen::Solid);
    let (_, level_line) = lighter_side(weight, place(lead, side));
    sketch.line(level_line, Pen::Dashed);
    let dots = if points.len() <= MAX_DOTS { points } else { &corners };
    for &dot in dots {
        if dot != lead {
            sketch.dot(place(dot, side), Tone::Plain);
        }
    }
    sketch.items.push(Item::Handle { at: place(lead, side) });
    sketch
}

fn add_grid(sketch: &mut Sketch, side: i128) {
    let number_gap = (side + INTERVALS - 1) / INTERVALS;
    let line_gap = if side <= FINE_GRID_SIDE { 1 } else { number_gap };
    let middle = INTERVALS / 2 * number_gap;
    for line in 0..=side / line_gap {
        let exponent = line * line_gap;
        let at = along_axis(exponent, side);
        let pen = if exponent == 0 { Pen::Axis } else { Pen::Grid };
        sketch.line([(at, 0.0), (at, SIDE)], pen);
        sketch.line([(0.0, at), (SIDE, at)], pen);

        let has_room = side < WIDE_NUMBER || exponent == middle;
        if exponent % number_gap == 0 && exponent < side && has_room {
            sketch.tick((at, TICK_OFFSET), exponent.to_string());
            if (1..WIDE_NUMBER).contains(&exponent) {
                sketch.tick((TICK_OFFSET, at), exponent.to_string());
            }
        }
    }
}

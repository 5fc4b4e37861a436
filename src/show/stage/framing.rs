//! This module chooses the axes for a picture. They hold every marker, and if there is room they also
//! hold the terms of the other beats, so that the picture stands still while the argument goes on.

use crate::math::algebra::{Ring, Term};
use crate::show::picture::{Axis, Board, Fill, Grid, Picture, Point, Room, Solid, Tick};
use crate::sorting::sort;

/// These sizes of a square are in ems of the least text. An ample square holds two whole terms, a fair
/// one holds one, and the least one holds only dots.
const AMPLE_SQUARE: Point = (4.0, 2.9);
const FAIR_SQUARE: Point = (2.8, 1.5);
const LEAST_SQUARE: f64 = 1.2;
/// A solid makes room for later leading terms only if each cube still has this many ems of the height.
const AMPLE_CUBE: f64 = 4.0;
/// The labels of the axes take this many ems of the room.
const MARGIN: f64 = 2.4;
/// A solid has at most this many cubes along each axis, and there are at most this many layers.
const MOST_CUBES: usize = 10;
const MOST_LAYERS: usize = 12;

/// Lays a picture out on a grid, or for three variables on layers. `later` are the leading terms that
/// a run will still meet.
pub fn grid_for(
    ring: &Ring,
    variables: &[usize],
    picture: &Picture,
    later: &[&Term],
    room: Room,
) -> Board {
    let mut terms = marked(picture);
    let marked_count = terms.len();
    terms.extend(picture.markers.iter().filter_map(|marker| marker.from.as_ref()));
    terms.extend(picture.corners.iter().map(|(_, lead)| lead));
    terms.extend(&picture.steady);
    if variables.len() == 3 {
        return layers(ring, variables, &terms, marked_count, room).board(picture);
    }
    let mut axes = Vec::new();
    let sides =
        [(room.width, AMPLE_SQUARE.0, FAIR_SQUARE.0), (room.height, AMPLE_SQUARE.1, FAIR_SQUARE.1)];
    for (&x, (pixels, ample, fair)) in variables.iter().zip(sides) {
        let fitting = |square: f64| ((pixels / room.least_text - MARGIN) / square) as usize;
        let exponents = exponents_of(&terms, x);
        // A spare row or column shows that the shading goes on. It is left out where the squares are small.
        let roomy = length_for(&exponents, 2);
        let mut length = if roomy as usize <= fitting(ample) { roomy } else { roomy - 1 }.max(4);
        let with_later = length_for(&exponents_of(later, x), 2);
        if with_later as usize <= fitting(ample).min(Axis::MOST_TICKS) {
            length = length.max(with_later);
        }
        // Squares get smaller than is fair only so that each marked term can have its own.
        let needed = ticks_for(&exponents[..marked_count]).min(fitting(LEAST_SQUARE));
        let most = fitting(fair).max(needed);
        axes.push(Axis::new(ring, x, length, &exponents, most.clamp(4, Axis::MOST_TICKS)));
    }
    Grid::new(ring, axes, room).board(picture)
}

/// Lays a picture in three variables out as the solid under its staircase.
pub fn solid_for(
    ring: &Ring,
    variables: &[usize],
    picture: &Picture,
    later: &[&Term],
    room: Room,
) -> Board {
    let mut terms = marked(picture);
    terms.extend(picture.corners.iter().map(|(_, lead)| lead));
    terms.extend(&picture.steady);
    let mut axes = Vec::new();
    for &x in variables {
        let exponents = exponents_of(&terms, x);
        let mut length = length_for(&exponents, 1).max(3);
        let with_later = length_for(&exponents_of(later, x), 1);
        if f64::from(with_later) * AMPLE_CUBE * room.least_text <= room.height {
            length = length.max(with_later);
        }
        axes.push(Axis::new(ring, x, length, &exponents, MOST_CUBES));
    }
    Solid::new(ring, axes, picture, Fill::Covered, room).board(ring, picture)
}

/// Makes layers for as many of the terms as have room. The first `marked_count` have markers.
fn layers<'a>(
    ring: &'a Ring,
    variables: &[usize],
    terms: &[&Term],
    marked_count: usize,
    room: Room,
) -> Grid<'a> {
    let mut count = terms.len();
    loop {
        let grid = layers_of(ring, variables, &terms[..count], room);
        let (width, height) = grid.square();
        let is_legible = width.min(height) >= LEAST_SQUARE * room.least_text;
        if count <= 1 || (is_legible && grid.axes[2].ticks.len() <= MOST_LAYERS) {
            return grid;
        }
        count = if count > marked_count { marked_count } else { count * 2 / 3 };
    }
}

fn layers_of<'a>(ring: &'a Ring, variables: &[usize], terms: &[&Term], room: Room) -> Grid<'a> {
    let mut axes = Vec::new();
    for &x in variables {
        let exponents = exponents_of(terms, x);
        axes.push(Axis::new(ring, x, length_for(&exponents, 1).max(2), &exponents, MOST_CUBES));
    }
    // Only the powers that occur get layers.
    let mut powers = exponents_of(terms, variables[2]);
    powers.push(0);
    sort(&mut powers);
    powers.dedup();
    axes[2].ticks = powers.into_iter().map(|n| Tick { from: n, to: n }).collect();
    Grid::new(ring, axes, room)
}

/// Lists the terms that must be seen, the one in question first.
fn marked(picture: &Picture) -> Vec<&Term> {
    picture.focus.iter().chain(picture.markers.iter().map(|marker| &marker.term)).collect()
}

fn exponents_of(terms: &[&Term], x: usize) -> Vec<u32> {
    terms.iter().map(|term| term[x]).collect()
}

/// Returns the length of an axis that reaches `beyond` past the greatest of these exponents.
fn length_for(exponents: &[u32], beyond: u32) -> u32 {
    exponents.iter().max().unwrap_or(&0).saturating_add(beyond)
}

/// Counts the ticks that give each of these exponents its own, with one for each gap.
fn ticks_for(exponents: &[u32]) -> usize {
    let mut starts = vec![0, 1];
    starts.extend(exponents.iter().flat_map(|&n| [n, n + 1]));
    sort(&mut starts);
    starts.dedup();
    starts.len()
}

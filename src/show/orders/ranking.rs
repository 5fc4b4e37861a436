//! These pictures make an order visible, by numbering the terms from the smallest up.

use super::plane::{CENTRE, Plane, SIDE, in_triangle, lighter_side};
use crate::math::algebra::{Ring, Term};
use crate::show::picture::sketch::{Item, Pen, Point, Sketch};
use crate::show::text::{Math, Tone, say};
use std::ops::Range;

/// The grid that shows a weight has this many squares along each side.
const WEIGHT_SQUARES: u32 = 7;
/// The grid that shows a path has this many squares along each side.
const PATH_SQUARES: u32 = 5;
/// In three variables, the path runs through the terms of this degree.
const TRIANGLE_DEGREE: u32 = 3;
/// The exponents stand this far outside the axes.
const TICK_OFFSET: f64 = -5.0;
/// On the triangle, each term is written this far above its number.
const TERM_OFFSET: f64 = 10.5;

/// Returns the terms of these degrees, with the smallest first.
pub fn ascending(ring: &Ring, degrees: Range<u32>) -> Vec<Term> {
    let mut terms = ring.terms_below(degrees.end);
    terms.retain(|term| degrees.contains(&(term.degree() as u32)));
    terms
}

/// Returns the middle of the square for an exponent, along an axis that has this many squares.
fn along_axis(exponent: u32, squares: u32) -> f64 {
    SIDE * (f64::from(exponent) + 0.5) / f64::from(squares)
}

fn place(term: &Term, squares: u32) -> Point {
    (along_axis(term[0], squares), along_axis(term[1], squares))
}

/// Draws the axes, and numbers the terms in the order in which they are given.
fn number_on_grid(sketch: &mut Sketch, ring: &Ring, terms: &[Term], squares: u32) {
    for exponent in 0..squares {
        let at = along_axis(exponent, squares);
        sketch.tick((at, TICK_OFFSET), exponent.to_string());
        sketch.tick((TICK_OFFSET, at), exponent.to_string());
    }
    sketch.line([(0.0, SIDE), (0.0, 0.0), (SIDE, 0.0)], Pen::Axis);
    sketch.name_axes(&ring.variables[0], &ring.variables[1]);
    for (at, term) in terms.iter().enumerate() {
        sketch.items.push(Item::Rank { at: place(term, squares), rank: at + 1 });
    }
}

/// Numbers the terms of a grid, and shades those that are lighter than the one in the centre.
/// `ring` must have two variables, and be ordered by the weight.
pub fn by_weight(ring: &Ring, weight: &[i64]) -> Sketch {
    let weight = [weight[0] as f64, weight[1] as f64];
    let (corners, level_line) = lighter_side(weight.into(), CENTRE);
    let mut sketch = Sketch::default();
    sketch.items.push(Item::Area { corners, tone: Tone::Zero });
    for line in 1..=WEIGHT_SQUARES {
        let at = SIDE * f64::from(line) / f64::from(WEIGHT_SQUARES);
        sketch.line([(at, 0.0), (at, SIDE)], Pen::Grid);
        sketch.line([(0.0, at), (SIDE, at)], Pen::Grid);
    }
    sketch.line(level_line, Pen::Dashed);
    number_on_grid(&mut sketch, ring, &ring.terms_below(WEIGHT_SQUARES), WEIGHT_SQUARES);
    sketch.items.push(Item::Handle { at: Plane::Line.handle(&weight) });

    let centre = Math(ring).term(&Term::new(&[WEIGHT_SQUARES / 2; 2]));
    sketch.pens.push((Pen::Dashed, say!("As heavy as {}", centre)));
    sketch.tones.push((Tone::Zero, "Lighter".into()));
    let caption = "The {terms} shown are numbered from the smallest. Lex breaks ties.";
    sketch.captions.push(caption.into());
    sketch
}

/// Draws the path from each term to the next greater one. In two variables it goes up to degree 4,
/// and in three it stays within degree 3.
pub fn path(ring: &Ring) -> Sketch {
    if ring.variables.len() == 2 { path_on_grid(ring) } else { path_on_triangle(ring) }
}

fn path_on_grid(ring: &Ring) -> Sketch {
    let terms = ascending(ring, 0..PATH_SQUARES);
    let places: Vec<Point> = terms.iter().map(|term| place(term, PATH_SQUARES)).collect();
    let mut sketch = Sketch::default();
    sketch.line(places, Pen::Axis);
    number_on_grid(&mut sketch, ring, &terms, PATH_SQUARES);
    sketch
}

fn place_on_triangle(term: &Term) -> Point {
    in_triangle(&[term[0].into(), term[1].into(), term[2].into()])
}

fn path_on_triangle(ring: &Ring) -> Sketch {
    let terms = ascending(ring, TRIANGLE_DEGREE..TRIANGLE_DEGREE + 1);
    let places: Vec<Point> = terms.iter().map(place_on_triangle).collect();
    let mut sketch = Sketch::default();
    sketch.line(places, Pen::Axis);
    for (at, term) in terms.iter().enumerate() {
        let (x, y) = place_on_triangle(term);
        sketch.items.push(Item::Rank { at: (x, y), rank: at + 1 });
        sketch.tick((x, y + TERM_OFFSET), Math(ring).term(term));
    }
    sketch
}

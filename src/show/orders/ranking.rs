//! Terms numbered from the smallest up, which is how an order can be seen.

use super::plane::{CENTRE, Plane, in_triangle, lighter_side};
use crate::math::algebra::{Ring, Term};
use crate::show::picture::sketch::{Item, Pen, Point, Sketch};
use crate::show::text::{Math, Tone, say};
use std::ops::Range;

const SIDE: u32 = 7;

/// The terms of these degrees, smallest first.
pub fn ascending(ring: &Ring, degrees: Range<u32>) -> Vec<Term> {
    let mut terms = ring.terms_below(degrees.end);
    terms.retain(|term| degrees.contains(&(term.degree() as u32)));
    terms
}

fn place(term: &Term, side: u32) -> Point {
    let along = |x: usize| 100.0 * (f64::from(term[x]) + 0.5) / f64::from(side);
    (along(0), along(1))
}

fn number_on_grid(sketch: &mut Sketch, ring: &Ring, terms: &[Term], side: u32) {
    for k in 0..side {
        let at = place(&Term::new(&[k, k]), side).0;
        sketch.tick((at, -5.0), k.to_string());
        sketch.tick((-5.0, at), k.to_string());
    }
    sketch.line([(0.0, 100.0), (0.0, 0.0), (100.0, 0.0)], Pen::Axis);
    sketch.name_axes(&ring.variables[0], &ring.variables[1]);
    for (at, term) in terms.iter().enumerate() {
        sketch.items.push(Item::Rank { at: place(term, side), rank: at + 1 });
    }
}

/// `ring` has two variables, and is ordered by the weight.
pub fn by_weight(ring: &Ring, weight: &[i64]) -> Sketch {
    let (mut sketch, weight) = (Sketch::default(), [weight[0] as f64, weight[1] as f64]);
    let (corners, line) = lighter_side(weight.into(), CENTRE);
    sketch.items.push(Item::Area { corners, tone: Tone::Zero });
    for at in (1..=SIDE).map(|k| 100.0 * f64::from(k) / f64::from(SIDE)) {
        sketch.line([(at, 0.0), (at, 100.0)], Pen::Grid);
        sketch.line([(0.0, at), (100.0, at)], Pen::Grid);
    }
    sketch.line(line, Pen::Dashed);
    number_on_grid(&mut sketch, ring, &ring.terms_below(SIDE), SIDE);
    sketch.items.push(Item::Handle { at: Plane::Line.handle(&weight) });
    let centre = Math(ring).term(&Term::new(&[SIDE / 2; 2]));
    sketch.pens.push((Pen::Dashed, say!("As heavy as {}", centre)));
    sketch.tones.push((Tone::Zero, "Lighter".into()));
    sketch
        .captions
        .push("The {terms} shown are numbered from the smallest. Lex breaks ties.".into());
    sketch
}

/// The way from each term to the next: in two variables up to degree 4, and in three within degree 3.
pub fn path(ring: &Ring) -> Sketch {
    let mut sketch = Sketch::default();
    if ring.variables.len() == 2 {
        let terms = ascending(ring, 0..5);
        sketch.line(Vec::from_iter(terms.iter().map(|term| place(term, 5))), Pen::Axis);
        number_on_grid(&mut sketch, ring, &terms, 5);
        return sketch;
    }
    let terms = ascending(ring, 3..4);
    let spots = Vec::from_iter(
        terms.iter().map(|term| in_triangle(&[0, 1, 2].map(|x| f64::from(term[x])))),
    );
    sketch.line(spots.clone(), Pen::Axis);
    for (at, (term, (x, y))) in terms.iter().zip(spots).enumerate() {
        sketch.items.push(Item::Rank { at: (x, y), rank: at + 1 });
        sketch.tick((x, y + 10.5), Math(ring).term(term));
    }
    sketch
}

//! Newton polygons in two variables, their polyhedra, and their Minkowski sum.

use super::plane::lighter_side;
use crate::math::algebra::{Polynomial, Ring, Term};
use crate::show::picture::sketch::{Item, Pen, Point, Sketch};
use crate::show::text::Tone;
use serde::Serialize;

const MAX_DRAWN: usize = 5;
const MAX_DOTS: usize = 300;

type Exponents = (i128, i128);

/// The corners of the convex hull, anticlockwise, by Andrew's monotone chain.
fn hull(mut points: Vec<Exponents>) -> Vec<Exponents> {
    crate::sorting::sort(&mut points);
    points.dedup();
    if points.len() == 1 {
        return points;
    }
    let half = |points: &mut dyn Iterator<Item = &Exponents>| {
        let mut chain: Vec<Exponents> = Vec::new();
        for &r in points {
            while let [.., p, q] = chain[..]
                && (q.0 - p.0) * (r.1 - p.1) <= (q.1 - p.1) * (r.0 - p.0)
            {
                chain.pop();
            }
            chain.push(r);
        }
        chain.pop();
        chain
    };
    [half(&mut points.iter()), half(&mut points.iter().rev())].concat()
}

fn minkowski_sum(a: &[Exponents], b: &[Exponents]) -> Vec<Exponents> {
    hull(a.iter().flat_map(|p| b.iter().map(move |q| (p.0 + q.0, p.1 + q.1))).collect())
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Polygon {
    /// Its polynomial, unless it is the sum of all.
    member: Option<usize>,
    sketch: Sketch,
}

/// One for each of the first polynomials, then for the sum of all.
pub fn sketches(
    ring: &Ring,
    axes: [usize; 2],
    system: &[Polynomial],
    weight: &[i64],
) -> Vec<Polygon> {
    let place = |term: &Term| (term[axes[0]].into(), term[axes[1]].into());
    let draw = |points: &[Exponents], lead| {
        let mut sketch = polygon(points, lead, (weight[axes[0]] as f64, weight[axes[1]] as f64));
        sketch.name_axes(&ring.variables[axes[0]], &ring.variables[axes[1]]);
        sketch
    };
    let (mut sketches, mut sum, mut leads) = (Vec::new(), vec![(0, 0)], (0, 0));
    for (k, g) in system.iter().enumerate() {
        let (points, lead): (Vec<Exponents>, Exponents) =
            (g.terms().map(place).collect(), place(g.lt()));
        if k < MAX_DRAWN {
            sketches.push(Polygon { member: Some(k), sketch: draw(&points, lead) });
        }
        (sum, leads) = (minkowski_sum(&sum, &hull(points)), (leads.0 + lead.0, leads.1 + lead.1));
    }
    if system.len() > 1 {
        sketches.push(Polygon { member: None, sketch: draw(&sum, leads) });
    }
    sketches
}

fn polygon(points: &[Exponents], lead: Exponents, weight: Point) -> Sketch {
    let mut sketch = Sketch::default();
    let side = points.iter().map(|p| p.0.max(p.1)).max().unwrap_or(0).max(2) + 1;
    let place =
        |p: &Exponents| (100.0 * p.0 as f64 / side as f64, 100.0 * p.1 as f64 / side as f64);
    let corners = hull(points.to_vec());
    let shadows = corners.iter().flat_map(|&(x, y)| [(x, y), (x, 0), (0, y), (0, 0)]);
    sketch.items.push(Item::Area {
        corners: hull(shadows.collect()).iter().map(place).collect(),
        tone: Tone::Zero,
    });
    let step = (side + 5) / 6;
    let gap = if side <= 14 { 1 } else { step };
    for k in (0..=side / gap).map(|k| k * gap) {
        let (at, pen) = (place(&(k, k)).0, if k == 0 { Pen::Axis } else { Pen::Grid });
        sketch.line([(at, 0.0), (at, 100.0)], pen);
        sketch.line([(0.0, at), (100.0, at)], pen);
        if k % step == 0 && k < side && (side < 1000 || k == 3 * step) {
            sketch.tick((at, -7.0), k.to_string());
            if (1..1000).contains(&k) {
                sketch.tick((-7.0, at), k.to_string());
            }
        }
    }
    sketch.outline(&Vec::from_iter(corners.iter().map(place)), Pen::Solid);
    sketch.line(lighter_side(weight, place(&lead)).1, Pen::Dashed);
    let dots = if points.len() <= MAX_DOTS { points } else { &corners };
    dots.iter().filter(|&&p| p != lead).for_each(|p| sketch.dot(place(p), Tone::Plain));
    sketch.items.push(Item::Handle { at: place(&lead) });
    sketch
}

//! Plane curves, traced through a grid on which the signs of their polynomials are exact.

use super::sketch::{Item, Pen, Point, Sketch};
use crate::error::Result;
use crate::math::algebra::{
    Integer, Monomial, Polynomial, Rational, Ring, cofactor, gcd, over_one_denominator,
};
use crate::math::budget::Budget;
use crate::show::text::{Formula, Tone, say};
use dashu_int::ops::BitTest;
use num_traits::{Signed, Zero};
use std::collections::BTreeMap;

const CELLS: usize = 256;
const MAX_DEGREE: u64 = 120;
const WORK_FOR_FACTORS: u64 = 20_000_000;
const PENS: [Pen; 4] = [Pen::Solid, Pen::Dashed, Pen::Dotted, Pen::Broad];

/// A square of the plane, with its side divided into ticks.
pub struct Window {
    /// The variables across and up.
    axes: [usize; 2],
    corner: [Rational; 2],
    tick: Rational,
    ticks: usize,
}

impl Window {
    /// Holds all the points, unless `zoom` is above 0.
    pub fn around(axes: [usize; 2], points: &[[Rational; 2]], zoom: i32) -> Self {
        let number = |n: i32| Rational::from_integer(n.into());
        let range = |axis: usize| {
            let values = || points.iter().map(|point| point[axis].clone());
            [values().min().unwrap_or_default(), values().max().unwrap_or_default()]
        };
        let ranges = [range(0), range(1)];
        let spread = ranges.iter().map(|[low, high]| high - low).max().unwrap_or_default();
        let side = (spread * number(3) / number(2)).max(number(4)) / number(2).pow(zoom);
        let mut unit = number(1);
        while &unit * number(8) >= side {
            unit /= number(10);
        }
        while &unit * number(80) < side {
            unit *= number(10);
        }
        let mut lengths = [2, 5, 10].map(|n| &unit * number(n)).into_iter();
        let tick = lengths.find(|tick| tick * number(8) >= side).unwrap_or(unit);
        let half = (side / &tick / number(2)).ceil();
        let corner =
            ranges.map(|[low, high]| (((low + high) / number(2) / &tick).round() - &half) * &tick);
        Self { axes, corner, tick, ticks: 2 * usize::try_from(half.to_integer()).unwrap_or(4) }
    }

    fn side(&self) -> Rational {
        &self.tick * Integer::from(self.ticks)
    }

    fn place(&self, point: &[Rational; 2]) -> Point {
        let along = |axis: usize| {
            let part = (&point[axis] - &self.corner[axis]) / self.side();
            100.0 * ratio(part.numer(), part.denom())
        };
        (along(0), along(1))
    }

    /// The grid lines, as numerators over one denominator. They are shifted a little, so that a
    /// line such as x = 1 runs between them.
    fn grid(&self, axis: usize) -> (Vec<Integer>, Integer) {
        let at = |k: usize| {
            &self.corner[axis]
                + self.side() * Rational::new((8 * k + 1 + 2 * axis).into(), (8 * CELLS).into())
        };
        over_one_denominator(Vec::from_iter((0..CELLS).map(at)).iter())
    }
}

fn ratio(above: &Integer, below: &Integer) -> f64 {
    let shift = above.bit_len().max(below.bit_len()).saturating_sub(60);
    (above >> shift).to_f64().value() / (below >> shift).to_f64().value()
}

/// Each curve comes with its label and the name that lights it up.
pub fn sketch(
    ring: &Ring,
    curves: &[(Formula, String, &Polynomial)],
    points: &[[Rational; 2]],
    window: &Window,
    budget: &mut Budget,
) -> Result<Sketch> {
    let mut sketch = Sketch::default();
    for k in 0..=window.ticks {
        let at = 100.0 * k as f64 / window.ticks as f64;
        let [x, y] = [0, 1].map(|axis| &window.corner[axis] + &window.tick * Integer::from(k));
        let pen = |value: &Rational| if value.is_zero() { Pen::Axis } else { Pen::Grid };
        sketch.line([(at, 0.0), (at, 100.0)], pen(&x));
        sketch.line([(0.0, at), (100.0, at)], pen(&y));
        for (place, value) in [((at, -5.0), x), ((-6.5, at), y)] {
            if k % 2 == 0 || window.ticks <= 6 {
                let value = ratio(value.numer(), value.denom());
                let is_long = value.to_string().len() > 6;
                sketch.tick(
                    place,
                    if is_long { format!("{value:.1e}") } else { value.to_string() }
                        .replace('-', "−"),
                );
            }
        }
    }
    sketch.name_axes(&ring.variables[window.axes[0]], &ring.variables[window.axes[1]]);
    let drawn = curves.iter().filter(|curve| curve.2.degree() <= MAX_DEGREE).zip(PENS);
    for ((label, name, f), pen) in drawn {
        let f = without_repeats(ring, f, &mut Budget::of_work(WORK_FOR_FACTORS))
            .unwrap_or((*f).clone());
        let lines = joined(crossings(&values(&f, window, budget)?));
        let words = if lines.is_empty() { ": no curve in sight" } else { "" };
        sketch.pens.push((pen, say!("{}{}", label, words)));
        sketch.items.extend(lines.into_iter().map(|points| Item::Line {
            points,
            pen,
            stands_for: Some(name.clone()),
        }));
    }
    if sketch.pens.len() < curves.len() {
        sketch.captions.push(say!(
            "At most {} curves are drawn, of degree up to {}.",
            PENS.len(),
            MAX_DEGREE
        ));
    }
    for (x, y) in points.iter().map(|point| window.place(point)) {
        if (0.0..=100.0).contains(&x) && (0.0..=100.0).contains(&y) {
            sketch.dot((x, y), Tone::New);
        }
    }
    Ok(sketch)
}

/// A repeated factor does not change sign across its curve.
fn without_repeats(ring: &Ring, f: &Polynomial, budget: &mut Budget) -> Result<Polynomial> {
    let mut common = f.clone();
    for x in 0..ring.variables.len() {
        let lowered = |m: &Monomial| Monomial {
            coefficient: &m.coefficient * Integer::from(m.term[x]),
            term: m.term.clone().with(x, m.term[x].saturating_sub(1)),
        };
        common =
            gcd(ring, &common, &ring.sum(f.monomials().iter().map(lowered).collect()), budget)?;
    }
    cofactor(ring, f, &common, budget)
}

/// Row by row, all times one positive number.
fn values(f: &Polynomial, window: &Window, budget: &mut Budget) -> Result<Vec<Vec<Integer>>> {
    let ([x, y], [(across, across_unit), (up, up_unit)]) =
        (window.axes, [0, 1].map(|axis| window.grid(axis)));
    let [width, height] =
        [x, y].map(|axis| f.terms().map(|term| term[axis] as usize).max().unwrap_or(0));
    let mut table = vec![vec![Integer::ZERO; height + 1]; width + 1];
    let (numerators, _) = over_one_denominator(f.monomials().iter().map(|m| &m.coefficient));
    for (term, c) in f.terms().zip(numerators) {
        let (a, b) = (term[x] as usize, term[y] as usize);
        table[a][b] = c * across_unit.pow(width - a) * up_unit.pow(height - b);
    }
    let horner =
        |f: &[Integer], at: &Integer| f.iter().rev().fold(Integer::ZERO, |sum, c| sum * at + c);
    let row = |at: &Integer| {
        budget.spend(CELLS * (width + 1) * (f.coefficient_bits() / 64 + 20))?;
        let restricted = Vec::from_iter(table.iter().map(|column| horner(column, at)));
        Ok(across.iter().map(|at| horner(&restricted, at)).collect())
    };
    up.iter().map(row).collect()
}

/// An edge of the grid: the column and row of its start, and whether it runs upwards.
type Edge = (usize, usize, bool);

/// For each edge on which the sign changes, where it does, and the edges that the curve goes on to.
fn crossings(values: &[Vec<Integer>]) -> BTreeMap<Edge, (Point, Vec<Edge>)> {
    let crossing = |edge @ (column, row, is_up): Edge| {
        let (from, to) =
            (&values[row][column], &values[row + usize::from(is_up)][column + usize::from(!is_up)]);
        (from.is_negative() != to.is_negative()).then(|| {
            let share = ratio(from, &(from - to));
            let (right, up) = if is_up { (0.0, share) } else { (share, 0.0) };
            let place =
                |k: usize, more: f64| (1e4 * (k as f64 + more) / CELLS as f64).round() / 100.0;
            (edge, (place(column, right + 0.125), place(row, up + 0.375)))
        })
    };
    let mut found = BTreeMap::new();
    for (column, row) in
        (0..CELLS - 1).flat_map(|row| (0..CELLS - 1).map(move |column| (column, row)))
    {
        let sides = [
            (column, row, false),
            (column, row + 1, false),
            (column, row, true),
            (column + 1, row, true),
        ];
        // Where all four sides are crossed, the branches are drawn as crossing.
        for ends in Vec::from_iter(sides.into_iter().filter_map(crossing)).chunks_exact(2) {
            for (&(edge, at), &(other, _)) in [(&ends[0], &ends[1]), (&ends[1], &ends[0])] {
                found.entry(edge).or_insert((at, Vec::new())).1.push(other);
            }
        }
    }
    found
}

/// Unbroken lines, so that dashes run on.
fn joined(mut crossings: BTreeMap<Edge, (Point, Vec<Edge>)>) -> Vec<Vec<Point>> {
    let mut lines = Vec::new();
    while let Some((_, (start, neighbours))) = crossings.pop_first() {
        let mut line = vec![start];
        for &neighbour in &neighbours {
            line.reverse();
            let (mut next, before) = (Some(neighbour), line.len());
            while let Some((at, further)) = next.and_then(|edge| crossings.remove(&edge)) {
                line.push(at);
                next = further.into_iter().find(|edge| crossings.contains_key(edge));
            }
            if line.len() == before {
                line.push(line[0]);
            }
        }
        lines.push(line);
    }
    lines
}

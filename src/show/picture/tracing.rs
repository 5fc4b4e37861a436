//! This module traces the curve f = 0 by marching squares. The sign of f is computed exactly at each
//! point of a fine grid, and the curve crosses each edge of the grid whose ends differ in sign.

use super::Point;
use super::window::{Window, ratio};
use crate::error::Result;
use crate::math::algebra::{
    Integer, Monomial, Polynomial, Ring, cofactor, gcd, over_one_denominator,
};
use crate::math::budget::Budget;
use num_traits::Signed;
use std::collections::BTreeMap;

/// The grid has this many points along each side.
const SAMPLES: usize = 256;
/// The grid is shifted by these eighths of a step, across and up.
const SHIFT: [usize; 2] = [1, 3];
const WORK_FOR_FACTORS: u64 = 20_000_000;

/// An `Edge` of the grid starts at a column and a row, and runs to the right or upwards.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Edge {
    column: usize,
    row: usize,
    is_upright: bool,
}

/// A `Crossing` is where the curve meets an edge, with the edges that it goes on to.
struct Crossing {
    at: Point,
    neighbours: Vec<Edge>,
}

/// Returns the unbroken lines of a curve. Their coordinates are shares of the window's side.
pub fn trace(
    ring: &Ring,
    f: &Polynomial,
    window: &Window,
    budget: &mut Budget,
) -> Result<Vec<Vec<Point>>> {
    let square_free = without_repeats(ring, f, &mut Budget::of_work(WORK_FOR_FACTORS));
    let values = values(square_free.as_ref().unwrap_or(f), window, budget)?;
    Ok(joined(crossings(&values)))
}

/// Divides out repeated factors, since f does not change its sign across their curves.
fn without_repeats(ring: &Ring, f: &Polynomial, budget: &mut Budget) -> Result<Polynomial> {
    let mut common = f.clone();
    for x in 0..ring.variables.len() {
        let derivative = ring.sum(f.monomials().iter().map(|m| derivative(m, x)).collect());
        common = gcd(ring, &common, &derivative, budget)?;
    }
    cofactor(ring, f, &common, budget)
}

fn derivative(Monomial { coefficient, term }: &Monomial, x: usize) -> Monomial {
    let lowered = term.clone().with(x, term[x].saturating_sub(1));
    Monomial { coefficient: coefficient * Integer::from(term[x]), term: lowered }
}

/// Returns the values of f on the grid, row by row. All are multiplied by one positive number, which
/// makes them integers.
fn values(f: &Polynomial, window: &Window, budget: &mut Budget) -> Result<Vec<Vec<Integer>>> {
    let [x, y] = window.axes;
    let (columns, column_denominator) = window.samples(0, SAMPLES, SHIFT[0]);
    let (rows, row_denominator) = window.samples(1, SAMPLES, SHIFT[1]);
    let degree_in =
        |variable: usize| f.terms().map(|term| term[variable] as usize).max().unwrap_or(0);
    let x_degree = degree_in(x);
    let y_degree = degree_in(y);

    let mut coefficients = vec![vec![Integer::ZERO; y_degree + 1]; x_degree + 1];
    let (numerators, _) = over_one_denominator(f.monomials().iter().map(|m| &m.coefficient));
    for (term, numerator) in f.terms().zip(numerators) {
        let a = term[x] as usize;
        let b = term[y] as usize;
        coefficients[a][b] =
            numerator * column_denominator.pow(x_degree - a) * row_denominator.pow(y_degree - b);
    }

    let work_for_a_row = SAMPLES * (x_degree + 1) * (f.coefficient_bits() / 64 + 20);
    let mut values = Vec::new();
    for height in &rows {
        budget.spend(work_for_a_row)?;
        let on_row: Vec<Integer> = coefficients.iter().map(|in_y| horner(in_y, height)).collect();
        values.push(columns.iter().map(|at| horner(&on_row, at)).collect());
    }
    Ok(values)
}

fn horner(coefficients: &[Integer], at: &Integer) -> Integer {
    coefficients.iter().rev().fold(Integer::ZERO, |sum, next| sum * at + next)
}

/// Finds where the sign changes along an edge, if it does.
fn crossing_on(values: &[Vec<Integer>], Edge { column, row, is_upright }: Edge) -> Option<Point> {
    let from = &values[row][column];
    let to = if is_upright { &values[row + 1][column] } else { &values[row][column + 1] };
    if from.is_negative() == to.is_negative() {
        return None;
    }
    let along = ratio(from, &(from - to));
    let (right, up) = if is_upright { (0.0, along) } else { (along, 0.0) };
    let share = |k: usize, more: f64, axis: usize| {
        (k as f64 + more + SHIFT[axis] as f64 / 8.0) / SAMPLES as f64
    };
    Some((share(column, right, 0), share(row, up, 1)))
}

fn crossings(values: &[Vec<Integer>]) -> BTreeMap<Edge, Crossing> {
    let mut found = BTreeMap::new();
    for row in 0..SAMPLES - 1 {
        for column in 0..SAMPLES - 1 {
            let sides = [
                Edge { column, row, is_upright: false },
                Edge { column, row: row + 1, is_upright: false },
                Edge { column, row, is_upright: true },
                Edge { column: column + 1, row, is_upright: true },
            ];
            let crossed =
                sides.into_iter().filter_map(|edge| Some((edge, crossing_on(values, edge)?)));
            // Where all four sides are crossed, the two branches are drawn as crossing each other.
            for ends in crossed.collect::<Vec<_>>().chunks_exact(2) {
                for ((edge, at), (other, _)) in [(ends[0], ends[1]), (ends[1], ends[0])] {
                    let crossing =
                        found.entry(edge).or_insert(Crossing { at, neighbours: Vec::new() });
                    crossing.neighbours.push(other);
                }
            }
        }
    }
    found
}

/// Joins the crossings into unbroken lines, so that a pattern of dashes runs on.
fn joined(mut crossings: BTreeMap<Edge, Crossing>) -> Vec<Vec<Point>> {
    let mut lines = Vec::new();
    while let Some((_, start)) = crossings.pop_first() {
        let mut line = vec![start.at];
        for neighbour in start.neighbours {
            line.reverse();
            let length_before = line.len();
            let mut next = Some(neighbour);
            while let Some(crossing) = next.and_then(|edge| crossings.remove(&edge)) {
                line.push(crossing.at);
                next = crossing.neighbours.into_iter().find(|edge| crossings.contains_key(edge));
            }
            // The first direction has come all the way round, so the line is closed.
            if line.len() == length_before {
                line.push(line[0]);
            }
        }
        lines.push(line);
    }
    lines
}

//! When two admissible matrices give the same order (the thesis's definition 7.10 and lemma 7.13).
//!
//! A row matters only where the rows above it tie. So only its part orthogonal to those rows counts,
//! and only that part's direction.

use super::matrix::{terms_apart_by, weigh};
use crate::error::{Error, Result};
use crate::math::algebra::Integer;
use crate::math::budget::Budget;
use num_integer::Integer as _;
use num_traits::Signed;

type Vector = Vec<Integer>;

/// The exponents of a small difference lie within this, in at most so many variables.
const SMALL: (i64, usize) = (4, 4);

fn dot(u: &Vector, v: &Vector) -> Integer {
    u.iter().zip(v).map(|(a, b)| a * b).sum()
}

/// The shortest vector in the direction of a·u − b·v.
fn direction(a: &Integer, u: &Vector, b: &Integer, v: &Vector) -> Vector {
    let sum = Vector::from_iter(u.iter().zip(v).map(|(x, y)| a * x - b * y));
    let nonzero = sum.iter().filter(|entry| !entry.is_zero());
    let content = nonzero.fold(Integer::ZERO, |all, entry| all.gcd(entry)).max(Integer::ONE);
    sum.into_iter().map(|entry| entry / &content).collect()
}

fn directions(rows: &[Vec<i64>], budget: &mut Budget) -> Result<Vec<Vector>> {
    let mut found = Vec::<Vector>::new();
    for row in rows {
        let row = Vector::from_iter(row.iter().map(|&entry| entry.into()));
        let mut rest = direction(&Integer::ONE, &row, &Integer::ZERO, &row);
        for above in &found {
            budget.spend(20 * row.len() * found.len() * found.len())?;
            rest = direction(&dot(above, above), &rest, &dot(&rest, above), above);
        }
        found.extend(rest.iter().any(|entry| !entry.is_zero()).then_some(rest));
    }
    Ok(found)
}

fn is_above_one(rows: &[Vec<i64>], difference: &Vector) -> bool {
    let mut weights = rows.iter().map(|row| weigh(row, difference.iter().cloned()));
    weights.find(|weight| !weight.is_zero()).is_some_and(|weight| weight.is_positive())
}

/// The exponents of two terms, of which `first` puts the one above and `second` the other.
/// `None` if the orders are the same.
pub fn disagreement(
    first: &[Vec<i64>],
    second: &[Vec<i64>],
    budget: &mut Budget,
) -> Result<Option<[Vector; 2]>> {
    let (ours, theirs) = (directions(first, budget)?, directions(second, budget)?);
    let Some((u, v)) = ours.iter().zip(&theirs).find(|(u, v)| u != v) else { return Ok(None) };
    // It ties on the rows above, and lies on the positive side of u and the negative side of v.
    let across = dot(u, v).max(Integer::ZERO);
    let sure = match across.is_zero() {
        true => direction(&Integer::ONE, u, &Integer::ONE, v),
        false => direction(&(&across + dot(v, v)), u, &(&across + dot(u, u)), v),
    };
    let (width, count) = (2 * SMALL.0 + 1, u.len());
    let codes = 0..if count <= SMALL.1 { width.pow(count as u32) } else { 0 };
    let small = codes.map(|code: i64| {
        (0..count).map(|x| Integer::from(code / width.pow(x as u32) % width - SMALL.0)).collect()
    });
    let parts = |d: &Vector| is_above_one(first, d) && !is_above_one(second, d);
    let size = |d: &Vector| d.iter().map(Integer::abs).sum::<Integer>();
    let difference =
        small.chain([sure]).filter(parts).min_by_key(size).ok_or_else(Error::unverified)?;
    Ok(Some(terms_apart_by(&difference)))
}

/// Adds to each row enough of those above it. `None` if an entry grows past 64 bits.
pub fn without_negatives(rows: &[Vec<i64>], budget: &mut Budget) -> Result<Option<Vec<Vec<i64>>>> {
    let mut raised = Vec::<Vec<i64>>::new();
    for row in rows {
        let mut row = row.clone();
        // In an admissible matrix, some positive entry stands above each negative one.
        for above in raised.iter().rev() {
            let lacking = row.iter().zip(above).filter(|&(&entry, &over)| entry < 0 && over > 0);
            let times = lacking.map(|(entry, &over)| entry.div_euclid(over).saturating_neg()).max();
            let raise = |(entry, over): (&i64, &i64)| {
                entry.checked_add(over.checked_mul(times.unwrap_or(0))?)
            };
            let Some(sum) = row.iter().zip(above).map(raise).collect() else { return Ok(None) };
            row = sum;
        }
        raised.push(row);
    }
    match disagreement(rows, &raised, budget)? {
        None => Ok(Some(raised)),
        Some(_) => Err(Error::unverified()),
    }
}

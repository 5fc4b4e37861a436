//! This module decides whether two admissible matrices give the same term order. It follows
//! definition 7.10 and lemma 7.13 of Perry's thesis.
//!
//! A row matters only where the rows above it tie. So only its part orthogonal to those rows
//! counts, and only the direction of that part. The Gram–Schmidt process finds these directions,
//! and two orders are the same exactly when their directions are.
//!
//! To compare two terms, it is enough to know the difference of their exponents. So a disagreement
//! is searched for as one vector.

use super::matrix::{primitive, terms_apart_by, weigh};
use crate::error::{Error, Result};
use crate::math::algebra::Integer;
use crate::math::budget::Budget;
use num_traits::Signed;

type Vector = Vec<Integer>;

/// A difference is small if each of its entries is at most this far from 0.
const SMALL_ENTRY: i64 = 4;

/// The small differences are all tried if there are at most this many variables.
const FEW_VARIABLES: usize = 4;

/// Returns the exponents of two terms on which the orders disagree: `first` makes the first term
/// the greater, and `second` does not. Returns `None` if the orders are the same.
pub fn disagreement(
    first: &[Vec<i64>],
    second: &[Vec<i64>],
    budget: &mut Budget,
) -> Result<Option<[Vector; 2]>> {
    let first_directions = directions(first, budget)?;
    let second_directions = directions(second, budget)?;
    let mut side_by_side = first_directions.iter().zip(&second_directions);
    let Some((u, v)) = side_by_side.find(|(u, v)| u != v) else { return Ok(None) };

    // The separating vector is sure to do, but a small difference makes a better example.
    let candidates = small_differences(u.len()).chain([separating_vector(u, v)]);
    let disputed = candidates
        .filter(|difference| is_positive(first, difference) && !is_positive(second, difference));
    let smallest = disputed.min_by_key(total_degree).ok_or_else(Error::unverified)?;
    Ok(Some(terms_apart_by(&smallest)))
}

/// Returns a matrix for the same order that has no negative entry, by adding to each row enough of
/// the rows above it. Returns `None` if an entry grows past 64 bits.
pub fn without_negatives(rows: &[Vec<i64>], budget: &mut Budget) -> Result<Option<Vec<Vec<i64>>>> {
    let mut raised: Vec<Vec<i64>> = Vec::new();
    for row in rows {
        let mut row = row.clone();
        // In an admissible matrix, some positive entry stands above each negative one.
        for above in raised.iter().rev() {
            let Some(sum) = raised_by(&row, above) else { return Ok(None) };
            row = sum;
        }
        raised.push(row);
    }
    if disagreement(rows, &raised, budget)?.is_some() {
        return Err(Error::unverified());
    }
    Ok(Some(raised))
}

/// Adds to `row` the least multiple of `above` that leaves no negative entry under a positive one.
/// Returns `None` if an entry overflows.
fn raised_by(row: &[i64], above: &[i64]) -> Option<Vec<i64>> {
    let mut times = 0;
    for (&entry, &entry_above) in row.iter().zip(above) {
        if entry < 0 && entry_above > 0 {
            let needed = entry.div_euclid(entry_above).saturating_neg();
            times = times.max(needed);
        }
    }
    let mut sum = Vec::new();
    for (&entry, &entry_above) in row.iter().zip(above) {
        let added = entry_above.checked_mul(times)?;
        sum.push(entry.checked_add(added)?);
    }
    Some(sum)
}

/// Returns the part of each row that is orthogonal to the rows above it, as a primitive vector. A
/// row that depends on those above it is left out.
fn directions(rows: &[Vec<i64>], budget: &mut Budget) -> Result<Vec<Vector>> {
    let mut found: Vec<Vector> = Vec::new();
    for row in rows {
        let mut rest = primitive(row.iter().map(|&entry| entry.into()).collect());
        for above in &found {
            budget.spend(projection_work(row.len(), found.len()))?;
            rest = direction(&dot(above, above), &rest, &dot(&rest, above), above);
        }
        if rest.iter().any(|entry| !entry.is_zero()) {
            found.push(rest);
        }
    }
    Ok(found)
}

/// Estimates the work of one projection. The entries grow longer with each row that has been found.
fn projection_work(columns: usize, rows_found: usize) -> usize {
    20 * columns * rows_found * rows_found
}

/// Returns a vector on the positive side of u and on the negative side of v, for two different
/// directions. It is a combination of the two, so it ties on every row above them.
fn separating_vector(u: &Vector, v: &Vector) -> Vector {
    let overlap = dot(u, v);
    if !overlap.is_positive() {
        return direction(&Integer::ONE, u, &Integer::ONE, v);
    }
    let times_u = &overlap + dot(v, v);
    let times_v = &overlap + dot(u, u);
    direction(&times_u, u, &times_v, v)
}

/// Lists every small difference, or none if there are too many variables.
fn small_differences(variables: usize) -> impl Iterator<Item = Vector> {
    let base = 2 * SMALL_ENTRY + 1;
    let count = if variables <= FEW_VARIABLES { base.pow(variables as u32) } else { 0 };
    // The digits of each number in this base give the entries of one difference.
    (0..count).map(move |number| {
        let digits = (0..variables).map(|x| number / base.pow(x as u32) % base);
        digits.map(|digit| Integer::from(digit - SMALL_ENTRY)).collect()
    })
}

/// Returns whether the order makes t greater than t′, given the difference of their exponents.
fn is_positive(rows: &[Vec<i64>], difference: &Vector) -> bool {
    for row in rows {
        let weight = weigh(row, difference.iter().cloned());
        if !weight.is_zero() {
            return weight.is_positive();
        }
    }
    false
}

/// Returns the sum of the degrees of the two coprime terms that have this difference.
fn total_degree(difference: &Vector) -> Integer {
    difference.iter().map(Integer::abs).sum()
}

fn dot(u: &Vector, v: &Vector) -> Integer {
    u.iter().zip(v).map(|(a, b)| a * b).sum()
}

/// Returns the primitive vector in the direction of a·u − b·v.
fn direction(a: &Integer, u: &Vector, b: &Integer, v: &Vector) -> Vector {
    primitive(u.iter().zip(v).map(|(x, y)| a * x - b * y).collect())
}

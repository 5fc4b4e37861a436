//! This module finds out why a matrix gives no term order, and finds terms that show it.
//!
//! A matrix compares two terms by the first row that gives their exponents different weights. It is
//! admissible if it makes every variable greater than 1, and if no two different terms tie on every
//! row. The second condition says that its columns are linearly independent.

use crate::error::{Error, Result};
use crate::math::algebra::{Field, IndependentVectors, Integer, over_one_denominator};
use crate::math::budget::Budget;
use num_integer::Integer as _;

/// A `Flaw` is a reason why a matrix is not admissible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// The first non-zero entry in the variable's column is negative, and stands in this row.
    BelowOne { variable: usize, row: usize },
    /// These are the exponents of two different terms to which every row gives the same weight.
    Tie([Vec<Integer>; 2]),
}

/// Returns each variable that the matrix makes smaller than 1, and then one tie if there is any.
/// The list is empty for an admissible matrix.
pub fn flaws(rows: &[Vec<i64>], variables: usize, budget: &mut Budget) -> Result<Vec<Flaw>> {
    let mut flaws = Vec::new();
    for variable in 0..variables {
        if let Some(row) = rows.iter().position(|row| row[variable] != 0)
            && rows[row][variable] < 0
        {
            flaws.push(Flaw::BelowOne { variable, row });
        }
    }
    if let Some(difference) = kernel_vector(rows, variables, budget)? {
        flaws.push(Flaw::Tie(terms_apart_by(&difference)));
    }
    Ok(flaws)
}

/// Returns a non-zero vector to which every row gives the weight 0, if there is one. It comes from
/// the first column that is a combination of the columns before it.
fn kernel_vector(
    rows: &[Vec<i64>],
    variables: usize,
    budget: &mut Budget,
) -> Result<Option<Vec<Integer>>> {
    let mut columns = IndependentVectors::new(&Field::Rationals);
    for x in 0..variables {
        let column: Vec<Integer> = rows.iter().map(|row| Integer::from(row[x])).collect();
        let Some(multipliers) = columns.express_or_keep(&column, budget)? else { continue };
        let (mut vector, denominator) = over_one_denominator(multipliers.iter());
        vector.push(-denominator);
        vector.resize(variables, Integer::ZERO);
        if rows.iter().any(|row| !weigh(row, vector.clone()).is_zero()) {
            return Err(Error::unverified());
        }
        return Ok(Some(vector));
    }
    Ok(None)
}

/// Returns the weight that a row gives to these exponents, which is their dot product.
pub fn weigh(row: &[i64], exponents: impl IntoIterator<Item = impl Into<Integer>>) -> Integer {
    row.iter().zip(exponents).map(|(&entry, exponent)| exponent.into() * entry).sum()
}

/// Returns the exponents of the two coprime terms whose exponents have this difference.
pub fn terms_apart_by(difference: &[Integer]) -> [Vec<Integer>; 2] {
    [positive_part(difference, 1), positive_part(difference, -1)]
}

/// Multiplies the vector by `sign`, and replaces each negative entry by 0.
fn positive_part(vector: &[Integer], sign: i8) -> Vec<Integer> {
    vector.iter().map(|entry| (entry * sign).max(Integer::ZERO)).collect()
}

/// Divides a vector by the gcd of its entries, which keeps its direction. The zero vector stays as
/// it is.
pub fn primitive(vector: Vec<Integer>) -> Vec<Integer> {
    let mut gcd = Integer::ZERO;
    for entry in &vector {
        if !entry.is_zero() {
            gcd = gcd.gcd(entry);
        }
    }
    if gcd.is_zero() {
        return vector;
    }
    vector.into_iter().map(|entry| entry / &gcd).collect()
}

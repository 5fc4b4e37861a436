//! Why a matrix gives no term order, in terms that show it.

use crate::error::{Error, Result};
use crate::math::algebra::{Field, IndependentVectors, Integer, over_one_denominator};
use crate::math::budget::Budget;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// The first entry other than 0 in the variable's column is negative.
    BelowOne { variable: usize, row: usize },
    /// The exponents of two different terms that every row weighs the same.
    Tie([Vec<Integer>; 2]),
}

pub fn weigh(row: &[i64], exponents: impl IntoIterator<Item = impl Into<Integer>>) -> Integer {
    row.iter().zip(exponents).map(|(&entry, exponent)| exponent.into() * entry).sum()
}

/// The exponents of the two coprime terms with this difference.
pub fn terms_apart_by(difference: &[Integer]) -> [Vec<Integer>; 2] {
    [1i8, -1].map(|sign| difference.iter().map(|e| (e * sign).max(Integer::ZERO)).collect())
}

/// Empty for an admissible matrix.
pub fn flaws(rows: &[Vec<i64>], variables: usize, budget: &mut Budget) -> Result<Vec<Flaw>> {
    let below_one = |variable: usize| {
        let row = rows.iter().position(|row| row[variable] != 0)?;
        (rows[row][variable] < 0).then_some(Flaw::BelowOne { variable, row })
    };
    let mut flaws = Vec::from_iter((0..variables).filter_map(below_one));
    let mut columns = IndependentVectors::new(&Field::Rationals);
    for x in 0..variables {
        let column = Vec::from_iter(rows.iter().map(|row| Integer::from(row[x])));
        let Some(multipliers) = columns.express_or_keep(&column, budget)? else { continue };
        let (mut difference, denominator) = over_one_denominator(multipliers.iter());
        difference.push(-denominator);
        difference.resize(variables, Integer::ZERO);
        if rows.iter().any(|row| !weigh(row, difference.clone()).is_zero()) {
            return Err(Error::unverified());
        }
        flaws.push(Flaw::Tie(terms_apart_by(&difference)));
        break;
    }
    Ok(flaws)
}

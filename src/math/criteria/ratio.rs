//! This module does the algebra in the proof of the extended criterion.
//!
//! The representation of each pair of neighbours is a linear equation in the polynomials of the list.
//! There is one equation fewer than polynomials, so by Cramer's rule the minors of the equations fix
//! the ratio of the polynomials. That forces a common factor.

use crate::error::{Result, verified};
use crate::math::algebra::{Polynomial, Representation, Ring, cofactor, gcd};
use crate::math::budget::Budget;

/// A `Ratio` holds every polynomial that the proof shows. Each identity has been multiplied out.
pub struct Ratio {
    /// Each equation is a sum of multiples of the list that is 0.
    pub equations: Vec<Representation>,
    /// These are the multipliers of the equations, with a column for each polynomial.
    pub rows: Vec<Vec<Polynomial>>,
    /// The polynomials of the list are in the same ratio as these signed minors.
    pub minors: Vec<Polynomial>,
    /// This is the gcd of the first polynomial and the last.
    pub common: Polynomial,
    /// These are the first polynomial and the last, each divided by `common`.
    pub cofactors: [Polynomial; 2],
    /// For each k, `excess` times polynomial k is `common` times minor k.
    pub excess: Polynomial,
}

impl Ratio {
    /// Works the proof out for a list, from the representations of its pairs of neighbours.
    pub fn of(
        ring: &Ring,
        list: &[Polynomial],
        links: &[Representation],
        budget: &mut Budget,
    ) -> Result<Self> {
        let mut equations = Vec::new();
        for (k, link) in links.iter().enumerate() {
            equations.push(equation(ring, list, k, link)?);
        }
        let rows: Vec<_> =
            equations.iter().map(|equation| multipliers(equation, list.len())).collect();
        let minors = signed_minors(ring, &rows, budget)?;

        let first = &list[0];
        let last = &list[links.len()];
        let common = gcd(ring, first, last, budget)?;
        let cofactors =
            [cofactor(ring, first, &common, budget)?, cofactor(ring, last, &common, budget)?];
        verified(*common.lt() == first.lt().gcd(last.lt()))?;
        let excess = cofactor(ring, &minors[0], &cofactors[0], budget)?;
        for (polynomial, minor) in list.iter().zip(&minors) {
            verified(ring.multiply(&excess, polynomial)? == ring.multiply(&common, minor)?)?;
        }
        Ok(Self { equations, rows, minors, common, cofactors, excess })
    }
}

/// Subtracts the representation of the pair (k, k + 1) from the definition of its S-polynomial.
fn equation(
    ring: &Ring,
    list: &[Polynomial],
    k: usize,
    link: &Representation,
) -> Result<Representation> {
    let negated = link.shifted(ring, &ring.opposite(&ring.unit_term().into()))?;
    let equation = Representation::of_pair(ring, list, k, k + 1).plus(ring, negated);
    verified(equation.multiplied_out(ring, list)?.is_zero())?;
    Ok(equation)
}

fn multipliers(equation: &Representation, count: usize) -> Vec<Polynomial> {
    let mut row = vec![Polynomial::zero(); count];
    for (k, multiplier) in equation.parts() {
        row[k] = multiplier.clone();
    }
    row
}

fn signed_minors(
    ring: &Ring,
    rows: &[Vec<Polynomial>],
    budget: &mut Budget,
) -> Result<Vec<Polynomial>> {
    let last = rows.len();
    let mut minors = Vec::new();
    for k in 0..=last {
        let others: Vec<usize> = (0..=last).filter(|&other| other != k).collect();
        let minor = determinant(ring, rows, &others, budget)?;
        verified(!minor.is_zero())?;
        minors.push(if (last - k).is_multiple_of(2) { minor } else { ring.negate(&minor) });
    }
    Ok(minors)
}

/// Expands the determinant of some columns along the first row, where most entries are 0.
fn determinant(
    ring: &Ring,
    rows: &[Vec<Polynomial>],
    columns: &[usize],
    budget: &mut Budget,
) -> Result<Polynomial> {
    let Some((row, lower)) = rows.split_first() else { return Ok(ring.one()) };
    let mut sum = Polynomial::zero();
    for (at, &column) in columns.iter().enumerate() {
        if row[column].is_zero() {
            continue;
        }
        let others = [&columns[..at], &columns[at + 1..]].concat();
        let minor = determinant(ring, lower, &others, budget)?;
        let product_work = minor.work().saturating_mul(row[column].term_count());
        budget.spend(product_work)?;
        let product = ring.multiply(&row[column], &minor)?;
        sum = if at % 2 == 0 { ring.add(&sum, &product) } else { ring.subtract(&sum, &product) };
    }
    Ok(sum)
}

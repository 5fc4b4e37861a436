//! This module cancels a common factor in a fraction of sparse polynomials, by linear algebra alone.
//!
//! Suppose that f = hu and g = hv, and that no terms cancel in these products. For each term t of
//! h, the fraction tu/tv then equals f/g, and uses only terms of f above and terms of g below. So
//! f·v − g·u = 0 is a small linear system in unknown coefficients of those terms. Gaussian
//! elimination solves it, and every row keeps the value of f·v − g·u beside its own u and v.

use super::{Polynomial, Ring, Term};
use crate::error::Result;
use crate::math::budget::Budget;
use crate::sorting::sort_by;
use std::collections::HashMap;

/// The search gives up after this many eliminations for each term of f and g. Sparse input needs
/// fewer. Dense input would need a number that grows with the square of the number of terms.
const ELIMINATIONS_PER_TERM: usize = 2;

/// A `Fraction` is a quotient u/v of two polynomials.
pub(super) struct Fraction {
    pub numerator: Polynomial,
    pub denominator: Polynomial,
}

/// A `Row` is a candidate u/v. It solves the system when its difference f·v − g·u is 0.
struct Row {
    difference: Polynomial,
    u: Polynomial,
    v: Polynomial,
}

impl Row {
    /// Subtracts the multiple of `pivot` that cancels the leading term of the difference.
    fn eliminate(&mut self, ring: &Ring, pivot: &Self) {
        let factor = ring.field.divide(self.difference.lc(), pivot.difference.lc());
        self.difference = ring.subtract_scaled(&self.difference, &pivot.difference, &factor);
        self.u = ring.subtract_scaled(&self.u, &pivot.u, &factor);
        self.v = ring.subtract_scaled(&self.v, &pivot.v, &factor);
    }
}

/// Looks for a fraction u/v = f/g with fewer terms, where u has only terms of f, and v has only
/// terms of g. `None` means that the search found none, although there may be one.
pub(super) fn shorter_fraction(
    ring: &Ring,
    f: &Polynomial,
    g: &Polynomial,
    budget: &mut Budget,
) -> Result<Option<Fraction>> {
    let work_of_rows = f.work().saturating_mul(2 * g.term_count());
    budget.spend(work_of_rows)?;
    let mut rows = rows_of_single_terms(ring, f, g)?;
    sort_by(&mut rows, |a, b| ring.compare(a.difference.lt(), b.difference.lt()));

    let mut eliminations_left = ELIMINATIONS_PER_TERM * (f.term_count() + g.term_count());
    let mut pivots = HashMap::<Term, Row>::new();
    for mut row in rows {
        while let Some(pivot) = pivots.get(row.difference.lt()) {
            if eliminations_left == 0 {
                return Ok(None);
            }
            eliminations_left -= 1;
            let elimination_work = row.difference.work() + pivot.difference.work();
            budget.spend(elimination_work)?;
            row.eliminate(ring, pivot);
            if row.difference.is_zero() {
                return Ok(Some(Fraction { numerator: row.u, denominator: row.v }));
            }
        }
        pivots.insert(row.difference.lt().clone(), row);
    }
    Ok(None)
}

/// Returns a row for each term that u or v may have. The leading terms of f and g are left out,
/// which rules out the solution f/g itself.
fn rows_of_single_terms(ring: &Ring, f: &Polynomial, g: &Polynomial) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    for monomial in &f.monomials()[1..] {
        let difference = ring.negate(&ring.shift(g, monomial)?);
        rows.push(Row { difference, u: monomial.clone().into(), v: Polynomial::zero() });
    }
    for monomial in &g.monomials()[1..] {
        let difference = ring.shift(f, monomial)?;
        rows.push(Row { difference, u: Polynomial::zero(), v: monomial.clone().into() });
    }
    Ok(rows)
}

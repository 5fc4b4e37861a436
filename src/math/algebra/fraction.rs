//! Cancelling in a fraction of sparse polynomials, by linear algebra alone.

use super::{Polynomial, Ring, Term};
use crate::error::Result;
use crate::math::budget::Budget;
use crate::sorting::sort_by;
use std::collections::HashMap;

/// Sparse input needs fewer. Dense input would need a number that grows with the square.
const ELIMINATIONS_A_TERM: usize = 2;

/// Looks for u/v = f/g with fewer terms, all of them terms of f and of g.
///
/// If f = hu and g = hv, and no terms cancel in these products, then tu and tv are such a pair for
/// each term t of h. So f·v − g·u = 0 is a small linear system in their coefficients.
pub(super) fn shorter_fraction(
    ring: &Ring,
    f: &Polynomial,
    g: &Polynomial,
    budget: &mut Budget,
) -> Result<Option<[Polynomial; 2]>> {
    let mut eliminations = ELIMINATIONS_A_TERM * (f.term_count() + g.term_count());
    // Each row is [f·v − g·u, u, v]. Leaving out f's leading term rules out f/g itself.
    let of_u = f.monomials()[1..]
        .iter()
        .map(|m| Ok([ring.negate(&ring.shift(g, m)?), m.clone().into(), Polynomial::zero()]));
    let of_v = g.monomials()[1..]
        .iter()
        .map(|m| Ok([ring.shift(f, m)?, Polynomial::zero(), m.clone().into()]));
    budget.spend(f.work().saturating_mul(2 * g.term_count()))?;
    let mut rows = of_u.chain(of_v).collect::<Result<Vec<[Polynomial; 3]>>>()?;
    sort_by(&mut rows, |a, b| ring.compare(a[0].lt(), b[0].lt()));
    let mut pivots = HashMap::<Term, [Polynomial; 3]>::new();
    for mut row in rows {
        while let Some(pivot) = pivots.get(row[0].lt()) {
            if eliminations == 0 {
                return Ok(None);
            }
            eliminations -= 1;
            budget.spend(row[0].work() + pivot[0].work())?;
            let factor = ring.field.divide(row[0].lc(), pivot[0].lc());
            row = [0, 1, 2].map(|k| ring.subtract(&row[k], &ring.scale(&pivot[k], &factor)));
            if row[0].is_zero() {
                let [_, u, v] = row;
                return Ok(Some([u, v]));
            }
        }
        pivots.insert(row[0].lt().clone(), row);
    }
    Ok(None)
}

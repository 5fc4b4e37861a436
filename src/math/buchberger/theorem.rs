//! This module does the algebra in the proof of Buchberger's theorem.
//!
//! A member of the ideal is a sum of multiples of the basis. While the greatest terms of that sum
//! cancel, two of the multiples form a multiple of an S-polynomial. Replacing it by its representation
//! keeps the member as it is, and makes the greatest term smaller or rarer.

use super::Pair;
use crate::error::{Error, Result, verified};
use crate::math::algebra::{Division, Monomial, Polynomial, Representation, Ring, Term};
use crate::math::budget::Budget;

/// A `Lowering` is one replacement of an S-polynomial by its representation.
pub struct Lowering {
    pub pair: Pair,
    /// This is the greatest term of the sum before, at which the two multiples cancel.
    pub top: Term,
    /// The two multiples are this monomial times the pair's S-polynomial.
    pub multiplier: Monomial,
    /// These are the two multiples, and what takes their place.
    pub removed: Representation,
    pub added: Representation,
    /// This is the whole sum afterwards.
    pub sum: Representation,
}

/// Finds the representation of a pair by division, which always works for a Gröbner basis.
pub fn by_division(
    ring: &Ring,
    basis: &[Polynomial],
    Pair { i, j }: Pair,
    budget: &mut Budget,
) -> Result<Representation> {
    let s_polynomial = ring.s_polynomial(&basis[i], &basis[j])?;
    let division = Division::new(ring, s_polynomial, basis).finish(budget)?;
    if !division.rest().is_zero() {
        return Err(Error::input("This list is no Gröbner basis."));
    }
    let found = division.quotients();
    verified(found.represents(ring, basis, i, j)?)?;
    Ok(found)
}

/// Makes the next replacement in a sum that is not 0. It returns `None` if the greatest term does not cancel.
pub fn lower(
    ring: &Ring,
    basis: &[Polynomial],
    sum: &Representation,
    budget: &mut Budget,
) -> Result<Option<Lowering>> {
    let member = sum.multiplied_out(ring, basis)?;
    let top = sum.height(ring, basis)?.ok_or_else(Error::unverified)?;
    if top == *member.lt() {
        return Ok(None);
    }
    let mut at_top = Vec::new();
    for (k, multiplier) in sum.parts() {
        if multiplier.lt().times(basis[k].lt())? == top {
            at_top.push((k, multiplier));
        }
    }
    let [(i, first), (j, _), ..] = at_top[..] else { return Err(Error::unverified()) };
    let pair = Pair::new(i, j);
    let [to_lcm, _] = ring.s_multipliers(&basis[i], &basis[j]);
    let multiplier = ring.quotient(first.lm(), &to_lcm);

    let definition = Representation::of_pair(ring, basis, i, j);
    let removed = definition.shifted(ring, &multiplier)?;
    let added = by_division(ring, basis, pair, budget)?.shifted(ring, &multiplier)?;
    let without = sum.clone().plus(ring, definition.shifted(ring, &ring.opposite(&multiplier))?);
    let sum = without.plus(ring, added.clone());
    verified(sum.multiplied_out(ring, basis)? == member)?;
    Ok(Some(Lowering { pair, top, multiplier, removed, added, sum }))
}

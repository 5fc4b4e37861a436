//! These functions build the representation of a skipped pair, in the way that the proof of each
//! criterion builds it.
//!
//! The chain criterion adds up the representations of the links. The coprime criterion and the
//! extended criterion share a formula, which needs cofactors with coprime leading terms.

use crate::error::{Error, Result};
use crate::math::algebra::{Polynomial, Representation, Ring, Term};

/// Returns the term L / Lₖ for each link of a path of leading terms, where Lₖ is the link's lcm and
/// L is that of the ends. With these multipliers, the S-polynomials of the links add up to that of
/// the ends.
///
/// It checks that each polynomial of the path is then multiplied up to exactly L, which makes the
/// sum right whatever its other terms are.
pub fn chain_multipliers(path: &[&Term]) -> Result<Vec<Term>> {
    let lcm = path[0].lcm(path[path.len() - 1]);
    let mut multipliers = Vec::new();
    for link in path.windows(2) {
        let link_lcm = link[0].lcm(link[1]);
        if !link_lcm.divides(&lcm) {
            return Err(Error::unverified());
        }
        let multiplier = lcm.over(&link_lcm);
        for lead in link {
            let in_all = multiplier.times(&link_lcm.over(lead));
            if in_all.ok() != Some(lcm.over(lead)) {
                return Err(Error::unverified());
            }
        }
        multipliers.push(multiplier);
    }
    Ok(multipliers)
}

/// Multiplies the representation of each link of a path up to the lcm of its ends, and returns
/// their sum.
pub fn by_links(ring: &Ring, path: &[&Term], links: &[&Representation]) -> Result<Representation> {
    let multipliers = chain_multipliers(path)?;
    let mut sum = Representation::default();
    for (link, multiplier) in links.iter().zip(multipliers) {
        let multiplied = link.shifted(ring, &multiplier.into())?;
        sum = sum.plus(ring, multiplied);
    }
    Ok(sum)
}

/// Returns the representation of S(fᵢ, fⱼ), where fᵢ = g·a and fⱼ = g·b for a monic g, and the
/// leading terms of a and b are coprime. Each cofactor is passed with the index of its polynomial.
///
/// The formula is S = (−(tail b)·fᵢ + (tail a)·fⱼ) / (lc a · lc b), where the tail of a polynomial
/// is all of it but the leading monomial.
pub fn by_cofactors(ring: &Ring, [(i, a), (j, b)]: [(usize, &Polynomial); 2]) -> Representation {
    let denominator = ring.field.multiply(a.lc(), b.lc());
    let scale = ring.field.invert(&denominator);
    let tail_of_a = ring.scale(&a.tail(), &scale);
    let tail_of_b = ring.scale(&b.tail(), &scale);
    Representation::collect(ring, [(i, ring.negate(&tail_of_b)), (j, tail_of_a)])
}

//! The proofs at work: a representation of S(f₁, f₃), built as each criterion's proof builds it.

use crate::error::{Error, Result};
use crate::math::algebra::{Polynomial, Representation, Ring, Term};

/// The terms by which the links of a path add up to the S-polynomial of its ends. It is checked
/// that every polynomial of the path then has the multiplier that it should, whatever its tail.
pub fn chain_multipliers(path: &[&Term]) -> Result<Vec<Term>> {
    let lcm = path[0].lcm(path[path.len() - 1]);
    let multiplier = |link: &[&Term]| {
        let link_lcm = link[0].lcm(link[1]);
        let multiplier = link_lcm.divides(&lcm).then(|| lcm.over(&link_lcm))?;
        let fits = |end: &&Term| multiplier.times(&link_lcm.over(end)).ok() == Some(lcm.over(end));
        link.iter().all(fits).then_some(multiplier)
    };
    path.windows(2).map(multiplier).collect::<Option<_>>().ok_or_else(Error::unverified)
}

/// The representations of a path's links, each slid to the lcm of its ends, and added up.
pub fn by_links(ring: &Ring, path: &[&Term], links: &[&Representation]) -> Result<Representation> {
    let mut sum = Representation::default();
    for (link, by) in links.iter().zip(chain_multipliers(path)?) {
        sum = sum.plus(ring, link.shifted(ring, &by.into())?);
    }
    Ok(sum)
}

/// For fᵢ = g·a and fⱼ = g·b, with g monic and lt a coprime to lt b: S = −(tail b)·fᵢ + (tail a)·fⱼ,
/// over lc a · lc b.
pub fn by_cofactors(ring: &Ring, [(i, a), (j, b)]: [(usize, &Polynomial); 2]) -> Representation {
    let scale = ring.field.invert(&ring.field.multiply(a.lc(), b.lc()));
    Representation::collect(
        ring,
        [(i, ring.negate(&ring.scale(&b.tail(), &scale))), (j, ring.scale(&a.tail(), &scale))],
    )
}

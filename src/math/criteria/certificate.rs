//! The proofs at work: a representation of S(f₁, f₃), built as each criterion's proof builds it.

use super::{Region, Triple};
use crate::error::{Error, Result};
use crate::math::algebra::{
    Division, Polynomial, Representation, Ring, Search, Term, cofactor, find_representation, gcd,
};
use crate::math::budget::Budget;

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

/// f₁ = common · cofactors[0] and f₃ = common · cofactors[1], with `common` monic.
#[derive(Clone, Debug)]
pub struct Factoring {
    pub common: Polynomial,
    pub cofactors: [Polynomial; 2],
}

#[derive(Clone, Debug)]
pub enum Certificate {
    /// Built by the proof for this region, then multiplied out and compared with the lcm.
    Proved(Region, Representation),
    /// No theorem applies; this is what a search finds.
    Unpromised(Search),
}

/// What the criteria make of three non-zero polynomials.
#[derive(Clone, Debug)]
pub struct Trial {
    pub links: [Search; 2],
    pub factoring: Factoring,
    /// f₂ over the common factor of the ends, if that divides it.
    pub middle_cofactor: Option<Polynomial>,
    pub certificate: Certificate,
}

impl Trial {
    /// `budget` gives each search an allowance of its own.
    pub fn of(ring: &Ring, system: &[Polynomial; 3], budget: impl Fn() -> Budget) -> Result<Self> {
        let [f1, f2, f3] = system;
        let link = |k| find_representation(ring, system, k, k + 1, &mut budget());
        let links = [link(0)?, link(1)?];
        let common = gcd(ring, f1, f3, &mut budget())?;
        let cofactors = [
            cofactor(ring, f1, &common, &mut budget())?,
            cofactor(ring, f3, &common, &mut budget())?,
        ];

        let divisor = std::slice::from_ref(&common);
        let division = Division::new(ring, f2.clone(), divisor).finish(&mut budget())?;
        let quotients = division.quotients();
        let is_exact = quotients.multiplied_out(ring, divisor)? == *f2;
        let middle_cofactor = quotients.parts().next().filter(|_| is_exact).map(|(_, h)| h.clone());

        let region = Triple::new(f1.lt(), f2.lt(), f3.lt()).region();
        let proof = match (region, &links) {
            (Region::Coprime, _) => Some(by_cofactors(ring, [(0, f1), (2, f3)])),
            (Region::Extended, [Search::Found(_), Search::Found(_)]) => {
                Some(by_cofactors(ring, [(0, &cofactors[0]), (2, &cofactors[1])]))
            }
            (Region::Chain, [Search::Found(first), Search::Found(second)]) => {
                Some(by_links(ring, &[f1.lt(), f2.lt(), f3.lt()], &[first, second])?)
            }
            _ => None,
        };
        let certificate = match proof {
            Some(proof) if proof.represents(ring, system, 0, 2)? => {
                Certificate::Proved(region, proof)
            }
            Some(_) => return Err(Error::unverified()),
            None => {
                Certificate::Unpromised(find_representation(ring, system, 0, 2, &mut budget())?)
            }
        };
        Ok(Self { links, factoring: Factoring { common, cofactors }, middle_cofactor, certificate })
    }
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

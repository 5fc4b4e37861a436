//! The criteria, tried on three polynomials.

use super::{Region, Triple, by_cofactors, by_links};
use crate::error::{Error, Result};
use crate::math::algebra::{
    Division, Polynomial, Representation, Ring, Search, cofactor, find_representation, gcd,
};
use crate::math::budget::Budget;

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

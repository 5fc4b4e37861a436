//! A trial applies the criteria to three actual polynomials f₁, f₂ and f₃.
//!
//! It looks for representations of the links S(f₁, f₂) and S(f₂, f₃). If a criterion then promises
//! one for S(f₁, f₃), the trial builds it as the proof does. Otherwise it searches for that too.

use super::{Region, Triple, by_cofactors, by_links};
use crate::error::{Error, Result};
use crate::math::algebra::{
    Division, Polynomial, Representation, Ring, Search, cofactor, find_representation, gcd,
};
use crate::math::budget::Budget;

/// A `Factoring` writes f₁ as `common · cofactors[0]` and f₃ as `common · cofactors[1]`.
#[derive(Clone, Debug)]
pub struct Factoring {
    /// This is the monic gcd of f₁ and f₃.
    pub common: Polynomial,
    pub cofactors: [Polynomial; 2],
}

impl Factoring {
    fn of(
        ring: &Ring,
        f1: &Polynomial,
        f3: &Polynomial,
        budget: &impl Fn() -> Budget,
    ) -> Result<Self> {
        let common = gcd(ring, f1, f3, &mut budget())?;
        let first = cofactor(ring, f1, &common, &mut budget())?;
        let last = cofactor(ring, f3, &common, &mut budget())?;
        Ok(Self { common, cofactors: [first, last] })
    }
}

/// A `Certificate` says what is known about a representation of S(f₁, f₃).
#[derive(Clone, Debug)]
pub enum Certificate {
    /// The proof of this criterion built it. It was then multiplied out and compared with the lcm.
    Proved(Region, Representation),
    /// No theorem applies, and this is what a search found.
    Unpromised(Search),
}

/// A `Trial` is what the criteria make of three non-zero polynomials.
#[derive(Clone, Debug)]
pub struct Trial {
    /// These are the searches for representations of S(f₁, f₂) and S(f₂, f₃).
    pub links: [Search; 2],
    pub factoring: Factoring,
    /// This is f₂ divided by the gcd of f₁ and f₃, or `None` if the gcd does not divide it.
    pub middle_cofactor: Option<Polynomial>,
    pub certificate: Certificate,
}

impl Trial {
    /// Carries out the trial. It calls `budget` to give each search an allowance of its own.
    pub fn of(ring: &Ring, system: &[Polynomial; 3], budget: impl Fn() -> Budget) -> Result<Self> {
        let [f1, f2, f3] = system;
        let first_link = find_representation(ring, system, 0, 1, &mut budget())?;
        let second_link = find_representation(ring, system, 1, 2, &mut budget())?;
        let links = [first_link, second_link];
        let factoring = Factoring::of(ring, f1, f3, &budget)?;
        let middle_cofactor = exact_quotient(ring, f2, &factoring.common, &mut budget())?;

        let region = Triple::new(f1.lt(), f2.lt(), f3.lt()).region();
        let promised = promised_representation(ring, system, region, &links, &factoring)?;
        let certificate = if let Some(representation) = promised {
            if !representation.represents(ring, system, 0, 2)? {
                return Err(Error::unverified());
            }
            Certificate::Proved(region, representation)
        } else {
            let search = find_representation(ring, system, 0, 2, &mut budget())?;
            Certificate::Unpromised(search)
        };
        Ok(Self { links, factoring, middle_cofactor, certificate })
    }
}

/// Builds the representation of S(f₁, f₃) by the proof for this region. Returns `None` if there is
/// no such proof, or if it needs a link that has no known representation.
fn promised_representation(
    ring: &Ring,
    [f1, f2, f3]: &[Polynomial; 3],
    region: Region,
    links: &[Search; 2],
    factoring: &Factoring,
) -> Result<Option<Representation>> {
    let representation = match (region, links) {
        (Region::Coprime, _) => by_cofactors(ring, [(0, f1), (2, f3)]),
        (Region::Chain, [Search::Found(first), Search::Found(second)]) => {
            by_links(ring, &[f1.lt(), f2.lt(), f3.lt()], &[first, second])?
        }
        (Region::Extended, [Search::Found(_), Search::Found(_)]) => {
            let [c1, c3] = &factoring.cofactors;
            by_cofactors(ring, [(0, c1), (2, c3)])
        }
        _ => return Ok(None),
    };
    Ok(Some(representation))
}

/// Returns f / divisor, or `None` if the division leaves a remainder.
fn exact_quotient(
    ring: &Ring,
    f: &Polynomial,
    divisor: &Polynomial,
    budget: &mut Budget,
) -> Result<Option<Polynomial>> {
    let divisors = std::slice::from_ref(divisor);
    let quotients = Division::new(ring, f.clone(), divisors).finish(budget)?.quotients();
    if quotients.multiplied_out(ring, divisors)? != *f {
        return Ok(None);
    }
    Ok(quotients.parts().next().map(|(_, quotient)| quotient.clone()))
}

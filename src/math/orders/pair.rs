//! An order for two polynomials (the thesis's algorithms 9.1 and 9.2). They are a Gröbner basis
//! exactly when their cofactors of the gcd have coprime leading terms.

use super::inequalities::{Feasibility, Inequality, solve};
use super::leads::{candidates, inequalities};
use crate::error::{Error, Result};
use crate::math::algebra::{Division, Polynomial, Representation, Ring, Term, cofactor, gcd};
use crate::math::budget::Budget;

pub struct CoprimePair {
    pub leads: [Term; 2],
    pub inequalities: Vec<Inequality>,
    pub feasibility: Feasibility,
}

pub struct PairSearch {
    pub gcd: Polynomial,
    pub cofactors: [Polynomial; 2],
    pub candidates: [Vec<Term>; 2],
    pub pairs: Vec<CoprimePair>,
}

impl PairSearch {
    pub fn weight(&self) -> Option<&[i64]> {
        self.pairs.iter().find_map(|pair| match &pair.feasibility {
            Feasibility::Weight(weight) => Some(&weight[..]),
            Feasibility::Contradiction(_) => None,
        })
    }
}

/// Tries the coprime pairs until one has a weight.
pub fn search_pair(
    ring: &Ring,
    [f, g]: &[Polynomial; 2],
    budget: &mut Budget,
) -> Result<PairSearch> {
    let gcd = gcd(ring, f, g, budget)?;
    let cofactors = [cofactor(ring, f, &gcd, budget)?, cofactor(ring, g, &gcd, budget)?];
    let [first, second] = [candidates(&cofactors[0], budget)?, candidates(&cofactors[1], budget)?];
    let mut pairs = Vec::new();
    for (t, u) in first.iter().flat_map(|t| second.iter().map(move |u| (t, u))) {
        budget.spend(4)?;
        if !t.is_coprime_to(u) {
            continue;
        }
        let mut inequalities =
            Vec::from_iter(inequalities(t, &first).chain(inequalities(u, &second)));
        let mut feasibility = solve(&inequalities, ring.variables.len(), budget)?;
        let is_found = matches!(feasibility, Feasibility::Weight(_));
        // Of a contradiction, only the inequalities that take part are worth their memory.
        if let Feasibility::Contradiction(parts) = &mut feasibility {
            inequalities = parts.iter().map(|(at, _)| inequalities[*at].clone()).collect();
            parts.iter_mut().enumerate().for_each(|(k, part)| part.0 = k);
        }
        pairs.push(CoprimePair { leads: [t.clone(), u.clone()], inequalities, feasibility });
        if is_found {
            break;
        }
    }
    Ok(PairSearch { gcd, cofactors, candidates: [first, second], pairs })
}

/// The gcd of two polynomials that are a basis, read off a representation (the thesis's corollary 9.3).
pub struct ReadOff {
    pub representation: Representation,
    /// With S = u·f₁ − v·f₂ = h₁·f₁ + h₂·f₂, this is v + h₂.
    pub cofactor: Polynomial,
    /// f₁ over that.
    pub gcd: Polynomial,
}

impl ReadOff {
    pub fn of(ring: &Ring, both @ [f, g]: &[Polynomial; 2], budget: &mut Budget) -> Result<Self> {
        let representation =
            Division::new(ring, ring.s_polynomial(f, g)?, both).finish(budget)?.quotients();
        if !representation.represents(ring, both, 0, 1)? {
            return Err(Error::unverified());
        }
        let [_, v] = ring.s_multipliers(f, g);
        let second = representation.parts().filter(|part| part.0 == 1);
        let sum = second.fold(v.into(), |sum, (_, h)| ring.add(&sum, h));
        let gcd = cofactor(ring, f, &sum, budget)?;
        if ring.multiply(&gcd, &sum)? != *f {
            return Err(Error::unverified());
        }
        Ok(Self { representation, cofactor: sum, gcd })
    }
}

//! This module finds an order under which two polynomials are a Gröbner basis. It follows
//! algorithms 9.1 and 9.2 of Perry's thesis.
//!
//! Divide both polynomials by their gcd. They are a Gröbner basis exactly when these two cofactors
//! have coprime leading terms. So the search goes through the coprime pairs of terms, one from each
//! cofactor, and asks whether some weight makes both of them lead.

use super::inequalities::{Feasibility, Inequality, solve};
use super::leads::{candidates, inequalities};
use crate::error::{Error, Result};
use crate::math::algebra::{Division, Polynomial, Representation, Ring, Term, cofactor, gcd};
use crate::math::budget::Budget;

/// It costs this much work to test whether two terms are coprime.
const COPRIME_TEST_WORK: usize = 4;

/// A `CoprimePair` is a choice of coprime leading terms for the two cofactors, which was tried.
pub struct CoprimePair {
    pub leads: [Term; 2],
    /// A weight must meet these for both terms to lead. If none can, only the inequalities that
    /// take part in the contradiction are kept, to save memory.
    pub inequalities: Vec<Inequality>,
    pub feasibility: Feasibility,
}

impl CoprimePair {
    /// Asks whether some weight makes each of the two terms lead its own list of candidates.
    fn try_leads(
        ring: &Ring,
        [first, second]: [&Term; 2],
        candidates: &[Vec<Term>; 2],
        budget: &mut Budget,
    ) -> Result<Self> {
        let mut conditions = Vec::new();
        conditions.extend(inequalities(first, &candidates[0]));
        conditions.extend(inequalities(second, &candidates[1]));
        let feasibility = solve(&conditions, ring.variables.len(), budget)?;
        let leads = [first.clone(), second.clone()];
        let mut pair = Self { leads, inequalities: conditions, feasibility };
        pair.forget_unused_inequalities();
        Ok(pair)
    }

    /// Keeps only the inequalities of a contradiction, and numbers them afresh.
    fn forget_unused_inequalities(&mut self) {
        let Feasibility::Contradiction(multiples) = &mut self.feasibility else { return };
        let mut used = Vec::with_capacity(multiples.len());
        for (index, _) in multiples {
            used.push(self.inequalities[*index].clone());
            *index = used.len() - 1;
        }
        self.inequalities = used;
    }

    fn weight(&self) -> Option<&[i64]> {
        match &self.feasibility {
            Feasibility::Weight(weight) => Some(weight),
            Feasibility::Contradiction(_) => None,
        }
    }
}

/// A `PairSearch` is the account of one search, with all that an explanation needs.
pub struct PairSearch {
    pub gcd: Polynomial,
    /// These are the two polynomials, each divided by the gcd.
    pub cofactors: [Polynomial; 2],
    /// Each cofactor has the terms that could lead it here.
    pub candidates: [Vec<Term>; 2],
    /// These pairs were tried, in this order. Only the last can have a weight.
    pub pairs: Vec<CoprimePair>,
}

impl PairSearch {
    /// Returns a weight that makes the two polynomials a Gröbner basis, or `None` if no order does.
    pub fn weight(&self) -> Option<&[i64]> {
        self.pairs.iter().find_map(CoprimePair::weight)
    }
}

/// Searches for an order under which the two polynomials are a Gröbner basis.
pub fn search_pair(
    ring: &Ring,
    [f, g]: &[Polynomial; 2],
    budget: &mut Budget,
) -> Result<PairSearch> {
    let gcd = gcd(ring, f, g, budget)?;
    let f_cofactor = cofactor(ring, f, &gcd, budget)?;
    let g_cofactor = cofactor(ring, g, &gcd, budget)?;
    let candidates = [candidates(&f_cofactor, budget)?, candidates(&g_cofactor, budget)?];
    let pairs = try_coprime_pairs(ring, &candidates, budget)?;
    Ok(PairSearch { gcd, cofactors: [f_cofactor, g_cofactor], candidates, pairs })
}

/// Tries the coprime pairs until one has a weight, and returns all that it tried.
fn try_coprime_pairs(
    ring: &Ring,
    candidates: &[Vec<Term>; 2],
    budget: &mut Budget,
) -> Result<Vec<CoprimePair>> {
    let mut tried = Vec::new();
    for first in &candidates[0] {
        for second in &candidates[1] {
            budget.spend(COPRIME_TEST_WORK)?;
            if !first.is_coprime_to(second) {
                continue;
            }
            let pair = CoprimePair::try_leads(ring, [first, second], candidates, budget)?;
            let has_weight = pair.weight().is_some();
            tried.push(pair);
            if has_weight {
                return Ok(tried);
            }
        }
    }
    Ok(tried)
}

/// A `ReadOff` is the gcd of two polynomials that are a Gröbner basis, as it is read off the
/// representation of their S-polynomial. That is corollary 9.3 of the thesis.
pub struct ReadOff {
    /// This writes S = u·f₁ − v·f₂ as h₁·f₁ + h₂·f₂.
    pub representation: Representation,
    /// This is v + h₂, which divides f₁.
    pub cofactor: Polynomial,
    /// This is f₁ divided by the cofactor.
    pub gcd: Polynomial,
}

impl ReadOff {
    /// Reads off the gcd, for two polynomials that are a Gröbner basis under the ring's order.
    pub fn of(ring: &Ring, system: &[Polynomial; 2], budget: &mut Budget) -> Result<Self> {
        let [f1, f2] = system;
        let s_polynomial = ring.s_polynomial(f1, f2)?;
        let representation = Division::new(ring, s_polynomial, system).finish(budget)?.quotients();
        if !representation.represents(ring, system, 0, 1)? {
            return Err(Error::unverified());
        }
        let [_, v] = ring.s_multipliers(f1, f2);
        let mut sum = Polynomial::from(v);
        if let Some((_, h2)) = representation.parts().find(|&(k, _)| k == 1) {
            sum = ring.add(&sum, h2);
        }
        let gcd = cofactor(ring, f1, &sum, budget)?;
        if ring.multiply(&gcd, &sum)? != *f1 {
            return Err(Error::unverified());
        }
        Ok(Self { representation, cofactor: sum, gcd })
    }
}

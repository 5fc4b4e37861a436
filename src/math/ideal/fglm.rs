//! The FGLM algorithm turns a Gröbner basis into the reduced basis for another order, by linear
//! algebra in the quotient ring. The ideal must have finitely many solutions.
//!
//! It goes up through the terms in the new order, and looks at the normal form of each. If that
//! depends linearly on the normal forms of the terms kept so far, the dependence is a member of the
//! new basis. Otherwise the term is kept. So the kept terms are always exactly the standard terms
//! of the new order that are smaller than the present term.
//!
//! Source: Faugère, Gianni, Lazard and Mora (1993).

use super::quotient::{Quotient, Vector};
use crate::error::Result;
use crate::math::algebra::{
    IndependentVectors, Monomial, Polynomial, Rational, Ring, Term, lowest_terms,
};
use crate::math::budget::Budget;
use num_traits::Zero;
use std::collections::HashSet;

/// A `Reduced` is a term with its normal form under the old basis.
struct Reduced {
    term: Term,
    normal_form: Vector,
}

/// A `Candidate` is a term that waits for its turn.
struct Candidate {
    term: Term,
    /// Only the term 1 has no origin.
    origin: Option<Origin>,
}

/// An `Origin` says that a candidate is the product of a kept term and a variable.
struct Origin {
    /// This is an index into the list of kept terms.
    kept: usize,
    variable: usize,
}

impl Quotient {
    /// Returns the reduced basis under the order of `target`, smallest leading term first.
    pub fn fglm(&mut self, target: &Ring, budget: &mut Budget) -> Result<Vec<Polynomial>> {
        let mut independent = IndependentVectors::new(self.field());
        let mut basis: Vec<Polynomial> = Vec::new();
        let mut kept: Vec<Reduced> = Vec::new();
        // The candidates are in descending order, so that the smallest is taken next.
        let mut waiting = vec![Candidate { term: target.unit_term(), origin: None }];
        let mut seen = HashSet::new();
        while let Some(Candidate { term, origin }) = waiting.pop() {
            if basis.iter().any(|g| g.lt().divides(&term)) {
                continue;
            }
            let normal_form = match origin {
                Some(from) => self.times(&kept[from.kept].normal_form, from.variable, budget)?,
                None => self.one(),
            };
            let dependence = independent.express_or_keep(&normal_form.numerators, budget)?;
            if let Some(multipliers) = dependence {
                let lead = Reduced { term, normal_form };
                basis.push(basis_member(target, lead, &kept, multipliers));
                continue;
            }
            for variable in 0..target.variables.len() {
                let multiple = term.clone().with(variable, term[variable] + 1);
                if seen.insert(multiple.clone()) {
                    let origin = Some(Origin { kept: kept.len(), variable });
                    insert_in_order(target, &mut waiting, Candidate { term: multiple, origin });
                }
            }
            kept.push(Reduced { term, normal_form });
        }
        Ok(basis)
    }
}

fn insert_in_order(ring: &Ring, descending: &mut Vec<Candidate>, new: Candidate) {
    let index = descending.partition_point(|other| ring.compare(&other.term, &new.term).is_gt());
    descending.insert(index, new);
}

/// Returns the member of the ideal that a linear dependence stands for.
///
/// The multipliers combine the numerators of the kept terms into the numerators of `lead`. So each
/// one must still be scaled by the ratio of the denominators.
fn basis_member(
    ring: &Ring,
    lead: Reduced,
    kept: &[Reduced],
    multipliers: Vec<Rational>,
) -> Polynomial {
    let mut monomials = Vec::new();
    for (Reduced { term, normal_form }, multiplier) in kept.iter().zip(multipliers) {
        if multiplier.is_zero() {
            continue;
        }
        let scale = lowest_terms(-&normal_form.denominator, &lead.normal_form.denominator);
        let coefficient = ring.field.multiply(&multiplier, &scale);
        monomials.push(Monomial { coefficient, term: term.clone() });
    }
    monomials.push(lead.term.into());
    ring.sum(monomials)
}

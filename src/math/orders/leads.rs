//! The terms that could lead a polynomial.

use super::Inequality;
use crate::error::Result;
use crate::math::algebra::{Polynomial, Term};
use crate::math::budget::Budget;

/// The terms that could lead: one that divides another term is below it under every order.
pub fn candidates(f: &Polynomial, budget: &mut Budget) -> Result<Vec<Term>> {
    let mut kept: Vec<Term> = Vec::new();
    // A term's multiples come before it.
    for term in f.terms() {
        budget.spend(4 * kept.len() + 1)?;
        if !kept.iter().any(|higher| term.divides(higher)) {
            kept.push(term.clone());
        }
    }
    Ok(kept)
}

/// What a weight must do for `lead` to outweigh the other terms.
pub fn inequalities<'a>(lead: &'a Term, terms: &'a [Term]) -> impl Iterator<Item = Inequality> {
    let others = terms.iter().filter(move |&term| term != lead);
    others.map(|term| Inequality { above: lead.clone(), below: term.clone() })
}

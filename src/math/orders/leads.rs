//! This module finds the terms that could lead a polynomial, and what a weight must do to choose
//! one.

use super::Inequality;
use crate::error::Result;
use crate::math::algebra::{Polynomial, Term};
use crate::math::budget::Budget;

/// Returns the terms of f that could lead it. A term that divides another of its terms cannot,
/// because it is the smaller under every order.
pub fn candidates(f: &Polynomial, budget: &mut Budget) -> Result<Vec<Term>> {
    let mut kept: Vec<Term> = Vec::new();
    // The terms come greatest first, so each comes after all its multiples.
    for term in f.terms() {
        let comparison_work = 4 * kept.len() + 1;
        budget.spend(comparison_work)?;
        if !kept.iter().any(|greater| term.divides(greater)) {
            kept.push(term.clone());
        }
    }
    Ok(kept)
}

/// Lists the inequalities that a weight must meet for `lead` to outweigh the other terms.
pub fn inequalities<'a>(lead: &'a Term, terms: &'a [Term]) -> impl Iterator<Item = Inequality> {
    let others = terms.iter().filter(move |&term| term != lead);
    others.map(|term| Inequality { above: lead.clone(), below: term.clone() })
}

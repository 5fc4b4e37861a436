//! This module decides whether an S-polynomial has a representation below the lcm of its pair.
//!
//! Division is tried first. If it leaves a remainder, linear algebra decides whether the
//! S-polynomial is in the span of the multiples t·fₖ whose leading terms are smaller than the lcm.
//!
//! Only a multiple that shares a term with the S-polynomial, or with another such multiple, can
//! help to build it. So the search goes from term to term, and keeps the multiples that it meets in
//! echelon form. Under an order that refines degree, only finitely many lie below the lcm.

use super::{Division, Monomial, Polynomial, Rational, Representation, Ring, Term};
use crate::error::{Error, Optional, Result};
use crate::limits::MAX_MULTIPLES;
use crate::math::budget::Budget;
use num_traits::Zero;
use std::collections::{HashMap, HashSet, VecDeque};

/// A `Search` is the outcome of looking for a representation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Search {
    /// This representation has been multiplied out and compared with the lcm.
    Found(Representation),
    /// None exists: no combination of the `multiples` that could take part gives the S-polynomial.
    Impossible { multiples: usize },
    /// Too many multiples could take part, or the budget ran out.
    Undecided,
}

impl Search {
    /// Returns the representation, if one was found.
    pub fn found(&self) -> Option<&Representation> {
        match self {
            Self::Found(found) => Some(found),
            _ => None,
        }
    }
}

/// Looks for a representation of S(fᵢ, fⱼ) by the system. Reaching the budget or a limit is not an
/// error here, but gives `Search::Undecided`.
pub fn find_representation(
    ring: &Ring,
    system: &[Polynomial],
    i: usize,
    j: usize,
    budget: &mut Budget,
) -> Result<Search> {
    let search = search_and_verify(ring, system, i, j, budget).unless_cut_short()?;
    Ok(search.unwrap_or(Search::Undecided))
}

fn search_and_verify(
    ring: &Ring,
    system: &[Polynomial],
    i: usize,
    j: usize,
    budget: &mut Budget,
) -> Result<Search> {
    let s_polynomial = ring.s_polynomial(&system[i], &system[j])?;
    let division = Division::new(ring, s_polynomial.clone(), system).finish(budget)?;
    let search = if division.rest().is_zero() {
        Search::Found(division.quotients())
    } else {
        let lcm = system[i].lt().lcm(system[j].lt());
        by_linear_algebra(ring, system, s_polynomial, &lcm, budget)?
    };
    if let Search::Found(found) = &search
        && !found.represents(ring, system, i, j)?
    {
        return Err(Error::unverified());
    }
    Ok(search)
}

/// Decides whether the S-polynomial is a linear combination of multiples below the lcm.
fn by_linear_algebra(
    ring: &Ring,
    system: &[Polynomial],
    s_polynomial: Polynomial,
    lcm: &Term,
    budget: &mut Budget,
) -> Result<Search> {
    let mut terms = TermQueue::default();
    terms.add_terms_of(&s_polynomial);
    let mut goal = Reduction::of(s_polynomial);
    let mut multiples = HashSet::new();
    let mut echelon = Echelon::default();
    while let Some(term) = terms.unvisited.pop_front() {
        for (source, f) in system.iter().enumerate() {
            let scanning_work = 4 * f.term_count();
            budget.spend(scanning_work)?;
            // Each term of f that divides this term gives a multiple of f in which it occurs.
            for divisor in f.terms().filter(|own| own.divides(&term)) {
                let multiplier = term.over(divisor);
                let leading_term = multiplier.times(f.lt())?;
                if ring.compare(&leading_term, lcm).is_ge() {
                    continue;
                }
                let is_new = multiples.insert((source, multiplier.clone()));
                if !is_new {
                    continue;
                }
                if multiples.len() > MAX_MULTIPLES {
                    return Ok(Search::Undecided);
                }
                budget.spend(f.work())?;
                let multiple = ring.shift(f, &multiplier.clone().into())?;
                terms.add_terms_of(&multiple);
                let row = Row { source, multiplier, reduction: Reduction::of(multiple) };
                echelon.insert(ring, row, budget)?;
            }
        }
        echelon.reduce(ring, &mut goal, budget)?;
        if goal.rest.is_zero() {
            return Ok(Search::Found(echelon.unwind(ring, goal.subtractions)));
        }
    }
    Ok(Search::Impossible { multiples: multiples.len() })
}

/// A `TermQueue` hands out each term once, in the order in which the terms were first seen.
#[derive(Default)]
struct TermQueue {
    unvisited: VecDeque<Term>,
    seen: HashSet<Term>,
}

impl TermQueue {
    fn add_terms_of(&mut self, f: &Polynomial) {
        for term in f.terms() {
            let is_new = self.seen.insert(term.clone());
            if is_new {
                self.unvisited.push_back(term.clone());
            }
        }
    }
}

/// A `Reduction` is what is left of a polynomial, with the record of what was subtracted from it.
struct Reduction {
    rest: Polynomial,
    subtractions: Vec<Subtraction>,
}

impl Reduction {
    fn of(f: Polynomial) -> Self {
        Self { rest: f, subtractions: Vec::new() }
    }
}

/// A `Subtraction` records that `factor` times the row with this number was subtracted.
struct Subtraction {
    row: usize,
    factor: Rational,
}

/// A `Row` is `multiplier` times the polynomial with the number `source`, reduced by earlier rows.
struct Row {
    source: usize,
    multiplier: Term,
    reduction: Reduction,
}

/// An `Echelon` holds non-zero rows whose leading terms are all different.
#[derive(Default)]
struct Echelon {
    rows: Vec<Row>,
    row_by_leading_term: HashMap<Term, usize>,
}

impl Echelon {
    /// Reduces the row, and keeps it unless it becomes 0.
    fn insert(&mut self, ring: &Ring, mut row: Row, budget: &mut Budget) -> Result<()> {
        self.reduce(ring, &mut row.reduction, budget)?;
        let rest = &row.reduction.rest;
        if !rest.is_zero() {
            self.row_by_leading_term.insert(rest.lt().clone(), self.rows.len());
            self.rows.push(row);
        }
        Ok(())
    }

    /// Subtracts rows until the rest is 0, or until no row has the leading term of the rest.
    fn reduce(&self, ring: &Ring, reduction: &mut Reduction, budget: &mut Budget) -> Result<()> {
        let Reduction { rest, subtractions } = reduction;
        while !rest.is_zero() {
            let Some(&row) = self.row_by_leading_term.get(rest.lt()) else { break };
            let pivot = &self.rows[row].reduction.rest;
            let elimination_work = rest.work() + pivot.work();
            budget.spend(elimination_work)?;
            let factor = ring.field.divide(rest.lc(), pivot.lc());
            *rest = ring.subtract_scaled(rest, pivot, &factor);
            subtractions.push(Subtraction { row, factor });
        }
        Ok(())
    }

    /// Turns a combination of rows into a combination of the multiples that the rows came from.
    /// It goes from the last row to the first, because each row was reduced by earlier rows only.
    fn unwind(&self, ring: &Ring, combination: Vec<Subtraction>) -> Representation {
        let field = &ring.field;
        let mut weights = vec![Rational::zero(); self.rows.len()];
        for Subtraction { row, factor } in combination {
            weights[row] = factor;
        }
        let mut parts = Vec::new();
        while let Some(weight) = weights.pop() {
            if weight.is_zero() {
                continue;
            }
            let row = &self.rows[weights.len()];
            for earlier in &row.reduction.subtractions {
                let change = field.negate(&field.multiply(&weight, &earlier.factor));
                weights[earlier.row] = field.add(&weights[earlier.row], &change);
            }
            let multiplier = Monomial { coefficient: weight, term: row.multiplier.clone() };
            parts.push((row.source, multiplier.into()));
        }
        Representation::collect(ring, parts)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::algebra::{Field, Order, fault};

    #[test]
    fn a_failed_check_is_a_bug_and_only_running_out_is_undecided() {
        let ring = Ring::plain(2, Order::Lex, Field::Rationals);
        let system = [0, 1].map(|x| ring.add(&ring.variable(x).into(), &ring.one()));
        let search = |work| find_representation(&ring, &system, 0, 1, &mut Budget::of_work(work));
        assert!(matches!(search(u64::MAX), Ok(Search::Found(_))));
        assert_eq!(search(1), Ok(Search::Undecided));
        assert_eq!(fault::with_wrong_sums(|| search(u64::MAX)), Err(Error::unverified()));
    }
}

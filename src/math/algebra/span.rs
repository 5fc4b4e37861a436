//! Whether an S-polynomial has a representation: by division if that works, else by linear algebra.

use super::{Division, Monomial, Polynomial, Rational, Representation, Ring, Term};
use crate::error::{Error, Optional, Result};
use crate::math::budget::Budget;
use num_traits::Zero;
use std::collections::{HashMap, HashSet, VecDeque};

pub const MAX_MULTIPLES: usize = 4_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Search {
    /// It has been multiplied out and compared with the lcm.
    Found(Representation),
    /// None exists: no combination of the `multiples` that could take part gives the S-polynomial.
    Impossible { multiples: usize },
    /// Too many multiples could take part, or the budget ran out.
    Undecided,
}

impl Search {
    /// The representation, if one was found.
    pub fn found(&self) -> Option<&Representation> {
        match self {
            Self::Found(found) => Some(found),
            _ => None,
        }
    }
}

pub fn find_representation(
    ring: &Ring,
    system: &[Polynomial],
    i: usize,
    j: usize,
    budget: &mut Budget,
) -> Result<Search> {
    let mut search = || {
        let s = ring.s_polynomial(&system[i], &system[j])?;
        let division = Division::new(ring, s.clone(), system).finish(budget)?;
        let search = match division.rest().is_zero() {
            true => Search::Found(division.quotients()),
            false => {
                by_linear_algebra(ring, system, s, &system[i].lt().lcm(system[j].lt()), budget)?
            }
        };
        match &search {
            Search::Found(found) if !found.represents(ring, system, i, j)? => {
                Err(Error::unverified())
            }
            _ => Ok(search),
        }
    };
    Ok(search().unless_cut_short()?.unwrap_or(Search::Undecided))
}

/// A multiple of a polynomial, less the multiples of earlier rows that `trail` lists.
struct Row {
    source: usize,
    multiplier: Term,
    value: Polynomial,
    trail: Vec<(usize, Rational)>,
}

#[derive(Default)]
struct Echelon {
    rows: Vec<Row>,
    by_lead: HashMap<Term, usize>,
}

impl Echelon {
    fn reduce(
        &self,
        ring: &Ring,
        f: &mut Polynomial,
        trail: &mut Vec<(usize, Rational)>,
        budget: &mut Budget,
    ) -> Result<()> {
        while let Some(&at) = f.monomials().first().and_then(|lead| self.by_lead.get(&lead.term)) {
            let row = &self.rows[at].value;
            budget.spend(f.work() + row.work())?;
            let factor = ring.field.divide(f.lc(), row.lc());
            *f = ring.subtract(f, &ring.scale(row, &factor));
            trail.push((at, factor));
        }
        Ok(())
    }

    /// Turns a combination of rows into one of the multiples that they came from.
    fn unwind(&self, ring: &Ring, trail: Vec<(usize, Rational)>) -> Representation {
        let mut weights = vec![Rational::zero(); self.rows.len()];
        trail.into_iter().for_each(|(at, factor)| weights[at] = factor);
        let mut parts = Vec::new();
        for row in self.rows.iter().rev() {
            let Some(coefficient) = weights.pop().filter(|weight| !weight.is_zero()) else {
                continue;
            };
            for (at, factor) in &row.trail {
                weights[*at] = ring.field.add(
                    &weights[*at],
                    &ring.field.negate(&ring.field.multiply(&coefficient, factor)),
                );
            }
            parts.push((row.source, Monomial { coefficient, term: row.multiplier.clone() }.into()));
        }
        Representation::collect(ring, parts)
    }
}

/// Only a multiple that shares a term with `s`, or with another such multiple, can help to build
/// `s`. Under an order that refines degree, finitely many of them lie below the lcm.
fn by_linear_algebra(
    ring: &Ring,
    system: &[Polynomial],
    mut s: Polynomial,
    lcm: &Term,
    budget: &mut Budget,
) -> Result<Search> {
    let mut unvisited: VecDeque<Term> = s.terms().cloned().collect();
    let mut seen: HashSet<Term> = unvisited.iter().cloned().collect();
    let (mut multiples, mut echelon, mut trail) = (HashSet::new(), Echelon::default(), Vec::new());
    while let Some(term) = unvisited.pop_front() {
        for (source, f) in system.iter().enumerate() {
            budget.spend(4 * f.term_count())?;
            for multiplier in
                f.terms().filter(|part| part.divides(&term)).map(|part| term.over(part))
            {
                if ring.compare(&multiplier.times(f.lt())?, lcm).is_ge()
                    || !multiples.insert((source, multiplier.clone()))
                {
                    continue;
                } else if multiples.len() > MAX_MULTIPLES {
                    return Ok(Search::Undecided);
                }
                budget.spend(f.work())?;
                let mut row = Row {
                    source,
                    value: ring.shift(f, &multiplier.clone().into())?,
                    multiplier,
                    trail: Vec::new(),
                };
                unvisited
                    .extend(row.value.terms().filter(|&next| seen.insert(next.clone())).cloned());
                echelon.reduce(ring, &mut row.value, &mut row.trail, budget)?;
                if !row.value.is_zero() {
                    echelon.by_lead.insert(row.value.lt().clone(), echelon.rows.len());
                    echelon.rows.push(row);
                }
            }
        }
        echelon.reduce(ring, &mut s, &mut trail, budget)?;
        if s.is_zero() {
            return Ok(Search::Found(echelon.unwind(ring, trail)));
        }
    }
    Ok(Search::Impossible { multiples: multiples.len() })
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

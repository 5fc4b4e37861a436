//! This module compares somebody's basis with the reduced Gröbner basis of the given polynomials.

use crate::error::{Optional, Result};
use crate::math::algebra::{Division, Order, Polynomial, Ring, Term};
use crate::math::buchberger::{Run, Settings};
use crate::math::budget::Budget;
use crate::math::ideal::reduced_basis;

/// Deciding whether the answer is a basis under one other order may take this much work.
const WORK_FOR_ANOTHER_ORDER: u64 = 20_000_000;

/// A `Likeness` says how one polynomial of an answer relates to the reduced basis. Each index names a
/// member of that basis.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Likeness {
    /// It is not in the ideal, and leaves this remainder.
    OutsideIdeal(Polynomial),
    /// It is this member.
    Same(usize),
    /// It is this member times a number.
    Scaled(usize),
    /// It has the leading term of this member, but its other terms differ.
    Unreduced(usize),
    /// Its leading term is a proper multiple of this member's.
    Beyond(usize),
}

/// A `Needless` shows that an answer is not minimal: the leading term of `divisor` divides that of `member`.
#[derive(Clone, Copy, Debug)]
pub struct Needless {
    pub member: usize,
    pub divisor: usize,
}

/// A `Reducible` shows that an answer is not reduced: the leading term of `divisor` divides `term`,
/// which is one of the smaller terms of `member`.
#[derive(Clone, Debug)]
pub struct Reducible {
    pub member: usize,
    pub term: Term,
    pub divisor: usize,
}

/// A `Review` holds one example of each fault that an answer has.
#[derive(Clone, Debug)]
pub struct Review {
    /// This is the reduced basis of the given polynomials.
    pub ours: Vec<Polynomial>,
    /// There is one likeness for each polynomial of the answer.
    pub likenesses: Vec<Likeness>,
    /// This is the index of a given polynomial that the answer does not generate.
    pub ungenerated: Option<usize>,
    /// This polynomial is in the answer's own ideal, but no leading term of the answer divides its leading term.
    pub uncovered: Option<Polynomial>,
    pub needless: Option<Needless>,
    pub reducible: Option<Reducible>,
    /// If the answer generates the right ideal but is no basis, this ring has a usual order under which it is one.
    pub other_ring: Option<Ring>,
}

impl Review {
    /// Reviews an answer. Neither list may hold the zero polynomial.
    pub fn of(
        ring: &Ring,
        given: &[Polynomial],
        answer: &[Polynomial],
        budget: &mut Budget,
    ) -> Result<Self> {
        let ours = reduced_basis(ring, given, budget)?.basis;
        let theirs = reduced_basis(ring, answer, budget)?.basis;
        let mut likenesses = Vec::new();
        for f in answer {
            likenesses.push(likeness(ring, f, &ours, budget)?);
        }
        let ungenerated = first_outside(ring, given, &theirs, budget)?;
        let uncovered =
            theirs.iter().find(|g| find_divisor(answer, g.lt(), None).is_none()).cloned();
        let other_ring =
            if ours == theirs && uncovered.is_some() { other_ring(ring, answer)? } else { None };
        let needless = last_needless(answer);
        let reducible = first_reducible(answer);
        Ok(Self { ours, likenesses, ungenerated, uncovered, needless, reducible, other_ring })
    }

    /// Returns the index of the first polynomial of the answer that is not in the given ideal.
    pub fn outsider(&self) -> Option<usize> {
        self.likenesses.iter().position(|likeness| matches!(likeness, Likeness::OutsideIdeal(_)))
    }

    /// Tells whether the answer generates the given ideal.
    pub fn is_same_ideal(&self) -> bool {
        self.outsider().is_none() && self.ungenerated.is_none()
    }

    /// Tells whether the answer is a Gröbner basis of the given ideal.
    pub fn is_right(&self) -> bool {
        self.is_same_ideal() && self.uncovered.is_none()
    }
}

fn remainder(
    ring: &Ring,
    f: &Polynomial,
    basis: &[Polynomial],
    budget: &mut Budget,
) -> Result<Polynomial> {
    let division = Division::new(ring, f.clone(), basis).finish(budget)?;
    Ok(division.rest().clone())
}

fn likeness(
    ring: &Ring,
    f: &Polynomial,
    basis: &[Polynomial],
    budget: &mut Budget,
) -> Result<Likeness> {
    let rest = remainder(ring, f, basis, budget)?;
    let Some(k) = find_divisor(basis, f.lt(), None) else {
        return Ok(Likeness::OutsideIdeal(rest));
    };
    Ok(if basis[k] == *f {
        Likeness::Same(k)
    } else if basis[k] == ring.monic(f) {
        Likeness::Scaled(k)
    } else if !rest.is_zero() {
        Likeness::OutsideIdeal(rest)
    } else if basis[k].lt() == f.lt() {
        Likeness::Unreduced(k)
    } else {
        Likeness::Beyond(k)
    })
}

/// Returns the index of the first polynomial of the list that is not in the ideal of a Gröbner basis.
fn first_outside(
    ring: &Ring,
    list: &[Polynomial],
    basis: &[Polynomial],
    budget: &mut Budget,
) -> Result<Option<usize>> {
    for (k, f) in list.iter().enumerate() {
        if !remainder(ring, f, basis, budget)?.is_zero() {
            return Ok(Some(k));
        }
    }
    Ok(None)
}

/// Returns the index of the first polynomial, other than `except`, whose leading term divides `term`.
fn find_divisor(list: &[Polynomial], term: &Term, except: Option<usize>) -> Option<usize> {
    (0..list.len()).find(|&k| Some(k) != except && list[k].lt().divides(term))
}

fn last_needless(answer: &[Polynomial]) -> Option<Needless> {
    for (member, f) in answer.iter().enumerate().rev() {
        if let Some(divisor) = find_divisor(answer, f.lt(), Some(member)) {
            return Some(Needless { member, divisor });
        }
    }
    None
}

fn first_reducible(answer: &[Polynomial]) -> Option<Reducible> {
    for (member, f) in answer.iter().enumerate() {
        for term in f.terms().skip(1) {
            if let Some(divisor) = find_divisor(answer, term, None) {
                return Some(Reducible { member, term: term.clone(), divisor });
            }
        }
    }
    None
}

/// Looks for a usual order under which the answer is a Gröbner basis. It tries the variables as they
/// stand, and then in reverse.
fn other_ring(ring: &Ring, answer: &[Polynomial]) -> Result<Option<Ring>> {
    for is_reversed in [false, true] {
        for order in [Order::Lex, Order::Grlex, Order::Grevlex] {
            let mut other = Ring { order, ..ring.clone() };
            if is_reversed {
                other.variables.reverse();
            }
            let carried = answer.iter().map(|f| carried_to(&other, f, is_reversed));
            let mut run = Run::new(other.clone(), carried, Settings::FASTEST);
            let budget = &mut Budget::of_work(WORK_FOR_ANOTHER_ORDER);
            let Some(failing_pair) = run.decide(budget).unless_cut_short()? else { continue };
            if failing_pair.is_none() {
                return Ok(Some(other));
            }
        }
    }
    Ok(None)
}

/// Rewrites a polynomial for a ring that has another order, and perhaps its variables in reverse.
fn carried_to(ring: &Ring, f: &Polynomial, is_reversed: bool) -> Polynomial {
    let mut monomials = f.monomials().to_vec();
    if is_reversed {
        for monomial in &mut monomials {
            monomial.term = monomial.term.exponents().iter().rev().copied().collect();
        }
    }
    ring.sum(monomials)
}

//! Somebody's basis, held against the reduced one.

use crate::error::{Optional, Result};
use crate::math::algebra::{Division, Order, Polynomial, Ring, Term};
use crate::math::buchberger::{Run, Settings};
use crate::math::budget::Budget;
use crate::math::ideal::reduced_basis;

const WORK_FOR_ANOTHER_ORDER: u64 = 20_000_000;

/// How one polynomial of an answer stands to the reduced basis.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Likeness {
    /// It leaves this remainder.
    OutsideIdeal(Polynomial),
    /// It is this member of the reduced basis.
    Same(usize),
    Scaled(usize),
    /// It has this member's leading term, and another tail.
    Unreduced(usize),
    /// Its leading term is a proper multiple of this member's.
    Beyond(usize),
}

#[derive(Clone, Debug)]
pub struct Review {
    pub ours: Vec<Polynomial>,
    pub likenesses: Vec<Likeness>,
    /// A given polynomial that the answer does not generate.
    pub ungenerated: Option<usize>,
    /// A polynomial of the answer's own ideal whose leading term it does not cover.
    pub uncovered: Option<Polynomial>,
    /// A polynomial, and another whose leading term divides its own.
    pub needless: Option<(usize, usize)>,
    /// A polynomial, a term of its tail, and a polynomial whose leading term divides that.
    pub reducible: Option<(usize, Term, usize)>,
    /// For the right ideal and no basis: a usual order under which it is one.
    pub other_ring: Option<Ring>,
}

impl Review {
    /// Neither list has zeros.
    pub fn of(
        ring: &Ring,
        given: &[Polynomial],
        answer: &[Polynomial],
        budget: &mut Budget,
    ) -> Result<Self> {
        let ours = reduced_basis(ring, given, budget)?.basis;
        let theirs = reduced_basis(ring, answer, budget)?.basis;
        let mut remainder = |f: &Polynomial, basis: &[Polynomial]| -> Result<Polynomial> {
            Ok(Division::new(ring, f.clone(), basis).finish(budget)?.rest().clone())
        };
        let mut likenesses = Vec::new();
        for f in answer {
            let rest = remainder(f, &ours)?;
            likenesses.push(match ours.iter().position(|g| g.lt().divides(f.lt())) {
                Some(k) if ours[k] == *f => Likeness::Same(k),
                Some(k) if ours[k] == ring.monic(f) => Likeness::Scaled(k),
                Some(k) if rest.is_zero() && ours[k].lt() == f.lt() => Likeness::Unreduced(k),
                Some(k) if rest.is_zero() => Likeness::Beyond(k),
                _ => Likeness::OutsideIdeal(rest),
            });
        }
        let mut ungenerated = None;
        for (k, f) in given.iter().enumerate() {
            if ungenerated.is_none() && !remainder(f, &theirs)?.is_zero() {
                ungenerated = Some(k);
            }
        }

        let divisor = |term: &Term, except: Option<usize>| {
            (0..answer.len()).find(|&k| Some(k) != except && answer[k].lt().divides(term))
        };
        let uncovered = theirs.iter().find(|g| divisor(g.lt(), None).is_none()).cloned();
        let numbered = || answer.iter().enumerate();
        Ok(Self {
            other_ring: match ours == theirs && uncovered.is_some() {
                true => other_ring(ring, answer)?,
                false => None,
            },
            needless: numbered().rev().find_map(|(k, f)| Some((k, divisor(f.lt(), Some(k))?))),
            reducible: numbered().find_map(|(k, f)| {
                f.terms().skip(1).find_map(|term| Some((k, term.clone(), divisor(term, None)?)))
            }),
            ours,
            likenesses,
            ungenerated,
            uncovered,
        })
    }

    pub fn outsider(&self) -> Option<usize> {
        self.likenesses.iter().position(|likeness| matches!(likeness, Likeness::OutsideIdeal(_)))
    }

    pub fn is_same_ideal(&self) -> bool {
        self.outsider().is_none() && self.ungenerated.is_none()
    }

    /// Whether it is a Gröbner basis of the given ideal.
    pub fn is_right(&self) -> bool {
        self.is_same_ideal() && self.uncovered.is_none()
    }
}

fn other_ring(ring: &Ring, answer: &[Polynomial]) -> Result<Option<Ring>> {
    let orders = [false, true].into_iter().flat_map(|is_reversed| {
        [Order::Lex, Order::Grlex, Order::Grevlex].map(|order| (order, is_reversed))
    });
    for (order, is_reversed) in orders {
        let mut other = Ring { order, ..ring.clone() };
        if is_reversed {
            other.variables.reverse();
        }
        let carried = answer.iter().map(|f| {
            let mut monomials = f.monomials().to_vec();
            for monomial in monomials.iter_mut().filter(|_| is_reversed) {
                monomial.term = monomial.term.exponents().iter().rev().copied().collect();
            }
            other.sum(monomials)
        });
        let mut run = Run::new(other.clone(), carried, Settings::FASTEST);
        let decided =
            run.decide(&mut Budget::of_work(WORK_FOR_ANOTHER_ORDER)).unless_cut_short()?;
        if decided == Some(None) {
            return Ok(Some(other));
        }
    }
    Ok(None)
}

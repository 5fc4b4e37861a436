//! The remainders of an ideal with finitely many solutions, as vectors over the standard terms.

use super::standard_terms;
use crate::error::Result;
use crate::math::algebra::{
    Field, IndependentVectors, Integer, Monomial, Polynomial, Rational, Ring, Term,
    common_multiple, lowest_terms, make_coprime, over_one_denominator,
};
use crate::math::budget::Budget;
use dashu_int::ops::BitTest;
use num_traits::Zero;
use std::collections::{HashMap, HashSet};

pub const MAX_STANDARD_TERMS: usize = 2_000;

#[derive(Clone)]
pub(super) struct Vector {
    pub numerators: Vec<Integer>,
    pub denominator: Integer,
}

pub struct Quotient {
    ring: Ring,
    leads: Vec<Term>,
    standard: Vec<Term>,
    places: HashMap<Term, usize>,
    /// The remainders of those terms just outside the staircase that have been wanted.
    border: HashMap<Term, Vector>,
}

impl Quotient {
    /// Takes a reduced basis. `None` if the standard terms are infinitely many, or too many.
    pub fn new(ring: &Ring, basis: &[Polynomial]) -> Option<Self> {
        let leads: Vec<Term> = basis.iter().map(|g| g.lt().clone()).collect();
        let standard = standard_terms(&leads, ring.variables.len(), MAX_STANDARD_TERMS)?;
        let places: HashMap<_, _> = standard.iter().cloned().zip(0..).collect();
        let remainder = |g: &Polynomial| {
            let tail = &g.monomials()[1..];
            let (entries, denominator) = over_one_denominator(tail.iter().map(|m| &m.coefficient));
            let mut numerators = vec![Integer::ZERO; standard.len()];
            for (monomial, entry) in tail.iter().zip(entries) {
                numerators[places[&monomial.term]] = -entry;
            }
            (g.lt().clone(), Vector { numerators, denominator })
        };
        let border = basis.iter().map(remainder).collect();
        Some(Self { ring: ring.clone(), leads, standard, places, border })
    }

    pub fn dimension(&self) -> usize {
        self.standard.len()
    }

    /// The reduced basis under the order of `target`.
    /// This is the algorithm of Faugère, Gianni, Lazard and Mora (1993): go up through the terms,
    /// until each is either standard or depends on the standard ones before it.
    pub fn fglm(&mut self, target: &Ring, budget: &mut Budget) -> Result<Vec<Polynomial>> {
        let mut independent = IndependentVectors::new(&self.ring.field);
        let (mut basis, mut kept) = (Vec::<Polynomial>::new(), Vec::<(Term, Vector)>::new());
        // A term waits with the kept one, and the variable, whose product it is. The least is last.
        let mut waiting = vec![(target.unit_term(), None::<(usize, usize)>)];
        let mut seen = HashSet::new();
        while let Some((term, origin)) = waiting.pop() {
            if basis.iter().any(|g| g.lt().divides(&term)) {
                continue;
            }
            let vector = match origin {
                Some((k, x)) => self.times(&kept[k].1, x, budget)?,
                None => self.one(),
            };
            if let Some(multipliers) = independent.express_or_keep(&vector.numerators, budget)? {
                basis.push(relation(target, (term, &vector), &kept, multipliers));
                continue;
            }
            for x in 0..target.variables.len() {
                let multiple = term.clone().with(x, term[x] + 1);
                if seen.insert(multiple.clone()) {
                    let at = waiting
                        .partition_point(|(other, _)| target.compare(other, &multiple).is_gt());
                    waiting.insert(at, (multiple, Some((kept.len(), x))));
                }
            }
            kept.push((term, vector));
        }
        Ok(basis)
    }

    pub(super) fn one(&self) -> Vector {
        let numerators = self.standard.iter().map(|term| term.is_one().into()).collect();
        Vector { numerators, denominator: Integer::ONE }
    }

    /// Each standard term of the vector times x, with its numerator.
    fn shifted<'a>(
        &'a self,
        vector: &'a Vector,
        x: usize,
    ) -> impl Iterator<Item = (Term, &'a Integer)> {
        let present = self.standard.iter().zip(&vector.numerators).filter(|(_, n)| !n.is_zero());
        present.map(move |(term, n)| (term.clone().with(x, term[x] + 1), n))
    }

    fn unknown(&self, vector: &Vector, x: usize) -> Vec<Term> {
        let is_unknown =
            |term: &Term| !self.places.contains_key(term) && !self.border.contains_key(term);
        self.shifted(vector, x).map(|(term, _)| term).filter(is_unknown).collect()
    }

    pub(super) fn times(
        &mut self,
        vector: &Vector,
        x: usize,
        budget: &mut Budget,
    ) -> Result<Vector> {
        // A border term that is no leading term is a variable times a smaller border term.
        let mut wanted = self.unknown(vector, x);
        while let Some(term) = wanted.last().cloned() {
            if self.border.contains_key(&term) {
                wanted.pop();
                continue;
            }
            let lead = self.leads.iter().find(|lead| lead.divides(&term));
            let y =
                lead.and_then(|lead| (0..self.ring.variables.len()).rfind(|&y| term[y] > lead[y]));
            let y = y.expect("it is a proper multiple of a leading term");
            let lower = term.clone().with(y, term[y] - 1);
            match self.border.get(&lower).map(|known| (known, self.unknown(known, y))) {
                None => wanted.push(lower),
                Some((known, unknown)) if unknown.is_empty() => {
                    let product = self.times_known(known, y, budget)?;
                    self.border.insert(term, product);
                }
                Some((_, unknown)) => wanted.extend(unknown),
            }
        }
        self.times_known(vector, x, budget)
    }

    fn times_known(&self, vector: &Vector, x: usize, budget: &mut Budget) -> Result<Vector> {
        let parts: Vec<_> =
            self.shifted(vector, x).map(|(term, n)| (self.border.get(&term), term, n)).collect();
        let common = common_multiple(parts.iter().filter_map(|part| Some(&part.0?.denominator)));
        let mut numerators = vec![Integer::ZERO; self.dimension()];
        for (outside, term, n) in parts {
            let Some(remainder) = outside else {
                numerators[self.places[&term]] += n * &common;
                continue;
            };
            let factor = &common / &remainder.denominator * n;
            let words = [&factor, &common].map(|n| n.bit_len() / 64 + 3);
            budget.spend(numerators.len().saturating_mul(words[0].saturating_mul(words[1])))?;
            for (sum, entry) in numerators.iter_mut().zip(&remainder.numerators) {
                if !entry.is_zero() {
                    *sum += &factor * entry;
                }
            }
        }
        Ok(self.lowest(numerators, common * &vector.denominator))
    }

    pub(super) fn combination(&self, parts: &[(Integer, &Vector)]) -> Vector {
        let common = common_multiple(parts.iter().map(|(_, vector)| &vector.denominator));
        let mut numerators = vec![Integer::ZERO; self.dimension()];
        for (multiplier, vector) in parts {
            let factor = &common / &vector.denominator * multiplier;
            numerators.iter_mut().zip(&vector.numerators).for_each(|(sum, n)| *sum += &factor * n);
        }
        self.lowest(numerators, common)
    }

    fn lowest(&self, mut numerators: Vec<Integer>, mut denominator: Integer) -> Vector {
        if let Field::Prime(p) = &self.ring.field {
            numerators.iter_mut().for_each(|n| *n %= p);
        } else {
            numerators.insert(0, denominator);
            make_coprime(&mut numerators);
            denominator = numerators.remove(0);
        }
        Vector { numerators, denominator }
    }
}

/// The member of the ideal that a dependence between numerators stands for.
fn relation(
    ring: &Ring,
    (lead, vector): (Term, &Vector),
    kept: &[(Term, Vector)],
    multipliers: Vec<Rational>,
) -> Polynomial {
    let tail = kept.iter().zip(multipliers).map(|((term, part), multiplier)| {
        let scale = lowest_terms(-&part.denominator, &vector.denominator);
        let coefficient = if multiplier.is_zero() {
            multiplier
        } else {
            ring.field.multiply(&multiplier, &scale)
        };
        Monomial { coefficient, term: term.clone() }
    });
    ring.sum(tail.chain([lead.into()]).collect())
}

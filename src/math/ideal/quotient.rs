//! If an ideal has finitely many solutions, each normal form is a vector with one entry for each
//! standard term. This module multiplies such vectors by variables, without dividing polynomials.
//!
//! A variable times a standard term is either standard, or lies just outside the staircase. Terms
//! of the second kind make up the border. The basis gives the normal forms of its leading terms.
//! Those of the other border terms are worked out from smaller ones, when they are first needed.

use super::standard_terms;
use crate::error::Result;
use crate::limits::MAX_STANDARD_TERMS;
use crate::math::algebra::{
    Field, Integer, Polynomial, Ring, Term, common_multiple, make_coprime, over_one_denominator,
};
use crate::math::budget::Budget;
use dashu_int::ops::BitTest;
use std::collections::HashMap;

/// A `Vector` is a normal form. It has a numerator for each standard term, over one denominator.
#[derive(Clone)]
pub(super) struct Vector {
    pub numerators: Vec<Integer>,
    pub denominator: Integer,
}

/// A `Quotient` is the quotient ring of an ideal with finitely many solutions, as a vector space.
pub struct Quotient {
    ring: Ring,
    leads: Vec<Term>,
    standard: Vec<Term>,
    /// This maps each standard term to its index in `standard`, and so in every vector.
    indices: HashMap<Term, usize>,
    /// This maps border terms to their normal forms, as far as they have been needed.
    border: HashMap<Term, Vector>,
}

/// A `Summand` is one part of the product of a vector and a variable.
struct Summand<'a> {
    numerator: &'a Integer,
    term: Term,
    /// This is the normal form of the term if it is on the border, and `None` if it is standard.
    normal_form: Option<&'a Vector>,
}

impl Quotient {
    /// Builds the quotient ring from a reduced basis. The result is `None` if there are more than
    /// `MAX_STANDARD_TERMS` standard terms, or infinitely many.
    pub fn new(ring: &Ring, basis: &[Polynomial]) -> Option<Self> {
        let leads: Vec<Term> = basis.iter().map(|g| g.lt().clone()).collect();
        let standard = standard_terms(&leads, ring.variables.len(), MAX_STANDARD_TERMS)?;
        let indices = standard.iter().cloned().zip(0..).collect();
        let mut border = HashMap::new();
        for g in basis {
            border.insert(g.lt().clone(), normal_form_of_lead(g, &indices));
        }
        Some(Self { ring: ring.clone(), leads, standard, indices, border })
    }

    /// Returns the dimension as a vector space, which is the number of standard terms.
    pub fn dimension(&self) -> usize {
        self.standard.len()
    }

    /// Returns the field of the coefficients.
    pub(super) fn field(&self) -> &Field {
        &self.ring.field
    }

    /// Returns the normal form of 1.
    pub(super) fn one(&self) -> Vector {
        let numerators = self.standard.iter().map(|term| term.is_one().into()).collect();
        Vector { numerators, denominator: Integer::ONE }
    }

    /// Returns the normal form of the vector times the variable x.
    pub(super) fn times(
        &mut self,
        vector: &Vector,
        x: usize,
        budget: &mut Budget,
    ) -> Result<Vector> {
        let wanted = self.unknown_terms(vector, x);
        self.extend_border(wanted, budget)?;
        self.times_known(vector, x, budget)
    }

    /// Returns x times each standard term that occurs in the vector, with that term's numerator.
    fn shifted<'a>(
        &'a self,
        vector: &'a Vector,
        x: usize,
    ) -> impl Iterator<Item = (Term, &'a Integer)> {
        let entries = self.standard.iter().zip(&vector.numerators);
        let nonzero = entries.filter(|(_, numerator)| !numerator.is_zero());
        nonzero.map(move |(term, numerator)| (term.clone().with(x, term[x] + 1), numerator))
    }

    /// Returns the terms of the vector times x whose normal forms are not known yet.
    fn unknown_terms(&self, vector: &Vector, x: usize) -> Vec<Term> {
        let terms = self.shifted(vector, x).map(|(term, _)| term);
        terms.filter(|term| !self.is_known(term)).collect()
    }

    fn is_known(&self, term: &Term) -> bool {
        self.indices.contains_key(term) || self.border.contains_key(term)
    }

    /// Works out the normal forms of the wanted border terms.
    ///
    /// A border term that is not a leading term is a variable times a smaller border term. It stays
    /// on the stack until every normal form that this product needs is known.
    fn extend_border(&mut self, mut wanted: Vec<Term>, budget: &mut Budget) -> Result<()> {
        while let Some(term) = wanted.last().cloned() {
            if self.border.contains_key(&term) {
                wanted.pop();
                continue;
            }
            let y = self.spare_variable(&term).expect("it is a proper multiple of a leading term");
            let smaller = term.clone().with(y, term[y] - 1);
            let Some(normal_form) = self.border.get(&smaller) else {
                wanted.push(smaller);
                continue;
            };
            let unknown = self.unknown_terms(normal_form, y);
            if unknown.is_empty() {
                let product = self.times_known(normal_form, y, budget)?;
                self.border.insert(term, product);
            } else {
                wanted.extend(unknown);
            }
        }
        Ok(())
    }

    /// Returns a variable by which the term can be divided and stay a multiple of a leading term.
    fn spare_variable(&self, term: &Term) -> Option<usize> {
        let lead = self.leads.iter().find(|lead| lead.divides(term))?;
        (0..self.ring.variables.len()).rfind(|&y| term[y] > lead[y])
    }

    /// Multiplies the vector by x, once the normal forms of all the product's terms are known.
    fn times_known(&self, vector: &Vector, x: usize, budget: &mut Budget) -> Result<Vector> {
        let mut summands = Vec::new();
        for (term, numerator) in self.shifted(vector, x) {
            let normal_form = self.border.get(&term);
            summands.push(Summand { numerator, term, normal_form });
        }
        let normal_forms = summands.iter().filter_map(|summand| summand.normal_form);
        let common = common_multiple(normal_forms.map(|normal_form| &normal_form.denominator));

        let mut numerators = vec![Integer::ZERO; self.dimension()];
        for Summand { numerator, term, normal_form } in summands {
            let Some(normal_form) = normal_form else {
                numerators[self.indices[&term]] += numerator * &common;
                continue;
            };
            let factor = &common / &normal_form.denominator * numerator;
            budget.spend(scaling_work(numerators.len(), &factor, &common))?;
            for (sum, entry) in numerators.iter_mut().zip(&normal_form.numerators) {
                if !entry.is_zero() {
                    *sum += &factor * entry;
                }
            }
        }
        Ok(self.simplified(numerators, common * &vector.denominator))
    }

    /// Returns the linear combination of the vectors, each with its multiplier.
    pub(super) fn combination(&self, parts: &[(Integer, &Vector)]) -> Vector {
        let common = common_multiple(parts.iter().map(|(_, vector)| &vector.denominator));
        let mut numerators = vec![Integer::ZERO; self.dimension()];
        for (multiplier, vector) in parts {
            let factor = &common / &vector.denominator * multiplier;
            for (sum, entry) in numerators.iter_mut().zip(&vector.numerators) {
                *sum += &factor * entry;
            }
        }
        self.simplified(numerators, common)
    }

    /// Builds a vector with small entries: reduced modulo p, or in lowest terms over Q.
    fn simplified(&self, mut numerators: Vec<Integer>, mut denominator: Integer) -> Vector {
        if let Field::Prime(p) = &self.ring.field {
            for numerator in &mut numerators {
                *numerator %= p;
            }
        } else {
            numerators.insert(0, denominator);
            make_coprime(&mut numerators);
            denominator = numerators.remove(0);
        }
        Vector { numerators, denominator }
    }
}

/// Returns the normal form of the leading term of g, which is minus the other terms of g. They are
/// all standard, because g belongs to a reduced basis.
fn normal_form_of_lead(g: &Polynomial, indices: &HashMap<Term, usize>) -> Vector {
    let tail = &g.monomials()[1..];
    let coefficients = tail.iter().map(|monomial| &monomial.coefficient);
    let (entries, denominator) = over_one_denominator(coefficients);
    let mut numerators = vec![Integer::ZERO; indices.len()];
    for (monomial, entry) in tail.iter().zip(entries) {
        numerators[indices[&monomial.term]] = -entry;
    }
    Vector { numerators, denominator }
}

/// Estimates the work of multiplying a vector by a factor. Its entries are taken to be about as
/// long as the common denominator.
fn scaling_work(entries: usize, factor: &Integer, denominator: &Integer) -> usize {
    let factor_words = factor.bit_len() / 64 + 3;
    let entry_words = denominator.bit_len() / 64 + 3;
    entries.saturating_mul(factor_words.saturating_mul(entry_words))
}

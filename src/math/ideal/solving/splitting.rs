//! This module splits an ideal over Q with finitely many solutions into smaller ideals.
//!
//! Suppose that the least polynomial of a variable is p·q, where p and q are coprime. Then the
//! ideal I is the intersection of I + ⟨p⟩ and I + ⟨q⟩. Each solution belongs to exactly one of the
//! two, and keeps its multiplicity there.

use super::factoring::{Factor, factors_in};
use super::powers::{least_polynomial, variable_form};
use crate::error::Result;
use crate::math::algebra::{Integer, Monomial, Polynomial, Ring};
use crate::math::budget::Budget;
use crate::math::ideal::{Ideal, Size};
use std::collections::HashMap;

/// Splitting along a polynomial with larger coefficients than this costs more than it saves.
const SPLITTING_BITS: usize = 64;

/// A `Part` is an ideal that is not worth splitting any further.
pub struct Part {
    pub ideal: Ideal,
    /// This is the number of solutions, counted with multiplicity.
    pub total: Integer,
    /// For each variable, these are the factors of its least polynomial.
    pub factors: Vec<Vec<Factor>>,
    /// The powers of this variable span the quotient ring, if there is such a variable.
    pub generator: Option<usize>,
}

impl Part {
    /// Returns whether the ideal is radical. By Seidenberg's lemma, it is so if the least
    /// polynomial of every variable is squarefree.
    pub fn is_radical(&self) -> bool {
        self.factors.iter().flatten().all(|factor| factor.exponent == 1)
    }

    /// Returns the radical, by adding the squarefree part of each variable's least polynomial.
    pub fn radical(&self, budget: &mut Budget) -> Result<Ideal> {
        if self.is_radical() {
            return Ok(self.ideal.clone());
        }
        let ring = &self.ideal.ring;
        let mut squarefree_parts = Vec::new();
        for (x, factors) in self.factors.iter().enumerate() {
            let mut product = ring.one();
            for factor in factors {
                product = ring.multiply(&product, &factor.polynomial(ring, x))?;
            }
            squarefree_parts.push(product);
        }
        self.ideal.with(squarefree_parts, budget)
    }
}

/// A `Splitter` hands out the parts of an ideal one at a time.
pub struct Splitter {
    waiting: Vec<Ideal>,
    /// The same least polynomial often occurs in several parts, so its factors are remembered.
    factored: HashMap<Polynomial, Vec<Factor>>,
}

impl Splitter {
    /// Starts on an ideal that has finitely many solutions, and at least one.
    pub fn new(ideal: Ideal) -> Self {
        Self { waiting: vec![ideal], factored: HashMap::new() }
    }

    /// Returns the next part, or `None` when all have been handed out.
    pub fn next_part(&mut self, budget: &mut Budget) -> Result<Option<Part>> {
        while let Some(ideal) = self.waiting.pop() {
            if let Some(part) = self.keep_or_split(ideal, budget)? {
                return Ok(Some(part));
            }
        }
        Ok(None)
    }

    /// Returns the ideal as a part, or else puts its pieces on the stack and returns `None`.
    fn keep_or_split(&mut self, ideal: Ideal, budget: &mut Budget) -> Result<Option<Part>> {
        let variables = ideal.ring.variables.len();
        let total = count_solutions(&ideal, budget)?;
        let mut quotient = None;
        let mut factors = vec![Vec::new(); variables];
        let mut generator = None;
        for x in (0..variables).rev() {
            let least = least_polynomial(&ideal, x, &mut quotient, budget)?;
            if generator.is_none() && total == least.degree().into() {
                generator = Some(x);
            }
            let is_small = least.coefficient_bits() <= SPLITTING_BITS;
            factors[x] = self.factors_of(least, x, budget)?;
            let has_repeated_factor = factors[x].iter().any(|factor| factor.exponent > 1);
            // A generator already tells all the solutions apart, so splitting would gain nothing.
            let is_worth_splitting = generator.is_none() && (is_small || has_repeated_factor);
            if factors[x].len() > 1 && is_worth_splitting {
                let form = variable_form(&ideal, x);
                for factor in &factors[x] {
                    self.waiting.push(piece(&ideal, factor, &form, budget)?);
                }
                return Ok(None);
            }
        }
        Ok(Some(Part { ideal, total, factors, generator }))
    }

    fn factors_of(&mut self, f: Polynomial, x: usize, budget: &mut Budget) -> Result<Vec<Factor>> {
        if let Some(known) = self.factored.get(&f) {
            return Ok(known.clone());
        }
        let factors = factors_in(&f, x, false, budget)?;
        self.factored.insert(f, factors.clone());
        Ok(factors)
    }
}

/// Returns the number of solutions, counted with multiplicity. It must be finite.
pub fn count_solutions(ideal: &Ideal, budget: &mut Budget) -> Result<Integer> {
    match ideal.size(budget)? {
        Size::Finite(count) => Ok(count),
        Size::Empty | Size::Infinite(_) => Ok(Integer::ZERO),
    }
}

/// Returns I + ⟨p(t)ᵉ⟩, where pᵉ is a factor of the least polynomial of the linear form t. Its
/// solutions are those of I at which p(t) vanishes.
pub fn piece(
    ideal: &Ideal,
    factor: &Factor,
    form: &[Integer],
    budget: &mut Budget,
) -> Result<Ideal> {
    let ring = &ideal.ring;
    let t = linear_polynomial(ring, form);
    // Horner's rule gives p(t), and repeated squaring gives its power.
    let mut value = Polynomial::zero();
    for coefficient in factor.coefficients.iter().rev() {
        let product = ideal.product(&value, &t, budget)?;
        value = ring.add(&product, &ring.constant(coefficient.clone().into()));
    }
    let mut power = ring.one();
    for bit in (0..=factor.exponent.ilog2()).rev() {
        power = ideal.product(&power, &power, budget)?;
        if (factor.exponent >> bit) & 1 == 1 {
            power = ideal.product(&power, &value, budget)?;
        }
    }
    ideal.with([power], budget)
}

fn linear_polynomial(ring: &Ring, form: &[Integer]) -> Polynomial {
    let mut monomials = Vec::new();
    for (x, coefficient) in form.iter().enumerate() {
        let term = ring.variable(x);
        monomials.push(Monomial { coefficient: coefficient.clone().into(), term });
    }
    ring.sum(monomials)
}

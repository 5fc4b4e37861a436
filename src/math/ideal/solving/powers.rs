//! This module finds the least polynomial (or minimal polynomial) of a linear form t in a quotient
//! ring over Q, and writes other elements of that ring as polynomials in t.
//!
//! It computes the normal forms of 1, t, t² and so on, until one of them depends linearly on those
//! before it. That dependence is the least polynomial.

use super::dense::{Dense, derivative, to_sparse};
use crate::error::{Error, Result};
use crate::limits::{MAX_STANDARD_TERMS, with_commas};
use crate::math::algebra::{
    Field, IndependentVectors, Integer, Polynomial, Rational, over_one_denominator,
};
use crate::math::budget::Budget;
use crate::math::ideal::Ideal;
use crate::math::ideal::quotient::{Quotient, Vector};

/// A `LinearForm` has one coefficient for each variable.
pub type LinearForm = Vec<Integer>;

/// A `Powers` holds the powers 1, t, t², … of a linear form t, as far as they are independent.
pub struct Powers {
    vectors: Vec<Vector>,
    independent: IndependentVectors,
    /// This is the polynomial of least degree that vanishes at t.
    pub least: Dense,
}

/// An `Expression` is a polynomial in t with rational coefficients, lowest degree first.
pub struct Expression {
    pub numerators: Vec<Integer>,
    pub denominator: Integer,
}

impl Powers {
    /// Computes the powers of the form, and its least polynomial.
    pub fn new(quotient: &mut Quotient, form: &[Integer], budget: &mut Budget) -> Result<Self> {
        let independent = IndependentVectors::new(&Field::Rationals);
        let mut powers = Self { vectors: Vec::new(), independent, least: Dense::new() };
        let mut power = quotient.one();
        loop {
            if let Some(lower) = powers.express(&power, budget)? {
                powers.least = lower.numerators.into_iter().map(|numerator| -numerator).collect();
                powers.least.push(lower.denominator);
                return Ok(powers);
            }
            let next = times_form(quotient, &power, form, budget)?;
            powers.vectors.push(power);
            power = next;
        }
    }

    /// Writes the vector as a polynomial in t. The result is `None` if the powers do not span it,
    /// and the vector then counts as the next independent one.
    pub fn express(&mut self, vector: &Vector, budget: &mut Budget) -> Result<Option<Expression>> {
        let Some(multipliers) = self.independent.express_or_keep(&vector.numerators, budget)?
        else {
            return Ok(None);
        };
        // The multipliers relate only the numerators, so the denominators must be put back.
        let mut coefficients = Vec::new();
        for (multiplier, power) in multipliers.into_iter().zip(&self.vectors) {
            let scale = Rational::new(power.denominator.clone(), vector.denominator.clone());
            coefficients.push(multiplier * scale);
        }
        let (numerators, denominator) = over_one_denominator(coefficients.iter());
        Ok(Some(Expression { numerators, denominator }))
    }

    /// Returns the normal form of f′(t), where f is the least polynomial.
    pub fn derivative_of_least(&self, quotient: &Quotient) -> Vector {
        let parts: Vec<_> = derivative(&self.least).into_iter().zip(&self.vectors).collect();
        quotient.combination(&parts)
    }
}

/// Returns the normal form of the vector times a linear form.
fn times_form(
    quotient: &mut Quotient,
    vector: &Vector,
    form: &[Integer],
    budget: &mut Budget,
) -> Result<Vector> {
    let mut coefficients = Vec::new();
    let mut products = Vec::new();
    for (x, coefficient) in form.iter().enumerate() {
        if !coefficient.is_zero() {
            coefficients.push(coefficient.clone());
            products.push(quotient.times(vector, x, budget)?);
        }
    }
    let parts: Vec<_> = coefficients.into_iter().zip(&products).collect();
    Ok(quotient.combination(&parts))
}

/// Returns the variable x as a linear form.
pub fn variable_form(ideal: &Ideal, x: usize) -> LinearForm {
    (0..ideal.ring.variables.len()).map(|y| Integer::from(x == y)).collect()
}

/// Returns the quotient ring of the ideal. It fails if there are too many standard terms.
pub fn quotient_of(ideal: &Ideal) -> Result<Quotient> {
    let Some(quotient) = Quotient::new(&ideal.ring, &ideal.basis) else {
        let limit = with_commas(MAX_STANDARD_TERMS);
        let message = format!(
            "Solving is limited to {limit} solutions, counted with multiplicity, in a part that does not split."
        );
        return Err(Error::limit(message));
    };
    Ok(quotient)
}

/// Returns the member of the ideal that has the least degree among those in x alone. If it needs
/// the quotient ring, it leaves that in `quotient` for the next call.
pub fn least_polynomial(
    ideal: &Ideal,
    x: usize,
    quotient: &mut Option<Quotient>,
    budget: &mut Budget,
) -> Result<Polynomial> {
    if let Some(member) = ideal.basis.iter().find(|g| uses_only(g, x)) {
        return Ok(member.clone());
    }
    let quotient = match quotient {
        Some(known) => known,
        None => quotient.insert(quotient_of(ideal)?),
    };
    let powers = Powers::new(quotient, &variable_form(ideal, x), budget)?;
    Ok(to_sparse(&ideal.ring, x, &powers.least))
}

fn uses_only(f: &Polynomial, x: usize) -> bool {
    f.terms().all(|term| term.degree() == u64::from(term[x]))
}

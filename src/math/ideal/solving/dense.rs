//! This module holds a polynomial in one variable as the list of all its integer coefficients.

use crate::math::algebra::{Integer, Monomial, Polynomial, Ring, over_one_denominator};
use num_integer::Integer as _;
use num_traits::Signed;

/// A `Dense` polynomial lists its coefficients, lowest degree first. The last one is not 0, so the
/// zero polynomial is the empty list.
pub type Dense = Vec<Integer>;

/// Returns the degree of a non-zero polynomial.
pub fn degree(f: &[Integer]) -> usize {
    f.len() - 1
}

/// Returns the leading coefficient of a non-zero polynomial.
pub fn leading_coefficient(f: &[Integer]) -> &Integer {
    &f[degree(f)]
}

/// Returns f as a polynomial of the ring, in its variable x.
pub fn to_sparse(ring: &Ring, x: usize, f: &[Integer]) -> Polynomial {
    let mut monomials = Vec::new();
    for (coefficient, exponent) in f.iter().zip(0..) {
        let term = ring.unit_term().with(x, exponent);
        monomials.push(Monomial { coefficient: coefficient.clone().into(), term });
    }
    ring.sum(monomials)
}

/// Returns the primitive part of a non-zero polynomial over Q, whose ring has just one variable.
pub fn from_sparse(f: &Polynomial) -> Dense {
    let rationals = f.monomials().iter().map(|monomial| &monomial.coefficient);
    let (numerators, _) = over_one_denominator(rationals);
    let mut coefficients = vec![Integer::ZERO; f.lt()[0] as usize + 1];
    for (term, numerator) in f.terms().zip(numerators) {
        coefficients[term[0] as usize] = numerator;
    }
    primitive_part(coefficients)
}

/// Scales f so that its coefficients are coprime, and the leading one is positive.
pub fn primitive_part(f: Dense) -> Dense {
    let lead = leading_coefficient(&f);
    let mut content = lead.abs();
    for coefficient in &f {
        if !coefficient.is_zero() {
            content = content.gcd(coefficient);
        }
    }
    let divisor = content * lead.signum();
    f.into_iter().map(|coefficient| coefficient / &divisor).collect()
}

/// Returns the derivative f′.
pub fn derivative(f: &[Integer]) -> Dense {
    f.iter().enumerate().skip(1).map(|(exponent, coefficient)| coefficient * exponent).collect()
}

/// Takes one step of a long division, once the leading coefficient has been removed from `rest`.
/// It subtracts `factor` times the divisor's other terms from the highest terms of `rest`.
pub fn subtract_tail(rest: &mut [Integer], factor: &Integer, divisor: &[Integer]) {
    let tail = &divisor[..degree(divisor)];
    for (coefficient, other) in rest.iter_mut().rev().zip(tail.iter().rev()) {
        *coefficient -= factor * other;
    }
}

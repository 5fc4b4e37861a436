//! This module factors a polynomial in one variable over Q.
//!
//! It first writes the polynomial as f₁·f₂²·f₃³···, where the parts fₖ are squarefree and coprime.
//! That takes only gcds, because a factor of exponent k has exponent k − 1 in the derivative. Then
//! it factors each part by the method of Zassenhaus.

use super::dense::{self, Dense, derivative, from_sparse, to_sparse};
use super::zassenhaus::{factor_squarefree, is_squarefree_modulo};
use crate::error::{Error, Result};
use crate::limits::{MAX_SOLVED_DEGREE, with_commas};
use crate::math::algebra::{Field, Integer, Order, Polynomial, Ring, cofactor, gcd};
use crate::math::budget::Budget;
use crate::sorting::sort_by_key;
use num_traits::Signed;

/// A squarefree polynomial almost always stays squarefree modulo this prime, which is 2³¹ − 1.
const LARGE_PRIME: i32 = i32::MAX;

/// A `Factor` is a factor of a polynomial in one variable over Q, with its exponent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factor {
    /// The coefficients are coprime integers, lowest degree first. The last one is positive.
    pub coefficients: Dense,
    pub exponent: u32,
    /// If this is false, the factor is only known to have no factor of degree 1 or 2.
    pub is_irreducible: bool,
}

impl Factor {
    /// Returns the degree of the factor itself, without its exponent.
    pub fn degree(&self) -> usize {
        dense::degree(&self.coefficients)
    }

    /// Returns the factor as a polynomial of the ring in its variable x, without the exponent.
    pub fn polynomial(&self, ring: &Ring, x: usize) -> Polynomial {
        to_sparse(ring, x, &self.coefficients)
    }

    /// Factors are listed by degree, then by the size of the constant, then by their coefficients.
    fn listing_key(&self) -> (usize, Integer, Dense) {
        (self.degree(), self.coefficients[0].abs(), self.coefficients.clone())
    }
}

/// Returns the factors of a non-zero polynomial in x alone, in ascending degree. If `is_thorough`,
/// each factor is irreducible. Otherwise a long search for large factors is given up.
pub fn factors_in(
    f: &Polynomial,
    x: usize,
    is_thorough: bool,
    budget: &mut Budget,
) -> Result<Vec<Factor>> {
    // The power of x that divides f is taken out first, and does not count towards the limit.
    let lowest = f.terms().map(|term| term[x]).min().unwrap_or(0);
    check_degree(f.lt()[x] - lowest)?;
    let mut factors = Vec::new();
    if lowest > 0 {
        let coefficients = vec![Integer::ZERO, Integer::ONE];
        factors.push(Factor { coefficients, exponent: lowest, is_irreducible: true });
    }
    let ring = Ring::plain(1, Order::Lex, Field::Rationals);
    let f = ring.adopt(f, |term| ring.unit_term().with(0, term[x] - lowest));
    if f.is_constant() {
        return Ok(factors);
    }

    // In each round, `distinct` has every factor of at least this exponent once, and `repeated` has
    // each of them as often as its exponent exceeds this one.
    let mut repeated = gcd_with_derivative(&ring, &f, budget)?;
    let mut distinct = cofactor(&ring, &f, &repeated, budget)?;
    for exponent in 1.. {
        let higher = if repeated.is_constant() {
            ring.one()
        } else {
            gcd(&ring, &distinct, &repeated, budget)?
        };
        let part = cofactor(&ring, &distinct, &higher, budget)?;
        if !part.is_constant() {
            for factor in factor_squarefree(from_sparse(&part), is_thorough, budget)? {
                factors.push(Factor { exponent, ..factor });
            }
        }
        if higher.is_constant() {
            break;
        }
        repeated = cofactor(&ring, &repeated, &higher, budget)?;
        distinct = higher;
    }
    sort_by_key(&mut factors, Factor::listing_key);
    Ok(factors)
}

/// Fails if a polynomial of this degree is past the limit for solving.
pub fn check_degree(degree: u32) -> Result<()> {
    if degree > MAX_SOLVED_DEGREE {
        let limit = with_commas(MAX_SOLVED_DEGREE as usize);
        let message = format!("Solving is limited to polynomials of degree {limit}.");
        return Err(Error::limit(message));
    }
    Ok(())
}

/// Returns gcd(f, f′). It is usually 1, which a test modulo a prime shows far more quickly.
fn gcd_with_derivative(ring: &Ring, f: &Polynomial, budget: &mut Budget) -> Result<Polynomial> {
    let coefficients = from_sparse(f);
    if is_squarefree_modulo(&coefficients, &LARGE_PRIME.into(), budget)? {
        return Ok(ring.one());
    }
    let derivative = to_sparse(ring, 0, &derivative(&coefficients));
    gcd(ring, f, &derivative, budget)
}

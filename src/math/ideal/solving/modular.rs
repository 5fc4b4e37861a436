//! This module computes with polynomials in one variable modulo a number, and factors them modulo a
//! prime.
//!
//! Factoring has two stages. The first separates the irreducible factors by their degrees. The
//! second splits a product of factors of equal degree, by gcds with random polynomials. The seed is
//! fixed, so the result and the work are always the same.
//!
//! Source: Cantor and Zassenhaus, "A new algorithm for factoring polynomials over finite fields"
//! (1981).

use super::dense::{Dense, leading_coefficient, subtract_tail};
use crate::error::Result;
use crate::math::algebra::Integer;
use crate::math::budget::Budget;
use crate::math::random::Random;
use dashu_int::ops::BitTest;
use num_integer::Integer as _;

/// A `Modular` does arithmetic on dense polynomials modulo a number, and counts its work.
///
/// If the modulus is not a prime, then it can only subtract, multiply, and divide by a monic
/// polynomial.
pub struct Modular<'a> {
    pub modulus: Integer,
    pub budget: &'a mut Budget,
    random: Random,
}

/// A `EuclidRow` is a row of the extended Euclidean algorithm on f and g. Its remainder equals its
/// multiplier times f, modulo g.
struct EuclidRow {
    remainder: Dense,
    multiplier: Dense,
}

impl<'a> Modular<'a> {
    /// Starts to compute modulo this number, at the cost of this budget.
    pub fn new(modulus: Integer, budget: &'a mut Budget) -> Self {
        Self { modulus, budget, random: Random::new(0) }
    }

    /// Spends the work of so many products of two residues.
    fn spend_on_products(&mut self, products: usize) -> Result<()> {
        let work_per_product = (self.modulus.bit_len() / 64).pow(2) + 8;
        self.budget.spend(products.saturating_mul(work_per_product))
    }

    /// Returns the integer nearest to 0 that has the same residue.
    pub fn balanced(&self, number: &Integer) -> Integer {
        let half: Integer = &self.modulus >> 1;
        (number + &half).mod_floor(&self.modulus) - half
    }

    fn invert(&self, number: &Integer) -> Integer {
        number.extended_gcd(&self.modulus).x
    }

    /// Replaces each coefficient by its least non-negative residue, and drops leading zeros.
    pub fn reduce(&self, mut f: Dense) -> Dense {
        for coefficient in &mut f {
            *coefficient = coefficient.mod_floor(&self.modulus);
        }
        while f.last().is_some_and(Integer::is_zero) {
            f.pop();
        }
        f
    }

    fn monic(&self, f: &[Integer]) -> Dense {
        let inverse = self.invert(leading_coefficient(f));
        self.reduce(f.iter().map(|coefficient| coefficient * &inverse).collect())
    }

    /// Returns f − g.
    pub fn subtract(&self, mut f: Dense, g: &[Integer]) -> Dense {
        f.resize(f.len().max(g.len()), Integer::ZERO);
        for (coefficient, other) in f.iter_mut().zip(g) {
            *coefficient -= other;
        }
        self.reduce(f)
    }

    /// Returns f·g.
    pub fn multiply(&mut self, f: &[Integer], g: &[Integer]) -> Result<Dense> {
        let mut product = vec![Integer::ZERO; f.len() + g.len()];
        for (exponent, a) in f.iter().enumerate() {
            if a.is_zero() {
                continue;
            }
            self.spend_on_products(g.len())?;
            for (sum, b) in product[exponent..].iter_mut().zip(g) {
                *sum += a * b;
            }
        }
        Ok(self.reduce(product))
    }

    /// Returns the quotient and the remainder of f on division by a non-zero polynomial.
    fn divide(&mut self, mut f: Dense, divisor: &[Integer]) -> Result<(Dense, Dense)> {
        let inverse = self.invert(leading_coefficient(divisor));
        let mut quotient = Dense::new();
        while f.len() >= divisor.len() {
            let top = f.pop().unwrap_or_default();
            let factor = (top * &inverse).mod_floor(&self.modulus);
            if !factor.is_zero() {
                self.spend_on_products(divisor.len())?;
                subtract_tail(&mut f, &factor, divisor);
            }
            quotient.push(factor);
        }
        quotient.reverse();
        Ok((self.reduce(quotient), self.reduce(f)))
    }

    /// Returns the quotient of f on division by a non-zero polynomial.
    pub fn quotient(&mut self, f: Dense, divisor: &[Integer]) -> Result<Dense> {
        let (quotient, _) = self.divide(f, divisor)?;
        Ok(quotient)
    }

    /// Returns the remainder of f on division by a non-zero polynomial.
    pub fn remainder(&mut self, f: Dense, divisor: &[Integer]) -> Result<Dense> {
        let (_, remainder) = self.divide(f, divisor)?;
        Ok(remainder)
    }

    /// Returns f·g modulo the polynomial h.
    pub fn product_modulo(&mut self, f: &[Integer], g: &[Integer], h: &[Integer]) -> Result<Dense> {
        let product = self.multiply(f, g)?;
        self.remainder(product, h)
    }

    /// Returns fⁿ modulo the polynomial h, by repeated squaring.
    fn power_modulo(&mut self, f: &[Integer], n: &Integer, h: &[Integer]) -> Result<Dense> {
        let mut power = vec![Integer::ONE];
        for bit in (0..n.bit_len()).rev() {
            power = self.product_modulo(&power, &power, h)?;
            if n.bit(bit) {
                power = self.product_modulo(&power, f, h)?;
            }
        }
        Ok(power)
    }

    /// Returns a greatest common divisor, which need not be monic.
    pub fn gcd(&mut self, mut f: Dense, mut g: Dense) -> Result<Dense> {
        while !g.is_empty() {
            let remainder = self.remainder(f, &g)?;
            f = g;
            g = remainder;
        }
        Ok(f)
    }

    /// Returns the inverse of f modulo a polynomial g that is coprime to it.
    pub fn inverse(&mut self, f: Dense, g: &[Integer]) -> Result<Dense> {
        let mut previous = EuclidRow { remainder: g.to_vec(), multiplier: Dense::new() };
        let mut current = EuclidRow { remainder: f, multiplier: vec![Integer::ONE] };
        while !current.remainder.is_empty() {
            let (quotient, remainder) = self.divide(previous.remainder, &current.remainder)?;
            let subtracted = self.multiply(&quotient, &current.multiplier)?;
            let multiplier = self.subtract(previous.multiplier, &subtracted);
            previous = current;
            current = EuclidRow { remainder, multiplier };
        }
        // The last non-zero remainder is a constant.
        self.quotient(previous.multiplier, &previous.remainder)
    }

    /// Returns the distinct monic irreducible factors of f, up to the largest degree. If that is
    /// more than 1, then f must be squarefree and the prime must be odd.
    pub fn factors(&mut self, mut f: Dense, largest_degree: usize) -> Result<Vec<Dense>> {
        let p = self.modulus.clone();
        let x = vec![Integer::ZERO, Integer::ONE];
        let mut power = x.clone();
        let mut factors = Vec::new();
        for degree in 1..=largest_degree {
            if f.len() <= 2 * degree {
                // There is no room for two more factors, so what is left is irreducible or constant.
                if f.len() > 1 && f.len() <= largest_degree + 1 {
                    factors.push(self.monic(&f));
                }
                break;
            }
            // The irreducible polynomials whose degrees divide d have the product x^(p^d) − x.
            power = self.power_modulo(&power, &p, &f)?;
            let all_irreducibles = self.subtract(power.clone(), &x);
            let part = self.gcd(f.clone(), all_irreducibles)?;
            f = self.quotient(f, &part)?;
            factors.extend(self.factors_of_degree(part, degree)?);
        }
        Ok(factors)
    }

    /// Splits a product of distinct irreducible polynomials that all have this degree. A random
    /// polynomial is a square modulo about half of them, and a gcd picks out that half.
    fn factors_of_degree(&mut self, product: Dense, degree: usize) -> Result<Vec<Dense>> {
        // By Euler's criterion, this power of a non-zero square is 1.
        let euler_exponent = self.modulus.pow(degree) >> 1;
        let mut factors = Vec::new();
        let mut waiting = vec![product];
        while let Some(f) = waiting.pop() {
            if f.len() <= 1 {
                continue;
            }
            if f.len() <= degree + 1 {
                factors.push(self.monic(&f));
            } else if self.modulus == Integer::from(2) {
                // Modulo 2 only roots are asked for, so f is x·(x + 1).
                factors.push(vec![Integer::ZERO, Integer::ONE]);
                factors.push(vec![Integer::ONE, Integer::ONE]);
            } else {
                let random = self.random_monic(2 * degree - 1);
                let power = self.power_modulo(&random, &euler_exponent, &f)?;
                let power_minus_one = self.subtract(power, &[Integer::ONE]);
                let part = self.gcd(f.clone(), power_minus_one)?;
                waiting.push(self.quotient(f, &part)?);
                waiting.push(part);
            }
        }
        Ok(factors)
    }

    fn random_monic(&mut self, degree: usize) -> Dense {
        let mut coefficients = Dense::new();
        for _ in 0..degree {
            coefficients.push(Integer::from(self.random.bits()));
        }
        coefficients.push(Integer::ONE);
        self.reduce(coefficients)
    }

    /// Returns the distinct roots of f, in no particular order.
    pub fn roots(&mut self, f: Dense) -> Result<Vec<Integer>> {
        let linear_factors = self.factors(f, 1)?;
        Ok(linear_factors.iter().map(|factor| (-&factor[0]).mod_floor(&self.modulus)).collect())
    }
}

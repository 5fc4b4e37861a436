//! This module computes normal forms, which are the remainders on division by the reduced basis.
//!
//! A high power is reduced by repeated squaring instead. Division would take a step for each
//! degree, and the coefficients of its quotient fill memory long before those of the remainder do.

use super::{Ideal, product_work};
use crate::error::{Error, Optional, Result};
use crate::limits::{MAX_POWER_BYTES, MAX_POWER_DIGITS, bits_of_digits, in_megabytes, with_commas};
use crate::math::algebra::{Division, Monomial, Polynomial, Term, bit_size};
use crate::math::budget::Budget;

/// Up to this degree, division is quick whatever the polynomial.
const LOW_DEGREE: u64 = 1_000;
/// Squaring pays once the degree is this many times that of the basis, for each term.
const BREAK_EVEN_RATIO: u64 = 16;
/// A division that ends within this work is not worth replacing.
const WORK_FOR_DIVISION: u64 = 1_000_000;

impl Ideal {
    /// Returns the remainder of p on division by the basis. It is 0 exactly if p is in the ideal.
    pub fn normal_form(&self, p: &Polynomial, budget: &mut Budget) -> Result<Polynomial> {
        if !self.is_high_power(p) {
            return self.remainder(p.clone(), budget);
        }
        let divided = self.remainder(p.clone(), &mut Budget::of_work(WORK_FOR_DIVISION));
        if let Some(remainder) = divided.unless_cut_short()? {
            return Ok(remainder);
        }
        budget.spend(WORK_FOR_DIVISION as usize)?;
        let mut sum = Polynomial::zero();
        for monomial in p.monomials() {
            let power = self.reduced_by_squaring(&monomial.term, budget)?;
            let coefficient = Monomial { term: self.ring.unit_term(), ..monomial.clone() };
            sum = self.add_within_limits(sum, &power, &coefficient, budget)?;
        }
        Ok(sum)
    }

    /// Returns the normal form of f·g.
    pub fn product(
        &self,
        f: &Polynomial,
        g: &Polynomial,
        budget: &mut Budget,
    ) -> Result<Polynomial> {
        budget.spend(product_work(f, g))?;
        self.normal_form(&self.ring.multiply(f, g)?, budget)
    }

    /// Returns whether p has so few terms for its degree that reducing each of them by squaring
    /// costs less than one division.
    pub(super) fn is_high_power(&self, p: &Polynomial) -> bool {
        let basis_degree = self.basis.iter().map(Polynomial::degree).max().unwrap_or(0);
        let break_even = basis_degree.saturating_mul(BREAK_EVEN_RATIO * p.term_count() as u64);
        p.degree() > LOW_DEGREE.max(break_even)
    }

    fn remainder(&self, p: Polynomial, budget: &mut Budget) -> Result<Polynomial> {
        Division::new(&self.ring, p, &self.basis).remainder(budget)
    }

    /// Returns the normal form of a term. It goes through the binary digits of all the exponents
    /// together, highest first. Each step squares the power so far, and multiplies it by the
    /// variables whose digit is 1.
    fn reduced_by_squaring(&self, term: &Term, budget: &mut Budget) -> Result<Polynomial> {
        let highest_bit = term.degree().max(1).ilog2().min(u32::BITS - 1);
        let mut power = self.ring.one();
        for bit in (0..=highest_bit).rev() {
            let digits: Term =
                term.exponents().iter().map(|exponent| (exponent >> bit) & 1).collect();
            let shifted = self.ring.shift(&power, &digits.into())?;
            let mut square = Polynomial::zero();
            for monomial in power.monomials() {
                square = self.add_within_limits(square, &shifted, monomial, budget)?;
            }
            power = self.remainder(square, budget)?;
        }
        Ok(power)
    }

    /// Returns sum + by·f. The size is checked first, because one product can already be too large.
    fn add_within_limits(
        &self,
        sum: Polynomial,
        f: &Polynomial,
        by: &Monomial,
        budget: &mut Budget,
    ) -> Result<Polynomial> {
        let product_bits = f.coefficient_bits() + bit_size(&by.coefficient);
        if product_bits > bits_of_digits(MAX_POWER_DIGITS) {
            let limit = with_commas(MAX_POWER_DIGITS);
            let message = format!(
                "A coefficient of this power’s normal form grew past the limit of {limit} digits."
            );
            return Err(Error::limit(message));
        }
        let result_bytes = sum.bytes().saturating_add(f.bytes_times(by));
        if result_bytes > MAX_POWER_BYTES {
            let limit = in_megabytes(MAX_POWER_BYTES);
            let message = format!("This power’s normal form grew past the limit of {limit}.");
            return Err(Error::limit(message));
        }
        let addition_work = sum.work().saturating_add(f.work());
        budget.spend(addition_work)?;
        self.ring.add_multiple(sum, f, by)
    }
}

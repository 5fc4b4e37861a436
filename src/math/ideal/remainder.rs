//! Normal forms. A high power is reduced by repeated squaring, since division takes a line for each
//! degree, and the coefficients of its quotient fill memory long before those of the remainder do.

use super::Ideal;
use crate::error::{Error, Optional, Result};
use crate::math::algebra::{Division, Monomial, Polynomial, Term, bit_size};
use crate::math::budget::Budget;

/// Up to this degree, division is quick whatever the polynomial.
const LOW_DEGREE: u64 = 1_000;
/// A division that ends within this work is not worth replacing.
const WORK_FOR_DIVISION: u64 = 1_000_000;
/// This is 300,000 digits. Cancelling one longer fraction would take seconds, in which no clock is read.
const MAX_COEFFICIENT_BITS: usize = 996_579;
const MAX_POWER_BYTES: usize = 64 << 20;

impl Ideal {
    pub fn normal_form(&self, p: &Polynomial, budget: &mut Budget) -> Result<Polynomial> {
        if !self.is_high_power(p) {
            return self.remainder(p.clone(), budget);
        }
        let divided = self.remainder(p.clone(), &mut Budget::of_work(WORK_FOR_DIVISION));
        if let Some(rest) = divided.unless_cut_short()? {
            return Ok(rest);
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

    /// The normal form of f·g.
    pub fn product(
        &self,
        f: &Polynomial,
        g: &Polynomial,
        budget: &mut Budget,
    ) -> Result<Polynomial> {
        budget.spend(f.work().saturating_mul(g.term_count()))?;
        self.normal_form(&self.ring.multiply(f, g)?, budget)
    }

    /// Whether p has so few terms for its degree that squaring each costs less than one division.
    pub(super) fn is_high_power(&self, p: &Polynomial) -> bool {
        let basis_degree = self.basis.iter().map(Polynomial::degree).max().unwrap_or(0);
        let break_even = basis_degree.saturating_mul(16 * p.term_count() as u64);
        p.degree() > LOW_DEGREE.max(break_even)
    }

    fn remainder(&self, p: Polynomial, budget: &mut Budget) -> Result<Polynomial> {
        Division::new(&self.ring, p, &self.basis).remainder(budget)
    }

    /// Goes through the binary digits of all the exponents together, highest first.
    fn reduced_by_squaring(&self, term: &Term, budget: &mut Budget) -> Result<Polynomial> {
        let mut power = self.ring.one();
        for bit in (0..=term.degree().max(1).ilog2().min(u32::BITS - 1)).rev() {
            let digits = Term::from_iter(term.exponents().iter().map(|e| e >> bit & 1));
            let shifted = self.ring.shift(&power, &digits.into())?;
            let mut square = Polynomial::zero();
            for monomial in power.monomials() {
                square = self.add_within_limits(square, &shifted, monomial, budget)?;
            }
            power = self.remainder(square, budget)?;
        }
        Ok(power)
    }

    /// Gives sum + by · f. The size is checked first, since one product can be too large already.
    fn add_within_limits(
        &self,
        sum: Polynomial,
        f: &Polynomial,
        by: &Monomial,
        budget: &mut Budget,
    ) -> Result<Polynomial> {
        if f.coefficient_bits() + bit_size(&by.coefficient) > MAX_COEFFICIENT_BITS {
            return Err(Error::limit(
                "A coefficient of this power’s normal form grew past the limit of 300,000 digits.",
            ));
        }
        if sum.bytes().saturating_add(f.bytes_times(by)) > MAX_POWER_BYTES {
            return Err(Error::limit("This power’s normal form grew past the limit of 64 MB."));
        }
        budget.spend(sum.work().saturating_add(f.work()))?;
        self.ring.add_multiple(sum, f, by)
    }
}

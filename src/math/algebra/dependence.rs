//! This module finds whether a vector is a linear combination of earlier ones, and which one.
//!
//! Elimination over Q makes the numbers swell, so it is done once, modulo a prime p. That one
//! echelon form then solves A·x = b digit by digit in base p, where the columns of A are the kept
//! vectors. The invariant is that b = A·expansion + pᵏ·residual after k digits, and the residual
//! stays small. From time to time fractions are read off the expansion. They are multiplied out
//! before they are believed.
//!
//! Source: Dixon, "Exact solution of linear equations using p-adic expansions" (1982).

use super::digits::Digits;
use super::echelon::{Echelon, echelon_for};
use super::number::word_count;
use super::primality::is_prime;
use super::reconstruction::{Fractions, reconstruct};
use super::residual::{FIRST_PRIME, Residual, in_base};
use super::{Field, Integer, Rational};
use crate::error::Result;
use crate::math::budget::Budget;
use dashu_int::ops::BitTest;

/// `IndependentVectors` keeps each vector that does not depend on the vectors before it.
///
/// The kept vectors are independent modulo `prime`, and so they are independent over the field too.
pub struct IndependentVectors {
    field: Field,
    /// Over GF(p) this is p. Over Q it is the prime in which the expansions are written.
    prime: Integer,
    vectors: Vec<Vec<Integer>>,
    /// Over Q, these are the kept vectors in base `prime`, as far as they have been needed.
    vectors_in_base: Vec<Vec<i32>>,
    echelon: Box<dyn Echelon>,
}

impl IndependentVectors {
    /// Starts with no vectors.
    pub fn new(field: &Field) -> Self {
        let prime = match field {
            Field::Prime(p) => p.clone(),
            Field::Rationals => FIRST_PRIME.into(),
        };
        Self {
            field: field.clone(),
            echelon: echelon_for(&prime),
            prime,
            vectors: Vec::new(),
            vectors_in_base: Vec::new(),
        }
    }

    /// Returns the multipliers with which the kept vectors add up to this one. If there are none,
    /// it keeps this vector too and returns `None`.
    pub fn express_or_keep(
        &mut self,
        vector: &[Integer],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Rational>>> {
        budget.spend(elimination_work(vector.len(), self.vectors.len()))?;
        let Some(residues) = self.echelon.express_or_keep(vector) else {
            self.vectors.push(vector.to_vec());
            return Ok(None);
        };
        if self.field != Field::Rationals {
            let multipliers = residues.into_iter().map(Rational::from_integer).collect();
            return Ok(Some(multipliers));
        }
        let multipliers = self.lift(vector, budget)?;
        if multipliers.is_none() {
            self.vectors.push(vector.to_vec());
            self.change_prime(budget)?;
        }
        Ok(multipliers)
    }

    /// Lifts a dependence modulo the prime to a dependence over Q, and returns its multipliers.
    /// `None` means that the vector is dependent only modulo this prime.
    fn lift(&mut self, vector: &[Integer], budget: &mut Budget) -> Result<Option<Vec<Rational>>> {
        let prime = i32::try_from(&self.prime).expect("the primes go down from the first");
        self.write_vectors_in_base(prime, budget)?;
        let mut residual = Residual::new(vector, prime);
        let mut expansion = Expansion::without_digits(self.vectors.len());
        loop {
            // The expansion grows by an eighth between two attempts to read fractions off it.
            // The new digits are gathered apart, because adding to short numbers is cheaper.
            let bits_wanted = expansion.modulus.bit_len() / 8 + 1;
            let mut further = Expansion::without_digits(self.vectors.len());
            while further.modulus.bit_len() <= bits_wanted {
                let Some(digits) = self.echelon.express(&residual.lowest()) else {
                    return Ok(None);
                };
                budget.spend(elimination_work(vector.len(), digits.len()))?;
                self.move_digits(&digits, &mut residual, &mut further, budget)?;
                residual.divide_by_prime();
                further.modulus *= prime;
            }
            expansion.append(further, budget)?;
            if let Some(multipliers) = reconstruct(&expansion.values, &expansion.modulus, budget)?
                && self.add_up_to(vector, &multipliers, budget)?
            {
                return multipliers.into_lowest_terms(budget).map(Some);
            }
        }
    }

    /// Brings `vectors_in_base` up to date with the kept vectors.
    fn write_vectors_in_base(&mut self, prime: i32, budget: &mut Budget) -> Result<()> {
        for kept in &self.vectors[self.vectors_in_base.len()..] {
            budget.spend(base_conversion_work(kept))?;
            self.vectors_in_base.push(in_base(kept, prime));
        }
        Ok(())
    }

    /// Subtracts A·digits from the residual, and adds the digits to the expansion as its highest.
    fn move_digits(
        &self,
        digits: &[Integer],
        residual: &mut Residual,
        expansion: &mut Expansion,
        budget: &mut Budget,
    ) -> Result<()> {
        let columns = self.vectors_in_base.iter().zip(&mut expansion.values);
        for (digit, (kept, value)) in digits.iter().zip(columns) {
            if digit.is_zero() {
                continue;
            }
            let work = kept.len() + expansion.modulus.bit_len() / 16;
            budget.spend(work)?;
            let small_digit = i32::try_from(digit).expect("a residue is below the prime");
            residual.subtract(kept, small_digit);
            *value += digit * &expansion.modulus;
        }
        Ok(())
    }

    /// Returns whether the kept vectors, times these multipliers, add up exactly to `vector`.
    fn add_up_to(
        &self,
        vector: &[Integer],
        multipliers: &Fractions,
        budget: &mut Budget,
    ) -> Result<bool> {
        let mut sums = vec![Digits::default(); vector.len()];
        for (kept, numerator) in self.vectors.iter().zip(&multipliers.numerators) {
            if numerator.is_zero() {
                continue;
            }
            budget.spend(scaling_work(kept, numerator))?;
            let numerator = Digits::from(numerator);
            for (sum, entry) in sums.iter_mut().zip(kept) {
                if !entry.is_zero() {
                    sum.add_product(&Digits::from(entry), &numerator);
                }
            }
        }
        let mut entries = sums.into_iter().zip(vector);
        Ok(entries.all(|(sum, entry)| sum.into_integer() == entry * &multipliers.denominator))
    }

    /// Goes down to the next prime modulo which the kept vectors are independent.
    fn change_prime(&mut self, budget: &mut Budget) -> Result<()> {
        self.vectors_in_base.clear();
        loop {
            self.prime -= Integer::from(2);
            if is_prime(&self.prime) && self.rebuild_echelon(budget)? {
                return Ok(());
            }
        }
    }

    /// Eliminates the kept vectors modulo a new prime, and returns whether they are independent.
    fn rebuild_echelon(&mut self, budget: &mut Budget) -> Result<bool> {
        self.echelon = echelon_for(&self.prime);
        let mut are_independent = true;
        for vector in &self.vectors {
            let work = 2 * vector.len() * self.vectors.len();
            budget.spend(work)?;
            if self.echelon.express_or_keep(vector).is_some() {
                are_independent = false;
            }
        }
        Ok(are_independent)
    }
}

/// An `Expansion` holds k consecutive digits in base p of each multiplier.
struct Expansion {
    /// Each value is the number that the k digits of one multiplier make.
    values: Vec<Integer>,
    /// The modulus is pᵏ.
    modulus: Integer,
}

impl Expansion {
    fn without_digits(multipliers: usize) -> Self {
        Self { values: vec![Integer::ZERO; multipliers], modulus: Integer::ONE }
    }

    /// Puts the digits of `higher` above the digits that are here.
    fn append(&mut self, higher: Self, budget: &mut Budget) -> Result<()> {
        let product_work = word_count(&higher.modulus).saturating_mul(self.modulus.bit_len() / 64);
        for (value, higher_value) in self.values.iter_mut().zip(higher.values) {
            budget.spend(product_work)?;
            *value += higher_value * &self.modulus;
        }
        self.modulus *= higher.modulus;
        Ok(())
    }
}

/// Estimates the work of reducing a vector of this length by an echelon form with so many rows.
fn elimination_work(length: usize, rows: usize) -> usize {
    2 * length * (rows + 20)
}

/// Estimates the work of writing a vector in base p. It is quadratic in the size of each entry.
fn base_conversion_work(vector: &[Integer]) -> usize {
    let works = vector.iter().map(|entry| (entry.bit_len() / 16 + 4).saturating_pow(2));
    works.fold(0, usize::saturating_add)
}

/// Estimates the work of multiplying a vector by a number.
fn scaling_work(vector: &[Integer], factor: &Integer) -> usize {
    let words: usize = vector.iter().map(word_count).sum();
    words.saturating_mul(word_count(factor))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dependence_modulo_the_prime_is_not_believed() {
        let mut kept = IndependentVectors::new(&Field::Rationals);
        let mut offer = |vector: [i64; 2]| {
            kept.express_or_keep(&vector.map(Integer::from), &mut Budget::unlimited()).unwrap()
        };
        let square = i64::from(FIRST_PRIME).pow(2);
        assert_eq!(offer([1, 1]), None);
        assert_eq!(offer([1, 1 + square]), None);
        let part = Rational::new(1.into(), square.into());
        assert_eq!(offer([0, 1]), Some(vec![-part.clone(), part]));
    }
}

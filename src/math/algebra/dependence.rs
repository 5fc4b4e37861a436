//! Whether a vector depends on earlier ones, and how.
//!
//! Elimination over Q swells, so it is done once modulo a prime p. That one echelon form then
//! solves A·x = b digit by digit in base p, where A holds the kept vectors. After k digits
//! b = A·expansion + pᵏ·residual, and the residual stays small. Fractions are read off the
//! expansion from time to time, and multiplied out before they are believed.
//!
//! Source: Dixon, "Exact solution of linear equations using p-adic expansions" (1982).

use super::echelon::{Echelon, echelon_for};
use super::primality::is_prime;
use super::reconstruction::common_denominator;
use super::residual::{FIRST_PRIME, Residual, in_base};
use super::{Digits, Field, Integer, Rational, lowest_terms};
use crate::error::Result;
use crate::math::budget::Budget;
use dashu_int::ops::BitTest;

/// The vectors kept so far. They are independent modulo `prime`, and so over the field too.
pub struct IndependentVectors {
    field: Field,
    prime: Integer,
    vectors: Vec<Vec<Integer>>,
    /// Over Q, the same in base `prime`, as far as they have been wanted.
    digits: Vec<Vec<i32>>,
    echelon: Box<dyn Echelon>,
}

impl IndependentVectors {
    pub fn new(field: &Field) -> Self {
        let prime = if let Field::Prime(p) = field { p.clone() } else { FIRST_PRIME.into() };
        Self {
            field: field.clone(),
            echelon: echelon_for(&prime),
            prime,
            vectors: Vec::new(),
            digits: Vec::new(),
        }
    }

    /// The multipliers of the kept vectors that give this one. If there are none, it is kept too.
    pub fn express_or_keep(
        &mut self,
        vector: &[Integer],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Rational>>> {
        budget.spend(2 * vector.len() * (self.vectors.len() + 20))?;
        let Some(residues) = self.echelon.express(vector, true) else {
            self.vectors.push(vector.to_vec());
            return Ok(None);
        };
        if self.field != Field::Rationals {
            return Ok(Some(residues.into_iter().map(Rational::from_integer).collect()));
        }
        let lifted = self.lift(vector, budget)?;
        if lifted.is_none() {
            self.vectors.push(vector.to_vec());
            self.change_prime(budget)?;
        }
        Ok(lifted)
    }

    /// `None` if the dependence was an accident of the prime.
    fn lift(&mut self, vector: &[Integer], budget: &mut Budget) -> Result<Option<Vec<Rational>>> {
        let prime = i32::try_from(&self.prime).expect("the primes go down from the first");
        for kept in &self.vectors[self.digits.len()..] {
            budget.spend(
                kept.iter()
                    .map(|entry| (entry.bit_len() / 16 + 4).saturating_pow(2))
                    .fold(0, usize::saturating_add),
            )?;
            self.digits.push(in_base(kept, prime));
        }
        let (mut residual, mut modulus) = (Residual::new(vector, prime), Integer::ONE);
        let mut expansion = vec![Integer::ZERO; self.vectors.len()];
        loop {
            // The digits until the next attempt are gathered apart, while they are short.
            let (mut further, mut power) = (vec![Integer::ZERO; expansion.len()], Integer::ONE);
            while power.bit_len() <= modulus.bit_len() / 8 + 1 {
                let Some(digits) = self.echelon.express(&residual.lowest(), false) else {
                    return Ok(None);
                };
                budget.spend(2 * vector.len() * (digits.len() + 20))?;
                for ((digit, kept), sum) in digits
                    .iter()
                    .zip(&self.digits)
                    .zip(&mut further)
                    .filter(|((digit, _), _)| !digit.is_zero())
                {
                    budget.spend(kept.len() + power.bit_len() / 16)?;
                    residual.subtract(
                        kept,
                        i32::try_from(digit).expect("a residue is below the prime"),
                    );
                    *sum += digit * &power;
                }
                residual.divide_by_prime();
                power *= prime;
            }
            for (sum, further) in expansion.iter_mut().zip(further) {
                budget.spend((power.bit_len() / 64 + 1).saturating_mul(modulus.bit_len() / 64))?;
                *sum += further * &modulus;
            }
            modulus *= power;
            let Some((numerators, denominator)) = common_denominator(&expansion, &modulus, budget)?
            else {
                continue;
            };
            let mut excess: Vec<_> = vector.iter().map(|entry| entry * &denominator).collect();
            self.subtract(&mut excess, &numerators, budget)?;
            if excess.iter().all(Integer::is_zero) {
                let fraction = |numerator| {
                    budget.spend((denominator.bit_len() / 64).saturating_pow(2))?;
                    Ok(lowest_terms(numerator, &denominator))
                };
                return numerators.into_iter().map(fraction).collect::<Result<_>>().map(Some);
            }
        }
    }

    fn subtract(
        &self,
        from: &mut [Integer],
        multipliers: &[Integer],
        budget: &mut Budget,
    ) -> Result<()> {
        let mut sums = vec![Digits::default(); from.len()];
        for (vector, by) in self.vectors.iter().zip(multipliers).filter(|(_, by)| !by.is_zero()) {
            let words: usize = vector.iter().map(|entry| entry.bit_len() / 64 + 1).sum();
            budget.spend(words.saturating_mul(by.bit_len() / 64 + 1))?;
            let by = Digits::from(by);
            for (sum, entry) in sums.iter_mut().zip(vector).filter(|(_, entry)| !entry.is_zero()) {
                sum.add_product(&entry.into(), &by);
            }
        }
        from.iter_mut().zip(sums).for_each(|(entry, sum)| *entry -= sum.integer());
        Ok(())
    }

    /// Goes down to a prime modulo which the vectors stay independent.
    fn change_prime(&mut self, budget: &mut Budget) -> Result<()> {
        self.digits.clear();
        loop {
            self.prime -= Integer::from(2);
            if is_prime(&self.prime) {
                self.echelon = echelon_for(&self.prime);
                let mut are_independent = true;
                for vector in &self.vectors {
                    budget.spend(2 * vector.len() * self.vectors.len())?;
                    are_independent &= self.echelon.express(vector, true).is_none();
                }
                if are_independent {
                    return Ok(());
                }
            }
        }
    }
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

//! Polynomials in one variable, modulo a number.
//!
//! Source: Cantor and Zassenhaus, "A new algorithm for factoring polynomials over finite fields" (1981).

use crate::error::Result;
use crate::math::algebra::Integer;
use crate::math::budget::Budget;
use crate::math::random::Random;
use dashu_int::ops::BitTest;
use num_integer::Integer as _;

/// Coefficients, lowest degree first, of which the last is not 0.
pub type Dense = Vec<Integer>;

/// Only `tidy`, `multiply` and division by a monic polynomial work for a modulus that is no prime.
pub struct Modular<'a> {
    pub modulus: Integer,
    pub budget: &'a mut Budget,
    random: Random,
}

impl<'a> Modular<'a> {
    pub fn new(modulus: Integer, budget: &'a mut Budget) -> Self {
        Self { modulus, budget, random: Random::new(0) }
    }

    fn spend(&mut self, products: usize) -> Result<()> {
        self.budget.spend(products.saturating_mul((self.modulus.bit_len() / 64).pow(2) + 8))
    }

    pub fn tidy(&self, f: Dense) -> Dense {
        let mut f = Vec::from_iter(f.iter().map(|c| c.mod_floor(&self.modulus)));
        while f.pop_if(|c| c.is_zero()).is_some() {}
        f
    }

    pub fn monic(&self, f: &[Integer]) -> Dense {
        let inverse = f[f.len() - 1].extended_gcd(&self.modulus).x;
        self.tidy(f.iter().map(|c| c * &inverse).collect())
    }

    pub fn subtract(&self, mut f: Dense, g: &[Integer]) -> Dense {
        f.resize(f.len().max(g.len()), Integer::ZERO);
        f.iter_mut().zip(g).for_each(|(c, less)| *c -= less);
        self.tidy(f)
    }

    pub fn multiply(&mut self, f: &[Integer], g: &[Integer]) -> Result<Dense> {
        let mut product = vec![Integer::ZERO; f.len() + g.len()];
        for (at, a) in f.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
            self.spend(g.len())?;
            product[at..].iter_mut().zip(g).for_each(|(sum, b)| *sum += a * b);
        }
        Ok(self.tidy(product))
    }

    /// The quotient and the remainder.
    pub fn divide(&mut self, mut f: Dense, by: &[Integer]) -> Result<(Dense, Dense)> {
        let (degree, mut quotient) = (by.len() - 1, Dense::new());
        let inverse = by[degree].extended_gcd(&self.modulus).x;
        while f.len() > degree {
            let factor = (f.pop().unwrap_or_default() * &inverse).mod_floor(&self.modulus);
            if !factor.is_zero() {
                self.spend(by.len())?;
                f.iter_mut()
                    .rev()
                    .zip(by[..degree].iter().rev())
                    .for_each(|(c, b)| *c -= &factor * b);
            }
            quotient.push(factor);
        }
        quotient.reverse();
        Ok((self.tidy(quotient), self.tidy(f)))
    }

    pub fn product(&mut self, f: &[Integer], g: &[Integer], within: &[Integer]) -> Result<Dense> {
        let product = self.multiply(f, g)?;
        Ok(self.divide(product, within)?.1)
    }

    pub fn power(&mut self, base: &[Integer], n: &Integer, within: &[Integer]) -> Result<Dense> {
        let mut power = vec![Integer::ONE];
        for bit in (0..n.bit_len()).rev() {
            power = self.product(&power, &power, within)?;
            if n.bit(bit) {
                power = self.product(&power, base, within)?;
            }
        }
        Ok(power)
    }

    pub fn gcd(&mut self, mut f: Dense, mut g: Dense) -> Result<Dense> {
        while !g.is_empty() {
            let remainder = self.divide(f, &g)?.1;
            f = std::mem::replace(&mut g, remainder);
        }
        Ok(f)
    }

    /// The inverse of f modulo a polynomial that it is coprime to.
    pub fn inverse(&mut self, f: Dense, within: &[Integer]) -> Result<Dense> {
        let (mut last, mut next) = ((within.to_vec(), Dense::new()), (f, vec![Integer::ONE]));
        while !next.0.is_empty() {
            let (quotient, remainder) = self.divide(last.0, &next.0)?;
            let less = self.multiply(&quotient, &next.1)?;
            last = std::mem::replace(&mut next, (remainder, self.subtract(last.1, &less)));
        }
        Ok(self.divide(last.1, &last.0)?.0)
    }

    /// The distinct monic irreducible factors up to a degree. Past degree 1, f must have no repeated one.
    pub fn factors(&mut self, mut f: Dense, most: usize) -> Result<Vec<Dense>> {
        let (x, p) = (vec![Integer::ZERO, Integer::ONE], self.modulus.clone());
        let (mut power, mut factors) = (x.clone(), Vec::new());
        for degree in 1..=most {
            if f.len() <= 2 * degree {
                factors.extend((f.len() > 1 && f.len() <= most + 1).then(|| self.monic(&f)));
                break;
            }
            // x^(p^d) − x is the product of the irreducible polynomials whose degrees divide d.
            power = self.power(&power, &p, &f)?;
            let part = self.gcd(f.clone(), self.subtract(power.clone(), &x))?;
            f = self.divide(f, &part)?.0;
            factors.extend(self.factors_of_degree(part, degree)?);
        }
        Ok(factors)
    }

    /// A random polynomial is a square modulo about half of them, which splits their product.
    fn factors_of_degree(&mut self, f: Dense, degree: usize) -> Result<Vec<Dense>> {
        let (half, mut factors, mut waiting) = (self.modulus.pow(degree) >> 1, Vec::new(), vec![f]);
        while let Some(f) = waiting.pop() {
            if f.len() <= degree + 1 {
                factors.extend((f.len() > 1).then(|| self.monic(&f)));
            } else if self.modulus == Integer::from(2) {
                factors.extend([0, 1].map(|root| vec![Integer::from(root), Integer::ONE]));
            } else {
                let random = Vec::from_iter(
                    (1..2 * degree)
                        .map(|_| Integer::from(self.random.bits()))
                        .chain([Integer::ONE]),
                );
                let power = self.power(&self.tidy(random), &half, &f)?;
                let part = self.gcd(f.clone(), self.subtract(power, &[Integer::ONE]))?;
                waiting.extend([self.divide(f, &part)?.0, part]);
            }
        }
        Ok(factors)
    }

    pub fn roots(&mut self, f: Dense) -> Result<Vec<Integer>> {
        let factors = self.factors(f, 1)?;
        Ok(factors.iter().map(|factor| (-&factor[0]).mod_floor(&self.modulus)).collect())
    }
}

//! The coefficients come from Q or from GF(p).
//!
//! Both fields use the type `Rational`. An element of GF(p) is held as an integer from 0 to p − 1.

use super::Rational;
use super::number::{Integer, inverse_modulo, power_modulo};
use super::primality::is_prime;
use crate::limits::MAX_PRIME_BITS;
use dashu_int::ops::{BitTest, UnsignedAbs};
use num_integer::Integer as _;
use num_traits::{One, Zero};

/// A `Field` does the arithmetic of coefficients. The operands must be elements of it already.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Field {
    /// This is the field Q.
    Rationals,
    /// This is the field GF(p) of the integers modulo a prime p.
    Prime(Integer),
}

impl Field {
    /// Returns GF(p). The error tells the user that `p` is too large or is not prime.
    pub fn prime(p: Integer) -> Result<Self, String> {
        if p.bit_len() > MAX_PRIME_BITS {
            return Err(format!("This modulus is past the limit of {MAX_PRIME_BITS} bits."));
        }
        if !is_prime(&p) {
            return Err(format!("{p} is not prime. The field must be Q, or GF(p) for a prime p."));
        }
        Ok(Self::Prime(p))
    }

    /// Returns the element that an integer stands for.
    pub fn integer(&self, n: impl Into<Integer>) -> Rational {
        let n = n.into();
        let reduced = match self {
            Self::Rationals => n,
            Self::Prime(p) => n.mod_floor(p),
        };
        Rational::from_integer(reduced)
    }

    /// Returns the element that a fraction stands for, or `None` if its denominator is 0 here.
    pub fn element(&self, fraction: &Rational) -> Option<Rational> {
        if *self == Self::Rationals {
            return Some(fraction.clone());
        }
        let numerator = self.integer(fraction.numer().clone());
        if fraction.is_integer() {
            return Some(numerator);
        }
        let denominator = self.integer(fraction.denom().clone());
        if denominator.is_zero() {
            return None;
        }
        Some(self.divide(&numerator, &denominator))
    }

    /// Returns a + b.
    pub fn add(&self, a: &Rational, b: &Rational) -> Rational {
        if a.is_integer() && b.is_integer() { self.integer(a.numer() + b.numer()) } else { a + b }
    }

    /// Returns −a.
    pub fn negate(&self, a: &Rational) -> Rational {
        if a.is_integer() { self.integer(-a.numer()) } else { -a }
    }

    /// Returns a·b.
    pub fn multiply(&self, a: &Rational, b: &Rational) -> Rational {
        if a.is_integer() && b.is_integer() { self.integer(a.numer() * b.numer()) } else { a * b }
    }

    /// Returns the inverse of a non-zero element.
    pub fn invert(&self, a: &Rational) -> Rational {
        match self {
            Self::Rationals => a.recip(),
            Self::Prime(p) => Rational::from_integer(inverse_modulo(a.numer(), p)),
        }
    }

    /// Returns a/b, where `b` must not be 0.
    pub fn divide(&self, a: &Rational, b: &Rational) -> Rational {
        if b.is_one() { a.clone() } else { self.multiply(a, &self.invert(b)) }
    }

    /// Returns aⁿ.
    pub fn power(&self, a: &Rational, n: u32) -> Rational {
        if let Self::Prime(p) = self {
            return Rational::from_integer(power_modulo(a.numer(), &n.into(), p));
        }
        let is_plus_or_minus_one = a.is_integer() && a.numer().unsigned_abs().is_one();
        if is_plus_or_minus_one {
            return if n.is_multiple_of(2) { Rational::one() } else { a.clone() };
        }
        // The powers of coprime numbers are coprime, so nothing cancels.
        let numerator = a.numer().pow(n as usize);
        let denominator = a.denom().pow(n as usize);
        Rational::new_raw(numerator, denominator)
    }
}

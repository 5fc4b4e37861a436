//! Coefficients. Both fields share one number type: a residue is an integer from 0 to p − 1.

use super::Rational;
use super::number::{Integer, power_modulo};
use super::primality::is_prime;
use dashu_int::ops::{BitTest, UnsignedAbs};
use num_integer::Integer as _;
use num_traits::{One, Zero};

const MAX_PRIME_BITS: usize = 128;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Field {
    Rationals,
    Prime(Integer),
}

impl Field {
    pub fn prime(p: Integer) -> Result<Self, String> {
        if p.bit_len() > MAX_PRIME_BITS {
            Err(format!("This modulus is past the limit of {MAX_PRIME_BITS} bits."))
        } else if is_prime(&p) {
            Ok(Self::Prime(p))
        } else {
            Err(format!("{p} is not prime. The field must be Q, or GF(p) for a prime p."))
        }
    }

    pub fn integer(&self, n: impl Into<Integer>) -> Rational {
        let n = n.into();
        Rational::from_integer(match self {
            Self::Rationals => n,
            Self::Prime(p) => n.mod_floor(p),
        })
    }

    /// The element that a fraction stands for, unless its denominator is 0 here.
    pub fn element(&self, fraction: &Rational) -> Option<Rational> {
        if fraction.is_integer() || *self == Self::Rationals {
            return Some(match self {
                Self::Rationals => fraction.clone(),
                Self::Prime(_) => self.integer(fraction.numer().clone()),
            });
        }
        let denominator = self.integer(fraction.denom().clone());
        (!denominator.is_zero())
            .then(|| self.divide(&self.integer(fraction.numer().clone()), &denominator))
    }

    pub fn add(&self, a: &Rational, b: &Rational) -> Rational {
        if a.is_integer() && b.is_integer() { self.integer(a.numer() + b.numer()) } else { a + b }
    }

    pub fn negate(&self, a: &Rational) -> Rational {
        if a.is_integer() { self.integer(-a.numer()) } else { -a }
    }

    pub fn multiply(&self, a: &Rational, b: &Rational) -> Rational {
        if a.is_integer() && b.is_integer() { self.integer(a.numer() * b.numer()) } else { a * b }
    }

    /// The inverse of a non-zero element.
    pub fn invert(&self, a: &Rational) -> Rational {
        match self {
            Self::Rationals => a.recip(),
            Self::Prime(p) => self.integer(a.numer().extended_gcd(p).x),
        }
    }

    pub fn divide(&self, a: &Rational, b: &Rational) -> Rational {
        if b.is_one() { a.clone() } else { self.multiply(a, &self.invert(b)) }
    }

    pub fn power(&self, a: &Rational, n: u32) -> Rational {
        match self {
            Self::Prime(p) => Rational::from_integer(power_modulo(a.numer(), &n.into(), p)),
            Self::Rationals if a.is_integer() && a.numer().unsigned_abs().is_one() => {
                if n.is_multiple_of(2) { Rational::one() } else { a.clone() }
            }
            Self::Rationals => {
                Rational::new_raw(a.numer().pow(n as usize), a.denom().pow(n as usize))
            }
        }
    }
}

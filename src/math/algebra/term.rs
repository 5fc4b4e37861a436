//! A term is a product of variables, without a coefficient.

use crate::error::{Error, Result};
use crate::limits::{MAX_EXPONENT, with_commas};
use smallvec::SmallVec;

/// A `Term` holds one exponent for each variable, in the order in which the ring lists them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Term(SmallVec<[u32; 8]>);

/// Returns the error for an exponent that has grown too large.
pub(super) fn exponent_overflow() -> Error {
    let limit = with_commas(MAX_EXPONENT as usize);
    Error::limit(format!("An exponent grew past the limit of {limit}."))
}

impl Term {
    /// Returns the term 1 in this many variables.
    pub fn one(variables: usize) -> Self {
        Self(SmallVec::from_elem(0, variables))
    }

    /// Returns the term with these exponents.
    pub fn new(exponents: &[u32]) -> Self {
        Self(SmallVec::from_slice(exponents))
    }

    /// Returns one exponent for each variable.
    pub fn exponents(&self) -> &[u32] {
        &self.0
    }

    /// Returns this term with the exponent of one variable replaced.
    pub fn with(mut self, variable: usize, exponent: u32) -> Self {
        self.0[variable] = exponent;
        self
    }

    /// Returns the total degree, which is the sum of the exponents.
    pub fn degree(&self) -> u64 {
        degree_of(&self.0)
    }

    /// Returns whether every exponent is 0.
    pub fn is_one(&self) -> bool {
        self.0.iter().all(|&exponent| exponent == 0)
    }

    /// Returns whether this term divides `other`.
    pub fn divides(&self, other: &Self) -> bool {
        self.exponent_pairs(other).all(|(a, b)| a <= b)
    }

    /// Returns the first variable in which this term has a higher exponent than `other`. `None`
    /// means that this term divides `other`.
    pub fn exceeds_in(&self, other: &Self) -> Option<usize> {
        self.exponent_pairs(other).position(|(a, b)| a > b)
    }

    /// Returns whether the two terms have no variable in common.
    pub fn is_coprime_to(&self, other: &Self) -> bool {
        self.exponent_pairs(other).all(|(a, b)| a == 0 || b == 0)
    }

    /// Returns the greatest common divisor of the two terms.
    pub fn gcd(&self, other: &Self) -> Self {
        self.combined(other, u32::min)
    }

    /// Returns the least common multiple of the two terms.
    pub fn lcm(&self, other: &Self) -> Self {
        self.combined(other, u32::max)
    }

    /// Returns the product of the two terms. It fails if an exponent does not fit in 32 bits.
    pub fn times(&self, other: &Self) -> Result<Self> {
        let mut product = self.clone();
        for (a, &b) in product.0.iter_mut().zip(other.exponents()) {
            *a = a.checked_add(b).ok_or_else(exponent_overflow)?;
        }
        Ok(product)
    }

    /// Returns the nth power of the term. It fails if an exponent does not fit in 32 bits.
    pub fn power(&self, n: u32) -> Result<Self> {
        let mut power = self.clone();
        for exponent in power.0.iter_mut() {
            *exponent = exponent.checked_mul(n).ok_or_else(exponent_overflow)?;
        }
        Ok(power)
    }

    /// Returns the quotient by a term, which must divide this one.
    pub fn over(&self, divisor: &Self) -> Self {
        self.combined(divisor, |a, b| a - b)
    }

    /// Returns a word whose set bits are also set in the mask of every multiple of this term. So one
    /// operation on two masks rules out most terms that are not divisors.
    pub fn mask(&self) -> u64 {
        mask_of(&self.0)
    }

    /// Returns the term whose exponents are those of the two terms, combined variable by variable.
    fn combined(&self, other: &Self, combine: impl Fn(u32, u32) -> u32) -> Self {
        let mut result = Self::new(&self.0);
        for (a, &b) in result.0.iter_mut().zip(other.exponents()) {
            *a = combine(*a, b);
        }
        result
    }

    fn exponent_pairs<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (u32, u32)> + 'a {
        self.0.iter().copied().zip(other.0.iter().copied())
    }
}

/// Returns the total degree of the term with these exponents.
#[inline]
pub(super) fn degree_of(exponents: &[u32]) -> u64 {
    exponents.iter().map(|&exponent| u64::from(exponent)).sum()
}

/// Returns the divisibility mask of the term with these exponents.
///
/// Each variable has an equal share of the 64 bits, and sets as many of them as its exponent says,
/// as far as they reach. If there are more than 64 variables, several use the same bit.
pub(super) fn mask_of(exponents: &[u32]) -> u64 {
    let bits_per_variable = (64 / exponents.len().max(1)).clamp(1, 32);
    let mut mask = 0;
    for (variable, &exponent) in exponents.iter().enumerate() {
        let count = exponent.min(bits_per_variable as u32);
        let ones = (1u64 << count) - 1;
        mask |= ones << (variable * bits_per_variable % 64);
    }
    mask
}

impl std::ops::Index<usize> for Term {
    type Output = u32;

    fn index(&self, variable: usize) -> &u32 {
        &self.0[variable]
    }
}

impl FromIterator<u32> for Term {
    fn from_iter<I: IntoIterator<Item = u32>>(exponents: I) -> Self {
        Self(exponents.into_iter().collect())
    }
}

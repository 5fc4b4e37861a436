//! A term: a product of variables, without a coefficient.

use crate::error::{Error, Result};
use smallvec::SmallVec;

/// The largest exponent that is read or that a run produces. A `Term` has room for twice as
/// much, so an S-polynomial of such terms can always be written down.
pub const MAX_EXPONENT: u32 = i32::MAX as u32;

/// One exponent for each variable of the ring, greatest variable first.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Term(SmallVec<[u32; 8]>);

pub(super) fn exponent_overflow() -> Error {
    Error::limit("An exponent grew past the limit of 2,147,483,647.")
}

impl Term {
    pub fn one(variables: usize) -> Self {
        Self(SmallVec::from_elem(0, variables))
    }

    pub fn new(exponents: &[u32]) -> Self {
        Self(SmallVec::from_slice(exponents))
    }

    pub fn exponents(&self) -> &[u32] {
        &self.0
    }

    /// This term with the exponent of one variable replaced.
    pub fn with(mut self, variable: usize, exponent: u32) -> Self {
        self.0[variable] = exponent;
        self
    }

    pub fn degree(&self) -> u64 {
        self.0.iter().map(|&e| u64::from(e)).sum()
    }

    pub fn is_one(&self) -> bool {
        self.0.iter().all(|&e| e == 0)
    }

    pub fn divides(&self, other: &Self) -> bool {
        self.zip(other).all(|(a, b)| a <= b)
    }

    /// The first variable in which this term is too high to divide `other`.
    pub fn exceeds_in(&self, other: &Self) -> Option<usize> {
        self.zip(other).position(|(a, b)| a > b)
    }

    pub fn is_coprime_to(&self, other: &Self) -> bool {
        self.zip(other).all(|(a, b)| a == 0 || b == 0)
    }

    pub fn gcd(&self, other: &Self) -> Self {
        self.combined(other, u32::min)
    }

    pub fn lcm(&self, other: &Self) -> Self {
        self.combined(other, u32::max)
    }

    pub fn times(&self, other: &Self) -> Result<Self> {
        let mut product = self.clone();
        for (a, &b) in product.0.iter_mut().zip(other.exponents()) {
            *a = a.checked_add(b).ok_or_else(exponent_overflow)?;
        }
        Ok(product)
    }

    pub fn power(&self, n: u32) -> Result<Self> {
        self.0.iter().map(|e| e.checked_mul(n).ok_or_else(exponent_overflow)).collect()
    }

    /// The quotient by a term that divides this one.
    pub fn over(&self, divisor: &Self) -> Self {
        self.combined(divisor, |a, b| a - b)
    }

    /// A summary whose bits are a subset of any multiple's, for rejecting divisors quickly.
    pub fn mask(&self) -> u64 {
        mask_of(&self.0)
    }

    fn combined(&self, other: &Self, combine: impl Fn(u32, u32) -> u32) -> Self {
        let mut result = Self::new(&self.0);
        result.0.iter_mut().zip(other.exponents()).for_each(|(a, &b)| *a = combine(*a, b));
        result
    }

    fn zip<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (u32, u32)> + 'a {
        self.0.iter().copied().zip(other.0.iter().copied())
    }
}

pub(super) fn mask_of(exponents: &[u32]) -> u64 {
    let width = (64 / exponents.len().max(1)).clamp(1, 32);
    exponents.iter().enumerate().fold(0, |mask, (variable, &exponent)| {
        mask | ((1u64 << exponent.min(width as u32)) - 1) << (variable * width % 64)
    })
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

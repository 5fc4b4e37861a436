//! This module computes exactly with sums of square roots, such as the roots of quadratics.

use crate::error::Result;
use crate::math::algebra::{Integer, Rational, bit_size};
use crate::math::budget::Budget;
use crate::sorting::sort_by_key;
use dashu_int::ops::{BitTest, SquareRoot, UnsignedAbs};
use num_integer::Integer as _;
use num_traits::{Signed, Zero};

/// Squares are taken out of a root by trial division up to this number. The square of a larger
/// number may stay under the root.
const LARGEST_TRIAL_DIVISOR: u32 = 10_000;

/// A `Surd` is a sum of square roots with rational coefficients.
///
/// Each entry is a radicand, which is the number under a root, and its non-zero coefficient. The
/// radicand −3 stands for √3·i. The rational part has the radicand 1, and comes first.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Surd(pub Vec<(Integer, Rational)>);

impl From<Rational> for Surd {
    fn from(value: Rational) -> Self {
        Self::multiple_of_root(value, Integer::ONE)
    }
}

impl Surd {
    /// Returns coefficient·√radicand.
    fn multiple_of_root(coefficient: Rational, radicand: Integer) -> Self {
        if coefficient.is_zero() {
            return Self::default();
        }
        Self(vec![(radicand, coefficient)])
    }

    /// Returns the two roots of c + bx + ax², where a is positive. The second root is further
    /// right, or higher, in the complex plane.
    pub fn roots([c, b, a]: &[Integer; 3], budget: &mut Budget) -> Result<[Self; 2]> {
        let discriminant = b * b - a * c * 4;
        let SimplifiedRoot { outside, radicand } = SimplifiedRoot::of(discriminant, budget)?;
        let middle = Self::from(Rational::new(-b, a * 2));
        let offset = Rational::new(outside, a * 2);
        let first = middle.plus(&Self::multiple_of_root(-&offset, radicand.clone()));
        let second = middle.plus(&Self::multiple_of_root(offset, radicand));
        Ok([first, second])
    }

    /// Returns the value if it is rational, and `None` otherwise.
    pub fn rational(&self) -> Option<Rational> {
        match self.parts() {
            [] => Some(Rational::zero()),
            [(radicand, coefficient)] if radicand.is_one() => Some(coefficient.clone()),
            _ => None,
        }
    }

    fn parts(&self) -> &[(Integer, Rational)] {
        &self.0
    }

    /// Returns the size of all its numbers together.
    pub fn bits(&self) -> usize {
        let mut bits = 0;
        for (radicand, coefficient) in self.parts() {
            bits += radicand.bit_len() + bit_size(coefficient);
        }
        bits
    }

    /// Returns the sum. Its real roots come before its imaginary ones, each in ascending size.
    pub fn plus(&self, other: &Self) -> Self {
        let mut parts = self.parts().to_vec();
        for (radicand, coefficient) in other.parts() {
            match parts.iter_mut().find(|(known, _)| known == radicand) {
                Some((_, sum)) => *sum = &*sum + coefficient,
                None => parts.push((radicand.clone(), coefficient.clone())),
            }
        }
        parts.retain(|(_, coefficient)| !coefficient.is_zero());
        sort_by_key(&mut parts, |(radicand, _)| (radicand.is_negative(), radicand.abs()));
        Self(parts)
    }

    /// Returns the product.
    pub fn times(&self, other: &Self) -> Self {
        let mut sum = Self::default();
        for (a, p) in self.parts() {
            for (b, q) in other.parts() {
                let SimplifiedRoot { outside, radicand } = SimplifiedRoot::of_product(a, b);
                sum = sum.plus(&Self::multiple_of_root(p * q * outside, radicand));
            }
        }
        sum
    }

    /// Returns the nth power, by repeated squaring.
    pub fn power(&self, n: u32) -> Self {
        let bits = u32::BITS - n.leading_zeros();
        let mut power = Self::from(Rational::from(Integer::ONE));
        for bit in (0..bits).rev() {
            power = power.times(&power);
            if (n >> bit) & 1 == 1 {
                power = power.times(self);
            }
        }
        power
    }
}

/// A `SimplifiedRoot` stands for outside·√radicand.
struct SimplifiedRoot {
    outside: Integer,
    radicand: Integer,
}

impl SimplifiedRoot {
    /// Simplifies the square root of a number. It takes out the small squares, and then the rest if
    /// that is a square too.
    fn of(mut radicand: Integer, budget: &mut Budget) -> Result<Self> {
        let mut outside = Integer::ONE;
        for k in (2..=LARGEST_TRIAL_DIVISOR).map(Integer::from) {
            let square = &k * &k;
            if square > radicand.abs() {
                break;
            }
            let division_work = radicand.bit_len() / 16 + 1;
            budget.spend(division_work)?;
            while Integer::is_zero(&(&radicand % &square)) {
                budget.spend(division_work)?;
                radicand /= &square;
                outside *= &k;
            }
        }
        let root = Integer::from((&radicand).unsigned_abs().sqrt());
        if &root * &root == radicand.abs() {
            radicand = radicand.signum();
            outside *= root;
        }
        Ok(Self { outside, radicand })
    }

    /// Simplifies √a·√b, by taking the gcd of a and b out of the root.
    fn of_product(a: &Integer, b: &Integer) -> Self {
        let common = a.gcd(b);
        let radicand = a * b / (&common * &common);
        // Two imaginary roots bring the factor i² = −1.
        let outside = if a.is_negative() && b.is_negative() { -common } else { common };
        Self { outside, radicand }
    }
}

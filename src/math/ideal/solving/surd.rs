//! Sums of square roots with rational coefficients.

use crate::error::Result;
use crate::math::algebra::{Integer, Rational, bit_size};
use crate::math::budget::Budget;
use dashu_int::ops::{BitTest, SquareRoot, UnsignedAbs};
use num_integer::Integer as _;
use num_traits::{Signed, Zero};

/// Squares of larger numbers may stay under a root.
const LARGEST_DRAWN_OUT: u32 = 10_000;

/// Each number under a root, with its coefficient. The root of −3 is √3·i, and that of 1 comes first.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Surd(pub Vec<(Integer, Rational)>);

impl From<Rational> for Surd {
    fn from(value: Rational) -> Self {
        Self::default().plus(&Self(vec![(Integer::ONE, value)]))
    }
}

impl Surd {
    /// The two roots of c + bx + ax², for positive a. The second is further right, or higher.
    pub fn roots([c, b, a]: &[Integer; 3], budget: &mut Budget) -> Result<[Self; 2]> {
        let (mut under, mut outside): (Integer, _) = (b * b - a * c * 4, Integer::ONE);
        for k in (2..=LARGEST_DRAWN_OUT).map(Integer::from) {
            let square = &k * &k;
            if square > under.abs() {
                break;
            }
            let work = under.bit_len() / 16 + 1;
            budget.spend(work)?;
            while Integer::is_zero(&(&under % &square)) {
                budget.spend(work)?;
                (under, outside) = (under / &square, outside * &k);
            }
        }
        let root = Integer::from((&under).unsigned_abs().sqrt());
        if &root * &root == under.abs() {
            (under, outside) = (under.signum(), outside * root);
        }
        let middle = Self::from(Rational::new(-b, a * 2));
        Ok([-&outside, outside]
            .map(|top| middle.plus(&Self(vec![(under.clone(), Rational::new(top, a * 2))]))))
    }

    pub fn rational(&self) -> Option<Rational> {
        match &self.0[..] {
            [] => Some(Rational::zero()),
            [(under, value)] if under.is_one() => Some(value.clone()),
            _ => None,
        }
    }

    /// The size of all its numbers together.
    pub fn bits(&self) -> usize {
        self.0.iter().map(|(under, coefficient)| under.bit_len() + bit_size(coefficient)).sum()
    }

    pub fn plus(&self, other: &Self) -> Self {
        let mut parts = self.0.clone();
        for (under, more) in &other.0 {
            match parts.iter_mut().find(|(known, _)| known == under) {
                Some((_, sum)) => *sum = &*sum + more,
                None => parts.push((under.clone(), more.clone())),
            }
        }
        parts.retain(|(_, coefficient)| !coefficient.is_zero());
        crate::sorting::sort_by_key(&mut parts, |(under, _)| (under.is_negative(), under.abs()));
        Self(parts)
    }

    pub fn times(&self, other: &Self) -> Self {
        let pairs = self.0.iter().flat_map(|left| other.0.iter().map(move |right| (left, right)));
        pairs.fold(Self::default(), |sum, ((a, p), (b, q))| {
            let common = a.gcd(b);
            let outside =
                if a.is_negative() && b.is_negative() { -&common } else { common.clone() };
            sum.plus(&Self(vec![(a * b / (&common * &common), p * q * outside)]))
        })
    }

    pub fn power(&self, n: u32) -> Self {
        (0..u32::BITS - n.leading_zeros()).rev().fold(
            Rational::from(Integer::ONE).into(),
            |power: Self, bit| {
                let square = power.times(&power);
                if n >> bit & 1 == 1 { square.times(self) } else { square }
            },
        )
    }
}

//! A disc of complex numbers that is sure to hold a value. Its parts count units of 2^−bits.

use crate::error::Result;
use crate::math::algebra::Integer;
use crate::math::budget::Budget;
use dashu_int::ops::BitTest;
use num_traits::Signed;

#[derive(Clone, Debug, Default)]
pub struct Ball {
    pub re: Integer,
    pub im: Integer,
    pub radius: Integer,
}

impl Ball {
    pub fn point(re: Integer, im: Integer) -> Self {
        Self { re, im, radius: Integer::ZERO }
    }

    /// At least the centre's distance from 0.
    pub fn size(&self) -> Integer {
        let (a, b) = (self.re.abs(), self.im.abs());
        if a < b { b + ((a + Integer::ONE) >> 1usize) } else { a + ((b + Integer::ONE) >> 1usize) }
    }

    /// At most the disc's distance from 0, and not positive if it could hold 0.
    pub fn clearance(&self) -> Integer {
        self.re.abs().max(self.im.abs()) - &self.radius
    }

    pub fn less(&self, other: &Self) -> Self {
        Self {
            re: &self.re - &other.re,
            im: &self.im - &other.im,
            radius: &self.radius + &other.radius,
        }
    }

    pub fn times(&self, other: &Self, bits: usize) -> Self {
        let spread = |a: &Self, b: &Self| {
            if b.radius.is_zero() { Integer::ZERO } else { (a.size() + &a.radius) * &b.radius }
        };
        Self {
            re: (&self.re * &other.re - &self.im * &other.im) >> bits,
            im: (&self.re * &other.im + &self.im * &other.re) >> bits,
            radius: ((spread(self, other) + spread(other, self)) >> bits) + 3,
        }
    }

    /// About the quotient of the centres, unless the second is 0.
    pub fn over(&self, other: &Self, bits: usize) -> Option<Self> {
        let norm = &other.re * &other.re + &other.im * &other.im;
        let parts = [
            &self.re * &other.re + &self.im * &other.im,
            &self.im * &other.re - &self.re * &other.im,
        ];
        (!norm.is_zero()).then(|| {
            let [re, im] = parts.map(|part| (part << bits) / &norm);
            Self::point(re, im)
        })
    }

    /// A polynomial's values on this disc. Runs of zero coefficients cost next to nothing.
    pub fn value_of(&self, f: &[Integer], bits: usize, budget: &mut Budget) -> Result<Self> {
        let (mut value, mut last) = (Self::default(), f.len().saturating_sub(1));
        for (k, c) in f.iter().enumerate().rev().filter(|(k, c)| *k == 0 || !c.is_zero()) {
            let gap = std::mem::replace(&mut last, k) - k;
            budget.spend(
                (60 + 6 * (bits / 64 + 1) * (value.re.bit_len() / 64 + 1)) * (gap.bit_len() + 1),
            )?;
            if gap > 0 {
                let square = |power: Self, bit| {
                    let square = power.times(&power, bits);
                    if gap.bit(bit) { square.times(self, bits) } else { square }
                };
                value = value.times(&(0..gap.bit_len() - 1).rev().fold(self.clone(), square), bits);
            }
            value.re += c << bits;
        }
        Ok(value)
    }

    /// Infinite or 0 where the parts are past a float's range.
    pub fn floats(&self, bits: usize) -> [f64; 2] {
        [&self.re, &self.im].map(|part| {
            let dropped = part.abs().bit_len().saturating_sub(100);
            let shift = dropped as i32 - bits as i32;
            i128::try_from(part >> dropped).unwrap_or(0) as f64
                * 2f64.powi(shift / 2)
                * 2f64.powi(shift - shift / 2)
        })
    }

    /// About the floats times 2^shift units.
    pub fn from_floats(parts: [f64; 2], shift: i64) -> Self {
        let exponent = (parts[0].abs().max(parts[1].abs()).log2() as i64).clamp(-900, 900);
        let [re, im] = parts.map(|part| {
            let (digits, shift) = (
                Integer::from((part * 2f64.powi(60 - exponent as i32)) as i64),
                shift + exponent - 60,
            );
            if shift < 0 { digits >> -shift as usize } else { digits << shift as usize }
        });
        Self::point(re, im)
    }
}

//! Ball arithmetic computes with discs of complex numbers. Each result is wide enough to cover all
//! rounding errors, so it is sure to hold the true value.
//!
//! The numbers are in fixed point: they are integers that count units of 2^−bits. A ball does not
//! know its own precision, so the operations that need it take `bits` as an argument.

use crate::error::Result;
use crate::math::algebra::Integer;
use crate::math::budget::Budget;
use dashu_int::ops::BitTest;
use num_traits::Signed;

/// Rounding the centre and the radius of a product loses less than this many units.
const PRODUCT_ROUNDING: i32 = 3;
/// An integer is cut to this many bits on its way to a float, so that it fits an `i128`.
const BITS_TO_FLOAT: usize = 100;
/// A float is scaled to about this many bits on its way to an integer, so that it fits an `i64`.
const BITS_FROM_FLOAT: i64 = 60;
/// The exponent of that scaling is kept within this bound, so that its power of 2 is a float.
const LARGEST_FLOAT_EXPONENT: i64 = 900;

/// A `Ball` is the disc of this radius about the complex number re + im·i.
#[derive(Clone, Debug, Default)]
pub struct Ball {
    pub re: Integer,
    pub im: Integer,
    pub radius: Integer,
}

impl Ball {
    /// Returns the ball of radius 0 that holds just this point.
    pub fn point(re: Integer, im: Integer) -> Self {
        Self { re, im, radius: Integer::ZERO }
    }

    /// Returns an upper bound for the distance of the centre from 0. It is the larger part plus
    /// half of the smaller one, which needs no square root.
    pub fn size(&self) -> Integer {
        let re = self.re.abs();
        let im = self.im.abs();
        if re < im { im + half_rounded_up(re) } else { re + half_rounded_up(im) }
    }

    /// Returns a lower bound for the distance of the disc from 0. If it is positive, then the disc
    /// does not hold 0.
    pub fn clearance(&self) -> Integer {
        self.re.abs().max(self.im.abs()) - &self.radius
    }

    /// Counts the machine words in the longer part of the centre.
    pub fn words(&self) -> usize {
        self.re.bit_len().max(self.im.bit_len()) / 64 + 1
    }

    /// Returns a ball that holds every difference of a number in this ball and one in the other.
    pub fn minus(&self, other: &Self) -> Self {
        Self {
            re: &self.re - &other.re,
            im: &self.im - &other.im,
            radius: &self.radius + &other.radius,
        }
    }

    /// Returns a ball that holds every product of a number in this ball and one in the other.
    pub fn times(&self, other: &Self, bits: usize) -> Self {
        let error = self.magnify(&other.radius) + other.magnify(&self.radius);
        Self {
            re: (&self.re * &other.re - &self.im * &other.im) >> bits,
            im: (&self.re * &other.im + &self.im * &other.re) >> bits,
            radius: (error >> bits) + PRODUCT_ROUNDING,
        }
    }

    /// Returns a bound for an error after it has been multiplied by any number in this ball.
    fn magnify(&self, error: &Integer) -> Integer {
        if error.is_zero() {
            return Integer::ZERO;
        }
        (self.size() + &self.radius) * error
    }

    /// Returns a point near the quotient of the centres, or `None` if the other centre is 0. The
    /// result makes no claim about its error.
    pub fn over(&self, other: &Self, bits: usize) -> Option<Self> {
        let norm = &other.re * &other.re + &other.im * &other.im;
        if norm.is_zero() {
            return None;
        }
        let re = &self.re * &other.re + &self.im * &other.im;
        let im = &self.im * &other.re - &self.re * &other.im;
        Some(Self::point((re << bits) / &norm, (im << bits) / &norm))
    }

    /// Does the same as `over`, but returns `None` whenever the other ball could hold 0.
    pub fn over_nonzero(&self, other: &Self, bits: usize) -> Option<Self> {
        if !other.clearance().is_positive() {
            return None;
        }
        self.over(other, bits)
    }

    /// Returns a ball that holds all the values of the polynomial f on this ball.
    ///
    /// This is Horner's rule. It passes a run of zero coefficients with one power, so such a run
    /// costs next to nothing.
    pub fn evaluate(&self, f: &[Integer], bits: usize, budget: &mut Budget) -> Result<Self> {
        let mut value = Self::default();
        let mut previous_exponent = f.len().saturating_sub(1);
        for (exponent, coefficient) in f.iter().enumerate().rev() {
            if exponent > 0 && coefficient.is_zero() {
                continue;
            }
            let gap = previous_exponent - exponent;
            previous_exponent = exponent;
            budget.spend(horner_step_work(self, &value, gap, bits))?;
            if gap > 0 {
                value = value.times(&self.power(gap, bits), bits);
            }
            value.re += coefficient << bits;
        }
        Ok(value)
    }

    /// Returns the power with a positive exponent, by repeated squaring.
    fn power(&self, exponent: usize, bits: usize) -> Self {
        let mut power = self.clone();
        for bit in (0..exponent.bit_len() - 1).rev() {
            power = power.times(&power, bits);
            if exponent.bit(bit) {
                power = power.times(self, bits);
            }
        }
        power
    }

    /// Returns the real and the imaginary part of the centre. A part that is beyond the range of a
    /// float becomes infinite or 0.
    pub fn floats(&self, bits: usize) -> [f64; 2] {
        [to_float(&self.re, bits), to_float(&self.im, bits)]
    }

    /// Returns a point near the complex number with these parts, in units of 2^−shift.
    pub fn from_floats([re, im]: [f64; 2], shift: i64) -> Self {
        let larger = re.abs().max(im.abs());
        let exponent =
            (larger.log2() as i64).clamp(-LARGEST_FLOAT_EXPONENT, LARGEST_FLOAT_EXPONENT);
        Self::point(from_float(re, exponent, shift), from_float(im, exponent, shift))
    }
}

fn half_rounded_up(number: Integer) -> Integer {
    (number + Integer::ONE) >> 1usize
}

/// Estimates the work of multiplying the value by a power of a ball, whose exponent is `gap`.
fn horner_step_work(ball: &Ball, value: &Ball, gap: usize, bits: usize) -> usize {
    // A ball that is far from 0 has many more bits than those after the point.
    let ball_words = ball.words().max(bits / 64 + 1);
    let work_per_product = (6 * ball_words).saturating_mul(value.words()).saturating_add(60);
    let products = gap.bit_len() + 1;
    work_per_product.saturating_mul(products)
}

/// Returns number·2^−bits as a float.
fn to_float(number: &Integer, bits: usize) -> f64 {
    let dropped = number.abs().bit_len().saturating_sub(BITS_TO_FLOAT);
    let leading = i128::try_from(number >> dropped).unwrap_or(0) as f64;
    // The power of 2 is applied in two halves, because the whole of it may be out of range.
    let exponent = dropped as i32 - bits as i32;
    let half = exponent / 2;
    leading * 2f64.powi(half) * 2f64.powi(exponent - half)
}

/// Returns an integer near number·2^shift. The number must not be much larger than 2^exponent.
fn from_float(number: f64, exponent: i64, shift: i64) -> Integer {
    let scaling = BITS_FROM_FLOAT - exponent;
    let leading = Integer::from((number * 2f64.powi(scaling as i32)) as i64);
    let remaining = shift - scaling;
    if remaining < 0 { leading >> -remaining as usize } else { leading << remaining as usize }
}

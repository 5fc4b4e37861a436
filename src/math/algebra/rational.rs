//! A `Rational` is a fraction of any size.
//!
//! The arithmetic is that of `num_rational`. Its comparisons and its hash recurse once for each term
//! of a continued fraction, which overflows the stack on a long number, so this type has its own.

use super::Integer;
use num_rational::Ratio;
use num_traits::{Num, One, Signed, Zero};
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Add, Div, DivAssign, Mul, MulAssign, Neg, Rem, Sub};

/// A `Rational` is a fraction in lowest terms, with a positive denominator.
#[derive(Clone, Default)]
pub struct Rational(Ratio<Integer>);

impl Rational {
    /// Returns the fraction in lowest terms. The denominator must not be 0.
    pub fn new(numerator: Integer, denominator: Integer) -> Self {
        Self(Ratio::new(numerator, denominator))
    }

    /// Returns the fraction as it is given, and cancels nothing. It must be brought to lowest terms
    /// before it is compared or hashed.
    pub(super) fn new_raw(numerator: Integer, denominator: Integer) -> Self {
        Self(Ratio::new_raw(numerator, denominator))
    }

    /// Takes the fraction apart into its numerator and its denominator.
    pub(super) fn into_raw(self) -> (Integer, Integer) {
        self.0.into_raw()
    }

    /// Returns the integer as a fraction with the denominator 1.
    pub fn from_integer(integer: Integer) -> Self {
        Self(Ratio::from_integer(integer))
    }

    /// Returns the numerator, which carries the sign.
    pub fn numer(&self) -> &Integer {
        self.0.numer()
    }

    /// Returns the denominator.
    pub fn denom(&self) -> &Integer {
        self.0.denom()
    }

    /// Returns whether the denominator is 1.
    pub fn is_integer(&self) -> bool {
        self.0.is_integer()
    }

    /// Rounds towards 0.
    pub fn to_integer(&self) -> Integer {
        self.0.to_integer()
    }

    /// Returns the reciprocal. The fraction must not be 0.
    pub fn recip(&self) -> Self {
        Self(self.0.recip())
    }

    /// Rounds up to an integer.
    pub fn ceil(&self) -> Self {
        Self(self.0.ceil())
    }

    /// Rounds to the nearest integer. A half is rounded away from 0.
    pub fn round(&self) -> Self {
        Self(self.0.round())
    }

    /// Raises the fraction to a power. If the exponent is negative, the fraction must not be 0.
    pub fn pow(&self, exponent: i32) -> Self {
        let magnitude = exponent.unsigned_abs() as usize;
        let numerator = self.numer().pow(magnitude);
        let denominator = self.denom().pow(magnitude);
        let power = Self::new_raw(numerator, denominator);
        if exponent < 0 { power.recip() } else { power }
    }
}

impl From<Integer> for Rational {
    fn from(integer: Integer) -> Self {
        Self::from_integer(integer)
    }
}

impl PartialEq for Rational {
    fn eq(&self, other: &Self) -> bool {
        self.numer() == other.numer() && self.denom() == other.denom()
    }
}

impl Eq for Rational {}

impl Hash for Rational {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.numer().hash(state);
        self.denom().hash(state);
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.denom() == other.denom() {
            return self.numer().cmp(other.numer());
        }
        // Both denominators are positive, so multiplying by them keeps the order.
        let left = self.numer() * other.denom();
        let right = other.numer() * self.denom();
        left.cmp(&right)
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Implements an operator for a fraction on the left, and a fraction or an integer on the right.
///
/// The first rule lists the combinations of owned and borrowed operands. Each names the operands
/// with their types, and then says what to pass to the same operator of `Ratio`.
macro_rules! operator {
    ($name:ident, $method:ident) => {
        operator!($name, $method, |a: Rational, b: Rational| a.0, b.0);
        operator!($name, $method, |a: Rational, b: &Rational| a.0, &b.0);
        operator!($name, $method, |a: &Rational, b: Rational| &a.0, b.0);
        operator!($name, $method, |a: &Rational, b: &Rational| &a.0, &b.0);
        operator!($name, $method, |a: Rational, b: Integer| a.0, b);
        operator!($name, $method, |a: Rational, b: &Integer| a.0, b);
        operator!($name, $method, |a: &Rational, b: Integer| &a.0, b);
        operator!($name, $method, |a: &Rational, b: &Integer| &a.0, b);
    };
    ($name:ident, $method:ident, |$a:ident: $left:ty, $b:ident: $right:ty| $x:expr, $y:expr) => {
        impl $name<$right> for $left {
            type Output = Rational;

            #[inline]
            fn $method(self, $b: $right) -> Rational {
                let $a = self;
                Rational($name::$method($x, $y))
            }
        }
    };
}

operator!(Add, add);
operator!(Sub, sub);
operator!(Mul, mul);
operator!(Div, div);
operator!(Rem, rem);

impl MulAssign for Rational {
    fn mul_assign(&mut self, factor: Self) {
        *self = &*self * factor;
    }
}

impl DivAssign for Rational {
    fn div_assign(&mut self, divisor: Self) {
        *self = &*self / divisor;
    }
}

impl Neg for Rational {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Neg for &Rational {
    type Output = Rational;

    fn neg(self) -> Rational {
        Rational(-&self.0)
    }
}

impl Zero for Rational {
    fn zero() -> Self {
        Self(Ratio::zero())
    }

    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl One for Rational {
    fn one() -> Self {
        Self(Ratio::one())
    }

    fn is_one(&self) -> bool {
        self.0.is_one()
    }
}

impl Num for Rational {
    type FromStrRadixErr = num_rational::ParseRatioError;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, Self::FromStrRadixErr> {
        Ratio::from_str_radix(text, radix).map(Self)
    }
}

impl Signed for Rational {
    fn abs(&self) -> Self {
        Self(self.0.abs())
    }

    fn abs_sub(&self, other: &Self) -> Self {
        (self - other).max(Self::zero())
    }

    fn signum(&self) -> Self {
        Self(self.0.signum())
    }

    fn is_positive(&self) -> bool {
        self.0.is_positive()
    }

    fn is_negative(&self) -> bool {
        self.0.is_negative()
    }
}

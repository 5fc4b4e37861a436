//! This module turns the roots of polynomials into the values that are shown. Every value is
//! rounded, and a root of a polynomial of degree 1 or 2 is also given exactly.
//!
//! The number of decimal places grows until the reader can tell the values of each variable apart.

use super::ball::Ball;
use super::roots::Roots;
use super::surd::Surd;
use crate::error::Result;
use crate::math::algebra::{Integer, Rational, bit_size};
use crate::math::budget::Budget;
use dashu_int::ops::BitTest;
use num_traits::Signed;
use std::collections::{HashMap, HashSet};

/// Values are rounded to at least this many decimal places.
const LEAST_PLACES: usize = 8;
/// A part of a complex root can lie exactly halfway between two roundings. If this many more bits
/// have not decided between them, then either is right.
const TIE_BITS: usize = 128;
/// Two polynomials that were not factored completely could share a root, and no number of places
/// would tell those apart. From this many places on, only the roots of one polynomial must differ.
const PLACES_BETWEEN_POLYNOMIALS: usize = 400;
/// A root must be known to more significant bits than this, so that its floats are accurate.
const FLOAT_BITS: usize = 58;
/// The two roots of a quadratic must be more units apart than this, so that their order is sure.
const QUADRATIC_GAP: i32 = 16;

/// A `Value` is one coordinate of a solution: a complex number, or an element of GF(p).
#[derive(Clone, Debug, PartialEq)]
pub struct Value {
    /// The exact value is known for a root of a polynomial of degree 1 or 2.
    pub exact: Option<Surd>,
    pub is_real: bool,
    /// These are the real and the imaginary part, to the nearest multiple of 10^−places. A rational
    /// value is not rounded.
    pub rounded: [Rational; 2],
    /// These are the real and the imaginary part as floats.
    pub floats: [f64; 2],
}

impl Value {
    /// Returns the exact value, or `None` if it is not rational.
    pub fn rational(&self) -> Option<Rational> {
        self.exact.as_ref()?.rational()
    }

    /// Returns the size of the rounded parts.
    pub(super) fn bits(&self) -> usize {
        self.rounded.iter().map(bit_size).sum()
    }
}

impl From<Rational> for Value {
    fn from(value: Rational) -> Self {
        let bits = value.denom().bit_len() + 64;
        let fixed_point = (value.numer() << bits) / value.denom();
        Self {
            exact: Some(value.clone().into()),
            is_real: true,
            rounded: [value, Integer::ZERO.into()],
            floats: Ball::point(fixed_point, Integer::ZERO).floats(bits),
        }
    }
}

/// A `RoundedRoots` holds the roots of several polynomials, all rounded to the same places.
pub struct RoundedRoots {
    pub places: usize,
    /// There is a list for each polynomial. It is empty if no variable uses the polynomial.
    pub values: Vec<Vec<Value>>,
}

/// Rounds the roots to so many places that the values of each variable look distinct.
/// `of_variables` has, for each variable, the indices in `all` of the polynomials for its values.
pub fn round_roots(
    all: &mut [Roots],
    of_variables: &[HashSet<usize>],
    budget: &mut Budget,
) -> Result<RoundedRoots> {
    let used: HashSet<usize> = of_variables.iter().flatten().copied().collect();
    // The exact roots do not depend on the places, and they are slow to find for long coefficients.
    let mut surds = vec![None; all.len()];
    for (k, roots) in all.iter().enumerate() {
        if used.contains(&k)
            && let Ok(quadratic) = roots.polynomial[..].try_into()
        {
            surds[k] = Some(Surd::roots(quadratic, budget)?);
        }
    }
    let mut places = LEAST_PLACES;
    loop {
        let mut values = Vec::new();
        for (k, roots) in all.iter_mut().enumerate() {
            if used.contains(&k) {
                values.push(values_of(roots, surds[k].as_ref(), places, budget)?);
            } else {
                values.push(Vec::new());
            }
        }
        let rounded = RoundedRoots { places, values };
        if rounded.has_enough_places(of_variables) {
            return Ok(rounded);
        }
        places += places / 2;
    }
}

impl RoundedRoots {
    fn has_enough_places(&self, of_variables: &[HashSet<usize>]) -> bool {
        let scale = Integer::from(10).pow(self.places);
        if self.places >= PLACES_BETWEEN_POLYNOMIALS {
            return self.values.iter().all(|roots| look_distinct(&mut roots.iter(), &scale));
        }
        for polynomials in of_variables {
            let mut of_variable = polynomials.iter().flat_map(|&k| &self.values[k]);
            if !look_distinct(&mut of_variable, &scale) {
                return false;
            }
        }
        true
    }
}

/// Returns whether the values can be told apart in units of 1/scale. An irrational value must look
/// different from every other value and from 0, and must not look real unless it is. Two rational
/// values may round alike, because they are shown exactly.
fn look_distinct(values: &mut dyn Iterator<Item = &Value>, scale: &Integer) -> bool {
    let mut seen = HashMap::new();
    for value in values {
        let [real, imaginary] = &value.rounded;
        let real = in_units(real, scale);
        let imaginary = in_units(imaginary, scale);
        let is_rational = value.rational().is_some();
        let telling_part = if value.is_real { &real } else { &imaginary };
        if !is_rational && telling_part.is_zero() {
            return false;
        }
        if let Some(was_rational) = seen.insert([real, imaginary], is_rational)
            && !(was_rational && is_rational)
        {
            return false;
        }
    }
    true
}

/// Returns the nearest integer to number·scale. It takes no gcd, which is slow for long numbers.
pub fn in_units(number: &Rational, scale: &Integer) -> Integer {
    let numerator = number.numer();
    let denominator = number.denom();
    let size: Integer = (numerator.abs() * scale * 2 + denominator) / (denominator * 2);
    size * numerator.signum()
}

/// A `Rounding` takes a number in units of 2^−bits to the nearest multiple of 1/scale.
struct Rounding {
    bits: usize,
    scale: Integer,
}

impl Rounding {
    /// Returns the rounded number in units of 1/scale.
    fn units(&self, number: &Integer) -> Integer {
        let half = Integer::ONE << (self.bits - 1);
        (number * &self.scale + half) >> self.bits
    }

    fn rational(&self, number: &Integer) -> Rational {
        Rational::new(self.units(number), self.scale.clone())
    }

    /// Returns whether all the numbers within the radius of the centre round alike.
    fn is_sure(&self, centre: &Integer, radius: &Integer) -> bool {
        self.units(&(centre - radius)) == self.units(&(centre + radius))
    }
}

/// Returns the values of all the roots of one polynomial. If it is a quadratic, then `surds` holds
/// its exact roots.
fn values_of(
    roots: &mut Roots,
    surds: Option<&[Surd; 2]>,
    places: usize,
    budget: &mut Budget,
) -> Result<Vec<Value>> {
    if let [constant, lead] = &roots.polynomial[..] {
        let gcd_work = (constant.bit_len() / 64 + 1).saturating_mul(lead.bit_len() / 64 + 1);
        budget.spend(gcd_work)?;
        return Ok(vec![Rational::new(-constant, lead.clone()).into()]);
    }

    // A decimal place takes less than 4 bits, and 32 more make most roundings sure at once.
    let first_bits = 4 * places + 32;
    let mut rounding = Rounding { bits: first_bits, scale: Integer::from(10).pow(places) };
    let balls = loop {
        let balls = roots.balls(rounding.bits, budget)?;
        let allows_ties = rounding.bits > first_bits + TIE_BITS;
        if are_precise_enough(roots, &balls, &rounding, allows_ties) {
            break balls;
        }
        rounding.bits += rounding.bits / 2;
    };

    let mut values = Vec::new();
    for (k, ball) in balls.iter().enumerate() {
        let rounding_work = (ball.size().bit_len() / 64).saturating_mul(rounding.bits / 64);
        budget.spend(rounding_work)?;
        let is_real = roots.is_real(k);
        let exact = surds.map(|surds| matching_surd(surds, &balls, k, is_real).clone());
        let re = zero_if_within(&ball.re, &ball.radius);
        let im = zero_if_within(&ball.im, &ball.radius);
        let rounded = [rounding.rational(&re), rounding.rational(&im)];
        let floats = Ball::point(re, im).floats(rounding.bits);
        values.push(Value { exact, is_real, rounded, floats });
    }
    Ok(values)
}

/// Returns whether the balls are small enough to give each root's floats and its rounding, and to
/// tell the two roots of a quadratic apart.
fn are_precise_enough(
    roots: &Roots,
    balls: &[Ball],
    rounding: &Rounding,
    allows_ties: bool,
) -> bool {
    for (k, ball) in balls.iter().enumerate() {
        if ball.size().bit_len() <= FLOAT_BITS {
            return false;
        }
        if allows_ties && !roots.is_real(k) {
            continue;
        }
        if !rounding.is_sure(&ball.re, &ball.radius) || !rounding.is_sure(&ball.im, &ball.radius) {
            return false;
        }
    }
    balls.len() > 2 || balls[0].minus(&balls[1]).clearance() > QUADRATIC_GAP.into()
}

/// Returns the exact root of a quadratic that lies in ball k. The second surd is the one that is
/// further right, or higher.
fn matching_surd<'a>(surds: &'a [Surd; 2], balls: &[Ball], k: usize, is_real: bool) -> &'a Surd {
    let [first, second] = surds;
    let ball = &balls[k];
    let other = &balls[1 - k];
    let is_second = if is_real { ball.re > other.re } else { ball.im.is_positive() };
    if is_second { second } else { first }
}

/// Returns 0 for a part of a ball's centre that cannot be told from 0, and the part otherwise.
fn zero_if_within(part: &Integer, radius: &Integer) -> Integer {
    if part.abs() <= *radius { Integer::ZERO } else { part.clone() }
}

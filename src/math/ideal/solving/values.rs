//! The roots of a solution's polynomials as they are shown: exact up to degree 2, and rounded.

use super::ball::Ball;
use super::roots::Roots;
use super::surd::Surd;
use crate::error::Result;
use crate::math::algebra::{Integer, Rational, bit_size};
use crate::math::budget::Budget;
use dashu_int::ops::BitTest;
use num_traits::Signed;
use std::collections::HashSet;

const PLACES: usize = 8;
/// A complex root's part can lie exactly between two roundings. So much closer than a place, either is right.
const TIE_BITS: usize = 128;
/// Two polynomials that were not factored to the end could share a root, which no number of places tells apart.
const PLACES_BETWEEN_POLYNOMIALS: usize = 400;

#[derive(Clone, Debug, PartialEq)]
pub struct Value {
    pub exact: Option<Surd>,
    pub is_real: bool,
    /// The real and the imaginary part, to the nearest multiple of 10^−places.
    pub rounded: [Rational; 2],
    pub floats: [f64; 2],
}

impl Value {
    pub fn rational(&self) -> Option<Rational> {
        self.exact.as_ref()?.rational()
    }

    pub(super) fn bits(&self) -> usize {
        self.rounded.iter().map(bit_size).sum()
    }
}

impl From<Rational> for Value {
    fn from(value: Rational) -> Self {
        let bits = value.denom().bit_len() + 64;
        let floats =
            Ball::point((value.numer() << bits) / value.denom(), Integer::ZERO).floats(bits);
        Self {
            exact: Some(value.clone().into()),
            is_real: true,
            rounded: [value, Integer::ZERO.into()],
            floats,
        }
    }
}

/// The number of places, and each polynomial's roots. `of_variables` has the polynomials of each variable,
/// whose irrational roots must look different from each other, and from 0 and from the real numbers if they are.
pub fn values(
    all: &mut [Roots],
    of_variables: &[HashSet<usize>],
    budget: &mut Budget,
) -> Result<(usize, Vec<Vec<Value>>)> {
    let used: HashSet<usize> = of_variables.iter().flatten().copied().collect();
    // The exact roots do not depend on the places, and they are slow to find for long coefficients.
    let mut surds = vec![None; all.len()];
    for &at in &used {
        if let Ok(quadratic) = all[at].of[..].try_into() {
            surds[at] = Some(Surd::roots(quadratic, budget)?);
        }
    }
    let mut places = PLACES;
    loop {
        let of_one = |(at, roots): (usize, &mut Roots)| {
            if used.contains(&at) {
                rounded(roots, surds[at].as_ref(), places, budget)
            } else {
                Ok(Vec::new())
            }
        };
        let values = all.iter_mut().enumerate().map(of_one).collect::<Result<Vec<_>>>()?;
        let unit = Integer::from(10).pow(places);
        let are_clear = |group: &mut dyn Iterator<Item = &Value>| {
            let mut seen = std::collections::HashMap::new();
            group
                .map(|value| (value.rounded.each_ref().map(|part| in_units(part, &unit)), value))
                .all(|(digits, value)| {
                    let is_rational = value.rational().is_some();
                    let is_visible = is_rational || !digits[usize::from(!value.is_real)].is_zero();
                    is_visible
                        && seen
                            .insert(digits, is_rational)
                            .is_none_or(|was_rational| was_rational && is_rational)
                })
        };
        let is_clear = match places < PLACES_BETWEEN_POLYNOMIALS {
            true => of_variables
                .iter()
                .all(|group| are_clear(&mut group.iter().flat_map(|&at| &values[at]))),
            false => values.iter().all(|group| are_clear(&mut group.iter())),
        };
        if is_clear {
            return Ok((places, values));
        }
        places += places / 2;
    }
}

/// The nearest integer to number · unit. It takes no gcd, which would be slow for long numbers.
pub fn in_units(number: &Rational, unit: &Integer) -> Integer {
    let size: Integer = (number.numer().abs() * unit * 2 + number.denom()) / (number.denom() * 2);
    size * number.numer().signum()
}

fn rounded(
    roots: &mut Roots,
    surds: Option<&[Surd; 2]>,
    places: usize,
    budget: &mut Budget,
) -> Result<Vec<Value>> {
    if let [constant, lead] = &roots.of[..] {
        budget.spend((constant.bit_len() / 64 + 1).saturating_mul(lead.bit_len() / 64 + 1))?;
        return Ok(vec![Rational::new(-constant, lead.clone()).into()]);
    }
    let (unit, least) = (Integer::from(10).pow(places), 4 * places + 32);
    let mut bits = least;
    let balls = loop {
        let balls = roots.balls(bits, budget)?;
        let round = |n: Integer| (n * &unit + (Integer::ONE << (bits - 1))) >> bits;
        let is_sure =
            |part: &Integer, radius: &Integer| round(part - radius) == round(part + radius);
        let is_ready = |(k, z): (usize, &Ball)| {
            let is_tie = !roots.is_real(k) && bits > least + TIE_BITS;
            z.size().bit_len() > 58
                && (is_tie || (is_sure(&z.re, &z.radius) && is_sure(&z.im, &z.radius)))
        };
        if balls.iter().enumerate().all(is_ready)
            && (balls.len() > 2 || balls[0].less(&balls[1]).clearance() > 16.into())
        {
            break balls;
        }
        bits += bits / 2;
    };
    let value = |(k, z): (usize, &Ball)| {
        let is_real = roots.is_real(k);
        let is_second = || if is_real { z.re > balls[1 - k].re } else { z.im.is_positive() };
        let [re, im] = [&z.re, &z.im]
            .map(|part| if part.abs() <= z.radius { Integer::ZERO } else { part.clone() });
        let round = |n: &Integer| {
            Rational::new((n * &unit + (Integer::ONE << (bits - 1))) >> bits, unit.clone())
        };
        Value {
            exact: surds.map(|both| both[usize::from(is_second())].clone()),
            is_real,
            rounded: [round(&re), round(&im)],
            floats: Ball::point(re, im).floats(bits),
        }
    };
    let mut values = Vec::new();
    for (k, z) in balls.iter().enumerate() {
        budget.spend((z.size().bit_len() / 64).saturating_mul(bits / 64))?;
        values.push(value((k, z)));
    }
    Ok(values)
}

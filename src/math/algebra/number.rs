//! Integers and fractions of any size.

use super::Rational;
use dashu_int::ops::{BitTest, Gcd};
use num_integer::Integer as _;

pub type Integer = dashu_int::IBig;

pub fn bit_size(number: &Rational) -> usize {
    number.numer().bit_len() + number.denom().bit_len()
}

/// The same as `Rational::new`, in fewer steps.
pub fn lowest_terms(numerator: Integer, denominator: &Integer) -> Rational {
    if denominator.is_one() {
        return numerator.into();
    }
    let common = Integer::from(Gcd::gcd(&numerator, denominator)) * denominator.signum();
    if common.is_one() {
        Rational::new_raw(numerator, denominator.clone())
    } else {
        Rational::new_raw(numerator / &common, denominator / common)
    }
}

pub fn common_multiple<'a>(numbers: impl Iterator<Item = &'a Integer>) -> Integer {
    numbers.fold(
        Integer::ONE,
        |common, n| if (&common % n).is_zero() { common } else { common.lcm(n) },
    )
}

/// The numerators, and their least common denominator.
pub fn over_one_denominator<'a>(
    numbers: impl Iterator<Item = &'a Rational> + Clone,
) -> (Vec<Integer>, Integer) {
    let common = common_multiple(numbers.clone().map(Rational::denom));
    (numbers.map(|n| &common / n.denom() * n.numer()).collect(), common)
}

pub(super) fn power_modulo(base: &Integer, exponent: &Integer, modulus: &Integer) -> Integer {
    (0..exponent.bit_len()).rev().fold(Integer::ONE, |power, bit| {
        let square = &power * &power % modulus;
        if exponent.bit(bit) { square * base % modulus } else { square }
    })
}

/// Divides the numbers by their common factor.
pub fn make_coprime(numbers: &mut [Integer]) {
    let mut content = Integer::ZERO;
    for number in numbers.iter().filter(|number| !number.is_zero()) {
        if content.is_zero() || !(number % &content).is_zero() {
            content = Gcd::gcd(&content, number).into();
        }
        if content.is_one() {
            return;
        }
    }
    if !content.is_zero() {
        numbers.iter_mut().for_each(|number| *number /= &content);
    }
}

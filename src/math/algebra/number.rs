//! These functions work on integers and fractions of any size.

use super::Rational;
use dashu_int::ops::{BitTest, Gcd};
use num_integer::Integer as _;

/// An `Integer` has a sign and any number of digits.
pub type Integer = dashu_int::IBig;

/// Returns the number of bits in the numerator and the denominator together.
pub fn bit_size(number: &Rational) -> usize {
    number.numer().bit_len() + number.denom().bit_len()
}

/// Returns the size of the integer in words of 64 bits, for estimates of work. It is at least 1.
pub(super) fn word_count(integer: &Integer) -> usize {
    integer.bit_len() / 64 + 1
}

/// Estimates the work of bringing a fraction of this many bits to lowest terms.
pub(super) fn cancelling_work(bits: usize) -> usize {
    (bits / 64).saturating_pow(2)
}

/// Returns the same fraction as `Rational::new`, in fewer steps.
pub fn lowest_terms(numerator: Integer, denominator: &Integer) -> Rational {
    if denominator.is_one() {
        return numerator.into();
    }
    // The sign makes the new denominator positive.
    let common = Integer::from(Gcd::gcd(&numerator, denominator)) * denominator.signum();
    if common.is_one() {
        return Rational::new_raw(numerator, denominator.clone());
    }
    Rational::new_raw(numerator / &common, denominator / common)
}

/// Returns the least common multiple of the numbers, none of which may be 0.
pub fn common_multiple<'a>(numbers: impl Iterator<Item = &'a Integer>) -> Integer {
    let mut multiple = Integer::ONE;
    for number in numbers {
        if !divides(number, &multiple) {
            multiple = multiple.lcm(number);
        }
    }
    multiple
}

/// Writes the fractions over their least common denominator. Returns the numerators, and then
/// that denominator.
pub fn over_one_denominator<'a>(
    numbers: impl Iterator<Item = &'a Rational> + Clone,
) -> (Vec<Integer>, Integer) {
    let denominator = common_multiple(numbers.clone().map(Rational::denom));
    let numerators = numbers.map(|number| &denominator / number.denom() * number.numer()).collect();
    (numerators, denominator)
}

/// Returns a power of `base` modulo `modulus`, by repeated squaring.
pub(super) fn power_modulo(base: &Integer, exponent: &Integer, modulus: &Integer) -> Integer {
    let mut power = Integer::ONE;
    for bit in (0..exponent.bit_len()).rev() {
        power = &power * &power % modulus;
        if exponent.bit(bit) {
            power = power * base % modulus;
        }
    }
    power
}

/// Returns the inverse of a non-zero residue modulo a prime p, as an integer from 1 to p − 1.
pub(super) fn inverse_modulo(residue: &Integer, prime: &Integer) -> Integer {
    residue.extended_gcd(prime).x.mod_floor(prime)
}

/// Divides the numbers by their greatest common divisor, unless they are all 0.
pub fn make_coprime(numbers: &mut [Integer]) {
    let mut content = Integer::ZERO;
    for number in numbers.iter().filter(|number| !number.is_zero()) {
        if content.is_zero() || !divides(&content, number) {
            content = Gcd::gcd(&content, number).into();
        }
        if content.is_one() {
            return;
        }
    }
    if content.is_zero() {
        return;
    }
    for number in numbers {
        *number /= &content;
    }
}

fn divides(divisor: &Integer, number: &Integer) -> bool {
    (number % divisor).is_zero()
}

//! This module expands the products and powers of an input.
//! It estimates the size of each result before computing it, so that a refusal is quick.

use super::print::field_text;
use crate::limits::{
    MAX_EXPANDED_BITS, MAX_EXPANDED_TERMS, MAX_EXPANSION_WORK, MAX_EXPONENT, MAX_NUMBER_DIGITS,
    with_commas,
};
use crate::math::algebra::{Field, Integer, Monomial, Polynomial, Rational, Ring, Term, bit_size};
use num_traits::{One, Zero};

/// One product of two monomials is not counted as work, unless its number has more bits than this.
const SMALL_NUMBER_BITS: f64 = 1024.0;
/// This many variables make a product of monomials cost one more unit of work.
const VARIABLES_PER_UNIT: f64 = 32.0;

/// This message refuses an exponent that is negative, or is not a whole number.
pub const WHOLE_EXPONENT: &str = "An exponent must be a whole number, 0 or more.";
/// This message refuses a denominator that has a variable.
pub const ONLY_BY_NUMBERS: &str = "A polynomial can be divided only by a number. Multiply through to clear this denominator, or ask for the equation of a parametrised curve.";

/// An error here is only a message. The caller knows the place in the text.
type Result<T, E = String> = std::result::Result<T, E>;

/// Returns the message for a denominator that is 0 in the ring's field.
pub fn zero_denominator(ring: &Ring) -> String {
    match &ring.field {
        Field::Rationals => "This divides by 0.".into(),
        field => format!("This denominator is 0 in {}.", field_text(field)),
    }
}

/// Returns the number as a constant polynomial. It fails if its denominator is 0 in the field.
pub fn number(ring: &Ring, value: &Rational) -> Result<Polynomial, String> {
    let coefficient = ring.field.element(value).ok_or_else(|| zero_denominator(ring))?;
    if coefficient.is_zero() {
        return Ok(Polynomial::zero());
    }
    Ok(Monomial { coefficient, term: ring.unit_term() }.into())
}

/// Returns the product of the variables, with the last one raised to the power `n`, as in `xy^2`.
pub fn word_term(ring: &Ring, variables: &[usize], n: u32) -> Result<Term> {
    let mut term = ring.unit_term();
    for (at, &variable) in variables.iter().enumerate() {
        let is_last = at + 1 == variables.len();
        let exponent = term[variable] + if is_last { n } else { 1 };
        if exponent > MAX_EXPONENT {
            return Err(exponent_too_large());
        }
        term = term.with(variable, exponent);
    }
    Ok(term)
}

/// An `Expansion` multiplies polynomials, and counts the work against one limit for the whole input.
#[derive(Default)]
pub struct Expansion {
    work: f64,
}

impl Expansion {
    /// Returns f·g, unless that is past a limit.
    pub fn multiply(&mut self, ring: &Ring, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        let products = f.term_count() as f64 * g.term_count() as f64;
        let bits = (f.coefficient_bits() + g.coefficient_bits()) as f64;
        if products > 1.0 {
            let terms = products.min(room_for_product(ring, f, g)?);
            if terms > MAX_EXPANDED_TERMS as f64 {
                return Err(too_many_terms());
            }
        }
        if products > 1.0 || bits > SMALL_NUMBER_BITS {
            self.charge(ring, products, bits)?;
        }
        let product = ring.multiply(f, g).map_err(|_| exponent_too_large())?;
        if !product.terms().all(exponents_fit) {
            return Err(exponent_too_large());
        }
        Ok(product)
    }

    /// Returns fⁿ, unless that is past a limit.
    pub fn power(&mut self, ring: &Ring, f: &Polynomial, n: u32) -> Result<Polynomial> {
        if n == 0 {
            return Ok(ring.one());
        }
        if n == 1 || f.is_zero() {
            return Ok(f.clone());
        }
        if let [only] = f.monomials() {
            return self.monomial_power(ring, only, n).map(Polynomial::from);
        }
        let terms = most_terms_of_power(ring, f, n)?;
        if terms > MAX_EXPANDED_TERMS as f64 {
            return Err(too_many_terms());
        }
        // If f has k terms, the multinomial coefficients add up to kⁿ.
        let multinomial_bits = f64::from(n) * (f.term_count() as f64).log2();
        self.charge(ring, terms, multinomial_bits)?;
        self.binomial_expansion(ring, f, n)
    }

    /// Writes f as m + r, where m is its leading monomial, and returns the sum of C(n, k)·mⁿ⁻ᵏ·rᵏ.
    fn binomial_expansion(&mut self, ring: &Ring, f: &Polynomial, n: u32) -> Result<Polynomial> {
        let rest = f.tail();
        let mut rest_power = ring.one();
        let mut n_choose_k = Integer::ONE;
        let mut monomials = Vec::new();
        for k in 0..=n {
            let leading_power = self.monomial_power(ring, f.lm(), n - k)?;
            let binomial = ring.field.integer(n_choose_k.clone());
            let coefficient = ring.field.multiply(&leading_power.coefficient, &binomial);
            // The coefficient can be 0 modulo a prime, and `sum` then drops the monomial.
            let factor = ring.sum(vec![Monomial { coefficient, ..leading_power }]);
            let summand = self.multiply(ring, &factor, &rest_power)?;
            monomials.extend(summand.into_monomials());
            if k < n {
                rest_power = self.multiply(ring, &rest_power, &rest)?;
                n_choose_k = n_choose_k * (n - k) / (k + 1);
            }
        }
        Ok(ring.sum(monomials))
    }

    fn monomial_power(&mut self, ring: &Ring, base: &Monomial, n: u32) -> Result<Monomial> {
        let term = base.term.power(n).map_err(|_| exponent_too_large())?;
        if !exponents_fit(&term) {
            return Err(exponent_too_large());
        }
        if base.coefficient.is_one() {
            return Ok(term.into());
        }
        if ring.field == Field::Rationals {
            // The leading bits of the numerator and the denominator do not count, so −1 never grows.
            let bits_per_factor = (bit_size(&base.coefficient) - 2) as f64;
            self.charge(ring, 1.0, bits_per_factor * f64::from(n))?;
        }
        Ok(Monomial { coefficient: ring.field.power(&base.coefficient, n), term })
    }

    /// Counts the work of some products of monomials, whose coefficients have this many bits.
    pub fn charge(&mut self, ring: &Ring, products: f64, bits: f64) -> Result<()> {
        if bits > MAX_EXPANDED_BITS as f64 {
            return Err(too_many_digits());
        }
        self.work += products * cost_of_product(ring, bits);
        if self.work > MAX_EXPANSION_WORK as f64 {
            return Err(too_much_work());
        }
        Ok(())
    }
}

/// Returns the work of one product of monomials. It grows with the sizes of the terms and numbers.
fn cost_of_product(ring: &Ring, bits: f64) -> f64 {
    let term_cost = ring.variables.len() as f64 / VARIABLES_PER_UNIT;
    let number_cost = (bits / SMALL_NUMBER_BITS).powf(1.5);
    1.0 + term_cost + number_cost
}

fn exponents_fit(term: &Term) -> bool {
    term.exponents().iter().all(|&exponent| exponent <= MAX_EXPONENT)
}

/// Returns the degree of `f` in each variable.
fn degrees(ring: &Ring, f: &Polynomial) -> Vec<f64> {
    let lcm = f.terms().fold(ring.unit_term(), |lcm, term| lcm.lcm(term));
    lcm.exponents().iter().map(|&exponent| f64::from(exponent)).collect()
}

/// Returns how many terms the degrees of f·g leave room for.
fn room_for_product(ring: &Ring, f: &Polynomial, g: &Polynomial) -> Result<f64> {
    let mut product_degrees = degrees(ring, f);
    for (degree, added) in product_degrees.iter_mut().zip(degrees(ring, g)) {
        *degree += added;
    }
    room(&product_degrees, (f.degree() + g.degree()) as f64)
}

/// Returns a bound on the number of terms of fⁿ.
fn most_terms_of_power(ring: &Ring, f: &Polynomial, n: u32) -> Result<f64> {
    let n = f64::from(n);
    let power_degrees: Vec<f64> = degrees(ring, f).iter().map(|degree| degree * n).collect();
    let by_degrees = room(&power_degrees, f.degree() as f64 * n)?;
    // Each term comes from a choice of n terms of f, with repetition and in any order.
    let choices = terms_up_to_degree(n, f.term_count() - 1);
    Ok(choices.min(by_degrees))
}

/// Returns a bound on the number of terms of a polynomial with these degrees in each variable, and
/// with this total degree. It fails if a degree is too large to be an exponent.
fn room(degrees: &[f64], total_degree: f64) -> Result<f64> {
    if degrees.iter().any(|&degree| degree > f64::from(MAX_EXPONENT)) {
        return Err(exponent_too_large());
    }
    let divisors_of_lcm: f64 = degrees.iter().map(|degree| degree + 1.0).product();
    let occurring_variables = degrees.iter().filter(|&&degree| degree > 0.0).count();
    Ok(divisors_of_lcm.min(terms_up_to_degree(total_degree, occurring_variables)))
}

/// Returns C(n + k, k), which is the number of terms of degree at most n in k variables.
fn terms_up_to_degree(n: f64, k: usize) -> f64 {
    let mut count = 1.0;
    for i in 1..=k {
        count = count * (n + i as f64) / i as f64;
    }
    count
}

/// Returns the message that refuses an exponent that is larger than `MAX_EXPONENT`.
pub fn exponent_too_large() -> String {
    let limit = with_commas(MAX_EXPONENT as usize);
    format!("This exponent is past the limit of {limit}.")
}

/// Returns the message that refuses a product with too many terms.
fn too_many_terms() -> String {
    let limit = with_commas(MAX_EXPANDED_TERMS);
    format!("Expanding this would go past the limit of {limit} terms.")
}

/// Returns the message that refuses a product with too long a coefficient.
fn too_many_digits() -> String {
    let limit = with_commas(MAX_NUMBER_DIGITS);
    format!("Expanding this would give a number past the limit of {limit} digits.")
}

/// Returns the message that refuses a text that takes too long to expand.
fn too_much_work() -> String {
    let limit = with_commas(MAX_EXPANDED_TERMS);
    format!("Expanding this is past the limit of work, which is about that of {limit} small terms.")
}

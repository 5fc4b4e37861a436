//! Products and powers while reading. Their size is estimated first, so that a refusal is quick.

use super::print::field_text;
use crate::math::algebra::{
    Field, Integer, MAX_EXPONENT, Monomial, Polynomial, Rational, Ring, Term, bit_size,
};
use num_traits::{One, Zero};

const MAX_TERMS: f64 = 1e6;
/// 100,000 decimal digits.
const MAX_BITS: f64 = 332_200.0;
/// Small products of monomials, for the whole input.
const MAX_WORK: f64 = 4e6;
pub const EXPONENT_LIMIT: &str = "This exponent is past the limit of 2,147,483,647.";
pub const WHOLE_EXPONENT: &str = "An exponent must be a whole number, 0 or more.";
pub const ONLY_BY_NUMBERS: &str = "A polynomial can be divided only by a number. Multiply through to clear this denominator, or ask for the equation of a parametrised curve.";
const TERM_LIMIT: &str = "Expanding this would go past the limit of 1,000,000 terms.";
const DIGIT_LIMIT: &str = "Expanding this would give a number past the limit of 100,000 digits.";
const WORK_LIMIT: &str =
    "Expanding this is past the limit of work, which is about that of 1,000,000 small terms.";

type Result<T> = std::result::Result<T, &'static str>;

#[derive(Default)]
pub struct Expansion {
    work: f64,
}

pub fn zero_denominator(ring: &Ring) -> String {
    match &ring.field {
        Field::Rationals => "This divides by 0.".into(),
        field => format!("This denominator is 0 in {}.", field_text(field)),
    }
}

pub fn number(ring: &Ring, value: &Rational) -> std::result::Result<Polynomial, String> {
    let coefficient = ring.field.element(value).ok_or_else(|| zero_denominator(ring))?;
    Ok(if coefficient.is_zero() {
        Polynomial::zero()
    } else {
        Monomial { coefficient, term: ring.unit_term() }.into()
    })
}

/// In `xy^2` the exponent belongs to the last variable alone.
pub fn word_term(ring: &Ring, variables: &[usize], n: u32) -> Result<Term> {
    let mut term = ring.unit_term();
    for (at, &variable) in variables.iter().enumerate() {
        let exponent = term[variable] + if at + 1 == variables.len() { n } else { 1 };
        if exponent > MAX_EXPONENT {
            return Err(EXPONENT_LIMIT);
        }
        term = term.with(variable, exponent);
    }
    Ok(term)
}

fn degrees(ring: &Ring, f: &Polynomial) -> Vec<f64> {
    let lcm = f.terms().fold(ring.unit_term(), |lcm, term| lcm.lcm(term));
    lcm.exponents().iter().map(|&e| f64::from(e)).collect()
}

/// C(n + k, k): the number of terms of degree at most n in k variables.
fn simplex(n: f64, k: usize) -> f64 {
    (1..=k).fold(1.0, |count, i| count * (n + i as f64) / i as f64)
}

/// How many terms a polynomial can have with these degrees in each variable and in all.
fn room(degrees: &[f64], total: f64) -> Result<f64> {
    if degrees.iter().any(|&degree| degree > f64::from(MAX_EXPONENT)) {
        return Err(EXPONENT_LIMIT);
    }
    let present = degrees.iter().filter(|&&degree| degree > 0.0).count();
    Ok(degrees.iter().map(|degree| degree + 1.0).product::<f64>().min(simplex(total, present)))
}

impl Expansion {
    pub fn multiply(&mut self, ring: &Ring, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        let products = f.term_count() as f64 * g.term_count() as f64;
        let bits = (f.coefficient_bits() + g.coefficient_bits()) as f64;
        if products > 1.0 {
            let degrees: Vec<f64> =
                degrees(ring, f).iter().zip(degrees(ring, g)).map(|(a, b)| a + b).collect();
            if products.min(room(&degrees, (f.degree() + g.degree()) as f64)?) > MAX_TERMS {
                return Err(TERM_LIMIT);
            }
        }
        if products > 1.0 || bits > 1024.0 {
            self.charge(ring, products, bits)?;
        }
        let product = ring.multiply(f, g).map_err(|_| EXPONENT_LIMIT)?;
        let fits = product.terms().flat_map(|term| term.exponents()).all(|&e| e <= MAX_EXPONENT);
        if fits { Ok(product) } else { Err(EXPONENT_LIMIT) }
    }

    pub fn power(&mut self, ring: &Ring, f: &Polynomial, n: u32) -> Result<Polynomial> {
        match (f.monomials(), n) {
            (_, 0) => return Ok(ring.one()),
            ([], _) | (_, 1) => return Ok(f.clone()),
            ([only], _) => return self.monomial_power(ring, only, n).map(Polynomial::from),
            _ => {}
        }
        let times = f64::from(n);
        let degrees: Vec<f64> = degrees(ring, f).iter().map(|degree| degree * times).collect();
        let terms =
            simplex(times, f.term_count() - 1).min(room(&degrees, f.degree() as f64 * times)?);
        if terms > MAX_TERMS {
            return Err(TERM_LIMIT);
        }
        self.charge(ring, terms, times * (f.term_count() as f64).log2())?;

        // The binomial theorem, on the leading monomial and the rest.
        let (tail, mut tail_power) = (f.tail(), ring.one());
        let (mut choose, mut monomials) = (Integer::ONE, Vec::new());
        for k in 0..=n {
            let lead = self.monomial_power(ring, f.lm(), n - k)?;
            let coefficient =
                ring.field.multiply(&lead.coefficient, &ring.field.integer(choose.clone()));
            let factor = ring.sum(vec![Monomial { coefficient, ..lead }]);
            monomials.extend(self.multiply(ring, &factor, &tail_power)?.into_monomials());
            if k < n {
                tail_power = self.multiply(ring, &tail_power, &tail)?;
                choose = choose * (n - k) / (k + 1);
            }
        }
        Ok(ring.sum(monomials))
    }

    fn monomial_power(&mut self, ring: &Ring, base: &Monomial, n: u32) -> Result<Monomial> {
        let fits = |term: &Term| term.exponents().iter().all(|&e| e <= MAX_EXPONENT);
        let term = base.term.power(n).ok().filter(fits).ok_or(EXPONENT_LIMIT)?;
        if base.coefficient.is_one() {
            return Ok(term.into());
        }
        if ring.field == Field::Rationals {
            self.charge(ring, 1.0, (bit_size(&base.coefficient) - 2) as f64 * f64::from(n))?;
        }
        Ok(Monomial { coefficient: ring.field.power(&base.coefficient, n), term })
    }

    /// Counts products of monomials, weighted by the sizes of their numbers and terms.
    pub fn charge(&mut self, ring: &Ring, products: f64, bits: f64) -> Result<()> {
        if bits > MAX_BITS {
            return Err(DIGIT_LIMIT);
        }
        self.work +=
            products * (1.0 + ring.variables.len() as f64 / 32.0 + (bits / 1024.0).powf(1.5));
        if self.work > MAX_WORK { Err(WORK_LIMIT) } else { Ok(()) }
    }
}

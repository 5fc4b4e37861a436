//! Factoring a polynomial in one variable over Q: factor modulo a prime, lift to a power of it, and
//! try products of those factors. A factor is believed only once it has divided exactly.
//!
//! Sources: Zassenhaus, "On Hensel factorization I" (1969); Mignotte, "An inequality about factors of
//! polynomials" (1974).

use super::modular::{Dense, Modular};
use crate::error::{Error, Result};
use crate::math::algebra::{
    Field, Integer, Monomial, Order, Polynomial, Ring, cofactor, gcd, is_prime,
    over_one_denominator,
};
use crate::math::budget::Budget;
use dashu_int::ops::BitTest;
use num_integer::Integer as _;
use num_traits::Signed;

pub const MAX_DEGREE: u32 = 2_000;
/// Past this degree, or this many products, only factors of degree 1 and 2 are sure to be found.
const QUICK_DEGREE: usize = 64;
const QUICK_PRODUCTS: usize = 20_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factor {
    /// Coprime integers, the last one positive.
    pub coefficients: Dense,
    pub exponent: u32,
    /// If not, it is only known to have no factor of degree 1 or 2.
    pub is_irreducible: bool,
}

impl Factor {
    pub fn degree(&self) -> usize {
        self.coefficients.len() - 1
    }

    pub fn polynomial(&self, ring: &Ring, x: usize) -> Polynomial {
        sparse(ring, x, &self.coefficients)
    }
}

pub fn sparse(ring: &Ring, x: usize, f: &[Integer]) -> Polynomial {
    let monomial = |(c, k): (&Integer, u32)| Monomial {
        coefficient: c.clone().into(),
        term: ring.unit_term().with(x, k),
    };
    ring.sum(f.iter().zip(0..).map(monomial).collect())
}

fn dense(f: &Polynomial, x: usize) -> Dense {
    let mut coefficients = vec![Integer::ZERO; f.lt()[x] as usize + 1];
    for (term, c) in
        f.terms().zip(over_one_denominator(f.monomials().iter().map(|m| &m.coefficient)).0)
    {
        coefficients[term[x] as usize] = c;
    }
    primitive(coefficients)
}

fn primitive(f: Dense) -> Dense {
    let content =
        f.iter().filter(|c| !c.is_zero()).fold(f[f.len() - 1].abs(), |content, c| content.gcd(c));
    let content = content * f[f.len() - 1].signum();
    f.into_iter().map(|c| c / &content).collect()
}

pub fn derivative(f: &[Integer]) -> Dense {
    f.iter().enumerate().skip(1).map(|(k, c)| c * k).collect()
}

/// The factors of a polynomial in x alone, by degree. With `is_thorough`, each is irreducible.
pub fn factors_in(
    f: &Polynomial,
    x: usize,
    is_thorough: bool,
    budget: &mut Budget,
) -> Result<Vec<Factor>> {
    let line = Ring::plain(1, Order::Lex, Field::Rationals);
    let lowest = f.terms().map(|term| term[x]).min().unwrap_or(0);
    if f.lt()[x] - lowest > MAX_DEGREE {
        return Err(Error::limit("Solving is limited to polynomials of degree 2,000."));
    }
    let zero = Factor {
        coefficients: vec![Integer::ZERO, Integer::ONE],
        exponent: lowest,
        is_irreducible: true,
    };
    let mut factors = Vec::from_iter((lowest > 0).then_some(zero));
    let f = line.adopt(f, |term| line.unit_term().with(0, term[x] - lowest));
    if f.is_constant() {
        return Ok(factors);
    }
    let coefficients = dense(&f, 0);
    let mut repeated = match is_squarefree_modulo(&coefficients, &i32::MAX.into(), budget)? {
        true => line.one(),
        false => gcd(&line, &f, &sparse(&line, 0, &derivative(&coefficients)), budget)?,
    };
    let mut distinct = cofactor(&line, &f, &repeated, budget)?;
    for exponent in 1.. {
        let higher = if repeated.is_constant() {
            line.one()
        } else {
            gcd(&line, &distinct, &repeated, budget)?
        };
        let part = cofactor(&line, &distinct, &higher, budget)?;
        if !part.is_constant() {
            let found = split(dense(&part, 0), is_thorough, budget)?;
            factors.extend(found.into_iter().map(|(coefficients, is_irreducible)| Factor {
                coefficients,
                exponent,
                is_irreducible,
            }));
        }
        if higher.is_constant() {
            break;
        }
        (repeated, distinct) = (cofactor(&line, &repeated, &higher, budget)?, higher);
    }
    crate::sorting::sort_by_key(&mut factors, |factor| {
        (factor.degree(), factor.coefficients[0].abs(), factor.coefficients.clone())
    });
    Ok(factors)
}

fn is_squarefree_modulo(f: &[Integer], prime: &Integer, budget: &mut Budget) -> Result<bool> {
    let mut modular = Modular::new(prime.clone(), budget);
    let (image, slope) = (modular.tidy(f.to_vec()), modular.tidy(derivative(f)));
    Ok(image.len() == f.len() && modular.gcd(image, slope)?.len() == 1)
}

/// The factors of a polynomial without repeated ones, and whether each is known to be irreducible.
fn split(mut f: Dense, is_thorough: bool, budget: &mut Budget) -> Result<Vec<(Dense, bool)>> {
    if f.len() == 2 {
        return Ok(vec![(f, true)]);
    }
    let most = if is_thorough || f.len() <= QUICK_DEGREE + 1 { f.len() - 1 } else { 2 };
    let mut prime = 3u64;
    while !is_prime(&prime.into()) || !is_squarefree_modulo(&f, &prime.into(), budget)? {
        prime += 2 + 2 * (prime / 64);
    }
    let bits =
        most + f.iter().map(|c| c.bit_len()).max().unwrap_or(0) + f.len().ilog2() as usize + 3;
    let mut modular = Modular::new(prime.into(), budget);
    let small = modular.factors(modular.tidy(f.clone()), most)?;
    if matches!(&small[..], [only] if only.len() == f.len()) {
        return Ok(vec![(f, true)]);
    }
    let mut lifted = small
        .into_iter()
        .map(|g| lifted(&f, g, prime, bits, &mut modular))
        .collect::<Result<Vec<_>>>()?;

    let (mut found, mut size, mut tried, mut is_complete) =
        (Vec::new(), 1, 0, most > 2 || f.len() == 3);
    while size <= lifted.len().min(most) && (2 * size <= lifted.len() || !is_complete) {
        if size > 2 && (tried > QUICK_PRODUCTS && !is_thorough) {
            is_complete = false;
            break;
        }
        let mut chosen = Vec::from_iter(0..size);
        loop {
            tried += 1;
            if let Some((factor, rest)) =
                candidate(&f, chosen.iter().map(|&k| &lifted[k]), most, &mut modular)?
            {
                found.push((factor, true));
                f = rest;
                chosen.iter().rev().for_each(|&k| drop(lifted.remove(k)));
                chosen = Vec::from_iter(chosen[0]..chosen[0] + size);
                if chosen[size - 1] < lifted.len() {
                    continue;
                }
            }
            let Some(at) = (0..size).rfind(|&at| chosen[at] + size - at < lifted.len()) else {
                break;
            };
            let first = chosen[at] + 1;
            chosen[at..].iter_mut().zip(first..).for_each(|(place, k)| *place = k);
            if size > 2 && tried > QUICK_PRODUCTS && !is_thorough {
                is_complete = false;
                break;
            }
        }
        size += 1;
    }
    let is_irreducible = is_complete || f.len() <= 6;
    found.extend((f.len() > 1).then_some((f, is_irreducible)));
    Ok(found)
}

/// Newton's method on one monic factor, which leaves the modulus at a power of the prime past 2^bits.
fn lifted(
    f: &[Integer],
    mut g: Dense,
    prime: u64,
    bits: usize,
    modular: &mut Modular,
) -> Result<Dense> {
    modular.modulus = prime.into();
    let cofactor = modular.divide(f.to_vec(), &g)?.0;
    let cofactor = modular.divide(cofactor, &g)?.1;
    let mut inverse = modular.inverse(cofactor, &g)?;
    while modular.modulus.bit_len() <= bits {
        modular.modulus = modular.modulus.pow(2);
        let remainder = modular.divide(f.to_vec(), &g)?.1;
        let step = modular.product(&remainder, &inverse, &g)?;
        g.iter_mut().zip(step).for_each(|(c, more)| *c += more);
        let cofactor = modular.divide(f.to_vec(), &g)?.0;
        let near_one = modular.product(&cofactor, &inverse, &g)?;
        inverse = modular.product(&inverse, &modular.subtract(vec![2.into()], &near_one), &g)?;
    }
    Ok(g)
}

/// The factor that a product of lifted factors stands for, and its cofactor, if it divides f.
fn candidate<'a>(
    f: &[Integer],
    mut parts: impl Iterator<Item = &'a Dense> + Clone,
    most: usize,
    modular: &mut Modular,
) -> Result<Option<(Dense, Dense)>> {
    let (lead, modulus) = (&f[f.len() - 1], modular.modulus.clone());
    let balanced = |c: &Integer| (c + (&modulus >> 1)).mod_floor(&modulus) - (&modulus >> 1);
    modular.budget.spend(40 + 4 * (modulus.bit_len() / 64).pow(2))?;
    let constant = parts.clone().fold(lead.clone(), |c, part| balanced(&(c * &part[0])));
    if parts.clone().map(|part| part.len() - 1).sum::<usize>() > most
        || constant.is_zero()
        || !(lead * &f[0] % constant).is_zero()
    {
        return Ok(None);
    }
    let product =
        parts.try_fold(vec![lead.clone()], |so_far, part| modular.multiply(&so_far, part))?;
    let factor = primitive(product.iter().map(balanced).collect());
    let (mut rest, mut quotient, degree) = (f.to_vec(), Dense::new(), factor.len() - 1);
    while rest.len() > degree {
        modular.budget.spend(factor.len() * (rest[rest.len() - 1].bit_len() / 64 + 8))?;
        let (next, left) = rest.pop().unwrap_or_default().div_rem(&factor[degree]);
        if !left.is_zero() {
            return Ok(None);
        }
        rest.iter_mut().rev().zip(factor[..degree].iter().rev()).for_each(|(c, b)| *c -= &next * b);
        quotient.push(next);
    }
    quotient.reverse();
    Ok(rest.iter().all(Integer::is_zero).then_some((factor, quotient)))
}

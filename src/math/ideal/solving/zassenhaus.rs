//! The method of Zassenhaus factors a squarefree polynomial f with integer coefficients.
//!
//! It factors f modulo a small prime, and lifts those factors to a power of the prime. That power
//! is so large that a true factor can be read off from its residues. Every true factor is then the
//! product of some lifted factors, so we try such products, with the fewest factors first. A factor
//! is believed only once it has divided f exactly.
//!
//! Sources: Zassenhaus, "On Hensel factorization I" (1969); Mignotte, "An inequality about factors
//! of polynomials" (1974).

use super::dense::{Dense, degree, derivative, leading_coefficient, primitive_part, subtract_tail};
use super::factoring::Factor;
use super::modular::Modular;
use crate::error::Result;
use crate::math::algebra::{Integer, is_prime};
use crate::math::budget::Budget;
use dashu_int::ops::BitTest;
use num_integer::Integer as _;

/// Past this degree, a search that is not thorough looks only for small factors.
const QUICK_DEGREE: usize = 64;
/// After this many products, a search that is not thorough looks only for small factors.
const QUICK_PRODUCTS: usize = 20_000;
/// Factors up to this degree are small, and every search finds them.
const SMALL_DEGREE: usize = 2;

/// Returns the factors of a primitive squarefree polynomial, each with the exponent 1. If
/// `is_thorough`, they are all irreducible.
pub fn factor_squarefree(f: Dense, is_thorough: bool, budget: &mut Budget) -> Result<Vec<Factor>> {
    if degree(&f) == 1 {
        return Ok(vec![simple_factor(f, true)]);
    }
    let seeks_all = is_thorough || degree(&f) <= QUICK_DEGREE;
    let largest_degree = if seeks_all { degree(&f) } else { SMALL_DEGREE };

    let prime = suitable_prime(&f, budget)?;
    let mut modular = Modular::new(prime.into(), budget);
    let image = modular.reduce(f.clone());
    let modular_factors = modular.factors(image, largest_degree)?;
    if let [only] = &modular_factors[..]
        && only.len() == f.len()
    {
        return Ok(vec![simple_factor(f, true)]);
    }

    let bits = mignotte_bits(&f, largest_degree);
    let mut lifted = Vec::new();
    for g in modular_factors {
        lifted.push(hensel_lift(&f, g, prime, bits, &mut modular)?);
    }
    let recombination = Recombination {
        modular,
        rest: f,
        lifted,
        found: Vec::new(),
        largest_degree,
        is_thorough,
        is_complete: seeks_all,
        products_tried: 0,
    };
    recombination.finish()
}

fn simple_factor(coefficients: Dense, is_irreducible: bool) -> Factor {
    Factor { coefficients, exponent: 1, is_irreducible }
}

/// Returns whether f keeps its degree modulo the prime, and has no repeated factor there. If so, f
/// is squarefree over Q too.
pub fn is_squarefree_modulo(f: &[Integer], prime: &Integer, budget: &mut Budget) -> Result<bool> {
    let mut modular = Modular::new(prime.clone(), budget);
    let image = modular.reduce(f.to_vec());
    if image.len() != f.len() {
        return Ok(false);
    }
    let derivative = modular.reduce(derivative(f));
    let common = modular.gcd(image, derivative)?;
    Ok(common.len() == 1)
}

/// Returns a small odd prime modulo which f keeps its degree and stays squarefree.
fn suitable_prime(f: &[Integer], budget: &mut Budget) -> Result<u64> {
    let mut candidate = 3u64;
    loop {
        let modulus = Integer::from(candidate);
        if is_prime(&modulus) && is_squarefree_modulo(f, &modulus, budget)? {
            return Ok(candidate);
        }
        // The steps grow, so that a long run of unsuitable primes is soon passed.
        candidate += 2 + 2 * (candidate / 64);
    }
}

/// Returns how many bits a modulus needs to tell the coefficients of any factor of f up to this
/// degree, with their signs. This follows from Mignotte's bound.
fn mignotte_bits(f: &[Integer], factor_degree: usize) -> usize {
    let coefficient_bits = f.iter().map(BitTest::bit_len).max().unwrap_or(0);
    factor_degree + coefficient_bits + f.len().ilog2() as usize + 3
}

/// Lifts a monic factor g of f from the prime to a power of it that has more than `bits` bits, and
/// leaves the modulus at that power. This is Newton's method, and each step squares the modulus.
fn hensel_lift(
    f: &[Integer],
    mut g: Dense,
    prime: u64,
    bits: usize,
    modular: &mut Modular,
) -> Result<Dense> {
    modular.modulus = prime.into();
    let cofactor = modular.quotient(f.to_vec(), &g)?;
    let cofactor = modular.remainder(cofactor, &g)?;
    // This stays the inverse of the cofactor f/g modulo g.
    let mut inverse = modular.inverse(cofactor, &g)?;
    while modular.modulus.bit_len() <= bits {
        modular.modulus = modular.modulus.pow(2);

        let error = modular.remainder(f.to_vec(), &g)?;
        let correction = modular.product_modulo(&error, &inverse, &g)?;
        for (coefficient, more) in g.iter_mut().zip(correction) {
            *coefficient += more;
        }

        // Newton's step for the inverse s of the cofactor h replaces s by s·(2 − h·s).
        let cofactor = modular.quotient(f.to_vec(), &g)?;
        let nearly_one = modular.product_modulo(&cofactor, &inverse, &g)?;
        let adjustment = modular.subtract(vec![2.into()], &nearly_one);
        inverse = modular.product_modulo(&inverse, &adjustment, &g)?;
    }
    Ok(g)
}

/// A `Recombination` is the search for those products of lifted factors that are true factors.
struct Recombination<'a> {
    modular: Modular<'a>,
    /// This is f divided by the factors that have been found.
    rest: Dense,
    /// These are the lifted factors that belong to no factor found so far.
    lifted: Vec<Dense>,
    found: Vec<Factor>,
    /// The search does not look for factors of a higher degree than this.
    largest_degree: usize,
    is_thorough: bool,
    /// This is true as long as the search has left out no product that could be a factor.
    is_complete: bool,
    products_tried: usize,
}

/// A `Split` is a true factor of a polynomial, with the cofactor that it leaves.
struct Split {
    factor: Dense,
    cofactor: Dense,
}

impl Recombination<'_> {
    fn finish(mut self) -> Result<Vec<Factor>> {
        let mut size = 1;
        while self.needs_products_of(size) {
            if self.gives_up_on(size) {
                self.is_complete = false;
                break;
            }
            self.try_products_of(size)?;
            size += 1;
        }
        if degree(&self.rest) > 0 {
            // Any factorisation of a polynomial of degree 5 or less would have a small factor.
            let is_irreducible = self.is_complete || degree(&self.rest) <= 2 * SMALL_DEGREE + 1;
            self.found.push(simple_factor(self.rest, is_irreducible));
        }
        Ok(self.found)
    }

    /// Returns whether a product of so many lifted factors could still give something new.
    fn needs_products_of(&self, size: usize) -> bool {
        if size > self.lifted.len() || size > self.largest_degree {
            return false;
        }
        // In a complete search, a product of more than half would have been found by its cofactor.
        2 * size <= self.lifted.len() || !self.is_complete
    }

    fn gives_up_on(&self, size: usize) -> bool {
        !self.is_thorough && size > SMALL_DEGREE && self.products_tried > QUICK_PRODUCTS
    }

    /// Tries the products of so many lifted factors, in the lexicographic order of their indices.
    fn try_products_of(&mut self, size: usize) -> Result<()> {
        let mut chosen: Vec<usize> = (0..size).collect();
        loop {
            self.products_tried += 1;
            if let Some(Split { factor, cofactor }) = self.try_product(&chosen)? {
                self.found.push(simple_factor(factor, true));
                self.rest = cofactor;
                for &k in chosen.iter().rev() {
                    self.lifted.remove(k);
                }
                // Every product that starts at an earlier index has already been tried.
                let first = chosen[0];
                chosen = (first..first + size).collect();
                if first + size <= self.lifted.len() {
                    continue;
                }
            }
            if !advance_subset(&mut chosen, self.lifted.len()) {
                return Ok(());
            }
            if self.gives_up_on(size) {
                self.is_complete = false;
                return Ok(());
            }
        }
    }

    /// Returns the true factor that the product of the chosen lifted factors stands for, if any.
    fn try_product(&mut self, chosen: &[usize]) -> Result<Option<Split>> {
        let screening_work = 40 + 4 * (self.modular.modulus.bit_len() / 64).pow(2);
        self.modular.budget.spend(screening_work)?;
        if !self.could_be_factor(chosen) {
            return Ok(None);
        }
        // The lifted factors are monic. Times the leading coefficient, their product stands for a
        // multiple of the true factor that has integer coefficients.
        let mut product = vec![leading_coefficient(&self.rest).clone()];
        for &k in chosen {
            product = self.modular.multiply(&product, &self.lifted[k])?;
        }
        let multiple = product.iter().map(|residue| self.modular.balanced(residue)).collect();
        let factor = primitive_part(multiple);
        let Some(cofactor) = exact_quotient(&self.rest, &factor, self.modular.budget)? else {
            return Ok(None);
        };
        Ok(Some(Split { factor, cofactor }))
    }

    /// Rules out most products cheaply, by their degree and their constant term alone.
    fn could_be_factor(&self, chosen: &[usize]) -> bool {
        let lead = leading_coefficient(&self.rest);
        let mut constant = lead.clone();
        let mut product_degree = 0;
        for &k in chosen {
            let part = &self.lifted[k];
            constant = self.modular.balanced(&(constant * &part[0]));
            product_degree += degree(part);
        }
        if product_degree > self.largest_degree || constant.is_zero() {
            return false;
        }
        (lead * &self.rest[0] % constant).is_zero()
    }
}

/// Moves ascending indices below `count` on to the next subset of the same size, in lexicographic
/// order. Returns false if there is none.
fn advance_subset(chosen: &mut [usize], count: usize) -> bool {
    let size = chosen.len();
    let Some(movable) = (0..size).rfind(|&k| chosen[k] + size - k < count) else {
        return false;
    };
    let first = chosen[movable] + 1;
    for (index, next) in chosen[movable..].iter_mut().zip(first..) {
        *index = next;
    }
    true
}

/// Returns f divided by the divisor, or `None` if that is not a polynomial over the integers.
fn exact_quotient(
    f: &[Integer],
    divisor: &[Integer],
    budget: &mut Budget,
) -> Result<Option<Dense>> {
    let mut rest = f.to_vec();
    let mut quotient = Dense::new();
    while rest.len() >= divisor.len() {
        let top = rest.pop().unwrap_or_default();
        let step_work = divisor.len() * (top.bit_len() / 64 + 8);
        budget.spend(step_work)?;
        let (factor, remainder) = top.div_rem(leading_coefficient(divisor));
        if !remainder.is_zero() {
            return Ok(None);
        }
        subtract_tail(&mut rest, &factor, divisor);
        quotient.push(factor);
    }
    if !rest.iter().all(Integer::is_zero) {
        return Ok(None);
    }
    quotient.reverse();
    Ok(Some(quotient))
}

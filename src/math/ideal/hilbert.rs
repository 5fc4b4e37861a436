//! The Hilbert series counts the standard terms of each degree.
//!
//! In n variables, the series has the form N(t)/(1 − t)ⁿ, so it is enough to find the numerator N.
//! For a term p, called the pivot, the ideals I + ⟨p⟩ and I : p are simpler than I, and
//! N(I) = N(I + ⟨p⟩) + t^(deg p)·N(I : p). We split in this way until no two generators share a
//! variable. At all times, N is the sum of what has been found and of the summands that still wait.
//!
//! Source: Bigatti, "Computation of Hilbert–Poincaré series" (1997).

use super::monomial::{minimal_generators, occurrences};
use crate::error::Result;
use crate::math::algebra::{Field, Integer, Monomial, Order, Polynomial, Rational, Ring, Term};
use crate::math::budget::Budget;
use crate::sorting::sort;
use std::collections::BTreeMap;

/// This is the work of updating one coefficient of a numerator.
const WORK_PER_COEFFICIENT: usize = 100;

/// A `Hilbert` is the Hilbert series of a monomial ideal.
pub struct Hilbert {
    /// This maps each degree to its coefficient in the numerator. Zeros are left out.
    pub numerator: BTreeMap<u64, Integer>,
    variables: usize,
}

/// A `Summand` stands for t^shift·N(I), where I is the ideal of the generators.
struct Summand {
    generators: Vec<Term>,
    shift: u64,
}

impl Hilbert {
    /// Computes the series from the leading terms of a Gröbner basis. The order must compare
    /// degrees first.
    pub fn of(leads: &[Term], variables: usize, budget: &mut Budget) -> Result<Self> {
        let mut numerator: BTreeMap<u64, Integer> = BTreeMap::new();
        let mut waiting = vec![Summand { generators: leads.to_vec(), shift: 0 }];
        while let Some(Summand { generators, shift }) = waiting.pop() {
            let mut generators = minimal_generators(generators, budget)?;
            let Some(pivot) = choose_pivot(&generators, variables) else {
                for (degree, coefficient) in coprime_numerator(&generators, shift, budget)? {
                    *numerator.entry(degree).or_default() += coefficient;
                }
                continue;
            };
            let colon_ideal = generators.iter().map(|term| term.over(&term.gcd(&pivot))).collect();
            waiting.push(Summand { generators: colon_ideal, shift: shift + pivot.degree() });
            generators.push(pivot);
            waiting.push(Summand { generators, shift });
        }
        numerator.retain(|_, coefficient| !coefficient.is_zero());
        Ok(Self { numerator, variables })
    }

    /// Returns the number of standard terms of degree at most s.
    pub fn up_to(&self, s: u64) -> Integer {
        let mut count = Integer::ZERO;
        for (degree, coefficient) in self.numerator.range(..=s) {
            count += coefficient * self.all_terms_up_to(s - degree);
        }
        count
    }

    /// Returns the number of all terms of at most this degree, which is C(degree + n, n).
    fn all_terms_up_to(&self, degree: u64) -> Integer {
        let mut count = Integer::ONE;
        for k in 1..=self.variables as u64 {
            count = count * (degree + k) / k;
        }
        count
    }

    /// Returns the number of standard terms of degree exactly s.
    pub fn of_degree(&self, s: u64) -> Integer {
        if s == 0 {
            return self.up_to(0);
        }
        self.up_to(s) - self.up_to(s - 1)
    }

    /// Returns `Q[s]`, the ring in which the Hilbert polynomial lies.
    pub fn ring() -> Ring {
        Ring { variables: vec!["s".into()], order: Order::Lex, field: Field::Rationals }
    }

    /// Returns the polynomial in s that agrees with `up_to(s − back)` for all large s.
    pub fn polynomial(&self, back: u64, budget: &mut Budget) -> Result<Polynomial> {
        // A summand c·tᵈ of the numerator gives c·C(s − back − d + n, n). We add these up as lists
        // of coefficients, lowest degree first, and divide by n! only at the end.
        let mut sum = vec![Integer::ZERO; self.variables + 1];
        let binomial_work = 30 * sum.len().pow(2);
        for (degree, coefficient) in &self.numerator {
            budget.spend(binomial_work)?;
            let mut product = vec![coefficient.clone()];
            for k in 1..=self.variables {
                let constant = Integer::from(k) - degree - back;
                multiply_by_linear_factor(&mut product, &constant);
            }
            for (total, more) in sum.iter_mut().zip(product) {
                *total += more;
            }
        }
        let factorial: Integer = (1..=self.variables).map(Integer::from).product();
        let mut monomials = Vec::new();
        for (total, exponent) in sum.into_iter().zip(0..) {
            let coefficient = Rational::new(total, factorial.clone());
            monomials.push(Monomial { coefficient, term: Term::new(&[exponent]) });
        }
        Ok(Self::ring().sum(monomials))
    }

    /// Returns the least s from which on the polynomial gives the right count. The count is that of
    /// the terms of degree exactly s if `is_exact`, and of degree at most s otherwise.
    pub fn agrees_from(&self, is_exact: bool) -> u64 {
        let Some(top_degree) = self.numerator.keys().next_back() else {
            return 0;
        };
        (top_degree + u64::from(is_exact)).saturating_sub(self.variables as u64)
    }
}

/// Returns a power of the variable that occurs in the most generators. Its exponent is the median
/// of those in the generators that also have another variable. The result is `None` if no two of
/// the generators, which must be minimal, share a variable.
fn choose_pivot(generators: &[Term], variables: usize) -> Option<Term> {
    let x = (0..variables).max_by_key(|&x| occurrences(generators, x))?;
    if occurrences(generators, x) <= 1 {
        return None;
    }
    let mixed = generators.iter().filter(|term| term[x] > 0 && term.degree() > term[x].into());
    let mut exponents: Vec<u32> = mixed.map(|term| term[x]).collect();
    sort(&mut exponents);
    let median = exponents[exponents.len() / 2];
    Some(Term::one(variables).with(x, median))
}

/// Returns t^shift times the numerator for generators that share no variable. That numerator is
/// the product of the factors 1 − t^degree.
fn coprime_numerator(
    generators: &[Term],
    shift: u64,
    budget: &mut Budget,
) -> Result<BTreeMap<u64, Integer>> {
    let mut product = BTreeMap::from([(shift, Integer::ONE)]);
    for generator in generators {
        budget.spend(WORK_PER_COEFFICIENT * product.len())?;
        for (degree, coefficient) in product.clone() {
            *product.entry(degree + generator.degree()).or_default() -= coefficient;
        }
    }
    Ok(product)
}

/// Multiplies a polynomial in s by s + constant. The coefficients come lowest degree first.
fn multiply_by_linear_factor(coefficients: &mut Vec<Integer>, constant: &Integer) {
    coefficients.insert(0, Integer::ZERO);
    for k in 1..coefficients.len() {
        coefficients[k - 1] = &coefficients[k - 1] + &coefficients[k] * constant;
    }
}

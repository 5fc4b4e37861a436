//! This module computes the gcd of two polynomials in any number of variables.
//!
//! As a polynomial in one variable x, each is its content times a primitive part. The contents have
//! fewer variables, so their gcd is found by recursion. The primitive parts go through a sequence
//! of pseudo-remainders, in which every two neighbours have the same gcd up to a factor without x.
//!
//! Two shortcuts come first. One is a test by evaluation that the gcd lacks a variable. The other
//! is a search for a shorter fraction that equals f/g. Chance decides only whether the first
//! shortcut is taken, and never the answer.
//!
//! Sources: Collins, "Subresultants and reduced polynomial remainder sequences" (1967); Knuth,
//! "The Art of Computer Programming", volume 2, section 4.6.1.

use super::fraction::shorter_fraction;
use super::{Division, Field, Monomial, Polynomial, Rational, Ring, Term};
use crate::error::Result;
use crate::math::budget::Budget;
use crate::math::random::Random;
use crate::sorting::sort_by_key;
use std::collections::BTreeMap;
use std::slice::from_ref;

/// The search for a shorter fraction is tried up to this many pairs of a term of f and a term of g.
/// It holds twice as many monomials.
const MAX_TERM_PAIRS: usize = 250_000;

/// Over Q, polynomials are evaluated modulo this prime, which is 2³¹ − 1.
const EVALUATION_PRIME: i32 = i32::MAX;

/// Returns the monic gcd of `f` and `g`. It is 0 only if both are 0.
pub fn gcd(ring: &Ring, f: &Polynomial, g: &Polynomial, budget: &mut Budget) -> Result<Polynomial> {
    let mut euclid = Euclid { ring, budget, random: Random::new(0) };
    euclid.gcd(f, g)
}

/// Returns the quotient of `f` by `factor`, which must divide it.
pub fn cofactor(
    ring: &Ring,
    f: &Polynomial,
    factor: &Polynomial,
    budget: &mut Budget,
) -> Result<Polynomial> {
    let division = Division::new(ring, f.clone(), from_ref(factor)).finish(budget)?;
    debug_assert!(division.rest().is_zero());
    let monomials = division.steps().iter().map(|step| step.quotient.clone()).collect();
    Ok(ring.sum(monomials))
}

/// `Euclid` holds what all levels of the recursion share.
struct Euclid<'a> {
    ring: &'a Ring,
    budget: &'a mut Budget,
    random: Random,
}

impl Euclid<'_> {
    /// Returns the monic gcd, by the cheapest method that applies.
    fn gcd(&mut self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        if f.is_zero() {
            return Ok(self.ring.monic(g));
        }
        if g.is_zero() {
            return Ok(self.ring.monic(f));
        }
        if f.term_count() == 1 || g.term_count() == 1 {
            return Ok(gcd_of_all_terms(f, g).into());
        }
        let variables = self.variables_by_degree(f, g);
        if variables.len() == 1 {
            return univariate_gcd(self.ring, f.clone(), g.clone(), self.budget);
        }
        for &x in &variables {
            if self.gcd_lacks(f, g, x)? {
                return self.content(&[f, g], x);
            }
        }
        // Subresultants swell on sparse polynomials in many variables, so they come last.
        if let Some(gcd) = self.gcd_by_shorter_fraction(f, g)? {
            return Ok(gcd);
        }
        self.gcd_by_subresultants(f, g, variables[0])
    }

    /// Returns the variables that occur in `f` or `g`. Those in which the gcd has the lowest bound
    /// on its degree come first.
    fn variables_by_degree(&self, f: &Polynomial, g: &Polynomial) -> Vec<usize> {
        let all = 0..self.ring.variables.len();
        let mut present: Vec<usize> =
            all.filter(|&x| degree_in(f, x) + degree_in(g, x) > 0).collect();
        sort_by_key(&mut present, |&x| degree_in(f, x).min(degree_in(g, x)));
        present
    }

    /// Finds the gcd as f divided by the numerator of f/g in lowest terms. `None` means that no
    /// shorter fraction was found.
    fn gcd_by_shorter_fraction(
        &mut self,
        f: &Polynomial,
        g: &Polynomial,
    ) -> Result<Option<Polynomial>> {
        if f.term_count().saturating_mul(g.term_count()) > MAX_TERM_PAIRS {
            return Ok(None);
        }
        let Some(shorter) = shorter_fraction(self.ring, f, g, self.budget)? else {
            return Ok(None);
        };
        let left_over = self.gcd(&shorter.numerator, &shorter.denominator)?;
        let lowest_numerator = self.divide(&shorter.numerator, &left_over)?;
        let gcd = self.divide(f, &lowest_numerator)?;
        Ok(Some(self.ring.monic(&gcd)))
    }

    /// Finds the gcd as the gcd of the primitive parts in x, times the gcd of the contents.
    fn gcd_by_subresultants(
        &mut self,
        f: &Polynomial,
        g: &Polynomial,
        x: usize,
    ) -> Result<Polynomial> {
        let f_content = self.content(&[f], x)?;
        let g_content = self.content(&[g], x)?;
        let mut higher = self.divide(f, &f_content)?;
        let mut lower = self.divide(g, &g_content)?;
        if degree_in(&higher, x) < degree_in(&lower, x) {
            std::mem::swap(&mut higher, &mut lower);
        }
        let last = self.last_subresultant(higher, lower, x)?;
        let last_content = self.content(&[&last], x)?;
        let primitive_part = self.divide(&last, &last_content)?;
        let content = self.gcd(&f_content, &g_content)?;
        let gcd = self.multiply(&primitive_part, &content)?;
        Ok(self.ring.monic(&gcd))
    }

    /// Returns true only if x is surely absent from the gcd.
    ///
    /// The test puts random numbers for the other variables, modulo a prime. That cannot lower the
    /// gcd's degree in x, as long as it keeps the degree of f.
    fn gcd_lacks(&mut self, f: &Polynomial, g: &Polynomial, x: usize) -> Result<bool> {
        if degree_in(f, x) == 0 || degree_in(g, x) == 0 {
            return Ok(true);
        }
        let field = match &self.ring.field {
            Field::Rationals => Field::Prime(EVALUATION_PRIME.into()),
            finite => finite.clone(),
        };
        let modular = Ring { field, ..self.ring.clone() };
        let mut point = Vec::new();
        for _ in &modular.variables {
            point.push(modular.field.integer(self.random.bits()));
        }
        let evaluation_work = (f.work() + g.work()) * point.len();
        self.budget.spend(evaluation_work)?;
        let Some(f_image) = evaluate_except(&modular, f, &point, x) else { return Ok(false) };
        let Some(g_image) = evaluate_except(&modular, g, &point, x) else { return Ok(false) };
        if degree_in(&f_image, x) != degree_in(f, x) {
            return Ok(false);
        }
        let gcd_of_images = univariate_gcd(&modular, f_image, g_image, self.budget)?;
        Ok(gcd_of_images.is_constant())
    }

    /// Returns the gcd of all coefficients of the polynomials, when these are read as polynomials
    /// in x alone.
    fn content(&mut self, polynomials: &[&Polynomial], x: usize) -> Result<Polynomial> {
        let mut coefficients = Vec::new();
        for f in polynomials {
            coefficients.append(&mut self.coefficients(f, x));
        }
        sort_by_key(&mut coefficients, Polynomial::term_count);
        let mut content = Polynomial::zero();
        for coefficient in &coefficients {
            content = self.gcd(&content, coefficient)?;
        }
        Ok(content)
    }

    /// Returns the non-zero coefficients of the powers of x in `f`, with the lowest power first.
    fn coefficients(&self, f: &Polynomial, x: usize) -> Vec<Polynomial> {
        let mut by_degree = BTreeMap::<u32, Vec<Monomial>>::new();
        for Monomial { coefficient, term } in f.monomials() {
            let without_x =
                Monomial { coefficient: coefficient.clone(), term: term.clone().with(x, 0) };
            by_degree.entry(term[x]).or_default().push(without_x);
        }
        let parts = by_degree.into_values();
        parts.map(|part| Polynomial::from_sorted(&self.ring.order, part)).collect()
    }

    /// Returns the coefficient of the highest power of x in `f`.
    fn leading_coefficient(&self, f: &Polynomial, x: usize) -> Polynomial {
        self.coefficients(f, x).pop().unwrap_or_default()
    }

    /// Returns the gcd of `a` and `b` up to a factor without x. The degree of `a` in x must be at
    /// least that of `b`.
    ///
    /// This is Collins's subresultant sequence. Each pseudo-remainder has a factor that is known
    /// beforehand, and dividing by it keeps the remainders small without further gcds.
    fn last_subresultant(
        &mut self,
        mut a: Polynomial,
        mut b: Polynomial,
        x: usize,
    ) -> Result<Polynomial> {
        let mut lead = self.ring.one();
        let mut scale = self.ring.one();
        loop {
            let degree_gap = degree_in(&a, x) - degree_in(&b, x);
            let remainder = self.pseudo_remainder(a, &b, x)?;
            if remainder.is_zero() {
                return Ok(b);
            }
            if degree_in(&remainder, x) == 0 {
                return Ok(self.ring.one());
            }
            let known_factor = self.times_power(lead, &scale, degree_gap)?;
            a = b;
            b = self.divide(&remainder, &known_factor)?;
            lead = self.leading_coefficient(&a, x);
            // The next scale is scale·(lead/scale)^gap.
            let numerator = self.times_power(scale.clone(), &lead, degree_gap)?;
            let denominator = self.times_power(self.ring.one(), &scale, degree_gap)?;
            scale = self.divide(&numerator, &denominator)?;
        }
    }

    /// Returns the remainder of cᵈ⁺¹·a on division by `b`, as polynomials in x. Here c is the leading
    /// coefficient of `b` and d is the difference of the degrees, so no fractions arise.
    fn pseudo_remainder(
        &mut self,
        mut a: Polynomial,
        b: &Polynomial,
        x: usize,
    ) -> Result<Polynomial> {
        let b_lead = self.leading_coefficient(b, x);
        let b_degree = degree_in(b, x);
        let mut unused_factors = degree_in(&a, x) - b_degree + 1;
        while !a.is_zero() && degree_in(&a, x) >= b_degree {
            let power_of_x = self.ring.unit_term().with(x, degree_in(&a, x) - b_degree);
            let a_lead = self.leading_coefficient(&a, x);
            let multiplier = self.ring.shift(&a_lead, &power_of_x.into())?;
            let multiple_of_a = self.multiply(&a, &b_lead)?;
            let multiple_of_b = self.multiply(&multiplier, b)?;
            a = self.ring.subtract(&multiple_of_a, &multiple_of_b);
            unused_factors -= 1;
        }
        self.times_power(a, &b_lead, unused_factors)
    }

    /// Returns f·baseⁿ.
    fn times_power(&mut self, f: Polynomial, base: &Polynomial, n: u32) -> Result<Polynomial> {
        if f.is_zero() || *base == self.ring.one() {
            return Ok(f);
        }
        let mut product = f;
        for _ in 0..n {
            product = self.multiply(&product, base)?;
        }
        Ok(product)
    }

    /// Returns f·g, and charges the work to the budget.
    fn multiply(&mut self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        let product_work = f.work().saturating_mul(g.term_count()).saturating_add(g.work());
        self.budget.spend(product_work)?;
        self.ring.multiply(f, g)
    }

    /// Returns the quotient of `f` by `factor`, which must divide it.
    fn divide(&mut self, f: &Polynomial, factor: &Polynomial) -> Result<Polynomial> {
        if *factor == self.ring.one() {
            return Ok(f.clone());
        }
        cofactor(self.ring, f, factor, self.budget)
    }
}

/// Returns the highest exponent of the variable x in `f`.
fn degree_in(f: &Polynomial, x: usize) -> u32 {
    f.terms().map(|term| term[x]).max().unwrap_or(0)
}

/// Returns the greatest term that divides every term of `f` and of `g`.
fn gcd_of_all_terms(f: &Polynomial, g: &Polynomial) -> Term {
    let mut common = f.lt().clone();
    for term in f.terms().chain(g.terms()) {
        common = common.gcd(term);
    }
    common
}

/// Puts the coordinates of the point for all variables of `f` except x, and computes in the ring
/// `modular`. `None` means that the prime of that ring divides a denominator of `f`.
fn evaluate_except(
    modular: &Ring,
    f: &Polynomial,
    point: &[Rational],
    x: usize,
) -> Option<Polynomial> {
    let field = &modular.field;
    let mut monomials = Vec::new();
    for monomial in f.monomials() {
        let mut coefficient = field.element(&monomial.coefficient)?;
        for (y, coordinate) in point.iter().enumerate() {
            if y != x {
                let power = field.power(coordinate, monomial.term[y]);
                coefficient = field.multiply(&coefficient, &power);
            }
        }
        let term = modular.unit_term().with(x, monomial.term[x]);
        monomials.push(Monomial { coefficient, term });
    }
    Some(modular.sum(monomials))
}

/// Returns the monic gcd of two polynomials in one and the same variable, by Euclid's algorithm.
fn univariate_gcd(
    ring: &Ring,
    mut a: Polynomial,
    mut b: Polynomial,
    budget: &mut Budget,
) -> Result<Polynomial> {
    while !b.is_zero() {
        let remainder = Division::new(ring, a, from_ref(&b)).remainder(budget)?;
        a = b;
        b = ring.monic(&remainder);
    }
    Ok(ring.monic(&a))
}

//! The gcd of two polynomials in any number of variables.
//!
//! As polynomials in one variable x, each is its content times a primitive part. The contents have
//! fewer variables, and their gcd is found by recursion. The primitive parts go through a sequence
//! of pseudo-remainders, in which every two neighbours have the same gcd up to a factor without x.
//! Two shortcuts come first: a test by evaluation that the gcd lacks a variable, and a search for a
//! shorter fraction equal to f/g. Chance decides only whether the first is taken, never the answer.
//!
//! Sources: Collins, "Subresultants and reduced polynomial remainder sequences" (1967); Knuth,
//! "The Art of Computer Programming", volume 2, section 4.6.1.

use super::fraction::shorter_fraction;
use super::{Division, Field, Monomial, Polynomial, Ring};
use crate::error::Result;
use crate::math::budget::Budget;
use crate::math::random::Random;
use crate::sorting::sort_by_key;
use std::collections::BTreeMap;
use std::slice::from_ref;

/// The search for a shorter fraction holds twice this many monomials.
const MAX_TERM_PAIRS: usize = 250_000;

/// The monic gcd, which is 0 only for two zeros.
pub fn gcd(ring: &Ring, f: &Polynomial, g: &Polynomial, budget: &mut Budget) -> Result<Polynomial> {
    Euclid { ring, budget, random: Random::new(0) }.gcd(f, g)
}

/// The quotient by a factor.
pub fn cofactor(
    ring: &Ring,
    f: &Polynomial,
    factor: &Polynomial,
    budget: &mut Budget,
) -> Result<Polynomial> {
    let division = Division::new(ring, f.clone(), from_ref(factor)).finish(budget)?;
    debug_assert!(division.rest().is_zero());
    Ok(ring.sum(division.steps().iter().map(|step| step.quotient.clone()).collect()))
}

fn degree_in(f: &Polynomial, x: usize) -> u32 {
    f.terms().map(|term| term[x]).max().unwrap_or(0)
}

struct Euclid<'a> {
    ring: &'a Ring,
    budget: &'a mut Budget,
    random: Random,
}

impl Euclid<'_> {
    fn gcd(&mut self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        if f.is_zero() || g.is_zero() {
            return Ok(self.ring.monic(if f.is_zero() { g } else { f }));
        } else if f.term_count() == 1 || g.term_count() == 1 {
            return Ok(f
                .terms()
                .chain(g.terms())
                .fold(f.lt().clone(), |common, term| common.gcd(term))
                .into());
        }
        let mut present: Vec<usize> = (0..self.ring.variables.len())
            .filter(|&x| degree_in(f, x) + degree_in(g, x) > 0)
            .collect();
        sort_by_key(&mut present, |&x| degree_in(f, x).min(degree_in(g, x)));
        if let [_] = present[..] {
            return univariate_gcd(self.ring, f.clone(), g.clone(), self.budget);
        }
        for &x in &present {
            if self.gcd_lacks(f, g, x)? {
                return self.content(&[f, g], x);
            }
        }
        // Subresultants swell on sparse polynomials in many variables.
        if f.term_count().saturating_mul(g.term_count()) <= MAX_TERM_PAIRS
            && let Some([u, v]) = shorter_fraction(self.ring, f, g, self.budget)?
        {
            let left_over = self.gcd(&u, &v)?;
            let numerator = self.divide(&u, &left_over)?;
            return Ok(self.ring.monic(&self.divide(f, &numerator)?));
        }
        let x = present[0];
        let (f_content, g_content) = (self.content(&[f], x)?, self.content(&[g], x)?);
        let (f, g) = (self.divide(f, &f_content)?, self.divide(g, &g_content)?);
        let last = if degree_in(&f, x) >= degree_in(&g, x) {
            self.last_subresultant(f, g, x)
        } else {
            self.last_subresultant(g, f, x)
        }?;
        let excess = self.content(&[&last], x)?;
        let (primitive, content) =
            (self.divide(&last, &excess)?, self.gcd(&f_content, &g_content)?);
        Ok(self.ring.monic(&self.multiply(&primitive, &content)?))
    }

    /// Whether x is surely absent from the gcd. Putting numbers for the other variables, modulo a
    /// prime, cannot lower the gcd's degree in x as long as it keeps the degree of f.
    fn gcd_lacks(&mut self, f: &Polynomial, g: &Polynomial, x: usize) -> Result<bool> {
        if degree_in(f, x).min(degree_in(g, x)) == 0 {
            return Ok(true);
        }
        let field = if self.ring.field == Field::Rationals {
            Field::Prime(i32::MAX.into())
        } else {
            self.ring.field.clone()
        };
        let line = Ring { field, ..self.ring.clone() };
        let point: Vec<_> =
            line.variables.iter().map(|_| line.field.integer(self.random.bits())).collect();
        let image = |f: &Polynomial| {
            let restricted = f.monomials().iter().map(|Monomial { coefficient, term }| {
                let powers = (0..point.len())
                    .filter(|&y| y != x)
                    .map(|y| line.field.power(&point[y], term[y]));
                let coefficient = powers
                    .fold(line.field.element(coefficient)?, |a, b| line.field.multiply(&a, &b));
                Some(Monomial { coefficient, term: line.unit_term().with(x, term[x]) })
            });
            restricted.collect::<Option<_>>().map(|monomials| line.sum(monomials))
        };
        self.budget.spend((f.work() + g.work()) * point.len())?;
        Ok(match (image(f), image(g)) {
            (Some(a), Some(b)) if degree_in(&a, x) == degree_in(f, x) => {
                univariate_gcd(&line, a, b, self.budget)?.is_constant()
            }
            _ => false,
        })
    }

    /// The gcd of all coefficients, where these are polynomials in x alone.
    fn content(&mut self, polynomials: &[&Polynomial], x: usize) -> Result<Polynomial> {
        let mut coefficients: Vec<Polynomial> =
            polynomials.iter().flat_map(|f| self.coefficients(f, x)).collect();
        sort_by_key(&mut coefficients, Polynomial::term_count);
        coefficients.iter().try_fold(Polynomial::zero(), |common, next| self.gcd(&common, next))
    }

    /// The non-zero coefficients of the powers of x, lowest power first.
    fn coefficients(&self, f: &Polynomial, x: usize) -> Vec<Polynomial> {
        let mut by_degree = BTreeMap::<u32, Vec<Monomial>>::new();
        for m in f.monomials() {
            by_degree
                .entry(m.term[x])
                .or_default()
                .push(Monomial { term: m.term.clone().with(x, 0), ..m.clone() });
        }
        by_degree
            .into_values()
            .map(|part| Polynomial::from_sorted(&self.ring.order, part))
            .collect()
    }

    fn lead(&self, f: &Polynomial, x: usize) -> Polynomial {
        self.coefficients(f, x).pop().unwrap_or_default()
    }

    /// Collins's sequence, whose known factors keep the remainders small without further gcds.
    fn last_subresultant(
        &mut self,
        mut a: Polynomial,
        mut b: Polynomial,
        x: usize,
    ) -> Result<Polynomial> {
        let (mut lead, mut scale) = (self.ring.one(), self.ring.one());
        loop {
            let drop = degree_in(&a, x) - degree_in(&b, x);
            let remainder = self.pseudo_remainder(a, &b, x)?;
            if remainder.is_zero() {
                return Ok(b);
            } else if degree_in(&remainder, x) == 0 {
                return Ok(self.ring.one());
            }
            let known_factor = self.times_power(lead, &scale, drop)?;
            a = std::mem::replace(&mut b, self.divide(&remainder, &known_factor)?);
            lead = self.lead(&a, x);
            let (above, below) = (
                self.times_power(scale.clone(), &lead, drop)?,
                self.times_power(self.ring.one(), &scale, drop)?,
            );
            scale = self.divide(&above, &below)?;
        }
    }

    fn pseudo_remainder(
        &mut self,
        mut a: Polynomial,
        b: &Polynomial,
        x: usize,
    ) -> Result<Polynomial> {
        let (lead, degree) = (self.lead(b, x), degree_in(b, x));
        let mut unused = degree_in(&a, x) - degree + 1;
        while !a.is_zero() && degree_in(&a, x) >= degree {
            let raised = self.ring.unit_term().with(x, degree_in(&a, x) - degree);
            let multiplier = self.ring.shift(&self.lead(&a, x), &raised.into())?;
            a = self.ring.subtract(&self.multiply(&a, &lead)?, &self.multiply(&multiplier, b)?);
            unused -= 1;
        }
        self.times_power(a, &lead, unused)
    }

    fn times_power(&mut self, f: Polynomial, base: &Polynomial, n: u32) -> Result<Polynomial> {
        if f.is_zero() || *base == self.ring.one() {
            return Ok(f);
        }
        (0..n).try_fold(f, |product, _| self.multiply(&product, base))
    }

    fn multiply(&mut self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        self.budget.spend(f.work().saturating_mul(g.term_count()).saturating_add(g.work()))?;
        self.ring.multiply(f, g)
    }

    fn divide(&mut self, f: &Polynomial, factor: &Polynomial) -> Result<Polynomial> {
        if *factor == self.ring.one() {
            Ok(f.clone())
        } else {
            cofactor(self.ring, f, factor, self.budget)
        }
    }
}

fn univariate_gcd(
    ring: &Ring,
    mut a: Polynomial,
    mut b: Polynomial,
    budget: &mut Budget,
) -> Result<Polynomial> {
    while !b.is_zero() {
        let remainder = ring.monic(&Division::new(ring, a, from_ref(&b)).remainder(budget)?);
        a = std::mem::replace(&mut b, remainder);
    }
    Ok(ring.monic(&a))
}

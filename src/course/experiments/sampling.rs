//! This module draws random terms and polynomials. Links hold seeds, so what is drawn must never change.

use super::Dials;
use crate::math::algebra::{Monomial, Polynomial, Ring, Term};
use crate::math::random::Random;
use crate::show::text::{Text, say};

/// The thesis's polynomials have no greater exponent than this.
const POLYNOMIAL_EXPONENT: usize = 5;
/// A random coefficient lies between this number and its negative.
const GREATEST_COEFFICIENT: usize = 99;

/// `Exponents` has room for seven variables, and for the part of the degree that a term leaves unused.
type Exponents = [u32; 8];

/// A `TermSampler` says how a single term is drawn when each exponent has a bound of its own.
#[derive(Clone, Copy, PartialEq)]
pub enum TermSampler {
    /// Every exponent within the bound is as likely as any other.
    Uniform,
    /// Each variable is left out with probability ½, and otherwise its exponent is uniform.
    Sparse,
}

impl TermSampler {
    /// Reads the user's choice of sampler.
    pub fn chosen(dials: &mut Dials) -> Self {
        match dials.choice("sampler", "Sampler", &[("uniform", "Uniform"), ("sparse", "Sparse")]) {
            "sparse" => Self::Sparse,
            _ => Self::Uniform,
        }
    }

    /// Draws a term whose exponents are at most `bound`.
    pub fn draw(self, variables: usize, bound: u32, random: &mut Random) -> Term {
        (0..variables).map(|_| self.exponent(bound, random)).collect()
    }

    fn exponent(self, bound: u32, random: &mut Random) -> u32 {
        if self == Self::Sparse && random.below(2) == 0 {
            return 0;
        }
        random.below(bound as usize + 1) as u32
    }

    /// Tells the reader how the exponents are drawn. `bound` names the greatest exponent.
    pub fn described(self, bound: &str) -> Text {
        match self {
            Self::Uniform => say!("Each exponent is uniform from 0 to {}.", bound),
            Self::Sparse => say!(
                "Each variable is left out with probability ½. Otherwise its exponent is uniform from 0 to {}.",
                bound
            ),
        }
    }
}

/// A `Drawing` says how the terms of a polynomial are drawn when their degree has a bound.
#[derive(Clone, Copy, PartialEq)]
pub enum Drawing {
    /// The variables take turns in a random order, and each takes up to 5 of the degree that is left.
    Turns,
    /// Every term within the degree is as likely as any other.
    Even,
}

impl Drawing {
    /// Reads the user's choice of drawing.
    pub fn chosen(dials: &mut Dials) -> Self {
        match dials.choice("drawn", "{Terms} drawn", &[("turns", "By turns"), ("even", "Evenly")]) {
            "even" => Self::Even,
            _ => Self::Turns,
        }
    }

    /// Draws a term whose degree is at most `degree`.
    pub fn term(self, ring: &Ring, degree: usize, random: &mut Random) -> Term {
        let variables = ring.variables.len();
        let exponents = match self {
            Self::Turns => exponents_by_turns(variables, degree, random),
            Self::Even => even_exponents(variables, degree, random),
        };
        Term::new(&exponents[..variables])
    }

    /// Tells the reader how the terms are drawn. `degree` names the greatest degree.
    pub fn described(self, degree: &str) -> Text {
        match self {
            Self::Turns => say!(
                "In a {term}, the variables take turns in a random order, and each gets a uniform exponent of at most 5 that keeps the degree within {}.",
                degree
            ),
            Self::Even => {
                say!("Each {term} is uniform among all {terms} of degree at most {}.", degree)
            }
        }
    }

    /// Draws a sum of `terms` random monomials. Like terms are added up, and a sum of 0 is drawn again.
    pub fn polynomial(
        self,
        ring: &Ring,
        terms: usize,
        degree: usize,
        random: &mut Random,
    ) -> Polynomial {
        loop {
            let monomials = (0..terms).map(|_| self.monomial(ring, degree, random)).collect();
            let sum = ring.sum(monomials);
            if !sum.is_zero() {
                return sum;
            }
        }
    }

    fn monomial(self, ring: &Ring, degree: usize, random: &mut Random) -> Monomial {
        let number =
            random.below(2 * GREATEST_COEFFICIENT + 1) as i64 - GREATEST_COEFFICIENT as i64;
        let coefficient = ring.field.integer(number);
        let term = self.term(ring, degree, random);
        Monomial { coefficient, term }
    }
}

/// Draws one exponent after another from the degree that is left, and shuffles them as it goes.
fn exponents_by_turns(variables: usize, degree: usize, random: &mut Random) -> Exponents {
    let mut exponents = Exponents::default();
    let mut degree_left = degree;
    for x in 0..variables {
        let exponent = random.below(degree_left.min(POLYNOMIAL_EXPONENT) + 1);
        degree_left -= exponent;
        exponents[x] = exponent as u32;
        exponents.swap(x, random.below(x + 1));
    }
    exponents
}

/// Draws exponents by the method of stars and bars.
///
/// A term is a row of `degree` stars, cut by one bar after each variable. The stars after the last bar
/// are the unused degree. Each bar goes in at a random place, and so splits one run of stars in two.
fn even_exponents(variables: usize, degree: usize, random: &mut Random) -> Exponents {
    let mut runs = Exponents::default();
    runs[0] = degree as u32;
    for bars in 0..variables {
        let mut place = random.below(degree + bars + 1) as u32;
        let mut split = 0;
        while place > runs[split] {
            place -= runs[split] + 1;
            split += 1;
        }
        runs.copy_within(split..=bars, split + 1);
        runs[split + 1] = runs[split] - place;
        runs[split] = place;
    }
    runs
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::algebra::{Field, Order};
    use std::collections::HashMap;

    #[test]
    fn drawn_evenly_all_twenty_terms_to_degree_three_are_as_likely() {
        let ring = Ring::plain(3, Order::Lex, Field::Rationals);
        let mut random = Random::new(1);
        let mut counts = HashMap::<Term, u32>::new();
        for _ in 0..40_000 {
            let term = Drawing::Even.term(&ring, 3, &mut random);
            *counts.entry(term).or_default() += 1;
        }
        assert_eq!(counts.len(), 20);
        assert!(
            counts.iter().all(|(term, count)| term.degree() <= 3 && count.abs_diff(2_000) < 175)
        );
    }
}

//! Random terms and polynomials. Links hold seeds, so what is drawn must never change.

use super::Dials;
use crate::math::algebra::{Monomial, Polynomial, Ring, Term};
use crate::math::random::Random;

/// The thesis's polynomials have no greater exponent.
const POLYNOMIAL_EXPONENT: usize = 5;

#[derive(Clone, Copy, PartialEq)]
pub enum TermSampler {
    Uniform,
    Sparse,
}

impl TermSampler {
    pub fn chosen(dials: &mut Dials) -> Self {
        match dials.choice("sampler", "Sampler", &[("uniform", "Uniform"), ("sparse", "Sparse")]) {
            "sparse" => Self::Sparse,
            _ => Self::Uniform,
        }
    }

    pub fn draw(self, variables: usize, most: u32, random: &mut Random) -> Term {
        let mut exponent = || match self == Self::Sparse && random.below(2) == 0 {
            true => 0,
            false => random.below(most as usize + 1) as u32,
        };
        (0..variables).map(|_| exponent()).collect()
    }

    pub fn described(self, most: &str) -> String {
        match self {
            Self::Uniform => format!("Each exponent is uniform from 0 to {most}."),
            Self::Sparse => format!(
                "Each variable is left out with probability ½. Otherwise its exponent is uniform from 0 to {most}."
            ),
        }
    }
}

/// How the terms of a polynomial are drawn.
#[derive(Clone, Copy, PartialEq)]
pub enum Drawing {
    /// Variable by variable, in a random order, each takes up to 5 of the degree that is left.
    Turns,
    /// Every term within the degree is as likely as any other.
    Even,
}

impl Drawing {
    pub fn chosen(dials: &mut Dials) -> Self {
        match dials.choice("drawn", "Terms drawn", &[("turns", "By turns"), ("even", "Evenly")]) {
            "even" => Self::Even,
            _ => Self::Turns,
        }
    }

    pub fn term(self, ring: &Ring, degree: usize, random: &mut Random) -> Term {
        let (count, mut exponents) = (ring.variables.len(), [0; 8]);
        if self == Self::Turns {
            let mut left = degree;
            for x in 0..count {
                exponents[x] = random.below(left.min(POLYNOMIAL_EXPONENT) + 1) as u32;
                left -= exponents[x] as usize;
                exponents.swap(x, random.below(x + 1));
            }
        } else {
            // A term is a row of `degree` stars, cut by a bar after each variable. Each bar goes in at a random place.
            exponents[0] = degree as u32;
            for bars in 0..count {
                let (mut place, mut x) = (random.below(degree + bars + 1) as u32, 0);
                while place > exponents[x] {
                    (place, x) = (place - exponents[x] - 1, x + 1);
                }
                exponents.copy_within(x..=bars, x + 1);
                (exponents[x], exponents[x + 1]) = (place, exponents[x] - place);
            }
        }
        Term::new(&exponents[..count])
    }

    pub fn described(self, degree: &str) -> String {
        match self {
            Self::Turns => format!(
                "In a term, the variables take turns in a random order, and each gets a uniform exponent of at most 5 that keeps the degree within {degree}."
            ),
            Self::Even => {
                format!("Each term is uniform among all terms of degree at most {degree}.")
            }
        }
    }

    /// Like terms are added up, and a sum of 0 is drawn again.
    pub fn polynomial(
        self,
        ring: &Ring,
        terms: usize,
        degree: usize,
        random: &mut Random,
    ) -> Polynomial {
        loop {
            let mut monomial = || Monomial {
                coefficient: ring.field.integer(random.below(199) as i64 - 99),
                term: self.term(ring, degree, random),
            };
            let f = ring.sum((0..terms).map(|_| monomial()).collect());
            if !f.is_zero() {
                return f;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::algebra::{Field, Order};
    use std::collections::HashMap;

    #[test]
    fn drawn_evenly_all_twenty_terms_to_degree_three_are_as_likely() {
        let (ring, mut random) = (Ring::plain(3, Order::Lex, Field::Rationals), Random::new(1));
        let mut counts = HashMap::<Term, u32>::new();
        (0..40_000).for_each(|_| {
            *counts.entry(Drawing::Even.term(&ring, 3, &mut random)).or_default() += 1
        });
        assert_eq!(counts.len(), 20);
        assert!(
            counts.iter().all(|(term, count)| term.degree() <= 3 && count.abs_diff(2_000) < 175)
        );
    }
}

//! This module draws the random pairs of polynomials for the experiments on finding an order.

use super::sampling::Drawing;
use super::{Dials, variables_in_row};
use crate::error::Result;
use crate::math::algebra::{Field, Order, Polynomial, Ring};
use crate::math::random::Random;
use crate::show::text::{Text, say};

/// These are a tenth of the numbers of terms up to degree 6, from two variables on.
const A_TENTH_OF_THE_TERMS: [usize; 4] = [3, 9, 21, 46];
/// These are a twentieth of the numbers of terms up to degree 10, from two variables on. The next would
/// be 150, and products of such polynomials are too long to try by the hundred.
const A_TWENTIETH_OF_THE_TERMS: [usize; 3] = [3, 14, 50];
/// With a fixed number of terms, the rows go from two variables to seven.
const ROWS_WITH_FIXED_TERMS: usize = 6;

/// A `Degree` bounds the degree of the random terms.
#[derive(Clone, Copy)]
pub enum Degree {
    Fixed(usize),
    /// The bound is this number times the number of variables.
    PerVariable(usize),
}

impl Degree {
    fn chosen(dials: &mut Dials, has_factor: bool) -> Self {
        let mut choices =
            [("6", "6"), ("10", "10"), ("6n", "6 a variable"), ("10n", "10 a variable")];
        if has_factor {
            // The first choice is the default.
            choices.swap(0, 1);
        }
        match dials.choice("degree", "Greatest degree", &choices) {
            "6" => Self::Fixed(6),
            "10" => Self::Fixed(10),
            "6n" => Self::PerVariable(6),
            _ => Self::PerVariable(10),
        }
    }

    fn bound(self, variables: usize) -> usize {
        match self {
            Self::Fixed(degree) => degree,
            Self::PerVariable(degree) => degree * variables,
        }
    }

    fn described(self) -> String {
        match self {
            Self::Fixed(degree) => degree.to_string(),
            Self::PerVariable(degree) => format!("{degree} times the number of variables"),
        }
    }
}

/// A `Shape` says how a random pair of polynomials is drawn.
#[derive(Clone, Copy)]
pub struct Shape {
    /// If this is set, both polynomials are multiplied by the same random factor.
    pub has_factor: bool,
    /// This is the number of terms. It is `None` for a fixed share of all the terms within the degree.
    pub terms: Option<usize>,
    pub degree: Degree,
    drawing: Drawing,
}

/// A `RandomPair` holds two random polynomials, without and with their common factor.
pub struct RandomPair {
    pub ring: Ring,
    pub cofactors: [Polynomial; 2],
    /// These are the cofactors times the common factor, which is 1 if the shape has none.
    pub products: [Polynomial; 2],
}

impl Shape {
    /// Reads the user's choice of shape.
    pub fn chosen(dials: &mut Dials, has_factor_by_default: bool) -> Self {
        let mut kinds = [
            ("plain", "Unrelated"),
            ("factor", "With a common factor"),
            ("tenth", "Unrelated, 10% of all {terms}"),
            ("twentieth", "Common factor, 5% of all {terms}"),
        ];
        if has_factor_by_default {
            // The first choice is the default.
            kinds.swap(0, 1);
        }
        let kind = dials.choice("sampler", "Pairs", &kinds);
        let has_factor = matches!(kind, "factor" | "twentieth");
        let drawing = Drawing::chosen(dials);
        if matches!(kind, "tenth" | "twentieth") {
            let degree = Degree::Fixed(if has_factor { 10 } else { 6 });
            return Self { has_factor, terms: None, degree, drawing };
        }
        let default_terms = if has_factor { 3 } else { 6 };
        let terms = dials.number("terms", "{Terms}", default_terms, 1..=20) as usize;
        let degree = Degree::chosen(dials, has_factor);
        Self { has_factor, terms: Some(terms), degree, drawing }
    }

    /// Returns the number of terms in each row, for a shape that takes a share of all the terms.
    fn terms_by_row(self) -> &'static [usize] {
        if self.has_factor { &A_TWENTIETH_OF_THE_TERMS } else { &A_TENTH_OF_THE_TERMS }
    }

    /// Returns the number of rows in a chart.
    pub fn rows(self) -> usize {
        if self.terms.is_some() { ROWS_WITH_FIXED_TERMS } else { self.terms_by_row().len() }
    }

    /// Tells whether the polynomials are products of long factors, which are slow to try.
    pub fn has_long_products(self) -> bool {
        self.has_factor && self.terms.is_none()
    }

    /// Returns the default number of trials.
    pub fn trials(self) -> u32 {
        if self.has_long_products() { 100 } else { 1_000 }
    }

    /// Draws a pair for one row.
    pub fn draw(self, row: usize, random: &mut Random) -> Result<RandomPair> {
        let variables = variables_in_row(row);
        let ring = Ring::plain(variables, Order::Grevlex, Field::Rationals);
        let degree = self.degree.bound(variables);
        let terms = self.terms.unwrap_or_else(|| self.terms_by_row()[row]);
        let factor = if self.has_factor {
            self.drawing.polynomial(&ring, terms, degree, random)
        } else {
            ring.one()
        };
        let first = self.drawing.polynomial(&ring, terms, degree, random);
        let second = self.drawing.polynomial(&ring, terms, degree, random);
        let products = [ring.multiply(&factor, &first)?, ring.multiply(&factor, &second)?];
        Ok(RandomPair { ring, cofactors: [first, second], products })
    }

    /// Tells the reader how the pairs are drawn.
    pub fn described(self) -> Text {
        let drawn =
            if self.has_factor { "Two cofactors and a common factor" } else { "Two polynomials" };
        let count = if let Some(terms) = self.terms {
            say!("{}", terms)
        } else {
            say!("(by row) {}", Text::joined(self.terms_by_row(), ", "))
        };
        say!(
            "{} are each a sum of {} random {terms}, with coefficients from −99 to 99. {}",
            drawn,
            count,
            self.drawing.described(&self.degree.described())
        )
    }
}

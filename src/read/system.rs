//! What every reader gives back.

use crate::error::Choice;
use crate::math::algebra::{Polynomial, Ring};

pub const MAX_POLYNOMIALS: usize = 2_000;
pub const POLYNOMIAL_LIMIT: &str = "This is past the limit of 2,000 polynomials.";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct System {
    pub ring: Ring,
    pub polynomials: Vec<Polynomial>,
    /// How many polynomials were 0, and have been left out.
    pub zeros: usize,
    pub parametric: Parametric,
    /// A line for each reading that was a choice.
    pub notes: Vec<String>,
    /// Whether the text is just the polynomials, as they are typed.
    pub is_plain_list: bool,
    /// How a `take` line would name another ideal of the text.
    pub other_ideal: Option<String>,
    /// The formulas that the text has besides its generators, as they are written there.
    pub asides: Vec<String>,
    /// Other readings, which are less likely.
    pub choices: Vec<Choice>,
    /// The stretches of the text that it does not come from, in order and in UTF-16 units.
    pub passed_over: Vec<[usize; 2]>,
}

/// What a text says besides, if it gives a curve or a surface by parameters.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Parametric {
    /// The variables that stand alone on the left of an equation.
    pub coordinates: Vec<usize>,
    /// What the equations have been multiplied by.
    pub denominators: Vec<Polynomial>,
}

impl Parametric {
    /// The other variables, if some are coordinates.
    pub fn parameters(&self, ring: &Ring) -> Vec<usize> {
        (0..ring.variables.len())
            .filter(|x| !self.coordinates.is_empty() && !self.coordinates.contains(x))
            .collect()
    }
}

//! This module defines what every reader returns.

use crate::error::Choice;
use crate::limits::{MAX_GIVEN_POLYNOMIALS, with_commas};
use crate::math::algebra::{Polynomial, Ring};

/// A `System` holds the polynomials of a text, their ring, and an account of how the text was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct System {
    pub ring: Ring,
    pub polynomials: Vec<Polynomial>,
    /// This many polynomials were 0, and have been left out.
    pub zeros: usize,
    pub parametric: Parametric,
    /// Each note tells the user of a place where the reader had to choose a reading.
    pub notes: Vec<String>,
    /// This is true if the text is just the polynomials, as they are typed.
    pub is_plain_list: bool,
    /// If the text has another ideal, a `take` line would call it this.
    pub other_ideal: Option<String>,
    /// These are the formulas that the text has besides its generators, as they are written there.
    pub asides: Vec<String>,
    /// These are other readings of the text, which are less likely.
    pub choices: Vec<Choice>,
    /// These stretches of the text were not used. They are in order, and in UTF-16 units.
    pub passed_over: Vec<[usize; 2]>,
}

/// A `Parametric` holds what else a text says, if it gives a curve or a surface by parameters.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Parametric {
    /// These variables stand alone on the left of an equation.
    pub coordinates: Vec<usize>,
    /// The equations have been multiplied through by these denominators.
    pub denominators: Vec<Polynomial>,
}

impl Parametric {
    /// Returns the variables that are not coordinates. Without coordinates, there are no parameters.
    pub fn parameters(&self, ring: &Ring) -> Vec<usize> {
        if self.coordinates.is_empty() {
            return Vec::new();
        }
        (0..ring.variables.len()).filter(|x| !self.coordinates.contains(x)).collect()
    }
}

/// Returns the message that refuses a system with too many polynomials.
pub fn too_many_polynomials() -> String {
    let limit = with_commas(MAX_GIVEN_POLYNOMIALS);
    format!("This is past the limit of {limit} polynomials.")
}

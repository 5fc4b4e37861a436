//! These modules answer the Ideal view, `staircase ideal` and `staircase implicit`.

mod facts;
mod pictures;
mod questions;

pub use facts::{
    ComplexSolution, Count, FieldPoints, HilbertFacts, IdealFacts, Solved, ideal, implicit,
};
pub use pictures::{Overview, RealPlane, overview, plots};
pub use questions::{Question, ask, cards};

use crate::error::{Error, Result};
use crate::math::algebra::Ring;
use crate::math::budget::Budget;
use crate::math::ideal::{Elimination, Ideal};
use crate::read::{Overrides, System, read_one_in, read_parametrisation, read_system};
use crate::sorting;

/// Reads a system, and computes the reduced basis of its ideal.
pub fn open(text: &str, overrides: Overrides, budget: &mut Budget) -> Result<Ideal> {
    let System { ring, polynomials, .. } = read_system(text, overrides)?;
    Ideal::new(ring, polynomials, budget)
}

/// Reads a parametrisation and eliminates its parameters. Also says whether it had denominators.
fn parametrised(
    text: &str,
    overrides: Overrides,
    names: Option<&str>,
    budget: &mut Budget,
) -> Result<(Elimination, bool)> {
    let System { ring, polynomials, parametric, .. } = read_parametrisation(text, overrides)?;
    let parameters = match names {
        Some(names) => named(&ring, names)?,
        None => parametric.parameters(&ring),
    };
    if parameters.is_empty() || parameters.len() == ring.variables.len() {
        return Err(Error::input(
            "Give each coordinate by parameters, in lines such as “x = t^2”, or name the parameters among the variables.",
        ));
    }
    let found = Elimination::of_parameters(
        &ring,
        &polynomials,
        &parametric.denominators,
        &parameters,
        budget,
    )?;
    Ok((found, !parametric.denominators.is_empty()))
}

/// Reads a list of variables to eliminate, and returns their indices in ascending order.
fn named(ring: &Ring, names: &str) -> Result<Vec<usize>> {
    let mut variables = Vec::new();
    for name in names.split([',', ' ']).filter(|name| !name.is_empty()) {
        variables.push(variable_named(ring, name)?);
    }
    if variables.is_empty() {
        return Err(Error::input("Choose a variable to eliminate."));
    }
    sorting::sort(&mut variables);
    variables.dedup();
    Ok(variables)
}

/// Reads the name as a polynomial, so that every spelling of a variable is accepted.
fn variable_named(ring: &Ring, name: &str) -> Result<usize> {
    if let Ok(read) = read_one_in(ring, name)
        && let Some(x) = (0..ring.variables.len()).find(|&x| read == ring.variable(x).into())
    {
        return Ok(x);
    }
    let known = ring.variables.join(", ");
    Err(Error::input(format!("{name} cannot be eliminated: the variables are {known}.")))
}

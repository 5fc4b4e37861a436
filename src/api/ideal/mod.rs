//! What the Ideal view, `staircase ideal` and `staircase implicit` ask.

mod facts;
mod pictures;
mod questions;

pub use facts::{
    ComplexSolution, Count, FieldPoints, HilbertFacts, IdealFacts, Solved, ideal, implicit,
};
pub use pictures::{Overview, overview, plots};
pub use questions::{Question, ask, cards};

use crate::error::{Error, Result};
use crate::math::algebra::Ring;
use crate::math::budget::Budget;
use crate::math::ideal::{Elimination, Ideal};
use crate::read::{Overrides, System, read_one_in, read_parametrisation, read_system};

pub fn open(text: &str, overrides: Overrides, budget: &mut Budget) -> Result<Ideal> {
    let System { ring, polynomials, .. } = read_system(text, overrides)?;
    Ideal::new(ring, polynomials, budget)
}

/// Eliminates the parameters, and says whether there were denominators.
fn parametrised(
    text: &str,
    overrides: Overrides,
    names: Option<&str>,
    budget: &mut Budget,
) -> Result<(Elimination, bool)> {
    let System { ring, polynomials, parametric, .. } = read_parametrisation(text, overrides)?;
    let parameters =
        names.map_or_else(|| Ok(parametric.parameters(&ring)), |names| named(&ring, names))?;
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

fn named(ring: &Ring, names: &str) -> Result<Vec<usize>> {
    let find = |name: &str| {
        let term = read_one_in(ring, name).ok();
        (0..ring.variables.len()).find(|&x| term == Some(ring.variable(x).into())).ok_or_else(
            || {
                Error::input(format!(
                    "{name} cannot be eliminated: the variables are {}.",
                    ring.variables.join(", ")
                ))
            },
        )
    };
    let names = names.split([',', ' ']).filter(|name| !name.is_empty());
    let mut variables = names.map(find).collect::<Result<Vec<_>>>()?;
    crate::sorting::sort(&mut variables);
    variables.dedup();
    if variables.is_empty() {
        Err(Error::input("Choose a variable to eliminate."))
    } else {
        Ok(variables)
    }
}

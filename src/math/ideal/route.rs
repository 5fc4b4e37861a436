//! This module finds a reduced Gröbner basis by the fastest route.
//!
//! Under lex and similar orders, the polynomials can swell where under grevlex they do not, and
//! sometimes it is the other way round. So the direct run takes turns with a detour through
//! grevlex, and the first to finish gives the answer. Turns are measured in work and not in time,
//! so the same route wins on every machine.

use super::Quotient;
use super::hilbert_driven::hilbert_driven_run;
use super::new_variable::with_last_variable;
use crate::error::{ErrorKind, Result};
use crate::limits::MAX_EXPONENT;
use crate::math::algebra::{Order, Polynomial, Ring, Term};
use crate::math::buchberger::{Run, tidied};
use crate::math::budget::Budget;

const WORK_PER_TURN: u64 = 50_000;
/// While the detour is in grevlex, it takes this many turns for each turn of the direct run.
const GREVLEX_TURNS: u64 = 4;
/// Once the detour has been homogenised, the two runs take equally many turns.
const HOMOGENISED_TURNS: u64 = 1;

/// A `Route` is the way in which a basis was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// Buchberger's algorithm ran under the order that was asked for.
    Direct,
    /// The grevlex basis was converted by linear algebra on this many standard terms.
    Fglm(usize),
    /// A second run started from the homogenised grevlex basis, and so went degree by degree.
    Homogenised,
}

/// A `Found` is a reduced basis, with the route that led to it.
#[derive(Clone, Debug)]
pub struct Found {
    /// The member with the smallest leading term comes first.
    pub basis: Vec<Polynomial>,
    pub route: Route,
}

/// Returns the reduced Gröbner basis of the system under the order of the ring.
pub fn reduced_basis(ring: &Ring, system: &[Polynomial], budget: &mut Budget) -> Result<Found> {
    let mut direct = hilbert_driven_run(ring, system.to_vec(), None);
    if matches!(ring.order, Order::Grevlex | Order::Grlex) {
        return finish_directly(&mut direct, budget);
    }

    let grevlex = ring.ordered_by(Order::Grevlex);
    let detour = hilbert_driven_run(&grevlex, grevlex.resorted(system), None);
    let grevlex_basis = match race(&mut direct, detour, GREVLEX_TURNS, budget)? {
        Winner::Direct(basis) => return Ok(Found { basis, route: Route::Direct }),
        Winner::Detour(basis) => basis,
    };
    if let Some(mut quotient) = Quotient::new(&grevlex, &grevlex_basis) {
        let basis = quotient.fglm(ring, budget)?;
        return Ok(Found { basis, route: Route::Fglm(quotient.dimension()) });
    }
    // The exponent of the homogenising variable can be as large as a degree.
    if grevlex_basis.iter().any(|g| g.degree() > MAX_EXPONENT.into()) {
        return finish_directly(&mut direct, budget);
    }

    let detour = homogenised_run(ring, &grevlex_basis);
    match race(&mut direct, detour, HOMOGENISED_TURNS, budget)? {
        Winner::Direct(basis) => Ok(Found { basis, route: Route::Direct }),
        Winner::Detour(homogeneous) => {
            let members = homogeneous.iter().map(|g| dehomogenise(ring, g));
            Ok(Found { basis: tidied(ring, members, budget)?, route: Route::Homogenised })
        }
    }
}

fn finish_directly(direct: &mut Run, budget: &mut Budget) -> Result<Found> {
    let basis = direct.finish(budget)?.polynomials();
    Ok(Found { basis, route: Route::Direct })
}

/// Starts a run on the homogenised grevlex basis. Setting the new variable to 1 turns the basis of
/// this run into a Gröbner basis for the order of `ring`.
fn homogenised_run(ring: &Ring, grevlex_basis: &[Polynomial]) -> Run {
    let wider = homogenising_ring(ring);
    let system = grevlex_basis.iter().map(|g| homogenise(&wider, g)).collect();
    let leads = grevlex_basis.iter().map(|g| with_last_variable(g.lt(), 0)).collect();
    hilbert_driven_run(&wider, system, Some(leads))
}

/// Returns the ring with a new last variable, which has no name. Its order compares degrees first,
/// and breaks ties by the order of `ring`.
fn homogenising_ring(ring: &Ring) -> Ring {
    let count = ring.variables.len();
    let mut rows = vec![vec![1; count + 1]];
    for mut row in ring.order.matrix(count) {
        row.push(0);
        rows.push(row);
    }
    let mut variables = ring.variables.clone();
    variables.push(String::new());
    Ring { variables, order: Order::Matrix(rows), field: ring.field.clone() }
}

/// Brings every term of f up to the degree of f, with powers of the last variable of `wider`.
fn homogenise(wider: &Ring, f: &Polynomial) -> Polynomial {
    let degree = f.degree();
    wider.adopt(f, |term| with_last_variable(term, (degree - term.degree()) as u32))
}

/// Sets the homogenising variable to 1, which gives a polynomial of `ring`.
fn dehomogenise(ring: &Ring, f: &Polynomial) -> Polynomial {
    ring.adopt(f, |term| Term::new(&term.exponents()[..ring.variables.len()]))
}

/// A `Winner` is the run that finished first, with its basis.
enum Winner {
    Direct(Vec<Polynomial>),
    Detour(Vec<Polynomial>),
}

/// Lets two runs take turns until one finishes. The detour gets `detour_turns` times as much work
/// as the direct run. If one run meets a limit, the other goes on alone.
fn race(
    direct: &mut Run,
    mut detour: Run,
    detour_turns: u64,
    budget: &mut Budget,
) -> Result<Winner> {
    let mut direct_work = 0;
    let mut detour_work = 0;
    loop {
        // One step can take far more than a turn, so the run that is behind its share goes next.
        if direct_work * detour_turns <= detour_work {
            match take_turn(direct)? {
                Turn::Finished(basis) => return Ok(Winner::Direct(basis)),
                Turn::MetLimit => return Ok(Winner::Detour(detour.finish(budget)?.polynomials())),
                Turn::Paused { work } => direct_work += work,
            }
        } else {
            match take_turn(&mut detour)? {
                Turn::Finished(basis) => return Ok(Winner::Detour(basis)),
                Turn::MetLimit => return Ok(Winner::Direct(direct.finish(budget)?.polynomials())),
                Turn::Paused { work } => detour_work += work,
            }
        }
        budget.spend(WORK_PER_TURN as usize)?;
    }
}

/// A `Turn` says how one turn of a run ended.
enum Turn {
    Finished(Vec<Polynomial>),
    /// The run cannot go on.
    MetLimit,
    /// The run did this much work, and can be resumed.
    Paused {
        work: u64,
    },
}

fn take_turn(run: &mut Run) -> Result<Turn> {
    let mut budget = Budget::of_work(WORK_PER_TURN);
    match run.finish(&mut budget) {
        Ok(ending) => Ok(Turn::Finished(ending.polynomials())),
        Err(error) if error.kind == ErrorKind::Limit => Ok(Turn::MetLimit),
        Err(error) if error.kind == ErrorKind::Budget => Ok(Turn::Paused { work: budget.spent() }),
        Err(error) => Err(error),
    }
}

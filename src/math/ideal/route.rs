//! The fastest way to a reduced basis.
//!
//! Lex and its like can swell where grevlex does not, and sometimes the reverse. So the direct run
//! takes turns with a detour through grevlex, and the first to finish gives the answer.

use super::Quotient;
use super::hilbert_driven::hilbert_driven_run;
use crate::error::{Error, ErrorKind, Result};
use crate::math::algebra::{MAX_EXPONENT, Order, Polynomial, Ring, Term};
use crate::math::buchberger::{Run, tidied};
use crate::math::budget::Budget;

const WORK_A_TURN: u64 = 50_000;
/// The detour's turns for each of the direct run's, while it is in grevlex.
const GREVLEX_TURNS: u64 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    Direct,
    /// By linear algebra on this many standard terms of the grevlex basis.
    Fglm(usize),
    /// From the grevlex basis made homogeneous, which keeps the run going degree by degree.
    Homogenised,
}

#[derive(Clone, Debug)]
pub struct Found {
    /// Smallest leading term first.
    pub basis: Vec<Polynomial>,
    pub route: Route,
}

pub fn reduced_basis(ring: &Ring, system: &[Polynomial], budget: &mut Budget) -> Result<Found> {
    let mut direct = hilbert_driven_run(ring, system.to_vec(), None);
    if matches!(ring.order, Order::Grevlex | Order::Grlex) {
        return Ok(Found { basis: direct.finish(budget)?.polynomials(), route: Route::Direct });
    }
    let grevlex = ring.ordered_by(Order::Grevlex);
    let detour = hilbert_driven_run(&grevlex, grevlex.resorted(system), None);
    let basis = match race(&mut direct, detour, GREVLEX_TURNS, budget)? {
        Winner::Direct(basis) => return Ok(Found { basis, route: Route::Direct }),
        Winner::Detour(basis) => basis,
    };
    if let Some(mut quotient) = Quotient::new(&grevlex, &basis) {
        let basis = quotient.fglm(ring, budget)?;
        return Ok(Found { basis, route: Route::Fglm(quotient.dimension()) });
    } else if basis.iter().any(|g| g.degree() > MAX_EXPONENT.into()) {
        return Ok(Found { basis: direct.finish(budget)?.polynomials(), route: Route::Direct });
    }
    Ok(match race(&mut direct, homogenised(ring, &basis), 1, budget)? {
        Winner::Direct(basis) => Found { basis, route: Route::Direct },
        Winner::Detour(basis) => {
            let shortened = |term: &Term| Term::new(&term.exponents()[..ring.variables.len()]);
            let basis = basis.iter().map(|g| ring.adopt(g, shortened));
            Found { basis: tidied(ring, basis, budget)?, route: Route::Homogenised }
        }
    })
}

/// With a last variable that makes up the degree. Setting it to 1 turns this run's basis into a
/// Gröbner basis for the order of `ring`.
fn homogenised(ring: &Ring, basis: &[Polynomial]) -> Run {
    let count = ring.variables.len();
    let rows = ring.order.matrix(count).into_iter().map(|row| [row, vec![0]].concat());
    let wider = Ring {
        variables: [&ring.variables[..], &[String::new()]].concat(),
        order: Order::Matrix([vec![1; count + 1]].into_iter().chain(rows).collect()),
        field: ring.field.clone(),
    };
    let members = basis.iter().map(|g| {
        let degree = g.degree();
        wider.adopt(g, |t| {
            t.exponents().iter().copied().chain([(degree - t.degree()) as u32]).collect()
        })
    });
    let leads = basis.iter().map(|g| g.lt().exponents().iter().copied().chain([0]).collect());
    hilbert_driven_run(&wider, members.collect(), Some(leads.collect()))
}

enum Winner {
    Direct(Vec<Polynomial>),
    Detour(Vec<Polynomial>),
}

/// A run that meets a limit leaves the field to the other.
fn race(direct: &mut Run, mut detour: Run, turns: u64, budget: &mut Budget) -> Result<Winner> {
    let is_limit = |error: &Error| error.kind == ErrorKind::Limit;
    // One step can overrun a turn by far. The run that has done less goes next.
    let mut done = [0, 0];
    loop {
        let is_direct = done[0] * turns <= done[1];
        let mut turn = Budget::of_work(WORK_A_TURN);
        let run = if is_direct { &mut *direct } else { &mut detour };
        match (run.finish(&mut turn).map(|ending| ending.polynomials()), is_direct) {
            (Ok(basis), true) => return Ok(Winner::Direct(basis)),
            (Ok(basis), false) => return Ok(Winner::Detour(basis)),
            (Err(error), true) if is_limit(&error) => {
                return Ok(Winner::Detour(detour.finish(budget)?.polynomials()));
            }
            (Err(error), false) if is_limit(&error) => {
                return Ok(Winner::Direct(direct.finish(budget)?.polynomials()));
            }
            (Err(error), _) if error.kind != ErrorKind::Budget => return Err(error),
            _ => done[usize::from(!is_direct)] += turn.spent(),
        }
        budget.spend(WORK_A_TURN as usize)?;
    }
}

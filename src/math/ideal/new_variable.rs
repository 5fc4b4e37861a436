//! Several constructions need one more variable than the ring has. This module supplies it.

use crate::math::algebra::{Order, Polynomial, Ring, Term};

/// Returns the first of the usual names that the ring does not use. If it uses them all, a number
/// is added to the first name.
pub(super) fn fresh_name(ring: &Ring, usual: [&str; 4]) -> String {
    let numbered = (1..).map(|k| format!("{}{k}", usual[0]));
    let mut names = usual.map(String::from).into_iter().chain(numbered);
    names.find(|name| !ring.variables.contains(name)).unwrap_or_default()
}

/// Returns the term times a power of a new variable, which comes last.
pub(super) fn with_last_variable(term: &Term, exponent: u32) -> Term {
    term.exponents().iter().copied().chain([exponent]).collect()
}

/// A `Widened` ring has one more variable, which comes first so that lex eliminates it.
pub(super) struct Widened {
    pub ring: Ring,
}

impl Widened {
    /// Adds a variable to the ring, under one of the usual names if one is free.
    pub fn new(ring: &Ring, usual: [&str; 4]) -> Self {
        let mut variables = vec![fresh_name(ring, usual)];
        variables.extend_from_slice(&ring.variables);
        Self { ring: Ring { variables, order: Order::Lex, field: ring.field.clone() } }
    }

    /// Returns f times a power of the new variable.
    pub fn lift(&self, f: &Polynomial, exponent: u32) -> Polynomial {
        self.ring.adopt(f, |term| [exponent].iter().chain(term.exponents()).copied().collect())
    }

    /// Returns the equations followed by 1 − z·f, where z is the new variable. Their solutions
    /// lie over those solutions of the equations at which f does not vanish.
    pub fn where_nonzero(&self, equations: &[Polynomial], f: &Polynomial) -> Vec<Polynomial> {
        let mut system: Vec<_> = equations.iter().map(|g| self.lift(g, 0)).collect();
        system.push(self.ring.subtract(&self.ring.one(), &self.lift(f, 1)));
        system
    }
}

//! Equations with denominators. While they are read, a spare variable stands for each one's reciprocal.

use super::expansion::Expansion;
use crate::math::algebra::{Monomial, Order, Polynomial, Ring, Term};

const SPARE_VARIABLES: usize = 32;

pub struct Denominators {
    /// The number of variables that are not spare.
    first: usize,
    /// Each may hold the spare variables of those before it.
    found: Vec<Polynomial>,
}

impl Denominators {
    /// With the ring to read in.
    pub fn new(ring: &Ring) -> (Self, Ring) {
        let variables = [ring.variables.clone(), vec![String::new(); SPARE_VARIABLES]].concat();
        (
            Self { first: ring.variables.len(), found: Vec::new() },
            Ring { variables, ..ring.ordered_by(Order::Grevlex) },
        )
    }

    pub fn reciprocal(
        &mut self,
        wide: &Ring,
        denominator: Polynomial,
    ) -> Result<Polynomial, String> {
        let at =
            self.found.iter().position(|known| *known == denominator).unwrap_or(self.found.len());
        if at == SPARE_VARIABLES {
            return Err(format!("This is past the limit of {SPARE_VARIABLES} denominators."));
        } else if at == self.found.len() {
            self.found.push(denominator);
        }
        Ok(wide.variable(self.first + at).into())
    }

    pub fn occur_in(&self, f: &Polynomial) -> bool {
        f.terms().any(|term| term.exponents()[self.first..].iter().any(|&e| e > 0))
    }

    /// The equations multiplied through, and the denominators likewise.
    pub fn cleared(
        &self,
        wide: &Ring,
        ring: &Ring,
        equations: &[Polynomial],
    ) -> Result<[Vec<Polynomial>; 2], String> {
        let mut expansion = Expansion::default();
        let mut clear = |f: &Polynomial| {
            let mut f = f.clone();
            for (at, denominator) in self.found.iter().enumerate().rev() {
                let x = self.first + at;
                let top = f.terms().map(|term| term[x]).max().unwrap_or(0);
                let mut monomials = Vec::new();
                for Monomial { coefficient, term } in f.into_monomials() {
                    let power = expansion.power(wide, denominator, top - term[x])?;
                    let rest = Monomial { coefficient, term: term.with(x, 0) };
                    monomials
                        .extend(expansion.multiply(wide, &rest.into(), &power)?.into_monomials());
                }
                f = wide.sum(monomials);
            }
            Ok(ring.adopt(&f, |term| Term::new(&term.exponents()[..self.first])))
        };
        let equations = equations.iter().map(&mut clear).collect::<Result<_, String>>()?;
        let denominators = self.found.iter().map(clear).collect::<Result<Vec<_>, _>>()?;
        match denominators.iter().any(Polynomial::is_zero) {
            true => Err("A denominator here is 0.".into()),
            false => Ok([equations, denominators]),
        }
    }
}

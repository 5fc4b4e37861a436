//! This module clears the denominators of equations such as `x = 1/(1 + t^2)`.
//!
//! The equations are read in a wide ring, which has spare variables after the ring's own. Each
//! denominator q gets a spare variable u that stands for 1/q, so every equation is a polynomial there.
//! Afterwards, an equation of degree d in u is multiplied by qᵈ, which turns each uᵏ into qᵈ⁻ᵏ.

use super::expansion::Expansion;
use crate::limits::MAX_DENOMINATORS;
use crate::math::algebra::{Monomial, Order, Polynomial, Ring, Term};

/// `Denominators` holds the distinct denominators met so far, one for each spare variable in use.
pub struct Denominators {
    /// This is the number of the ring's own variables, and so the position of the first spare one.
    first_spare: usize,
    /// A denominator may hold the spare variables of those before it.
    found: Vec<Polynomial>,
}

impl Denominators {
    /// Starts with no denominators, for equations in this ring.
    pub fn new(ring: &Ring) -> Self {
        Self { first_spare: ring.variables.len(), found: Vec::new() }
    }

    /// Returns the ring with the spare variables added.
    pub fn wide_ring(ring: &Ring) -> Ring {
        let mut wide = ring.ordered_by(Order::Grevlex);
        wide.variables.resize(ring.variables.len() + MAX_DENOMINATORS, String::new());
        wide
    }

    /// Returns the spare variable that stands for 1 divided by this denominator.
    pub fn reciprocal(
        &mut self,
        wide: &Ring,
        denominator: Polynomial,
    ) -> Result<Polynomial, String> {
        let known = self.found.iter().position(|known| *known == denominator);
        let at = known.unwrap_or(self.found.len());
        if at == MAX_DENOMINATORS {
            return Err(format!("This is past the limit of {MAX_DENOMINATORS} denominators."));
        }
        if known.is_none() {
            self.found.push(denominator);
        }
        Ok(wide.variable(self.first_spare + at).into())
    }

    /// Returns whether `f` has a spare variable, and so stands for a fraction.
    pub fn occur_in(&self, f: &Polynomial) -> bool {
        let mut spare_exponents = f.terms().flat_map(|term| &term.exponents()[self.first_spare..]);
        spare_exponents.any(|&exponent| exponent > 0)
    }

    /// Returns the equations and then the denominators, all multiplied through and moved to `ring`.
    pub fn cleared(
        &self,
        wide: &Ring,
        ring: &Ring,
        equations: &[Polynomial],
    ) -> Result<(Vec<Polynomial>, Vec<Polynomial>), String> {
        let mut expansion = Expansion::default();
        let equations = self.clear_each(wide, ring, equations, &mut expansion)?;
        let denominators = self.clear_each(wide, ring, &self.found, &mut expansion)?;
        if denominators.iter().any(Polynomial::is_zero) {
            return Err("A denominator here is 0.".into());
        }
        Ok((equations, denominators))
    }

    fn clear_each(
        &self,
        wide: &Ring,
        ring: &Ring,
        polynomials: &[Polynomial],
        expansion: &mut Expansion,
    ) -> Result<Vec<Polynomial>, String> {
        let mut cleared = Vec::new();
        for f in polynomials {
            let mut f = f.clone();
            // The last denominator goes first, because it can bring in earlier spare variables.
            for (at, denominator) in self.found.iter().enumerate().rev() {
                f = multiply_through(wide, f, self.first_spare + at, denominator, expansion)?;
            }
            cleared.push(ring.adopt(&f, |term| Term::new(&term.exponents()[..self.first_spare])));
        }
        Ok(cleared)
    }
}

/// Removes the variable `spare`, which stands for 1/`denominator`, by multiplying `f` through.
fn multiply_through(
    wide: &Ring,
    f: Polynomial,
    spare: usize,
    denominator: &Polynomial,
    expansion: &mut Expansion,
) -> Result<Polynomial, String> {
    let degree = f.terms().map(|term| term[spare]).max().unwrap_or(0);
    let mut monomials = Vec::new();
    for Monomial { coefficient, term } in f.into_monomials() {
        let power = expansion.power(wide, denominator, degree - term[spare])?;
        let without_spare = Monomial { coefficient, term: term.with(spare, 0) };
        let product = expansion.multiply(wide, &without_spare.into(), &power)?;
        monomials.extend(product.into_monomials());
    }
    Ok(wide.sum(monomials))
}

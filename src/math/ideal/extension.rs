//! A solution of an elimination ideal is called a partial solution. This module finds out which
//! partial solutions extend to solutions of the whole ideal.
//!
//! The eliminated variables are brought back one at a time. Write each member of the basis that
//! starts with the variable x as a polynomial in x. By the extension theorem, a partial solution
//! extends to x unless the leading coefficients of all these polynomials vanish on it.

use super::elimination::elimination_ideal;
use super::{Elimination, Ideal, Operation};
use crate::error::Result;
use crate::math::algebra::{Monomial, Polynomial, Ring, Term};
use crate::math::budget::Budget;

/// An `Extension` is the step that brings back one eliminated variable.
pub struct Extension {
    pub variable: usize,
    /// This lists the members of the basis whose first variable is this one. Each entry has the
    /// member's index, and the coefficient of the highest power of the variable.
    pub leading: Vec<(usize, Polynomial)>,
    /// This describes the partial solutions over which all those coefficients can vanish.
    pub doubtful: Ideal,
    /// This describes the doubtful solutions that do not extend. It is `None` if that is unknown.
    pub missed: Option<Ideal>,
}

impl Elimination {
    /// Returns a step for each eliminated variable, starting with the last one.
    pub fn extensions(&self, budget: &mut Budget) -> Result<Vec<Extension>> {
        let mut steps = Vec::new();
        for variable in (0..self.count).rev() {
            let leading = self.leading_coefficients(variable);
            let doubtful = self.doubtful_solutions(variable, &leading, budget)?;
            let missed = self.missed_solutions(&doubtful, budget)?;
            steps.push(Extension { variable, leading, doubtful, missed });
        }
        Ok(steps)
    }

    fn leading_coefficients(&self, x: usize) -> Vec<(usize, Polynomial)> {
        let mut leading = Vec::new();
        for (k, g) in self.whole.basis.iter().enumerate() {
            let first_variable = g.lt().exponents().iter().position(|&exponent| exponent > 0);
            if first_variable == Some(x) {
                leading.push((k, coefficient_of_power(&self.whole.ring, g, x, g.lt()[x])));
            }
        }
        leading
    }

    /// Returns the ideal of the partial solutions about which the extension theorem says nothing.
    fn doubtful_solutions(
        &self,
        x: usize,
        leading: &[(usize, Polynomial)],
        budget: &mut Budget,
    ) -> Result<Ideal> {
        let ring = &self.whole.ring;
        let up_to_x: Vec<usize> = (0..=x).collect();
        let mut equations = self.whole.members_without(&up_to_x);
        for (_, coefficient) in leading {
            equations.push(coefficient.clone());
        }
        if leading.is_empty() {
            // No equation restricts x, so every value will do and no solution is in doubt.
            equations.push(ring.one());
        }
        let vanishing = Ideal::new(ring.clone(), equations, budget)?;
        self.projection(&vanishing, budget)
    }

    /// Returns the ideal of the doubtful solutions that do not extend, or `None` if infinitely many
    /// of them do extend.
    fn missed_solutions(&self, doubtful: &Ideal, budget: &mut Budget) -> Result<Option<Ideal>> {
        let extended = self.whole.with(self.lifted(doubtful), budget)?;
        let reached = self.projection(&extended, budget)?;
        // A finite projection of a variety is closed. An infinite one may have holes of its own.
        if reached.size(budget)?.dimension() > 0 {
            return Ok(None);
        }
        let difference = doubtful.combined(Operation::Saturate, &reached.basis, budget)?;
        Ok(Some(difference.result))
    }

    /// Looks for a member of the basis that is a non-zero constant wherever these equations hold.
    /// Returns its index and that constant.
    pub fn contradiction(
        &self,
        equations: &Ideal,
        budget: &mut Budget,
    ) -> Result<Option<(usize, Polynomial)>> {
        let lifted = Ideal::new(self.whole.ring.clone(), self.lifted(equations), budget)?;
        for (k, member) in self.whole.basis.iter().enumerate() {
            let remainder = lifted.normal_form(member, budget)?;
            if remainder.is_constant() && !remainder.is_zero() {
                return Ok(Some((k, remainder)));
            }
        }
        Ok(None)
    }

    /// Returns b² − 4c if the only equation for the step's variable x is x² + bx + c.
    pub fn discriminant(&self, step: &Extension) -> Result<Option<Polynomial>> {
        let [(k, leading_coefficient)] = &step.leading[..] else {
            return Ok(None);
        };
        let x = step.variable;
        let g = &self.whole.basis[*k];
        if g.lt()[x] != 2 || !leading_coefficient.is_constant() {
            return Ok(None);
        }
        let ring = &self.whole.ring;
        let b = coefficient_of_power(ring, g, x, 1);
        let c = coefficient_of_power(ring, g, x, 0);
        let b_squared = ring.multiply(&b, &b)?;
        let four_c = ring.scale(&c, &ring.field.integer(4));
        Ok(Some(ring.subtract(&b_squared, &four_c)))
    }

    /// Moves the basis of an ideal from the ring that is left into the whole ring.
    fn lifted(&self, ideal: &Ideal) -> Vec<Polynomial> {
        let ring = &self.whole.ring;
        ideal.basis.iter().map(|g| ring.adopt(g, |term| self.lifted_term(term))).collect()
    }

    fn lifted_term(&self, term: &Term) -> Term {
        let mut exponents = vec![0; self.count];
        exponents.extend_from_slice(term.exponents());
        Term::new(&exponents)
    }

    /// Eliminates the same variables from another ideal of the whole ring.
    fn projection(&self, ideal: &Ideal, budget: &mut Budget) -> Result<Ideal> {
        elimination_ideal(ideal, self.count, self.left.ring.clone(), budget)
    }
}

/// Returns the polynomial in the other variables that multiplies this power of x in f.
fn coefficient_of_power(ring: &Ring, f: &Polynomial, x: usize, exponent: u32) -> Polynomial {
    let mut monomials = Vec::new();
    for monomial in f.monomials() {
        if monomial.term[x] == exponent {
            let term = monomial.term.clone().with(x, 0);
            monomials.push(Monomial { coefficient: monomial.coefficient.clone(), term });
        }
    }
    ring.sum(monomials)
}

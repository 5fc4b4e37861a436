//! This module finds the reduced Gröbner basis of an ideal by the fastest route, and answers
//! questions about the ideal from that basis.

mod elimination;
mod extension;
mod fglm;
mod hilbert;
mod hilbert_driven;
mod membership;
mod monomial;
mod multiplication;
mod new_variable;
mod operations;
mod quotient;
mod remainder;
mod route;
mod solving;
mod standard;

pub use elimination::Elimination;
pub use extension::Extension;
pub use hilbert::Hilbert;
pub use membership::Radical;
pub use monomial::{components, radical_of_terms};
pub use multiplication::Algebra;
pub use operations::{Combined, Operation, Relation};
pub use quotient::Quotient;
pub use route::{Found, Route, reduced_basis};
pub use solving::{
    Coordinate, Factor, PointsInField, Solution, Solutions, Surd, Value, factors_in,
};
pub use standard::{Size, pure_power, standard_terms};

use crate::error::Result;
use crate::math::algebra::{Order, Polynomial, Ring, Term};
use crate::math::budget::Budget;

/// An `Ideal` holds the generators that it was given, together with its reduced Gröbner basis.
#[derive(Clone)]
pub struct Ideal {
    pub ring: Ring,
    pub given: Vec<Polynomial>,
    /// The basis is reduced, and the member with the smallest leading term comes first.
    pub basis: Vec<Polynomial>,
    /// This is the way in which the basis was found.
    pub route: Route,
}

impl Ideal {
    /// Computes the reduced basis of the ideal that the given polynomials generate.
    pub fn new(ring: Ring, given: Vec<Polynomial>, budget: &mut Budget) -> Result<Self> {
        let Found { basis, route } = reduced_basis(&ring, &given, budget)?;
        Ok(Self { ring, given, basis, route })
    }

    /// Returns whether the ideal contains 1, in which case there is no solution.
    pub fn is_whole_ring(&self) -> bool {
        self.basis.iter().any(Polynomial::is_constant)
    }

    /// Returns the ideal that this basis and some more polynomials generate together.
    pub fn with(
        &self,
        more: impl IntoIterator<Item = Polynomial>,
        budget: &mut Budget,
    ) -> Result<Self> {
        let generators = self.basis.iter().cloned().chain(more).collect();
        Self::new(self.ring.clone(), generators, budget)
    }

    /// Returns the leading terms of the basis, smallest first.
    pub fn leads(&self) -> Vec<Term> {
        self.basis.iter().map(|g| g.lt().clone()).collect()
    }

    /// Returns how many solutions there are over the algebraic closure of the field.
    pub fn size(&self, budget: &mut Budget) -> Result<Size> {
        Size::of(&self.leads(), self.ring.variables.len(), budget)
    }

    /// Returns the same ideal under another order. If the order is the same, the basis is reused.
    pub fn ordered_by(&self, order: Order, budget: &mut Budget) -> Result<Self> {
        let ring = self.ring.ordered_by(order);
        let given = ring.resorted(&self.given);
        if ring == self.ring {
            return Ok(Self { ring, given, basis: self.basis.clone(), route: self.route });
        }
        Self::new(ring, given, budget)
    }

    /// Returns the same ideal under an order that compares degrees first.
    pub fn graded(&self, budget: &mut Budget) -> Result<Self> {
        let order = if self.ring.order == Order::Grlex { Order::Grlex } else { Order::Grevlex };
        self.ordered_by(order, budget)
    }

    /// Returns the same ideal under an elimination order for these variables. That order first
    /// compares the degrees in these variables, and breaks ties by the present order. Lex is kept
    /// if these are its first variables.
    pub fn eliminating(&self, variables: &[usize], budget: &mut Budget) -> Result<Self> {
        let come_first = variables.iter().all(|&x| x < variables.len());
        if self.ring.order == Order::Lex && come_first {
            return self.ordered_by(Order::Lex, budget);
        }
        let count = self.ring.variables.len();
        let first_row = (0..count).map(|x| i64::from(variables.contains(&x))).collect();
        let rows = [vec![first_row], self.ring.order.matrix(count)].concat();
        self.ordered_by(Order::Matrix(rows), budget)
    }

    /// Returns the members of the basis in which none of these variables occurs.
    pub fn members_without(&self, variables: &[usize]) -> Vec<Polynomial> {
        self.basis.iter().filter(|g| is_free_of(g, variables)).cloned().collect()
    }
}

fn is_free_of(f: &Polynomial, variables: &[usize]) -> bool {
    f.terms().all(|term| variables.iter().all(|&x| term[x] == 0))
}

/// Estimates the work of multiplying f by g, which takes one pass over f for each term of g.
fn product_work(f: &Polynomial, g: &Polynomial) -> usize {
    f.work().saturating_mul(g.term_count())
}

//! Ideals: their bases by the fastest route, and what a basis tells of them.

mod elimination;
mod hilbert;
mod hilbert_driven;
mod membership;
mod monomial;
mod multiplication;
mod operations;
mod quotient;
mod remainder;
mod route;
mod solving;
mod standard;

pub use elimination::{Elimination, Extension, Widened};
pub use hilbert::Hilbert;
pub use membership::Radical;
pub use monomial::{components, radical_of_terms};
pub use multiplication::Algebra;
pub use operations::{Combined, Operation, Relation};
pub use quotient::{MAX_STANDARD_TERMS, Quotient};
pub use route::{Found, Route, reduced_basis};
pub use solving::{
    Coordinate, Factor, PointsInField, Solution, Solutions, Surd, Value, factors_in,
};
pub use standard::{Size, pure_power, standard_terms};

use crate::error::Result;
use crate::math::algebra::{Order, Polynomial, Ring, Term};
use crate::math::budget::Budget;

#[derive(Clone)]
pub struct Ideal {
    pub ring: Ring,
    pub given: Vec<Polynomial>,
    /// Reduced, smallest leading term first.
    pub basis: Vec<Polynomial>,
    pub route: Route,
}

impl Ideal {
    pub fn new(ring: Ring, given: Vec<Polynomial>, budget: &mut Budget) -> Result<Self> {
        let Found { basis, route } = reduced_basis(&ring, &given, budget)?;
        Ok(Self { ring, given, basis, route })
    }

    pub fn is_whole_ring(&self) -> bool {
        self.basis.iter().any(Polynomial::is_constant)
    }

    /// The same ideal with more generators.
    pub fn with(
        &self,
        more: impl IntoIterator<Item = Polynomial>,
        budget: &mut Budget,
    ) -> Result<Self> {
        Self::new(self.ring.clone(), self.basis.iter().cloned().chain(more).collect(), budget)
    }

    pub fn leads(&self) -> Vec<Term> {
        self.basis.iter().map(|g| g.lt().clone()).collect()
    }

    pub fn size(&self, budget: &mut Budget) -> Result<Size> {
        Size::of(&self.leads(), self.ring.variables.len(), budget)
    }

    /// The same ideal under another order.
    pub fn ordered_by(&self, order: Order, budget: &mut Budget) -> Result<Self> {
        let ring = self.ring.ordered_by(order);
        let given = ring.resorted(&self.given);
        if ring == self.ring {
            return Ok(Self { ring, given, basis: self.basis.clone(), route: self.route });
        }
        Self::new(ring, given, budget)
    }

    /// Under an order that compares degrees first.
    pub fn graded(&self, budget: &mut Budget) -> Result<Self> {
        self.ordered_by(
            if self.ring.order == Order::Grlex { Order::Grlex } else { Order::Grevlex },
            budget,
        )
    }

    /// Under an order that puts these variables above the others, and otherwise agrees with this one.
    pub fn eliminating(&self, variables: &[usize], budget: &mut Budget) -> Result<Self> {
        let count = self.ring.variables.len();
        if self.ring.order == Order::Lex && variables.iter().all(|&x| x < variables.len()) {
            return self.ordered_by(Order::Lex, budget);
        }
        let first = (0..count).map(|x| variables.contains(&x).into()).collect();
        self.ordered_by(
            Order::Matrix([vec![first], self.ring.order.matrix(count)].concat()),
            budget,
        )
    }

    pub fn members_without(&self, variables: &[usize]) -> Vec<Polynomial> {
        let lacks = |g: &&Polynomial| g.terms().all(|term| variables.iter().all(|&x| term[x] == 0));
        self.basis.iter().filter(lacks).cloned().collect()
    }
}

//! Two ideals: which holds which, and their intersection, quotient and saturation, each by elimination.

use super::{Elimination, Ideal, Widened};
use crate::error::{Error, Result};
use crate::math::algebra::{Polynomial, cofactor};
use crate::math::budget::Budget;
use serde::{Deserialize, Serialize};
use std::collections::HashSet;

/// How one ideal lies to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Relation {
    Equal,
    Inside,
    Contains,
    Neither,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Operation {
    Intersect,
    Quotient,
    Saturate,
}

pub struct Combined {
    /// For an intersection, one. Otherwise one for each polynomial of the second ideal, with what it gives.
    pub parts: Vec<(Elimination, Ideal)>,
    pub result: Ideal,
}

impl Ideal {
    /// The first of the polynomials that is no member.
    pub fn first_outside(&self, list: &[Polynomial], budget: &mut Budget) -> Result<Option<usize>> {
        let mut outside = list.iter().enumerate().filter_map(|(k, f)| {
            self.normal_form(f, budget).map(|rest| (!rest.is_zero()).then_some(k)).transpose()
        });
        outside.next().transpose()
    }

    pub fn relation_to(&self, other: &Self, budget: &mut Budget) -> Result<Relation> {
        Ok(
            match (
                other.first_outside(&self.given, budget)?,
                self.first_outside(&other.given, budget)?,
            ) {
                (None, None) => Relation::Equal,
                (None, Some(_)) => Relation::Inside,
                (Some(_), None) => Relation::Contains,
                (Some(_), Some(_)) => Relation::Neither,
            },
        )
    }

    /// Eliminates t from t·I + (1 − t)·J.
    fn meeting(&self, other: &[Polynomial], budget: &mut Budget) -> Result<Elimination> {
        let wide = Widened::new(&self.ring, ["t", "s", "w", "u"]);
        let second = other.iter().map(|g| wide.0.subtract(&wide.lift(g, 0), &wide.lift(g, 1)));
        let given = Vec::from_iter(self.given.iter().map(|f| wide.lift(f, 1)).chain(second));
        Elimination::new(&wide.0, &given, &[0], self.ring.clone(), budget)
    }

    /// None of the other ideal's polynomials is 0.
    pub fn combined(
        &self,
        operation: Operation,
        other: &[Polynomial],
        budget: &mut Budget,
    ) -> Result<Combined> {
        let (ring, mut parts) = (&self.ring, Vec::new());
        if operation == Operation::Intersect {
            let meeting = self.meeting(other, budget)?;
            let result = meeting.left.clone();
            return Ok(Combined { parts: vec![(meeting, result.clone())], result });
        }
        let mut result: Option<Self> = None;
        for g in other {
            let (elimination, part) = if operation == Operation::Quotient {
                let meeting = self.meeting(std::slice::from_ref(g), budget)?;
                let divided = meeting
                    .left
                    .basis
                    .iter()
                    .map(|multiple| cofactor(ring, multiple, g, budget))
                    .collect::<Result<_>>()?;
                (meeting, Self::new(ring.clone(), divided, budget)?)
            } else {
                let wide = Widened::new(ring, ["t", "s", "w", "u"]);
                let given = Vec::from_iter(
                    self.given.iter().map(|f| wide.lift(f, 0)).chain([wide.inverting(g)]),
                );
                let elimination = Elimination::new(&wide.0, &given, &[0], ring.clone(), budget)?;
                let part = elimination.left.clone();
                (elimination, part)
            };
            result = Some(match result {
                Some(so_far) => so_far.meeting(&part.basis, budget)?.left,
                None => part.clone(),
            });
            parts.push((elimination, part));
        }
        let result =
            result.map_or_else(|| Self::new(ring.clone(), vec![ring.one()], budget), Ok)?;
        if result.first_outside(&self.given, budget)?.is_some() {
            return Err(Error::unverified());
        }
        Ok(Combined { parts, result })
    }

    /// The least n for which Jⁿ times its saturation lies in this ideal.
    pub fn saturation_exponent(
        &self,
        saturation: &Self,
        other: &[Polynomial],
        budget: &mut Budget,
    ) -> Result<usize> {
        let (mut left, mut factors, mut n) = (saturation.basis.clone(), vec![self.ring.one()], 0);
        loop {
            let mut next = HashSet::new();
            for (f, g) in left.iter().flat_map(|f| factors.iter().map(move |g| (f, g))) {
                let rest = self.product(f, g, budget)?;
                next.extend((!rest.is_zero()).then(|| self.ring.monic(&rest)));
            }
            if next.is_empty() {
                return Ok(n);
            }
            (left, factors, n) = (next.into_iter().collect(), other.to_vec(), n + 1);
        }
    }

    pub fn times(&self, other: &[Polynomial], budget: &mut Budget) -> Result<Self> {
        let mut products = Vec::new();
        for (f, g) in self.given.iter().flat_map(|f| other.iter().map(move |g| (f, g))) {
            budget.spend(f.work().saturating_mul(g.term_count()) + 1_000)?;
            products.push(self.ring.multiply(f, g)?);
        }
        Self::new(self.ring.clone(), products, budget)
    }
}

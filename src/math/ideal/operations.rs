//! This module compares and multiplies two ideals I and J. It also finds their intersection,
//! quotient and saturation, each by eliminating a new variable.

use super::new_variable::Widened;
use super::{Elimination, Ideal, product_work};
use crate::error::{Error, Result};
use crate::math::algebra::{Polynomial, cofactor};
use crate::math::budget::Budget;
use serde::{Deserialize, Serialize};
use std::collections::HashSet;

/// The new variable takes the first of these names that is free.
const NEW_VARIABLE_NAMES: [&str; 4] = ["t", "s", "w", "u"];
/// Each generator of a product of ideals costs this much work, besides the multiplication.
const WORK_PER_GENERATOR: usize = 1_000;

/// A `Relation` says which of two ideals contains the other, from the side of the first.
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

/// An `Operation` makes a new ideal from I and J: I ∩ J, I : J or I : J^∞.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Operation {
    Intersect,
    Quotient,
    Saturate,
}

/// A `Combined` holds the result of an operation, and the eliminations that led to it.
pub struct Combined {
    /// Each part is an elimination and the ideal that it gives. An intersection has one part. The
    /// other operations have one for each generator of J, and the result is their intersection.
    pub parts: Vec<(Elimination, Ideal)>,
    pub result: Ideal,
}

impl Ideal {
    /// Returns the index of the first polynomial that is not in the ideal, or `None` if all are.
    pub fn first_outside(&self, list: &[Polynomial], budget: &mut Budget) -> Result<Option<usize>> {
        for (k, f) in list.iter().enumerate() {
            if !self.normal_form(f, budget)?.is_zero() {
                return Ok(Some(k));
            }
        }
        Ok(None)
    }

    /// Compares two ideals by testing whether the generators of each lie in the other.
    pub fn relation_to(&self, other: &Self, budget: &mut Budget) -> Result<Relation> {
        let is_inside = other.first_outside(&self.given, budget)?.is_none();
        let contains = self.first_outside(&other.given, budget)?.is_none();
        if is_inside && contains {
            Ok(Relation::Equal)
        } else if is_inside {
            Ok(Relation::Inside)
        } else if contains {
            Ok(Relation::Contains)
        } else {
            Ok(Relation::Neither)
        }
    }

    /// Applies the operation to this ideal and the ideal that `other` generates. None of the
    /// polynomials in `other` may be 0.
    pub fn combined(
        &self,
        operation: Operation,
        other: &[Polynomial],
        budget: &mut Budget,
    ) -> Result<Combined> {
        if operation == Operation::Intersect {
            let elimination = self.intersection(other, budget)?;
            let result = elimination.left.clone();
            return Ok(Combined { parts: vec![(elimination, result.clone())], result });
        }
        let mut parts = Vec::new();
        let mut common: Option<Self> = None;
        for g in other {
            let (elimination, part) = if operation == Operation::Quotient {
                self.quotient_by(g, budget)?
            } else {
                self.saturation_by(g, budget)?
            };
            common = match common {
                Some(so_far) => Some(so_far.intersection(&part.basis, budget)?.left),
                None => Some(part.clone()),
            };
            parts.push((elimination, part));
        }
        let result = match common {
            Some(common) => common,
            // The quotient by the zero ideal is the whole ring, and so is the saturation.
            None => Self::new(self.ring.clone(), vec![self.ring.one()], budget)?,
        };
        if result.first_outside(&self.given, budget)?.is_some() {
            return Err(Error::unverified());
        }
        Ok(Combined { parts, result })
    }

    /// Finds I ∩ J by eliminating t from t·I + (1 − t)·J.
    fn intersection(&self, other: &[Polynomial], budget: &mut Budget) -> Result<Elimination> {
        let wide = Widened::new(&self.ring, NEW_VARIABLE_NAMES);
        let mut system: Vec<_> = self.given.iter().map(|f| wide.lift(f, 1)).collect();
        for g in other {
            system.push(wide.ring.subtract(&wide.lift(g, 0), &wide.lift(g, 1)));
        }
        Elimination::new(&wide.ring, &system, &[0], self.ring.clone(), budget)
    }

    /// Finds I : g by dividing each member of the basis of I ∩ ⟨g⟩ by g.
    fn quotient_by(&self, g: &Polynomial, budget: &mut Budget) -> Result<(Elimination, Self)> {
        let elimination = self.intersection(std::slice::from_ref(g), budget)?;
        let mut generators = Vec::new();
        for multiple in &elimination.left.basis {
            generators.push(cofactor(&self.ring, multiple, g, budget)?);
        }
        let quotient = Self::new(self.ring.clone(), generators, budget)?;
        Ok((elimination, quotient))
    }

    /// Finds I : g^∞ by eliminating t from I + ⟨1 − t·g⟩.
    fn saturation_by(&self, g: &Polynomial, budget: &mut Budget) -> Result<(Elimination, Self)> {
        let wide = Widened::new(&self.ring, NEW_VARIABLE_NAMES);
        let system = wide.where_nonzero(&self.given, g);
        let elimination = Elimination::new(&wide.ring, &system, &[0], self.ring.clone(), budget)?;
        let saturation = elimination.left.clone();
        Ok((elimination, saturation))
    }

    /// Returns the least n for which Jⁿ·(I : J^∞) lies in I, where `other` generates J.
    pub fn saturation_exponent(
        &self,
        saturation: &Self,
        other: &[Polynomial],
        budget: &mut Budget,
    ) -> Result<usize> {
        let mut exponent = 0;
        // These generate J^exponent·(I : J^∞) modulo I.
        let mut outside = self.nonzero_products(&saturation.basis, &[self.ring.one()], budget)?;
        while !outside.is_empty() {
            outside = self.nonzero_products(&outside, other, budget)?;
            exponent += 1;
        }
        Ok(exponent)
    }

    /// Returns the distinct monic normal forms of all the products f·g that are not in the ideal.
    /// They are in the order in which they were found, so that later work is the same in every run.
    fn nonzero_products(
        &self,
        left: &[Polynomial],
        right: &[Polynomial],
        budget: &mut Budget,
    ) -> Result<Vec<Polynomial>> {
        let mut seen = HashSet::new();
        let mut products = Vec::new();
        for f in left {
            for g in right {
                let product = self.product(f, g, budget)?;
                if product.is_zero() {
                    continue;
                }
                let product = self.ring.monic(&product);
                if seen.insert(product.clone()) {
                    products.push(product);
                }
            }
        }
        Ok(products)
    }

    /// Returns the product I·J, where `other` generates J.
    pub fn times(&self, other: &[Polynomial], budget: &mut Budget) -> Result<Self> {
        let mut products = Vec::new();
        for f in &self.given {
            for g in other {
                budget.spend(product_work(f, g) + WORK_PER_GENERATOR)?;
                products.push(self.ring.multiply(f, g)?);
            }
        }
        Self::new(self.ring.clone(), products, budget)
    }
}

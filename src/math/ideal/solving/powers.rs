//! The least polynomial of a linear form, and other vectors as polynomials in that form.

use super::factoring::derivative;
use crate::error::Result;
use crate::math::algebra::{Field, IndependentVectors, Integer, Rational, over_one_denominator};
use crate::math::budget::Budget;
use crate::math::ideal::quotient::{Quotient, Vector};

/// The multiples v, t·v, t²·v, … of a vector by a linear form, as far as they are independent.
pub struct Powers {
    vectors: Vec<Vector>,
    independent: IndependentVectors,
    /// The least polynomial in t that sends v to 0.
    pub relation: Vec<Integer>,
}

impl Powers {
    pub fn new(
        quotient: &mut Quotient,
        mut next: Vector,
        form: &[Integer],
        budget: &mut Budget,
    ) -> Result<Self> {
        let mut powers = Self {
            vectors: vec![],
            independent: IndependentVectors::new(&Field::Rationals),
            relation: vec![],
        };
        loop {
            if let Some((lower, lead)) = powers.express(&next, budget)? {
                powers.relation = lower.into_iter().map(|c| -c).chain([lead]).collect();
                return Ok(powers);
            }
            let used = form.iter().enumerate().filter(|(_, c)| !c.is_zero());
            let products = used
                .map(|(x, c)| Ok((c, quotient.times(&next, x, budget)?)))
                .collect::<Result<Vec<_>>>()?;
            powers.vectors.push(next);
            next = quotient
                .combination(&Vec::from_iter(products.iter().map(|(c, v)| ((*c).clone(), v))));
        }
    }

    /// The polynomial in t that gives this vector from v, as numerators and a denominator.
    pub fn express(
        &mut self,
        vector: &Vector,
        budget: &mut Budget,
    ) -> Result<Option<(Vec<Integer>, Integer)>> {
        let Some(found) = self.independent.express_or_keep(&vector.numerators, budget)? else {
            return Ok(None);
        };
        let scaled = |(c, part): (Rational, &Vector)| {
            c * Rational::new(part.denominator.clone(), vector.denominator.clone())
        };
        Ok(Some(over_one_denominator(
            Vec::from_iter(found.into_iter().zip(&self.vectors).map(scaled)).iter(),
        )))
    }

    /// f′(t)·v, where f is the relation.
    pub fn derivative_of_relation(&self, quotient: &Quotient) -> Vector {
        quotient
            .combination(&Vec::from_iter(derivative(&self.relation).into_iter().zip(&self.vectors)))
    }
}

//! The solutions of an ideal that has finitely many: all complex ones over Q, and those in GF(p).

mod ball;
mod factoring;
mod field_points;
mod finite_field;
mod modular;
mod points;
mod powers;
mod roots;
mod surd;
mod values;

pub use factoring::{Factor, factors_in};
pub use field_points::PointsInField;
pub(super) use points::least_polynomial;
pub use surd::Surd;
pub use values::Value;

use super::{Ideal, Size};
use crate::error::{Error, Result};
use crate::math::algebra::{Field, Integer, Order, Rational};
use crate::math::budget::Budget;
use crate::sorting::sort_by;
use num_traits::Signed;
use points::Points;
use std::rc::Rc;

/// The digits of all the solutions take at most 16 MB, since each is written out after the clock has stopped.
const MAX_SOLUTION_BITS: u64 = 128 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Coordinate {
    Exact(Rational),
    /// An irrational number, rounded to the nearest multiple of 10^−places.
    Near(Rational),
}

impl Coordinate {
    pub fn value(&self) -> &Rational {
        let (Self::Exact(value) | Self::Near(value)) = self;
        value
    }

    pub fn is_exact(&self) -> bool {
        matches!(self, Self::Exact(_))
    }
}

#[derive(Clone, Debug)]
pub struct Solution {
    pub point: Vec<Rc<Value>>,
    /// Not counted over GF(p).
    pub multiplicity: Option<Integer>,
}

impl Solution {
    pub fn is_real(&self) -> bool {
        self.point.iter().all(|value| value.is_real)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Solutions {
    /// Over the complex numbers. Not counted over GF(p).
    pub distinct: Option<usize>,
    /// The real ones, or those in GF(p), in ascending order.
    pub points: Vec<Vec<Coordinate>>,
    /// Those again, and then the others.
    pub all: Vec<Solution>,
    /// Enough for different values of a variable to look different, and none to look like 0.
    pub places: usize,
}

impl Solutions {
    pub fn text(&self, coordinate: &Coordinate) -> String {
        if coordinate.is_exact() {
            coordinate.value().to_string()
        } else {
            self.decimal(coordinate.value())
        }
    }

    /// The real and the imaginary part. A rational value is exact, and any other is rounded.
    pub fn parts_text(&self, value: &Value) -> [String; 2] {
        if let Some(rational) = value.rational() {
            return [rational.to_string(), "0".into()];
        }
        let [real, imaginary] = &value.rounded;
        [self.decimal(real), if value.is_real { "0".into() } else { self.decimal(imaginary) }]
    }

    pub fn decimal(&self, rounded: &Rational) -> String {
        let digits =
            values::in_units(rounded, &Integer::from(10).pow(self.places)).abs().to_string();
        let digits = "0".repeat((self.places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = digits.split_at(digits.len() - self.places);
        format!("{}{whole}.{fraction}", if rounded.is_negative() { "-" } else { "" })
    }
}

impl Ideal {
    pub fn solve(&self, budget: &mut Budget) -> Result<Solutions> {
        let (places, mut all) = match (self.size(budget)?, &self.ring.field) {
            (Size::Infinite(_), _) => {
                return Err(Error::limit("The solutions are infinitely many."));
            }
            (Size::Empty, _) => (0, Vec::new()),
            (Size::Finite(total), Field::Rationals) => {
                self.ordered_by(Order::Grevlex, budget)?.complex_solutions(&total, budget)?
            }
            (Size::Finite(_), Field::Prime(p)) => {
                let lex = self.ordered_by(Order::Lex, budget)?;
                let value = |n: Integer| Rc::new(Rational::from(n).into());
                let points = finite_field::points(&lex.ring, p, &lex.basis, budget)?.into_iter();
                (
                    0,
                    points
                        .map(|point| Solution {
                            point: point.into_iter().map(value).collect(),
                            multiplicity: None,
                        })
                        .collect(),
                )
            }
        };
        let values = all.iter().flat_map(|solution| &solution.point);
        if values.map(|value| value.bits() as u64).sum::<u64>() > MAX_SOLUTION_BITS {
            return Err(Error::limit("The solutions’ digits grew past the limit of 16 MB."));
        }
        sort_by(&mut all, |a, b| {
            let by_place = || {
                a.point
                    .iter()
                    .map(|value| &value.rounded)
                    .cmp(b.point.iter().map(|value| &value.rounded))
            };
            b.is_real().cmp(&a.is_real()).then_with(by_place)
        });
        let coordinate = |value: &Rc<Value>| {
            value
                .rational()
                .map_or_else(|| Coordinate::Near(value.rounded[0].clone()), Coordinate::Exact)
        };
        let points = all
            .iter()
            .filter(|solution| solution.is_real())
            .map(|solution| solution.point.iter().map(coordinate).collect());
        Ok(Solutions {
            distinct: (self.ring.field == Field::Rationals).then_some(all.len()),
            points: points.collect(),
            all,
            places,
        })
    }

    fn complex_solutions(
        self,
        total: &Integer,
        budget: &mut Budget,
    ) -> Result<(usize, Vec<Solution>)> {
        let count = self.ring.variables.len();
        let Points { mut roots, found, .. } = Points::of(self, budget)?;
        if found.iter().map(|(_, multiplicity)| multiplicity).sum::<Integer>() != *total {
            return Err(Error::unverified());
        }
        let of_variables =
            Vec::from_iter((0..count).map(|x| found.iter().map(|(point, _)| point[x].0).collect()));
        let (places, values) = values::values(&mut roots, &of_variables, budget)?;
        let values = Vec::from_iter(
            values.into_iter().map(|roots| Vec::from_iter(roots.into_iter().map(Rc::new))),
        );
        let solution = |(point, multiplicity): (Vec<points::Root>, Integer)| Solution {
            point: point.into_iter().map(|(of, k)| values[of][k].clone()).collect(),
            multiplicity: Some(multiplicity),
        };
        Ok((places, found.into_iter().map(solution).collect()))
    }
}

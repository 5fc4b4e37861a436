//! This module solves a system that has finitely many solutions. Over Q it finds all the complex
//! solutions, and over GF(p) it finds those whose coordinates lie in GF(p).

mod ball;
mod dense;
mod factoring;
mod field_points;
mod finite_field;
mod modular;
mod points;
mod powers;
mod roots;
mod splitting;
mod surd;
mod values;
mod zassenhaus;

pub use factoring::{Factor, factors_in};
pub use field_points::PointsInField;
pub(super) use powers::least_polynomial;
pub use surd::Surd;
pub use values::Value;

use super::{Ideal, Size};
use crate::error::{Error, Result};
use crate::limits::{MAX_SOLUTIONS_BYTES, in_megabytes};
use crate::math::algebra::{Field, Integer, Order, Rational};
use crate::math::budget::Budget;
use crate::sorting::sort_by;
use num_traits::Signed;
use points::{Point, Points};
use std::cmp::Ordering;
use std::rc::Rc;
use values::{RoundedRoots, in_units, round_roots};

/// A `Coordinate` is one coordinate of a real solution, or of a solution in GF(p).
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Coordinate {
    Exact(Rational),
    /// This is an irrational number, rounded to the nearest multiple of 10^−places.
    Near(Rational),
}

impl Coordinate {
    fn of(value: &Value) -> Self {
        if let Some(rational) = value.rational() {
            return Self::Exact(rational);
        }
        let [real_part, _] = &value.rounded;
        Self::Near(real_part.clone())
    }

    /// Returns the number, whether it is exact or rounded.
    pub fn value(&self) -> &Rational {
        match self {
            Self::Exact(value) | Self::Near(value) => value,
        }
    }

    /// Returns whether the coordinate is rational, and so was not rounded.
    pub fn is_exact(&self) -> bool {
        matches!(self, Self::Exact(_))
    }
}

/// A `Solution` is a point at which all the polynomials of the ideal vanish.
#[derive(Clone, Debug)]
pub struct Solution {
    /// There is a value for each variable. Solutions with a coordinate in common share its value.
    pub point: Vec<Rc<Value>>,
    /// The multiplicity is `None` over GF(p), where it is not counted.
    pub multiplicity: Option<Integer>,
}

impl Solution {
    /// Returns whether every coordinate is real. The elements of GF(p) count as real.
    pub fn is_real(&self) -> bool {
        self.point.iter().all(|value| value.is_real)
    }

    /// Puts real solutions before the others, and then compares the rounded coordinates in turn.
    fn compare(&self, other: &Self) -> Ordering {
        let real_first = other.is_real().cmp(&self.is_real());
        real_first.then_with(|| self.rounded_coordinates().cmp(other.rounded_coordinates()))
    }

    fn rounded_coordinates(&self) -> impl Iterator<Item = &[Rational; 2]> {
        self.point.iter().map(|value| &value.rounded)
    }
}

/// A `Solutions` lists all the solutions of an ideal, ready to be shown.
#[derive(Clone, Debug, Default)]
pub struct Solutions {
    /// This is the number of distinct complex solutions. It is `None` over GF(p).
    pub distinct: Option<usize>,
    /// These are the real solutions, or those in GF(p), in ascending order.
    pub points: Vec<Vec<Coordinate>>,
    /// This list has the same solutions first, and then those that are not real.
    pub all: Vec<Solution>,
    /// Values are rounded to this many decimal places. They are enough for different values of a
    /// variable to look different, and for no rounded value to look like 0.
    pub places: usize,
}

impl Solutions {
    /// Sorts the solutions, and picks out the real ones. It leaves `distinct` for the caller.
    fn sorted(mut all: Vec<Solution>, places: usize) -> Result<Self> {
        let values = all.iter().flat_map(|solution| &solution.point);
        let bits: u64 = values.map(|value| value.bits() as u64).sum();
        if bits > 8 * MAX_SOLUTIONS_BYTES as u64 {
            let limit = in_megabytes(MAX_SOLUTIONS_BYTES);
            let message = format!("The solutions’ digits grew past the limit of {limit}.");
            return Err(Error::limit(message));
        }
        sort_by(&mut all, Solution::compare);
        let mut points = Vec::new();
        for solution in all.iter().filter(|solution| solution.is_real()) {
            points.push(solution.point.iter().map(|value| Coordinate::of(value)).collect());
        }
        Ok(Self { distinct: None, points, all, places })
    }

    /// Writes an exact coordinate as an integer or a fraction, and a rounded one as a decimal.
    pub fn text(&self, coordinate: &Coordinate) -> String {
        match coordinate {
            Coordinate::Exact(value) => value.to_string(),
            Coordinate::Near(value) => self.decimal(value),
        }
    }

    /// Writes the real and the imaginary part. A rational value is exact, and any other is rounded.
    pub fn parts_text(&self, value: &Value) -> [String; 2] {
        if let Some(rational) = value.rational() {
            return [rational.to_string(), "0".into()];
        }
        let [real, imaginary] = &value.rounded;
        let imaginary_text = if value.is_real { "0".into() } else { self.decimal(imaginary) };
        [self.decimal(real), imaginary_text]
    }

    /// Writes a number as a decimal with exactly `places` digits after the point.
    pub fn decimal(&self, rounded: &Rational) -> String {
        let scale = Integer::from(10).pow(self.places);
        let digits = in_units(rounded, &scale).abs().to_string();
        // At least one digit stands before the point.
        let leading_zeros = (self.places + 1).saturating_sub(digits.len());
        let padded = "0".repeat(leading_zeros) + &digits;
        let (whole, fraction) = padded.split_at(padded.len() - self.places);
        let sign = if rounded.is_negative() { "-" } else { "" };
        format!("{sign}{whole}.{fraction}")
    }
}

impl Ideal {
    /// Finds all the solutions. It fails if there are infinitely many over the algebraic closure.
    pub fn solve(&self, budget: &mut Budget) -> Result<Solutions> {
        let mut solutions = match self.size(budget)? {
            Size::Infinite(_) => return Err(Error::limit("The solutions are infinitely many.")),
            Size::Empty => Solutions::default(),
            Size::Finite(total) => match &self.ring.field {
                Field::Rationals => self.complex_solutions(&total, budget)?,
                Field::Prime(p) => self.solutions_modulo(p, budget)?,
            },
        };
        if self.ring.field == Field::Rationals {
            solutions.distinct = Some(solutions.all.len());
        }
        Ok(solutions)
    }

    fn solutions_modulo(&self, p: &Integer, budget: &mut Budget) -> Result<Solutions> {
        let lex = self.ordered_by(Order::Lex, budget)?;
        let mut all = Vec::new();
        for residues in finite_field::points(&lex.ring, p, &lex.basis, budget)? {
            let values = residues.into_iter().map(|residue| Value::from(Rational::from(residue)));
            all.push(Solution { point: values.map(Rc::new).collect(), multiplicity: None });
        }
        Solutions::sorted(all, 0)
    }

    /// Finds the complex solutions, and checks that their multiplicities add up to `total`.
    fn complex_solutions(&self, total: &Integer, budget: &mut Budget) -> Result<Solutions> {
        let grevlex = self.ordered_by(Order::Grevlex, budget)?;
        let Points { mut roots, found, .. } = Points::of(grevlex, budget)?;
        let counted: Integer = found.iter().map(|point| &point.multiplicity).sum();
        if counted != *total {
            return Err(Error::unverified());
        }

        let mut of_variables = Vec::new();
        for x in 0..self.ring.variables.len() {
            of_variables.push(found.iter().map(|point| point.coordinates[x].polynomial).collect());
        }
        let RoundedRoots { places, values } = round_roots(&mut roots, &of_variables, budget)?;
        let mut shared: Vec<Vec<Rc<Value>>> = Vec::new();
        for of_polynomial in values {
            shared.push(of_polynomial.into_iter().map(Rc::new).collect());
        }

        let mut all = Vec::new();
        for Point { coordinates, multiplicity } in found {
            let values = coordinates.iter().map(|root| shared[root.polynomial][root.index].clone());
            all.push(Solution { point: values.collect(), multiplicity: Some(multiplicity) });
        }
        Solutions::sorted(all, places)
    }
}

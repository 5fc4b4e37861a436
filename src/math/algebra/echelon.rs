//! This module does Gaussian elimination modulo a prime, one vector at a time.
//!
//! Each kept vector becomes a row that has a 1 at its pivot, and 0 at the pivots of all earlier
//! rows. After its entries, a row records the multipliers with which the kept vectors add up to it.
//! So when a new vector is reduced to 0, the same steps show which combination it is.

use super::arithmetic::{Arithmetic, LongResidues, WordResidues};
use super::number::inverse_modulo;
use super::{Field, Integer};
use num_integer::Integer as _;

/// An `Echelon` holds vectors that are linearly independent modulo a prime.
pub trait Echelon {
    /// Returns the multipliers with which the kept vectors add up to this one, if there are any.
    fn express(&self, vector: &[Integer]) -> Option<Vec<Integer>>;

    /// Does the same as `express`, but keeps the vector if there are no such multipliers.
    fn express_or_keep(&mut self, vector: &[Integer]) -> Option<Vec<Integer>>;
}

/// Returns an empty echelon form, with the fastest arithmetic that the prime allows.
pub fn echelon_for(prime: &Integer) -> Box<dyn Echelon> {
    let field = Field::Prime(prime.clone());
    match WordResidues::of(&field) {
        Some(residues) => Box::new(Rows::new(residues, prime)),
        None => Box::new(Rows::new(LongResidues { field }, prime)),
    }
}

struct Row<N> {
    /// The first non-zero entry stands at this place, and it is 1.
    pivot: usize,
    /// The entries come first. The multipliers of the kept vectors follow them.
    numbers: Vec<N>,
}

struct Rows<A: Arithmetic> {
    arithmetic: A,
    prime: Integer,
    rows: Vec<Row<A::Number>>,
}

impl<A: Arithmetic> Rows<A> {
    fn new(arithmetic: A, prime: &Integer) -> Self {
        Self { arithmetic, prime: prime.clone(), rows: Vec::new() }
    }

    /// Adds multiples of the rows to the vector, until it is 0 at every pivot. Returns its entries,
    /// followed by the multipliers of the kept vectors that were added.
    fn reduce(&self, vector: &[Integer]) -> Vec<A::Number> {
        let arithmetic = &self.arithmetic;
        let one = A::Number::from(1);
        let residues = vector.iter().map(|entry| A::number(entry.mod_floor(&self.prime)));
        let mut sums: Vec<A::Number> = residues.collect();
        sums.resize(vector.len() + self.rows.len(), A::Number::default());
        for row in &self.rows {
            let is_non_zero = arithmetic.settle(&mut sums[row.pivot]);
            if !is_non_zero {
                continue;
            }
            let factor = arithmetic.cancel(sums[row.pivot].clone(), &one).factor;
            for (sum, number) in sums[row.pivot..].iter_mut().zip(&row.numbers[row.pivot..]) {
                arithmetic.add_product(sum, &factor, number);
            }
        }
        sums
    }

    /// Returns the place of the first entry that is not 0 modulo the prime.
    fn find_pivot(&self, entries: &mut [A::Number]) -> Option<usize> {
        entries.iter_mut().position(|entry| self.arithmetic.settle(entry))
    }

    /// Returns the multipliers of a vector of this length that was reduced to 0. They are the
    /// negatives of the multipliers that were added to it.
    fn multipliers(&self, mut reduced: Vec<A::Number>, length: usize) -> Vec<Integer> {
        let added = reduced.drain(length..);
        added.map(|multiplier| (-A::integer(multiplier)).mod_floor(&self.prime)).collect()
    }

    /// Makes a new row of a reduced vector that is not 0.
    fn keep(&mut self, mut numbers: Vec<A::Number>, pivot: usize) {
        let lead = A::integer(numbers[pivot].clone()).mod_floor(&self.prime);
        let inverse = A::number(inverse_modulo(&lead, &self.prime));
        // The new vector takes part in its own row with the multiplier 1.
        numbers.push(A::Number::from(1));
        for number in &mut numbers {
            self.arithmetic.scale(number, &inverse);
            self.arithmetic.settle(number);
        }
        self.rows.push(Row { pivot, numbers });
    }
}

impl<A: Arithmetic> Echelon for Rows<A> {
    fn express(&self, vector: &[Integer]) -> Option<Vec<Integer>> {
        let mut reduced = self.reduce(vector);
        if self.find_pivot(&mut reduced[..vector.len()]).is_some() {
            return None;
        }
        Some(self.multipliers(reduced, vector.len()))
    }

    fn express_or_keep(&mut self, vector: &[Integer]) -> Option<Vec<Integer>> {
        let mut reduced = self.reduce(vector);
        if let Some(pivot) = self.find_pivot(&mut reduced[..vector.len()]) {
            self.keep(reduced, pivot);
            return None;
        }
        Some(self.multipliers(reduced, vector.len()))
    }
}

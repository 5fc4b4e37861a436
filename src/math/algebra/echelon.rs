//! Gaussian elimination modulo a prime, one vector at a time.

use super::arithmetic::{Arithmetic, LongResidues, WordResidues};
use super::{Field, Integer, Rational};
use num_integer::Integer as _;

pub trait Echelon {
    /// The multipliers of the kept vectors that give this one. If there are none, it may be kept.
    fn express(&mut self, vector: &[Integer], keep: bool) -> Option<Vec<Integer>>;
}

pub fn echelon_for(prime: &Integer) -> Box<dyn Echelon> {
    let field = Field::Prime(prime.clone());
    match WordResidues::of(&field) {
        Some(arithmetic) => Box::new(Rows { arithmetic, field, rows: Vec::new() }),
        None => Box::new(Rows {
            arithmetic: LongResidues { field: field.clone() },
            field,
            rows: vec![],
        }),
    }
}

struct Rows<A: Arithmetic> {
    arithmetic: A,
    field: Field,
    /// A pivot's place, and a vector with a 1 there, followed by its make-up in the kept vectors.
    rows: Vec<(usize, Vec<A::Number>)>,
}

impl<A: Arithmetic> Echelon for Rows<A> {
    fn express(&mut self, vector: &[Integer], keep: bool) -> Option<Vec<Integer>> {
        let (arithmetic, length, one) = (&self.arithmetic, vector.len(), A::Number::from(1));
        let Field::Prime(prime) = &self.field else { return None };
        let mut row: Vec<_> =
            vector.iter().map(|entry| A::number(entry.mod_floor(prime))).collect();
        row.resize(length + self.rows.len(), A::Number::default());
        for (pivot, kept) in &self.rows {
            if arithmetic.settle(&mut row[*pivot]) {
                let (_, factor) = arithmetic.cancel(row[*pivot].clone(), &one);
                for (sum, entry) in row[*pivot..].iter_mut().zip(&kept[*pivot..]) {
                    arithmetic.add_product(sum, &factor, entry);
                }
            }
        }
        let Some(pivot) = row[..length].iter_mut().position(|sum| arithmetic.settle(sum)) else {
            let negated = |sum| (-A::integer(sum)).mod_floor(prime);
            return Some(row.drain(length..).map(negated).collect());
        };
        if keep {
            let lead = Rational::from_integer(A::integer(row[pivot].clone()).mod_floor(prime));
            let inverse = A::number(self.field.invert(&lead).to_integer());
            row.push(one);
            for entry in &mut row {
                arithmetic.scale(entry, &inverse);
                arithmetic.settle(entry);
            }
            self.rows.push((pivot, row));
        }
        None
    }
}

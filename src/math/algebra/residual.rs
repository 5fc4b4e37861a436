//! The residual of Dixon's method is a vector of integers that is divided by a prime p many times.
//!
//! It is written in base p, so that each division only drops the lowest place of every entry.

use super::Integer;
use dashu_int::ops::DivRemAssign;

/// This is the greatest prime below 2²⁶. With it, a place has room for 2,048 products of two digits.
pub const FIRST_PRIME: i32 = 67_108_859;
/// A carry is made after this many products, before a place can overflow.
const MOST_PRODUCTS: usize = 2_000;

/// Writes a vector in base `prime`. The list has the lowest digit of each entry, then the next
/// digit of each entry, and so on. Every digit has the sign of its entry.
pub fn in_base(vector: &[Integer], prime: i32) -> Vec<i32> {
    let mut rest = vector.to_vec();
    let mut digits = Vec::new();
    while rest.iter().any(|entry| !entry.is_zero()) {
        for entry in &mut rest {
            let digit = entry.div_rem_assign(prime);
            digits.push(digit);
        }
    }
    digits
}

/// A `Residual` is a vector in base p whose carries are put off, so a place may exceed p.
pub struct Residual {
    prime: i64,
    /// The vector has this many entries.
    entries: usize,
    /// The places are laid out as the digits of `in_base` are.
    places: Vec<i64>,
    /// This many products have been subtracted from a place since the last carry.
    products: usize,
}

impl Residual {
    /// Writes the vector in base `prime`, which must be at most `FIRST_PRIME`.
    pub fn new(vector: &[Integer], prime: i32) -> Self {
        let places = in_base(vector, prime).into_iter().map(i64::from).collect();
        Self { prime: prime.into(), entries: vector.len(), places, products: 0 }
    }

    /// Returns a vector of small integers that is congruent to this one modulo p.
    pub fn lowest(&self) -> Vec<Integer> {
        let mut residues = Vec::with_capacity(self.entries);
        for at in 0..self.entries {
            // A vector of zeros may have no places at all.
            let place = self.places.get(at).copied().unwrap_or(0);
            residues.push(Integer::from(place % self.prime));
        }
        residues
    }

    /// Subtracts a multiple of a vector that `in_base` wrote. The factor `times` must be one digit.
    pub fn subtract(&mut self, digits: &[i32], times: i32) {
        if self.products == MOST_PRODUCTS {
            self.carry();
        }
        self.products += 1;
        self.lengthen_to(digits.len());
        for (place, &digit) in self.places.iter_mut().zip(digits) {
            *place -= i64::from(digit) * i64::from(times);
        }
    }

    /// Divides the vector by p. Every entry must be a multiple of p.
    pub fn divide_by_prime(&mut self) {
        self.lengthen_to(2 * self.entries);
        for at in 0..self.entries {
            self.places[at + self.entries] += self.places[at] / self.prime;
        }
        self.places.drain(..self.entries);
    }

    /// Adds empty places until there are at least `length` of them.
    fn lengthen_to(&mut self, length: usize) {
        self.places.resize(length.max(self.places.len()), 0);
    }

    /// Makes the carries, so that every place holds a single digit again.
    fn carry(&mut self) {
        self.products = 0;
        let mut at = 0;
        while at < self.places.len() {
            let carried = self.places[at] / self.prime;
            if carried != 0 {
                let power = at / self.entries;
                self.lengthen_to((power + 2) * self.entries);
                self.places[at] -= carried * self.prime;
                self.places[at + self.entries] += carried;
            }
            at += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thousands_of_the_greatest_products_are_subtracted_exactly() {
        let prime = Integer::from(FIRST_PRIME);
        let greatest: Integer = prime.pow(3) - 1;
        let column = [greatest.clone(), -greatest, 0.into()];
        let mut expected = vec![Integer::from(5), -prime.pow(6), 1.into()];
        let mut residual = Residual::new(&expected, FIRST_PRIME);
        for _ in 0..9_000 {
            residual.subtract(&in_base(&column, FIRST_PRIME), FIRST_PRIME - 1);
            for (entry, part) in expected.iter_mut().zip(&column) {
                *entry -= part * (&prime - 1);
            }
        }
        for _ in 0..8 {
            let lowest = residual.lowest();
            residual.subtract(&in_base(&lowest, FIRST_PRIME), 1);
            residual.divide_by_prime();
            for (entry, digit) in expected.iter_mut().zip(lowest) {
                assert!(((&*entry - &digit) % &prime).is_zero());
                *entry = (&*entry - digit) / &prime;
            }
        }
        assert!(expected.iter().all(Integer::is_zero));
    }
}

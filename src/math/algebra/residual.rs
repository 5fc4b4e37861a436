//! A vector of integers written in base p, so that dividing it by p only drops its lowest place.

use super::Integer;
use dashu_int::ops::DivRemAssign;

/// The greatest prime below 2²⁶. A place then has room for 2,048 products of two digits.
pub const FIRST_PRIME: i32 = 67_108_859;
const MOST_PRODUCTS: usize = 2_000;

/// The lowest digit of each entry, then the next of each, and so on. Digits have their entry's sign.
pub fn in_base(vector: &[Integer], prime: i32) -> Vec<i32> {
    let (mut rest, mut digits) = (vector.to_vec(), Vec::new());
    while rest.iter().any(|entry| !entry.is_zero()) {
        digits.extend(rest.iter_mut().map(|entry| entry.div_rem_assign(prime)));
    }
    digits
}

pub struct Residual {
    prime: i64,
    entries: usize,
    places: Vec<i64>,
    /// How many products have been subtracted since the last carry.
    products: usize,
}

impl Residual {
    pub fn new(vector: &[Integer], prime: i32) -> Self {
        let places = in_base(vector, prime).into_iter().map(i64::from).collect();
        Self { prime: prime.into(), entries: vector.len(), places, products: 0 }
    }

    /// Congruent to the vector modulo p.
    pub fn lowest(&self) -> Vec<Integer> {
        (0..self.entries)
            .map(|at| self.places.get(at).map_or(0, |place| place % self.prime).into())
            .collect()
    }

    pub fn subtract(&mut self, digits: &[i32], times: i32) {
        if self.products == MOST_PRODUCTS {
            self.carry();
        }
        self.products += 1;
        self.reach(digits.len());
        for (place, &digit) in self.places.iter_mut().zip(digits) {
            *place -= i64::from(digit) * i64::from(times);
        }
    }

    /// The vector is a multiple of p.
    pub fn divide_by_prime(&mut self) {
        self.reach(2 * self.entries);
        for at in 0..self.entries {
            self.places[at + self.entries] += self.places[at] / self.prime;
        }
        self.places.drain(..self.entries);
    }

    fn reach(&mut self, length: usize) {
        self.places.resize(length.max(self.places.len()), 0);
    }

    fn carry(&mut self) {
        self.products = 0;
        let mut at = 0;
        while at < self.places.len() {
            let carried = self.places[at] / self.prime;
            if carried != 0 {
                self.reach((at / self.entries + 2) * self.entries);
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
            expected
                .iter_mut()
                .zip(&column)
                .for_each(|(entry, part)| *entry -= part * (&prime - 1));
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

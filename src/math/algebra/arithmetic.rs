//! The coefficient arithmetic of the inner loops: machine words where the prime allows, else integers.

use super::{Digits, Field, Integer, Polynomial, Rational, make_coprime, over_one_denominator};
use dashu_int::ops::{BitTest, Gcd};
use num_integer::Integer as _;

/// Polynomials are held up to a non-zero factor, since every remainder ends up monic.
pub trait Arithmetic {
    type Number: Clone + Default + From<u8>;

    fn number(residue: Integer) -> Self::Number;

    fn integer(number: Self::Number) -> Integer;

    fn prepare(&self, f: &Polynomial) -> Vec<Self::Number>;

    /// Finishes a sum, and says whether it is non-zero.
    fn settle(&self, sum: &mut Self::Number) -> bool;

    /// The numbers s (none if 1) and m for which s·target + m·lead = 0.
    fn cancel(
        &self,
        target: Self::Number,
        lead: &Self::Number,
    ) -> (Option<Self::Number>, Self::Number);

    fn add_product(&self, sum: &mut Self::Number, a: &Self::Number, b: &Self::Number);

    fn scale(&self, number: &mut Self::Number, factor: &Self::Number);

    /// Divides the numbers by their common factor, where that makes them smaller.
    fn shrink(&self, _numbers: &mut [Self::Number]) {}

    fn words(number: &Self::Number) -> usize;

    /// The fractions need not be in lowest terms.
    fn monic(&self, numbers: Vec<Self::Number>) -> Vec<Rational>;
}

fn monic_residues(field: &Field, numbers: impl Iterator<Item = Integer>) -> Vec<Rational> {
    let residues: Vec<_> = numbers.map(|n| field.integer(n)).collect();
    let Some(inverse) = residues.first().map(|lead| field.invert(lead)) else { return residues };
    residues.iter().map(|residue| field.multiply(residue, &inverse)).collect()
}

/// Residues of a prime below 2³¹. Sums stay below p² and are reduced only when they are read.
pub struct WordResidues {
    pub prime: u64,
}

impl WordResidues {
    pub fn of(field: &Field) -> Option<Self> {
        let Field::Prime(p) = field else { return None };
        Some(Self { prime: i32::try_from(p).ok()? as u64 })
    }

    fn made_monic(&self, mut numbers: Vec<u64>) -> Vec<u64> {
        if let Some(&lead) = numbers.first().filter(|&&lead| lead != 1) {
            let inverse = (lead as i64).extended_gcd(&(self.prime as i64)).x;
            let inverse = inverse.rem_euclid(self.prime as i64) as u64;
            numbers.iter_mut().for_each(|number| *number = *number * inverse % self.prime);
        }
        numbers
    }
}

impl Arithmetic for WordResidues {
    type Number = u64;

    fn number(residue: Integer) -> u64 {
        u64::try_from(residue).expect("a residue is below the prime")
    }

    fn integer(number: u64) -> Integer {
        number.into()
    }

    fn prepare(&self, f: &Polynomial) -> Vec<u64> {
        let residues = f.monomials().iter().map(|m| Self::number(m.coefficient.numer().clone()));
        self.made_monic(residues.collect())
    }

    fn settle(&self, sum: &mut u64) -> bool {
        *sum %= self.prime;
        *sum != 0
    }

    fn cancel(&self, target: u64, _monic: &u64) -> (Option<u64>, u64) {
        (None, self.prime - target)
    }

    #[inline]
    fn add_product(&self, sum: &mut u64, a: &u64, b: &u64) {
        let total = *sum + a * b;
        *sum = total.min(total.wrapping_sub(self.prime * self.prime));
    }

    fn scale(&self, number: &mut u64, factor: &u64) {
        *number = *number % self.prime * factor;
    }

    fn words(_: &u64) -> usize {
        1
    }

    fn monic(&self, numbers: Vec<u64>) -> Vec<Rational> {
        self.made_monic(numbers).into_iter().map(|n| Rational::from_integer(n.into())).collect()
    }
}

/// Residues of a large prime.
pub struct LongResidues {
    pub field: Field,
}

impl Arithmetic for LongResidues {
    type Number = Integer;

    fn number(residue: Integer) -> Integer {
        residue
    }

    fn integer(number: Integer) -> Integer {
        number
    }

    fn prepare(&self, f: &Polynomial) -> Vec<Integer> {
        let monic = monic_residues(
            &self.field,
            f.monomials().iter().map(|m| m.coefficient.numer().clone()),
        );
        monic.iter().map(Rational::to_integer).collect()
    }

    fn settle(&self, sum: &mut Integer) -> bool {
        if let Field::Prime(p) = &self.field {
            *sum %= p;
        }
        !sum.is_zero()
    }

    fn cancel(&self, target: Integer, _monic: &Integer) -> (Option<Integer>, Integer) {
        (None, -target)
    }

    #[inline]
    fn add_product(&self, sum: &mut Integer, a: &Integer, b: &Integer) {
        *sum += a * b;
    }

    fn scale(&self, number: &mut Integer, factor: &Integer) {
        *number *= factor;
    }

    fn words(number: &Integer) -> usize {
        number.bit_len() / 64 + 1
    }

    fn monic(&self, numbers: Vec<Integer>) -> Vec<Rational> {
        monic_residues(&self.field, numbers.into_iter())
    }
}

/// Over Q, with the denominators cleared.
pub struct FractionFree;

impl Arithmetic for FractionFree {
    type Number = Digits;

    fn number(residue: Integer) -> Digits {
        (&residue).into()
    }

    fn integer(number: Digits) -> Integer {
        number.integer()
    }

    fn prepare(&self, f: &Polynomial) -> Vec<Digits> {
        let (mut numbers, _) = over_one_denominator(f.monomials().iter().map(|m| &m.coefficient));
        make_coprime(&mut numbers);
        numbers.iter().map(Digits::from).collect()
    }

    fn settle(&self, sum: &mut Digits) -> bool {
        sum.carry();
        !sum.is_zero()
    }

    fn cancel(&self, target: Digits, lead: &Digits) -> (Option<Digits>, Digits) {
        let lead = lead.clone().integer();
        if lead.is_one() {
            return (None, target.negated());
        }
        let target = target.integer();
        let (quotient, remainder) = target.div_rem(&lead);
        if remainder.is_zero() {
            return (None, Self::number(-quotient));
        }
        let common = Integer::from(Gcd::gcd(&remainder, &lead)) * lead.signum();
        (Some(Self::number(lead / &common)), Self::number(-target / common))
    }

    #[inline]
    fn add_product(&self, sum: &mut Digits, a: &Digits, b: &Digits) {
        sum.add_product(a, b);
    }

    fn scale(&self, number: &mut Digits, factor: &Digits) {
        let mut old = std::mem::take(number);
        old.carry();
        number.add_product(&old, factor);
    }

    fn shrink(&self, numbers: &mut [Digits]) {
        let mut integers =
            Vec::from_iter(numbers.iter_mut().map(|number| std::mem::take(number).integer()));
        make_coprime(&mut integers);
        numbers.iter_mut().zip(&integers).for_each(|(number, integer)| *number = integer.into());
    }

    fn words(number: &Digits) -> usize {
        number.words()
    }

    fn monic(&self, numbers: Vec<Digits>) -> Vec<Rational> {
        let mut numbers = Vec::from_iter(numbers.into_iter().map(Digits::integer));
        make_coprime(&mut numbers);
        let lead = numbers.first().cloned().unwrap_or(Integer::ONE);
        numbers.into_iter().map(|number| Rational::new_raw(number, lead.clone())).collect()
    }
}

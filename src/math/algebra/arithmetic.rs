//! The inner loops do their arithmetic on coefficients through the `Arithmetic` trait.
//!
//! There are three kinds: machine words for a small prime, long integers for a large prime, and
//! integers without denominators for Q.

use super::digits::Digits;
use super::number::word_count;
use super::{Field, Integer, Polynomial, Rational, make_coprime, over_one_denominator};
use dashu_int::ops::Gcd;
use num_integer::Integer as _;
use std::mem::take;

/// An `Arithmetic` holds the coefficients of a division in the form that is fastest for its field.
///
/// A polynomial is held only up to a non-zero factor, because every remainder is made monic in the
/// end. A sum may put off its carries or its reduction modulo p, until `settle` is called.
pub trait Arithmetic {
    /// A `Number` is one coefficient. Its default is 0.
    type Number: Clone + Default + From<u8>;

    /// Converts an integer to a number. Modulo a prime, the integer must be a residue already.
    fn number(integer: Integer) -> Self::Number;

    /// Converts a number to an integer, without reducing it modulo the prime.
    fn integer(number: Self::Number) -> Integer;

    /// Returns the coefficients of a non-zero constant times `f`. Modulo a prime, the first is 1.
    fn prepare(&self, f: &Polynomial) -> Vec<Self::Number>;

    /// Does the work that a sum has put off, and returns whether the sum is non-zero.
    fn settle(&self, sum: &mut Self::Number) -> bool;

    /// Finds how to cancel the settled coefficient `target` with a divisor whose leading
    /// coefficient is `lead`. Modulo a prime, `lead` must be 1.
    fn cancel(&self, target: Self::Number, lead: &Self::Number) -> Cancellation<Self::Number>;

    /// Adds a·b to the sum. Both factors must be settled.
    fn add_product(&self, sum: &mut Self::Number, a: &Self::Number, b: &Self::Number);

    /// Multiplies the number by a settled factor, and leaves it unsettled.
    fn scale(&self, number: &mut Self::Number, factor: &Self::Number);

    /// Divides the numbers by their common factor, where that makes them smaller.
    fn shrink(&self, _numbers: &mut [Self::Number]) {}

    /// Returns the size of the number in words of 64 bits.
    fn words(number: &Self::Number) -> usize;

    /// Divides all numbers by the first. The fractions need not be in lowest terms.
    fn monic(&self, numbers: Vec<Self::Number>) -> Vec<Rational>;
}

/// A `Cancellation` holds two numbers for which scale·target + factor·lead = 0.
pub struct Cancellation<N> {
    /// The dividend is multiplied by this number. `None` stands for 1.
    pub scale: Option<N>,
    /// The divisor is multiplied by this number, and then added to the dividend.
    pub factor: N,
}

/// `WordResidues` computes modulo a prime p below 2³¹. A sum stays below p², and is reduced modulo
/// p only when it is read.
pub struct WordResidues {
    pub prime: u64,
}

impl WordResidues {
    /// Returns the arithmetic of the field, or `None` if the field is Q or its prime is too large.
    pub fn of(field: &Field) -> Option<Self> {
        let Field::Prime(p) = field else { return None };
        let prime = i32::try_from(p).ok()?;
        Some(Self { prime: prime as u64 })
    }

    fn invert(&self, residue: u64) -> u64 {
        let prime = self.prime as i64;
        let inverse = (residue as i64).extended_gcd(&prime).x;
        inverse.rem_euclid(prime) as u64
    }

    /// Divides all numbers by the first.
    fn make_monic(&self, numbers: &mut [u64]) {
        let Some(&lead) = numbers.first() else { return };
        if lead == 1 {
            return;
        }
        let inverse = self.invert(lead);
        for number in numbers {
            *number = *number * inverse % self.prime;
        }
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
        let mut numbers: Vec<u64> = residues_of(f).map(Self::number).collect();
        self.make_monic(&mut numbers);
        numbers
    }

    fn settle(&self, sum: &mut u64) -> bool {
        *sum %= self.prime;
        *sum != 0
    }

    fn cancel(&self, target: u64, _lead: &u64) -> Cancellation<u64> {
        Cancellation { scale: None, factor: self.prime - target }
    }

    #[inline]
    fn add_product(&self, sum: &mut u64, a: &u64, b: &u64) {
        let total = *sum + a * b;
        // If the total is below p², the difference wraps round to a huge number. So the minimum
        // subtracts p² exactly when it fits, and needs no branch.
        let lowered = total.wrapping_sub(self.prime * self.prime);
        *sum = total.min(lowered);
    }

    fn scale(&self, number: &mut u64, factor: &u64) {
        *number = *number % self.prime * factor;
    }

    fn words(_: &u64) -> usize {
        1
    }

    fn monic(&self, mut numbers: Vec<u64>) -> Vec<Rational> {
        self.make_monic(&mut numbers);
        numbers.into_iter().map(|number| Rational::from_integer(number.into())).collect()
    }
}

/// Returns the coefficients of a polynomial over GF(p), which are all integers.
fn residues_of(f: &Polynomial) -> impl Iterator<Item = Integer> {
    f.monomials().iter().map(|monomial| monomial.coefficient.numer().clone())
}

/// `LongResidues` computes modulo a prime that is too large for `WordResidues`.
pub struct LongResidues {
    pub field: Field,
}

impl LongResidues {
    /// Reduces the numbers modulo the prime, and divides them all by the first.
    fn monic_residues(&self, numbers: impl Iterator<Item = Integer>) -> Vec<Rational> {
        let residues: Vec<Rational> = numbers.map(|number| self.field.integer(number)).collect();
        let Some(lead) = residues.first() else { return residues };
        let inverse = self.field.invert(lead);
        residues.iter().map(|residue| self.field.multiply(residue, &inverse)).collect()
    }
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
        let monic = self.monic_residues(residues_of(f));
        monic.iter().map(Rational::to_integer).collect()
    }

    fn settle(&self, sum: &mut Integer) -> bool {
        if let Field::Prime(p) = &self.field {
            *sum %= p;
        }
        !sum.is_zero()
    }

    fn cancel(&self, target: Integer, _lead: &Integer) -> Cancellation<Integer> {
        Cancellation { scale: None, factor: -target }
    }

    #[inline]
    fn add_product(&self, sum: &mut Integer, a: &Integer, b: &Integer) {
        *sum += a * b;
    }

    fn scale(&self, number: &mut Integer, factor: &Integer) {
        *number *= factor;
    }

    fn words(number: &Integer) -> usize {
        word_count(number)
    }

    fn monic(&self, numbers: Vec<Integer>) -> Vec<Rational> {
        self.monic_residues(numbers.into_iter())
    }
}

/// `FractionFree` computes over Q with integers alone. It clears the denominators at the start, and
/// multiplies the dividend wherever a step would need a fraction.
pub struct FractionFree;

impl Arithmetic for FractionFree {
    type Number = Digits;

    fn number(integer: Integer) -> Digits {
        Digits::from(&integer)
    }

    fn integer(number: Digits) -> Integer {
        number.into_integer()
    }

    fn prepare(&self, f: &Polynomial) -> Vec<Digits> {
        let coefficients = f.monomials().iter().map(|monomial| &monomial.coefficient);
        let (mut numerators, _) = over_one_denominator(coefficients);
        make_coprime(&mut numerators);
        numerators.iter().map(Digits::from).collect()
    }

    fn settle(&self, sum: &mut Digits) -> bool {
        sum.carry();
        !sum.is_zero()
    }

    fn cancel(&self, target: Digits, lead: &Digits) -> Cancellation<Digits> {
        let lead = lead.clone().into_integer();
        if lead.is_one() {
            return Cancellation { scale: None, factor: target.negated() };
        }
        let target = target.into_integer();
        let (quotient, remainder) = target.div_rem(&lead);
        if remainder.is_zero() {
            return Cancellation { scale: None, factor: Self::number(-quotient) };
        }
        // This is the gcd of the target and the lead, with the sign that makes the scale positive.
        let common = Integer::from(Gcd::gcd(&remainder, &lead)) * lead.signum();
        let scale = Self::number(lead / &common);
        let factor = Self::number(-target / common);
        Cancellation { scale: Some(scale), factor }
    }

    #[inline]
    fn add_product(&self, sum: &mut Digits, a: &Digits, b: &Digits) {
        sum.add_product(a, b);
    }

    fn scale(&self, number: &mut Digits, factor: &Digits) {
        let mut old = take(number);
        old.carry();
        number.add_product(&old, factor);
    }

    fn shrink(&self, numbers: &mut [Digits]) {
        let mut integers: Vec<Integer> =
            numbers.iter_mut().map(|number| take(number).into_integer()).collect();
        make_coprime(&mut integers);
        for (number, integer) in numbers.iter_mut().zip(&integers) {
            *number = Digits::from(integer);
        }
    }

    fn words(number: &Digits) -> usize {
        number.words()
    }

    fn monic(&self, numbers: Vec<Digits>) -> Vec<Rational> {
        let mut integers: Vec<Integer> = numbers.into_iter().map(Digits::into_integer).collect();
        make_coprime(&mut integers);
        let lead = integers.first().cloned().unwrap_or(Integer::ONE);
        integers.into_iter().map(|integer| Rational::new_raw(integer, lead.clone())).collect()
    }
}

//! Monomials and polynomials are plain values here. Their arithmetic belongs to the `Ring`.

use super::{Order, Rational, Term, bit_size};
use num_traits::{One, Zero};

/// A monomial is counted as this many bytes, before its exponents and the digits of its coefficient.
const BYTES_PER_MONOMIAL: usize = 64;

/// A `Monomial` is a term with a non-zero coefficient.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Monomial {
    pub coefficient: Rational,
    pub term: Term,
}

impl Monomial {
    /// Estimates the memory that the monomial takes.
    pub fn bytes(&self) -> usize {
        BYTES_PER_MONOMIAL + size_of_val(self.term.exponents()) + self.coefficient_bytes()
    }

    fn coefficient_bytes(&self) -> usize {
        bit_size(&self.coefficient) / 8
    }
}

impl From<Term> for Monomial {
    fn from(term: Term) -> Self {
        Self { coefficient: Rational::one(), term }
    }
}

/// A `Polynomial` is a sum of monomials with distinct terms. They are sorted by the order of its
/// ring, with the greatest first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Polynomial(Vec<Monomial>);

impl Polynomial {
    /// Returns the polynomial 0, which has no monomials.
    pub fn zero() -> Self {
        Self(Vec::new())
    }

    /// Makes a polynomial of non-zero monomials whose terms fall strictly. Every polynomial of
    /// several terms is built here, or is part of one that was, so a debug build checks them all.
    pub(super) fn from_sorted(order: &Order, monomials: Vec<Monomial>) -> Self {
        debug_assert!(
            monomials
                .is_sorted_by(|a, b| order.compare(a.term.exponents(), b.term.exponents()).is_gt()),
            "terms must fall strictly"
        );
        debug_assert!(monomials.iter().all(|m| !m.coefficient.is_zero()), "a coefficient is 0");
        Self(monomials)
    }

    /// Returns the monomials, with the greatest first.
    pub fn monomials(&self) -> &[Monomial] {
        &self.0
    }

    /// Takes the polynomial apart into its monomials, with the greatest first.
    pub fn into_monomials(self) -> Vec<Monomial> {
        self.0
    }

    /// Returns the terms without their coefficients, with the greatest first.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.0.iter().map(|monomial| &monomial.term)
    }

    /// Returns the number of terms.
    pub fn term_count(&self) -> usize {
        self.0.len()
    }

    /// Returns whether this is the polynomial 0.
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// Returns whether no variable occurs. The polynomial 0 is constant too.
    pub fn is_constant(&self) -> bool {
        self.0.first().is_none_or(|monomial| monomial.term.is_one())
    }

    /// Returns the leading monomial, which includes the coefficient. The polynomial must not be 0.
    pub fn lm(&self) -> &Monomial {
        &self.0[0]
    }

    /// Returns the leading term, which has no coefficient. The polynomial must not be 0.
    pub fn lt(&self) -> &Term {
        &self.lm().term
    }

    /// Returns the leading coefficient. The polynomial must not be 0.
    pub fn lc(&self) -> &Rational {
        &self.lm().coefficient
    }

    /// Returns the polynomial without its leading monomial.
    pub fn tail(&self) -> Self {
        Self(self.0.iter().skip(1).cloned().collect())
    }

    /// Returns the highest total degree of a term. For the polynomial 0, it returns 0.
    pub fn degree(&self) -> u64 {
        self.terms().map(Term::degree).max().unwrap_or(0)
    }

    /// Returns the number of bits in the longest coefficient.
    pub fn coefficient_bits(&self) -> usize {
        self.0.iter().map(|monomial| bit_size(&monomial.coefficient)).max().unwrap_or(0)
    }

    /// Estimates the memory that the polynomial takes.
    pub fn bytes(&self) -> usize {
        self.0.iter().map(Monomial::bytes).sum()
    }

    /// Estimates the memory that the product of the polynomial and a monomial would take.
    pub fn bytes_times(&self, by: &Monomial) -> usize {
        let growth = self.term_count().saturating_mul(by.coefficient_bytes());
        self.bytes().saturating_add(growth)
    }

    /// Estimates the work of one pass of arithmetic over the polynomial, in the units of a `Budget`.
    pub fn work(&self) -> usize {
        let words = self.coefficient_bits() / 64;
        let work_per_monomial = words.saturating_mul(words + 20).saturating_add(40);
        (self.term_count() + 1).saturating_mul(work_per_monomial)
    }
}

impl From<Monomial> for Polynomial {
    fn from(monomial: Monomial) -> Self {
        debug_assert!(!monomial.coefficient.is_zero(), "a coefficient is 0");
        Self(vec![monomial])
    }
}

impl From<Term> for Polynomial {
    fn from(term: Term) -> Self {
        Monomial::from(term).into()
    }
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use crate::math::algebra::{Field, Order, Rational, Ring, Term};

    #[test]
    #[should_panic(expected = "terms must fall strictly")]
    fn a_polynomial_sorted_by_another_order_is_caught() {
        let lex = Ring::plain(2, Order::Lex, Field::Rationals);
        let f = lex.add(&Term::new(&[1, 0]).into(), &Term::new(&[0, 2]).into());
        lex.ordered_by(Order::Grlex).negate(&f);
    }

    #[test]
    #[should_panic(expected = "a coefficient is 0")]
    fn a_vanishing_coefficient_is_caught() {
        let ring = Ring::plain(1, Order::Lex, Field::Prime(2.into()));
        ring.scale(&ring.one(), &Rational::from_integer(2.into()));
    }
}

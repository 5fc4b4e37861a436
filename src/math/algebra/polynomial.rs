//! Polynomials as values. Their arithmetic belongs to the `Ring`.

use super::{Order, Rational, Term, bit_size};
use num_traits::{One, Zero};

/// A term with a non-zero coefficient.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Monomial {
    pub coefficient: Rational,
    pub term: Term,
}

impl Monomial {
    /// An estimate of the memory that it takes.
    pub fn bytes(&self) -> usize {
        64 + 4 * self.term.exponents().len() + bit_size(&self.coefficient) / 8
    }
}

impl From<Term> for Monomial {
    fn from(term: Term) -> Self {
        Self { coefficient: Rational::one(), term }
    }
}

/// Monomials with distinct terms, greatest first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Polynomial(Vec<Monomial>);

impl Polynomial {
    pub fn zero() -> Self {
        Self(Vec::new())
    }

    /// Every polynomial of several terms is built here, or is part of one that was.
    pub(super) fn from_sorted(order: &Order, monomials: Vec<Monomial>) -> Self {
        debug_assert!(
            monomials
                .is_sorted_by(|a, b| order.compare(a.term.exponents(), b.term.exponents()).is_gt()),
            "terms must fall strictly"
        );
        debug_assert!(monomials.iter().all(|m| !m.coefficient.is_zero()), "a coefficient is 0");
        Self(monomials)
    }

    pub fn monomials(&self) -> &[Monomial] {
        &self.0
    }

    pub fn into_monomials(self) -> Vec<Monomial> {
        self.0
    }

    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.0.iter().map(|monomial| &monomial.term)
    }

    pub fn term_count(&self) -> usize {
        self.0.len()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_constant(&self) -> bool {
        self.0.first().is_none_or(|monomial| monomial.term.is_one())
    }

    /// The leading monomial of a non-zero polynomial.
    pub fn lm(&self) -> &Monomial {
        &self.0[0]
    }

    pub fn lt(&self) -> &Term {
        &self.lm().term
    }

    pub fn lc(&self) -> &Rational {
        &self.lm().coefficient
    }

    /// Everything but the leading monomial.
    pub fn tail(&self) -> Self {
        Self(self.0.iter().skip(1).cloned().collect())
    }

    pub fn degree(&self) -> u64 {
        self.terms().map(Term::degree).max().unwrap_or(0)
    }

    /// The size of the largest coefficient.
    pub fn coefficient_bits(&self) -> usize {
        self.0.iter().map(|monomial| bit_size(&monomial.coefficient)).max().unwrap_or(0)
    }

    /// An estimate of the memory that it takes.
    pub fn bytes(&self) -> usize {
        self.0.iter().map(Monomial::bytes).sum()
    }

    /// An estimate of the memory that its product with a monomial would take.
    pub fn bytes_times(&self, by: &Monomial) -> usize {
        let growth = self.0.len().saturating_mul(bit_size(&by.coefficient) / 8);
        self.bytes().saturating_add(growth)
    }

    /// An estimate of the cost of one pass of arithmetic over it, in a `Budget`'s units.
    pub fn work(&self) -> usize {
        let words = self.coefficient_bits() / 64;
        (self.0.len() + 1).saturating_mul(words.saturating_mul(words + 20).saturating_add(40))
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

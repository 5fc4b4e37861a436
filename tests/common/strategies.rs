//! Rings, terms, polynomials and systems that shrink.
//!
//! Terms and polynomials are drawn apart from their ring, and put into it afterwards. So the ring
//! can shrink without the rest being drawn again.

use super::{ORDERS, ring};
use proptest::array::{uniform3, uniform4};
use proptest::bool::weighted;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use staircase::math::algebra::{Monomial, Order, Polynomial, Ring, Term};
use std::fmt;
use std::ops::RangeInclusive;

/// Drawn with a length in `lengths`, but a failure may shrink it to `least` items.
pub fn lists<S: Strategy>(
    items: S,
    lengths: RangeInclusive<usize>,
    least: usize,
) -> impl Strategy<Value = Vec<S::Value>> {
    // Each flag is drawn as true, and shrinks to false.
    vec((weighted(1.0), items), lengths).prop_map(move |mut flagged| {
        while let Some(at) = flagged.iter().position(|(is_kept, _)| !is_kept)
            && flagged.len() > least
        {
            flagged.remove(at);
        }
        flagged.into_iter().map(|(_, item)| item).collect()
    })
}

/// In two or three variables, with every kind of order and of coefficient arithmetic.
pub fn rings() -> impl Strategy<Value = Ring> {
    let primes = select(&[0, 0, 2, 7, 32003, 2_147_483_647, 18_446_744_073_709_551_557][..]);
    (2..=3usize, 0..5usize, uniform3(0..4i64), primes).prop_map(|(count, kind, weights, prime)| {
        let order = match kind {
            3 => Order::Weights(weights[..count].to_vec()),
            4 if count == 2 => Order::Matrix(vec![vec![1, 2], vec![-1, 0]]),
            _ => ORDERS[kind % 3].clone(),
        };
        ring(count, order, prime)
    })
}

/// A prime of 0 gives Q.
pub fn rings_among(
    variables: RangeInclusive<usize>,
    orders: &[Order],
    primes: &[u64],
) -> impl Strategy<Value = Ring> + use<> {
    (variables, select(orders.to_vec()), select(primes.to_vec()))
        .prop_map(|(variables, order, prime)| ring(variables, order, prime))
}

/// A term for any ring, which takes as many exponents as it has variables.
#[derive(Clone, Copy, Debug)]
pub struct Exponents(pub [u32; 4]);

impl Exponents {
    pub fn term(self, ring: &Ring) -> Term {
        Term::new(&self.0[..ring.variables.len()])
    }
}

pub fn terms_of(exponent: impl Strategy<Value = u32>) -> impl Strategy<Value = Exponents> {
    uniform4(exponent).prop_map(Exponents)
}

/// A polynomial for any ring.
#[derive(Clone, Debug)]
pub struct Sum(Vec<(i64, Exponents)>);

impl Sum {
    /// Never 0: if everything cancels, the first term stands alone.
    pub fn polynomial(&self, ring: &Ring) -> Polynomial {
        let monomial = |&(coefficient, exponents): &(i64, Exponents)| Monomial {
            coefficient: ring.field.integer(coefficient),
            term: exponents.term(ring),
        };
        let f = ring.sum(self.0.iter().map(monomial).collect());
        if f.is_zero() { self.0[0].1.term(ring).into() } else { f }
    }
}

/// Exponents are below `bound`.
pub fn polynomials(terms: RangeInclusive<usize>, bound: u32) -> impl Strategy<Value = Sum> {
    lists((select(&[1, -1, 1, 2, -3][..]), terms_of(0..bound)), terms, 1).prop_map(Sum)
}

/// A ring and polynomials. A failure prints it as text that Staircase reads.
pub struct Given(pub Ring, pub Vec<Polynomial>);

impl fmt::Debug for Given {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "\n{}", self.0.system_text(&self.1))
    }
}

pub fn systems(
    rings: impl Strategy<Value = Ring>,
    sums: impl Strategy<Value = Vec<Sum>>,
) -> impl Strategy<Value = Given> {
    (rings, sums).prop_map(|(ring, sums)| {
        let polynomials = sums.iter().map(|sum| sum.polynomial(&ring)).collect();
        Given(ring, polynomials)
    })
}

pub fn with_common_factor(
    systems: impl Strategy<Value = Given>,
    factors: impl Strategy<Value = Sum>,
) -> impl Strategy<Value = Given> {
    (systems, factors).prop_map(|(Given(ring, cofactors), factor)| {
        let factor = factor.polynomial(&ring);
        let products = cofactors.iter().map(|f| ring.multiply(&factor, f).unwrap()).collect();
        Given(ring, products)
    })
}

/// A ring and terms, printed like `Given`.
pub struct Leads(pub Ring, pub Vec<Term>);

impl fmt::Debug for Leads {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        Given(self.0.clone(), self.1.iter().cloned().map(Polynomial::from).collect()).fmt(f)
    }
}

pub fn leads(
    rings: impl Strategy<Value = Ring>,
    terms: impl Strategy<Value = Vec<Exponents>>,
) -> impl Strategy<Value = Leads> {
    (rings, terms).prop_map(|(ring, terms)| {
        let terms = terms.iter().map(|exponents| exponents.term(&ring)).collect();
        Leads(ring, terms)
    })
}

/// Decisions whose number and options show only as a test goes on. They shrink to the first option.
pub struct Choices {
    picks: Vec<Index>,
    made: usize,
}

impl Choices {
    pub fn below(&mut self, bound: usize) -> usize {
        self.made += 1;
        self.picks[self.made % self.picks.len()].index(bound)
    }
}

impl fmt::Debug for Choices {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(
            f,
            "choices, in per cent: {:?}",
            Vec::from_iter(self.picks.iter().map(|pick| pick.index(100)))
        )
    }
}

pub fn choices() -> impl Strategy<Value = Choices> {
    lists(any::<Index>(), 101..=101, 1).prop_map(|picks| Choices { picks, made: 0 })
}

//! This module does exact polynomial arithmetic. Nothing here knows a browser, a clock or a file.
//!
//! A `Term` is a product of variables, a `Monomial` is a term with a coefficient, and a `Polynomial`
//! is a sum of monomials. A `Ring` joins the variables with an `Order` and a `Field`, and does the
//! arithmetic. `Division` divides as one does on paper, and a `Reducer` finds the remainder fast.

mod arithmetic;
mod dependence;
mod digits;
mod division;
mod echelon;
#[cfg(test)]
pub(crate) mod fault;
mod field;
mod fraction;
mod gcd;
mod heap;
mod number;
mod order;
mod polynomial;
mod primality;
mod rational;
mod reconstruction;
mod reducer;
mod representation;
mod residual;
mod ring;
mod span;
mod term;

pub use dependence::IndependentVectors;
pub use division::{Division, DivisionStep};
pub use field::Field;
pub use gcd::{cofactor, gcd};
pub use heap::Heap;
pub use number::{
    Integer, bit_size, common_multiple, lowest_terms, make_coprime, over_one_denominator,
};
pub use order::Order;
pub use polynomial::{Monomial, Polynomial};
pub use primality::is_prime;
pub use rational::Rational;
pub use reducer::{Overlap, Reducer, fastest_reducer_for, reducer_for};
pub use representation::Representation;
pub use ring::Ring;
pub use span::{Search, find_representation};
pub use term::Term;

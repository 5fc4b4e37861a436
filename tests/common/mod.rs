// Each test file uses its own part of this.
#![allow(dead_code, unused_imports)]

mod cases;
mod strategies;

pub use cases::Cases;
pub use strategies::*;

use staircase::math::algebra::{Field, Order, Polynomial, Ring, Term};
use staircase::math::buchberger::{Run, Settings};
use staircase::math::budget::Budget;
use staircase::read::{Overrides, System, read_system};
use staircase::show::export::plain;
use staircase::show::text::{Card, Text, Words};

pub const ORDERS: [Order; 3] = [Order::Lex, Order::Grlex, Order::Grevlex];

pub fn system(text: &str) -> System {
    read_system(text, Overrides::default()).unwrap()
}

pub fn example(name: &str) -> String {
    std::fs::read_to_string(format!("{}/www/examples/{name}.txt", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
}

/// A `prime` of 0 gives Q.
pub fn ring(variables: usize, order: Order, prime: u64) -> Ring {
    let field = if prime == 0 { Field::Rationals } else { Field::prime(prime.into()).unwrap() };
    Ring {
        variables: ["x", "y", "z", "w"][..variables].iter().map(|&name| name.into()).collect(),
        order,
        field,
    }
}

/// Every term with exponents below `bound`.
pub fn grid(variables: usize, bound: u32) -> Vec<Term> {
    (0..bound.pow(variables as u32))
        .map(|n| (0..variables as u32).map(|x| n / bound.pow(x) % bound).collect())
        .collect()
}

pub fn finished(ring: &Ring, system: &[Polynomial], settings: Settings) -> Run {
    let mut run = Run::new(ring.clone(), system.to_vec(), settings);
    run.finish(&mut Budget::unlimited()).unwrap();
    run
}

pub fn plain_card(card: &Card) -> String {
    plain::card(card, Words::Paper)
}

pub fn plain_text(text: &Text) -> String {
    plain::text(text, Words::Paper)
}

//! This module eliminates variables: it finds the polynomials of an ideal that do not use them.
//!
//! The variables are moved to the front, under an order in which each is greater than every term in
//! the variables after it. By the elimination theorem, the members of the Gröbner basis that do not
//! use them are then a basis of the elimination ideal.

use super::new_variable::Widened;
use super::{Ideal, product_work};
use crate::error::{Optional, Result};
use crate::math::algebra::{Order, Polynomial, Ring, Term};
use crate::math::budget::Budget;

/// A student would use lex, so it is tried for this much work. A block order is often far quicker.
const WORK_FOR_LEX: u64 = 1_000_000;

/// An `Elimination` holds an ideal before and after some variables are eliminated.
pub struct Elimination {
    /// This is the ideal in all the variables. The eliminated ones come first, and each of them is
    /// greater than every term in the variables after it.
    pub whole: Ideal,
    /// This is the number of eliminated variables.
    pub count: usize,
    /// This is the elimination ideal, in the ring of the variables that are left.
    pub left: Ideal,
}

impl Elimination {
    /// Eliminates the variables `gone` from the ideal of the given polynomials. `left` is the ring
    /// of the variables that stay, in the order in which `ring` lists them.
    pub fn new(
        ring: &Ring,
        given: &[Polynomial],
        gone: &[usize],
        left: Ring,
        budget: &mut Budget,
    ) -> Result<Self> {
        // Variable k of the lex ring is variable `sources[k]` of the original ring.
        let mut sources = gone.to_vec();
        sources.extend(other_variables(ring, gone));
        let variables = sources.iter().map(|&x| ring.variables[x].clone()).collect();
        let lex = Ring { variables, order: Order::Lex, field: ring.field.clone() };
        let mut permuted = Vec::new();
        for f in given {
            permuted.push(lex.adopt(f, |term| sources.iter().map(|&x| term[x]).collect()));
        }

        let count = gone.len();
        let whole = under_elimination_order(lex, permuted, count, &left.order, budget)?;
        let left = elimination_ideal(&whole, count, left, budget)?;
        Ok(Self { whole, count, left })
    }

    /// Eliminates the parameters of a rational parametrisation. The result describes the smallest
    /// variety that contains the points where the equations hold and no denominator vanishes.
    pub fn of_parameters(
        ring: &Ring,
        equations: &[Polynomial],
        denominators: &[Polynomial],
        parameters: &[usize],
        budget: &mut Budget,
    ) -> Result<Self> {
        let left = ring.without(parameters);
        if denominators.is_empty() {
            return Self::new(ring, equations, parameters, left, budget);
        }
        let mut product = ring.one();
        for denominator in denominators {
            budget.spend(product_work(&product, denominator))?;
            product = ring.multiply(&product, denominator)?;
        }
        let wide = Widened::new(ring, ["s", "w", "z", "r"]);
        let system = wide.where_nonzero(equations, &product);
        // The new variable has index 0, and is eliminated along with the parameters.
        let mut gone = vec![0];
        gone.extend(parameters.iter().map(|x| x + 1));
        Self::new(&wide.ring, &system, &gone, left, budget)
    }
}

/// Computes the ideal under an order that eliminates the first `count` variables. That is lex, if
/// the other variables are to be in lex anyway or if lex is quick. Otherwise it is a block order.
fn under_elimination_order(
    lex: Ring,
    given: Vec<Polynomial>,
    count: usize,
    order_of_others: &Order,
    budget: &mut Budget,
) -> Result<Ideal> {
    if *order_of_others == Order::Lex {
        return Ideal::new(lex, given, budget);
    }
    let attempt = Ideal::new(lex.clone(), given.clone(), &mut Budget::of_work(WORK_FOR_LEX));
    if let Some(ideal) = attempt.unless_cut_short()? {
        return Ok(ideal);
    }
    let block = lex.ordered_by(block_order(count, lex.variables.len(), order_of_others));
    let given = block.resorted(&given);
    Ideal::new(block, given, budget)
}

/// Returns the order that compares the first `count` variables by lex, and then the others by
/// their own order.
fn block_order(count: usize, variables: usize, order_of_others: &Order) -> Order {
    let mut rows = Vec::new();
    for x in 0..count {
        rows.push((0..variables).map(|y| i64::from(x == y)).collect());
    }
    for row in order_of_others.matrix(variables - count) {
        rows.push([vec![0; count], row].concat());
    }
    Order::Matrix(rows)
}

/// Returns the part of the ideal without its first `count` variables, as an ideal of the ring
/// `left`. The order of the ideal must eliminate those variables.
pub(super) fn elimination_ideal(
    ideal: &Ideal,
    count: usize,
    left: Ring,
    budget: &mut Budget,
) -> Result<Ideal> {
    let gone: Vec<usize> = (0..count).collect();
    let mut generators = Vec::new();
    for g in ideal.members_without(&gone) {
        generators.push(left.adopt(&g, |term| Term::new(&term.exponents()[count..])));
    }
    Ideal::new(left, generators, budget)
}

fn other_variables(ring: &Ring, gone: &[usize]) -> Vec<usize> {
    (0..ring.variables.len()).filter(|x| !gone.contains(x)).collect()
}

impl Ring {
    /// Returns the ring of the other variables. Its terms compare as they do in this ring.
    pub fn without(&self, gone: &[usize]) -> Self {
        let kept = other_variables(self, gone);
        let order = match &self.order {
            Order::Weights(row) => Order::Weights(weights_of(&kept, row)),
            Order::Matrix(rows) => {
                Order::Matrix(rows.iter().map(|row| weights_of(&kept, row)).collect())
            }
            named => named.clone(),
        };
        let variables = kept.iter().map(|&x| self.variables[x].clone()).collect();
        Self { variables, order, field: self.field.clone() }
    }
}

fn weights_of(variables: &[usize], row: &[i64]) -> Vec<i64> {
    variables.iter().map(|&x| row[x]).collect()
}

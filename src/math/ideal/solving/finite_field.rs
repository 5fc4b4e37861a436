//! This module finds the solutions that lie in GF(p) itself, by back-substitution in a lex basis.
//!
//! The variables get their values from the last to the first. Once the later variables have values,
//! the equations that start with x are polynomials in x alone, and x can be any root of their gcd.

use super::dense::Dense;
use super::factoring::check_degree;
use super::modular::Modular;
use super::points::too_many_points;
use crate::error::Result;
use crate::limits::MAX_SOLUTIONS;
use crate::math::algebra::{Field, Integer, Monomial, Polynomial, Rational, Ring};
use crate::math::budget::Budget;

/// Returns the solutions in GF(p) of a lex basis, which must have finitely many solutions over the
/// algebraic closure.
pub fn points(
    ring: &Ring,
    p: &Integer,
    lex: &[Polynomial],
    budget: &mut Budget,
) -> Result<Vec<Vec<Integer>>> {
    let mut modular = Modular::new(p.clone(), budget);
    // A coordinate is 0 until its variable has been given a value.
    let mut points = vec![vec![Integer::ZERO; ring.variables.len()]];
    for x in (0..ring.variables.len()).rev() {
        let equations: Vec<Polynomial> =
            lex.iter().filter(|g| first_variable(g) == Some(x)).cloned().collect();
        let mut extended = Vec::new();
        for point in points {
            let common = common_factor(&ring.field, &equations, x, &point, &mut modular)?;
            for root in modular.roots(common)? {
                let mut with_root = point.clone();
                with_root[x] = root;
                extended.push(with_root);
            }
            if extended.len() > MAX_SOLUTIONS {
                return Err(too_many_points());
            }
        }
        points = extended;
    }
    Ok(points)
}

/// Returns the first variable that occurs in f, or `None` if f is a constant.
pub fn first_variable(f: &Polynomial) -> Option<usize> {
    f.terms().filter_map(|term| term.exponents().iter().position(|&exponent| exponent > 0)).min()
}

/// Returns the gcd of the equations as polynomials in x, once the later variables have the point's
/// values. It is empty if all the equations vanish.
pub fn common_factor(
    field: &Field,
    equations: &[Polynomial],
    x: usize,
    point: &[Integer],
    modular: &mut Modular,
) -> Result<Dense> {
    let mut common = Dense::new();
    for g in equations {
        let degree = g.terms().map(|term| term[x]).max().unwrap_or(0);
        check_degree(degree)?;
        let substitution_work = evaluation_work(g, point).saturating_add(degree as usize);
        modular.budget.spend(substitution_work)?;
        let mut in_x = vec![Integer::ZERO; degree as usize + 1];
        for monomial in g.monomials() {
            in_x[monomial.term[x] as usize] += value_from(field, monomial, x + 1, point);
        }
        let in_x = modular.reduce(in_x);
        common = modular.gcd(common, in_x)?;
    }
    Ok(common)
}

/// Estimates the work of evaluating f at the point, which takes one pass over f for each variable.
pub fn evaluation_work(f: &Polynomial, point: &[Integer]) -> usize {
    f.work().saturating_mul(point.len())
}

/// Returns the value of a monomial at the point, leaving out the variables before `first`.
pub fn value_from(field: &Field, monomial: &Monomial, first: usize, point: &[Integer]) -> Integer {
    let mut product = monomial.coefficient.clone();
    for (value, &exponent) in point.iter().zip(monomial.term.exponents()).skip(first) {
        if exponent > 0 {
            let power = field.power(&Rational::from(value.clone()), exponent);
            product = field.multiply(&product, &power);
        }
    }
    product.to_integer()
}

//! The solutions that lie in GF(p) itself, by back-substitution in a lex basis.

use super::factoring::MAX_DEGREE;
use super::modular::{Dense, Modular};
use super::points::MAX_POINTS;
use crate::error::{Error, Result};
use crate::math::algebra::{Field, Integer, Monomial, Polynomial, Rational, Ring};
use crate::math::budget::Budget;

/// The basis has finitely many solutions.
pub fn points(
    ring: &Ring,
    p: &Integer,
    lex: &[Polynomial],
    budget: &mut Budget,
) -> Result<Vec<Vec<Integer>>> {
    let mut line = Modular::new(p.clone(), budget);
    let mut points = vec![vec![Integer::ZERO; ring.variables.len()]];
    for x in (0..ring.variables.len()).rev() {
        let equations =
            Vec::from_iter(lex.iter().filter(|g| first_variable(g) == Some(x)).cloned());
        let mut longer = Vec::new();
        for point in points {
            if longer.len() > MAX_POINTS {
                return Err(Error::limit("Solving is limited to 10,000 distinct solutions."));
            }
            let common = common_factor(&ring.field, &equations, x, &point, &mut line)?;
            for root in line.roots(common)? {
                longer.push([&point[..x], &[root], &point[x + 1..]].concat());
            }
        }
        points = longer;
    }
    Ok(points)
}

/// The first variable that occurs in f, unless f is a constant.
pub fn first_variable(f: &Polynomial) -> Option<usize> {
    f.terms().filter_map(|term| term.exponents().iter().position(|&e| e > 0)).min()
}

/// The gcd of the equations as polynomials in x, once the later variables have the point's values.
/// It is empty if they all vanish.
pub fn common_factor(
    field: &Field,
    equations: &[Polynomial],
    x: usize,
    point: &[Integer],
    line: &mut Modular,
) -> Result<Dense> {
    let mut common = Dense::new();
    for g in equations {
        let degree = g.terms().map(|term| term[x]).max().unwrap_or(0);
        if degree > MAX_DEGREE {
            return Err(Error::limit("Solving is limited to polynomials of degree 2,000."));
        }
        line.budget.spend(g.work().saturating_mul(point.len()).saturating_add(degree as usize))?;
        let mut restricted = vec![Integer::ZERO; degree as usize + 1];
        for m in g.monomials() {
            restricted[m.term[x] as usize] += value_from(field, m, x + 1, point);
        }
        common = line.gcd(common, line.tidy(restricted))?;
    }
    Ok(common)
}

/// The value of a monomial at the point, leaving out the variables before `first`.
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

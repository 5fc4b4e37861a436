//! A `Ring` is a polynomial ring with a term order. It does all arithmetic on polynomials.

use super::{Field, Monomial, Order, Polynomial, Rational, Term};
use crate::error::Result;
use crate::sorting::sort_by;
use num_traits::{One, Zero};
use std::cmp::Ordering;

/// A plain ring takes its names from this list, if the list is long enough.
const PLAIN_NAMES: [&str; 3] = ["x", "y", "z"];

/// A `Ring` fixes the variables, the term order and the field of coefficients.
///
/// A polynomial does not know its ring, so the caller must pass polynomials that belong to this one.
/// An operation that returns a `Result` fails only if an exponent grows too large.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ring {
    /// These are the names of the variables. Elsewhere, a variable is given by its place here.
    pub variables: Vec<String>,
    pub order: Order,
    pub field: Field,
}

impl Ring {
    /// Returns a ring in x, y, z, or in x1, x2, … if there are more than three variables.
    pub fn plain(variables: usize, order: Order, field: Field) -> Self {
        let names = (0..variables).map(|x| plain_name(x, variables)).collect();
        Self { variables: names, order, field }
    }

    /// Returns every term whose exponents are all less than `bound`, with the smallest term first.
    pub fn terms_below(&self, bound: u32) -> Vec<Term> {
        let variables = self.variables.len() as u32;
        let mut terms: Vec<Term> = Vec::new();
        for code in 0..bound.pow(variables) {
            // The exponents are the digits of the code in base `bound`.
            let exponents = (0..variables).map(|x| code / bound.pow(x) % bound);
            terms.push(exponents.collect());
        }
        sort_by(&mut terms, |a, b| self.compare(a, b));
        terms
    }

    /// Compares two terms by the ring's order.
    pub fn compare(&self, a: &Term, b: &Term) -> Ordering {
        self.order.compare(a.exponents(), b.exponents())
    }

    /// Returns the same ring with another order. Its polynomials must then be `resorted`.
    pub fn ordered_by(&self, order: Order) -> Self {
        Self { order, ..self.clone() }
    }

    /// Brings in a polynomial of another ring, by rewriting each term as a term of this ring.
    pub fn adopt(&self, f: &Polynomial, rewrite: impl Fn(&Term) -> Term) -> Polynomial {
        let mut monomials = Vec::with_capacity(f.term_count());
        for monomial in f.monomials() {
            let coefficient = monomial.coefficient.clone();
            monomials.push(Monomial { coefficient, term: rewrite(&monomial.term) });
        }
        self.sum(monomials)
    }

    /// Sorts the terms of polynomials in the same variables by this ring's order.
    pub fn resorted(&self, system: &[Polynomial]) -> Vec<Polynomial> {
        system.iter().map(|f| self.sum(f.monomials().to_vec())).collect()
    }

    /// Returns the variable with the number `x` as a term.
    pub fn variable(&self, x: usize) -> Term {
        self.unit_term().with(x, 1)
    }

    /// Returns the term 1.
    pub fn unit_term(&self) -> Term {
        Term::one(self.variables.len())
    }

    /// Returns the polynomial 1.
    pub fn one(&self) -> Polynomial {
        self.unit_term().into()
    }

    /// Returns an element of the field, which may be 0, as a polynomial.
    pub fn constant(&self, coefficient: Rational) -> Polynomial {
        self.sum(vec![Monomial { coefficient, term: self.unit_term() }])
    }

    /// Adds up monomials that come in any order and may repeat or vanish.
    pub fn sum(&self, mut monomials: Vec<Monomial>) -> Polynomial {
        // The stable sort merges runs that are already in order, as most callers' are.
        monomials.sort_by(|a, b| self.compare(&b.term, &a.term));
        monomials.dedup_by(|next, kept| {
            let are_alike = next.term == kept.term;
            if are_alike {
                kept.coefficient = self.field.add(&kept.coefficient, &next.coefficient);
            }
            are_alike
        });
        monomials.retain(|monomial| !monomial.coefficient.is_zero());
        Polynomial::from_sorted(&self.order, monomials)
    }

    /// Returns f + g.
    pub fn add(&self, f: &Polynomial, g: &Polynomial) -> Polynomial {
        self.sum([f.monomials(), g.monomials()].concat())
    }

    /// Returns −f.
    pub fn negate(&self, f: &Polynomial) -> Polynomial {
        self.scale(f, &self.field.integer(-1))
    }

    /// Returns f − g.
    pub fn subtract(&self, f: &Polynomial, g: &Polynomial) -> Polynomial {
        self.add(f, &self.negate(g))
    }

    /// Returns f − factor·g, where the factor must not be 0.
    pub(super) fn subtract_scaled(
        &self,
        f: &Polynomial,
        g: &Polynomial,
        factor: &Rational,
    ) -> Polynomial {
        self.subtract(f, &self.scale(g, factor))
    }

    /// Returns `f` times a number, which must not be 0.
    pub fn scale(&self, f: &Polynomial, factor: &Rational) -> Polynomial {
        let mut monomials = Vec::with_capacity(f.term_count());
        for monomial in f.monomials() {
            let coefficient = self.field.multiply(&monomial.coefficient, factor);
            monomials.push(Monomial { coefficient, term: monomial.term.clone() });
        }
        Polynomial::from_sorted(&self.order, monomials)
    }

    /// Returns the partial derivative of `f` with respect to the variable with the number `x`.
    pub fn derivative(&self, f: &Polynomial, x: usize) -> Polynomial {
        let mut monomials = Vec::with_capacity(f.term_count());
        for monomial in f.monomials() {
            let exponent = monomial.term[x];
            let factor = self.field.integer(exponent);
            let coefficient = self.field.multiply(&monomial.coefficient, &factor);
            let term = monomial.term.clone().with(x, exponent.saturating_sub(1));
            monomials.push(Monomial { coefficient, term });
        }
        self.sum(monomials)
    }

    /// Returns `f` divided by its leading coefficient. The polynomial 0 stays 0.
    pub fn monic(&self, f: &Polynomial) -> Polynomial {
        if f.is_zero() || f.lc().is_one() {
            return f.clone();
        }
        self.scale(f, &self.field.invert(f.lc()))
    }

    /// Returns `f` times a monomial. A term order respects products, so the terms stay sorted.
    pub fn shift(&self, f: &Polynomial, by: &Monomial) -> Result<Polynomial> {
        let mut monomials = Vec::with_capacity(f.term_count());
        for monomial in f.monomials() {
            let coefficient = self.field.multiply(&monomial.coefficient, &by.coefficient);
            let term = monomial.term.times(&by.term)?;
            monomials.push(Monomial { coefficient, term });
        }
        Ok(Polynomial::from_sorted(&self.order, monomials))
    }

    /// Returns f + by·g. It merges the two sorted lists, and moves the monomials of `f` without
    /// copying them.
    pub fn add_multiple(&self, f: Polynomial, g: &Polynomial, by: &Monomial) -> Result<Polynomial> {
        let mut sum = Vec::with_capacity(f.term_count() + g.term_count());
        let mut of_f = f.into_monomials().into_iter().peekable();
        for mut next in self.shift(g, by)?.into_monomials() {
            while let Some(greater) = of_f.next_if(|m| self.compare(&m.term, &next.term).is_gt()) {
                sum.push(greater);
            }
            if let Some(alike) = of_f.next_if(|m| m.term == next.term) {
                next.coefficient = self.field.add(&alike.coefficient, &next.coefficient);
            }
            if !next.coefficient.is_zero() {
                sum.push(next);
            }
        }
        sum.extend(of_f);
        Ok(Polynomial::from_sorted(&self.order, sum))
    }

    /// Returns the monomial with the opposite sign.
    pub fn opposite(&self, monomial: &Monomial) -> Monomial {
        let coefficient = self.field.negate(&monomial.coefficient);
        Monomial { coefficient, term: monomial.term.clone() }
    }

    /// Returns f·g.
    pub fn multiply(&self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        if f.term_count() <= g.term_count() {
            self.multiply_in_halves(f.monomials(), g)
        } else {
            self.multiply_in_halves(g.monomials(), f)
        }
    }

    /// Multiplies `f` by each half of the factor, and adds the two products. Halving keeps the
    /// merges balanced, and collects like terms before they pile up.
    fn multiply_in_halves(&self, factor: &[Monomial], f: &Polynomial) -> Result<Polynomial> {
        match factor {
            [] => Ok(Polynomial::zero()),
            [only] => self.shift(f, only),
            _ => {
                let (high, low) = factor.split_at(factor.len() / 2);
                let mut monomials = self.multiply_in_halves(high, f)?.into_monomials();
                let mut low_monomials = self.multiply_in_halves(low, f)?.into_monomials();
                monomials.append(&mut low_monomials);
                Ok(self.sum(monomials))
            }
        }
    }

    /// Returns the quotient of two monomials, of which the second must divide the first.
    pub fn quotient(&self, a: &Monomial, b: &Monomial) -> Monomial {
        Monomial {
            coefficient: self.field.divide(&a.coefficient, &b.coefficient),
            term: a.term.over(&b.term),
        }
    }

    /// Returns L/lm(f) and L/lm(g), where L is the lcm of the leading terms.
    pub fn s_multipliers(&self, f: &Polynomial, g: &Polynomial) -> [Monomial; 2] {
        let lcm = Monomial::from(f.lt().lcm(g.lt()));
        [self.quotient(&lcm, f.lm()), self.quotient(&lcm, g.lm())]
    }

    /// Returns S(f, g) = (L/lm(f))·f − (L/lm(g))·g, where L is the lcm of the leading terms.
    pub fn s_polynomial(&self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        let [f_multiplier, g_multiplier] = self.s_multipliers(f, g);
        let multiple_of_f = self.shift(f, &f_multiplier)?;
        let multiple_of_g = self.shift(g, &g_multiplier)?;
        Ok(self.subtract(&multiple_of_f, &multiple_of_g))
    }
}

/// Returns the name of the variable with the number `x`, in a plain ring of so many variables.
fn plain_name(x: usize, variables: usize) -> String {
    if variables <= PLAIN_NAMES.len() { PLAIN_NAMES[x].into() } else { format!("x{}", x + 1) }
}

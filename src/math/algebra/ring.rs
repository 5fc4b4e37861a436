//! A polynomial ring with a term order, and its arithmetic.

use super::{Field, Monomial, Order, Polynomial, Rational, Term};
use crate::error::Result;
use crate::sorting::sort_by;
use num_traits::{One, Zero};
use std::cmp::Ordering;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ring {
    /// Greatest first.
    pub variables: Vec<String>,
    pub order: Order,
    pub field: Field,
}

impl Ring {
    /// In x, y, z, or in x1, x2, … if there are more than three.
    pub fn plain(variables: usize, order: Order, field: Field) -> Self {
        let name = |k: usize| {
            if variables <= 3 { ["x", "y", "z"][k].into() } else { format!("x{}", k + 1) }
        };
        Self { variables: (0..variables).map(name).collect(), order, field }
    }

    /// Every term with exponents below `bound`, smallest first.
    pub fn terms_below(&self, bound: u32) -> Vec<Term> {
        let n = self.variables.len() as u32;
        let term = |code: u32| (0..n).map(|x| code / bound.pow(x) % bound).collect();
        let mut terms = Vec::from_iter((0..bound.pow(n)).map(term));
        sort_by(&mut terms, |a, b| self.compare(a, b));
        terms
    }

    pub fn compare(&self, a: &Term, b: &Term) -> Ordering {
        self.order.compare(a.exponents(), b.exponents())
    }

    pub fn ordered_by(&self, order: Order) -> Self {
        Self { order, ..self.clone() }
    }

    /// A polynomial of another ring, with each term rewritten as one of this ring.
    pub fn adopt(&self, f: &Polynomial, term: impl Fn(&Term) -> Term) -> Polynomial {
        let adopted =
            |m: &Monomial| Monomial { coefficient: m.coefficient.clone(), term: term(&m.term) };
        self.sum(f.monomials().iter().map(adopted).collect())
    }

    /// Polynomials in the same variables, sorted by this ring's order.
    pub fn resorted(&self, system: &[Polynomial]) -> Vec<Polynomial> {
        system.iter().map(|f| self.sum(f.monomials().to_vec())).collect()
    }

    pub fn variable(&self, x: usize) -> Term {
        self.unit_term().with(x, 1)
    }

    pub fn unit_term(&self) -> Term {
        Term::one(self.variables.len())
    }

    pub fn one(&self) -> Polynomial {
        self.unit_term().into()
    }

    pub fn constant(&self, coefficient: Rational) -> Polynomial {
        self.sum(vec![Monomial { coefficient, term: self.unit_term() }])
    }

    /// Adds up monomials that come in any order and may repeat or vanish.
    pub fn sum(&self, mut monomials: Vec<Monomial>) -> Polynomial {
        // The stable sort merges runs that are already in order, as most callers' are.
        monomials.sort_by(|a, b| self.compare(&b.term, &a.term));
        monomials.dedup_by(|next, kept| {
            let alike = next.term == kept.term;
            if alike {
                kept.coefficient = self.field.add(&kept.coefficient, &next.coefficient);
            }
            alike
        });
        monomials.retain(|monomial| !monomial.coefficient.is_zero());
        Polynomial::from_sorted(&self.order, monomials)
    }

    pub fn add(&self, f: &Polynomial, g: &Polynomial) -> Polynomial {
        self.sum([f.monomials(), g.monomials()].concat())
    }

    pub fn negate(&self, f: &Polynomial) -> Polynomial {
        self.scale(f, &self.field.integer(-1))
    }

    pub fn subtract(&self, f: &Polynomial, g: &Polynomial) -> Polynomial {
        self.add(f, &self.negate(g))
    }

    /// The product with a non-zero number.
    pub fn scale(&self, f: &Polynomial, factor: &Rational) -> Polynomial {
        let scaled = |m: &Monomial| Monomial {
            coefficient: self.field.multiply(&m.coefficient, factor),
            term: m.term.clone(),
        };
        Polynomial::from_sorted(&self.order, f.monomials().iter().map(scaled).collect())
    }

    pub fn derivative(&self, f: &Polynomial, x: usize) -> Polynomial {
        let lowered = |m: &Monomial| Monomial {
            coefficient: self.field.multiply(&m.coefficient, &self.field.integer(m.term[x])),
            term: m.term.clone().with(x, m.term[x].saturating_sub(1)),
        };
        self.sum(f.monomials().iter().map(lowered).collect())
    }

    pub fn monic(&self, f: &Polynomial) -> Polynomial {
        if f.is_zero() || f.lc().is_one() {
            f.clone()
        } else {
            self.scale(f, &self.field.invert(f.lc()))
        }
    }

    pub fn shift(&self, f: &Polynomial, by: &Monomial) -> Result<Polynomial> {
        let shifted = |m: &Monomial| {
            let coefficient = self.field.multiply(&m.coefficient, &by.coefficient);
            Ok(Monomial { coefficient, term: m.term.times(&by.term)? })
        };
        let monomials = f.monomials().iter().map(shifted).collect::<Result<_>>()?;
        Ok(Polynomial::from_sorted(&self.order, monomials))
    }

    /// f + by · g, by one merge that moves the monomials of f.
    pub fn add_multiple(&self, f: Polynomial, g: &Polynomial, by: &Monomial) -> Result<Polynomial> {
        let mut sum = Vec::with_capacity(f.term_count() + g.term_count());
        let mut own = f.into_monomials().into_iter().peekable();
        for mut next in self.shift(g, by)?.into_monomials() {
            while let Some(greater) = own.next_if(|m| self.compare(&m.term, &next.term).is_gt()) {
                sum.push(greater);
            }
            if let Some(alike) = own.next_if(|m| m.term == next.term) {
                next.coefficient = self.field.add(&alike.coefficient, &next.coefficient);
            }
            sum.extend((!next.coefficient.is_zero()).then_some(next));
        }
        sum.extend(own);
        Ok(Polynomial::from_sorted(&self.order, sum))
    }

    pub fn opposite(&self, m: &Monomial) -> Monomial {
        Monomial { coefficient: self.field.negate(&m.coefficient), term: m.term.clone() }
    }

    pub fn multiply(&self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        let (short, long) = if f.term_count() <= g.term_count() { (f, g) } else { (g, f) };
        self.multiply_in_halves(short.monomials(), long)
    }

    /// Halving keeps the merges balanced, and collects like terms before they pile up.
    fn multiply_in_halves(&self, factor: &[Monomial], f: &Polynomial) -> Result<Polynomial> {
        match factor {
            [] => Ok(Polynomial::zero()),
            [only] => self.shift(f, only),
            _ => {
                let (high, low) = factor.split_at(factor.len() / 2);
                let mut monomials = self.multiply_in_halves(high, f)?.into_monomials();
                monomials.append(&mut self.multiply_in_halves(low, f)?.into_monomials());
                Ok(self.sum(monomials))
            }
        }
    }

    /// The quotient of two monomials, of which the second divides the first.
    pub fn quotient(&self, a: &Monomial, b: &Monomial) -> Monomial {
        Monomial {
            coefficient: self.field.divide(&a.coefficient, &b.coefficient),
            term: a.term.over(&b.term),
        }
    }

    /// L / lm f and L / lm g, where L is the lcm of the leading terms.
    pub fn s_multipliers(&self, f: &Polynomial, g: &Polynomial) -> [Monomial; 2] {
        let lcm = Monomial::from(f.lt().lcm(g.lt()));
        [self.quotient(&lcm, f.lm()), self.quotient(&lcm, g.lm())]
    }

    pub fn s_polynomial(&self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        let [u, v] = self.s_multipliers(f, g);
        Ok(self.subtract(&self.shift(f, &u)?, &self.shift(g, &v)?))
    }
}

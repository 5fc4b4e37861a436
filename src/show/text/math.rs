//! `Math` writes the terms, coefficients and polynomials of a ring as formulas.

use super::{Addend, Atom, Formula, Sum, Text, f, lt, math, name, s};
use crate::math::algebra::{Field, Monomial, Polynomial, Rational, Representation, Ring, Term};
use crate::math::buchberger::Pair;
use num_traits::Signed;

/// A polynomial that is longer than this is cut short, so that it stays quick to send and to draw.
const MAX_POLYNOMIAL_BYTES: usize = 40_000;
/// `Math::head` keeps this many terms of a long polynomial.
const HEAD_TERMS: usize = 2;

/// A `Math` writes formulas with the variables and the field of one ring.
#[derive(Clone, Copy)]
pub struct Math<'a>(pub &'a Ring);

impl<'a> Math<'a> {
    /// Writes a leading term after the name of its polynomial, as in "f₁: x²", for a marker.
    pub fn named_term(self, k: usize, term: &Term) -> Formula {
        math![f(k), Formula::from(Atom::Symbol(':')), '\u{2009}', self.term(term)]
    }

    /// Writes a term as an addend, which can still be given a coefficient.
    pub fn product(self, term: &Term) -> Addend {
        let powers = self.0.variables.iter().zip(term.exponents()).filter(|(_, e)| **e > 0);
        Addend::product(powers.map(|(name, exponent)| (name.as_str(), exponent.to_string())))
    }

    /// Writes a term, such as x²y.
    pub fn term(self, term: &Term) -> Formula {
        math![self.product(term)]
    }

    /// Lists terms as in "x², xy", where each term is a formula of its own.
    pub fn terms<'t>(self, terms: impl IntoIterator<Item = &'t Term>) -> Text {
        Text::joined(terms.into_iter().map(|term| self.term(term)), ", ")
    }

    /// Writes the variable that has this index.
    pub fn variable(self, x: usize) -> Formula {
        name(&self.0.variables[x])
    }

    /// Writes each variable as a formula of its own.
    pub fn symbols(self) -> Vec<Formula> {
        self.0.variables.iter().map(|variable| name(variable)).collect()
    }

    /// Writes all the variables in one formula, with the greatest first.
    pub fn variables(self, separator: char) -> Formula {
        Formula::joined(self.symbols(), separator)
    }

    /// Returns a letter that can name a polynomial, because no variable has it.
    pub fn free_letter(self) -> &'static str {
        let is_free = |name: &&str| self.0.variables.iter().all(|taken| taken != name);
        ["p", "q", "h", "P", "Q"].into_iter().find(is_free).unwrap_or("φ")
    }

    /// Returns a coefficient as people write it. In GF(p), they write −1 rather than p − 1.
    pub fn balanced(self, coefficient: &Rational) -> Rational {
        match &self.0.field {
            Field::Prime(p) if coefficient.numer() * 2 > *p => (coefficient.numer() - p).into(),
            _ => coefficient.clone(),
        }
    }

    /// Writes a term with its coefficient.
    pub fn monomial(self, monomial: &Monomial) -> Addend {
        self.product(&monomial.term).times(&self.balanced(&monomial.coefficient))
    }

    fn is_negative(self, f: &Polynomial) -> bool {
        self.balanced(f.lc()).is_negative()
    }

    /// Writes the leading coefficient of a polynomial.
    pub fn lc(self, f: &Polynomial) -> Formula {
        math![self.balanced(f.lc())]
    }

    /// States the leading term of the polynomial with index `k`, as in "lt f₁ = x²".
    pub fn lead(self, k: usize, term: &Term) -> Formula {
        math![lt(f(k)), '=', self.term(term)]
    }

    /// Writes a polynomial. A huge one is cut short.
    pub fn polynomial(self, f: &Polynomial) -> Formula {
        self.underlining(f.monomials(), None)
    }

    /// Writes a polynomial with its leading term underlined.
    pub fn with_lead(self, f: &Polynomial) -> Formula {
        self.underlining(f.monomials(), Some(f.lt()))
    }

    /// Writes a polynomial as `with_lead` does, but only its first few terms if it has more than
    /// `most`.
    pub fn head(self, f: &Polynomial, most: usize) -> Formula {
        if f.term_count() <= most.max(HEAD_TERMS) {
            return self.with_lead(f);
        }
        let first_few = &f.monomials()[..HEAD_TERMS];
        let mut addends: Vec<Addend> =
            first_few.iter().map(|monomial| self.monomial(monomial)).collect();
        addends[0].is_marked = true;
        sum_of(addends, f.term_count() - HEAD_TERMS)
    }

    /// Writes a sum of monomials, and underlines the given term. A huge sum is cut short.
    pub fn underlining(self, monomials: &[Monomial], underlined: Option<&Term>) -> Formula {
        let mut addends = Vec::new();
        let mut bytes = 0;
        for monomial in monomials {
            if bytes > MAX_POLYNOMIAL_BYTES {
                break;
            }
            let is_marked = underlined == Some(&monomial.term);
            let addend = Addend { is_marked, ..self.monomial(monomial) };
            bytes += addend.bytes();
            addends.push(addend);
        }
        let omitted = monomials.len() - addends.len();
        if monomials.is_empty() {
            addends.push(Addend::number("0"));
        }
        sum_of(addends, omitted)
    }

    /// Writes every term of a polynomial, however many they are, with the coefficients as they are
    /// stored.
    pub fn in_full(self, f: &Polynomial) -> Formula {
        let addend = |m: &Monomial| self.product(&m.term).times(&m.coefficient);
        let addends = f.monomials().iter().map(addend).collect();
        sum_of(addends, 0)
    }

    /// Writes a polynomial as one factor of a product, in parentheses if it needs them.
    pub fn factor(self, f: &Polynomial) -> Formula {
        if f.term_count() > 1 || (!f.is_zero() && self.is_negative(f)) {
            math!['(', self.polynomial(f), ')']
        } else {
            self.polynomial(f)
        }
    }

    /// Writes the sum of the products multiplier · name, with the sign of each multiplier in front.
    pub fn sum(self, parts: impl IntoIterator<Item = (Polynomial, Formula)>) -> Formula {
        let mut sum = Formula::default();
        for (mut multiplier, name) in parts {
            let is_first = sum.0.is_empty();
            let mut sign = None;
            if self.is_negative(&multiplier) {
                // The first minus is a sign, and each later one is an operator.
                sign = Some(if is_first { '−' } else { '-' });
                multiplier = self.0.negate(&multiplier);
            } else if !is_first {
                sign = Some('+');
            }
            let Formula(atoms) = math![sign, self.factor(&multiplier), '·', name];
            sum.0.extend(atoms);
        }
        if sum.0.is_empty() { math![0] } else { sum }
    }

    /// Writes a representation as the sum h₁ · f₁ + h₂ · f₂ + ….
    pub fn representation(self, representation: &Representation) -> Formula {
        self.sum(representation.parts().map(|(k, h)| (h.clone(), f(k))))
    }

    /// Writes `S(f₁, f₂) = u · f₁ − v · f₂`, without the value of the S-polynomial.
    pub fn s_definition(self, system: &[Polynomial], Pair { i, j }: Pair) -> Formula {
        let [u, v] = self.0.s_multipliers(&system[i], &system[j]);
        let u = self.factor(&u.into());
        let v = self.factor(&v.into());
        math![s(i, j), '=', u, '·', f(i), '-', v, '·', f(j)]
    }

    /// Writes `f₁ = …` for each polynomial, with its leading term underlined.
    pub fn system(self, system: &'a [Polynomial]) -> impl Iterator<Item = Formula> {
        system.iter().enumerate().map(move |(k, g)| math![f(k), '=', self.with_lead(g)])
    }
}

fn sum_of(addends: Vec<Addend>, omitted: usize) -> Formula {
    Atom::Polynomial(Sum { addends, omitted }).into()
}

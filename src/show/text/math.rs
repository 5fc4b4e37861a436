//! The values of a ring as formulas.

use super::{Addend, Atom, Formula, Sum, Text, f, lt, math, name, s};
use crate::math::algebra::{Field, Monomial, Polynomial, Rational, Representation, Ring, Term};
use crate::math::buchberger::Pair;
use num_traits::Signed;

/// Past this a polynomial is cut short, so that it stays quick to send and to draw.
const MAX_POLYNOMIAL_BYTES: usize = 40_000;
const HEAD_TERMS: usize = 2;

#[derive(Clone, Copy)]
pub struct Math<'a>(pub &'a Ring);

impl<'a> Math<'a> {
    pub fn product(self, term: &Term) -> Addend {
        let powers = self.0.variables.iter().zip(term.exponents()).filter(|(_, e)| **e > 0);
        Addend::product(powers.map(|(name, exponent)| (name.as_str(), exponent.to_string())))
    }

    pub fn term(self, term: &Term) -> Formula {
        math![self.product(term)]
    }

    /// "x², xy", each as a formula of its own.
    pub fn terms<'t>(self, terms: impl IntoIterator<Item = &'t Term>) -> Text {
        Text::joined(terms.into_iter().map(|term| self.term(term)), ", ")
    }

    pub fn variable(self, x: usize) -> Formula {
        name(&self.0.variables[x])
    }

    pub fn symbols(self) -> Vec<Formula> {
        self.0.variables.iter().map(|variable| name(variable)).collect()
    }

    /// All of them, greatest first.
    pub fn variables(self, separator: char) -> Formula {
        Formula::joined(self.symbols(), separator)
    }

    /// A name for a polynomial, which is no variable's.
    pub fn free_letter(self) -> &'static str {
        let is_free = |name: &&str| self.0.variables.iter().all(|taken| taken != name);
        ["p", "q", "h", "P", "Q"].into_iter().find(is_free).unwrap_or("φ")
    }

    /// In GF(p) people write −1, not p − 1.
    pub fn balanced(self, coefficient: &Rational) -> Rational {
        match &self.0.field {
            Field::Prime(p) if coefficient.numer() * 2 > *p => (coefficient.numer() - p).into(),
            _ => coefficient.clone(),
        }
    }

    pub fn monomial(self, monomial: &Monomial) -> Addend {
        self.product(&monomial.term).times(&self.balanced(&monomial.coefficient))
    }

    fn is_negative(self, f: &Polynomial) -> bool {
        self.balanced(f.lc()).is_negative()
    }

    pub fn lc(self, f: &Polynomial) -> Formula {
        math![self.balanced(f.lc())]
    }

    /// "lt f₁ = x²".
    pub fn lead(self, k: usize, term: &Term) -> Formula {
        math![lt(f(k)), '=', self.term(term)]
    }

    pub fn polynomial(self, f: &Polynomial) -> Formula {
        self.underlining(f.monomials(), None)
    }

    /// With its leading term underlined.
    pub fn with_lead(self, f: &Polynomial) -> Formula {
        self.underlining(f.monomials(), Some(f.lt()))
    }

    /// Likewise, but only its first few terms if it has more than `most`.
    pub fn head(self, f: &Polynomial, most: usize) -> Formula {
        if f.term_count() <= most.max(HEAD_TERMS) {
            return self.with_lead(f);
        }
        let addend = |(at, monomial)| Addend { is_marked: at == 0, ..self.monomial(monomial) };
        let addends = f.monomials()[..HEAD_TERMS].iter().enumerate().map(addend).collect();
        Formula(vec![Atom::Polynomial(Sum { addends, omitted: f.term_count() - HEAD_TERMS })])
    }

    pub fn underlining(self, monomials: &[Monomial], underlined: Option<&Term>) -> Formula {
        let (mut addends, mut bytes) = (Vec::new(), 0);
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
        addends.extend(monomials.is_empty().then(|| Addend::number("0")));
        Formula(vec![Atom::Polynomial(Sum { addends, omitted })])
    }

    /// With every term, however many they are.
    pub fn in_full(self, f: &Polynomial) -> Formula {
        let addend = |m: &Monomial| self.product(&m.term).times(&m.coefficient);
        let addends = f.monomials().iter().map(addend).collect();
        Formula(vec![Atom::Polynomial(Sum { addends, omitted: 0 })])
    }

    /// A polynomial as one side of a product.
    pub fn factor(self, f: &Polynomial) -> Formula {
        if f.term_count() > 1 || (!f.is_zero() && self.is_negative(f)) {
            math!['(', self.polynomial(f), ')']
        } else {
            self.polynomial(f)
        }
    }

    /// Σ h · name, with each sign drawn out in front.
    pub fn sum(self, parts: impl IntoIterator<Item = (Polynomial, Formula)>) -> Formula {
        let mut sum = Formula::default();
        for (h, name) in parts {
            let (sign, h) = match (self.is_negative(&h), sum.0.is_empty()) {
                (true, is_first) => (Some(if is_first { '−' } else { '-' }), self.0.negate(&h)),
                (false, is_first) => ((!is_first).then_some('+'), h),
            };
            sum.0.extend(math![sign, self.factor(&h), '·', name].0);
        }
        if sum.0.is_empty() { math![0] } else { sum }
    }

    pub fn representation(self, representation: &Representation) -> Formula {
        self.sum(representation.parts().map(|(k, h)| (h.clone(), f(k))))
    }

    /// `S(f₁, f₂) = u · f₁ − v · f₂`, without its value.
    pub fn s_definition(self, system: &[Polynomial], Pair { i, j }: Pair) -> Formula {
        let [u, v] =
            self.0.s_multipliers(&system[i], &system[j]).map(|m: Monomial| self.factor(&m.into()));
        math![s(i, j), '=', u, '·', f(i), '-', v, '·', f(j)]
    }

    /// `f₁ = …` for each polynomial, with its leading term underlined.
    pub fn system(self, system: &'a [Polynomial]) -> impl Iterator<Item = Formula> {
        system.iter().enumerate().map(move |(k, g)| math![f(k), '=', self.with_lead(g)])
    }
}

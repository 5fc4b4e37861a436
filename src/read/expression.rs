//! The grammar of polynomials as people write them. It computes as it reads, so there is no tree to walk.
//!
//! ```text
//! equation = sum ["=" sum]
//! sum      = product {("+" | "-") product}
//! product  = signed {("*" | "/") signed | power}
//! signed   = {"+" | "-"} power
//! power    = atom ["^" exponent]
//! atom     = number | name | derivative | "(" sum ")" | "\frac" atom atom
//! ```

mod derivatives;

pub use derivatives::{has_derivative, without_subscripts};

use super::denominators::Denominators;
use super::expansion::{self, EXPONENT_LIMIT, Expansion, ONLY_BY_NUMBERS, WHOLE_EXPONENT};
use super::lexer::{Kind, Token};
use super::names::Names;
use super::source::{Source, Span};
use crate::error::{Error, Result};
use crate::math::algebra::{Monomial, Polynomial, Rational, Ring};
use num_traits::Signed;
use std::collections::HashMap;

pub struct Reader<'a> {
    source: Source<'a>,
    ring: &'a Ring,
    /// The same ring over Q, where exponents are worked out.
    exponents: &'a Ring,
    names: Names<'a>,
    words: HashMap<&'a str, Vec<usize>>,
    /// What the labels stand for.
    values: HashMap<&'a str, Polynomial>,
    expansion: Expansion,
    rest: &'a [Token],
    last: Span,
    /// The first place where something follows a denominator with no sign between.
    pub bare_fraction: Option<Span>,
    /// Without these, only a number can divide.
    pub denominators: Option<Denominators>,
}

impl<'a> Reader<'a> {
    pub fn new(source: Source<'a>, ring: &'a Ring, exponents: &'a Ring, names: Names<'a>) -> Self {
        let (words, values, expansion) = Default::default();
        Self {
            source,
            ring,
            exponents,
            names,
            words,
            values,
            expansion,
            rest: &[],
            last: source.whole(),
            bare_fraction: None,
            denominators: None,
        }
    }

    pub fn equation(&mut self, tokens: &'a [Token]) -> Result<Polynomial> {
        self.rest = tokens;
        let mut f = self.sum()?;
        if self.take(&Kind::Equals) {
            f = self.ring.subtract(&f, &self.sum()?);
        }
        if self.rest.is_empty() { Ok(f) } else { Err(self.unexpected()) }
    }

    pub fn define(&mut self, label: &'a str, tokens: &'a [Token]) -> Result<()> {
        let value = self.equation(tokens)?;
        self.values.insert(label, value);
        Ok(())
    }

    /// Takes the next word, if it is a label.
    fn value(&mut self, word: &str) -> Result<Option<Polynomial>> {
        let (span, Some(value)) = (self.here(), self.values.get(word)) else { return Ok(None) };
        if std::ptr::eq(self.ring, self.exponents) {
            return Err(self.source.error(span, "Write this exponent out as a number."));
        }
        let charged = self.expansion.charge(
            self.ring,
            value.term_count() as f64,
            value.coefficient_bits() as f64,
        );
        let value = charged.map(|()| value.clone()).map_err(|why| self.source.error(span, why))?;
        self.advance();
        Ok(Some(value))
    }

    fn sum(&mut self) -> Result<Polynomial> {
        let first = self.product()?;
        if !matches!(self.peek(), Some(Kind::Plus | Kind::Minus)) {
            return Ok(first);
        }
        let mut monomials = first.into_monomials();
        while matches!(self.peek(), Some(Kind::Plus | Kind::Minus)) {
            monomials.extend(self.product()?.into_monomials());
        }
        Ok(self.ring.sum(monomials))
    }

    fn product(&mut self) -> Result<Polynomial> {
        let start = self.here();
        let (mut product, mut has_divided) = (self.signed()?, false);
        loop {
            let follows_division = std::mem::take(&mut has_divided);
            let factor = match self.peek() {
                Some(Kind::Times) => {
                    self.advance();
                    self.signed()?
                }
                Some(Kind::Divide) => {
                    has_divided = true;
                    self.advance();
                    self.reciprocal(Self::signed)?
                }
                // After a number it could be a mixed fraction.
                Some(Kind::Fraction)
                    if !product.is_constant()
                        || has_derivative(&self.rest[..self.rest.len().min(3)]) =>
                {
                    self.power()?
                }
                Some(Kind::Word(_) | Kind::Open(_) | Kind::Partial) => {
                    let factor = self.power()?;
                    self.bare_fraction =
                        self.bare_fraction.or(follows_division.then(|| start.to(self.last)));
                    factor
                }
                _ => return Ok(product),
            };
            product = self
                .expansion
                .multiply(self.ring, &product, &factor)
                .map_err(|why| self.since(start, why))?;
        }
    }

    fn reciprocal(&mut self, read: fn(&mut Self) -> Result<Polynomial>) -> Result<Polynomial> {
        let start = self.here();
        let divisor = read(self)?;
        if !divisor.is_constant() {
            let reciprocal = self
                .denominators
                .as_mut()
                .map(|denominators| denominators.reciprocal(self.ring, divisor));
            reciprocal.unwrap_or(Err(ONLY_BY_NUMBERS.into())).map_err(|why| self.since(start, why))
        } else if divisor.is_zero() {
            Err(self.since(start, expansion::zero_denominator(self.ring)))
        } else {
            Ok(self.ring.constant(self.ring.field.invert(divisor.lc())))
        }
    }

    fn signed(&mut self) -> Result<Polynomial> {
        let mut is_negative = false;
        while let Some(sign @ (Kind::Plus | Kind::Minus)) = self.peek() {
            is_negative ^= *sign == Kind::Minus;
            self.advance();
        }
        let f = self.power()?;
        Ok(if is_negative { self.ring.negate(&f) } else { f })
    }

    fn power(&mut self) -> Result<Polynomial> {
        let start = self.here();
        let base = match (self.derivative()?, self.peek()) {
            (Some(derivative), _) => derivative,
            (_, Some(Kind::Word(word))) => match self.value(word)? {
                Some(value) => value,
                None => return self.word(word),
            },
            _ => self.atom()?,
        };
        match self.exponent()? {
            1 => Ok(base),
            n => self.expansion.power(self.ring, &base, n).map_err(|why| self.since(start, why)),
        }
    }

    fn word(&mut self, word: &'a str) -> Result<Polynomial> {
        let start = self.advance();
        if !self.words.contains_key(word) {
            self.words
                .insert(word, self.names.resolve(word).map_err(|why| self.since(start, why))?);
        }
        let n = self.exponent()?;
        expansion::word_term(self.ring, &self.words[word], n)
            .map(Polynomial::from)
            .map_err(|why| self.since(start, why))
    }

    fn atom(&mut self) -> Result<Polynomial> {
        match self.peek() {
            Some(Kind::Number(value)) => self.number(value),
            Some(Kind::Fraction) => {
                let start = self.advance();
                let (top, bottom) = (self.argument()?, self.reciprocal(Self::argument)?);
                self.expansion
                    .multiply(self.ring, &top, &bottom)
                    .map_err(|why| self.since(start, why))
            }
            Some(&Kind::Open(closer)) if closer != '>' => {
                let before = self.last;
                let start = self.advance();
                let is_index = closer == ']'
                    && before.end == start.start
                    && self.source.text(before).starts_with(char::is_alphabetic);
                let inside = self.sum()?;
                if !self.take(&Kind::Close(closer)) {
                    return Err(self.unexpected());
                } else if is_index && inside.is_constant() {
                    return Err(self.since(
                        before,
                        "This could be an index or a product. Write x_1 for an index, or use *.",
                    ));
                }
                Ok(inside)
            }
            None => Err(self.since(
                self.last,
                format!("Something must follow {}.", self.source.quote(self.last)),
            )),
            Some(_) => {
                let found = self.source.quote(self.here());
                Err(self.source.error(
                    self.here(),
                    format!("A number or a variable is missing before {found}."),
                ))
            }
        }
    }

    fn argument(&mut self) -> Result<Polynomial> {
        match self.peek() {
            Some(Kind::Number(_) | Kind::Open('}')) => self.atom(),
            _ => Err(self
                .source
                .error(self.here(), "A fraction has two parts in braces, as in \\frac{x}{2}.")),
        }
    }

    fn number(&mut self, value: &Rational) -> Result<Polynomial> {
        let start = self.advance();
        expansion::number(self.ring, value).map_err(|why| self.since(start, why))
    }

    /// 1 if there is none.
    fn exponent(&mut self) -> Result<u32> {
        if !self.take(&Kind::Caret) {
            return Ok(1);
        }
        let start = self.here();
        if matches!(self.peek(), Some(Kind::Minus | Kind::Word(_))) {
            return Err(self.source.error(start, WHOLE_EXPONENT));
        }
        let ring = std::mem::replace(&mut self.ring, self.exponents);
        let value = self.atom();
        self.ring = ring;
        if self.peek() == Some(&Kind::Caret) {
            return Err(self
                .source
                .error(self.here(), "A power of a power needs brackets: (x^2)^3 or x^(2^3)."));
        }
        match value?.monomials() {
            [] => Ok(0),
            [Monomial { coefficient, term }]
                if term.is_one() && coefficient.is_integer() && coefficient.is_positive() =>
            {
                i32::try_from(coefficient.numer())
                    .map(|n| n as u32)
                    .map_err(|_| self.since(start, EXPONENT_LIMIT))
            }
            _ => Err(self.since(start, WHOLE_EXPONENT)),
        }
    }

    fn unexpected(&self) -> Error {
        let found = self.source.quote(self.here());
        let message = match self.peek() {
            Some(Kind::Number(_) | Kind::Fraction) => format!("An operator is missing before {found}. Write * for a product, or ^ for a power."),
            Some(Kind::Newline) => "These two lines are inside one bracket, with nothing to join them. Add an operator or a comma.".into(),
            Some(Kind::Equals) => "An equation has one “=”, outside all brackets. Put each equation on its own line.".into(),
            Some(Kind::Separator) => format!("{found} separates polynomials, so it cannot stand inside one. Decimals use a point."),
            Some(Kind::Colon) => "Only a label, or a line for variables, order or field, can have a colon.".into(),
            _ => format!("{found} cannot stand here."),
        };
        self.source.error(self.here(), message)
    }

    fn since(&self, start: Span, message: impl Into<String>) -> Error {
        self.source.error(start.to(self.last), message)
    }

    fn peek(&self) -> Option<&'a Kind> {
        self.rest.first().map(|token| &token.kind)
    }

    fn here(&self) -> Span {
        self.rest.first().map_or(self.last, |token| token.span)
    }

    fn advance(&mut self) -> Span {
        self.last = self.here();
        self.rest = &self.rest[1..];
        self.last
    }

    fn take(&mut self, kind: &Kind) -> bool {
        let is_next = self.peek() == Some(kind);
        if is_next {
            self.advance();
        }
        is_next
    }
}

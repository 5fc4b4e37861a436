//! This module reads one polynomial, as people write it, by recursive descent.
//! It computes as it reads, so there is no tree to walk. Each rule of the grammar is a method.
//!
//! ```text
//! equation = sum ["=" sum]
//! sum      = product {("+" | "-") product}
//! product  = signed {("*" | "/") signed | power}
//! signed   = {"+" | "-"} power
//! power    = (derivative | word | atom) ["^" atom]
//! atom     = number | "(" sum ")" | "\frac" atom atom
//! ```

mod derivatives;

pub use derivatives::{has_derivative, with_partial_signs};

use super::denominators::Denominators;
use super::expansion::{self, Expansion, ONLY_BY_NUMBERS, WHOLE_EXPONENT, exponent_too_large};
use super::lexer::{Kind, Token};
use super::names::Names;
use super::source::{Source, Span};
use crate::error::{Error, Result};
use crate::math::algebra::{Monomial, Polynomial, Rational, Ring};
use num_traits::Signed;
use std::collections::HashMap;

/// A `Parser` reads the polynomials of one text. They share its labels, and its limit on work.
pub struct Parser<'a> {
    source: Source<'a>,
    /// The parser computes in this ring. Inside an exponent, it is `exponent_ring`.
    ring: &'a Ring,
    /// This is the same ring over ℚ, because an exponent must not be reduced modulo a prime.
    exponent_ring: &'a Ring,
    names: Names<'a>,
    /// This holds the variables of each word met so far, so that a word is split only once.
    words: HashMap<&'a str, Vec<usize>>,
    /// This holds the polynomial that each label stands for.
    labels: HashMap<&'a str, Polynomial>,
    expansion: Expansion,
    /// These tokens are still to be read.
    rest: &'a [Token],
    /// This is the place of the last token that was read.
    last: Span,
    /// This is the first place where a factor follows a denominator with no sign, as in `1/2x`.
    pub bare_fraction: Option<Span>,
    /// If this is `None`, only a number can be a denominator.
    pub denominators: Option<Denominators>,
}

impl<'a> Parser<'a> {
    /// Returns a parser that knows no labels yet. `exponent_ring` is a copy of `ring` over ℚ.
    pub fn new(
        source: Source<'a>,
        ring: &'a Ring,
        exponent_ring: &'a Ring,
        names: Names<'a>,
    ) -> Self {
        Self {
            source,
            ring,
            exponent_ring,
            names,
            words: HashMap::new(),
            labels: HashMap::new(),
            expansion: Expansion::default(),
            rest: &[],
            last: source.whole(),
            bare_fraction: None,
            denominators: None,
        }
    }

    /// Reads all the tokens as one polynomial. An equation gives its left side less its right side.
    pub fn equation(&mut self, tokens: &'a [Token]) -> Result<Polynomial> {
        self.rest = tokens;
        let mut f = self.sum()?;
        if self.take(&Kind::Equals) {
            let right_side = self.sum()?;
            f = self.ring.subtract(&f, &right_side);
        }
        if !self.rest.is_empty() {
            return Err(self.unexpected());
        }
        Ok(f)
    }

    /// Reads a polynomial, and lets `label` stand for it from now on.
    pub fn define(&mut self, label: &'a str, tokens: &'a [Token]) -> Result<()> {
        let value = self.equation(tokens)?;
        self.labels.insert(label, value);
        Ok(())
    }

    fn sum(&mut self) -> Result<Polynomial> {
        let first = self.product()?;
        if !self.is_at_sign() {
            return Ok(first);
        }
        // Each product reads its own sign.
        let mut monomials = first.into_monomials();
        while self.is_at_sign() {
            monomials.extend(self.product()?.into_monomials());
        }
        Ok(self.ring.sum(monomials))
    }

    fn product(&mut self) -> Result<Polynomial> {
        let start = self.here();
        let mut product = self.signed()?;
        let mut follows_division = false;
        while let Some(next) = self.peek() {
            let factor = match next {
                Kind::Times => {
                    self.advance();
                    self.signed()?
                }
                Kind::Divide => {
                    self.advance();
                    self.reciprocal(Self::signed)?
                }
                // After a number, a `\frac` could be part of a mixed fraction, and so is no factor.
                Kind::Fraction if !product.is_constant() || self.is_near_derivative() => {
                    self.power()?
                }
                Kind::Word(_) | Kind::Open(_) | Kind::Partial => {
                    let factor = self.power()?;
                    if follows_division && self.bare_fraction.is_none() {
                        self.bare_fraction = Some(start.to(self.last));
                    }
                    factor
                }
                _ => break,
            };
            follows_division = matches!(next, Kind::Divide);
            product = self.multiply(start, &product, &factor)?;
        }
        Ok(product)
    }

    /// Returns f·g. If that is too large, the error points at the text from `start` on.
    fn multiply(&mut self, start: Span, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        self.expansion.multiply(self.ring, f, g).map_err(|why| self.error_since(start, why))
    }

    /// Reads a denominator by the rule `read`, and returns 1 divided by it.
    fn reciprocal(&mut self, read: fn(&mut Self) -> Result<Polynomial>) -> Result<Polynomial> {
        let start = self.here();
        let divisor = read(self)?;
        if !divisor.is_constant() {
            let Some(denominators) = &mut self.denominators else {
                return Err(self.error_since(start, ONLY_BY_NUMBERS));
            };
            let reciprocal = denominators.reciprocal(self.ring, divisor);
            return reciprocal.map_err(|why| self.error_since(start, why));
        }
        if divisor.is_zero() {
            return Err(self.error_since(start, expansion::zero_denominator(self.ring)));
        }
        let inverse = self.ring.field.invert(divisor.lc());
        Ok(self.ring.constant(inverse))
    }

    fn signed(&mut self) -> Result<Polynomial> {
        let mut is_negative = false;
        while self.is_at_sign() {
            if matches!(self.peek(), Some(Kind::Minus)) {
                is_negative = !is_negative;
            }
            self.advance();
        }
        let f = self.power()?;
        Ok(if is_negative { self.ring.negate(&f) } else { f })
    }

    fn power(&mut self) -> Result<Polynomial> {
        let start = self.here();
        let base = if let Some(derivative) = self.derivative()? {
            derivative
        } else if let Some(Kind::Word(word)) = self.peek() {
            match self.label(word)? {
                Some(value) => value,
                None => return self.term(word),
            }
        } else {
            self.atom()?
        };
        let exponent = self.exponent()?;
        if exponent == 1 {
            return Ok(base);
        }
        self.expansion.power(self.ring, &base, exponent).map_err(|why| self.error_since(start, why))
    }

    /// Takes the next token, which is `word`, if it is a label. Returns the polynomial it stands for.
    fn label(&mut self, word: &str) -> Result<Option<Polynomial>> {
        let Some(value) = self.labels.get(word) else { return Ok(None) };
        let is_in_exponent = std::ptr::eq(self.ring, self.exponent_ring);
        if is_in_exponent {
            return Err(self.error_here("Write this exponent out as a number."));
        }
        // A copy counts as work, or else labels that use labels could grow without limit.
        let terms = value.term_count() as f64;
        let bits = value.coefficient_bits() as f64;
        self.expansion.charge(self.ring, terms, bits).map_err(|why| self.error_here(why))?;
        let copy = value.clone();
        self.advance();
        Ok(Some(copy))
    }

    /// Takes the next token, which is `word`, as a product of variables. It also takes the exponent,
    /// because that belongs to the last variable alone.
    fn term(&mut self, word: &'a str) -> Result<Polynomial> {
        let start = self.advance();
        if !self.words.contains_key(word) {
            let variables = self.names.resolve(word).map_err(|why| self.error_since(start, why))?;
            self.words.insert(word, variables);
        }
        let exponent = self.exponent()?;
        let term = expansion::word_term(self.ring, &self.words[word], exponent);
        term.map(Polynomial::from).map_err(|why| self.error_since(start, why))
    }

    fn atom(&mut self) -> Result<Polynomial> {
        match self.peek() {
            Some(Kind::Number(value)) => self.number(value),
            Some(Kind::Fraction) => self.fraction(),
            // Angle brackets hold the generators of an ideal, and never a factor.
            Some(&Kind::Open(closer)) if closer != '>' => self.bracket(closer),
            Some(_) => {
                let found = self.source.quote(self.here());
                Err(self.error_here(format!("A number or a variable is missing before {found}.")))
            }
            None => {
                let last = self.source.quote(self.last);
                Err(self.error_here(format!("Something must follow {last}.")))
            }
        }
    }

    fn number(&mut self, value: &Rational) -> Result<Polynomial> {
        let start = self.advance();
        expansion::number(self.ring, value).map_err(|why| self.error_since(start, why))
    }

    fn fraction(&mut self) -> Result<Polynomial> {
        let start = self.advance();
        let numerator = self.fraction_part()?;
        let reciprocal = self.reciprocal(Self::fraction_part)?;
        self.multiply(start, &numerator, &reciprocal)
    }

    fn fraction_part(&mut self) -> Result<Polynomial> {
        match self.peek() {
            Some(Kind::Number(_) | Kind::Open('}')) => self.atom(),
            _ => Err(self.error_here("A fraction has two parts in braces, as in \\frac{x}{2}.")),
        }
    }

    /// Reads a sum in brackets. It refuses `x[1]`, which could be a variable or a product.
    fn bracket(&mut self, closer: char) -> Result<Polynomial> {
        let before = self.last;
        let opener = self.advance();
        let may_be_index = closer == ']'
            && before.end == opener.start
            && self.source.text(before).starts_with(char::is_alphabetic);
        let inside = self.sum()?;
        if !self.take(&Kind::Close(closer)) {
            return Err(self.unexpected());
        }
        if may_be_index && inside.is_constant() {
            let message = "This could be an index or a product. Write x_1 for an index, or use *.";
            return Err(self.error_since(before, message));
        }
        Ok(inside)
    }

    /// Reads a caret and its exponent. Returns 1 if no caret comes next.
    fn exponent(&mut self) -> Result<u32> {
        if !self.take(&Kind::Caret) {
            return Ok(1);
        }
        let start = self.here();
        if matches!(self.peek(), Some(Kind::Minus | Kind::Word(_))) {
            return Err(self.error_here(WHOLE_EXPONENT));
        }
        let outer_ring = self.ring;
        self.ring = self.exponent_ring;
        let outcome = self.atom();
        self.ring = outer_ring;
        if self.peek() == Some(&Kind::Caret) {
            return Err(self.error_here("A power of a power needs brackets: (x^2)^3 or x^(2^3)."));
        }
        as_exponent(&outcome?).map_err(|why| self.error_since(start, why))
    }

    /// Returns the error for a token that is left over after a whole sum.
    fn unexpected(&self) -> Error {
        let found = self.source.quote(self.here());
        let message = match self.peek() {
            Some(Kind::Number(_) | Kind::Fraction) => format!(
                "An operator is missing before {found}. Write * for a product, or ^ for a power."
            ),
            Some(Kind::Newline) => String::from(
                "These two lines are inside one bracket, with nothing to join them. Add an operator or a comma.",
            ),
            Some(Kind::Equals) => String::from(
                "An equation has one “=”, outside all brackets. Put each equation on its own line.",
            ),
            Some(Kind::Separator) => format!(
                "{found} separates polynomials, so it cannot stand inside one. Decimals use a point."
            ),
            Some(Kind::Colon) => String::from(
                "Only a label, or a line for variables, order or field, can have a colon.",
            ),
            _ => format!("{found} cannot stand here."),
        };
        self.error_here(message)
    }

    fn error_here(&self, message: impl Into<String>) -> Error {
        self.source.error(self.here(), message)
    }

    /// Returns an error that points at all that has been read from `start` on.
    fn error_since(&self, start: Span, message: impl Into<String>) -> Error {
        self.source.error(start.to(self.last), message)
    }

    fn peek(&self) -> Option<&'a Kind> {
        self.rest.first().map(|token| &token.kind)
    }

    fn is_at_sign(&self) -> bool {
        matches!(self.peek(), Some(Kind::Plus | Kind::Minus))
    }

    /// Returns the place of the next token, or of the last one if none is left.
    fn here(&self) -> Span {
        self.rest.first().map_or(self.last, |token| token.span)
    }

    /// Takes the next token, which must exist, and returns its place.
    fn advance(&mut self) -> Span {
        self.last = self.here();
        self.rest = &self.rest[1..];
        self.last
    }

    /// Takes the next token if it is of this kind, and returns whether it was.
    fn take(&mut self, kind: &Kind) -> bool {
        let is_next = self.peek() == Some(kind);
        if is_next {
            self.advance();
        }
        is_next
    }
}

/// Returns the polynomial as a whole number, or says why it cannot be an exponent.
fn as_exponent(f: &Polynomial) -> Result<u32, String> {
    match f.monomials() {
        [] => Ok(0),
        [Monomial { coefficient, term }]
            if term.is_one() && coefficient.is_integer() && coefficient.is_positive() =>
        {
            let exponent = i32::try_from(coefficient.numer()).map_err(|_| exponent_too_large())?;
            Ok(exponent as u32)
        }
        _ => Err(WHOLE_EXPONENT.into()),
    }
}

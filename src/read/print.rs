//! This module prints polynomials in the text form, which reads back as the same value.

use crate::math::algebra::{Field, Integer, Monomial, Order, Polynomial, Ring, Term};
use num_traits::Signed;
use std::fmt::Write;

/// Returns the field as a `field` line gives it.
pub fn field_text(field: &Field) -> String {
    match field {
        Field::Rationals => "Q".into(),
        Field::Prime(p) => format!("GF({p})"),
    }
}

/// Returns the order as an `order` line gives it.
pub fn order_text(order: &Order) -> String {
    match order {
        Order::Lex => "lex".into(),
        Order::Grlex => "grlex".into(),
        Order::Grevlex => "grevlex".into(),
        Order::Weights(weights) => format!("weights({})", row_text(weights)),
        Order::Matrix(rows) => {
            let rows: Vec<String> = rows.iter().map(|row| row_text(row)).collect();
            format!("matrix({})", rows.join("; "))
        }
    }
}

fn row_text(row: &[i64]) -> String {
    let entries: Vec<String> = row.iter().map(i64::to_string).collect();
    entries.join(",")
}

/// Returns the sign of a monomial as it stands in a sum, and the monomial without its sign.
pub fn monomial_text(ring: &Ring, monomial: &Monomial, is_first: bool) -> (&'static str, String) {
    let mut unsigned = String::new();
    ring.write_unsigned(&mut unsigned, monomial);
    (sign_text(monomial, is_first), unsigned)
}

fn sign_text(monomial: &Monomial, is_first: bool) -> &'static str {
    let is_negative = monomial.coefficient.is_negative();
    if is_first {
        return if is_negative { "-" } else { "" };
    }
    if is_negative { " - " } else { " + " }
}

fn write_absolute_value(text: &mut String, number: &Integer) {
    // Writing to a string cannot fail.
    let _ = match i64::try_from(number) {
        Ok(small) => write!(text, "{}", small.unsigned_abs()),
        Err(_) => write!(text, "{}", number.abs()),
    };
}

impl Ring {
    /// Returns a term as text, such as `x^2*y`.
    pub fn term_text(&self, term: &Term) -> String {
        let mut text = String::new();
        self.write_term(&mut text, term);
        text
    }

    /// Returns a polynomial as text, such as `x^2*y - 1/2*z`.
    pub fn text(&self, f: &Polynomial) -> String {
        if f.is_zero() {
            return "0".into();
        }
        let mut text = String::new();
        for monomial in f.monomials() {
            let is_first = text.is_empty();
            text.push_str(sign_text(monomial, is_first));
            self.write_unsigned(&mut text, monomial);
        }
        text
    }

    /// Returns the text of each polynomial.
    pub fn texts(&self, polynomials: &[Polynomial]) -> Vec<String> {
        polynomials.iter().map(|f| self.text(f)).collect()
    }

    /// Returns a whole system as text, with the header lines that fix its meaning.
    pub fn system_text(&self, polynomials: &[Polynomial]) -> String {
        let mut lines = vec![
            format!("variables: {}", self.variables.join(", ")),
            format!("order: {}", order_text(&self.order)),
        ];
        if self.field != Field::Rationals {
            lines.push(format!("field: {}", field_text(&self.field)));
        }
        lines.extend(self.texts(polynomials));
        lines.join("\n")
    }

    fn write_term(&self, text: &mut String, term: &Term) {
        let start = text.len();
        for (name, &exponent) in self.variables.iter().zip(term.exponents()) {
            if exponent == 0 {
                continue;
            }
            if text.len() > start {
                text.push('*');
            }
            text.push_str(name);
            if exponent > 1 {
                text.push('^');
                write_absolute_value(text, &exponent.into());
            }
        }
        if term.is_one() {
            text.push('1');
        }
    }

    /// Writes a monomial without its sign. A factor of 1 is left out.
    fn write_unsigned(&self, text: &mut String, monomial: &Monomial) {
        let Monomial { coefficient, term } = monomial;
        let is_plus_or_minus_one =
            coefficient.is_integer() && matches!(i8::try_from(coefficient.numer()), Ok(1 | -1));
        if is_plus_or_minus_one {
            self.write_term(text, term);
            return;
        }
        write_absolute_value(text, coefficient.numer());
        if !coefficient.is_integer() {
            text.push('/');
            write_absolute_value(text, coefficient.denom());
        }
        if !term.is_one() {
            text.push('*');
            self.write_term(text, term);
        }
    }
}

//! The text form, which reads back as the same value.

use crate::math::algebra::{Field, Integer, Monomial, Order, Polynomial, Ring, Term};
use num_traits::Signed;
use std::fmt::Write;

pub fn field_text(field: &Field) -> String {
    match field {
        Field::Rationals => "Q".into(),
        Field::Prime(p) => format!("GF({p})"),
    }
}

pub fn order_text(order: &Order) -> String {
    let row = |row: &Vec<i64>| row.iter().map(i64::to_string).collect::<Vec<_>>().join(",");
    match order {
        Order::Lex => "lex".into(),
        Order::Grlex => "grlex".into(),
        Order::Grevlex => "grevlex".into(),
        Order::Weights(weights) => format!("weights({})", row(weights)),
        Order::Matrix(rows) => {
            format!("matrix({})", rows.iter().map(row).collect::<Vec<_>>().join("; "))
        }
    }
}

fn sign_text(monomial: &Monomial, is_first: bool) -> &'static str {
    match (monomial.coefficient.is_negative(), is_first) {
        (true, true) => "-",
        (true, false) => " - ",
        (false, true) => "",
        (false, false) => " + ",
    }
}

/// A monomial's sign as it stands in a sum, and the rest of it.
pub fn monomial_text(ring: &Ring, monomial: &Monomial, is_first: bool) -> (&'static str, String) {
    let mut body = String::new();
    ring.write_unsigned(&mut body, monomial);
    (sign_text(monomial, is_first), body)
}

fn write_size(text: &mut String, number: &Integer) {
    // Writing to a string cannot fail.
    let _ = match i64::try_from(number) {
        Ok(small) => write!(text, "{}", small.unsigned_abs()),
        Err(_) => write!(text, "{}", number.abs()),
    };
}

impl Ring {
    fn write_term(&self, text: &mut String, term: &Term) {
        let start = text.len();
        for (name, &exponent) in
            self.variables.iter().zip(term.exponents()).filter(|(_, e)| **e > 0)
        {
            if text.len() > start {
                text.push('*');
            }
            text.push_str(name);
            if exponent > 1 {
                text.push('^');
                write_size(text, &exponent.into());
            }
        }
        if term.is_one() {
            text.push('1');
        }
    }

    fn write_unsigned(&self, text: &mut String, Monomial { coefficient, term }: &Monomial) {
        if coefficient.is_integer() && matches!(i8::try_from(coefficient.numer()), Ok(1 | -1)) {
            return self.write_term(text, term);
        }
        write_size(text, coefficient.numer());
        if !coefficient.is_integer() {
            text.push('/');
            write_size(text, coefficient.denom());
        }
        if !term.is_one() {
            text.push('*');
            self.write_term(text, term);
        }
    }

    pub fn term_text(&self, term: &Term) -> String {
        let mut text = String::new();
        self.write_term(&mut text, term);
        text
    }

    pub fn text(&self, f: &Polynomial) -> String {
        let mut text = String::from(if f.is_zero() { "0" } else { "" });
        for monomial in f.monomials() {
            text.push_str(sign_text(monomial, text.is_empty()));
            self.write_unsigned(&mut text, monomial);
        }
        text
    }

    pub fn texts(&self, polynomials: &[Polynomial]) -> Vec<String> {
        polynomials.iter().map(|f| self.text(f)).collect()
    }

    /// A whole system, with the header lines that fix its meaning.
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
}

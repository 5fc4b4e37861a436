//! This module reads header lines, such as `order: lex`. They give the variables, the order and the
//! field of a system, and say which of several ideals to take.

use super::lexer::{subscript_digit, word};
use super::numbers;
use super::source::{Source, quote};
use crate::error::{Error, Result};
use crate::limits::MAX_VARIABLES;
use crate::math::algebra::{Field, Integer, Order};

/// This sentence explains why a bare “revlex” is refused.
pub const WHICH_REVLEX: &str = "“revlex” alone is no term order, as it would put x below 1. Most books mean grevlex by it, and some mean lex with the variables reversed.";
/// One of these may stand before the prime of a finite field.
const PRIME_FIELD_PREFIXES: [&str; 6] = ["GF", "F_", "F", "ZZ/", "Z/", "Z_"];
/// A modulus with this many digits is already past the limit. Further digits are dropped, because a
/// megabyte of them is slow to convert.
const MODULUS_DIGITS_READ: usize = 60;

/// A `Key` is what a header line sets.
#[derive(Clone, Copy)]
pub enum Key {
    Variables,
    Order,
    Field,
    Take,
}

impl Key {
    /// Returns the usual spelling of the key.
    pub fn name(self) -> &'static str {
        match self {
            Self::Variables => "variables",
            Self::Order => "order",
            Self::Field => "field",
            Self::Take => "take",
        }
    }

    fn parse(text: &str) -> Option<Self> {
        if text.eq_ignore_ascii_case("vars") || text.eq_ignore_ascii_case("variable") {
            return Some(Self::Variables);
        }
        let keys = [Self::Variables, Self::Order, Self::Field, Self::Take];
        keys.into_iter().find(|key| text.eq_ignore_ascii_case(key.name()))
    }
}

/// Returns the key that a line sets and the text of its value, or `None` if it is no header line.
pub fn split(line: &str) -> Option<(Key, &str)> {
    let (key, value) = line.split_once(':')?;
    Some((Key::parse(key.trim())?, value.trim()))
}

/// Returns whether the line is a header line.
pub fn is_header(line: &str) -> bool {
    split(line).is_some()
}

/// Returns the first line of the text that sets this key.
pub fn find<'a>(text: &'a str, key: &str) -> Option<&'a str> {
    Source(text).lines().find(|line| split(line).is_some_and(|(found, _)| found.name() == key))
}

/// Returns whether a line of the text sets this key.
pub fn has_header(text: &str, key: &str) -> bool {
    find(text, key).is_some()
}

/// Returns the same text with one header line set, and everything else as it was.
pub fn with_header(text: &str, key: &str, value: &str) -> String {
    let Some(line) = find(text, key) else {
        return format!("{key}: {value}\n{text}");
    };
    let span = Source(text).span_of(line);
    format!("{}{key}: {value}{}", &text[..span.start], &text[span.end..])
}

/// Reads a list of variables, greatest first. The `value` must be a slice of `source`.
pub fn variables(source: Source, value: &str) -> Result<Vec<String>> {
    let parts = value.split(|c: char| c.is_whitespace() || ",;>≻()[]".contains(c));
    let mut names = Vec::new();
    for part in parts.filter(|part| !part.is_empty()) {
        let name =
            next_variable(&names, part).map_err(|why| source.error(source.span_of(part), why))?;
        names.push(name);
    }
    Ok(names)
}

/// Returns the name that `part` spells, or says why it cannot follow the `earlier` names.
fn next_variable(earlier: &[String], part: &str) -> Result<String, String> {
    let (name, length) = word(part);
    if length < part.len() || !name.starts_with(char::is_alphabetic) {
        return Err(format!(
            "{} cannot name a variable. List names such as x, y2 or a_1, greatest first.",
            quote(part)
        ));
    }
    if earlier.contains(&name) {
        return Err(format!("{} is listed twice.", quote(part)));
    }
    if earlier.len() == MAX_VARIABLES {
        return Err(format!("This is past the limit of {MAX_VARIABLES} variables."));
    }
    Ok(name)
}

/// Checks names from another program, which may allow some that we could not print and read back.
pub fn checked_names(names: &[String]) -> Result<Vec<String>> {
    let listed = names.join(",");
    variables(Source(&listed), &listed).map_err(|error| Error::input(error.message))
}

/// Returns one of the three usual orders, given any of its short names.
pub fn named_order(name: &str) -> Option<Order> {
    match name.to_lowercase().as_str() {
        "lex" | "plex" => Some(Order::Lex),
        "grlex" | "deglex" | "hlex" | "glex" => Some(Order::Grlex),
        "grevlex" | "degrevlex" | "tdeg" | "drl" => Some(Order::Grevlex),
        _ => None,
    }
}

/// Returns whether the name is a bare “revlex”, which could mean either of two orders.
pub fn is_bare_revlex(name: &str) -> bool {
    matches!(name.to_lowercase().as_str(), "revlex" | "rlex")
}

/// Reads the value of an `order` line. The caller must still check it against the variables.
pub fn order(source: Source, value: &str) -> Result<Order> {
    if let Some(order) = named_order(value) {
        return Ok(order);
    }
    let span = source.span_of(value);
    if is_bare_revlex(value.trim()) {
        let message = format!("{WHICH_REVLEX} Write grevlex, or lex with a line of variables.");
        return Err(source.error(span, message));
    }
    if let Some(weights) = arguments_of("weights", value) {
        return numbers::row(source, weights).map(Order::Weights);
    }
    if let Some(rows) = arguments_of("matrix", value) {
        let most_rows = 2 * MAX_VARIABLES;
        if rows.matches(';').count() >= most_rows {
            let message = format!("This matrix is past the limit of {most_rows} rows.");
            return Err(source.error(span, message));
        }
        return matrix(source, rows).map(Order::Matrix);
    }
    let message = format!(
        "{} is not an order. Use lex, grlex, grevlex, weights(2,1,3) or matrix(1,1; 0,-1).",
        quote(value)
    );
    Err(source.error(span, message))
}

/// Returns what the brackets hold, if the value has the form `name(…)`.
fn arguments_of<'a>(name: &str, value: &'a str) -> Option<&'a str> {
    let (called, arguments) = value.strip_suffix(')')?.split_once('(')?;
    (called.trim().to_lowercase() == name).then_some(arguments)
}

fn matrix(source: Source, text: &str) -> Result<Vec<Vec<i64>>> {
    let mut rows = Vec::new();
    for row in text.split(';') {
        if !row.trim().is_empty() {
            rows.push(numbers::row(source, row)?);
        }
    }
    Ok(rows)
}

/// Returns ℝ or ℂ, if the value names one of them. The rationals stand in for these, because a
/// Gröbner basis over ℚ is also one over any larger field.
pub fn larger_field(value: &str) -> Option<char> {
    match value.trim_matches(is_padding) {
        "R" | "RR" | "ℝ" => Some('ℝ'),
        "C" | "CC" | "ℂ" => Some('ℂ'),
        _ => None,
    }
}

/// Reads a field, such as `Q`, `GF(7)`, `𝔽₇` or `Z/7Z`. The `value` must be a slice of `source`.
pub fn field(source: Source, value: &str) -> Result<Field> {
    let plain: String = value.chars().filter(|&c| !is_padding(c)).map(plain_capital).collect();
    if ["Q", "QQ", "ℚ", "0"].contains(&plain.as_str()) || larger_field(value).is_some() {
        return Ok(Field::Rationals);
    }
    let span = source.span_of(value);
    let digits = modulus_text(&plain);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        let message = format!(
            "{} is not a field that Staircase has. Use Q, or GF(p) for a prime p.",
            quote(value)
        );
        return Err(source.error(span, message));
    }
    let digits = digits.trim_start_matches('0');
    let digits = &digits[..digits.len().min(MODULUS_DIGITS_READ)];
    let modulus = digits.parse().unwrap_or(Integer::ZERO);
    Field::prime(modulus).map_err(|why| source.error(span, why))
}

/// Spaces and LaTeX's braces mean nothing in the name of a field.
fn is_padding(c: char) -> bool {
    c.is_whitespace() || c == '{' || c == '}'
}

fn plain_capital(c: char) -> char {
    match c {
        '𝔽' => 'F',
        'ℤ' => 'Z',
        _ => subscript_digit(c).unwrap_or(c.to_ascii_uppercase()),
    }
}

/// Returns the part of a field's name that should be its prime: the 7 of `GF(7)` or `Z/7Z`.
fn modulus_text(name: &str) -> &str {
    let mut modulus = name;
    if let Some(rest) = PRIME_FIELD_PREFIXES.iter().find_map(|prefix| name.strip_prefix(prefix)) {
        modulus = rest.strip_suffix('Z').unwrap_or(rest);
    }
    if let Some(opened) = modulus.strip_prefix('(')
        && let Some(inside) = opened.strip_suffix(')')
    {
        return inside;
    }
    modulus
}

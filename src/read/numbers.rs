//! This module reads the weights and the matrices that give term orders.

use super::source::{Source, quote};
use crate::error::{Error, Result};
use crate::limits::MAX_MATRIX_SIDE;

/// A `Fraction` has a positive denominator, and need not be in lowest terms.
struct Fraction {
    numerator: i64,
    denominator: i64,
}

impl Fraction {
    /// Reads a number such as `3`, `-1/2` or `0.25`.
    fn parse(text: &str) -> Option<Self> {
        if let Some((whole, decimals)) = text.split_once('.') {
            if !is_unsigned(decimals) {
                return None;
            }
            let numerator = [whole, decimals].concat().parse().ok()?;
            let places = decimals.len().try_into().ok()?;
            return Some(Self { numerator, denominator: 10i64.checked_pow(places)? });
        }
        let (above, below) = text.split_once('/').unwrap_or((text, "1"));
        if !is_unsigned(below) {
            return None;
        }
        let numerator = above.parse().ok()?;
        let denominator = below.parse().ok()?;
        (denominator > 0).then_some(Self { numerator, denominator })
    }
}

/// Returns whether the text has only digits. A sign may stand only at the start of a number.
fn is_unsigned(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Reads a row of numbers, and multiplies it by the lcm of their denominators.
/// That does no harm, since a positive multiple of a row compares terms as the row does.
pub(super) fn row(source: Source, text: &str) -> Result<Vec<i64>> {
    let entries = text.split(|c: char| c == ',' || c.is_whitespace());
    let mut fractions = Vec::new();
    for entry in entries.filter(|entry| !entry.is_empty()) {
        let Some(fraction) = Fraction::parse(&entry.replace('−', "-")) else {
            let message = format!(
                "{} is not a whole number or a fraction, of at most 18 digits.",
                quote(entry)
            );
            return Err(source.error(source.span_of(entry), message));
        };
        fractions.push(fraction);
    }
    clear_denominators(&fractions).ok_or_else(|| {
        let message = "Without its fractions, this row is past the limit of 18 digits.";
        source.error(source.span_of(text), message)
    })
}

/// Returns `None` if a number overflows.
fn clear_denominators(fractions: &[Fraction]) -> Option<Vec<i64>> {
    let mut lcm: i64 = 1;
    for fraction in fractions {
        let missing_factor = fraction.denominator / gcd(lcm, fraction.denominator);
        lcm = lcm.checked_mul(missing_factor)?;
    }
    let mut row = Vec::new();
    for fraction in fractions {
        row.push(fraction.numerator.checked_mul(lcm / fraction.denominator)?);
    }
    Some(row)
}

fn gcd(mut a: i64, mut b: i64) -> i64 {
    while b != 0 {
        let remainder = a % b;
        a = b;
        b = remainder;
    }
    a
}

/// Reads a weight for each variable. None may be negative, and they may not all be 0.
pub fn read_weight(text: &str, variables: &[String]) -> Result<Vec<i64>> {
    let weight = row(Source(text), text).map_err(|error| Error::input(error.message))?;
    if weight.len() != variables.len() {
        return Err(Error::input(format!("Give a weight for each of {}.", variables.join(", "))));
    }
    if let Some(x) = weight.iter().position(|&entry| entry < 0) {
        return Err(Error::input(format!("A negative weight would put {} below 1.", variables[x])));
    }
    if !weight.is_empty() && weight.iter().all(|&entry| entry == 0) {
        return Err(Error::input("At least one weight must be more than 0."));
    }
    Ok(weight)
}

/// Reads a matrix. A row ends at the end of a line, at a semicolon or at a bracket.
pub fn read_matrix(text: &str) -> Result<Vec<Vec<i64>>> {
    let source = Source(text);
    let body = text.trim_start();
    let body = body.strip_prefix("matrix").or(body.strip_prefix("Matrix")).unwrap_or(body);
    let mut rows = Vec::new();
    for line in body.split(|c| "\n\r;()[]{}".contains(c)) {
        let entries = row(source, line)?;
        if entries.is_empty() {
            continue;
        }
        check_next_row(&rows, &entries).map_err(|why| source.error(source.span_of(line), why))?;
        rows.push(entries);
    }
    if rows.is_empty() {
        return Err(Error::input("Type a matrix, one row to a line."));
    }
    Ok(rows)
}

fn check_next_row(rows: &[Vec<i64>], entries: &[i64]) -> Result<(), String> {
    let row_number = rows.len() + 1;
    if entries.len() > MAX_MATRIX_SIDE || row_number > MAX_MATRIX_SIDE {
        return Err(format!(
            "This is past the limit of {MAX_MATRIX_SIDE} rows and {MAX_MATRIX_SIDE} columns."
        ));
    }
    if let Some(first) = rows.first()
        && first.len() != entries.len()
    {
        return Err(format!(
            "Each row needs one number for each variable. Row {row_number} has {}, and row 1 has {}.",
            entries.len(),
            first.len()
        ));
    }
    Ok(())
}

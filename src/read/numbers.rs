//! Weights and matrices, typed on their own.

use super::source::{Source, quote};
use crate::error::{Error, Result};

const MAX_SIDE: usize = 32;

/// Fractions are cleared, since a positive multiple of a row compares terms as the row does.
pub(super) fn row(source: Source, text: &str) -> Result<Vec<i64>> {
    let entries =
        text.split(|c: char| c == ',' || c.is_whitespace()).filter(|entry| !entry.is_empty());
    let unfit = |entry| {
        source.error(
            source.span_of(entry),
            format!("{} is not a whole number or a fraction, of at most 18 digits.", quote(entry)),
        )
    };
    let read = entries.map(|entry| fraction(&entry.replace('−', "-")).ok_or_else(|| unfit(entry)));
    let fractions = read.collect::<Result<Vec<_>>>()?;
    let gcd = |mut a: i64, mut b: i64| {
        while b != 0 {
            (a, b) = (b, a % b);
        }
        a
    };
    let scale = fractions
        .iter()
        .try_fold(1i64, |scale, &(_, below)| scale.checked_mul(below / gcd(scale, below)));
    let cleared = fractions
        .iter()
        .map(|&(above, below)| above.checked_mul(scale? / below))
        .collect::<Option<_>>();
    cleared.ok_or_else(|| {
        source.error(
            source.span_of(text),
            "Without its fractions, this row is past the limit of 18 digits.",
        )
    })
}

/// `3`, `-1/2` or `0.25`, as a numerator and a positive denominator.
fn fraction(text: &str) -> Option<(i64, i64)> {
    if let Some((whole, decimals)) = text.split_once('.') {
        return Some((
            [whole, decimals].concat().parse().ok()?,
            10i64.checked_pow(decimals.len().try_into().ok()?)?,
        ));
    }
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    Some((above.parse().ok()?, below.parse().ok().filter(|&below| below > 0)?))
}

/// A weight for each variable: none negative, and not all 0.
pub fn read_weight(text: &str, variables: &[String]) -> Result<Vec<i64>> {
    let weight = row(Source(text), text).map_err(|error| Error::input(error.message))?;
    if weight.len() != variables.len() {
        return Err(Error::input(format!("Give a weight for each of {}.", variables.join(", "))));
    }
    match weight.iter().position(|&entry| entry < 0) {
        Some(x) => {
            Err(Error::input(format!("A negative weight would put {} below 1.", variables[x])))
        }
        None if weight.iter().all(|&entry| entry == 0) && !weight.is_empty() => {
            Err(Error::input("At least one weight must be more than 0."))
        }
        None => Ok(weight),
    }
}

/// Rows end at a line end, a semicolon or a bracket.
pub fn read_matrix(text: &str) -> Result<Vec<Vec<i64>>> {
    let (source, mut rows) = (Source(text), Vec::<Vec<i64>>::new());
    let body = text.trim_start();
    let body = body.strip_prefix("matrix").or(body.strip_prefix("Matrix")).unwrap_or(body);
    for line in body.split(|c| "\n\r;()[]{}".contains(c)) {
        let entries = row(source, line)?;
        let refuse = |message: String| Err(source.error(source.span_of(line), message));
        match rows.first() {
            _ if entries.is_empty() => {}
            _ if entries.len().max(rows.len() + 1) > MAX_SIDE => {
                return refuse(format!(
                    "This is past the limit of {MAX_SIDE} rows and {MAX_SIDE} columns."
                ));
            }
            Some(first) if first.len() != entries.len() => {
                return refuse(format!(
                    "Each row needs one number for each variable. Row {} has {}, and row 1 has {}.",
                    rows.len() + 1,
                    entries.len(),
                    first.len()
                ));
            }
            _ => rows.push(entries),
        }
    }
    if rows.is_empty() { Err(Error::input("Type a matrix, one row to a line.")) } else { Ok(rows) }
}

//! A term order decides which of two terms is the greater.

use super::Integer;
use super::term::degree_of;
use std::cmp::Ordering;
use std::iter::once;

/// A key has room for at least this many digits, however few variables there are.
const FEWEST_KEY_DIGITS: usize = 2;
/// With more variables than this, the digits of a key do not get any narrower.
const MOST_KEY_DIGITS: usize = 12;

/// An `Order` is a term order, in which the ring's first variable comes first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Order {
    /// The greater term has the greater exponent in the first variable where the two differ.
    Lex,
    /// The degree decides, and lex breaks ties.
    Grlex,
    /// The degree decides. In a tie, the greater term has the smaller exponent in the last variable
    /// where the two differ.
    Grevlex,
    /// The weighted degree decides, and lex breaks ties.
    Weights(Vec<i64>),
    /// Each row is a list of weights. The first row on which the terms differ decides.
    Matrix(Vec<Vec<i64>>),
}

impl Order {
    /// Compares two terms, which are given by their exponents.
    #[inline]
    pub fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        match self {
            Self::Lex => a.cmp(b),
            Self::Grlex => by_degree(a, b).then_with(|| a.cmp(b)),
            Self::Grevlex => by_degree(a, b).then_with(|| b.iter().rev().cmp(a.iter().rev())),
            Self::Weights(weights) => by_weights(weights, a, b).then_with(|| a.cmp(b)),
            Self::Matrix(rows) => by_rows(rows, a, b),
        }
    }

    /// Returns one word that settles most comparisons of terms.
    ///
    /// Every order compares a list of numbers from the left, such as the degree and then the
    /// exponents. The key holds the first few of them as digits. A number that does not fit in a
    /// digit ends the key, at the least or greatest value that the key could still take. So a
    /// smaller key always means a smaller term, and only terms with equal keys need `compare`.
    ///
    /// Comparing packed words is from Bachmann and Schönemann, "Monomial representations for
    /// Gröbner bases computations" (1998).
    pub fn key(&self, term: &[u32]) -> u64 {
        let width = u64::BITS / term.len().clamp(FEWEST_KEY_DIGITS, MOST_KEY_DIGITS) as u32;
        let greatest_digit = (1i128 << width) - 1;
        let exponents = term.iter().map(|&exponent| i128::from(exponent));
        let degree = i128::from(degree_of(term));
        match self {
            Self::Lex => packed(exponents, width),
            Self::Grlex => packed(once(degree).chain(exponents), width),
            Self::Grevlex => {
                let reversed = exponents.rev().map(|exponent| greatest_digit - exponent);
                packed(once(degree).chain(reversed), width)
            }
            Self::Weights(weights) => {
                packed(once(weighted_degree(weights, term)).chain(exponents), width)
            }
            Self::Matrix(rows) => {
                // A row may have negative weights, so 0 is put in the middle of a digit's range.
                let digits = rows.iter().map(|row| weighted_degree(row, term) + greatest_digit / 2);
                packed(digits, width)
            }
        }
    }

    /// Returns a square matrix that gives the same order.
    pub fn matrix(&self, variables: usize) -> Vec<Vec<i64>> {
        let lex_rows = (0..variables).map(|x| unit_row(variables, x, 1));
        let degree_row = vec![1; variables];
        match self {
            Self::Lex => lex_rows.collect(),
            Self::Grlex => once(degree_row).chain(lex_rows).take(variables).collect(),
            Self::Grevlex => {
                let reversed_rows = (0..variables).rev().map(|x| unit_row(variables, x, -1));
                once(degree_row).chain(reversed_rows).take(variables).collect()
            }
            Self::Weights(weights) => {
                let rows: Vec<Vec<i64>> = once(weights.clone()).chain(lex_rows).collect();
                independent_rows(&rows)
            }
            Self::Matrix(rows) => independent_rows(rows),
        }
    }

    /// Checks that this is a term order on the variables. The error tells the user why it is not.
    pub fn check(&self, variables: &[String]) -> Result<(), String> {
        let rows = match self {
            Self::Lex | Self::Grlex | Self::Grevlex => return Ok(()),
            Self::Weights(weights) => std::slice::from_ref(weights),
            Self::Matrix(rows) => rows,
        };
        let n = variables.len();
        if let Some(row) = rows.iter().find(|row| row.len() != n) {
            return Err(format!(
                "This order needs one number in a row for each variable ({}): that is {n}, not {}.",
                variables.join(", "),
                row.len()
            ));
        }
        for (column, name) in variables.iter().enumerate() {
            let first_non_zero = rows.iter().map(|row| row[column]).find(|&entry| entry != 0);
            if first_non_zero.is_some_and(|entry| entry < 0) {
                return Err(format!(
                    "This order is not admissible: {name} would be below 1. The first non-zero number for each variable must be positive."
                ));
            }
        }
        if matches!(self, Self::Matrix(_)) && independent_rows(rows).len() < n {
            return Err(format!(
                "This order is not admissible: the matrix has rank below {n}, so it cannot tell all terms apart. Add an independent row."
            ));
        }
        Ok(())
    }
}

#[inline]
fn by_degree(a: &[u32], b: &[u32]) -> Ordering {
    degree_of(a).cmp(&degree_of(b))
}

#[inline]
fn by_weights(weights: &[i64], a: &[u32], b: &[u32]) -> Ordering {
    weighted_degree(weights, a).cmp(&weighted_degree(weights, b))
}

#[inline]
fn by_rows(rows: &[Vec<i64>], a: &[u32], b: &[u32]) -> Ordering {
    for row in rows {
        let ordering = by_weights(row, a, b);
        if ordering.is_ne() {
            return ordering;
        }
    }
    Ordering::Equal
}

fn weighted_degree(weights: &[i64], term: &[u32]) -> i128 {
    let pairs = weights.iter().zip(term);
    pairs.map(|(&weight, &exponent)| i128::from(weight) * i128::from(exponent)).sum()
}

/// Packs digits of `width` bits into a word, with the first digit highest. A digit that is negative
/// leaves all remaining bits 0, and a digit that is too large sets them all to 1.
fn packed(digits: impl Iterator<Item = i128>, width: u32) -> u64 {
    let mut key = 0;
    let mut free_bits = u64::BITS;
    for digit in digits.take((u64::BITS / width) as usize) {
        if digit < 0 {
            break;
        }
        if digit >> width != 0 {
            let ones = u64::MAX >> (u64::BITS - free_bits);
            return key | ones;
        }
        free_bits -= width;
        key |= (digit as u64) << free_bits;
    }
    key
}

/// Returns the row that has `entry` in the column of x, and 0 in all other columns.
fn unit_row(variables: usize, x: usize, entry: i64) -> Vec<i64> {
    let mut row = vec![0; variables];
    row[x] = entry;
    row
}

/// Returns the rows that do not depend on earlier rows. Only those can ever decide a comparison.
///
/// This is Bareiss elimination, in which every division by the previous pivot is exact.
fn independent_rows(rows: &[Vec<i64>]) -> Vec<Vec<i64>> {
    let mut reduced: Vec<Vec<Integer>> = Vec::new();
    for row in rows {
        reduced.push(row.iter().map(|&entry| entry.into()).collect());
    }
    let mut independent = Vec::new();
    let mut previous_pivot = Integer::ONE;
    for (at, original) in rows.iter().enumerate() {
        let pivot_row = std::mem::take(&mut reduced[at]);
        let Some(column) = pivot_row.iter().position(|entry| !entry.is_zero()) else { continue };
        let pivot = &pivot_row[column];
        for row in &mut reduced[at + 1..] {
            let factor = row[column].clone();
            for (entry, above) in row.iter_mut().zip(&pivot_row) {
                *entry = (&*entry * pivot - &factor * above) / &previous_pivot;
            }
        }
        previous_pivot = pivot.clone();
        independent.push(original.clone());
    }
    independent
}

//! Term orders.

use super::Integer;
use std::cmp::Ordering;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Order {
    Lex,
    Grlex,
    Grevlex,
    /// By weighted degree, with ties broken by lex.
    Weights(Vec<i64>),
    /// By the first row on which the terms differ.
    Matrix(Vec<Vec<i64>>),
}

impl Order {
    #[inline]
    pub fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        let degree = |term: &[u32]| term.iter().map(|&e| u64::from(e)).sum::<u64>();
        let by_row = |row: &[i64]| weigh(row, a).cmp(&weigh(row, b));
        match self {
            Self::Lex => a.cmp(b),
            Self::Grlex => degree(a).cmp(&degree(b)).then_with(|| a.cmp(b)),
            Self::Grevlex => {
                degree(a).cmp(&degree(b)).then_with(|| b.iter().rev().cmp(a.iter().rev()))
            }
            Self::Weights(weights) => by_row(weights).then_with(|| a.cmp(b)),
            Self::Matrix(rows) => rows
                .iter()
                .map(|row| by_row(row))
                .find(|order| order.is_ne())
                .unwrap_or(Ordering::Equal),
        }
    }

    /// One word that settles most comparisons of terms.
    ///
    /// Every order compares a list of numbers from the left, such as the degree and then the
    /// exponents. The key holds the first of them as digits. One that does not fit ends the key, at
    /// the least or greatest value that it could still take. So a smaller key always means a
    /// smaller term, and only terms with equal keys need `compare`.
    ///
    /// Comparing packed words is from Bachmann and Schönemann, "Monomial representations for
    /// Gröbner bases computations" (1998).
    pub fn key(&self, term: &[u32]) -> u64 {
        let width = 64 / term.len().clamp(2, 12) as u32;
        let top = (1i128 << width) - 1;
        let exponents = term.iter().map(|&e| i128::from(e));
        let degree = std::iter::once(term.iter().map(|&e| u64::from(e)).sum::<u64>().into());
        match self {
            Self::Lex => packed(exponents, width),
            Self::Grlex => packed(degree.chain(exponents), width),
            Self::Grevlex => packed(degree.chain(exponents.rev().map(|e| top - e)), width),
            Self::Weights(weights) => {
                packed([weigh(weights, term)].into_iter().chain(exponents), width)
            }
            Self::Matrix(rows) => packed(rows.iter().map(|row| weigh(row, term) + top / 2), width),
        }
    }

    /// A square matrix that gives the same order.
    pub fn matrix(&self, variables: usize) -> Vec<Vec<i64>> {
        let unit =
            |x: usize, entry: i64| (0..variables).map(|y| if x == y { entry } else { 0 }).collect();
        let lex = (0..variables).map(|x| unit(x, 1));
        let rows: Vec<Vec<i64>> = match self {
            Self::Lex => return lex.collect(),
            Self::Grlex => {
                return [vec![1; variables]].into_iter().chain(lex).take(variables).collect();
            }
            Self::Grevlex => {
                let reversed = (0..variables).rev().map(|x| unit(x, -1));
                return [vec![1; variables]].into_iter().chain(reversed).take(variables).collect();
            }
            Self::Weights(weights) => [weights.clone()].into_iter().chain(lex).collect(),
            Self::Matrix(rows) => rows.clone(),
        };
        independent(&rows).into_iter().map(|at| rows[at].clone()).collect()
    }

    /// Says what keeps this from being a term order on the variables, if anything does.
    pub fn check(&self, variables: &[String]) -> Result<(), String> {
        let rows = match self {
            Self::Weights(weights) => std::slice::from_ref(weights),
            Self::Matrix(rows) => rows,
            _ => return Ok(()),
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
            if rows
                .iter()
                .map(|row| row[column])
                .find(|&entry| entry != 0)
                .is_some_and(|entry| entry < 0)
            {
                return Err(format!(
                    "This order is not admissible: {name} would be below 1. The first non-zero number for each variable must be positive."
                ));
            }
        }
        if matches!(self, Self::Matrix(_)) && independent(rows).len() < n {
            return Err(format!(
                "This order is not admissible: the matrix has rank below {n}, so it cannot tell all terms apart. Add an independent row."
            ));
        }
        Ok(())
    }
}

/// Digits of `width` bits, first ones highest. One that does not fit sets all the bits after it.
fn packed(digits: impl Iterator<Item = i128>, width: u32) -> u64 {
    let (mut key, mut free) = (0, 64);
    for digit in digits.take(64 / width as usize) {
        if digit < 0 {
            break;
        } else if digit >> width != 0 {
            return key | u64::MAX >> (64 - free);
        }
        free -= width;
        key |= (digit as u64) << free;
    }
    key
}

fn weigh(row: &[i64], term: &[u32]) -> i128 {
    row.iter().zip(term).map(|(&weight, &e)| i128::from(weight) * i128::from(e)).sum()
}

/// The indices of the rows that do not depend on earlier ones; only those ever decide.
/// This is Bareiss elimination, in which every division is exact.
fn independent(rows: &[Vec<i64>]) -> Vec<usize> {
    let mut rows: Vec<Vec<Integer>> =
        rows.iter().map(|row| row.iter().map(|&e| e.into()).collect()).collect();
    let (mut kept, mut previous) = (Vec::new(), Integer::ONE);
    for at in 0..rows.len() {
        let pivot = std::mem::take(&mut rows[at]);
        let Some(column) = pivot.iter().position(|entry| !entry.is_zero()) else { continue };
        for row in &mut rows[at + 1..] {
            let factor = row[column].clone();
            for (entry, above) in row.iter_mut().zip(&pivot) {
                *entry = (&*entry * &pivot[column] - &factor * above) / &previous;
            }
        }
        previous = pivot[column].clone();
        kept.push(at);
    }
    kept
}

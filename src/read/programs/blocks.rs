//! This module builds a product order, which compares terms block by block, as a matrix order.
//!
//! Each block orders one run of the variables by some rows of weights. Those rows are padded with
//! zeros for the other variables, and are stacked in the order of the blocks.

use crate::limits::MAX_VARIABLES;
use crate::math::algebra::Order;

/// A `Block` says how one run of variables is ordered.
pub enum Block {
    /// This many variables are ordered by lex, grlex or grevlex.
    Usual(Order, usize),
    /// The variables are ordered by these weights, and reverse lex breaks ties.
    WeightedRevlex(Vec<i64>),
    /// The variables are ordered by these weights, and lex breaks ties.
    WeightedLex(Vec<i64>),
    /// The variables are ordered by these rows of weights.
    Matrix(Vec<Vec<i64>>),
    /// This row of weights uses up no variables, so the next block starts where it does.
    ExtraRow(Vec<i64>),
}

impl Block {
    /// Returns the block of a square matrix, whose entries are given row after row.
    pub fn square(entries: &[i64]) -> Option<Self> {
        let size = entries.len().isqrt();
        if size == 0 || size * size != entries.len() {
            return None;
        }
        Some(Self::Matrix(entries.chunks(size).map(<[i64]>::to_vec).collect()))
    }

    /// Returns lex on this many variables, with the last variable greatest.
    pub fn inverse_lex(count: usize) -> Self {
        let size = count.min(MAX_VARIABLES + 1);
        Self::Matrix((0..size).rev().map(|variable| unit_row(size, variable, 1)).collect())
    }

    /// Returns how many variables the block uses up.
    pub fn variables_used(&self) -> usize {
        match self {
            Self::Usual(_, size) => *size,
            Self::WeightedRevlex(weights) | Self::WeightedLex(weights) => weights.len(),
            Self::Matrix(rows) => rows.first().map_or(0, Vec::len),
            Self::ExtraRow(_) => 0,
        }
    }

    /// Returns the block's rows. Returns `None` rather than build rows for more than `count`
    /// variables.
    fn into_rows(self, count: usize) -> Option<Vec<Vec<i64>>> {
        match self {
            Self::Usual(_, size) if size > count => None,
            Self::WeightedRevlex(row) | Self::WeightedLex(row) if row.len() > count => None,
            Self::Usual(Order::Lex, size) => Some(lex_rows(size)),
            Self::Usual(Order::Grlex, size) => {
                let mut rows = weighted_lex_rows(vec![1; size]);
                // The degree and the other exponents determine the last exponent.
                rows.pop();
                Some(rows)
            }
            Self::Usual(_, size) => Some(weighted_revlex_rows(vec![1; size])),
            Self::WeightedRevlex(weights) => Some(weighted_revlex_rows(weights)),
            Self::WeightedLex(weights) => Some(weighted_lex_rows(weights)),
            Self::Matrix(rows) => Some(rows),
            Self::ExtraRow(weights) => Some(vec![weights]),
        }
    }
}

/// Returns the order that compares block by block. Returns `None` if the blocks do not cover
/// exactly `count` variables, or if they have too many rows.
pub fn product_order(blocks: Vec<Block>, count: usize) -> Option<Order> {
    match &blocks[..] {
        [Block::Usual(order, size)] if *size == count => return Some(order.clone()),
        [Block::WeightedLex(weights)] if weights.len() == count => {
            return Some(Order::Weights(weights.clone()));
        }
        _ => {}
    }
    if blocks.len() > MAX_VARIABLES {
        return None;
    }
    let mut matrix = Vec::new();
    let mut covered = 0;
    for block in blocks {
        let used = block.variables_used();
        let rows = block.into_rows(count)?;
        let size = rows.first()?.len();
        let remaining = count.checked_sub(covered + size)?;
        for row in rows {
            matrix.push([vec![0; covered], row, vec![0; remaining]].concat());
        }
        covered += used;
    }
    if covered != count || matrix.len() > 2 * MAX_VARIABLES {
        return None;
    }
    Some(Order::Matrix(matrix))
}

/// Returns the row that gives this weight to one variable, and 0 to the others.
fn unit_row(size: usize, variable: usize, weight: i64) -> Vec<i64> {
    let mut row = vec![0; size];
    row[variable] = weight;
    row
}

fn lex_rows(size: usize) -> Vec<Vec<i64>> {
    (0..size).map(|variable| unit_row(size, variable, 1)).collect()
}

fn weighted_lex_rows(weights: Vec<i64>) -> Vec<Vec<i64>> {
    let mut rows = lex_rows(weights.len());
    rows.insert(0, weights);
    rows
}

fn weighted_revlex_rows(weights: Vec<i64>) -> Vec<Vec<i64>> {
    let size = weights.len();
    let mut rows = vec![weights];
    for variable in (1..size).rev() {
        rows.push(unit_row(size, variable, -1));
    }
    rows
}

//! This module decides whether some positive weight ω meets a list of strict inequalities. It uses
//! the dual simplex method, in exact arithmetic.
//!
//! The inequalities are homogeneous, so "above 0" may be read as "at least 1". Each constraint is
//! then a row with ω · row ≥ 1, and its slack is ω · row − 1. The first n rows are unit vectors,
//! which say that each of the n weights is positive.
//!
//! The method starts at ω = (1, …, 1). At each point n rows are tight, which means that their slack
//! is 0, and ω has the least sum among the weights that meet those rows. It picks a row that ω
//! violates, and makes it tight in place of another. If none can give way, the rows contradict each
//! other. Bland's rule, which is to prefer the lowest-numbered row in both choices, keeps the
//! method from cycling.

use super::matrix::primitive;
use crate::error::{Error, Result};
use crate::math::algebra::{Integer, Term};
use crate::math::budget::Budget;
use crate::sorting::sort;
use num_traits::Signed;

/// An `Inequality` asks that one term outweigh another: ω · (above − below) > 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Inequality {
    pub above: Term,
    pub below: Term,
}

impl Inequality {
    /// Returns the exponents of `above` less those of `below`.
    pub fn row(&self) -> Vec<i64> {
        let exponents = self.above.exponents().iter().zip(self.below.exponents());
        exponents.map(|(&a, &b)| i64::from(a) - i64::from(b)).collect()
    }
}

/// A `Feasibility` is a solution of some inequalities, or the proof that they have none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Feasibility {
    /// This weight meets them all. Its entries are positive, and have no common factor.
    Weight(Vec<i64>),
    /// Each entry has the index of an inequality and a positive multiplier. The sum of these
    /// multiples of their rows has no positive entry, so no positive weight can meet them all.
    Contradiction(Vec<(usize, Integer)>),
}

/// Solves the inequalities. Either answer is checked against them before it is returned.
pub fn solve(
    inequalities: &[Inequality],
    variables: usize,
    budget: &mut Budget,
) -> Result<Feasibility> {
    let mut rows: Vec<Vec<i64>> = (0..variables).map(|x| unit_row(x, variables)).collect();
    rows.extend(inequalities.iter().map(Inequality::row));
    let mut tableau = Tableau::new(variables);
    loop {
        budget.spend(pivot_work(variables, rows.len()))?;
        let Some(violated) = rows.iter().position(|row| tableau.violates(row)) else {
            return Ok(Feasibility::Weight(tableau.weight()?));
        };
        let slack = tableau.slack(&rows[violated]);
        let Some(column) = tableau.entering_column(&slack) else {
            return tableau.contradiction(violated, &slack, &rows);
        };
        tableau.pivot(column, violated, &slack);
    }
}

fn unit_row(x: usize, variables: usize) -> Vec<i64> {
    (0..variables).map(|y| i64::from(x == y)).collect()
}

/// Estimates the work of finding a violated row and pivoting on it.
fn pivot_work(variables: usize, rows: usize) -> usize {
    10 * (variables + 1) * (rows + 3 * variables)
}

/// A `Tableau` writes each weight as a linear function of the slacks of the tight rows.
///
/// Such a function has one column for each tight row, and then a column for its constant, which is
/// its present value. Only the weights are stored. The slack of a row is worked out when it is
/// needed.
struct Tableau {
    /// Each weight has the numerators of its function here.
    weights: Vec<Vec<Integer>>,
    /// All entries share this positive denominator.
    denominator: Integer,
    /// Each column but the last has the index of its tight row here.
    tight: Vec<usize>,
}

impl Tableau {
    /// Starts with the unit rows tight, so that each weight is its own slack plus 1.
    fn new(variables: usize) -> Self {
        let mut weights = Vec::new();
        for x in 0..variables {
            let mut weight = vec![Integer::ZERO; variables + 1];
            weight[x] = Integer::ONE;
            weight[variables] = Integer::ONE;
            weights.push(weight);
        }
        Self { weights, denominator: Integer::ONE, tight: (0..variables).collect() }
    }

    fn variables(&self) -> usize {
        self.tight.len()
    }

    fn constant_column(&self) -> usize {
        self.variables()
    }

    fn violates(&self, row: &[i64]) -> bool {
        self.slack_entry(row, self.constant_column()).is_negative()
    }

    /// Writes ω · row − 1 as a function of the slacks of the tight rows.
    fn slack(&self, row: &[i64]) -> Vec<Integer> {
        (0..=self.constant_column()).map(|column| self.slack_entry(row, column)).collect()
    }

    fn slack_entry(&self, row: &[i64], column: usize) -> Integer {
        let mut sum = Integer::ZERO;
        for (&entry, weight) in row.iter().zip(&self.weights) {
            if entry != 0 {
                sum += &weight[column] * entry;
            }
        }
        if column == self.constant_column() { sum - &self.denominator } else { sum }
    }

    /// Returns the column that mends a violated row at the least cost to the sum of the weights, or
    /// `None` if no column raises the row's slack.
    fn entering_column(&self, slack: &[Integer]) -> Option<usize> {
        let helpful = (0..self.variables()).filter(|&column| slack[column].is_positive());
        helpful.min_by(|&a, &b| {
            // This compares cost(a) / slack[a] with cost(b) / slack[b].
            let by_ratio = (self.cost(a) * &slack[b]).cmp(&(self.cost(b) * &slack[a]));
            by_ratio.then(self.tight[a].cmp(&self.tight[b]))
        })
    }

    /// Returns how fast the sum of the weights grows with the slack of this column.
    fn cost(&self, column: usize) -> Integer {
        self.weights.iter().map(|weight| &weight[column]).sum()
    }

    /// Makes `row`, whose slack is given, tight in place of the row of `column`. As in Bareiss
    /// elimination, every division is exact.
    fn pivot(&mut self, column: usize, row: usize, slack: &[Integer]) {
        let pivot = &slack[column];
        for weight in &mut self.weights {
            let factor = weight[column].clone();
            for (other, entry) in weight.iter_mut().enumerate() {
                if other != column {
                    *entry = (&*entry * pivot - &factor * &slack[other]) / &self.denominator;
                }
            }
        }
        self.denominator = pivot.clone();
        self.tight[column] = row;
    }

    /// Returns the present weight, scaled to integers without a common factor.
    fn weight(&self) -> Result<Vec<i64>> {
        let constant = self.constant_column();
        let numerators = self.weights.iter().map(|weight| weight[constant].clone()).collect();
        let mut weight = Vec::new();
        for entry in primitive(numerators) {
            let Ok(entry) = i64::try_from(entry) else {
                return Err(Error::limit("A weight grew past the limit of 18 digits."));
            };
            weight.push(entry);
        }
        Ok(weight)
    }

    /// Reads the contradiction off a violated row whose slack no column can raise.
    ///
    /// That row, with the multiples of the tight rows that its slack gives, adds up to 0. Leaving
    /// the unit rows out gives a sum that has no positive entry.
    fn contradiction(
        &self,
        violated: usize,
        slack: &[Integer],
        rows: &[Vec<i64>],
    ) -> Result<Feasibility> {
        let unit_rows = self.variables();
        let mut multiples: Vec<(usize, Integer)> =
            self.tight.iter().zip(slack).map(|(&row, entry)| (row, -entry)).collect();
        multiples.push((violated, self.denominator.clone()));
        multiples.retain(|(row, multiplier)| *row >= unit_rows && multiplier.is_positive());
        sort(&mut multiples);
        if !is_contradiction(&multiples, rows, self.variables()) {
            return Err(Error::unverified());
        }

        let mut indices = Vec::new();
        let mut multipliers = Vec::new();
        for (row, multiplier) in multiples {
            indices.push(row - unit_rows);
            multipliers.push(multiplier);
        }
        let multiples = indices.into_iter().zip(primitive(multipliers)).collect();
        Ok(Feasibility::Contradiction(multiples))
    }
}

/// Returns whether there are some multiples of rows, and their sum has no positive entry.
fn is_contradiction(multiples: &[(usize, Integer)], rows: &[Vec<i64>], variables: usize) -> bool {
    let has_positive_entry = (0..variables).any(|x| entry_of_sum(multiples, rows, x).is_positive());
    !multiples.is_empty() && !has_positive_entry
}

fn entry_of_sum(multiples: &[(usize, Integer)], rows: &[Vec<i64>], x: usize) -> Integer {
    multiples.iter().map(|(row, multiplier)| multiplier * rows[*row][x]).sum()
}

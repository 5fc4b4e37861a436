//! Strict inequalities on positive weights, decided exactly by the dual simplex method.
//!
//! They are homogeneous, so "above 0" may be read as "at least 1". The tableau holds only the
//! weights, as integers over one denominator, and a constraint's row is made when it is violated.

use crate::error::{Error, Result};
use crate::math::algebra::{Integer, Term};
use crate::math::budget::Budget;
use crate::sorting::sort;
use num_integer::Integer as _;
use num_traits::Signed;

/// ω · (above − below) > 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Inequality {
    pub above: Term,
    pub below: Term,
}

impl Inequality {
    pub fn row(&self) -> Vec<i64> {
        let exponents = self.above.exponents().iter().zip(self.below.exponents());
        exponents.map(|(&a, &b)| i64::from(a) - i64::from(b)).collect()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Feasibility {
    /// Positive, without a common factor.
    Weight(Vec<i64>),
    /// Positive multiples of some inequalities, by index, whose sum has no positive entry.
    Contradiction(Vec<(usize, Integer)>),
}

/// Either answer is checked against the inequalities before it is returned.
pub fn solve(
    inequalities: &[Inequality],
    variables: usize,
    budget: &mut Budget,
) -> Result<Feasibility> {
    let unit = |x: usize| (0..variables).map(|y| i64::from(x == y)).collect();
    let rows: Vec<Vec<i64>> =
        (0..variables).map(unit).chain(inequalities.iter().map(Inequality::row)).collect();
    let mut tableau = Tableau::new(variables);
    loop {
        budget.spend(10 * (variables + 1) * (rows.len() + 3 * variables))?;
        // Bland's rule, here and in `entering`, keeps the method from cycling.
        let Some(violated) =
            rows.iter().position(|row| tableau.slack(row, variables).is_negative())
        else {
            return tableau.weight().map(Feasibility::Weight);
        };
        let slack = Vec::from_iter((0..=variables).map(|at| tableau.slack(&rows[violated], at)));
        match tableau.entering(&slack) {
            Some(column) => tableau.pivot(column, violated, &slack),
            None => return tableau.contradiction(violated, &slack, &rows),
        }
    }
}

struct Tableau {
    /// Each weight in terms of the slacks of the tight rows. The last entry is the constant.
    weights: Vec<Vec<Integer>>,
    denominator: Integer,
    tight: Vec<usize>,
}

impl Tableau {
    fn new(n: usize) -> Self {
        let row = |x: usize| (0..=n).map(|at| u8::from(at == x || at == n).into()).collect();
        Self {
            weights: (0..n).map(row).collect(),
            denominator: Integer::ONE,
            tight: (0..n).collect(),
        }
    }

    /// One entry of ω · row − 1.
    fn slack(&self, row: &[i64], at: usize) -> Integer {
        let parts = row.iter().zip(&self.weights).filter(|(entry, _)| **entry != 0);
        let sum: Integer = parts.map(|(&entry, weight)| &weight[at] * entry).sum();
        if at == row.len() { sum - &self.denominator } else { sum }
    }

    /// The column that mends a violated row at the least cost to the sum of the weights.
    fn entering(&self, slack: &[Integer]) -> Option<usize> {
        let cost = |at: usize| self.weights.iter().map(|weight| &weight[at]).sum::<Integer>();
        (0..self.tight.len()).filter(|&at| slack[at].is_positive()).min_by(|&a, &b| {
            (cost(a) * &slack[b])
                .cmp(&(cost(b) * &slack[a]))
                .then(self.tight[a].cmp(&self.tight[b]))
        })
    }

    /// As in Bareiss elimination, every division is exact.
    fn pivot(&mut self, column: usize, row: usize, slack: &[Integer]) {
        for weight in &mut self.weights {
            let factor = weight[column].clone();
            for (at, entry) in weight.iter_mut().enumerate().filter(|(at, _)| *at != column) {
                *entry = (&*entry * &slack[column] - &factor * &slack[at]) / &self.denominator;
            }
        }
        self.denominator = slack[column].clone();
        self.tight[column] = row;
    }

    fn weight(&self) -> Result<Vec<i64>> {
        let values = self.weights.iter().map(|weight| weight[self.tight.len()].clone());
        let small = |value| {
            i64::try_from(value)
                .map_err(|_| Error::limit("A weight grew past the limit of 18 digits."))
        };
        without_common_factor(values.collect()).into_iter().map(small).collect()
    }

    fn contradiction(
        &self,
        violated: usize,
        slack: &[Integer],
        rows: &[Vec<i64>],
    ) -> Result<Feasibility> {
        let n = self.tight.len();
        let others = self.tight.iter().zip(slack).map(|(&row, entry)| (row, -entry));
        let mut parts = Vec::from_iter(others.chain([(violated, self.denominator.clone())]));
        parts.retain(|(row, times)| *row >= n && times.is_positive());
        sort(&mut parts);
        let sum =
            |x: usize| parts.iter().map(|(row, times)| times * rows[*row][x]).sum::<Integer>();
        if parts.is_empty() || (0..n).any(|x| sum(x).is_positive()) {
            return Err(Error::unverified());
        }
        let (used, times): (Vec<_>, _) = parts.into_iter().map(|(row, k)| (row - n, k)).unzip();
        Ok(Feasibility::Contradiction(used.into_iter().zip(without_common_factor(times)).collect()))
    }
}

fn without_common_factor(numbers: Vec<Integer>) -> Vec<Integer> {
    let common = numbers.iter().cloned().reduce(|a, b| a.gcd(&b)).unwrap_or(Integer::ONE);
    numbers.into_iter().map(|number| number / &common).collect()
}

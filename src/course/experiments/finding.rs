//! This module sums up the numbers of an experiment, for the sentence that gives its conclusion.

use super::{Design, Tally};

/// `Figures` gives access to what an experiment has measured so far.
pub struct Figures<'a> {
    pub design: &'a Design,
    pub tally: &'a Tally,
}

/// `Totals` sums up all the rows of one series.
pub struct Totals {
    /// The series has seen this many cases.
    pub cases: usize,
    /// This is the sum of their values.
    pub sum: f64,
}

/// An `Extreme` is the least or the greatest mean of a series.
pub struct Extreme<'a> {
    /// This is the mean as it is written, such as "37.5%".
    pub share: String,
    /// This is the name of its row.
    pub row: &'a str,
}

/// Writes a number to about three digits.
pub fn rounded(number: f64) -> String {
    let places = decimal_places(number);
    let text = format!("{number:.places$}");
    // What happens nearly always must not read as 100%.
    if number < 100.0 && text == "100.0" { format!("{number:.3}") } else { text }
}

fn decimal_places(number: f64) -> usize {
    if number <= 0.0 {
        return 0;
    }
    [100.0, 10.0, 1.0].iter().filter(|&&bound| number < bound).count()
}

impl Figures<'_> {
    /// Returns the mean of one bar, or `None` if the bar has no case yet.
    pub fn mean(&self, series: usize, row: usize) -> Option<f64> {
        let sample = self.tally.cells[series][row].sample;
        Some(sample.estimate(self.design.measure)?.mean)
    }

    /// Adds up all the rows of a series.
    pub fn totals(&self, series: usize) -> Totals {
        let mut totals = Totals { cases: 0, sum: 0.0 };
        for cell in &self.tally.cells[series] {
            totals.cases += cell.sample.size as usize;
            totals.sum += cell.sample.sum;
        }
        totals
    }

    /// Returns the least and the greatest mean from `first_row` on, or `None` if those rows have no case.
    pub fn extremes(&self, series: usize, first_row: usize) -> Option<[Extreme<'_>; 2]> {
        let rows = first_row..self.design.rows.len();
        let means = rows.filter_map(|row| Some((row, self.mean(series, row)?)));
        let least = means.clone().min_by(|(_, a), (_, b)| a.total_cmp(b))?;
        let greatest = means.max_by(|(_, a), (_, b)| a.total_cmp(b))?;
        Some([self.extreme(least), self.extreme(greatest)])
    }

    fn extreme(&self, (row, mean): (usize, f64)) -> Extreme<'_> {
        Extreme { share: rounded(mean) + "%", row: &self.design.rows[row] }
    }

    /// Writes the range of the means from `first_row` on, as in "37.5% to 100%".
    pub fn span(&self, series: usize, first_row: usize) -> Option<String> {
        let [least, greatest] = self.extremes(series, first_row)?;
        if least.share == greatest.share {
            return Some(least.share);
        }
        Some(format!("{} to {}", least.share, greatest.share))
    }
}

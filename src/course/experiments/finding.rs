//! What a run's numbers come to, in the pieces that its concluding sentence is made of.

use super::{Design, Tally};

pub struct Figures<'a> {
    pub design: &'a Design,
    pub tally: &'a Tally,
}

/// To about three digits.
pub fn rounded(number: f64) -> String {
    let places = [100.0, 10.0, 1.0].iter().filter(|&&bound| number < bound && number > 0.0).count();
    let text = format!("{number:.places$}");
    // Nearly always is not always.
    if number < 100.0 && text == "100.0" { format!("{number:.3}") } else { text }
}

impl Figures<'_> {
    pub fn mean(&self, series: usize, row: usize) -> Option<f64> {
        Some(self.tally.cells[series][row].sample.estimate(self.design.measure)?.mean)
    }

    /// How many cases a series has seen, and the sum of their values.
    pub fn totals(&self, series: usize) -> (usize, f64) {
        let samples = self.tally.cells[series].iter().map(|cell| cell.sample);
        samples
            .fold((0, 0.0), |(size, sum), sample| (size + sample.size as usize, sum + sample.sum))
    }

    /// The least and the greatest mean from some row on, each with its row's name.
    pub fn extremes(&self, series: usize, from: usize) -> Option<[(String, &str); 2]> {
        let rows = self.design.rows.iter().enumerate().skip(from);
        let means = rows.filter_map(|(row, name)| Some((self.mean(series, row)?, name.as_str())));
        let by_mean = |a: &(f64, &str), b: &(f64, &str)| a.0.total_cmp(&b.0);
        let both = [means.clone().min_by(by_mean)?, means.max_by(by_mean)?];
        Some(both.map(|(mean, name)| (rounded(mean) + "%", name)))
    }

    pub fn span(&self, series: usize, from: usize) -> Option<String> {
        let [(least, _), (most, _)] = self.extremes(series, from)?;
        Some(if least == most { least } else { format!("{least} to {most}") })
    }
}

//! This module runs the experiments of Perry's thesis again, from a seed.
//!
//! An experiment reads its `Dials` and makes a `Design`, which holds its question, the thesis's
//! figures and a function that runs one trial. Each trial adds to a `Tally`. The result is a few
//! charts, which are called series, and all the charts of one experiment have the same rows.

mod detection;
mod dials;
mod estimate;
mod finding;
mod runs;
mod sampling;
mod sets;
mod shape;
mod systems;
mod terms;

pub use dials::{Dial, Dials};
pub use estimate::{Estimate, LEAST_FOR_INTERVAL, Measure, Sample};
pub use finding::rounded;

use crate::error::Result;
use crate::math::random::Random;
use crate::show::text::{Text, Tone};
use finding::Figures;
use serde::{Deserialize, Serialize};
use std::cmp::Ordering;
use std::ops::RangeInclusive;

/// A `Subject` names one of the experiments.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Subject {
    Triples,
    Areas,
    Sets,
    Runs,
    Supports,
    Detection,
    Timing,
}

/// A `Case` is one of the things that a bar counts, in the form in which a view can open it.
/// Pairs are numbered from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Case {
    Chain { terms: Vec<String>, variables: String, order: String },
    Set { terms: Vec<String>, variables: String, kept: Option<[usize; 2]> },
    Step { system: String, step: usize },
    Division { system: String, pair: [usize; 2] },
    Order { system: String },
}

/// A `Series` describes one chart of an experiment.
pub struct Series {
    pub name: &'static str,
    pub tone: Tone,
    /// This holds the thesis's figure for each row, where it has one for these settings.
    pub published: Vec<Option<f64>>,
    /// This names the table of the thesis in which those figures stand.
    pub table: &'static str,
}

/// A `Trial` draws one random case for each row, and adds what it finds to the tally.
type Trial = Box<dyn Fn(&mut Random, &mut Tally) -> Result<()>>;

/// A `Design` holds everything about an experiment that is fixed before its first trial.
pub struct Design {
    pub question: Text,
    /// This says how the cases are drawn, and what is counted.
    pub sampler: Text,
    /// This says how far the published figures can be compared with ours.
    pub source: Text,
    /// This many cases stand behind each published frequency.
    pub published_cases: Option<u32>,
    pub measure: Measure,
    /// These are the names of the rows.
    pub rows: Vec<String>,
    pub series: Vec<Series>,
    /// The experiment is done after this many trials.
    pub trials: u32,
    trial: Trial,
    /// This writes the conclusion. It returns `None` while a figure that it needs is missing.
    finding: fn(&Figures) -> Option<Text>,
}

/// A `Cell` holds what has been measured for one bar, that is, for one row of one series.
#[derive(Clone, Default)]
pub struct Cell {
    pub sample: Sample,
    /// This is the first case that counted.
    pub case: Option<Case>,
}

/// A `Tally` holds everything that the trials have measured so far.
pub struct Tally {
    /// The cells are indexed by series, and then by row.
    pub cells: Vec<Vec<Cell>>,
    pub trials: u32,
    /// This many computations met their limit of work, and were left out.
    pub cut_short: u32,
}

impl Tally {
    /// Adds a measurement to a cell. It calls `case` only while the cell has no case to show.
    fn add(&mut self, series: usize, row: usize, value: f64, case: impl FnOnce() -> Option<Case>) {
        let cell = &mut self.cells[series][row];
        cell.sample.add(value);
        if cell.case.is_none() {
            cell.case = case();
        }
    }

    /// Adds a hit or a miss to a cell that measures a frequency. Only a hit can become its case.
    fn count(&mut self, series: usize, row: usize, is_hit: bool, case: impl FnOnce() -> Case) {
        self.add(series, row, f64::from(is_hit), || is_hit.then(case));
    }
}

/// An `Experiment` is a design, together with the trials that have been run so far.
pub struct Experiment {
    pub design: Design,
    pub tally: Tally,
    random: Random,
}

impl Experiment {
    /// Sets up an experiment. Afterwards, `dials` lists the parameters that the experiment has.
    pub fn new(subject: Subject, dials: &mut Dials) -> Self {
        let design = match subject {
            Subject::Triples => terms::triples(dials),
            Subject::Areas => terms::areas(dials),
            Subject::Sets => sets::design(dials),
            Subject::Runs => runs::skips(dials),
            Subject::Supports => runs::supports(dials),
            Subject::Detection => detection::frequency(dials),
            Subject::Timing => detection::timing(dials),
        };
        let cells = vec![vec![Cell::default(); design.rows.len()]; design.series.len()];
        let tally = Tally { cells, trials: 0, cut_short: 0 };
        let seed = dials.number("seed", "Seed", 1, 0..=999_999_999);
        Self { design, tally, random: Random::new(seed.into()) }
    }

    /// Says in a sentence what the numbers so far show. It returns `None` if they are too few.
    pub fn finding(&self) -> Option<Text> {
        (self.design.finding)(&self.figures())
    }

    /// Returns our mean for one bar, or `None` if the bar has no case yet.
    pub fn mean(&self, series: usize, row: usize) -> Option<f64> {
        self.figures().mean(series, row)
    }

    fn figures(&self) -> Figures<'_> {
        Figures { design: &self.design, tally: &self.tally }
    }

    /// Tells, for each published figure of a series that can be compared with ours, whether it is
    /// lower than ours, within chance of it, or higher.
    pub fn comparison(&self, series: usize) -> Vec<Ordering> {
        let design = &self.design;
        let cells = &self.tally.cells[series];
        let mut sides = Vec::new();
        for (cell, &published) in cells.iter().zip(&design.series[series].published) {
            let Some(published) = published else { continue };
            sides.extend(cell.sample.against(published, design.published_cases, design.measure));
        }
        sides
    }

    /// Tells whether all the trials have been run.
    pub fn is_done(&self) -> bool {
        self.tally.trials >= self.design.trials
    }

    /// Runs one trial, which draws one more case for each row.
    pub fn advance(&mut self) -> Result<()> {
        (self.design.trial)(&mut self.random, &mut self.tally)?;
        self.tally.trials += 1;
        Ok(())
    }
}

/// Returns the number of variables in a row of a chart whose rows count up from two variables.
fn variables_in_row(row: usize) -> usize {
    row + 2
}

/// Names one row for each number of variables.
fn rows_of_variables(counts: RangeInclusive<usize>) -> Vec<String> {
    counts.map(|count| format!("{count} variables")).collect()
}

/// Turns a published count out of 100,000 cases into per cent.
fn per_cent_of_100_000(count: u32) -> f64 {
    f64::from(count) / 1000.0
}

//! The experiments of Perry's thesis, run again from a seed.

mod detection;
mod dials;
mod estimate;
mod finding;
mod runs;
mod sampling;
mod sets;
mod terms;

pub use dials::{Dial, Dials};
pub use estimate::{Estimate, LEAST_FOR_INTERVAL, Measure, Sample};

pub use finding::rounded;

use crate::error::Result;
use crate::math::random::Random;
use crate::show::text::Tone;
use finding::Figures;
use serde::{Deserialize, Serialize};
use std::cmp::Ordering;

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

/// One of the things that a bar counts, as a view can open it. Pairs are numbered from 1.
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

/// One chart. `published` has the thesis's figure for each row, where it has one for these settings.
pub struct Series {
    pub name: &'static str,
    pub tone: Tone,
    pub published: Vec<Option<f64>>,
    /// Where in the thesis they stand.
    pub table: &'static str,
}

type Trial = Box<dyn Fn(&mut Random, &mut Tally) -> Result<()>>;

pub struct Design {
    pub question: &'static str,
    /// How the cases are drawn, and what is counted.
    pub sampler: String,
    /// How far the published figures can be compared with ours.
    pub source: &'static str,
    /// How many cases stand behind each published frequency.
    pub published_cases: Option<u32>,
    pub measure: Measure,
    pub rows: Vec<String>,
    pub series: Vec<Series>,
    pub trials: u32,
    trial: Trial,
    /// `None` while a figure that it needs is missing.
    finding: fn(&Figures) -> Option<String>,
}

#[derive(Clone, Default)]
pub struct Cell {
    pub sample: Sample,
    /// The first case that counted.
    pub case: Option<Case>,
}

pub struct Tally {
    /// By series, then by row.
    pub cells: Vec<Vec<Cell>>,
    pub trials: u32,
    /// How many computations met their limit of work.
    pub cut_short: u32,
}

impl Tally {
    fn add(&mut self, series: usize, row: usize, value: f64, case: impl FnOnce() -> Option<Case>) {
        let cell = &mut self.cells[series][row];
        cell.sample.add(value);
        if cell.case.is_none() {
            cell.case = case();
        }
    }

    fn count(&mut self, series: usize, row: usize, is_hit: bool, case: impl FnOnce() -> Case) {
        self.add(series, row, f64::from(is_hit), || is_hit.then(case));
    }
}

pub struct Experiment {
    pub design: Design,
    pub tally: Tally,
    random: Random,
}

impl Experiment {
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
        let random = Random::new(dials.number("seed", "Seed", 1, 0..=999_999_999).into());
        Self { design, tally: Tally { cells, trials: 0, cut_short: 0 }, random }
    }

    /// What the numbers so far show, in a sentence.
    pub fn finding(&self) -> Option<String> {
        (self.design.finding)(&Figures { design: &self.design, tally: &self.tally })
    }

    /// For each published figure of a series that can be compared: whether it is below ours, within chance, or above.
    pub fn comparison(&self, series: usize) -> Vec<Ordering> {
        let Design { measure, published_cases, .. } = self.design;
        let rows = self.tally.cells[series].iter().zip(&self.design.series[series].published);
        rows.filter_map(|(cell, &published)| {
            cell.sample.against(published?, published_cases, measure)
        })
        .collect()
    }

    pub fn is_done(&self) -> bool {
        self.tally.trials >= self.design.trials
    }

    /// Draws one more case for each row.
    pub fn advance(&mut self) -> Result<()> {
        (self.design.trial)(&mut self.random, &mut self.tally)?;
        self.tally.trials += 1;
        Ok(())
    }
}

fn rows_of_variables(counts: std::ops::RangeInclusive<usize>) -> Vec<String> {
    counts.map(|n| format!("{n} variables")).collect()
}

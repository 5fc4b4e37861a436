//! This module reports on an experiment in progress, both for the page and as CSV.

use crate::clock;
use crate::course::experiments::{
    Case, Cell, Dial, Dials, Estimate, Experiment, LEAST_FOR_INTERVAL, Measure, Series, Subject,
    rounded,
};
use crate::error::Result;
use crate::show::picture::chart::Measured;
use crate::show::text::{Card, Text, Tone, counted};
use serde::Serialize;
use std::cmp::Ordering;

/// One call runs trials for this long, so that the page can draw the figures as they grow.
const SLICE_MILLISECONDS: f64 = 80.0;

/// A `Row` is one bar of a chart.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Row {
    name: String,
    /// This gives our figure and the published one, in words.
    figures: String,
    bar: Measured,
    /// The reader opens this case by pressing the bar.
    case: Option<Case>,
}

/// A `Chart` shows one series of an experiment.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Chart {
    name: String,
    tone: Tone,
    unit: &'static str,
    rows: Vec<Row>,
}

/// A `Report` holds everything that the page shows of an experiment.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Report {
    question: Text,
    dials: Vec<Dial>,
    /// This says what is wrong with a dial. No trial is run while there is a mistake.
    mistake: Option<Text>,
    /// This says how many trials have been run.
    progress: String,
    is_running: bool,
    charts: Vec<Chart>,
    /// This is the conclusion, once there are figures enough for one.
    finding: Option<Text>,
    /// This compares our figures with those of the thesis.
    comparison: Card,
    /// This says how the cases are drawn.
    method: Card,
    csv: String,
}

/// A `Laboratory` keeps an experiment from one call to the next.
pub struct Laboratory {
    experiment: Experiment,
    dials: Dials,
}

impl Laboratory {
    /// Sets up an experiment. Each setting is the key of a dial, with its value.
    pub fn new(subject: Subject, settings: Vec<(String, String)>) -> Self {
        let mut dials = Dials::new(settings);
        let experiment = Experiment::new(subject, &mut dials);
        Self { experiment, dials }
    }

    fn is_running(&self) -> bool {
        !self.experiment.is_done() && self.dials.mistake.is_none()
    }

    fn measures_time(&self) -> bool {
        self.experiment.design.measure == Measure::Milliseconds
    }

    /// Runs trials for one slice of time, and reports on all the trials so far.
    pub fn advance(&mut self) -> Result<Report> {
        let elapsed = clock::stopwatch();
        while self.is_running() && elapsed() < SLICE_MILLISECONDS {
            self.experiment.advance()?;
        }
        Ok(Report {
            question: self.experiment.design.question.clone(),
            dials: self.dials.read.clone(),
            mistake: self.dials.mistake.clone(),
            progress: self.progress(),
            is_running: self.is_running(),
            charts: self.charts(),
            finding: self.experiment.finding(),
            comparison: self.comparison(),
            method: self.method(),
            csv: if self.dials.mistake.is_none() { self.csv() } else { String::new() },
        })
    }

    fn progress(&self) -> String {
        let trials = counted(self.experiment.tally.trials as usize, "trial");
        if self.experiment.is_done() { trials } else { format!("{trials} so far") }
    }

    /// Makes a chart for each series. All the charts share one scale.
    fn charts(&self) -> Vec<Chart> {
        let Experiment { design, tally, .. } = &self.experiment;
        let mut charts = Vec::new();
        for (series, cells) in design.series.iter().zip(&tally.cells) {
            charts.push(self.chart(series, cells));
        }
        let bars = charts.iter().flat_map(|chart| &chart.rows).map(|row| &row.bar);
        let axis = Measured::longest(bars);
        for chart in &mut charts {
            for row in &mut chart.rows {
                row.bar.axis = Some(axis);
            }
        }
        charts
    }

    fn chart(&self, series: &Series, cells: &[Cell]) -> Chart {
        let design = &self.experiment.design;
        let unit = if self.measures_time() { "\u{a0}ms" } else { "%" };
        let mut rows = Vec::new();
        for (row, cell) in cells.iter().enumerate() {
            let ours = cell.sample.estimate(design.measure);
            let published = series.published[row];
            // The thesis's times are from another program and another machine, so they are not drawn.
            let drawn = if self.measures_time() { None } else { published };
            rows.push(Row {
                name: design.rows[row].clone(),
                figures: figures(ours, published, unit),
                bar: Measured { ours, published: drawn, axis: None },
                case: cell.case.clone(),
            });
        }
        Chart { name: series.name.into(), tone: series.tone, unit, rows }
    }

    fn method(&self) -> Card {
        let Experiment { design, tally, .. } = &self.experiment;
        let mut method = Card::labelled("Our sampler").saying(&design.sampler);
        if tally.cut_short > 0 {
            let cases = counted(tally.cut_short as usize, "case");
            method.text(format!("Left out for growing past a fixed limit: {cases}."));
        }
        method
    }

    fn comparison(&self) -> Card {
        let Experiment { design, tally, .. } = &self.experiment;
        let mut card = Card::labelled("Beside Perry’s thesis");
        if design.series.iter().all(|series| series.published.iter().all(Option::is_none)) {
            return card.saying("It has no figures for these settings.");
        }
        let mut tables: Vec<&str> = design.series.iter().map(|series| series.table).collect();
        tables.dedup();
        if self.measures_time() {
            card.text(format!("{}: {}", tables[0], self.race()));
        } else if tally.trials < LEAST_FOR_INTERVAL {
            card.text("There are too few trials to compare.");
        } else {
            for table in tables {
                if let Some(agreement) = self.agreement_with(table) {
                    card.row(format!("{table}:"), agreement);
                }
            }
        }
        card.aside(&design.source);
        card
    }

    /// Says how many figures of a table agree with ours. It returns `None` if none can be compared.
    fn agreement_with(&self, table: &str) -> Option<String> {
        let mut sides = Vec::new();
        for (index, series) in self.experiment.design.series.iter().enumerate() {
            if series.table == table {
                sides.extend(self.experiment.comparison(index));
            }
        }
        if sides.is_empty() {
            return None;
        }
        let count = |side: Ordering| sides.iter().filter(|&&other| other == side).count();
        let disagreement = match (count(Ordering::Less), count(Ordering::Greater)) {
            (0, 0) => String::new(),
            (lower, 0) => format!("; the thesis is lower in {lower}"),
            (0, higher) => format!("; the thesis is higher in {higher}"),
            (lower, higher) => format!("; the thesis is lower in {lower} and higher in {higher}"),
        };
        Some(format!("{} of {} agree{disagreement}", count(Ordering::Equal), sides.len()))
    }

    /// Says in how many rows finding the order is quicker than computing the basis, in the thesis and here.
    fn race(&self) -> String {
        let design = &self.experiment.design;
        let ours = self.rows_won(&|series, row| self.experiment.mean(series, row));
        let theirs = self.rows_won(&|series, row| design.series[series].published[row]);
        let (Some(ours), Some(theirs)) = (ours, theirs) else {
            return "no pair has been timed here.".into();
        };
        format!("finding the order is quicker in {theirs} there, and in {ours} here.")
    }

    /// Says in how many rows the first series has a shorter time than the second, as in "4 of 6 rows".
    /// `time` takes a series and a row. The result is `None` if no row has both times.
    fn rows_won(&self, time: &dyn Fn(usize, usize) -> Option<f64>) -> Option<String> {
        let mut timed = 0;
        let mut won = 0;
        for row in 0..self.experiment.design.rows.len() {
            let (Some(first), Some(second)) = (time(0, row), time(1, row)) else { continue };
            timed += 1;
            won += usize::from(first < second);
        }
        if timed == 0 {
            return None;
        }
        Some(format!("{won} of {}", counted(timed, "row")))
    }

    /// Writes one line for each bar. Dials appear by their keys, so the reader's vocabulary plays no part.
    fn csv(&self) -> String {
        let Experiment { design, tally, .. } = &self.experiment;
        let unit = if self.measures_time() { "ms" } else { "per cent" };
        let settings: Vec<String> =
            self.dials.read.iter().map(|dial| format!("{}={}", dial.key, dial.value)).collect();
        let settings = settings.join(" ");
        let mut text = String::from("chart,row,cases,unit,mean,low,high,published,settings\r\n");
        for (series, cells) in design.series.iter().zip(&tally.cells) {
            for (row, cell) in cells.iter().enumerate() {
                let chart = series.name;
                let name = &design.rows[row];
                let cases = cell.sample.size;
                let numbers =
                    csv_numbers(cell.sample.estimate(design.measure), series.published[row]);
                text += &format!("\"{chart}\",\"{name}\",{cases},{unit},{numbers},{settings}\r\n");
            }
        }
        text
    }
}

/// Writes the columns mean, low, high and published. A missing number leaves its column empty.
fn csv_numbers(ours: Option<Estimate>, published: Option<f64>) -> String {
    let mean = ours.map(|ours| ours.mean);
    let (low, high) = ours.and_then(|ours| ours.interval).unzip();
    let column =
        |number: Option<f64>| number.map_or(String::new(), |number| format!("{number:.4}"));
    [mean, low, high, published].map(column).join(",")
}

/// Writes the figures of one bar, as in "37.5% (36.9 to 38.1); thesis 34.9%".
fn figures(ours: Option<Estimate>, published: Option<f64>, unit: &str) -> String {
    let mut parts = Vec::new();
    if let Some(Estimate { mean, interval }) = ours {
        let mut part = format!("{}{unit}", rounded(mean));
        if let Some((low, high)) = interval {
            part += &format!(" ({} to {})", rounded(low), rounded(high));
        }
        parts.push(part);
    }
    if let Some(figure) = published {
        parts.push(format!("thesis\u{a0}{}{unit}", rounded(figure)));
    }
    parts.join("; ")
}

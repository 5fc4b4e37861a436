//! An experiment in progress, as the page shows it and as CSV.

use crate::clock;
use crate::course::experiments::{
    Case, Dial, Dials, Estimate, Experiment, LEAST_FOR_INTERVAL, Measure, Subject, rounded,
};
use crate::error::Result;
use crate::show::picture::chart::Measured;
use crate::show::text::{Card, Tone, counted};
use serde::Serialize;
use std::cmp::Ordering;

const SLICE_MILLISECONDS: f64 = 80.0;

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Row {
    name: String,
    /// Our figure and the published one, in words.
    figures: String,
    bar: Measured,
    case: Option<Case>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Chart {
    name: String,
    tone: Tone,
    unit: &'static str,
    rows: Vec<Row>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Report {
    question: &'static str,
    dials: Vec<Dial>,
    mistake: Option<String>,
    progress: String,
    is_running: bool,
    charts: Vec<Chart>,
    finding: Option<String>,
    comparison: Card,
    method: Card,
    csv: String,
}

pub struct Laboratory {
    experiment: Experiment,
    dials: Dials,
}

impl Laboratory {
    pub fn new(subject: Subject, settings: Vec<(String, String)>) -> Self {
        let mut dials = Dials::new(settings);
        Self { experiment: Experiment::new(subject, &mut dials), dials }
    }

    fn is_running(&self) -> bool {
        !self.experiment.is_done() && self.dials.mistake.is_none()
    }

    pub fn advance(&mut self) -> Result<Report> {
        let elapsed = clock::stopwatch();
        while self.is_running() && elapsed() < SLICE_MILLISECONDS {
            self.experiment.advance()?;
        }
        let Experiment { design, tally, .. } = &self.experiment;
        let is_time = design.measure == Measure::Milliseconds;
        let unit = if is_time { "\u{a0}ms" } else { "%" };
        let mut charts =
            Vec::from_iter(design.series.iter().zip(&tally.cells).map(|(series, cells)| {
                let rows = design.rows.iter().zip(cells).zip(&series.published).map(
                    |((name, cell), &published)| {
                        let ours = cell.sample.estimate(design.measure);
                        Row {
                            name: name.clone(),
                            figures: figures(ours, published, unit),
                            bar: Measured {
                                ours,
                                published: published.filter(|_| !is_time),
                                axis: None,
                            },
                            case: cell.case.clone(),
                        }
                    },
                );
                Chart { name: series.name.into(), tone: series.tone, unit, rows: rows.collect() }
            }));
        let bars = charts.iter().flat_map(|chart| &chart.rows).map(|row| &row.bar);
        let axis = Some(Measured::longest(bars));
        charts.iter_mut().flat_map(|chart| &mut chart.rows).for_each(|row| row.bar.axis = axis);
        Ok(Report {
            question: design.question,
            dials: self.dials.read.clone(),
            mistake: self.dials.mistake.clone(),
            progress: match self.experiment.is_done() {
                true => counted(tally.trials as usize, "trial"),
                false => format!("{} so far", counted(tally.trials as usize, "trial")),
            },
            is_running: self.is_running(),
            finding: self.experiment.finding(),
            comparison: self.comparison(),
            method: self.method(),
            csv: if self.dials.mistake.is_none() { self.csv() } else { String::new() },
            charts,
        })
    }

    fn method(&self) -> Card {
        let Experiment { design, tally, .. } = &self.experiment;
        let mut method = Card::labelled("Our sampler").saying(&design.sampler);
        if tally.cut_short > 0 {
            method.text(format!(
                "Left out for growing past a fixed limit: {}.",
                counted(tally.cut_short as usize, "case")
            ));
        }
        method
    }

    fn comparison(&self) -> Card {
        let Experiment { design, tally, .. } = &self.experiment;
        let mut card = Card::labelled("Beside Perry’s thesis");
        let mut tables = Vec::from_iter(design.series.iter().map(|series| series.table));
        tables.dedup();
        if design.series.iter().all(|series| series.published.iter().all(Option::is_none)) {
            return card.saying("It has no figures for these settings.");
        } else if design.measure == Measure::Milliseconds {
            card.text(format!("{}: {}", tables[0], self.race()));
        } else if tally.trials < LEAST_FOR_INTERVAL {
            card.text("There are too few trials to compare.");
        } else {
            for table in tables {
                let series =
                    (0..design.series.len()).filter(|&at| design.series[at].table == table);
                let sides = Vec::from_iter(series.flat_map(|at| self.experiment.comparison(at)));
                let count = |side| sides.iter().filter(|&&other| other == side).count();
                let off = [(Ordering::Less, "lower"), (Ordering::Greater, "higher")]
                    .into_iter()
                    .filter(|&(side, _)| count(side) > 0);
                let off =
                    Vec::from_iter(off.map(|(side, word)| format!("{word} in {}", count(side))))
                        .join(" and ");
                let off = if off.is_empty() { off } else { format!("; the thesis is {off}") };
                if !sides.is_empty() {
                    card.row(
                        format!("{table}:"),
                        format!("{} of {} agree{off}", count(Ordering::Equal), sides.len()),
                    );
                }
            }
        }
        card.aside(design.source);
        card
    }

    /// In how many rows the first chart's time is below the second's.
    fn race(&self) -> String {
        let Experiment { design, tally, .. } = &self.experiment;
        let wins = |time: &dyn Fn(usize, usize) -> Option<f64>| {
            let rows = 0..design.rows.len();
            let won = Vec::from_iter(rows.filter_map(|row| Some(time(0, row)? < time(1, row)?)));
            let count = won.iter().filter(|&&is_won| is_won).count();
            (!won.is_empty()).then(|| format!("{count} of {}", counted(won.len(), "row")))
        };
        let ours = wins(&|series, row| {
            Some(tally.cells[series][row].sample.estimate(design.measure)?.mean)
        });
        match (ours, wins(&|series, row| design.series[series].published[row])) {
            (None, _) | (_, None) => "no pair has been timed here.".into(),
            (Some(ours), Some(theirs)) => {
                format!("finding the order is quicker in {theirs} there, and in {ours} here.")
            }
        }
    }

    fn csv(&self) -> String {
        let Experiment { design, tally, .. } = &self.experiment;
        let unit = if design.measure == Measure::Milliseconds { "ms" } else { "per cent" };
        let settings = Vec::from_iter(
            self.dials.read.iter().map(|dial| format!("{}={}", dial.key, dial.value)),
        )
        .join(" ");
        let mut text = String::from("chart,row,cases,unit,mean,low,high,published,settings\r\n");
        for (series, cells) in design.series.iter().zip(&tally.cells) {
            for ((row, cell), &published) in design.rows.iter().zip(cells).zip(&series.published) {
                let ours = cell.sample.estimate(design.measure);
                let (low, high) = ours.and_then(|ours| ours.interval).unzip();
                let numbers = [ours.map(|ours| ours.mean), low, high, published]
                    .map(|number| number.map_or(String::new(), |n| format!("{n:.4}")));
                text += &format!(
                    "\"{}\",\"{row}\",{},{unit},{},{settings}\r\n",
                    series.name,
                    cell.sample.size,
                    numbers.join(",")
                );
            }
        }
        text
    }
}

fn figures(ours: Option<Estimate>, published: Option<f64>, unit: &str) -> String {
    let ours = ours.map(|Estimate { mean, interval }| {
        let range = interval.map(|(low, high)| format!(" ({} to {})", rounded(low), rounded(high)));
        format!("{}{unit}{}", rounded(mean), range.unwrap_or_default())
    });
    let theirs = published.map(|figure| format!("thesis\u{a0}{}{unit}", rounded(figure)));
    Vec::from_iter(ours.into_iter().chain(theirs)).join("; ")
}

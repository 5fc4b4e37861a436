//! These experiments look for an order under which two random polynomials are a Gröbner basis.
//! One asks how often such an order exists, and the other how long it takes to find.

use super::finding::{Figures, rounded};
use super::shape::{Degree, RandomPair, Shape};
use super::{Case, Design, Dials, Measure, Series, Tally, rows_of_variables};
use crate::clock;
use crate::error::{Optional, Result};
use crate::math::algebra::{Polynomial, Ring};
use crate::math::budget::Budget;
use crate::math::ideal::reduced_basis;
use crate::math::orders::search_pair;
use crate::math::random::Random;
use crate::show::text::{Text, Tone, say};

/// One search, or one basis, may take this much work.
const WORK: u64 = 50_000_000;
const PER_CENT_PER_THOUSANDTH: f64 = 0.1;
const MILLISECONDS_PER_SECOND: f64 = 1000.0;

/// Tells whether some order makes the two polynomials a basis. It returns `None` if the search met its limit.
fn has_order(ring: &Ring, pair: &[Polynomial; 2]) -> Result<Option<bool>> {
    let search = search_pair(ring, pair, &mut Budget::of_work(WORK)).unless_cut_short()?;
    Ok(search.map(|search| search.weight().is_some()))
}

/// Says how far the thesis's figures can be compared with ours. Most shapes get the `usual` remark.
fn source(shape: Shape, usual: &str) -> Text {
    if shape.has_long_products() {
        return "The thesis’s formula gives 972 {terms} in seven variables, which its times of under 0.1 s rule out. We follow the formula, as far as four variables.".into();
    }
    usual.into()
}

/// Converts the thesis's figures to our unit. A row that the thesis lacks gets `None`.
fn published(shape: Shape, figures: &[f64], factor: f64) -> Vec<Option<f64>> {
    (0..shape.rows()).map(|row| Some(figures.get(row)? * factor)).collect()
}

/// Designs the experiment on how often an order exists.
pub fn frequency(dials: &mut Dials) -> Design {
    let shape = Shape::chosen(dials, false);
    let (table, per_thousand) = published_frequencies(shape);
    let series = Series {
        name: "An order exists",
        tone: Tone::New,
        published: published(shape, per_thousand, PER_CENT_PER_THOUSANDTH),
        table,
    };
    let remark = "The thesis drew Maple’s random polynomials, and suspects that these favour powers of one variable.";
    Design {
        question: "How often are two random polynomials a basis under some order?".into(),
        sampler: shape.described(),
        source: source(shape, remark),
        published_cases: Some(1_000),
        finding: frequency_finding,
        measure: Measure::Frequency,
        rows: rows_of_variables(2..=shape.rows() + 1),
        series: vec![series],
        trials: dials.trials(shape.trials()),
        trial: Box::new(move |random, tally| frequency_trial(shape, random, tally)),
    }
}

/// Returns the name of the thesis's table for a shape, and for each row how many of its 1,000 pairs have an order.
fn published_frequencies(shape: Shape) -> (&'static str, &'static [f64]) {
    match (shape.has_factor, shape.terms, shape.degree) {
        (false, Some(6), Degree::Fixed(6)) => ("Table 9.1", &[80., 275., 489., 670., 800., 889.]),
        (false, None, _) => ("Table 9.2", &[159., 296., 569., 855.]),
        (false, Some(6), Degree::PerVariable(6)) => ("Table 9.3", &[45., 56., 32., 21., 3., 0.]),
        (true, Some(3), Degree::Fixed(10)) => ("Table 9.4", &[127., 189., 269., 265., 251., 239.]),
        (true, None, _) => ("Table 9.5", &[237., 344., 350.]),
        (true, Some(3), Degree::PerVariable(10)) => {
            ("Table 9.6", &[133., 197., 239., 252., 276., 270.])
        }
        _ => ("", &[]),
    }
}

fn frequency_trial(shape: Shape, random: &mut Random, tally: &mut Tally) -> Result<()> {
    for row in 0..shape.rows() {
        let RandomPair { ring, cofactors, products } = shape.draw(row, random)?;
        // A common factor changes no answer, and finding it again would be most of the work.
        let Some(exists) = has_order(&ring, &cofactors)? else {
            tally.cut_short += 1;
            continue;
        };
        tally.count(0, row, exists, || Case::Order { system: ring.system_text(&products) });
    }
    Ok(())
}

fn frequency_finding(figures: &Figures) -> Option<Text> {
    let [least, greatest] = figures.extremes(0, 0)?;
    if least.share == greatest.share {
        return Some(say!("An order exists for {} of the pairs, in every row.", greatest.share));
    }
    Some(say!(
        "An order exists for between {} of the pairs, in {}, and {}, in {}.",
        least.share,
        least.row,
        greatest.share,
        greatest.row
    ))
}

/// Designs the experiment that times the search for an order against the computation of a basis.
pub fn timing(dials: &mut Dials) -> Design {
    let shape = Shape::chosen(dials, true);
    let times = PublishedTimes::of(shape);
    let searching = Series {
        name: "Finding the order",
        tone: Tone::New,
        published: published(shape, times.searching, MILLISECONDS_PER_SECOND),
        table: times.table,
    };
    let computing = Series {
        name: "Computing the grevlex basis",
        tone: Tone::Zero,
        published: published(shape, times.computing, MILLISECONDS_PER_SECOND),
        table: times.table,
    };
    let sampler = say!(
        "{} Only pairs that have an order are timed, here and now, so the seed fixes the pairs and not their times.",
        shape.described()
    );
    let remark = "The thesis timed Maple in 2005. Only the ratio of its two times can be held against ours, so they are not drawn.";
    Design {
        question: "Is finding an order quicker than computing a basis?".into(),
        sampler,
        source: source(shape, remark),
        published_cases: None,
        finding: timing_finding,
        measure: Measure::Milliseconds,
        rows: rows_of_variables(2..=shape.rows() + 1),
        series: vec![searching, computing],
        trials: dials.trials(shape.trials()),
        trial: Box::new(move |random, tally| timing_trial(shape, random, tally)),
    }
}

/// `PublishedTimes` holds one table of the thesis, in seconds for each row.
struct PublishedTimes {
    table: &'static str,
    searching: &'static [f64],
    computing: &'static [f64],
}

impl PublishedTimes {
    fn of(shape: Shape) -> Self {
        match (shape.has_factor, shape.terms, shape.degree) {
            (true, Some(3), Degree::Fixed(10)) => Self {
                table: "Table 9.7",
                searching: &[0.000418, 0.010091, 0.023830, 0.048970, 0.100545, 0.158870],
                computing: &[0.025260, 3.329418, 5.494907, 5.565019, 0.612988, 0.515607],
            },
            (true, None, _) => Self {
                table: "Table 9.8",
                searching: &[0.028550, 0.041150, 0.050120],
                computing: &[0.024430, 0.058634, 0.105714],
            },
            (true, Some(3), Degree::PerVariable(10)) => Self {
                table: "Table 9.9",
                searching: &[0.017440, 0.049060, 0.089670, 0.139160, 0.259470, 0.361990],
                computing: &[0.186617, 15.701117, 20.773808, 1.420317, 31.433587, 16.906481],
            },
            _ => Self { table: "", searching: &[], computing: &[] },
        }
    }
}

fn timing_trial(shape: Shape, random: &mut Random, tally: &mut Tally) -> Result<()> {
    for row in 0..shape.rows() {
        let RandomPair { ring, products, .. } = shape.draw(row, random)?;
        let (exists, searching) = clock::timed(|| has_order(&ring, &products));
        let Some(exists) = exists? else {
            tally.cut_short += 1;
            continue;
        };
        if !exists {
            continue;
        }
        let (basis, computing) =
            clock::timed(|| reduced_basis(&ring, &products, &mut Budget::of_work(WORK)));
        if basis.unless_cut_short()?.is_none() {
            tally.cut_short += 1;
            continue;
        }
        let system = || ring.system_text(&products);
        tally.add(0, row, searching, || Some(Case::Order { system: system() }));
        tally.add(1, row, computing, || Some(Case::Step { system: system(), step: 0 }));
    }
    Ok(())
}

fn timing_finding(figures: &Figures) -> Option<Text> {
    let searching = figures.totals(0).sum;
    let computing = figures.totals(1).sum;
    let is_quicker = searching < computing;
    let ratio = if is_quicker { computing / searching } else { searching / computing };
    if !ratio.is_finite() {
        return None;
    }
    let way = if is_quicker { "quicker" } else { "slower" };
    Some(say!(
        "Over all the pairs that have an order, finding it was {} times {}.",
        rounded(ratio),
        way
    ))
}

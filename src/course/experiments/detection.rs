//! The experiments on finding an order for two polynomials.

use super::finding::rounded;
use super::sampling::Drawing;
use super::{Case, Design, Dials, Measure, Series, rows_of_variables};
use crate::clock;
use crate::error::{Optional, Result};
use crate::math::algebra::{Field, Order, Polynomial, Ring};
use crate::math::budget::Budget;
use crate::math::ideal::reduced_basis;
use crate::math::orders::search_pair;
use crate::math::random::Random;
use crate::show::text::Tone;

const WORK: u64 = 50_000_000;

#[derive(Clone, Copy, PartialEq)]
struct Shape {
    has_factor: bool,
    drawing: Drawing,
    /// `None` for a fixed share of all the terms within the degree.
    terms: Option<usize>,
    /// A number, or a number and `n` for so much a variable.
    degree: &'static str,
}

/// A tenth of the terms to degree 6, and a twentieth of those to degree 10, from two variables on.
/// In five variables the latter are 150, and products of such are too long to try by the hundred.
const GROWING_TERMS: [&[usize]; 2] = [&[3, 9, 21, 46], &[3, 14, 50]];

impl Shape {
    fn chosen(dials: &mut Dials, has_factor: bool) -> Self {
        let mut kinds = [
            ("plain", "Unrelated"),
            ("factor", "With a common factor"),
            ("tenth", "Unrelated, 10% of all terms"),
            ("twentieth", "Common factor, 5% of all terms"),
        ];
        kinds.swap(0, usize::from(has_factor));
        let kind = dials.choice("sampler", "Pairs", &kinds);
        let (has_factor, drawing) =
            (matches!(kind, "factor" | "twentieth"), Drawing::chosen(dials));
        let mut degrees =
            [("6", "6"), ("10", "10"), ("6n", "6 a variable"), ("10n", "10 a variable")];
        degrees.swap(0, usize::from(has_factor));
        if matches!(kind, "tenth" | "twentieth") {
            return Self { has_factor, drawing, terms: None, degree: degrees[0].0 };
        }
        let terms = dials.number("terms", "Terms", if has_factor { 3 } else { 6 }, 1..=20) as usize;
        Self {
            has_factor,
            drawing,
            terms: Some(terms),
            degree: dials.choice("degree", "Greatest degree", &degrees),
        }
    }

    fn growing(self) -> &'static [usize] {
        GROWING_TERMS[usize::from(self.has_factor)]
    }

    fn rows(self) -> usize {
        self.terms.map_or(self.growing().len(), |_| 6)
    }

    fn trials(self) -> u32 {
        if self.terms.is_none() && self.has_factor { 100 } else { 1_000 }
    }

    /// The two cofactors, and their products with the common factor.
    fn draw(
        self,
        row: usize,
        random: &mut Random,
    ) -> Result<(Ring, [Polynomial; 2], [Polynomial; 2])> {
        let ring = Ring::plain(row + 2, Order::Grevlex, Field::Rationals);
        let times = if self.degree.ends_with('n') { row + 2 } else { 1 };
        let degree = times * self.degree.trim_end_matches('n').parse::<usize>().unwrap_or(1);
        let terms = self.terms.unwrap_or_else(|| self.growing()[row]);
        let mut draw = || self.drawing.polynomial(&ring, terms, degree, random);
        let factor = if self.has_factor { draw() } else { ring.one() };
        let cofactors = [draw(), draw()];
        let both = [ring.multiply(&factor, &cofactors[0])?, ring.multiply(&factor, &cofactors[1])?];
        Ok((ring, cofactors, both))
    }

    fn described(self) -> String {
        let what =
            if self.has_factor { "Two cofactors and a common factor" } else { "Two polynomials" };
        let growing = || {
            format!(
                "(by row) {}",
                Vec::from_iter(self.growing().iter().map(usize::to_string)).join(", ")
            )
        };
        format!(
            "{what} are each a sum of {} random terms, with coefficients from −99 to 99. {}",
            self.terms.map_or_else(growing, |terms| terms.to_string()),
            self.drawing.described(&self.degree.replace('n', " times the number of variables"))
        )
    }

    fn key(self) -> (bool, Option<usize>, &'static str) {
        (self.has_factor, self.terms, self.degree)
    }

    fn source(self, otherwise: &'static str) -> &'static str {
        match self.key() {
            (true, None, _) => {
                "The thesis’s formula gives 972 terms in seven variables, which its times of under 0.1 s rule out. We follow the formula, as far as four variables."
            }
            _ => otherwise,
        }
    }

    fn scaled(self, figures: &[f64], factor: f64) -> Vec<Option<f64>> {
        (0..self.rows()).map(|row| Some(figures.get(row)? * factor)).collect()
    }
}

/// `None` if the search met its limit.
fn has_order(ring: &Ring, both: &[Polynomial; 2]) -> Result<Option<bool>> {
    let search = search_pair(ring, both, &mut Budget::of_work(WORK)).unless_cut_short()?;
    Ok(search.map(|search| search.weight().is_some()))
}

pub fn frequency(dials: &mut Dials) -> Design {
    let shape = Shape::chosen(dials, false);
    let (table, of_a_thousand): (_, &[f64]) = match shape.key() {
        (false, Some(6), "6") => ("Table 9.1", &[80., 275., 489., 670., 800., 889.]),
        (false, None, _) => ("Table 9.2", &[159., 296., 569., 855.]),
        (false, Some(6), "6n") => ("Table 9.3", &[45., 56., 32., 21., 3., 0.]),
        (true, Some(3), "10") => ("Table 9.4", &[127., 189., 269., 265., 251., 239.]),
        (true, None, _) => ("Table 9.5", &[237., 344., 350.]),
        (true, Some(3), "10n") => ("Table 9.6", &[133., 197., 239., 252., 276., 270.]),
        _ => ("", &[]),
    };
    Design {
        question: "How often are two random polynomials a basis under some order?",
        sampler: shape.described(),
        source: shape.source("The thesis drew Maple’s random polynomials, and suspects that these favour powers of one variable."),
        published_cases: Some(1_000),
        finding: |figures| {
            let [(least, low), (most, high)] = figures.extremes(0, 0)?;
            Some(match least == most {
                true => format!("An order exists for {most} of the pairs, in every row."),
                false => format!("An order exists for between {least} of the pairs, in {low}, and {most}, in {high}."),
            })
        },
        measure: Measure::Frequency,
        rows: rows_of_variables(2..=shape.rows() + 1),
        series: vec![Series {
            name: "An order exists",
            tone: Tone::New,
            published: shape.scaled(of_a_thousand, 0.1), table,
        }],
        trials: dials.trials(shape.trials()),
        trial: Box::new(move |random, tally| {
            for row in 0..shape.rows() {
                let (ring, cofactors, both) = shape.draw(row, random)?;
                // A common factor changes no answer, and finding it again would be most of the work.
                match has_order(&ring, &cofactors)? {
                    Some(exists) => tally
                        .count(0, row, exists, || Case::Order { system: ring.system_text(&both) }),
                    None => tally.cut_short += 1,
                }
            }
            Ok(())
        }),
    }
}

pub fn timing(dials: &mut Dials) -> Design {
    let shape = Shape::chosen(dials, true);
    let (table, [detecting, computing]): (_, [&[f64]; 2]) = match shape.key() {
        (true, Some(3), "10") => (
            "Table 9.7",
            [
                &[0.000418, 0.010091, 0.023830, 0.048970, 0.100545, 0.158870],
                &[0.025260, 3.329418, 5.494907, 5.565019, 0.612988, 0.515607],
            ],
        ),
        (true, None, _) => {
            ("Table 9.8", [&[0.028550, 0.041150, 0.050120], &[0.024430, 0.058634, 0.105714]])
        }
        (true, Some(3), "10n") => (
            "Table 9.9",
            [
                &[0.017440, 0.049060, 0.089670, 0.139160, 0.259470, 0.361990],
                &[0.186617, 15.701117, 20.773808, 1.420317, 31.433587, 16.906481],
            ],
        ),
        _ => ("", [&[], &[]]),
    };
    Design {
        question: "Is finding an order quicker than computing a basis?",
        sampler: format!(
            "{} Only pairs that have an order are timed, here and now, so the seed fixes the pairs and not their times.",
            shape.described()
        ),
        source: shape.source("The thesis timed Maple in 2005. Only the ratio of its two times can be held against ours, so they are not drawn."),
        published_cases: None,
        finding: |figures| {
            let [(_, finding), (_, computing)] = [0, 1].map(|series| figures.totals(series));
            let (ratio, way) = if finding < computing { (computing / finding, "quicker") } else { (finding / computing, "slower") };
            ratio.is_finite().then(|| format!("Over all the pairs that have an order, finding it was {} times {way}.", rounded(ratio)))
        },
        measure: Measure::Milliseconds,
        rows: rows_of_variables(2..=shape.rows() + 1),
        series: vec![
            Series {
                name: "Finding the order",
                tone: Tone::New,
                published: shape.scaled(detecting, 1000.0), table,
            },
            Series {
                name: "Computing the grevlex basis",
                tone: Tone::Zero,
                published: shape.scaled(computing, 1000.0), table,
            },
        ],
        trials: dials.trials(shape.trials()),
        trial: Box::new(move |random, tally| {
            for row in 0..shape.rows() {
                let (ring, _, both) = shape.draw(row, random)?;
                let (exists, detecting) = clock::timed(|| has_order(&ring, &both));
                let exists = exists?;
                if exists != Some(true) {
                    tally.cut_short += u32::from(exists.is_none());
                    continue;
                }
                let (basis, computing) =
                    clock::timed(|| reduced_basis(&ring, &both, &mut Budget::of_work(WORK)));
                if basis.unless_cut_short()?.is_none() {
                    tally.cut_short += 1;
                    continue;
                }
                tally.add(0, row, detecting, || {
                    Some(Case::Order { system: ring.system_text(&both) })
                });
                tally.add(1, row, computing, || {
                    Some(Case::Step { system: ring.system_text(&both), step: 0 })
                });
            }
            Ok(())
        }),
    }
}

//! These experiments look at whole runs of Buchberger's algorithm. One asks what share of the pairs is
//! skipped, and the other how many polynomials it takes to reduce a pair to 0.

use super::finding::{Figures, rounded};
use super::sampling::Drawing;
use super::systems::{cyclic, katsura};
use super::{Case, Design, Dials, Measure, Series, Tally};
use crate::error::Result;
use crate::limits::MAX_EXPERIMENT_POLYNOMIALS;
use crate::math::algebra::{Division, Field, Order, Polynomial, Ring};
use crate::math::buchberger::{Pair, Record, Run, Settings};
use crate::math::budget::Budget;
use crate::math::random::Random;
use crate::read::{Overrides, field_text, order_text, read_system};
use crate::show::text::{Text, Tone, say};
use std::collections::HashSet;

/// Each system has a key for links, and a name for the reader.
const SYSTEMS: [(&str, &str); 5] = [
    ("random", "Random systems"),
    ("cyclic-3", "Cyclic 3"),
    ("cyclic-4", "Cyclic 4"),
    ("cyclic-5", "Cyclic 5"),
    ("katsura-5", "Katsura 5"),
];
/// The thesis's random systems have terms up to this degree.
const THESIS_DEGREE: u32 = 5;

/// A `Source` makes the systems that are run.
struct Source {
    field: Field,
    /// The terms of a random system have at most this degree.
    degree: u32,
}

impl Source {
    fn chosen(dials: &mut Dials) -> Self {
        let fields = [("2", "GF(2)"), ("3", "GF(3)"), ("32003", "GF(32003)")];
        let prime = dials.choice("prime", "Field", &fields);
        let field = Field::Prime(prime.parse().unwrap_or_default());
        let degree = dials.number("degree", "Greatest degree", THESIS_DEGREE, 1..=8);
        Self { field, degree }
    }

    fn is_binary(&self) -> bool {
        self.field == Field::Prime(2.into())
    }

    /// Tells whether the random systems have the field and the degree of those in the thesis.
    fn matches_thesis(&self) -> bool {
        self.is_binary() && self.degree == THESIS_DEGREE
    }

    fn described(&self) -> Text {
        say!(
            "A random system has three polynomials of 2 to 5 {terms}, in 2 to 5 variables. {} Runs use grevlex, all three criteria, and the smallest lcm first.",
            Drawing::Turns.described(&self.degree.to_string())
        )
    }

    /// Makes the system that has this key in `SYSTEMS`.
    fn system(&self, key: &str, random: &mut Random) -> Result<(Ring, Vec<Polynomial>)> {
        let lines = match key {
            "cyclic-3" => cyclic(3),
            "cyclic-4" => cyclic(4),
            "cyclic-5" => cyclic(5),
            "katsura-5" => katsura(5),
            _ => return Ok(self.random_system(random)),
        };
        let field = field_text(&self.field);
        let order = order_text(&Order::Grevlex);
        let overrides = Overrides { field: Some(&field), order: Some(&order), variables: None };
        let system = read_system(&lines.join("\n"), overrides)?;
        Ok((system.ring, system.polynomials))
    }

    fn random_system(&self, random: &mut Random) -> (Ring, Vec<Polynomial>) {
        let variables = 2 + random.below(4);
        let ring = Ring::plain(variables, Order::Grevlex, self.field.clone());
        let mut system = Vec::new();
        for _ in 0..3 {
            let terms = 2 + random.below(4);
            system.push(Drawing::Turns.polynomial(&ring, terms, self.degree as usize, random));
        }
        (ring, system)
    }

    /// Runs a system to its end. If the run grows too long, this notes it in the tally and returns `None`.
    fn run(&self, key: &str, random: &mut Random, tally: &mut Tally) -> Result<Option<Record>> {
        let (ring, system) = self.system(key, random)?;
        let mut run = Run::new(ring, system, Settings::default());
        let is_short = |run: &Run| run.record().polynomials().len() <= MAX_EXPERIMENT_POLYNOMIALS;
        run.advance_while(&mut Budget::unlimited(), is_short)?;
        if run.ending().is_none() {
            tally.cut_short += 1;
            return Ok(None);
        }
        Ok(Some(run.record().clone()))
    }
}

/// Returns the share that one column has of its row, in per cent, as a mean over the rows of a table.
fn mean_share<const N: usize>(table: &[[u32; N]], column: usize) -> f64 {
    let mut sum = 0.0;
    for counts in table {
        let total: u32 = counts.iter().sum();
        sum += f64::from(counts[column]) / f64::from(total);
    }
    100.0 * sum / table.len() as f64
}

/// For each of six random systems, this counts Buchberger's skips, the extended skips and the reductions.
const TABLE_6_3: [[u32; 3]; 6] =
    [[16, 1, 11], [22, 0, 14], [113, 0, 77], [13, 0, 23], [244, 1, 133], [22, 4, 29]];
/// Each series counts the pairs whose outcomes have these tones. The first tone is the colour of its chart.
const TONES_BY_SERIES: [&[Tone]; 3] =
    [&[Tone::Chain, Tone::Coprime], &[Tone::Extended], &[Tone::Zero, Tone::New]];
const BUCHBERGER_SERIES: usize = 0;
const EXTENDED_SERIES: usize = 1;
const REDUCED_SERIES: usize = 2;

/// Designs the experiment on what share of a run's pairs is skipped.
pub fn skips(dials: &mut Dials) -> Design {
    let source = Source::chosen(dials);
    let mut sampler = source.described();
    if source.is_binary() {
        sampler = say!(
            "{} Over GF(2), Katsura’s coefficients of 2 vanish, and little of that system is left.",
            sampler
        );
    }
    let remark = "The thesis has six random systems over GF(2), which it does not list; the marks are their means. The thesis saw no extended skip in the named systems.";
    Design {
        question: "What share of a real run’s pairs is skipped?".into(),
        sampler,
        source: remark.into(),
        published_cases: None,
        finding: skips_finding,
        measure: Measure::Share,
        rows: SYSTEMS.iter().map(|&(_, name)| name.into()).collect(),
        series: vec![
            skips_series(&source, BUCHBERGER_SERIES, "By Buchberger’s criteria"),
            skips_series(&source, EXTENDED_SERIES, "Only by the extended criterion"),
            skips_series(&source, REDUCED_SERIES, "Reduced"),
        ],
        trials: dials.trials(300),
        trial: Box::new(move |random, tally| skips_trial(&source, random, tally)),
    }
}

fn skips_series(source: &Source, series: usize, name: &'static str) -> Series {
    let mut published = vec![None; SYSTEMS.len()];
    if source.matches_thesis() {
        published[0] = Some(mean_share(&TABLE_6_3, series));
    }
    if source.is_binary() && series == EXTENDED_SERIES {
        // The thesis saw no extended skip in the named systems.
        published[1..].fill(Some(0.0));
    }
    Series { name, tone: TONES_BY_SERIES[series][0], published, table: "Table 6.3" }
}

fn skips_trial(source: &Source, random: &mut Random, tally: &mut Tally) -> Result<()> {
    // A named system gives the same run every time, so only the first trial runs it.
    let rows = if tally.trials == 0 { SYSTEMS.len() } else { 1 };
    for (row, (key, _)) in SYSTEMS[..rows].iter().enumerate() {
        if let Some(record) = source.run(key, random, tally)? {
            tally_outcomes(&record, row, tally);
        }
    }
    Ok(())
}

/// Adds to each series the share of the run's pairs that it counts.
fn tally_outcomes(record: &Record, row: usize, tally: &mut Tally) {
    let events = record.events();
    let case =
        |at: usize| Case::Step { system: record.ring.system_text(record.given()), step: at + 1 };
    for (series, tones) in TONES_BY_SERIES.into_iter().enumerate() {
        let mut steps = (0..events.len()).filter(|&at| tones.contains(&events[at].outcome.into()));
        let share = steps.clone().count() as f64 / events.len() as f64;
        tally.add(series, row, share, || steps.next().map(case));
    }
}

fn skips_finding(figures: &Figures) -> Option<Text> {
    let by_buchberger = figures.mean(BUCHBERGER_SERIES, 0)?;
    let by_extended = figures.mean(EXTENDED_SERIES, 0)?;
    let in_named_systems = figures.span(EXTENDED_SERIES, 1)?;
    Some(say!(
        "In the random runs Buchberger’s criteria skip {}% of the pairs, and the extended criterion {}% more; in the named systems the extended criterion adds {}.",
        rounded(by_buchberger),
        rounded(by_extended),
        in_named_systems
    ))
}

/// Row k counts the pairs whose division uses k polynomials, and the last row also those that use more.
const SUPPORT_ROWS: usize = 7;
/// For each of three random systems, this counts the pairs in each row.
const TABLES_6_6_TO_6_8: [[u32; SUPPORT_ROWS]; 3] =
    [[6, 16, 6, 0, 0, 0, 0], [3, 18, 12, 3, 0, 0, 0], [1, 3, 6, 1, 1, 11, 13]];

/// Designs the experiment on how many polynomials it takes to reduce a pair to 0.
pub fn supports(dials: &mut Dials) -> Design {
    let key = dials.choice("sampler", "Systems", &SYSTEMS);
    let is_random = key == "random";
    let source = Source::chosen(dials);
    let published = if is_random && source.matches_thesis() {
        (0..SUPPORT_ROWS).map(|row| Some(mean_share(&TABLES_6_6_TO_6_8, row))).collect()
    } else {
        vec![None; SUPPORT_ROWS]
    };
    let series = Series {
        name: "Share of the pairs",
        tone: Tone::Zero,
        published,
        table: "Tables 6.6 to 6.8",
    };
    let sampler = say!(
        "{} Then every pair’s S-polynomial is divided by the finished list, and its different divisors are counted.",
        source.described()
    );
    let remark = "The thesis has three random systems over GF(2), which it does not list and which differ widely; the marks are their means.";
    Design {
        question: "How many polynomials does it take to reduce a pair to 0?".into(),
        sampler,
        source: remark.into(),
        published_cases: None,
        finding: supports_finding,
        measure: Measure::Share,
        rows: (0..SUPPORT_ROWS).map(support_row_name).collect(),
        series: vec![series],
        trials: if is_random { dials.trials(100) } else { 1 },
        trial: Box::new(move |random, tally| supports_trial(&source, key, random, tally)),
    }
}

fn support_row_name(row: usize) -> String {
    match row {
        0 => "None: it is 0 at once".into(),
        1 => "1 polynomial".into(),
        _ if row + 1 == SUPPORT_ROWS => format!("{row} or more polynomials"),
        _ => format!("{row} polynomials"),
    }
}

fn supports_trial(
    source: &Source,
    key: &str,
    random: &mut Random,
    tally: &mut Tally,
) -> Result<()> {
    let Some(record) = source.run(key, random, tally)? else { return Ok(()) };
    let list = record.polynomials();
    let mut pairs_by_row = [const { Vec::new() }; SUPPORT_ROWS];
    for pair in Pair::among(list.len()) {
        let row = divisors_used(&record, pair)?.min(SUPPORT_ROWS - 1);
        pairs_by_row[row].push(pair);
    }
    let case = |pair: &Pair| Case::Division {
        system: record.ring.system_text(list),
        pair: pair.numbers(),
    };
    for (row, pairs) in pairs_by_row.iter().enumerate() {
        let share = pairs.len() as f64 / record.events().len() as f64;
        tally.add(0, row, share, || pairs.first().map(case));
    }
    Ok(())
}

/// Divides the S-polynomial of a pair by the finished list, and counts the different divisors that it uses.
fn divisors_used(record: &Record, pair: Pair) -> Result<usize> {
    let division = Division::new(&record.ring, record.s_polynomial(pair)?, record.polynomials());
    let division = division.finish(&mut Budget::unlimited())?;
    let divisors: HashSet<_> = division.steps().iter().map(|step| step.divisor).collect();
    Ok(divisors.len())
}

fn supports_finding(figures: &Figures) -> Option<Text> {
    let mut at_most_three = 0.0;
    for row in 0..=3 {
        at_most_three += figures.mean(0, row)?;
    }
    Some(say!(
        "{}% of the pairs need at most three, which is as many as a link of an extended skip may use.",
        rounded(at_most_three)
    ))
}

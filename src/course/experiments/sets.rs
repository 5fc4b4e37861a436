//! These experiments look at whole sets. They ask how often the leading terms alone show that the pairs
//! can be skipped, and how often random polynomials are a Gröbner basis.

use super::finding::{Figures, Totals};
use super::sampling::Drawing;
use super::terms::{by_order, rings, texts};
use super::{
    Case, Design, Dials, Measure, Series, Tally, per_cent_of_100_000, rows_of_variables,
    variables_in_row,
};
use crate::error::Result;
use crate::math::algebra::{Division, Order, Polynomial, Ring, Term};
use crate::math::buchberger::Pair;
use crate::math::budget::Budget;
use crate::math::criteria::sets::set_clause;
use crate::math::random::Random;
use crate::show::text::{Text, Tone, counted, say};

/// Every table of counts has its last row at this many variables.
const MOST_VARIABLES: usize = 6;

/// `Counts` holds counts out of 100,000 sets. Its rows are for n = 2 to 6 variables, and its columns
/// are for degrees up to 10, 10 + n, … 10 + 4n.
type Counts = [[u32; 5]; 5];
const TABLE_4_1: Counts = [
    [1507, 1174, 882, 683, 577],
    [910, 470, 264, 178, 103],
    [569, 190, 97, 44, 31],
    [407, 92, 33, 15, 5],
    [338, 44, 14, 6, 1],
];
const TABLE_4_2: Counts = [
    [145, 86, 54, 42, 30],
    [67, 31, 18, 8, 2],
    [65, 14, 9, 3, 1],
    [30, 5, 1, 1, 1],
    [29, 8, 1, 0, 0],
];
/// This table and the next start at three variables.
const TABLE_5_1: [[u32; 5]; 4] =
    [[314, 138, 67, 44, 24], [220, 41, 15, 2, 1], [130, 24, 4, 1, 1], [86, 10, 0, 0, 0]];
const TABLE_5_2: [[u32; 5]; 4] = [[1, 0, 0, 0, 0], [1, 0, 0, 0, 0], [2, 0, 0, 0, 0], [0; 5]];

/// Designs the experiment for the kind of set that the user chose.
pub fn design(dials: &mut Dials) -> Design {
    let kinds = [
        ("terms", "Leading {terms}"),
        ("two", "Two polynomials"),
        ("three", "Three polynomials"),
        ("several", "2 to n polynomials"),
    ];
    let kind = dials.choice("sampler", "Sets of", &kinds);
    let order = dials.order();
    let drawing = Drawing::chosen(dials);
    let size = match kind {
        "terms" => return of_terms(dials, &order, drawing),
        "two" => SetSize::Two,
        "three" => SetSize::Three,
        _ => SetSize::Several,
    };
    of_polynomials(dials, &order, drawing, size)
}

/// Draws the number of terms of a random polynomial, from 2 to 20.
fn term_count(random: &mut Random) -> usize {
    2 + random.below(19)
}

/// `Skippable` says which pairs of a set its leading terms allow one to skip.
#[derive(Clone, Copy)]
enum Skippable {
    Every,
    /// Only this pair has to be reduced.
    AllBut(Pair),
    /// At least two pairs have to be reduced.
    Fewer,
}

impl Skippable {
    fn among(terms: &[Term]) -> Self {
        if set_clause(terms, None).is_some() {
            return Self::Every;
        }
        for pair in Pair::among(terms.len()) {
            if set_clause(terms, Some(pair)).is_some() {
                return Self::AllBut(pair);
            }
        }
        Self::Fewer
    }

    fn leaves_none(self) -> bool {
        matches!(self, Self::Every)
    }

    fn leaves_at_most_one(self) -> bool {
        !matches!(self, Self::Fewer)
    }

    /// Returns the pair that has to be reduced, if there is exactly one.
    fn kept(self) -> Option<Pair> {
        if let Self::AllBut(pair) = self { Some(pair) } else { None }
    }
}

fn set_case(ring: &Ring, terms: &[Term], kept: Option<Pair>) -> Case {
    Case::Set {
        terms: texts(ring, terms),
        variables: ring.variables.join(","),
        kept: kept.map(Pair::numbers),
    }
}

/// Designs the experiment that draws only leading terms.
fn of_terms(dials: &mut Dials, order: &Order, drawing: Drawing) -> Design {
    let degree = dials.number("degree", "Greatest degree", 10, 1..=60) as usize;
    let sampler = say!(
        "Each leading {term} is the greatest of 2 to 20 random {terms}. {}",
        drawing.described(&degree.to_string())
    );
    let remark = "The thesis drew Maple’s random polynomials. Table 5.2’s caption has 2 to n + 1 of them; we take 3 to n + 1, as in the table that it is made to be compared with.";
    let rings = rings(order);
    Design {
        question: "How often do leading {terms} alone settle every pair, or all but one?".into(),
        sampler,
        source: remark.into(),
        published_cases: Some(100_000),
        finding: terms_finding,
        measure: Measure::Frequency,
        rows: rows_of_variables(2..=MOST_VARIABLES),
        series: terms_series(order, degree),
        trials: dials.trials(100_000),
        trial: Box::new(move |random, tally| {
            terms_trial(&rings, drawing, degree, random, tally);
            Ok(())
        }),
    }
}

fn terms_series(order: &Order, degree: usize) -> Vec<Series> {
    let is_grevlex = *order == Order::Grevlex;
    vec![
        Series {
            name: "Every pair, of 2 to n polynomials in n variables",
            tone: Tone::Coprime,
            published: published(by_order(order, &TABLE_4_1[..], &TABLE_4_2[..]), degree),
            table: if is_grevlex { "Table 4.1" } else { "Table 4.2" },
        },
        Series {
            name: "All but one, of 3 to n + 1 polynomials",
            tone: Tone::Chain,
            published: published(is_grevlex.then_some(&TABLE_5_1), degree),
            table: "Table 5.1",
        },
        Series {
            name: "Every pair, of 3 to n + 1 polynomials",
            tone: Tone::Coprime,
            published: published(is_grevlex.then_some(&TABLE_5_2), degree),
            table: "Table 5.2",
        },
    ]
}

/// Returns a table's figure for each of our rows, where it has one for this degree.
fn published(table: Option<&[[u32; 5]]>, degree: usize) -> Vec<Option<f64>> {
    (2..=MOST_VARIABLES).map(|variables| look_up(table?, variables, degree)).collect()
}

fn look_up(table: &[[u32; 5]], variables: usize, degree: usize) -> Option<f64> {
    let fewest_variables = MOST_VARIABLES + 1 - table.len();
    let counts = table.get(variables.checked_sub(fewest_variables)?)?;
    let column = (0..counts.len()).find(|column| 10 + column * variables == degree)?;
    Some(per_cent_of_100_000(counts[column]))
}

fn terms_trial(
    rings: &[Ring],
    drawing: Drawing,
    degree: usize,
    random: &mut Random,
    tally: &mut Tally,
) {
    for (row, ring) in rings.iter().enumerate() {
        // In n variables, the smaller set has 2 to n terms, and the larger has 3 to n + 1.
        let count = 2 + random.below(row + 1);
        let smaller: Vec<Term> =
            (0..count).map(|_| leading_term(ring, drawing, degree, random)).collect();
        let count = 3 + random.below(row + 1);
        let larger: Vec<Term> =
            (0..count).map(|_| leading_term(ring, drawing, degree, random)).collect();

        let skips_every_pair = set_clause(&smaller, None).is_some();
        tally.count(0, row, skips_every_pair, || set_case(ring, &smaller, None));
        let skippable = Skippable::among(&larger);
        tally.count(1, row, skippable.leaves_at_most_one(), || {
            set_case(ring, &larger, skippable.kept())
        });
        tally.count(2, row, skippable.leaves_none(), || set_case(ring, &larger, None));
    }
}

/// Draws the terms of a random polynomial, and returns the greatest.
fn leading_term(ring: &Ring, drawing: Drawing, degree: usize, random: &mut Random) -> Term {
    let count = term_count(random);
    let terms = (0..count).map(|_| drawing.term(ring, degree, random));
    terms.max_by(|a, b| ring.compare(a, b)).unwrap_or_else(|| ring.unit_term())
}

fn terms_finding(figures: &Figures) -> Option<Text> {
    let every_pair = figures.span(0, 0)?;
    let all_but_one = figures.span(1, 0)?;
    Some(say!(
        "With at most as many polynomials as variables, they settle every pair in {} of the sets; with one polynomial more, all but one pair in {}.",
        every_pair,
        all_but_one
    ))
}

/// A `SetSize` says how many polynomials a random set has.
#[derive(Clone, Copy, PartialEq)]
enum SetSize {
    Two,
    Three,
    /// In n variables, the set has 2 to n polynomials.
    Several,
}

/// A `Table` holds what the thesis found for random sets of one size, under grevlex.
struct Table {
    name: &'static str,
    /// Each row is out of this many sets.
    cases: u32,
    /// For each row, this counts the sets whose leading terms allow the skips.
    skips: &'static [u32],
    /// For each row, this counts the sets that are Gröbner bases.
    bases: &'static [u32],
}

impl SetSize {
    fn table(self) -> Table {
        match self {
            Self::Two => Table {
                name: "Table 4.4",
                cases: 1_000_000,
                skips: &[17_453, 5_952, 1_726, 416],
                bases: &[25_502, 11_005, 3_878, 1_237],
            },
            Self::Three => Table {
                name: "Table 5.3",
                cases: 1_000_000,
                skips: &[2_301, 128, 8],
                bases: &[0, 8, 0],
            },
            Self::Several => Table {
                name: "Table 4.3",
                cases: 1_000,
                skips: &[5, 0, 0, 0, 0],
                bases: &[8, 0, 0, 0, 0],
            },
        }
    }

    fn degree_per_variable(self) -> usize {
        if self == Self::Three { 20 } else { 10 }
    }

    /// Draws a random set for one row.
    fn draw(
        self,
        ring: &Ring,
        row: usize,
        drawing: Drawing,
        random: &mut Random,
    ) -> Vec<Polynomial> {
        let count = match self {
            Self::Two => 2,
            Self::Three => 3,
            Self::Several => 2 + random.below(row + 1),
        };
        let degree = self.degree_per_variable() * variables_in_row(row);
        (0..count).map(|_| drawing.polynomial(ring, term_count(random), degree, random)).collect()
    }
}

impl Table {
    fn series(&self, name: &'static str, tone: Tone, counts: &[u32], order: &Order) -> Series {
        let published = if *order == Order::Grevlex {
            counts
                .iter()
                .map(|&count| Some(100.0 * f64::from(count) / f64::from(self.cases)))
                .collect()
        } else {
            vec![None; counts.len()]
        };
        Series { name, tone, published, table: self.name }
    }
}

/// Designs the experiment that draws whole polynomials.
fn of_polynomials(dials: &mut Dials, order: &Order, drawing: Drawing, size: SetSize) -> Design {
    let table = size.table();
    let rows = table.skips.len();
    let skips = if size == SetSize::Three {
        table.series("All pairs but one can be skipped", Tone::Chain, table.skips, order)
    } else {
        table.series("Every pair can be skipped", Tone::Coprime, table.skips, order)
    };
    let bases = table.series("They are a Gröbner basis", Tone::New, table.bases, order);
    let degree = format!("{} times the number of variables", size.degree_per_variable());
    let sampler = say!(
        "Each polynomial is a sum of 2 to 20 random {terms}, with coefficients from −99 to 99. {}",
        drawing.described(&degree)
    );
    let remark = if size == SetSize::Two {
        "In two variables, table 4.4 has 1.75% where table 4.1 has 0.49% for the same settings, so no one sampler gives both. Its times are Maple’s, and are left out."
    } else {
        "The thesis drew Maple’s random polynomials. Its times are Maple’s, and are left out."
    };
    let question =
        "How often are random polynomials a Gröbner basis, and do their leading {terms} tell?";
    let rings = rings(order);
    Design {
        question: question.into(),
        sampler,
        source: remark.into(),
        published_cases: Some(table.cases),
        finding: if size == SetSize::Three { all_but_one_finding } else { every_pair_finding },
        measure: Measure::Frequency,
        rows: rows_of_variables(2..=rows + 1),
        series: vec![skips, bases],
        trials: dials.trials(20_000),
        trial: Box::new(move |random, tally| {
            polynomials_trial(&rings[..rows], drawing, size, random, tally)
        }),
    }
}

fn polynomials_trial(
    rings: &[Ring],
    drawing: Drawing,
    size: SetSize,
    random: &mut Random,
    tally: &mut Tally,
) -> Result<()> {
    for (row, ring) in rings.iter().enumerate() {
        let system = size.draw(ring, row, drawing, random);
        let terms: Vec<Term> = system.iter().map(|f| f.lt().clone()).collect();
        let skippable = Skippable::among(&terms);
        let is_hit = if size == SetSize::Three {
            skippable.leaves_at_most_one()
        } else {
            skippable.leaves_none()
        };
        tally.count(0, row, is_hit, || set_case(ring, &terms, skippable.kept()));
        let first_step = || Case::Step { system: ring.system_text(&system), step: 1 };
        tally.count(1, row, is_basis(ring, &system)?, first_step);
    }
    Ok(())
}

/// Tells whether every S-polynomial reduces to 0.
fn is_basis(ring: &Ring, system: &[Polynomial]) -> Result<bool> {
    for Pair { i, j } in Pair::among(system.len()) {
        if system[i].lt().is_coprime_to(system[j].lt()) {
            continue;
        }
        let s_polynomial = ring.s_polynomial(&system[i], &system[j])?;
        let mut division = Division::new(ring, s_polynomial, system);
        // A leading term that cannot be cancelled stays in the remainder, so the division can stop there.
        while division.target_place() == 0 && division.step(&mut Budget::unlimited())? {}
        if !division.rest().is_zero() {
            return Ok(false);
        }
    }
    Ok(true)
}

fn every_pair_finding(figures: &Figures) -> Option<Text> {
    polynomials_finding(figures, "leading {terms} alone show it for")
}

fn all_but_one_finding(figures: &Figures) -> Option<Text> {
    polynomials_finding(figures, "leading {terms} leave at most one pair to reduce in")
}

/// Writes the conclusion, in which `claim` stands before the number of sets that the first series counts.
fn polynomials_finding(figures: &Figures, claim: &str) -> Option<Text> {
    let Totals { cases, sum: skips } = figures.totals(0);
    if cases == 0 {
        return None;
    }
    let bases = figures.totals(1).sum;
    let verb = if bases == 1.0 { "is a basis" } else { "are bases" };
    let systems = counted(cases, "system");
    Some(say!("Of {}, {} {}, and {} {}.", systems, bases as u64, verb, claim, skips as u64))
}

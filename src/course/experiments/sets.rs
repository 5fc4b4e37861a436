//! The experiments on whole sets: how often leading terms settle them, and how often they are a basis.

use super::finding::Figures;
use super::sampling::Drawing;
use super::terms::{by_order, rings, texts};
use super::{Case, Design, Dials, Measure, Series, rows_of_variables};
use crate::error::Result;
use crate::math::algebra::{Division, Order, Polynomial, Ring, Term};
use crate::math::buchberger::Pair;
use crate::math::budget::Budget;
use crate::math::criteria::sets::set_clause;
use crate::math::random::Random;
use crate::show::text::{Tone, counted};

/// Of 100,000 sets, in two to six variables, with degrees up to 10, 10 + n, … 10 + 4n.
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
/// These two are from three variables.
const TABLE_5_1: [[u32; 5]; 4] =
    [[314, 138, 67, 44, 24], [220, 41, 15, 2, 1], [130, 24, 4, 1, 1], [86, 10, 0, 0, 0]];
const TABLE_5_2: [[u32; 5]; 4] = [[1, 0, 0, 0, 0], [1, 0, 0, 0, 0], [2, 0, 0, 0, 0], [0; 5]];

pub fn design(dials: &mut Dials) -> Design {
    let kinds = [
        ("terms", "Leading terms"),
        ("two", "Two polynomials"),
        ("three", "Three polynomials"),
        ("several", "2 to n polynomials"),
    ];
    let kind = dials.choice("sampler", "Sets of", &kinds);
    let (order, drawing) = (dials.order(), Drawing::chosen(dials));
    if kind == "terms" {
        of_terms(dials, order, drawing)
    } else {
        of_polynomials(dials, order, drawing, kind)
    }
}

fn term_count(random: &mut Random) -> usize {
    2 + random.below(19)
}

/// The pair to reduce, or `Some(None)` if there is none, where at most one is left.
fn all_but_one(terms: &[Term]) -> Option<Option<Pair>> {
    let mut choices = [None].into_iter().chain(Pair::among(terms.len()).map(Some));
    choices.find(|&kept| set_clause(terms, kept).is_some())
}

fn case(ring: &Ring, terms: &[Term], kept: Option<Pair>) -> Case {
    Case::Set {
        terms: texts(ring, terms),
        variables: ring.variables.join(","),
        kept: kept.map(Pair::numbers),
    }
}

fn of_terms(dials: &mut Dials, order: Order, drawing: Drawing) -> Design {
    let degree = dials.number("degree", "Greatest degree", 10, 1..=60) as usize;
    let published = |table: Option<&[[u32; 5]]>| {
        let of_row = |n: usize| {
            let counts = table?.get((n + table?.len()).checked_sub(7)?)?;
            (0..5).find(|k| 10 + k * n == degree).map(|k| f64::from(counts[k]) / 1000.0)
        };
        (2..=6).map(of_row).collect()
    };
    let (rings, is_grevlex) = (rings(&order), order == Order::Grevlex);
    let lead = move |ring: &Ring, random: &mut Random| {
        let terms = (0..term_count(random)).map(|_| drawing.term(ring, degree, random));
        terms.max_by(|a, b| ring.compare(a, b)).unwrap_or_else(|| ring.unit_term())
    };
    Design {
        question: "How often do leading terms alone settle every pair, or all but one?",
        sampler: format!(
            "Each leading term is the greatest of 2 to 20 random terms. {}",
            drawing.described(&degree.to_string())
        ),
        source: "The thesis drew Maple’s random polynomials. Table 5.2’s caption has 2 to n + 1 of them; we take 3 to n + 1, as in the table that it is made to be compared with.",
        published_cases: Some(100_000),
        finding: |figures| {
            Some(format!(
                "With at most as many polynomials as variables, they settle every pair in {} of the sets; with one polynomial more, all but one pair in {}.",
                figures.span(0, 0)?,
                figures.span(1, 0)?
            ))
        },
        measure: Measure::Frequency,
        rows: rows_of_variables(2..=6),
        series: vec![
            Series {
                name: "Every pair, of 2 to n polynomials in n variables",
                tone: Tone::Coprime,
                published: published(by_order(&order, &TABLE_4_1[..], &TABLE_4_2[..])),
                table: if is_grevlex { "Table 4.1" } else { "Table 4.2" },
            },
            Series {
                name: "All but one, of 3 to n + 1 polynomials",
                tone: Tone::Chain,
                published: published(is_grevlex.then_some(&TABLE_5_1)),
                table: "Table 5.1",
            },
            Series {
                name: "Every pair, of 3 to n + 1 polynomials",
                tone: Tone::Coprime,
                published: published(is_grevlex.then_some(&TABLE_5_2)),
                table: "Table 5.2",
            },
        ],
        trials: dials.trials(100_000),
        trial: Box::new(move |random, tally| {
            for (row, ring) in rings.iter().enumerate() {
                let mut draw = |least: usize| {
                    Vec::from_iter((0..least + random.below(row + 1)).map(|_| lead(ring, random)))
                };
                let (fewer, more) = (draw(2), draw(3));
                let found = all_but_one(&more);
                tally
                    .count(0, row, set_clause(&fewer, None).is_some(), || case(ring, &fewer, None));
                tally.count(1, row, found.is_some(), || case(ring, &more, found.flatten()));
                tally.count(2, row, found == Some(None), || case(ring, &more, None));
            }
            Ok(())
        }),
    }
}

/// A division can stop at the first term that it has to set aside.
fn is_basis(ring: &Ring, system: &[Polynomial]) -> Result<bool> {
    for Pair { i, j } in Pair::among(system.len()) {
        if system[i].lt().is_coprime_to(system[j].lt()) {
            continue;
        }
        let mut division = Division::new(ring, ring.s_polynomial(&system[i], &system[j])?, system);
        while division.target_place() == 0 && division.step(&mut Budget::unlimited())? {}
        if !division.rest().is_zero() {
            return Ok(false);
        }
    }
    Ok(true)
}

fn of_polynomials(dials: &mut Dials, order: Order, drawing: Drawing, kind: &'static str) -> Design {
    // The table, its number of cases, and by row its skips and its bases.
    let (table, cases, counts): (_, _, [&[u32]; 2]) = match kind {
        "two" => (
            "Table 4.4",
            1_000_000,
            [&[17_453, 5_952, 1_726, 416], &[25_502, 11_005, 3_878, 1_237]],
        ),
        "three" => ("Table 5.3", 1_000_000, [&[2_301, 128, 8], &[0, 8, 0]]),
        _ => ("Table 4.3", 1_000, [&[5, 0, 0, 0, 0], &[8, 0, 0, 0, 0]]),
    };
    let is_three = kind == "three";
    let (rows, per_variable) = (counts[0].len(), if is_three { 20 } else { 10 });
    let series = |at: usize, name, tone| {
        let share = |&count: &u32| {
            (order == Order::Grevlex).then(|| 100.0 * f64::from(count) / f64::from(cases))
        };
        Series { name, tone, table, published: counts[at].iter().map(share).collect() }
    };
    let rings = rings(&order);
    Design {
        question: "How often are random polynomials a Gröbner basis, and do their leading terms tell?",
        sampler: format!(
            "Each polynomial is a sum of 2 to 20 random terms, with coefficients from −99 to 99. {}",
            drawing.described(&format!("{per_variable} times the number of variables"))
        ),
        source: match kind {
            "two" => {
                "In two variables, table 4.4 has 1.75% where table 4.1 has 0.49% for the same settings, so no one sampler gives both. Its times are Maple’s, and are left out."
            }
            _ => {
                "The thesis drew Maple’s random polynomials. Its times are Maple’s, and are left out."
            }
        },
        published_cases: Some(cases),
        finding: match is_three {
            true => |figures| tell(figures, "leading terms leave at most one pair to reduce in"),
            false => |figures| tell(figures, "leading terms alone show it for"),
        },
        measure: Measure::Frequency,
        rows: rows_of_variables(2..=rows + 1),
        series: vec![
            match is_three {
                true => series(0, "All pairs but one can be skipped", Tone::Chain),
                false => series(0, "Every pair can be skipped", Tone::Coprime),
            },
            series(1, "They are a Gröbner basis", Tone::New),
        ],
        trials: dials.trials(20_000),
        trial: Box::new(move |random, tally| {
            for (row, ring) in rings[..rows].iter().enumerate() {
                let count = if kind == "several" {
                    2 + random.below(row + 1)
                } else {
                    2 + usize::from(is_three)
                };
                let system = Vec::from_iter((0..count).map(|_| {
                    drawing.polynomial(ring, term_count(random), per_variable * (row + 2), random)
                }));
                let terms = Vec::from_iter(system.iter().map(|f| f.lt().clone()));
                let found = all_but_one(&terms).filter(|kept| is_three || kept.is_none());
                tally.count(0, row, found.is_some(), || case(ring, &terms, found.flatten()));
                tally.count(1, row, is_basis(ring, &system)?, || Case::Step {
                    system: ring.system_text(&system),
                    step: 1,
                });
            }
            Ok(())
        }),
    }
}

fn tell(figures: &Figures, skipped: &str) -> Option<String> {
    let [(size, skips), (_, bases)] = [0, 1].map(|series| figures.totals(series));
    let verb = if bases == 1.0 { "is a basis" } else { "are bases" };
    (size > 0)
        .then(|| format!("Of {}, {bases} {verb}, and {skipped} {skips}.", counted(size, "system")))
}

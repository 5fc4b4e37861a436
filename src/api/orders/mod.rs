//! The pictures of the Orders view.

pub mod detection;

use crate::clock;
use crate::error::{Error, Optional, Result};
use crate::math::algebra::{Field, Order, Polynomial, Ring, Term};
use crate::math::buchberger::{Run, Settings};
use crate::math::budget::Budget;
use crate::math::orders::{Classes, candidates, disagreement, flaws, survey, without_negatives};
use crate::read::{
    Overrides, System, order_text, read_matrix, read_system, read_terms, read_weight, with_header,
};
use crate::show;
use crate::show::orders::fan::{self, Fan};
use crate::show::orders::newton::{self, Polygon};
use crate::show::orders::plane::Plane;
use crate::show::orders::ranking;
use crate::show::picture::drawn_variables;
use crate::show::picture::sketch::{Item, Sketch};
use crate::show::text::{Card, Formula, Math, Text, Tone, math, say, tuple};
use serde::Serialize;

const SECONDS: f64 = 10.0;
const LISTED_POLYNOMIALS: usize = 40;
const STANDARD: [Order; 3] = [Order::Lex, Order::Grlex, Order::Grevlex];

fn all_candidates(system: &[Polynomial]) -> Result<Vec<Vec<Term>>> {
    clock::within(SECONDS, "Sorting out the terms", |budget| {
        system.iter().map(|f| candidates(f, budget)).collect()
    })
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct ListedClass {
    leads: Text,
    weight: Vec<String>,
    tone: Tone,
    standing: Text,
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Classified {
    summary: String,
    classes: Vec<ListedClass>,
    fan: Option<(Sketch, Plane)>,
}

pub fn classify(text: &str) -> Result<Classified> {
    let System { ring, polynomials, .. } = read_system(text, Overrides::default())?;
    let mut survey = survey(&ring, &polynomials, true, &mut clock::budget(1000.0 * SECONDS));
    survey.stopped.clone().map_or(Ok(()), Err).unless_cut_short()?;
    let axes = drawn_variables(&ring, &[]);
    if let [across, up] = axes[..] {
        let cross_product = |a: &[i64], b: &[i64]| i128::from(a[up]) * i128::from(b[across]);
        crate::sorting::sort_by(&mut survey.classes, |(a, _), (b, _)| {
            cross_product(&a.weight, &b.weight).cmp(&cross_product(&b.weight, &a.weight))
        });
    }
    let classes = Vec::from_iter(survey.classes.iter().map(|(class, standing)| ListedClass {
        leads: Math(&ring).terms(&class.leads),
        weight: class.weight.iter().map(i64::to_string).collect(),
        tone: fan::tone(*standing),
        standing: show::orders::detection::standing(*standing),
    }));
    let good = classes.iter().filter(|class| class.tone == Tone::New).count();
    let count = show::orders::detection::classes(survey.count);
    let fan = match axes.len() {
        2 | 3 => Some(
            Fan { ring: &ring, axes: &axes, candidates: &all_candidates(&polynomials)? }
                .sketch(&survey.classes),
        ),
        _ => None,
    };
    Ok(Classified {
        summary: match &survey.stopped {
            None if good == 0 => format!("{count} of orders. It is a basis in none of them"),
            None => format!("{count} of orders. It is a basis in {good} of them"),
            Some(why) => format!(
                "At least {count} of orders. It is a basis in at least {good}. {}",
                why.message
            ),
        },
        classes,
        fan: fan.map(|sketch| (sketch, Plane::Fan(axes))),
    })
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Weighed {
    /// As digits, since JavaScript would round a large one.
    weight: Vec<String>,
    /// The same text under this weight.
    system: String,
    leads: Text,
    given: (Vec<Formula>, usize),
    terms: Card,
    marker: Vec<Item>,
    polygons: Vec<Polygon>,
}

/// Without a weight, it takes one that chooses the same leading terms as the system's own order.
pub fn weighed(text: &str, weight: Option<&str>) -> Result<Weighed> {
    let System { ring, polynomials, .. } = read_system(text, Overrides::default())?;
    let weight = match weight {
        Some(weight) => read_weight(weight, &ring.variables)?,
        None => clock::within(SECONDS, "Finding a weight", |budget| {
            let own = Classes::of(&ring, &polynomials, budget)?.next_class(budget)?;
            own.map(|class| class.weight).ok_or_else(Error::unverified)
        })?,
    };
    let ring = ring.ordered_by(Order::Weights(weight.clone()));
    let (system, axes, math) =
        (ring.resorted(&polynomials), drawn_variables(&ring, &[]), Math(&ring));
    let leads = Vec::from_iter(system.iter().map(|g| g.lt().clone()));
    let formula = |g| math.with_lead(g);
    Ok(Weighed {
        weight: weight.iter().map(i64::to_string).collect(),
        system: reordered(text, &ring),
        leads: math.terms(&leads),
        given: (system.iter().take(LISTED_POLYNOMIALS).map(formula).collect(), system.len()),
        terms: show::orders::weights::weighed(&ring, &weight, &system),
        marker: match axes.len() {
            2 | 3 => Fan { ring: &ring, axes: &axes, candidates: &all_candidates(&system)? }
                .marker(&weight, &leads),
            _ => Vec::new(),
        },
        polygons: match axes[..] {
            [across, up] => newton::sketches(&ring, [across, up], &system, &weight),
            _ => Vec::new(),
        },
    })
}

/// The user's own text under the ring's order. Weights mean something only beside their variables.
pub(super) fn reordered(text: &str, ring: &Ring) -> String {
    if ring.variables.is_empty() {
        return text.into();
    }
    let text = with_header(text, "order", &order_text(&ring.order));
    with_header(&text, "variables", &ring.variables.join(", "))
}

/// Whether a system is a basis under its own order, in one card.
pub fn standing(text: &str) -> Result<Card> {
    let System { ring, polynomials, .. } = read_system(text, Overrides::default())?;
    let (mut run, budget) =
        (Run::new(ring, polynomials, Settings::default()), &mut Budget::unlimited());
    let failing = run.decide(budget)?;
    let card = show::buchberger::decision::cards(run.record(), failing, budget)?.swap_remove(0);
    let label = match &run.record().ring.order {
        Order::Weights(weight) => say!("Is it a basis under {}?", math!['ω', '=', tuple(weight)]),
        _ => "Is it a basis?".into(),
    };
    Ok(Card { label, ..card })
}

fn plain_ring(variables: usize, order: Order) -> Ring {
    Ring::plain(variables, order, Field::Rationals)
}

pub fn ranked(weight: &str) -> Result<Sketch> {
    let weight = read_weight(weight, &plain_ring(2, Order::Lex).variables)?;
    Ok(ranking::by_weight(&plain_ring(2, Order::Weights(weight.clone())), &weight))
}

/// Lex, grlex and grevlex, each with its name and its first terms.
pub fn standard_orders(is_solid: bool) -> Vec<(String, Sketch)> {
    let shown = |order: Order| {
        let ring = plain_ring(if is_solid { 3 } else { 2 }, order);
        let mut sketch = ranking::path(&ring);
        let first = ranking::ascending(&ring, 0..3);
        // Under lex, the powers of the last variable come before any other term, without end.
        let is_endless = ring.order == Order::Lex;
        let listed = first.iter().enumerate().flat_map(|(at, term)| {
            let next_power = term.times(&ring.variable(ring.variables.len() - 1)).ok();
            let skips = is_endless && first.get(at + 1) != next_power.as_ref();
            [Some(Math(&ring).term(term)), skips.then(|| crate::show::text::math!['⋯'])]
        });
        sketch.captions.push(Formula::joined(listed.flatten(), '≺').into());
        (order_text(&ring.order), sketch)
    };
    STANDARD.map(shown).into()
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Tested {
    columns: Formula,
    verdict: Card,
    /// The matrices of lex, grlex and grevlex at this size, as text.
    standard: Vec<String>,
    /// The terms that were compared, and the result or what is wrong with them.
    terms: Vec<String>,
    comparison: Option<Card>,
    mistake: Option<String>,
}

pub fn test_matrix(text: &str, terms: [Option<String>; 2]) -> Result<Tested> {
    let rows = read_matrix(text)?;
    let n = rows[0].len();
    let ring = plain_ring(n, Order::Lex);
    let flaws = clock::within(SECONDS, "Testing the matrix", |budget| flaws(&rows, n, budget))?;
    // In three variables, these are the smallest terms on which grlex and grevlex disagree.
    let suggested = [ring.variable(0).with(n - 1, 1), ring.unit_term().with(n / 2, 2)];
    let terms = Vec::from_iter(
        terms.into_iter().zip(&suggested).map(|(text, term)| text.unwrap_or(ring.term_text(term))),
    );
    let names = ring.variables.join(", ");
    let read = read_terms(&terms, Overrides { variables: Some(&names), ..Overrides::default() });
    let written = |order: Order| {
        let line =
            |row: Vec<i64>| Vec::from_iter(row.iter().map(|entry| format!("{entry:2}"))).join(" ");
        Vec::from_iter(order.matrix(n).into_iter().map(line)).join("\n")
    };
    let mut verdict = show::orders::weights::admissibility(&ring, &rows, &flaws);
    if flaws.is_empty() && rows.iter().flatten().any(|&entry| entry < 0) {
        let raised = clock::within(SECONDS, "Testing the matrix", |budget| {
            without_negatives(&rows, budget).unless_cut_short()
        })?;
        if let Some(raised) = raised.flatten() {
            verdict.text(
                "Adding upper rows to lower ones keeps the order, and leaves no negative entry:",
            );
            verdict.matrix(&raised);
        }
    }
    Ok(Tested {
        verdict,
        standard: STANDARD.map(written).into(),
        comparison: read
            .as_ref()
            .ok()
            .map(|(_, both)| show::orders::weights::comparison(&ring, &rows, &both[0], &both[1])),
        mistake: read.err().map(|error| error.message),
        terms,
        columns: Math(&ring).variables(','),
    })
}

/// Whether two matrices give the same order. A mistake in the first is for `test_matrix` to place.
pub fn compare_matrices(first: &str, second: &str) -> Result<Card> {
    let second = read_matrix(second)?;
    let first = read_matrix(first).map_err(|_| Error::input("Mend the first matrix."))?;
    let (n, other) = (first[0].len(), second[0].len());
    if n != other {
        return Err(Error::input(format!(
            "Both need the same variables, but the first has {n} columns and this has {other}."
        )));
    }
    let ring = plain_ring(n, Order::Lex);
    clock::within(SECONDS, "Comparing the matrices", |budget| {
        for (rows, which) in [(&first, "first"), (&second, "second")] {
            if !flaws(rows, n, budget)?.is_empty() {
                return Ok(Card::titled(
                    Tone::Fails,
                    format!("The {which} is not admissible, so it gives no order"),
                ));
            }
        }
        Ok(show::orders::weights::sameness(&ring, disagreement(&first, &second, budget)?.as_ref()))
    })
}

/// The first few polynomials, each under the three usual orders.
pub fn sorted(text: &str) -> Result<Vec<Vec<Card>>> {
    let System { ring, polynomials, .. } = read_system(text, Overrides::default())?;
    let first = polynomials.iter().take(4).enumerate();
    Ok(first.map(|(k, f)| crate::show::orders::sorting::cards(&ring, k, f)).collect())
}

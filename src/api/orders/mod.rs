//! These calls give the Orders view its pictures and cards.

pub mod detection;
pub mod matrices;

use crate::clock;
use crate::error::{Error, Optional, Result};
use crate::limits::SECONDS_FOR_ORDERS;
use crate::math::algebra::{Field, Order, Polynomial, Ring, Term};
use crate::math::buchberger::{Run, Settings};
use crate::math::budget::Budget;
use crate::math::orders::{Class, Classes, Standing, Survey, candidates, survey};
use crate::read::{Overrides, System, order_text, read_system, read_weight, with_header};
use crate::show;
use crate::show::orders::fan::{self, Fan};
use crate::show::orders::newton::{self, Polygon};
use crate::show::orders::plane::Plane;
use crate::show::orders::{ranking, weights};
use crate::show::picture::drawn_variables;
use crate::show::picture::sketch::{Item, Sketch};
use crate::show::text::{Card, Formula, Math, Text, Tone, math, say, tuple};
use crate::sorting;
use serde::Serialize;

const LISTED_POLYNOMIALS: usize = 40;
/// This many polynomials are sorted under each of the usual orders.
const SORTED_POLYNOMIALS: usize = 4;
const STANDARD: [Order; 3] = [Order::Lex, Order::Grlex, Order::Grevlex];

/// Returns, for each polynomial, the terms that lead under some order.
fn all_candidates(system: &[Polynomial]) -> Result<Vec<Vec<Term>>> {
    clock::within(SECONDS_FOR_ORDERS, "Sorting out the terms", |budget| {
        system.iter().map(|f| candidates(f, budget)).collect()
    })
}

/// Writes each entry of a weight as text, because JavaScript would round a large number.
fn digits(weight: &[i64]) -> Vec<String> {
    weight.iter().map(i64::to_string).collect()
}

/// A `ListedClass` is one row in the table of the classes of orders.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct ListedClass {
    leads: Text,
    weight: Vec<String>,
    tone: Tone,
    standing: Text,
}

/// A `Classified` lists the classes of orders of a system, and says in which it is a basis.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Classified {
    summary: String,
    classes: Vec<ListedClass>,
    /// Only a system in two or three variables has this picture.
    fan: Option<(Sketch, Plane)>,
}

/// Tests a system in every class of orders, as far as the time allows.
pub fn classify(text: &str) -> Result<Classified> {
    let System { ring, polynomials, .. } = read_system(text, Overrides::default())?;
    let mut survey =
        survey(&ring, &polynomials, true, &mut clock::budget(1000.0 * SECONDS_FOR_ORDERS));
    if let Some(error) = &survey.stopped {
        // A survey that ran out of time is still shown, but a bug is reported.
        Err::<(), _>(error.clone()).unless_cut_short()?;
    }
    let axes = drawn_variables(&ring, &[]);
    if let [across, up] = axes[..] {
        sort_by_slope(&mut survey.classes, across, up);
    }
    let mut fan = None;
    if matches!(axes.len(), 2 | 3) {
        let candidates = all_candidates(&polynomials)?;
        let sketch =
            Fan { ring: &ring, axes: &axes, candidates: &candidates }.sketch(&survey.classes);
        fan = Some((sketch, Plane::Fan(axes)));
    }
    let classes = survey.classes.iter().map(|(class, standing)| listed(&ring, class, *standing));
    Ok(Classified { summary: summary(&survey), classes: classes.collect(), fan })
}

/// Sorts the classes so that their cones follow each other anticlockwise in the picture.
fn sort_by_slope(classes: &mut [(Class, Standing)], across: usize, up: usize) {
    sorting::sort_by(classes, |(a, _), (b, _)| {
        let left = i128::from(a.weight[up]) * i128::from(b.weight[across]);
        let right = i128::from(b.weight[up]) * i128::from(a.weight[across]);
        left.cmp(&right)
    });
}

fn listed(ring: &Ring, class: &Class, standing: Standing) -> ListedClass {
    ListedClass {
        leads: Math(ring).terms(&class.leads),
        weight: digits(&class.weight),
        tone: fan::tone(standing),
        standing: show::orders::detection::standing(standing),
    }
}

fn summary(survey: &Survey) -> String {
    let count = show::orders::detection::classes(survey.count);
    let good = survey.classes.iter().filter(|(_, standing)| *standing == Standing::Basis).count();
    match &survey.stopped {
        None if good == 0 => format!("{count} of orders. It is a basis in none of them"),
        None => format!("{count} of orders. It is a basis in {good} of them"),
        Some(why) => {
            format!("At least {count} of orders. It is a basis in at least {good}. {}", why.message)
        }
    }
}

/// A `Weighed` shows a system under one weight.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Weighed {
    /// Each entry is text, because JavaScript would round a large number.
    weight: Vec<String>,
    /// This is the user's own text, with this weight as its order.
    system: String,
    leads: Text,
    /// These are the first few polynomials, and how many there are in all.
    given: (Vec<Formula>, usize),
    terms: Card,
    /// These items mark the weight and its class on the fan.
    marker: Vec<Item>,
    polygons: Vec<Polygon>,
}

/// Shows a system under a weight. If none is given, it takes one that chooses the same leading
/// terms as the system's own order.
pub fn weighed(text: &str, weight: Option<&str>) -> Result<Weighed> {
    let System { ring, polynomials, .. } = read_system(text, Overrides::default())?;
    let weight = match weight {
        Some(weight) => read_weight(weight, &ring.variables)?,
        None => weight_of_own_order(&ring, &polynomials)?,
    };
    let ring = ring.ordered_by(Order::Weights(weight.clone()));
    let math = Math(&ring);
    let system = ring.resorted(&polynomials);
    let leads: Vec<Term> = system.iter().map(|g| g.lt().clone()).collect();
    let first_few = system.iter().take(LISTED_POLYNOMIALS).map(|g| math.with_lead(g));

    let axes = drawn_variables(&ring, &[]);
    let mut marker = Vec::new();
    if matches!(axes.len(), 2 | 3) {
        let candidates = all_candidates(&system)?;
        marker = Fan { ring: &ring, axes: &axes, candidates: &candidates }.marker(&weight, &leads);
    }
    let polygons = match axes[..] {
        [across, up] => newton::sketches(&ring, [across, up], &system, &weight),
        _ => Vec::new(),
    };
    Ok(Weighed {
        weight: digits(&weight),
        system: reordered(text, &ring),
        leads: math.terms(&leads),
        given: (first_few.collect(), system.len()),
        terms: weights::weighed(&ring, &weight, &system),
        marker,
        polygons,
    })
}

/// Returns a weight from the class of the ring's own order, which is the first class to be listed.
fn weight_of_own_order(ring: &Ring, system: &[Polynomial]) -> Result<Vec<i64>> {
    clock::within(SECONDS_FOR_ORDERS, "Finding a weight", |budget| {
        let mut classes = Classes::of(ring, system, budget)?;
        let own = classes.next_class(budget)?.ok_or_else(Error::unverified)?;
        Ok(own.weight)
    })
}

/// Returns the user's own text with the ring's order in its header. The variables are listed too,
/// because weights mean something only beside their variables.
pub(super) fn reordered(text: &str, ring: &Ring) -> String {
    if ring.variables.is_empty() {
        return text.into();
    }
    let text = with_header(text, "order", &order_text(&ring.order));
    with_header(&text, "variables", &ring.variables.join(", "))
}

/// Says on one card whether a system is a basis under its own order.
pub fn standing(text: &str) -> Result<Card> {
    let System { ring, polynomials, .. } = read_system(text, Overrides::default())?;
    let mut run = Run::new(ring, polynomials, Settings::default());
    let budget = &mut Budget::unlimited();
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

/// Draws the terms in two variables, numbered in the order that a weight gives them.
pub fn ranked(weight: &str) -> Result<Sketch> {
    let variables = plain_ring(2, Order::Lex).variables;
    let weight = read_weight(weight, &variables)?;
    let ring = plain_ring(2, Order::Weights(weight.clone()));
    Ok(ranking::by_weight(&ring, &weight))
}

/// Draws lex, grlex and grevlex, each with its name. They have three variables if `is_solid` is
/// set, and otherwise two.
pub fn standard_orders(is_solid: bool) -> Vec<(String, Sketch)> {
    let variables = if is_solid { 3 } else { 2 };
    let mut pictures = Vec::new();
    for order in STANDARD {
        let ring = plain_ring(variables, order);
        let mut sketch = ranking::path(&ring);
        sketch.captions.push(smallest_terms(&ring).into());
        pictures.push((order_text(&ring.order), sketch));
    }
    pictures
}

/// Writes the terms up to degree 2 as an ascending chain, with dots wherever it skips other terms.
fn smallest_terms(ring: &Ring) -> Formula {
    let terms = ranking::ascending(ring, 0..3);
    let last_variable = ring.variable(ring.variables.len() - 1);
    let mut chain = Vec::new();
    for (at, term) in terms.iter().enumerate() {
        chain.push(Math(ring).term(term));
        // Under lex, the successor of any term is its product with the last variable.
        let successor = term.times(&last_variable).ok();
        if ring.order == Order::Lex && terms.get(at + 1) != successor.as_ref() {
            chain.push(math!['⋯']);
        }
    }
    Formula::joined(chain, '≺')
}

/// Sorts each of the first few polynomials under the three usual orders.
pub fn sorted(text: &str) -> Result<Vec<Vec<Card>>> {
    let System { ring, polynomials, .. } = read_system(text, Overrides::default())?;
    let first_few = polynomials.iter().take(SORTED_POLYNOMIALS).enumerate();
    Ok(first_few.map(|(k, f)| show::orders::sorting::cards(&ring, k, f)).collect())
}

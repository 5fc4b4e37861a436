//! What the answers about an ideal share.

use crate::math::algebra::{Integer, Polynomial, Ring};
use crate::math::ideal::{Factor, Ideal, Solution, Solutions, Surd, Value};
use crate::show::text::{
    Addend, Atom, Card, Formula, Math, Sum, Text, counted, listed, math, name, power, say,
};
use num_traits::{Signed, Zero};

const MAX_ROWS: usize = 64;
const MAX_GENERATORS: usize = 40;

/// Adds rows until there are too many, and then counts the rest.
pub fn add_rows(card: &mut Card, noun: &str, rows: impl ExactSizeIterator<Item = (Text, Text)>) {
    let more = rows.len().saturating_sub(MAX_ROWS);
    rows.take(MAX_ROWS).for_each(|(left, right)| card.running_row(left, right));
    if more > 0 {
        card.aside(say!("And {}.", counted(more, &format!("more {noun}"))));
    }
}

/// Numbers the steps of a working, which are the cards without a title.
pub fn numbered(mut cards: Vec<Card>) -> Vec<Card> {
    for (at, card) in cards.iter_mut().filter(|card| card.title.is_empty()).enumerate() {
        card.label = say!("{}. {}", at + 1, card.label);
    }
    cards
}

pub fn names(ring: &Ring, variables: impl IntoIterator<Item = usize>) -> Text {
    listed(variables.into_iter().map(|x| Math(ring).variable(x)))
}

/// ⟨f, g⟩.
pub fn generated(ring: &Ring, list: &[Polynomial]) -> Formula {
    let shown = list.iter().take(MAX_GENERATORS).map(|f| Math(ring).polynomial(f));
    let ends = [(list.is_empty(), math![0]), (list.len() > MAX_GENERATORS, math!['…'])];
    math![
        '⟨',
        Formula::joined(
            shown.chain(ends.into_iter().filter_map(|(is_needed, end)| is_needed.then_some(end))),
            ','
        ),
        '⟩'
    ]
}

pub fn equations(ring: &Ring, list: &[Polynomial]) -> Text {
    listed(list.iter().take(MAX_GENERATORS).map(|f| math![Math(ring).polynomial(f), '=', 0]))
}

/// A member of another basis than the one that the page lists, from 0.
pub fn h(k: usize) -> Formula {
    name(&format!("h_{}", k + 1))
}

/// The step that lists a reduced basis, and leads to its run.
pub fn basis_step(label: impl Into<Text>, ideal: &Ideal, named: fn(usize) -> Formula) -> Card {
    let (mut card, math) = (Card::labelled(label), Math(&ideal.ring));
    add_rows(
        &mut card,
        "polynomial",
        ideal
            .basis
            .iter()
            .enumerate()
            .map(|(k, member)| (math![named(k), '='].into(), math.with_lead(member).into())),
    );
    if ideal.basis.is_empty() {
        card.text("The ideal is zero, and its basis is empty.");
    }
    card.system = Some(ideal.ring.system_text(&ideal.given));
    card
}

pub fn factored(ring: &Ring, x: usize, factors: &[Factor]) -> Formula {
    let one = |factor: &Factor| match factor.polynomial(ring, x) {
        alone if alone.term_count() == 1 => power(&ring.variables[x], factor.exponent),
        sum => {
            let raised = (factor.exponent > 1).then(|| power("", factor.exponent));
            math!['(', Math(ring).polynomial(&sum), ')', raised]
        }
    };
    Formula(factors.iter().flat_map(|factor| one(factor).0).collect())
}

/// The factors of √n. Beside a variable called i, a negative number stays under its root.
fn root(ring: &Ring, under: &Integer) -> Vec<String> {
    let has_i = under.is_negative() && ring.variables.iter().all(|name| name != "i");
    let under = if has_i { under.abs() } else { under.clone() };
    (!under.is_one())
        .then(|| format!("√{under}"))
        .into_iter()
        .chain(has_i.then(|| "i".into()))
        .collect()
}

/// A polynomial in x, from its exponents and coefficients.
pub fn with_surds<'a>(
    ring: &Ring,
    x: usize,
    parts: impl IntoIterator<Item = (u32, &'a Surd)>,
) -> Formula {
    let mut addends = Vec::new();
    for (exponent, surd) in parts {
        for (under, coefficient) in &surd.0 {
            let roots = root(ring, under);
            let variable =
                (exponent > 0).then(|| (ring.variables[x].as_str(), exponent.to_string()));
            let factors = roots.iter().map(|name| (name.as_str(), String::new())).chain(variable);
            addends.push(Addend::product(factors).times(coefficient));
        }
    }
    if addends.is_empty() {
        math![0]
    } else {
        Formula(vec![Atom::Polynomial(Sum { addends, omitted: 0 })])
    }
}

/// `x = 1 + √2`, or `x ≈ 0.5 − 1.2 i`.
pub fn assignment(ring: &Ring, found: &Solutions, x: usize, value: &Value) -> Formula {
    let name = Math(ring).variable(x);
    if let Some(surd) = &value.exact {
        return math![name, '=', with_surds(ring, x, [(0, surd)])];
    }
    let [re, im] = value.rounded.each_ref().map(|part| Addend::number(&found.decimal(part)));
    let unit = Addend::product(
        root(ring, &Integer::NEG_ONE).iter().map(|name| (name.as_str(), String::new())),
    );
    let imaginary =
        (!value.is_real).then_some(Addend { powers: unit.powers, term: unit.term, ..im });
    let addends = (value.is_real || !value.rounded[0].is_zero())
        .then_some(re)
        .into_iter()
        .chain(imaginary)
        .collect();
    math![name, '≈', Formula(vec![Atom::Polynomial(Sum { addends, omitted: 0 })])]
}

/// The values of the variables from one on.
pub fn point(ring: &Ring, found: &Solutions, solution: &Solution, from: usize) -> Text {
    let values = solution.point.iter().enumerate().skip(from);
    Text::joined(values.map(|(x, value)| assignment(ring, found, x, value)), ",\u{2002} ")
}

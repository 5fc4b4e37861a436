//! A division in the long layout: quotients on top, divisors on the left, and a column for the remainder.

use crate::error::Result;
use crate::math::algebra::{Division, Monomial, Polynomial, Ring, Term};
use crate::math::budget::Budget;
use crate::show::text::{Addend, Card, Line, Math, Text, f, math, name, say};

const MAX_STEPS: usize = 40;
const MAX_COLUMNS: usize = 40;

struct Row {
    monomials: Vec<Monomial>,
    is_subtracted: bool,
    /// The remainder so far, if it has just grown.
    remainder: Option<Vec<Monomial>>,
}

fn cell(math: Math, at: usize, monomial: &Monomial) -> Text {
    let addend = math.monomial(monomial);
    match at {
        0 => math![addend].into(),
        _ => math![
            if addend.is_negative { '-' } else { '+' },
            Addend { is_negative: false, ..addend }
        ]
        .into(),
    }
}

fn rows(
    ring: &Ring,
    dividend: &Polynomial,
    list: &[Polynomial],
    done: &Division,
    budget: &mut Budget,
) -> Result<Vec<Row>> {
    let plain = |monomials: &[Monomial]| Row {
        monomials: monomials.to_vec(),
        is_subtracted: false,
        remainder: None,
    };
    let (mut rows, mut moved) = (vec![plain(dividend.monomials())], 0);
    let (mut division, mut steps) =
        (Division::new(ring, dividend.clone(), list), done.steps().iter());
    loop {
        let (rest, place) = (division.rest().monomials(), division.target_place());
        rows.extend(
            (moved + 1..=place)
                .map(|end| Row { remainder: Some(rest[..end].to_vec()), ..plain(&rest[end..]) }),
        );
        moved = place;
        let Some(step) = steps.next() else { return Ok(rows) };
        rows.push(Row {
            is_subtracted: true,
            ..plain(ring.shift(&list[step.divisor], &step.quotient)?.monomials())
        });
        division.step_at(place, step.divisor, budget)?;
        rows.push(plain(&division.rest().monomials()[place..]));
    }
}

/// `done` always cancelled the greatest term that it could. `order` has the divisors to show.
pub fn card(
    ring: &Ring,
    dividend: &Polynomial,
    list: &[Polynomial],
    order: &[usize],
    done: &Division,
    budget: &mut Budget,
) -> Result<Card> {
    let (math, mut card) = (Math(ring), Card::labelled("The long division"));
    let too_long = "This division is too large for the long layout.";
    if done.steps().len() > MAX_STEPS
        || dividend.term_count() + done.rest().term_count() > 2 * MAX_COLUMNS
    {
        return Ok(card.saying(too_long));
    }
    let rows = rows(ring, dividend, list, done, budget)?;
    let mut columns: Vec<&Term> =
        rows.iter().flat_map(|row| &row.monomials).map(|m| &m.term).collect();
    crate::sorting::sort_by(&mut columns, |a, b| ring.compare(b, a));
    columns.dedup();
    if columns.len() > MAX_COLUMNS {
        return Ok(card.saying(too_long));
    }
    let (quotients, width) = (done.quotients(), columns.len().max(1));
    let mut cells =
        vec![vec![Text::default(); width + 2]; order.len() + rows.len().max(order.len())];
    for (at, &k) in order.iter().enumerate() {
        let quotient = quotients
            .parts()
            .find(|(other, _)| *other == k)
            .map_or(&[][..], |(_, h)| h.monomials());
        cells[at][0] = say!("{}:", name(&format!("q_{}", k + 1)));
        cells[at][1] = math![0].into();
        quotient
            .iter()
            .enumerate()
            .for_each(|(column, monomial)| cells[at][1 + column] = cell(math, column, monomial));
        cells[order.len() + at][0] = math![f(k), '=', math.polynomial(&list[k])].into();
    }
    let mut rules = Vec::new();
    if let Some(last) = order.len().checked_sub(1) {
        cells[last][width + 1] = name("r").into();
        rules.push([last, 1, width + 1]);
    }
    for (row, at) in rows.iter().zip(order.len()..) {
        let places = Vec::from_iter(
            row.monomials
                .iter()
                .map(|m| 1 + columns.partition_point(|term| ring.compare(term, &m.term).is_gt())),
        );
        for (k, (monomial, &column)) in row.monomials.iter().zip(&places).enumerate() {
            cells[at][column] = cell(math, k, monomial);
        }
        match places[..] {
            [] => cells[at][width] = math![0].into(),
            [first, ..] if row.is_subtracted => rules.push([at, first, places[places.len() - 1]]),
            _ => {}
        }
        cells[at][width + 1] = row
            .remainder
            .as_ref()
            .map_or_else(Text::default, |so_far| say!("→ {}", math.underlining(so_far, None)));
    }
    card.lines.push(Line::Layout { rows: cells, rules });
    let left_over = (!done.rest().is_zero()).then(|| math!['+', math.factor(done.rest())]);
    card.formula(math![math.polynomial(dividend), '=', math.representation(&quotients), left_over]);
    Ok(card)
}

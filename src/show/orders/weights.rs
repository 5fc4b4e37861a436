//! These cards show how one weight, or one matrix of weights, orders the terms.

use crate::math::algebra::{Integer, Order, Polynomial, Ring, Term};
use crate::math::orders::{Flaw, weigh};
use crate::show::text::{
    Addend, Card, Formula, Math, Text, Tone, f, listed, math, power, say, tuple,
};

const MAX_POLYNOMIALS: usize = 12;
const MAX_TERMS: usize = 6;

fn weight_of(row: &[i64], term: &Term) -> Integer {
    weigh(row, term.exponents().iter().copied())
}

/// Lists the heaviest terms of each polynomial. `ring` must be ordered by the weight.
pub fn weighed(ring: &Ring, weight: &[i64], system: &[Polynomial]) -> Card {
    let mut card = Card::labelled("The heaviest {term} leads");
    let mut ties = Vec::new();
    for (k, polynomial) in system.iter().enumerate().take(MAX_POLYNOMIALS) {
        card.row(f(k), terms_with_weights(Math(ring), weight, polynomial));
        if let Some(second) = polynomial.terms().nth(1)
            && weight_of(weight, second) == weight_of(weight, polynomial.lt())
        {
            ties.push(f(k));
        }
    }
    if !ties.is_empty() {
        card.aside(say!("This weight is on a wall: in {}, lex breaks a tie.", listed(ties)));
    }
    card
}

fn terms_with_weights(math: Math, weight: &[i64], polynomial: &Polynomial) -> Text {
    let mut entries = Vec::new();
    for term in polynomial.terms().take(MAX_TERMS) {
        entries.push(say!("{}\u{a0}weighs\u{a0}{}", math.term(term), weight_of(weight, term)));
    }
    if polynomial.term_count() > MAX_TERMS {
        entries.push("…".into());
    }
    Text::joined(entries, ", ")
}

/// Says whether a matrix gives a term order. For that, every variable must be greater than 1, and
/// no two terms may tie.
pub fn admissibility(ring: &Ring, rows: &[Vec<i64>], flaws: &[Flaw]) -> Card {
    let mut card = if flaws.is_empty() {
        Card::titled(Tone::New, "Admissible: this matrix gives a {term} order")
    } else {
        Card::titled(Tone::Fails, "Not admissible: this is no {term} order")
    };
    let question = "Is every variable above 1?";
    if let Some(reason) = why_not_above_one(ring, rows, flaws) {
        card.answer(false, question, reason);
    } else {
        card.answer(true, question, "The first entry other than 0 in each column is positive.");
    }
    let question = "Does it tell all {terms} apart?";
    if let Some(Flaw::Tie([a, b])) = flaws.last() {
        let weights = tuple(rows.iter().map(|row| weigh(row, a.clone())));
        let reason = say!(
            "{} and {} both have the weights {}.",
            large_term(ring, a),
            large_term(ring, b),
            weights
        );
        card.answer(false, question, reason);
    } else {
        card.answer(true, question, say!("Its rank is {}.", ring.variables.len()));
    }
    card
}

/// Names a variable that is smaller than 1, or else one that ties with 1. Returns `None` if there
/// is neither.
fn why_not_above_one(ring: &Ring, rows: &[Vec<i64>], flaws: &[Flaw]) -> Option<Text> {
    let math = Math(ring);
    let mut below = flaws.iter().filter_map(|flaw| match flaw {
        Flaw::BelowOne { variable, row } => Some((*variable, *row)),
        Flaw::Tie(_) => None,
    });
    let Some((variable, row)) = below.next() else {
        let unweighed = (0..ring.variables.len()).find(|&x| rows.iter().all(|row| row[x] == 0))?;
        return Some(say!("Every row gives {} the weight 0.", math.variable(unweighed)));
    };
    let x = math.variable(variable);
    let square = power(&ring.variables[variable], 2);
    let reason = say!(
        "Row {} gives {} the weight {}, so {} descends without end, and so could a division.",
        row + 1,
        x,
        math![rows[row][variable]],
        math![1, '≻', x, '≻', square, '≻', '…'],
    );
    let others = listed(below.map(|(other, _)| math.variable(other)));
    if others.is_empty() {
        return Some(reason);
    }
    Some(say!("{} Likewise {}.", reason, others))
}

/// Says whether two matrices give the same order. `terms` holds the exponents of two terms on which
/// they disagree, and is `None` if they always agree.
pub fn sameness(ring: &Ring, terms: Option<&[Vec<Integer>; 2]>) -> Card {
    let Some([a, b]) = terms else {
        return Card::titled(Tone::New, "The two give the same order").saying(
            "One comes from the other by moves that change no comparison: scaling a row by a positive number, adding a multiple of a row to a lower one, or dropping a row that breaks no tie.",
        );
    };
    let compared = |sign| math![large_term(ring, a), sign, large_term(ring, b)];
    Card::titled(Tone::Fails, "The two orders differ").saying(say!(
        "The first has {}, and the second has {}.",
        compared('≻'),
        compared('≺')
    ))
}

/// Writes a term whose exponents may be too large for a `Term`.
fn large_term(ring: &Ring, exponents: &[Integer]) -> Formula {
    let powers = ring.variables.iter().zip(exponents).filter(|(_, e)| !e.is_zero());
    math![Addend::product(powers.map(|(x, e)| (x.as_str(), e.to_string())))]
}

/// Compares two terms by weighing them with each row of a matrix in turn.
pub fn comparison(ring: &Ring, rows: &[Vec<i64>], a: &Term, b: &Term) -> Card {
    let first = Math(ring).term(a);
    let second = Math(ring).term(b);
    let deciding = rows.iter().position(|row| weight_of(row, a) != weight_of(row, b));
    let is_greater = Order::Matrix(rows.to_vec()).compare(a.exponents(), b.exponents()).is_gt();
    let sign = if is_greater { '≻' } else { '≺' };
    let title = match deciding {
        Some(at) => say!("{}: row {} decides", math![first, sign, second], at + 1),
        None if a == b => "These are the same {term}".into(),
        None => say!("No row tells {} from {}", first, second),
    };
    let mut lines = Vec::new();
    for (at, row) in rows.iter().enumerate() {
        let remark = match deciding {
            Some(decides) if at == decides => "decides",
            Some(decides) if at > decides => "not needed",
            _ => "a tie",
        };
        let first_weight = math![weight_of(row, a)];
        let second_weight = math![weight_of(row, b)];
        lines.push(vec![
            tuple(row).into(),
            first_weight.into(),
            second_weight.into(),
            remark.into(),
        ]);
    }
    let mut card = Card::titled(Tone::Plain, title);
    card.table([Text::from("Row"), first.into(), second.into(), "Result".into()], lines);
    card.aside("A row weighs a {term} by multiplying each exponent by its entry, and adding up.");
    card
}

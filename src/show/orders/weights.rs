//! What one weight or one matrix does to terms.

use crate::math::algebra::{Integer, Order, Polynomial, Ring, Term};
use crate::math::orders::{Flaw, weigh};
use crate::show::text::{Addend, Card, Formula, Math, Text, Tone, f, listed, math, say, tuple};

const MAX_POLYNOMIALS: usize = 12;
const MAX_TERMS: usize = 6;

fn weight_of(row: &[i64], term: &Term) -> Integer {
    weigh(row, term.exponents().iter().copied())
}

/// Each polynomial's heaviest terms. `ring` is ordered by the weight.
pub fn weighed(ring: &Ring, weight: &[i64], system: &[Polynomial]) -> Card {
    let (math, mut card) = (Math(ring), Card::labelled("The heaviest {term} leads"));
    let mut ties = Vec::new();
    for (k, g) in system.iter().enumerate().take(MAX_POLYNOMIALS) {
        let entry = |term| say!("{}\u{a0}weighs\u{a0}{}", math.term(term), weight_of(weight, term));
        let more = (g.term_count() > MAX_TERMS).then(|| "…".into());
        let entries = Vec::from_iter(g.terms().take(MAX_TERMS).map(entry).chain(more));
        card.row(f(k), Text::joined(entries, ", "));
        if g.terms().nth(1).is_some_and(|next| weight_of(weight, next) == weight_of(weight, g.lt()))
        {
            ties.push(f(k));
        }
    }
    if !ties.is_empty() {
        card.aside(say!("This weight is on a wall: in {}, lex breaks a tie.", listed(ties)));
    }
    card
}

pub fn admissibility(ring: &Ring, rows: &[Vec<i64>], flaws: &[Flaw]) -> Card {
    let mut card = match flaws {
        [] => Card::titled(Tone::New, "Admissible: this matrix gives a {term} order"),
        _ => Card::titled(Tone::Fails, "Not admissible: this is no {term} order"),
    };
    let mut below = flaws.iter().filter_map(|flaw| match flaw {
        Flaw::BelowOne { variable, row } => Some((*variable, *row)),
        Flaw::Tie(_) => None,
    });
    let claim = "Is every variable above 1?";
    match below.next() {
        None => {
            let unweighed = (0..ring.variables.len()).find(|&x| rows.iter().all(|row| row[x] == 0));
            card.answer(
                unweighed.is_none(),
                claim,
                match unweighed {
                    None => "The first entry other than 0 in each column is positive.".into(),
                    Some(x) => say!("Every row gives {} the weight 0.", Math(ring).variable(x)),
                },
            );
        }
        Some((variable, row)) => {
            let x = Math(ring).variable(variable);
            let square = crate::show::text::power(&ring.variables[variable], 2);
            let others = listed(below.map(|(other, _)| Math(ring).variable(other)));
            card.answer(false, claim, say!(
                "Row {} gives {} the weight {}, so {} descends without end, and so could a division.{}",
                row + 1,
                x,
                math![rows[row][variable]],
                math![1, '≻', x, '≻', square, '≻', '…'],
                if others.is_empty() { others } else { say!(" Likewise {}.", others) },
            ));
        }
    }
    let claim = "Does it tell all {terms} apart?";
    match flaws.last() {
        Some(Flaw::Tie([a, b])) => card.answer(
            false,
            claim,
            say!(
                "{} and {} both have the weights {}.",
                large_term(ring, a),
                large_term(ring, b),
                tuple(Vec::from_iter(rows.iter().map(|row| weigh(row, a.clone()))))
            ),
        ),
        _ => card.answer(true, claim, say!("Its rank is {}.", ring.variables.len())),
    }
    card
}

/// `terms` are those that the two orders disagree on, if they do.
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

/// These exponents can be past what a `Term` holds.
fn large_term(ring: &Ring, exponents: &[Integer]) -> Formula {
    let powers = ring.variables.iter().zip(exponents).filter(|(_, e)| !e.is_zero());
    math![Addend::product(powers.map(|(x, e)| (x.as_str(), e.to_string())))]
}

/// Two terms, weighed row by row.
pub fn comparison(ring: &Ring, rows: &[Vec<i64>], a: &Term, b: &Term) -> Card {
    let [first, second] = [a, b].map(|term| Math(ring).term(term));
    let deciding = rows.iter().position(|row| weight_of(row, a) != weight_of(row, b));
    let is_above = Order::Matrix(rows.to_vec()).compare(a.exponents(), b.exponents()).is_gt();
    let mut card = Card::titled(
        Tone::Plain,
        match deciding {
            Some(at) => say!(
                "{}: row {} decides",
                math![first, if is_above { '≻' } else { '≺' }, second],
                at + 1
            ),
            None if a == b => "These are the same {term}".into(),
            None => say!("No row tells {} from {}", first, second),
        },
    );
    let line = |(at, row): (usize, &Vec<i64>)| {
        let remark = match deciding {
            Some(decides) if at == decides => "decides",
            Some(decides) if at > decides => "not needed",
            _ => "a tie",
        };
        let [u, v] = [a, b].map(|term| math![weight_of(row, term)]);
        vec![tuple(row).into(), u.into(), v.into(), remark.into()]
    };
    card.table(
        [Text::from("Row"), first.into(), second.into(), "Result".into()],
        rows.iter().enumerate().map(line),
    );
    card.aside("A row weighs a {term} by multiplying each exponent by its entry, and adding up.");
    card
}

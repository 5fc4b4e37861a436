//! The verdict on somebody's basis.

use super::{Likeness, Review};
use crate::math::algebra::{Polynomial, Ring};
use crate::read::order_text;
use crate::show::text::{Card, Math, Text, Tone, counted, f, g, lt, math, say};
use num_traits::One;

const MAX_ROWS: usize = 40;

pub fn cards(ring: &Ring, answer: &[Polynomial], review: &Review) -> Vec<Card> {
    let mut read = Card::labelled("Your answer, as read");
    let named = |(k, h): (usize, &Polynomial)| math![g(k), '=', Math(ring).with_lead(h)];
    read.formulas(answer.iter().enumerate().take(MAX_ROWS).map(named));
    if answer.is_empty() {
        read.text("The empty list.");
    } else if answer.len() > MAX_ROWS {
        read.aside(say!("And {}.", counted(answer.len() - MAX_ROWS, "other")));
    }
    vec![
        verdict(ring, answer, review, "Right"),
        read,
        clauses(ring, answer, review),
        differences(ring, answer, review),
    ]
}

/// `if_unreduced` is the first word on a basis of the ideal that is not the reduced one.
pub(crate) fn verdict(
    ring: &Ring,
    answer: &[Polynomial],
    review: &Review,
    if_unreduced: &str,
) -> Card {
    let order =
        |ring: &Ring| say!("{} with {}", order_text(&ring.order), Math(ring).variables('≻'));
    let right = |title: Text| Card::titled(Tone::New, title);
    if !review.is_same_ideal() {
        Card::titled(Tone::Fails, "Not right: it generates a different ideal")
    } else if !review.is_right() {
        let mut card =
            Card::titled(Tone::Fails, "The right ideal, but no Gröbner basis under this order");
        if let Some(other) = &review.other_ring {
            card.text(say!(
                "It is one under {}. The system here uses {}.",
                order(other),
                order(ring)
            ));
        }
        card
    } else if review.needless.is_some() {
        right(say!("{}: a Gröbner basis of the same ideal, though not minimal", if_unreduced))
    } else if review.reducible.is_some() {
        right(say!("{}: a Gröbner basis of the same ideal, though not reduced", if_unreduced))
    } else if answer.iter().any(|h| !h.lc().is_one()) {
        right("Right: the reduced Gröbner basis, up to scaling".into())
    } else {
        right("Right: this is the reduced Gröbner basis".into())
    }
}

fn clauses(ring: &Ring, answer: &[Polynomial], review: &Review) -> Card {
    let (math, mut card) = (Math(ring), Card::labelled("Clause by clause"));
    let mut clause =
        |claim, fault: Option<Text>| card.check(fault.is_none(), claim, fault.unwrap_or_default());
    clause("Each of yours lies in the ideal", review.outsider().map(|k| say!("{} does not", g(k))));
    clause(
        "Yours generate each given polynomial",
        review.ungenerated.map(|k| say!("not {}", f(k))),
    );
    clause(
        "They are a Gröbner basis of what they generate",
        review.uncovered.as_ref().map(|h| {
            say!("they generate {}, whose leading {term} none of theirs divides", math.with_lead(h))
        }),
    );
    if review.is_right() {
        let needless = review.needless.map(|(k, by)| say!("{} divides {}", lt(g(by)), lt(g(k))));
        let reducible = review.reducible.as_ref().map(|(k, term, by)| {
            say!("{} divides the {term} {} of {}", lt(g(*by)), math.term(term), g(*k))
        });
        let scaled = answer.iter().position(|h| !h.lc().is_one());
        clause("Minimal: no leading {term} divides another", needless.clone());
        clause(
            "Reduced: nor any {term} of another",
            needless.map(|_| "it is not minimal".into()).or(reducible),
        );
        clause(
            "Monic",
            scaled.map(|k| say!("{} has the leading coefficient {}", g(k), math.lc(&answer[k]))),
        );
    }
    card
}

fn differences(ring: &Ring, answer: &[Polynomial], review: &Review) -> Card {
    let (math, mut card) = (Math(ring), Card::labelled("Beside the reduced basis"));
    let ours = |k: &usize| math.polynomial(&review.ours[*k]);
    for (at, likeness) in review.likenesses.iter().enumerate().take(MAX_ROWS) {
        let words = match likeness {
            Likeness::Same(_) => "is in it".into(),
            Likeness::Scaled(k) => {
                say!("is {} times the member {}", math.lc(&answer[at]), math![ours(k)])
            }
            Likeness::Unreduced(k) => {
                say!("leads as the member {} does, but its tail can be reduced", math![ours(k)])
            }
            Likeness::Beyond(k) => {
                say!(
                    "is left out: its leading {term} is a multiple of {}",
                    math.term(review.ours[*k].lt())
                )
            }
            Likeness::OutsideIdeal(rest) => {
                say!("is not in the ideal: it leaves the remainder {}", math.polynomial(rest))
            }
        };
        card.row(g(at), words);
    }
    let is_matched = |k: &usize| {
        [Likeness::Same, Likeness::Scaled, Likeness::Unreduced]
            .iter()
            .any(|like| review.likenesses.contains(&like(*k)))
    };
    for k in (0..review.ours.len()).filter(|k| !is_matched(k)).take(MAX_ROWS) {
        card.row("missing", math![ours(&k)]);
    }
    if card.lines.is_empty() {
        card.text("Both are empty.");
    }
    card
}

//! How the list at the end of a run becomes the reduced basis.

use crate::math::algebra::Polynomial;
use crate::math::buchberger::{Ending, Member, Record};
use crate::show::text::{Card, Math, Text, Tone, counted, f, say};
use num_traits::One;

const MAX_ROWS: usize = 20;

pub fn result(ending: &Ending) -> Card {
    Card { label: "Finished: every pair is settled".into(), ..of_basis(&ending.polynomials()) }
}

pub fn of_basis(basis: &[Polynomial]) -> Card {
    let title = say!("The reduced Gröbner basis has {}", counted(basis.len(), "polynomial"));
    let mut card = Card::titled(Tone::New, title);
    match basis {
        [] => card.text("The ideal is zero, and its basis is the empty set."),
        [only] if only.is_constant() => card.text("The basis is 1: the equations contradict each other, and have no solution in any field that contains this one."),
        _ => {}
    }
    card
}

pub fn tidying(record: &Record, ending: &Ending) -> Card {
    let math = Math(&record.ring);
    let lead = |k: usize| math.lead(k, record.lt(k));
    let mut card = Card::labelled("First drop what is not needed: a minimal basis");
    if ending.dropped.is_empty() {
        card.text("No leading {term} divides another, so nothing is dropped.");
    }
    for &(dropped, kept) in ending.dropped.iter().take(MAX_ROWS) {
        card.row(
            say!("drop {}", f(dropped)),
            say!("{} is a multiple of {}", lead(dropped), lead(kept)),
        );
    }
    add_more(&mut card, ending.dropped.len());

    card.heading("Then divide each by the others, and make it monic");
    let changed: Vec<&Member> = ending
        .basis
        .iter()
        .filter(|member| member.polynomial != record.polynomials()[member.source])
        .collect();
    if changed.is_empty() {
        card.text(
            "They are monic, and no leading {term} divides a {term} of another, so nothing changes.",
        );
    }
    for Member { source, polynomial } in changed.iter().take(MAX_ROWS) {
        let before = &record.polynomials()[*source];
        let reducible = before.terms().skip(1).find_map(|term| {
            let divisor =
                ending.basis.iter().find(|member| member.polynomial.lt().divides(term))?;
            Some(say!("its {term} {} is a multiple of {}", math.term(term), lead(divisor.source)))
        });
        let scale =
            (!before.lc().is_one()).then(|| say!("its leading coefficient is {}", math.lc(before)));
        let verb = if reducible.is_some() { "reduce" } else { "scale" };
        let why = Text::joined(reducible.into_iter().chain(scale), ", and ");
        card.row(
            say!("{} {}", verb, f(*source)),
            say!("{}; it becomes {}", why, math.polynomial(polynomial)),
        );
    }
    add_more(&mut card, changed.len());
    card.aside("The reduced basis is unique for this ideal and order. An answer that differs may be scaled, not reduced, or for another order.");
    card
}

fn add_more(card: &mut Card, count: usize) {
    if count > MAX_ROWS {
        card.text(say!("And {} for the same kind of reason.", counted(count - MAX_ROWS, "other")));
    }
}

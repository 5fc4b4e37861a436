//! These cards show how the list at the end of a run becomes the reduced basis.

use crate::math::algebra::Polynomial;
use crate::math::buchberger::{Ending, Member, Record};
use crate::show::text::{Card, Formula, Math, Text, Tone, counted, f, say};
use num_traits::One;

const MAX_ROWS: usize = 20;

/// Announces the reduced basis that a run has reached.
pub fn result(ending: &Ending) -> Card {
    Card { label: "Finished: every pair is settled".into(), ..of_basis(&ending.polynomials()) }
}

/// Gives the size of a reduced basis, and says what it means if the basis is empty or 1.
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

/// Shows which polynomials are dropped to make the basis minimal, and how the others are reduced.
pub fn tidying(record: &Record, ending: &Ending) -> Card {
    let mut card = Card::labelled("First drop what is not needed: a minimal basis");
    add_dropped(&mut card, record, ending);
    card.heading("Then divide each by the others, and make it monic");
    add_changed(&mut card, record, ending);
    card.aside("The reduced basis is unique for this ideal and order. An answer that differs may be scaled, not reduced, or for another order.");
    card
}

fn add_dropped(card: &mut Card, record: &Record, ending: &Ending) {
    if ending.dropped.is_empty() {
        card.text("No leading {term} divides another, so nothing is dropped.");
    }
    for &(dropped, kept) in ending.dropped.iter().take(MAX_ROWS) {
        let reason = say!("{} is a multiple of {}", lead(record, dropped), lead(record, kept));
        card.row(say!("drop {}", f(dropped)), reason);
    }
    add_more(card, ending.dropped.len());
}

fn add_changed(card: &mut Card, record: &Record, ending: &Ending) {
    let is_changed = |member: &&Member| member.polynomial != record.polynomials()[member.source];
    let changed: Vec<&Member> = ending.basis.iter().filter(is_changed).collect();
    if changed.is_empty() {
        card.text("They are monic, and no leading {term} divides a {term} of another, so nothing changes.");
    }
    let math = Math(&record.ring);
    for Member { source, polynomial } in changed.iter().take(MAX_ROWS) {
        let before = &record.polynomials()[*source];
        let mut verb = "scale";
        let mut reasons = Vec::new();
        if let Some(reason) = reason_to_reduce(record, ending, before) {
            verb = "reduce";
            reasons.push(reason);
        }
        if !before.lc().is_one() {
            reasons.push(say!("its leading coefficient is {}", math.lc(before)));
        }
        let reasons = Text::joined(reasons, ", and ");
        card.row(
            say!("{} {}", verb, f(*source)),
            say!("{}; it becomes {}", reasons, math.polynomial(polynomial)),
        );
    }
    add_more(card, changed.len());
}

/// Names the first term after the leading one that a leading term of the basis divides, if any.
fn reason_to_reduce(record: &Record, ending: &Ending, polynomial: &Polynomial) -> Option<Text> {
    for term in polynomial.terms().skip(1) {
        let divisor = ending.basis.iter().find(|member| member.polynomial.lt().divides(term));
        if let Some(divisor) = divisor {
            let term = Math(&record.ring).term(term);
            return Some(say!(
                "its {term} {} is a multiple of {}",
                term,
                lead(record, divisor.source)
            ));
        }
    }
    None
}

fn lead(record: &Record, k: usize) -> Formula {
    Math(&record.ring).lead(k, record.lt(k))
}

/// Counts the rows that were left out, of `count` in all.
fn add_more(card: &mut Card, count: usize) {
    if count > MAX_ROWS {
        card.text(say!("And {} for the same kind of reason.", counted(count - MAX_ROWS, "other")));
    }
}

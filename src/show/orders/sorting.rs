//! These cards sort one polynomial under the three usual orders, and say what decides each
//! comparison.

use crate::math::algebra::{Monomial, Order, Polynomial, Ring, Term};
use crate::show::text::{
    Card, Math, Text, Tone, call, counted, f, leading_parts, math, say, tuple,
};

const MAX_TERMS: usize = 24;

/// Sorts a polynomial under lex, grlex and grevlex, on one card each. The polynomial belongs to the
/// ring `own`, has the index `k`, and is not 0.
pub fn cards(own: &Ring, k: usize, polynomial: &Polynomial) -> Vec<Card> {
    let orders = [(Order::Lex, "Lex"), (Order::Grlex, "Grlex"), (Order::Grevlex, "Grevlex")];
    let mut cards = Vec::new();
    for (order, label) in orders {
        let ring = own.ordered_by(order);
        let sorted = ring.adopt(polynomial, Term::clone);
        cards.push(card(&ring, label, k, &sorted));
    }
    cards
}

fn card(ring: &Ring, label: &str, k: usize, sorted: &Polynomial) -> Card {
    let math = Math(ring);
    let mut card = Card::titled(Tone::Plain, math.with_lead(sorted));
    card.label = label.into();
    add_comparisons(&mut card, ring, sorted.monomials());
    let [term, coefficient, monomial] = leading_parts(&f(k));
    card.formulas([
        math![term, '=', math.term(sorted.lt())],
        math![coefficient, '=', math.lc(sorted)],
        math![monomial, '=', math.monomial(sorted.lm())],
        math![call("multideg", &[&f(k)]), '=', tuple(sorted.lt().exponents())],
    ]);
    card
}

/// Adds a table that says why each monomial comes before the next.
fn add_comparisons(card: &mut Card, ring: &Ring, monomials: &[Monomial]) {
    let mut rows = Vec::new();
    for (at, monomial) in monomials.iter().enumerate().take(MAX_TERMS) {
        let written = math![Math(ring).monomial(monomial)];
        let exponents = tuple(monomial.term.exponents());
        let why = match monomials.get(at + 1) {
            Some(next) => reason(ring, &monomial.term, &next.term),
            None => Text::default(),
        };
        rows.push(vec![written.into(), exponents.into(), why]);
    }
    card.table(["", "Exponents", "Above the next by"], rows);
    if monomials.len() > MAX_TERMS {
        card.aside(say!("And {}.", counted(monomials.len() - MAX_TERMS, "more row")));
    }
}

/// Says why the term `a` is greater than `b`, under lex, grlex or grevlex.
fn reason(ring: &Ring, a: &Term, b: &Term) -> Text {
    if ring.order != Order::Lex && a.degree() != b.degree() {
        return say!("degree {} beats {}", a.degree(), b.degree());
    }
    let mut differing = (0..ring.variables.len()).filter(|&x| a[x] != b[x]);
    let deciding =
        if ring.order == Order::Grevlex { differing.next_back() } else { differing.next() };
    let Some(x) = deciding else { return Text::default() };
    let variable = Math(ring).variable(x);
    match ring.order {
        Order::Lex => say!("more {}: {} beats {}", variable, a[x], b[x]),
        Order::Grlex => say!("same degree, more {}", variable),
        _ => say!("same degree, less {}", variable),
    }
}

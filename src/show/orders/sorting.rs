//! One polynomial under the three usual orders, with what decides each comparison.

use crate::math::algebra::{Order, Polynomial, Ring, Term};
use crate::show::text::{
    Card, Math, Text, Tone, call, counted, f, leading_parts, math, say, tuple,
};

const MAX_TERMS: usize = 24;

/// Why `a` is greater than `b`.
fn reason(ring: &Ring, a: &Term, b: &Term) -> Text {
    let mut differing = (0..ring.variables.len()).filter(|&x| a[x] != b[x]);
    let name = |x| Math(ring).variable(x);
    match (&ring.order, differing.clone().next(), differing.next_back()) {
        (Order::Grlex | Order::Grevlex, ..) if a.degree() != b.degree() => {
            say!("degree {} beats {}", a.degree(), b.degree())
        }
        (Order::Lex, Some(x), _) => say!("more {}: {} beats {}", name(x), a[x], b[x]),
        (Order::Grlex, Some(x), _) => say!("same degree, more {}", name(x)),
        (_, _, Some(x)) => say!("same degree, less {}", name(x)),
        _ => Text::default(),
    }
}

/// A card for each of lex, grlex and grevlex. The polynomial has index k, and is not 0.
pub fn cards(own: &Ring, k: usize, polynomial: &Polynomial) -> Vec<Card> {
    let card = |(order, label): (Order, &str)| {
        let ring = own.ordered_by(order);
        let (math, sorted) = (Math(&ring), ring.adopt(polynomial, Term::clone));
        let mut card =
            Card { label: label.into(), ..Card::titled(Tone::Plain, math.with_lead(&sorted)) };
        let monomials = sorted.monomials();
        let row = |(at, monomial): (usize, &crate::math::algebra::Monomial)| {
            let why = monomials.get(at + 1).map(|next| reason(&ring, &monomial.term, &next.term));
            vec![
                math![math.monomial(monomial)].into(),
                tuple(monomial.term.exponents()).into(),
                why.unwrap_or_default(),
            ]
        };
        card.table(
            ["", "Exponents", "Above the next by"],
            monomials.iter().take(MAX_TERMS).enumerate().map(row),
        );
        if monomials.len() > MAX_TERMS {
            card.aside(say!("And {}.", counted(monomials.len() - MAX_TERMS, "more row")));
        }
        let [term, coefficient, monomial] = leading_parts(&f(k));
        card.formulas([
            math![term, '=', math.term(sorted.lt())],
            math![coefficient, '=', math.lc(&sorted)],
            math![monomial, '=', math.monomial(sorted.lm())],
            math![call("multideg", &[&f(k)]), '=', tuple(sorted.lt().exponents())],
        ]);
        card
    };
    [(Order::Lex, "Lex"), (Order::Grlex, "Grlex"), (Order::Grevlex, "Grevlex")].map(card).into()
}

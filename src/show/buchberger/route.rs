//! Why a run swells, and how its basis was reached without it.

use crate::math::algebra::{Field, Order, Polynomial, Ring};
use crate::math::buchberger::Record;
use crate::math::ideal::{Found, Route};
use crate::show::text::{Card, Formula, Keyword, Math, Text, counted, f, say};

/// A run swells when a polynomial is this many times as large as any given one.
const GROWTH: usize = 8;

pub fn swelling(record: &Record) -> Option<Card> {
    let (k, largest) = record.largest()?;
    let given = record.given().iter().map(Polynomial::bytes).max()?;
    if matches!(record.ring.order, Order::Grevlex | Order::Grlex)
        || largest.bytes() < GROWTH * given
    {
        return None;
    }
    let digits = |g: &Polynomial| {
        let parts =
            g.monomials().iter().flat_map(|m| [m.coefficient.numer(), m.coefficient.denom()]);
        // 0.30102 is just below log₁₀ 2.
        let bits = parts.map(dashu_int::ops::BitTest::bit_len).max().unwrap_or(1) as u64;
        (bits.saturating_sub(1) * 30_102 / 100_000) as usize + 1
    };
    let numbers = match record.ring.field {
        Field::Rationals => {
            say!(", with a number of about {}", counted(digits(largest), "digit"))
        }
        Field::Prime(_) => Text::default(),
    };
    // An order whose first row is positive has only finitely many terms below each.
    let is_eliminating =
        record.ring.order.matrix(record.ring.variables.len()).first()?.contains(&0);
    let cause = is_eliminating.then_some("This order ranks some variables above every power of others, and removing them costs degree and size on the way. ");
    let mut card = Card::labelled("Why this run is slow");
    card.text(say!(
        "Its polynomials swell: {} has degree {} and {}{}. {}Grevlex usually keeps them smaller, and its basis can be converted.",
        f(k),
        largest.degree(),
        crate::show::text::counted_terms(largest.term_count(), ""), numbers, cause,
    ));
    Some(card)
}

pub fn result(Found { basis, route }: &Found) -> Card {
    let mut card = super::ending::of_basis(basis);
    card.label = "The answer, without the steps".into();
    card.text(method("It", *route));
    card
}

/// How `subject`, a basis, was reached.
pub fn method(subject: &str, route: Route) -> Text {
    let how = match route {
        Route::Direct => {
            say!("a direct run, with Gebauer–Möller and smallest {} first", Keyword::Sugar)
        }
        Route::Fglm(count) => say!(
            "the grevlex basis, by linear algebra on its {} ({})",
            crate::show::text::counted_terms(count, "standard "),
            Keyword::Fglm
        ),
        Route::Homogenised => say!(
            "the grevlex basis, made homogeneous so that a second run could go degree by degree"
        ),
    };
    say!("{} comes from {}.", subject, how)
}

/// Each member in the text form, and as a formula.
pub fn members(ring: &Ring, basis: &[Polynomial]) -> Vec<(String, Formula)> {
    basis.iter().map(|g| (ring.text(g), Math(ring).with_lead(g))).collect()
}

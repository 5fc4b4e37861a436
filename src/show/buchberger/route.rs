//! These cards say why the polynomials of a run swell, and how its basis was reached by another
//! route.

use super::ending::of_basis;
use crate::math::algebra::{Field, Order, Polynomial, Ring};
use crate::math::buchberger::Record;
use crate::math::ideal::{Found, Route};
use crate::show::text::{Card, Formula, Keyword, Math, Text, counted, counted_terms, f, say};
use dashu_int::ops::BitTest;

/// A run swells when a polynomial is this many times as large as any given one.
const GROWTH: usize = 8;

/// Explains why a run is slow. Returns `None` unless its polynomials swell under an order other
/// than grlex and grevlex.
pub fn swelling(record: &Record) -> Option<Card> {
    let ring = &record.ring;
    let (k, largest) = record.largest()?;
    let given_bytes = record.given().iter().map(Polynomial::bytes).max()?;
    let is_graded = matches!(ring.order, Order::Grevlex | Order::Grlex);
    if is_graded || largest.bytes() < GROWTH * given_bytes {
        return None;
    }
    let numbers = match ring.field {
        Field::Rationals => {
            say!(", with a number of about {}", counted(most_digits(largest), "digit"))
        }
        Field::Prime(_) => Text::default(),
    };
    // If the first row of an order is positive, then each term has only finitely many smaller ones.
    let is_eliminating = ring.order.matrix(ring.variables.len()).first()?.contains(&0);
    let cause = if is_eliminating {
        "This order ranks some variables above every power of others, and removing them costs degree and size on the way. "
    } else {
        ""
    };
    let mut card = Card::labelled("Why this run is slow");
    card.text(say!(
        "Its polynomials swell: {} has degree {} and {}{}. {}Grevlex usually keeps them smaller, and its basis can be converted.",
        f(k),
        largest.degree(),
        counted_terms(largest.term_count(), ""),
        numbers,
        cause,
    ));
    Some(card)
}

/// Estimates, from below, how many decimal digits the longest numerator or denominator has.
fn most_digits(polynomial: &Polynomial) -> usize {
    let mut bits = 1;
    for monomial in polynomial.monomials() {
        bits = bits.max(monomial.coefficient.numer().bit_len());
        bits = bits.max(monomial.coefficient.denom().bit_len());
    }
    // 0.30102 is just below log₁₀ 2.
    let logarithm = (bits as u64 - 1) * 30_102 / 100_000;
    logarithm as usize + 1
}

/// Announces a reduced basis that was found without showing the steps.
pub fn result(Found { basis, route }: &Found) -> Card {
    let mut card = of_basis(basis);
    card.label = "The answer, without the steps".into();
    card.text(method("It", *route));
    card
}

/// Says how a basis was reached. `subject` names that basis, and opens the sentence.
pub fn method(subject: &str, route: Route) -> Text {
    let how = match route {
        Route::Direct => {
            say!("a direct run, with Gebauer–Möller and smallest {} first", Keyword::Sugar)
        }
        Route::Fglm(count) => say!(
            "the grevlex basis, by linear algebra on its {} ({})",
            counted_terms(count, "standard "),
            Keyword::Fglm
        ),
        Route::Homogenised => say!(
            "the grevlex basis, made homogeneous so that a second run could go degree by degree"
        ),
    };
    say!("{} comes from {}.", subject, how)
}

/// Returns each member of a basis twice: in the text form, and as a formula.
pub fn members(ring: &Ring, basis: &[Polynomial]) -> Vec<(String, Formula)> {
    basis.iter().map(|g| (ring.text(g), Math(ring).with_lead(g))).collect()
}

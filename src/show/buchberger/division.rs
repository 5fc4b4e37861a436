//! This module writes a division line by line, as a worked solution does, and says what its
//! remainder tells.

use crate::error::Result;
use crate::math::algebra::{Division, DivisionStep, Polynomial};
use crate::math::buchberger::{Outcome, Record};
use crate::math::budget::Budget;
use crate::show::text::{Card, Formula, Math, Text, Tone, counted, f, math, say};

/// A long division is shown this many lines at a time.
pub const LINES_A_PAGE: usize = 12;

/// Writes the first lines of the division by which the event with this index reduced its pair.
/// Returns the card, and whether the division goes on past those lines.
pub fn replay(
    record: &Record,
    index: usize,
    lines: usize,
    budget: &mut Budget,
) -> Result<(Card, bool)> {
    let event = record.events()[index];
    let math = Math(&record.ring);
    let system = record.after(index).polynomials();
    let label = match event.divisions {
        0 => "The S-polynomial".into(),
        count => say!("The S-polynomial, and its division in {}", counted(count as usize, "line")),
    };
    let mut card = Card::labelled(label);
    card.formula(math.s_definition(system, event.pair));
    let mut division = Division::new(&record.ring, record.s_polynomial(event.pair)?, system);
    let has_more = add_page(&mut card, math, &mut division, lines, budget)?;
    if has_more {
        return Ok((card, true));
    }
    if event.outcome == Outcome::New {
        add_new_polynomial(&mut card, record, system.len(), division.rest());
    } else {
        card.aside("The remainder is 0, so nothing is added.");
    }
    Ok((card, false))
}

/// Says that a remainder joins the list, where it has the index `k`.
fn add_new_polynomial(card: &mut Card, record: &Record, k: usize, remainder: &Polynomial) {
    let new = &record.polynomials()[k];
    let subject = if remainder == new { "It" } else { "Made monic, it" };
    card.text(say!(
        "No leading {term} divides any {term} of this remainder. {} joins the list:",
        subject
    ));
    card.formula(math![f(k), '=', Math(&record.ring).with_lead(new)]);
    card.aside("Its leading {term} was not yet covered, so the staircase grows. That can happen only finitely often, which is why the algorithm stops.");
}

/// Adds the first lines of a division, and says whether more follow.
pub fn add_page(
    card: &mut Card,
    math: Math,
    division: &mut Division,
    lines: usize,
    budget: &mut Budget,
) -> Result<bool> {
    card.running_row(math!['='], rest(math, division));
    while division.steps().len() < lines && division.step(budget)? {
        let DivisionStep { divisor, quotient, .. } = &division.steps()[division.steps().len() - 1];
        let multiple = math![math.factor(&quotient.clone().into()), '·', f(*divisor)];
        card.row(say!("subtract {}", multiple), rest(math, division));
    }
    Ok(division.target().is_some())
}

/// Says what a finished division tells. Returns a card, and its conclusion in one sentence.
///
/// `is_basis` is `None` if it is not known whether the divisors are a Gröbner basis. `others` holds
/// the remainders that other choices of divisors leave, and whether these are all of them. It is
/// `None` if the divisors are a basis.
pub fn result(
    math: Math,
    dividend: &Polynomial,
    division: &Division,
    is_basis: Option<bool>,
    others: Option<(Vec<Polynomial>, bool)>,
) -> (Card, Text) {
    let remainder = division.rest();
    let tone = if remainder.is_zero() { Tone::Zero } else { Tone::New };
    let mut card = Card::titled(tone, say!("The remainder is {}", math.polynomial(remainder)));
    if !division.steps().is_empty() {
        card.formula(identity(math, dividend, division));
    }
    if let Some((mut others, are_all)) = others {
        others.retain(|other| other != remainder);
        add_other_remainders(&mut card, math, &others, are_all);
    } else {
        card.aside("With a Gröbner basis, every choice of divisors leaves this same remainder.");
    }
    (card, conclusion(remainder, is_basis).into())
}

/// Writes "dividend = q₁ · f₁ + q₂ · f₂ + … + remainder" for a finished division.
pub(super) fn identity(math: Math, dividend: &Polynomial, division: &Division) -> Formula {
    let quotients = math.representation(&division.quotients());
    let equation = math![math.polynomial(dividend), '=', quotients];
    let remainder = division.rest();
    if remainder.is_zero() {
        return equation;
    }
    math![equation, '+', math.factor(remainder)]
}

fn add_other_remainders(card: &mut Card, math: Math, others: &[Polynomial], are_all: bool) {
    if others.is_empty() {
        if are_all {
            card.aside("For this polynomial, every choice of divisors happens to agree.");
        }
        return;
    }
    if are_all {
        card.heading("Other choices of divisors leave");
    } else {
        card.heading("Among what other choices of divisors leave");
    }
    card.formulas(others.iter().map(|other| math.polynomial(other)));
    card.aside("Once the list is a Gröbner basis, they all agree.");
}

/// Says whether the dividend lies in the ideal, as far as its remainder tells.
fn conclusion(remainder: &Polynomial, is_basis: Option<bool>) -> &'static str {
    if remainder.is_zero() {
        return "So the polynomial lies in the ideal.";
    }
    match is_basis {
        Some(true) => "The list is a Gröbner basis, so the polynomial is not in the ideal.",
        Some(false) => {
            "The list is not yet a Gröbner basis, so the polynomial may still lie in the ideal."
        }
        None => {
            "The list is not known to be a Gröbner basis, so the polynomial may still lie in the ideal."
        }
    }
}

/// Writes what is left to divide, and underlines the term that is cancelled next.
pub fn rest(math: Math, division: &Division) -> Formula {
    let next = division.target().map(|target| &target.term);
    math.underlining(division.rest().monomials(), next)
}

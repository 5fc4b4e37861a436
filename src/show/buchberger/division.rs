//! A division written out line by line, as worked solutions have it, and what a remainder tells.

use crate::error::Result;
use crate::math::algebra::{Division, DivisionStep, Polynomial};
use crate::math::buchberger::{Outcome, Record};
use crate::math::budget::Budget;
use crate::show::text::{Card, Formula, Math, Text, Tone, counted, f, math, say};

pub const LINES_A_PAGE: usize = 12;

/// The card with the first lines of a reduced pair's division, and whether it goes on past them.
pub fn replay(
    record: &Record,
    index: usize,
    lines: usize,
    budget: &mut Budget,
) -> Result<(Card, bool)> {
    let (event, math) = (record.events()[index], Math(&record.ring));
    let system = record.after(index).polynomials();
    let mut card = Card::labelled(match event.divisions {
        0 => "The S-polynomial".into(),
        count => say!("The S-polynomial, and its division in {}", counted(count as usize, "line")),
    });
    card.formula(math.s_definition(system, event.pair));
    let mut division = Division::new(&record.ring, record.s_polynomial(event.pair)?, system);
    if add_page(&mut card, math, &mut division, lines, budget)? {
        return Ok((card, true));
    }
    let remainder = division.rest();
    match event.outcome {
        Outcome::New => {
            let (new, k) = (&record.polynomials()[system.len()], system.len());
            let how = if remainder == new { "It" } else { "Made monic, it" };
            card.text(say!(
                "No leading {term} divides any {term} of this remainder. {} joins the list:",
                how
            ));
            card.formula(math![f(k), '=', math.with_lead(new)]);
            card.aside("Its leading {term} was not yet covered, so the staircase grows. That can happen only finitely often, which is why the algorithm stops.");
        }
        _ => card.aside("The remainder is 0, so nothing is added."),
    }
    Ok((card, false))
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

/// What a finished division tells, and that in one sentence. `others` are the remainders that choices of
/// divisors leave and whether they are all, unless the list is a basis.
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
        let left_over = (!remainder.is_zero()).then(|| math!['+', math.factor(remainder)]);
        let quotients = math.representation(&division.quotients());
        card.formula(math![math.polynomial(dividend), '=', quotients, left_over]);
    }
    match others {
        None => {
            card.aside("With a Gröbner basis, every choice of divisors leaves this same remainder.")
        }
        Some((mut others, are_all)) => {
            others.retain(|other| other != remainder);
            if !others.is_empty() {
                card.heading(if are_all {
                    "Other choices of divisors leave"
                } else {
                    "Among what other choices of divisors leave"
                });
                card.formulas(others.iter().map(|other| math.polynomial(other)));
                card.aside("Once the list is a Gröbner basis, they all agree.");
            } else if are_all {
                card.aside("For this polynomial, every choice of divisors happens to agree.");
            }
        }
    }
    let sentence = match (remainder.is_zero(), is_basis) {
        (true, _) => "So the polynomial lies in the ideal.",
        (_, Some(true)) => "The list is a Gröbner basis, so the polynomial is not in the ideal.",
        (_, Some(false)) => {
            "The list is not yet a Gröbner basis, so the polynomial may still lie in the ideal."
        }
        (_, None) => {
            "The list is not known to be a Gröbner basis, so the polynomial may still lie in the ideal."
        }
    };
    (card, sentence.into())
}

/// What is left, with the next term to cancel underlined.
pub fn rest(math: Math, division: &Division) -> Formula {
    math.underlining(division.rest().monomials(), division.target().map(|target| &target.term))
}

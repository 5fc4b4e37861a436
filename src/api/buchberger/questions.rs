//! This module answers questions about a whole system. The page asks each one in a worker that Stop can end.

use super::session::Start;
use crate::api::hints::Help;
use crate::clock;
use crate::course::hints;
use crate::course::practice::{Review, review_feedback};
use crate::error::Result;
use crate::limits::SECONDS_FOR_A_DECISION;
use crate::math::buchberger::Run;
use crate::math::budget::Budget;
use crate::math::ideal::reduced_basis;
use crate::read::{Overrides, System, read_in, read_system};
use crate::show::buchberger::{decision, route};
use crate::show::text::{Card, Formula};
use serde::Serialize;

/// A `Decision` explains whether a system is already a Gröbner basis.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Decision {
    cards: Vec<Card>,
    /// This is the number of given polynomials.
    given: usize,
    /// This is the first pair that does not reduce to 0.
    failing: Option<(usize, usize)>,
}

/// Decides whether a system is already a Gröbner basis.
pub fn decide(start: &Start) -> Result<Decision> {
    let System { ring, polynomials, .. } = read_system(&start.system, Overrides::default())?;
    let given = polynomials.len();
    let mut run = Run::new(ring, polynomials, start.settings());
    clock::within(SECONDS_FOR_A_DECISION, "Not decided: the deciding run", |budget| {
        let failing = run.decide(budget)?;
        let cards = decision::cards(run.record(), failing, budget)?;
        Ok(Decision { cards, given, failing: failing.map(|pair| (pair.i, pair.j)) })
    })
}

/// A `Reviewed` is the verdict on somebody's basis.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Reviewed {
    /// The first two cards are the verdict and the answer as it was read. The others give the basis away.
    cards: Vec<Card>,
    /// Only a wrong answer gets help.
    help: Option<Help>,
    /// These notes say how the answer was read.
    notes: Vec<String>,
}

/// Checks whether `answer` is a Gröbner basis of the ideal of `system`.
pub fn review(system: &str, answer: &str) -> Result<Reviewed> {
    let System { ring, polynomials: given, .. } = read_system(system, Overrides::default())?;
    let System { polynomials: answer, notes, .. } = read_in(&ring, answer)?;
    clock::within(SECONDS_FOR_A_DECISION, "Not decided: the check", |budget| {
        let review = Review::of(&ring, &given, &answer, budget)?;
        let mut cards = review_feedback::cards(&ring, &answer, &review);
        if review.is_right() {
            return Ok(Reviewed { cards, help: None, notes });
        }
        let hints = hints::for_basis(&ring, &given, &answer, &review, budget)?;
        let help = Help::of(&ring, &mut cards[0], hints);
        Ok(Reviewed { cards, help: Some(help), notes })
    })
}

/// A `Shortcut` is the reduced basis, without the steps that lead to it.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Shortcut {
    card: Card,
    /// This holds each member in the text form, and as a formula.
    basis: Vec<(String, Formula)>,
}

/// Computes the reduced basis by the fastest route.
pub fn shortcut(system: &str) -> Result<Shortcut> {
    let System { ring, polynomials, .. } = read_system(system, Overrides::default())?;
    let found = reduced_basis(&ring, &polynomials, &mut Budget::unlimited())?;
    Ok(Shortcut { card: route::result(&found), basis: route::members(&ring, &found.basis) })
}

//! Questions about a whole system. Each is asked in a worker that Stop can end.

use super::session::Start;
use crate::api::hints::Help;
use crate::clock;
use crate::course::practice::Review;
use crate::error::Result;
use crate::math::buchberger::Run;
use crate::math::budget::Budget;
use crate::math::ideal::reduced_basis;
use crate::read::{Overrides, System, read_in, read_system};
use crate::show;
use crate::show::buchberger::route;
use crate::show::text::{Card, Formula};
use serde::Serialize;

const SECONDS: f64 = 30.0;

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Decision {
    cards: Vec<Card>,
    given: usize,
    failing: Option<(usize, usize)>,
}

pub fn decide(start: &Start) -> Result<Decision> {
    let System { ring, polynomials, .. } = read_system(&start.system, Overrides::default())?;
    let (given, mut run) = (polynomials.len(), Run::new(ring, polynomials, start.settings()));
    clock::within(SECONDS, "Not decided: the deciding run", |budget| {
        let failing = run.decide(budget)?;
        let cards = show::buchberger::decision::cards(run.record(), failing, budget)?;
        Ok(Decision { cards, given, failing: failing.map(|pair| (pair.i, pair.j)) })
    })
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Reviewed {
    /// The verdict and the answer as it was read, and then what gives the basis away.
    cards: Vec<Card>,
    /// For an answer that is wrong.
    help: Option<Help>,
    notes: Vec<String>,
}

pub fn review(system: &str, answer: &str) -> Result<Reviewed> {
    let System { ring, polynomials: given, .. } = read_system(system, Overrides::default())?;
    let System { polynomials: answer, notes, .. } = read_in(&ring, answer)?;
    clock::within(SECONDS, "Not decided: the check", |budget| {
        let review = Review::of(&ring, &given, &answer, budget)?;
        let mut cards = crate::course::practice::review_feedback::cards(&ring, &answer, &review);
        let hints = (!review.is_right())
            .then(|| crate::course::hints::for_basis(&ring, &given, &answer, &review, budget))
            .transpose()?;
        Ok(Reviewed {
            help: hints.map(|hints| Help::of(&ring, &mut cards[0], hints)),
            cards,
            notes,
        })
    })
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Shortcut {
    card: Card,
    /// Each member in the text form, and as a formula.
    basis: Vec<(String, Formula)>,
}

/// The reduced basis by the fastest route.
pub fn shortcut(system: &str) -> Result<Shortcut> {
    let System { ring, polynomials, .. } = read_system(system, Overrides::default())?;
    let found = reduced_basis(&ring, &polynomials, &mut Budget::unlimited())?;
    Ok(Shortcut { card: route::result(&found), basis: route::members(&ring, &found.basis) })
}

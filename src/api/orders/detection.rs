//! This module searches for an order under which a system is already a Gröbner basis. It serves
//! both the page and `staircase detect`.

use super::{digits, reordered};
use crate::api::commands::Options;
use crate::clock;
use crate::error::{Error, ErrorKind, Optional, Result};
use crate::limits::{ROUNDED_IN_JSON, SECONDS_FOR_DETECTION};
use crate::math::algebra::{Polynomial, Ring};
use crate::math::budget::Budget;
use crate::math::orders::{Detected, ReadOff, search_pair, survey};
use crate::read::{Overrides, System, read_system};
use crate::show::orders::detection;
use crate::show::text::{Card, Text, say};
use serde::Serialize;

/// A `Search` holds the result of a search for an order, and the cards that explain it.
pub struct Search {
    /// This is `Ok(None)` if no order exists, and an error if the work stopped before it was
    /// decided.
    pub found: Result<Option<Detected>>,
    pub cards: Vec<Card>,
}

/// An `Attempt` is what one method has found, before a deciding run confirms it.
struct Attempt {
    weight: Result<Option<Vec<i64>>>,
    /// This is the reason to give if there is no weight.
    why_none: Text,
    working: Vec<Card>,
}

fn attempt_by_gcd(ring: &Ring, both: &[Polynomial; 2], budget: &mut Budget) -> Attempt {
    let why_none = "No order gives the two cofactors coprime leading {terms}.".into();
    match search_pair(ring, both, budget) {
        Ok(search) => {
            let weight = search.weight().map(Vec::from);
            Attempt { weight: Ok(weight), why_none, working: detection::by_gcd(ring, &search) }
        }
        Err(error) => Attempt { weight: Err(error), why_none, working: Vec::new() },
    }
}

fn attempt_by_classes(ring: &Ring, system: &[Polynomial], budget: &mut Budget) -> Attempt {
    let survey = survey(ring, system, false, budget);
    let weight = if let Some(class) = survey.found() {
        Ok(Some(class.weight.clone()))
    } else if let Some(error) = &survey.stopped {
        Err(error.clone())
    } else {
        Ok(None)
    };
    let classes = detection::classes(survey.count);
    let why_none = say!("Its orders fall into {}, and in each a pair fails.", classes);
    Attempt { weight, why_none, working: vec![detection::classes_tried(ring, &survey)] }
}

/// Searches by the gcd if there are two polynomials, unless `by_classes` is set. Otherwise it tries
/// each class of orders.
fn search(ring: &Ring, system: &[Polynomial], by_classes: bool, budget: &mut Budget) -> Search {
    let attempt = match system.try_into() {
        Ok(both) if !by_classes => attempt_by_gcd(ring, both, budget),
        _ => attempt_by_classes(ring, system, budget),
    };
    let found = match attempt.weight {
        Ok(Some(weight)) => Detected::confirm(ring, system, &weight, budget).map(Some),
        Ok(None) => Ok(None),
        Err(error) => Err(error),
    };
    let verdict = match &found {
        Ok(Some(detected)) => detection::yes(detected),
        Ok(None) => detection::no(attempt.why_none),
        Err(error) if error.kind == ErrorKind::Budget => {
            detection::not_decided("The time ran out.")
        }
        Err(error) => detection::not_decided(&error.message),
    };
    let mut cards = attempt.working;
    cards.insert(0, verdict);
    Search { found, cards }
}

/// A `FoundOrder` is the answer that the page gets when it asks for an order.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct FoundOrder {
    /// If an order was found, then the first card holds the system under that order.
    cards: Vec<Card>,
    /// This is the weight that was found, with commas between its entries.
    weight: Option<String>,
}

/// Searches for an order, for the page. `by_classes` tries the classes even for two polynomials.
pub fn ask(text: &str, by_classes: bool) -> Result<FoundOrder> {
    let System { ring, polynomials, .. } = read_system(text, Overrides::default())?;
    let mut budget = clock::budget(1000.0 * SECONDS_FOR_DETECTION);
    let Search { found, mut cards } = search(&ring, &polynomials, by_classes, &mut budget);
    let Some(detected) = found.unless_cut_short()?.flatten() else {
        return Ok(FoundOrder { cards, weight: None });
    };
    let ring = &detected.run.record().ring;
    if !by_classes
        && let Ok(both) = <[Polynomial; 2]>::try_from(ring.resorted(&polynomials))
        && let Some(gcd) = ReadOff::of(ring, &both, &mut budget).unless_cut_short()?
    {
        cards.push(detection::read_off(ring, &both, &gcd));
    }
    cards[0].system = Some(reordered(text, ring));
    Ok(FoundOrder { cards, weight: Some(digits(&detected.weight).join(",")) })
}

/// A `Detection` gives an order under which the polynomials are a Gröbner basis, if there is one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Detection {
    pub variables: Vec<String>,
    /// These are the rows of an admissible matrix. They are absent if no order exists.
    #[cfg_attr(feature = "types", ts(type = "number[][] | null"))]
    pub matrix: Option<Vec<Vec<i64>>>,
}

/// Finds an order under which the polynomials are already a Gröbner basis. If the search stops
/// before it has decided, that is an error.
pub fn detect(text: &str, options: &Options) -> Result<Detection> {
    let (variables, Search { found, .. }) = explained(text, options)?;
    let matrix = found?.map(|detected| detected.matrix);
    if let Some(rows) = &matrix
        && rows.iter().flatten().any(|&entry| entry >= ROUNDED_IN_JSON as i64)
    {
        return Err(Error::limit(
            "An order exists, but its weights are past 2⁵³, which JSON would round.",
        ));
    }
    Ok(Detection { variables, matrix })
}

/// Returns the variables, and the search with its cards. Bad input and bugs are errors of this
/// function. A search that only stopped early keeps its error in `Search::found`.
pub(crate) fn explained(text: &str, options: &Options) -> Result<(Vec<String>, Search)> {
    let System { ring, polynomials, .. } = read_system(text, options.overrides())?;
    let mut cards = Vec::new();
    let mut found = options.timed(|budget| {
        let search = search(&ring, &polynomials, false, budget);
        cards = search.cards;
        search.found
    });
    if let Err(error) = &mut found {
        if matches!(error.kind, ErrorKind::Input | ErrorKind::Bug) {
            return Err(error.clone());
        }
        error.message = format!("Not decided. {}", error.message);
    }
    Ok((ring.variables, Search { found, cards }))
}

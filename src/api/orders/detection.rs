//! The search for an order, for the page and for `staircase detect`.

use super::reordered;
use crate::api::commands::Options;
use crate::clock;
use crate::error::{Error, ErrorKind, Optional, Result};
use crate::math::algebra::{Polynomial, Ring};
use crate::math::budget::Budget;
use crate::math::orders::{Detected, ReadOff, search_pair, survey};
use crate::read::{Overrides, System, read_system};
use crate::show::orders::detection;
use crate::show::text::Card;
use serde::Serialize;

const SECONDS: f64 = 30.0;

/// The order, unless the work stopped, and the cards that say so.
pub struct Search {
    pub found: Result<Option<Detected>>,
    pub cards: Vec<Card>,
}

/// Two polynomials go by their gcd, unless `by_classes` says otherwise.
fn search(ring: &Ring, system: &[Polynomial], by_classes: bool, budget: &mut Budget) -> Search {
    let (weight, reason, work) = match system.try_into() {
        Ok(both) if !by_classes => match search_pair(ring, both, budget) {
            Ok(search) => (
                Ok(search.weight().map(Vec::from)),
                "No order gives the two cofactors coprime leading {terms}.".into(),
                detection::by_gcd(ring, &search),
            ),
            Err(error) => (Err(error), String::new(), Vec::new()),
        },
        _ => {
            let survey = survey(ring, system, false, budget);
            let weight = match (survey.found(), &survey.stopped) {
                (None, Some(error)) => Err(error.clone()),
                (class, _) => Ok(class.map(|class| class.weight.clone())),
            };
            let reason = format!(
                "Its orders fall into {}, and in each a pair fails.",
                detection::classes(survey.count)
            );
            (weight, reason, vec![detection::classes_tried(ring, &survey)])
        }
    };
    let confirm = |weight: Vec<i64>| Detected::confirm(ring, system, &weight, budget);
    let found = weight.and_then(|weight| weight.map(confirm).transpose());
    let verdict = match &found {
        Ok(Some(detected)) => detection::yes(detected),
        Ok(None) => detection::no(reason),
        Err(error) if error.kind == ErrorKind::Budget => {
            detection::not_decided("The time ran out.")
        }
        Err(error) => detection::not_decided(&error.message),
    };
    Search { found, cards: [verdict].into_iter().chain(work).collect() }
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct FoundOrder {
    /// The first has the system under the order found.
    cards: Vec<Card>,
    weight: Option<String>,
}

pub fn ask(text: &str, by_classes: bool) -> Result<FoundOrder> {
    let System { ring, polynomials, .. } = read_system(text, Overrides::default())?;
    let mut budget = clock::budget(1000.0 * SECONDS);
    let Search { found, mut cards } = search(&ring, &polynomials, by_classes, &mut budget);
    let detected = found.unless_cut_short()?.flatten();
    if let Some(Detected { run, .. }) = detected.as_ref().filter(|_| !by_classes) {
        let ring = &run.record().ring;
        if let Ok(both) = <[Polynomial; 2]>::try_from(ring.resorted(&polynomials)) {
            let found = ReadOff::of(ring, &both, &mut budget).unless_cut_short()?;
            cards.extend(found.map(|found| detection::read_off(ring, &both, &found)));
        }
    }
    cards[0].system =
        detected.as_ref().map(|detected| reordered(text, &detected.run.record().ring));
    let digits =
        |detected: Detected| Vec::from_iter(detected.weight.iter().map(i64::to_string)).join(",");
    Ok(FoundOrder { cards, weight: detected.map(digits) })
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Detection {
    pub variables: Vec<String>,
    /// The rows of an admissible matrix. Absent if no order exists.
    #[cfg_attr(feature = "types", ts(type = "number[][] | null"))]
    pub matrix: Option<Vec<Vec<i64>>>,
}

/// An order under which the polynomials are already a Gröbner basis. "Not decided" is an error.
pub fn detect(text: &str, options: &Options) -> Result<Detection> {
    let (variables, Search { found, .. }) = explained(text, options)?;
    let matrix = found?.map(|detected| detected.matrix);
    if matrix.iter().flatten().flatten().any(|&entry| entry >= 1 << 53) {
        return Err(Error::limit(
            "An order exists, but its weights are past 2⁵³, which JSON would round.",
        ));
    }
    Ok(Detection { variables, matrix })
}

pub(crate) fn explained(text: &str, options: &Options) -> Result<(Vec<String>, Search)> {
    let System { ring, polynomials, .. } = read_system(text, options.overrides())?;
    let mut cards = Vec::new();
    let found = options.timed(|budget| {
        let search = search(&ring, &polynomials, false, budget);
        cards = search.cards;
        search.found
    });
    match found {
        Err(error) if matches!(error.kind, ErrorKind::Input | ErrorKind::Bug) => Err(error),
        found => {
            let found = found.map_err(|error| Error {
                message: format!("Not decided. {}", error.message),
                ..error
            });
            Ok((ring.variables, Search { found, cards }))
        }
    }
}

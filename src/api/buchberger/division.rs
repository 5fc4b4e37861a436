//! Any polynomial divided by the list as it stands at a step, with the divisors as the user likes.

use crate::course::practice::remainders;
use crate::error::{Optional, Result};
use crate::math::algebra::Division;
use crate::math::buchberger::{Outcome, Run};
use crate::math::budget::Budget;
use crate::read::Reader;
use crate::show::buchberger::{division, long_division};
use crate::show::stage::{self, Beat, Calculation, Dividend, Stage};
use crate::show::text::{Card, Math, name};
use crate::sorting::sort_by_key;
use serde::{Deserialize, Serialize};

const MAX_LISTED: usize = 30;
const WORK_FOR_LONG_LAYOUT: u64 = 1_000_000;
const MAX_REMAINDERS: usize = 6;
const WORK_FOR_OTHER_CHOICES: u64 = 10_000_000;

#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct DivisionRequest {
    pub step: usize,
    /// By default, a term on which the choice of divisor is likely to matter.
    dividend: Option<String>,
    /// The divisors to try first, in order.
    first: Vec<usize>,
    /// The divisor of each line so far, if the user picks them. One that does not fit ends the list.
    picks: Option<Vec<usize>>,
    /// Whether the long layout is wanted too.
    is_long: bool,
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Dividing {
    dividend: String,
    /// The first divisors, in the order in which they are tried.
    order: Vec<usize>,
    /// The picks that fit, and the divisors that the user may pick next.
    picks: Vec<usize>,
    fitting: Vec<usize>,
    /// Unless the user has divisors left to pick, or the division is very long.
    pub long: Option<Card>,
}

pub fn play(
    stage: Stage,
    run: &Run,
    request: &DivisionRequest,
    line: Option<usize>,
    budget: &mut Budget,
) -> Result<(Beat, Dividing)> {
    let (record, ring) = (run.record(), &run.record().ring);
    let list = record.after(request.step.min(record.events().len())).polynomials();
    let dividend = match &request.dividend {
        Some(text) => Reader::WITHOUT_SCRIPTS.polynomial_in(ring, text)?,
        None => {
            let fruitful = record.events().iter().find(|event| event.outcome == Outcome::New);
            let event = fruitful.or(record.events().first());
            event.map_or(ring.one(), |event| record.lcm(event.pair).into())
        }
    };
    let rank =
        |k: &usize| (request.first.iter().position(|first| first == k).unwrap_or(usize::MAX), *k);
    let chooser = |division: &Division| {
        let divisor = match &request.picks {
            Some(picks) => {
                division.fitting().find(|k| picks.get(division.steps().len()) == Some(k))
            }
            None => division.fitting().min_by_key(rank),
        };
        Some((division.target_place(), divisor?))
    };
    // The list is known to be a basis once the run has ended without adding to it.
    let is_basis = if list.len() < record.polynomials().len() {
        Some(false)
    } else {
        run.ending().map(|_| true)
    };
    let conclude = |done: &Division| {
        let others = (is_basis != Some(true)).then(|| {
            remainders(
                ring,
                &dividend,
                list,
                MAX_REMAINDERS,
                &mut Budget::of_work(WORK_FOR_OTHER_CHOICES),
            )
        });
        Ok(division::result(Math(ring), &dividend, done, is_basis, others))
    };

    let letter = name(Math(ring).free_letter());
    let calculation = Calculation::new(ring, list, Dividend::Polynomial(letter, dividend.clone()))?;
    let picked =
        request.picks.as_ref().map(|_| calculation.finished(&chooser, budget)).transpose()?;
    let mut order = Vec::from_iter(0..list.len());
    sort_by_key(&mut order, rank);
    order.truncate(MAX_LISTED);
    let finish = || {
        calculation
            .finished(&chooser, &mut Budget::of_work(WORK_FOR_LONG_LAYOUT))
            .unless_cut_short()
    };
    let done = request.is_long.then(finish).transpose()?.flatten();
    let long = done
        .filter(|done| done.target().is_none())
        .map(|done| long_division::card(ring, &dividend, list, &order, &done, budget))
        .transpose()?;
    let dividing = Dividing {
        long,
        dividend: ring.text(&dividend),
        order,
        picks: picked.iter().flat_map(Division::steps).map(|step| step.divisor).collect(),
        fitting: picked.iter().flat_map(Division::fitting).collect(),
    };
    Ok((
        stage::dividing::beat(stage, calculation, &chooser, line, Some(&conclude), budget)?,
        dividing,
    ))
}

//! This argument divides any polynomial by the list as it stands at a step of the run, with the
//! divisors in the order that the user likes.

use super::{Context, Facts, Open, Opened};
use crate::course::practice::remainders;
use crate::error::{Optional, Result};
use crate::math::algebra::{self, Polynomial};
use crate::math::buchberger::{Outcome, Record, Run};
use crate::math::budget::Budget;
use crate::read::Reader;
use crate::show::buchberger::beats::OneDivision;
use crate::show::buchberger::{division, long_division};
use crate::show::stage::Dividend;
use crate::show::text::{Card, Math, Text, name};
use crate::sorting::sort_by_key;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The user can reorder this many divisors.
const MOST_LISTED: usize = 30;
/// The conclusion shows at most this many remainders that other choices would give.
const MOST_REMAINDERS: usize = 6;
const WORK_FOR_OTHER_CHOICES: u64 = 10_000_000;
const WORK_FOR_LONG_LAYOUT: u64 = 1_000_000;

/// A `Division` says what to divide, and how to choose the divisors.
#[derive(Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Division {
    pub step: usize,
    /// Without a dividend, a term is taken on which the choice of divisor is likely to matter.
    dividend: Option<String>,
    /// These divisors are tried first, in this order.
    first: Vec<usize>,
    /// The user may pick the divisor of each line. One that does not fit ends the division there.
    picks: Option<Vec<usize>>,
    /// This asks for the textbook's long layout too.
    is_long: bool,
}

/// `Dividing` tells the page's controls how the division stands.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Dividing {
    dividend: String,
    /// These are the first divisors, in the order in which they are tried.
    order: Vec<usize>,
    /// These are the picks that fit, and the divisors that the user may pick next.
    picks: Vec<usize>,
    fitting: Vec<usize>,
    /// There is no long layout while the user has divisors left to pick, or if the division is very long.
    long: Option<Card>,
}

impl Open for Division {
    fn open(&self, context: &Context, budget: &mut Budget) -> Result<Opened> {
        let run = context.run()?;
        let record = run.record();
        let step = self.step.min(record.events().len());
        let dividend = match &self.dividend {
            Some(text) => Reader::WITHOUT_SCRIPTS.polynomial_in(&record.ring, text)?,
            None => sample(record),
        };
        let named = Dividend::Polynomial(name(Math(&record.ring).free_letter()), dividend.clone());
        let request = self.clone();
        let chooser = Box::new(move |division: &algebra::Division| request.choose(division));
        let argument = OneDivision::new(Rc::clone(&run), step, named, chooser, budget)?;
        let dividing = self.facts(&argument, record, step, &dividend, budget)?;
        let conclusion = move |done: &algebra::Division| Ok(conclude(&run, step, &dividend, done));
        let facts = Facts { step, dividing: Some(dividing), ..Facts::default() };
        Ok(Opened { facts, ..Opened::new(argument.concluded(Box::new(conclusion))) })
    }
}

impl Division {
    /// Divisors are tried by rising rank.
    fn rank(&self, k: usize) -> (usize, usize) {
        (self.first.iter().position(|&first| first == k).unwrap_or(usize::MAX), k)
    }

    fn choose(&self, division: &algebra::Division) -> Option<(usize, usize)> {
        let divisor = match &self.picks {
            Some(picks) => {
                division.fitting().find(|k| picks.get(division.steps().len()) == Some(k))
            }
            None => division.fitting().min_by_key(|&k| self.rank(k)),
        };
        Some((division.target_place(), divisor?))
    }

    fn facts(
        &self,
        argument: &OneDivision,
        record: &Record,
        step: usize,
        dividend: &Polynomial,
        budget: &mut Budget,
    ) -> Result<Dividing> {
        let ring = &record.ring;
        let list = record.after(step).polynomials();
        let mut order: Vec<usize> = (0..list.len()).collect();
        sort_by_key(&mut order, |&k| self.rank(k));
        order.truncate(MOST_LISTED);
        let mut facts = Dividing {
            dividend: ring.text(dividend),
            order,
            picks: Vec::new(),
            fitting: Vec::new(),
            long: None,
        };
        if self.picks.is_some() {
            let so_far = argument.division(budget)?;
            facts.picks = so_far.steps().iter().map(|step| step.divisor).collect();
            facts.fitting = so_far.fitting().collect();
        }
        if self.is_long
            && let Some(done) =
                argument.division(&mut Budget::of_work(WORK_FOR_LONG_LAYOUT)).unless_cut_short()?
            && done.target().is_none()
        {
            facts.long =
                Some(long_division::card(ring, dividend, list, &facts.order, &done, budget)?);
        }
        Ok(facts)
    }
}

/// Returns the lcm of the first pair that gave a new polynomial, since two divisors lead it to two remainders.
fn sample(record: &Record) -> Polynomial {
    let fruitful = record.events().iter().find(|event| event.outcome == Outcome::New);
    match fruitful.or(record.events().first()) {
        Some(event) => record.lcm(event.pair).into(),
        None => record.ring.one(),
    }
}

fn conclude(
    run: &Run,
    step: usize,
    dividend: &Polynomial,
    done: &algebra::Division,
) -> (Card, Text) {
    let record = run.record();
    let list = record.after(step).polynomials();
    // The list is known to be a basis once the run has ended without adding to it.
    let has_grown = list.len() < record.polynomials().len();
    let is_basis = if has_grown { Some(false) } else { run.ending().map(|_| true) };
    let mut others = None;
    if is_basis != Some(true) {
        let budget = &mut Budget::of_work(WORK_FOR_OTHER_CHOICES);
        others = Some(remainders(&record.ring, dividend, list, MOST_REMAINDERS, budget));
    }
    division::result(Math(&record.ring), dividend, done, is_basis, others)
}

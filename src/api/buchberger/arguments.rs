//! What the stage asks of a run: one beat of some argument.

use super::division;
use super::division::{Dividing, DivisionRequest};
use crate::clock;
use crate::error::{Error, Result};
use crate::math::algebra::{Division, find_representation};
use crate::math::buchberger::{Ending, Pair, Record, Run};
use crate::math::budget::Budget;
use crate::show::buchberger::{decision, pair, route};
use crate::show::stage::{
    self, Beat, Bookmarks, Calculation, Dividend, Room, Stage, lowest_divisor,
};
use crate::show::text::{Formula, Math};
use serde::{Deserialize, Serialize};

const SEARCH_MILLISECONDS: f64 = 3_000.0;

#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Argument {
    /// 0 is the start. A step past the last is the ending, or the last so far.
    Step {
        step: usize,
        reduces_anyway: bool,
    },
    /// A pair of the given polynomials, divided by those alone.
    Examined {
        i: usize,
        j: usize,
    },
    Division(DivisionRequest),
}

impl Argument {
    /// How many pairs must be settled for it.
    pub fn step(&self) -> usize {
        match self {
            Self::Step { step, .. } => *step,
            Self::Examined { .. } => 0,
            Self::Division(request) => request.step,
        }
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct PairFacts {
    i: usize,
    j: usize,
    is_reduction: bool,
    /// Whether only the supports stood between this pair and a wrong skip.
    is_trap: bool,
    /// The leading terms of the chain in question.
    chain: Option<Vec<String>>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Played {
    pub beat: Beat,
    /// The step that is shown. The ending is one past the last pair.
    step: usize,
    is_ending: bool,
    pair: Option<PairFacts>,
    /// At the ending's last beat, and for whoever goes by pairs at the last pair too: each member in the
    /// text form and as a formula.
    basis: Option<Vec<(String, Formula)>>,
    dividing: Option<Dividing>,
}

impl Played {
    pub fn new(beat: Beat, step: usize) -> Self {
        Self { beat, step, is_ending: false, pair: None, basis: None, dividing: None }
    }

    pub fn ending(
        stage: Stage,
        record: &Record,
        ending: &Ending,
        line: Option<usize>,
        budget: &mut Budget,
    ) -> Result<Self> {
        let beat = stage::ending::beat(stage, record, ending, line, budget)?;
        let basis =
            (beat.line == beat.lines).then(|| route::members(&record.ring, &ending.polynomials()));
        Ok(Self { is_ending: true, basis, ..Self::new(beat, record.events().len() + 1) })
    }
}

pub fn play(
    run: &Run,
    argument: &Argument,
    line: Option<usize>,
    room: &Room,
    bookmarks: &mut Bookmarks,
    budget: &mut Budget,
) -> Result<Played> {
    let (record, criteria) = (run.record(), run.settings().criteria);
    let (stage, settled) = (Stage::of(record, room), record.events().len());
    match (argument, run.ending()) {
        (&Argument::Step { step, .. }, Some(ending)) if step > settled || settled == 0 => {
            Played::ending(stage, record, ending, line, budget)
        }
        (&Argument::Step { step, reduces_anyway }, _) => {
            let Some(index) = step.min(settled).checked_sub(1) else {
                return Ok(Played::new(stage::pair::start(stage, record), 0));
            };
            let line = line.filter(|_| step <= settled);
            let beat = stage::pair::beat(
                stage,
                record,
                criteria,
                stage::pair::Wanted { index, line, reduces_anyway },
                bookmarks,
                budget,
            )?;
            let (Pair { i, j }, outcome) =
                (record.events()[index].pair, record.events()[index].outcome);
            let chain = |k| [i, k, j].map(|k| record.ring.term_text(record.lt(k))).into();
            let pair = PairFacts {
                i,
                j,
                is_reduction: outcome.is_reduction(),
                is_trap: pair::trap(record, index, criteria).is_some(),
                chain: pair::middle(record, index, criteria).map(chain),
            };
            let is_over = index + 1 == settled && line.is_none();
            let basis = run
                .ending()
                .filter(|_| is_over)
                .map(|ending| route::members(&record.ring, &ending.polynomials()));
            Ok(Played { pair: Some(pair), basis, ..Played::new(beat, index + 1) })
        }
        (&Argument::Examined { i, j }, _) => {
            let (ring, given, pair) = (&record.ring, record.given(), Pair::new(i, j));
            if i == j || pair.j >= given.len() {
                return Err(Error::input("A pair needs two different polynomials of the list."));
            }
            let conclude = |division: &Division| {
                let search = find_representation(
                    ring,
                    given,
                    pair.i,
                    pair.j,
                    &mut clock::budget(SEARCH_MILLISECONDS),
                )?;
                decision::examined(Math(ring), given, pair, division.rest(), &search)
            };
            let calculation = Calculation::new(ring, given, Dividend::Pair(pair))?;
            let stage = Stage { run: given, ..stage };
            Ok(Played::new(
                stage::dividing::beat(
                    stage,
                    calculation,
                    &lowest_divisor,
                    line,
                    Some(&conclude),
                    budget,
                )?,
                0,
            ))
        }
        (Argument::Division(request), _) => {
            let (beat, dividing) = division::play(stage, run, request, line, budget)?;
            Ok(Played { dividing: Some(dividing), ..Played::new(beat, request.step.min(settled)) })
        }
    }
}

//! This argument is one step of the run: its start, one of its pairs, or its ending.

use super::{Context, Facts, Open, Opened};
use crate::error::Result;
use crate::math::buchberger::{Event, Pair, Run};
use crate::math::budget::Budget;
use crate::show::buchberger::beats::{RunEnding, RunPair, RunStart};
use crate::show::buchberger::{pair, route};
use crate::show::text::Formula;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// A `Step` counts the pairs from 1, and 0 is the start. Past the last pair is the ending, or the last pair so far.
#[derive(Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Step {
    pub step: usize,
    /// A skipped pair then goes on to its division.
    pub reduces_anyway: bool,
}

/// `PairFacts` tell the page what it can offer at a pair.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct PairFacts {
    i: usize,
    j: usize,
    is_reduction: bool,
    /// At a trap, only a fourth polynomial stood between this pair and a wrong skip.
    is_trap: bool,
    /// These are the leading terms of the chain in question.
    chain: Option<Vec<String>>,
}

impl Open for Step {
    fn open(&self, context: &Context, budget: &mut Budget) -> Result<Opened> {
        let run = context.run()?;
        let settled = run.record().events().len();
        if run.ending().is_some() && (self.step > settled || settled == 0) {
            return ending(run);
        }
        let step = self.step.min(settled);
        if step == 0 {
            return Ok(Opened::new(RunStart(run)));
        }
        let basis = if step == settled { basis(&run) } else { None };
        let facts =
            Facts { step, pair: Some(pair_facts(&run, step - 1)), basis, ..Facts::default() };
        let argument = RunPair::new(run, step - 1, self.reduces_anyway, budget)?;
        Ok(Opened { facts, ..Opened::new(argument) })
    }
}

/// Opens the ending of a run that is over.
pub(super) fn ending(run: Rc<Run>) -> Result<Opened> {
    let step = run.record().events().len() + 1;
    let facts = Facts { step, is_ending: true, basis: basis(&run), ..Facts::default() };
    Ok(Opened { facts, ..Opened::new(RunEnding::new(run)?) })
}

fn basis(run: &Run) -> Option<Vec<(String, Formula)>> {
    Some(route::members(&run.record().ring, &run.ending()?.polynomials()))
}

fn pair_facts(run: &Run, index: usize) -> PairFacts {
    let record = run.record();
    let criteria = run.settings().criteria;
    let Event { pair: Pair { i, j }, outcome, .. } = record.events()[index];
    let middle = pair::middle(record, index, criteria);
    PairFacts {
        i,
        j,
        is_reduction: outcome.is_reduction(),
        is_trap: pair::trap(record, index, criteria).is_some(),
        chain: middle.map(|via| [i, via, j].map(|k| record.ring.term_text(record.lt(k))).into()),
    }
}

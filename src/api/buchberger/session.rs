//! A session holds the run behind the Steps view. The page advances it in short slices, and asks
//! about any step so far.

use super::pairs::{AllPairs, Paging, timeline};
use crate::api::read::Understood;
use crate::clock;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::SECONDS_FOR_A_STEP;
use crate::math::buchberger::{Criteria, Remainders, Run, Selection, Settings};
use crate::read::{Overrides, Reader};
use crate::show::buchberger::{pair, proof, route};
use crate::show::text::{Card, Tone, counted};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// A `Start` is the text of a system, with the settings of its run.
#[derive(Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Start {
    pub system: String,
    pub criteria: Criteria,
    pub selection: Selection,
    pub remainders: Remainders,
}

impl Start {
    /// Returns the settings alone.
    pub fn settings(&self) -> Settings {
        Settings { criteria: self.criteria, selection: self.selection, remainders: self.remainders }
    }
}

/// A `Progress` tells how far the run has come.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Progress {
    settled: usize,
    is_done: bool,
    timeline: Vec<Tone>,
    summary: String,
    /// This names the limit that ended the run for good.
    failure: Option<String>,
    swelling: Option<Card>,
}

/// A `Session` shares its run with the argument that is being played.
pub struct Session {
    pub run: Rc<Run>,
}

impl Session {
    /// Reads a system and sets its run up. It also tells how the text was read.
    pub fn start(request: &Start, reader: Reader) -> Result<(Self, Understood)> {
        let system = reader.system(&request.system, Overrides::default())?;
        let understood = Understood::of(&request.system, &system, reader)?;
        let run = Run::new(system.ring, system.polynomials, request.settings());
        Ok((Self { run: Rc::new(run) }, understood))
    }

    /// Runs on for a while. No argument about the run may be open.
    pub fn advance(&mut self, milliseconds: f64) -> Result<Progress> {
        let run = Rc::get_mut(&mut self.run)
            .ok_or_else(|| Error::bug("a run went on while it was being played"))?;
        let failure = match run.finish(&mut clock::budget(milliseconds)) {
            Err(error) if error.kind != ErrorKind::Budget => Some(error.message),
            _ => None,
        };
        let now = run.record().now();
        Ok(Progress {
            settled: now.steps,
            is_done: run.ending().is_some(),
            summary: format!(
                "{} done, {} waiting",
                counted(now.steps, "pair"),
                now.waiting_count()
            ),
            timeline: timeline(run.record()),
            failure,
            swelling: route::swelling(run.record()),
        })
    }

    /// Lists the polynomials and the pairs as they stand after a step.
    pub fn all_pairs(&self, step: usize, paging: &Paging) -> AllPairs {
        AllPairs::of(self.run.record(), self.run.settings(), step, paging)
    }

    /// Finds the index of a step's event. Steps count from 1.
    fn index(&self, step: usize) -> Result<usize> {
        if !(1..=self.run.record().events().len()).contains(&step) {
            return Err(Error::input("There is no such step."));
        }
        Ok(step - 1)
    }

    /// Writes out the representation that a step's pair has.
    pub fn identity(&self, step: usize) -> Result<Card> {
        let index = self.index(step)?;
        clock::within(SECONDS_FOR_A_STEP, "Writing out this representation", |_| {
            proof::identity(self.run.record(), index, || clock::budget(1000.0 * SECONDS_FOR_A_STEP))
        })
    }

    /// Shows what the run would give if it made the skip that was forbidden at a step.
    pub fn what_if(&self, step: usize) -> Result<Card> {
        let index = self.index(step)?;
        let record = self.run.record();
        let settings = self.run.settings();
        let Some(via) = pair::trap(record, index, settings.criteria) else {
            return Err(Error::input("No skip was forbidden at this step."));
        };
        clock::within(SECONDS_FOR_A_STEP, "The run without this pair", |budget| {
            proof::what_if(record, index, via, settings, budget)
        })
    }

    /// Finds the next step of one kind. The search starts after `step`, and wraps around.
    pub fn jump(&self, step: usize, tone: Tone) -> Option<usize> {
        let events = self.run.record().events();
        let step = step.min(events.len());
        let mut indices = (step..events.len()).chain(0..step);
        indices.find(|&index| Tone::from(events[index].outcome) == tone).map(|index| index + 1)
    }
}

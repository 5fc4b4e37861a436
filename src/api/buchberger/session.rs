//! The run behind the Steps view. The page advances it in short slices, and asks about any step so far.

use super::arguments::{Argument, Played, play};
use super::pairs::{AllPairs, Paging, timeline};
use crate::api::read::Understood;
use crate::clock;
use crate::error::{Error, ErrorKind, Result};
use crate::math::buchberger::{Criteria, Remainders, Run, Selection, Settings};
use crate::read::{Overrides, Reader};
use crate::show;
use crate::show::stage::{Bookmarks, Room};
use crate::show::text::{Card, Tone, counted};
use serde::{Deserialize, Serialize};

/// The run waits while a question about it is answered.
const SECONDS: f64 = 3.0;

#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Start {
    pub system: String,
    pub criteria: Criteria,
    pub selection: Selection,
    pub remainders: Remainders,
}

impl Start {
    pub fn settings(&self) -> Settings {
        Settings { criteria: self.criteria, selection: self.selection, remainders: self.remainders }
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Progress {
    settled: usize,
    is_done: bool,
    timeline: Vec<Tone>,
    summary: String,
    /// The limit that ended the run for good.
    failure: Option<String>,
    swelling: Option<Card>,
}

pub struct Session {
    run: Run,
    bookmarks: Bookmarks,
}

impl Session {
    pub fn start(request: &Start, reader: Reader) -> Result<(Self, Understood)> {
        let system = reader.system(&request.system, Overrides::default())?;
        let understood = Understood::of(&request.system, &system, reader)?;
        Ok((
            Self {
                run: Run::new(system.ring, system.polynomials, request.settings()),
                bookmarks: Bookmarks::default(),
            },
            understood,
        ))
    }

    pub fn advance(&mut self, milliseconds: f64) -> Progress {
        let failure = self
            .run
            .finish(&mut clock::budget(milliseconds))
            .err()
            .filter(|error| error.kind != ErrorKind::Budget);
        let now = self.run.record().now();
        Progress {
            settled: now.steps,
            is_done: self.run.ending().is_some(),
            summary: format!(
                "{} settled, {} waiting",
                counted(now.steps, "pair"),
                counted(now.waiting_count(), "pair")
            ),
            timeline: timeline(self.run.record()),
            failure: failure.map(|error| error.message),
            swelling: show::buchberger::route::swelling(self.run.record()),
        }
    }

    pub fn all_pairs(&self, step: usize, paging: &Paging) -> AllPairs {
        AllPairs::of(self.run.record(), self.run.settings(), step, paging)
    }

    pub fn play(
        &mut self,
        argument: &Argument,
        line: Option<usize>,
        room: &Room,
    ) -> Result<Played> {
        clock::within(SECONDS, "Replaying this division", |budget| {
            play(&self.run, argument, line, room, &mut self.bookmarks, budget)
        })
    }

    /// The index of a step's event. Steps count from 1.
    fn index(&self, step: usize) -> Result<usize> {
        step.checked_sub(1)
            .filter(|&index| index < self.run.record().events().len())
            .ok_or_else(|| Error::input("There is no such step."))
    }

    pub fn identity(&self, step: usize) -> Result<Card> {
        let (record, index) = (self.run.record(), self.index(step)?);
        clock::within(SECONDS, "Writing out this representation", |_| {
            show::buchberger::proof::identity(record, index, || clock::budget(1000.0 * SECONDS))
        })
    }

    pub fn what_if(&self, step: usize) -> Result<Card> {
        let (record, index, settings) = (self.run.record(), self.index(step)?, self.run.settings());
        let via = show::buchberger::pair::trap(record, index, settings.criteria)
            .ok_or_else(|| Error::input("No skip was forbidden at this step."))?;
        clock::within(SECONDS, "The run without this pair", |budget| {
            show::buchberger::proof::what_if(record, index, via, settings, budget)
        })
    }

    /// The next step of this kind. The search starts after `step`, and wraps around.
    pub fn jump(&self, step: usize, tone: Tone) -> Option<usize> {
        let events = self.run.record().events();
        let step = step.min(events.len());
        (step..events.len())
            .chain(0..step)
            .find(|&index| Tone::from(events[index].outcome) == tone)
            .map(|index| index + 1)
    }
}

//! This module runs one system under several settings. The runs take turns, so a slow one holds up no other.

use super::pairs::tally;
use super::session::Start;
use crate::clock;
use crate::error::{ErrorKind, Result};
use crate::math::buchberger::{Criteria, Run, Selection, Settings};
use crate::read::{Overrides, System, read_system};
use crate::show::text::Tone;
use serde::Serialize;

const TURN_MILLISECONDS: f64 = 25.0;
/// A run that has not ended after this many turns is given up.
const TURNS_EACH: usize = 120;

/// A `Bar` shows how many steps of each kind one run has taken.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Bar {
    criteria: Criteria,
    selection: Selection,
    counts: Vec<(Tone, usize)>,
    is_running: bool,
    /// This says why the counts are not those of a whole run, if the run was given up.
    cut_short: Option<String>,
}

/// An `Entry` is one run of a comparison, with its bar.
struct Entry {
    bar: Bar,
    /// The run is dropped when it ends, to free its memory.
    run: Option<Run>,
}

impl Entry {
    fn new(system: &System, criteria: Criteria, selection: Selection) -> Self {
        let settings = Settings { criteria, selection, ..Settings::default() };
        let run = Run::new(system.ring.clone(), system.polynomials.clone(), settings);
        let bar =
            Bar { criteria, selection, counts: Vec::new(), is_running: true, cut_short: None };
        Self { bar, run: Some(run) }
    }

    /// Lets the run go on for one turn, unless it has ended.
    fn take_turn(&mut self, is_last_turn: bool) {
        let Some(run) = &mut self.run else { return };
        let stop = run.finish(&mut clock::budget(TURN_MILLISECONDS)).err();
        self.bar.counts = tally(run.record().events()).to_vec();
        match stop {
            None => self.end(None),
            Some(error) if error.kind != ErrorKind::Budget => self.end(Some(error.message)),
            Some(_) if is_last_turn => {
                let seconds = TURNS_EACH as f64 * TURN_MILLISECONDS / 1000.0;
                self.end(Some(format!("Out of budget after {seconds} s.")));
            }
            Some(_) => {}
        }
    }

    fn end(&mut self, cut_short: Option<String>) {
        self.bar.cut_short = cut_short;
        self.bar.is_running = false;
        self.run = None;
    }
}

/// A `Comparison` keeps its runs from one call to the next.
pub struct Comparison {
    entries: Vec<Entry>,
    /// Each run has had this many turns, unless it ended sooner.
    turns: usize,
}

impl Comparison {
    /// Starts a run for every choice of criteria with the reader's selection, and for every selection
    /// with the reader's criteria.
    pub fn start(start: &Start) -> Result<Self> {
        let system = read_system(&start.system, Overrides::default())?;
        let mut entries = Vec::new();
        for criteria in Criteria::ALL {
            for selection in Selection::ALL {
                if criteria == start.criteria || selection == start.selection {
                    entries.push(Entry::new(&system, criteria, selection));
                }
            }
        }
        Ok(Self { entries, turns: 0 })
    }

    /// Gives each unfinished run one turn, and returns all the bars.
    pub fn advance(&mut self) -> Vec<Bar> {
        self.turns += 1;
        for entry in &mut self.entries {
            entry.take_turn(self.turns >= TURNS_EACH);
        }
        self.entries.iter().map(|entry| entry.bar.clone()).collect()
    }
}

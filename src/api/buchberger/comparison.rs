//! One system under several settings. The runs take turns, so a slow one holds up no other.

use super::pairs::tally;
use super::session::Start;
use crate::clock;
use crate::error::{ErrorKind, Result};
use crate::math::buchberger::{Criteria, Run, Selection, Settings};
use crate::read::{Overrides, read_system};
use crate::show::text::Tone;
use serde::Serialize;

const TURN_MILLISECONDS: f64 = 25.0;
const TURNS_EACH: usize = 120;

#[derive(Clone, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Bar {
    criteria: Criteria,
    selection: Selection,
    counts: Vec<(Tone, usize)>,
    is_running: bool,
    /// Why the counts are not those of a whole run.
    cut_short: Option<String>,
}

pub struct Comparison {
    /// A run is dropped when it ends, to free its memory.
    entries: Vec<(Bar, Option<Run>)>,
    turns: usize,
}

impl Comparison {
    /// Every criteria setting with the chosen selection, and every selection with the chosen criteria.
    pub fn start(start: &Start) -> Result<Self> {
        let system = read_system(&start.system, Overrides::default())?;
        let all = Criteria::ALL
            .into_iter()
            .flat_map(|criteria| Selection::ALL.map(|selection| (criteria, selection)));
        let entries = all
            .filter(|&(criteria, selection)| {
                criteria == start.criteria || selection == start.selection
            })
            .map(|(criteria, selection)| {
                let run = Run::new(
                    system.ring.clone(),
                    system.polynomials.clone(),
                    Settings { criteria, selection, ..Settings::default() },
                );
                (
                    Bar { criteria, selection, counts: vec![], is_running: true, cut_short: None },
                    Some(run),
                )
            });
        Ok(Self { entries: entries.collect(), turns: 0 })
    }

    /// Gives each unfinished run one turn.
    pub fn advance(&mut self) -> Vec<Bar> {
        self.turns += 1;
        for (bar, slot) in &mut self.entries {
            let Some(run) = slot else { continue };
            let stop = run.finish(&mut clock::budget(TURN_MILLISECONDS)).err();
            bar.counts = tally(run.record().events()).to_vec();
            bar.cut_short = match stop {
                Some(error) if error.kind != ErrorKind::Budget => Some(error.message),
                Some(_) if self.turns < TURNS_EACH => continue,
                Some(_) => Some(format!(
                    "Out of budget after {} s.",
                    TURNS_EACH as f64 * TURN_MILLISECONDS / 1000.0
                )),
                None => None,
            };
            (bar.is_running, *slot) = (false, None);
        }
        self.entries.iter().map(|(bar, _)| bar.clone()).collect()
    }
}

//! Beats on paper: an argument as a strip, and the pictures of a worked solution.

use crate::api::buchberger::arguments::{Argument, play};
use crate::api::buchberger::session::Start;
use crate::api::criteria::TermsRequest;
use crate::api::stage::{Claim, why};
use crate::clock;
use crate::error::{Error, Result};
use crate::math::buchberger::{Outcome, Run};
use crate::math::budget::Budget;
use crate::read::{Overrides, Reader, read_system};
use crate::show::export::figure::{self, FigureFormat};
use crate::show::stage::{Beat, Bookmarks, Room};
use crate::show::text::Words;
use serde::Deserialize;

const SECONDS: f64 = 20.0;
const MAX_BEATS: usize = 24;
const MAX_PICTURES: usize = 40;

#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Strip {
    Run { start: Start, argument: Argument },
    Proof { terms: TermsRequest, claim: Claim },
}

fn room() -> Room {
    Room { width: 400.0, height: 340.0, axes: Vec::new(), wants_solid: false }
}

fn beats(mut beat: impl FnMut(usize) -> Result<Beat>) -> Result<Vec<Beat>> {
    let first = beat(1)?;
    if first.lines > MAX_BEATS {
        return Err(Error::limit(format!(
            "A strip has at most {MAX_BEATS} beats, and this has {}.",
            first.lines
        )));
    }
    let later = (2..=first.lines).map(beat);
    [Ok(first)].into_iter().chain(later).collect()
}

pub fn strip(of: &Strip, format: FigureFormat, words: Words) -> Result<String> {
    let beats = match of {
        Strip::Proof { terms, claim } => {
            beats(|line| why(terms, claim, Some(line), &room(), Reader::WHOLE))?
        }
        Strip::Run { start, argument } => clock::within(SECONDS, "Drawing this strip", |budget| {
            let system = read_system(&start.system, Overrides::default())?;
            let (mut run, mut bookmarks) =
                (Run::new(system.ring, system.polynomials, start.settings()), Bookmarks::default());
            run.advance_while(budget, |run| run.record().events().len() <= argument.step())?;
            beats(
                |line| Ok(play(&run, argument, Some(line), &room(), &mut bookmarks, budget)?.beat),
            )
        })?,
    };
    Ok(figure::strip(&beats, format, words))
}

/// For the first events that append a polynomial, the index and the staircase in TikZ.
pub fn staircases(run: &Run, words: Words, budget: &mut Budget) -> Result<Vec<(usize, String)>> {
    let fruitful =
        run.record().events().iter().enumerate().filter(|(_, event)| event.outcome == Outcome::New);
    let picture = |(index, _)| {
        let argument = Argument::Step { step: index + 1, reduces_anyway: false };
        let beat = play(run, &argument, None, &room(), &mut Bookmarks::default(), budget)?.beat;
        Ok((index, figure::inline(&beat.board, words)))
    };
    fruitful.take(MAX_PICTURES).map(picture).collect()
}

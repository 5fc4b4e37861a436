//! These calls put beats on paper: a whole argument as a strip, and the pictures of a worked solution.

use crate::api::arguments::{Context, Player, Step, Subject};
use crate::api::buchberger::session::Start;
use crate::clock;
use crate::error::{Error, Result};
use crate::limits::{MAX_STRIP_BEATS, SECONDS_FOR_A_STRIP};
use crate::math::buchberger::{Outcome, Run};
use crate::math::budget::Budget;
use crate::read::{Overrides, Reader, read_system};
use crate::show::export::figure::{self, FigureFormat};
use crate::show::picture::Room;
use crate::show::stage::Viewing;
use crate::show::text::Words;
use serde::Deserialize;
use std::rc::Rc;

/// A worked solution has pictures for this many new polynomials.
const MOST_PICTURES: usize = 40;
/// A picture of this size fits a panel of a strip.
const ROOM: Room = Room::new(356.0, 300.0);

/// A `Strip` names an argument. One that is about a run comes with the start of that run.
#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Strip {
    subject: Subject,
    start: Option<Start>,
}

impl Strip {
    /// Runs as far as the argument needs.
    fn run(&self, budget: &mut Budget) -> Result<Option<Rc<Run>>> {
        let Some(start) = &self.start else { return Ok(None) };
        let step = match &self.subject {
            Subject::Step(request) => request.step,
            Subject::Division(request) => request.step,
            _ => 0,
        };
        let system = read_system(&start.system, Overrides::default())?;
        let mut run = Run::new(system.ring, system.polynomials, start.settings());
        run.advance_while(budget, |run| run.record().events().len() <= step)?;
        Ok(Some(Rc::new(run)))
    }
}

/// Draws every beat of an argument.
pub fn strip(of: &Strip, format: FigureFormat, words: Words) -> Result<String> {
    clock::within(SECONDS_FOR_A_STRIP, "Drawing this strip", |budget| {
        let run = of.run(budget)?;
        let context = Context { reader: Reader::WHOLE, run: run.as_ref() };
        let viewing = Viewing::usual(ROOM);
        let mut player = Player::whole();
        let lines = player.play(&of.subject, Some(1), &viewing, &context, budget)?.beat.lines;
        if lines > MAX_STRIP_BEATS {
            return Err(Error::limit(format!(
                "A strip has at most {MAX_STRIP_BEATS} beats, and this has {lines}."
            )));
        }
        let mut beats = Vec::new();
        for line in 1..=lines {
            beats.push(player.play(&of.subject, Some(line), &viewing, &context, budget)?.beat);
        }
        Ok(figure::strip(&beats, format, words))
    })
}

/// Draws the picture after each of the first new polynomials in TikZ, each with the index of its event.
pub fn staircases(
    run: &Rc<Run>,
    words: Words,
    budget: &mut Budget,
) -> Result<Vec<(usize, String)>> {
    let context = Context { reader: Reader::WHOLE, run: Some(run) };
    let events = run.record().events();
    let fruitful = (0..events.len()).filter(|&index| events[index].outcome == Outcome::New);
    let mut pictures = Vec::new();
    for index in fruitful.take(MOST_PICTURES) {
        let subject = Subject::Step(Step { step: index + 1, reduces_anyway: false });
        let played =
            Player::whole().play(&subject, None, &Viewing::usual(ROOM), &context, budget)?;
        pictures.push((index, figure::inline(&played.beat.board, words)));
    }
    Ok(pictures)
}

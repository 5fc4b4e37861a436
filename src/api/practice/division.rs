//! The stage in practice: the pair that a student has taken, and the lines that they make on its picture.

use super::{SECONDS, Sheet};
use crate::api::buchberger::arguments::Played;
use crate::clock;
use crate::error::Result;
use crate::math::algebra::Division;
use crate::math::buchberger::{Outcome, Pair, Run, Settings};
use crate::show::stage::{self, Calculation, Dividend, Room, Stage};
use crate::show::text::{Math, Text, say};
use serde::{Deserialize, Serialize};

#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Pick {
    /// In the text form.
    term: String,
    divisor: usize,
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Tried {
    played: Played,
    /// How many of the picks fit, and why the next does not.
    made: usize,
    refusal: Option<Text>,
}

/// `picks` is `None` until the student has the S-polynomial. With no pair left, `line` is a beat of the ending.
pub fn play(
    sheet: &Sheet,
    pair: Option<Pair>,
    picks: Option<&[Pick]>,
    line: Option<usize>,
    room: &Room,
) -> Result<Tried> {
    let practice = sheet.replay()?;
    clock::within(SECONDS, "This line", |budget| {
        let Some(pair) = pair else {
            let mut run = Run::resume(practice.record.clone(), Settings::default());
            let ending = run.finish(budget)?.clone();
            let played =
                Played::ending(Stage::of(run.record(), room), run.record(), &ending, line, budget)?;
            return Ok(Tried { played, made: 0, refusal: None });
        };
        practice.check_waiting(pair)?;
        let is_unbegun = picks.is_none();
        let (record, line, picks) =
            (&practice.record, if is_unbegun { Some(1) } else { line }, picks.unwrap_or_default());
        let (ring, list, math) = (&record.ring, record.polynomials(), Math(&record.ring));
        let next = |division: &Division| {
            let Pick { term, divisor } = picks.get(division.steps().len())?;
            let at = division.rest().terms().position(|known| ring.term_text(known) == *term)?;
            Some((at, *divisor)).filter(|_| *divisor < list.len())
        };
        let term_at = |division: &Division, at: usize| division.rest().monomials()[at].term.clone();
        let chooser = |division: &Division| {
            next(division).filter(|&(at, k)| list[k].lt().divides(&term_at(division, at)))
        };

        let calculation = Calculation::new(ring, list, Dividend::Pair(pair))?;
        let division = calculation.finished(&chooser, budget)?;
        let refusal = next(&division).and_then(|(at, k)| {
            let (term, lead) = (term_at(&division, at), list[k].lt());
            let x = lead.exceeds_in(&term)?;
            Some(say!(
                "{} does not divide {}: in {}, {} is more than {}. A shape can only slide to larger exponents.",
                math.lead(k, lead),
                math.term(&term),
                math.variable(x),
                lead[x],
                term[x],
            ))
        });
        let made = division.steps().len();
        let has_grown = record.events().last().is_some_and(|last| last.outcome == Outcome::New);
        let newest = (has_grown && is_unbegun).then(|| list.len() - 1);
        let beat = stage::dividing::beat(
            Stage { newest, ..Stage::of(record, room) },
            calculation,
            &chooser,
            line,
            None,
            budget,
        )?;
        Ok(Tried { played: Played::new(beat, record.events().len()), made, refusal })
    })
}

//! This argument shows a student's own work: the pair that they have taken, and the lines of its
//! division that they have made.

use super::{Context, Facts, Open, Opened, step};
use crate::api::practice::Sheet;
use crate::error::Result;
use crate::math::algebra::Division;
use crate::math::buchberger::{Outcome, Pair, Record, Run, Settings};
use crate::math::budget::Budget;
use crate::show::buchberger::beats::OneDivision;
use crate::show::stage::Dividend;
use crate::show::text::{Math, Text, say};
use serde::Deserialize;
use std::rc::Rc;

/// A `Pick` is one line of a division: a term in the text form, and the polynomial to cancel it with.
#[derive(Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Pick {
    term: String,
    divisor: usize,
}

/// A `Practice` holds the student's answers so far. When no pair is left, the ending is played.
#[derive(Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Practice {
    sheet: Sheet,
    pair: Option<(usize, usize)>,
    /// There are no picks until the student has the S-polynomial.
    picks: Option<Vec<Pick>>,
}

impl Open for Practice {
    fn open(&self, context: &Context, budget: &mut Budget) -> Result<Opened> {
        let practice = self.sheet.replay(context.reader)?;
        let Some((i, j)) = self.pair else {
            let mut run = Run::resume(practice.record, Settings::default());
            run.finish(budget)?;
            return step::ending(Rc::new(run));
        };
        let pair = Pair::new(i, j);
        practice.check_waiting(pair)?;
        let run = Rc::new(Run::resume(practice.record, Settings::default()));
        let record = run.record();
        let step = record.events().len();
        let lines =
            Rc::new(Lines { run: Rc::clone(&run), picks: self.picks.clone().unwrap_or_default() });

        let chosen = Rc::clone(&lines);
        let chooser = Box::new(move |division: &Division| chosen.fitting(division));
        let mut argument =
            OneDivision::new(Rc::clone(&run), step, Dividend::Pair(pair), chooser, budget)?;
        let has_grown = record.events().last().is_some_and(|last| last.outcome == Outcome::New);
        if has_grown && self.picks.is_none() {
            argument.newest = Some(record.polynomials().len() - 1);
        }
        let division = argument.division(budget)?;
        let facts = Facts {
            step,
            made: division.steps().len(),
            refusal: lines.refusal(&division),
            ..Facts::default()
        };
        Ok(Opened { facts, ..Opened::new(argument) })
    }
}

/// `Lines` follows the student's picks through a division.
struct Lines {
    run: Rc<Run>,
    picks: Vec<Pick>,
}

impl Lines {
    fn record(&self) -> &Record {
        self.run.record()
    }

    /// Finds the place of the term that the student picked next, and its divisor.
    fn next(&self, division: &Division) -> Option<(usize, usize)> {
        let Pick { term, divisor } = self.picks.get(division.steps().len())?;
        let at = division
            .rest()
            .terms()
            .position(|known| self.record().ring.term_text(known) == *term)?;
        (*divisor < self.record().polynomials().len()).then_some((at, *divisor))
    }

    fn fitting(&self, division: &Division) -> Option<(usize, usize)> {
        self.next(division)
            .filter(|&(at, k)| self.record().lt(k).divides(&division.rest().monomials()[at].term))
    }

    /// Says why the next pick does not fit, if there is one.
    fn refusal(&self, division: &Division) -> Option<Text> {
        let math = Math(&self.record().ring);
        let (at, k) = self.next(division)?;
        let term = &division.rest().monomials()[at].term;
        let lead = self.record().lt(k);
        let x = lead.exceeds_in(term)?;
        Some(say!(
            "{} does not divide {}: in {}, {} is more than {}. Multiplying can only raise an exponent.",
            math.lead(k, lead),
            math.term(term),
            math.variable(x),
            lead[x],
            term[x],
        ))
    }
}

//! This argument divides a pair of the given polynomials by those alone, and says whether the pair has
//! a representation.

use super::{Context, Open, Opened};
use crate::clock;
use crate::error::{Error, Result};
use crate::limits::SECONDS_FOR_A_REPRESENTATION;
use crate::math::algebra::{Division, find_representation};
use crate::math::buchberger::{Pair, Record};
use crate::math::budget::Budget;
use crate::show::buchberger::beats::OneDivision;
use crate::show::buchberger::decision;
use crate::show::stage::{Dividend, lowest_divisor};
use crate::show::text::{Card, Math, Text};
use serde::Deserialize;
use std::rc::Rc;

/// An `Examined` names the pair by the indices of its polynomials.
#[derive(Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Examined {
    i: usize,
    j: usize,
}

impl Open for Examined {
    fn open(&self, context: &Context, budget: &mut Budget) -> Result<Opened> {
        let run = context.run()?;
        let pair = Pair::new(self.i, self.j);
        if pair.i == pair.j || pair.j >= run.record().given().len() {
            return Err(Error::input("A pair needs two different polynomials of the list."));
        }
        let division = OneDivision::new(
            Rc::clone(&run),
            0,
            Dividend::Pair(pair),
            Box::new(lowest_divisor),
            budget,
        )?;
        let conclusion = move |done: &Division| conclude(run.record(), pair, done);
        Ok(Opened::new(division.concluded(Box::new(conclusion))))
    }
}

fn conclude(record: &Record, pair: Pair, division: &Division) -> Result<(Card, Text)> {
    let budget = &mut clock::budget(1000.0 * SECONDS_FOR_A_REPRESENTATION);
    let search = find_representation(&record.ring, record.given(), pair.i, pair.j, budget)?;
    decision::examined(Math(&record.ring), record.given(), pair, division.rest(), &search)
}

//! These calls try the criteria on three actual polynomials, which are the user's own or random ones.

use super::TermsRequest;
use crate::clock;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::SECONDS_FOR_A_TRIAL;
use crate::math::algebra::{Polynomial, Ring};
use crate::math::criteria::{Trial, sample};
use crate::math::random::Random;
use crate::read::{Overrides, Reader, has_header};
use crate::show::criteria::trial::cards;
use crate::show::text::{Card, Math, counted};
use serde::Serialize;

/// Writes random polynomials with the given leading terms.
pub fn sample_text(terms: &TermsRequest, seed: u32) -> Result<String> {
    let (ring, terms) = terms.read()?;
    let polynomials = sample(&ring, &terms, &mut Random::new(seed.into()))?;
    Ok(ring.system_text(&polynomials))
}

/// A `Three` is a text that has been read as three polynomials.
pub struct Three {
    pub ring: Ring,
    pub polynomials: [Polynomial; 3],
    notes: Vec<String>,
}

impl Three {
    /// Reads a text under the view's order, unless the text names its own.
    pub fn read(view: &TermsRequest, text: &str, reader: Reader) -> Result<Self> {
        let order = if has_header(text, "order") { None } else { Some(view.order.as_str()) };
        let system = reader.system(text, Overrides { order, ..Overrides::default() })?;
        let found = counted(system.polynomials.len(), "polynomial");
        let Ok(polynomials) = system.polynomials.try_into() else {
            return Err(Error::input(format!(
                "Type three polynomials other than 0, one to a line. This is {found}."
            )));
        };
        Ok(Self { ring: system.ring, polynomials, notes: system.notes })
    }

    /// Finds what the criteria make of these polynomials.
    pub fn trial(&self) -> Result<Trial> {
        match Trial::of(&self.ring, &self.polynomials, || {
            clock::budget(1000.0 * SECONDS_FOR_A_TRIAL)
        }) {
            Err(error) if error.kind == ErrorKind::Budget => {
                let seconds = SECONDS_FOR_A_TRIAL as u32;
                let message = format!(
                    "These polynomials are too large: their gcd was not found within the limit of {seconds} seconds."
                );
                Err(Error::limit(message))
            }
            result => result,
        }
    }
}

/// A `TrialAnswer` has the verdict, and the leading terms that the diagram should show.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct TrialAnswer {
    variables: Vec<String>,
    terms: Vec<String>,
    notes: Vec<String>,
    cards: Vec<Card>,
}

/// Judges the three polynomials of a text.
pub fn trial(view: &TermsRequest, text: &str) -> Result<TrialAnswer> {
    let three = Three::read(view, text, Reader::WHOLE)?;
    let mut cards = cards(&three.ring, &three.polynomials, &three.trial()?)?;
    let Three { ring, polynomials, notes } = three;
    let mut given = Card::labelled("Read as");
    given.formulas(Math(&ring).system(&polynomials));
    cards.insert(1, given);
    let terms = polynomials.iter().map(|f| ring.term_text(f.lt())).collect();
    Ok(TrialAnswer { variables: ring.variables, terms, notes, cards })
}

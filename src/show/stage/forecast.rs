//! A forecast is a question about the next beat, for a reader who predicts it before it plays.

use crate::math::algebra::{Ring, Term};
use crate::show::picture::Board;
use crate::show::text::{Formula, Math, Text};
use crate::sorting::sort_by;
use serde::Serialize;

const MOST_CHOICES: usize = 4;

/// A `Forecast` is answered by pointing at a square.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Forecast {
    pub question: Text,
    /// This is the term of the right square, in the text form.
    pub answer: String,
    /// The answer and some of its neighbours are also offered as buttons.
    pub choices: Vec<(String, Formula)>,
}

impl Forecast {
    /// Returns `None` if the answer has no square on this board.
    pub(super) fn new(ring: &Ring, board: &Board, question: Text, answer: &Term) -> Option<Self> {
        let mut terms = with_neighbours(answer);
        terms
            .retain(|term| board.squares.iter().any(|square| square.exponents == term.exponents()));
        terms.truncate(MOST_CHOICES);
        if terms.len() < 2 || terms[0] != *answer {
            return None;
        }
        sort_by(&mut terms, |a, b| a.exponents().cmp(b.exponents()));
        let choices =
            terms.iter().map(|term| (ring.term_text(term), Math(ring).term(term))).collect();
        Some(Self { question, answer: ring.term_text(answer), choices })
    }
}

/// Lists a term, and then the terms that differ from it by one in one exponent.
fn with_neighbours(term: &Term) -> Vec<Term> {
    let mut terms = vec![term.clone()];
    for step in [1, -1] {
        for (x, exponent) in term.exponents().iter().enumerate() {
            if let Some(moved) = exponent.checked_add_signed(step) {
                terms.push(term.clone().with(x, moved));
            }
        }
    }
    terms
}

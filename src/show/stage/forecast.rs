//! A question about the next beat, for a reader who predicts it before it plays.

use super::Board;
use crate::math::algebra::{Ring, Term};
use crate::show::text::{Formula, Math, Text};
use crate::sorting::sort_by;
use serde::Serialize;

const MAX_CHOICES: usize = 4;

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Forecast {
    pub question: Text,
    /// The square, in the text form.
    pub answer: String,
    /// It and some of its neighbours, for whoever does not point at the picture.
    pub choices: Vec<(String, Formula)>,
}

impl Forecast {
    /// `None` if the answer has no square on this board.
    pub(super) fn new(
        ring: &Ring,
        board: &Board,
        (question, answer): (Text, Term),
    ) -> Option<Self> {
        let is_drawn = |term: &Term| {
            board.squares.iter().any(|square| square.term == Some(ring.term_text(term)))
        };
        let nudged =
            |(x, by): (usize, i32)| Some(answer.clone().with(x, answer[x].checked_add_signed(by)?));
        let nudges =
            [1, -1].into_iter().flat_map(|by| (0..ring.variables.len()).map(move |x| (x, by)));
        let near = [answer.clone()].into_iter().chain(nudges.filter_map(nudged));
        let mut choices = Vec::from_iter(near.filter(is_drawn).take(MAX_CHOICES));
        sort_by(&mut choices, |a, b| a.exponents().cmp(b.exponents()));
        (is_drawn(&answer) && choices.len() > 1).then(|| Self {
            question,
            answer: ring.term_text(&answer),
            choices: choices
                .iter()
                .map(|term| (ring.term_text(term), Math(ring).term(term)))
                .collect(),
        })
    }
}

//! The whereabouts of a beat tell where Buchberger's algorithm is: its step, its pair and its queue.

use crate::math::buchberger::{Moment, Pair};
use serde::Serialize;

/// At most this many waiting pairs are named.
const MOST_NAMED: usize = 8;

/// A `Phase` is one of the five steps that the algorithm takes for each pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Phase {
    Take,
    Skip,
    /// The S-polynomial is formed.
    Form,
    Divide,
    Add,
}

/// A `Whereabouts` describes a run at one beat.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Whereabouts {
    /// There is no phase and no pair before the first pair, or after the last.
    pub phase: Option<Phase>,
    pub pair: Option<(usize, usize)>,
    /// These are the first of the waiting pairs, in the order in which the run takes them.
    pub waiting: Vec<(usize, usize)>,
    pub waiting_count: usize,
    pub divided: usize,
    pub skipped: usize,
}

impl Whereabouts {
    /// Describes a moment of a run. The pair in hand does not count as waiting.
    pub fn new(moment: Moment, in_hand: Option<(Pair, Phase)>) -> Self {
        let (past, future) = moment.record.events().split_at(moment.steps);
        let divided = past.iter().filter(|event| event.outcome.is_reduction()).count();
        let pair = in_hand.map(|(pair, _)| pair);
        let is_unsettled = pair.is_some_and(|pair| moment.settled_at(pair).is_none());
        let waiting_count = moment.waiting_count() - usize::from(is_unsettled);

        // The record knows the order as far as the run has come. Any other pairs follow by age.
        let in_order = future.iter().map(|event| event.pair).filter(|next| next.j < moment.known);
        let mut waiting = Vec::new();
        for next in in_order.chain(moment.waiting()) {
            if waiting.len() == waiting_count.min(MOST_NAMED) {
                break;
            }
            if Some(next) != pair && !waiting.contains(&(next.i, next.j)) {
                waiting.push((next.i, next.j));
            }
        }
        Self {
            phase: in_hand.map(|(_, phase)| phase),
            pair: pair.map(|Pair { i, j }| (i, j)),
            waiting,
            waiting_count,
            divided,
            skipped: past.len() - divided,
        }
    }
}

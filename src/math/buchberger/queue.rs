//! The queue holds the waiting pairs, in the order of a selection strategy.
//!
//! A pair can be settled while it stands in the queue, for example by the Gebauer–Möller update.
//! Such a pair is not searched for, but is dropped when it comes to the front.

use super::{Record, Selection, Waiting};
use crate::math::algebra::{Heap, Overlap, Ring};

/// A `Queue` is a priority queue of pairs, ordered by `Waiting::compare`.
pub struct Queue {
    selection: Selection,
    heap: Heap<Waiting>,
}

impl Queue {
    /// Returns an empty queue.
    pub fn new(selection: Selection) -> Self {
        Self { selection, heap: Heap::default() }
    }

    /// Returns all the pairs, including those that were settled while they stood in the queue.
    pub fn items(&self) -> &[Waiting] {
        self.heap.items()
    }

    /// Adds a pair to the queue.
    pub fn push(&mut self, ring: &Ring, waiting: Waiting) {
        self.heap.push(waiting, |a, b| a.compare(b, ring, self.selection).is_lt());
    }

    /// Returns the first pair that is still unsettled, and leaves it in the queue.
    pub fn peek(&mut self, record: &Record) -> Option<&Waiting> {
        self.drop_settled(record);
        self.items().first()
    }

    /// Removes and returns the first pair that is still unsettled.
    pub fn pop(&mut self, record: &Record) -> Option<Waiting> {
        self.drop_settled(record);
        self.pop_front(&record.ring)
    }

    /// Returns at most `limit` of the next pairs, for as long as they have this sugar degree. They
    /// stay in the queue.
    pub fn peek_with_sugar(&mut self, record: &Record, sugar: u64, limit: usize) -> Vec<Overlap> {
        let mut taken = Vec::new();
        while taken.len() < limit && self.peek(record).is_some_and(|next| next.sugar == sugar) {
            taken.extend(self.pop(record));
        }
        let overlaps = taken.iter().map(Waiting::overlap).collect();
        for waiting in taken {
            self.push(&record.ring, waiting);
        }
        overlaps
    }

    /// Drops pairs from the front of the queue until an unsettled one stands there.
    fn drop_settled(&mut self, record: &Record) {
        while let Some(front) = self.items().first()
            && record.now().is_settled(front.pair)
        {
            self.pop_front(&record.ring);
        }
    }

    fn pop_front(&mut self, ring: &Ring) -> Option<Waiting> {
        self.heap.pop(|a, b| a.compare(b, ring, self.selection).is_lt())
    }
}

//! The waiting pairs, in the order of a selection.

use super::{Record, Selection, Waiting};
use crate::math::algebra::{Heap, Overlap, Ring};

pub struct Queue {
    selection: Selection,
    heap: Heap<Waiting>,
}

impl Queue {
    pub fn new(selection: Selection) -> Self {
        Self { selection, heap: Heap::default() }
    }

    /// Includes pairs that were settled while they stood in the queue.
    pub fn items(&self) -> &[Waiting] {
        self.heap.items()
    }

    pub fn push(&mut self, ring: &Ring, waiting: Waiting) {
        self.heap.push(waiting, |a, b| a.compare(b, ring, self.selection).is_lt());
    }

    fn pop_any(&mut self, ring: &Ring) -> Option<Waiting> {
        self.heap.pop(|a, b| a.compare(b, ring, self.selection).is_lt())
    }

    /// The first pair that is still unsettled.
    pub fn first(&mut self, record: &Record) -> Option<&Waiting> {
        while record.now().settled_at(self.items().first()?.pair).is_some() {
            self.pop_any(&record.ring);
        }
        self.items().first()
    }

    pub fn pop(&mut self, record: &Record) -> Option<Waiting> {
        self.first(record)?;
        self.pop_any(&record.ring)
    }

    /// The next few pairs, as long as they have this sugar. They stay in the queue.
    pub fn first_of_sugar(&mut self, record: &Record, sugar: u64, most: usize) -> Vec<Overlap> {
        let mut taken = Vec::new();
        while taken.len() < most && self.first(record).is_some_and(|next| next.sugar == sugar) {
            taken.extend(self.pop(record));
        }
        let overlaps = taken.iter().map(Waiting::overlap).collect();
        taken.into_iter().for_each(|waiting| self.push(&record.ring, waiting));
        overlaps
    }
}

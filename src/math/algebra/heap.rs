//! This binary heap is told its order at each call, because term orders are chosen at run time.

/// A `Heap` is a priority queue. Every call must pass the same order `before`, which says whether
/// its first argument is to be popped before its second.
#[derive(Clone, Debug)]
pub struct Heap<T> {
    /// The children of place k are at 2k + 1 and 2k + 2. No child comes before its parent.
    items: Vec<T>,
}

impl<T> Default for Heap<T> {
    fn default() -> Self {
        Self { items: Vec::new() }
    }
}

impl<T> Heap<T> {
    /// Returns all items. The next to be popped comes first, and the rest are in no particular order.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// Adds an item to the heap.
    pub fn push(&mut self, item: T, before: impl Fn(&T, &T) -> bool) {
        self.items.push(item);
        self.sift_up(self.items.len() - 1, &before);
    }

    /// Removes and returns the first item, or returns `None` if the heap is empty.
    pub fn pop(&mut self, before: impl Fn(&T, &T) -> bool) -> Option<T> {
        if self.items.is_empty() {
            return None;
        }
        let first = self.items.swap_remove(0);
        // The item that is now on top came from the bottom, and probably belongs near it. So it
        // saves comparisons to sink the item all the way, and then to let it rise.
        let mut at = 0;
        while 2 * at + 1 < self.items.len() {
            let left = 2 * at + 1;
            let right = left + 1;
            let right_is_first =
                right < self.items.len() && before(&self.items[right], &self.items[left]);
            let child = left + usize::from(right_is_first);
            self.items.swap(at, child);
            at = child;
        }
        self.sift_up(at, &before);
        Some(first)
    }

    /// Moves the item at this place up, for as long as it comes before its parent.
    fn sift_up(&mut self, mut at: usize, before: &impl Fn(&T, &T) -> bool) {
        while at > 0 {
            let parent = (at - 1) / 2;
            if !before(&self.items[at], &self.items[parent]) {
                break;
            }
            self.items.swap(at, parent);
            at = parent;
        }
    }
}

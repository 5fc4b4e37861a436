//! A binary heap that is told the order at each call, since term orders are chosen at run time.

#[derive(Clone, Debug)]
pub struct Heap<T>(Vec<T>);

impl<T> Default for Heap<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Heap<T> {
    /// The next to be popped comes first, and the rest in no particular order.
    pub fn items(&self) -> &[T] {
        &self.0
    }

    pub fn push(&mut self, item: T, before: impl Fn(&T, &T) -> bool) {
        self.0.push(item);
        self.lift(self.0.len() - 1, &before);
    }

    pub fn pop(&mut self, before: impl Fn(&T, &T) -> bool) -> Option<T> {
        if self.0.is_empty() {
            return None;
        }
        let first = self.0.swap_remove(0);
        // The item now on top came from the bottom, so sinking it blindly saves comparisons.
        let mut at = 0;
        while 2 * at + 1 < self.0.len() {
            let left = 2 * at + 1;
            let child = left
                + usize::from(left + 1 < self.0.len() && before(&self.0[left + 1], &self.0[left]));
            self.0.swap(at, child);
            at = child;
        }
        self.lift(at, &before);
        Some(first)
    }

    fn lift(&mut self, mut at: usize, before: &impl Fn(&T, &T) -> bool) {
        while at > 0 && before(&self.0[at], &self.0[(at - 1) / 2]) {
            self.0.swap(at, (at - 1) / 2);
            at = (at - 1) / 2;
        }
    }
}

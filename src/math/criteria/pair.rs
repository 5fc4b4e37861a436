//! The pairs that the criteria and the algorithm speak of.

/// Two polynomials by their index from 0, with i < j.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Pair {
    pub i: usize,
    pub j: usize,
}

impl Pair {
    pub fn new(a: usize, b: usize) -> Self {
        Self { i: a.min(b), j: a.max(b) }
    }

    /// All pairs of `count` polynomials, oldest first.
    pub fn among(count: usize) -> impl Iterator<Item = Self> {
        (0..count).flat_map(|j| (0..j).map(move |i| Self { i, j }))
    }

    /// Its place among all pairs, oldest first.
    pub fn age(self) -> usize {
        self.j * (self.j - 1) / 2 + self.i
    }

    /// As people count, from 1.
    pub fn numbers(self) -> [usize; 2] {
        [self.i + 1, self.j + 1]
    }

    pub fn contains(self, k: usize) -> bool {
        k == self.i || k == self.j
    }

    /// The two links of the chain through k.
    pub fn links(self, k: usize) -> [Self; 2] {
        [Self::new(self.i, k), Self::new(k, self.j)]
    }
}

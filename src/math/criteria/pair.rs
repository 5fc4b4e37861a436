//! The criteria and the algorithm both speak of pairs of polynomials.

use crate::math::algebra::Term;
use std::fmt;

/// A `Pair` names two polynomials by their indices, which count from 0 and have i < j.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Pair {
    pub i: usize,
    pub j: usize,
}

impl Pair {
    /// Returns the pair of two different indices, which may be given in either order.
    pub fn new(a: usize, b: usize) -> Self {
        Self { i: a.min(b), j: a.max(b) }
    }

    /// Lists all pairs of `count` polynomials, oldest first. A pair is older if its j is smaller,
    /// or if that ties and its i is smaller.
    pub fn among(count: usize) -> impl Iterator<Item = Self> {
        (0..count).flat_map(|j| (0..j).map(move |i| Self { i, j }))
    }

    /// Returns the pair's place in the list that `among` gives, so the oldest pair has 0.
    pub fn age(self) -> usize {
        self.j * (self.j - 1) / 2 + self.i
    }

    /// Returns the two indices as people count them, from 1.
    pub fn numbers(self) -> [usize; 2] {
        [self.i + 1, self.j + 1]
    }

    /// Returns whether polynomial k is one of the two.
    pub fn contains(self, k: usize) -> bool {
        k == self.i || k == self.j
    }

    /// Returns the two links (i, k) and (k, j) of the chain through polynomial k.
    pub fn links(self, k: usize) -> [Self; 2] {
        [Self::new(self.i, k), Self::new(k, self.j)]
    }

    /// Returns the lcm of the pair's two terms, given the leading terms of the whole list.
    pub(super) fn lcm_in(self, terms: &[Term]) -> Term {
        terms[self.i].lcm(&terms[self.j])
    }

    /// Returns whether the pair's two terms are coprime, given the leading terms of the whole list.
    pub(super) fn is_coprime_in(self, terms: &[Term]) -> bool {
        terms[self.i].is_coprime_to(&terms[self.j])
    }
}

/// A pair is written as people count, from 1, with a space that does not break.
impl fmt::Display for Pair {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "({},\u{a0}{})", self.i + 1, self.j + 1)
    }
}

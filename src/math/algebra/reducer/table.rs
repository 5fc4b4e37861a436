//! A hash table gives each distinct term a number, so that a dividend can be held as an array.

use crate::error::Result;
use crate::limits::MAX_EXPONENT;
use crate::math::algebra::term::exponent_overflow;
use crate::math::random::Random;

/// A `TermId` is the number of a term in a `TermTable`. The numbers count up from 0.
pub type TermId = u32;

/// This value marks a slot that holds no term.
const FREE: TermId = TermId::MAX;
const FIRST_SLOT_COUNT: usize = 64;
/// This is a prime near 2³² divided by the golden ratio. Multiplying by it mixes all bits of a hash
/// into the highest ones.
const HASH_SPREADER: u32 = 0x9e37_79b1;

/// A `TermTable` holds each term once, and finds its number by open addressing.
pub struct TermTable {
    variables: usize,
    /// The exponents of all terms stand end to end, in the order of the terms' numbers.
    exponents: Vec<u32>,
    /// Each term has its hash here, at its number.
    hashes: Vec<u32>,
    /// The number of slots is a power of 2, and at most half of them are in use.
    slots: Vec<TermId>,
    /// Each variable has an odd weight in the hash. The weights are the same in every table, so a
    /// hash stays valid when a table is replaced.
    weights: Vec<u32>,
}

impl TermTable {
    /// Returns an empty table for terms in this many variables.
    pub fn new(variables: usize) -> Self {
        let mut random = Random::new(0);
        let weights = (0..variables).map(|_| random.bits() as u32 | 1).collect();
        Self {
            variables,
            exponents: Vec::new(),
            hashes: Vec::new(),
            slots: vec![FREE; FIRST_SLOT_COUNT],
            weights,
        }
    }

    /// Returns how many terms have a number.
    pub fn len(&self) -> usize {
        self.hashes.len()
    }

    /// Returns the exponents of the term with this number.
    #[inline]
    pub fn exponents(&self, id: TermId) -> &[u32] {
        let start = id as usize * self.variables;
        &self.exponents[start..][..self.variables]
    }

    /// Returns the hash of a term. It is linear in the exponents, so the hash of a product is the
    /// sum of the hashes of its factors.
    pub fn hash(&self, exponents: &[u32]) -> u32 {
        let mut hash = 0u32;
        for (exponent, &weight) in exponents.iter().zip(&self.weights) {
            hash = hash.wrapping_add(exponent.wrapping_mul(weight));
        }
        hash
    }

    /// Returns the number of the term a·b, whose hash is given. A new term gets the next number,
    /// unless it has an exponent past the limit, which is an error.
    #[inline]
    pub fn product(&mut self, a: &[u32], b: &[u32], hash: u32) -> Result<TermId> {
        let mut slot = self.first_slot(hash);
        while self.slots[slot] != FREE {
            let id = self.slots[slot];
            if self.hashes[id as usize] == hash && is_product(self.exponents(id), a, b) {
                return Ok(id);
            }
            slot = self.slot_after(slot);
        }
        if exponents_of_product(a, b).any(|exponent| exponent > MAX_EXPONENT) {
            return Err(exponent_overflow());
        }
        let id = self.len() as TermId;
        self.exponents.extend(exponents_of_product(a, b));
        self.hashes.push(hash);
        self.slots[slot] = id;
        if 2 * self.len() > self.slots.len() {
            self.grow();
        }
        Ok(id)
    }

    /// Returns the slot at which the search for a term with this hash starts.
    fn first_slot(&self, hash: u32) -> usize {
        let slot_bits = self.slots.len().trailing_zeros();
        let spread = hash.wrapping_mul(HASH_SPREADER);
        (spread >> (u32::BITS - slot_bits)) as usize
    }

    /// Returns the next slot to look at. The first slot follows the last.
    #[inline(always)]
    fn slot_after(&self, slot: usize) -> usize {
        (slot + 1) & (self.slots.len() - 1)
    }

    /// Doubles the number of slots. Every term keeps its number.
    fn grow(&mut self) {
        self.slots = vec![FREE; 2 * self.slots.len()];
        for (id, &hash) in self.hashes.iter().enumerate() {
            let mut slot = self.first_slot(hash);
            while self.slots[slot] != FREE {
                slot = self.slot_after(slot);
            }
            self.slots[slot] = id as TermId;
        }
    }
}

#[inline]
fn exponents_of_product(a: &[u32], b: &[u32]) -> impl Iterator<Item = u32> {
    a.iter().zip(b).map(|(a, b)| a + b)
}

/// Returns whether the term is a·b. It gathers the bits that differ and never stops early, because
/// a term with the right hash is nearly always the right term.
#[inline]
fn is_product(term: &[u32], a: &[u32], b: &[u32]) -> bool {
    let pairs = exponents_of_product(a, b).zip(term);
    let differing_bits = pairs.fold(0, |bits, (wanted, found)| bits | (wanted ^ found));
    differing_bits == 0
}

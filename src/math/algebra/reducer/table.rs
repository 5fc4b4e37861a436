//! Numbers each distinct term once, so that a polynomial in the making is an array.

use crate::error::Result;
use crate::math::algebra::term::{MAX_EXPONENT, exponent_overflow};
use crate::math::random::Random;

pub type TermId = u32;

const FREE: TermId = TermId::MAX;
const FIRST_SIZE: usize = 64;

pub struct TermTable {
    variables: usize,
    exponents: Vec<u32>,
    hashes: Vec<u32>,
    /// Open addressing, at most half full.
    slots: Vec<TermId>,
    weights: Vec<u32>,
}

impl TermTable {
    pub fn new(variables: usize) -> Self {
        let mut random = Random::new(0);
        let weights = (0..variables).map(|_| random.bits() as u32 | 1).collect();
        Self {
            variables,
            exponents: Vec::new(),
            hashes: Vec::new(),
            slots: vec![FREE; FIRST_SIZE],
            weights,
        }
    }

    pub fn len(&self) -> usize {
        self.hashes.len()
    }

    #[inline]
    pub fn exponents(&self, id: TermId) -> &[u32] {
        &self.exponents[id as usize * self.variables..][..self.variables]
    }

    /// Linear in the exponents, so a product's hash is the sum of its factors' hashes.
    pub fn hash(&self, exponents: &[u32]) -> u32 {
        exponents
            .iter()
            .zip(&self.weights)
            .fold(0, |hash, (e, w)| hash.wrapping_add(e.wrapping_mul(*w)))
    }

    /// The number of the term a·b, whose hash is given.
    #[inline]
    pub fn product(&mut self, a: &[u32], b: &[u32], hash: u32) -> Result<TermId> {
        let product = || a.iter().zip(b).map(|(a, b)| a + b);
        let mut slot = self.home(hash);
        while self.slots[slot] != FREE {
            let id = self.slots[slot];
            if self.hashes[id as usize] == hash
                && product().zip(self.exponents(id)).fold(0, |bits, (a, b)| bits | (a ^ b)) == 0
            {
                return Ok(id);
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        if product().any(|exponent| exponent > MAX_EXPONENT) {
            return Err(exponent_overflow());
        }
        let id = self.len() as TermId;
        self.exponents.extend(product());
        self.hashes.push(hash);
        self.slots[slot] = id;
        if 2 * self.len() > self.slots.len() {
            self.grow();
        }
        Ok(id)
    }

    fn home(&self, hash: u32) -> usize {
        (hash.wrapping_mul(0x9e37_79b1) >> (32 - self.slots.len().trailing_zeros())) as usize
    }

    fn grow(&mut self) {
        self.slots = vec![FREE; 2 * self.slots.len()];
        for (id, &hash) in self.hashes.iter().enumerate() {
            let mut slot = self.home(hash);
            while self.slots[slot] != FREE {
                slot = (slot + 1) & (self.slots.len() - 1);
            }
            self.slots[slot] = id as TermId;
        }
    }
}

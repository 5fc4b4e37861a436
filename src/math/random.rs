//! This module draws seeded random numbers with SplitMix64. Links hold seeds, so the sequence must
//! never change.

/// The state advances by this odd number, which is about 2⁶⁴ divided by the golden ratio.
const INCREMENT: u64 = 0x9e37_79b9_7f4a_7c15;
const FIRST_MIXER: u64 = 0xbf58_476d_1ce4_e5b9;
const SECOND_MIXER: u64 = 0x94d0_49bb_1331_11eb;

/// A `Random` gives the same numbers for the same seed on every machine.
#[derive(Clone, Debug)]
pub struct Random {
    state: u64,
}

impl Random {
    /// Starts the sequence that belongs to the seed.
    pub fn new(seed: u64) -> Self {
        Self { state: seed }
    }

    /// Draws 64 random bits.
    pub fn bits(&mut self) -> u64 {
        self.state = self.state.wrapping_add(INCREMENT);
        let mut mixed = self.state;
        mixed = (mixed ^ (mixed >> 30)).wrapping_mul(FIRST_MIXER);
        mixed = (mixed ^ (mixed >> 27)).wrapping_mul(SECOND_MIXER);
        mixed ^ (mixed >> 31)
    }

    /// Draws a number from 0 to `bound - 1`.
    pub fn below(&mut self, bound: usize) -> usize {
        // The bits are read as a fraction of 2⁶⁴, and the result is that fraction of the bound.
        let scaled = u128::from(self.bits()) * bound as u128;
        (scaled >> u64::BITS) as usize
    }
}

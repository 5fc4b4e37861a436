//! This module draws random polynomials with given leading terms, in which every pair has a
//! representation.
//!
//! The powers of each variable are cut into blocks, at each exponent that some term has. Each block
//! is given a random tail, and a polynomial is the product of the blocks of its term. Any two
//! polynomials then differ by factors with coprime leading terms, which makes them a Gröbner basis.
//!
//! Links to the page hold seeds, so the order of the random draws must never change.

use crate::error::Result;
use crate::math::algebra::{Monomial, Polynomial, Ring, Term};
use crate::math::random::Random;
use crate::sorting::{sort, sort_by_key};

/// A polynomial has at most this many blocks with tails, because each one doubles its length.
const MAX_TAILS_EACH: usize = 2;

/// The coefficient of a tail is drawn from these.
const COEFFICIENTS: [i32; 5] = [1, -1, 2, -2, 3];

/// A `Block` is the power of one variable that lies between two exponents.
struct Block {
    variable: usize,
    bottom: u32,
    top: u32,
}

impl Block {
    fn is_part_of(&self, term: &Term) -> bool {
        term[self.variable] >= self.top
    }
}

/// Returns a random Gröbner basis whose polynomials have these leading terms.
pub fn sample(ring: &Ring, terms: &[Term], random: &mut Random) -> Result<Vec<Polynomial>> {
    let mut blocks = blocks_of(ring, terms);
    shuffle(&mut blocks, terms, random);

    let mut system = vec![ring.one(); terms.len()];
    let mut tail_counts = vec![0; terms.len()];
    for block in blocks {
        let users: Vec<usize> = (0..terms.len()).filter(|&k| block.is_part_of(&terms[k])).collect();
        let lead = ring.unit_term().with(block.variable, block.top - block.bottom);
        let mut factor = Polynomial::from(lead.clone());
        if users.iter().all(|&k| tail_counts[k] < MAX_TAILS_EACH) {
            factor = ring.add(&factor, &random_tail(ring, &lead, random));
            for &k in &users {
                tail_counts[k] += 1;
            }
        }
        for &k in &users {
            system[k] = ring.multiply(&system[k], &factor)?;
        }
    }
    Ok(system)
}

fn blocks_of(ring: &Ring, terms: &[Term]) -> Vec<Block> {
    let mut blocks = Vec::new();
    for variable in 0..ring.variables.len() {
        let mut cuts: Vec<u32> = terms.iter().map(|term| term[variable]).collect();
        cuts.push(0);
        sort(&mut cuts);
        cuts.dedup();
        for neighbours in cuts.windows(2) {
            blocks.push(Block { variable, bottom: neighbours[0], top: neighbours[1] });
        }
    }
    blocks
}

/// Puts the blocks in a random order, except that those in both the first and the last term come
/// first. Early blocks are given the tails, so the common factor of the ends is then worth seeing.
fn shuffle(blocks: &mut [Block], terms: &[Term], random: &mut Random) {
    // A single block must draw no key, or every later draw would change.
    if blocks.len() <= 1 {
        return;
    }
    let first = &terms[0];
    let last = &terms[terms.len() - 1];
    sort_by_key(blocks, |block| {
        let is_in_both_ends = block.is_part_of(first) && block.is_part_of(last);
        (!is_in_both_ends, random.bits())
    });
}

/// Draws a constant or a multiple of one variable, which is not 0 and is smaller than `lead`.
fn random_tail(ring: &Ring, lead: &Term, random: &mut Random) -> Polynomial {
    let variable = random.below(ring.variables.len());
    let exponent = random.below(2) as u32;
    let mut term = ring.unit_term().with(variable, exponent);
    if ring.compare(&term, lead).is_ge() {
        term = ring.unit_term();
    }
    let coefficient = ring.field.integer(COEFFICIENTS[random.below(COEFFICIENTS.len())]);
    let tail = ring.sum(vec![Monomial { coefficient, term }]);
    // The coefficient can vanish in a field of characteristic 2 or 3.
    if tail.is_zero() { ring.one() } else { tail }
}

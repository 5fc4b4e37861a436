//! Random polynomials with given leading terms, in which every pair has a representation.
//!
//! The powers of each variable are cut into blocks where some term's exponent ends. Each block is
//! given a tail, and a polynomial is the product of its term's blocks. Any two then differ by
//! factors with coprime leading terms, which makes them a Gröbner basis.

use crate::error::Result;
use crate::math::algebra::{Monomial, Polynomial, Ring, Term};
use crate::math::random::Random;
use crate::sorting::{sort, sort_by_key};

/// Each tail doubles the length of a polynomial.
const MAX_TAILS_EACH: usize = 2;

pub fn sample(ring: &Ring, terms: &[Term], random: &mut Random) -> Result<Vec<Polynomial>> {
    let mut blocks = Vec::new();
    for x in 0..ring.variables.len() {
        let mut cuts: Vec<u32> = terms.iter().map(|term| term[x]).chain([0]).collect();
        sort(&mut cuts);
        cuts.dedup();
        blocks.extend(cuts.windows(2).map(|cut| (x, cut[0], cut[1])));
    }
    let users =
        |(x, _, top): (usize, u32, u32)| (0..terms.len()).filter(move |&k| terms[k][x] >= top);
    // A block in both ends comes first, so that their common factor is worth seeing.
    // A single block draws no key: links hold seeds, so what is drawn must never change.
    if blocks.len() > 1 {
        sort_by_key(&mut blocks, |&(x, _, top)| {
            (terms[0][x].min(terms[terms.len() - 1][x]) < top, random.bits())
        });
    }

    let mut system = vec![ring.one(); terms.len()];
    let mut tails = vec![0; terms.len()];
    for block @ (x, bottom, top) in blocks {
        let lead = ring.unit_term().with(x, top - bottom);
        let mut factor = Polynomial::from(lead.clone());
        if users(block).all(|k| tails[k] < MAX_TAILS_EACH) {
            factor = ring.add(&factor, &tail(ring, &lead, random));
            users(block).for_each(|k| tails[k] += 1);
        }
        for k in users(block) {
            system[k] = ring.multiply(&system[k], &factor)?;
        }
    }
    Ok(system)
}

fn tail(ring: &Ring, lead: &Term, random: &mut Random) -> Polynomial {
    let term = ring.unit_term().with(random.below(ring.variables.len()), random.below(2) as u32);
    let term = if ring.compare(&term, lead).is_lt() { term } else { ring.unit_term() };
    let drawn = ring.sum(vec![Monomial {
        coefficient: ring.field.integer([1, -1, 2, -2, 3][random.below(5)]),
        term,
    }]);
    if drawn.is_zero() { ring.one() } else { drawn }
}

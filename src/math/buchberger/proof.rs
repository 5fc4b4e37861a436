//! This module builds the representation of a settled pair, which proves that it was rightly
//! settled.
//!
//! A record keeps only the outcome of each pair, so the representation is built on demand, in the
//! way that the outcome promises. A reduction is carried out again. A skip follows the proof of its
//! criterion, which for a chain needs the representations of both links first.

use super::{Outcome, Pair, Record};
use crate::error::{Error, Result};
use crate::limits::MAX_PROOF_DEPTH;
use crate::math::algebra::{Division, Representation, cofactor, gcd};
use crate::math::budget::Budget;
use crate::math::criteria::{by_cofactors, chain_multipliers};
use std::collections::HashMap;

/// Returns a representation of the pair's S-polynomial, after multiplying it out and comparing it
/// with the lcm. That of a discarded pair may use polynomials that came later.
pub fn representation(record: &Record, pair: Pair, budget: &mut Budget) -> Result<Representation> {
    let mut prover = Prover { record, budget, proved: HashMap::new() };
    let found = prover.prove(pair, 0)?;
    let polynomials = record.polynomials();
    for (k, multiplier) in found.parts() {
        let multiplication_work = multiplier.work().saturating_mul(polynomials[k].term_count());
        budget.spend(multiplication_work)?;
    }
    if !found.represents(&record.ring, polynomials, pair.i, pair.j)? {
        return Err(Error::unverified());
    }
    Ok(found)
}

struct Prover<'a> {
    record: &'a Record,
    budget: &'a mut Budget,
    /// Chains share their links, so each representation is kept once it is built.
    proved: HashMap<Pair, Representation>,
}

impl Prover<'_> {
    /// Builds the representation of a pair that lies `depth` chains below the one asked for.
    fn prove(&mut self, pair: Pair, depth: usize) -> Result<Representation> {
        if let Some(proved) = self.proved.get(&pair) {
            return Ok(proved.clone());
        }
        if depth > MAX_PROOF_DEPTH {
            let message = format!("Its chains nest past the limit of {MAX_PROOF_DEPTH} deep.");
            return Err(Error::limit(message));
        }
        let Some(event) = self.record.now().settled_at(pair) else {
            let message =
                format!("It rests on the pair {pair}, which the run has not yet settled.");
            return Err(Error::limit(message));
        };
        let found = match self.record.events()[event].outcome {
            Outcome::Coprime => self.by_coprime_criterion(pair),
            Outcome::Extended { .. } => self.by_extended_criterion(pair)?,
            Outcome::Chain { via } | Outcome::Discarded { via, .. } => {
                self.by_chain([pair.i, via, pair.j], depth)?
            }
            Outcome::Zero | Outcome::New => self.by_division(pair, event)?,
        };
        self.proved.insert(pair, found.clone());
        Ok(found)
    }

    fn by_coprime_criterion(&self, pair: Pair) -> Representation {
        let f = &self.record.polynomials()[pair.i];
        let g = &self.record.polynomials()[pair.j];
        by_cofactors(&self.record.ring, [(pair.i, f), (pair.j, g)])
    }

    /// Divides both polynomials by their gcd, which leaves cofactors with coprime leading terms.
    fn by_extended_criterion(&mut self, pair: Pair) -> Result<Representation> {
        let ring = &self.record.ring;
        let f = &self.record.polynomials()[pair.i];
        let g = &self.record.polynomials()[pair.j];
        let common = gcd(ring, f, g, self.budget)?;
        let f_cofactor = cofactor(ring, f, &common, self.budget)?;
        let g_cofactor = cofactor(ring, g, &common, self.budget)?;
        Ok(by_cofactors(ring, [(pair.i, &f_cofactor), (pair.j, &g_cofactor)]))
    }

    /// Multiplies the representation of each link up to the lcm of the ends, and adds the two.
    fn by_chain(&mut self, path: [usize; 3], depth: usize) -> Result<Representation> {
        let record = self.record;
        let ring = &record.ring;
        let leads = path.map(|k| record.lt(k));
        let multipliers = chain_multipliers(&leads)?;
        let mut parts = Vec::new();
        for (link, multiplier) in path.windows(2).zip(multipliers) {
            let of_link = self.prove(Pair::new(link[0], link[1]), depth + 1)?;
            let multiplier = multiplier.into();
            for (k, h) in of_link.parts() {
                self.budget.spend(h.work())?;
                let mut part = ring.shift(h, &multiplier)?;
                // A pair lists its lower index first, and S(g, f) = −S(f, g).
                if link[0] > link[1] {
                    part = ring.negate(&part);
                }
                parts.push((k, part));
            }
        }
        Ok(Representation::collect(ring, parts))
    }

    /// Repeats the division of this event, by the polynomials that the list had at the time.
    fn by_division(&mut self, pair: Pair, event: usize) -> Result<Representation> {
        let record = self.record;
        let ring = &record.ring;
        let divisors = record.after(event).polynomials();
        let s_polynomial = record.s_polynomial(pair)?;
        let division = Division::new(ring, s_polynomial, divisors).finish(self.budget)?;
        let quotients = division.quotients();
        let remainder = division.rest();
        if remainder.is_zero() {
            return Ok(quotients);
        }
        // The remainder is a constant times the polynomial that this event appended.
        let new = divisors.len();
        let constant = ring.field.divide(remainder.lc(), record.polynomials()[new].lc());
        let last_part = Representation::collect(ring, [(new, ring.constant(constant))]);
        Ok(quotients.plus(ring, last_part))
    }
}

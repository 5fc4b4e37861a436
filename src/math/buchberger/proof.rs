//! The representation of a settled pair, built the way that its outcome promises.

use super::{Outcome, Pair, Record};
use crate::error::{Error, Result};
use crate::math::algebra::{Division, Polynomial, Representation, cofactor, gcd};
use crate::math::budget::Budget;
use crate::math::criteria::{by_cofactors, chain_multipliers};
use std::collections::HashMap;

const MAX_DEPTH: usize = 200;

/// It has been multiplied out and compared with the lcm. That of a discarded pair may use
/// polynomials that came later.
pub fn representation(record: &Record, pair: Pair, budget: &mut Budget) -> Result<Representation> {
    let found = Prover { record, budget, known: HashMap::new() }.prove(pair, 0)?;
    for (k, h) in found.parts() {
        budget.spend(h.work().saturating_mul(record.polynomials()[k].term_count()))?;
    }
    let is_sound = found.represents(&record.ring, record.polynomials(), pair.i, pair.j)?;
    is_sound.then_some(found).ok_or_else(Error::unverified)
}

struct Prover<'a> {
    record: &'a Record,
    budget: &'a mut Budget,
    known: HashMap<Pair, Representation>,
}

impl Prover<'_> {
    fn prove(&mut self, pair: Pair, depth: usize) -> Result<Representation> {
        if let Some(known) = self.known.get(&pair) {
            return Ok(known.clone());
        } else if depth > MAX_DEPTH {
            return Err(Error::limit(format!(
                "Its chains nest past the limit of {MAX_DEPTH} deep."
            )));
        }
        let (record, ring) = (self.record, &self.record.ring);
        let index = record.now().settled_at(pair).ok_or_else(|| {
            Error::limit(format!("It rests on the pair {pair}, which the run has not yet settled."))
        })?;
        let [f, g] = [pair.i, pair.j].map(|k| &record.polynomials()[k]);
        let found = match record.events()[index].outcome {
            Outcome::Coprime => by_cofactors(ring, [(pair.i, f), (pair.j, g)]),
            Outcome::Extended { .. } => {
                let common = gcd(ring, f, g, self.budget)?;
                let a = cofactor(ring, f, &common, self.budget)?;
                by_cofactors(
                    ring,
                    [(pair.i, &a), (pair.j, &cofactor(ring, g, &common, self.budget)?)],
                )
            }
            Outcome::Chain { via } | Outcome::Discarded { via, .. } => {
                self.through([pair.i, via, pair.j], depth)?
            }
            // With the new polynomial in the list, the same division goes on to 0.
            Outcome::Zero | Outcome::New => {
                let before = record.after(index).polynomials();
                let division =
                    Division::new(ring, record.s_polynomial(pair)?, before).finish(self.budget)?;
                let (quotients, rest) = (division.quotients(), division.rest());
                let last = (!rest.is_zero()).then(|| {
                    (
                        before.len(),
                        ring.constant(
                            ring.field.divide(rest.lc(), record.polynomials()[before.len()].lc()),
                        ),
                    )
                });
                Representation::collect(
                    ring,
                    quotients.parts().map(|(k, h)| (k, h.clone())).chain(last),
                )
            }
        };
        self.known.insert(pair, found.clone());
        Ok(found)
    }

    fn through(&mut self, path: [usize; 3], depth: usize) -> Result<Representation> {
        let (record, ring) = (self.record, &self.record.ring);
        let mut parts: Vec<(usize, Polynomial)> = Vec::new();
        for (link, by) in path.windows(2).zip(chain_multipliers(&path.map(|k| record.lt(k)))?) {
            for (k, h) in self.prove(Pair::new(link[0], link[1]), depth + 1)?.parts() {
                self.budget.spend(h.work())?;
                let part = ring.shift(h, &by.clone().into())?;
                parts.push((k, if link[0] < link[1] { part } else { ring.negate(&part) }));
            }
        }
        Ok(Representation::collect(ring, parts))
    }
}

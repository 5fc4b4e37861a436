//! These proofs and counterexamples play the verdicts of the Criteria view, on polynomials with the
//! user's leading terms. Every identity is multiplied out before its beat is made.
//!
//! Each file adds the beats of one part of an argument to a `Proof`.

mod chain;
mod coprime;
mod counterexample;
mod extended;
mod opening;
mod own;
mod ratio;
mod sets;
mod stages;

pub use own::of_own;
pub use sets::of_set;

use crate::error::{Error, Result, verified};
use crate::math::algebra::{Representation, Ring, Term};
use crate::math::budget::Budget;
use crate::math::criteria::{Promise, Verdict, judge, specimen};
use crate::show::picture::{Ink, Key, Look, Marker};
use crate::show::stage::{Proof, Script, formula_card};
use crate::show::text::{Text, Tone, f, math, s, say, t};

/// Shows why the chain condition holds or fails for these terms among `size` polynomials.
pub fn of_chain(ring: &Ring, terms: &[Term], size: usize, budget: &mut Budget) -> Result<Script> {
    let mut proof = Proof::new(ring, Vec::new());
    match judge(ring, terms, size)? {
        Verdict::NotSettled => {
            return Err(Error::input(
                "These theorems do not settle this chain, so there is no argument to show.",
            ));
        }
        Verdict::Fails(example) => {
            proof.list = example.system.clone();
            proof.open(&whole(terms.len()))?;
            proof.refute(&example, budget)?;
        }
        Verdict::Holds(Promise::Coprime) => {
            proof.list = specimen::with_tails(ring, terms, 0, terms.len() - 1);
            proof.keep_promise(&Promise::Coprime, &[], budget)?;
        }
        Verdict::Holds(promise) => {
            let is_extended = promise == Promise::Extended;
            let linked = specimen::linked(ring, terms, is_extended, budget)?;
            proof.list = linked.list;
            proof.keep_promise(&promise, &linked.links, budget)?;
            if is_extended {
                proof.spoil(terms, budget)?;
            }
        }
    }
    Ok(proof.finish())
}

/// Returns the path that visits all of so many polynomials in their order.
fn whole(count: usize) -> Vec<usize> {
    (0..count).collect()
}

impl Proof<'_> {
    /// Proves that the ends of the list can be skipped, from the representations of its neighbours.
    fn keep_promise(
        &mut self,
        promise: &Promise,
        links: &[Representation],
        budget: &mut Budget,
    ) -> Result<()> {
        let path = whole(self.list.len());
        match promise {
            Promise::Coprime => {
                self.set_goal(&path);
                self.coprime(0, path.len() - 1)
            }
            Promise::Chain => {
                self.open(&path)?;
                self.chain(links)
            }
            Promise::Stages(steps) => {
                self.set_goal(&path);
                self.stages(steps)
            }
            Promise::Extended => {
                self.open(&path)?;
                self.extended(links, budget)
            }
        }
    }

    /// Returns the two multiples that define the S-polynomial of a pair.
    fn pair_sum(&self, i: usize, j: usize) -> Representation {
        Representation::of_pair(self.ring, &self.list, i, j)
    }

    /// Marks a leading term with its name, such as t₁.
    fn lead(&self, k: usize, look: Look) -> Marker {
        Marker {
            member: Some(k),
            ..Marker::new(Key::Lead(k), &self.term(k), t(k), Ink::Plain, look)
        }
    }

    /// Marks the leading term of each product in a sum.
    fn products(&self, sum: &Representation, ink: Ink) -> Result<Vec<Marker>> {
        let mut markers = Vec::new();
        for (k, multiplier) in sum.parts() {
            let term = multiplier.lt().times(&self.term(k))?;
            let key = Key::Multiple(k, self.ring.term_text(&term));
            let marker = Marker::new(key, &term, f(k), ink, Look::Solid);
            markers.push(Marker {
                member: Some(k),
                tag: self.product_name(multiplier, k),
                ..marker
            });
        }
        Ok(markers)
    }

    /// Ends a proof with the pair's representation, in which each product is smaller than the lcm.
    fn conclude(
        &mut self,
        tone: Tone,
        [i, j]: [usize; 2],
        sum: &Representation,
        sentence: Text,
    ) -> Result<()> {
        verified(sum.represents(self.ring, &self.list, i, j)?)?;
        let mut picture = self.below(&self.lcm(i, j));
        picture.markers.extend(self.products(sum, Ink::New)?);
        picture.caption = match sum.parts().count() {
            0 => "Here everything has cancelled".into(),
            _ => "Each marker is where a product of the sum leads".into(),
        };
        let card = formula_card([math![s(i, j), '=', self.math().representation(sum)]]);
        self.tell(tone, say!("So {} can be skipped", s(i, j)), sentence, picture, vec![card]);
        Ok(())
    }
}

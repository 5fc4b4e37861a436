//! Why a whole set of leading terms spares every pair, or the system that shows it does not.

use super::{Proof, specimen, verified};
use crate::error::{Error, Result};
use crate::math::algebra::{Polynomial, Ring, Term};
use crate::math::budget::Budget;
use crate::math::criteria::sets::{SetClause, SetCounterexample, SetVerdict, set_clause};
use crate::math::criteria::{Closure, Pair, Step};
use crate::show::criteria::set::tone;
use crate::show::stage::Draft;
use crate::show::stage::calculation::{Calculation, Dividend, SHORT, lowest_divisor};
use crate::show::stage::pair::corners;
use crate::show::text::{Card, Text, Tone, counted, f, listed, s, say, t};

const MAX_STEPS_PLAYED: usize = 5;

/// The pairs that are not coprime, or if they are many, the hardest and those that it rests on.
fn worth_playing(closure: &Closure) -> Result<Vec<Step>> {
    let others =
        Vec::from_iter(closure.steps.iter().filter(|step| tone(step) != Tone::Coprime).cloned());
    if (1..=MAX_STEPS_PLAYED).contains(&others.len()) {
        return Ok(others);
    }
    let hardest = closure.steps.iter().max_by_key(|step| tone(step));
    hardest.and_then(|step| closure.steps_to(step.pair())).ok_or_else(Error::unverified)
}

impl<'a> Proof<'a> {
    /// `known` are the pairs that reduce to 0.
    pub fn of_set(
        ring: &'a Ring,
        terms: &[Term],
        known: &[Pair],
        budget: &mut Budget,
    ) -> Result<Self> {
        let mut proof = Self::new(ring, terms.iter().cloned().map(Into::into).collect());
        let other = Pair::among(terms.len()).find(|pair| !known.contains(pair));
        let verdict = SetVerdict::of(ring, terms, known)?;
        let clause = set_clause(terms, known.first().copied()).filter(|_| known.len() < 2);
        let survey = |proof: &mut Self, title: &str, sentence| {
            proof.tell(Tone::Plain, title, sentence, corners(&proof.list), Vec::new())
        };
        match (clause, other) {
            (Some(SetClause::Constant(k)), _) => {
                let sentence = say!(
                    "{} is a constant, and 1 divides every {term}. So every division ends in 0, whatever the other polynomials are.",
                    f(k)
                );
                survey(&mut proof, "Every square is shaded", sentence);
            }
            (_, None) => {
                survey(&mut proof, "There is no other pair", "So nothing is left to skip.".into())
            }
            (Some(SetClause::Coprime), Some(Pair { i, j })) => {
                proof.list = specimen::with_tails(ring, terms, i, j);
                survey(
                    &mut proof,
                    "Each pair to skip is coprime",
                    say!("One argument serves them all. Here it is for {}.", s(i, j)),
                );
                proof.coprime(i, j)?;
            }
            (Some(SetClause::Divides { divisor, multiple }), Some(_)) => {
                let k = (0..terms.len())
                    .find(|k| ![divisor, multiple].contains(k))
                    .ok_or_else(Error::unverified)?;
                proof.list = specimen::with_tails(ring, terms, divisor, k);
                let sentence = say!(
                    "The pairs without {} are coprime. Since {} divides {}, each other pair to skip has a chain through {}. Here is one of each kind.",
                    f(multiple),
                    t(divisor),
                    t(multiple),
                    f(divisor),
                );
                survey(&mut proof, "Two kinds of pair", sentence);
                proof.coprime(divisor, k)?;
                proof.stages(&[Step::along(vec![multiple, divisor, k])])?;
            }
            (None, _) if verdict.holds() => {
                let (count, steps) =
                    (verdict.closure.steps.len(), worth_playing(&verdict.closure)?);
                let sentence = say!(
                    "Suppose that the marked pairs reduce to 0, as they do here. That leaves {}. The next lines settle {}.",
                    counted(count, "pair"),
                    listed(steps.iter().map(|step| step.pair().to_string()))
                );
                proof.list = specimen::linked(ring, terms, true, budget)?.0;
                survey(&mut proof, "The other pairs follow", sentence);
                proof.stages(&steps)?;
            }
            (None, _) => {
                let example = verdict.counterexample.ok_or_else(|| Error::input("No small counterexample was found for these terms, so there is none to show."))?;
                proof.refute_set(&example, budget)?;
            }
        }
        Ok(proof)
    }

    fn refute_set(&mut self, example: &SetCounterexample, budget: &mut Budget) -> Result<()> {
        let Pair { i, j } = example.pair;
        self.list = example.system.clone();
        let known =
            (!example.quotients.is_empty()).then_some(", and every marked pair reduces to 0");
        let sentence =
            say!("These polynomials have the same leading {terms}{}. Watch {}.", known, s(i, j));
        self.tell(Tone::Plain, "A counterexample", sentence, corners(&self.list), Vec::new());
        verified(self.divide_out(example.pair, Vec::new(), budget)? == example.remainder)
    }

    /// Plays the division of a pair that leaves a remainder, and returns that.
    pub(super) fn divide_out(
        &mut self,
        pair @ Pair { i, j }: Pair,
        cards: Vec<Card>,
        budget: &mut Budget,
    ) -> Result<Polynomial> {
        let sentence = say!(
            "This remainder is in the ideal, and no leading {term} divides its own. So the list is no Gröbner basis, and {} cannot be skipped.",
            s(i, j)
        );
        let (last, remainder) = self.play_division(pair, sentence, budget)?;
        verified(!remainder.is_zero())?;
        let title = "It has fallen off the staircase".into();
        self.add(Draft { tone: Tone::Fails, title, cards, ..last });
        Ok(remainder)
    }

    /// Plays the lines of a pair's division. It returns the remainder, after a last beat that shows
    /// it with this sentence, which the caller is to complete and add.
    pub(super) fn play_division(
        &mut self,
        pair: Pair,
        sentence: Text,
        budget: &mut Budget,
    ) -> Result<(Draft, Polynomial)> {
        let list = self.list.clone();
        let mut calculation = Calculation::new(self.ring, &list, Dividend::Pair(pair))?;
        let total = calculation.finished(&lowest_divisor, budget)?.steps().len();
        calculation.replay(&lowest_divisor, total, total, budget)?;
        let shown = if total <= SHORT { calculation.prelude() + total } else { 1 };
        for beat in 1..=shown {
            self.add(calculation.draft(beat));
        }
        Ok((calculation.standing(total, sentence), calculation.rest(total).clone()))
    }
}

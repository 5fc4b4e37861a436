//! This proof shows why a whole set of leading terms spares every pair, or plays the system that
//! shows that it does not.

use crate::error::{Error, Result, verified};
use crate::math::algebra::{Polynomial, Ring, Term};
use crate::math::budget::Budget;
use crate::math::criteria::sets::{SetClause, SetCounterexample, SetVerdict, set_clause};
use crate::math::criteria::{Closure, Pair, Step, specimen};
use crate::show::criteria::set::tone;
use crate::show::stage::{Calculation, Dividend, Draft, Proof, SHORT, Script, lowest_divisor};
use crate::show::text::{Card, Text, Tone, counted, f, listed, s, say, t};

const MOST_STEPS_PLAYED: usize = 5;

/// Plays the verdict on a set of terms, given the pairs that are `known` to reduce to 0.
pub fn of_set(ring: &Ring, terms: &[Term], known: &[Pair], budget: &mut Budget) -> Result<Script> {
    let mut proof = Proof::new(ring, terms.iter().cloned().map(Into::into).collect());
    let unknown = Pair::among(terms.len()).find(|pair| !known.contains(pair));
    let verdict = SetVerdict::of(ring, terms, known)?;
    let clause = if known.len() < 2 { set_clause(terms, known.first().copied()) } else { None };
    match (clause, unknown) {
        (Some(SetClause::Constant(k)), _) => {
            let sentence = say!(
                "{} is a constant, and 1 divides every {term}. So every division ends in 0, whatever the other polynomials are.",
                f(k)
            );
            proof.survey("Every square is shaded", sentence);
        }
        (_, None) => proof.survey("There is no other pair", "So nothing is left to skip.".into()),
        (Some(SetClause::Coprime), Some(Pair { i, j })) => {
            proof.list = specimen::with_tails(ring, terms, i, j);
            let sentence = say!("One argument serves them all. Here it is for {}.", s(i, j));
            proof.survey("Each pair to skip is coprime", sentence);
            proof.coprime(i, j)?;
        }
        (Some(SetClause::Divides { divisor, multiple }), Some(_)) => {
            proof.two_kinds(terms, divisor, multiple)?;
        }
        (None, _) if verdict.holds() => {
            proof.list = specimen::linked(ring, terms, true, budget)?.list;
            proof.others_follow(&verdict.closure)?;
        }
        (None, _) => {
            let Some(example) = verdict.counterexample else {
                return Err(Error::input(
                    "No small counterexample was found for these terms, so there is none to show.",
                ));
            };
            proof.refute_set(&example, budget)?;
        }
    }
    Ok(proof.finish())
}

/// Chooses the pairs that are not coprime. If those are many, it chooses the hardest and what that rests on.
fn worth_playing(closure: &Closure) -> Result<Vec<Step>> {
    let others: Vec<Step> =
        closure.steps.iter().filter(|step| tone(step) != Tone::Coprime).cloned().collect();
    if (1..=MOST_STEPS_PLAYED).contains(&others.len()) {
        return Ok(others);
    }
    let hardest = closure.steps.iter().max_by_key(|step| tone(step));
    hardest.and_then(|step| closure.steps_to(step.pair())).ok_or_else(Error::unverified)
}

impl Proof<'_> {
    fn survey(&mut self, title: &str, sentence: Text) {
        self.tell(Tone::Plain, title, sentence, self.corners(), Vec::new());
    }

    /// Plays the case in which one leading term divides another, and all the rest are coprime.
    fn two_kinds(&mut self, terms: &[Term], divisor: usize, multiple: usize) -> Result<()> {
        let other = (0..terms.len())
            .find(|&k| k != divisor && k != multiple)
            .ok_or_else(Error::unverified)?;
        self.list = specimen::with_tails(self.ring, terms, divisor, other);
        let sentence = say!(
            "The pairs without {} are coprime. Since {} divides {}, each other pair to skip has a chain through {}. Here is one of each kind.",
            f(multiple),
            t(divisor),
            t(multiple),
            f(divisor),
        );
        self.survey("Two kinds of pair", sentence);
        self.coprime(divisor, other)?;
        self.stages(&[Step::along(vec![multiple, divisor, other])])
    }

    fn others_follow(&mut self, closure: &Closure) -> Result<()> {
        let steps = worth_playing(closure)?;
        let sentence = say!(
            "Suppose that the marked pairs reduce to 0, as they do here. That leaves {}. The next lines settle {}.",
            counted(closure.steps.len(), "pair"),
            listed(steps.iter().map(|step| step.pair().to_string()))
        );
        self.survey("The other pairs follow", sentence);
        self.stages(&steps)
    }

    fn refute_set(&mut self, example: &SetCounterexample, budget: &mut Budget) -> Result<()> {
        let Pair { i, j } = example.pair;
        self.list = example.system.clone();
        let known =
            if example.quotients.is_empty() { "" } else { ", and every marked pair reduces to 0" };
        let sentence =
            say!("These polynomials have the same leading {terms}{}. Watch {}.", known, s(i, j));
        self.survey("A counterexample", sentence);
        verified(self.divide_out(example.pair, Vec::new(), budget)? == example.remainder)
    }

    /// Plays the division of a pair that leaves a remainder, and returns that remainder.
    pub(super) fn divide_out(
        &mut self,
        pair: Pair,
        cards: Vec<Card>,
        budget: &mut Budget,
    ) -> Result<Polynomial> {
        let sentence = say!(
            "This remainder is in the ideal, and no leading {term} divides its own. So the list is no Gröbner basis, and {} cannot be skipped.",
            s(pair.i, pair.j)
        );
        let last = self.play_division(pair, sentence, budget)?;
        let remainder = last.current.clone().unwrap_or_default();
        verified(!remainder.is_zero())?;
        self.add(Draft {
            tone: Tone::Fails,
            title: "It has fallen off the staircase".into(),
            cards,
            ..last
        });
        Ok(remainder)
    }

    /// Adds the lines of a pair's division. It returns a draft of the remainder with this sentence,
    /// which the caller is to complete and add.
    pub(super) fn play_division(
        &mut self,
        pair: Pair,
        sentence: Text,
        budget: &mut Budget,
    ) -> Result<Draft> {
        let list = self.list.clone();
        let mut calculation = Calculation::new(self.ring, &list, Dividend::Pair(pair))?;
        let total = calculation.finished(&lowest_divisor, budget)?.steps().len();
        calculation.replay(&lowest_divisor, total, total, budget)?;
        let shown = if total <= SHORT { calculation.prelude() + total } else { 1 };
        for beat in 1..=shown {
            self.add(calculation.draft(beat));
        }
        Ok(calculation.standing(total, sentence))
    }
}

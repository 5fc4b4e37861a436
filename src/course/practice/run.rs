//! A run that a student drives. It goes on from their answers, and every answer is judged first.

use super::{Reached, RemainderFault, SkipFault, division_reaching};
use crate::error::{Error, Optional, Result};
use crate::math::algebra::{Division, Polynomial, Search, find_representation};
use crate::math::buchberger::skip::{self, Standing};
use crate::math::buchberger::{Criteria, Outcome, Pair, Record, Reduction, Run, Settings, Waiting};
use crate::math::budget::Budget;

/// Work, not time, so that answers in a link are judged alike on every machine.
/// The work allowed for judging one answer.
pub const WORK: u64 = 30_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Skip {
    Coprime,
    Chain { via: usize },
    Extended { via: usize },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Move {
    Skip(Skip),
    Remainder(Polynomial),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Judged {
    Right,
    WrongSkip(Skip, SkipFault),
    WrongRemainder(RemainderFault),
    /// Neither confirmed nor ruled out within the budget.
    Undecided,
}

#[derive(Clone)]
pub struct Practice {
    pub record: Record,
}

impl Practice {
    pub fn check_waiting(&self, pair: Pair) -> Result<()> {
        let now = self.record.now();
        if pair.i < pair.j && pair.j < now.known && now.settled_at(pair).is_none() {
            Ok(())
        } else {
            Err(Error::input(format!("The pair {pair} is not waiting.")))
        }
    }

    /// Settles the pair if the move is right, and changes nothing if not.
    pub fn play(&mut self, pair: Pair, played: &Move) -> Result<Judged> {
        self.check_waiting(pair)?;
        match played {
            Move::Remainder(remainder) => self.reduce(pair, remainder),
            &Move::Skip(claim) => Ok(match self.allowed(pair, claim)? {
                Ok(outcome) => {
                    self.record.skip(pair, outcome);
                    Judged::Right
                }
                Err(fault) => Judged::WrongSkip(claim, fault),
            }),
        }
    }

    /// What the algorithm would do with this pair.
    pub fn solution(&self, pair: Pair) -> Result<Move> {
        Ok(match skip::find(self.record.now(), pair, Criteria::Extended) {
            Some(Outcome::Chain { via }) => Move::Skip(Skip::Chain { via }),
            Some(Outcome::Extended { via }) => Move::Skip(Skip::Extended { via }),
            Some(_) => Move::Skip(Skip::Coprime),
            None => Move::Remainder(self.division(pair)?.rest().clone()),
        })
    }

    /// The textbook's division of the pair's S-polynomial.
    pub fn division(&self, pair: Pair) -> Result<Division<'_>> {
        let record = &self.record;
        Division::new(&record.ring, record.s_polynomial(pair)?, record.polynomials())
            .finish(&mut Budget::of_work(WORK))
            .unless_cut_short()?
            .ok_or_else(|| Error::limit("This division is too long to practise on."))
    }

    fn allowed(&self, pair: Pair, claim: Skip) -> Result<Result<Outcome, SkipFault>> {
        let now = self.record.now();
        let (Skip::Chain { via } | Skip::Extended { via }) = claim else {
            let is_coprime = skip::is_coprime(now, pair);
            return Ok(is_coprime.then_some(Outcome::Coprime).ok_or(SkipFault::NotCoprime));
        };
        if via >= now.known || pair.contains(via) {
            return Ok(Err(SkipFault::NoMiddle));
        }
        // A chain meets the extended criterion too, and asks less of its links.
        let as_chain = skip::chains(now, pair).find(|&(k, _)| k == via);
        let as_extension = skip::extensions(now, pair).find(|&(k, _)| k == via);
        Ok(match (as_chain, as_extension.filter(|_| claim == Skip::Extended { via })) {
            (Some((_, Standing::Ready)), _) => Ok(Outcome::Chain { via }),
            (_, Some((_, Standing::Ready))) => Ok(Outcome::Extended { via }),
            (_, Some((_, Standing::Outsider { .. }))) if self.links_keep_to_three(pair, via)? => {
                Ok(Outcome::Extended { via })
            }
            (Some((_, standing)), _) | (_, Some((_, standing))) => Err(SkipFault::Links(standing)),
            (None, None) => Err(SkipFault::Unmet),
        })
    }

    /// The student's divisions may have used fewer polynomials than those that confirmed them.
    fn links_keep_to_three(&self, pair: Pair, via: usize) -> Result<bool> {
        let three = [pair.i, via, pair.j].map(|k| self.record.polynomials()[k].clone());
        let holds = |k: usize| -> Result<bool> {
            let budget = &mut Budget::of_work(WORK);
            let search = find_representation(&self.record.ring, &three, k, k + 1, budget)?;
            Ok(matches!(search, Search::Found(_)))
        };
        Ok(holds(0)? && holds(1)?)
    }

    fn reduce(&mut self, pair: Pair, remainder: &Polynomial) -> Result<Judged> {
        let (record, ring) = (&self.record, &self.record.ring);
        let further = Division::new(ring, remainder.clone(), record.polynomials());
        if let Some((target, divisor)) = further.target().zip(further.fitting().next()) {
            let term = target.term.clone();
            return Ok(Judged::WrongRemainder(RemainderFault::Unfinished { term, divisor }));
        }
        let s = record.s_polynomial(pair)?;
        match division_reaching(ring, &s, record.polynomials(), remainder, WORK) {
            Reached::By(lines) => {
                let mut reduction = Reduction::new(pair, Waiting::new(record, pair).sugar);
                for (divisor, multiplier) in lines {
                    reduction.note_step(record, divisor, multiplier.degree());
                }
                self.record.reduce(reduction, record.scaled(remainder))?;
                Ok(Judged::Right)
            }
            ruled_out => {
                let is_outside = self.is_outside_ideal(remainder).unless_cut_short()? == Some(true);
                let has_its_terms =
                    |division: Division| division.rest().terms().eq(remainder.terms());
                Ok(match ruled_out {
                    Reached::Undecided if !is_outside => Judged::Undecided,
                    _ if self.division(pair).unless_cut_short()?.is_some_and(has_its_terms) => {
                        Judged::WrongRemainder(RemainderFault::Coefficients)
                    }
                    _ if is_outside => Judged::WrongRemainder(RemainderFault::OutsideIdeal),
                    _ => Judged::WrongRemainder(RemainderFault::Unreachable),
                })
            }
        }
    }

    fn is_outside_ideal(&self, f: &Polynomial) -> Result<bool> {
        let (ring, budget) = (&self.record.ring, &mut Budget::of_work(WORK));
        let mut run = Run::new(ring.clone(), self.record.given().to_vec(), Settings::FASTEST);
        let basis = run.finish(budget)?.polynomials();
        Ok(!Division::new(ring, f.clone(), &basis).finish(budget)?.rest().is_zero())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::algebra::fault;
    use crate::read::{Overrides, read_system};

    #[test]
    fn a_failed_check_is_a_bug_and_not_the_students_mistake() {
        // Both links are divided by w, so the skip needs a search among the other three.
        let text = "w, w*x + w, w*y + w, w*z + w";
        let given = read_system(text, Overrides::default()).unwrap();
        let mut practice = Practice { record: Record::new(given.ring, given.polynomials) };
        for link in [Pair::new(1, 3), Pair::new(2, 3)] {
            let remainder = practice.division(link).unwrap().rest().clone();
            assert_eq!(practice.play(link, &Move::Remainder(remainder)), Ok(Judged::Right));
        }
        let skip =
            || practice.clone().play(Pair::new(1, 2), &Move::Skip(Skip::Extended { via: 3 }));
        assert_eq!(skip(), Ok(Judged::Right));
        assert_eq!(fault::with_wrong_sums(skip), Err(Error::unverified()));
    }
}

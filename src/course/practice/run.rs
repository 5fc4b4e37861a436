//! In practice, a student drives a run of Buchberger's algorithm. Each answer is judged first, and the
//! run goes on from the student's own answer if it is right.

use super::{Cancellable, Reached, RemainderFault, SkipFault, division_reaching};
use crate::error::{Error, Optional, Result};
use crate::limits::MAX_PRACTICE_WORK;
use crate::math::algebra::{Division, Polynomial, Search, find_representation};
use crate::math::buchberger::skip::{self, Standing};
use crate::math::buchberger::{Criteria, Outcome, Pair, Record, Reduction, Run, Settings, Waiting};
use crate::math::budget::Budget;

/// A `Skip` is a reason for skipping a pair. `via` is the index of the middle polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Skip {
    Coprime,
    Chain { via: usize },
    Extended { via: usize },
}

/// A `Move` is what a student does with a pair: skip it, or give the remainder of its S-polynomial.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Move {
    Skip(Skip),
    Remainder(Polynomial),
}

/// `Judged` is the verdict on a move.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Judged {
    Right,
    WrongSkip(Skip, SkipFault),
    WrongRemainder(RemainderFault),
    /// The move was neither confirmed nor ruled out within the budget.
    Undecided,
}

/// A `Practice` is a run that consists of the student's right moves so far.
#[derive(Clone)]
pub struct Practice {
    pub record: Record,
}

impl Practice {
    /// Fails unless the pair belongs to the list and is still waiting.
    pub fn check_waiting(&self, pair: Pair) -> Result<()> {
        let now = self.record.now();
        if pair.i < pair.j && pair.j < now.known && now.settled_at(pair).is_none() {
            Ok(())
        } else {
            Err(Error::input(format!("The pair {pair} is not waiting.")))
        }
    }

    /// Judges a move. A right move is added to the run, and any other changes nothing.
    pub fn play(&mut self, pair: Pair, played: &Move) -> Result<Judged> {
        self.check_waiting(pair)?;
        match played {
            Move::Remainder(remainder) => self.reduce(pair, remainder),
            Move::Skip(claim) => self.skip(pair, *claim),
        }
    }

    /// Returns the move that the algorithm would make with this pair.
    pub fn solution(&self, pair: Pair) -> Result<Move> {
        Ok(match skip::find(self.record.now(), pair, Criteria::Extended) {
            Some(Outcome::Chain { via }) => Move::Skip(Skip::Chain { via }),
            Some(Outcome::Extended { via }) => Move::Skip(Skip::Extended { via }),
            Some(_) => Move::Skip(Skip::Coprime),
            None => Move::Remainder(self.division(pair)?.rest().clone()),
        })
    }

    /// Returns the textbook's division of the pair's S-polynomial.
    pub fn division(&self, pair: Pair) -> Result<Division<'_>> {
        let record = &self.record;
        let division =
            Division::new(&record.ring, record.s_polynomial(pair)?, record.polynomials());
        let finished =
            division.finish(&mut Budget::of_work(MAX_PRACTICE_WORK)).unless_cut_short()?;
        finished.ok_or_else(|| Error::limit("This division is too long to practise on."))
    }

    /// Returns the divisor with which the textbook's division begins, or `None` if it has no line.
    pub fn first_divisor(&self, pair: Pair) -> Result<Option<usize>> {
        let division = self.division(pair)?;
        Ok(division.steps().first().map(|step| step.divisor))
    }

    fn skip(&mut self, pair: Pair, claim: Skip) -> Result<Judged> {
        match self.judge_skip(pair, claim)? {
            Ok(outcome) => {
                self.record.skip(pair, outcome);
                Ok(Judged::Right)
            }
            Err(fault) => Ok(Judged::WrongSkip(claim, fault)),
        }
    }

    /// Returns the outcome to record if the skip is allowed, and otherwise the fault in it.
    fn judge_skip(&self, pair: Pair, claim: Skip) -> Result<Result<Outcome, SkipFault>> {
        let now = self.record.now();
        let via = match claim {
            Skip::Coprime if skip::is_coprime(now, pair) => return Ok(Ok(Outcome::Coprime)),
            Skip::Coprime => return Ok(Err(SkipFault::NotCoprime)),
            Skip::Chain { via } | Skip::Extended { via } => via,
        };
        if via >= now.known || pair.contains(via) {
            return Ok(Err(SkipFault::NoMiddle));
        }

        // A chain meets the extended criterion too, and asks less of its links, so it serves for either claim.
        let as_chain = standing_of(via, skip::chains(now, pair));
        if as_chain == Some(Standing::Ready) {
            return Ok(Ok(Outcome::Chain { via }));
        }

        let claims_extended = matches!(claim, Skip::Extended { .. });
        let as_extension =
            if claims_extended { standing_of(via, skip::extensions(now, pair)) } else { None };
        let is_extension = match as_extension {
            Some(Standing::Ready) => true,
            Some(Standing::Outsider { .. }) => self.links_keep_to_three(pair, via)?,
            _ => false,
        };
        if is_extension {
            return Ok(Ok(Outcome::Extended { via }));
        }

        let fault = match as_chain.or(as_extension) {
            Some(standing) => SkipFault::Links(standing),
            None => SkipFault::Unmet,
        };
        Ok(Err(fault))
    }

    /// Tells whether both links have a representation that uses only the pair and the middle polynomial.
    ///
    /// The record holds the divisions that confirmed the student's remainders, but the student's own
    /// divisions may have used fewer polynomials.
    fn links_keep_to_three(&self, pair: Pair, via: usize) -> Result<bool> {
        let three = [pair.i, via, pair.j].map(|k| self.record.polynomials()[k].clone());
        for k in 0..2 {
            let budget = &mut Budget::of_work(MAX_PRACTICE_WORK);
            let search = find_representation(&self.record.ring, &three, k, k + 1, budget)?;
            if !matches!(search, Search::Found(_)) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Accepts a remainder if any legal division of the pair's S-polynomial leaves a multiple of it.
    fn reduce(&mut self, pair: Pair, remainder: &Polynomial) -> Result<Judged> {
        let record = &self.record;
        let further = Division::new(&record.ring, remainder.clone(), record.polynomials());
        if let Some(Cancellable { target, divisor }) = Cancellable::next_in(&further) {
            let term = target.term.clone();
            return Ok(Judged::WrongRemainder(RemainderFault::Unfinished { term, divisor }));
        }
        let s_polynomial = record.s_polynomial(pair)?;
        let reached = division_reaching(
            &record.ring,
            &s_polynomial,
            record.polynomials(),
            remainder,
            MAX_PRACTICE_WORK,
        );
        let Reached::By(lines) = reached else {
            return self.judge_unreached(pair, remainder, &reached);
        };
        let mut reduction = Reduction::new(pair, Waiting::new(record, pair).sugar);
        for line in lines {
            reduction.note_step(record, line.divisor, line.multiplier.degree());
        }
        let scaled = record.scaled(remainder);
        self.record.reduce(reduction, scaled)?;
        Ok(Judged::Right)
    }

    /// Judges a remainder for which the search found no division.
    fn judge_unreached(
        &self,
        pair: Pair,
        remainder: &Polynomial,
        reached: &Reached,
    ) -> Result<Judged> {
        let is_outside = self.is_outside_ideal(remainder).unless_cut_short()? == Some(true);
        if matches!(reached, Reached::Undecided) && !is_outside {
            return Ok(Judged::Undecided);
        }
        let textbook = self.division(pair).unless_cut_short()?;
        let has_right_terms =
            textbook.is_some_and(|division| division.rest().terms().eq(remainder.terms()));
        let fault = if has_right_terms {
            RemainderFault::Coefficients
        } else if is_outside {
            RemainderFault::OutsideIdeal
        } else {
            RemainderFault::Unreachable
        };
        Ok(Judged::WrongRemainder(fault))
    }

    fn is_outside_ideal(&self, f: &Polynomial) -> Result<bool> {
        let ring = &self.record.ring;
        let budget = &mut Budget::of_work(MAX_PRACTICE_WORK);
        let mut run = Run::new(ring.clone(), self.record.given().to_vec(), Settings::FASTEST);
        let basis = run.finish(budget)?.polynomials();
        let division = Division::new(ring, f.clone(), &basis).finish(budget)?;
        Ok(!division.rest().is_zero())
    }
}

/// Returns the standing of the links through `via`, or `None` if it is not among these middle polynomials.
fn standing_of(
    via: usize,
    mut middles: impl Iterator<Item = (usize, Standing)>,
) -> Option<Standing> {
    let (_, standing) = middles.find(|&(k, _)| k == via)?;
    Some(standing)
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

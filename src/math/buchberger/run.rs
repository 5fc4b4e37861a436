//! The one loop. It is a state machine, so the caller decides how long it runs.

use super::ending::{Ending, Tidying};
use super::queue::Queue;
use super::update::update;
use super::{
    Criteria, Outcome, Pair, Pruning, Record, Reduction, Remainders, Settings, Waiting, skip,
};
use crate::error::{Error, ErrorKind, Result};
use crate::math::algebra::{Division, Polynomial, Reducer, Ring, fastest_reducer_for, reducer_for};
use crate::math::budget::Budget;

enum Phase {
    Selecting,
    Reducing(Reduction),
    /// The reducer knows a remainder only up to a factor. This is that remainder, and what is left to divide.
    Scaling(Reduction, Polynomial, Polynomial),
    Tidying(Tidying),
    Done(Ending),
    Failed(Error),
}

pub struct Run {
    record: Record,
    settings: Settings,
    queue: Queue,
    reducer: Box<dyn Reducer>,
    /// How many polynomials have had their pairs queued.
    admitted: usize,
    phase: Phase,
    pruning: Option<Box<dyn Pruning>>,
}

impl Run {
    pub fn new(
        ring: Ring,
        system: impl IntoIterator<Item = Polynomial>,
        settings: Settings,
    ) -> Self {
        Self::resume(Record::new(ring, system), settings)
    }

    /// Goes on from a record in which some pairs may be settled already.
    pub fn resume(mut record: Record, settings: Settings) -> Self {
        record.remainders = settings.remainders;
        let (queue, reducer) = (Queue::new(settings.selection), reducer_for(&record.ring));
        Self {
            record,
            settings,
            queue,
            reducer,
            admitted: 0,
            phase: Phase::Selecting,
            pruning: None,
        }
    }

    /// A run for the basis alone. Its record does not count the lines of its divisions.
    pub fn with_pruning(
        ring: Ring,
        system: impl IntoIterator<Item = Polynomial>,
        pruning: Box<dyn Pruning>,
    ) -> Self {
        let reducer = fastest_reducer_for(&ring);
        Self { reducer, pruning: Some(pruning), ..Self::new(ring, system, Settings::FASTEST) }
    }

    pub fn record(&self) -> &Record {
        &self.record
    }

    pub fn settings(&self) -> Settings {
        self.settings
    }

    pub fn ending(&self) -> Option<&Ending> {
        if let Phase::Done(ending) = &self.phase { Some(ending) } else { None }
    }

    /// Runs to the reduced basis. After an error of kind `Budget`, a later call goes on from there.
    pub fn finish(&mut self, budget: &mut Budget) -> Result<&Ending> {
        self.advance_while(budget, |_| true)?;
        Ok(self.ending().expect("the loop ends only when it is done"))
    }

    /// Runs until the first non-zero remainder, and returns its pair. `None` means that the given
    /// polynomials are a Gröbner basis.
    pub fn decide(&mut self, budget: &mut Budget) -> Result<Option<Pair>> {
        let first_new = |run: &Self| run.record.given().len();
        self.advance_while(budget, |run| {
            run.record.polynomials().len() == first_new(run)
                && !matches!(run.phase, Phase::Tidying(_))
        })?;
        Ok(self
            .record
            .events()
            .iter()
            .find(|event| event.outcome == Outcome::New)
            .map(|event| event.pair))
    }

    /// Runs until it is done, or `goes_on` says no.
    pub fn advance_while(
        &mut self,
        budget: &mut Budget,
        goes_on: impl Fn(&Self) -> bool,
    ) -> Result<()> {
        while self.ending().is_none() && goes_on(self) {
            if let Err(error) = self.advance(budget) {
                if error.kind != ErrorKind::Budget {
                    self.phase = Phase::Failed(error.clone());
                }
                return Err(error);
            }
        }
        Ok(())
    }

    fn advance(&mut self, budget: &mut Budget) -> Result<()> {
        let known = self.record.polynomials().len();
        match &mut self.phase {
            Phase::Selecting if self.admitted < known => self.admit(),
            Phase::Selecting => self.select(budget)?,
            Phase::Reducing(reduction) => {
                let mut note = |divisor, degree| reduction.note_step(&self.record, divisor, degree);
                let remainder = self.reducer.finish(budget, &mut note)?;
                if self.settings.remainders == Remainders::Unscaled && !remainder.is_zero() {
                    self.phase = Phase::Scaling(
                        *reduction,
                        remainder,
                        self.record.s_polynomial(reduction.pair)?,
                    );
                    return Ok(());
                }
                let work = remainder.work();
                self.record.reduce(*reduction, remainder)?;
                self.phase = Phase::Selecting;
                return budget.spend(work);
            }
            Phase::Scaling(reduction, monic, rest) => {
                let mut division =
                    Division::new(&self.record.ring, rest.clone(), self.record.polynomials());
                let stopped = std::iter::repeat_with(|| division.step_and_forget(budget))
                    .find(|stepped| *stepped != Ok(true));
                *rest = division.rest().clone();
                stopped.transpose()?;
                if self.record.ring.monic(rest) != *monic {
                    return Err(Error::unverified());
                }
                self.record.reduce(*reduction, std::mem::take(rest))?;
                self.phase = Phase::Selecting;
            }
            Phase::Tidying(tidying) => {
                self.phase = Phase::Done(tidying.finish(&self.record, budget)?)
            }
            Phase::Done(_) => {}
            Phase::Failed(error) => return Err(error.clone()),
        }
        budget.spend(20 * known)
    }

    /// Makes the next polynomial a divisor, and queues its pairs.
    fn admit(&mut self) {
        let new = self.admitted;
        self.admitted += 1;
        self.reducer.add_divisor(&self.record.polynomials()[new]);
        let (kept, discards) = if self.settings.criteria == Criteria::GebauerMoeller {
            update(&self.record, new, self.queue.items())
        } else {
            ((0..new).map(|i| Waiting::new(&self.record, Pair::new(i, new))).collect(), Vec::new())
        };
        for (pair, outcome) in discards {
            self.record.skip(pair, outcome);
        }
        for waiting in kept {
            self.queue.push(&self.record.ring, waiting);
        }
    }

    fn select(&mut self, budget: &mut Budget) -> Result<()> {
        if let (Some(pruning), Some(next)) = (&mut self.pruning, self.queue.first(&self.record))
            && pruning.foresees_zero(next, &self.record, &mut *self.reducer, budget)?
        {
            return self
                .record
                .reduce(Reduction::new(next.pair, next.sugar), Polynomial::default());
        }
        let Some(waiting) = self.queue.pop(&self.record) else {
            // A fresh reducer is smaller than this one, with all its remembered rows.
            self.reducer = reducer_for(&self.record.ring);
            self.phase = Phase::Tidying(Tidying::new(&self.record));
            return Ok(());
        };
        let Waiting { pair, sugar, .. } = waiting;
        match skip::find(self.record.now(), pair, self.settings.criteria) {
            Some(outcome) => self.record.skip(pair, outcome),
            None => {
                let overlap = waiting.overlap();
                let next = self.queue.first_of_sugar(
                    &self.record,
                    sugar,
                    self.reducer.room_beside(&overlap),
                );
                self.reducer.start_pair(&overlap, &next)?;
                self.phase = Phase::Reducing(Reduction::new(pair, sugar));
            }
        }
        Ok(())
    }
}

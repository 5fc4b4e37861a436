//! This is the loop of Buchberger's algorithm, which extends a list of polynomials to a Gröbner
//! basis.
//!
//! ```text
//! loop:
//!     update:  queue the pairs of each polynomial that is new to the list
//!     select:  take the next waiting pair, or leave the loop if there is none
//!     skip:    if a criterion applies to the pair, go round again
//!     reduce:  divide its S-polynomial by the list, and append a remainder that is not 0
//! tidy: pass to the minimal basis, and then to the reduced basis
//! ```
//!
//! The invariant is that every pair is either waiting or settled, and that a settled pair has a
//! representation, or will have one once the waiting pairs do. So the list is a Gröbner basis when
//! no pair waits.
//!
//! The loop is a state machine, so the caller decides how long it runs. `Run::advance` takes one
//! step, and the methods `update`, `select`, `skip` and `reduce` are the four lines above.

use super::ending::{Ending, Tidying};
use super::queue::Queue;
use super::scaling::Scaling;
use super::update::Update;
use super::{
    Criteria, Outcome, Pair, Pruning, Record, Reduction, Remainders, Settings, Waiting, skip,
};
use crate::error::{Error, ErrorKind, Result};
use crate::math::algebra::{Polynomial, Reducer, Ring, fastest_reducer_for, reducer_for};
use crate::math::budget::Budget;

/// A step may look through the whole list, so it costs this much work for each polynomial.
const STEP_WORK_PER_POLYNOMIAL: usize = 20;

/// A `Phase` says where the loop stands. It holds any work that the budget may interrupt.
enum Phase {
    /// The loop is between two pairs.
    Selecting,
    /// The reducer is dividing an S-polynomial.
    Reducing(Reduction),
    /// The division is being repeated, to find the remainder's own leading coefficient.
    Scaling(Scaling),
    /// No pair is waiting, and the reduced basis is being worked out.
    Tidying(Tidying),
    Done(Ending),
    /// The run has met a limit or a bug, and cannot go on.
    Failed(Error),
}

/// A `Run` is Buchberger's algorithm at work on one system. It can be stopped and taken up again.
pub struct Run {
    record: Record,
    settings: Settings,
    queue: Queue,
    reducer: Box<dyn Reducer>,
    /// This many polynomials, from the start of the list, have had their pairs queued.
    queued: usize,
    phase: Phase,
    pruning: Option<Box<dyn Pruning>>,
}

impl Run {
    /// Starts a run in which no pair is settled yet.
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
        let reducer = reducer_for(&record.ring);
        Self {
            record,
            settings,
            queue: Queue::new(settings.selection),
            reducer,
            queued: 0,
            phase: Phase::Selecting,
            pruning: None,
        }
    }

    /// Starts a run for the basis alone. Its record does not count the lines of its divisions.
    pub fn with_pruning(
        ring: Ring,
        system: impl IntoIterator<Item = Polynomial>,
        pruning: Box<dyn Pruning>,
    ) -> Self {
        let reducer = fastest_reducer_for(&ring);
        let run = Self::new(ring, system, Settings::FASTEST);
        Self { reducer, pruning: Some(pruning), ..run }
    }

    /// Returns all that the run has done so far.
    pub fn record(&self) -> &Record {
        &self.record
    }

    /// Returns the settings that the run was started with.
    pub fn settings(&self) -> Settings {
        self.settings
    }

    /// Returns the reduced basis and how it was reached, or `None` if the run is not done.
    pub fn ending(&self) -> Option<&Ending> {
        match &self.phase {
            Phase::Done(ending) => Some(ending),
            _ => None,
        }
    }

    /// Runs to the reduced basis. After an error of kind `Budget`, a later call goes on from there.
    pub fn finish(&mut self, budget: &mut Budget) -> Result<&Ending> {
        self.advance_while(budget, |_| true)?;
        Ok(self.ending().expect("the loop ends only when it is done"))
    }

    /// Runs until the first non-zero remainder, and returns its pair. `None` means that the given
    /// polynomials are a Gröbner basis.
    pub fn decide(&mut self, budget: &mut Budget) -> Result<Option<Pair>> {
        self.advance_while(budget, Self::is_undecided)?;
        let first_new = self.record.events().iter().find(|event| event.outcome == Outcome::New);
        Ok(first_new.map(|event| event.pair))
    }

    fn is_undecided(&self) -> bool {
        let has_grown = self.record.polynomials().len() > self.record.given().len();
        let has_left_loop = matches!(self.phase, Phase::Tidying(_));
        !has_grown && !has_left_loop
    }

    /// Takes steps until the run is done, or until `goes_on` returns false. Any error other than
    /// that of the budget ends the run for good.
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

    /// Takes one step of the loop.
    fn advance(&mut self, budget: &mut Budget) -> Result<()> {
        let count = self.record.polynomials().len();
        match self.phase {
            Phase::Selecting if self.queued < count => self.update(),
            Phase::Selecting => self.take_next_pair(budget)?,
            // A reduction pays for the size of its remainder, instead of the price of a step.
            Phase::Reducing(reduction) => return self.reduce(reduction, budget),
            Phase::Scaling(ref mut scaling) => {
                let remainder = scaling.finish(&self.record, budget)?;
                self.record.reduce(scaling.reduction, remainder)?;
                self.phase = Phase::Selecting;
            }
            Phase::Tidying(ref mut tidying) => {
                let ending = tidying.finish(&self.record, budget)?;
                self.phase = Phase::Done(ending);
            }
            Phase::Done(_) => {}
            Phase::Failed(ref error) => return Err(error.clone()),
        }
        budget.spend(STEP_WORK_PER_POLYNOMIAL * count)
    }

    /// Selects a pair, and then either skips it or starts to reduce it.
    fn take_next_pair(&mut self, budget: &mut Budget) -> Result<()> {
        if self.prune(budget)? {
            return Ok(());
        }
        let Some(waiting) = self.select() else {
            self.start_tidying();
            return Ok(());
        };
        if self.skip(waiting.pair) {
            return Ok(());
        }
        self.start_reducing(&waiting)
    }

    /// Makes the next new polynomial a divisor, and queues its pairs.
    fn update(&mut self) {
        let new = self.queued;
        self.queued += 1;
        self.reducer.add_divisor(&self.record.polynomials()[new]);
        let update = if self.settings.criteria == Criteria::GebauerMoeller {
            Update::gebauer_moeller(&self.record, new, self.queue.items())
        } else {
            Update::keeping_every_pair(&self.record, new)
        };
        for (pair, outcome) in update.discarded {
            self.record.skip(pair, outcome);
        }
        for waiting in update.kept {
            self.queue.push(&self.record.ring, waiting);
        }
    }

    /// Takes the pair that the selection strategy puts first. `Waiting::compare` defines each
    /// strategy.
    fn select(&mut self) -> Option<Waiting> {
        self.queue.pop(&self.record)
    }

    /// Settles the pair if a criterion applies to it, and returns whether one did.
    fn skip(&mut self, pair: Pair) -> bool {
        let Some(outcome) = skip::find(self.record.now(), pair, self.settings.criteria) else {
            return false;
        };
        self.record.skip(pair, outcome);
        true
    }

    /// Hands the pair to the reducer. Some reducers divide several S-polynomials at once, so it is
    /// also told of the pairs of the same sugar degree that come next.
    fn start_reducing(&mut self, waiting: &Waiting) -> Result<()> {
        let overlap = waiting.overlap();
        let room = self.reducer.room_beside(&overlap);
        let following = self.queue.peek_with_sugar(&self.record, waiting.sugar, room);
        self.reducer.start_pair(&overlap, &following)?;
        self.phase = Phase::Reducing(Reduction::new(waiting.pair, waiting.sugar));
        Ok(())
    }

    /// Finishes the division of an S-polynomial, and settles its pair by the remainder.
    fn reduce(&mut self, mut reduction: Reduction, budget: &mut Budget) -> Result<()> {
        let mut on_step = |divisor, degree| reduction.note_step(&self.record, divisor, degree);
        let finished = self.reducer.finish(budget, &mut on_step);
        // If the budget has run out, the next call must know of the steps that were taken.
        self.phase = Phase::Reducing(reduction);
        let remainder = finished?;

        if self.settings.remainders == Remainders::Unscaled && !remainder.is_zero() {
            let scaling = Scaling::new(&self.record, reduction, remainder)?;
            self.phase = Phase::Scaling(scaling);
            return Ok(());
        }
        let work = remainder.work();
        self.record.reduce(reduction, remainder)?;
        self.phase = Phase::Selecting;
        budget.spend(work)
    }

    /// Settles the next pair without a division, if the run has a `Pruning` that knows its
    /// remainder to be 0. Returns whether it did so.
    fn prune(&mut self, budget: &mut Budget) -> Result<bool> {
        let Some(pruning) = &mut self.pruning else { return Ok(false) };
        let Some(next) = self.queue.peek(&self.record) else { return Ok(false) };
        if !pruning.foresees_zero(next, &self.record, &mut *self.reducer, budget)? {
            return Ok(false);
        }
        let reduction = Reduction::new(next.pair, next.sugar);
        self.record.reduce(reduction, Polynomial::zero())?;
        Ok(true)
    }

    fn start_tidying(&mut self) {
        // The reducer remembers many rows, and replacing it frees their memory.
        self.reducer = reducer_for(&self.record.ring);
        self.phase = Phase::Tidying(Tidying::new(&self.record));
    }
}

//! A budget says how long work may go on. The algebra only counts its work, and the caller owns
//! the clock.

use crate::error::{Error, Result};

/// A budget asks whether it has expired each time that this much work has been done.
const WORK_BETWEEN_CLOCK_READINGS: u64 = 20_000;

/// A `Budget` counts work, and stops it with an error when it runs out. A unit of work is about one
/// multiplication of machine words.
pub struct Budget {
    /// This much work may be done before `expired` is asked again.
    until_check: u64,
    spent: u64,
    expired: Box<dyn Fn() -> bool>,
}

impl Budget {
    /// Returns a budget that runs out when `expired` says so.
    pub fn until(expired: impl Fn() -> bool + 'static) -> Self {
        Self { until_check: WORK_BETWEEN_CLOCK_READINGS, spent: 0, expired: Box::new(expired) }
    }

    /// Returns a budget that runs out after a fixed amount of work, so at the same point on every
    /// machine.
    pub fn of_work(work: u64) -> Self {
        Self { until_check: work, spent: 0, expired: Box::new(|| true) }
    }

    /// Returns a budget that never runs out, but still counts.
    pub fn unlimited() -> Self {
        Self::until(|| false)
    }

    /// Returns the work that has been counted so far.
    pub fn spent(&self) -> u64 {
        self.spent
    }

    /// Counts some work, and fails with `ErrorKind::Budget` if the budget has run out.
    pub(crate) fn spend(&mut self, work: usize) -> Result<()> {
        self.spent = self.spent.saturating_add(work as u64);
        self.until_check = self.until_check.saturating_sub(work as u64);
        if self.until_check > 0 {
            return Ok(());
        }
        if (self.expired)() {
            return Err(Error::budget());
        }
        self.until_check = WORK_BETWEEN_CLOCK_READINGS;
        Ok(())
    }
}

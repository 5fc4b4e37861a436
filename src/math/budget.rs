//! How long work may go on. The caller owns the clock; the algebra only counts.

use crate::error::{Error, Result};

/// A unit of work is about one multiplication of machine words.
const WORK_BETWEEN_CLOCK_READINGS: u64 = 20_000;

pub struct Budget {
    until_check: u64,
    spent: u64,
    expired: Box<dyn Fn() -> bool>,
}

impl Budget {
    /// Runs out when `expired` says so.
    pub fn until(expired: impl Fn() -> bool + 'static) -> Self {
        Self { until_check: WORK_BETWEEN_CLOCK_READINGS, spent: 0, expired: Box::new(expired) }
    }

    /// Runs out after a fixed amount of work, so the same on every machine.
    pub fn of_work(work: u64) -> Self {
        Self { until_check: work, spent: 0, expired: Box::new(|| true) }
    }

    pub fn unlimited() -> Self {
        Self::until(|| false)
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    pub(crate) fn spend(&mut self, work: usize) -> Result<()> {
        self.spent = self.spent.saturating_add(work as u64);
        self.until_check = self.until_check.saturating_sub(work as u64);
        if self.until_check == 0 {
            if (self.expired)() {
                return Err(Error::budget());
            }
            self.until_check = WORK_BETWEEN_CLOCK_READINGS;
        }
        Ok(())
    }
}

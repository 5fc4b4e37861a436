//! Means with their 95% confidence intervals.

use serde::{Deserialize, Serialize};
use std::cmp::Ordering;

const Z: f64 = 1.96;
/// The normal approximation is not trusted for fewer.
pub const LEAST_FOR_INTERVAL: u32 = 30;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// How often something happens, in per cent, with Wilson's interval.
    Frequency,
    /// The mean of a share, in per cent.
    Share,
    Milliseconds,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Sample {
    pub size: u32,
    pub(super) sum: f64,
    squares: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Estimate {
    pub mean: f64,
    pub interval: Option<(f64, f64)>,
}

impl Sample {
    pub fn add(&mut self, value: f64) {
        (self.size, self.sum) = (self.size + 1, self.sum + value);
        self.squares += value * value;
    }

    /// Where a published figure lies from ours; `Equal` if chance explains the gap at 95%. A frequency
    /// of so many `cases` has an error of its own, so the two get the pooled test of proportions.
    pub fn against(self, published: f64, cases: Option<u32>, measure: Measure) -> Option<Ordering> {
        let Estimate { mean, interval } =
            self.estimate(measure).filter(|_| measure != Measure::Milliseconds)?;
        let is_near = match cases {
            Some(cases) => {
                let (ours, theirs) = (f64::from(self.size), f64::from(cases));
                let pooled = (self.sum + theirs * published / 100.0) / (ours + theirs);
                let error = 100.0 * (pooled * (1.0 - pooled) * (1.0 / ours + 1.0 / theirs)).sqrt();
                // Yates's correction, without which a single rare hit would count as a disagreement.
                (published - mean).abs() <= Z * error + 50.0 * (1.0 / ours + 1.0 / theirs)
            }
            None => {
                interval.map_or(published == mean, |(low, high)| (low..=high).contains(&published))
            }
        };
        Some(if is_near { Ordering::Equal } else { published.total_cmp(&mean) })
    }

    pub fn estimate(self, measure: Measure) -> Option<Estimate> {
        let n = f64::from(self.size);
        let mean = (self.size > 0).then(|| self.sum / n)?;
        let around = match measure {
            Measure::Frequency => {
                let widened = n + Z * Z;
                let reach = Z * (n * mean * (1.0 - mean) + Z * Z / 4.0).sqrt() / widened;
                Some(((self.sum + Z * Z / 2.0) / widened, reach))
            }
            _ => (self.size >= LEAST_FOR_INTERVAL).then(|| {
                (mean, Z * ((self.squares / n - mean * mean).max(0.0) / (n - 1.0)).sqrt())
            }),
        };
        let (unit, most) =
            if measure == Measure::Milliseconds { (1.0, f64::MAX) } else { (100.0, 1.0) };
        // Rounding must not leave the mean, or a published 0, just outside.
        let ends = |(centre, reach): (f64, f64)| {
            (unit * (centre - reach).clamp(0.0, mean), unit * (centre + reach).clamp(mean, most))
        };
        Some(Estimate { mean: unit * mean, interval: around.map(ends) })
    }
}

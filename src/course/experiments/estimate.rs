//! This module estimates means, with their 95% confidence intervals.

pub use crate::show::picture::chart::Estimate;
use std::cmp::Ordering;

/// A normal distribution has 95% of its weight within this many standard deviations of its mean.
const Z: f64 = 1.96;
/// The normal approximation is not trusted for fewer values than this.
pub const LEAST_FOR_INTERVAL: u32 = 30;

/// A `Measure` says what kind of number an experiment measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// Each value is 0 or 1. The mean is given in per cent, with Wilson's interval.
    Frequency,
    /// Each value is a share from 0 to 1. The mean is given in per cent.
    Share,
    Milliseconds,
}

/// A `Sample` keeps as much of its values as their mean and their variance need.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Sample {
    pub size: u32,
    pub(super) sum: f64,
    sum_of_squares: f64,
}

/// An `Interval` holds the numbers that are at most `radius` away from `centre`.
struct Interval {
    centre: f64,
    radius: f64,
}

impl Sample {
    /// Adds one value to the sample.
    pub fn add(&mut self, value: f64) {
        self.size += 1;
        self.sum += value;
        self.sum_of_squares += value * value;
    }

    /// Tells whether a published figure is lower or higher than ours. The answer is `Equal` if chance
    /// explains the gap at 95%, and it is `None` for times and for an empty sample.
    ///
    /// If the figure is a frequency among so many `cases`, then it has an error of its own, which counts too.
    pub fn against(self, published: f64, cases: Option<u32>, measure: Measure) -> Option<Ordering> {
        if measure == Measure::Milliseconds {
            return None;
        }
        let Estimate { mean, interval } = self.estimate(measure)?;
        let is_near = if let Some(cases) = cases {
            (published - mean).abs() <= self.gap_within_chance(published, cases)
        } else if let Some((low, high)) = interval {
            (low..=high).contains(&published)
        } else {
            published == mean
        };
        Some(if is_near { Ordering::Equal } else { published.total_cmp(&mean) })
    }

    /// Returns the widest gap between our frequency and a published one, in per cent, that the pooled
    /// test of two proportions puts down to chance.
    fn gap_within_chance(self, published: f64, cases: u32) -> f64 {
        let our_size = f64::from(self.size);
        let their_size = f64::from(cases);
        let their_hits = their_size * published / 100.0;
        let pooled = (self.sum + their_hits) / (our_size + their_size);
        let reciprocals = 1.0 / our_size + 1.0 / their_size;
        let standard_error = 100.0 * (pooled * (1.0 - pooled) * reciprocals).sqrt();
        // Without Yates's correction, a single rare hit would count as a disagreement.
        let yates_correction = 50.0 * reciprocals;
        Z * standard_error + yates_correction
    }

    /// Returns the mean with its confidence interval, or `None` if the sample is empty.
    pub fn estimate(self, measure: Measure) -> Option<Estimate> {
        if self.size == 0 {
            return None;
        }
        let mean = self.sum / f64::from(self.size);
        let is_time = measure == Measure::Milliseconds;
        let scale = if is_time { 1.0 } else { 100.0 };
        let greatest = if is_time { f64::MAX } else { 1.0 };
        let Interval { centre, radius } = if measure == Measure::Frequency {
            self.wilson_interval(mean)
        } else if self.size >= LEAST_FOR_INTERVAL {
            self.normal_interval(mean)
        } else {
            return Some(Estimate { mean: scale * mean, interval: None });
        };
        // Rounding must not leave the mean, or a published 0, just outside the interval.
        let low = (centre - radius).clamp(0.0, mean);
        let high = (centre + radius).clamp(mean, greatest);
        Some(Estimate { mean: scale * mean, interval: Some((scale * low, scale * high)) })
    }

    fn wilson_interval(self, mean: f64) -> Interval {
        let n = f64::from(self.size);
        let widened = n + Z * Z;
        let centre = (self.sum + Z * Z / 2.0) / widened;
        let radius = Z * (n * mean * (1.0 - mean) + Z * Z / 4.0).sqrt() / widened;
        Interval { centre, radius }
    }

    fn normal_interval(self, mean: f64) -> Interval {
        let n = f64::from(self.size);
        let variance = (self.sum_of_squares / n - mean * mean).max(0.0);
        let standard_error = (variance / (n - 1.0)).sqrt();
        Interval { centre: mean, radius: Z * standard_error }
    }
}

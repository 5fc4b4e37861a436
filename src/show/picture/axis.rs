//! An axis lists the exponents along one side of a picture. If they are too many, each stretch in
//! which nothing happens shares one square.

use crate::limits::MAX_EXPONENT;
use crate::math::algebra::Ring;
use crate::read::sort_naturally;
use crate::show::text::{Text, math, power};
use crate::sorting::sort;
use serde::{Deserialize, Serialize};

/// A `Tick` is the range of exponents that one row or one column stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Tick {
    pub from: u32,
    pub to: u32,
}

impl Tick {
    /// Tells whether this tick stands for several exponents.
    pub fn is_run(self) -> bool {
        self.from < self.to
    }
}

/// An `Axis` belongs to one variable, and its ticks rise from the exponent 0.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Axis {
    pub variable: usize,
    pub name: String,
    pub ticks: Vec<Tick>,
}

impl Axis {
    /// No axis has more ticks than this, however much room there is.
    pub const MOST_TICKS: usize = 18;

    /// Covers the exponents below `length` with at most `most` ticks. If the exponents are too many,
    /// the `notable` ones keep ticks of their own, and those that are listed first are served first.
    pub fn new(ring: &Ring, variable: usize, length: u32, notable: &[u32], most: usize) -> Self {
        let length = length.min(MAX_EXPONENT + 1);
        let starts = if length as usize <= most {
            (0..length).collect()
        } else {
            notable_starts(length, notable, most)
        };
        let mut ticks = Vec::new();
        for (at, &from) in starts.iter().enumerate() {
            let next = starts.get(at + 1).unwrap_or(&length);
            ticks.push(Tick { from, to: next - 1 });
        }
        Self { variable, name: ring.variables[variable].clone(), ticks }
    }

    /// Finds the tick that stands for an exponent.
    pub fn position(&self, exponent: u32) -> Option<usize> {
        self.ticks.iter().position(|tick| (tick.from..=tick.to).contains(&exponent))
    }

    /// Tells whether some tick stands for several exponents.
    pub fn is_compressed(&self) -> bool {
        self.ticks.iter().any(|tick| tick.is_run())
    }

    /// Writes the label of a tick as a term, such as 1, x or x².
    pub fn label(&self, at: usize) -> Text {
        match self.ticks[at] {
            tick if tick.is_run() => math!['⋯'].into(),
            Tick { from: 0, .. } => math![1].into(),
            Tick { from, .. } => power(&self.name, from).into(),
        }
    }
}

/// Returns the least exponent of each tick of a compressed axis.
fn notable_starts(length: u32, notable: &[u32], most: usize) -> Vec<u32> {
    let mut starts = vec![0, 1];
    for &exponent in notable {
        let mut more = starts.clone();
        more.extend([exponent, exponent + 1]);
        more.retain(|&start| start < length);
        sort(&mut more);
        more.dedup();
        if more.len() <= most {
            starts = more;
        }
    }
    starts
}

/// Lists the variables in the order of the axes: the `wanted` ones, and then the rest by name. So
/// choosing y ≻ x does not mirror the picture.
pub fn drawn_variables(ring: &Ring, wanted: &[String]) -> Vec<usize> {
    let mut names = ring.variables.clone();
    sort_naturally(&mut names);
    let mut drawn = Vec::new();
    for name in wanted.iter().chain(&names) {
        if let Some(x) = ring.variables.iter().position(|known| known == name)
            && !drawn.contains(&x)
        {
            drawn.push(x);
        }
    }
    drawn
}

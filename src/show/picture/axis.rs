//! The exponents along one side of a diagram. Long stretches in which nothing changes share a square.

use crate::math::algebra::{MAX_EXPONENT, Ring};
use crate::read::sort_naturally;
use crate::show::text::{Formula, name};
use serde::{Deserialize, Serialize};

/// The exponents that one row or column stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Tick {
    pub from: u32,
    pub to: u32,
}

impl std::fmt::Display for Tick {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        if self.from == self.to { write!(out, "{}", self.from) } else { write!(out, "⋯") }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Axis {
    pub variable: usize,
    pub name: String,
    pub symbol: Formula,
    pub ticks: Vec<Tick>,
}

const MAX_TICKS: usize = 18;

impl Axis {
    /// Covers the exponents below `length`. If they are too many, the `notable` ones keep squares
    /// of their own, the first listed first.
    pub fn new(
        variables: &[String],
        variable: usize,
        length: u32,
        notable: impl IntoIterator<Item = u32>,
    ) -> Self {
        let length = length.min(MAX_EXPONENT + 1);
        let mut starts = Vec::from_iter(0..length.min(MAX_TICKS as u32));
        if length as usize > MAX_TICKS {
            starts = vec![0, 1];
            for exponent in notable {
                if starts.len() + 2 <= MAX_TICKS {
                    starts.extend(
                        [exponent, exponent + 1].into_iter().filter(|&start| start < length),
                    );
                    crate::sorting::sort(&mut starts);
                    starts.dedup();
                }
            }
        }
        let ends = starts.iter().skip(1).chain([&length]);
        let ticks =
            starts.iter().zip(ends).map(|(&from, next)| Tick { from, to: next - 1 }).collect();
        Self {
            variable,
            name: variables[variable].clone(),
            symbol: name(&variables[variable]),
            ticks,
        }
    }

    pub fn position(&self, exponent: u32) -> usize {
        self.ticks.partition_point(|tick| tick.from <= exponent) - 1
    }

    pub fn is_compressed(&self) -> bool {
        self.ticks.iter().any(|tick| tick.from < tick.to)
    }
}

/// The variables of a flat picture, and after them the rest. The first two default to natural
/// order, so that choosing y ≻ x does not mirror the picture.
pub fn drawn_variables(ring: &Ring, wanted: &[String]) -> Vec<usize> {
    let mut names = ring.variables.clone();
    sort_naturally(&mut names);
    let mut drawn = Vec::new();
    for x in wanted
        .iter()
        .chain(&names)
        .filter_map(|name| ring.variables.iter().position(|known| known == name))
    {
        if !drawn.contains(&x) {
            drawn.push(x);
        }
    }
    drawn
}

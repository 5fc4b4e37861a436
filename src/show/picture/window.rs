//! A window is the square of the plane in which curves are drawn. Its corners are exact, so it can
//! lie anywhere and have any size.

use crate::math::algebra::{Integer, Rational, over_one_denominator};
use dashu_int::ops::BitTest;

/// A window has about this many ticks along each side.
const TICKS: i32 = 8;

/// A `Window` is a square whose side is divided into ticks of a round length.
pub struct Window {
    /// These are the variables that run across and up.
    pub axes: [usize; 2],
    /// This is the bottom left corner.
    corner: [Rational; 2],
    tick: Rational,
    pub ticks: usize,
}

impl Window {
    /// Makes a window that holds all the points. Each step of `zoom` halves its side.
    pub fn around(axes: [usize; 2], points: &[[Rational; 2]], zoom: i32) -> Self {
        let ranges = [range(points, 0), range(points, 1)];
        let spread = ranges.iter().map(|[low, high]| high - low).max().unwrap_or_default();
        let side = (spread * number(3) / number(2)).max(number(4)) / number(2).pow(zoom);
        let tick = round_tick(&side);
        let half = (side / &tick / number(2)).ceil();
        let corner = ranges.map(|[low, high]| {
            let middle = ((low + high) / number(2) / &tick).round();
            (middle - &half) * &tick
        });
        let ticks = 2 * usize::try_from(half.to_integer()).unwrap_or(4);
        Self { axes, corner, tick, ticks }
    }

    fn side(&self) -> Rational {
        &self.tick * Integer::from(self.ticks)
    }

    /// Returns the coordinate of the tick with this number along an axis.
    pub fn value(&self, axis: usize, tick: usize) -> Rational {
        &self.corner[axis] + &self.tick * Integer::from(tick)
    }

    /// Tells at which share of the side a point lies along an axis. It is outside unless that is from 0 to 1.
    pub fn share(&self, axis: usize, point: &[Rational; 2]) -> f64 {
        let share = (&point[axis] - &self.corner[axis]) / self.side();
        ratio(share.numer(), share.denom())
    }

    /// Returns `count` evenly spaced coordinates along an axis, as numerators over one denominator.
    /// They start `eighths` of a step into the window, so that a line such as x = 1 runs between them.
    pub fn samples(&self, axis: usize, count: usize, eighths: usize) -> (Vec<Integer>, Integer) {
        let mut samples = Vec::new();
        for k in 0..count {
            let share = Rational::new((8 * k + eighths).into(), (8 * count).into());
            samples.push(&self.corner[axis] + self.side() * share);
        }
        over_one_denominator(samples.iter())
    }
}

fn number(n: i32) -> Rational {
    Rational::from_integer(n.into())
}

fn range(points: &[[Rational; 2]], axis: usize) -> [Rational; 2] {
    let values = points.iter().map(|point| point[axis].clone());
    [values.clone().min().unwrap_or_default(), values.max().unwrap_or_default()]
}

/// Returns the least of 2, 5 and 10 times a power of ten of which `TICKS` cover the side.
fn round_tick(side: &Rational) -> Rational {
    let least = side / number(TICKS);
    let mut unit = number(1);
    while unit >= least {
        unit /= number(10);
    }
    while &unit * number(10) < least {
        unit *= number(10);
    }
    let mut lengths = [2, 5, 10].into_iter().map(|n| &unit * number(n));
    lengths.find(|tick| *tick >= least).unwrap_or(least.clone())
}

/// Divides two integers of any size, to the precision of a double.
pub fn ratio(above: &Integer, below: &Integer) -> f64 {
    let shift = above.bit_len().max(below.bit_len()).saturating_sub(60);
    (above >> shift).to_f64().value() / (below >> shift).to_f64().value()
}

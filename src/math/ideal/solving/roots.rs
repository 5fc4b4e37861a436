//! All complex roots of a polynomial without repeated ones, each alone in a disc.
//!
//! Aberth's iteration only proposes the centres. The proof is that the disc of radius n·|f(z)/f′(z)|
//! about any z holds a root, so n such discs that lie apart hold one each.
//!
//! Source: Bini, "Numerical computation of polynomial zeros by means of Aberth's method" (1996).

use super::ball::Ball;
use super::factoring::derivative;
use super::modular::Dense;
use crate::error::{Error, Result};
use crate::math::algebra::Integer;
use crate::math::budget::Budget;
use dashu_int::ops::BitTest;
use num_traits::Signed;

const SWEEPS: usize = 60;
/// Centres this many radii apart have discs that meet neither each other nor each other's mirror images.
const APART: u8 = 6;

pub struct Roots {
    pub of: Dense,
    centres: Vec<Ball>,
    bits: usize,
    /// That of every disc, once they are known to lie apart.
    radius: Option<Integer>,
}

impl Roots {
    /// 0 is a root only of a polynomial of degree 1.
    pub fn new(of: Dense) -> Self {
        // The upper hull of the coefficients' sizes tells how many roots lie near each circle.
        let mut hull: Vec<(f64, f64)> = Vec::new();
        for (k, c) in of.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            let bits = c.abs().bit_len();
            let next = (
                k as f64,
                bits as f64 + Ball::point(c.abs(), Integer::ZERO).floats(bits)[0].log2(),
            );
            while matches!(hull[..], [.., a, b] if (b.1 - a.1) * (next.0 - a.0) <= (next.1 - a.1) * (b.0 - a.0))
            {
                hull.pop();
            }
            hull.push(next);
        }
        let circles = Vec::from_iter(hull.windows(2).map(|edge| {
            (edge[0].0, edge[1].0 - edge[0].0, (edge[0].1 - edge[1].1) / (edge[1].0 - edge[0].0))
        }));
        let bits = 96 + circles.first().map_or(0.0, |circle| -circle.2) as usize;
        let mut centres = Vec::new();
        for (before, count, size) in circles {
            centres.extend((0..count as usize).map(|k| {
                let (sine, cosine) =
                    ((std::f64::consts::TAU * k as f64 + 0.7) / count + before).sin_cos();
                Ball::from_floats(
                    [cosine, sine].map(|part| part * (size - size.floor()).exp2()),
                    bits as i64 + size.floor() as i64,
                )
            }));
        }
        Self { of, centres, bits, radius: None }
    }

    pub fn count(&self) -> usize {
        self.of.len() - 1
    }

    /// Each root in a disc of a few units of 2^−wanted. The roots keep their places from call to call.
    pub fn balls(&mut self, wanted: usize, budget: &mut Budget) -> Result<Vec<Ball>> {
        if let [constant, lead] = &self.of[..] {
            return Ok(vec![Ball {
                re: (-constant << wanted) / lead,
                im: Integer::ZERO,
                radius: Integer::ONE,
            }]);
        }
        while self.radius.as_ref().is_none_or(|radius| radius.bit_len() + wanted > self.bits) {
            self.refine(budget)?;
        }
        let shift = self.bits - wanted;
        Ok(self
            .centres
            .iter()
            .map(|z| Ball { re: &z.re >> shift, im: &z.im >> shift, radius: 3.into() })
            .collect())
    }

    /// After `balls`. A disc that meets the real line holds its root's mirror image too.
    pub fn is_real(&self, k: usize) -> bool {
        self.count() == 1
            || self.radius.as_ref().is_some_and(|radius| self.centres[k].im.abs() <= *radius)
    }

    fn refine(&mut self, budget: &mut Budget) -> Result<()> {
        let (slope, mut known) =
            (derivative(&self.of), self.radius.take().map(|radius| (self.centres.clone(), radius)));
        let mut is_first = known.is_none();
        loop {
            if !std::mem::take(&mut is_first) {
                let doubled =
                    self.centres.iter_mut().chain(known.iter_mut().flat_map(|known| &mut known.0));
                doubled.for_each(|z| *z = Ball::point(&z.re << self.bits, &z.im << self.bits));
                known.iter_mut().for_each(|known| known.1 <<= self.bits);
                self.bits *= 2;
            }
            let Some(radius) =
                self.iterate(&slope, budget)?.filter(|radius| self.lie_apart(radius))
            else {
                continue;
            };
            match &known {
                Some((_, old)) if radius > *old => continue,
                Some((centres, old))
                    if centres
                        .iter()
                        .zip(&self.centres)
                        .any(|(a, b)| a.less(b).clearance() > old * 2) =>
                {
                    return Err(Error::unverified());
                }
                _ => self.radius = Some(radius),
            }
            return Ok(());
        }
    }

    /// Moves the centres until this precision can do no more, and gives a radius within which each has a root.
    fn iterate(&mut self, slope: &[Integer], budget: &mut Budget) -> Result<Option<Integer>> {
        let (bits, count) = (self.bits, self.count());
        let mut floats = Vec::from_iter(self.centres.iter().map(|z| z.floats(bits)));
        let (mut moving, mut radius) = (Vec::from_iter(0..count), Integer::ZERO);
        for _ in 0..SWEEPS {
            for k in std::mem::take(&mut moving) {
                let z = &self.centres[k];
                let (value, rate) =
                    (z.value_of(&self.of, bits, budget)?, z.value_of(slope, bits, budget)?);
                let Some(step) = value.over(&rate, bits).filter(|_| rate.clearance().is_positive())
                else {
                    self.centres[k].re += Integer::ONE << (bits / 2);
                    return Ok(None);
                };
                if value.size() <= &value.radius * 4 || step.size().bit_len() <= 8 {
                    radius = radius.max(
                        ((value.size() + value.radius) << bits) * count / rate.clearance() + 1,
                    );
                    continue;
                }
                budget.spend(4 * count)?;
                let bend = Ball::from_floats(self.bend(k, &step, &floats), bits as i64);
                self.centres[k] =
                    Ball { radius: Integer::ZERO, ..z.less(&step).less(&step.times(&bend, bits)) };
                floats[k] = self.centres[k].floats(bits);
                moving.push(k);
            }
            if moving.is_empty() {
                return Ok(Some(radius));
            }
        }
        Ok(None)
    }

    /// How much further than Newton's step to go, as the other centres push this one away: S / (1 − S).
    fn bend(&self, k: usize, step: &Ball, floats: &[[f64; 2]]) -> [f64; 2] {
        let over = |[a, b]: [f64; 2], [c, d]: [f64; 2]| {
            [a * c + b * d, b * c - a * d].map(|part| part / (c * c + d * d))
        };
        let (near, [x, y], mut sum) = (step.floats(self.bits), floats[k], [0.0; 2]);
        let size = x.abs() + y.abs();
        for (other, [u, v]) in floats.iter().enumerate().filter(|&(other, _)| other != k) {
            let gap = (x - u).abs() + (y - v).abs();
            let share = match gap > 1e-9 * size
                && (1e-100..1e100).contains(&gap)
                && near[0].abs() + near[1].abs() < 1e100
            {
                true => over(near, [x - u, y - v]),
                false => step
                    .over(&self.centres[k].less(&self.centres[other]), 64)
                    .map_or([0.5; 2], |share| share.floats(64)),
            };
            sum = [sum[0] + share[0], sum[1] + share[1]];
        }
        Some(over(sum, [1.0 - sum[0], -sum[1]]))
            .filter(|bend| bend.iter().all(|part| part.is_finite()))
            .unwrap_or([0.0; 2])
    }

    fn lie_apart(&self, radius: &Integer) -> bool {
        let (mut sorted, least) = (Vec::from_iter(&self.centres), radius * APART);
        crate::sorting::sort_by(&mut sorted, |a, b| a.re.cmp(&b.re));
        sorted.iter().enumerate().all(|(at, a)| {
            let mut beside = sorted[at + 1..].iter().take_while(|b| &b.re - &a.re <= least);
            beside.all(|b| (&b.im - &a.im).abs() > least)
        })
    }
}

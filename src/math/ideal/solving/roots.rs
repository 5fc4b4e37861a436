//! This module finds all the complex roots of a squarefree polynomial f, each alone in a disc.
//!
//! Aberth's iteration moves n points towards the n roots at once. It takes Newton's step for each
//! point, and corrects it so that the points repel one another. That only proposes the centres of
//! the discs. The proof is that the disc of radius n·|f(z)/f′(z)| about any z holds a root, so n
//! such discs that lie apart hold one root each. Until they lie apart, the precision is doubled.
//!
//! Source: Bini, "Numerical computation of polynomial zeros by means of Aberth's method" (1996).

use super::ball::Ball;
use super::dense::{Dense, degree, derivative};
use crate::error::{Error, Result};
use crate::math::algebra::Integer;
use crate::math::budget::Budget;
use crate::sorting::sort_by;
use dashu_int::ops::BitTest;
use num_traits::Signed;
use std::f64::consts::TAU;

/// The iteration goes over the centres at most this often at one precision.
const SWEEPS: usize = 60;
/// If centres are this many radii apart, their discs meet neither each other nor each other's
/// mirror images in the real line.
const RADII_APART: u8 = 6;
/// The first precision gives this many bits to the smallest starting point.
const STARTING_BITS: usize = 96;
/// The starting points are turned by this angle, so that they are not symmetric in the real line.
const STARTING_TWIST: f64 = 0.7;
/// A centre stops moving when its step has no more bits than this.
const NEGLIGIBLE_STEP_BITS: usize = 8;
/// Floats give the difference of two centres well if it is more than this part of their size.
const FLOAT_RELATIVE_GAP: f64 = 1e-9;
/// Floats between these two sizes can be squared without underflow or overflow.
const SMALL_FLOAT: f64 = 1e-100;
const LARGE_FLOAT: f64 = 1e100;
/// Where floats will not do, a quotient is worked out with integers to this many bits.
const QUOTIENT_BITS: usize = 64;

/// A `Roots` holds approximations to all the roots of a polynomial, and refines them on demand.
pub struct Roots {
    pub polynomial: Dense,
    centres: Vec<Ball>,
    /// The centres and the radius count units of 2^−bits.
    bits: usize,
    /// This is the radius of every disc. It is `None` until they are known to lie apart.
    radius: Option<Integer>,
}

/// A `Discs` holds discs of one radius, each of which has been proved to hold exactly one root.
struct Discs {
    centres: Vec<Ball>,
    radius: Integer,
}

impl Roots {
    /// Chooses the starting points. The polynomial must be squarefree, and may have the root 0 only
    /// if its degree is 1.
    pub fn new(polynomial: Dense) -> Self {
        let hull = upper_hull(&polynomial);
        let circles: Vec<Circle> =
            hull.windows(2).map(|edge| Circle::of_edge(&edge[0], &edge[1])).collect();
        // Small roots need more bits after the point. The cast takes a negative number to 0.
        let extra_bits = circles.first().map_or(0.0, |smallest| -smallest.log_radius) as usize;
        let bits = STARTING_BITS + extra_bits;
        let mut centres = Vec::new();
        for circle in &circles {
            for k in 0..circle.roots as usize {
                centres.push(circle.starting_point(k, bits));
            }
        }
        Self { polynomial, centres, bits, radius: None }
    }

    fn count(&self) -> usize {
        degree(&self.polynomial)
    }

    /// Returns each root in a disc whose radius is a few units of 2^−wanted. The roots keep their
    /// indices from call to call.
    pub fn balls(&mut self, wanted: usize, budget: &mut Budget) -> Result<Vec<Ball>> {
        if let [constant, lead] = &self.polynomial[..] {
            let re = (-constant << wanted) / lead;
            return Ok(vec![Ball { re, im: Integer::ZERO, radius: Integer::ONE }]);
        }
        while !self.is_accurate_to(wanted) {
            self.refine(budget)?;
        }
        let shift = self.bits - wanted;
        let mut balls = Vec::new();
        for centre in &self.centres {
            // The radius covers the old radius, which is now below 1, and the two roundings.
            balls.push(Ball { re: &centre.re >> shift, im: &centre.im >> shift, radius: 3.into() });
        }
        Ok(balls)
    }

    fn is_accurate_to(&self, wanted: usize) -> bool {
        self.radius.as_ref().is_some_and(|radius| radius.bit_len() + wanted <= self.bits)
    }

    /// Returns whether root k is real. It may be asked only after `balls`.
    ///
    /// The mirror image of a root is a root too. If a disc meets the real line, no other disc can
    /// hold that mirror image, so the root is its own mirror image.
    pub fn is_real(&self, k: usize) -> bool {
        if self.count() == 1 {
            return true;
        }
        self.radius.as_ref().is_some_and(|radius| self.centres[k].im.abs() <= *radius)
    }

    /// Finds discs that lie apart. If there already are some, it finds them at a higher precision.
    fn refine(&mut self, budget: &mut Budget) -> Result<()> {
        let derivative = derivative(&self.polynomial);
        let mut earlier = None;
        if let Some(radius) = self.radius.take() {
            earlier = Some(Discs { centres: self.centres.clone(), radius });
            self.double_precision(&mut earlier);
        }
        let radius = loop {
            if let Some(radius) = self.iterate(&derivative, budget)?
                && self.lie_apart(&radius)
                && earlier.as_ref().is_none_or(|earlier| radius <= earlier.radius)
            {
                break radius;
            }
            self.double_precision(&mut earlier);
        };
        if earlier.is_some_and(|earlier| self.has_strayed_from(&earlier)) {
            return Err(Error::unverified());
        }
        self.radius = Some(radius);
        Ok(())
    }

    /// Doubles the number of bits, and converts the centres and the earlier discs to the new unit.
    fn double_precision(&mut self, earlier: &mut Option<Discs>) {
        add_bits(&mut self.centres, self.bits);
        if let Some(earlier) = earlier {
            add_bits(&mut earlier.centres, self.bits);
            earlier.radius <<= self.bits;
        }
        self.bits *= 2;
    }

    /// Returns whether some centre has moved so far that it must now belong to another root.
    fn has_strayed_from(&self, earlier: &Discs) -> bool {
        let diameter: Integer = &earlier.radius * 2;
        let mut moves = earlier.centres.iter().zip(&self.centres);
        moves.any(|(old, new)| old.minus(new).clearance() > diameter)
    }

    /// Moves the centres until this precision can do no more, and returns a radius within which
    /// each of them has a root. The result is `None` if they do not settle at this precision.
    fn iterate(&mut self, derivative: &[Integer], budget: &mut Budget) -> Result<Option<Integer>> {
        let bits = self.bits;
        let count = self.count();
        let correction_work = 4 * count;
        let mut floats: Vec<[f64; 2]> = self.centres.iter().map(|z| z.floats(bits)).collect();
        let mut moving: Vec<usize> = (0..count).collect();
        let mut radius = Integer::ZERO;
        for _ in 0..SWEEPS {
            for k in std::mem::take(&mut moving) {
                let value = self.centres[k].evaluate(&self.polynomial, bits, budget)?;
                let slope = self.centres[k].evaluate(derivative, bits, budget)?;
                let division_work = value.words().saturating_mul(slope.words());
                budget.spend(division_work)?;
                let Some(newton_step) = value.over_nonzero(&slope, bits) else {
                    // The derivative may vanish here, so the centre is nudged for the next try.
                    self.centres[k].re += Integer::ONE << (bits / 2);
                    return Ok(None);
                };
                if has_settled(&value, &newton_step) {
                    let largest_value = value.size() + value.radius;
                    let own_radius = (largest_value << bits) * count / slope.clearance() + 1;
                    radius = radius.max(own_radius);
                    continue;
                }
                budget.spend(correction_work)?;
                self.centres[k] = self.aberth_step(k, &newton_step, &floats);
                floats[k] = self.centres[k].floats(bits);
                moving.push(k);
            }
            if moving.is_empty() {
                return Ok(Some(radius));
            }
        }
        Ok(None)
    }

    /// Returns the next position of centre k. `floats` holds all the centres as floats.
    fn aberth_step(&self, k: usize, newton_step: &Ball, floats: &[[f64; 2]]) -> Ball {
        let factor = Ball::from_floats(self.correction(k, newton_step, floats), self.bits as i64);
        let further = newton_step.times(&factor, self.bits);
        let next = self.centres[k].minus(newton_step).minus(&further);
        Ball::point(next.re, next.im)
    }

    /// Returns how much further than Newton's step N the centre zₖ should go, as a multiple of N.
    /// That is S/(1 − S), where S is the sum of N/(zₖ − zⱼ) over the other centres zⱼ.
    fn correction(&self, k: usize, newton_step: &Ball, floats: &[[f64; 2]]) -> [f64; 2] {
        let step = newton_step.floats(self.bits);
        let step_fits = taxicab_norm(&step) < LARGE_FLOAT;
        let [x, y] = floats[k];
        let size = taxicab_norm(&floats[k]);
        let mut sum_re = 0.0;
        let mut sum_im = 0.0;
        for (j, [u, v]) in floats.iter().enumerate() {
            if j == k {
                continue;
            }
            let difference = [x - u, y - v];
            let gap = taxicab_norm(&difference);
            let gap_fits =
                gap > FLOAT_RELATIVE_GAP * size && (SMALL_FLOAT..LARGE_FLOAT).contains(&gap);
            let [re, im] = if gap_fits && step_fits {
                complex_quotient(&step, &difference)
            } else {
                self.summand_by_integers(newton_step, k, j)
            };
            sum_re += re;
            sum_im += im;
        }
        let correction = complex_quotient(&[sum_re, sum_im], &[1.0 - sum_re, -sum_im]);
        if correction.iter().all(|part| part.is_finite()) { correction } else { [0.0; 2] }
    }

    /// Returns N/(zₖ − zⱼ). If the centres coincide, it returns a number that will part them.
    fn summand_by_integers(&self, newton_step: &Ball, k: usize, j: usize) -> [f64; 2] {
        let difference = self.centres[k].minus(&self.centres[j]);
        match newton_step.over(&difference, QUOTIENT_BITS) {
            Some(quotient) => quotient.floats(QUOTIENT_BITS),
            None => [0.5; 2],
        }
    }

    /// Returns whether every two centres are more than `RADII_APART` radii apart along some axis.
    fn lie_apart(&self, radius: &Integer) -> bool {
        let least_gap = radius * RADII_APART;
        let mut from_left: Vec<&Ball> = self.centres.iter().collect();
        sort_by(&mut from_left, |a, b| a.re.cmp(&b.re));
        for (k, a) in from_left.iter().enumerate() {
            for b in &from_left[k + 1..] {
                if &b.re - &a.re > least_gap {
                    break;
                }
                if (&b.im - &a.im).abs() <= least_gap {
                    return false;
                }
            }
        }
        true
    }
}

/// Returns whether another step would be useless, because rounding errors swamp the value of the
/// polynomial, or because the step is negligible.
fn has_settled(value: &Ball, newton_step: &Ball) -> bool {
    value.size() <= &value.radius * 4 || newton_step.size().bit_len() <= NEGLIGIBLE_STEP_BITS
}

/// Converts the centres to a unit that is smaller by so many bits.
fn add_bits(centres: &mut [Ball], bits: usize) {
    for centre in centres {
        *centre = Ball::point(&centre.re << bits, &centre.im << bits);
    }
}

fn taxicab_norm([re, im]: &[f64; 2]) -> f64 {
    re.abs() + im.abs()
}

/// Returns (a + bi)/(c + di).
fn complex_quotient([a, b]: &[f64; 2], [c, d]: &[f64; 2]) -> [f64; 2] {
    let norm = c * c + d * d;
    [(a * c + b * d) / norm, (b * c - a * d) / norm]
}

/// A `Vertex` stands for a coefficient c of xᵏ, as the point (k, log₂|c|).
struct Vertex {
    exponent: f64,
    log_size: f64,
}

impl Vertex {
    fn new(exponent: usize, coefficient: &Integer) -> Self {
        // The coefficient may be too large for a float, so its power of 2 is taken out first.
        let size = coefficient.abs();
        let bits = size.bit_len();
        let [mantissa, _] = Ball::point(size, Integer::ZERO).floats(bits);
        Self { exponent: exponent as f64, log_size: bits as f64 + mantissa.log2() }
    }

    /// Returns whether this vertex lies on or below the line between two others.
    fn is_under(&self, left: &Self, right: &Self) -> bool {
        (self.log_size - left.log_size) * (right.exponent - left.exponent)
            <= (right.log_size - left.log_size) * (self.exponent - left.exponent)
    }
}

/// Returns the upper convex hull of the vertices of the non-zero coefficients, from left to right.
fn upper_hull(f: &[Integer]) -> Vec<Vertex> {
    let mut hull: Vec<Vertex> = Vec::new();
    for (exponent, coefficient) in f.iter().enumerate() {
        if coefficient.is_zero() {
            continue;
        }
        let next = Vertex::new(exponent, coefficient);
        while let [.., before, last] = &hull[..]
            && last.is_under(before, &next)
        {
            hull.pop();
        }
        hull.push(next);
    }
    hull
}

/// A `Circle` about 0 has some roots near it. Each edge of the upper hull gives one: its width is
/// the number of roots, and its downward slope is the logarithm of the radius.
struct Circle {
    /// This many roots lie near smaller circles.
    roots_inside: f64,
    roots: f64,
    log_radius: f64,
}

impl Circle {
    fn of_edge(left: &Vertex, right: &Vertex) -> Self {
        let roots = right.exponent - left.exponent;
        let log_radius = (left.log_size - right.log_size) / roots;
        Self { roots_inside: left.exponent, roots, log_radius }
    }

    /// Returns point k of those that are spread evenly round the circle, in units of 2^−bits.
    fn starting_point(&self, k: usize, bits: usize) -> Ball {
        // Adding `roots_inside` turns each circle by a different angle.
        let angle = (TAU * k as f64 + STARTING_TWIST) / self.roots + self.roots_inside;
        let (sine, cosine) = angle.sin_cos();
        let exponent = self.log_radius.floor();
        let mantissa = (self.log_radius - exponent).exp2();
        Ball::from_floats([cosine * mantissa, sine * mantissa], bits as i64 + exponent as i64)
    }
}

//! Rational reconstruction finds the small fractions that residues of a large modulus stand for.
//!
//! The extended Euclidean algorithm runs on the modulus and a residue. Its invariant is that each
//! remainder is congruent to its cofactor times the residue, so each remainder/cofactor is a
//! fraction for the residue. The remainders fall while the cofactors grow, and the algorithm stops
//! halfway, where both can be small.

use super::number::{cancelling_work, word_count};
use super::{Integer, Rational, lowest_terms};
use crate::error::Result;
use crate::math::budget::Budget;
use dashu_int::ops::{BitTest, DivRem};
use num_traits::Signed;

/// A fraction is taken only if it is this many bits smaller than chance would make it.
const MARGIN_BITS: usize = 12;
/// Lehmer's method looks at this many leading bits, so that its sums fit in an `i64`.
const LEADING_BITS: usize = 61;
/// Lehmer's method takes many steps at once. So that it does not pass the goal, it is used only
/// while the remainder is more than this many bits too long.
const LEHMER_DISTANCE_BITS: usize = 128;

/// `Fractions` is a list of fractions that share one positive denominator.
pub struct Fractions {
    pub numerators: Vec<Integer>,
    pub denominator: Integer,
}

impl Fractions {
    /// Returns each fraction in lowest terms.
    pub fn into_lowest_terms(self, budget: &mut Budget) -> Result<Vec<Rational>> {
        let mut fractions = Vec::new();
        for numerator in self.numerators {
            budget.spend(cancelling_work(self.denominator.bit_len()))?;
            fractions.push(lowest_terms(numerator, &self.denominator));
        }
        Ok(fractions)
    }
}

/// Returns fractions that are congruent to the residues. `None` means that their common denominator
/// is too large to be trusted with this modulus.
pub fn reconstruct(
    residues: &[Integer],
    modulus: &Integer,
    budget: &mut Budget,
) -> Result<Option<Fractions>> {
    let most_bits = modulus.bit_len().saturating_sub(MARGIN_BITS) / 2;
    let work_per_residue = word_count(modulus).saturating_pow(2);
    let mut numerators: Vec<Integer> = Vec::new();
    let mut denominator = Integer::ONE;
    for residue in residues {
        budget.spend(work_per_residue)?;
        // Once the denominator so far is cleared, most residues are small integers already.
        let cleared = residue * &denominator % modulus;
        let (numerator, further_denominator) = small_fraction(cleared, modulus, most_bits);
        if !further_denominator.is_one() {
            denominator *= &further_denominator;
            if denominator.bit_len() > most_bits {
                return Ok(None);
            }
            for earlier in &mut numerators {
                *earlier *= &further_denominator;
            }
        }
        numerators.push(numerator);
    }
    Ok(Some(Fractions { numerators, denominator }))
}

/// Returns the numerator and the positive denominator of a fraction for the residue. It runs
/// Euclid's algorithm until the first remainder that has at most `most_bits` bits.
fn small_fraction(residue: Integer, modulus: &Integer, most_bits: usize) -> (Integer, Integer) {
    let mut remainders = Neighbours { previous: modulus.clone(), current: residue };
    let mut cofactors = Neighbours { previous: Integer::ZERO, current: Integer::ONE };
    while remainders.current.bit_len() > most_bits {
        if remainders.current.bit_len() > most_bits + LEHMER_DISTANCE_BITS
            && let Some(steps) = lehmer_steps(&remainders)
        {
            remainders.advance_by(&steps);
            cofactors.advance_by(&steps);
            continue;
        }
        let (quotient, remainder) = DivRem::div_rem(&remainders.previous, &remainders.current);
        let cofactor = &cofactors.previous - quotient * &cofactors.current;
        remainders.advance_to(remainder);
        cofactors.advance_to(cofactor);
    }
    let numerator = &remainders.current * cofactors.current.signum();
    (numerator, cofactors.current.abs())
}

/// `Neighbours` holds the last two members of a sequence in Euclid's algorithm.
struct Neighbours<T> {
    previous: T,
    current: T,
}

impl<T> Neighbours<T> {
    fn advance_to(&mut self, next: T) {
        self.previous = std::mem::replace(&mut self.current, next);
    }
}

impl Neighbours<i64> {
    /// Takes one step of Euclid's algorithm with this quotient.
    fn step(&mut self, quotient: i64) {
        self.advance_to(self.previous - quotient * self.current);
    }
}

impl Neighbours<Integer> {
    /// Takes several steps of Euclid's algorithm at once.
    fn advance_by(&mut self, Steps { u, v }: &Steps) {
        let previous = &self.previous * u.previous + &self.current * v.previous;
        let current = &self.previous * u.current + &self.current * v.current;
        *self = Self { previous, current };
    }
}

/// `Steps` is the joint matrix of several steps of Euclid's algorithm. If a sequence starts with
/// a and b, then each later member is u·a + v·b.
struct Steps {
    u: Neighbours<i64>,
    v: Neighbours<i64>,
}

/// Returns the steps whose quotients the leading bits of the remainders settle, or `None` if they
/// settle no quotient. This is Lehmer's idea.
fn lehmer_steps(remainders: &Neighbours<Integer>) -> Option<Steps> {
    let shift = remainders.previous.bit_len() - LEADING_BITS;
    let mut leading = Neighbours {
        previous: i64::try_from(&remainders.previous >> shift).unwrap_or(0),
        current: i64::try_from(&remainders.current >> shift).unwrap_or(0),
    };
    let mut u = Neighbours { previous: 1, current: 0 };
    let mut v = Neighbours { previous: 0, current: 1 };
    while leading.current + u.current > 0 && leading.current + v.current > 0 {
        // Whatever the lower bits are, the true quotient lies between these two.
        let quotient = (leading.previous + u.previous) / (leading.current + u.current);
        let other_quotient = (leading.previous + v.previous) / (leading.current + v.current);
        if quotient != other_quotient {
            break;
        }
        u.step(quotient);
        v.step(quotient);
        leading.step(quotient);
    }
    let has_stepped = v.previous != 0;
    if has_stepped { Some(Steps { u, v }) } else { None }
}

//! The small fractions that large residues stand for.

use super::Integer;
use crate::error::Result;
use crate::math::budget::Budget;
use dashu_int::ops::{BitTest, DivRem};
use num_traits::Signed;

/// A fraction is taken only if it is this many bits smaller than chance would make it.
const MARGIN_BITS: usize = 12;

/// Numerators over one denominator that agree with the residues, if small ones show.
pub fn common_denominator(
    residues: &[Integer],
    modulus: &Integer,
    budget: &mut Budget,
) -> Result<Option<(Vec<Integer>, Integer)>> {
    let limit = modulus.bit_len().saturating_sub(MARGIN_BITS) / 2;
    let cost = (modulus.bit_len() / 64 + 1).saturating_pow(2);
    let (mut numerators, mut denominator) = (Vec::<Integer>::new(), Integer::ONE);
    for residue in residues {
        budget.spend(cost)?;
        let (numerator, further) = fraction(residue * &denominator % modulus, modulus, limit);
        if !further.is_one() {
            denominator *= &further;
            if denominator.bit_len() > limit {
                return Ok(None);
            }
            numerators.iter_mut().for_each(|earlier| *earlier *= &further);
        }
        numerators.push(numerator);
    }
    Ok(Some((numerators, denominator)))
}

/// Euclid's algorithm, stopped at the first remainder of at most `bits` bits.
fn fraction(residue: Integer, modulus: &Integer, bits: usize) -> (Integer, Integer) {
    let mut remainders = [modulus.clone(), residue];
    let mut cofactors = [Integer::ZERO, Integer::ONE];
    while remainders[1].bit_len() > bits {
        if remainders[1].bit_len() > bits + 128
            && let Some(rows) = leading_steps(&remainders)
        {
            for pair in [&mut remainders, &mut cofactors] {
                *pair = rows.map(|[a, b]| &pair[0] * a + &pair[1] * b);
            }
            continue;
        }
        let (quotient, remainder) = (&remainders[0]).div_rem(&remainders[1]);
        remainders[0] = remainder;
        cofactors[0] = &cofactors[0] - quotient * &cofactors[1];
        remainders.swap(0, 1);
        cofactors.swap(0, 1);
    }
    (&remainders[1] * cofactors[1].signum(), cofactors[1].abs())
}

/// Lehmer's idea: the leading bits settle many quotients. This is their joint matrix.
fn leading_steps(remainders: &[Integer; 2]) -> Option<[[i64; 2]; 2]> {
    let shift = remainders[0].bit_len() - 61;
    let [mut a, mut b] = [0, 1].map(|k| i64::try_from(&remainders[k] >> shift).unwrap_or(0));
    let [mut upper, mut lower] = [[1, 0], [0, 1]];
    while b + lower[0] > 0 && b + lower[1] > 0 {
        let quotient = (a + upper[0]) / (b + lower[0]);
        if quotient != (a + upper[1]) / (b + lower[1]) {
            break;
        }
        (upper, lower) = (lower, [0, 1].map(|k| upper[k] - quotient * lower[k]));
        (a, b) = (b, a - quotient * b);
    }
    (upper[1] != 0).then_some([upper, lower])
}

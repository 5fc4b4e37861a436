//! This module names the ways in which an answer goes wrong, and guesses the slip behind a wrong S-polynomial.

use crate::error::Result;
use crate::math::algebra::{Monomial, Polynomial, Ring, Term};
use crate::math::buchberger::skip::Standing;

/// A `SkipFault` says why a pair cannot be skipped for the reason that the student gave.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SkipFault {
    NotCoprime,
    /// The middle polynomial is one of the pair, or is not in the list.
    NoMiddle,
    /// The middle leading term does not meet the criterion.
    Unmet,
    /// The middle leading term meets the criterion, but the two pairs that it forms with the ends do not serve.
    Links(Standing),
}

/// A `RemainderFault` says why a polynomial is not a remainder of a division.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RemainderFault {
    /// This term can still be cancelled, by this divisor.
    Unfinished {
        term: Term,
        divisor: usize,
    },
    /// It has the terms of the textbook's remainder, with other coefficients.
    Coefficients,
    OutsideIdeal,
    /// No legal division leaves it, although it is not known to lie outside the ideal.
    Unreachable,
}

/// A `SlipInS` is the likely cause of a wrong S-polynomial. The right one is u·f − v·g.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SlipInS {
    /// The student formed u·f + v·g.
    Added,
    /// The multipliers u and v were taken without their coefficients.
    CoefficientsIgnored,
    /// The minus sign reached only the leading term of v·g.
    SignOfTail,
    /// Only the leading terms were multiplied by u and v.
    TailsNotMultiplied,
    /// The student formed v·f − u·g.
    MultipliersSwapped,
    /// A common multiple greater than the lcm was used.
    NotLeast,
    /// The answer has a term at least as large as the lcm.
    NotCancelled,
    /// The answer has the right terms, with other coefficients.
    Coefficients,
    Unknown,
}

/// Guesses what went wrong in an S-polynomial. It returns `None` if `typed` is the S-polynomial of f and g,
/// times any number but 0.
pub fn slip_in_s(
    ring: &Ring,
    [f, g]: [&Polynomial; 2],
    typed: &Polynomial,
) -> Result<Option<SlipInS>> {
    let s = ring.monic(&ring.s_polynomial(f, g)?);
    let typed = ring.monic(typed);
    if s == typed {
        return Ok(None);
    }
    for (slip, result) in results_of_slips(ring, f, g, &s)? {
        if ring.monic(&result) == typed {
            return Ok(Some(slip));
        }
    }
    let lcm = f.lt().lcm(g.lt());
    let slip = if typed.terms().any(|term| ring.compare(term, &lcm).is_ge()) {
        SlipInS::NotCancelled
    } else if typed.terms().eq(s.terms()) {
        SlipInS::Coefficients
    } else {
        SlipInS::Unknown
    };
    Ok(Some(slip))
}

/// Makes each of the usual slips on purpose, and returns what it gives in place of the S-polynomial `s`.
fn results_of_slips(
    ring: &Ring,
    f: &Polynomial,
    g: &Polynomial,
    s: &Polynomial,
) -> Result<[(SlipInS, Polynomial); 7]> {
    let [u, v] = ring.s_multipliers(f, g);
    let bare_u = Monomial::from(u.term.clone());
    let bare_v = Monomial::from(v.term.clone());
    let f_tail = f.tail();
    let g_tail = g.tail();
    let gcd = f.lt().gcd(g.lt());

    let added = ring.add(&ring.shift(f, &u)?, &ring.shift(g, &v)?);
    let tails_added = ring.add(&ring.shift(&f_tail, &u)?, &ring.shift(&g_tail, &v)?);
    let bare = ring.subtract(&ring.shift(f, &bare_u)?, &ring.shift(g, &bare_v)?);
    let bare_tails = ring.subtract(&ring.shift(&f_tail, &bare_u)?, &ring.shift(&g_tail, &bare_v)?);
    let times_gcd = ring.shift(s, &gcd.into())?;
    let unmultiplied_tails = ring.subtract(&f_tail, &g_tail);
    let swapped = ring.subtract(&ring.shift(f, &v)?, &ring.shift(g, &u)?);
    Ok([
        (SlipInS::Added, added),
        (SlipInS::SignOfTail, tails_added),
        (SlipInS::CoefficientsIgnored, bare),
        (SlipInS::CoefficientsIgnored, bare_tails),
        (SlipInS::NotLeast, times_gcd),
        (SlipInS::TailsNotMultiplied, unmultiplied_tails),
        (SlipInS::MultipliersSwapped, swapped),
    ])
}

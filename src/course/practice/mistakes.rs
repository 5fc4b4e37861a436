//! The ways in which an answer goes wrong.

use crate::error::Result;
use crate::math::algebra::{Monomial, Polynomial, Ring, Term};
use crate::math::buchberger::skip::Standing;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SkipFault {
    NotCoprime,
    /// The middle polynomial is one of the pair, or is not in the list.
    NoMiddle,
    /// The middle leading term does not meet the criterion.
    Unmet,
    Links(Standing),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RemainderFault {
    /// This term can still be cancelled, by this divisor.
    Unfinished {
        term: Term,
        divisor: usize,
    },
    /// It has the textbook remainder's terms, with other coefficients.
    Coefficients,
    OutsideIdeal,
    Unreachable,
}

/// The likely cause of a wrong S-polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SlipInS {
    Added,
    CoefficientsIgnored,
    SignOfTail,
    TailsNotMultiplied,
    MultipliersSwapped,
    /// A common multiple greater than the lcm was used.
    NotLeast,
    NotCancelled,
    Coefficients,
    Unknown,
}

/// `None` if `typed` is the S-polynomial, times any number but 0.
pub fn slip_in_s(
    ring: &Ring,
    [f, g]: [&Polynomial; 2],
    typed: &Polynomial,
) -> Result<Option<SlipInS>> {
    let (s, typed) = (ring.monic(&ring.s_polynomial(f, g)?), ring.monic(typed));
    if s == typed {
        return Ok(None);
    }
    let [u, v] = ring.s_multipliers(f, g);
    let [bare_u, bare_v] = [&u, &v].map(|by| Monomial::from(by.term.clone()));
    let (f_tail, g_tail) = (f.tail(), g.tail());
    let slips = [
        (SlipInS::Added, ring.add(&ring.shift(f, &u)?, &ring.shift(g, &v)?)),
        (SlipInS::SignOfTail, ring.add(&ring.shift(&f_tail, &u)?, &ring.shift(&g_tail, &v)?)),
        (
            SlipInS::CoefficientsIgnored,
            ring.subtract(&ring.shift(f, &bare_u)?, &ring.shift(g, &bare_v)?),
        ),
        (
            SlipInS::CoefficientsIgnored,
            ring.subtract(&ring.shift(&f_tail, &bare_u)?, &ring.shift(&g_tail, &bare_v)?),
        ),
        (SlipInS::NotLeast, ring.shift(&s, &f.lt().gcd(g.lt()).into())?),
        (SlipInS::TailsNotMultiplied, ring.subtract(&f_tail, &g_tail)),
        (SlipInS::MultipliersSwapped, ring.subtract(&ring.shift(f, &v)?, &ring.shift(g, &u)?)),
    ];
    let lcm = f.lt().lcm(g.lt());
    Ok(Some(match slips.into_iter().find(|(_, result)| ring.monic(result) == typed) {
        Some((slip, _)) => slip,
        None if typed.terms().any(|term| ring.compare(term, &lcm).is_ge()) => SlipInS::NotCancelled,
        None if typed.terms().eq(s.terms()) => SlipInS::Coefficients,
        None => SlipInS::Unknown,
    }))
}

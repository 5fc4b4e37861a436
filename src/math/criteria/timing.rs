//! This module finds which middle terms come in time, when pairs are taken smallest lcm first.
//!
//! A middle term lets a pair be skipped only if both links are settled before the pair is taken. So
//! neither link may have a larger lcm than the pair.

use super::{Region, Triple};
use crate::limits::MAX_EXPONENT;
use crate::math::algebra::{Order, Ring, Term};

/// `count_in_time` gives up when it has found more than this many terms.
pub const MAX_COUNT: usize = 10_000;

/// Returns whether neither link of the triple has a larger lcm than its ends.
pub fn is_in_time(ring: &Ring, Triple { first, middle, last }: Triple) -> bool {
    let lcm = first.lcm(last);
    [first, last].iter().all(|end| ring.compare(&end.lcm(middle), &lcm).is_le())
}

/// A `Count` is the size of a set of terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Count {
    Exactly(usize),
    /// Counting stopped after `MAX_COUNT`.
    TooMany,
    Infinite,
}

/// Counts the middle terms that only the extended criterion accepts, and that come in time. It
/// counts them all, whether or not a picture has room for them.
///
/// Each such term has a first variable x in which it exceeds the lcm of the ends. The least term of
/// that kind, called the corner, is the gcd of the ends with its exponent of x raised to one more
/// than the lcm's. Every term between the corner and a term that counts also counts. So all are
/// reached from the corner by raising exponents, and each is reached once if the variables are
/// raised in order.
pub fn count_in_time(ring: &Ring, first: &Term, last: &Term) -> Count {
    let gcd = first.gcd(last);
    let lcm = first.lcm(last);
    let counts = |middle: &Term| is_gained_in_time(ring, Triple::new(first, middle, last));
    let variables = ring.variables.len();
    let mut count = 0;
    for x in 0..variables {
        let corner = gcd.clone().with(x, lcm[x] + 1);
        // Under lex, if an exponent beyond that of any input counts, then every exponent does.
        if ring.order == Order::Lex && counts(&corner.clone().with(x, MAX_EXPONENT + 1)) {
            return Count::Infinite;
        }
        if !counts(&corner) {
            continue;
        }
        // Each entry has a term that counts, and the first variable that may still be raised in it.
        let mut unvisited = vec![(corner, 0)];
        while let Some((term, first_to_raise)) = unvisited.pop() {
            count += 1;
            if count > MAX_COUNT {
                return Count::TooMany;
            }
            for y in first_to_raise..variables {
                let would_exceed_before_x = y < x && term[y] >= lcm[y];
                if would_exceed_before_x {
                    continue;
                }
                let raised = term.clone().with(y, term[y] + 1);
                if counts(&raised) {
                    unvisited.push((raised, y));
                }
            }
        }
    }
    Count::Exactly(count)
}

/// Returns whether only the extended criterion accepts the middle term, and it comes in time.
fn is_gained_in_time(ring: &Ring, triple: Triple) -> bool {
    triple.region() == Region::Extended && is_in_time(ring, triple)
}

//! Which middle terms come in time when pairs are taken smallest lcm first.

use super::{Region, Triple};
use crate::math::algebra::{MAX_EXPONENT, Order, Ring, Term};

pub const MAX_COUNT: usize = 10_000;

pub fn is_in_time(ring: &Ring, Triple { first, middle, last }: Triple) -> bool {
    let lcm = first.lcm(last);
    [first, last].iter().all(|end| ring.compare(&end.lcm(middle), &lcm).is_le())
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Count {
    Exactly(usize),
    /// Counting stopped after `MAX_COUNT`.
    TooMany,
    Infinite,
}

/// Counts the middle terms, drawn or not, that only the extended criterion accepts and that come in time.
pub fn count_in_time(ring: &Ring, first: &Term, last: &Term) -> Count {
    let (gcd, lcm) = (first.gcd(last), first.lcm(last));
    let counts = |middle: &Term| {
        let triple = Triple::new(first, middle, last);
        triple.region() == Region::Extended && is_in_time(ring, triple)
    };
    let variables = 0..ring.variables.len();
    let mut count = 0;
    // Each such term passes the lcm first in some variable x, and its divisors down to this corner
    // count too. So they are all reached by raising exponents, in the order of the variables.
    for x in variables.clone() {
        let corner = gcd.clone().with(x, lcm[x] + 1);
        if ring.order == Order::Lex && counts(&corner.clone().with(x, MAX_EXPONENT + 1)) {
            return Count::Infinite;
        }
        let mut unvisited = Vec::from_iter(counts(&corner).then_some((corner, 0)));
        while let Some((term, from)) = unvisited.pop() {
            count += 1;
            if count > MAX_COUNT {
                return Count::TooMany;
            }
            let raised = (from..variables.end)
                .filter(|&y| y >= x || term[y] < lcm[y])
                .map(|y| (term.clone().with(y, term[y] + 1), y));
            unvisited.extend(raised.filter(|(next, _)| counts(next)));
        }
    }
    Count::Exactly(count)
}

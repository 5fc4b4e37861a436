//! These tests compare the kernel and the lanes with division on paper, while rows are forgotten.

use super::*;
use crate::math::algebra::arithmetic::{FractionFree, WordResidues};
use crate::math::algebra::{Division, Field};

fn polynomial(ring: &Ring, monomials: &[(i64, [u32; 3])]) -> Polynomial {
    let mut parts = Vec::new();
    for (coefficient, exponents) in monomials {
        let coefficient = ring.field.integer(*coefficient);
        parts.push(Monomial { coefficient, term: Term::new(exponents) });
    }
    ring.sum(parts)
}

fn monic_remainder_on_paper(
    ring: &Ring,
    dividend: Polynomial,
    divisors: &[Polynomial],
) -> Polynomial {
    let division = Division::new(ring, dividend, divisors);
    let division = division.finish(&mut Budget::unlimited()).unwrap();
    ring.monic(division.rest())
}

/// Takes one step, and returns the remainder if the division is over.
fn take_step(reducer: &mut dyn Reducer) -> Option<Polynomial> {
    let outcome = reducer.finish(&mut Budget::of_work(1), &mut |_, _| {});
    if outcome == Err(Error::budget()) { None } else { Some(outcome.unwrap()) }
}

/// Finishes the kernel's division step by step, and counts the steps that made its table smaller.
fn finish_in_steps<A: Arithmetic>(kernel: &mut Kernel<A>, evictions: &mut usize) -> Polynomial {
    loop {
        let terms_before = kernel.table.len();
        let remainder = take_step(kernel);
        if kernel.table.len() < terms_before {
            *evictions += 1;
        }
        if let Some(remainder) = remainder {
            return remainder;
        }
    }
}

/// Divides in one kernel as its list grows, stopping after every step, and compares each remainder
/// with the one on paper. Returns how often the table was seen to shrink.
fn evictions<A: Arithmetic>(ring: &Ring, arithmetic: A, cache_bytes: usize) -> usize {
    let divisors = [
        polynomial(ring, &[(2, [2, 1, 0]), (3, [0, 1, 1]), (-1, [1, 0, 0])]),
        polynomial(ring, &[(3, [1, 2, 0]), (-5, [0, 0, 2]), (1, [0, 0, 0])]),
        polynomial(ring, &[(5, [0, 1, 2]), (1, [0, 1, 0]), (-2, [0, 0, 1])]),
    ];
    let linear = polynomial(ring, &[(1, [1, 0, 0]), (2, [0, 1, 0]), (-3, [0, 0, 1]), (1, [0; 3])]);
    let power = (0..7).fold(ring.one(), |power, _| ring.multiply(&power, &linear).unwrap());
    let mut kernel = Kernel { cache_bytes, ..Kernel::new(ring, arithmetic) };
    let mut evictions = 0;
    for (new, f) in divisors.iter().enumerate() {
        kernel.add_divisor(f);
        let list = &divisors[..=new];
        // A divisor itself leaves an empty dividend to be carried over.
        for dividend in [&power, &divisors[0], &power] {
            kernel.start(dividend).unwrap();
            let remainder = finish_in_steps(&mut kernel, &mut evictions);
            assert_eq!(remainder, monic_remainder_on_paper(ring, dividend.clone(), list));
        }
        for (old, g) in divisors[..new].iter().enumerate() {
            let pair = Overlap { i: old, j: new, lcm: g.lt().lcm(f.lt()) };
            kernel.start_pair(&pair, &[]).unwrap();
            let remainder = finish_in_steps(&mut kernel, &mut evictions);
            let s_polynomial = ring.s_polynomial(g, f).unwrap();
            assert_eq!(remainder, monic_remainder_on_paper(ring, s_polynomial, list));
        }
    }
    evictions
}

#[test]
fn forgetting_rows_changes_no_remainder() {
    for order in [Order::Lex, Order::Grevlex] {
        let rational = Ring::plain(3, order.clone(), Field::Rationals);
        let modular = Ring::plain(3, order, Field::Prime(32003.into()));
        for (cache_bytes, is_small) in [(0, true), (2_000, true), (CACHE_BYTES, false)] {
            let counts = [
                evictions(&rational, FractionFree, cache_bytes),
                evictions(&modular, WordResidues::of(&modular.field).unwrap(), cache_bytes),
            ];
            assert_eq!(counts.map(|count| count > 0), [is_small; 2], "{cache_bytes}");
        }
    }
}

#[test]
fn pairs_side_by_side_leave_their_own_remainders_whatever_is_forgotten() {
    let ring = Ring::plain(3, Order::Grevlex, Field::Prime(46_337.into()));
    for cache_bytes in [0, 3_000, 6_000, CACHE_BYTES] {
        let mut lanes = Lanes::<u32>::new(&ring, WordResidues::of(&ring.field).unwrap());
        lanes.kernel.cache_bytes = cache_bytes;
        let mut list = vec![
            polynomial(&ring, &[(2, [3, 1, 0]), (-3, [0, 2, 2]), (-1, [1, 1, 1])]),
            polynomial(&ring, &[(3, [1, 3, 0]), (-5, [2, 0, 2]), (1, [2, 1, 0])]),
            polynomial(&ring, &[(5, [0, 1, 3]), (1, [1, 1, 0]), (-2, [0, 0, 1])]),
            polynomial(&ring, &[(1, [2, 0, 1]), (-1, [0, 2, 1]), (7, [0, 0, 0])]),
        ];
        let mut pairs = Vec::new();
        for (j, f) in list.iter().enumerate() {
            lanes.add_divisor(f);
            for (i, earlier) in list[..j].iter().enumerate() {
                pairs.push(Overlap { i, j, lcm: earlier.lt().lcm(f.lt()) });
            }
        }
        for (at, pair) in pairs.iter().enumerate() {
            let later = &pairs[at + 1..];
            let room = lanes.room_beside(pair).min(later.len());
            lanes.start_pair(pair, &later[..room]).unwrap();
            let remainder = loop {
                if let Some(remainder) = take_step(&mut lanes) {
                    break remainder;
                }
            };
            let s_polynomial = ring.s_polynomial(&list[pair.i], &list[pair.j]).unwrap();
            assert_eq!(remainder, monic_remainder_on_paper(&ring, s_polynomial, &list));
            if !remainder.is_zero() {
                lanes.add_divisor(&remainder);
                list.push(remainder);
            }
        }
        assert!(list.len() > 6);
    }
}

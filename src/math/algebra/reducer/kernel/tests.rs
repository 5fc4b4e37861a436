use super::*;
use crate::math::algebra::arithmetic::{FractionFree, WordResidues};
use crate::math::algebra::{Division, Field};

fn polynomial(ring: &Ring, monomials: &[(i64, [u32; 3])]) -> Polynomial {
    let monomial = |(coefficient, exponents): &(i64, [u32; 3])| Monomial {
        coefficient: ring.field.integer(*coefficient),
        term: Term::new(exponents),
    };
    ring.sum(monomials.iter().map(monomial).collect())
}

/// Divides in one kernel as its list grows, stopping after every step, and holds each remainder
/// against the one on paper. Returns how often the table was seen to shrink.
fn evictions<A: Arithmetic>(ring: &Ring, arithmetic: A, cache_bytes: usize) -> usize {
    let divisors = [
        polynomial(ring, &[(2, [2, 1, 0]), (3, [0, 1, 1]), (-1, [1, 0, 0])]),
        polynomial(ring, &[(3, [1, 2, 0]), (-5, [0, 0, 2]), (1, [0, 0, 0])]),
        polynomial(ring, &[(5, [0, 1, 2]), (1, [0, 1, 0]), (-2, [0, 0, 1])]),
    ];
    let linear = polynomial(ring, &[(1, [1, 0, 0]), (2, [0, 1, 0]), (-3, [0, 0, 1]), (1, [0; 3])]);
    let power = (0..7).fold(ring.one(), |power, _| ring.multiply(&power, &linear).unwrap());
    let (mut kernel, mut evictions) = (Kernel { cache_bytes, ..Kernel::new(ring, arithmetic) }, 0);
    for (new, f) in divisors.iter().enumerate() {
        let mut check = |kernel: &mut Kernel<A>, dividend: Polynomial| {
            let remainder = loop {
                let before = kernel.table.len();
                let outcome = kernel.finish(&mut Budget::of_work(1), &mut |_, _| {});
                evictions += usize::from(kernel.table.len() < before);
                if outcome != Err(Error::budget()) {
                    break outcome.unwrap();
                }
            };
            let on_paper = Division::new(ring, dividend, &divisors[..=new]);
            let on_paper = on_paper.finish(&mut Budget::unlimited()).unwrap();
            assert_eq!(remainder, ring.monic(on_paper.rest()));
        };
        kernel.add_divisor(f);
        // A divisor itself leaves an empty dividend to be carried over.
        for dividend in [&power, &divisors[0], &power] {
            kernel.start(dividend).unwrap();
            check(&mut kernel, dividend.clone());
        }
        for (old, g) in divisors[..new].iter().enumerate() {
            kernel.start_pair(&Overlap { i: old, j: new, lcm: g.lt().lcm(f.lt()) }, &[]).unwrap();
            check(&mut kernel, ring.s_polynomial(g, f).unwrap());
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
        list.iter().for_each(|f| lanes.add_divisor(f));
        let pairs = (0..4).flat_map(|j| (0..j).map(move |i| (i, j)));
        let pairs = Vec::from_iter(pairs.map(|(i, j)| Overlap {
            i,
            j,
            lcm: list[i].lt().lcm(list[j].lt()),
        }));
        for (at, pair) in pairs.iter().enumerate() {
            let next = &pairs[at + 1..];
            lanes.start_pair(pair, &next[..next.len().min(lanes.room_beside(pair))]).unwrap();
            let mut outcomes =
                std::iter::repeat_with(|| lanes.finish(&mut Budget::of_work(1), &mut |_, _| {}));
            let remainder =
                outcomes.find(|outcome| *outcome != Err(Error::budget())).unwrap().unwrap();
            let s = ring.s_polynomial(&list[pair.i], &list[pair.j]).unwrap();
            let on_paper = Division::new(&ring, s, &list).finish(&mut Budget::unlimited()).unwrap();
            assert_eq!(remainder, ring.monic(on_paper.rest()));
            if !remainder.is_zero() {
                lanes.add_divisor(&remainder);
                list.push(remainder);
            }
        }
        assert!(list.len() > 6);
    }
}

//! The criteria on three terms: their counterexamples and certificates, checked by other means.

use crate::common::*;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use staircase::Options;
use staircase::math::algebra::{Order, Polynomial, Ring, Search, Term, find_representation};
use staircase::math::budget::Budget;
use staircase::math::criteria::{
    Certificate, Count, Region, Trial, Triple, Verdict, count_in_time, is_in_time, judge, sample,
};
use staircase::math::random::Random;

fn check_grid(ring: &Ring, bound: u32) {
    let terms = grid(ring.variables.len(), bound);
    for (first, middle, last) in terms.iter().flat_map(|a| {
        terms.iter().flat_map(|b| terms.iter().map(move |c| (b, c))).map(move |(b, c)| (a, b, c))
    }) {
        let (triple, chain) =
            (Triple::new(first, middle, last), [first.clone(), middle.clone(), last.clone()]);
        for (size, holds) in [(3, triple.extended()), (4, triple.buchberger())] {
            let Verdict::Fails(example) = judge(ring, &chain, size).unwrap() else {
                assert!(holds, "{chain:?}");
                continue;
            };
            assert!(!holds, "{chain:?}");
            assert_eq!(example.system.len(), size);
            assert!(example.system.iter().zip(&chain).all(|(f, term)| f.lt() == term));
            let search = |i, j| {
                find_representation(ring, &example.system, i, j, &mut Budget::unlimited()).unwrap()
            };
            assert!(
                matches!(
                    (search(0, 1), search(1, 2), search(0, 2)),
                    (Search::Found(_), Search::Found(_), Search::Impossible { .. })
                ),
                "{chain:?}"
            );
        }
    }
}

#[test]
fn every_failing_triple_in_two_variables_has_a_counterexample() {
    for order in ORDERS {
        check_grid(&ring(2, order, 0), 5);
    }
}

#[test]
fn every_failing_triple_in_three_variables_has_a_counterexample() {
    for order in ORDERS {
        check_grid(&ring(3, order, 2), 3);
    }
}

#[test]
fn the_opening_example_needs_exactly_three_polynomials() {
    let mut options = Options::default();
    let three = staircase::chain(&["x^2y^3", "x^3y^6", "x^5"], &options).unwrap();
    assert_eq!(
        (three.buchberger, three.extended, three.holds, three.counterexample),
        (false, true, Some(true), None)
    );
    options.size = Some(5);
    let five = staircase::chain(&["x^2y^3", "x^3y^6", "x^5"], &options).unwrap();
    assert_eq!(five.counterexample.unwrap(), ["x^2*y^3 + 1", "x^3*y^6", "x^5", "x*y^3", "x*y^3"]);
}

#[test]
fn huge_exponents_get_a_verified_verdict() {
    let exponent = select(&[0, 1, 2, 1_000_000_000, 2_147_483_646, 2_147_483_647][..]);
    let chains = leads(rings_among(2..=2, &[Order::Grevlex], &[0]), vec(terms_of(exponent), 3));
    Cases { count: 3_000, seed: 4 }.check(chains, |Leads(ring, chain)| {
        let triple = Triple::new(&chain[0], &chain[1], &chain[2]);
        assert_eq!(
            matches!(judge(&ring, &chain, 3).unwrap(), Verdict::Holds(_)),
            triple.extended()
        );
        assert_eq!(
            matches!(judge(&ring, &chain, 4).unwrap(), Verdict::Holds(_)),
            triple.buchberger()
        );
    });
}

/// Multiplies a certificate out without the help of `Representation`.
fn assert_proves(ring: &Ring, system: &[Polynomial; 3], trial: &Trial) -> Option<Region> {
    let Certificate::Proved(region, proof) = &trial.certificate else { return None };
    let mut rest = ring.s_polynomial(&system[0], &system[2]).unwrap();
    for (k, h) in proof.parts() {
        let product = ring.multiply(h, &system[k]).unwrap();
        assert!(ring.compare(product.lt(), &system[0].lt().lcm(system[2].lt())).is_lt());
        rest = ring.subtract(&rest, &product);
    }
    assert!(rest.is_zero());
    Some(*region)
}

#[test]
fn drawn_polynomials_have_links_and_certificates() {
    let mut extended = 0;
    let cases = (leads(rings(), vec(terms_of(0..4u32), 3)), any::<u64>());
    Cases { count: 1_500, seed: 5 }.check(cases, |(Leads(ring, terms), seed)| {
        let system: [Polynomial; 3] =
            sample(&ring, &terms, &mut Random::new(seed)).unwrap().try_into().unwrap();
        assert!(system.iter().zip(&terms).all(|(f, term)| f.lt() == term));
        assert!(terms.iter().all(Term::is_one) || system.iter().any(|f| f.term_count() > 1));
        let trial = Trial::of(&ring, &system, Budget::unlimited).unwrap();
        assert!(trial.links.iter().all(|link| matches!(link, Search::Found(_))));
        let region = Triple::new(&terms[0], &terms[1], &terms[2]).region();
        assert_eq!(assert_proves(&ring, &system, &trial).unwrap_or(Region::None), region);
        extended += usize::from(region == Region::Extended);
    });
    assert!(extended > 50, "{extended}");
}

#[test]
fn any_polynomials_whose_links_hold_have_certificates() {
    let (mut extended, mut refused) = (0, 0);
    let cofactors =
        systems(rings_among(2..=2, &[Order::Grlex], &[0, 2, 5]), vec(polynomials(1..=2, 3), 3));
    let given = with_common_factor(cofactors, polynomials(1..=2, 2));
    Cases { count: 4_000, seed: 6 }.check(given, |Given(ring, system)| {
        let system: [Polynomial; 3] = system.try_into().unwrap();
        let trial = Trial::of(&ring, &system, Budget::unlimited).unwrap();
        let links_hold = trial.links.iter().all(|link| matches!(link, Search::Found(_)));
        let region = Triple::new(system[0].lt(), system[1].lt(), system[2].lt()).region();
        let is_promised = region == Region::Coprime || (links_hold && region != Region::None);
        assert_eq!(assert_proves(&ring, &system, &trial), is_promised.then_some(region));
        extended += usize::from(is_promised && region == Region::Extended);
        refused += usize::from(!links_hold);
    });
    assert!(extended > 30 && refused > 300, "{extended} {refused}");
}

#[test]
fn the_count_of_middle_terms_in_time_matches_a_sweep() {
    let mut infinite = 0;
    let ends = leads(rings_among(2..=3, &ORDERS, &[0]), vec(terms_of(0..4u32), 2));
    Cases { count: 300, seed: 7 }.check(ends, |Leads(ring, ends)| {
        let [first, last]: [Term; 2] = ends.try_into().unwrap();
        let swept = |bound| {
            let counts = |middle: &Term| {
                let triple = Triple::new(&first, middle, &last);
                triple.region() == Region::Extended && is_in_time(&ring, triple)
            };
            grid(ring.variables.len(), bound).into_iter().filter(counts).count()
        };
        let expected =
            if swept(12) < swept(13) { Count::Infinite } else { Count::Exactly(swept(12)) };
        assert_eq!(count_in_time(&ring, &first, &last), expected, "{first:?} {last:?}");
        infinite += usize::from(expected == Count::Infinite);
    });
    assert!(infinite > 0);
}

#[test]
fn a_seed_fixes_the_sample_in_every_release() {
    let mut lines = Vec::new();
    // The first two have a single block, for which no sort key is drawn.
    for text in ["x, x, x", "x^2, 1, x^2", "x^2*y^3, x^3*y^6, x^5", "x*y, x*z^2, y^2*z"] {
        let given = system(text);
        let terms = Vec::from_iter(given.polynomials.iter().map(|f| f.lt().clone()));
        for seed in 0..4 {
            let drawn = sample(&given.ring, &terms, &mut Random::new(seed)).unwrap();
            lines.push(format!("{seed}: {}", given.ring.texts(&drawn).join(", ")));
        }
    }
    insta::assert_snapshot!(lines.join("\n"));
}

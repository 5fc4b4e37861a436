//! Longer chains, and whole sets of leading terms.

use crate::common::*;
use proptest::bool::weighted;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use staircase::Options;
use staircase::math::algebra::{
    Division, Monomial, Order, Polynomial, Ring, Search, Term, find_representation,
};
use staircase::math::buchberger::Pair;
use staircase::math::budget::Budget;
use staircase::math::criteria::sets::{SetVerdict, set_clause};
use staircase::math::criteria::{
    Closure, Promise, Refutation, Region, Verdict, generators, judge, promise,
};
use staircase::read::{Overrides, read_terms};

/// A leading coefficient, and a sum from which to take a tail.
fn tails(terms: usize) -> impl Strategy<Value = (i64, Sum)> {
    (select(&[1, -1, 11][..]), polynomials(terms..=terms, 3))
}

fn led_by(ring: &Ring, lead: &Term, (coefficient, tail): &(i64, Sum)) -> Polynomial {
    let mut monomials = tail.polynomial(ring).into_monomials();
    monomials.retain(|monomial| ring.compare(&monomial.term, lead).is_lt());
    monomials.push(Monomial { coefficient: ring.field.integer(*coefficient), term: lead.clone() });
    ring.sum(monomials)
}

/// Most of the polynomials share a factor, without which the links would seldom hold.
fn long_chains() -> impl Strategy<Value = Given> {
    let members = lists((terms_of(0..3u32), weighted(0.8), tails(1)), 4..=5, 4);
    let rings = rings_among(2..=3, &[Order::Grevlex], &[2, 3]);
    (rings, members, tails(2)).prop_map(|(ring, members, common_tail)| {
        let terms = members.iter().map(|(exponents, ..)| exponents.term(&ring));
        let gcd = terms.reduce(|all, term| all.gcd(&term)).unwrap();
        let common = led_by(&ring, &gcd, &common_tail);
        let system = members.iter().map(|(exponents, has_factor, tail)| {
            let factor = if *has_factor { &common } else { &ring.one() };
            let cofactor = led_by(&ring, &exponents.term(&ring).over(factor.lt()), tail);
            ring.multiply(factor, &cofactor).unwrap()
        });
        Given(ring.clone(), system.collect())
    })
}

#[test]
fn where_a_long_chain_is_promised_its_ends_have_a_representation() {
    let mut seen = [0; 4];
    Cases { count: 60_000, seed: 8 }.check(long_chains(), |Given(ring, system)| {
        let terms = Vec::from_iter(system.iter().map(|f| f.lt().clone()));
        let Some(promised @ (Promise::Extended | Promise::Stages(_))) =
            promise(&terms, terms.len())
        else {
            return;
        };
        let holds = |i, j| {
            matches!(
                find_representation(&ring, &system, i, j, &mut Budget::unlimited()).unwrap(),
                Search::Found(_)
            )
        };
        if system.iter().any(|f| f.term_count() > 1) && (1..terms.len()).all(|k| holds(k - 1, k)) {
            assert!(holds(0, terms.len() - 1));
            seen[match &promised {
                Promise::Stages(_) if promised.region() == Region::Extended => 3,
                Promise::Stages(steps) => {
                    1 + usize::from(steps.iter().any(|step| !step.products.is_empty()))
                }
                _ => 0,
            }] += 1;
        }
    });
    assert!(seen.iter().all(|&count| count >= 10), "{seen:?}");
}

#[test]
fn every_counterexample_to_a_long_chain_is_one() {
    let mut found = [0; 2];
    let chains = leads(rings_among(2..=3, &ORDERS, &[0]), vec(terms_of(0..5u32), 4..=6));
    Cases { count: 4_000, seed: 9 }.check((chains, 0..2usize), |(Leads(ring, terms), spare)| {
        let size = terms.len() + spare;
        let Verdict::Fails(example) = judge(&ring, &terms, size).unwrap() else { return };
        assert_eq!(example.system.len(), size);
        assert!(example.system.iter().zip(&terms).all(|(f, term)| f.lt() == term));
        assert!(
            example
                .links
                .iter()
                .enumerate()
                .all(|(k, link)| link.represents(&ring, &example.system, k, k + 1).unwrap())
        );
        let ends = find_representation(
            &ring,
            &example.system,
            0,
            terms.len() - 1,
            &mut Budget::unlimited(),
        )
        .unwrap();
        assert!(matches!(ends, Search::Impossible { .. }), "{terms:?}");
        found[usize::from(matches!(example.refutation, Refutation::Island(_)))] += 1;
    });
    assert!(found[0] > 1_000 && found[1] >= 10, "{found:?}");
}

#[test]
fn the_chain_of_the_slides_holds_only_without_a_further_polynomial() {
    let (terms, mut options) = (["x0*x1", "x0*x2", "x0*x3", "x0*x4"], Options::default());
    assert_eq!(staircase::chain(&terms, &options).unwrap().holds, Some(true));
    options.size = Some(5);
    assert_eq!(staircase::chain(&terms, &options).unwrap().holds, Some(false));
}

#[test]
fn one_middle_term_that_divides_the_lcm_is_not_enough() {
    assert_eq!(
        staircase::chain(&["x^2*y", "x^2*y^2", "x^3*y^3", "x*y^2"], &Options::default())
            .unwrap()
            .holds,
        Some(false)
    );
}

/// Prints the shares that the manual gives: `cargo test --test chains_and_sets few -- --nocapture`.
#[test]
fn few_random_chains_are_not_settled() {
    const COUNT: usize = 2_000;
    let mut all = 0;
    for (variables, length) in [(2, 4), (2, 5), (3, 4), (3, 5)] {
        let ring =
            Ring::plain(variables, Order::Grevlex, staircase::math::algebra::Field::Rationals);
        let mut random = staircase::math::random::Random::new(20);
        let mut open = 0;
        for _ in 0..COUNT {
            let mut term = || Term::from_iter((0..variables).map(|_| random.below(6) as u32));
            let terms = Vec::from_iter((0..length).map(|_| term()));
            open +=
                usize::from(matches!(judge(&ring, &terms, length).unwrap(), Verdict::NotSettled));
        }
        println!("{variables} variables, {length} terms: {open} of {COUNT}");
        all += open;
    }
    assert!(100 * all < 4 * COUNT, "{all}");
}

fn check_counterexample(ring: &Ring, terms: &[Term], known: &[Pair], verdict: &SetVerdict) {
    let Some(example) = &verdict.counterexample else { return };
    let system = &example.system;
    assert!(system.iter().map(Polynomial::lt).eq(terms));
    let s = ring.s_polynomial(&system[example.pair.i], &system[example.pair.j]).unwrap();
    let division = Division::new(ring, s, system).finish(&mut Budget::unlimited()).unwrap();
    assert!(!example.remainder.is_zero() && *division.rest() == example.remainder);
    assert_eq!(example.quotients.len(), known.len());
    for (pair, sum) in known.iter().zip(&example.quotients) {
        assert!(sum.represents(ring, system, pair.i, pair.j).unwrap());
    }
}

#[test]
fn with_at_most_one_known_pair_the_rules_agree_with_the_theorems() {
    let mut verdicts = [0, 0];
    let sparse = terms_of(select(&[0, 0, 0, 1, 2][..]));
    let sets = leads(rings_among(3..=4, &ORDERS, &[0]), vec(sparse, 2..=4));
    Cases { count: 1_500, seed: 10 }.check((sets, any::<Index>()), |(Leads(ring, terms), kept)| {
        let pairs: Vec<_> = Pair::among(terms.len()).collect();
        let kept = pairs.get(kept.index(pairs.len() + 1)).copied();
        let verdict = SetVerdict::of(&ring, &terms, kept.as_slice()).unwrap();
        assert_eq!(verdict.holds(), set_clause(&terms, kept).is_some(), "{terms:?} {kept:?}");
        assert_eq!(verdict.holds(), verdict.counterexample.is_none(), "{terms:?} {kept:?}");
        check_counterexample(&ring, &terms, kept.as_slice(), &verdict);
        verdicts[usize::from(verdict.holds())] += 1;
    });
    assert!(verdicts.iter().all(|&count| count > 300), "{verdicts:?}");
}

#[test]
fn two_known_pairs_of_three_give_the_extended_criterion() {
    let triples = leads(rings_among(2..=3, &ORDERS, &[0]), vec(terms_of(0..4u32), 3));
    Cases { count: 1_000, seed: 11 }.check(triples, |Leads(ring, terms)| {
        let known = Pair::new(0, 2).links(1);
        let verdict = SetVerdict::of(&ring, &terms, &known).unwrap();
        assert_eq!(verdict.holds(), promise(&terms, 3).is_some(), "{terms:?}");
        assert_eq!(verdict.holds(), verdict.counterexample.is_none(), "{terms:?}");
        check_counterexample(&ring, &terms, &known, &verdict);
    });
}

#[test]
fn any_known_pairs_get_a_sound_verdict() {
    let mut verdicts = [0; 3];
    let sets = leads(rings_among(2..=3, &ORDERS, &[0]), vec(terms_of(0..4u32), 4..=5));
    Cases { count: 600, seed: 12 }.check((sets, any::<u16>()), |(Leads(ring, terms), bits)| {
        let known =
            Vec::from_iter(Pair::among(terms.len()).filter(|pair| bits >> pair.age() & 1 == 1));
        let verdict = SetVerdict::of(&ring, &terms, &known).unwrap();
        check_counterexample(&ring, &terms, &known, &verdict);
        verdicts[if verdict.holds() {
            0
        } else {
            1 + usize::from(verdict.counterexample.is_none())
        }] += 1;
    });
    assert!(verdicts[0] > 100 && verdicts[1] > 100 && verdicts[2] < 30, "{verdicts:?}");
}

/// The known pairs are whichever have representations, so the rules must reach no other.
#[test]
fn no_pair_without_a_representation_ever_follows() {
    let mut past_a_factor = 0;
    Cases { count: 4_000, seed: 13 }.check(long_chains(), |Given(ring, system)| {
        let terms = Vec::from_iter(system.iter().map(|f| f.lt().clone()));
        let known = Vec::from_iter(Pair::among(terms.len()).filter(|pair| {
            let search =
                find_representation(&ring, &system, pair.i, pair.j, &mut Budget::unlimited());
            matches!(search.unwrap(), Search::Found(_))
        }));
        let closed = |known| Closure::of_whole_set(&terms, known).steps;
        assert_eq!(closed(&known), []);
        let fewer = &known[known.len().min(2)..];
        past_a_factor += usize::from(closed(fewer).iter().any(|step| step.factor.is_some()));
    });
    assert!(past_a_factor >= 10, "{past_a_factor}");
}

fn read(terms: &[&str]) -> (Ring, Vec<Term>) {
    read_terms(&Vec::from_iter(terms.iter().map(|&text| text.into())), Overrides::default())
        .unwrap()
}

#[test]
fn the_extended_criterion_saves_a_pair_that_is_a_generator() {
    let (ring, terms) = read(&["wx", "wy", "wz"]);
    let all = generators(&ring, &terms);
    assert_eq!(all.len(), 3);
    assert!(SetVerdict::of(&ring, &terms, &all[..2]).unwrap().holds());
}

#[test]
fn neighbours_on_a_staircase_generate_the_other_pairs() {
    let (ring, terms) = read(&["x^4y", "x^3y^2", "x^2y^3", "xy^4"]);
    assert_eq!(generators(&ring, &terms), [2, 1, 0].map(|k| Pair::new(k, k + 1)));
}

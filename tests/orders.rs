mod common;

use common::*;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use staircase::math::algebra::{Integer, Order, Polynomial, Ring, Term};
use staircase::math::buchberger::{Criteria, Run, Settings};
use staircase::math::budget::Budget;
use staircase::math::orders::*;
use staircase::{ErrorKind, Options, detect};
use std::collections::HashSet;

fn unlimited() -> Budget {
    Budget::unlimited()
}

fn texts(ring: &Ring, terms: &[Term]) -> String {
    terms.iter().map(|term| ring.term_text(term)).collect::<Vec<_>>().join(", ")
}

/// The leading terms under an order, and whether every pair, with no skips, reduces to 0.
fn under(ring: &Ring, system: &[Polynomial], order: Order) -> (Vec<Term>, bool) {
    let ring = ring.ordered_by(order);
    let system = ring.resorted(system);
    let leads = system.iter().map(|f| f.lt().clone()).collect();
    let settings = Settings { criteria: Criteria::None, ..Settings::default() };
    (leads, Run::new(ring, system, settings).decide(&mut unlimited()).unwrap().is_none())
}

#[test]
fn thesis_example_7_3() {
    let of = |rows: [[i64; 3]; 3]| flaws(&rows.map(Vec::from), 3, &mut unlimited()).unwrap();
    assert_eq!(of([[1, 1, 1], [0, 1, 1], [0, 0, 1]]), []);
    assert_eq!(
        of([[1, -1, -1], [0, 2, 2], [0, 0, 1]]),
        [1, 2].map(|variable| Flaw::BelowOne { variable, row: 0 })
    );
}

#[test]
fn a_matrix_has_flaws_exactly_when_it_is_refused_as_an_order() {
    let matrices = (1..=4usize, vec(vec(-1..3i64, 4), 1..=5));
    Cases { count: 2_000, seed: 1 }.check(matrices, |(n, mut rows)| {
        for row in &mut rows {
            row.truncate(n);
        }
        let found = flaws(&rows, n, &mut unlimited()).unwrap();
        let names = ring(n, Order::Lex, 0).variables;
        assert_eq!(found.is_empty(), Order::Matrix(rows.clone()).check(&names).is_ok(), "{rows:?}");
        if let Some(Flaw::Tie([a, b])) = found.last() {
            assert!(
                a != b && rows.iter().all(|row| weigh(row, a.clone()) == weigh(row, b.clone()))
            );
        }
    });
}

#[test]
fn thesis_examples_8_2_and_8_5() {
    let leads = |text: &str| {
        let given = system(text);
        let all = survey(&given.ring, &given.polynomials, true, &mut unlimited()).classes;
        Vec::from_iter(all.iter().map(|(class, _)| texts(&given.ring, &class.leads)))
    };
    assert_eq!(leads("x^2*y + 3*x*y - x + 7*y^3"), ["x^2*y", "y^3"]);
    // Both polygons have their outer edge along x + y, so the sum has two outer corners, not four.
    assert_eq!(leads(&example("newton-polygons")), ["x^2*y, x^2", "y^3, x*y"]);
}

#[test]
fn thesis_examples_9_4_and_9_5() {
    for (name, gcd, leads) in [
        ("common-factor", "x", "x, y^2"),
        ("basis-in-disguise", "x^10*y^8 - x^10 + y^8 - 1", "x^12, y^8*w"),
    ] {
        let given = system(&example(name));
        let both = given.polynomials.clone().try_into().unwrap();
        let search = search_pair(&given.ring, &both, &mut unlimited()).unwrap();
        assert_eq!(given.ring.text(&search.gcd), gcd);
        assert_eq!(texts(&given.ring, &search.pairs.last().unwrap().leads), leads);
        let matrix = detect(&example(name), &Options::default()).unwrap().matrix.unwrap();
        assert!(under(&given.ring, &both, Order::Matrix(matrix)).1);
        assert!(!under(&given.ring, &both, given.ring.order.clone()).1);
    }
}

#[test]
fn inequalities_get_a_weight_or_a_contradiction() {
    let mut counts = [0, 0];
    let sides = select(&[3, 6, 1000u32][..])
        .prop_flat_map(|bound| vec((terms_of(0..bound), terms_of(0..bound)), 0..7));
    Cases { count: 3_000, seed: 2 }.check((1..=4usize, sides), |(n, sides)| {
        let ring = ring(n, Order::Lex, 0);
        let needs = Vec::from_iter(sides.iter().map(|(above, below)| Inequality {
            above: above.term(&ring),
            below: below.term(&ring),
        }));
        match solve(&needs, n, &mut unlimited()).unwrap() {
            Feasibility::Weight(weight) => {
                counts[0] += 1;
                assert!(weight.iter().all(|&w| w > 0));
                assert!(needs.iter().all(|need| weigh(&weight, need.row()) > Integer::ZERO));
            }
            Feasibility::Contradiction(parts) => {
                counts[1] += 1;
                assert!(!parts.is_empty() && parts.iter().all(|(_, times)| *times > Integer::ZERO));
                let sum = |x: usize| {
                    parts.iter().map(|(k, times)| times * needs[*k].row()[x]).sum::<Integer>()
                };
                assert!((0..n).all(|x| sum(x) <= Integer::ZERO));
            }
        }
    });
    assert!(counts.iter().all(|&count| count > 500), "{counts:?}");
}

#[test]
fn both_algorithms_agree_with_a_sweep_of_weights() {
    let mut counts = [0, 0];
    let mostly_two = (vec(polynomials(3..=3, 3), 3), select(&[2, 2, 2, 3][..]))
        .prop_map(|(sums, count)| sums[..count].to_vec());
    let given = with_common_factor(systems(rings(), mostly_two), polynomials(1..=2, 2));
    Cases { count: 1_200, seed: 3 }.check(given, |Given(ring, system)| {
        let n = ring.variables.len();
        let all = survey(&ring, &system, true, &mut unlimited());
        assert!(all.stopped.is_none());

        // Walls have entries of at most 3, so each class in two variables holds a weight this small.
        let mut swept = HashSet::new();
        let mut seen = HashSet::new();
        for weight in grid(n, if n == 2 { 8 } else { 14 }) {
            let order = Order::Weights(weight.exponents().iter().map(|&w| w.into()).collect());
            let sorted = ring.ordered_by(order.clone()).resorted(&system);
            if seen.insert(Vec::from_iter(sorted.iter().map(|f| f.lt().clone()))) {
                swept.insert(under(&ring, &system, order));
            }
        }
        let listed: HashSet<_> = all
            .classes
            .iter()
            .map(|(class, is)| (class.leads.clone(), *is == Standing::Basis))
            .collect();
        assert_eq!(listed.len(), all.count);
        assert!(if n == 2 { swept == listed } else { swept.is_subset(&listed) });
        for (class, standing) in &all.classes {
            let expected = (class.leads.clone(), *standing == Standing::Basis);
            assert_eq!(under(&ring, &system, Order::Weights(class.weight.clone())), expected);
        }

        let exists = all.found().is_some();
        counts[usize::from(exists)] += 1;
        assert_eq!(survey(&ring, &system, false, &mut unlimited()).found().is_some(), exists);
        if let Ok(both) = system[..].try_into() {
            assert_eq!(
                search_pair(&ring, both, &mut unlimited()).unwrap().weight().is_some(),
                exists
            );
        }
        let matrix = detect(&ring.system_text(&system), &Options::default()).unwrap().matrix;
        assert_eq!(
            matrix.map(|rows| under(&ring, &system, Order::Matrix(rows)).1),
            exists.then_some(true)
        );
    });
    assert!(counts.iter().all(|&count| count > 50), "{counts:?}");
}

#[test]
fn the_search_prunes() {
    // Of 2³⁰ choices of leading terms, 31 come from an order.
    let given = system(&Vec::from_iter((1..=30).map(|k| format!("x^{k} + y^7"))).join("\n"));
    let all = survey(&given.ring, &given.polynomials, true, &mut unlimited());
    assert_eq!(all.count, 31);
    assert!(all.programs_solved < 1000);
}

#[test]
fn running_out_is_never_a_no() {
    let given = system(&example("cyclic-3"));
    assert!(
        survey(&given.ring, &given.polynomials, false, &mut Budget::of_work(300)).stopped.is_some()
    );
    let mut options = Options::default();
    options.seconds = Some(0.2);
    let error = detect("x^2000000000 - 1\nx^2 - 1\nx^4 - 1", &options).unwrap_err();
    assert!(error.kind == ErrorKind::Budget && error.message.starts_with("Not decided"));
}

#[test]
fn a_hard_class_holds_up_no_other() {
    // Where x^2000000000 leads, one division takes a billion lines.
    let given = system("variables: x, y\nx^2000000000 - y\nx^2 - 1");
    let found = survey(&given.ring, &given.polynomials, false, &mut Budget::of_work(100_000_000));
    assert_eq!(
        Vec::from_iter(found.classes.iter().map(|(_, is)| *is)),
        [Standing::NotDecided, Standing::Basis]
    );
}

#[test]
fn trivial_systems_are_bases() {
    for text in ["", "0", "5", "x + y", "3\nx*y + 1", "x + y\nx + y", "2, 3"] {
        assert!(detect(text, &Options::default()).unwrap().matrix.is_some(), "{text}");
    }
}

#[test]
fn thesis_example_7_11_and_lemma_7_13() {
    let [m, n] = [[[1, 1], [0, 1]], [[1, 1], [-1, 0]]].map(|rows| rows.map(Vec::from));
    assert_eq!(disagreement(&m, &n, &mut unlimited()), Ok(None));
    assert_eq!(without_negatives(&n, &mut unlimited()), Ok(Some(m.into())));
    let [grlex, grevlex] = [Order::Grlex, Order::Grevlex].map(|order| order.matrix(3));
    let terms = [[1, 0, 1], [0, 2, 0]].map(|term| Vec::from(term.map(Integer::from)));
    assert_eq!(disagreement(&grlex, &grevlex, &mut unlimited()), Ok(Some(terms)));
}

#[test]
fn two_matrices_either_sort_terms_alike_or_are_told_apart() {
    let mut seen = [0; 2];
    let matrix = |n| vec(vec(-1..=2i64, n), n..=n + 1);
    let both = (2..=5usize).prop_flat_map(move |n| (matrix(n), matrix(n), 0..=n));
    Cases { count: 3_000, seed: 21 }.check(both, |(first, other, shared)| {
        let (n, second) = (first[0].len(), [&first[..shared], &other[..]].concat());
        if [&first, &second]
            .iter()
            .any(|rows| !flaws(rows, n, &mut unlimited()).unwrap().is_empty())
        {
            return;
        }
        let weights = |rows: &[Vec<i64>], term: &[Integer]| {
            Vec::from_iter(rows.iter().map(|row| weigh(row, term.to_vec())))
        };
        let sorted = |rows: &[Vec<i64>]| {
            let ring = Ring::plain(
                n,
                Order::Matrix(rows.to_vec()),
                staircase::math::algebra::Field::Rationals,
            );
            let mut terms = ring.terms_below(3);
            terms.sort_by(|a, b| ring.compare(a, b));
            terms
        };
        let found = disagreement(&first, &second, &mut unlimited()).unwrap();
        match &found {
            Some([a, b]) => assert!(
                weights(&first, a) > weights(&first, b)
                    && weights(&second, a) < weights(&second, b)
            ),
            None => assert_eq!(sorted(&first), sorted(&second)),
        }
        seen[usize::from(found.is_some())] += 1;
        let raised = without_negatives(&first, &mut unlimited()).unwrap().unwrap();
        assert!(raised.iter().flatten().all(|&entry| entry >= 0));
        assert_eq!(sorted(&raised), sorted(&first));
    });
    assert!(seen.iter().all(|&count| count > 100), "{seen:?}");
}

#[test]
fn thesis_corollary_9_3_reads_the_gcd_off_a_representation() {
    let given = system("(x + 2y + 1)(3x^2 + y), (x + 2y + 1)(y^3 - x + 5)");
    let both = given.polynomials.try_into().unwrap();
    let found = ReadOff::of(&given.ring, &both, &mut unlimited()).unwrap();
    assert_eq!(given.ring.texts(&[given.ring.monic(&found.gcd)]), ["x + 2*y + 1"]);
}

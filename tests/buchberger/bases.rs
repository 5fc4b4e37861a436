//! Reduced bases, against Singular's and against each other.

use crate::common::*;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde_json::Value;
use staircase::math::algebra::{Division, Order, Search, find_representation};
use staircase::math::buchberger::{Outcome, Pair, Run, Settings};
use staircase::math::budget::Budget;
use staircase::math::ideal::{Quotient, Route, reduced_basis};
use staircase::{Criteria, ErrorKind, Options, Selection};

fn check_cases(basis_of: impl Fn(&str) -> Vec<String>) {
    let cases: serde_json::Map<String, Value> =
        serde_json::from_str(include_str!("../cases/bases.json")).unwrap();
    assert_eq!(cases.len(), 90);
    for (name, case) in cases {
        let list = |key: &str| {
            Vec::from_iter(case[key].as_array().unwrap().iter().map(|text| text.as_str().unwrap()))
        };
        let field = case["field"].to_string().replace('"', "");
        let header = format!(
            "variables: {}\norder: {}\nfield: {field}\n",
            list("variables").join(","),
            case["order"].as_str().unwrap()
        );
        let mut expected = system(&(header.clone() + &list("basis").join("\n")));
        expected.polynomials.sort_by(|f, g| expected.ring.compare(f.lt(), g.lt()));
        assert_eq!(
            basis_of(&(header + &list("polynomials").join("\n"))),
            expected.ring.texts(&expected.polynomials),
            "{name}"
        );
    }
}

fn stepped(criteria: Criteria) -> impl Fn(&str) -> Vec<String> {
    let mut options = Options::default();
    (options.criteria, options.seconds) = (Some(criteria), Some(f64::INFINITY));
    move |text| staircase::steps(text, &options).unwrap().basis.unwrap()
}

#[test]
fn the_extended_criterion_gives_singulars_bases() {
    check_cases(stepped(Criteria::Extended));
}

#[test]
fn gebauer_moeller_gives_singulars_bases() {
    check_cases(stepped(Criteria::GebauerMoeller));
}

#[test]
fn the_fast_route_gives_singulars_bases() {
    check_cases(|text| staircase::basis(text, &Options::default()).unwrap().basis);
}

#[test]
fn all_settings_give_one_basis() {
    let mut extended_skips = 0;
    let given = systems(rings(), lists(polynomials(2..=2, 4), 2..=3, 1));
    Cases { count: 250, seed: 1 }.check(given, |Given(ring, given)| {
        let expected =
            finished(&ring, &given, Settings { criteria: Criteria::None, ..Settings::default() })
                .ending()
                .unwrap()
                .polynomials();
        for (criteria, selection) in Criteria::ALL
            .into_iter()
            .flat_map(|criteria| Selection::ALL.map(|selection| (criteria, selection)))
        {
            let run =
                finished(&ring, &given, Settings { criteria, selection, ..Settings::default() });
            assert_eq!(run.ending().unwrap().polynomials(), expected, "{criteria:?} {selection:?}");
            let record = run.record();
            assert_eq!(record.events().len(), Pair::among(record.polynomials().len()).count());
            extended_skips += record
                .events()
                .iter()
                .filter(|event| matches!(event.outcome, Outcome::Extended { .. }))
                .count();
        }
    });
    assert!(extended_skips > 10, "{extended_skips}");
}

#[test]
fn the_fast_reducer_agrees_with_division_on_paper() {
    let given = systems(rings(), lists(polynomials(3..=3, 3), 3..=3, 1));
    Cases { count: 150, seed: 2 }.check(given, |Given(ring, given)| {
        let mut run = Run::new(ring.clone(), given, Settings::default());
        let _ = run.finish(&mut Budget::of_work(100_000));
        let record = run.record();
        for (index, event) in
            record.events().iter().enumerate().filter(|(_, event)| event.outcome.is_reduction())
        {
            let divisors = record.after(index).polynomials();
            let division = Division::new(&ring, record.s_polynomial(event.pair).unwrap(), divisors)
                .finish(&mut Budget::unlimited())
                .unwrap();
            assert_eq!(division.steps().len() as u64, event.divisions);
            let appended = if event.outcome == Outcome::New {
                record.polynomials()[divisors.len()].clone()
            } else {
                Default::default()
            };
            assert_eq!(ring.monic(division.rest()), appended);
        }
    });
}

#[test]
fn a_skipped_pair_has_a_representation_within_its_support() {
    let mut checked = 0;
    let given =
        systems(rings_among(3..=3, &ORDERS[1..], &[7]), lists(polynomials(2..=2, 3), 3..=3, 1));
    Cases { count: 300, seed: 3 }.check(given, |Given(ring, given)| {
        let run = finished(&ring, &given, Settings::default());
        for event in run
            .record()
            .events()
            .iter()
            .filter(|event| event.outcome.via().is_some() && !event.support.has_more())
        {
            let members: Vec<usize> = event.support.members().collect();
            let used: Vec<_> =
                members.iter().map(|&k| run.record().polynomials()[k].clone()).collect();
            let [i, j] = [event.pair.i, event.pair.j].map(|k| members.binary_search(&k).unwrap());
            assert!(matches!(
                find_representation(&ring, &used, i, j, &mut Budget::unlimited()).unwrap(),
                Search::Found(_)
            ));
            checked += 1;
        }
    });
    assert!(checked > 500, "{checked}");
}

#[test]
fn a_run_in_many_slices_equals_a_run_in_one() {
    let given = system("a+2b+2c+2d-1, a^2+2b^2+2c^2+2d^2-a, 2ab+2bc+2cd-b, b^2+2ac+2bd-c");
    let whole = finished(&given.ring, &given.polynomials, Settings::default());
    let mut sliced = Run::new(given.ring, given.polynomials, Settings::default());
    let mut slices = 0;
    while let Err(error) = sliced.finish(&mut Budget::of_work(60)) {
        assert_eq!(error.kind, ErrorKind::Budget);
        slices += 1;
        assert!(slices < 1_000_000);
    }
    assert!(slices > 20);
    assert_eq!(sliced.record().events(), whole.record().events());
    assert_eq!(sliced.ending().unwrap().polynomials(), whole.ending().unwrap().polynomials());
}

#[test]
fn degenerate_systems_have_the_right_bases() {
    let basis = |text| staircase::basis(text, &Options::default()).unwrap().basis;
    assert!(basis("").is_empty());
    assert!(basis("0, x - x").is_empty());
    assert_eq!(basis("5"), ["1"]);
    assert_eq!(basis("2x, 2x, 0"), ["x"]);
    assert_eq!(basis("x^2147483647 - 1, y"), ["y", "x^2147483647 - 1"]);
}

#[test]
fn an_exponent_that_overflows_is_a_limit() {
    let error =
        staircase::basis("order: lex\nx - y^2147483647\nx^2", &Options::default()).unwrap_err();
    assert_eq!(error.kind, ErrorKind::Limit);
    assert!(error.message.contains("2,147,483,647"));
}

#[test]
fn every_route_gives_the_direct_runs_basis() {
    let mut changed = 0;
    let square = systems(rings(), lists(polynomials(3..=3, 3), 3..=3, 1)).prop_map(
        |Given(ring, mut given)| {
            given.truncate(ring.variables.len());
            Given(ring, given)
        },
    );
    Cases { count: 300, seed: 4 }.check(square, |Given(ring, given)| {
        let mut direct = Run::new(ring.clone(), given.clone(), Settings::FASTEST);
        let Ok(expected) = direct.finish(&mut Budget::of_work(3_000_000)) else { return };
        let grevlex = ring.ordered_by(Order::Grevlex);
        let unlimited = &mut Budget::unlimited();
        let basis = reduced_basis(&grevlex, &grevlex.resorted(&given), unlimited).unwrap().basis;
        if let Some(mut quotient) = Quotient::new(&grevlex, &basis) {
            let found = quotient.fglm(&ring, unlimited).unwrap();
            assert_eq!(found, expected.polynomials());
            changed += usize::from(quotient.dimension() > 3);
        }
        assert_eq!(reduced_basis(&ring, &given, unlimited).unwrap().basis, expected.polynomials());
    });
    assert!(changed > 50, "{changed}");
}

#[test]
fn swelling_lex_systems_go_by_way_of_grevlex() {
    let curves = system(include_str!("../cases/benchmarks/two-curves-lex.txt"));
    let found = reduced_basis(&curves.ring, &curves.polynomials, &mut Budget::unlimited()).unwrap();
    assert_eq!(found.route, Route::Fglm(49));
    let leads = found.basis.iter().map(|g| curves.ring.term_text(g.lt()));
    assert_eq!(Vec::from_iter(leads), ["x^49", "y"]);

    let surface = system(SURFACES);
    let found =
        reduced_basis(&surface.ring, &surface.polynomials, &mut Budget::unlimited()).unwrap();
    assert_eq!(found.route, Route::Homogenised);
    let direct = finished(&surface.ring, &surface.polynomials, Settings::FASTEST);
    assert_eq!(found.basis, direct.ending().unwrap().polynomials());
}

const SURFACES: &str =
    "order: lex\nfield: 32003\nx^3*y + y^2*z^2 + x*z + 1, x^2*y^2 + z^3*x + y^3 + 2";

#[test]
fn a_terms_key_never_contradicts_the_order() {
    // For each variable: its entries in three rows of weights, and its exponent.
    let columns = select(&[2, 40, 300, 1u32 << 31][..])
        .prop_flat_map(|bound| vec(([-10..30i64, -10..30, -10..30], 0..bound), 1..=20));
    let cases = (columns, any::<[Index; 3]>(), 0..2u32);
    Cases { count: 20_000, seed: 5 }.check(cases, |(columns, places, raise)| {
        let row = |k: usize| Vec::from_iter(columns.iter().map(|(weights, _)| weights[k]));
        let orders =
            [&ORDERS[..], &[Order::Weights(row(0)), Order::Matrix(vec![row(1), row(2)])]].concat();
        let a = Vec::from_iter(columns.iter().map(|&(_, exponent)| exponent));
        let (mut b, [from, to, raised]) = (a.clone(), places.map(|place| place.index(a.len())));
        b.swap(from, to);
        b[raised] += raise;
        for order in orders {
            let by_key = order.key(&a).cmp(&order.key(&b));
            assert!(by_key.is_eq() || by_key == order.compare(&a, &b), "{order:?} {a:?} {b:?}");
        }
    });
}

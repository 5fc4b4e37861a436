//! Two ideals, counting and complex solutions: against Singular's answers, and by their laws.

use crate::common::*;
use proptest::collection::vec;
use proptest::prelude::*;
use serde_json::{Value, json};
use staircase::math::algebra::{Integer, Order, Polynomial, Term};
use staircase::math::buchberger::{
    Criteria, Outcome, Remainders, Selection, Settings, representation,
};
use staircase::math::budget::Budget;
use staircase::math::ideal::{Hilbert, Ideal, Operation, Size, components, factors_in};

fn unlimited() -> Budget {
    Budget::unlimited()
}

fn facts(text: &str, options: Value) -> Value {
    json!(staircase::ideal(text, &serde_json::from_value(options).unwrap()).unwrap())
}

#[test]
fn two_ideals_agree_with_singular() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../cases/two-ideals.json")).unwrap();
    assert_eq!(cases.len(), 40);
    for case in cases {
        let (text, other) = (case["system"].as_str().unwrap(), &case["other"]);
        let found = facts(
            text,
            json!({ "compare": other, "intersect": other, "quotient": other, "saturate": other, "hilbert": true }),
        );
        assert_eq!(
            [&found["relation"], &found["hilbert"]["up_to"]],
            [&case["relation"], &case["up_to"]],
            "{case}"
        );
        for key in ["intersection", "quotient", "saturation"] {
            let theirs = system(&format!(
                "{}\n{}",
                text.rsplit_once('\n').unwrap().0,
                case[key].as_str().unwrap()
            ));
            let mut sorted = theirs.polynomials.clone();
            sorted.sort_by(|a, b| theirs.ring.compare(a.lt(), b.lt()));
            assert_eq!(found[key], json!(theirs.ring.texts(&sorted)), "{key} of {case}");
        }
    }
}

#[test]
fn a_product_lies_in_the_intersection_and_a_quotient_in_the_saturation() {
    let mut done = 0;
    Cases { count: 120, seed: 171 }.check(
        systems(rings(), lists(polynomials(2..=2, 2), 3..=4, 1)),
        |Given(ring, given)| {
            let (first, other) = given.split_at(given.len() / 2);
            let budget = &mut Budget::of_work(5_000_000);
            let ideal = Ideal::new(ring.clone(), first.to_vec(), &mut unlimited()).unwrap();
            let all = [Operation::Intersect, Operation::Quotient, Operation::Saturate]
                .map(|operation| ideal.combined(operation, other, budget));
            let [Ok(met), Ok(quotient), Ok(saturation)] =
                all.map(|combined| combined.map(|combined| combined.result))
            else {
                return;
            };
            let holds = |outer: &Ideal, inner: &Ideal| {
                outer.first_outside(&inner.basis, &mut unlimited()).unwrap().is_none()
            };
            let times_other = |ideal: &Ideal| ideal.times(other, &mut unlimited()).unwrap();
            let second = Ideal::new(ring, other.to_vec(), &mut unlimited()).unwrap();
            assert!(
                holds(&met, &times_other(&ideal)) && holds(&ideal, &met) && holds(&second, &met)
            );
            assert!(holds(&ideal, &times_other(&quotient)) && holds(&saturation, &quotient));
            done += 1;
        },
    );
    assert!(done > 80, "{done}");
}

#[test]
fn the_hilbert_function_and_the_components_agree_with_counting() {
    Cases { count: 300, seed: 172 }.check(vec(vec(0..5u32, 3), 0..6), |exponents| {
        let leads = Vec::from_iter(exponents.iter().map(|exponents| Term::new(exponents)));
        let is_standard = |term: &Term| leads.iter().all(|lead| !lead.divides(term));
        let (hilbert, terms) = (Hilbert::of(&leads, 3, &mut unlimited()).unwrap(), grid(3, 14));
        let polynomial = hilbert.polynomial(0, &mut unlimited()).unwrap();
        for s in 0..14 {
            let count = Integer::from(
                terms.iter().filter(|term| term.degree() <= s && is_standard(term)).count(),
            );
            assert_eq!(hilbert.up_to(s), count);
            let value: staircase::math::algebra::Rational = polynomial
                .monomials()
                .iter()
                .map(|m| &m.coefficient * Integer::from(s).pow(m.term[0] as usize))
                .fold(Integer::from(0).into(), |sum, addend| sum + addend);
            if s + 1 >= hilbert.agrees_from(false) {
                assert_eq!(value == count.into(), s >= hilbert.agrees_from(false));
            }
        }
        let found = components(&leads, 3, &mut unlimited()).unwrap();
        let boxes = |term: &Term| {
            Vec::from_iter(
                (0..found.len())
                    .filter(|&k| (0..3).all(|x| found[k][x] == 0 || term[x] < found[k][x])),
            )
        };
        assert!(terms.iter().all(|term| boxes(term).is_empty() != is_standard(term)));
        assert!((0..found.len()).all(|k| terms.iter().any(|term| boxes(term) == [k])));
    });
}

#[test]
fn factors_multiply_back_and_split_what_was_multiplied() {
    let line = ring(1, Order::Lex, 0);
    Cases { count: 300, seed: 173 }.check(
        vec((vec(-9..10i32, 1..5), 1..6i32, 1..3u32), 1..5),
        |parts| {
            let part = |(lower, lead, n): &(Vec<i32>, i32, u32)| {
                let terms =
                    lower.iter().chain([lead]).enumerate().map(|(k, c)| format!("({c})x^{k}"));
                format!("({})^{n}", Vec::from_iter(terms).join(" + "))
            };
            let f = &system(&parts.iter().map(part).collect::<String>()).polynomials[0];
            let factors = factors_in(f, 0, false, &mut unlimited()).unwrap();
            let each = factors
                .iter()
                .flat_map(|factor| vec![factor.polynomial(&line, 0); factor.exponent as usize]);
            assert_eq!(
                line.monic(
                    &each.fold(line.one(), |product, g| line.multiply(&product, &g).unwrap())
                ),
                line.monic(f)
            );
            assert!(factors.iter().all(|factor| factor.is_irreducible && factor.degree() <= 4));
        },
    );
    let degrees = |text: &str| {
        Vec::from_iter(
            factors_in(&system(text).polynomials[0], 0, false, &mut unlimited())
                .unwrap()
                .iter()
                .map(|factor| factor.degree()),
        )
    };
    // The first splits modulo every prime. The others are products of cyclotomic polynomials.
    assert_eq!(degrees("x^8 - 40x^6 + 352x^4 - 960x^2 + 576"), [8]);
    assert_eq!(degrees("x^24 - 1"), [1, 1, 2, 2, 2, 4, 4, 8]);
    assert_eq!(degrees("x^300 - 1"), [1, 1, 2, 2, 2, 292]);
}

/// Relative to the sizes of its terms.
fn residual(f: &Polynomial, point: &[[f64; 2]]) -> f64 {
    let (mut sum, mut size) = ([0.0; 2], 1e-300);
    for m in f.monomials() {
        let [top, bottom] = [m.coefficient.numer(), m.coefficient.denom()]
            .map(|n| n.to_string().parse::<f64>().unwrap());
        let factors = point.iter().enumerate().flat_map(|(x, z)| vec![z; m.term[x] as usize]);
        let [re, im] =
            factors.fold([top / bottom, 0.0], |[a, b], [c, d]| [a * c - b * d, a * d + b * c]);
        (sum, size) = ([sum[0] + re, sum[1] + im], size + re.hypot(im));
    }
    sum[0].hypot(sum[1]) / size
}

#[test]
fn complex_solutions_solve_the_system_and_their_multiplicities_add_up() {
    let (mut solved, mut repeated) = (0, 0);
    let cases = systems(Just(ring(2, Order::Grevlex, 0)), lists(polynomials(2..=2, 3), 3..=3, 1));
    Cases { count: 200, seed: 174 }.check(
        (cases, any::<bool>()),
        |(Given(ring, given), is_squared)| {
            let [f, g, h] = &given[..] else { return };
            let first = ring
                .multiply(
                    &ring.multiply(f, h).unwrap(),
                    &if is_squared { h.clone() } else { ring.one() },
                )
                .unwrap();
            let ideal = Ideal::new(ring, vec![first, g.clone()], &mut unlimited()).unwrap();
            let Size::Finite(total) = ideal.size(&mut unlimited()).unwrap() else { return };
            let found = ideal.solve(&mut unlimited()).unwrap();
            assert_eq!(
                found
                    .all
                    .iter()
                    .map(|solution| solution.multiplicity.clone().unwrap())
                    .sum::<Integer>(),
                total
            );
            for (k, solution) in found.all.iter().enumerate() {
                let point = Vec::from_iter(solution.point.iter().map(|value| value.floats));
                assert!(ideal.given.iter().all(|f| residual(f, &point) < 1e-12), "{point:?}");
                assert!(found.all[..k].iter().all(|other| other.point != solution.point));
                // Squaring h doubles the count of each point at which f does not vanish.
                let is_even = (solution.multiplicity.clone().unwrap() % 2u8) == 0;
                assert!(is_even || !is_squared || residual(f, &point) < 1e-9);
            }
            (solved, repeated) =
                (solved + 1, repeated + usize::from(total > found.all.len().into()));
        },
    );
    assert!(solved > 60 && repeated > 30, "{solved} {repeated}");
}

#[test]
fn systems_that_split_or_are_sparse_take_little_work() {
    let listed = |count: usize, member: &dyn Fn(usize) -> String| {
        Vec::from_iter((1..=count).map(member)).join(", ")
    };
    for (text, distinct, real) in [
        (listed(8, &|k| format!("x{k}^2 - x{k}")), 256, 256),
        (listed(3, &|k| (0..6).map(|root| format!("(x{k} - {root})")).collect()), 216, 216),
        ("x^1999 - 2".into(), 1999, 1),
        ("x^50, y^50".into(), 1, 1),
        ("(x^3 - 2)^2, (y^3 - 2)^2".into(), 9, 1),
        ("x^20 - 2*(1000x - 1)^2".into(), 20, 4),
        ("x^3 - 10^900, 10^900*y^3 - 2".into(), 9, 1),
    ] {
        let read = system(&text);
        let found = Ideal::new(read.ring, read.polynomials, &mut unlimited())
            .unwrap()
            .solve(&mut Budget::of_work(600_000_000));
        assert_eq!(
            found.map(|found| (found.all.len(), found.points.len())),
            Ok((distinct, real)),
            "{text}"
        );
    }
}

#[test]
fn unscaled_remainders_are_the_textbooks_and_change_nothing_else() {
    let textbook = Settings {
        criteria: Criteria::None,
        selection: Selection::Fifo,
        remainders: Remainders::Unscaled,
    };
    let read = system(&example("two-cubics"));
    let run = finished(&read.ring, &read.polynomials, textbook);
    assert_eq!(read.ring.texts(&run.record().polynomials()[2..]), ["-x^2", "-2*x*y", "-2*y^2 + x"]);
    Cases { count: 100, seed: 175 }.check(
        systems(rings(), lists(polynomials(2..=2, 3), 2..=3, 1)),
        |Given(ring, given)| {
            let [monic, unscaled] = [Remainders::Monic, Remainders::Unscaled].map(|remainders| {
                finished(&ring, &given, Settings { remainders, ..Settings::default() })
            });
            let scaled = |run: &staircase::math::buchberger::Run| {
                Vec::from_iter(run.record().polynomials().iter().map(|f| ring.monic(f)))
            };
            assert_eq!(scaled(&monic), scaled(&unscaled));
            assert_eq!(
                monic.ending().unwrap().polynomials(),
                unscaled.ending().unwrap().polynomials()
            );
            for event in unscaled
                .record()
                .events()
                .iter()
                .filter(|event| event.outcome == Outcome::New)
                .take(3)
            {
                representation(unscaled.record(), event.pair, &mut unlimited()).unwrap();
            }
        },
    );
}

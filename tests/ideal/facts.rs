//! What a basis tells: against Singular's figures, against multiplying out, and against planted solutions.

use crate::common::*;
use proptest::array::{uniform3, uniform4};
use proptest::bool::weighted;
use proptest::collection::vec;
use proptest::sample::select;
use serde_json::{Value, json};
use staircase::api::ideal::{Question, ask};
use staircase::math::algebra::{
    Division, Field, Integer, Monomial, Order, Polynomial, Rational, Ring, Term,
};
use staircase::math::budget::Budget;
use staircase::math::ideal::{Coordinate, Ideal, PointsInField, Size, standard_terms};
use staircase::{ErrorKind, Options};

fn facts(text: &str, options: Value) -> Value {
    let options: Options = serde_json::from_value(options).unwrap();
    serde_json::to_value(staircase::ideal(text, &options).unwrap()).unwrap()
}

fn solved(text: &str) -> Value {
    let mut solved = facts(text, json!({ "solve": true }))["solved"].clone();
    solved.as_object_mut().map(|fields| fields.remove("complex"));
    solved
}

fn ideal_of(ring: &Ring, given: &[Polynomial]) -> Ideal {
    Ideal::new(ring.clone(), given.to_vec(), &mut Budget::unlimited()).unwrap()
}

#[test]
fn dimensions_and_counts_are_singulars() {
    let cases: serde_json::Map<String, Value> =
        serde_json::from_str(include_str!("../cases/bases.json")).unwrap();
    for (name, case) in cases {
        let joined = |key: &str| {
            Vec::from_iter(case[key].as_array().unwrap().iter().map(|v| v.as_str().unwrap()))
                .join(",")
        };
        let field = case["field"].to_string().replace('"', "");
        let found = facts(
            &joined("polynomials"),
            json!({ "variables": joined("variables"), "order": case["order"], "field": field }),
        );
        assert_eq!(
            [&found["dimension"], &found["solutions"]],
            [&case["dimension"], &case["solutions"]],
            "{name}"
        );
    }
}

#[test]
fn sizes_agree_with_trying_everything() {
    let terms = leads(rings_among(4..=4, &[Order::Lex], &[0]), vec(terms_of(0..3u32), 0..7));
    Cases { count: 2_000, seed: 1 }.check(
        (terms, uniform4(0..5u32)),
        |(Leads(_, mut leads), powers)| {
            let powers = (0..4).map(|x| Term::one(4).with(x, powers[x]));
            leads.extend(powers.filter(|power| !power.is_one()));
            let is_free =
                |set: &Term| leads.iter().all(|lead| (0..4).any(|x| lead[x] > 0 && set[x] == 0));
            let dimension =
                grid(4, 2).iter().filter(|set| is_free(set)).map(|set| set.degree() as i32).max();
            let size = Size::of(&leads, 4, &mut Budget::unlimited()).unwrap();
            assert_eq!(size.dimension(), dimension.unwrap_or(-1), "{leads:?}");
            if let Size::Finite(count) = size {
                assert_eq!(count, standard_terms(&leads, 4, 999).unwrap().len().into());
            }
        },
    );
    assert_eq!(
        facts("x^2000000000, y^2000000000, x*y^1000000000", json!({}))["solutions"],
        "2000000001000000000"
    );
    let bits = Vec::from_iter((1..=64).map(|k| format!("x{k}^2 - x{k}"))).join(",");
    assert_eq!(facts(&bits, json!({}))["solutions"], "18446744073709551616");
}

#[test]
fn cofactors_multiply_out() {
    let mut outside = 0;
    let cases =
        (systems(rings(), lists(polynomials(3..=3, 3), 2..=2, 1)), vec(polynomials(2..=2, 2), 2));
    Cases { count: 200, seed: 2 }.check(cases, |(Given(ring, given), multipliers)| {
        let multipliers = Vec::from_iter(multipliers.iter().map(|sum| sum.polynomial(&ring)));
        let (ideal, budget) = (ideal_of(&ring, &given), &mut Budget::unlimited());
        let combined = |multipliers: &[Polynomial], list: &[Polynomial]| {
            let products = multipliers.iter().zip(list).map(|(h, f)| ring.multiply(h, f).unwrap());
            products.fold(Polynomial::zero(), |sum, product| ring.add(&sum, &product))
        };
        let member = combined(&multipliers, &ideal.basis);
        assert_eq!(combined(&ideal.cofactors(&member, budget).unwrap().unwrap(), &given), member);
        if ideal.size(budget).unwrap() != Size::Empty {
            assert_eq!(ideal.cofactors(&ring.add(&member, &ring.one()), budget), Ok(None));
            outside += 1;
        }
    });
    assert!(outside > 100);
}

#[test]
fn membership_radicals_and_elimination_have_their_textbook_answers() {
    let of = |text, member: &str| facts(text, json!({ "member": member }));
    let square = of("x^2, y^3", "x + y");
    assert_eq!([&square["member"], &square["radical_member"]], [false, true]);
    assert_eq!([&square["normal_form"], &square["cofactors"]], [&json!("x + y"), &Value::Null]);
    assert_eq!(of("z^2, w", "z + 1")["radical_member"], false);
    assert_eq!(of("x*y - 1, x", "1")["cofactors"], json!(["-1", "y"]));
    assert_eq!([&of("", "0")["member"], &of("", "1")["radical_member"]], [true, false]);

    let cubic = "x - t, y - t^2, z - t^3";
    assert_eq!(
        facts(cubic, json!({ "eliminate": "t" }))["eliminated"],
        json!(["y^2 - x*z", "x*y - z", "x^2 - y"])
    );
    assert_eq!(
        facts(cubic, json!({ "eliminate": "x,t", "order": "lex" }))["eliminated"],
        json!(["y^3 - z^2"])
    );
    assert_eq!(facts(cubic, json!({ "eliminate": "t,x,y,z" }))["eliminated"], json!([]));
    assert_eq!(
        facts("x^2 + y, xy - 1", json!({ "triangular": true }))["triangular"],
        json!(["y^3 + 1", "x + y^2"])
    );
}

/// The ideal of the points, with the marked coordinates of each as double roots.
fn planted(ring: &Ring, points: &[Vec<Rational>], doubled: &[[bool; 3]]) -> Vec<Polynomial> {
    let mut product = vec![ring.one()];
    for (point, is_double) in points.iter().zip(doubled) {
        let factor = |(x, value): (usize, &Rational)| {
            let linear = ring.subtract(&ring.variable(x).into(), &ring.constant(value.clone()));
            if is_double[x] { ring.multiply(&linear, &linear).unwrap() } else { linear }
        };
        let factors = Vec::from_iter(point.iter().enumerate().map(factor));
        let all = product.iter().flat_map(|f| factors.iter().map(|g| ring.multiply(f, g).unwrap()));
        product = ideal_of(ring, &Vec::from_iter(all)).basis;
    }
    product
}

#[test]
fn planted_points_are_recovered() {
    let sometimes = || weighted(1.0 / 3.0);
    let points = lists((uniform3((-1..=1i64, sometimes())), uniform3(sometimes())), 4..=4, 1);
    Cases { count: 150, seed: 3 }.check((rings(), points), |(ring, drawn)| {
        let tiny = Rational::new(1.into(), Integer::from(10).pow(30));
        let value = |&(n, is_nudged): &(i64, bool)| match &ring.field {
            Field::Rationals if is_nudged => ring.field.integer(n) + &tiny,
            field => field.integer(n),
        };
        let (mut points, doubled): (Vec<Vec<_>>, Vec<_>) = drawn
            .iter()
            .map(|(point, is_double)| {
                (point[..ring.variables.len()].iter().map(value).collect(), *is_double)
            })
            .unzip();
        let ideal = ideal_of(&ring, &planted(&ring, &points, &doubled));
        let found = ideal.solve(&mut Budget::unlimited()).unwrap();
        points.sort();
        points.dedup();
        let exact =
            |point: &Vec<Rational>| Vec::from_iter(point.iter().cloned().map(Coordinate::Exact));
        assert_eq!(found.points, Vec::from_iter(points.iter().map(exact)));
        assert_eq!(found.distinct, (ring.field == Field::Rationals).then_some(points.len()));
    });
}

#[test]
fn points_over_small_fields_are_those_found_by_trying_all() {
    let mut total = 0;
    let given =
        systems(rings_among(2..=2, &[Order::Grevlex], &[2, 3, 7]), vec(polynomials(4..=4, 4), 2));
    Cases { count: 300, seed: 4 }.check(given, |Given(ring, given)| {
        let Field::Prime(p) = &ring.field else { unreachable!() };
        let p = u64::try_from(p).unwrap();
        let found = match ideal_of(&ring, &given).solve(&mut Budget::unlimited()) {
            Err(error) if error.kind == ErrorKind::Limit => return,
            solved => solved.unwrap(),
        };
        let vanishes = |f: &Polynomial, [x, y]: [u64; 2]| {
            let value = |m: &Monomial| m.coefficient.numer() * x.pow(m.term[0]) * y.pow(m.term[1]);
            f.monomials().iter().map(value).sum::<Integer>() % p == 0
        };
        let all = (0..p * p)
            .map(|n| [n / p, n % p])
            .filter(|&point| given.iter().all(|f| vanishes(f, point)));
        let expected = Vec::from_iter(
            all.map(|point| point.map(|n| Coordinate::Exact(ring.field.integer(n)))),
        );
        assert_eq!(found.points, expected);
        total += expected.len();
    });
    assert!(total > 100);
}

fn vanishes_at(f: &Polynomial, point: &Term, p: u32) -> bool {
    let value = |m: &Monomial| {
        let pairs = point.exponents().iter().zip(m.term.exponents());
        let powers = pairs.map(|(&value, &exponent)| Integer::from(value).pow(exponent as usize));
        m.coefficient.numer() * powers.product::<Integer>()
    };
    f.monomials().iter().map(value).sum::<Integer>() % p == 0
}

fn points_by_trying_all(ring: &Ring, given: &[Polynomial]) -> PointsInField {
    let Field::Prime(p) = &ring.field else { unreachable!() };
    let p = u32::try_from(p).unwrap();
    let mut points = Vec::new();
    for point in grid(ring.variables.len(), p) {
        if given.iter().all(|f| vanishes_at(f, &point, p)) {
            points.push(Vec::from_iter(point.exponents().iter().map(|&n| Integer::from(n))));
        }
    }
    points.sort();
    PointsInField::Listed(points)
}

#[test]
fn points_of_curves_and_surfaces_are_those_found_by_trying_all() {
    let mut with_points = 0;
    let mut without_points = 0;
    let rings = rings_among(2..=3, &ORDERS, &[2, 3, 5, 7, 13]);
    let given = systems(rings, lists(polynomials(4..=4, 4), 1..=2, 1));
    Cases { count: 400, seed: 6 }.check(given, |Given(ring, given)| {
        let ideal = ideal_of(&ring, &given);
        let found = ideal.points_in_field(&mut Budget::unlimited()).unwrap();
        if ideal.size(&mut Budget::unlimited()).unwrap().dimension() <= 0 {
            return assert_eq!(found, None);
        }
        assert_eq!(found, Some(points_by_trying_all(&ring, &given)));
        if found == Some(PointsInField::Listed(Vec::new())) {
            without_points += 1;
        } else {
            with_points += 1;
        }
    });
    assert!(with_points > 200 && without_points > 0, "{with_points} {without_points}");
}

#[test]
fn points_are_found_where_the_lex_basis_is_out_of_reach() {
    let given = system(
        "field: GF(5)\nx^7*y + z^6*w + y^5 + x*z + 1, y^7*z + w^6*x + z^4 + y*w + 2, z^7*w + x^6*y + w^3 + x + 3",
    );
    let ideal = ideal_of(&given.ring, &given.polynomials);
    assert!(ideal.ordered_by(Order::Lex, &mut Budget::of_work(20_000_000)).is_err());
    assert_eq!(
        ideal.points_in_field(&mut Budget::unlimited()),
        Ok(Some(points_by_trying_all(&given.ring, &given.polynomials)))
    );
}

#[test]
fn points_in_the_field_are_listed_or_counted_or_meet_a_named_limit() {
    let over = |field: &str, text: &str| facts(text, json!({ "solve": true, "field": field }));
    let cusp = over("GF(7)", "variables: x, y\ny^2 = x^3 - 28");
    let points = [[0, 0], [1, 1], [1, 6], [2, 1], [2, 6], [4, 1], [4, 6]];
    let points = points.map(|point| point.map(|n| n.to_string()));
    assert_eq!(cusp["field_points"], json!({ "count": 7, "points": points, "stopped": null }));
    assert_eq!([&cusp["solved"], &cusp["solutions"]], [&Value::Null; 2]);
    assert_eq!(over("Q", "y^2 = x^3 - 28").get("field_points"), None);
    // This curve is supersingular, because 10007 is 2 modulo 3, so it has p affine points.
    assert_eq!(
        over("GF(10007)", "y^2 = x^3 + 1")["field_points"],
        json!({ "count": 10007, "points": null, "stopped": null })
    );
    // Every non-zero element of GF(7) has the sixth power 1.
    assert_eq!(over("GF(7)", "x^6000000*y - 1")["field_points"]["count"], 6);
    assert_eq!(over("GF(7)", "x^7*y - x*y + 1")["field_points"]["count"], 0);
    let large = &over("GF(2147483647)", "y^2 = x^3 + 1")["field_points"];
    assert_eq!(large["count"], Value::Null);
    assert!(large["stopped"].as_str().unwrap().contains("limit of 200,000 values"));
}

#[test]
fn the_answer_tells_the_field_from_its_closure() {
    let questions = [Question::Size, Question::Solutions];
    let text = "field: GF(7)\ny^2 = x^3 - 28";
    let cards = ask(text, Default::default(), &questions, &mut Budget::unlimited()).unwrap();
    let titles = Vec::from_iter(cards.iter().map(|card| crate::common::plain_text(&card.title)));
    assert_eq!(
        titles,
        [
            "There are infinitely many solutions over the algebraic closure, of dimension 1",
            "Exactly 7 solutions have all their coordinates in GF(7)"
        ]
    );
}

#[test]
fn values_outside_the_range_of_a_double_are_given_as_text() {
    let first = |text| facts(text, json!({ "solve": true }))["solved"]["complex"][0].clone();
    let large = first("x - 1e309");
    assert_eq!(large["point"], json!([[null, 0.0]]));
    assert_eq!(large["text"], json!([[format!("1{}", "0".repeat(309)), "0"]]));
    let small = first("x - 1e-400");
    assert_eq!(small["point"], json!([[0.0, 0.0]]));
    assert_eq!(small["text"], json!([[format!("1/1{}", "0".repeat(400)), "0"]]));
    let imaginary = first("x^2 + 1e700");
    assert_eq!(imaginary["point"], json!([[0.0, null]]));
    let size = format!("-1{}.00000000", "0".repeat(350));
    assert_eq!(imaginary["text"], json!([["0.00000000", size]]));
    assert_eq!(first("x^2 - 2")["text"], json!([["-1.41421356", "0"]]));
}

#[test]
fn high_powers_have_the_normal_forms_that_division_gives() {
    let rings = rings_among(2..=2, &ORDERS, &[7, 32003]);
    let given = systems(rings, vec(polynomials(3..=3, 3), 2));
    let mut long = 0;
    Cases { count: 40, seed: 7 }.check((given, 1_001..1_100u32, 0..20u32), |(given, a, b)| {
        let Given(ring, given) = given;
        let ideal = ideal_of(&ring, &given);
        let budget = &mut Budget::unlimited();
        if ideal.size(budget).unwrap().dimension() != 0 {
            return;
        }
        let p = ring.subtract(&Term::new(&[a, b]).into(), &Term::new(&[3, b]).into());
        // Some of these divisions would take minutes, which is why squaring is needed.
        let mut work = Budget::of_work(30_000_000);
        let divided = Division::new(&ring, p.clone(), &ideal.basis).remainder(&mut work);
        if divided.is_err() {
            return;
        }
        assert_eq!(ideal.normal_form(&p, budget), divided);
        long += usize::from(work.spent() > 1_000_000);
    });
    assert!(long > 5, "only {long} divisions were long enough for squaring to take over");
}

#[test]
fn irrational_solutions_are_rounded_and_told_apart() {
    // Not in shape position, with repeated points and some that are not real.
    assert_eq!(
        solved("(x^2 - 2)^2, (y^2 - 2)^2 * (y^2 + 1), (x + y)^2 * (y^2 + 1)"),
        json!({ "distinct": 6, "exact": 0, "points": [["-1.41421356", "1.41421356"], ["1.41421356", "-1.41421356"]] })
    );
    assert_eq!(solved("3x - 1, y^3 - 2")["points"], json!([["1/3", "1.25992105"]]));
    assert_eq!(solved("x^2 + 1, y")["points"], json!([]));
    assert_eq!(solved("x, x - 1"), json!({ "distinct": 0, "exact": 0, "points": [] }));
    assert_eq!(solved("x*y"), Value::Null);
    // The two values of y differ by 2√2·10⁻²⁰.
    assert_eq!(
        solved("x^2 - 2, 10^20 * (y - 1) - x")["points"],
        json!([
            ["-1.414213562373095048801688724", "0.999999999999999999985857864"],
            ["1.414213562373095048801688724", "1.000000000000000000014142136"]
        ])
    );
}

#[test]
fn planted_irrational_points_are_recovered() {
    let cases = (uniform3(select(&[2, 3, 5, 7, 1001][..])), -2..=2i32, 1..=2u32);
    Cases { count: 60, seed: 5 }.check(cases, |([a, b, c], k, power)| {
        let found = solved(&format!("(x^2 - {a})^{power}, ((y - ({k})*x)^2 - {b})*(y^2 + {c})"));
        let roots = |n: i32| [-1.0, 1.0].map(|sign| sign * f64::from(n).sqrt());
        let expected = roots(a).map(|x| roots(b).map(|y| [x, y + f64::from(k) * x])).concat();
        assert_eq!(
            (found["distinct"].as_u64(), found["points"].as_array().unwrap().len()),
            (Some(8), 4)
        );
        for (at, point) in expected.iter().enumerate() {
            for (x, value) in point.iter().enumerate() {
                let shown: f64 = found["points"][at][x].as_str().unwrap().parse().unwrap();
                assert!((shown - value).abs() < 0.51e-8, "{found}");
            }
        }
    });
}

#[test]
fn the_last_variable_cannot_take_a_list_of_solutions_past_its_limit() {
    let solved = |text: &str| {
        staircase::ideal(text, &serde_json::from_value(json!({ "solve": true })).unwrap())
    };
    let at_the_limit = solved("field: GF(101)\nx^100 - 1, y^100 - 1").unwrap();
    assert_eq!(at_the_limit.solved.unwrap().points.len(), 10_000);
    let error = solved("field: GF(101)\nx^101 - x, y^100 - 1").unwrap_err();
    assert_eq!(error.kind, ErrorKind::Limit);
    assert!(error.message.contains("10,000 distinct solutions"), "{error}");
}

/// Stops some work twice at each of many budgets. Both runs must have come equally far.
fn check_stops_alike(work: impl Fn(&mut Budget)) {
    let spent = |mut budget: Budget| {
        work(&mut budget);
        budget.spent()
    };
    let whole = spent(Budget::unlimited());
    for share in 1..100 {
        let allowed = whole * share / 100;
        assert_eq!(spent(Budget::of_work(allowed)), spent(Budget::of_work(allowed)));
    }
}

#[test]
fn solving_counts_its_work_in_the_same_order_in_every_run() {
    let text = "x^2 - 100003, y^2 - 2e9 - 11, z^2 - 2e30 - 1";
    check_stops_alike(|budget| drop(ask(text, Default::default(), &[Question::Solutions], budget)));
}

#[test]
fn a_saturation_exponent_counts_its_work_in_the_same_order_in_every_run() {
    let given = system("(x + y + 1)^3, (y - 2*z)^3, (z^2 - x)^2");
    let other = system("x + y + 1, y - 2*z, z^2 - x").polynomials;
    let ring = given.ring;
    let whole_ring = Ideal::new(ring.clone(), vec![ring.one()], &mut Budget::unlimited()).unwrap();
    let ideal = Ideal::new(ring, given.polynomials, &mut Budget::unlimited()).unwrap();
    check_stops_alike(|budget| drop(ideal.saturation_exponent(&whole_ring, &other, budget)));
}

//! The graders: right answers by other routes are accepted, and altered ones are refused.

mod common;

use common::*;
use proptest::prelude::*;
use staircase::course::practice::{
    Judged, Likeness, Move, Practice, Reached, RemainderFault, Review, Skip, SkipFault, SlipInS,
    division_reaching, remainders, slip_in_s,
};
use staircase::math::algebra::{Division, Polynomial, Ring};
use staircase::math::buchberger::{
    Criteria, Outcome, Pair, Record, Run, Selection, Settings, representation,
};
use staircase::math::budget::Budget;
use staircase::read::{read_in, read_one_in};

fn small_systems() -> impl Strategy<Value = Given> {
    systems(rings(), lists(polynomials(2..=2, 3), 3..=3, 2))
}

fn scaled(ring: &Ring, f: &Polynomial, choices: &mut Choices) -> Polynomial {
    ring.scale(f, &ring.field.integer([1, -1, 3, -5][choices.below(4)]))
}

/// Cancels any term with any divisor that fits, as a student might.
fn wandering_remainder(
    ring: &Ring,
    mut rest: Polynomial,
    list: &[Polynomial],
    choices: &mut Choices,
) -> Polynomial {
    loop {
        let all = rest.monomials().iter().flat_map(|target| list.iter().map(move |g| (target, g)));
        let fits: Vec<_> = all.filter(|(target, g)| g.lt().divides(&target.term)).collect();
        if fits.is_empty() {
            return rest;
        }
        let (target, g) = fits[choices.below(fits.len())];
        rest = ring.subtract(&rest, &ring.shift(g, &ring.quotient(target, g.lm())).unwrap());
    }
}

fn practice(text: &str) -> Practice {
    let given = system(text);
    Practice { record: Record::new(given.ring, given.polynomials) }
}

fn leaves(practice: &Practice, text: &str) -> Move {
    Move::Remainder(read_one_in(&practice.record.ring, text).unwrap())
}

#[test]
fn a_student_who_goes_their_own_way_reaches_the_same_basis() {
    let (mut unusual, mut skips) = (0, 0);
    let cases = (small_systems(), choices());
    Cases { count: 150, seed: 1 }.check(cases, |(Given(ring, system), mut choices)| {
        let expected =
            finished(&ring, &system, Settings::default()).ending().unwrap().polynomials();
        let mut practice = Practice { record: Record::new(ring.clone(), system) };
        while practice.record.now().waiting_count() > 0 && practice.record.polynomials().len() < 14
        {
            let waiting: Vec<Pair> = practice.record.now().waiting().collect();
            let pair = waiting[choices.below(waiting.len().min(4))];
            // Whatever skip is accepted, however wild the claim, must leave the basis right.
            let vias = 0..practice.record.polynomials().len();
            let mut claims = vias
                .rev()
                .flat_map(|via| [Skip::Extended { via }, Skip::Chain { via }])
                .chain([Skip::Coprime]);
            if claims.any(|claim| practice.play(pair, &Move::Skip(claim)) == Ok(Judged::Right)) {
                skips += 1;
                continue;
            }
            assert!(
                matches!(practice.solution(pair), Ok(Move::Remainder(_))),
                "a valid skip was refused"
            );
            let s = practice.record.s_polynomial(pair).unwrap();
            let remainder =
                wandering_remainder(&ring, s, practice.record.polynomials(), &mut choices);
            unusual += usize::from(remainder != *practice.division(pair).unwrap().rest());
            let typed = Move::Remainder(scaled(&ring, &remainder, &mut choices));
            assert_eq!(practice.play(pair, &typed), Ok(Judged::Right));
        }
        let mut run = Run::resume(practice.record, Settings::default());
        assert_eq!(run.finish(&mut Budget::unlimited()).unwrap().polynomials(), expected);
    });
    assert!(unusual > 30 && skips > 500, "{unusual} {skips}");
}

#[test]
fn a_remainder_with_a_term_added_is_refused() {
    let mut refused = 0;
    let cases = (small_systems(), terms_of(0..3u32));
    Cases { count: 400, seed: 2 }.check(cases, |(Given(ring, system), extra)| {
        let basis = finished(&ring, &system, Settings::default()).ending().unwrap().polynomials();
        let mut practice = Practice { record: Record::new(ring.clone(), system) };
        let (pair, extra) = (Pair::new(0, 1), extra.term(&ring));
        if basis.iter().all(|g| !g.lt().divides(&extra)) {
            let altered = ring.add(practice.division(pair).unwrap().rest(), &extra.into());
            assert!(matches!(
                practice.play(pair, &Move::Remainder(altered)),
                Ok(Judged::WrongRemainder(_))
            ));
            assert!(practice.record.events().is_empty());
            refused += 1;
        }
    });
    assert!(refused > 50);
}

#[test]
fn a_wrong_remainder_has_its_cause() {
    let mut practice = practice("x^2*y - 1, x*y^2 - x, x^2 - 2");
    let mut fault = |text| match practice.play(Pair::new(0, 1), &leaves(&practice, text)) {
        Ok(Judged::WrongRemainder(fault)) => fault,
        other => panic!("{text}: {other:?}"),
    };
    assert!(matches!(fault("x^2 - y"), RemainderFault::Unfinished { divisor: 2, .. }));
    assert_eq!(fault("y + 2"), RemainderFault::Coefficients);
    assert_eq!(fault("0"), RemainderFault::Unreachable);
    assert_eq!(practice.play(Pair::new(0, 1), &leaves(&practice, "y/2 - 1")), Ok(Judged::Right));
    assert!(practice.play(Pair::new(0, 1), &Move::Skip(Skip::Coprime)).is_err());
}

#[test]
fn a_search_that_runs_out_is_not_a_refusal() {
    let given =
        system("variables: x, y, a, b, c, d\nx^6*y^6, x - a, x - b, y - c, y - d, a^3*b^3*c^3*d^3");
    let [dividend, divisors @ .., goal] = &given.polynomials[..] else { unreachable!() };
    assert_eq!(division_reaching(&given.ring, dividend, divisors, goal, 100), Reached::Undecided);
    assert!(matches!(
        division_reaching(&given.ring, dividend, divisors, goal, 1 << 24),
        Reached::By(_)
    ));
    let (all, are_all) = remainders(&given.ring, dividend, divisors, 100, &mut Budget::unlimited());
    assert_eq!((all.len(), are_all), (49, true));
}

#[test]
fn the_trap_of_example_8_is_refused_in_practice() {
    let mut practice = practice(&example("extended-trap"));
    for pair in [Pair::new(1, 2), Pair::new(0, 2)] {
        let remainder = practice.division(pair).unwrap().rest().clone();
        assert_eq!(practice.play(pair, &Move::Remainder(remainder)), Ok(Judged::Right));
    }
    let judged = practice.play(Pair::new(0, 1), &Move::Skip(Skip::Extended { via: 2 }));
    assert!(matches!(judged, Ok(Judged::WrongSkip(_, SkipFault::Links(_)))));
}

#[test]
fn an_s_polynomial_is_right_at_any_scale_and_wrong_when_altered() {
    let cases = (small_systems(), terms_of(0..5u32), choices());
    Cases { count: 300, seed: 3 }.check(cases, |(Given(ring, system), extra, mut choices)| {
        let (pair, s) =
            ([&system[0], &system[1]], ring.s_polynomial(&system[1], &system[0]).unwrap());
        assert_eq!(slip_in_s(&ring, pair, &scaled(&ring, &s, &mut choices)), Ok(None));
        let extra = extra.term(&ring);
        if s.terms().all(|term| *term != extra) {
            assert!(slip_in_s(&ring, pair, &ring.add(&s, &extra.into())).unwrap().is_some());
        }
    });
    let given = system("2x^2y + x, 3xy^2 + 1");
    for (text, slip) in [
        ("2x^2y^2 + xy/2 + x/3", SlipInS::Added),
        ("3xy + 2x", SlipInS::SignOfTail),
        ("xy - x", SlipInS::CoefficientsIgnored),
        ("3x^2y^2 - 2x^2y", SlipInS::NotLeast),
        ("x - 1", SlipInS::TailsNotMultiplied),
        ("xy - 7x", SlipInS::Coefficients),
    ] {
        let typed = read_one_in(&given.ring, text).unwrap();
        assert_eq!(
            slip_in_s(&given.ring, [&given.polynomials[0], &given.polynomials[1]], &typed),
            Ok(Some(slip)),
            "{text}"
        );
    }
}

#[test]
fn any_basis_of_the_ideal_is_right_and_a_damaged_one_is_not() {
    let cases = (small_systems(), choices());
    Cases { count: 150, seed: 4 }.check(cases, |(Given(ring, system), mut choices)| {
        let review = |answer: &[Polynomial]| {
            Review::of(&ring, &system, answer, &mut Budget::unlimited()).unwrap()
        };
        let run = finished(
            &ring,
            &system,
            Settings {
                criteria: Criteria::Chain,
                selection: Selection::Fifo,
                ..Settings::default()
            },
        );
        let untidy: Vec<_> = run
            .record()
            .polynomials()
            .iter()
            .rev()
            .map(|f| scaled(&ring, f, &mut choices))
            .collect();
        let (reviewed, ending) = (review(&untidy), run.ending().unwrap());
        assert!(reviewed.is_right());
        assert_eq!(reviewed.needless.is_none(), ending.dropped.is_empty());

        let mut basis = ending.polynomials();
        let reviewed = review(&basis);
        assert!(reviewed.is_right() && reviewed.needless.is_none() && reviewed.reducible.is_none());
        let at = choices.below(basis.len());
        assert!(!review(&[&basis[..at], &basis[at + 1..]].concat()).is_right());
        basis[at] = ring.add(&basis[at], &ring.one());
        basis.retain(|f| !f.is_zero());
        assert!(ending.polynomials() == [ring.one()] || !review(&basis).is_same_ideal());
    });
}

#[test]
fn a_review_says_how_an_answer_differs() {
    let given = system("x^2 + y, xy - 1");
    let review = |text| {
        let answer = read_in(&given.ring, text).unwrap().polynomials;
        Review::of(&given.ring, &given.polynomials, &answer, &mut Budget::unlimited()).unwrap()
    };
    let under_lex = review("y^3 + 1, x + y^2");
    assert!(under_lex.is_same_ideal() && !under_lex.is_right());
    assert_eq!(under_lex.other_ring.unwrap().order, ORDERS[0]);
    assert_eq!(
        review("y^2 + x, 2xy - 2, x^2 + y^2 + x + y, y^3 + 1").likenesses,
        [Likeness::Same(0), Likeness::Scaled(1), Likeness::Unreduced(2), Likeness::Beyond(0)]
    );
}

#[test]
fn every_settled_pair_has_a_representation_that_multiplies_out() {
    let mut extended = 0;
    let mut check = |Given(ring, system)| {
        for criteria in [Criteria::Extended, Criteria::GebauerMoeller] {
            let run = finished(&ring, &system, Settings { criteria, ..Settings::default() });
            let (record, list) = (run.record(), run.record().polynomials());
            for event in record.events() {
                let found = representation(record, event.pair, &mut Budget::unlimited()).unwrap();
                assert_eq!(found.multiplied_out(&ring, list), record.s_polynomial(event.pair));
                let height = found.height(&ring, list).unwrap();
                assert!(
                    height.is_none_or(|height| ring
                        .compare(&height, &record.lcm(event.pair))
                        .is_lt())
                );
                extended += usize::from(matches!(event.outcome, Outcome::Extended { .. }));
            }
        }
    };
    Cases { count: 80, seed: 5 }.check(small_systems(), &mut check);
    let paper = system(&example("extended-saves-three"));
    check(Given(paper.ring, paper.polynomials));
    assert!(extended >= 3);
}

#[test]
fn remainders_agree_once_the_list_is_a_basis() {
    let cases = (small_systems(), polynomials(2..=2, 3));
    Cases { count: 60, seed: 6 }.check(cases, |(Given(ring, system), dividend)| {
        let run = finished(&ring, &system, Settings::default());
        let (f, list) = (dividend.polynomial(&ring), run.record().polynomials());
        let textbook =
            Division::new(&ring, f.clone(), list).finish(&mut Budget::unlimited()).unwrap();
        assert_eq!(
            remainders(&ring, &f, list, 5, &mut Budget::of_work(1 << 20)).0,
            [textbook.rest().clone()]
        );
    });
}

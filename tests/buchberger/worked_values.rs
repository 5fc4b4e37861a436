//! Traces and counts from Hong and Perry's paper, Perry's thesis and the textbook.

use crate::common::*;
use staircase::math::algebra::{Division, Search, find_representation};
use staircase::math::buchberger::skip::{Standing, extensions};
use staircase::math::buchberger::{Outcome, Pair, Settings};
use staircase::math::budget::Budget;
use staircase::{Criteria, Options, PairOutcome, Steps};

fn steps(name: &str, criteria: Criteria) -> Steps {
    let mut options = Options::default();
    options.criteria = Some(criteria);
    staircase::steps(&example(name), &options).unwrap()
}

fn reductions(name: &str, criteria: Criteria) -> usize {
    steps(name, criteria)
        .pairs
        .iter()
        .filter(|pair| matches!(pair.outcome, PairOutcome::New | PairOutcome::Zero))
        .count()
}

#[test]
fn example_7_has_the_papers_trace() {
    let pairs = steps("extended-saves-three", Criteria::Extended).pairs;
    let trace = pairs.iter().map(|p| {
        format!(
            "{}{} {:?}{}",
            p.pair[0],
            p.pair[1],
            p.outcome,
            p.via.map_or(String::new(), |k| k.to_string())
        )
    });
    insta::assert_snapshot!(trace.collect::<Vec<_>>().join("\n"));
    assert_eq!(reductions("extended-saves-three", Criteria::Extended), 5);
    assert_eq!(reductions("extended-saves-three", Criteria::Chain), 8);
}

#[test]
fn example_8_is_reduced_because_its_links_use_a_fourth_polynomial() {
    let given = system(&example("extended-trap"));
    let run = finished(&given.ring, &given.polynomials, Settings::default());
    let (record, pair) = (run.record(), Pair::new(0, 1));
    let index = record.now().settled_at(pair).unwrap();
    assert!(matches!(
        extensions(record.after(index), pair).next(),
        Some((2, Standing::Outsider { outsider: 3, .. }))
    ));
    assert_eq!(record.events()[index].outcome, Outcome::New);
    assert_eq!(given.ring.text(&record.polynomials()[record.after(index).known]), "x1^2 - x2^2");
}

#[test]
fn each_criterion_saves_reductions_on_the_two_cubics() {
    assert_eq!(
        [Criteria::None, Criteria::Coprime, Criteria::Chain]
            .map(|criteria| reductions("two-cubics", criteria)),
        [10, 8, 5]
    );
}

#[test]
fn links_can_have_representations_while_the_ends_have_none() {
    let given = system("x^2y + z, xyz, xy^2, z^2");
    let search = |i, j| {
        find_representation(&given.ring, &given.polynomials, i, j, &mut Budget::unlimited())
            .unwrap()
    };
    assert!(matches!((search(0, 1), search(1, 2)), (Search::Found(_), Search::Found(_))));
    assert!(matches!(search(0, 2), Search::Impossible { .. }));
}

#[test]
fn an_irreducible_s_polynomial_can_have_a_representation() {
    let given = system(&example("representation-without-reduction"));
    let (ring, f) = (&given.ring, &given.polynomials);
    let s = ring.s_polynomial(&f[0], &f[1]).unwrap();
    assert_eq!(
        ring.text(Division::new(ring, s, f).finish(&mut Budget::unlimited()).unwrap().rest()),
        "-x + y"
    );
    let Search::Found(found) =
        find_representation(ring, f, 0, 1, &mut Budget::unlimited()).unwrap()
    else {
        panic!()
    };
    assert_eq!(
        found.parts().map(|(k, h)| (k + 1, ring.text(h))).collect::<Vec<_>>(),
        [(3, "y".into()), (4, "-x".into())]
    );
}

#[test]
fn deciding_names_the_first_pair_that_fails() {
    let no = staircase::check(&example("two-cubics"), &Options::default()).unwrap();
    assert_eq!(
        (no.groebner, no.pair, no.remainder.as_deref()),
        (false, Some([1, 2]), Some("-x^2"))
    );
    assert!(staircase::check("x^2, xy, 2y^2 - x", &Options::default()).unwrap().groebner);
    assert!(staircase::check("", &Options::default()).unwrap().groebner);
}

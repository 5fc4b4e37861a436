mod common;

use common::system;
use staircase::course::experiments::{Case, Dials, Experiment, Measure, Sample, Subject};
use staircase::show::export::plain;
use staircase::show::text::Words;
use staircase::{Options, PairOutcome, chain, detect, steps};
use std::collections::BTreeMap;

fn run(subject: Subject, settings: &str) -> Experiment {
    let given = settings.split(' ').filter_map(|entry| entry.split_once('='));
    let mut dials = Dials::new(given.map(|(key, value)| (key.into(), value.into())).collect());
    let mut experiment = Experiment::new(subject, &mut dials);
    assert_eq!(dials.mistake, None);
    while !experiment.is_done() {
        experiment.advance().unwrap();
    }
    experiment
}

fn mean(experiment: &Experiment, series: usize, row: usize) -> f64 {
    experiment.tally.cells[series][row].sample.estimate(experiment.design.measure).unwrap().mean
}

fn cases(experiment: &Experiment, series: usize) -> Vec<&Case> {
    let found =
        Vec::from_iter(experiment.tally.cells[series].iter().filter_map(|cell| cell.case.as_ref()));
    assert!(!found.is_empty());
    found
}

#[test]
fn intervals_have_their_textbook_values() {
    let interval = |values: Vec<f64>, measure| {
        let mut sample = Sample::default();
        for value in values {
            sample.add(value);
        }
        sample.estimate(measure).unwrap().interval.map(|(low, high)| format!("{low:.2} {high:.2}"))
    };
    // Newcombe, "Two-sided confidence intervals for the single proportion" (1998), table II.
    for (hits, size, expected) in [
        (81, 263, "25.53 36.62"),
        (15, 148, "6.24 16.05"),
        (0, 20, "0.00 16.11"),
        (1, 29, "0.61 17.18"),
    ] {
        assert_eq!(
            interval((0..size).map(|k| f64::from(k < hits)).collect(), Measure::Frequency).unwrap(),
            expected
        );
    }
    assert_eq!(
        interval((1..=100).map(f64::from).collect(), Measure::Milliseconds).unwrap(),
        "44.81 56.19"
    );
    assert_eq!(interval(vec![0.5], Measure::Share), None);
}

/// All that the criteria and the order see of one variable of t₁, t₂ and t₃.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Column {
    /// By how much lcm(t₁, t₃) passes lcm(t₁, t₂), and lcm(t₂, t₃).
    excess: [i32; 2],
    is_shared: bool,
    is_within_lcm: bool,
    reaches_gcd: bool,
}

/// The exact shares, in per cent, of all 11⁹ triples in three variables with exponents to 10 whose
/// last pair under grevlex is skipped by Buchberger's criteria, and only by the extended one. This
/// uses the definitions, and nothing of the crate.
///
/// If two lcms tie for greatest, all three terms divide that lcm and the chain criterion holds. So
/// a triple that Buchberger's criteria miss has one greatest lcm, and by symmetry a third of those
/// triples have it at (t₁, t₃).
fn exact_shares_of_triples() -> [f64; 2] {
    let mut columns = BTreeMap::<Column, u64>::new();
    for [a, b, c] in (0..11 * 11 * 11).map(|code: i32| [code / 121, code / 11 % 11, code % 11]) {
        let column = Column {
            excess: [a.max(c) - a.max(b), a.max(c) - b.max(c)],
            is_shared: a.min(c) > 0,
            is_within_lcm: b <= a.max(c),
            reaches_gcd: b >= a.min(c),
        };
        *columns.entry(column).or_default() += 1;
    }
    let (mut missed, mut extended) = (0, 0);
    for (x, of_x) in &columns {
        for (y, of_y) in &columns {
            for (z, of_z) in &columns {
                let all = |test: fn(&Column) -> bool| [x, y, z].into_iter().all(test);
                let is_above = |link: usize| {
                    let [x, y, z] = [x, y, z].map(|column| column.excess[link]);
                    (x + y + z, -z, -y) > (0, 0, 0)
                };
                let is_skipped = all(|v| !v.is_shared) || all(|v| v.is_within_lcm);
                if is_above(0) && is_above(1) && !is_skipped {
                    missed += of_x * of_y * of_z;
                    if all(|v| v.reaches_gcd && (!v.is_shared || v.is_within_lcm)) {
                        extended += of_x * of_y * of_z;
                    }
                }
            }
        }
    }
    let share = |count: u64| 100.0 * 3.0 * count as f64 / 11f64.powi(9);
    [100.0 - share(missed), share(extended)]
}

#[test]
fn triples_match_an_exact_count_and_not_the_thesis() {
    let experiment = run(Subject::Triples, "trials=20000");
    for (series, exact) in exact_shares_of_triples().into_iter().enumerate() {
        let standard_error = (exact * (100.0 - exact) / 20_000.0).sqrt();
        let found = mean(&experiment, series, 1);
        assert!((found - exact).abs() < 4.0 * standard_error, "{found} against {exact}");
    }
    assert_eq!(experiment.design.series[0].published[..2], [None, Some(53.344)]);
    assert_eq!(mean(&experiment, 1, 0), 0.0, "in two variables no extended term comes in time");
    for series in 0..2 {
        for case in cases(&experiment, series) {
            let Case::Chain { terms, .. } = case else { panic!() };
            let verdict = chain(terms, &Options::default()).unwrap();
            assert_eq!((verdict.buchberger, verdict.extended), (series == 0, true));
        }
    }
}

#[test]
fn areas_match_their_expectation() {
    // The larger of two exponents from 0 to 2 is 13/9 on average, so it covers 22/27 of its axis.
    let experiment = run(Subject::Areas, "exponent=2 trials=2000");
    for row in 0..5 {
        assert!(
            (mean(&experiment, 0, row) - 100.0 * (22.0f64 / 27.0).powi(row as i32 + 2)).abs() < 2.0
        );
    }
}

#[test]
fn a_set_that_counts_is_one_whose_pairs_can_be_skipped() {
    let experiment = run(Subject::Sets, "trials=3000 degree=13");
    assert_eq!(experiment.design.series[1].published, [None, Some(0.138), None, None, None]);
    for case in cases(&experiment, 0) {
        let Case::Set { terms, kept: None, .. } = case else { panic!() };
        let pairs = steps(&terms.join(","), &Options::default()).unwrap().pairs;
        assert!(pairs.iter().all(|pair| pair.outcome == PairOutcome::Coprime));
    }
}

#[test]
fn drawn_evenly_the_terms_give_table_4_1_and_by_turns_they_do_not() {
    let agreeing = |drawn: &str| {
        let sides = run(Subject::Sets, &format!("trials=10000 drawn={drawn}")).comparison(0);
        sides.iter().filter(|side| side.is_eq()).count()
    };
    assert!(agreeing("even") >= 4 && agreeing("turns") <= 1);
}

#[test]
fn systems_that_count_as_bases_are_bases_and_include_the_skipped_ones() {
    let experiment = run(Subject::Sets, "sampler=two drawn=turns trials=1500");
    assert!((0..4).all(|row| mean(&experiment, 0, row) <= mean(&experiment, 1, row)));
    for case in cases(&experiment, 1) {
        let Case::Step { system, .. } = case else { panic!() };
        assert_ne!(steps(system, &Options::default()).unwrap().pairs[0].outcome, PairOutcome::New);
    }
    let bases = (0..4).map(|row| mean(&experiment, 1, row) * 15.0).sum::<f64>().round();
    let finding = plain::text(&experiment.finding().unwrap(), Words::Paper);
    assert!(finding.contains(&format!("6,000 systems, {bases} ")));
}

#[test]
fn a_runs_shares_add_up_and_its_cases_open_at_their_step() {
    let experiment = run(Subject::Runs, "trials=40");
    for row in 0..5 {
        assert!(
            ((0..3).map(|series| mean(&experiment, series, row)).sum::<f64>() - 100.0).abs() < 1e-9
        );
    }
    for case in cases(&experiment, 1) {
        let Case::Step { system, step } = case else { panic!() };
        assert_eq!(
            steps(system, &Options::default()).unwrap().pairs[step - 1].outcome,
            PairOutcome::Extended
        );
    }
    let supports = run(Subject::Supports, "trials=10");
    assert!(((0..7).map(|row| mean(&supports, 0, row)).sum::<f64>() - 100.0).abs() < 1e-9);
}

#[test]
fn the_named_systems_have_their_known_numbers_of_solutions() {
    let experiment = run(Subject::Runs, "trials=1 prime=32003");
    let counts = cases(&experiment, 2).into_iter().skip(1).map(|case| {
        let Case::Step { system, .. } = case else { panic!() };
        serde_json::to_string(&staircase::ideal(system, &Options::default()).unwrap().solutions)
            .unwrap()
    });
    assert_eq!(Vec::from_iter(counts), ["6", "null", "70", "32"]);
}

#[test]
fn detected_pairs_have_an_order() {
    for experiment in [run(Subject::Detection, "trials=60"), run(Subject::Timing, "trials=20")] {
        for case in cases(&experiment, 0) {
            let Case::Order { system: text } = case else { panic!() };
            assert_eq!(system(text).polynomials.len(), 2);
            assert!(detect(text, &Options::default()).unwrap().matrix.is_some());
        }
    }
}

#[test]
fn a_seed_fixes_the_result_in_every_release() {
    let figure = |subject, seed: u32| {
        format!("{:.3}", mean(&run(subject, &format!("trials=50 seed={seed}")), 0, 1))
    };
    let subjects = [Subject::Triples, Subject::Areas, Subject::Supports, Subject::Detection];
    assert_eq!(
        subjects.map(|subject| figure(subject, 7)),
        ["88.000", "34.574", "35.142", "16.000"]
    );
    let sets = run(Subject::Sets, "trials=500 seed=7 degree=2");
    let factored = run(Subject::Detection, "trials=50 seed=7 sampler=factor");
    let others = [
        mean(&sets, 0, 1),
        mean(&sets, 1, 1),
        mean(&factored, 0, 1),
        mean(&run(Subject::Runs, "trials=50 seed=7"), 0, 0),
    ];
    assert_eq!(others.map(|figure| format!("{figure:.3}")), ["7.800", "8.800", "6.000", "55.813"]);
    assert_ne!(figure(Subject::Areas, 7), figure(Subject::Areas, 8));
}

#[test]
fn a_bad_setting_is_named() {
    let mut dials = Dials::new(vec![("exponent".into(), "-3".into())]);
    Experiment::new(Subject::Triples, &mut dials);
    let mistake = plain::text(&dials.mistake.unwrap(), Words::Paper);
    assert_eq!(mistake, "“Greatest exponent” takes a whole number from 1 to 1000.");
}

#[test]
fn the_sentences_and_the_dials_follow_the_readers_vocabulary() {
    let mut dials = Dials::new(Vec::new());
    let question = Experiment::new(Subject::Triples, &mut dials).design.question;
    assert!(plain::text(&question, Words::Paper).contains("three random terms"));
    assert!(plain::text(&question, Words::Textbook).contains("three random monomials"));
    assert_eq!(dials.read[0].label.paper, "Term order");
    assert_eq!(dials.read[0].label.textbook, "Monomial order");
}

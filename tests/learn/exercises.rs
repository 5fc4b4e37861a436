use crate::common::system;
use staircase::api::learn::{mark, sheet};
use staircase::course::learn::{Exercise, Task};
use staircase::{Options, basis};
use std::collections::HashSet;

#[test]
fn a_thousand_seeds_give_exercises_that_can_be_solved_on_paper() {
    let mut different = HashSet::new();
    for seed in 0..1000 {
        for posed in (1..=3).flat_map(|level| sheet(seed, level).unwrap()) {
            let (exercise, answer) = (&posed.exercise, &posed.answer);
            assert!(mark(exercise, answer).unwrap().is_right, "{exercise:?}");
            assert!(!mark(exercise, &format!("{answer} + x^9")).unwrap().is_right, "{exercise:?}");
            let mut numbers = answer
                .split(|c: char| !c.is_ascii_digit())
                .filter_map(|digits| digits.parse::<u64>().ok());
            assert!(
                numbers.all(|number| number <= 20) && answer.len() <= 120,
                "{exercise:?}: {answer}"
            );
            assert!(posed.solution.len() <= 14, "{exercise:?}");
            if exercise.task == Task::Basis {
                assert_eq!(
                    basis(&exercise.system, &Options::default()).unwrap().basis.join(", "),
                    *answer
                );
                assert!(
                    !mark(
                        exercise,
                        &system(&exercise.system)
                            .ring
                            .texts(&system(&exercise.system).polynomials)
                            .join(",")
                    )
                    .unwrap()
                    .is_right
                );
            }
            different.insert(posed.exercise.system);
        }
    }
    assert!(different.len() > 8_000, "{}", different.len());
}

#[test]
fn a_sheet_is_the_same_in_every_release() {
    let answers = |level| {
        Vec::from_iter(sheet(1, level).unwrap().into_iter().map(|posed| posed.answer)).join("; ")
    };
    assert_eq!(
        [1, 2, 3].map(answers),
        [
            "x^4*y^5*z^2; x^3; x^2*y^3*z^2; -2*x^2 - 2*x + y^2; -1/2*x*y^3 + x^3 + 2*x^2",
            "y^3*z^2; y^5 + 4*x*y^2 + x*y - 2*y; x^3*y^5; x^2*y^6; x^2 + y^2, x*y^2 - 2*y^2, y^4 + 4*y^2",
            "x^3*y; y^3 - 1, x - y^2; x^2*y^2 + y^2*z, y^2*z^3 - 2*x^3*y, x*y^2*z^2 + 2*x^2*y, x^4*y + x^2*y*z; 3; 20*x + 3"
        ]
    );
    assert!(sheet(1, 4).is_err());
}

#[test]
fn every_right_answer_counts_and_a_wrong_one_gets_its_cause() {
    let division = "order: grlex\nx*y - 1\ny^2 - 1\nx*y^2 + x";
    let cubics = "order: grlex\nx^3 - 2xy\nx^2y - 2y^2 + x";
    for (task, text, answer, said) in [
        (Task::Lcm, "x^2*y, x*y^3", "y³x²", "Right"),
        (Task::Lcm, "x^2*y, x*y^3", "xy", "the gcd"),
        (Task::Lcm, "x^2*y, x*y^3", "x^3y^4", "not the least"),
        (Task::Lcm, "x^2*y, x*y^3", "0", "not one term"),
        (Task::Lead, "3xz + 2y^2", "2y^2", "Right"),
        (Task::Lead, "3xz + 2y^2", "xz", "less of z"),
        (Task::Remainder, division, "x + y", "Right"),
        (Task::Remainder, division, "2x", "Right"),
        (Task::Remainder, division, "x", "not rescaled"),
        (Task::Remainder, division, "2y", "no choice of divisors"),
        (Task::Remainder, division, "xy", "not finished"),
        (Task::S, cubics, "S = y f1 - x f2 = 5x^2", "up to scaling"),
        (Task::S, cubics, "-x^2", "Right"),
        (
            Task::Next,
            "order: grlex\nx^2*y - x\nx*y^2 - x*y + y",
            "x^2y - 2xy",
            "the S-polynomial itself",
        ),
        (Task::Chain, "x^3*y, x*y^4", "x^3y^4", "Right"),
        (Task::Chain, "x^3*y, x*y^4", "xy", "divides one of the ends"),
        (Task::Extended, "x^3*y^2, y^4", "x^2000y^3", "Right"),
        (Task::Extended, "x^3*y^2, y^4", "xy^3", "already"),
        (Task::Extended, "x^3*y^2, y^4", "x^4y^5", "that both ends have"),
        (Task::Extended, "x^3*y^2, y^4", "x^4y", "not a multiple of the gcd"),
        (Task::Basis, cubics, "2y^2 - x, -xy, x^2", "up to scaling"),
        (Task::Basis, cubics, "2y^2 - x, xy, x^2, x^3", "Nearly"),
        (Task::Count, cubics, "3", "Right"),
        (Task::Count, cubics, "1", "multiplicity"),
        (Task::Normal, "order: lex\nx - y\ny^2 - 2\nx^3", "2y", "Right"),
        (Task::Normal, "order: lex\nx - y\ny^2 - 2\nx^3", "2x", "still divides"),
    ] {
        let marked = mark(&Exercise { task, system: text.into() }, answer).unwrap();
        assert!(
            crate::common::plain_card(&marked.card).contains(said),
            "{answer}: {:?}",
            marked.card
        );
        assert_eq!(marked.is_right, ["Right", "up to scaling"].contains(&said), "{answer}");
    }
}

#[test]
fn an_answer_in_words_is_told_what_to_type() {
    for (task, answer, said) in
        [(Task::Count, "2 solutions", "digits alone"), (Task::Basis, "f2, y", "in those alone")]
    {
        let refusal = mark(&Exercise { task, system: "x^2, y".into() }, answer).err().unwrap();
        assert!(refusal.message.contains(said), "{}", refusal.message);
    }
}

#[test]
fn dividing_by_the_given_polynomials_does_not_find_a_normal_form() {
    for seed in 0..50 {
        let posed = sheet(seed, 3).unwrap().pop().unwrap();
        let dividing = Exercise { task: Task::Remainder, ..posed.exercise };
        assert!(!mark(&dividing, &posed.answer).unwrap().is_right, "{dividing:?}");
    }
}

#[test]
fn a_set_problem_is_marked_and_its_hints_keep_the_answer_back() {
    let system = "order: grlex\nx^2*y - 1, x*y^2 - x, x^3";
    for (task, polynomial, wrong) in [
        (Task::S, "", "x^2"),
        (Task::Remainder, "x^3*y^2 + y", "x^3"),
        (Task::Remainder, "x^4", "x^2*y - 1"),
        (Task::Member, "x^5 + y", "y"),
        (Task::Neither, "", "x*y"),
        (Task::Basis, "", "x^2*y - 1, x*y^2 - x, x^3"),
        (Task::Skips, "", "coprime; reduce; reduce"),
    ] {
        let posed = staircase::api::learn::compose(system, task, (0, 1), polynomial).unwrap();
        let marked = mark(&posed.exercise, wrong).unwrap();
        let help = marked.help.unwrap();
        assert!(
            !marked.is_right && help.picture.is_some() && !help.next.lines.is_empty(),
            "{task:?}"
        );
        let said = [&marked.card, &help.look].map(crate::common::plain_card).concat();
        assert!(posed.answer.len() < 3 || !said.contains(&posed.answer), "{said}");
    }
}

#[test]
fn a_skip_needs_links_that_come_earlier() {
    let answer = |system: &str| {
        staircase::api::learn::compose(system, Task::Skips, (0, 1), "").unwrap().answer
    };
    assert_eq!(answer("x*y, y*z, x*z"), "reduce; reduce; chain through f1");
    assert_eq!(answer("w*x, w*y, w*z"), "reduce; reduce; extended through f3");
    assert!(!answer("w*x, w*y, w*z, v").contains("extended"));
}

#[test]
fn an_exercise_without_variables_is_marked_or_refused() {
    use Task::*;
    let tasks = [
        Lcm, Lead, Remainder, S, Next, Chain, Extended, Basis, Count, Normal, Member, Neither,
        Skips,
    ];
    for task in tasks {
        for system in ["1, 2", "1, 2, 3"] {
            for answer in ["0", "1", "5", "1, 2", "reduce", "reduce; coprime; reduce"] {
                if let Err(error) = mark(&Exercise { task, system: system.into() }, answer) {
                    assert_eq!(error.kind, staircase::ErrorKind::Input, "{task:?}: {error}");
                }
            }
        }
    }
    let marked = mark(&Exercise { task: Lcm, system: "1, 2".into() }, "0").unwrap();
    assert!(!marked.is_right);
    assert!(crate::common::plain_card(&marked.help.unwrap().next).contains("each of the two is 1"));
}

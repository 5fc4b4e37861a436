//! Each computed claim of a lesson is put together here from the engine's values, and looked for in the lesson.

use crate::common::{example, grid, system};
use staircase::math::algebra::{Division, Term};
use staircase::math::budget::Budget;
use staircase::math::criteria::{Region, Triple};
use staircase::read::System;
use staircase::{Criteria, Options, PairOutcome, Steps, basis, chain, check, steps};

/// The lessons' text. What has been checked is struck out of it.
struct Lessons(String);

impl Lessons {
    #[track_caller]
    fn say(&mut self, claim: impl AsRef<str>) {
        assert!(self.0.contains(claim.as_ref()), "No lesson says: {}", claim.as_ref());
        self.0 = self.0.replacen(claim.as_ref(), "", 1);
    }

    /// A system that a figure is given.
    #[track_caller]
    fn use_system<'a>(&mut self, text: &'a str) -> &'a str {
        self.say(format!("{text:?}"));
        text
    }
}

fn term(exponents: [u32; 2]) -> (Term, String) {
    let term = Term::new(&exponents);
    let text = system("x*y").ring.term_text(&term);
    (term, text)
}

/// The two terms of a sum, the greater first.
fn ranked(text: &str) -> String {
    let System { ring, polynomials, .. } = system(text);
    ring.text(&polynomials[0]).replace('+', "≻")
}

fn run(text: &str, criteria: Criteria) -> Steps {
    let mut options = Options::default();
    options.criteria = Some(criteria);
    steps(text, &options).unwrap()
}

fn count(steps: &Steps, outcomes: &[PairOutcome]) -> usize {
    steps.pairs.iter().filter(|pair| outcomes.contains(&pair.outcome)).count()
}

fn terms_and_orders(lessons: &mut Lessons) {
    let ((a, first), (b, second)) = (term([2, 3]), term([3, 1]));
    let text = |term: Term| system("x*y").ring.term_text(&term);
    lessons.say(format!("${first}$ is {} across and {} up", a[0], a[1]));
    lessons.say(format!("${first}$ and ${second}$ have the gcd ${}$", text(a.gcd(&b))));
    let target = a.lcm(&term([4, 1]).0);
    lessons.say(format!("=== \"{},{}\"", target[0], target[1]));
    lessons.say(format!("so that the lcm is ${}$", text(target)));

    let weighs = |exponents| {
        format!(
            "${}$ weighs {}",
            term(exponents).1,
            staircase::math::orders::weigh(&[3, 2], exponents)
        )
    };
    lessons.say(format!("weights 3 and 2, {} and {}", weighs([2, 1]), weighs([0, 3])));
    let sorted = |order: &str| system(&format!("order: {order}\nx + y")).ring.terms_below(9);
    assert_eq!(sorted("weights(1,1)"), sorted("grlex"));
    lessons.say("both weights are 1. That order is grlex");
    assert_eq!(sorted("grlex"), sorted("grevlex"));
    lessons.say(format!("so ${}$", ranked("order: lex\ny^9 + x")));
    lessons.say(format!(
        "With the list $y, x$ we get ${}$",
        ranked("variables: y, x\norder: lex\nx^9 + y")
    ));
    lessons.say(format!("grlex has ${}$", ranked("order: grlex\ny^2 + x*z")));
    lessons.say(format!("Grevlex has ${}$", ranked("order: grevlex\nx*z + y^2")));
}

fn division_and_pairs(lessons: &mut Lessons) {
    let curves = lessons.use_system("order: grlex\nx*y - 1\nx^2 - y");
    let System { ring, polynomials: all, .. } =
        system(&format!("{curves}\n{}", lessons.use_system("x^2*y - y^2")));
    let [f, g, p] = &ring.texts(&all)[..] else { panic!() };
    let rest = |dividend, order: [usize; 2]| {
        let list = order.map(|k| all[k].clone());
        ring.text(
            Division::new(&ring, dividend, &list).finish(&mut Budget::unlimited()).unwrap().rest(),
        )
    };
    lessons.say(format!(
        "${p}$ is divided by ${f}$ and ${g}$, and leaves ${}$",
        rest(all[2].clone(), [0, 1])
    ));
    lessons.say(format!("swapped, the remainder is {}.", rest(all[2].clone(), [1, 0])));

    let [u, v] = ring.s_multipliers(&all[0], &all[1]).map(|by| ring.text(&by.into()));
    let s = ring.s_polynomial(&all[0], &all[1]).unwrap();
    assert_eq!(rest(s.clone(), [0, 1]), ring.text(&s));
    lessons.say(format!("With $#1 = {f}$ and $#2 = {g}$, the ideal holds ${u} · #1 - {v} · #2 = {}$. Neither leading term divides", ring.text(&s)));
    let settled = run(curves, Criteria::None);
    assert!(count(&settled, &[PairOutcome::Zero]) > 0);

    // The theorem is played on the list that this run ends with.
    assert_eq!(count(&settled, &[PairOutcome::New]), 1);
    lessons.use_system(&format!("{curves}\n{}", ring.text(&s)));
}

fn runs(lessons: &mut Lessons) {
    let (all, skipping) =
        (run(&example("two-cubics"), Criteria::None), run(&example("two-cubics"), Criteria::Chain));
    lessons.say(format!(
        "here {} times in {} pairs",
        count(&all, &[PairOutcome::New]),
        all.pairs.len()
    ));
    let [a, b, c] = &all.basis.as_ref().unwrap()[..] else { panic!() };
    lessons.say(format!("here ${a}$, ${b}$ and ${c}$"));
    lessons.say(format!(
        "in the last lesson, {} of the {}",
        count(&all, &[PairOutcome::Zero]),
        all.pairs.len()
    ));
    assert_eq!(all.basis, skipping.basis);
    let skips = count(&skipping, &[PairOutcome::Coprime, PairOutcome::Chain]);
    lessons.say(format!(
        "skips {skips} of its {} pairs, and finds the same basis",
        skipping.pairs.len()
    ));
}

fn the_extended_criterion(lessons: &mut Lessons) {
    let ((first, a), (last, b)) = (term([1, 1]), term([2, 0]));
    assert_eq!(first.gcd(&last), term([1, 0]).0);
    assert_eq!(Triple::new(&first, &term([1, 2]).0, &last).region(), Region::Extended);
    lessons.say(format!(r#"["{a}","x*y^2","{b}"]"#));
    lessons.say(format!(
        "the ends ${a}$ and ${b}$ share only $x$, and $t_2$ leaves the box only in $y$"
    ));
    for middle in grid(2, 8) {
        let terms = [a.clone(), term([middle[0], middle[1]]).1, b.clone()];
        let mut options = Options::default();
        let three = chain(&terms, &options).unwrap();
        options.size = Some(4);
        assert_eq!(
            (three.holds, chain(&terms, &options).unwrap().holds),
            (Some(three.extended), Some(three.buchberger))
        );
    }

    let System { ring, polynomials: list, .. } = system(&example("fourth-polynomial-trap"));
    let [f1, f2, f3, f4] = &ring.texts(&list)[..] else { panic!() };
    assert_eq!(Triple::new(list[0].lt(), list[1].lt(), list[2].lt()).region(), Region::Extended);
    lessons.say(format!("Under lex, ${f1}$, ${f2}$ and ${f3}$ meet the criterion"));
    let rest = |i: usize, j: usize, known: usize| {
        let division =
            Division::new(&ring, ring.s_polynomial(&list[i], &list[j]).unwrap(), &list[..known]);
        ring.text(division.finish(&mut Budget::unlimited()).unwrap().rest())
    };
    assert!(rest(0, 1, 3) != "0" && rest(0, 1, 4) == "0" && rest(1, 2, 3) == "0");
    lessons.say(format!(
        "one of them with the help of a fourth polynomial, ${f4}$. Yet the pair leaves ${}$",
        rest(0, 2, 4)
    ));
    assert!(!check(&example("fourth-polynomial-trap"), &Options::default()).unwrap().groebner);
}

fn using_a_basis(lessons: &mut Lessons) {
    let mut options = Options::default();
    options.solve = Some(true);
    let touching = staircase::ideal(&example("touching"), &options).unwrap();
    let (total, points) = (
        serde_json::to_string(&touching.solutions).unwrap(),
        touching.solved.unwrap().distinct.unwrap(),
    );
    lessons.say(format!("have {total} standard terms and only {points} points"));
    assert_eq!(
        staircase::ideal(lessons.use_system("x^2*y - x\nx*y^2 - x*y"), &options).unwrap().dimension,
        1
    );
    assert_eq!(basis(lessons.use_system("x*y - 1\nx*y - 2"), &options).unwrap().basis, ["1"]);
}

#[test]
fn every_computed_claim_of_the_lessons_holds() {
    let printer = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/common/lessons.js");
    let printed = std::process::Command::new("node").arg(printer).output().unwrap();
    assert!(printed.status.success(), "{}", String::from_utf8_lossy(&printed.stderr));
    let mut lessons = Lessons(String::from_utf8(printed.stdout).unwrap());
    for part in [terms_and_orders, division_and_pairs, runs, the_extended_criterion, using_a_basis]
    {
        part(&mut lessons);
    }
    let formulas = lessons.0.split('$').skip(1).step_by(2);
    let unchecked =
        Vec::from_iter(formulas.filter(|formula| formula.contains(['x', 'y', 'z', 'w'])));
    assert_eq!(unchecked, [""; 0], "these concrete formulas have no check");
}

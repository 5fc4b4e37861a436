use crate::common::{Cases, Given, ORDERS, grid, lists, polynomials, rings, system, systems};
use staircase::api::Start;
use staircase::api::export::solution_cards;
use staircase::math::algebra::{Order, Ring};
use staircase::show::export::document::Document;
use staircase::show::export::latex;
use staircase::show::export::script::{Program, script};
use staircase::show::text::Math;
use staircase::show::text::{Card, Words};
use std::cell::Cell;

const PROGRAMS: [Program; 4] =
    [Program::Singular, Program::Macaulay2, Program::Sage, Program::Msolve];

fn order_alike(a: &Ring, b: &Ring) -> bool {
    let terms = grid(a.variables.len(), 4);
    terms.iter().all(|s| terms.iter().all(|t| a.compare(s, t) == b.compare(s, t)))
}

#[test]
fn an_order_is_that_of_its_square_matrix() {
    let others = [
        Order::Weights(vec![0, 2, 0]),
        Order::Matrix(vec![vec![1, 1, 0], vec![2, 2, 0], vec![0, -1, 1], vec![0, 0, 1]]),
    ];
    for order in ORDERS.into_iter().chain(others) {
        let rows = order.matrix(3);
        assert_eq!(rows.len(), 3);
        assert!(order_alike(
            &crate::common::ring(3, order, 0),
            &crate::common::ring(3, Order::Matrix(rows), 0)
        ));
    }
}

#[test]
fn a_script_reads_back_as_its_system() {
    let compared = Cell::new(0);
    let cases = systems(rings(), lists(polynomials(3..=3, 3), 3..=3, 1));
    Cases { count: 150, seed: 61 }.check(cases, |Given(ring, given)| {
        for program in PROGRAMS {
            let Ok((text, _)) = script(program, &ring, &given) else { continue };
            let back = system(&text);
            assert_eq!(
                (&back.ring.variables, &back.ring.field),
                (&ring.variables, &ring.field),
                "{text}"
            );
            assert!(program == Program::Msolve || order_alike(&back.ring, &ring), "{text}");
            let resorted = back.polynomials.into_iter().map(|f| ring.sum(f.into_monomials()));
            assert_eq!(resorted.collect::<Vec<_>>(), given, "{text}");
            compared.set(compared.get() + 1);
        }
    });
    assert!(compared.get() > 500);
}

#[test]
fn scripts_rename_only_what_they_must_and_say_so() {
    let given =
        system("variables: x, x_1, y_2, α, alpha, λ, deg, a_b\nx*x_1*y_2*α*alpha*λ*deg*a_b");
    let product = |program| {
        let (text, notes) = script(program, &given.ring, &given.polynomials).unwrap();
        let line = text.lines().find(|line| line.contains('*')).unwrap();
        (line.trim_matches([' ', ';', ')', ']']).to_string(), notes.len())
    };
    assert_eq!(product(Program::Singular), ("x*x_1*y_2*alpha0*alpha*lambda_*deg_*a_b".into(), 3));
    assert_eq!(product(Program::Macaulay2), ("x*x'1*y_2*alpha0*alpha*lambda'*deg'*a'b".into(), 5));
}

#[test]
fn a_script_leaves_no_exponent_to_overflow_in_silence() {
    let read = system("order: lex\nx - y^300, x^300 - z, z*w - 1");
    let text = |program| script(program, &read.ring, &read.polynomials).unwrap().0;
    assert!(
        text(Program::Singular).contains("(lp, L(2147483647))")
            && !text(Program::Singular).contains("groebner")
    );
    assert!(text(Program::Sage).contains("libsingular:std"));
    let high = system("x^70000 - y");
    assert!(script(Program::Msolve, &high.ring, &high.polynomials).is_err());
}

#[test]
fn latex_keeps_indices_and_greek_letters() {
    let formula = |variables: &str, text: &str| {
        let read = system(&format!("variables: {variables}\n{text}"));
        latex::formula(&Math(&read.ring).polynomial(&read.polynomials[0]), Words::Paper)
    };
    assert_eq!(
        formula("α, x_1_2, beta, y, Ω", "3/4*α^2*x_1_2^10 - beta*y + Ω"),
        r"\frac{3}{4}\alpha^{2}x_{1,2}^{10} - \beta y + \Omega"
    );
    assert_eq!(
        formula("mass_a, c, x_μ", "mass_a*c^2*x_μ"),
        r"\mathit{mass}_{a}\cdot c^{2}\cdot x_{\mu}"
    );
}

fn document(cards: &[Card]) -> Document<'_> {
    Document { title: "Buchberger’s algorithm, pair by pair", cards, words: Words::Paper }
}

#[test]
fn a_worked_solution_has_every_pair_and_only_ascii_in_latex() {
    let start = Start {
        system: crate::common::example("extended-saves-three"),
        criteria: Default::default(),
        selection: Default::default(),
        remainders: Default::default(),
    };
    let cards = solution_cards(&start).unwrap();
    let (latex, markdown) = (document(&cards).latex(&[]), document(&cards).markdown());
    assert!(latex.is_ascii());
    assert_eq!(latex.matches('{').count(), latex.matches('}').count());
    assert_eq!(markdown.matches("\n## Pair ").count(), 15);
    assert!(markdown.contains(
        "## Pair 5. Skip $S(f_{3}, f_{5})$: the extended criterion holds through $f_{1}$"
    ));

    let long = Start { system: "x^100 - 1\nx - 1".into(), ..start };
    assert!(
        document(&solution_cards(&long).unwrap())
            .markdown()
            .contains("After 51 more lines, not written here, the remainder is 0.")
    );
}

#[test]
fn a_worked_solution_reads_as_it_did() {
    let (criteria, selection) = Default::default();
    let cards = solution_cards(&Start {
        system: "x^2 + y\n2xy - 1".into(),
        criteria,
        selection,
        remainders: Default::default(),
    })
    .unwrap();
    insta::assert_snapshot!("solution_in_latex", document(&cards).latex(&[]));
    insta::assert_snapshot!("solution_in_markdown", document(&cards).markdown());
}

//! A first course's problems: each answer, and a line of the working that a marker would look for.

use crate::common::system;
use serde_json::{Value, json};
use staircase::api::ideal::ask;
use staircase::math::algebra::{Division, Order};
use staircase::math::budget::Budget;
use staircase::read::Overrides;
use staircase::show;
use staircase::show::text::Card;
use staircase::{Options, Result};

struct Problem {
    system: String,
    answer: Value,
}

fn words(cards: &[Card]) -> String {
    Vec::from_iter(cards.iter().map(crate::common::plain_card)).join("\n")
}

impl Problem {
    fn run<T: serde::Serialize>(
        &self,
        command: fn(&str, &Options) -> Result<T>,
        options: Value,
    ) -> Value {
        json!(command(&self.system, &serde_json::from_value(options).unwrap()).unwrap())
    }

    fn facts(&self, options: Value) -> Value {
        self.run(staircase::ideal, options)
    }

    /// What the page says to these questions must hold each of the lines.
    fn says(&self, questions: Value, lines: &[&str]) {
        let questions: Vec<_> = serde_json::from_value(questions).unwrap();
        let said = words(
            &ask(&self.system, Overrides::default(), &questions, &mut Budget::unlimited()).unwrap(),
        );
        for line in lines {
            assert!(said.contains(line), "{line}\n{said}");
        }
    }

    fn with(&self, more: &str) -> Self {
        Self { system: format!("{}\n{more}", self.system), answer: self.answer.clone() }
    }

    /// Compares each point, and its multiplicity if the problem gives one.
    fn has_points(&self, key: &str, variables: std::ops::RangeFrom<usize>) {
        let found = self.facts(json!({ "solve": true }))["solved"]["complex"].clone();
        let (found, points) = (found.as_array().unwrap(), self.answer[key].as_array().unwrap());
        assert_eq!(found.len(), points.len());
        for (k, point) in points.iter().enumerate() {
            let is_it = |solution: &&Value| {
                let mut both = solution["point"].as_array().unwrap()[variables.clone()]
                    .iter()
                    .zip(point.as_array().unwrap());
                both.all(|(ours, theirs)| {
                    (0..2).all(|part| {
                        (ours[part].as_f64().unwrap() - number(theirs.as_str().unwrap())[part])
                            .abs()
                            < 1e-12
                    })
                })
            };
            let solution =
                found.iter().find(is_it).unwrap_or_else(|| panic!("{point} in {found:?}"));
            assert_eq!(
                solution["multiplicity"],
                *self.answer["multiplicities"].get(k).unwrap_or(&json!(1))
            );
        }
    }
}

/// A sum such as `-2 + 2*sqrt(3)*i`.
fn number(text: &str) -> [f64; 2] {
    let mut parts = [0.0; 2];
    for addend in text.replace(" - ", " + -").replace("-sqrt", "-1*sqrt").split(" + ") {
        let factor = |text: &str| {
            text.strip_prefix("sqrt(").map_or_else(
                || text.parse().unwrap_or(1.0),
                |n| n.trim_end_matches(')').parse::<f64>().unwrap().sqrt(),
            )
        };
        parts[usize::from(addend.ends_with('i'))] += addend.split('*').map(factor).product::<f64>();
    }
    parts
}

fn question(kind: &str, of: impl serde::Serialize) -> Value {
    json!([{ "kind": kind, "of": of }])
}

fn plainly(kind: &str) -> Value {
    json!([{ "kind": kind }])
}

fn as_texts(matrix: &Value) -> Value {
    json!(Vec::from_iter(
        matrix
            .as_array()
            .unwrap()
            .iter()
            .map(|row| Vec::from_iter(row.as_array().unwrap().iter().map(Value::to_string)))
    ))
}

#[test]
fn each_problem_has_its_answer_and_its_working() {
    let all: serde_json::Map<String, Value> =
        serde_json::from_str(include_str!("../cases/homework.json")).unwrap();
    assert_eq!(all.len(), 37);
    for (name, case) in all {
        println!("{name}");
        let problem = Problem {
            system: case["system"].as_str().unwrap().into(),
            answer: case["answer"].clone(),
        };
        assert!(
            [by_hand, with_a_basis, solving, eliminating, of_two_ideals, counting]
                .iter()
                .any(|check| check(&name, &problem)),
            "{name}"
        );
    }
}

fn by_hand(name: &str, problem: &Problem) -> bool {
    let answer = &problem.answer;
    let divided = |problem: &Problem, dividend: &str, answer: &Value| {
        let found = problem.run(staircase::divide, json!({ "dividend": dividend }));
        assert_eq!(
            [&found["quotients"], &found["remainder"]],
            [&answer["quotients"], &answer["remainder"]]
        );
    };
    match name {
        "sort-three-orders" | "sort-variables-reversed" => {
            let read = system(&problem.system);
            for (card, order) in show::orders::sorting::cards(&read.ring, 0, &read.polynomials[0])
                .iter()
                .zip(["lex", "grlex", "grevlex"])
            {
                assert_eq!(crate::common::plain_text(&card.title), answer[order]["sorted"]);
                let degrees = answer[order]["multidegree"]
                    .to_string()
                    .replace(',', ", ")
                    .replace('[', "(")
                    .replace(']', ")");
                assert!(
                    crate::common::plain_card(card).contains(&format!("multideg(f1) = {degrees}"))
                );
                assert!(crate::common::plain_card(card).contains(&format!(
                    "lm(f1) = {}",
                    answer[order]["leading_term"].as_str().unwrap()
                )));
                assert_eq!(
                    crate::common::plain_card(card).contains("same degree, less"),
                    order == "grevlex"
                );
            }
        }
        "divide-both-ways" => {
            divided(problem, "x^2*y^2 + 2*x^2*y - x + 1", &answer["as_listed"]);
            let reversed =
                Problem { system: "order: lex\nx*y + 1, x^2 - y".into(), answer: Value::Null };
            divided(&reversed, "x^2*y^2 + 2*x^2*y - x + 1", &answer["reversed"]);
        }
        "divide-by-three" => {
            let dividend = "x^2*y*z + 3*x*y^2 - z^3 + x";
            divided(problem, dividend, answer);
            let (read, budget) = (system(&problem.with(dividend).system), &mut Budget::unlimited());
            let (f, list) = read.polynomials.split_last().unwrap();
            let done = Division::new(&read.ring, f.clone(), list).finish(budget).unwrap();
            insta::assert_snapshot!(
                "long_division",
                crate::common::plain_card(
                    &show::buchberger::long_division::card(
                        &read.ring,
                        f,
                        list,
                        &[0, 1, 2],
                        &done,
                        budget
                    )
                    .unwrap()
                )
            );
        }
        _ => return false,
    }
    true
}

fn with_a_basis(name: &str, problem: &Problem) -> bool {
    let answer = &problem.answer;
    match name {
        "s-polynomial" => {
            assert_eq!(problem.run(staircase::check, json!({}))["remainder"], answer["remainder"]);
        }
        "is-it-a-basis" => {
            assert_eq!(problem.run(staircase::check, json!({}))["groebner"], answer["lex"]);
            assert_eq!(
                problem.run(staircase::check, json!({ "order": "grlex" }))["remainder"],
                answer["grlex_remainder"]
            );
        }
        "buchberger-by-hand" => {
            let steps = problem.run(
                staircase::steps,
                json!({ "remainders": "unscaled", "select": "fifo", "criteria": "none" }),
            );
            assert_eq!(
                [&steps["basis"], &steps["polynomials"][2]],
                [&answer["basis"], &json!("2*x^2 - y^2")]
            );
        }
        "membership-with-certificate" => {
            assert_eq!(
                problem.facts(json!({ "member": "x^3 - x*z^2 + y*z - x" }))["cofactors"],
                json!(["x*z", "-x^2 + 1"])
            );
        }
        "geometry-rhombus" => assert_eq!(
            problem.facts(json!({ "member": answer["conclusion"] }))["cofactors"],
            json!(["-a + b", "c", "-1"])
        ),
        "geometry-needs-nondegeneracy" => {
            assert_eq!(
                problem.facts(json!({ "member": answer["conclusion"] }))["radical_member"],
                false
            );
            assert_eq!(
                problem.facts(json!({ "member": "a*b*(b*x + a*y - 2*a*b)" }))["member"],
                true
            );
        }
        _ => return false,
    }
    true
}

fn solving(name: &str, problem: &Problem) -> bool {
    let lines: &[&str] = match name {
        "solve-rational-points" => {
            &["h_1 = (y - 1)(y + 1)(y - 3)(y + 3)", "y = 3: h_2 becomes x - 1 = 0, so x = 1"]
        }
        "solve-with-surds" => &["h_2 becomes y^2 - 2*y - 1 = 0, so y = 1 - √2 or y = 1 + √2"],
        "solve-with-multiplicity" => &["(y - 1)(y + 2)", "x^2 = 0, so x = 0", "x^2 - 3 = 0"],
        "complex-two-real-two-not" => &["x^2 + 3 = 0, so x = -√3*i or x = √3*i"],
        "complex-cube-roots" => {
            &["(y - 4)(y^2 + 4*y + 16)", "by the quadratic formula", "so x = -1 - √3*i"]
        }
        "lagrange-on-a-circle" => {
            problem.has_points("critical_points", 1..);
            let typed = Problem { system: crate::common::example("lagrange"), answer: Value::Null };
            typed.says(
                plainly("solutions"),
                &["v = -4, x = 0, y = -2", "v = 4, x = 0, y = 2", "v = 5, x = √3, y = 1"],
            );
            return true;
        }
        "singular-points-of-a-quartic" => {
            Problem {
                system: crate::common::example("singular-points"),
                answer: problem.answer.clone(),
            }
            .has_points("singular_points", 0..);
            return true;
        }
        _ => return false,
    };
    assert_eq!(problem.facts(json!({ "triangular": true }))["triangular"], problem.answer["basis"]);
    problem.has_points("solutions", 0..);
    problem.says(plainly("triangular"), lines);
    true
}

fn eliminating(name: &str, problem: &Problem) -> bool {
    let implicit = |problem: &Problem, parameters: &str| {
        let found = problem.run(staircase::implicit, json!({ "parameters": parameters }));
        let expected = Problem {
            system: format!("order: lex\n{}", problem.answer["equation"].as_str().unwrap()),
            answer: Value::Null,
        };
        assert_eq!(found, expected.run(staircase::basis, json!({})));
    };
    match name {
        "extension-fails-at-a-point" => {
            assert_eq!(
                problem.facts(json!({ "eliminate": "x" }))["eliminated"],
                problem.answer["without_x"]
            );
            problem.says(question("eliminate", "x,y"), &["no equation is left"]);
            problem.says(
                question("extend", "x"),
                &["all do except at y = 0, z = 0", "coefficients z and y"],
            );
        }
        "extension-real-and-complex" => {
            problem.says(question("extend", "x"), &["all do\n", "4*y ≥ 0"]);
        }
        "implicit-nodal-cubic" => {
            implicit(problem, "t");
            problem.says(question("covered", ()), &["all do\n"]);
        }
        "implicit-rational-ellipse" => {
            implicit(problem, "t");
            problem.says(
                question("covered", "t"),
                &["all do except at x = 0, y = 0", "becomes -4 = 0"],
            );
        }
        "implicit-surface" => {
            implicit(problem, "u,v");
            problem.says(question("covered", ()), &["all do\n", "x^2 - 4*y ≥ 0"]);
        }
        "envelope-of-circles" => implicit(
            &Problem { system: crate::common::example("envelope"), answer: problem.answer.clone() },
            "t",
        ),
        _ => return false,
    }
    true
}

fn of_two_ideals(name: &str, problem: &Problem) -> bool {
    let combined = |operation: &str, key: &str, other: &str, lines: &[&str]| {
        assert_eq!(problem.facts(json!({ operation: other }))[key], problem.answer[key]);
        problem.says(question("combine", [operation, other]), lines);
    };
    match name {
        "ideals-equal" => assert_eq!(
            problem.facts(json!({ "compare": "2*x - y^2, x*y - 2" }))["relation"],
            "equal"
        ),
        "ideals-one-inside-other" => {
            assert_eq!(
                problem.facts(json!({ "compare": "x^2 - y, x*y - y" }))["relation"],
                "inside"
            );
            problem.says(
                question("compare", "x^2 - y, x*y - y"),
                &["x^2 - y in I? It leaves y^2 - y"],
            );
        }
        "intersect-double-point-and-point" => combined(
            "intersect",
            "intersection",
            "x - 1, y - 2",
            &["also the product", "t ≻ x ≻ y"],
        ),
        "intersect-principal-lcm" => {
            combined("intersect", "intersection", "x^2 + x*y", &["gcd, x + y"]);
        }
        "colon-removes-a-line" => {
            combined("quotient", "quotient", "z", &["Divide each generator by z"]);
        }
        "saturate-in-two-steps" => {
            combined("quotient", "quotient", "x", &[]);
            combined("saturate", "saturation", "x", &["I : J^2, and no lower"]);
        }
        _ => return false,
    }
    true
}

fn counting(name: &str, problem: &Problem) -> bool {
    let answer = &problem.answer;
    let matrix = |p: &str, key: &str| {
        let found = problem.facts(json!({ "multiply": p }));
        assert_eq!(
            [&found["standard_terms"], &found["multiplication"]],
            [&answer["monomials"], &as_texts(&answer[key])]
        );
    };
    match name {
        "hilbert-monomial-affine" | "hilbert-space-curve" => {
            let (found, values) =
                (problem.facts(json!({ "hilbert": true })), answer["values"].as_array().unwrap());
            assert!(found["hilbert"]["up_to"].as_array().unwrap().starts_with(values));
            assert_eq!(found["hilbert"]["polynomial"], answer["polynomial"]);
            problem.says(
                plainly("hilbert"),
                &[&format!("For s ≥ {},", answer["agrees_from"]), "Its degree, 1,"],
            );
        }
        "hilbert-homogeneous" => {
            assert_eq!(system(&problem.system).ring.order, Order::Grlex);
            problem
                .says(plainly("hilbert"), &["polynomial 4, for s ≥ 2", "dimension 0 and degree 4"]);
        }
        "quotient-multiplication-table" => problem.says(
            plainly("ring"),
            &["y  y  -y  y\n", "x  x  y   y + 2", "It is no field: y(y + 1) = 0"],
        ),
        "quotient-multiplication-matrices" => {
            matrix("x", "matrix_x");
            matrix("y", "matrix_y");
            problem.says(
                question("multiply", "x"),
                &[answer["characteristic_polynomial"].as_str().unwrap()],
            );
        }
        "quotient-inverse" => {
            matrix("x + 1", "matrix");
            problem.says(question("multiply", "x + 1"), &[answer["inverse"].as_str().unwrap()]);
        }
        "decompose-monomial-plane" => problem.says(
            plainly("components"),
            &["= ⟨x⟩ ∩ ⟨y⟩ ∩ ⟨x^4, y^2⟩ ∩ ⟨x^2, y^4⟩\n", "x^4*y⟩ is ⟨x*y⟩"],
        ),
        "decompose-monomial-space" => {
            problem.says(
                plainly("components"),
                &["has 4 irr", "⟨x, y⟩", "⟨y, z⟩", "⟨x^2, z⟩", "⟨x, z^2⟩", "dimension 1"],
            );
        }
        _ => return false,
    }
    true
}

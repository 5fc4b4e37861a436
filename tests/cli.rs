use serde_json::{Value, json};
use std::io::Write;
use std::process::{Command, Stdio};

/// The exit code, standard output and standard error.
fn staircase(arguments: &[&str], input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_staircase"));
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A refusal may come before the input is read.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn answer(arguments: &[&str], input: &str) -> Value {
    let (code, output, errors) = staircase(&[arguments, &["--json"]].concat(), input);
    assert_eq!(code, 0, "{errors}");
    serde_json::from_str(&output).unwrap()
}

#[test]
fn a_curve_with_denominators_is_read_only_where_its_equation_is_asked_for() {
    let circle = "x(t) = (1 - t^2)/(1 + t^2)\ny(t) = 2t/(1 + t^2)";
    assert_eq!(
        staircase(&["implicit", "-", "--parameters", "t"], circle).1.trim(),
        "x^2 + y^2 - 1"
    );
    assert!(staircase(&["basis", "-"], circle).2.contains("only by a number"));
    assert!(staircase(&["implicit", "-"], "x^2 + y").2.contains("name the parameters"));
    assert_eq!(
        staircase(&["divide", "-", "--dividend", "-x^2*y"], "x*y - 1").1.trim(),
        "q1 = -x\nr = -x"
    );
}

#[test]
fn flags_override_the_header() {
    assert_eq!(
        answer(
            &["read", "-", "--order", "lex", "--variables", "y,x", "--field", "GF(7)"],
            "order: grlex\nx^2 - y"
        ),
        json!({"variables": ["y", "x"], "order": "lex", "field": "GF(7)", "polynomials": ["6*y + x^2"], "notes": []})
    );
}

#[test]
fn each_command_prints_its_fields() {
    assert_eq!(
        answer(&["basis", "-", "--order", "lex"], "x^2 + y\nx*y - 1"),
        json!({"variables": ["x", "y"], "basis": ["y^3 + 1", "x + y^2"]})
    );
    assert_eq!(
        answer(&["check", "-"], "x^2 + y\nx*y - 1"),
        json!({"variables": ["x", "y"], "groebner": false, "pair": [1, 2], "remainder": "y^2 + x"})
    );
    assert_eq!(
        answer(&["steps", "-", "--criteria", "chain", "--select", "fifo"], "x*y, x^2, x")["pairs"],
        json!([{"pair": [1, 2], "outcome": "zero"}, {"pair": [1, 3], "outcome": "zero"}, {"pair": [2, 3], "outcome": "zero"}])
    );
    assert_eq!(
        answer(&["steps", "-"], "x*y, x^2, x")["pairs"][2],
        json!({"pair": [1, 2], "outcome": "chain", "via": 3})
    );
    assert_eq!(
        answer(&["chain", "w*x", "w*y", "w*z", "--size", "4"], ""),
        json!({"variables": ["w", "x", "y", "z"], "buchberger": false, "extended": true, "holds": false, "counterexample": ["w*x + 1", "w*y", "w*z", "y"]})
    );
}

#[test]
fn output_for_people_gives_reasons_without_markup() {
    let (_, steps, _) = staircase(&["steps", "www/examples/extended-trap.txt"], "");
    assert!(steps.contains("the representation of the link (1, 3) uses f4"), "{steps}");
    let (_, chain, _) = staircase(&["chain", "x^2*y^3", "x^3*y^6", "x^5"], "");
    assert!(chain.contains("in y, 6 is more than 3"), "{chain}");
    assert!(!(steps + &chain).contains(['$', '#', '{', '\\', '[']));
}

#[test]
fn bad_input_exits_with_2() {
    assert_eq!(
        staircase(&["basis", "-"], "x\nx*(y"),
        (2, String::new(), "Line 2, column 3: This bracket is never closed. Add “)”.\n".into())
    );
    for arguments in [
        &["basis", "no-such-file"][..],
        &["chain", "x", "y"],
        &["chain", "x", "x+y", "y"],
        &["chain", "x", "y", "z", "--size", "2"],
        &["read", "-", "--order", "up"],
    ] {
        let (code, output, errors) = staircase(arguments, "x");
        assert!(code == 2 && output.is_empty() && !errors.is_empty(), "{arguments:?}");
    }
}

#[test]
fn a_run_past_its_budget_keeps_its_steps_and_exits_with_3() {
    // Its one division has two thousand million lines, which no machine gets through in time.
    let (code, output, errors) =
        staircase(&["steps", "-", "--json", "--seconds", "0.05"], "y\nx^2000000000 - 1\nx - 1");
    let steps: Value = serde_json::from_str(&output).unwrap();
    assert_eq!(
        (code, &steps["basis"], &steps["pairs"][0]["outcome"]),
        (3, &Value::Null, &json!("coprime"))
    );
    assert!(errors.contains("0.05 s"));
}

#[test]
fn diagram_writes_svg_or_tikz() {
    let drawn = |name: &str, middle: &[&str]| {
        let file = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
        assert_eq!(
            answer(&[&["diagram", "α^2*y_1^3", "α^5", "-o", &file], middle].concat(), ""),
            json!({"file": file})
        );
        std::fs::read_to_string(file).unwrap()
    };
    // The lcm has 6 · 4 divisors, and the legend one more square of that colour.
    let svg = drawn("figure.svg", &[]);
    assert_eq!(svg.matches("fill=\"#C4DEF4\"").count(), 25);
    assert!(svg.contains(">α<") && svg.contains("continues without end"));
    let tikz = drawn("figure.tex", &["--middle", "α^3*y_1^6"]);
    assert!(
        tikz.is_ascii()
            && [r"{$\alpha$}", "{$y_{1}$}", "{$t_{2}$}"].iter().all(|label| tikz.contains(label))
    );
    assert_eq!(staircase(&["diagram", "x", "y", "-o", "figure.gif"], "").0, 2);
}

#[test]
fn ideal_answers_what_it_is_asked() {
    let facts = answer(
        &["ideal", "-", "--member", "x^2 - y^2", "--eliminate", "x", "--solve"],
        "x - y\ny^2 - 4",
    );
    assert_eq!(
        (&facts["dimension"], &facts["solutions"], &facts["member"]),
        (&json!(0), &json!(2), &json!(true))
    );
    assert_eq!(facts["eliminated"], json!(["y^2 - 4"]));
    assert_eq!(facts["solved"]["points"], json!([["-2", "-2"], ["2", "2"]]));
    assert_eq!(facts["triangular"], Value::Null);
}

#[test]
fn detect_says_yes_no_or_not_decided() {
    assert_eq!(
        answer(&["detect", "-"], "x^2 + x*y\nx*y^2 + x"),
        json!({"variables": ["x", "y"], "matrix": [[2, 1], [1, 0]]})
    );
    assert_eq!(answer(&["detect", "-"], "x*y - 1\nx^2 - 1")["matrix"], Value::Null);
    let (code, output, _) = staircase(&["detect", "-"], "x*y - 1\nx^2 - 1\ny^3");
    assert!(code == 0 && output.contains("S(f1, f2) fails"), "{output}");
    let slow = "x^2000000000 - 1\nx^2 - 1\nx^4 - 1";
    let (code, output, errors) = staircase(&["detect", "-", "--json", "--seconds", "0.1"], slow);
    assert!(code == 3 && output.is_empty() && errors.starts_with("Not decided"), "{errors}");
}

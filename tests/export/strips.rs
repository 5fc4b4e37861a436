//! What goes on paper is compiled by pdflatex, and must stay inside its page.

use serde_json::{from_value, json};
use staircase::api::export::strips::strip;
use staircase::api::export::{Notation, answers, solution};
use staircase::show::export::figure::FigureFormat;
use staircase::show::text::Words;
use std::path::Path;
use std::process::Command;

fn compile(name: &str, latex: &str) {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(folder.join(format!("{name}.tex")), latex).unwrap();
    let mut command = Command::new("pdflatex");
    let output =
        command.args(["-halt-on-error", "-no-shell-escape", name]).current_dir(folder).output();
    let output = output.expect("pdflatex, which scripts/test installs");
    let log = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && !log.contains("Overfull"), "{log}");
}

fn start(example: &str) -> serde_json::Value {
    json!({ "system": crate::common::example(example), "criteria": "extended", "selection": "normal", "remainders": "unscaled" })
}

#[test]
fn a_solution_has_the_staircase_at_each_new_polynomial() {
    for (example, pictures) in [("two-cubics", 3), ("extended-saves-three", 2)] {
        let latex =
            solution(&from_value(start(example)).unwrap(), Notation::Latex, Words::Textbook)
                .unwrap()
                .text;
        assert_eq!(latex.matches("\\begin{tikzpicture}").count(), pictures);
        assert!(latex.contains("\\operatorname{LM}(f_{") && !latex.contains("{lt}"));
        compile(example, &latex);
    }
}

#[test]
fn a_strip_has_a_panel_for_each_beat() {
    let terms =
        json!({ "terms": ["x^2*y^3", "x^3*y^6", "x^5"], "variables": "", "order": "grevlex" });
    let pair = json!({ "run": { "start": start("two-cubics"), "argument": { "step": { "step": 1, "reduces_anyway": false } } } });
    for (name, of, beats) in [
        ("pair", pair, 4),
        (
            "proof",
            json!({ "proof": { "terms": terms, "claim": { "chain": { "size": null } } } }),
            16,
        ),
    ] {
        let of = from_value(of).unwrap();
        let svg = strip(&of, FigureFormat::Svg, Words::Paper).unwrap();
        assert!(
            svg.contains(&format!(">{beats}. ")) && !svg.contains(&format!(">{}. ", beats + 1))
        );
        compile(name, &strip(&of, FigureFormat::Tikz, Words::Paper).unwrap());
    }
}

#[test]
fn every_answer_about_an_ideal_compiles() {
    let questions = json!([
        { "kind": "combine", "of": ["saturate", "x - 2, y"] }, { "kind": "solutions" }, { "kind": "triangular" },
        { "kind": "extend", "of": "x" }, { "kind": "compare", "of": "x" }, { "kind": "ring" },
        { "kind": "multiply", "of": "x/2" }, { "kind": "hilbert" }, { "kind": "components" },
    ]);
    let written = answers(
        "x^2 - y, x*y - 8",
        &from_value::<Vec<_>>(questions).unwrap(),
        Notation::Latex,
        Words::Paper,
    );
    compile("answers", &written.unwrap().text);
}

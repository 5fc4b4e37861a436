//! What goes on paper is compiled by pdflatex, and must stay inside its page.

use serde_json::{from_value, json};
use staircase::api::export::strips::{Strip, strip};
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

fn strip_of_a_pair(example: &str, step: usize) -> Strip {
    let subject = json!({ "step": { "step": step, "reduces_anyway": false } });
    from_value(json!({ "start": start(example), "subject": subject })).unwrap()
}

fn strip_of_a_chain(terms: &[&str]) -> Strip {
    let terms = json!({ "terms": terms, "variables": "", "order": "grevlex" });
    from_value(json!({ "subject": { "chain": { "terms": terms, "size": null } } })).unwrap()
}

#[test]
fn a_strip_has_a_panel_for_each_beat() {
    for (name, of, beats) in [
        ("pair", strip_of_a_pair("two-cubics", 1), 4),
        ("proof", strip_of_a_chain(&["x^2*y^3", "x^3*y^6", "x^5"]), 16),
    ] {
        let svg = strip(&of, FigureFormat::Svg, Words::Paper).unwrap();
        assert!(
            svg.contains(&format!(">{beats}. ")) && !svg.contains(&format!(">{}. ", beats + 1))
        );
        compile(name, &strip(&of, FigureFormat::Tikz, Words::Paper).unwrap());
    }
}

/// Lists the words of a strip, without the tags and the entities of SVG.
fn words_of(of: &Strip, format: FigureFormat, words: Words) -> Vec<String> {
    let mut text = strip(of, format, words).unwrap();
    if matches!(format, FigureFormat::Svg) {
        let between_tags = text.split('<').filter_map(|piece| Some(piece.split_once('>')?.1));
        text = between_tags.collect::<Vec<_>>().join(" ").replace("&lt;", "<");
    }
    text.split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty())
        .map(Into::into)
        .collect()
}

#[test]
fn a_strip_in_the_words_of_the_textbook_has_none_of_the_paper() {
    let strips = [
        strip_of_a_pair("two-cubics", 1),
        strip_of_a_pair("two-cubics", 3),
        strip_of_a_pair("two-cubics", 100),
        strip_of_a_pair("twisted-cubic", 1),
        strip_of_a_pair("extended-trap", 5),
        strip_of_a_chain(&["x^2*y^3", "x^3*y^6", "x^5"]),
        strip_of_a_chain(&["x^2*y^3", "x*y^5", "x^5"]),
        strip_of_a_chain(&["x*y", "y*z", "x*z"]),
    ];
    for format in [FigureFormat::Svg, FigureFormat::Tikz] {
        let said = |words| -> Vec<String> {
            strips.iter().flat_map(|of| words_of(of, format, words)).collect()
        };
        let paper = said(Words::Paper);
        let textbook = said(Words::Textbook);
        for (of_paper, of_textbook) in [("lt", "LM"), ("term", "monomial")] {
            assert!(paper.iter().any(|word| word == of_paper), "{of_paper}");
            assert!(textbook.iter().any(|word| word == of_textbook), "{of_textbook}");
        }
        for around in textbook.windows(3) {
            let is_of_paper = ["lt", "term", "terms", "Term", "Terms"].contains(&&*around[1]);
            // In the textbook a leading term has its coefficient, so those still cancel.
            let is_right_in_both = around[0] == "leading" && around[2].starts_with("cancel");
            assert!(!is_of_paper || is_right_in_both, "{around:?}");
        }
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

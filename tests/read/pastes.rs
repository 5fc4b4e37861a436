//! Text from other programs, from LaTeX and from files: what it means, or why it is refused.

use crate::common::Cases;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde_json::Value;
use staircase::read::decode;
use staircase::{ErrorKind, Options, Reading};
use std::time::{Duration, Instant};

fn read(text: &str) -> staircase::Result<Reading> {
    staircase::read(text, &Options::default())
}

fn stored() -> Vec<(String, String, Value)> {
    let cases: serde_json::Map<String, Value> =
        serde_json::from_str(include_str!("../cases/pastes.json")).unwrap();
    let text = |name: &str| {
        decode(
            &std::fs::read(format!("{}/tests/cases/pastes/{name}", env!("CARGO_MANIFEST_DIR")))
                .unwrap(),
        )
    };
    cases.into_iter().map(|(name, case)| (name.clone(), text(&name), case)).collect()
}

/// Each case is its text, then a line `=> variables | order | field | polynomials` or `!! cause`.
fn written() -> Vec<(&'static str, &'static str)> {
    let files = [include_str!("../cases/programs.txt"), include_str!("../cases/documents.txt")];
    let cases = files.into_iter().flat_map(|file| file.split("\n\n\n"));
    cases.map(|case| case.trim_end().rsplit_once('\n').unwrap()).collect()
}

#[test]
fn every_stored_paste_has_its_meaning_with_any_line_ends() {
    assert_eq!(stored().len(), 32);
    for (name, text, case) in stored() {
        for end in ["\n", "\r\n", "\r"] {
            let reading = read(&text.replace("\r\n", "\n").replace('\n', end));
            if case.get("refused").is_some() {
                let error = reading.expect_err(&name);
                assert!(error.kind == ErrorKind::Input && error.place.is_some(), "{name}");
            } else {
                let mut reading =
                    serde_json::to_value(reading.unwrap_or_else(|why| panic!("{name}: {why}")))
                        .unwrap();
                reading.as_object_mut().unwrap().remove("notes");
                assert_eq!(reading, case, "{name}");
            }
        }
    }
}

#[test]
fn other_texts_of_each_kind_are_read_or_refused() {
    let mut wrong = Vec::new();
    for (text, expected) in written() {
        let found = match read(text) {
            Ok(Reading { variables, order, field, polynomials, .. }) => {
                format!(
                    "=> {} | {order} | {field} | {}",
                    variables.join(" "),
                    polynomials.join(", ")
                )
            }
            Err(error) => format!("!! {error}"),
        };
        let is_cause = expected
            .strip_prefix("!! ")
            .is_some_and(|cause| found.starts_with("!!") && found.contains(cause));
        if !is_cause && found.trim() != expected {
            wrong.push(format!("{text}\n{expected}\n{found}\n"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn documents_and_scripts_are_read_or_refused_for_their_cause() {
    let cases: serde_json::Map<String, Value> =
        serde_json::from_str(include_str!("../cases/documents-and-scripts.json")).unwrap();
    assert_eq!(cases.len(), 57);
    let mut wrong = Vec::new();
    for (name, case) in cases {
        let found = read(case["text"].as_str().unwrap());
        let strings = |key: &str| {
            Vec::from_iter(
                case[key].as_array().into_iter().flatten().map(|text| text.as_str().unwrap()),
            )
        };
        let is_right = match &found {
            Ok(reading) if case.get("refused").is_none() => {
                let header = format!(
                    "variables: {}\norder: {}\nfield: {}",
                    strings("variables").join(","),
                    case["order"].as_str().unwrap(),
                    case["field"].as_str().unwrap()
                );
                let meant =
                    read(&format!("{header}\n{}", strings("polynomials").join(",\n"))).unwrap();
                serde_json::to_value(reading).unwrap().as_object().unwrap().iter().all(
                    |(key, value)| {
                        key == "notes" || *value == serde_json::to_value(&meant).unwrap()[key]
                    },
                )
            }
            Ok(_) => false,
            Err(error) => {
                error.place.is_some()
                    && strings("mentions").iter().any(|word| error.message.contains(word))
            }
        };
        if !is_right {
            wrong.push(format!("{name}: {found:?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_choice_is_noted() {
    for (text, note) in [
        ("ring r = 0,(x,y),dp; ideal I = x; ideal J = y;", "The first, “I”, is taken"),
        ("ring r = 0,(x,y),dp; ideal I = 2x^2;", "raises all of “2x”"),
        ("R = QQ[x]\nI = ideal(x)\nS = QQ[x, MonomialOrder => Lex]", "A later ring is passed over"),
        ("(1) x - 1\n(2) y", "“(1)” is read as numbering"),
        ("x^2 + y\n+ 1", "Line 2 is a polynomial of its own"),
        ("R = QQ[x,y]\nf = x\ng = y", "every polynomial in it is taken"),
        ("field: Q\nR = ZZ/7[x]\nI = ideal(x)", "written over GF(7), and read over Q"),
    ] {
        assert!(read(text).unwrap().notes.iter().any(|found| found.contains(note)), "{text}");
    }
}

#[test]
fn a_long_script_is_read_without_deep_recursion() {
    let steps: String = (1..20_000).map(|k| format!("poly f{k} = f{} + 1;\n", k - 1)).collect();
    let reading =
        read(&format!("ring r = 0,x,lp; poly f0 = x;\n{steps}ideal I = f19999;")).unwrap();
    assert_eq!(reading.polynomials, ["x + 19999"]);
    let doubling: String = (1..60).map(|k| format!("L{k} := [L{0}, L{0}]:\n", k - 1)).collect();
    assert!(
        read(&format!("L0 := [x]:\n{doubling}Basis(L59, plex(x));"))
            .unwrap_err()
            .message
            .contains("limit")
    );
    for opener in ["(", "[", "ideal(", "\\frac{", "\\frac", "<", "'", "x^("] {
        for before in ["", "ring r = 0,x,lp; ideal I = ", "R = QQ[x]\nI = ideal ", "groebner(", "$"]
        {
            assert!(
                read(&format!("{before}{}", opener.repeat(20_000))).is_err(),
                "{before}{opener}"
            );
        }
    }
}

/// Each is one of the stored or written texts, cut and spliced in up to four places.
fn damaged_texts() -> impl Strategy<Value = String> {
    let seeds = seeds();
    let spare: Vec<char> =
        "()[]{}<>^*/+-=:,;._#\\$%&|\"'\n\r 019xeE²₁½é𝑥⊂\u{0}\u{feff}\u{2028}".chars().collect();
    let removed = prop_oneof![7 => 0..2usize, 1 => 0..30usize];
    let splice = (any::<[Index; 3]>(), removed, 0..4u8, 0..12usize, select(spare));
    (any::<Index>(), vec(splice, 1..=4)).prop_map(move |(seed, splices)| {
        let mut text = seed.get(&seeds).clone();
        for ([at, other, from], removed, kind, length, spare) in splices {
            let (at, other) = (at.index(text.len() + 1), other.get(&seeds));
            let from = from.index(other.len());
            let inserted = match kind {
                0 => &[][..],
                1 => &other[from..other.len().min(from + length)],
                _ => &[spare],
            };
            text.splice(at..text.len().min(at + removed), inserted.iter().copied());
        }
        String::from_iter(text)
    })
}

/// Whether the text is read. What is read must print and read back as itself.
fn read_damaged(text: &str) -> bool {
    match read(text) {
        Ok(Reading { variables, order, field, polynomials, .. }) => {
            let printed = format!(
                "variables: {}\norder: {order}\nfield: {field}\n{}",
                variables.join(","),
                polynomials.join("\n")
            );
            if printed.len() < 100_000 {
                assert_eq!(
                    read(&printed).map(|back| back.polynomials),
                    Ok(polynomials),
                    "{text:?}"
                );
            }
            true
        }
        Err(error) => {
            assert!(
                error.place.is_none_or(|place| place.end <= text.encode_utf16().count()),
                "{text:?}"
            );
            false
        }
    }
}

fn seeds() -> Vec<Vec<char>> {
    let texts = stored()
        .into_iter()
        .map(|(_, text, _)| text)
        .chain(written().into_iter().map(|(text, _)| text.into()));
    texts.map(|text| text.chars().collect()).collect()
}

#[test]
fn damaged_text_is_read_or_refused() {
    let mut read = 0;
    Cases { count: 20_000, seed: 21 }
        .check(damaged_texts(), |text| read += usize::from(read_damaged(&text)));
    assert!((1_000..19_000).contains(&read), "{read}");
}

/// Run with `cargo test --test read -- --ignored --nocapture`.
#[test]
#[ignore = "fuzzes the readers for ten minutes"]
fn fuzz() {
    let (first, start) = (std::time::UNIX_EPOCH.elapsed().unwrap().as_secs(), Instant::now());
    let mut tried = 0;
    for seed in (first..).take_while(|_| start.elapsed() < Duration::from_secs(600)) {
        Cases { count: 20_000, seed }.check(damaged_texts(), |text| {
            read_damaged(&text);
            tried += 1;
        });
    }
    println!("Seeds from {first}: {tried} texts");
}

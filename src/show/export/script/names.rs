//! Other programs refuse some names of variables. This module finds names that they accept.

use super::Program;
use crate::show::text::greek;

/// These names of Greek letters mean something else in one of the programs.
const TAKEN: [&str; 3] = ["lambda", "pi", "zeta"];

/// Renames the variables for a program. They stay distinct, and keep their names where that is
/// safe.
pub fn for_program(program: Program, variables: &[String]) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for variable in variables {
        let mut name = spelling(program, variable, variables);
        while names.contains(&name) || (name != *variable && variables.contains(&name)) {
            name.push('0');
        }
        names.push(name);
    }
    names
}

/// Spells one variable so that the program accepts it. The result may clash with another variable.
fn spelling(program: Program, variable: &str, all: &[String]) -> String {
    let mut name = in_ascii(variable);
    if program == Program::Macaulay2
        && let Some((stem, index)) = name.split_once('_')
        && !macaulay_takes_index(stem, index, all)
    {
        return name.replace('_', "'");
    }
    // Each program reserves hundreds of words, but none of them ends in one of these marks.
    let stem = name.split('_').next().unwrap_or_default();
    if program != Program::Msolve && !is_free(stem) {
        let mark = if program == Program::Macaulay2 { '\'' } else { '_' };
        name.push(mark);
    }
    name
}

/// Macaulay2 reads an underscore as an operator. So x_1 is fine, unless x is a variable too.
fn macaulay_takes_index(stem: &str, index: &str, all: &[String]) -> bool {
    let is_number = index.parse::<u16>().is_ok_and(|number| number.to_string() == index);
    is_number && is_free(stem) && all.iter().all(|other| in_ascii(other) != stem)
}

/// Spells out each Greek letter, and writes any other letter outside ASCII by its code.
fn in_ascii(variable: &str) -> String {
    let mut spelt = String::new();
    for letter in variable.chars() {
        if letter.is_ascii() {
            spelt.push(letter);
        } else if let Some(name) = greek::name_of(letter) {
            spelt.push_str(&name);
        } else {
            spelt.push_str(&format!("u{:04X}", letter as u32));
        }
    }
    spelt
}

/// Tells whether no program reserves this name. That holds for most letters and names of Greek
/// letters, with or without a number.
fn is_free(name: &str) -> bool {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let has_number = stem != name;
    if stem.len() == 1 {
        // Macaulay2 calls its outputs o1, o2, and so on.
        return !has_number || stem != "o";
    }
    greek::letter_named(stem).is_some() && (has_number || !TAKEN.contains(&stem))
}

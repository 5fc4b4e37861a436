//! Names of variables that another program will take.

use super::Program;
use crate::show::text::greek;

/// Greek names that mean something else in one of the programs.
const TAKEN: [&str; 3] = ["lambda", "pi", "zeta"];

/// They stay distinct, and unchanged where that is safe.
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

fn spelling(program: Program, variable: &str, all: &[String]) -> String {
    let mut name = in_ascii(variable);
    // Macaulay2 reads an underscore as an operator: x_1 is fine, unless x is a variable too.
    if let (Program::Macaulay2, Some((stem, index))) = (program, name.split_once('_')) {
        let is_number = index.parse::<u16>().is_ok_and(|number| number.to_string() == index);
        if !is_number || !is_free(stem) || all.iter().any(|other| in_ascii(other) == stem) {
            return name.replace('_', "'");
        }
    }
    // Each program reserves hundreds of words, and none that ends like this.
    if program != Program::Msolve && !is_free(name.split('_').next().unwrap_or_default()) {
        name.push(if program == Program::Macaulay2 { '\'' } else { '_' });
    }
    name
}

fn in_ascii(variable: &str) -> String {
    let spelt = |c: char| match c.is_ascii() {
        true => c.to_string(),
        false => greek::name_of(c).unwrap_or_else(|| format!("u{:04X}", c as u32)),
    };
    variable.chars().map(spelt).collect()
}

/// A letter or a Greek letter's name, with or without a number. Macaulay2 calls its outputs o1, o2, …
fn is_free(name: &str) -> bool {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_greek = greek::letter_named(stem).is_some() && (stem != name || !TAKEN.contains(&stem));
    (stem.len() == 1 && (stem == name || stem != "o")) || is_greek
}

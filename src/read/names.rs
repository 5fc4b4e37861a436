//! Which variables a word stands for: `xy` is two, `x10` is one, and a declared `mass` is one.

use super::source::quote;
use crate::sorting::sort_by_key;
use std::collections::HashMap;

pub const MAX_VARIABLES: usize = 256;
pub const GREEK: [&str; 24] = [
    "varphi",
    "vartheta",
    "varepsilon",
    "varrho",
    "alpha",
    "beta",
    "gamma",
    "delta",
    "epsilon",
    "zeta",
    "theta",
    "eta",
    "iota",
    "kappa",
    "lambda",
    "mu",
    "rho",
    "sigma",
    "tau",
    "upsilon",
    "phi",
    "chi",
    "psi",
    "omega",
];
const FUNCTIONS: [&str; 19] = [
    "diff", "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "arcsin", "arccos",
    "arctan", "exp", "log", "ln", "sqrt", "abs", "mod",
];

pub fn function_message(word: &str) -> String {
    format!("{} is a function, and a polynomial has none. Use a new variable for it.", quote(word))
}

pub fn is_function(word: &str) -> bool {
    FUNCTIONS.iter().any(|name| name.eq_ignore_ascii_case(word))
}

/// Splits a word when no variables are declared: each name is a letter, or a Greek letter spelt
/// out, with its index if it has one.
pub fn guess(mut word: &str) -> Vec<&str> {
    let mut names = Vec::new();
    while let Some(first) = word.chars().next() {
        // Short names such as mu are also products of everyday variables, so they must stand alone.
        let is_spelt = |name: &&&str| {
            word.get(..name.len()).is_some_and(|start| start.eq_ignore_ascii_case(name))
                && (name.len() > 3
                    || (names.is_empty() && !word[name.len()..].starts_with(char::is_alphabetic)))
        };
        let mut rest =
            &word[GREEK.iter().find(is_spelt).map_or(first.len_utf8(), |name| name.len())..];
        loop {
            rest = rest.trim_start_matches(|c: char| c.is_ascii_digit());
            let Some(index) = rest.strip_prefix('_') else { break };
            rest = index.trim_start_matches(char::is_alphabetic);
        }
        names.push(&word[..word.len() - rest.len()]);
        word = rest;
    }
    names
}

/// Sorts names as people list them: x before y, and x2 before x10.
pub fn sort_naturally(names: &mut [String]) {
    sort_by_key(names, |name| {
        let chunks = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
        let key = |chunk: &[u8]| {
            let letters: Vec<u8> =
                chunk.iter().filter(|&&byte| byte != b'_').map(u8::to_ascii_lowercase).collect();
            (if chunk[0].is_ascii_digit() { chunk.len() } else { 0 }, letters)
        };
        (chunks.map(key).collect::<Vec<_>>(), name.clone())
    });
}

/// What a word that is no variable may be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Splitting {
    /// A product of letters, as `guess` cuts it.
    Guessed,
    /// A product of the declared variables.
    Declared,
    /// Nothing: in other programs a word is one name.
    Never,
}

/// Whether the user can change the list of variables where they typed the text.
#[derive(Clone, Copy)]
pub enum VariableList {
    Editable,
    Fixed,
}

pub struct Names<'a> {
    variables: &'a [String],
    numbers: HashMap<&'a str, usize>,
    splitting: Splitting,
    list: VariableList,
}

impl<'a> Names<'a> {
    pub fn new(variables: &'a [String], splitting: Splitting, list: VariableList) -> Self {
        let numbers =
            variables.iter().enumerate().map(|(number, name)| (name.as_str(), number)).collect();
        Self { variables, numbers, splitting, list }
    }

    /// The variables that a word multiplies, or what is wrong with it.
    pub fn resolve(&self, word: &str) -> Result<Vec<usize>, String> {
        if let Some(&number) = self.numbers.get(word) {
            return Ok(vec![number]);
        } else if word == "mod" {
            return Err("To work modulo a prime, leave this out and put a line such as “field: GF(5)” first.".into());
        } else if word == "diff" {
            return Err("A derivative is written as diff(f, x), or as ∂f/∂x.".into());
        } else if is_function(word) {
            return Err(function_message(word));
        } else if self.splitting == Splitting::Never {
            let is_product = guess(word).iter().all(|name| self.numbers.contains_key(name));
            return Err(match is_product {
                true => format!(
                    "In that program {} is one name, and no variable. Put * between the factors.",
                    quote(word)
                ),
                false => self.unknown(word, word),
            });
        } else if self.splitting == Splitting::Guessed {
            return guess(word)
                .into_iter()
                .map(|name| self.numbers.get(name).copied().ok_or_else(|| self.unknown(word, name)))
                .collect();
        }
        // For each start: in how many ways the rest splits, counted up to 2, and its first name.
        let mut splits = vec![(0, 0); word.len() + 1];
        splits[word.len()].0 = 1;
        for (start, _) in word.char_indices().rev() {
            for (number, name) in self.variables.iter().enumerate() {
                if word[start..].starts_with(name.as_str()) && splits[start + name.len()].0 > 0 {
                    splits[start] = (2.min(splits[start].0 + splits[start + name.len()].0), number);
                }
            }
        }
        match splits[0].0 {
            0 => Err(self.unknown(
                word,
                guess(word)
                    .into_iter()
                    .find(|name| !self.numbers.contains_key(name))
                    .unwrap_or(word),
            )),
            1 => {
                let next = |&start: &usize| {
                    Some(start + self.variables[splits[start].1].len())
                        .filter(|&end| end < word.len())
                };
                Ok(std::iter::successors(Some(0), next).map(|start| splits[start].1).collect())
            }
            _ => Err(format!(
                "{} splits into the variables in more than one way. Put * between them.",
                quote(word)
            )),
        }
    }

    fn unknown(&self, word: &str, name: &str) -> String {
        let name = if self.variables.iter().any(|known| known.len() > 3) { word } else { name };
        let base = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let mend = if base != name && self.numbers.contains_key(base) {
            format!("For a power, write {base}^{}.", &name[base.len()..])
        } else {
            match self.list {
                VariableList::Editable => "Correct it, or add it to the variables.".into(),
                VariableList::Fixed => "Write it in those alone.".into(),
            }
        };
        let more = if self.variables.len() > 8 { ", …" } else { "" };
        let listed = self.variables[..self.variables.len().min(8)].join(", ");
        format!("{} is not among the variables ({listed}{more}). {mend}", quote(name))
    }
}

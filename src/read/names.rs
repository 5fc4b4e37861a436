//! This module decides which variables a word stands for. The word `xy` is two variables, `x10` is
//! one, and `mass` is one if it is declared.

use super::source::quote;
use crate::sorting::sort_by_key;
use std::collections::HashMap;

/// A message lists at most this many variables.
const LISTED_VARIABLES: usize = 8;
/// A name with at most this many letters, such as mu, could as well be a product of variables.
const SHORT_NAME: usize = 3;
/// These Greek letters may be spelt out as the names of variables.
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

/// Returns the message that refuses a function, such as sin.
pub fn function_message(word: &str) -> String {
    format!("{} is a function, and a polynomial has none. Use a new variable for it.", quote(word))
}

/// Returns whether the word names a well-known function, in small or capital letters.
pub fn is_function(word: &str) -> bool {
    FUNCTIONS.iter().any(|name| name.eq_ignore_ascii_case(word))
}

/// Returns whether variables are declared, and `word` is one of them.
pub fn is_declared(declared: Option<&[String]>, word: &str) -> bool {
    declared.is_some_and(|names| names.iter().any(|name| name == word))
}

/// Returns the name without the digits at its end: x for x12.
pub fn without_digits(name: &str) -> &str {
    name.trim_end_matches(|c: char| c.is_ascii_digit())
}

/// Splits a word when no variables are declared. Each name is a letter, or a Greek letter spelt
/// out, with its index if it has one.
pub fn guess(mut word: &str) -> Vec<&str> {
    let mut names = Vec::new();
    while let Some(first) = word.chars().next() {
        let letter_length = spelt_greek_length(word, names.is_empty()).unwrap_or(first.len_utf8());
        let rest = after_index(&word[letter_length..]);
        names.push(&word[..word.len() - rest.len()]);
        word = rest;
    }
    names
}

/// Returns the length of the Greek letter that is spelt out at the start of the text.
/// A short one counts only if no other letter stands before or straight after it.
fn spelt_greek_length(text: &str, starts_word: bool) -> Option<usize> {
    for name in &GREEK {
        let Some((start, after)) = text.split_at_checked(name.len()) else { continue };
        if !start.eq_ignore_ascii_case(name) {
            continue;
        }
        let stands_alone = starts_word && !after.starts_with(char::is_alphabetic);
        if name.len() > SHORT_NAME || stands_alone {
            return Some(name.len());
        }
    }
    None
}

/// Returns what follows the index that the text starts with, such as `12`, `_n` or `_1_2`.
fn after_index(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|c: char| c.is_ascii_digit());
        let Some(index) = text.strip_prefix('_') else { return text };
        text = index.trim_start_matches(char::is_alphabetic);
    }
}

/// Sorts names as people list them: x before y, and x2 before x10.
pub fn sort_naturally(names: &mut [String]) {
    sort_by_key(names, |name| {
        let runs = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
        let keys: Vec<_> = runs.map(run_key).collect();
        // The name itself breaks a tie, such as that between x1 and x_1.
        (keys, name.clone())
    });
}

/// Returns the key of a run of digits, or of a run of other characters. A longer number is larger,
/// so the count of digits comes first. Case and underscores are ignored.
fn run_key(run: &[u8]) -> (usize, Vec<u8>) {
    let digits = if run[0].is_ascii_digit() { run.len() } else { 0 };
    let characters = run.iter().filter(|&&byte| byte != b'_').map(u8::to_ascii_lowercase);
    (digits, characters.collect())
}

/// A `Splitting` says how to read a word that is not itself a variable.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Splitting {
    /// The word is a product of letters, as `guess` cuts it.
    Guessed,
    /// The word is a product of the declared variables.
    Declared,
    /// The word is refused, because in other programs a word is one name.
    Never,
}

/// A `VariableList` says whether the user can change the variables where they typed the text.
#[derive(Clone, Copy)]
pub enum VariableList {
    Editable,
    Fixed,
}

/// `Names` turns words into the variables of a ring.
pub struct Names<'a> {
    variables: &'a [String],
    /// This holds the position of each name in `variables`.
    numbers: HashMap<&'a str, usize>,
    splitting: Splitting,
    list: VariableList,
}

/// `Splits` describes the ways to write one ending of a word as a product of declared variables.
#[derive(Clone, Copy)]
struct Splits {
    /// The count stops at 2, which is already too many.
    ways: usize,
    /// If there is exactly one way, it starts with this variable.
    first_variable: usize,
}

impl<'a> Names<'a> {
    /// Prepares to look words up among these variables.
    pub fn new(variables: &'a [String], splitting: Splitting, list: VariableList) -> Self {
        let numbers =
            variables.iter().enumerate().map(|(number, name)| (name.as_str(), number)).collect();
        Self { variables, numbers, splitting, list }
    }

    /// Returns the variables that a word multiplies, or a message that says what is wrong with it.
    pub fn resolve(&self, word: &str) -> Result<Vec<usize>, String> {
        if let Some(&number) = self.numbers.get(word) {
            return Ok(vec![number]);
        }
        if is_function(word) {
            return Err(advice_on_function(word));
        }
        match self.splitting {
            Splitting::Guessed => self.split_by_guessing(word),
            Splitting::Declared => self.split_into_declared(word),
            Splitting::Never if self.first_unknown(word).is_some() => {
                Err(self.unknown_message(word, word))
            }
            Splitting::Never => Err(format!(
                "In that program {} is one name, and no variable. Put * between the factors.",
                quote(word)
            )),
        }
    }

    fn split_by_guessing(&self, word: &str) -> Result<Vec<usize>, String> {
        let mut factors = Vec::new();
        for name in guess(word) {
            let Some(&number) = self.numbers.get(name) else {
                return Err(self.unknown_message(word, name));
            };
            factors.push(number);
        }
        Ok(factors)
    }

    /// Splits a word into declared variables, which must be possible in exactly one way.
    fn split_into_declared(&self, word: &str) -> Result<Vec<usize>, String> {
        let splits = self.splits_of_endings(word);
        if splits[0].ways == 0 {
            let name = self.first_unknown(word).unwrap_or(word);
            return Err(self.unknown_message(word, name));
        }
        if splits[0].ways > 1 {
            return Err(format!(
                "{} splits into the variables in more than one way. Put * between them.",
                quote(word)
            ));
        }
        let mut factors = Vec::new();
        let mut start = 0;
        while start < word.len() {
            let variable = splits[start].first_variable;
            factors.push(variable);
            start += self.variables[variable].len();
        }
        Ok(factors)
    }

    /// Returns the splits of `word[start..]` for each `start`. It works from the shortest ending to
    /// the longest, since a split is one variable followed by a split of a shorter ending.
    fn splits_of_endings(&self, word: &str) -> Vec<Splits> {
        let mut splits = vec![Splits { ways: 0, first_variable: 0 }; word.len() + 1];
        splits[word.len()].ways = 1;
        for (start, _) in word.char_indices().rev() {
            for (number, name) in self.variables.iter().enumerate() {
                if !word[start..].starts_with(name.as_str()) {
                    continue;
                }
                let ways_after = splits[start + name.len()].ways;
                if ways_after > 0 {
                    let ways = (splits[start].ways + ways_after).min(2);
                    splits[start] = Splits { ways, first_variable: number };
                }
            }
        }
        splits
    }

    /// Returns the first of the word's guessed names that is not a variable.
    fn first_unknown<'w>(&self, word: &'w str) -> Option<&'w str> {
        guess(word).into_iter().find(|name| !self.numbers.contains_key(name))
    }

    /// Returns the message for a word whose `part` is not a variable.
    fn unknown_message(&self, word: &str, part: &str) -> String {
        // Among long names, the whole word is more likely one misspelt name than a product.
        let has_long_names = self.variables.iter().any(|known| known.len() > SHORT_NAME);
        let name = if has_long_names { word } else { part };
        let shown = self.variables.len().min(LISTED_VARIABLES);
        let listed = self.variables[..shown].join(", ");
        let more = if shown < self.variables.len() { ", …" } else { "" };
        let mend = self.advice_on_unknown(name);
        format!("{} is not among the variables ({listed}{more}). {mend}", quote(name))
    }

    fn advice_on_unknown(&self, name: &str) -> String {
        let base = without_digits(name);
        if base != name && self.numbers.contains_key(base) {
            return format!("For a power, write {base}^{}.", &name[base.len()..]);
        }
        match self.list {
            VariableList::Editable => "Correct it, or add it to the variables.".into(),
            VariableList::Fixed => "Write it in those alone.".into(),
        }
    }
}

fn advice_on_function(word: &str) -> String {
    match word {
        "mod" => String::from(
            "To work modulo a prime, leave this out and put a line such as “field: GF(5)” first.",
        ),
        "diff" => String::from("A derivative is written as diff(f, x), or as ∂f/∂x."),
        _ => function_message(word),
    }
}

//! These methods infer the variables from the polynomials, where nothing lists them.

use crate::error::Result;
use crate::limits::MAX_VARIABLES;
use crate::read::header;
use crate::read::names::{self};
use crate::read::programs::machine::Machine;
use crate::read::programs::slices::split_number;
use crate::read::source::{Span, quote};
use std::collections::HashSet;

/// The programs use these names for constants that are not rational.
const CONSTANTS: [&str; 4] = ["I", "Pi", "pi", "E"];

impl Machine<'_> {
    /// Returns the variables that occur in these formulas, in the program's order. In a fragment of
    /// a script, a word such as `xy` is a product of variables.
    pub(super) fn infer_variables(
        &self,
        nodes: &[usize],
        is_fragment: bool,
        notes: &mut Vec<String>,
    ) -> Result<Vec<String>> {
        let symbols: HashSet<&str> = self.symbols.values().map(String::as_str).collect();
        let mut variables = HashSet::new();
        let mut seen_words = HashSet::new();
        let mut has_noted_reading = false;
        for (word, span) in self.formulas.words(nodes) {
            if names::is_function(word) || !seen_words.insert(word) {
                continue;
            }
            if symbols.contains(word) {
                variables.insert(word);
                continue;
            }
            self.check_undeclared_word(word, span)?;
            let letters = names::guess(word);
            if letters.len() > 1 && !has_noted_reading {
                notes.push(reading_note(word, &letters, is_fragment));
                has_noted_reading = true;
            }
            variables.extend(if is_fragment { letters } else { vec![word] });
            if variables.len() > MAX_VARIABLES {
                let message = format!("This is past the limit of {MAX_VARIABLES} variables.");
                return Err(self.script.source.error(span, message));
            }
        }
        header::checked_names(&self.sorted_as_in_program(variables))
    }

    /// Fails if a word that was never declared is unlikely to be meant as a variable.
    fn check_undeclared_word(&self, word: &str, span: Span) -> Result<()> {
        if CONSTANTS.contains(&word) {
            let message = format!(
                "{} is a constant there, and not a rational one. If it is a variable, list the variables.",
                quote(word)
            );
            return Err(self.script.source.error(span, message));
        }
        // A script that declares symbols must declare all but `x`, which Sage declares by itself.
        let lacks_declaration = !self.symbols.is_empty() && word != "x";
        if lacks_declaration || self.has_defined_sibling(word) {
            let message = format!(
                "{} is never defined. Give it a value, or declare it as a variable.",
                quote(word)
            );
            return Err(self.script.source.error(span, message));
        }
        Ok(())
    }

    /// Returns whether the word is like `f3` in a script that has given a value to `f1` or `f2`.
    fn has_defined_sibling(&self, word: &str) -> bool {
        let (stem, number) = split_number(word);
        if number.is_empty() {
            return false;
        }
        (0..10).any(|digit| match self.lookup(&format!("{stem}{digit}")) {
            Some(Ok(value)) => !self.is_variable(value),
            _ => false,
        })
    }

    /// Sorts the variables as the program does, which goes by its own names for its symbols.
    fn sorted_as_in_program(&self, variables: HashSet<&str>) -> Vec<String> {
        let mut names = Vec::new();
        for variable in variables.into_iter().take(MAX_VARIABLES + 1) {
            names.push(self.own_name(variable).to_owned());
        }
        (self.dialect.sort_variables)(&mut names);
        for name in &mut names {
            if let Some(shown_name) = self.symbols.get(name) {
                *name = shown_name.clone();
            }
        }
        names
    }

    /// Returns the program's own name for a variable.
    fn own_name<'s>(&'s self, variable: &'s str) -> &'s str {
        match self.symbols.iter().find(|(_, shown_name)| *shown_name == variable) {
            Some((own_name, _)) => own_name,
            None => variable,
        }
    }
}

/// Returns the note that says how a word of several letters was read.
fn reading_note(word: &str, letters: &[&str], is_product: bool) -> String {
    if is_product {
        format!("{} is read as the product {}.", quote(word), letters.join("·"))
    } else {
        format!("{} is read as one variable.", quote(word))
    }
}

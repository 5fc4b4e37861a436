//! This module finds the variables of a text that declares none.

use super::names::{self, without_digits};
use super::source::{Source, Span};
use super::surroundings::check_words;
use crate::error::Result;
use crate::limits::MAX_VARIABLES;
use std::collections::HashSet;

/// Returns the variables that occur in the words, in natural order.
/// It adds a note for the longest product such as `xy`, and for a name such as `x2`.
pub fn occurring_variables(
    source: Source,
    words: &[(&str, Span)],
    notes: &mut Vec<String>,
) -> Result<Vec<String>> {
    check_words(source, words)?;
    let mut found: HashSet<&str> = HashSet::new();
    let mut longest_product = None;
    let mut most_factors = 1;
    for &(word, span) in words {
        if names::is_function(word) {
            continue;
        }
        let factors = names::guess(word);
        if factors.len() > most_factors {
            most_factors = factors.len();
            longest_product = Some((span, factors.join("·")));
        }
        found.extend(factors);
        if found.len() > MAX_VARIABLES {
            let message = format!("This is past the limit of {MAX_VARIABLES} variables.");
            return Err(source.error(span, message));
        }
    }
    if let Some((span, product)) = longest_product {
        notes.push(format!("{} is read as the product {product}.", source.quote(span)));
    }

    let mut variables: Vec<String> = found.iter().map(|&name| name.into()).collect();
    names::sort_naturally(&mut variables);
    if let Some(name) = variables.iter().find(|name| may_be_power(name, &variables)) {
        let base = without_digits(name);
        let digits = &name[base.len()..];
        notes
            .push(format!("“{name}” is read as one variable. For a power, write {base}^{digits}."));
    }
    Ok(variables)
}

/// Returns whether a name such as x2 could be a power that has lost its caret.
/// It could if x is a variable too, or if no other variable, such as x1, is numbered in the same way.
fn may_be_power(name: &str, variables: &[String]) -> bool {
    let base = without_digits(name);
    if base == name || name.contains('_') {
        return false;
    }
    let has_base = variables.iter().any(|other| other == base);
    let has_sibling = variables.iter().any(|other| other != name && without_digits(other) == base);
    has_base || !has_sibling
}

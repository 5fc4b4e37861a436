//! This module finds the variables of a text that declares none.

use super::names::{self, MAX_VARIABLES};
use super::source::{Source, Span};
use super::surroundings::check_words;
use crate::error::Result;
use std::collections::HashSet;

pub fn occurring_variables(
    source: Source,
    words: &[(&str, Span)],
    notes: &mut Vec<String>,
) -> Result<Vec<String>> {
    check_words(source, words)?;
    let mut found = HashSet::new();
    let mut joined = None;
    for &(word, span) in words.iter().filter(|(word, _)| !names::is_function(word)) {
        let names = names::guess(word);
        if names.len() > joined.as_ref().map_or(1, |(_, names): &(_, Vec<_>)| names.len()) {
            joined = Some((span, names.clone()));
        }
        found.extend(names);
        if found.len() > MAX_VARIABLES {
            return Err(
                source.error(span, format!("This is past the limit of {MAX_VARIABLES} variables."))
            );
        }
    }
    if let Some((span, names)) = joined {
        notes.push(format!("{} is read as the product {}.", source.quote(span), names.join("·")));
    }
    let mut variables: Vec<String> = found.iter().map(|&name| name.into()).collect();
    names::sort_naturally(&mut variables);
    let stem = |name: &'_ String| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    let has_sibling = |name: &String| {
        variables
            .iter()
            .any(|other| other != name && *other != stem(name) && stem(other) == stem(name))
    };
    let may_be_power = |name: &&String| {
        stem(name) != **name
            && !name.contains('_')
            && (found.contains(stem(name).as_str()) || !has_sibling(name))
    };
    if let Some(name) = variables.iter().find(may_be_power) {
        notes.push(format!(
            "“{name}” is read as one variable. For a power, write {}^{}.",
            stem(name),
            &name[stem(name).len()..]
        ));
    }
    Ok(variables)
}

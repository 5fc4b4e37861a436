//! These functions read the variables of a ring, and expand ranges such as `x(1..3)`.
//!
//! A range is cut off just past the limit of variables. So a huge range costs little, and the
//! error still names that limit.

use super::script::Script;
use super::slices::{is_name, split_number};
use crate::error::Result;
use crate::limits::MAX_VARIABLES;
use crate::read::source::quote;

/// Reads a list of variables, in the form in which a `Declaration` holds them.
///
/// Each of `x[1]`, `x(1)` and `x_(1)` becomes `x_1`. A part may be a range, such as `x(1..3)`,
/// `x_1..x_3` or `a..d`.
pub fn read_variables(script: &Script, parts: &[&str]) -> Result<Option<Vec<String>>> {
    let mut names = Vec::new();
    for part in parts {
        let Some(part_names) = expand(part) else {
            return Err(script.error(part, format!("{} cannot be read as variables.", quote(part))));
        };
        for name in part_names {
            if names.contains(&name) {
                return Err(script.error(part, format!("{} is listed twice.", quote(&name))));
            }
            if names.len() == MAX_VARIABLES {
                let message = format!("This is past the limit of {MAX_VARIABLES} variables.");
                return Err(script.error(part, message));
            }
            names.push(name);
        }
    }
    Ok(Some(names))
}

/// Returns the names `stem_1`, `stem_2`, … for a range such as `1:3`.
pub fn indexed_names(stem: &str, range: &str) -> Option<Vec<String>> {
    expand(&format!("{stem}[{range}]"))
}

/// Returns the letters from one to another, with both ends included.
pub fn letter_range(first: u8, last: u8) -> Vec<String> {
    (first..=last).map(|letter| char::from(letter).into()).collect()
}

/// Returns the names in texts such as `'x, y'`, `'x y'` or `['x', 'y']`.
pub fn quoted_names<'a>(texts: &[&'a str]) -> Vec<&'a str> {
    let parts = texts.iter().flat_map(|text| text.split(separates_quoted_names));
    parts.filter(|name| !name.is_empty()).take(MAX_VARIABLES + 1).collect()
}

fn separates_quoted_names(c: char) -> bool {
    c.is_whitespace() || ",'\"[]()".contains(c)
}

/// Returns the names that one member of a list of variables stands for.
fn expand(part: &str) -> Option<Vec<String>> {
    if is_name(part) {
        return Some(vec![part.into()]);
    }
    if let Some((first, last)) = part.split_once("..")
        && is_name(first.trim())
        && is_name(last.trim())
    {
        return expand_name_range(first.trim(), last.trim());
    }
    expand_indices(part)
}

/// Expands `a..d` or `x_1..x_3`, given its two ends.
fn expand_name_range(first: &str, last: &str) -> Option<Vec<String>> {
    if let (&[from], &[to]) = (first.as_bytes(), last.as_bytes())
        && from <= to
    {
        return Some(letter_range(from, to));
    }
    let (stem, from) = split_number(first);
    let (last_stem, to) = split_number(last);
    if stem != last_stem {
        return None;
    }
    let numbers = number_range(from, to)?;
    Some(numbers.iter().map(|number| format!("{stem}{number}")).collect())
}

/// Expands a stem with indices, such as `x(1..2)(1..3)`. The last index changes fastest.
fn expand_indices(part: &str) -> Option<Vec<String>> {
    let (stem, indices) = part.split_at(part.find(['(', '['])?);
    let mut names = vec![stem.trim_end_matches('_').to_owned()];
    for index in indices.split(['(', ')', '[', ']', ',']) {
        if index.trim().is_empty() {
            continue;
        }
        let numbers = match index.split_once("..").or(index.split_once(':')) {
            Some((from, to)) => number_range(from, to)?,
            None => number_range(index, index)?,
        };
        names = with_each_index(&names, &numbers);
    }
    is_name(stem).then_some(names)
}

/// Appends each of the indices to each of the stems.
fn with_each_index(stems: &[String], indices: &[u32]) -> Vec<String> {
    let mut names = Vec::new();
    for stem in stems {
        for index in indices {
            if names.len() > MAX_VARIABLES {
                return names;
            }
            names.push(format!("{stem}_{index}"));
        }
    }
    names
}

/// Counts up or down from one number to another, with both ends included.
fn number_range(from: &str, to: &str) -> Option<Vec<u32>> {
    let from: u32 = from.trim().parse().ok()?;
    let to: u32 = to.trim().parse().ok()?;
    let steps = 0..=from.abs_diff(to).min(MAX_VARIABLES as u32);
    Some(steps.map(|step| if from < to { from + step } else { from - step }).collect())
}

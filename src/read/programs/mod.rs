//! This module reads text that was written for other programs, such as Singular or Sage.
//!
//! One [`Machine`] follows a script statement by statement, and a [`Dialect`] tells it what is
//! special to one program. Each statement is understood, known to be harmless, or refused, so that
//! the ideal that is read is the one that the program would have.
//!
//! A script goes through these steps:
//!
//! 1. `dialects` recognises the program. Comments, `titles` and the prompts of a `transcript` are
//!    replaced by spaces, so that an error can still point at the original text.
//! 2. `statements` cuts the text into statements, and `machine` runs them. `audit` refuses those
//!    that could change a value unseen, and `evaluator` turns expressions into `formulas`.
//! 3. `conclusion` chooses the ideal that the script is about, and expands its generators.

mod arithmetic;
mod audit;
mod blocks;
mod conclusion;
mod declaration;
mod dialect;
mod dialects;
mod evaluator;
mod files;
mod formulas;
mod functions;
mod machine;
mod rings;
mod script;
mod slices;
mod statements;
mod titles;
mod transcript;
mod value;
mod variables;

pub use declaration::Declaration;

use super::markdown;
use super::settings::Settings;
use super::source::{Source, comments_in, without, without_comments};
use super::system::System;
use crate::error::Result;
use dialect::Dialect;
use machine::Machine;

/// A comment from `#` to the end of the line is allowed in every dialect.
const HASH_COMMENTS: &[(&str, &str)] = &[("#", "\n")];

/// Tests quickly whether the text could be a program's. It is true of every text that [`read`]
/// takes or refuses.
pub fn shows_signs(text: &str) -> bool {
    let fenced = markdown::only_code(text);
    let code = fenced.as_deref().unwrap_or(text);
    let uncommented = without_comments(code, HASH_COMMENTS);
    files::shows_signs(&uncommented) || dialects::SIGNS.iter().any(|recognises| recognises(code))
}

/// Reads a script or a data file, and returns `None` if the text is neither.
///
/// The caller has replaced the header lines by spaces, so every offset is that of the original.
/// `lists_variables` says whether one of those lines listed the variables.
pub fn read(text: &str, lists_variables: bool, settings: &Settings) -> Result<Option<System>> {
    if !shows_signs(text) {
        return Ok(None);
    }
    let fenced = markdown::only_code(text);
    let is_fenced = fenced.is_some();
    let code = fenced.as_deref().unwrap_or(text);
    let uncommented = without_comments(code, HASH_COMMENTS);
    if let Some(system) = files::read(&uncommented, lists_variables, settings)? {
        return Ok(Some(system));
    }
    let Some(script) = recognise(code, is_fenced) else {
        return Ok(None);
    };
    let input = transcript::without_prompts(&script.code, script.dialect)?;
    let input = with_plain_signs(&input);

    let mut machine = Machine::new(Source(&input), script.dialect, settings.given_variables()?);
    let stop = machine.run();
    let mut system = machine.conclude(stop, settings)?;
    system.notes.insert(0, format!("This is read as {} input.", script.dialect.name));
    if script.had_titles || (is_fenced && markdown::has_words_around_code(text)) {
        system.notes.insert(1, "The words around the script are passed over.".into());
    }
    Ok(Some(system))
}

/// Restores the minus signs and asterisks that a word processor has changed.
fn with_plain_signs(text: &str) -> String {
    text.replace(['–', '—', '‐', '‑'], "-").replace(['⋅', '×', '∗'], "*")
}

/// A `Recognised` is a script whose program is known.
struct Recognised {
    dialect: &'static Dialect,
    /// This is the text, with spaces in place of its comments and titles.
    code: String,
    had_titles: bool,
}

/// Finds the first dialect that recognises the text.
fn recognise(text: &str, is_fenced: bool) -> Option<Recognised> {
    for dialect in dialects::ALL {
        if !(dialect.recognises)(text) {
            continue;
        }
        // A comment can mention anything, so the dialect must also recognise the text without them.
        let comment_signs = [dialect.comments, HASH_COMMENTS].concat();
        let uncommented = without(text, comments_in(text, &comment_signs, true));
        let code = titles::without_titles(&uncommented);
        let had_titles = code != uncommented;
        let mut evidence: String =
            code.split_inclusive('\n').filter(|line| !is_comment_line(line)).collect();
        // Among sentences, “ideal (x, y)” is mathematics and not a call.
        if had_titles && !is_fenced {
            evidence = evidence.replace("deal(", "").replace("deal (", "");
        }
        if (dialect.recognises)(&evidence) {
            return Some(Recognised { dialect, code, had_titles });
        }
    }
    None
}

/// Returns whether the line is a comment in some dialect, which need not be the one being tried.
fn is_comment_line(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with("--") || line.starts_with("//")
}

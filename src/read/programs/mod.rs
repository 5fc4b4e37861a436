//! Text written for other programs. One machine follows a script statement by statement, and a dialect
//! tells it what is special to one program. A statement is understood, known to be harmless, or refused.

mod arithmetic;
mod audit;
mod conclusion;
pub(super) mod declaration;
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

pub use declaration::Declaration;

use super::markdown;
use super::settings::Settings;
use super::source::{Source, comments_in, without, without_comments};
use super::system::System;
use crate::error::Result;
use dialect::Dialect;
use machine::Machine;

/// A quick test, which every text that `read` takes or refuses passes.
pub fn shows_signs(text: &str) -> bool {
    let fenced = markdown::only_code(text);
    let code = fenced.as_deref().unwrap_or(text);
    let uncommented = without_comments(code, &[("#", "\n")]);
    files::may_be_one(&uncommented) || dialects::SIGNS.iter().any(|shows| shows(code))
}

/// `None` if the text is no program's. It has lost its header lines, with every place in it kept.
pub fn read(text: &str, lists_variables: bool, settings: &Settings) -> Result<Option<System>> {
    if !shows_signs(text) {
        return Ok(None);
    }
    let fenced = markdown::only_code(text);
    let code = fenced.as_deref().unwrap_or(text);
    let uncommented = without_comments(code, &[("#", "\n")]);
    if let Some(system) = files::read(&uncommented, lists_variables, settings)? {
        return Ok(Some(system));
    }
    let Some((dialect, bare, has_words)) = recognised(code, fenced.is_some()) else {
        return Ok(None);
    };
    // A word processor changes these signs.
    let input = transcript::without_prompts(&bare, dialect)?
        .replace(['–', '—', '‐', '‑'], "-")
        .replace(['⋅', '×', '∗'], "*");
    let mut machine = Machine::new(Source(&input), dialect, settings.given_variables()?);
    let stop = machine.run();
    let mut system = machine.conclude(stop, settings)?;
    system.notes.insert(0, format!("This is read as {} input.", dialect.name));
    if has_words || fenced.is_some_and(|_| markdown::has_words_around_code(text)) {
        system.notes.insert(1, "The words around the script are passed over.".into());
    }
    Ok(Some(system))
}

/// The dialect, the text without its comments and titles, and whether it had titles.
fn recognised(text: &str, is_fenced: bool) -> Option<(&'static Dialect, String, bool)> {
    // A comment can mention anything, so a dialect is judged on the text without its comments.
    dialects::ALL.into_iter().filter(|dialect| (dialect.recognises)(text)).find_map(|dialect| {
        let commented =
            without(text, comments_in(text, &[dialect.comments, &[("#", "\n")]].concat(), true));
        let bare = titles::without_titles(&commented);
        let has_words = bare != commented;
        let is_remark =
            |line: &&str| ["--", "//"].iter().any(|sign| line.trim_start().starts_with(sign));
        let mut code: String = bare.split_inclusive('\n').filter(|line| !is_remark(line)).collect();
        // Among sentences, “ideal (x, y)” is mathematics and no call.
        if has_words && !is_fenced {
            code = code.replace("deal(", "").replace("deal (", "");
        }
        (dialect.recognises)(&code).then_some((dialect, bare, has_words))
    })
}

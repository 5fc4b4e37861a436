//! This module turns the transcript of a run into a script, by blanking its prompts and output.

use super::dialect::Dialect;
use super::slices::{bracket_balance, starts_with_digit};
use super::statements::is_unfinished;
use crate::error::Result;
use crate::read::source::{Source, blank};

/// Returns the rest of the line, if the line starts with one of the prompts.
pub fn after_prompt<'a>(line: &'a str, prompts: &[&str]) -> Option<&'a str> {
    prompts.iter().find_map(|prompt| strip_prompt(line, prompt))
}

/// Matches one prompt, in which `0` stands for any number and a space for any run of spaces.
fn strip_prompt<'a>(line: &'a str, prompt: &str) -> Option<&'a str> {
    let mut rest = line.trim_start();
    for expected in prompt.chars() {
        rest = match expected {
            '0' if starts_with_digit(rest) => rest.trim_start_matches(|c: char| c.is_ascii_digit()),
            '0' => return None,
            ' ' => rest.trim_start_matches(' '),
            _ => rest.strip_prefix(expected)?,
        };
    }
    Some(rest)
}

/// Returns whether some line of the text starts with one of the prompts.
pub fn has_prompt(text: &str, prompts: &[&str]) -> bool {
    text.lines().any(|line| after_prompt(line, prompts).is_some())
}

/// Keeps the input of a transcript, or its output if it has no input, and blanks all the rest.
/// A text without prompts is kept whole.
pub fn without_prompts(text: &str, dialect: &Dialect) -> Result<String> {
    let keeps_output = !has_prompt(text, dialect.input_prompts);
    if keeps_output && !has_prompt(text, dialect.output_prompts) {
        return Ok(text.into());
    }
    let prompts = if keeps_output { dialect.output_prompts } else { dialect.input_prompts };

    let mut kept = String::with_capacity(text.len());
    let mut depth = 0;
    let mut continues_statement = false;
    let mut has_seen_prompt = false;
    for line in text.split_inclusive('\n') {
        if keeps_output && is_line_of_exponents(line) {
            let message = "These exponents stand on a line of their own, where they cannot be read safely. Print the result on one line, as toString does.";
            let source = Source(text);
            return Err(source.error(source.span_of(line.trim()), message));
        }
        // Statements may stand before the first prompt, if it was copied with only the last of them.
        let is_early_statement = !has_seen_prompt
            && !keeps_output
            && line.contains('=')
            && after_prompt(line, dialect.output_prompts).is_none();
        let code = if let Some(rest) = after_prompt(line, prompts) {
            has_seen_prompt = true;
            rest
        } else if continues_statement || is_early_statement {
            line
        } else {
            ""
        };
        kept.extend(blank(&line[..line.len() - code.len()]));
        kept.push_str(code);
        depth += bracket_balance(code);
        if !code.trim().is_empty() {
            let lacks_terminator =
                !dialect.ends_with_line() && !code.trim_end().ends_with([';', ':', '$']);
            continues_statement = depth > 0 || is_unfinished(code) || lacks_terminator;
        }
    }
    Ok(kept)
}

/// Returns whether the line holds only numbers, as when Macaulay2 prints exponents above a formula.
fn is_line_of_exponents(line: &str) -> bool {
    line.contains(|c: char| c.is_ascii_digit())
        && line.chars().all(|c| c.is_ascii_digit() || c.is_whitespace())
}
